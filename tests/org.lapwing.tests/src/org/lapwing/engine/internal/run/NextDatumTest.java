package org.lapwing.engine.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lapwing.core.input.Property.ADHESIVE_E;
import static org.lapwing.core.input.Property.ADHESIVE_NU;
import static org.lapwing.core.input.Property.BONDLINE;
import static org.lapwing.core.input.Property.LAP_SHEAR_STRENGTH;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.SHEAR_LOAD;
import static org.lapwing.core.input.Property.TEMPERATURE;
import static org.lapwing.core.input.Property.THICKNESS;
import static org.lapwing.core.input.Property.WIDTH;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.method.Evidence.Fidelity;
import org.lapwing.core.method.LimitState;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.run.NextDatum.Gain;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.snapshot.Snapshots;

/** Each offer is followed, to see that it buys what it promises. */
class NextDatumTest {
  private static final Engine ENGINE = new Engine(Methods.installed());

  @ParameterizedTest
  @EnumSource(JointType.class)
  void whatIsAskedOfAnEmptyJointGivesAFirstAnswer(JointType type) {
    Case subject = empty(type);
    NextDatum asked = next(subject);
    assertThat(asked.gain()).isEqualTo(Gain.FIRST_ANSWER);
    assertThat(asked.data()).extracting(Datum::name).doesNotHaveDuplicates().hasSizeBetween(3, 8);
    Case given = give(subject, asked);
    assertThat(run(given).checks()).as("%s", asked).anyMatch(one -> one.check().mode().ofBond());
    assertThat(NextDatum.of(run(given)).map(NextDatum::gain))
        .isNotEqualTo(Optional.of(Gain.FIRST_ANSWER));
  }

  @Test
  void aLapAsksForFourValuesAndEachOnlyUntilItIsGiven() {
    Case subject = empty(JointType.SINGLE_LAP);
    assertThat(names(subject))
        .containsExactly("the overlap", "the width", "the shear load", "the adhesive");
    assertThat(names(subject.with(LAP_SHEAR_STRENGTH, 20)))
        .containsExactly("the overlap", "the width", "the shear load");
    assertThat(names(subject.with(SHEAR_LOAD, 1000).with(WIDTH, 25)))
        .containsExactly("the overlap", "the adhesive");
  }

  @Test
  void anAdhesiveWithNoLapShearStrengthIsAskedForTheDrawingAndNotForATest() {
    Case subject = using(sized(), "Araldite 2015");
    assertThat(names(subject))
        .containsExactlyInAnyOrder(
            "the bondline", "the adherends' thickness", "the adherends' material");
    assertThat(run(give(subject, next(subject))).verdict().decided()).isPresent();
  }

  @Test
  void aDataSheetsStrengthLeadsToThePartsThenTheModuliThenAToughness() {
    Case subject = sized().with(LAP_SHEAR_STRENGTH, 20);
    assertThat(next(subject).gain()).isEqualTo(Gain.FURTHER_CHECK);
    assertThat(NextDatum.toCheck(run(subject), mode(subject, LimitState.ADHEREND_STRENGTH)))
        .extracting(Datum::name)
        .containsExactly("the adherends' material", "the adherends' thickness");
    subject = give(subject, next(subject));
    assertThat(mode(subject, LimitState.ADHEREND_STRENGTH).isChecked()).isTrue();
    assertThat(mode(subject, LimitState.BOND_STRENGTH).fidelity()).contains(Fidelity.MEAN_STRESS);

    assertThat(next(subject).gain()).isEqualTo(Gain.FIDELITY);
    assertThat(names(subject)).containsExactly("the bondline", "the adhesive's moduli");
    subject = subject.with(BONDLINE, 0.2).with(ADHESIVE_E, 2000).with(ADHESIVE_NU, 0.35);
    assertThat(mode(subject, LimitState.BOND_STRENGTH).fidelity()).contains(Fidelity.FULL);

    NextDatum last = next(subject.with(OVERLAP, 40));
    assertThat(last.gain()).isEqualTo(Gain.CERTAINTY);
    assertThat(last.benefit().toString()).contains("to narrow that");
    assertThat(last.data()).singleElement().matches(Datum::needsTest);
  }

  @Test
  void aRequiredModeComesBeforeAnythingElse() {
    Case subject = sized().with(LAP_SHEAR_STRENGTH, 20);
    Case lasting = new Case(subject.joint(), subject.load().withSustained(true));
    assertThat(next(lasting).gain()).isEqualTo(Gain.REQUIRED_CHECK);
    assertThat(names(lasting)).containsExactly("the creep strength");
    assertThat(mode(lasting.with(Property.CREEP_STRENGTH, 5), LimitState.CREEP).isChecked())
        .isTrue();
  }

  @Test
  void aStrengthFromAnotherTemperatureIsAskedForInService() {
    Case cold = sized().with(LAP_SHEAR_STRENGTH, 20).with(TEMPERATURE, -40);
    assertThat(run(cold).verdict().state()).isEqualTo(Verdict.State.NO_VERDICT);
    assertThat(next(cold).gain()).isEqualTo(Gain.REQUIRED_CHECK);
    assertThat(names(cold)).containsExactly("the lap shear strength");
    assertThat(next(cold).benefit().toString()).contains("40 °C, dry");
  }

  @Test
  void aStrengthForAFirstAnswerIsAskedForWithItsConditions() {
    assertThat(next(sized().with(LAP_SHEAR_STRENGTH, 20).with(TEMPERATURE, 100)).sentence())
        .hasToString(
            "For a first answer, give the lap shear strength. The test is to be at 100 °C, dry.");
  }

  /** One has a tensile strength alone, and the other a threshold alone. */
  @ParameterizedTest
  @ValueSource(strings = {"Hysol EA 9321", "FM-300"})
  void moduliWithNoShearStrengthPromiseNoAnswer(String adhesive) {
    assertThat(names(using(sized(), adhesive))).containsExactly("the lap shear strength");
  }

  @Test
  void aCheckThatIsDoubtedForADimensionAsksForIt() {
    Case cyclic =
        new Case(sized().joint(), sized().load().withCyclic(true)).with(LAP_SHEAR_STRENGTH, 90);
    Case parts =
        both(give(cyclic, next(cyclic)), Property.FATIGUE_STRENGTH, 150).with(SHEAR_LOAD, 100);
    assertThat(mode(parts, LimitState.ADHEREND_FATIGUE).isChecked()).isFalse();
    assertThat(next(parts).gain()).isEqualTo(Gain.REQUIRED_CHECK);
    assertThat(names(parts)).containsExactly("the bondline");
    assertThat(mode(parts.with(BONDLINE, 0.2), LimitState.ADHEREND_FATIGUE).isChecked()).isTrue();
  }

  @Test
  void aLoadThatIsLeftOutAsksForItsStrength() {
    Case pulled = sized().with(LAP_SHEAR_STRENGTH, 20).with(Property.TENSILE_LOAD, 10);
    assertThat(names(pulled)).containsExactly("the tensile strength");
  }

  @Test
  void aJointThatHasAllItsDataIsAskedForNothing() {
    Case lap = using(sized(), "Araldite 2015");
    assertThat(NextDatum.of(run(give(lap, next(lap))))).isEmpty();
    Case butt = empty(JointType.BUTT);
    assertThat(NextDatum.of(run(give(butt, next(butt))))).isEmpty();
  }

  private static Case empty(JointType type) {
    return new Case(Joint.of("Joint", type), LoadCase.named("Case"));
  }

  private static Case sized() {
    return empty(JointType.SINGLE_LAP).with(OVERLAP, 20).with(WIDTH, 25).with(SHEAR_LOAD, 500);
  }

  /** Gives each datum, and nothing else. */
  private static Case give(Case subject, NextDatum asked) {
    Case given = subject;
    for (Datum datum : asked.data()) {
      Property property = datum.input().property();
      given =
          switch (property.group()) {
            case MATERIAL ->
                both(
                    both(both(given, Property.E, 70_000), Property.NU, 0.33),
                    Property.YIELD_STRENGTH,
                    324);
            case ADHEREND -> both(given, property, property == THICKNESS ? 2 : 30);
            case ADHESIVE, MEASURED ->
                given.joint().type().layout() == JointType.Layout.BYPASS
                    ? using(given, "Araldite 2015")
                    : given.with(property, 10);
            default -> given.with(property, property == BONDLINE ? 0.2 : 25);
          };
    }
    return given;
  }

  private static Case both(Case subject, Property property, double value) {
    return subject.with(new Input(property, 1), value).with(new Input(property, 2), value);
  }

  private static Case using(Case subject, String name) {
    Adhesive adhesive =
        Library.builtIn().adhesive(name).flatMap(new Snapshots()::adhesive).orElseThrow();
    return subject.with(subject.joint().with(adhesive));
  }

  private static ModeResult mode(Case subject, LimitState state) {
    return run(subject).verdict().grounds().modes().stream()
        .filter(mode -> mode.mode() == state)
        .findFirst()
        .orElseThrow();
  }

  private static List<String> names(Case subject) {
    return next(subject).data().stream().map(Datum::name).toList();
  }

  private static NextDatum next(Case subject) {
    CaseResult result = run(subject);
    return NextDatum.of(result).orElseThrow(() -> new AssertionError(result.verdict()));
  }

  private static CaseResult run(Case subject) {
    JointDesign design =
        new JointDesign("id", subject.joint(), List.of(subject.load()), List.of(), Map.of(), true);
    return ENGINE.run(design, subject.load(), RunOptions.ALL, Progress.NONE);
  }
}
