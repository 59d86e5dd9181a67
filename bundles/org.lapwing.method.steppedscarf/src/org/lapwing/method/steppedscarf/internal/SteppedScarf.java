package org.lapwing.method.steppedscarf.internal;

import static org.lapwing.core.input.Property.ADHESIVE_G;
import static org.lapwing.core.input.Property.BONDLINE;
import static org.lapwing.core.input.Property.FAILURE_STRAIN;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.SCARF_ANGLE;
import static org.lapwing.core.input.Property.SHEAR_LOAD;
import static org.lapwing.core.input.Property.SHEAR_YIELD;
import static org.lapwing.core.input.Property.STEPS;
import static org.lapwing.core.input.Property.WIDTH;
import static org.lapwing.core.joint.JointType.SCARF;
import static org.lapwing.core.joint.JointType.STEPPED_LAP;
import static org.lapwing.core.units.Dimension.ANGLE;
import static org.lapwing.core.units.Dimension.LENGTH;
import static org.lapwing.core.units.Dimension.STRESS;

import java.util.List;
import java.util.stream.Stream;
import org.lapwing.core.criteria.PeakCriterion;
import org.lapwing.core.criteria.Peaks;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.method.AnalysisMethod;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.Needs;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.OutcomeBuilder;
import org.lapwing.core.method.Quantity;
import org.lapwing.mechanics.internal.PlainOverlap;
import org.lapwing.mechanics.internal.ShearLagCoupon;
import org.lapwing.mechanics.internal.plastic.ShearCurve;
import org.lapwing.mechanics.internal.plastic.StrainCriterion;
import org.lapwing.mechanics.internal.section.AdherendCriterion;
import org.lapwing.mechanics.internal.section.Place;

/**
 * Stepped-lap and scarf joints after Hart-Smith. The adhesive is elastic-plastic where its yield
 * stress and failure strain are known, and otherwise elastic with a limit on its peak.
 */
public final class SteppedScarf implements AnalysisMethod {
  static final Quantity PLASTIC_LENGTH =
      new Quantity("plastic-length", "Length that has yielded", LENGTH);

  /** In degrees. At this slope the tension across a scarf is a third of its shear. */
  private static final double STEEPEST = 20;

  /** The most steps whose stresses are listed in words; the curves hold them all. */
  private static final int LISTED_STEPS = 24;

  @Override
  public List<Quantity> quantities() {
    return List.of(
        StrainCriterion.CAPACITY,
        Quantity.PEAK_SHEAR,
        Quantity.PEAK_PEEL,
        StrainCriterion.PEAK_STRAIN,
        PLASTIC_LENGTH,
        AdherendCriterion.STRESS_1,
        AdherendCriterion.STRESS_2);
  }

  @Override
  public List<Evidence> evidence() {
    return Stream.of(PeakCriterion.EVIDENCE, StrainCriterion.EVIDENCE, AdherendCriterion.EVIDENCE)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Outcome analyse(Case subject, Context context) {
    checkNeeds(subject);
    SteppedBond bond = new SteppedBond(subject);
    Profile profile = bond.profile();
    OutcomeBuilder out = Outcome.builder(subject);
    boolean plastic =
        subject.value(SHEAR_YIELD).isPresent() && subject.value(FAILURE_STRAIN).isPresent();
    ShearCurve curve =
        plastic ? ShearCurve.use(out) : ShearCurve.elastic(subject.value(ADHESIVE_G).orElseThrow());
    double shear = subject.load().shear();
    double most =
        plastic ? StrainCriterion.apply(out, context, bond, curve) : Double.POSITIVE_INFINITY;
    SteppedBond.State state = bond.under(curve, Math.clamp(shear, -most, most));
    if (plastic) {
      addPlastic(out, profile, state, curve);
    } else {
      addElastic(out, context, profile, bond, curve);
    }
    Sections sections = new Sections(subject.joint(), profile);
    AdherendCriterion.apply(
        out,
        context,
        factor -> {
          // Past the bond's capacity there is no state, so the one at the capacity grows in
          // proportion.
          double beyond = most == 0 ? 1 : Math.max(1, Math.abs(factor * shear) / most);
          return most == 0
              ? sections.under(bond.under(ShearCurve.elastic(curve.modulus()), factor * shear), 1)
              : sections.under(bond.under(curve, factor * shear / beyond), beyond);
        });
    if (!profile.isScarf() && profile.pieces() <= LISTED_STEPS) {
      listSteps(out, sections.under(state, 1));
    }
    noteLimits(out, profile);
    if (context.wantsCurves()) {
      StepCurves.add(out, profile, state, curve);
    }
    return out.build();
  }

  private static void checkNeeds(Case subject) {
    Joint joint = subject.joint();
    Needs needs =
        Needs.of(subject)
            .shape(STEPPED_LAP, SCARF)
            .loads(SHEAR_LOAD)
            .sections()
            .values(WIDTH, BONDLINE, ADHESIVE_G);
    if (joint.type() == SCARF) {
      needs.values(joint.geometry().get(OVERLAP).isPresent() ? OVERLAP : SCARF_ANGLE);
    } else {
      needs.values(OVERLAP, STEPS);
    }
    // The parts of a laminate expand differently, even where the two wholes are alike.
    if (ThermalMismatch.strain(subject).orElse(1) != 0
        || joint.adherend1().isLaminate()
        || joint.adherend2().isLaminate()) {
      needs.expansions();
    }
    needs.check();
  }

  private static void addPlastic(
      OutcomeBuilder out, Profile profile, SteppedBond.State state, ShearCurve curve) {
    out.value(Quantity.PEAK_SHEAR, curve.stress(state.peakStrain()))
        .value(StrainCriterion.PEAK_STRAIN, state.peakStrain())
        .value(PLASTIC_LENGTH, state.plasticLength());
    if (profile.isScarf()) {
      out.value(Quantity.PEAK_PEEL, peakTension(profile, state, curve));
      if (profile.angle() > Math.toRadians(STEEPEST)) {
        out.outsideValidity(
            "The adhesive is taken to yield in shear alone, which needs a scarf of at most {}.",
            ANGLE.of(STEEPEST));
      }
    }
  }

  private static void addElastic(
      OutcomeBuilder out, Context context, Profile profile, SteppedBond bond, ShearCurve curve) {
    double shear = out.subject().load().shear();
    PeakCriterion.apply(
        out,
        context,
        factor -> {
          SteppedBond.State state = bond.under(curve, factor * shear);
          double peak = curve.stress(state.peakStrain());
          return profile.isScarf()
              ? Peaks.of(peak, peakTension(profile, state, curve))
              : Peaks.of(peak);
        },
        ShearLagCoupon::peaks);
    for (Property property : List.of(SHEAR_YIELD, FAILURE_STRAIN)) {
      if (out.subject().value(property).isEmpty()) {
        out.missing(Input.of(property));
      }
    }
    out.info(
        "The adhesive is taken as elastic, since its shear yield and failure strain are not both known in these conditions.");
  }

  private static double peakTension(Profile profile, SteppedBond.State state, ShearCurve curve) {
    return curve.stress(Math.max(0, state.highestStrain())) * Math.tan(profile.angle());
  }

  private static void listSteps(OutcomeBuilder out, List<Place.Demand> demands) {
    for (int i = 0; i < demands.size() / 2; i++) {
      out.info(
          "Step {}: up to {} in adherend 1, and {} in adherend 2.",
          i + 1,
          STRESS.of(demands.get(2 * i).netStress()),
          STRESS.of(demands.get(2 * i + 1).netStress()));
    }
  }

  private static void noteLimits(OutcomeBuilder out, Profile profile) {
    Joint joint = out.subject().joint();
    double first = joint.adherend1().thickness().orElseThrow();
    double second = joint.adherend2().thickness().orElseThrow();
    if (Math.abs(first - second) > 0.1 * Math.max(first, second)) {
      out.outsideValidity(
          "The theory has no bending, but adherends of {} and {} do not lie in line.",
          LENGTH.of(first),
          LENGTH.of(second));
    }
    if (!profile.isScarf()) {
      // The whole load passes the outer step off its middle, by half of a step's height.
      double bending = 300.0 / profile.pieces();
      String text =
          "Bending and peel are left out, as if the joint were held flat. If it is not, bending adds {} % to the stress at the root of the outer steps.";
      if (bending >= 100) {
        out.outsideValidity(text, bending);
      } else {
        out.warning(text, bending);
      }
    } else if (joint.adherend1().isLaminate()
        || joint.adherend2().isLaminate()
        || ThermalMismatch.strain(out.subject()).orElse(0) != 0) {
      out.warning(
          "The joint is taken as held flat: bending from its uneven stiffness or expansion is left out.");
    }
    if (out.subject().load().shear() < 0) {
      out.warning("Buckling under the compressive load is not checked.");
    }
    ThermalMismatch.assumeFlat(out);
    PlainOverlap.assumeWholeBond(out);
  }
}
