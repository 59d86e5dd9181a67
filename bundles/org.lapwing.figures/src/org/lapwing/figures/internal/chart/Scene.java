package org.lapwing.figures.internal.chart;

import java.util.ArrayList;
import java.util.List;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Pen;
import org.lapwing.figures.internal.drawing.Xy;

/**
 * A chart cut to a window, which is all that a renderer draws, in this order: patches, strokes,
 * dots, tags. Every point of it is in view.
 */
public record Scene(
    Axis x,
    Axis y,
    Window window,
    List<Patch> patches,
    List<Stroke> strokes,
    List<Dots> dots,
    List<Tag> tags) {

  static final double TRACE_WIDTH = 2;
  static final double LIMIT_WIDTH = 1;
  private static final int MARKERS_ON_A_CURVE = 4;

  /** A line on a log axis that has turned linear is drawn in steps of about this share. */
  private static final double BEND_STEP = 0.02;

  /** One unbroken line of at least two points. */
  public record Stroke(Pen pen, List<Xy> points) {}

  /** Markers at one or more points. */
  public record Dots(Marker marker, Ink ink, List<Xy> points) {}

  /** What a window shows of a chart. */
  public static Scene of(Chart chart, Window window) {
    List<Stroke> strokes = new ArrayList<>();
    List<Dots> dots = new ArrayList<>();
    for (Limit limit : chart.limits()) {
      List<Xy> ends =
          limit.vertical()
              ? Xy.list(limit.value(), window.y().low(), limit.value(), window.y().high())
              : Xy.list(window.x().low(), limit.value(), window.x().high(), limit.value());
      if (window.contains(ends.getFirst())) {
        strokes.add(new Stroke(new Pen(limit.ink(), LIMIT_WIDTH, limit.dash()), ends));
      }
    }
    for (int i = 0; i < chart.traces().size(); i++) {
      Trace trace = chart.traces().get(i);
      Style style = trace.style();
      List<List<Xy>> pieces =
          trace.kind() == Trace.Kind.POINTS
              ? List.of()
              : Clipping.pieces(bent(trace.points(), window), window);
      Pen pen = new Pen(style.ink(), TRACE_WIDTH, style.dash());
      pieces.forEach(piece -> strokes.add(new Stroke(pen, piece)));
      List<Xy> marked =
          switch (trace.kind()) {
            case LINE -> List.of();
            case CURVE -> spaced(pieces, window, (i + 0.5) / chart.traces().size());
            case JOINED_POINTS, POINTS -> trace.points().stream().filter(window::contains).toList();
          };
      if (!marked.isEmpty()) {
        dots.add(new Dots(style.marker(), style.ink(), marked));
      }
    }
    return new Scene(
        chart.x(),
        chart.y(),
        window,
        chart.patches().stream().flatMap(patch -> Clipping.cut(patch, window).stream()).toList(),
        strokes,
        dots,
        chart.tags().stream().filter(tag -> window.contains(tag.at())).toList());
  }

  /** What is straight on a log axis is a curve once so little is in view that it turns linear. */
  private static List<Xy> bent(List<Xy> points, Window window) {
    Span x = window.x();
    Span y = window.y();
    if (x.log() == x.isLogarithmic() && y.log() == y.isLogarithmic()) {
      return points;
    }
    List<Xy> fine = new ArrayList<>(points.subList(0, Math.min(1, points.size())));
    for (int i = 1; i < points.size(); i++) {
      Xy from = points.get(i - 1);
      Xy to = points.get(i);
      double ratio = Math.max(logRatio(x, from.x(), to.x()), logRatio(y, from.y(), to.y()));
      int steps = Double.isFinite(ratio) ? (int) Math.ceil(ratio / BEND_STEP) : 1;
      for (int step = 1; step < steps; step++) {
        double share = (double) step / steps;
        fine.add(new Xy(between(x, from.x(), to.x(), share), between(y, from.y(), to.y(), share)));
      }
      fine.add(to);
    }
    return fine;
  }

  private static double logRatio(Span span, double from, double to) {
    return span.log() ? Math.abs(Math.log(to / from)) : 0;
  }

  private static double between(Span span, double from, double to, double share) {
    return span.log() ? from * Math.pow(to / from, share) : from + share * (to - from);
  }

  /** Each curve has its own phase, so that curves which coincide still show their markers. */
  private static List<Xy> spaced(List<List<Xy>> pieces, Window window, double phase) {
    List<Xy> marked = new ArrayList<>();
    for (List<Xy> piece : pieces) {
      for (int i = 1; i < piece.size(); i++) {
        Xy from = window.share(piece.get(i - 1));
        Xy to = window.share(piece.get(i));
        for (int k = 0; k < MARKERS_ON_A_CURVE; k++) {
          double at = (k + phase) / MARKERS_ON_A_CURVE;
          if (from.x() <= at && at < to.x()) {
            marked.add(window.at(from.towards(to, (at - from.x()) / (to.x() - from.x()))));
          }
        }
      }
    }
    return marked;
  }
}
