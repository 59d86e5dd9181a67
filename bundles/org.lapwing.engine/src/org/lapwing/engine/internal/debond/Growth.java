package org.lapwing.engine.internal.debond;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lapwing.core.criteria.GrowthLaw;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.Curve;
import org.lapwing.core.method.Note;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.study.Axis;

/**
 * The growth of a debond from the assumed flaw to a given length. The law is so steep that a life
 * is never given without the lives at 10 % less and more load.
 *
 * @param from the assumed flaw, in mm
 * @param to in mm
 */
public record Growth(
    InstalledMethod method,
    GrowthLaw law,
    double from,
    double to,
    Life lighter,
    Life applied,
    Life heavier,
    List<Message> notes) {
  private static final double LOAD_ERROR = 0.1;
  private static final int FIRST_POINTS = 9;
  private static final int MOST_POINTS = 400;
  private static final int MOST_SLOW_POINTS = 25;

  /** An interval is halved while the logarithm of the rate changes by more than this over it. */
  private static final double RATE_CHANGE = 0.1;

  /**
   * The growth at one load.
   *
   * @param loadFactor the multiple of the applied load
   * @param release G total against the debond's length, with the threshold as its limit
   * @param rate at the assumed flaw, in mm/cycle, as the mean of any spectrum; 0 at or below the
   *     threshold
   * @param cycles to reach the length; empty if the debond stops short of it
   * @param reached in mm: the length, or where G falls to the threshold
   */
  public record Life(
      double loadFactor, Curve release, double rate, OptionalDouble cycles, double reached) {}

  /** Integrates da/dN = C·Gⁿ under a cyclic load case, by the most trusted method that gives G. */
  public static Growth to(Runner runner, Trial trial, double length) {
    Case subject = trial.subject();
    double flaw = subject.value(Property.DEBOND).orElseThrow();
    if (!subject.load().cyclic()) {
      throw new InvalidValueException(
          "A debond grows under cyclic load, and this load case of \"{}\" is static.",
          subject.joint().name());
    }
    if (!(length > flaw)
        || length >= subject.value(Property.OVERLAP).orElse(Double.POSITIVE_INFINITY)) {
      throw new InvalidValueException(
          "The length to grow to must lie between the flaw of {} and the overlap.",
          Dimension.LENGTH.of(flaw));
    }
    GrowthLaw law =
        GrowthLaw.of(subject)
            .orElseThrow(
                () ->
                    new InvalidValueException(
                        "Growth needs the adhesive's Paris n, and its Paris C or G threshold."));
    InstalledMethod method = DebondMethods.ranked(runner.aside(), trial).getFirst().method();
    Runner only = DebondMethods.releaseOnly(runner.withMethods(List.of(method.id())));
    Set<Message> notes = new LinkedHashSet<>();
    for (Property property : List.of(Property.G_THRESHOLD, Property.PARIS_N)) {
      notes.addAll(subject.inService(property).doubts());
      notes.addAll(subject.inService(property).warnings());
    }
    SpectrumRate spectrum =
        new SpectrumRate(
            subject.load().spectrum(), law, subject.value(Property.G_THRESHOLD).orElse(0));
    if (spectrum.spectrum().blocks().stream().anyMatch(block -> -block.low() > block.high())) {
      notes.add(
          Message.of(
              "Some cycles peak in the opposite direction, and are given the G of the case's own."));
    }
    List<Life> lives = new ArrayList<>();
    for (double factor : new double[] {1 - LOAD_ERROR, 1, 1 + LOAD_ERROR}) {
      TreeMap<Double, Outcome> outcomes = new TreeMap<>();
      Trial loaded = new Trial(trial.design(), subject.scaled(factor));
      Axis first = new Axis(Input.of(Property.DEBOND), flaw, length, FIRST_POINTS, true);
      List<Double> next = Arrays.stream(first.values()).boxed().toList();
      Runner step = only.step(lives.size(), 3);
      Runner part = step.part(0, 0.5);
      while (!next.isEmpty()) {
        evaluate(part, loaded, next, outcomes);
        part = part.part(1, 1);
        next =
            midpoints(
                outcomes, law, (method.slow() ? MOST_SLOW_POINTS : MOST_POINTS) - outcomes.size());
      }
      TreeMap<Double, Outcome> lower = new TreeMap<>(outcomes);
      if (spectrum.varies()) {
        Trial eased = new Trial(trial.design(), subject.scaled(factor * SpectrumRate.LOWER_LOAD));
        evaluate(step.part(0.5, 1), eased, List.copyOf(outcomes.keySet()), lower);
      }
      lives.add(integrate(factor, outcomes, curve(lower).ys(), spectrum));
      if (factor == 1) {
        addDoubts(outcomes, subject, notes);
      }
    }
    runner.progress().report(1);
    return new Growth(
        method, law, flaw, length, lives.get(0), lives.get(1), lives.get(2), List.copyOf(notes));
  }

  private static void evaluate(
      Runner runner, Trial trial, List<Double> lengths, Map<Double, Outcome> outcomes) {
    List<CaseResult> results =
        runner.run(lengths.stream().map(a -> trial.with(Input.of(Property.DEBOND), a)).toList());
    for (int i = 0; i < lengths.size(); i++) {
      MethodResult result = results.get(i).results().getFirst();
      if (result.outcome().value(Quantity.G_TOTAL).orElse(0) <= 0) {
        throw new InvalidValueException(
            "There is no G for a debond of {}. {}",
            Dimension.LENGTH.of(lengths.get(i)),
            DebondMethods.reason(result));
      }
      outcomes.put(lengths.get(i), result.outcome());
    }
  }

  /** Of the intervals over which the rate changes most. */
  private static List<Double> midpoints(
      TreeMap<Double, Outcome> outcomes, GrowthLaw law, int most) {
    Curve curve = curve(outcomes);
    double[] a = curve.xs();
    double[] g = curve.ys();
    ToDoubleFunction<Integer> change = i -> law.exponent() * Math.abs(Math.log(g[i] / g[i - 1]));
    return IntStream.range(1, a.length)
        .boxed()
        .filter(i -> change.applyAsDouble(i) > RATE_CHANGE && a[i] > 1.001 * a[i - 1])
        .sorted(Comparator.comparingDouble(change).reversed())
        .limit(Math.max(0, most))
        .map(i -> Math.sqrt(a[i - 1] * a[i]))
        .toList();
  }

  /** Between two lengths, G is taken as a power of the length, which integrates exactly. */
  private static Life integrate(
      double factor, TreeMap<Double, Outcome> outcomes, double[] lower, SpectrumRate spectrum) {
    GrowthLaw law = spectrum.law();
    double limit = spectrum.threshold();
    Curve curve = limit > 0 ? curve(outcomes).withLimit(limit) : curve(outcomes);
    double[] a = curve.xs();
    double[] g = curve.ys();
    if (g[0] <= limit) {
      return new Life(factor, curve, 0, OptionalDouble.empty(), a[0]);
    }
    double rate = law.rate(g[0]) * spectrum.share(g[0], lower[0]);
    double cycles = 0;
    for (int i = 1; i < a.length; i++) {
      double stretch = Math.log(a[i] / a[i - 1]);
      double power = Math.log(g[i] / g[i - 1]) / stretch;
      if (g[i] <= limit) {
        return new Life(
            factor,
            curve,
            rate,
            OptionalDouble.empty(),
            a[i - 1] * Math.pow(limit / g[i - 1], 1 / power));
      }
      double x = (1 - law.exponent() * power) * stretch;
      double share = spectrum.share(Math.sqrt(g[i - 1] * g[i]), Math.sqrt(lower[i - 1] * lower[i]));
      cycles +=
          a[i - 1] / (share * law.rate(g[i - 1])) * stretch * (x == 0 ? 1 : Math.expm1(x) / x);
    }
    if (!Double.isFinite(cycles * law.rate(g[0]))) {
      throw new InvalidValueException(
          "The law {} gives no finite life. Check C and n.", law.describe());
    }
    return new Life(factor, curve, rate, OptionalDouble.of(cycles), a[a.length - 1]);
  }

  private static void addDoubts(
      TreeMap<Double, Outcome> outcomes, Case subject, Set<Message> notes) {
    Set<String> kinds = new HashSet<>();
    outcomes.values().stream()
        .flatMap(outcome -> outcome.notes().stream())
        .filter(note -> note.kind() == Note.Kind.OUTSIDE_VALIDITY)
        .map(Note::message)
        .filter(doubt -> kinds.add(doubt.template()))
        .forEach(notes::add);
    double toughness = subject.value(Property.G_IC).orElse(Double.POSITIVE_INFINITY);
    for (Map.Entry<Double, Outcome> at : outcomes.entrySet()) {
      if (at.getValue().value(Quantity.G_TOTAL).orElseThrow() >= toughness) {
        notes.add(
            Message.of(
                "G total is past G Ic at a length of {}: the debond may run at once, long before these cycles.",
                Dimension.LENGTH.of(at.getKey())));
        return;
      }
    }
  }

  private static Curve curve(TreeMap<Double, Outcome> outcomes) {
    return new Curve(
        Quantity.DEBOND,
        Quantity.G_TOTAL,
        outcomes.keySet().stream().mapToDouble(a -> a).toArray(),
        outcomes.values().stream()
            .mapToDouble(outcome -> outcome.value(Quantity.G_TOTAL).orElseThrow())
            .toArray());
  }
}
