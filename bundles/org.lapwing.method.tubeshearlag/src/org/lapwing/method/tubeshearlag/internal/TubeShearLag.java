package org.lapwing.method.tubeshearlag.internal;

import static org.lapwing.core.input.Property.ADHESIVE_G;
import static org.lapwing.core.input.Property.BONDLINE;
import static org.lapwing.core.input.Property.DIAMETER;
import static org.lapwing.core.input.Property.NU;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.SHEAR_LOAD;
import static org.lapwing.core.joint.JointType.TUBULAR;
import static org.lapwing.core.units.Dimension.LENGTH;
import static org.lapwing.core.units.Dimension.STRESS;

import java.util.List;
import java.util.OptionalDouble;
import org.lapwing.core.criteria.PeakCriterion;
import org.lapwing.core.criteria.Peaks;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.AnalysisMethod;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.Curve;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.Evidence.Fidelity;
import org.lapwing.core.method.FailureMode;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.method.Needs;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.OutcomeBuilder;
import org.lapwing.core.method.Quantity;
import org.lapwing.mechanics.internal.ShearLagCoupon;

/** A tube or rod in a tube, under axial load, torque and a temperature change. */
public final class TubeShearLag implements AnalysisMethod {
  static final Quantity RADIAL_STRESS =
      new Quantity("radial-stress", "Radial stress from temperature", STRESS);
  static final Quantity AXIAL_SHEAR = new Quantity("axial-shear", "Shear along the axis", STRESS);
  static final Quantity TORSIONAL_SHEAR =
      new Quantity("torsional-shear", "Shear round the axis", STRESS);

  /**
   * Of the bondline over the radius. Shear from torque falls as 1/r², so by a fifth across this
   * one.
   */
  private static final double THICKEST = 0.1;

  @Override
  public List<Quantity> quantities() {
    return List.of(Quantity.PEAK_SHEAR, RADIAL_STRESS, Quantity.PEAK_PEEL);
  }

  @Override
  public List<Evidence> evidence() {
    // A torque gives no peel, so the check of shear stands for the whole bond.
    Evidence whole =
        new Evidence(FailureMode.ADHESIVE_SHEAR, LimitState.BOND_STRENGTH, Fidelity.ELASTIC);
    return PeakCriterion.EVIDENCE.stream()
        .map(one -> one.mode().equals(whole.mode()) ? whole : one)
        .toList();
  }

  @Override
  public Outcome analyse(Case subject, Context context) {
    Needs needs =
        Needs.of(subject)
            .shape(TUBULAR)
            .loads(SHEAR_LOAD, Property.TORQUE)
            .values(DIAMETER, OVERLAP, BONDLINE, ADHESIVE_G)
            .sections();
    if (subject.load().torque() != 0) {
      needs.values(NU);
    }
    if (ThermalMismatch.strain(subject).isEmpty()) {
      needs.expansions();
    }
    needs.check();
    TubeBond bond = new TubeBond(subject);
    OutcomeBuilder out = Outcome.builder(subject);
    double radial = addRadialFit(out);
    double peel = peelOfLoad(out);
    PeakCriterion.apply(
        out,
        context,
        factor ->
            radial + peel == 0
                ? Peaks.of(bond.peakShear(factor))
                : Peaks.of(bond.peakShear(factor), radial + factor * peel),
        ShearLagCoupon::peaks);
    double radius = subject.value(DIAMETER).orElseThrow() / 2;
    if (subject.value(BONDLINE).orElseThrow() > THICKEST * radius) {
      out.outsideValidity(
          "The theory has a thin bondline: on this diameter, at most {}.",
          LENGTH.of(THICKEST * radius));
    }
    if (context.wantsCurves()) {
      addCurves(out, bond);
    }
    return out.build();
  }

  /** Returns the tension across the bond, in MPa. */
  private static double addRadialFit(OutcomeBuilder out) {
    OptionalDouble stress = RadialFit.stress(out.subject());
    if (stress.isPresent()) {
      out.value(RADIAL_STRESS, stress.getAsDouble());
    } else if (out.subject().load().temperatureChange() != 0) {
      out.warning(
          "The radial stress from the temperature change is not checked. It needs each wall's expansion round the tube.");
    }
    double tension = Math.max(0, stress.orElse(0));
    if (tension > 0) {
      out.warning(
          "The radial mismatch pulls the bond open with {}, which lowers its strength in shear.",
          STRESS.of(tension));
    }
    return tension;
  }

  /** The peel from the load along the axis, in MPa. */
  private static double peelOfLoad(OutcomeBuilder out) {
    if (out.subject().load().shear() == 0) {
      return 0;
    }
    OptionalDouble peel = WallBending.peakPeel(out.subject());
    if (peel.isEmpty()) {
      out.warning(
          "The walls bend under an axial load, and the peel from that is not checked. It needs the adhesive's E and the walls' Poisson's ratios.");
    }
    return peel.orElse(0);
  }

  private static void addCurves(OutcomeBuilder out, TubeBond bond) {
    if (out.subject().load().torque() == 0) {
      out.curve(Curve.alongBond(Quantity.SHEAR, bond.overlap(), x -> bond.axialShear(x, 1)));
      return;
    }
    out.curve(Curve.alongBond(Quantity.SHEAR, bond.overlap(), x -> bond.shear(x, 1)));
    out.curve(Curve.alongBond(AXIAL_SHEAR, bond.overlap(), x -> bond.axialShear(x, 1)));
    out.curve(Curve.alongBond(TORSIONAL_SHEAR, bond.overlap(), x -> bond.torsionalShear(x, 1)));
  }
}
