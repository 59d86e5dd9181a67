package org.lapwing.engine.internal.study;

import java.util.stream.IntStream;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.units.Dimension;

/**
 * The values that one input takes in a sweep.
 *
 * @param from in the internal unit; it may lie above the other end
 * @param steps the number of values, both ends included
 * @param logarithmic whether they are spaced by a constant ratio
 */
public record Axis(Input input, double from, double to, int steps, boolean logarithmic) {
  /** Checks the ends and the steps. */
  public Axis {
    InvalidValueException.check(input.key(), from);
    InvalidValueException.check(input.key(), to);
    if (from == to) {
      throw new InvalidValueException("The range of {} needs two different ends.", input.column());
    }
    if (steps < 2 || steps > Sweep.MOST_POINTS) {
      throw new InvalidValueException(
          "A range has from 2 to {} steps, not {}.", Sweep.MOST_POINTS, steps);
    }
    if (logarithmic && Math.signum(from) != Math.signum(to)) {
      throw new InvalidValueException(
          "A logarithmic range of {} cannot reach zero.", input.column());
    }
  }

  /** The values in order. Those of a count are whole, and so may be fewer than the steps. */
  public double[] values() {
    boolean whole = input.dimension() == Dimension.COUNT;
    return IntStream.range(0, steps)
        .mapToDouble(this::value)
        .map(value -> whole ? Math.rint(value) : value)
        .distinct()
        .toArray();
  }

  private double value(int step) {
    if (step == 0 || step == steps - 1) {
      return step == 0 ? from : to;
    }
    return logarithmic
        ? from * Math.pow(to / from, (double) step / (steps - 1))
        : from + (to - from) * step / (steps - 1);
  }
}
