package org.lapwing.engine.internal.basis;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.special.Beta;

/**
 * Basis values that assume no distribution: one of the lowest results where there are enough, and
 * otherwise the extrapolation of Hanson and Koopmans, as extended by Vangel (1994).
 */
final class NonParametricBasis {
  private static final NormalDistribution STANDARD = new NormalDistribution();
  private static final GaussIntegratorFactory GAUSS = new GaussIntegratorFactory();
  private static final int POINTS = 24;
  private static final int PANELS = 16;

  /** Beyond this many standard deviations a normal sample has nothing. */
  private static final double TAIL = 8;

  private NonParametricBasis() {}

  /** The value above which this share of all coupons lies; NaN if ties leave no room for one. */
  static double of(double[] sorted, double share) {
    int n = sorted.length;
    int rank = rank(n, share);
    if (rank > 0) {
      return sorted[rank - 1];
    }
    int upper = share == Basis.B_SHARE ? bestUpperRank(n, share) : n;
    return sorted[upper - 1] == sorted[0]
        ? Double.NaN
        : sorted[upper - 1] * Math.pow(sorted[0] / sorted[upper - 1], exponent(n, upper, share));
  }

  /**
   * The highest rank that lies below the quantile with confidence; 0 if even the lowest does not.
   */
  static int rank(int n, double share) {
    BinomialDistribution below = new BinomialDistribution(n, 1 - share);
    int rank = 0;
    while (below.cumulativeProbability(rank) <= 1 - Basis.CONFIDENCE) {
      rank++;
    }
    return rank;
  }

  /** The power of (lowest ÷ upper result) that gives the confidence for any log-concave tail. */
  static double exponent(int n, int upper, double share) {
    BetaDistribution ofUpper = new BetaDistribution(upper, n - upper + 1.0);
    double tail = 1 - share;
    DoubleUnaryOperator confidence =
        z ->
            ofUpper.cumulativeProbability(tail)
                + integral(
                    t ->
                        (1 - Math.pow(1 - Math.pow(tail / t, 1 / z), upper - 1.0))
                            * ofUpper.density(t),
                    tail,
                    1);
    return new BrentSolver(1e-9)
        .solve(200, z -> confidence.applyAsDouble(z) - Basis.CONFIDENCE, 1, 1000);
  }

  /** The rank whose limit comes nearest, on average, to the quantile of a normal population. */
  static int bestUpperRank(int n, double share) {
    double lowest = expected(1, n);
    double quantile = -STANDARD.inverseCumulativeProbability(share);
    int best = 2;
    double least = Double.POSITIVE_INFINITY;
    for (int rank = 2; rank <= n; rank++) {
      double z = exponent(n, rank, share);
      double miss = Math.abs(z * lowest + (1 - z) * expected(rank, n) - quantile);
      best = miss < least ? rank : best;
      least = Math.min(least, miss);
    }
    return best;
  }

  /** The mean of the result of this rank, counted from the lowest, in a standard normal sample. */
  private static double expected(int rank, int n) {
    double ways = Math.exp(-Beta.logBeta(rank, n - rank + 1.0));
    return integral(
        x -> {
          double below = STANDARD.cumulativeProbability(x);
          return x
              * ways
              * Math.pow(below, rank - 1.0)
              * Math.pow(1 - below, (double) n - rank)
              * STANDARD.density(x);
        },
        -TAIL,
        TAIL);
  }

  private static double integral(DoubleUnaryOperator function, double from, double to) {
    double step = (to - from) / PANELS;
    return IntStream.range(0, PANELS)
        .mapToDouble(
            i ->
                GAUSS
                    .legendre(POINTS, from + i * step, from + (i + 1) * step)
                    .integrate(function::applyAsDouble))
        .sum();
  }
}
