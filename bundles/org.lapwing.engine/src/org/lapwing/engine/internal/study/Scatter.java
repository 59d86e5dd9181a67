package org.lapwing.engine.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.run.Verdict;

/**
 * The distribution of a case's governing reserve factor when its inputs scatter.
 *
 * @param nominal the case as it stands
 * @param reserveFactors of the samples that have a verdict, from low to high; not to be changed
 * @param failure the chance of a reserve factor below 1, with the safety factor in it
 * @param unfactoredFailure the chance that the applied load itself meets a criterion
 * @param undecided the samples with no verdict
 */
public record Scatter(
    Sampling sampling,
    CaseResult nominal,
    double[] reserveFactors,
    Chance failure,
    Chance unfactoredFailure,
    int undecided,
    List<Message> notes) {
  private static final int SAMPLES_AT_ONCE = 512;

  /**
   * What counts of one sample.
   *
   * @param reserveFactor NaN where there is no verdict
   * @param loadFactor the lowest multiple of the applied load that meets a criterion
   */
  private record Sample(double reserveFactor, double loadFactor, boolean outsideValidity) {
    private static final Sample UNDECIDED = new Sample(Double.NaN, Double.NaN, false);

    private static Sample of(CaseResult result) {
      Verdict verdict = result.verdict();
      if (!verdict.holds() && verdict.state() != Verdict.State.FAILS) {
        return UNDECIDED;
      }
      return new Sample(
          verdict.reserveFactor().orElseThrow(),
          result.checks().stream().mapToDouble(one -> one.check().loadFactor()).min().orElseThrow(),
          verdict.governing().orElseThrow().outsideValidity());
    }
  }

  /** Runs the design methods on every sample. */
  public static Scatter run(Runner runner, Trial base, Sampling sampling) {
    CaseResult nominal = runner.forVerdict().aside().run(base);
    return of(sampling, nominal, sample(runner.forVerdict(), base, sampling));
  }

  private static List<Sample> sample(Runner runner, Trial base, Sampling sampling) {
    if (!sampling.appliesTo(base)) {
      throw new InvalidValueException(
          "None of the inputs that scatter has a value in the joint \"{}\".",
          base.subject().joint().name());
    }
    Supplier<Optional<Trial>> drawing = sampling.drawing(base);
    List<Sample> samples = new ArrayList<>();
    double total = sampling.samples();
    while (samples.size() < total) {
      List<Optional<Trial>> drawn =
          Stream.generate(drawing)
              .limit(Math.min(SAMPLES_AT_ONCE, sampling.samples() - samples.size()))
              .toList();
      Runner lot = runner.part(samples.size() / total, (samples.size() + drawn.size()) / total);
      Iterator<CaseResult> results =
          lot.run(drawn.stream().flatMap(Optional::stream).toList()).iterator();
      drawn.forEach(
          trial -> samples.add(trial.isPresent() ? Sample.of(results.next()) : Sample.UNDECIDED));
    }
    return samples;
  }

  private static Scatter of(Sampling sampling, CaseResult nominal, List<Sample> samples) {
    double[] factors =
        samples.stream()
            .mapToDouble(Sample::reserveFactor)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    int undecided = samples.size() - factors.length;
    int failures = (int) Arrays.stream(factors).filter(factor -> !Verdict.suffices(factor)).count();
    int unfactored = (int) samples.stream().filter(sample -> sample.loadFactor() < 1).count();
    long doubtful = samples.stream().filter(Sample::outsideValidity).count();
    List<Message> notes = new ArrayList<>(nominal.provisos());
    List<Distribution> active = sampling.active(new Trial(nominal.design(), nominal.subject()));
    for (Distribution one : sampling.distributions()) {
      if (!active.contains(one)) {
        notes.add(
            Message.of(
                "The {} does not scatter: it is zero or not known in this case.",
                one.input().column()));
      }
    }
    if (undecided > 0) {
      notes.add(
          Message.of(
              "{} samples have no verdict, as when a normal distribution gives a negative size. The upper bounds count them as failures.",
              undecided));
    }
    if (doubtful > 0) {
      notes.add(
          Message.of("In {} samples the governing method is outside its validity.", doubtful));
    }
    if (factors.length > 1 && factors[0] == factors[factors.length - 1]) {
      notes.add(Message.of("The governing method does not depend on any input that scatters."));
    }
    return new Scatter(
        sampling,
        nominal,
        factors,
        Chance.of(failures, undecided, samples.size()),
        Chance.of(unfactored, undecided, samples.size()),
        undecided,
        List.copyOf(notes));
  }

  /** The mean reserve factor; NaN if no sample has a verdict. */
  public double mean() {
    return Arrays.stream(reserveFactors).average().orElse(Double.NaN);
  }

  /** The standard deviation of the reserve factor; NaN with fewer than two verdicts. */
  public double deviation() {
    return reserveFactors.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(reserveFactors));
  }

  /** The reserve factor below which a share of the samples lies; NaN if none has a verdict. */
  public double quantile(double share) {
    int n = reserveFactors.length;
    return n == 0
        ? Double.NaN
        : reserveFactors[Math.clamp((long) Math.ceil(share * n) - 1, 0, n - 1)];
  }
}
