package org.lapwing.engine.internal.debond;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lapwing.core.input.Property.DEBOND;
import static org.lapwing.core.input.Property.G_THRESHOLD;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.PARIS_C;
import static org.lapwing.core.input.Property.PARIS_N;
import static org.lapwing.core.input.Property.STRESS_RATIO;
import static org.lapwing.core.input.Property.TEMPERATURE;
import static org.lapwing.engine.internal.Fakes.engine;
import static org.lapwing.engine.internal.Fakes.method;
import static org.lapwing.engine.internal.Fakes.pulled;
import static org.lapwing.engine.internal.Fakes.text;
import static org.lapwing.engine.internal.Fakes.trial;
import static org.lapwing.engine.internal.Fakes.value;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.Quantity;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.specimens.Specimens;

/** Against integrals of da/dN = C·Gⁿ that have closed forms. */
class GrowthTest {
  /** With a threshold of 100 J/m² and n = 4, C is 10⁻¹⁴. */
  private static final Case CYCLED =
      Specimens.cyclic(pulled()).with(G_THRESHOLD, 0.1).with(PARIS_N, 4);

  /** G in J/m² at 1000 N as a function of the length; it goes with the square of the load. */
  private static InstalledMethod releasing(String id, boolean slow, DoubleUnaryOperator release) {
    return method(
        id,
        slow,
        (subject, context) ->
            Outcome.builder(subject)
                .value(
                    Quantity.G_TOTAL,
                    release.applyAsDouble(value(subject, DEBOND))
                        / 1000
                        * Math.pow(subject.load().shear() / 1000, 2))
                .build());
  }

  private static Growth grow(Case subject, boolean slow, DoubleUnaryOperator release) {
    return Growth.to(
        new Runner(engine(releasing("one", slow, release)), RunOptions.ALL, Progress.NONE),
        trial(subject),
        25);
  }

  @Test
  void aSteadyReleaseGivesLengthOverRateAndTenPerCentOfLoadMovesItByTheEighthPower() {
    Growth growth = grow(CYCLED, false, length -> 200);
    double cycles = 24 / (1e-14 * Math.pow(200, 4));
    assertThat(growth.applied().cycles().orElseThrow()).isCloseTo(cycles, withinPercentage(1e-6));
    assertThat(growth.heavier().cycles().orElseThrow())
        .isCloseTo(cycles / Math.pow(1.1, 8), withinPercentage(1e-6));
    assertThat(growth.lighter().cycles().orElseThrow())
        .isCloseTo(cycles / Math.pow(0.9, 8), withinPercentage(1e-6));
    assertThat(growth.law().describe().toString()).contains("derived");
  }

  /** ∫ da/(C·(150 + 10a)⁴) = (160⁻³ − 400⁻³)/(30·C). */
  @ParameterizedTest
  @CsvSource({"false, 0.05", "true, 0.5"})
  void aRisingReleaseWithAMeasuredCoefficient(boolean slow, double percent) {
    Growth growth = grow(CYCLED.with(PARIS_C, 3e-14), slow, length -> 150 + 10 * length);
    assertThat(growth.applied().cycles().orElseThrow())
        .isCloseTo(
            (Math.pow(160, -3) - Math.pow(400, -3)) / (30 * 3e-14), withinPercentage(percent));
    assertThat(growth.law().derived()).isFalse();
  }

  @Test
  void aFallingReleaseStopsAtTheThreshold() {
    Growth.Life life = grow(CYCLED, false, length -> 300 / Math.sqrt(length)).applied();
    assertThat(life.cycles()).isEmpty();
    assertThat(life.reached()).isCloseTo(9, within(1e-9));
  }

  @Test
  void nothingGrowsBelowTheThresholdButTenPerCentMoreMay() {
    Growth growth = grow(CYCLED, false, length -> 90);
    assertThat(growth.applied().rate()).isZero();
    assertThat(growth.heavier().cycles()).isPresent();
  }

  @Test
  void warnsWhereTheDebondWouldRunAtOnce() {
    assertThat(
            text(grow(CYCLED.with(Property.G_IC, 0.3), false, length -> 150 + 10 * length).notes()))
        .contains("past G Ic");
  }

  @Test
  void refusesWhatCannotGrow() {
    assertThatThrownBy(() -> grow(pulled(), false, length -> 200)).hasMessageContaining("static");
    assertThatThrownBy(() -> grow(Specimens.cyclic(pulled()), false, length -> 200))
        .hasMessageContaining("Paris n");
    assertThatThrownBy(() -> grow(CYCLED.with(OVERLAP, 20), false, length -> 200))
        .hasMessageContaining("between the flaw");
  }

  @Test
  void aCouponsThresholdIsItsReleaseByTheFinerMethodWithTheConditionsOfItsTest() {
    Case coupon = CYCLED.with(TEMPERATURE, 50).with(STRESS_RATIO, 0.1).scaled(2);
    Measurement point =
        CouponThreshold.find(
                new Runner(
                    engine(
                        releasing("beam", false, length -> 25),
                        releasing("elements", true, length -> 20)),
                    RunOptions.ALL,
                    Progress.NONE),
                trial(coupon))
            .measurement();
    assertThat(point.value()).isCloseTo(0.080, within(1e-12));
    assertThat(point.temperature()).isEqualTo(50);
    assertThat(point.stressRatio()).hasValue(0.1);
    assertThat(point.source()).contains("elements", "2000 N");
  }

  @Test
  void aTaperedCouponSaysHowItsThresholdMovesWithTheFlawAndASquareOneDoesNot() {
    Engine engine = engine(releasing("elements", true, length -> 20 + 40 * length));
    Case square = CYCLED.with(Property.BONDLINE, 0.1);
    Case tapered = square.with(Property.TAPER_ANGLE, 5);
    assertThat(
            CouponThreshold.find(new Runner(engine, RunOptions.ALL, Progress.NONE), trial(square))
                .cautions())
        .isEmpty();
    assertThat(
            CouponThreshold.find(new Runner(engine, RunOptions.ALL, Progress.NONE), trial(tapered))
                .cautions())
        .singleElement()
        .asString()
        .contains("24 J/m² at 0.1 mm", "40 J/m² at 0.5 mm", "100 J/m² at 2 mm", "40 to 167 %");
  }
}
