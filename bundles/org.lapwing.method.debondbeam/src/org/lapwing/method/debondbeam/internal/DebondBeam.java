package org.lapwing.method.debondbeam.internal;

import static org.lapwing.core.input.Property.ADHESIVE_G;
import static org.lapwing.core.input.Property.BONDLINE;
import static org.lapwing.core.input.Property.DEBOND;
import static org.lapwing.core.input.Property.FREE_LENGTH;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.SHEAR_LOAD;
import static org.lapwing.core.input.Property.TAPER_ANGLE;
import static org.lapwing.core.input.Property.TIP_THICKNESS;
import static org.lapwing.core.input.Property.WIDTH;
import static org.lapwing.core.units.Dimension.LENGTH;

import java.util.Arrays;
import java.util.List;
import org.lapwing.core.criteria.DebondCriterion;
import org.lapwing.core.criteria.Release;
import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.material.Section;
import org.lapwing.core.method.AnalysisMethod;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.Curve;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.Evidence.Fidelity;
import org.lapwing.core.method.FailureMode;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.method.Needs;
import org.lapwing.core.method.NotApplicableException;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.OutcomeBuilder;
import org.lapwing.core.method.Quantity;
import org.lapwing.mechanics.internal.BalancedLap;
import org.lapwing.mechanics.internal.ShearLag;

/** The no-growth check of NASA TM 85694, with G from beam theory in place of finite elements. */
public final class DebondBeam implements AnalysisMethod {
  /** The tip's local field reaches about this many joint thicknesses to each side. */
  private static final double LOCAL_FIELD = 2;

  /** Over this many decay lengths, shear lag has passed 95 % of the lap's share to it. */
  private static final double TRANSFER = 3;

  private static final int CURVE_POINTS = 60;

  @Override
  public List<Quantity> quantities() {
    return DebondCriterion.QUANTITIES.stream()
        .filter(quantity -> !quantity.equals(Quantity.G_1) && !quantity.equals(Quantity.G_2))
        .toList();
  }

  @Override
  public List<Evidence> evidence() {
    return List.of(
        new Evidence(FailureMode.DEBOND_GROWTH, LimitState.DEBOND_GROWTH, Fidelity.ELASTIC),
        new Evidence(FailureMode.FRACTURE, LimitState.BOND_STRENGTH, Fidelity.ELASTIC));
  }

  @Override
  public Outcome analyse(Case subject, Context context) {
    Needs.of(subject)
        .shape(JointType.CRACKED_LAP_SHEAR)
        .loads(SHEAR_LOAD)
        .values(OVERLAP, WIDTH, BONDLINE, FREE_LENGTH)
        .planeStrainSections()
        .check();
    Section strap = subject.joint().adherend1().section().orElseThrow();
    Section lap = subject.joint().adherend2().section().orElseThrow();
    double overlap = subject.value(OVERLAP).orElseThrow();
    double debond = subject.value(DEBOND).orElseThrow();
    double load = subject.load().shear() / subject.value(WIDTH).orElseThrow();
    if (load < 0) {
      throw new NotApplicableException(
          "Covers tension only: in compression the debond closes, and the strap may buckle.");
    }
    if (debond >= overlap) {
      throw new NotApplicableException(
          "The assumed flaw of {} leaves nothing of the overlap. Set a shorter debond.",
          LENGTH.of(debond));
    }
    boolean curls = !BalancedLap.isSymmetric(strap) || !BalancedLap.isSymmetric(lap);
    if (subject.load().temperatureChange() != 0
        && (curls || ThermalMismatch.strain(subject).orElse(1) != 0)) {
      throw new NotApplicableException(
          "Does not cover a temperature change, unless strap and lap are known to expand alike and stay flat.");
    }
    CrackedLap specimen =
        new CrackedLap(
            strap.planeStrain().orElseThrow(),
            lap.planeStrain().orElseThrow(),
            subject.value(BONDLINE).orElseThrow(),
            overlap,
            subject.value(FREE_LENGTH).orElseThrow());

    OutcomeBuilder out = Outcome.builder(subject);
    boolean rough = noteLimits(out, strap, lap);
    DebondCriterion.apply(
        out, context, factor -> Release.of(specimen.release(factor * load, debond)), rough);
    if (context.wantsCurves()) {
      double[] lengths = new double[CURVE_POINTS];
      Arrays.setAll(
          lengths, i -> Math.max(debond, 0.9 * overlap) * Math.pow((i + 1.0) / CURVE_POINTS, 2));
      out.curve(
          new Curve(
              Quantity.DEBOND,
              Quantity.G_TOTAL,
              lengths,
              Arrays.stream(lengths).map(a -> specimen.release(load, a)).toArray()));
    }
    return out.build();
  }

  /** Says where beam theory does not hold, and returns whether there is such a place. */
  private static boolean noteLimits(OutcomeBuilder out, Section strap, Section lap) {
    Case subject = out.subject();
    double debond = subject.value(DEBOND).orElseThrow();
    double bonded = subject.value(OVERLAP).orElseThrow() - debond;
    double bondline = subject.value(BONDLINE).orElseThrow();
    double local = LOCAL_FIELD * (strap.thickness() + bondline + lap.thickness());
    double spring = subject.value(ADHESIVE_G).orElse(Double.POSITIVE_INFINITY) / bondline;
    double transfer =
        TRANSFER
            / new ShearLag(strap.axialStiffness(), lap.axialStiffness(), spring, bonded).decay();
    double rise = lap.thickness() - subject.value(TIP_THICKNESS).orElseThrow();
    double taper =
        subject.joint().isTapered()
            ? rise / Math.tan(Math.toRadians(subject.value(TAPER_ANGLE).orElseThrow()))
            : 0;

    boolean inTaper = debond < taper;
    boolean nearEnd = debond < local;
    boolean nearGrip = bonded < Math.max(local, transfer);
    if (inTaper) {
      out.outsideValidity(
          "The debond ends within the {} taper, which beam theory leaves out: these values are for a square lap.",
          LENGTH.of(taper));
    }
    if (nearEnd) {
      out.outsideValidity("The debond is short: beam theory needs at least {}.", LENGTH.of(local));
    }
    if (nearGrip) {
      out.outsideValidity(
          "The bond that is left is short: beam theory needs at least {}.",
          LENGTH.of(Math.max(local, transfer)));
    }
    return inTaper || nearEnd || nearGrip;
  }
}
