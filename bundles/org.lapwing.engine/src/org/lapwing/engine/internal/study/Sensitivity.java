package org.lapwing.engine.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.PropertyCatalogue;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Dimension;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;

/**
 * How strongly one result depends on each input.
 *
 * @param value of the quantity for the case as it stands
 * @param effects the strongest first; inputs that have none are left out
 */
public record Sensitivity(
    InstalledMethod method, Quantity quantity, double value, List<Effect> effects) {
  /** Wide enough that a finite-element mesh that changes with the input adds little noise. */
  private static final double STEP = 1.05;

  private static final double NEGLIGIBLE = 1e-4;

  /**
   * The effect of one input.
   *
   * @param value of the input as it stands
   * @param elasticity the per cent by which the result grows for one per cent more of the input
   */
  public record Effect(Input input, double value, double elasticity) {}

  /**
   * Changes each input by 5 % each way. The method is the one that governs if it gives the
   * quantity, and else the last that does. Temperatures, counts and safety factors are left out.
   */
  public static Sensitivity find(Runner runner, Trial base, Quantity quantity) {
    CaseResult nominal = runner.part(0, 0.05).run(base);
    List<MethodResult> giving =
        nominal.results().stream()
            .filter(one -> one.outcome().value(quantity).orElse(0) != 0)
            .toList();
    if (giving.isEmpty()) {
      throw new InvalidValueException(
          "No method gives a {} other than zero for the joint \"{}\".",
          quantity.id(),
          base.subject().joint().name());
    }
    MethodResult chosen =
        nominal
            .verdict()
            .governing()
            .flatMap(governing -> nominal.result(governing.method().id()))
            .filter(giving::contains)
            .orElse(giving.getLast());
    double value = chosen.outcome().value(quantity).orElseThrow();
    List<Input> inputs =
        PropertyCatalogue.inputs().stream().filter(input -> isFree(base, input)).toList();
    List<Trial> trials = new ArrayList<>();
    for (Input input : inputs) {
      trials.add(changed(base, input, 1 / STEP));
      trials.add(changed(base, input, STEP));
    }
    List<CaseResult> results =
        runner.withMethods(List.of(chosen.method().id())).part(0.05, 1).run(trials);
    List<Effect> effects = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      Input input = inputs.get(i);
      double now = base.subject().value(input).orElseThrow();
      // One side alone serves where the other is out of range, as above a square tip's 90°.
      DoubleSummaryStatistics slopes = new DoubleSummaryStatistics();
      for (CaseResult side : results.subList(2 * i, 2 * i + 2)) {
        double result = side.results().getFirst().outcome().value(quantity).orElse(Double.NaN);
        double change = Math.log(side.subject().value(input).orElseThrow() / now);
        DoubleStream.of(Math.log(result / value) / change).filter(Double::isFinite).forEach(slopes);
      }
      if (Math.abs(slopes.getAverage()) > NEGLIGIBLE) {
        effects.add(new Effect(input, now, slopes.getAverage()));
      }
    }
    // Rounded, so that equal effects keep the order of the columns.
    effects.sort(
        Comparator.comparingLong(
            effect -> -Math.round(Math.abs(effect.elasticity()) / NEGLIGIBLE)));
    return new Sensitivity(chosen.method(), quantity, value, List.copyOf(effects));
  }

  private static Trial changed(Trial base, Input input, double factor) {
    double value = factor * base.subject().value(input).orElseThrow();
    return input.key().valid().contains(value) ? base.with(input, value) : base;
  }

  private static boolean isFree(Trial base, Input input) {
    return input.dimension() != Dimension.COUNT
        && input.dimension() != Dimension.TEMPERATURE
        && !(input.key() instanceof Property own && isDerived(base.subject().joint(), input, own))
        && base.has(input)
        && base.subject().value(input).orElse(0) != 0
        && !(input.adherend() == 2 && base.design().sameAdherends());
  }

  private static boolean isDerived(Joint joint, Input input, Property property) {
    return switch (property) {
      case SAFETY_FACTOR,
          PARTIAL_LOAD_FACTOR,
          PARTIAL_MATERIAL_FACTOR,
          PARTIAL_PROCESS_FACTOR,
          PARTIAL_AGEING_FACTOR,
          ADHEREND_SAFETY_FACTOR,
          THERMAL_FACTOR,
          THRESHOLD_FACTOR ->
          true;
      case THICKNESS -> joint.adherend(input.adherend()).isLaminate();
      case ADHESIVE_E, ADHESIVE_G, ADHESIVE_NU -> joint.adhesive().values().get(property).isEmpty();
      default -> false;
    };
  }
}
