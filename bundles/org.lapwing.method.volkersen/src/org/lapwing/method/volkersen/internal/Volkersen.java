package org.lapwing.method.volkersen.internal;

import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.joint.JointType.SINGLE_LAP;
import static org.lapwing.core.joint.JointType.SINGLE_STRAP;

import java.util.List;
import org.lapwing.core.criteria.PeakCriterion;
import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.AnalysisMethod;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.Curve;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.OutcomeBuilder;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;
import org.lapwing.mechanics.LapStresses;
import org.lapwing.mechanics.internal.ShearLag;

/** Volkersen (1938): adherends that stretch and do not bend, on an adhesive that only shears. */
public final class Volkersen implements AnalysisMethod {

  @Override
  public List<Quantity> quantities() {
    return List.of(Quantity.PEAK_SHEAR);
  }

  @Override
  public List<Evidence> evidence() {
    return PeakCriterion.SHEAR_EVIDENCE;
  }

  @Override
  public Outcome analyse(Case subject, Context context) {
    LapStresses stresses = LapStresses.ofShearLag(subject, 0);
    OutcomeBuilder out = Outcome.builder(subject);
    PeakCriterion.apply(
        out,
        context,
        stresses.peaks(),
        coupon -> LapStresses.ofShearLag(coupon, 0).peaks().apply(1));
    if (context.wantsChecks()) {
      noteWorking(out);
    }
    LapStresses.noteShearLagLimits(out);
    if (subject.joint().type() == SINGLE_STRAP) {
      out.outsideValidity(
          "Bending and peel are left out. In a single strap they make most of the stress.");
    } else if (subject.joint().type() == SINGLE_LAP) {
      out.warning(
          "Bending and peel are left out, so the stresses of this one-sided joint are too low.");
    }
    if (subject.load().shear() < 0) {
      out.warning("Buckling under the compressive load is not checked.");
    }
    if (context.wantsCurves()) {
      out.curve(
          Curve.alongBond(Quantity.SHEAR, subject.value(OVERLAP).orElseThrow(), stresses.shear()));
    }
    return out.build();
  }

  /** The shear at both ends, with its numbers put in. The peak is the larger. */
  private static void noteWorking(OutcomeBuilder out) {
    ShearLag lag = ShearLag.of(out.subject(), 0);
    double load = ShearLag.loadOf(out.subject());
    double mismatch = ThermalMismatch.strain(out.subject()).orElseThrow();
    out.info(
        "A bond plane carries P = {} between S1 = {} and S2 = {}, so λL = {} and G/(ηλ) = {}.{} The shear at the start is G/(ηλ) × (P/S1 ÷ tanh λL + P/S2 ÷ sinh λL{}) = {}. With the adherends swapped, it is {} at the end.",
        Dimension.LINE_LOAD.of(load),
        Dimension.LINE_LOAD.of(lag.stiffness1()),
        Dimension.LINE_LOAD.of(lag.stiffness2()),
        lag.decay() * lag.overlap(),
        Dimension.STRESS.of(lag.spring() / lag.decay()),
        mismatch == 0 ? "" : Message.of(" The mismatch is δ = (α2 − α1)ΔT = {}.", mismatch),
        mismatch == 0 ? "" : " − δ tanh ½λL",
        Dimension.STRESS.of(lag.shear(0, load, mismatch)),
        Dimension.STRESS.of(lag.shear(lag.overlap(), load, mismatch)));
  }
}
