package org.lapwing.engine.internal.basis;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The distribution of the ratio z of an estimated spread to the true one, over which a tolerance
 * bound's confidence is averaged. It is sampled evenly in log z, where the trapezoid rule converges
 * fast.
 */
final class SpreadRatio {
  private static final int POINTS = 1000;

  private final double[] ratios = new double[POINTS];
  private final double[] weights = new double[POINTS];

  /** For a sample of n, from the logarithm of the density of z, less any constant. */
  SpreadRatio(int n, DoubleUnaryOperator logDensity) {
    double reach = 8 / Math.sqrt(n - 1.0);
    double low = -reach - 20.0 / (n - 1);
    for (int i = 0; i < POINTS; i++) {
      double log = low + (reach - low) * i / (POINTS - 1);
      ratios[i] = Math.exp(log);
      weights[i] = logDensity.applyAsDouble(ratios[i]) + log;
    }
    double peak = Arrays.stream(weights).max().orElseThrow();
    Arrays.setAll(weights, i -> Math.exp(weights[i] - peak));
  }

  /** The ratio z at each point. */
  double[] ratios() {
    return ratios.clone();
  }

  /** The confidence of a bound that lies k spreads low, if the ratio is that of one point. */
  interface Confidence {
    double at(int point, double k);
  }

  /** The factor k that has the confidence of a basis value. */
  double factor(Confidence confidence) {
    double total = Arrays.stream(weights).sum();
    UnivariateFunction mean =
        k ->
            IntStream.range(0, POINTS)
                .filter(i -> weights[i] > 0)
                .mapToDouble(i -> weights[i] * confidence.at(i, k) / total)
                .sum();
    return new BrentSolver(1e-10).solve(500, k -> mean.value(k) - Basis.CONFIDENCE, 0, 1000);
  }
}
