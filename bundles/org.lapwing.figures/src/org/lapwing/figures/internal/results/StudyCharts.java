package org.lapwing.figures.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lapwing.core.input.Input;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.figures.internal.chart.Axis;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Limit;
import org.lapwing.figures.internal.chart.Patch;
import org.lapwing.figures.internal.chart.Style;
import org.lapwing.figures.internal.chart.Tag;
import org.lapwing.figures.internal.chart.Trace;
import org.lapwing.figures.internal.drawing.Dash;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Xy;

/** Charts of sweeps, sensitivity and scatter. Values come in internal units; NaN is no result. */
public final class StudyCharts {
  private static final Ink HOLDS = Style.number(0).ink().mix(Ink.PAPER, 0.35);
  private static final Ink FAILS = Style.number(1).ink().mix(Ink.PAPER, 0.25);
  private static final int BINS = 40;

  /**
   * How much a result moves with one input.
   *
   * @param elasticity the result's change in per cent, for 1 % more of the input
   */
  public record Influence(String input, double elasticity) {}

  private StudyCharts() {}

  /**
   * One quantity against one input, with a trace for each method that gave it.
   *
   * @param present the joint's own value of the input, to mark
   */
  public static Chart sweep(
      Input input,
      double[] values,
      Quantity quantity,
      List<Plotted<double[]>> methods,
      OptionalDouble present,
      UnitSystem units) {
    Dimension across = input.dimension();
    List<Trace> traces = new ArrayList<>();
    Trace.Kind kind = values.length <= 40 ? Trace.Kind.JOINED_POINTS : Trace.Kind.CURVE;
    for (Plotted<double[]> method : methods) {
      if (Arrays.stream(method.result()).anyMatch(Double::isFinite)) {
        List<Xy> points = Points.of(values, across, method.result(), quantity.dimension(), units);
        traces.add(new Trace(method.name(), method.style(), kind, points));
      }
    }
    List<Limit> limits = new ArrayList<>();
    if (quantity.equals(Quantity.RESERVE_FACTOR)) {
      limits.add(Limit.atY("Reserve factor 1", 1));
    }
    if (present.isPresent()) {
      Measure now = across.of(present.getAsDouble());
      limits.add(Limit.atX("Now " + now.format(units), now.in(units)));
    }
    return new Chart(
        Points.against(quantity.label(), input.column()),
        Axis.of(input.column(), across, units).with(scale(values, across, units)),
        Axis.of(quantity.label(), quantity.dimension(), units).reaching(0.0),
        traces,
        limits,
        traces.isEmpty()
            ? "No method gave this quantity."
            : traces.stream().anyMatch(trace -> trace.label().endsWith("*"))
                ? "* Outside its validity at one point or more."
                : "");
  }

  /**
   * The reserve factor over two inputs, with the line where it is 1.
   *
   * @param reserve by the index of x, then of y
   * @param present the joint's own values of the two inputs, to mark
   */
  public static Chart map(
      Input x,
      double[] xs,
      Input y,
      double[] ys,
      double[][] reserve,
      Optional<Xy> present,
      UnitSystem units) {
    return new ReserveMap(x, xs, y, ys, reserve, units).chart(present);
  }

  /** A bar for each input, the strongest at the top. */
  public static Chart sensitivity(String result, List<Influence> influences) {
    List<Influence> ranked =
        influences.stream()
            .filter(influence -> Double.isFinite(influence.elasticity()))
            .sorted(Comparator.comparingDouble(influence -> -Math.abs(influence.elasticity())))
            .toList();
    double most = ranked.isEmpty() ? 0 : Math.abs(ranked.getFirst().elasticity());
    double reach = most > 0 ? 1.05 * most : 1;
    List<Patch> bars = new ArrayList<>();
    List<Tag> names = new ArrayList<>();
    for (Influence influence : ranked) {
      double row = ranked.size() - bars.size();
      double value = influence.elasticity();
      bars.add(
          new Patch(
              value < 0 ? "More of it lowers the result" : "More of it raises the result",
              new Xy(Math.min(0, value), row - 0.35),
              new Xy(Math.max(0, value), row + 0.35),
              value < 0 ? FAILS : HOLDS,
              new Xy(value, row),
              influence.input() + ": " + Points.number(value) + " % for 1 % more"));
      names.add(new Tag(new Xy(0, row), influence.input(), value >= 0));
    }
    return new Chart(
        "Sensitivity of the " + result,
        new Axis(
            "Change for 1 % more of the input", "%", Axis.Scale.LINEAR, List.of(-reach, reach)),
        new Axis("", "", Axis.Scale.ROWS, List.of(0.4, ranked.size() + 0.6)),
        List.of(),
        List.of(new Limit("", 0, true, Ink.TEXT, Dash.SOLID)),
        bars,
        names,
        "");
  }

  /** A histogram of sampled reserve factors. No bar straddles 1. */
  public static Chart distribution(double[] reserveFactors) {
    double[] known = Arrays.stream(reserveFactors).filter(Double::isFinite).sorted().toArray();
    List<Patch> bars = new ArrayList<>();
    int beyond = 0;
    if (known.length > 0) {
      // A load near zero gives a huge reserve factor, which would squeeze the rest into one bar.
      double median = known[known.length / 2];
      double top = Math.min(known[known.length - 1], Math.max(1, median + 6 * (median - known[0])));
      double width = Math.max(top - known[0], Math.max(top, 1) / 100) / BINS;
      Map<Long, Integer> counts = new TreeMap<>();
      for (double value : known) {
        if (value > top) {
          beyond++;
        } else {
          counts.merge((long) Math.floor((value - 1) / width), 1, Integer::sum);
        }
      }
      counts.forEach(
          (bin, count) -> bars.add(bar(1 + bin * width, width, count, reserveFactors.length)));
    }
    int missing = reserveFactors.length - known.length;
    return new Chart(
        "Distribution of the reserve factor",
        Axis.of("Reserve factor", Dimension.RATIO, UnitSystem.SI),
        new Axis("Share of the samples", "%", Axis.Scale.LINEAR, List.of(0.0)),
        List.of(),
        List.of(Limit.criticalX("Reserve factor 1", 1)),
        bars,
        List.of(),
        reserveFactors.length
            + " samples."
            + (beyond > 0 ? " " + beyond + " lie beyond the right edge." : "")
            + (missing > 0 ? " " + missing + " gave no reserve factor." : ""));
  }

  /** Steps of one ratio, over a decade or more, get a log axis. */
  private static Axis.Scale scale(double[] values, Dimension dimension, UnitSystem units) {
    double[] logs =
        Arrays.stream(values).map(value -> Math.log10(dimension.of(value).in(units))).toArray();
    boolean even =
        logs.length > 2
            && Math.abs(logs[logs.length - 1] - logs[0]) > 0.999
            && IntStream.range(2, logs.length)
                .allMatch(i -> Math.abs(logs[i] - 2 * logs[i - 1] + logs[i - 2]) < 1e-3);
    return even ? Axis.Scale.LOG : Axis.Scale.LINEAR;
  }

  private static Patch bar(double from, double width, int count, int samples) {
    double share = 100.0 * count / samples;
    String range = Points.number(from) + " to " + Points.number(from + width);
    return new Patch(
        from < 1 ? "Fails" : "Holds",
        new Xy(from + 0.05 * width, 0),
        new Xy(from + 0.95 * width, share),
        from < 1 ? FAILS : HOLDS,
        new Xy(from + width / 2, share),
        count + " of " + samples + " from " + range);
  }
}
