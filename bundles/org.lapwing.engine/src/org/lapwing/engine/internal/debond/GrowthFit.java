package org.lapwing.engine.internal.debond;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.regression.SimpleRegression;
import org.lapwing.core.criteria.GrowthLaw;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Range;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.Unit;
import org.lapwing.core.units.UnitSystem;

/**
 * da/dN = C·Gⁿ, fitted by least squares of log da/dN on log G.
 *
 * @param exponentError the standard error of n
 * @param scatter the factor on the rate that is one standard deviation of the points about the line
 * @param determination r², on log axes
 * @param threshold in N/mm: G where the line reaches 10⁻⁶ mm/cycle
 * @param conservativeThreshold in N/mm: G where the one-sided 95 % prediction bound of the rate
 *     does. Empty if the points are too few or too scattered to give one
 */
public record GrowthFit(
    GrowthLaw law,
    int points,
    double exponentError,
    double scatter,
    double determination,
    double threshold,
    OptionalDouble conservativeThreshold,
    List<Message> notes) {
  private static final double CONFIDENCE = 0.95;

  /**
   * Fits measured points, all of which are above zero.
   *
   * @param releases G in N/mm
   * @param rates da/dN in mm/cycle
   */
  public static GrowthFit of(double[] releases, double[] rates) {
    Unit joules = Dimension.ENERGY_RELEASE.unit(UnitSystem.SI);
    double[] xs = Arrays.stream(releases).map(g -> Math.log(joules.fromInternal(g))).toArray();
    if (Arrays.stream(xs).distinct().count() < 2 || xs.length < 3) {
      throw new InvalidValueException(
          "A fit with its scatter needs three or more points that grow, at two or more values of G.");
    }
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < xs.length; i++) {
      line.addData(xs[i], Math.log(rates[i]));
    }
    double n = line.getSlope();
    double coefficient = Math.exp(line.getIntercept());
    double mean = Arrays.stream(xs).average().orElseThrow();
    double offset = (Math.log(GrowthLaw.THRESHOLD_RATE) - line.predict(mean)) / n;
    double threshold = joules.toInternal(Math.exp(mean + offset));
    if (!(n > 0) || !Range.POSITIVE.contains(threshold) || !Range.POSITIVE.contains(coefficient)) {
      throw new InvalidValueException(
          "The rate does not follow a power of G that rises: the best fit has n = {}.", n);
    }
    double deviation = Math.sqrt(line.getMeanSquareError());
    // The bound lies t·s·√(1 + 1/N + u²/Sxx) above the line, at u from the mean of log G.
    double reach =
        new TDistribution(xs.length - 2).inverseCumulativeProbability(CONFIDENCE) * deviation / n;
    double g = reach * reach / line.getXSumSquares();
    double bound =
        (offset - Math.sqrt(g * offset * offset + (1 - g) * reach * reach * (1 + 1.0 / xs.length)))
            / (1 - g);
    OptionalDouble conservative =
        DoubleStream.of(joules.toInternal(Math.exp(mean + bound)))
            .filter(value -> g < 1 && value > 0)
            .findFirst();
    return new GrowthFit(
        new GrowthLaw(coefficient, n, false),
        xs.length,
        line.getSlopeStdErr(),
        Math.exp(deviation),
        line.getRSquare(),
        threshold,
        conservative,
        notes(releases, rates, threshold, conservative));
  }

  private static List<Message> notes(
      double[] releases, double[] rates, double threshold, OptionalDouble conservative) {
    List<Message> notes = new ArrayList<>();

    double slowest = Arrays.stream(rates).min().orElseThrow();
    if (slowest > 2 * GrowthLaw.THRESHOLD_RATE) {
      notes.add(
          Message.of(
              "The threshold is extrapolated: the slowest measured rate is {}.",
              Dimension.GROWTH_RATE.of(slowest)));
    }
    if (conservative.isEmpty()) {
      notes.add(
          Message.of("The points are too few or too scattered for a conservative threshold."));
    }
    double toDesignWith = conservative.orElse(threshold);
    double least =
        IntStream.range(0, rates.length)
            .filter(i -> rates[i] > 1.001 * GrowthLaw.THRESHOLD_RATE)
            .mapToDouble(i -> releases[i])
            .min()
            .orElse(toDesignWith);
    if (least < toDesignWith) {
      notes.add(
          Message.of(
              "A debond grew at {}, which is below the threshold to design with.",
              Dimension.ENERGY_RELEASE.of(least)));
    }
    return List.copyOf(notes);
  }
}
