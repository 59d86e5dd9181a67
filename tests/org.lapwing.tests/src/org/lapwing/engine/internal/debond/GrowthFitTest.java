package org.lapwing.engine.internal.debond;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lapwing.engine.internal.Fakes.text;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GrowthFitTest {
  private static final double[] RELEASES = {0.1, 0.2, 0.4, 0.8};

  /** On 10⁻¹⁴·G⁴, which reaches 10⁻⁶ at 100 J/m². The errors have no mean and no slope. */
  private static GrowthFit fit(double error) {
    int[] signs = {1, -1, -1, 1};
    return GrowthFit.of(
        RELEASES,
        IntStream.range(0, 4)
            .mapToDouble(i -> 1e-14 * Math.pow(1000 * RELEASES[i], 4) * Math.exp(signs[i] * error))
            .toArray());
  }

  @Test
  void recoversTheLawAndItsScatter() {
    GrowthFit fit = fit(0.1);
    assertThat(fit.law().exponent()).isCloseTo(4, within(1e-9));
    assertThat(fit.law().coefficient()).isCloseTo(1e-14, withinPercentage(1e-6));
    assertThat(fit.threshold()).isCloseTo(0.1, within(1e-9));
    assertThat(fit.scatter()).isCloseTo(Math.exp(0.1 * Math.sqrt(2)), within(1e-9));
    assertThat(fit(0).conservativeThreshold().orElseThrow()).isCloseTo(0.1, within(1e-6));
  }

  /** With two degrees of freedom, t at the probability p is (2p − 1)/√(2p(1 − p)). */
  @Test
  void thePredictionBoundReachesTheThresholdRateAtTheConservativeThreshold() {
    double release = fit(0.1).conservativeThreshold().orElseThrow();
    double offset = Math.log(release / Math.sqrt(0.08)) / Math.log(2);
    double spread =
        0.9 / Math.sqrt(0.095) * 0.1 * Math.sqrt(2) * Math.sqrt(1 + 1 / 4.0 + offset * offset / 5);
    assertThat(release).isLessThan(0.1);
    assertThat(1e-14 * Math.pow(1000 * release, 4) * Math.exp(spread))
        .isCloseTo(1e-6, withinPercentage(1e-4));
  }

  @Test
  void givesNoConservativeThresholdFromPointsThatAreTooScattered() {
    assertThat(fit(2).conservativeThreshold()).isEmpty();
  }

  @Test
  void saysWhenItExtrapolates() {
    GrowthFit fit = GrowthFit.of(new double[] {0.2, 0.4, 0.8}, new double[] {1.6e-5, 2.5e-4, 4e-3});
    assertThat(fit.points()).isEqualTo(3);
    assertThat(text(fit.notes())).contains("extrapolated");
  }

  @Test
  void refusesDataWithNoRisingLaw() {
    assertThatThrownBy(() -> GrowthFit.of(RELEASES, new double[] {4e-6, 3e-6, 2e-6, 1e-6}))
        .hasMessageContaining("rises");
    assertThatThrownBy(() -> GrowthFit.of(new double[] {0.1, 0.2}, new double[] {1e-6, 1e-5}))
        .hasMessageContaining("three or more");
  }
}
