package org.lapwing.engine.internal.study;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.units.Dimension;

/**
 * The scatter of one input. Its mean is the input's value in the case.
 *
 * @param variation the coefficient of variation: the standard deviation over the mean
 */
public record Distribution(Input input, Shape shape, double variation) {
  /** The kinds of distribution. */
  public enum Shape {
    NORMAL,
    LOGNORMAL,
    UNIFORM,
    /** With two parameters. */
    WEIBULL;

    /** The shape with this word, in any letter case. */
    public static Optional<Shape> named(String word) {
      return Arrays.stream(values())
          .filter(shape -> shape.name().equalsIgnoreCase(word.replace("-", "")))
          .findFirst();
    }

    /** The word on a command line and in a project. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Checks that the input can scatter by a share of its value. */
  public Distribution {
    if (!(variation >= 1e-6 && variation <= 2)) {
      throw new InvalidValueException(
          "The coefficient of variation of {} must be above 0 and at most 2, such as 10% or 0.1, not {}.",
          input.column(), variation);
    }
    Dimension dimension = input.dimension();
    if (dimension == Dimension.COUNT || dimension == Dimension.TEMPERATURE) {
      throw new InvalidValueException(
          "The {} cannot scatter by a share of its value. Sweep it instead.", input.column());
    }
  }

  /** Takes a probability between 0 and 1 to the multiple of the mean that has it below. */
  DoubleUnaryOperator quantiles() {
    return switch (shape) {
      case NORMAL -> p -> 1 + variation * standardNormal(p);
      case UNIFORM -> p -> 1 + variation * Math.sqrt(12) * (p - 0.5);
      case LOGNORMAL -> {
        double sigma = Math.sqrt(Math.log1p(variation * variation));
        yield p -> StrictMath.exp(sigma * standardNormal(p) - sigma * sigma / 2);
      }
      case WEIBULL -> {
        // With m = 1/k, 1 + CoV² = Γ(1 + 2m)/Γ(1 + m)².
        double spread = Math.log1p(variation * variation);
        UnivariateFunction gap =
            x -> Gamma.logGamma(1 + 2 * x) - 2 * Gamma.logGamma(1 + x) - spread;
        double m = new BrentSolver(1e-14, 1e-14, 0).solve(200, gap, 0, 3);
        double mean = Gamma.gamma(1 + m);
        yield p -> StrictMath.pow(-StrictMath.log1p(-p), m) / mean;
      }
    };
  }

  private static double standardNormal(double p) {
    return Math.sqrt(2) * Erf.erfInv(2 * p - 1);
  }
}
