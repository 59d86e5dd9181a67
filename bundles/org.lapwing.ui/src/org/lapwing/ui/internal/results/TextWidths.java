package org.lapwing.ui.internal.results;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.lapwing.ui.internal.fields.TableColumns;
import org.lapwing.ui.internal.look.Palette;

/** The fonts of the painted results, and the widths of their texts, which are slow to measure. */
final class TextWidths {
  private static final int MOST_KEPT = 2000;

  private final Map<String, Integer> plain = new HashMap<>();
  private final Map<String, Integer> heavy = new HashMap<>();
  private final Control control;
  private final int lineHeight;

  TextWidths(Control control) {
    this.control = control;
    lineHeight = measure("0", false).y;
  }

  static Font font(boolean bold) {
    return bold ? Palette.bold(-1) : Palette.smaller(1);
  }

  int lineHeight() {
    return lineHeight;
  }

  /** Digits are equally wide, so an edit that changes only numbers measures nothing. */
  int of(String text, boolean bold) {
    Map<String, Integer> known = bold ? heavy : plain;
    if (known.size() > MOST_KEPT) {
      known.clear();
    }
    char[] shape = text.toCharArray();
    for (int i = 0; i < shape.length; i++) {
      shape[i] = shape[i] > '0' && shape[i] <= '9' ? '0' : shape[i];
    }
    return known.computeIfAbsent(new String(shape), key -> measure(key, bold).x);
  }

  /** Draws a line in the middle of an area's height, cut short with an ellipsis if it must be. */
  void draw(GC gc, String text, boolean bold, Rectangle area) {
    if (text.isEmpty() || area.width <= 0) {
      return;
    }
    if (!gc.getFont().equals(font(bold))) {
      gc.setFont(font(bold));
    }
    if (of(text, bold) > area.width || text.indexOf('\n') >= 0) {
      TableColumns.draw(gc, text, area, false);
    } else {
      gc.drawString(text, area.x, area.y + (area.height - lineHeight) / 2, true);
    }
  }

  private Point measure(String text, boolean bold) {
    GC gc = new GC(control);
    gc.setFont(font(bold));
    Point size = gc.stringExtent(text);
    gc.dispose();
    return size;
  }
}
