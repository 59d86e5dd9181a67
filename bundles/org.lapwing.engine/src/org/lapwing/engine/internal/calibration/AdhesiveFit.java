package org.lapwing.engine.internal.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.FittedRange;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.run.Runner;

/**
 * The values that make a method meet a group of tests, and how far to trust them.
 *
 * @param group the tests that were used
 * @param doubts the assumptions of the methods that the tested joints break
 */
public record AdhesiveFit(
    TestGroup group,
    List<FittedValue> values,
    List<Compared> cases,
    TestError error,
    List<Message> doubts) {
  /**
   * One case against the fit.
   *
   * @param fitted from all the tests
   * @param leftOut in N, from the other joints alone; empty where they cannot tell
   */
  public record Compared(Prediction fitted, OptionalDouble leftOut) {}

  /** The measured properties on which a failure load or a threshold can depend. */
  public static List<Property> fittable() {
    Set<Property> idle =
        Set.of(
            Property.PARIS_C,
            Property.PARIS_N,
            Property.CREEP_STRENGTH,
            Property.COMPRESSIVE_STRENGTH);
    return Arrays.stream(Property.values())
        .filter(one -> one.group() == Property.Group.MEASURED && !one.isOfSnCurve())
        .filter(one -> !idle.contains(one))
        .toList();
  }

  /**
   * Fits some of the {@link #fittable} properties.
   *
   * @param leftOut is told of each joint that no method can predict from them
   * @return empty if that is all of them
   */
  public static Optional<AdhesiveFit> of(
      Runner runner, TestGroup group, List<Property> properties, Consumer<Message> leftOut) {
    Predictor predictor = new Predictor(runner, properties);
    double[] start = Calibrator.firstGuess(group, properties);
    List<TestedCase> cases = predictor.chooseMethods(group.cases(), start, leftOut);
    return cases.isEmpty()
        ? Optional.empty()
        : Optional.of(new Calibrator(predictor, cases).run(start, runner.progress()));
  }

  /** Whether every value is. */
  public boolean isDetermined() {
    return values.stream().allMatch(FittedValue.Determined.class::isInstance);
  }

  /** Predicted ÷ tested of each specimen that broke in the bond, with its joint left out. */
  public double[] leftOutRatios() {
    return ratios(Compared::leftOut);
  }

  /**
   * The standard deviation to expect of the logarithm of predicted ÷ tested, for a new specimen.
   */
  public double scatter() {
    double[] ratios = ratios(one -> OptionalDouble.of(one.leftOut.orElse(one.fitted.load())));
    double seen =
        Math.sqrt(
            Arrays.stream(ratios).map(ratio -> Math.pow(Math.log(ratio), 2)).average().orElse(0));
    return error.freedom() == 0 || leftOutRatios().length < ratios.length
        ? Math.max(seen, error.deviation())
        : Math.max(seen, TestError.LEAST);
  }

  /** The ids of the methods that were fitted. */
  public List<String> methods() {
    return cases.stream().map(one -> one.fitted.method()).distinct().toList();
  }

  /** What the values were fitted on. A lower bound does not widen it. */
  public FittedRange range() {
    List<Joint> broken =
        group.cases().stream()
            .flatMap(one -> one.broken().map(any -> one.design().joint()))
            .toList();
    return FittedRange.of(methods(), broken.size(), broken.stream().distinct().toList(), scatter());
  }

  /** The determined values as the adhesive is to keep them, each with its origin. */
  public List<Measurement> points() {
    List<Measurement> points = new ArrayList<>();
    for (FittedValue one : values) {
      if (one instanceof FittedValue.Determined found) {
        double rounded = BigDecimal.valueOf(found.value()).round(new MathContext(4)).doubleValue();
        points.add(group.point(found.property(), rounded, range().source()));
      }
    }
    return points;
  }

  private double[] ratios(Function<Compared, OptionalDouble> predicted) {
    DoubleStream.Builder ratios = DoubleStream.builder();
    for (Compared one : cases) {
      predicted
          .apply(one)
          .ifPresent(
              load -> one.fitted.tested().broken().forEach(test -> ratios.add(load / test.load())));
    }
    return ratios.build().toArray();
  }
}
