package org.lapwing.engine.internal.basis;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Gamma;
import org.hipparchus.stat.StatUtils;

/** Basis values of a two-parameter Weibull distribution, by the exact conditional method. */
final class WeibullBasis {
  private WeibullBasis() {}

  /**
   * The logarithms of the results have an extreme-value distribution, with a place and a spread.
   */
  static Basis.Fit fit(double[] sorted) {
    int n = sorted.length;
    double largest = sorted[n - 1];
    double[] logs = Arrays.stream(sorted).map(x -> Math.log(x / largest)).toArray();
    double mean = StatUtils.mean(logs);
    double range = logs[n - 1] - logs[0];
    double spread =
        new BrentSolver(1e-12, 0, 0)
            .solve(500, b -> weightedMean(logs, b) - mean - b, 1e-6 * range, range);
    double place = spread * (logSumExp(logs, 1 / spread) - Math.log(n));
    double[] reduced = Arrays.stream(logs).map(x -> (x - place) / spread).toArray();
    double sum = StatUtils.sum(reduced);
    SpreadRatio mixture =
        new SpreadRatio(n, z -> (n - 2) * Math.log(z) + z * sum - n * logSumExp(reduced, z));
    double[] z = mixture.ratios();
    double[] sums = Arrays.stream(z).map(ratio -> logSumExp(reduced, ratio)).toArray();
    DoubleUnaryOperator bound =
        share -> {
          double quantile = Math.log(-Math.log(share));
          double k =
              mixture.factor(
                  (i, trial) ->
                      Gamma.regularizedGammaP(
                          n, Math.exp(Math.min(20, sums[i] + quantile + trial * z[i]))));
          return largest * Math.exp(place - k * spread);
        };
    double statistic =
        (1 + 0.2 / Math.sqrt(n))
            * Basis.andersonDarling(
                Arrays.stream(reduced).map(x -> -Math.expm1(-Math.exp(x))).toArray());
    return new Basis.Fit(
        Basis.Model.WEIBULL,
        bound.applyAsDouble(Basis.A_SHARE),
        bound.applyAsDouble(Basis.B_SHARE),
        n < 4
            ? OptionalDouble.empty()
            : OptionalDouble.of(
                1 / (1 + Math.exp(-0.10 + 1.24 * Math.log(statistic) + 4.48 * statistic))));
  }

  /** The likelihood is greatest where this mean lies one spread above the plain mean. */
  private static double weightedMean(double[] sorted, double spread) {
    double total = logSumExp(sorted, 1 / spread);
    return Arrays.stream(sorted).map(x -> x * Math.exp(x / spread - total)).sum();
  }

  private static double logSumExp(double[] sorted, double scale) {
    double top = sorted[sorted.length - 1];
    return scale * top
        + Math.log(Arrays.stream(sorted).map(x -> Math.exp(scale * (x - top))).sum());
  }
}
