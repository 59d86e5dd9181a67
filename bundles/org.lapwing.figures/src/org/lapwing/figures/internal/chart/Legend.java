package org.lapwing.figures.internal.chart;

import java.util.ArrayList;
import java.util.List;
import org.lapwing.figures.internal.drawing.Drawing;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Shape;
import org.lapwing.figures.internal.drawing.Xy;

/** A chart's whole legend, for a page or a picture, in as many rows as the width needs. */
public final class Legend {
  private static final double SAMPLE = 26;
  private static final double GAP = 12;
  private static final int MOST_LINES = 3;

  private Legend() {}

  /** A sentence in muted type, in as many lines as the width needs. */
  public static Drawing note(String text, double width, double size) {
    List<String> lines = wrap(text, width - 8, size);
    double row = size * 1.35;
    List<Shape> shapes = new ArrayList<>();
    for (String line : lines) {
      shapes.add(new Shape.Text(new Xy(4, row * (shapes.size() + 0.5)), line, size, Ink.MUTED, 0));
    }
    return new Drawing(width, row * lines.size(), shapes, text);
  }

  /** The legend: traces, then limits, then patches. */
  public static Drawing of(Chart chart, double width, double size) {
    List<LegendEntry> entries = LegendEntry.of(chart, chart.farLimits());
    double row = size * 1.35;
    List<Shape> shapes = new ArrayList<>();
    Xy at = new Xy(4, row / 2);
    for (LegendEntry entry : entries) {
      List<String> lines = wrap(entry.label(), width - SAMPLE - 9, size);
      double room =
          lines.size() == 1 ? SAMPLE + 5 + Shape.Text.length(lines.getFirst(), size) : width;
      if (at.x() > 4 && at.x() + room > width) {
        at = new Xy(4, at.y() + row);
      }
      shapes.addAll(entry.sample().apply(at, SAMPLE));
      for (int i = 0; i < Math.min(lines.size(), MOST_LINES); i++) {
        at = at.plus(0, i == 0 ? 0 : 1.15 * size);
        String more = i == MOST_LINES - 1 && lines.size() > MOST_LINES ? "…" : "";
        shapes.add(new Shape.Text(at.plus(SAMPLE + 5, 0), lines.get(i) + more, size, Ink.TEXT, 0));
      }
      at = at.plus(room + GAP, 0);
    }
    return new Drawing(width, entries.isEmpty() ? 0 : at.y() + row / 2, shapes, describe(entries));
  }

  static String describe(List<LegendEntry> entries) {
    return "Legend: " + String.join(", ", entries.stream().map(LegendEntry::label).toList());
  }

  private static List<String> wrap(String text, double room, double size) {
    List<String> lines = new ArrayList<>();
    for (String word : text.isEmpty() ? new String[0] : text.split(" ")) {
      if (!lines.isEmpty() && Shape.Text.length(lines.getLast() + " " + word, size) < room) {
        lines.add(lines.removeLast() + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines.stream().map(line -> Shape.Text.fitted(line, size, room)).toList();
  }
}
