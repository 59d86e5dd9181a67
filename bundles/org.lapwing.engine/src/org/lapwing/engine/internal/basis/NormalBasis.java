package org.lapwing.engine.internal.basis;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.StatUtils;

/** Basis values as the mean less k standard deviations, of the results or of their logarithms. */
final class NormalBasis {
  private static final NormalDistribution STANDARD = new NormalDistribution();

  private NormalBasis() {}

  static Basis.Fit normal(double[] sorted) {
    int n = sorted.length;
    double mean = StatUtils.mean(sorted);
    double deviation = Math.sqrt(StatUtils.variance(sorted));
    double statistic =
        (1 + 4.0 / n - 25.0 / n / n)
            * Basis.andersonDarling(
                Arrays.stream(sorted)
                    .map(x -> STANDARD.cumulativeProbability((x - mean) / deviation))
                    .toArray());
    return new Basis.Fit(
        Basis.Model.NORMAL,
        mean - factor(n, Basis.A_SHARE) * deviation,
        mean - factor(n, Basis.B_SHARE) * deviation,
        n < 4
            ? OptionalDouble.empty()
            : OptionalDouble.of(
                1 / (1 + Math.exp(-0.48 + 0.78 * Math.log(statistic) + 4.58 * statistic))));
  }

  static Basis.Fit lognormal(double[] sorted) {
    Basis.Fit logs = normal(Arrays.stream(sorted).map(Math::log).toArray());
    return new Basis.Fit(
        Basis.Model.LOGNORMAL,
        Math.exp(logs.aBasis()),
        Math.exp(logs.bBasis()),
        logs.significance());
  }

  /** The one-sided tolerance factor: a quantile of the non-central t distribution, over √n. */
  static double factor(int n, double share) {
    double quantile = STANDARD.inverseCumulativeProbability(share);
    SpreadRatio chi = new SpreadRatio(n, z -> (n - 2) * Math.log(z) - (n - 1) * z * z / 2);
    double[] z = chi.ratios();
    return chi.factor(
        (i, k) -> STANDARD.cumulativeProbability(Math.sqrt(n) * (k * z[i] - quantile)));
  }
}
