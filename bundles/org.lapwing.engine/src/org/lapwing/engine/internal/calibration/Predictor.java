package org.lapwing.engine.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;

/**
 * The loads that break the bonds of tested joints, for trial values of some of their adhesive's
 * properties. Values and loads are natural logarithms here. A load that cannot be found is NaN.
 */
final class Predictor {
  /** The change of a value for a slope: far above the 0.1 % by which a mesh makes a load jump. */
  private static final double STEP = 0.04;

  private final Runner runner;
  private final List<Property> properties;
  private final Map<JointDesign, String> methods = new IdentityHashMap<>();

  Predictor(Runner runner, List<Property> properties) {
    this.runner = runner.with(Context.Detail.VALUES).aside();
    this.properties = properties;
  }

  List<Property> properties() {
    return properties;
  }

  /**
   * Gives each joint the most faithful method that covers it and uses one of the properties.
   *
   * @param leftOut is told why a case has none
   * @return the cases that have one
   */
  List<TestedCase> chooseMethods(
      List<TestedCase> cases, double[] values, Consumer<Message> leftOut) {
    LimitState state =
        cases.getFirst().conditions().cyclic()
            ? LimitState.DEBOND_GROWTH
            : LimitState.BOND_STRENGTH;
    List<TestedCase> covered = new ArrayList<>();
    Map<TestedCase, Message> reasons = new IdentityHashMap<>();
    for (InstalledMethod method : candidates(state)) {
      String id = method.id();
      List<TestedCase> open =
          cases.stream()
              .filter(one -> !methods.containsKey(one.design()) && mayUse(one.design(), id))
              .toList();
      List<Outcome> outcomes = outcomes(id, open, values);
      List<TestedCase> answered = new ArrayList<>();
      for (int i = 0; i < open.size(); i++) {
        Outcome outcome = outcomes.get(i);
        if (!Double.isNaN(load(open.get(i), outcome))) {
          answered.add(open.get(i));
        } else if (!outcome.notes().isEmpty()) {
          reasons.putIfAbsent(
              open.get(i), Message.of(" {}: {}", id, outcome.notes().getFirst().message()));
        }
      }
      if (responds(id, answered, values)) {
        answered.forEach(one -> methods.put(one.design(), id));
        covered.addAll(answered);
      }
    }
    for (TestedCase one : cases) {
      if (!covered.contains(one)) {
        leftOut.accept(
            Message.of(
                "{} is left out: no method predicts its load from the {}.{}",
                one.design().joint().name(),
                properties.stream().map(Property::label).collect(Collectors.joining(" or the ")),
                reasons.getOrDefault(one, Message.of(""))));
      }
    }
    return cases.stream().filter(covered::contains).toList();
  }

  /** A coupon that is not tested yet: a tested one with another shape, and the same method. */
  TestedCase variant(TestedCase tested, Joint shape) {
    JointDesign design = tested.design().with(shape);
    methods.put(design, methodOf(tested));
    return new TestedCase(design, tested.specimens());
  }

  String methodOf(TestedCase tested) {
    return Objects.requireNonNull(methods.get(tested.design()));
  }

  double[] loads(List<TestedCase> cases, double[] values) {
    List<Outcome> outcomes = outcomes(cases, values);
    return IntStream.range(0, cases.size())
        .mapToDouble(i -> load(cases.get(i), outcomes.get(i)))
        .toArray();
  }

  /** For each case, the slope of its load against each value; 0 where there is no load. */
  double[][] slopes(List<TestedCase> cases, double[] values) {
    double[] here = loads(cases, values);
    double[][] slopes = new double[cases.size()][values.length];
    for (int k = 0; k < values.length; k++) {
      double[] moved = values.clone();
      moved[k] += STEP;
      double[] there = loads(cases, moved);
      for (int i = 0; i < here.length; i++) {
        slopes[i][k] = Double.isNaN(there[i] - here[i]) ? 0 : (there[i] - here[i]) / STEP;
      }
    }
    return slopes;
  }

  /** A case may be listed many times, and is run once. */
  List<Outcome> outcomes(List<TestedCase> cases, double[] values) {
    Map<TestedCase, Outcome> found = new HashMap<>();
    cases.stream()
        .distinct()
        .collect(Collectors.groupingBy(this::methodOf))
        .forEach(
            (method, some) -> {
              List<Outcome> outcomes = outcomes(method, some, values);
              IntStream.range(0, some.size()).forEach(i -> found.put(some.get(i), outcomes.get(i)));
            });
    return cases.stream().map(one -> Objects.requireNonNull(found.get(one))).toList();
  }

  private List<Outcome> outcomes(String method, List<TestedCase> cases, double[] values) {
    List<Trial> trials =
        cases.stream().map(one -> new Trial(one.design(), with(one.subject(), values))).toList();
    return runner.withMethods(List.of(method)).run(trials).stream()
        .map(result -> result.result(method).orElseThrow().outcome())
        .toList();
  }

  /** The trial values stand in place of all that the adhesive has of these properties. */
  private Case with(Case subject, double[] values) {
    Adhesive old = subject.joint().adhesive();
    List<Measurement> points = new ArrayList<>(old.measurements());
    points.removeIf(point -> properties.contains(point.property()));
    for (int k = 0; k < values.length; k++) {
      points.add(
          Measurement.of(
              properties.get(k),
              Math.exp(values[k]),
              subject.load().temperature(),
              subject.load().moisture()));
    }
    return subject.with(
        subject
            .joint()
            .with(new Adhesive(old.name(), old.values(), points, old.coupon(), old.family())));
  }

  /** A value that does not govern now may do so once it is much lower. */
  private boolean responds(String method, List<TestedCase> cases, double[] values) {
    double[] lower = Arrays.stream(values).map(value -> value - 2).toArray();
    ToDoubleBiFunction<TestedCase, double[]> at =
        (one, some) -> load(one, outcomes(method, List.of(one), some).getFirst());
    return cases.stream()
        .anyMatch(
            one -> Math.abs(at.applyAsDouble(one, values) - at.applyAsDouble(one, lower)) > 1e-6);
  }

  /** The most faithful first, and of those the quick ones. */
  private List<InstalledMethod> candidates(LimitState state) {
    return runner
        .methods()
        .filter(method -> !method.slow() || runner.options().slow() == RunOptions.Slow.RUN)
        .filter(
            method ->
                method.evidence().isEmpty()
                    || method.evidence().stream().anyMatch(one -> one.mode().ofBond()))
        .sorted(
            Comparator.comparingInt((InstalledMethod method) -> -fidelity(method, state))
                .thenComparing(InstalledMethod::slow))
        .toList();
  }

  /** A choice of methods for the run stands before the joint's own. */
  private boolean mayUse(JointDesign design, String method) {
    List<String> named = design.designMethods();
    return !runner.options().methods().isEmpty() || named.isEmpty() || named.contains(method);
  }

  private static int fidelity(InstalledMethod method, LimitState state) {
    return method.evidence().stream()
        .filter(one -> one.state() == state)
        .mapToInt(
            one -> 2 * one.fidelity().ordinal() + (one.stress() == Evidence.Stress.BOTH ? 1 : 0))
        .max()
        .orElse(-1);
  }

  private static double load(TestedCase tested, Outcome outcome) {
    double load =
        outcome.checks().stream()
            .filter(check -> check.mode().ofBond())
            .mapToDouble(tested::loadAt)
            .min()
            .orElse(0);
    return load > 0 ? Math.log(load) : Double.NaN;
  }
}
