package org.lapwing.report.internal.pdf;

import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.text.BreakIterator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.lapwing.studies.internal.document.Text;

/**
 * Breaks text into lines and runs. Latin, Greek and Cyrillic are set in the Liberation Sans that
 * PDFBox carries, so a report looks the same from every machine. Other scripts take the machine's
 * fonts, and a character that no font has is shown by its code.
 */
final class Typesetter {
  private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final Pattern CLUSTER = Pattern.compile("\\X");
  private static final Pattern DIRECTION_MARKS =
      Pattern.compile("[\u200e\u200f\u061c\u2066-\u2069]");

  /** Where no line ends: after a minus sign, inside "°C", or between a number and its unit. */
  private static final Pattern JOINED =
      Pattern.compile(
          "(?<=-)\\d|(?<=°)[CF]|(?<=\\d )(°|(mm|in|N|lbf|MPa|psi|ksi|J|K|deg)(?![a-z]))|(?<= )\\[\\d+]");

  private final TrueTypeFont face;
  private final CmapLookup glyphs;
  private final PDType0Font font;
  private final SystemFonts system;
  private final Set<Integer> missing = new TreeSet<>();
  private final Map<Integer, Double> advances = new HashMap<>();

  Typesetter(PDDocument document, SystemFonts system) throws IOException {
    this.system = system;
    try (InputStream in =
        Objects.requireNonNull(PDDocument.class.getResourceAsStream(FONT), FONT)) {
      face = new TTFParser().parse(new RandomAccessReadBuffer(in));
    }
    // Ligatures would make a line shorter than it was measured, and harder to search.
    face.setEnableGsub(false);
    document.registerTrueTypeFontForClosing(face);
    glyphs = face.getUnicodeCmapLookup();
    font = PDType0Font.load(document, face, true);
  }

  PDType0Font font() {
    return font;
  }

  /** The characters so far that no font has. */
  Set<Integer> missing() {
    return missing;
  }

  /** The length of one line, in em. */
  double width(String line) {
    return runs(line).stream().mapToDouble(TextRun::width).sum();
  }

  /** Breaks text into lines no longer than a width in em. A longer word is broken anywhere. */
  List<String> wrap(String text, double room) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : Text.visible(text).split("\n", -1)) {
      StringBuilder line = new StringBuilder();
      double used = 0;
      for (String word : words(paragraph)) {
        for (String piece : width(word.stripTrailing()) > room ? clusters(word) : List.of(word)) {
          if (used > 0 && used + width(piece.stripTrailing()) > room) {
            lines.add(line.toString().stripTrailing());
            line = new StringBuilder(isolateIsOpen(line) ? "\u2068" : "");
            used = 0;
          }
          line.append(piece);
          used += width(piece);
        }
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  /** The runs of one line, from left to right on the page. */
  List<TextRun> runs(String line) {
    if (isEmbedded(line)) {
      return List.of(plain(line));
    }
    String text = Normalizer.normalize(line, Normalizer.Form.NFC);
    Bidi bidi = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
    byte[] levels = new byte[bidi.getRunCount()];
    Integer[] order = new Integer[levels.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (byte) bidi.getRunLevel(i);
      order[i] = i;
    }
    Bidi.reorderVisually(levels, 0, order, 0, order.length);
    List<TextRun> runs = new ArrayList<>();
    for (int i : order) {
      String part =
          DIRECTION_MARKS
              .matcher(text.substring(bidi.getRunStart(i), bidi.getRunLimit(i)))
              .replaceAll("");
      boolean rightToLeft = levels[i] % 2 == 1;
      List<TextRun> found = byFont(part, rightToLeft);
      runs.addAll(rightToLeft ? found.reversed() : found);
    }
    return runs;
  }

  private List<TextRun> byFont(String text, boolean rightToLeft) {
    List<TextRun> runs = new ArrayList<>();
    StringBuilder stretch = new StringBuilder();
    Optional<Font> current = Optional.empty();
    for (String cluster : clusters(text)) {
      boolean embedded = !rightToLeft && isEmbedded(cluster);
      Optional<Font> needed = embedded ? Optional.empty() : system.fontFor(cluster, current);
      if (!needed.equals(current)) {
        flush(stretch, current, rightToLeft, runs);
        current = needed;
      }
      stretch.append(embedded || needed.isPresent() ? cluster : substitute(cluster));
    }
    flush(stretch, current, rightToLeft, runs);
    return runs;
  }

  private void flush(
      StringBuilder stretch, Optional<Font> used, boolean rightToLeft, List<TextRun> runs) {
    String text = stretch.toString();
    if (!text.isEmpty()) {
      runs.add(
          used.map(other -> SystemFonts.shape(text, other, rightToLeft))
              .orElseGet(() -> plain(text)));
    }
    stretch.setLength(0);
  }

  private String substitute(String cluster) {
    StringBuilder codes = new StringBuilder();
    for (int letter : cluster.codePoints().toArray()) {
      if (isEmbedded(Character.toString(letter))) {
        codes.appendCodePoint(letter);
      } else {
        missing.add(letter);
        codes.append(Text.code(letter));
      }
    }
    return codes.toString();
  }

  /** Whether the embedded font has each character, and none needs shaping or turning round. */
  private boolean isEmbedded(String text) {
    return text.codePoints()
        .allMatch(
            letter ->
                (letter >= ' ' && letter < 0x7f)
                    || (glyphs.getGlyphId(letter) != 0
                        && Character.getType(letter) != Character.NON_SPACING_MARK
                        && Character.getType(letter) != Character.FORMAT
                        && Character.getDirectionality(letter)
                            != Character.DIRECTIONALITY_RIGHT_TO_LEFT));
  }

  private TextRun plain(String text) {
    return new TextRun.Plain(
        text,
        text.codePoints()
            .mapToDouble(letter -> advances.computeIfAbsent(letter, this::advance))
            .sum());
  }

  private double advance(int letter) {
    try {
      return (double) face.getAdvanceWidth(glyphs.getGlyphId(letter)) / face.getUnitsPerEm();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isolateIsOpen(StringBuilder line) {
    return line.lastIndexOf("\u2068") > line.lastIndexOf("\u2069");
  }

  private static List<String> words(String paragraph) {
    BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
    breaks.setText(paragraph);
    List<String> words = new ArrayList<>();
    for (int from = 0, to = breaks.next(); to != BreakIterator.DONE; to = breaks.next()) {
      if (!JOINED
          .matcher(paragraph)
          .useTransparentBounds(true)
          .region(to, paragraph.length())
          .lookingAt()) {
        words.add(paragraph.substring(from, to));
        from = to;
      }
    }
    return words;
  }

  private static List<String> clusters(String text) {
    return CLUSTER.matcher(text).results().map(MatchResult::group).toList();
  }
}
