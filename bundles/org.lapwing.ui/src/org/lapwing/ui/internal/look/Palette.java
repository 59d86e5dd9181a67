package org.lapwing.ui.internal.look;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;

/** The colours and fonts of the theme in use. None needs disposing. */
public final class Palette {

  private Palette() {}

  /** Whether the dark theme is in use. */
  public static boolean isDark() {
    return Theme.isDarkInUse();
  }

  /** Behind forms, tables and charts. */
  public static Color background() {
    return pick(0xffffff, 0x2d2d2d);
  }

  /** Behind bars and headings. */
  public static Color panel() {
    return pick(0xf0f1f3, 0x383838);
  }

  /** Behind the selected rows of a table of cells. */
  public static Color selection() {
    return pick(0xe3eefb, 0x2a3f57);
  }

  /** Rules and borders. */
  public static Color line() {
    return pick(0xd5d9de, 0x4d4d4d);
  }

  /** Ordinary text. */
  public static Color text() {
    return pick(0x1f2328, 0xeeeeec);
  }

  /** Units, hints and stale numbers. */
  public static Color muted() {
    return pick(0x636c76, 0xa9b0b8);
  }

  /** Links, headings and what has the focus. */
  public static Color accent() {
    return pick(0x1f66c1, 0x6cb0f5);
  }

  /** Text of what holds. */
  public static Color good() {
    return pick(0x1a7038, 0x6fd394);
  }

  /** Text of what fails or is not valid. */
  public static Color bad() {
    return pick(0xc1271d, 0xff8f87);
  }

  /** Text of a warning. */
  public static Color caution() {
    return pick(0x8a5a00, 0xf0bd5a);
  }

  /** Behind what holds. */
  public static Color goodFill() {
    return pick(0xe4f5ea, 0x263d2f);
  }

  /** Behind what fails or is not valid. */
  public static Color badFill() {
    return pick(0xfde9e7, 0x4a2b29);
  }

  /** Behind a warning. */
  public static Color cautionFill() {
    return pick(0xfff4d6, 0x473b20);
  }

  /** The ordinary font in bold. */
  public static Font bold() {
    return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
  }

  /** The same, larger by so many points. */
  public static Font bold(int points) {
    return resized("org.lapwing.ui.bold" + points, bold(), points);
  }

  /** For the title of a page. */
  public static Font title() {
    return bold(5);
  }

  /** For hints. */
  public static Font small() {
    return smaller(2);
  }

  /** The ordinary font, less so many points. */
  public static Font smaller(int points) {
    return resized("org.lapwing.ui.smaller" + points, JFaceResources.getDefaultFont(), -points);
  }

  private static Font resized(String key, Font base, int points) {
    FontRegistry fonts = JFaceResources.getFontRegistry();
    if (!fonts.hasValueFor(key)) {
      fonts.put(key, FontDescriptor.createFrom(base).increaseHeight(points).getFontData());
    }
    return fonts.get(key);
  }

  private static Color pick(int light, int dark) {
    int rgb = isDark() ? dark : light;
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }
}
