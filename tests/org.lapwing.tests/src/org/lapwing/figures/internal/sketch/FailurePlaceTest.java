package org.lapwing.figures.internal.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Material;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.material.Moisture;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.FailureMode;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.figures.internal.drawing.Drawings;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Shape;
import org.lapwing.figures.internal.drawing.Xy;

/**
 * The expected places follow from mechanics: a bond is stressed most where the softer sheet enters
 * with the whole load, since that sheet is strained most there.
 */
class FailurePlaceTest {
  private static final Engine ENGINE = new Engine(Methods.installed(), 1);
  private static final Material METAL =
      Material.isotropic("Aluminium", 70_000, 0.33)
          .with(Property.YIELD_STRENGTH, 300)
          .with(Property.CTE, 23e-6);
  private static final Adhesive EPOXY = epoxy();

  @ParameterizedTest
  @CsvSource({
    "volkersen, SINGLE_LAP, 1, 3, at the tip of adherend 2",
    "volkersen, SINGLE_LAP, 3, 1, at the tip of adherend 1",
    "volkersen, SINGLE_LAP, 2, 2, at both ends of the bond",
    "overlap-beam, SINGLE_LAP, 1, 3, at the tip of adherend 2",
    "overlap-beam, SINGLE_LAP, 3, 1, at the tip of adherend 1",
    "overlap-beam, DOUBLER, 2, 2, at the tip of adherend 2",
    "hart-smith-plastic, DOUBLE_LAP, 4, 1, at the tip of adherend 1",
    "tube-shear-lag, TUBULAR, 1, 3, at the tip of adherend 2",
    "cohesive, SINGLE_LAP, 6, 3, at the tip of adherend 1",
    "cohesive, DOUBLE_LAP, 0.3, 0.3, not before an adherend gives way",
    "bond-area, SINGLE_LAP, 1, 3, over the whole bond",
    "bond-area, BUTT, 2, 2, over the whole bond",
    "adherend-strength, SINGLE_LAP, 3, 1, adherend 2 at the overlap's end",
    "adherend-strength, SINGLE_STRAP, 3, 1, adherend 2 at the overlap's end",
    "adherend-strength, TUBULAR, 1, 3, adherend 1 outside the overlap",
    "adherend-strength, STEPPED_LAP, 2, 3, adherend 1 where its cut begins"
  })
  void thePlaceIsWhereTheSofterSheetIsStrainedMost(
      String method, JointType type, double first, double second, String where) {
    CaseResult result = run(joint(type, first, second), method, Context.Detail.FULL);

    assertThat(FailurePlace.of(result).orElseThrow().where()).hasToString(where);
    assertThat(Drawings.texts(Sketch.of(result, UnitSystem.SI).drawing()))
        .anyMatch(text -> text.endsWith(where));
  }

  @Test
  void theDebondIsMarkedAtTheEndThatTheFiniteElementsFindWorse() {
    Case thinSecond = joint(JointType.SINGLE_LAP, 3, 1);
    LoadCase load = thinSecond.load();
    LoadCase cyclic =
        new LoadCase("cyclic", load.values(), load.moisture(), true, load.safetyClass(), false);

    assertThat(sites(new Case(thinSecond.joint(), cyclic), "debond-fe", Context.Detail.VALUES))
        .containsExactly(new Site.DebondTip(1, false));
  }

  @Test
  void whereTheOutcomeCannotTellThePointTheWholeBondIsMarked() {
    Case lap = joint(JointType.SINGLE_LAP, 1, 3);
    Case heated = lap.with(new Input(Property.CTE, 2), 12e-6).with(Property.TEMPERATURE_CHANGE, 5);

    assertThat(sites(lap, "volkersen", Context.Detail.VALUES))
        .containsExactly(new Site.WholeBond());
    assertThat(sites(heated, "volkersen", Context.Detail.FULL))
        .containsExactly(new Site.WholeBond());
  }

  @Test
  void theRingStandsOnTheEndOfTheDrawnBond() {
    Case lap = joint(JointType.SINGLE_LAP, 2, 2);
    List<Xy> adhesive =
        marked(lap).drawing().shapes().stream()
            .flatMap(
                shape ->
                    shape instanceof Shape.Area area && area.ink().equals(Parts.ADHESIVE)
                        ? Stream.of(area.points())
                        : Stream.empty())
            .findFirst()
            .orElseThrow();

    assertThat(
            marks(marked(lap, new Site.OnBond(1))).stream().mapToDouble(Xy::x).max().orElseThrow())
        .isCloseTo(
            adhesive.stream().mapToDouble(Xy::x).max().orElseThrow() + FailureMarks.RING,
            within(1e-6));
  }

  @ParameterizedTest
  @EnumSource
  void everyPartOfEveryTypeIsMarkedWithinTheSheet(JointType type) {
    for (Site site :
        List.of(
            new Site.WholeBond(),
            Site.Stretch.whole(1),
            new Site.Stretch(2, 0, 1),
            new Site.Section(1, Double.NEGATIVE_INFINITY),
            new Site.Section(2, 1),
            new Site.MidSection(2))) {
      assertThat(marks(marked(SampleJoints.of(type), site)))
          .as("%s", site)
          .isNotEmpty()
          .allMatch(at -> at.x() > 0 && at.x() < Sheet.WIDTH && at.y() > 0 && at.y() < 234);
    }
  }

  private static Sketch marked(Case subject, Site... sites) {
    FailurePlace place =
        new FailurePlace(
            Verdict.State.FAILS, FailureMode.ADHESIVE_SHEAR, Message.of("here"), List.of(sites));
    return Sketch.of(
        subject.joint(),
        Optional.empty(),
        Optional.empty(),
        Optional.of(place),
        UnitSystem.SI,
        Lettering.FULL);
  }

  private static List<Xy> marks(Sketch sketch) {
    return sketch.drawing().shapes().stream()
        .filter(Shape.Line.class::isInstance)
        .map(Shape.Line.class::cast)
        .filter(line -> line.closed() && line.pen().ink().equals(Ink.ALERT))
        .flatMap(line -> line.points().stream())
        .toList();
  }

  private static List<Site> sites(Case subject, String method, Context.Detail detail) {
    return FailurePlace.of(run(subject, method, detail)).orElseThrow().sites();
  }

  private static CaseResult run(Case subject, String method, Context.Detail detail) {
    return ENGINE.run(
        new JointDesign("joint", subject.joint(), List.of(subject.load()), List.of(), Map.of()),
        subject.load(),
        RunOptions.ALL.withMethods(List.of(method)).with(detail),
        Progress.NONE);
  }

  private static Case joint(JointType type, double first, double second) {
    Joint joint =
        Joint.of("joint", type)
            .with(Adherend.sheet(METAL, first), Adherend.sheet(METAL, second))
            .with(EPOXY);
    for (Map.Entry<Property, Double> size :
        Map.of(
                Property.OVERLAP, 25.0,
                Property.WIDTH, 25.0,
                Property.BONDLINE, 0.2,
                Property.FREE_LENGTH, 60.0,
                Property.STEPS, 3.0)
            .entrySet()) {
      joint = joint.has(size.getKey()) ? joint.with(size.getKey(), size.getValue()) : joint;
    }
    return new Case(
        type == JointType.TUBULAR ? joint.with(Property.DIAMETER, 20) : joint,
        LoadCase.named("limit").with(Property.SHEAR_LOAD, 1000));
  }

  private static Adhesive epoxy() {
    Adhesive adhesive =
        Adhesive.named("Epoxy").with(Property.ADHESIVE_E, 2700).with(Property.ADHESIVE_G, 1000);
    for (Map.Entry<Property, Double> value :
        Map.of(
                Property.LAP_SHEAR_STRENGTH, 20.0,
                Property.SHEAR_STRENGTH, 35.0,
                Property.TENSILE_STRENGTH, 40.0,
                Property.SHEAR_YIELD, 30.0,
                Property.FAILURE_STRAIN, 0.1,
                Property.G_IC, 0.3,
                Property.G_IIC, 0.6,
                Property.G_THRESHOLD, 0.01)
            .entrySet()) {
      adhesive = adhesive.with(Measurement.of(value.getKey(), value.getValue(), 23, Moisture.DRY));
    }
    return adhesive;
  }
}
