package org.lapwing.engine.internal.calibration;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * What a set of joints can tell of some values, whatever their results. It follows from the slopes
 * of their loads against the values, both as logarithms.
 */
final class Identifiability {
  /** The error of each joint's load by which the set is judged. */
  private static final double USUAL_ERROR = 0.05;

  /** The standard deviation of a value of which no test tells anything: a factor of 7. */
  private static final double UNKNOWN = 2;

  /** A standard deviation that puts a value within a factor of 2, with 95 % confidence. */
  private static final double DETERMINED = Math.log(2) / 1.96;

  /** A prediction that the tests leave more open than this says nothing about the method. */
  private static final double PREDICTED = 0.25;

  private final RealMatrix information;
  private final RealMatrix covariance;

  private Identifiability(RealMatrix information) {
    this.information = information;
    covariance = MatrixUtils.inverse(information);
  }

  /** That of the observations that broke in the bond, each with the usual error. */
  static Identifiability of(List<Observation> observations, double[][] slopes) {
    return of(observations, slopes, one -> USUAL_ERROR);
  }

  static Identifiability of(
      List<Observation> observations, double[][] slopes, ToDoubleFunction<Observation> error) {
    RealMatrix information =
        MatrixUtils.createRealIdentityMatrix(slopes[0].length)
            .scalarMultiply(1 / (UNKNOWN * UNKNOWN));
    for (int i = 0; i < slopes.length; i++) {
      if (!observations.get(i).lowerBound()) {
        information = information.add(square(slopes[i], error.applyAsDouble(observations.get(i))));
      }
    }
    return new Identifiability(information);
  }

  /** With one more joint. */
  Identifiability with(double[] slopes) {
    return new Identifiability(information.add(square(slopes, USUAL_ERROR)));
  }

  double deviation(int value) {
    return Math.sqrt(covariance.getEntry(value, value));
  }

  boolean determines(int value) {
    return deviation(value) < DETERMINED;
  }

  /** Whether the load of a joint with these slopes follows from the tests. */
  boolean predicts(double[] slopes) {
    RealVector row = MatrixUtils.createRealVector(slopes);
    return Math.sqrt(row.dotProduct(covariance.operate(row))) < PREDICTED;
  }

  /**
   * For a value that would be determined if the others were known, the one that it trades off with.
   */
  Optional<Integer> confusedWith(int value) {
    return IntStream.range(0, covariance.getRowDimension())
        .filter(
            other ->
                other != value && 1 / Math.sqrt(information.getEntry(value, value)) < DETERMINED)
        .boxed()
        .max(
            Comparator.comparingDouble(
                other -> Math.abs(covariance.getEntry(value, other)) / deviation(other)));
  }

  private static RealMatrix square(double[] slopes, double error) {
    RealVector row = MatrixUtils.createRealVector(slopes).mapDivide(error);
    return row.outerProduct(row);
  }
}
