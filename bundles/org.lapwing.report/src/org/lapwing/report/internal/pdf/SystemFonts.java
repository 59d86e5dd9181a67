package org.lapwing.report.internal.pdf;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shapes the scripts that the embedded font lacks, with the JDK's text layout and the machine's
 * fonts. PDFBox itself neither joins Arabic letters nor orders the marks of most Indic scripts.
 */
final class SystemFonts {
  /** Large, so that rounding to a font's pixel grid does not show. */
  private static final float SIZE = 200;

  private static final FontRenderContext FRACTIONAL = new FontRenderContext(null, true, true);

  private final Supplier<List<Font>> source;
  private final Map<String, Optional<Font>> chosen = new HashMap<>();
  private @Nullable List<Font> fonts;

  /** The fonts are listed on first use, which most reports never make. */
  SystemFonts(Supplier<List<Font>> source) {
    this.source = source;
  }

  /** The machine's regular fonts, the sans-serif ones first; none if it has no font system. */
  static List<Font> installed() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      return Arrays.stream(
              GraphicsEnvironment.getLocalGraphicsEnvironment()
                  .getAvailableFontFamilyNames(Locale.ROOT))
          .sorted(Comparator.comparing(SystemFonts::rank))
          .map(family -> new Font(family, Font.PLAIN, (int) SIZE))
          .toList();
    } catch (LinkageError | InternalError | RuntimeException noFontSystem) {
      return List.of();
    }
  }

  /** A font that has outlines for a letter with its marks; the given one, if that has them. */
  Optional<Font> fontFor(String cluster, Optional<Font> current) {
    return current
        .filter(font -> has(font, cluster))
        .or(
            () ->
                chosen.computeIfAbsent(
                    cluster, key -> all().stream().filter(font -> has(font, key)).findFirst()));
  }

  static TextRun shape(String text, Font font, boolean rightToLeft) {
    GlyphVector glyphs =
        font.layoutGlyphVector(
            FRACTIONAL,
            text.toCharArray(),
            0,
            text.length(),
            rightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT);
    return new TextRun.Outlined(
        text,
        glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX() / SIZE,
        AffineTransform.getScaleInstance(1 / SIZE, 1 / SIZE)
            .createTransformedShape(glyphs.getOutline()));
  }

  /** A font of coloured bitmaps claims its letters, but has no outline for them. */
  private static boolean has(Font font, String cluster) {
    return font.canDisplayUpTo(cluster) < 0
        && (cluster.isBlank()
            || !font.createGlyphVector(FRACTIONAL, cluster).getOutline().getBounds2D().isEmpty());
  }

  private static int rank(String family) {
    if (family.equals(Font.SANS_SERIF)) {
      return 0;
    }
    return family.contains("Sans") && !family.contains("Mono") ? 1 : 2;
  }

  private List<Font> all() {
    if (fonts == null) {
      fonts = source.get();
    }
    return fonts;
  }
}
