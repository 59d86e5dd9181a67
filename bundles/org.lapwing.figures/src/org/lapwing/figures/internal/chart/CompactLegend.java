package org.lapwing.figures.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lapwing.figures.internal.drawing.Drawing;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Pen;
import org.lapwing.figures.internal.drawing.Shape;
import org.lapwing.figures.internal.drawing.Xy;

/**
 * The legend and the note of a chart on a screen, which leave the room to the plot. What does not
 * fit is folded away behind a link at the end of the names: first the note and the far limits, then
 * the last names.
 *
 * @param names goes above the plot
 * @param note goes below it
 * @param folded what is folded away, in lines for a tool tip
 */
public record CompactLegend(Drawing names, Drawing note, List<Place> places, String folded) {
  private static final double SIZE = 11;
  private static final double ROW = 15;
  private static final double MARGIN = 3;
  private static final double SAMPLE = 18;
  private static final double INDENT = SAMPLE + 3;
  private static final double GAP = 6;

  /** The most that the names take of a chart's height. */
  private static final double NAMES_SHARE = 1 / 5.0;

  /** The note is folded away if it and the names would take more than this. */
  private static final double WHOLE_SHARE = 1 / 6.0;

  private static final int MOST_IN_A_TIP = 20;

  /** Where a name stands, or the link. */
  public record Place(String label, boolean link, int row, double left, double right) {}

  /**
   * The legend of a chart of some size.
   *
   * @param hidden the traces that are struck out
   * @param unfolded whether to give everything, however much room that takes
   */
  public static CompactLegend of(Chart chart, Set<String> hidden, Xy size, boolean unfolded) {
    double width = size.x();
    List<LegendEntry> all = LegendEntry.of(chart, chart.without(hidden).farLimits());
    Drawing note = Legend.note(chart.note(), width, SIZE);
    boolean fits = ROW * rows(flow(all, "", width)) + note.height() <= WHOLE_SHARE * size.y();
    if (fits || unfolded) {
      List<Place> places = flow(all, fits ? "" : "Less", width);
      return new CompactLegend(draw(all, places, hidden, width), note, places, "");
    }
    List<LegendEntry> near = all.stream().filter(entry -> !entry.far()).toList();
    List<LegendEntry> ranked =
        Stream.concat(near.stream(), all.stream().filter(LegendEntry::far)).toList();
    boolean noted = !chart.note().isEmpty();
    int rows =
        Math.min(
            rows(flow(near, link(all.size() - near.size(), noted), width)),
            Math.max(1, (int) (NAMES_SHARE * size.y() / ROW)));
    int kept = (int) flow(ranked, "", width).stream().filter(place -> place.row < rows).count();
    List<Place> places;
    while (rows(places = flow(ranked.subList(0, kept), link(all.size() - kept, noted), width))
            > rows
        && kept > 0) {
      kept--;
    }
    Stream<String> rest = ranked.stream().skip(kept).limit(MOST_IN_A_TIP).map(LegendEntry::label);
    return new CompactLegend(
        draw(ranked, places, hidden, width),
        Legend.note("", width, SIZE),
        places,
        String.join("\n", Stream.concat(rest, Stream.of(chart.note())).toList()).strip());
  }

  /** What stands at a point of the {@link #names}. */
  public Optional<Place> at(Xy point) {
    return places.stream()
        .filter(place -> place.row == Math.floor(point.y() / ROW))
        .filter(place -> place.left <= point.x() && point.x() <= place.right)
        .findFirst();
  }

  private static String link(int namesLeftOut, boolean noted) {
    return namesLeftOut > 0 ? "+" + namesLeftOut : noted ? "Note" : "";
  }

  /** The entries in rows, then the link unless it is empty. */
  private static List<Place> flow(List<LegendEntry> entries, String link, double width) {
    List<Place> places = new ArrayList<>();
    int row = 0;
    double left = MARGIN;
    for (int i = 0; i < entries.size() + (link.isEmpty() ? 0 : 1); i++) {
      boolean last = i == entries.size();
      String label = last ? link : entries.get(i).label();
      double length = (last ? 0 : INDENT) + Shape.Text.length(fitted(label, width), SIZE);
      if (left > MARGIN && left + length > width) {
        row++;
        left = MARGIN;
      }
      places.add(new Place(label, last, row, left, left + length));
      left += length + GAP;
    }
    return places;
  }

  private static int rows(List<Place> places) {
    return places.isEmpty() ? 0 : places.getLast().row + 1;
  }

  private static String fitted(String label, double width) {
    return Shape.Text.fitted(label, SIZE, width - INDENT - MARGIN);
  }

  private static Drawing draw(
      List<LegendEntry> entries, List<Place> places, Set<String> hidden, double width) {
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      Place place = places.get(i);
      Xy at = new Xy(place.left, ROW * (place.row + 0.5));
      String text = fitted(place.label, width);
      if (place.link) {
        shapes.add(new Shape.Text(at, text, SIZE, Ink.ACCENT, 0, true, false));
      } else if (hidden.contains(place.label)) {
        shapes.add(new Shape.Text(at.plus(INDENT, 0), text, SIZE, Ink.MUTED, 0));
        shapes.add(
            new Shape.Line(List.of(at, new Xy(place.right, at.y())), false, new Pen(Ink.MUTED, 1)));
      } else {
        shapes.addAll(entries.get(i).sample().apply(at, SAMPLE));
        shapes.add(new Shape.Text(at.plus(INDENT, 0), text, SIZE, Ink.TEXT, 0));
      }
    }
    return new Drawing(width, ROW * rows(places), shapes, Legend.describe(entries));
  }
}
