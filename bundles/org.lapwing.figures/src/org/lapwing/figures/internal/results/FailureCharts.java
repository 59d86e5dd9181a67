package org.lapwing.figures.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.Curve;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.figures.internal.chart.Axis;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Limit;
import org.lapwing.figures.internal.chart.Style;
import org.lapwing.figures.internal.chart.Trace;
import org.lapwing.figures.internal.drawing.Dash;
import org.lapwing.figures.internal.drawing.Xy;

/** Charts of a joint on its way to failure: its load, and its bond's stresses and damage. */
final class FailureCharts {
  private static final List<Quantity> DRAWN =
      List.of(
          Quantity.LOAD,
          Quantity.TORQUE,
          Quantity.SHEAR_AT_FAILURE,
          Quantity.PEEL_AT_FAILURE,
          Quantity.DAMAGE,
          Quantity.DAMAGE_AT_FAILURE);

  private final List<Plotted<Curve>> curves;
  private final UnitSystem units;

  private FailureCharts(List<Plotted<Curve>> curves, UnitSystem units) {
    this.curves = curves;
    this.units = units;
  }

  /** Whether a curve belongs in one of these charts. */
  static boolean takes(Curve curve) {
    return DRAWN.contains(curve.y());
  }

  static List<Chart> of(Case subject, List<Plotted<Curve>> curves, UnitSystem units) {
    FailureCharts charts = new FailureCharts(curves, units);
    return Stream.of(
            charts.path(Quantity.DISPLACEMENT, Quantity.LOAD, subject.load().shear()),
            charts.path(Quantity.TWIST, Quantity.TORQUE, subject.load().torque()),
            charts.stresses(),
            charts.damage())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Chart> path(Quantity x, Quantity y, double applied) {
    Measure load = y.dimension().of(Math.abs(applied));
    return chart(
        Points.against(y.label(), x.label()),
        x,
        Axis.of(y.label(), y.dimension(), units).reaching(0.0),
        traces(y, "", Dash.SOLID),
        List.of(Limit.atY("Applied " + load.format(units), load.in(units))),
        "Up to failure and a little beyond, with no safety factor.");
  }

  private Optional<Chart> stresses() {
    List<Trace> traces = new ArrayList<>(traces(Quantity.SHEAR_AT_FAILURE, ", shear", Dash.SOLID));
    traces.addAll(traces(Quantity.PEEL_AT_FAILURE, ", peel", Dash.DASH));
    return chart(
        "Stresses along the bond at failure",
        Quantity.POSITION,
        Axis.of("Stress", Quantity.SHEAR.dimension(), units).reaching(0.0),
        traces,
        List.of(),
        "At the highest load that the joint bears.");
  }

  private Optional<Chart> damage() {
    List<Trace> traces =
        new ArrayList<>(traces(Quantity.DAMAGE_AT_FAILURE, ", at failure", Dash.SOLID));
    traces.addAll(traces(Quantity.DAMAGE, ", at the applied load", Dash.DASH));
    return chart(
        "Damage along the bond",
        Quantity.POSITION,
        Axis.of("Damage", Quantity.DAMAGE.dimension(), units).reaching(0.0, 1.0),
        traces,
        List.of(),
        "0 until the adhesive starts to soften, and 1 where it has parted.");
  }

  private Optional<Chart> chart(
      String title, Quantity x, Axis y, List<Trace> traces, List<Limit> limits, String note) {
    boolean doubtful = traces.stream().anyMatch(trace -> trace.label().contains("*"));
    String said = note + (doubtful ? " * Outside its validity." : "");
    Axis across = Axis.of(x.label(), x.dimension(), units);
    return traces.isEmpty()
        ? Optional.empty()
        : Optional.of(new Chart(title, across, y, traces, limits, said));
  }

  private List<Trace> traces(Quantity y, String suffix, Dash dash) {
    List<Trace> traces = new ArrayList<>();
    for (Plotted<Curve> plotted : curves) {
      Curve curve = plotted.result();
      if (curve.y().equals(y)) {
        List<Xy> points =
            Points.of(curve.xs(), curve.x().dimension(), curve.ys(), y.dimension(), units);
        Style style = new Style(plotted.style().ink(), dash, plotted.style().marker());
        traces.add(new Trace(plotted.name() + suffix, style, Trace.Kind.LINE, points));
      }
    }
    return traces;
  }
}
