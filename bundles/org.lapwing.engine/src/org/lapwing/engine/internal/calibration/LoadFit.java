package org.lapwing.engine.internal.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.lapwing.core.input.Range;

/**
 * Least squares on the logarithms of predicted ÷ tested, by Levenberg and Marquardt's method.
 * Values are natural logarithms, and stay within their properties' plausible ranges.
 */
final class LoadFit {
  /**
   * Holds a value back until the others are near, so that it does not leap to where nothing moves.
   */
  private static final double FIRM_PULL = 0.1;

  /** Keeps a value that the tests leave open in place. It shifts any other by less than 0.1 %. */
  private static final double FAINT_PULL = 0.002;

  private static final double HELD = 30;

  /** The residual of a case that has no load at some values: the search turns back from them. */
  private static final double LOST = 5;

  private static final int MOST_TRIES = 40;

  private final Predictor predictor;
  private final List<Observation> observations;
  private final List<TestedCase> cases;

  LoadFit(Predictor predictor, List<Observation> observations) {
    this.predictor = predictor;
    this.observations = observations;
    cases = observations.stream().map(Observation::tested).toList();
  }

  /** The best values, from a start that may be far off. */
  double[] from(double[] start) {
    return near(new Search(start, FIRM_PULL).run(0.05));
  }

  /** The best values, from a start that is close. */
  double[] near(double[] start) {
    return new Search(start, FAINT_PULL).run(0.001);
  }

  /** The best values if one of them has to stay at its start. */
  double[] holding(int value, double[] start) {
    Search search = new Search(start, FAINT_PULL);
    search.pulls[value] = HELD;
    return search.run(0.01);
  }

  /** The lowest values that meet tests which are all lower bounds. */
  double[] lowest() {
    double[] floor = new double[predictor.properties().size()];
    Arrays.setAll(floor, k -> Math.log(predictor.properties().get(k).plausible().low()));
    return near(floor);
  }

  /**
   * The best values if the loads were linear in them. It needs no new run where slopes are known.
   */
  double[] oneStepFrom(double[] start) {
    Search search = new Search(start, FAINT_PULL);
    double[] step =
        new QRDecomposition(search.jacobian(start))
            .getSolver()
            .solve(search.residuals(start))
            .toArray();
    return IntStream.range(0, start.length).mapToDouble(k -> start[k] - step[k]).toArray();
  }

  /** The sum of the squared residuals. */
  double misfit(double[] values) {
    return Math.pow(new Search(values, 0).residuals(values).getNorm(), 2);
  }

  /** The optimiser's tolerance is relative, so its point is 1 plus the way gone from the start. */
  private final class Search implements ValueAndJacobianFunction {
    private final double[] start;
    private final double[] pulls;
    private double[] best;
    private double least = Double.POSITIVE_INFINITY;

    Search(double[] start, double pull) {
      this.start = start;
      pulls = new double[start.length];
      Arrays.fill(pulls, pull);
      best = start;
    }

    double[] run(double tolerance) {
      try {
        new LevenbergMarquardtOptimizer()
            .withParameterRelativeTolerance(tolerance)
            .withCostRelativeTolerance(tolerance)
            .optimize(
                new LeastSquaresBuilder()
                    .model(this)
                    .target(new double[observations.size() + start.length])
                    .start(new ArrayRealVector(start.length, 1.0))
                    .parameterValidator(this::plausible)
                    .checker(
                        (round, before, after) ->
                            before.getPoint().getLInfDistance(after.getPoint()) < 3 * tolerance)
                    .lazyEvaluation(true)
                    .maxEvaluations(MOST_TRIES)
                    .maxIterations(MOST_TRIES)
                    .build());
        return best;
      } catch (MaxCountExceededException | ConvergenceException e) {
        // A kink, where another check takes over, keeps the steps from settling. The best point
        // stands.
        return best;
      }
    }

    @Override
    public RealVector computeValue(double[] point) {
      double[] values = valuesAt(point);
      RealVector residuals = residuals(values);
      if (residuals.getNorm() < least) {
        least = residuals.getNorm();
        best = values;
      }
      return residuals;
    }

    @Override
    public RealMatrix computeJacobian(double[] point) {
      return jacobian(valuesAt(point));
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
      return Pair.create(computeValue(point.toArray()), computeJacobian(point.toArray()));
    }

    RealVector residuals(double[] values) {
      double[] loads = predictor.loads(cases, values);
      RealVector residuals = new ArrayRealVector(loads.length + values.length);
      for (int i = 0; i < loads.length; i++) {
        residuals.setEntry(
            i, Double.isNaN(loads[i]) ? LOST : observations.get(i).residual(loads[i]));
      }
      for (int k = 0; k < values.length; k++) {
        residuals.setEntry(loads.length + k, pulls[k] * (values[k] - start[k]));
      }
      return residuals;
    }

    RealMatrix jacobian(double[] values) {
      double[] loads = predictor.loads(cases, values);
      double[][] slopes = predictor.slopes(cases, values);
      RealMatrix jacobian =
          MatrixUtils.createRealMatrix(loads.length + values.length, values.length);
      for (int k = 0; k < values.length; k++) {
        for (int i = 0; i < loads.length; i++) {
          Observation one = observations.get(i);
          jacobian.setEntry(i, k, one.binds(loads[i]) ? Math.sqrt(one.count()) * slopes[i][k] : 0);
        }
        jacobian.setEntry(loads.length + k, k, pulls[k]);
      }
      return jacobian;
    }

    private double[] valuesAt(double[] point) {
      return IntStream.range(0, point.length).mapToDouble(k -> start[k] + (point[k] - 1)).toArray();
    }

    private RealVector plausible(RealVector point) {
      RealVector within = point.copy();
      for (int k = 0; k < start.length; k++) {
        Range range = predictor.properties().get(k).plausible();
        double low = 1 + Math.log(range.low()) - start[k];
        double high = 1 + Math.log(range.high()) - start[k];
        within.setEntry(k, Math.clamp(point.getEntry(k), low, high));
      }
      return within;
    }
  }
}
