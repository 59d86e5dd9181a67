package org.lapwing.method.hartsmithplastic.internal;

import static org.lapwing.core.input.Property.ADHESIVE_G;
import static org.lapwing.core.input.Property.BONDLINE;
import static org.lapwing.core.input.Property.FAILURE_STRAIN;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.SHEAR_LOAD;
import static org.lapwing.core.input.Property.SHEAR_YIELD;
import static org.lapwing.core.input.Property.TAPER_ANGLE;
import static org.lapwing.core.input.Property.WIDTH;
import static org.lapwing.core.joint.JointType.DOUBLE_LAP;
import static org.lapwing.core.joint.JointType.DOUBLE_STRAP;
import static org.lapwing.core.joint.JointType.SINGLE_LAP;
import static org.lapwing.core.joint.JointType.SINGLE_STRAP;
import static org.lapwing.core.units.Dimension.FORCE;
import static org.lapwing.core.units.Dimension.LENGTH;
import static org.lapwing.core.units.Dimension.STRESS;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.lapwing.core.criteria.LoadSearch;
import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.AnalysisMethod;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.Curve;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.Needs;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.OutcomeBuilder;
import org.lapwing.core.method.Quantity;
import org.lapwing.mechanics.internal.PlainOverlap;
import org.lapwing.mechanics.internal.overlap.JointBeams;
import org.lapwing.mechanics.internal.plastic.ShearCurve;
import org.lapwing.mechanics.internal.plastic.Span;
import org.lapwing.mechanics.internal.plastic.StrainCriterion;

/**
 * Hart-Smith's lap joint with an elastic-plastic adhesive, at any overlap from fully plastic to
 * long.
 */
public final class HartSmithPlastic implements AnalysisMethod {
  static final Quantity START_ZONE =
      new Quantity("plastic-zone-start", "Plastic zone at the start", LENGTH);
  static final Quantity END_ZONE =
      new Quantity("plastic-zone-end", "Plastic zone at the end", LENGTH);
  static final Quantity TROUGH_LENGTH =
      new Quantity("trough-length", "Length of the elastic trough", LENGTH);
  static final Quantity TROUGH_STRESS =
      new Quantity("trough-stress", "Lowest shear in the trough", STRESS);
  static final Quantity DESIGN_OVERLAP = new Quantity("design-overlap", "Design overlap", LENGTH);

  /** The share of the yield stress below which a trough anchors the bond against creep. */
  private static final double ANCHORED = 0.1;

  /**
   * The ratio of bending stiffnesses from which the elastic peak may be over 15 % below that of two
   * free beams.
   */
  private static final double UNEVEN = 3;

  @Override
  public List<Quantity> quantities() {
    return List.of(
        StrainCriterion.CAPACITY,
        Quantity.PEAK_SHEAR,
        StrainCriterion.PEAK_STRAIN,
        START_ZONE,
        END_ZONE,
        TROUGH_LENGTH,
        TROUGH_STRESS,
        DESIGN_OVERLAP);
  }

  @Override
  public List<Evidence> evidence() {
    return StrainCriterion.EVIDENCE;
  }

  @Override
  public Outcome analyse(Case subject, Context context) {
    OutcomeBuilder out = Outcome.builder(subject);
    PlasticLap lap = lap(out);
    ShearCurve curve = ShearCurve.use(out);
    double capacity = StrainCriterion.apply(out, context, lap, curve);
    PlasticLap.State state =
        lap.under(curve, Math.clamp(subject.load().shear(), -capacity, capacity));
    Span.State zones = state.field().state(0);
    out.value(Quantity.PEAK_SHEAR, curve.stress(state.peakStrain()))
        .value(StrainCriterion.PEAK_STRAIN, state.peakStrain())
        .value(START_ZONE, zones.startZone())
        .value(END_ZONE, zones.endZone())
        .value(TROUGH_LENGTH, Math.max(0, lap.overlap() - zones.startZone() - zones.endZone()))
        .value(TROUGH_STRESS, state.trough());
    // A longer overlap would only make a pushed, one-sided joint buckle sooner.
    boolean strut = subject.load().shear() < 0 && subject.joint().type().bondPlanes() == 1;
    if (context.wantsChecks() && subject.load().isLoaded() && !strut) {
      addDesignOverlap(out, lap, curve);
    }
    if (subject.load().cyclic() && state.peakStrain() > curve.yieldStrain()) {
      out.warning(
          "The adhesive yields in every cycle. This theory does not follow the damage that builds up.");
    }
    out.warning(
        "Peel is not checked. It often breaks a one-sided joint, a thick adherend or a laminate first.");
    PlainOverlap.assume(out);
    if (context.wantsCurves()) {
      out.curve(Curve.alongBond(Quantity.SHEAR, lap.overlap(), x -> curve.stress(state.strain(x))));
      out.curve(Curve.alongBond(StrainCriterion.SHEAR_STRAIN, lap.overlap(), state::strain));
    }
    return out.build();
  }

  private static PlasticLap lap(OutcomeBuilder out) {
    Case subject = out.subject();
    Needs needs =
        Needs.of(subject)
            .shape(SINGLE_LAP, DOUBLE_LAP, SINGLE_STRAP, DOUBLE_STRAP)
            .loads(SHEAR_LOAD)
            .values(OVERLAP, WIDTH, BONDLINE, ADHESIVE_G, SHEAR_YIELD, FAILURE_STRAIN)
            .sections();
    if (ThermalMismatch.strain(subject).isEmpty()) {
      needs.expansions();
    }
    if (subject.joint().type().bondPlanes() == 1) {
      JointBeams joint =
          JointBeams.of(
              subject.joint().isTapered() ? subject.with(TAPER_ANGLE, 90) : subject, needs);
      joint.noteSupports(out);
      noteUnevenBending(out, joint);
      return PlasticLap.bent(joint);
    }
    needs.check();
    if (subject.load().shear() < 0) {
      out.warning("Buckling under the compressive load is not checked.");
    }
    ThermalMismatch.assumeFlat(out);
    return PlasticLap.straight(subject);
  }

  /** The moment is highest in a strap, and in the more flexible sheet of a lap. */
  private static void noteUnevenBending(OutcomeBuilder out, JointBeams joint) {
    double ratio = joint.wholeSection().first().bending() / joint.wholeSection().second().bending();
    double uneven = joint.isStrap() ? ratio : Math.max(ratio, 1 / ratio);
    if (uneven > UNEVEN) {
      out.outsideValidity(
          "The theory has both adherends bend alike, but one is {} times as stiff in bending. The strain may be too low, and the capacity too high.",
          uneven);
    }
  }

  /** The overlap at which the trough is a tenth of the yield stress, under the factored load. */
  private static void addDesignOverlap(OutcomeBuilder out, PlasticLap lap, ShearCurve curve) {
    double load = out.subject().load().shear() * out.subject().load().safetyFactor();
    double plastic = Math.abs(load) / (curve.yieldStress() * lap.area()) * lap.overlap();
    // Once both ends of a double lap have yielded, the answer is P/τp + 3.996/λ.
    double guess = Math.min(plastic + 3.996 / lap.decay(curve), plastic / ANCHORED);
    DoubleUnaryOperator depth =
        factor ->
            factor * guess <= plastic
                ? ANCHORED * factor * guess / plastic
                : ANCHORED
                    * curve.yieldStress()
                    / lap.withOverlap(factor * guess).under(curve, load).trough();
    OptionalDouble found =
        LoadSearch.loadFactor(depth, Math.max(1, lap.decay(curve) * guess / 2), 1e-5);
    if (found.isEmpty()) {
      return;
    }
    double design = Math.max(found.getAsDouble() * guess, plastic);
    out.value(DESIGN_OVERLAP, design);
    if (lap.withOverlap(design).peakStrain(curve, load) > curve.failureStrain()) {
      out.advice(
          "Even at the design overlap, the factored load of {} exceeds the failure strain, and more overlap adds little. Widen the joint, or use stiffer adherends or a tougher adhesive.",
          FORCE.of(Math.abs(load)));
    } else if (design > lap.overlap()) {
      out.advice(
          "For a load that is held, lengthen the overlap to {}. The trough then stays below a tenth of yield at the factored load, and anchors the bond against creep.",
          LENGTH.of(design));
    }
  }
}
