package org.lapwing.engine.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lapwing.core.input.Property.LAP_SHEAR_STRENGTH;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.STEPS;
import static org.lapwing.core.input.Property.WIDTH;
import static org.lapwing.engine.internal.Fakes.checked;
import static org.lapwing.engine.internal.Fakes.design;
import static org.lapwing.engine.internal.Fakes.engine;
import static org.lapwing.engine.internal.Fakes.giving;
import static org.lapwing.engine.internal.Fakes.lap;
import static org.lapwing.engine.internal.Fakes.method;
import static org.lapwing.engine.internal.Fakes.pulled;
import static org.lapwing.engine.internal.Fakes.text;
import static org.lapwing.engine.internal.Fakes.value;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.material.Moisture;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.Fakes;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.specimens.Specimens;

class SizingTest {
  private static Sizing overlap(DoubleUnaryOperator reserveFactor) {
    return overlap(
        lap(1000), giving("one", subject -> reserveFactor.applyAsDouble(value(subject, OVERLAP))));
  }

  private static Sizing overlap(JointDesign design, InstalledMethod... methods) {
    return Sizing.find(
        new Runner(engine(methods), RunOptions.ALL, Progress.NONE),
        design,
        Input.of(OVERLAP),
        5,
        200);
  }

  @Test
  void findsTheLeastValueOnTheSideThatHolds() {
    Sizing sizing = overlap(length -> length * length / 1000);
    assertThat(sizing.value()).isEqualTo(31.6228);
    assertThat(sizing.result().verdict().holds()).isTrue();
    assertThat(sizing.answer(UnitSystem.SI))
        .hasToString("The overlap must be at least 31.6228 mm.");
    assertThat(sizing.shown(UnitSystem.US)).isEqualTo("1.245 in");
  }

  @Test
  void findsTheMostValueWhereMoreIsWorse() {
    assertThat(overlap(length -> 200 / (3 * length)).answer(UnitSystem.SI))
        .hasToString("The overlap must be at most 66.6666 mm.");
  }

  @Test
  void sizesForTheWorstLoadCaseAndMethod() {
    InstalledMethod linear =
        giving("linear", subject -> 50 * value(subject, OVERLAP) / subject.load().shear());
    InstalledMethod root =
        giving(
            "root", subject -> 250 * Math.sqrt(value(subject, OVERLAP)) / subject.load().shear());
    assertThat(overlap(lap(1000, 2000, 500), linear, root).value()).isEqualTo(64);
  }

  @Test
  void findsANarrowWindowBetweenThePointsOfTheScan() {
    Sizing sizing = overlap(length -> 1.001 / (1 + Math.pow((length - 50) / 10, 2)));
    assertThat(sizing.holding()).hasSize(1);
    assertThat(sizing.value()).isCloseTo(50 - Math.sqrt(0.1), within(1e-4));
    assertThat(sizing.holding().getFirst().high()).isCloseTo(50 + Math.sqrt(0.1), within(1e-4));
    assertThat(text(sizing.notes())).contains("It holds from 49.68 mm to 50.32 mm.");
  }

  @Test
  void findsANarrowDipInARangeThatOtherwiseHolds() {
    Sizing sizing = overlap(length -> 0.999 * (1 + Math.pow((length - 50) / 10, 2)));
    assertThat(sizing.kind()).isEqualTo(Sizing.Kind.FOUND);
    assertThat(sizing.holding()).hasSize(2);
  }

  @Test
  void saysWhenMoreCannotHelp() {
    Sizing sizing = overlap(length -> 0.8 * Math.tanh(length / 10));
    assertThat(sizing.kind()).isEqualTo(Sizing.Kind.NONE_HOLDS);
    assertThat(sizing.answer(UnitSystem.SI).toString())
        .startsWith("No overlap from 5 mm to 200 mm holds. The highest reserve factor is 0.80");
    assertThat(text(sizing.notes())).startsWith("More overlap cannot help");
  }

  @Test
  void doesNotSayThatMoreCannotHelpWhereItHasNoVerdict() {
    assertThat(text(overlap(length -> length < 30 ? length / 40 : Double.NaN).notes()))
        .contains("have no verdict")
        .doesNotContain("cannot help");
  }

  @Test
  void aDiscHasNoWidthToSize() {
    Trial disc =
        Fakes.trial(
            Specimens.pulled(Joint.of("stud", JointType.BUTT).with(Property.DIAMETER, 20), 1000));
    assertThat(disc.has(Input.of(WIDTH))).isFalse();
    assertThat(disc.has(Input.of(Property.DIAMETER))).isTrue();
  }

  @Test
  void saysWhenAWiderRangeMayHelp() {
    assertThat(text(overlap(length -> length / 300).notes())).contains("still rising at 200 mm");
  }

  @Test
  void saysWhenAllHoldOrNoneHasAVerdict() {
    assertThat(overlap(length -> length / 2).answer(UnitSystem.SI).toString())
        .contains("Every overlap", "2.50, at 5 mm");
    assertThat(overlap(length -> Double.NaN).kind()).isEqualTo(Sizing.Kind.NO_VERDICT);
  }

  @Test
  void doesNotPassOffAJumpOrAMethodsEdgeAsAReserveFactorOfOne() {
    assertThat(text(overlap(length -> length < 30 ? 0.5 : 2).notes())).contains("jumps");
    Sizing edge = overlap(length -> length < 30 ? Double.NaN : 2);
    assertThat(edge.value()).isEqualTo(30);
    assertThat(text(edge.notes())).contains("Past this value there is no verdict");
  }

  @Test
  void findsNoAnswerWhereACheckHasDroppedOut() {
    Sizing sizing =
        overlap(
            lap(1000),
            giving("easy", any -> 2),
            giving("hard", subject -> value(subject, OVERLAP) < 80 ? 0.5 : Double.NaN));
    assertThat(sizing.kind()).isEqualTo(Sizing.Kind.NONE_HOLDS);
    assertThat(text(sizing.notes())).contains("The check by hard drops out");
  }

  @Test
  void asksASlowMethodFewTimes() {
    AtomicInteger calls = new AtomicInteger();
    Sizing sizing =
        overlap(
            lap(1000),
            method(
                "slow",
                true,
                (subject, context) -> {
                  calls.incrementAndGet();
                  return checked(subject, Math.tanh(value(subject, OVERLAP) / 40) * 2);
                }));
    assertThat(sizing.value()).isCloseTo(20 * Math.log(3), within(1e-3));
    assertThat(calls).hasValueLessThan(17);
  }

  @Test
  void aCountStaysWhole() {
    Case stepped = Specimens.pulled(Specimens.plain(JointType.STEPPED_LAP, 40, 25), 1000);
    assertThat(
            Sizing.find(
                    new Runner(
                        engine(giving("one", subject -> value(subject, STEPS) / 6.5)),
                        RunOptions.ALL,
                        Progress.NONE),
                    design(stepped),
                    Input.of(STEPS),
                    2,
                    40)
                .value())
        .isEqualTo(7);
  }

  @Test
  void refusesAnInputThatTheJointLacksAndStopsWhenCancelled() {
    Engine engine = engine(giving("one", any -> 1));
    assertThatThrownBy(
            () ->
                Sizing.find(
                    new Runner(engine, RunOptions.ALL, Progress.NONE),
                    lap(1000),
                    Input.of(Property.DIAMETER),
                    5,
                    50))
        .hasMessageContaining("has no diameter");
    assertThatThrownBy(
            () ->
                Sizing.find(
                    new Runner(engine, RunOptions.ALL, new Progress(() -> true, share -> {})),
                    lap(1000),
                    Input.of(OVERLAP),
                    5,
                    50))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void ranksAdhesivesThatHoldInFullFirstAndOffersOnlyThoseAsRemedies() {
    Case weak = pulled().with(LAP_SHEAR_STRENGTH, 5).with(Property.TENSILE_STRENGTH, 50);
    Engine engine =
        engine(
            giving(
                "shear",
                subject ->
                    subject.value(LAP_SHEAR_STRENGTH).orElse(Double.NaN)
                        * value(subject, WIDTH)
                        / 250),
            giving(
                "peel",
                subject -> subject.value(Property.TENSILE_STRENGTH).orElse(Double.NaN) / 10));
    Adhesive untested = Adhesive.named("no data");
    Adhesive partly =
        Adhesive.named("half tested")
            .with(Measurement.of(LAP_SHEAR_STRENGTH, 40, 23, Moisture.DRY));
    Adhesive fully =
        Adhesive.named("tested")
            .with(Measurement.of(LAP_SHEAR_STRENGTH, 30, 23, Moisture.DRY))
            .with(Measurement.of(Property.TENSILE_STRENGTH, 15, 23, Moisture.DRY));
    List<Adhesive> candidates = List.of(untested, weak.joint().adhesive(), partly, fully);
    assertThat(
            RankedAdhesive.rank(
                new Runner(engine, RunOptions.ALL, Progress.NONE), design(weak), candidates))
        .extracting(RankedAdhesive::adhesive)
        .containsExactly(fully, partly, weak.joint().adhesive(), untested);
    assertThat(
            text(
                Remedies.find(
                        new Runner(engine, RunOptions.ALL, Progress.NONE),
                        design(weak),
                        Input.of(OVERLAP),
                        candidates)
                    .sentences(UnitSystem.SI)))
        .isEqualTo(
            "As it stands, it would hold with its width at least 50 mm. As it stands, it would hold with the adhesive tested (reserve factor 1.50).");
  }
}
