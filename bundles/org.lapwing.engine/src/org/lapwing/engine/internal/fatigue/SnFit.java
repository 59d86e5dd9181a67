package org.lapwing.engine.internal.fatigue;

import java.util.List;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.regression.SimpleRegression;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.joint.SnCurve;

/**
 * A straight S-N line on log axes, with lognormal scatter in the life. It is the most likely one,
 * where a run-out says only that its life is longer.
 *
 * @param median the stress that half the coupons bear for a million cycles
 * @param design the same on the parallel line to design with
 * @param scatter the factor on the life that is one standard deviation
 * @param highest the highest stress at which a coupon failed
 * @param longest the cycles of the longest test
 */
public record SnFit(
    double median,
    double design,
    double exponent,
    double scatter,
    double highest,
    double longest,
    int failures,
    int runOuts) {
  private static final int FEWEST_FAILURES = 6;
  private static final double CONFIDENCE = 0.95;
  private static final int MOST_ROUNDS = 20_000;
  private static final double SETTLED = 1e-10;

  /** Past this many deviations the normal tail underflows, and its asymptote serves. */
  private static final double FAR = 30;

  /** One coupon, with the peak stress of its cycles. A run-out was stopped before it failed. */
  public record Coupon(double stress, double cycles, boolean runOut) {
    double x() {
      return Math.log(stress);
    }

    double y() {
      return Math.log(cycles);
    }
  }

  private record Line(double intercept, double slope, double deviation) {
    double at(double x) {
      return intercept + slope * x;
    }
  }

  /**
   * Fits the coupons. The line to design with lies below the median by the one-sided 95 %
   * prediction bound of the failures, where that is widest, and never above a failure.
   *
   * @throws InvalidValueException if they are too few, or show no slope
   */
  public static SnFit of(List<Coupon> coupons) {
    List<Coupon> failed = coupons.stream().filter(one -> !one.runOut).toList();
    int n = failed.size();
    if (n < FEWEST_FAILURES || failed.stream().map(Coupon::stress).distinct().count() < 2) {
      throw new InvalidValueException(
          "An S-N curve needs six or more failures, at two or more stresses.");
    }
    SimpleRegression plain = new SimpleRegression();
    failed.forEach(one -> plain.addData(one.x(), one.y()));
    Line line = mostLikely(coupons, plain);
    double deviation = line.deviation * Math.sqrt(n / (n - 2.0));
    double reach = new TDistribution(n - 2).inverseCumulativeProbability(CONFIDENCE) * deviation;
    double exponent = -line.slope;
    if (!(exponent > reach / Math.sqrt(plain.getXSumSquares()))) {
      throw new InvalidValueException(
          "The life does not clearly fall as the stress rises. Test more coupons, at stresses further apart.");
    }
    double centre = failed.stream().mapToDouble(Coupon::x).average().orElseThrow();
    double shift = 0;
    for (Coupon one : failed) {
      double leverage = Math.pow(one.x() - centre, 2) / plain.getXSumSquares();
      shift = Math.max(shift, reach * Math.sqrt(1 + 1.0 / n + leverage));
      shift = Math.max(shift, line.at(one.x()) - one.y());
    }
    double median = Math.exp((line.intercept - Math.log(SnCurve.REFERENCE)) / exponent);
    return new SnFit(
        median,
        median * Math.exp(-shift / exponent),
        exponent,
        Math.exp(deviation),
        failed.stream().mapToDouble(Coupon::stress).max().orElseThrow(),
        coupons.stream().mapToDouble(Coupon::cycles).max().orElseThrow(),
        n,
        coupons.size() - n);
  }

  /** Expectation and maximisation: each run-out stands in with the life that the line expects. */
  private static Line mostLikely(List<Coupon> coupons, SimpleRegression ofFailures) {
    NormalDistribution normal = new NormalDistribution();
    Line line = new Line(ofFailures.getIntercept(), ofFailures.getSlope(), 1);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      SimpleRegression next = new SimpleRegression();
      double unseen = 0;
      for (Coupon one : coupons) {
        double y = one.y();
        if (one.runOut) {
          double z = (y - line.at(one.x())) / line.deviation;
          double hazard =
              z > FAR ? z + 1 / z : normal.density(z) / normal.cumulativeProbability(-z);
          y = line.at(one.x()) + line.deviation * hazard;
          unseen += line.deviation * line.deviation * Math.max(0, 1 + hazard * (z - hazard));
        }
        next.addData(one.x(), y);
      }
      double deviation = Math.sqrt((next.getSumSquaredErrors() + unseen) / coupons.size());
      Line before = line;
      line = new Line(next.getIntercept(), next.getSlope(), Math.max(SETTLED, deviation));
      if (Math.abs(line.slope - before.slope)
              + Math.abs(line.intercept - before.intercept)
              + Math.abs(line.deviation - before.deviation)
          < 1e3 * SETTLED) {
        return line;
      }
    }
    throw new InvalidValueException(
        "The fit does not settle: there are too many run-outs for these failures.");
  }
}
