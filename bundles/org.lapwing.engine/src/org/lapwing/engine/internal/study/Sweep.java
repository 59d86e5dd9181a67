package org.lapwing.engine.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.method.Quantity;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;

/**
 * One case over a range of one input, or a grid of two.
 *
 * @param points with the first axis running fastest: point (i, j) is at i + j × (values of axis 0)
 */
public record Sweep(List<Axis> axes, List<CaseResult> points) {
  /** Of both axes together. */
  public static final int MOST_POINTS = 10_000;

  /** Runs every point. */
  public static Sweep run(Runner runner, Trial base, List<Axis> axes) {
    return new Sweep(axes, runner.run(trials(base, axes)));
  }

  /** The trial of each point, in order. */
  public static List<Trial> trials(Trial base, List<Axis> axes) {
    if (axes.isEmpty()
        || axes.size() > 2
        || axes.stream().map(Axis::input).distinct().count() < axes.size()) {
      throw new InvalidValueException("A sweep varies one input, or two different ones.");
    }
    int count = axes.stream().mapToInt(Axis::steps).reduce(1, Math::multiplyExact);
    if (count > MOST_POINTS) {
      throw new InvalidValueException("A sweep has at most {} points, not {}.", MOST_POINTS, count);
    }
    List<Trial> trials = List.of(base);
    for (Axis axis : axes) {
      List<Trial> grid = new ArrayList<>();
      for (double value : axis.values()) {
        trials.forEach(trial -> grid.add(trial.with(axis.input(), value)));
      }
      trials = grid;
    }
    // Adherend 2 has its own axis, so it no longer follows adherend 1.
    return axes.size() == 2 && axes.getFirst().input().adherend() == 2
        ? withOwnValues(trials, axes.getFirst())
        : trials;
  }

  private static List<Trial> withOwnValues(List<Trial> trials, Axis first) {
    double[] values = first.values();
    return IntStream.range(0, trials.size())
        .mapToObj(i -> trials.get(i).with(first.input(), values[i % values.length]))
        .toList();
  }

  /** The value of one axis at each point. */
  public double[] coordinates(int axis) {
    double[] values = axes.get(axis).values();
    int stride = axis == 0 ? 1 : axes.getFirst().values().length;
    return IntStream.range(0, points.size())
        .mapToDouble(i -> values[i / stride % values.length])
        .toArray();
  }

  /** The governing reserve factor at each point; NaN where there is no verdict. */
  public double[] reserveFactors() {
    return points.stream()
        .map(CaseResult::verdict)
        .mapToDouble(verdict -> verdict.decided().orElse(Double.NaN))
        .toArray();
  }

  /** One method's result at each point, in the internal unit; NaN where it gives none. */
  public double[] values(InstalledMethod method, Quantity quantity) {
    return points.stream()
        .map(point -> point.result(method.id()).map(one -> one.outcome().value(quantity)))
        .mapToDouble(value -> value.orElse(OptionalDouble.empty()).orElse(Double.NaN))
        .toArray();
  }

  /** The methods that give the quantity at one point or more. */
  public List<InstalledMethod> methods(Quantity quantity) {
    return points.getFirst().results().stream()
        .map(MethodResult::method)
        .filter(method -> Arrays.stream(values(method, quantity)).anyMatch(Double::isFinite))
        .toList();
  }

  /** Every quantity that any point has. */
  public List<Quantity> quantities() {
    return points.stream()
        .flatMap(point -> point.results().stream())
        .flatMap(result -> result.outcome().values().keySet().stream())
        .distinct()
        .toList();
  }
}
