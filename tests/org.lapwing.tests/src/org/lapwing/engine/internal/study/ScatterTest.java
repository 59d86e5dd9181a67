package org.lapwing.engine.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lapwing.core.input.Property.LAP_SHEAR_STRENGTH;
import static org.lapwing.core.input.Property.SHEAR_LOAD;
import static org.lapwing.core.input.Property.WIDTH;
import static org.lapwing.engine.internal.Fakes.giving;
import static org.lapwing.engine.internal.Fakes.pulled;
import static org.lapwing.engine.internal.Fakes.text;
import static org.lapwing.engine.internal.Fakes.trial;
import static org.lapwing.engine.internal.Fakes.value;

import java.util.List;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lapwing.core.input.Input;
import org.lapwing.engine.internal.Fakes;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;

/** The reserve factor is strength over stress, for which the chance of failure has closed forms. */
class ScatterTest {
  private static final InstalledMethod RATIO =
      giving(
          "ratio", subject -> value(subject, LAP_SHEAR_STRENGTH) / (subject.load().shear() / 100));

  /** A strength of 12.5 against a factored stress of 10. */
  private static final Trial BASE = trial(pulled().with(LAP_SHEAR_STRENGTH, 12.5));

  private static Distribution strength(Distribution.Shape shape, double variation) {
    return new Distribution(Input.of(LAP_SHEAR_STRENGTH), shape, variation);
  }

  private static Distribution load(Distribution.Shape shape, double variation) {
    return new Distribution(Input.of(SHEAR_LOAD), shape, variation);
  }

  private static Scatter scatter(
      int threads, int samples, long seed, Distribution... distributions) {
    return Scatter.run(
        new Runner(new Engine(Fakes.methods(RATIO), threads), RunOptions.ALL, Progress.NONE),
        BASE,
        new Sampling(List.of(distributions), samples, seed));
  }

  /** Within three standard errors. */
  private static void assertChance(double exact, Distribution... distributions) {
    int samples = 20_000;
    assertThat(scatter(2, samples, 1, distributions).failure().estimate())
        .isCloseTo(exact, within(3 * Math.sqrt(exact * (1 - exact) / samples)));
  }

  private static double normalTail(double beta) {
    return Erf.erfc(beta / Math.sqrt(2)) / 2;
  }

  @Test
  void normalStrengthAgainstNormalStress() {
    assertChance(
        normalTail((12.5 - 10) / Math.hypot(1.25, 1.5)),
        strength(Distribution.Shape.NORMAL, 0.1),
        load(Distribution.Shape.NORMAL, 0.15));
  }

  @Test
  void lognormalStrengthAgainstLognormalStress() {
    double strength = Math.log(1 + 0.3 * 0.3);
    double stress = Math.log(1 + 0.1 * 0.1);
    assertChance(
        normalTail((Math.log(1.25) - strength / 2 + stress / 2) / Math.sqrt(strength + stress)),
        strength(Distribution.Shape.LOGNORMAL, 0.3),
        load(Distribution.Shape.LOGNORMAL, 0.1));
  }

  /** With a shape of 2, the CoV is √(4/π − 1), and F(x) = 1 − exp(−π/4·(x/mean)²). */
  @Test
  void weibullStrength() {
    assertChance(
        1 - Math.exp(-Math.PI / 4 * 0.8 * 0.8),
        strength(Distribution.Shape.WEIBULL, Math.sqrt(4 / Math.PI - 1)));
  }

  /** From 7.5 to 17.5, of which a quarter lies below 10. */
  @Test
  void uniformStrength() {
    assertChance(0.25, strength(Distribution.Shape.UNIFORM, 10 / Math.sqrt(12) / 12.5));
  }

  @ParameterizedTest
  @EnumSource(Distribution.Shape.class)
  void hasTheMeanAndTheVariationThatWereAskedFor(Distribution.Shape shape) {
    Scatter scatter = scatter(2, 10_000, 2, strength(shape, 0.1));
    assertThat(scatter.mean()).isCloseTo(1.25, within(3 * 0.125 / 100));
    assertThat(scatter.deviation()).isCloseTo(0.125, withinPercentage(3));
    assertThat(scatter.unfactoredFailure().count()).isZero();
  }

  @Test
  void theSeedAloneDecidesTheSamples() {
    Distribution strength = strength(Distribution.Shape.WEIBULL, 0.1);
    Distribution load = load(Distribution.Shape.NORMAL, 0.1);
    double[] factors = scatter(1, 1500, 7, strength, load).reserveFactors();
    assertThat(scatter(5, 1500, 7, load, strength).reserveFactors()).isEqualTo(factors);
    assertThat(scatter(1, 1500, 8, strength, load).reserveFactors()).isNotEqualTo(factors);
  }

  /** At each bound, the binomial tail beyond the count is 2.5 %. */
  @Test
  void theBoundsAreThoseOfClopperAndPearson() {
    assertThat(Chance.of(0, 0, 1000).high()).isCloseTo(1 - Math.pow(0.025, 0.001), within(1e-9));
    Chance one = Chance.of(1, 0, 10);
    assertThat(1 - Math.pow(1 - one.low(), 10)).isCloseTo(0.025, within(1e-9));
    assertThat(Math.pow(1 - one.high(), 10) + 10 * one.high() * Math.pow(1 - one.high(), 9))
        .isCloseTo(0.025, within(1e-9));
  }

  @Test
  void aDrawWithNoMeaningCountsAgainstTheJoint() {
    Scatter scatter =
        scatter(2, 2000, 1, new Distribution(Input.of(WIDTH), Distribution.Shape.NORMAL, 1));
    assertThat(scatter.undecided() / 2000.0).isCloseTo(normalTail(1), within(0.025));
    assertThat(scatter.failure().count()).isZero();
    assertThat(scatter.failure().high()).isGreaterThan(scatter.undecided() / 2000.0);
    assertThat(text(scatter.notes())).contains("have no verdict", "does not depend");
  }
}
