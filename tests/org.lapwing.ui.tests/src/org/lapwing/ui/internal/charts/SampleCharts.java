package org.lapwing.ui.internal.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.material.Moisture;
import org.lapwing.core.method.Curve;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Style;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.figures.internal.results.AdhesiveCharts;
import org.lapwing.figures.internal.results.ComparisonCharts;
import org.lapwing.figures.internal.results.CurveCharts;
import org.lapwing.figures.internal.results.InteractionChart;
import org.lapwing.figures.internal.results.Plotted;
import org.lapwing.figures.internal.results.StudyCharts;

/** One chart of each kind that the figures bundle makes, from numbers that need no analysis. */
final class SampleCharts {
  private static final UnitSystem SI = UnitSystem.SI;
  private static final Adhesive ADHESIVE =
      Adhesive.named("Epoxy")
          .with(Property.GLASS_TRANSITION, 110)
          .with(Measurement.of(Property.LAP_SHEAR_STRENGTH, 30, 23, Moisture.DRY))
          .with(Measurement.of(Property.LAP_SHEAR_STRENGTH, 18, 80, Moisture.DRY))
          .with(Measurement.of(Property.LAP_SHEAR_STRENGTH, 12, 80, Moisture.WET))
          .with(Measurement.of(Property.TENSILE_STRENGTH, 40, 23, Moisture.DRY))
          .with(Measurement.of(Property.COMPRESSIVE_STRENGTH, 70, 23, Moisture.DRY))
          .with(Measurement.of(Property.G_THRESHOLD, 0.04, 23, Moisture.DRY))
          .with(Measurement.of(Property.PARIS_N, 4.3, 23, Moisture.DRY));
  private static final List<String> METHODS =
      List.of(
          "Bond area",
          "Volkersen",
          "Goland-Reissner",
          "Hart-Smith",
          "Overlap beam",
          "Cohesive zone",
          "Stress, finite elements");
  private static final Case CASE =
      new Case(
          Joint.of("Lap", JointType.SINGLE_LAP).with(ADHESIVE),
          LoadCase.named("Limit").with(Property.SHEAR_LOAD, 3000));

  private SampleCharts() {}

  static List<Chart> all() {
    List<Chart> charts = new ArrayList<>(curves());
    charts.addAll(toFailure());
    charts.addAll(pinned());
    charts.addAll(AdhesiveCharts.of(ADHESIVE, SI));
    Outcome pressed =
        Outcome.builder(CASE)
            .value(Quantity.MEAN_SHEAR, 4)
            .value(Quantity.MEAN_TENSION, -6)
            .build();
    charts.add(
        InteractionChart.of(List.of(new InteractionChart.Loaded(CASE, pressed)), SI).orElseThrow());
    double[] angles = {5, 10, 30, 60, 90};
    List<Plotted<double[]>> swept =
        List.of(
            new Plotted<>(
                "With a gap", Style.number(3), new double[] {140, 128, Double.NaN, 118, 118}));
    charts.add(
        StudyCharts.sweep(
            Input.of(Property.TAPER_ANGLE),
            angles,
            Quantity.THRESHOLD_STRESS,
            swept,
            OptionalDouble.of(20),
            SI));
    double[] sizes = IntStream.rangeClosed(2, 12).mapToDouble(i -> 5.0 * i).toArray();
    double[][] reserve =
        Arrays.stream(sizes)
            .mapToObj(x -> Arrays.stream(sizes).map(y -> x * y / 900).toArray())
            .toArray(double[][]::new);
    charts.add(
        StudyCharts.map(
            Input.of(Property.OVERLAP),
            sizes,
            Input.of(Property.WIDTH),
            sizes,
            reserve,
            Optional.of(new Xy(40, 42)),
            SI));
    charts.add(
        StudyCharts.sensitivity(
            "reserve factor",
            List.of(
                new StudyCharts.Influence("width", 1),
                new StudyCharts.Influence("shear load", -0.9),
                new StudyCharts.Influence("adherend 1 thickness", 0.3))));
    charts.add(
        StudyCharts.distribution(
            new java.util.Random(1)
                .doubles(2000)
                .map(u -> 1.3 + 0.1 * Math.log(u / (1 - u)))
                .toArray()));
    return charts;
  }

  /** The load snaps back after its peak, so its curve runs backwards. */
  private static List<Chart> toFailure() {
    double[] loads = {0, 12000, 19000, 20000, 15000, 9000};
    Outcome outcome =
        Outcome.builder(CASE)
            .curve(
                new Curve(
                    Quantity.DISPLACEMENT,
                    Quantity.LOAD,
                    new double[] {0, 0.2, 0.36, 0.42, 0.37, 0.3},
                    loads))
            .curve(Curve.alongBond(Quantity.SHEAR_AT_FAILURE, 25, x -> 30 * Math.sin(x / 8)))
            .curve(Curve.alongBond(Quantity.PEEL_AT_FAILURE, 25, x -> 12 * Math.cos(x / 4)))
            .curve(Curve.alongBond(Quantity.DAMAGE, 25, x -> 0))
            .curve(
                Curve.alongBond(
                    Quantity.DAMAGE_AT_FAILURE,
                    25,
                    x -> Math.clamp(Math.abs(x - 12.5) / 3 - 2, 0, 1)))
            .build();
    return CurveCharts.of(
        CASE, List.of(new Plotted<>("Cohesive zone", Style.number(8), outcome)), SI);
  }

  /** Joints of unlike overlaps, each with a limit of its own. */
  private static List<Chart> pinned() {
    InstalledMethod method = Methods.installed().withId("volkersen").orElseThrow();
    List<Plotted<List<MethodResult>>> joints = new ArrayList<>();
    for (int overlap : new int[] {25, 40}) {
      Curve shear =
          Curve.alongBond(
              Quantity.SHEAR, overlap, x -> Math.cosh(6 * x / overlap - 3) * 25 / overlap);
      Outcome outcome = Outcome.builder(CASE).curve(shear.withLimit(overlap / 2.0)).build();
      joints.add(
          new Plotted<>(
              "Lap " + overlap,
              Style.number(joints.size()),
              List.of(new MethodResult(method, CASE, Map.of(), true, outcome))));
    }
    return ComparisonCharts.of(joints, SI);
  }

  private static List<Chart> curves() {
    List<Plotted<Outcome>> methods = new ArrayList<>();
    for (int i = 0; i < METHODS.size(); i++) {
      double decay = 3.0 + i;
      Outcome outcome =
          Outcome.builder(CASE)
              .curve(
                  Curve.alongBond(
                          Quantity.SHEAR,
                          25,
                          x -> 50 / decay * Math.cosh((x - 12.5) / decay) / Math.sinh(12.5 / decay))
                      .withLimit(150 + i))
              .curve(
                  new Curve(
                          Quantity.DEBOND,
                          Quantity.G_TOTAL,
                          new double[] {0.5, 2, 8},
                          new double[] {0.01, 0.006 * decay, 0.008 * decay})
                      .withLimit(0.04))
              .build();
      methods.add(new Plotted<>(METHODS.get(i), Style.number(i), outcome));
    }
    return CurveCharts.of(CASE, methods, SI);
  }
}
