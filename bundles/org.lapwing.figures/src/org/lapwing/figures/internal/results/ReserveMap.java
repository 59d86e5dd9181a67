package org.lapwing.figures.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.lapwing.core.input.Input;
import org.lapwing.core.units.Unit;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.figures.internal.chart.Axis;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Marker;
import org.lapwing.figures.internal.chart.Patch;
import org.lapwing.figures.internal.chart.Style;
import org.lapwing.figures.internal.chart.Trace;
import org.lapwing.figures.internal.drawing.Dash;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Xy;

/** The reserve factor over a grid of two inputs: a cell for each result, and the line at 1. */
final class ReserveMap {
  private static final double[] LEVELS = {0.5, 0.8, 1, 1.25, 2};
  private static final Ink FAILS = Style.number(1).ink();
  private static final Ink HOLDS = Style.number(0).ink();

  private final Axis across;
  private final Axis up;
  private final Unit unitX;
  private final Unit unitY;
  private final double[] xs;
  private final double[] ys;
  private final double[][] reserve;

  ReserveMap(Input x, double[] xs, Input y, double[] ys, double[][] reserve, UnitSystem units) {
    across = Axis.of(x.column(), x.dimension(), units);
    up = Axis.of(y.column(), y.dimension(), units);
    unitX = x.dimension().unit(units);
    unitY = y.dimension().unit(units);
    this.xs = Arrays.stream(xs).map(unitX::fromInternal).toArray();
    this.ys = Arrays.stream(ys).map(unitY::fromInternal).toArray();
    this.reserve = reserve;
  }

  Chart chart(Optional<Xy> present) {
    Map<Integer, List<Patch>> bands = new TreeMap<>();
    List<Xy> line = new ArrayList<>();
    for (int i = 0; i < xs.length; i++) {
      for (int j = 0; j < ys.length; j++) {
        bands.computeIfAbsent(band(reserve[i][j]), band -> new ArrayList<>()).add(cell(i, j));
        if (i > 0 && j > 0) {
          cross(line, new int[][] {{i - 1, j - 1}, {i, j - 1}, {i, j}, {i - 1, j}});
        }
      }
    }
    List<Trace> traces = new ArrayList<>();
    String name = line.isEmpty() ? "" : "Reserve factor 1";
    traces.add(new Trace(name, Style.plain(Ink.TEXT), Trace.Kind.LINE, line));
    Style diamond = new Style(Ink.TEXT, Dash.SOLID, Marker.DIAMOND);
    present
        .map(at -> Xy.list(unitX.fromInternal(at.x()), unitY.fromInternal(at.y())))
        .ifPresent(point -> traces.add(new Trace("Now", diamond, Trace.Kind.POINTS, point)));
    return new Chart(
        Points.against("Reserve factor", across.label())
            + " and "
            + up.label().toLowerCase(Locale.ROOT),
        across,
        up,
        traces,
        List.of(),
        bands.values().stream().flatMap(List::stream).toList(),
        List.of(),
        line.isEmpty()
            ? "The reserve factor does not pass 1 between any computed points."
            : "A cell has the colour of the point computed in it. The line is interpolated between the points.");
  }

  /** Marching squares. Where a saddle gives four crossings, they are joined in pairs. */
  private void cross(List<Xy> line, int[][] corners) {
    List<Xy> crossings = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      int[] a = corners[k];
      int[] b = corners[(k + 1) % 4];
      double from = reserve[a[0]][a[1]];
      double to = reserve[b[0]][b[1]];
      if (!Double.isFinite(from)) {
        return;
      }
      if ((from < 1) != (to < 1)) {
        crossings.add(
            new Xy(xs[a[0]], ys[a[1]])
                .towards(new Xy(xs[b[0]], ys[b[1]]), (1 - from) / (to - from)));
      }
    }
    for (int k = 0; k + 1 < crossings.size(); k += 2) {
      line.addAll(List.of(crossings.get(k), crossings.get(k + 1), new Xy(Double.NaN, Double.NaN)));
    }
  }

  private Patch cell(int i, int j) {
    double value = reserve[i][j];
    int band = band(value);
    String result = Double.isFinite(value) ? "Reserve factor " + Points.number(value) : "No result";
    double[] x = edges(xs, i);
    double[] y = edges(ys, j);
    return new Patch(
        label(band),
        new Xy(x[0], y[0]),
        new Xy(x[1], y[1]),
        ink(band),
        new Xy(xs[i], ys[j]),
        result + " at " + across.format(xs[i]) + ", " + up.format(ys[j]));
  }

  private static double[] edges(double[] values, int i) {
    double before = (values[Math.max(0, i - 1)] + values[i]) / 2;
    double after = (values[Math.min(values.length - 1, i + 1)] + values[i]) / 2;
    return new double[] {Math.min(before, after), Math.max(before, after)};
  }

  private static int band(double value) {
    return Double.isFinite(value)
        ? (int) Arrays.stream(LEVELS).filter(level -> value >= level).count()
        : LEVELS.length + 1;
  }

  private static String label(int band) {
    if (band > LEVELS.length) {
      return "No result";
    }
    if (band == 0) {
      return "Below " + Points.number(LEVELS[0]);
    }
    String from = Points.number(LEVELS[band - 1]);
    return band == LEVELS.length ? from + " or more" : from + " to " + Points.number(LEVELS[band]);
  }

  private static Ink ink(int band) {
    if (band > LEVELS.length) {
      return Ink.GRID;
    }
    return band < 3
        ? FAILS.mix(Ink.PAPER, 0.3 + 0.24 * band)
        : HOLDS.mix(Ink.PAPER, 0.3 + 0.24 * (5 - band));
  }
}
