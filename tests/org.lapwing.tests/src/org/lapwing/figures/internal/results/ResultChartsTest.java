package org.lapwing.figures.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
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
import org.lapwing.engine.internal.Fakes;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.JointResult;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.figures.internal.chart.Axis;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Limit;
import org.lapwing.figures.internal.chart.Patch;
import org.lapwing.figures.internal.chart.Style;
import org.lapwing.figures.internal.chart.Tag;
import org.lapwing.figures.internal.chart.Trace;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.figures.internal.sketch.SampleJoints;

class ResultChartsTest {
  private static final UnitSystem SI = UnitSystem.SI;
  private static final Methods INSTALLED = Methods.installed();
  private static final Adhesive ADHESIVE =
      Adhesive.named("Epoxy")
          .with(Measurement.of(Property.LAP_SHEAR_STRENGTH, 20, 23, Moisture.DRY))
          .with(Measurement.of(Property.TENSILE_STRENGTH, 32, 23, Moisture.DRY))
          .with(Measurement.of(Property.G_THRESHOLD, 0.04, 23, Moisture.DRY))
          .with(Measurement.of(Property.PARIS_N, 4, 23, Moisture.DRY));

  @Test
  void aSweepInStepsOfOneRatioGetsALogAxis() {
    Function<double[], Axis.Scale> scale =
        values ->
            StudyCharts.sweep(
                    Input.of(Property.OVERLAP),
                    values,
                    Quantity.RESERVE_FACTOR,
                    List.of(),
                    OptionalDouble.empty(),
                    UnitSystem.US)
                .x()
                .scale();
    assertThat(scale.apply(new double[] {2, 20, 200})).isEqualTo(Axis.Scale.LOG);
    assertThat(scale.apply(new double[] {2, 101, 200})).isEqualTo(Axis.Scale.LINEAR);
    assertThat(scale.apply(new double[] {0, 20, 200})).isEqualTo(Axis.Scale.LINEAR);
  }

  @Test
  void twentyMethodsDifferInColourAndAlsoInGrey() {
    List<Style> styles = IntStream.range(0, 20).mapToObj(Style::number).toList();
    assertThat(styles).extracting(Style::ink).doesNotHaveDuplicates();
    assertThat(styles).extracting(Style::dash, Style::marker).doesNotHaveDuplicates();
  }

  @Test
  void aPlugInGetsAStyleOfItsOwnAndChangesNoOther() {
    InstalledMethod plugIn =
        Fakes.installed("a-plug-in", INSTALLED.all().getFirst().implementation(), false);
    List<InstalledMethod> own =
        INSTALLED.all().stream()
            .map(
                one ->
                    new InstalledMethod(
                        one.id(),
                        one.name(),
                        "",
                        false,
                        Optional.empty(),
                        "org.lapwing.method.any",
                        "",
                        one.implementation(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of()))
            .toList();
    MethodStyles before = new MethodStyles(new Methods(own, List.of()));
    MethodStyles after =
        new MethodStyles(
            new Methods(Stream.concat(Stream.of(plugIn), own.stream()).toList(), List.of()));

    assertThat(own.stream().map(after::of))
        .containsExactlyElementsOf(own.stream().map(before::of).toList())
        .doesNotContain(after.of(plugIn));
    assertThat(own).extracting(method -> after.of(method).ink()).doesNotHaveDuplicates();
  }

  @Test
  void curvesOfOnePairShareAChartInTheReadersUnits() {
    Case subject = SampleJoints.of(JointType.SINGLE_LAP);
    Curve curve =
        new Curve(
                Quantity.POSITION,
                Quantity.SHEAR,
                new double[] {0, 25.4},
                new double[] {6.894757, 0})
            .withLimit(68.94757);
    Outcome sound = Outcome.builder(subject).curve(curve).build();
    Outcome doubtful = Outcome.builder(subject).curve(curve).outsideValidity("Too thick.").build();

    List<Chart> charts =
        CurveCharts.of(
            subject,
            List.of(
                new Plotted<>("A", Style.number(0), sound),
                new Plotted<>("B", Style.number(1), doubtful)),
            UnitSystem.US);

    assertThat(charts).hasSize(1);
    Chart chart = charts.getFirst();
    assertThat(chart.traces()).extracting(Trace::label).containsExactly("A", "B*");
    assertThat(chart.traces().getFirst().points().getFirst().y()).isCloseTo(1000, within(0.001));
    assertThat(chart.limits()).extracting(Limit::label).containsExactly("Limit 10000 psi");
    assertThat(chart.x().title() + chart.y().title()).contains("[in]", "[psi]");
  }

  /**
   * 100 mm² with a factor of 4 allows 5 MPa in shear and 8 in tension, and 3 : 4 : 5 puts the load
   * on the ellipse.
   */
  @Test
  void aCaseWithAReserveFactorOfOneLiesOnItsEllipse() {
    Joint joint =
        Joint.of("Pad", JointType.BUTT)
            .with(Property.OVERLAP, 10)
            .with(Property.WIDTH, 10)
            .with(ADHESIVE);
    LoadCase load =
        LoadCase.named("Both").with(Property.SHEAR_LOAD, 300).with(Property.TENSILE_LOAD, 640);
    Engine engine = new Engine(INSTALLED, 1);
    JointResult result =
        engine.run(
            new JointDesign("pad", joint, List.of(load), List.of(), Map.of()),
            RunOptions.ALL,
            Progress.NONE);

    Chart chart = new CaseCharts(engine, SI).interaction(result.cases()).orElseThrow();

    assertThat(result.verdict().reserveFactor().orElseThrow()).isCloseTo(1, within(1e-9));
    assertThat(chart.traces().stream().flatMap(trace -> trace.points().stream()))
        .contains(new Xy(3, 6.4))
        .allSatisfy(
            at -> assertThat(Math.hypot(at.x() / 5, at.y() / 8)).isCloseTo(1, within(1e-9)));
  }

  @Test
  void theGrowthLawStartsAtTheThresholdAndHasTheSlopeOfItsExponent() {
    Chart chart = AdhesiveCharts.of(ADHESIVE, SI).getLast();
    Xy first = chart.traces().getFirst().points().getFirst();
    Xy last = chart.traces().getFirst().points().getLast();

    assertThat(List.of(chart.x().scale(), chart.y().scale())).containsOnly(Axis.Scale.LOG);
    assertThat(first.x()).isCloseTo(40, within(1e-9));
    assertThat(first.y()).isCloseTo(1e-6, within(1e-15));
    assertThat(Math.log(last.y() / first.y()) / Math.log(last.x() / first.x()))
        .isCloseTo(4, within(1e-9));
  }

  @Test
  void theMapsLineIsWhereTheReserveFactorIsOneAndAvoidsCellsWithNoResult() {
    double[] sizes = {10, 20, 30, 40, 50};
    double[][] reserve =
        Arrays.stream(sizes)
            .mapToObj(x -> Arrays.stream(sizes).map(y -> x * y / 700).toArray())
            .toArray(double[][]::new);
    reserve[4][0] = Double.NaN;

    Chart chart =
        StudyCharts.map(
            Input.of(Property.OVERLAP),
            sizes,
            Input.of(Property.WIDTH),
            sizes,
            reserve,
            Optional.empty(),
            SI);

    assertThat(chart.traces().getFirst().points().stream().filter(chart::shows))
        .hasSizeGreaterThan(6)
        .allSatisfy(at -> assertThat(at.x() * at.y()).isCloseTo(700, within(1e-9)))
        .allMatch(at -> at.x() <= 40);
    assertThat(chart.patches())
        .hasSize(25)
        .filteredOn(patch -> patch.label().equals("No result"))
        .hasSize(1);
  }

  @Test
  void theHistogramCountsEverySampleOnItsSideOfOne() {
    Chart chart =
        StudyCharts.distribution(
            new double[] {0.8, 0.9999, 1, 1.1, 1.2, 1.25, 1.3, 1.4, 1e6, Double.NaN});
    Map<String, Double> shares =
        chart.patches().stream()
            .collect(
                Collectors.groupingBy(
                    Patch::label, Collectors.summingDouble(bar -> bar.value().y())));

    assertThat(shares).isEqualTo(Map.of("Fails", 20.0, "Holds", 60.0));
    assertThat(chart.note())
        .isEqualTo("10 samples. 1 lie beyond the right edge. 1 gave no reserve factor.");
  }

  @Test
  void theStrongestInfluenceIsAtTheTop() {
    Chart chart =
        StudyCharts.sensitivity(
            "reserve factor",
            List.of(
                new StudyCharts.Influence("weak", 0.1), new StudyCharts.Influence("strong", -1)));

    assertThat(chart.tags().stream().max(Comparator.comparingDouble(tag -> tag.at().y())))
        .map(Tag::text)
        .hasValue("strong");
  }
}
