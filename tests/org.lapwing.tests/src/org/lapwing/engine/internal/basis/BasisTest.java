package org.lapwing.engine.internal.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lapwing.engine.internal.Fakes.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Against the Composite Materials Handbook (CMH-17-1G) and its program STAT17, both second-hand
 * from the validation notes of the R package cmstatr.
 */
class BasisTest {
  private static final Basis STAT17 =
      ofOneBatch(
          137.4438, 139.5395, 150.89, 141.4474, 141.8203, 151.8821, 143.9245, 132.9732, 136.6419,
          138.1723, 148.7668, 143.283, 143.5429, 141.7023, 137.4732, 152.338, 144.1589, 128.5218);

  /** The tolerances are those with which cmstatr itself meets these values. */
  @ParameterizedTest
  @CsvSource({"0, 129.287, 120.336, 0.05", "1, 125.441, 109.150, 0.5", "2, 129.664, 121.710, 0.05"})
  void givesTheValuesOfStat17(int fit, double bBasis, double aBasis, double percent) {
    assertThat(STAT17.fits().get(fit).bBasis()).isCloseTo(bBasis, withinPercentage(percent));
    assertThat(STAT17.fits().get(fit).aBasis()).isCloseTo(aBasis, withinPercentage(percent));
    assertThat(STAT17.preferred()).contains(STAT17.fits().getFirst());
  }

  @ParameterizedTest
  @CsvSource({
    "3, 6.157, 10.553",
    "5, 3.408, 5.741",
    "10, 2.355, 3.981",
    "30, 1.778, 3.064",
    "70, 1.582, 2.765"
  })
  void givesTheHandbooksNormalFactors(int count, double b, double a) {
    assertThat(NormalBasis.factor(count, Basis.B_SHARE)).isCloseTo(b, within(0.002));
    assertThat(NormalBasis.factor(count, Basis.A_SHARE)).isCloseTo(a, within(0.002));
  }

  /** The hot wet results of section 8.3.11.1.1, with the significance levels of 8.3.11.2.1. */
  @Test
  void rejectsEveryDistributionForTheHandbooksSkewedSample() {
    Basis basis =
        ofOneBatch(
            106.357525,
            105.898733,
            88.4640082,
            103.901744,
            80.2058219,
            109.199597,
            61.0139431,
            99.3207107,
            115.861770,
            82.6133082,
            85.3690411,
            115.801622,
            44.3217741,
            117.328077,
            88.6782903,
            107.676986,
            108.960241,
            116.122640,
            80.2334815,
            106.145570,
            104.667866,
            104.234953);
    assertThat(
            basis.fits().stream()
                .limit(3)
                .mapToDouble(fit -> fit.significance().orElseThrow())
                .toArray())
        .containsExactly(new double[] {0.006051, 0.0219, 0.000307}, within(1e-4));
    Basis.Fit fit = basis.preferred().orElseThrow();
    assertThat(fit.model()).isEqualTo(Basis.Model.NON_PARAMETRIC);
    assertThat(fit.bBasis()).isCloseTo(37.9, within(0.05));
    assertThat(fit.aBasis()).isCloseTo(13.0, within(0.05));
    assertThat(text(basis.notes())).contains("None of the distributions fits");
  }

  /** The results "ETW2" of section 8.3.11.1.1, and their analysis in 8.3.11.2.2. */
  @Test
  void givesTheHandbooksValuesForBatchesThatDiffer() {
    List<double[]> results =
        List.of(
            new double[] {
              99.0239966, 103.341238, 100.302130, 98.4634133, 92.2647280, 103.487693, 113.734763
            },
            new double[] {
              108.172659, 108.426732, 116.260375, 121.049610, 111.223082, 104.574843, 103.222552
            },
            new double[] {99.3918538, 87.3421658, 102.730741, 96.3694916, 99.5946088, 97.0712407});
    assertThat(new Batches(results).statistic()).isCloseTo(3.024, within(0.001));
    assertThat(new Batches(results).levene()).isCloseTo(0.123, within(0.001));
    Basis.Fit fit = Basis.of(results).preferred().orElseThrow();
    assertThat(fit.model()).isEqualTo(Basis.Model.ANOVA);
    assertThat(fit.bBasis()).isCloseTo(63.2, within(0.05));
    assertThat(fit.aBasis()).isCloseTo(34.6, within(0.05));
  }

  /** The smoothness of paper in four laboratories, which has ties: Scholz and Stephens (1987). */
  @Test
  void givesThePublishedKSampleTest() {
    Batches laboratories =
        new Batches(
            List.of(
                new double[] {38.7, 41.5, 43.8, 44.5, 45.5, 46.0, 47.7, 58.0},
                new double[] {39.2, 39.3, 39.7, 41.4, 41.8, 42.9, 43.3, 45.8},
                new double[] {34.0, 35.0, 39.0, 40.0, 43.0, 43.0, 44.0, 45.0},
                new double[] {34.0, 34.8, 34.8, 35.4, 37.2, 37.8, 41.2, 42.8}));
    assertThat(3 * laboratories.statistic()).isCloseTo(8.3926, within(1e-4));
    assertThat(3 * laboratories.spread()).isCloseTo(1.2038, within(1e-4));
  }

  /** The lowest of n lies below a share p with the probability 1 − pⁿ, which is to be 95 %. */
  @ParameterizedTest
  @CsvSource({
    "28, 0.9, 0",
    "29, 0.9, 1",
    "45, 0.9, 1",
    "46, 0.9, 2",
    "298, 0.99, 0",
    "299, 0.99, 1"
  })
  void takesOneOfTheLowestResultsWhereThereAreEnough(int count, double share, int rank) {
    assertThat(NonParametricBasis.rank(count, share)).isEqualTo(rank);
  }

  /** Table 8.5.14. */
  @ParameterizedTest
  @CsvSource({"2, 2, 35.177", "5, 4, 4.101", "10, 6, 2.137", "18, 9, 1.354", "26, 11, 1.060"})
  void givesTheHandbooksNonParametricFactors(int count, int rank, double exponent) {
    assertThat(NonParametricBasis.bestUpperRank(count, Basis.B_SHARE)).isEqualTo(rank);
    assertThat(NonParametricBasis.exponent(count, rank, Basis.B_SHARE))
        .isCloseTo(exponent, within(0.001));
  }

  /** The factor for two results is the handbook's. */
  @Test
  void givesNoNegativeStrength() {
    assertThat(NormalBasis.factor(2, Basis.B_SHARE)).isCloseTo(20.581, within(0.02));
    Basis scattered = ofOneBatch(5, 20, 30);
    assertThat(scattered.fits().getFirst().bBasis()).isNaN();
    assertThat(scattered.preferred()).isEmpty();
    Basis twoBatches =
        Basis.of(
            List.of(new double[] {20, 21, 22, 21.5, 20.5}, new double[] {30, 31, 32, 31.5, 30.5}));
    assertThat(twoBatches.batchesDiffer()).isTrue();
    assertThat(twoBatches.preferred()).isEmpty();
  }

  /** Batches 3 and 2 of the same results. */
  @Test
  void findsTheHandbooksOutlierAndNoOther() {
    assertThat(
            ofOneBatch(
                    107.676986,
                    108.960241,
                    116.122640,
                    80.2334815,
                    106.145570,
                    104.667866,
                    104.234953)
                .outliers())
        .startsWith(80.2334815);
    assertThat(
            ofOneBatch(
                    99.3207107,
                    115.861770,
                    82.6133082,
                    85.3690411,
                    115.801622,
                    44.3217741,
                    117.328077,
                    88.6782903)
                .outliers())
        .isEmpty();
  }

  @Test
  void refusesResultsThatCannotGiveAValue() {
    assertThatThrownBy(() -> ofOneBatch(1, 2)).hasMessageContaining("from 3");
    assertThatThrownBy(() -> ofOneBatch(1, 2, 0)).hasMessageContaining("above zero");
    assertThatThrownBy(() -> ofOneBatch(2, 2, 2)).hasMessageContaining("no scatter");
  }

  private static Basis ofOneBatch(double... results) {
    return Basis.of(List.of(results));
  }
}
