package org.lapwing.method.adherendstrength.internal;

import static org.lapwing.core.input.Property.BONDLINE;
import static org.lapwing.core.input.Property.CROSS_LOAD;
import static org.lapwing.core.input.Property.CROSS_MOMENT;
import static org.lapwing.core.input.Property.DIAMETER;
import static org.lapwing.core.input.Property.FREE_LENGTH;
import static org.lapwing.core.input.Property.INTERLAMINAR_STRENGTH;
import static org.lapwing.core.input.Property.MOMENT;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.PEEL_LOAD;
import static org.lapwing.core.input.Property.PRESSURE;
import static org.lapwing.core.input.Property.S12;
import static org.lapwing.core.input.Property.SHEAR_LOAD;
import static org.lapwing.core.input.Property.STEPS;
import static org.lapwing.core.input.Property.TEMPERATURE_CHANGE;
import static org.lapwing.core.input.Property.TENSILE_LOAD;
import static org.lapwing.core.input.Property.TORQUE;
import static org.lapwing.core.input.Property.WIDTH;
import static org.lapwing.core.input.Property.XC;
import static org.lapwing.core.input.Property.XT;
import static org.lapwing.core.input.Property.YC;
import static org.lapwing.core.input.Property.YIELD_STRENGTH;
import static org.lapwing.core.input.Property.YT;
import static org.lapwing.core.joint.JointType.CRACKED_LAP_SHEAR;
import static org.lapwing.core.joint.JointType.DOUBLER;
import static org.lapwing.core.joint.JointType.DOUBLE_LAP;
import static org.lapwing.core.joint.JointType.DOUBLE_STRAP;
import static org.lapwing.core.joint.JointType.SCARF;
import static org.lapwing.core.joint.JointType.SINGLE_LAP;
import static org.lapwing.core.joint.JointType.SINGLE_STRAP;
import static org.lapwing.core.joint.JointType.STEPPED_LAP;
import static org.lapwing.core.joint.JointType.TUBULAR;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.method.AnalysisMethod;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.FailureMode;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.method.Needs;
import org.lapwing.core.method.NotApplicableException;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.OutcomeBuilder;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;
import org.lapwing.mechanics.internal.overlap.JointBeams;
import org.lapwing.mechanics.internal.section.AdherendCriterion;
import org.lapwing.mechanics.internal.section.Metal;
import org.lapwing.mechanics.internal.section.Place;
import org.lapwing.mechanics.internal.section.SectionStrength;

/**
 * The strength of the bonded parts, which often fail before the adhesive does. Where the data for a
 * stress are missing it leaves that stress out and says so, so that no check drops out.
 */
public final class AdherendStrength implements AnalysisMethod {
  static final Quantity FIRST_YIELD =
      new Quantity("first-yield-load", "Load at first yield", Dimension.FORCE);

  @Override
  public List<Quantity> quantities() {
    return List.of(
        AdherendCriterion.STRESS_1, AdherendCriterion.STRESS_2, FIRST_YIELD, Interlaminar.TENSION);
  }

  @Override
  public List<Evidence> evidence() {
    return Stream.concat(
            AdherendCriterion.EVIDENCE.stream(),
            Stream.of(
                new Evidence(Interlaminar.MODE, LimitState.DELAMINATION, Evidence.Fidelity.ELASTIC),
                new Evidence(Buckling.MODE, LimitState.BUCKLING, Evidence.Fidelity.PLASTIC)))
        .toList();
  }

  @Override
  public Outcome analyse(Case subject, Context context) {
    requireInputs(subject);
    OutcomeBuilder out = Outcome.builder(subject);
    Buckling buckling = new Buckling(subject);
    CrossLoads cross = new CrossLoads(subject, buckling.elasticLoad());
    switch (subject.joint().type().layout()) {
      case TUBE -> addTubes(out, context, cross);
      case SCARF, STEPPED -> addSheetsInLine(out, context, cross);
      case LAP, STRAP, BYPASS -> addLap(out, context, cross);
      case BUTT, PEEL, BEAM ->
          throw new IllegalStateException("No sections for " + subject.joint().type());
    }
    if (context.wantsChecks()) {
      buckling.check(out);
    }
    if (cross.exist() && subject.joint().type() != DOUBLER) {
      out.info(
          subject.value(FREE_LENGTH).isPresent()
              ? "Each adherend carries the loads across the joint as a cantilever from its grip."
              : "Each adherend carries the loads across the joint to the overlap's end. Give the free length if it is held further away.");
    }
    ServiceCautions.addTo(out);
    return out.build();
  }

  private static void requireInputs(Case subject) {
    Needs needs =
        Needs.of(subject)
            .shape(
                SINGLE_LAP,
                DOUBLE_LAP,
                SINGLE_STRAP,
                DOUBLE_STRAP,
                CRACKED_LAP_SHEAR,
                DOUBLER,
                TUBULAR,
                SCARF,
                STEPPED_LAP)
            .loads(covered(subject.joint().type()));
    // Buckling needs no strength.
    if (!hasStrength(subject, 1)
        && !hasStrength(subject, 2)
        && Buckling.push(subject.load()) == 0) {
      for (int number = 1; number <= 2; number++) {
        boolean brittle = subject.joint().adherend(number).material().family().isBrittle();
        needs.value(new Input(brittle ? Property.ULTIMATE_STRENGTH : YIELD_STRENGTH, number));
      }
      needs.values(XT, XC, YT, YC, S12);
    }
    JointType type = subject.joint().type();
    if (type == TUBULAR) {
      needs.values(DIAMETER, BONDLINE);
    } else {
      needs.values(WIDTH);
    }
    if (type == DOUBLER && subject.load().tension() != 0) {
      needs.values(OVERLAP, FREE_LENGTH);
    }
    if (type == STEPPED_LAP) {
      needs.values(STEPS);
    }
    needs.sections().check();
  }

  private static Property[] covered(JointType type) {
    return switch (type) {
      case DOUBLER -> new Property[] {SHEAR_LOAD, TENSILE_LOAD, CROSS_LOAD, MOMENT};
      case TUBULAR ->
          new Property[] {
            SHEAR_LOAD, TENSILE_LOAD, PEEL_LOAD, TORQUE, CROSS_LOAD, MOMENT, CROSS_MOMENT, PRESSURE
          };
      default ->
          new Property[] {
            SHEAR_LOAD, TENSILE_LOAD, PEEL_LOAD, TORQUE, CROSS_LOAD, MOMENT, CROSS_MOMENT
          };
    };
  }

  private static boolean hasStrength(Case subject, int number) {
    return SectionStrength.missing(subject, number).isEmpty()
        || subject.joint().adherend(number).value(INTERLAMINAR_STRENGTH).isPresent();
  }

  private static void addLap(OutcomeBuilder out, Context context, CrossLoads cross) {
    Case subject = out.subject();
    Case isothermal = subject.with(TEMPERATURE_CHANGE, 0);
    JointBeams joint;
    try {
      joint = JointBeams.of(isothermal, Needs.of(isothermal));
    } catch (NotApplicableException lack) {
      leaveOut(out, lack, "The bending from the eccentric load", subject.load().shear() < 0);
      addSections(out, context, subject, one -> InLineSections.ofStraightLap(one, cross)::at);
      Interlaminar.noteUnchecked(out, lack.reason());
      return;
    }
    LapSections mechanical = new LapSections(joint, cross);
    LapSections whole = withChange(out, cross).orElse(mechanical);
    addFirstYield(out, context, criterion(out, context, whole::at, mechanical::at));
    Interlaminar.check(
        out,
        context,
        () ->
            subject.joint().type().layout() == JointType.Layout.BYPASS
                ? BondTractions.ofBypass(subject, joint, cross, mechanical::atStart)
                : BondTractions.ofLap(
                    joint,
                    cross,
                    Stream.of(whole, mechanical)
                        .distinct()
                        .flatMap(state -> state.bonded().stream())
                        .toList()));
    if (joint.isSymmetric() && mechanical.bonded().isEmpty()) {
      out.warning(
          "The outer adherends are taken as straight. Their bending needs the adhesive's moduli.");
    } else if (!joint.isSymmetric() && subject.value(FREE_LENGTH).isEmpty()) {
      out.info("No free length is set, so the adherends are taken as long.");
    }
  }

  /** Empty where there is no temperature change, or the expansions are not known. */
  private static Optional<LapSections> withChange(OutcomeBuilder out, CrossLoads cross) {
    Case subject = out.subject();
    try {
      return subject.load().temperatureChange() == 0
          ? Optional.empty()
          : Optional.of(new LapSections(JointBeams.of(subject, Needs.of(subject)), cross));
    } catch (NotApplicableException lack) {
      leaveOut(out, lack, "The stress from the temperature change", false);
      return Optional.empty();
    }
  }

  private static void addTubes(OutcomeBuilder out, Context context, CrossLoads cross) {
    Case subject = out.subject();
    try {
      if (ThermalMismatch.strain(subject).isEmpty()) {
        Needs.of(subject).expansions().check();
      }
    } catch (NotApplicableException lack) {
      leaveOut(out, lack, "The stress from the temperature change", false);
      subject = subject.with(TEMPERATURE_CHANGE, 0);
    }
    addSections(out, context, subject, one -> InLineSections.ofTubes(one, cross)::at);
    if (subject.load().pressure() < 0) {
      out.outsideValidity("A pressure from outside may buckle a tube's wall. That is not checked.");
    }
    if (ThermalMismatch.strain(out.subject()).orElse(1) != 0) {
      out.warning("The hoop stress from a radial mismatch is left out.");
    }
    Interlaminar.check(out, context, () -> BondTractions.ofTubes(out.subject(), cross));
  }

  private static void addSheetsInLine(OutcomeBuilder out, Context context, CrossLoads cross) {
    Case subject = out.subject();
    addSections(out, context, subject, one -> InLineSections.ofSheets(one, cross)::at);
    if (ThermalMismatch.strain(subject).isEmpty()) {
      doubt(
          out,
          Message.of("The stress from the thermal mismatch is left out. That needs both CTEs."),
          false);
    } else if (ThermalMismatch.strain(subject).orElseThrow() != 0) {
      out.warning("The stress from the thermal mismatch, along the bond, is left out here.");
    }
    out.info("Only the sections that carry the whole load are checked, not those along the bond.");
    Interlaminar.check(
        out,
        context,
        () ->
            subject.joint().type() == SCARF
                ? BondTractions.ofScarf(subject, InLineSections.ofSheets(subject, cross)::at)
                : BondTractions.ofSteps(subject, cross));
  }

  private static void addSections(
      OutcomeBuilder out,
      Context context,
      Case subject,
      Function<Case, DoubleFunction<List<Place.Demand>>> sections) {
    addFirstYield(
        out,
        context,
        criterion(
            out,
            context,
            sections.apply(subject),
            sections.apply(subject.with(TEMPERATURE_CHANGE, 0))));
  }

  private static AdherendCriterion criterion(
      OutcomeBuilder out,
      Context context,
      DoubleFunction<List<Place.Demand>> whole,
      DoubleFunction<List<Place.Demand>> mechanical) {
    return out.subject().load().temperatureChange() == 0
        ? AdherendCriterion.apply(out, context, whole)
        : AdherendCriterion.apply(out, context, whole, mechanical);
  }

  private static void addFirstYield(
      OutcomeBuilder out, Context context, AdherendCriterion criterion) {
    LoadCase load = out.subject().load();
    if (context.wantsChecks() && load.force() != 0) {
      criterion.firstYield().ifPresent(factor -> out.value(FIRST_YIELD, factor * load.force()));
    }
  }

  private static void leaveOut(
      OutcomeBuilder out, NotApplicableException lack, String what, boolean foldsMetal) {
    lack.missing().forEach(out::missing);
    doubt(out, Message.of("{} is left out. {}", what, lack.reason()), foldsMetal);
  }

  /**
   * Notes a stress that is left out. A ductile metal under a static load yields it away, unless it
   * is a bending that folds a pushed joint.
   */
  private static void doubt(OutcomeBuilder out, Message message, boolean foldsMetal) {
    Case subject = out.subject();
    Set<FailureMode> modes = new HashSet<>();
    for (int number = 1; number <= 2; number++) {
      Optional<Metal> metal = Metal.of(subject.joint().adherend(number));
      if (metal.isEmpty() ? hasStrength(subject, number) : !metal.get().isDuctile()) {
        modes.addAll(
            Set.of(
                SectionStrength.FIRST_PLY,
                Interlaminar.MODE,
                Metal.FRACTURE,
                FailureMode.THERMAL_ADHEREND));
      }
      if (metal.isPresent() && subject.load().cyclic() && metal.get().fatigue().isPresent()) {
        modes.add(Metal.FATIGUE);
      }
      if (metal.isPresent() && foldsMetal) {
        modes.addAll(Set.of(Metal.YIELD, Metal.COLLAPSE));
      }
    }
    if (modes.isEmpty()) {
      out.warning("{}", message);
    } else {
      out.outsideValidityOf(modes, "{}", message);
    }
  }
}
