package org.lapwing.engine.internal.study;

import org.hipparchus.distribution.continuous.BetaDistribution;

/**
 * A probability from samples, with its two-sided 95 % confidence bounds (Clopper and Pearson).
 *
 * @param count of the samples in which the event happened
 */
public record Chance(int count, double estimate, double low, double high) {
  private static final double TAIL = 0.025;
  private static final double ACCURACY = 1e-15;

  /** A sample with no verdict counts as an event for the upper bound alone. */
  static Chance of(int events, int undecided, int samples) {
    int most = events + undecided;
    double low = events == 0 ? 0 : quantile(TAIL, events, samples - events + 1.0);
    double high = most == samples ? 1 : quantile(1 - TAIL, most + 1.0, samples - most);
    return new Chance(events, (double) events / samples, low, high);
  }

  private static double quantile(double share, double alpha, double beta) {
    return new BetaDistribution(alpha, beta, ACCURACY).inverseCumulativeProbability(share);
  }
}
