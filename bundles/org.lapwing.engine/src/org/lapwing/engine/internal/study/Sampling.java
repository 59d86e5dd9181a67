package org.lapwing.engine.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.internal.design.PropertyCatalogue;
import org.lapwing.engine.internal.run.Trial;

/**
 * How to draw the samples of a scatter study. The inputs are independent. Each has a stream of its
 * own, so its draws depend on the seed alone: not on the other inputs, nor on the threads.
 */
public record Sampling(List<Distribution> distributions, int samples, long seed) {
  /** For one case. */
  public static final int MOST_SAMPLES = 1_000_000;

  /** Checks the number of samples, and that no input scatters twice. */
  public Sampling {
    // Adherend 1 comes first, since adherend 2 may follow it.
    distributions =
        distributions.stream()
            .sorted(Comparator.comparingInt(one -> PropertyCatalogue.inputs().indexOf(one.input())))
            .toList();
    if (samples < 1 || samples > MOST_SAMPLES) {
      throw new InvalidValueException(
          "A scatter study has from 1 to {} samples, not {}.", MOST_SAMPLES, samples);
    }
    if (distributions.isEmpty()
        || distributions.stream().map(Distribution::input).distinct().count()
            < distributions.size()) {
      throw new InvalidValueException(
          "Give one input or more a distribution, and none of them two.");
    }
  }

  /** Whether any input that scatters has a value other than zero in the case. */
  public boolean appliesTo(Trial base) {
    return !active(base).isEmpty();
  }

  /** Gives the next sample at each call; an empty one where a draw has no meaning. */
  Supplier<Optional<Trial>> drawing(Trial base) {
    List<Distribution> active = active(base);
    double[] means =
        active.stream()
            .mapToDouble(one -> base.subject().value(one.input()).orElseThrow())
            .toArray();
    List<DoubleUnaryOperator> quantiles = active.stream().map(Distribution::quantiles).toList();
    long mixed = new SplittableRandom(seed).nextLong();
    List<SplittableRandom> streams =
        active.stream()
            .map(one -> new SplittableRandom(mixed ^ one.input().id().hashCode()).split())
            .toList();
    return () -> {
      Optional<Trial> trial = Optional.of(base);
      for (int i = 0; i < means.length; i++) {
        double open = ((streams.get(i).nextLong() >>> 12) + 0.5) * 0x1p-52;
        double value = means[i] * quantiles.get(i).applyAsDouble(open);
        Input input = active.get(i).input();
        trial =
            trial
                .filter(any -> input.key().valid().contains(value))
                .map(one -> one.with(input, value));
      }
      return trial;
    };
  }

  /** The distributions of those inputs that have a value other than zero in the case. */
  List<Distribution> active(Trial base) {
    return distributions.stream()
        .filter(one -> base.has(one.input()) && base.subject().value(one.input()).orElse(0) != 0)
        .toList();
  }
}
