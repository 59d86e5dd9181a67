package org.lapwing.mechanics.internal.section;

import static org.lapwing.core.input.Property.FATIGUE_STRENGTH;
import static org.lapwing.core.input.Property.STRESS_RATIO;
import static org.lapwing.core.method.Evidence.Fidelity.PLASTIC;
import static org.lapwing.core.units.Dimension.ANGLE;
import static org.lapwing.core.units.Dimension.LENGTH;
import static org.lapwing.core.units.Dimension.LINE_LOAD;
import static org.lapwing.core.units.Dimension.STRESS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.lapwing.core.input.Input;
import org.lapwing.core.internal.design.PlaceWords;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.FailureMode;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.method.OutcomeBuilder;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Message;

/**
 * The criteria of the parts themselves: plastic collapse and fatigue of a metal, fracture of a
 * brittle sheet, and first-ply failure of a laminate.
 */
public final class AdherendCriterion {
  /**
   * The highest net-section plus bending stress in adherend 1; in a laminate, as if it were of one
   * material.
   */
  public static final Quantity STRESS_1 =
      new Quantity("adherend-1-stress", "Stress in adherend 1", STRESS);

  /** The same in adherend 2. */
  public static final Quantity STRESS_2 =
      new Quantity("adherend-2-stress", "Stress in adherend 2", STRESS);

  /** What the checks show. Each is of a part of its own, so they rank alike. */
  public static final List<Evidence> EVIDENCE =
      List.of(
          new Evidence(Metal.YIELD, LimitState.ADHEREND_STRENGTH, PLASTIC),
          new Evidence(Metal.COLLAPSE, LimitState.ADHEREND_STRENGTH, PLASTIC),
          new Evidence(Metal.FRACTURE, LimitState.ADHEREND_STRENGTH, PLASTIC),
          new Evidence(SectionStrength.FIRST_PLY, LimitState.ADHEREND_STRENGTH, PLASTIC),
          new Evidence(FailureMode.THERMAL_ADHEREND, LimitState.ADHEREND_STRENGTH, PLASTIC),
          new Evidence(Metal.FATIGUE, LimitState.ADHEREND_FATIGUE, PLASTIC));

  private record Critical(Place.Demand demand, double value) {}

  private final OutcomeBuilder out;
  private final LoadCase load;
  private final DoubleFunction<List<Place.Demand>> whole;
  private final DoubleFunction<List<Place.Demand>> mechanical;

  private AdherendCriterion(
      OutcomeBuilder out,
      DoubleFunction<List<Place.Demand>> response,
      Optional<DoubleFunction<List<Place.Demand>>> withoutChange) {
    this.out = out;
    load = out.subject().load();
    whole = remembered(response);
    mechanical = withoutChange.map(AdherendCriterion::remembered).orElse(whole);
  }

  /**
   * Adds each adherend's stress and, where its strengths are known, its checks.
   *
   * @param response the loads on every place, at a multiple of the case's mechanical loads
   */
  public static AdherendCriterion apply(
      OutcomeBuilder out, Context context, DoubleFunction<List<Place.Demand>> response) {
    return new AdherendCriterion(out, response, Optional.empty()).addTo(context);
  }

  /**
   * The same, with the response without the temperature change too. No check then gains from a
   * thermal stress that happens to relieve it, and a ductile metal's does not count one.
   */
  public static AdherendCriterion apply(
      OutcomeBuilder out,
      Context context,
      DoubleFunction<List<Place.Demand>> response,
      DoubleFunction<List<Place.Demand>> withoutChange) {
    return new AdherendCriterion(out, response, Optional.of(withoutChange)).addTo(context);
  }

  /** The multiple of the loads at which a face of a ductile adherend first yields, if one does. */
  public OptionalDouble firstYield() {
    double[] yields = new double[2];
    for (int i = 0; i < 2; i++) {
      yields[i] =
          Metal.of(adherend(i + 1))
              .map(Metal::yield)
              .orElse(OptionalDouble.empty())
              .orElse(Double.POSITIVE_INFINITY);
    }
    if (!load.isLoaded() || Double.isInfinite(Math.min(yields[0], yields[1]))) {
      return OptionalDouble.empty();
    }
    return AdherendCheck.loadFactor(
        factor ->
            Math.max(stress(1, factor).value / yields[0], stress(2, factor).value / yields[1]));
  }

  private AdherendCriterion addTo(Context context) {
    out.value(STRESS_1, highest(whole, 1, 1, Place.Demand::stress).value)
        .value(STRESS_2, highest(whole, 2, 1, Place.Demand::stress).value);
    for (int number = 1; number <= 2 && context.wantsChecks(); number++) {
      List<Input> missing = SectionStrength.missing(out.subject(), number);
      Optional<Metal> metal = Metal.of(adherend(number));
      if (metal.isPresent()) {
        checkSheet(number, metal.get());
      } else if (missing.isEmpty()) {
        checkPlies(number);
      } else {
        missing.forEach(out::missing);
        out.warning(
            "Adherend {} is not checked. That needs its {}.",
            number,
            missing.stream().map(input -> input.key().label()).collect(Collectors.joining(", ")));
      }
    }
    return this;
  }

  private void checkSheet(int number, Metal metal) {
    if (metal.isDuctile()) {
      checkCollapse(number, metal);
    } else {
      checkFracture(number, metal);
    }
    if (load.cyclic() && metal.fatigue().isPresent()) {
      checkFatigue(number, metal);
    } else if (load.cyclic()) {
      out.missing(new Input(FATIGUE_STRENGTH, number))
          .warning(
              "Fatigue of adherend {} is not checked. That needs its fatigue strength.", number);
    }
  }

  private void checkCollapse(int number, Metal metal) {
    boolean pushed = load.shear() < 0;
    DoubleFunction<Critical> critical =
        factor -> highest(mechanical, number, factor, one -> metal.shares(one, pushed).usage());
    new AdherendCheck(
            metal.mode(),
            factor -> critical.apply(factor).value,
            factor -> {
              Place.Demand demand = critical.apply(factor).demand;
              return at(demand, metal.working(demand, pushed));
            })
        .addTo(out);
    double yield = metal.yield().orElseThrow();
    if (highest(mechanical, number, 1, one -> Math.abs(one.netStress())).value > yield) {
      out.warning(
          "Adherend {} yields through its whole section at the applied load, and keeps the stretch.",
          number);
    } else if (stress(number, 1).value > yield) {
      out.warning(
          "A face of adherend {} yields at the applied load, which a ductile material bears. For a brittle material, give an ultimate strength and no yield strength.",
          number);
    }
  }

  private void checkFracture(int number, Metal metal) {
    out.info("Adherend {} has no yield strength, so it is taken as brittle.", number);
    new AdherendCheck(
            metal.mode(),
            factor -> stress(number, factor).value / metal.ultimate(),
            factor -> {
              Place.Demand demand = stress(number, factor).demand;
              return at(
                  demand,
                  Message.of(
                      "{}, against the ultimate strength of {}",
                      stresses(demand),
                      STRESS.of(metal.ultimate())));
            })
        .withThermal(out)
        .addTo(out);
  }

  /** Goodman's line. A stress in compression counts like one in tension. */
  private void checkFatigue(int number, Metal metal) {
    OptionalDouble stated = load.value(STRESS_RATIO);
    if (stated.isEmpty()) {
      out.warning(
          "No stress ratio is given, so the adherends' cycle is taken to start from no load.");
    }
    double ratio = stated.orElse(0);
    double strength = metal.fatigue().orElseThrow();
    DoubleFunction<Double> amplitude =
        factor -> highest(mechanical, number, factor, Place.Demand::stress).value * (1 - ratio) / 2;
    DoubleFunction<Double> mean = factor -> stress(number, factor).value - amplitude.apply(factor);
    new AdherendCheck(
            Metal.FATIGUE,
            factor -> amplitude.apply(factor) / strength + mean.apply(factor) / metal.ultimate(),
            factor -> {
              Place.Demand demand = stress(number, factor).demand;
              return at(
                  demand,
                  Message.of(
                      "{}. At the stress ratio {}, amplitude ÷ fatigue strength + mean ÷ static strength = {} ÷ {} + {} ÷ {}",
                      stresses(demand),
                      ratio,
                      STRESS.of(amplitude.apply(factor)),
                      STRESS.of(strength),
                      STRESS.of(mean.apply(factor)),
                      STRESS.of(metal.ultimate())));
            })
        .addTo(out);
  }

  private void checkPlies(int number) {
    List<Input> expansions = SectionStrength.missingExpansions(out.subject(), number);
    FailureMode mode =
        adherend(number).material().isPly() ? SectionStrength.FIRST_PLY : Metal.YIELD;
    if (!expansions.isEmpty()) {
      expansions.forEach(out::missing);
      out.outsideValidityOf(
          Set.of(mode),
          "The thermal stress between the plies of adherend {} is left out. That needs its CTE and CTE2.",
          number);
    }
    double change = expansions.isEmpty() ? load.temperatureChange() : 0;
    DoubleFunction<Critical> with =
        factor -> highest(whole, number, factor, one -> one.usage(change));
    DoubleFunction<Critical> without =
        change == 0 && whole == mechanical
            ? with
            : factor -> highest(mechanical, number, factor, one -> one.usage(0));
    new AdherendCheck(
            mode,
            factor -> Math.max(with.apply(factor).value, without.apply(factor).value),
            factor ->
                with.apply(factor).value >= without.apply(factor).value
                    ? ofPlies(with.apply(factor).demand, change)
                    : ofPlies(without.apply(factor).demand, 0))
        .withThermal(out)
        .addWithFatigueFactor(out, factor -> without.apply(factor).value);
  }

  private static Message ofPlies(Place.Demand demand, double change) {
    SectionStrength.Worst worst = demand.worst(change);
    Message ply =
        Message.of(
            "{}. Ply {} ({}) has σ1 = {}, σ2 = {} and τ12 = {}, against X = {}, Y = {} and S = {}: {} times the limit for {}",
            stresses(demand),
            worst.ply(),
            ANGLE.of(worst.angle()),
            STRESS.of(worst.along()),
            STRESS.of(worst.across()),
            STRESS.of(Math.abs(worst.shear()) < 1e-9 * worst.s() ? 0 : worst.shear()),
            STRESS.of(worst.x()),
            STRESS.of(worst.y()),
            STRESS.of(worst.s()),
            worst.usage(),
            worst.what());
    double more = demand.usage(change) - worst.usage();
    return at(
        demand,
        more == 0 ? ply : Message.of("{}. The cross loads add {} in their worst ply", ply, more));
  }

  /** The highest elastic stress at a face, with the temperature change or without it. */
  private Critical stress(int number, double factor) {
    Critical with = highest(whole, number, factor, Place.Demand::stress);
    Critical without = highest(mechanical, number, factor, Place.Demand::stress);
    return with.value >= without.value ? with : without;
  }

  private static Critical highest(
      DoubleFunction<List<Place.Demand>> response,
      int number,
      double factor,
      ToDoubleFunction<Place.Demand> measure) {
    Critical critical = null;
    for (Place.Demand demand : response.apply(factor)) {
      if (demand.place().adherend() == number) {
        double value = measure.applyAsDouble(demand);
        if (critical == null || value > critical.value) {
          critical = new Critical(demand, value);
        }
      }
    }
    return Objects.requireNonNull(critical, "Each adherend needs a place");
  }

  private Adherend adherend(int number) {
    return out.subject().joint().adherend(number);
  }

  private static Message at(Place.Demand demand, Message stresses) {
    return Message.of(
        PlaceWords.SECTION,
        demand.place().adherend(),
        LINE_LOAD.of(demand.force()),
        demand.place().where(),
        LENGTH.of(demand.place().thickness()),
        stresses);
  }

  private static Message stresses(Place.Demand demand) {
    return Message.of(
        "a net-section stress of {}, which with {} of bending and {} of shear is {} by von Mises",
        STRESS.of(demand.netStress()),
        STRESS.of(demand.bendingStress() + demand.crossBendingStress() + demand.edgeStress()),
        STRESS.of(demand.shearStress()),
        STRESS.of(demand.stress()));
  }

  private static DoubleFunction<List<Place.Demand>> remembered(
      DoubleFunction<List<Place.Demand>> response) {
    Map<Double, List<Place.Demand>> tried = new HashMap<>();
    return factor -> tried.computeIfAbsent(factor, response::apply);
  }
}
