package org.lapwing.engine.internal.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.JointResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.run.Verdict;

/** Scans a range, looks closer at a peak or a dip, and then narrows each change of verdict. */
final class SizeSearch {
  /** Significant digits of an answer. */
  static final int DIGITS = 6;

  private static final int SLOW_DIGITS = 5;
  private static final int COARSE_POINTS = 9;
  private static final int FINE_POINTS = 65;
  private static final int EXTREME_STEPS = 12;
  private static final int SLOW_EXTREME_STEPS = 2;

  /** A reserve factor within this of another is taken as the same in the notes. */
  private static final double NEAR = 0.02;

  /** The share of the range's end that stands in for no load. */
  private static final double SLIGHT = 1e-6;

  private final Runner runner;
  private final JointDesign design;
  private final Input input;
  private final Sizing.Interval range;

  private final boolean logarithmic;
  private final TreeMap<Double, JointResult> tried = new TreeMap<>();
  private BestChecks best = new BestChecks(List.of());
  private double thickestCredited = Double.POSITIVE_INFINITY;
  private double done;
  private boolean slow;

  SizeSearch(Runner runner, JointDesign design, Input input, Sizing.Interval range) {
    this.runner = runner;
    this.design = design;
    this.input = input;
    this.range = range;

    this.logarithmic = range.low() > 0 && range.high() > 4 * range.low();
  }

  Sizing run() {
    if (input.key() == Property.BONDLINE) {
      withholdCreditForBondline();
    }
    scan(COARSE_POINTS);
    slow = results().anyMatch(one -> one.method().slow() && one.status() != Status.NOT_APPLICABLE);
    if (!slow) {
      scan(FINE_POINTS);
    }
    best = new BestChecks(tried.values());
    for (int step = 0;
        step < (slow ? SLOW_EXTREME_STEPS : EXTREME_STEPS) && changes().isEmpty();
        step++) {
      approachExtreme();
    }
    changes().forEach(this::narrow);
    List<Sizing.Interval> holding = holding();
    Sizing.Kind kind;
    double value;
    if (changes().isEmpty()) {
      value = extreme();
      kind =
          switch (verdict(value).state()) {
            case HOLDS -> Sizing.Kind.ALL_HOLD;
            case FAILS -> Sizing.Kind.NONE_HOLDS;
            default -> Sizing.Kind.NO_VERDICT;
          };
    } else {
      kind = Sizing.Kind.FOUND;
      value = verdict(edge().low()).holds() ? edge().low() : edge().high();
    }
    return new Sizing(input, range, kind, value, at(value), holding, notes(kind, value, holding));
  }

  private void scan(int points) {
    double low = range.low();
    double high = range.high();
    evaluate(
        Arrays.stream(new Axis(input, low, high, points, logarithmic).values())
            .map(
                at ->
                    at == low || at == high
                        ? at
                        : Math.clamp(rounded(at, SLOW_DIGITS), low, high)));
  }

  /** Each round takes a share of the progress that is left, since their number is not known. */
  private void evaluate(DoubleStream wanted) {
    double[] values = wanted.distinct().filter(value -> !tried.containsKey(value)).toArray();
    List<Trial> trials = new ArrayList<>();
    for (double value : values) {
      Trial.of(design).forEach(trial -> trials.add(set(trial, value)));
    }
    double before = done;
    done += (1 - done) * (tried.isEmpty() ? 0.5 : 0.2);
    List<CaseResult> results = runner.part(before, done).run(trials);
    int cases = design.loadCases().size();
    for (int i = 0; i < values.length; i++) {
      tried.put(values[i], new JointResult(design, results.subList(i * cases, (i + 1) * cases)));
    }
  }

  /** With no load there is no verdict, which would pass for an edge: a slight load stands in. */
  private Trial set(Trial trial, double value) {
    Trial changed = trial.with(input, value);
    return LoadCase.isMechanical(input.key()) && !changed.subject().load().isLoaded()
        ? trial.with(input, SLIGHT * (range.high() > 0 ? range.high() : range.low()))
        : changed;
  }

  /** The first change between holding and failing; if there is none, the first of any kind. */
  private Sizing.Interval edge() {
    List<Sizing.Interval> changes = changes();
    return changes.stream()
        .filter(one -> !Double.isNaN(margin(one.low())) && !Double.isNaN(margin(one.high())))
        .findFirst()
        .orElse(changes.getFirst());
  }

  /**
   * A narrow part that holds may lie beside the best point, and one that fails beside the worst.
   */
  private void approachExtreme() {
    double value = extreme();
    Double below = tried.lowerKey(value);
    Double above = tried.higherKey(value);
    if (below != null && above != null && Double.isFinite(margin(value))) {
      evaluate(
          DoubleStream.of(middle(below, value), middle(value, above))
              .map(next -> Math.clamp(rounded(next, SLOW_DIGITS), below, above)));
    }
  }

  /** Of values that all hold, the worst; otherwise the best that has a verdict. */
  private double extreme() {
    int sign = verdict(range.low()).holds() ? 1 : -1;
    return tried.keySet().stream()
        .filter(value -> !Double.isNaN(margin(value)))
        .min(Comparator.comparingDouble(value -> sign * margin(value)))
        .orElse(range.high());
  }

  /** The neighbours of which just one holds. */
  private List<Sizing.Interval> changes() {
    List<Sizing.Interval> changes = new ArrayList<>();
    double last = range.low();
    for (double value : tried.keySet()) {
      if (verdict(last).holds() != verdict(value).holds()) {
        changes.add(new Sizing.Interval(last, value));
      }
      last = value;
    }
    return changes;
  }

  /**
   * Secant steps through the last two trials, with halving where those leave the bracket or gain
   * too little. It ends when no short decimal lies between the two sides.
   */
  private void narrow(Sizing.Interval change) {
    int digits = slow ? SLOW_DIGITS : DIGITS;
    double low = change.low();
    double high = change.high();
    double older = low;
    double newer = high;
    for (int step = 1; ; step++) {
      double first = rounded(low + 0.51 * spacing(low, digits), digits);
      double last = rounded(high - 0.51 * spacing(high, digits), digits);
      if (first >= high || last <= low || first > last) {
        return;
      }
      double share = margin(older) / (margin(older) - margin(newer));
      double guess =
          logarithmic ? older * Math.pow(newer / older, share) : older + share * (newer - older);
      if (!(guess >= low && guess <= high) || (step > 5 && step % 2 == 0)) {
        guess = middle(low, high);
      }
      older = newer;
      newer = Math.clamp(rounded(guess, digits), first, last);
      evaluate(DoubleStream.of(newer));
      if (verdict(newer).holds() == verdict(low).holds()) {
        low = newer;
      } else {
        high = newer;
      }
    }
  }

  private List<Sizing.Interval> holding() {
    List<Sizing.Interval> parts = new ArrayList<>();
    double start = range.low();
    for (Sizing.Interval change : changes()) {
      if (verdict(change.low()).holds()) {
        parts.add(new Sizing.Interval(start, change.low()));
      }
      start = change.high();
    }
    if (verdict(range.high()).holds()) {
      parts.add(new Sizing.Interval(start, range.high()));
    }
    return List.copyOf(parts);
  }

  private List<Message> notes(Sizing.Kind kind, double value, List<Sizing.Interval> holding) {
    List<Message> notes = new ArrayList<>();
    if (kind == Sizing.Kind.FOUND) {
      if (changes().size() > 1) {
        holding.forEach(
            part ->
                notes.add(
                    Message.of(
                        "It holds from {} to {}.", measure(part.low()), measure(part.high()))));
      }
      Sizing.Interval edge = edge();
      Verdict beyond = verdict(edge.low() == value ? edge.high() : edge.low());
      if (beyond.state() == Verdict.State.NO_VERDICT) {
        notes.add(
            Message.of(
                "Past this value there is no verdict, which is why it is the limit. {}",
                beyond.reasons().getFirst()));
      } else if (margin(value) > NEAR && !isCount()) {
        notes.add(
            Message.of(
                "The reserve factor does not pass through 1 here: it jumps to {}.",
                beyond.reserveFactor().orElse(0)));
      }
    }
    List<Double> open =
        tried.keySet().stream()
            .filter(one -> verdict(one).state() == Verdict.State.NO_VERDICT)
            .toList();
    if (kind == Sizing.Kind.NO_VERDICT) {
      notes.addAll(verdict(value).reasons());
    } else if (!open.isEmpty()) {
      notes.add(
          Message.of(
              "Values between {} and {} have no verdict. {}",
              measure(open.getFirst()),
              measure(open.getLast()),
              verdict(open.getFirst()).reasons().getFirst()));
    } else if (kind == Sizing.Kind.NONE_HOLDS) {
      // Only where all of the range is known to fail.
      notes.add(outlook(value));
    }
    return List.copyOf(notes);
  }

  /** Whether a wider range is worth trying. */
  private Message outlook(double best) {
    List<Double> values = List.copyOf(tried.keySet());
    double gain = margin(best) - margin(values.get(values.size() * 3 / 4));
    if (best == range.high() && gain > NEAR) {
      return Message.of(
          "The reserve factor is still rising at {}, so a wider range may hold.", measure(best));
    }
    if (best == range.low() && margin(best) - margin(values.get(values.size() / 4)) > NEAR) {
      return Message.of(
          "More {} cannot help, but less than {} may.", input.column(), measure(best));
    }
    double enough =
        values.stream()
            .filter(value -> margin(value) >= margin(best) - NEAR)
            .findFirst()
            .orElse(best);
    return Message.of(
        "More {} cannot help: past {}, it adds under 2 % to the reserve factor.",
        input.column(), measure(enough));
  }

  private Stream<MethodResult> results() {
    return tried.values().stream()
        .flatMap(joint -> joint.cases().stream())
        .flatMap(one -> one.results().stream());
  }

  private JointResult at(double value) {
    return Objects.requireNonNull(tried.get(value));
  }

  private Verdict verdict(double value) {
    Verdict verdict = at(value).verdict();
    return verdict.holds()
        ? objection(value)
            .map(why -> new Verdict(Verdict.State.NO_VERDICT, Optional.empty(), List.of(why)))
            .orElse(verdict)
        : verdict;
  }

  /** Why a value that holds is still no answer. */
  private Optional<Message> objection(double value) {
    if (value > thickestCredited) {
      return Optional.of(
          Message.of(
              "Only elastic theory has a bondline over {} hold. Tests most often show a thicker one weaker.",
              measure(thickestCredited)));
    }
    List<InstalledMethod> lacking = best.lackingIn(at(value));
    return lacking.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "The check by {} drops out there.",
                lacking.stream().map(InstalledMethod::id).collect(Collectors.joining(", "))));
  }

  /** A joint that fails by an elastic check gains nothing from a bondline thicker than its own. */
  private void withholdCreditForBondline() {
    double own = design.joint().value(Property.BONDLINE).orElse(range.low());
    List<Trial> now = Trial.of(design).stream().map(trial -> trial.with(input, own)).toList();
    if (runner.aside().run(now).stream()
        .filter(one -> !one.verdict().holds())
        .flatMap(one -> one.verdict().grounds().modes().stream())
        .filter(
            mode ->
                !Verdict.suffices(
                    mode.governing().map(by -> by.check().reserveFactor()).orElse(1.0)))
        .anyMatch(
            mode ->
                mode.mode() == LimitState.DEBOND_GROWTH
                    || !mode.fidelity().equals(Optional.of(Evidence.Fidelity.FULL)))) {
      thickestCredited = own;
    }
  }

  /** The logarithm of the reserve factor; NaN where there is no verdict. */
  private double margin(double value) {
    return Math.log(verdict(value).decided().orElse(Double.NaN));
  }

  private double middle(double low, double high) {
    return logarithmic ? Math.sqrt(low * high) : (low + high) / 2;
  }

  private double rounded(double value, int digits) {
    return BigDecimal.valueOf(value)
        .setScale(decimals(value, digits), RoundingMode.HALF_EVEN)
        .doubleValue();
  }

  private double spacing(double value, int digits) {
    return Math.pow(10, -decimals(value, digits));
  }

  /** Near zero, the digits are counted from the size of the range. */
  private int decimals(double value, int digits) {
    double size = Math.max(Math.abs(value), logarithmic ? 0 : 1e-6 * (range.high() - range.low()));
    return isCount() ? 0 : digits - 1 - (int) Math.floor(Math.log10(size));
  }

  private boolean isCount() {
    return input.dimension() == Dimension.COUNT;
  }

  private Measure measure(double value) {
    return input.dimension().of(value);
  }
}
