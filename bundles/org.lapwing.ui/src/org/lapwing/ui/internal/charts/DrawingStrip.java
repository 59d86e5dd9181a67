package org.lapwing.ui.internal.charts;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.figures.internal.drawing.Drawing;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.ui.internal.look.Palette;

/** A strip above or below a plot: a legend, or a note. It is repainted only when that changes. */
final class DrawingStrip extends Canvas {
  private Drawing drawing = new Drawing(0, 0, List.of(), "");

  DrawingStrip(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    setBackground(Palette.background());
    AccessibleName.name(this, () -> drawing.description());
    addListener(
        SWT.Paint,
        event -> {
          try (DrawingPainter painter = new DrawingPainter(event.gc, Palette.isDark())) {
            painter.paint(drawing, new Xy(0, 0), 1);
          }
        });
  }

  void show(Drawing other) {
    if (!drawing.shapes().equals(other.shapes())) {
      redraw();
    }
    drawing = other;
  }
}
