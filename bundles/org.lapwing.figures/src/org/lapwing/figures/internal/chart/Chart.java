package org.lapwing.figures.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.lapwing.figures.internal.drawing.Xy;

/**
 * The description of a chart.
 *
 * @param title also tells the charts of one case apart, so that a view can stay on one
 * @param note one sentence on how to read it, or empty
 */
public record Chart(
    String title,
    Axis x,
    Axis y,
    List<Trace> traces,
    List<Limit> limits,
    List<Patch> patches,
    List<Tag> tags,
    String note) {

  /** With the usual safety factor of 4, a limit this many times the peak is not near governing. */
  private static final double FAR = 5;

  /** Keeps copies of the lists. */
  public Chart {
    traces = List.copyOf(traces);
    limits = List.copyOf(limits);
    patches = List.copyOf(patches);
    tags = List.copyOf(tags);
  }

  /** A chart of traces and limits alone. */
  public Chart(String title, Axis x, Axis y, List<Trace> traces, List<Limit> limits, String note) {
    this(title, x, y, traces, limits, List.of(), List.of(), note);
  }

  /** The names of its traces, each once. */
  public List<String> traceNames() {
    return traces.stream().map(Trace::label).filter(name -> !name.isEmpty()).distinct().toList();
  }

  /** This chart less the traces with these names. Its note says which are hidden. */
  public Chart without(Set<String> names) {
    List<String> hidden = traceNames().stream().filter(names::contains).toList();
    if (hidden.isEmpty()) {
      return this;
    }
    List<Trace> kept = traces.stream().filter(trace -> !hidden.contains(trace.label())).toList();
    String said = ("Hidden: " + String.join("; ", hidden) + ". " + note).strip();
    return new Chart(title, x, y, kept, limits, patches, tags, said);
  }

  /** Whether a point has a place on both axes. */
  public boolean shows(Xy point) {
    return x.shows(point.x()) && y.shows(point.y());
  }

  /** The window that shows all of it. */
  public Window whole() {
    return window(limit -> true);
  }

  /** The window to start from: all of it but the limits that would press the traces flat. */
  public Window home() {
    List<Limit> far = farLimits();
    return window(limit -> !far.contains(limit));
  }

  /** The limits that are so far beyond every point that {@link #home} leaves them out. */
  List<Limit> farLimits() {
    double peak =
        traces.stream()
            .flatMap(trace -> trace.points().stream())
            .filter(this::shows)
            .mapToDouble(point -> Math.abs(point.y()))
            .max()
            .orElse(0);
    return y.scale() == Axis.Scale.LINEAR && peak > 0
        ? limits.stream()
            .filter(limit -> !limit.vertical() && Math.abs(limit.value()) > FAR * peak)
            .toList()
        : List.of();
  }

  private Window window(Predicate<Limit> shown) {
    List<Xy> points = new ArrayList<>();
    traces.forEach(trace -> trace.points().stream().filter(this::shows).forEach(points::add));
    patches.forEach(patch -> points.addAll(List.of(patch.low(), patch.high())));
    tags.forEach(tag -> points.add(tag.at()));
    boolean filled = !patches.isEmpty() && !traces.isEmpty();
    DoubleStream xs = points.stream().mapToDouble(Xy::x);
    DoubleStream ys = points.stream().mapToDouble(Xy::y);
    return new Window(
        Span.around(x, DoubleStream.concat(xs, limits(shown.and(Limit::vertical))), filled),
        Span.around(y, DoubleStream.concat(ys, limits(shown.and(one -> !one.vertical()))), filled));
  }

  private DoubleStream limits(Predicate<Limit> shown) {
    return limits.stream().filter(shown).mapToDouble(Limit::value);
  }
}
