package org.lapwing.engine.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.Range;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Case;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.run.Progress;

/** Makes one {@link AdhesiveFit}. See docs/calibration.md. Values and loads are logarithms here. */
final class Calibrator {
  /** A second start lies this far below a value that the first fit left open. */
  private static final double LOWER_START = Math.log(8);

  /** A fit from the second start must lower the sum of squares by this much to be taken. */
  private static final double BETTER = 0.02 * 0.02;

  /** Up to this change of a value, the loads are as good as linear in it. */
  private static final double SMALL_STEP = 0.1;

  /** An interval that reaches further than this on each side says nothing. */
  private static final double WIDEST = Math.log(10);

  private static final double FAR_HIGHER = Math.log(3);

  /** What an error of 5 % in a load may add to the sum of squares, with 95 % confidence. */
  private static final double AS_GOOD = Math.pow(1.96 * 0.05, 2);

  private static final double AT_EDGE = 0.02;

  private final Predictor predictor;
  private final List<Property> properties;
  private final List<TestedCase> cases;
  private final List<Observation> observations;

  Calibrator(Predictor predictor, List<TestedCase> cases) {
    this.predictor = predictor;
    this.cases = cases;
    properties = predictor.properties();
    observations = Observation.in(cases);
  }

  /**
   * The adhesive's present values. One that it lacks starts in the middle of its plausible range.
   */
  static double[] firstGuess(TestGroup group, List<Property> properties) {
    Case subject = group.cases().getFirst().subject();
    return properties.stream()
        .mapToDouble(
            property -> {
              Range range = property.plausible();
              double middle = Math.sqrt(range.low() * range.high());
              return Math.log(
                  Math.clamp(subject.value(property).orElse(middle), range.low(), range.high()));
            })
        .toArray();
  }

  AdhesiveFit run(double[] start, Progress progress) {
    boolean onlyBounds = observations.stream().allMatch(Observation::lowerBound);
    double[] values = onlyBounds ? new LoadFit(predictor, observations).lowest() : best(start);
    progress.report(0.5);
    double[] loads = predictor.loads(casesOf(observations), values);
    if (Arrays.stream(loads).anyMatch(Double::isNaN)) {
      throw new InvalidValueException(
          "The method gives no load for some joints at the fitted values. Try another method.");
    }
    TestError error = TestError.of(observations, loads, values.length);
    List<FittedValue> fitted =
        IntStream.range(0, values.length)
            .mapToObj(k -> onlyBounds ? bounded(k, values) : judged(k, values, error))
            .toList();
    List<Message> doubts =
        predictor.outcomes(cases, values).stream()
            .flatMap(
                outcome ->
                    outcome.checks().stream()
                        .filter(check -> check.mode().ofBond())
                        .flatMap(check -> outcome.doubts(check.mode()).stream()))
            .distinct()
            .toList();
    return new AdhesiveFit(
        new TestGroup(cases), fitted, compared(values, progress.part(0.5, 1)), error, doubts);
  }

  /** A strength that had no value is scaled until the joint that it fails most is met. */
  private double[] nearer(double[] start) {
    double[] loads = predictor.loads(casesOf(observations), start);
    double shortfall =
        IntStream.range(0, loads.length)
            .mapToDouble(i -> observations.get(i).mean() - loads[i])
            .max()
            .orElseThrow();
    double[] nearer = start.clone();
    for (int k = 0; k < start.length; k++) {
      Property property = properties.get(k);
      if (property.dimension() == Dimension.STRESS
          && cases.getFirst().subject().value(property).isEmpty()) {
        Range range = property.plausible();
        nearer[k] = Math.clamp(start[k] + shortfall, Math.log(range.low()), Math.log(range.high()));
      }
    }
    return nearer;
  }

  /** A value that is too high to govern any joint has no slope to lead the fit down to it. */
  private double[] best(double[] start) {
    LoadFit fit = new LoadFit(predictor, observations);
    double[] best = fit.from(nearer(start));
    for (int k = 0; k < best.length; k++) {
      double[] lower = best.clone();
      double floor = Math.log(properties.get(k).plausible().low());
      while (lower[k] > floor
          && fit.misfit(best) > BETTER
          && !resolution(observations, best).determines(k)) {
        lower[k] = Math.max(floor, lower[k] - LOWER_START);
        double[] other = fit.from(lower.clone());
        best = fit.misfit(other) < fit.misfit(best) - BETTER ? other : best;
      }
    }
    return best;
  }

  private FittedValue judged(int k, double[] values, TestError error) {
    Property property = properties.get(k);
    Identifiability resolution = resolution(observations, values);
    Range range = property.plausible();
    if (!resolution.determines(k)) {
      Message cause =
          resolution
              .confusedWith(k)
              .map(
                  other ->
                      Message.of(
                          "these tests cannot tell it from the {}", properties.get(other).label()))
              .orElse(Message.of("the loads of these joints hardly depend on it"));
      Message next = NextCoupon.toDetermine(k, predictor, cases, values, resolution);
      return open(property, "{}. {}", cause, next);
    }
    if (values[k] < Math.log(range.low()) + AT_EDGE
        || values[k] > Math.log(range.high()) - AT_EDGE) {
      return open(
          property,
          "no plausible value, {}, meets the tests. Check their units and the other values.",
          range.describe(property.dimension()));
    }
    OptionalInt rival =
        IntStream.range(0, values.length)
            .filter(other -> !resolution.determines(other) && canStandIn(other, k, values))
            .findFirst();
    if (rival.isPresent()) {
      return open(
          property,
          "these tests cannot tell it from the {}. Find that first.",
          properties.get(rival.getAsInt()).label());
    }
    double reach =
        error.reach()
            * Identifiability.of(
                    observations,
                    predictor.slopes(casesOf(observations), values),
                    one -> error.deviation() / Math.sqrt(one.count()))
                .deviation(k);
    if (reach > WIDEST) {
      return open(
          property,
          "the tests are too few for how far they differ from the method. Test more joints.");
    }
    double best = values[k];
    return new FittedValue.Determined(
        property, Math.exp(best), Math.exp(best - reach), Math.exp(best + reach));
  }

  /** Slopes miss a second answer: a much higher value, with an open one governing in its place. */
  private boolean canStandIn(int open, int k, double[] values) {
    double[] start = values.clone();
    start[k] = Math.min(values[k] + FAR_HIGHER, Math.log(properties.get(k).plausible().high()));
    start[open] =
        Math.max(values[open] - 2 * LOWER_START, Math.log(properties.get(open).plausible().low()));
    LoadFit fit = new LoadFit(predictor, observations);
    return fit.misfit(fit.holding(k, start)) < fit.misfit(values) + AS_GOOD;
  }

  private FittedValue bounded(int k, double[] values) {
    Property property = properties.get(k);
    boolean met = new LoadFit(predictor, observations).misfit(values) < BETTER;
    return open(
        property,
        "no specimen broke in the bond.{} Test thicker adherends or a shorter overlap.",
        values.length == 1 && met
            ? Message.of(" It is at least {}.", property.dimension().of(Math.exp(values[k])))
            : "");
  }

  private static FittedValue open(Property property, String template, Object... arguments) {
    Message why = Message.of(template, arguments);
    String kind = property == Property.G_IC || property == Property.G_IIC ? "toughness " : "";
    return new FittedValue.Open(
        property, Message.of("The {}{} is not determined: {}", kind, property.label(), why));
  }

  private List<AdhesiveFit.Compared> compared(double[] values, Progress progress) {
    double[] fitted = predictor.loads(cases, values);
    Map<JointDesign, Optional<double[]>> without = new IdentityHashMap<>();
    List<AdhesiveFit.Compared> all = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      TestedCase tested = cases.get(i);
      List<Observation> others =
          observations.stream().filter(one -> one.tested().design() != tested.design()).toList();
      Optional<double[]> refitted =
          without.computeIfAbsent(tested.design(), any -> refit(others, tested, values));
      all.add(
          new AdhesiveFit.Compared(
              new Prediction(tested, predictor.methodOf(tested), Math.exp(fitted[i])),
              refitted.stream()
                  .mapToDouble(other -> Math.exp(predictor.loads(List.of(tested), other)[0]))
                  .filter(Double::isFinite)
                  .findFirst()));
      progress.report((i + 1.0) / cases.size());
    }
    return all;
  }

  /**
   * A value that only the joint itself determines would stay at its start, and flatter the ratio.
   */
  private Optional<double[]> refit(List<Observation> others, TestedCase tested, double[] values) {
    if (others.stream().allMatch(Observation::lowerBound)
        || !resolution(others, values).predicts(predictor.slopes(List.of(tested), values)[0])) {
      return Optional.empty();
    }
    LoadFit fit = new LoadFit(predictor, others);
    double[] step = fit.oneStepFrom(values);
    boolean small =
        IntStream.range(0, step.length).allMatch(k -> Math.abs(step[k] - values[k]) < SMALL_STEP);
    return Optional.of(small ? step : fit.near(values));
  }

  private Identifiability resolution(List<Observation> some, double[] values) {
    return Identifiability.of(some, predictor.slopes(casesOf(some), values));
  }

  private static List<TestedCase> casesOf(List<Observation> some) {
    return some.stream().map(Observation::tested).toList();
  }
}
