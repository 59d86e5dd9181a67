package org.lapwing.method.overlapbeam.internal;

import static org.lapwing.core.input.Property.ADHESIVE_CTE;
import static org.lapwing.core.input.Property.ADHESIVE_E;
import static org.lapwing.core.input.Property.ADHESIVE_G;
import static org.lapwing.core.input.Property.ADHESIVE_NU;
import static org.lapwing.core.input.Property.BONDLINE;
import static org.lapwing.core.input.Property.FILLET;
import static org.lapwing.core.input.Property.NU23;
import static org.lapwing.core.input.Property.TIP_THICKNESS;
import static org.lapwing.core.joint.JointType.SINGLE_LAP;
import static org.lapwing.core.joint.JointType.SINGLE_STRAP;
import static org.lapwing.core.units.Dimension.LENGTH;
import static org.lapwing.core.units.Dimension.STRESS;

import java.util.OptionalDouble;
import org.lapwing.core.criteria.Peaks;
import org.lapwing.core.input.Input;
import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.Check;
import org.lapwing.core.method.OutcomeBuilder;
import org.lapwing.mechanics.internal.PlainOverlap;
import org.lapwing.mechanics.internal.overlap.BondStresses;
import org.lapwing.mechanics.internal.overlap.BondedBeams;
import org.lapwing.mechanics.internal.overlap.JointBeams;
import org.lapwing.mechanics.internal.section.Beam;

/**
 * The assumptions of beams on springs. Each limit is on a ratio that the theory takes as small; its
 * value is about where the peaks leave those of plane finite elements by 15 %.
 */
final class Validity {
  /** Of the bondline over the length in which a stress dies away. */
  private static final double THICKEST_LAYER = 0.2;

  /** Of the overlap, or the free length, over the thickness. */
  private static final double STOUTEST = 4;

  /**
   * Of the adherends' give in shear over the adhesive's; halved for plies or a single strap, and
   * again for a taper, which load the faces more.
   */
  private static final double SOFTEST_ADHERENDS = 0.75;

  /** Of each outer adherend's thickness over the inner one's. */
  private static final double THICKEST_OUTER = 1.5;

  /** Above it, the stiffness of the layer in peel depends too much on how it is confined. */
  private static final double HIGHEST_POISSON = 0.45;

  /** Of the lower peak over the higher. */
  private static final double MINOR = 0.25;

  /** Of the adhesive's own thermal stress over the peel. */
  private static final double NEGLIGIBLE = 0.1;

  private final OutcomeBuilder out;
  private final Case subject;
  private final JointBeams joint;
  private final BondedBeams bonded;
  private final Beam first;
  private final Beam second;
  private final double bondline;
  private final boolean plies;

  Validity(OutcomeBuilder out, JointBeams joint, BondedBeams bonded) {
    this.out = out;
    this.joint = joint;
    this.bonded = bonded;
    subject = out.subject();
    first = joint.wholeSection().first();
    second = joint.wholeSection().second();
    bondline = subject.value(BONDLINE).orElseThrow();
    plies =
        subject.joint().adherend1().material().isPly()
            || subject.joint().adherend2().material().isPly();
  }

  /** With the stresses and their peaks at the applied load. */
  void note(BondStresses stresses, Peaks peaks) {
    noteLayer();
    noteBeams();
    noteLaminates();
    double peel = peaks.peel().orElseThrow();
    if (Math.min(peel, peaks.shear()) < MINOR * Math.max(peel, peaks.shear())) {
      out.outsideValidityOnSafeSide(
          "The {} is small beside the other peak, so effects that beams leave out may be a large part of it.",
          peel < peaks.shear() ? "peel" : "shear");
    }
    if (joint.isSymmetric() && stresses.peel(0) < 0) {
      out.outsideValidityOnSafeSide(
          "The outer tips are pressed on, so the peel peaks elsewhere. Beams put it too high there, by up to twice.");
    }
    noteOwnExpansion(peel);
    joint.noteSupports(out);
    PlainOverlap.assumeWholeBond(out);
    if (joint.isDoubler()) {
      out.info("The curves run from the doubler's end to its middle. The other half mirrors them.");
    }
  }

  private void noteLayer() {
    double decay = Math.max(bonded.shearDecay(), bonded.peelDecay());
    if (decay * bondline > THICKEST_LAYER) {
      out.outsideValidity(
          "Springs need a bondline that is thin beside the {} in which its stresses die away; this one is {}.",
          LENGTH.of(1 / decay),
          LENGTH.of(bondline));
    }
    if (subject.value(ADHESIVE_NU).orElse(0.5) > HIGHEST_POISSON) {
      out.outsideValidity("The adhesive is nearly incompressible, so it is not a spring in peel.");
    }
    if (joint.taperLength(1) + joint.taperLength(2) > 0
        && subject.value(TIP_THICKNESS).orElseThrow() < bondline) {
      out.outsideValidityOnSafeSide(
          "The taper's tip is thinner than the bondline, which springs cannot resolve. The peel there tends to be too high.");
    }
    if (subject.value(FILLET).orElseThrow() > 0) {
      out.outsideValidityOnSafeSide("The fillet is left out. It most often lowers the peaks.");
    }
  }

  private void noteBeams() {
    double shortest = STOUTEST * Math.max(first.thickness(), second.thickness());
    if (Math.min(joint.overlap(), joint.lengthBefore()) < shortest) {
      out.outsideValidity(
          "Beams are slender: these adherends need an overlap and a free length of at least {}.",
          LENGTH.of(shortest));
    }
    double give =
        (first.thickness() / first.shearModulus() + second.thickness() / second.shearModulus())
            / 3
            * subject.value(ADHESIVE_G).orElseThrow()
            / bondline;
    if (give
        > SOFTEST_ADHERENDS
            / (plies || subject.joint().type() == SINGLE_STRAP ? 2 : 1)
            / (joint.taperLength(2) > 0 ? 2 : 1)) {
      out.outsideValidity(
          "The adherends give {} times as much in shear as the adhesive. Beams spread that through the thickness, so the peak shear may be too low.",
          give);
    }
    if (joint.isSymmetric() && second.thickness() > THICKEST_OUTER * 2 * first.thickness()) {
      out.outsideValidity(
          "The outer adherends are over {} times as thick as the inner one. They take up its load near their faces and not as beams, so the peel may be too low.",
          THICKEST_OUTER);
    }
    double highest = Math.max(1, out.governing().map(Check::loadFactor).orElse(1.0)) * joint.load();
    double xi = Math.sqrt(Math.abs(highest) / Math.min(first.bending(), second.bending()));
    if (!joint.isSymmetric() && xi > Math.min(bonded.shearDecay(), bonded.peelDecay())) {
      out.outsideValidity(
          "The theory has the bond take up the load in a shorter length than the {} over which the joint bends. This adhesive is too soft for that.",
          LENGTH.of(1 / xi));
    }
  }

  private void noteLaminates() {
    if (joint.isSymmetric() && ThermalMismatch.curls(subject.joint().adherend1())) {
      out.outsideValidity(
          "The model is half of the joint, but the layup of adherend 1 is not symmetric.");
    }
    // The part that runs on past the end where the peel peaks.
    int peeled = joint.isSymmetric() || joint.isDoubler() ? 1 : 2;
    if (subject.joint().type() != SINGLE_LAP
        && subject.joint().adherend(peeled).material().isPly()
        && !subject.joint().adherend(3 - peeled).material().isPly()) {
      out.outsideValidityOnSafeSide(
          "Under the metal's tip the laminate stretches through its thickness. Beams do not, so the peel may be too high.");
    }
    for (int number = 1; plies && number <= 2; number++) {
      if (subject.joint().adherend(number).material().lacks(NU23)) {
        out.info(
            "Adherend {} has no nu23, so G12 stands in for G23. That raises the peak shear.",
            number);
      }
    }
  }

  /**
   * The adherends hold the layer in its plane, and the stress from that comes out as peel at its
   * ends.
   */
  private void noteOwnExpansion(double peel) {
    double change = subject.load().temperatureChange();
    if (change == 0) {
      return;
    }
    OptionalDouble alpha = subject.value(ADHESIVE_CTE);
    if (alpha.isEmpty()) {
      out.missing(Input.of(ADHESIVE_CTE))
          .warning("The stress from the adhesive's own expansion is left out.");
      return;
    }
    double held =
        Math.abs((alpha.getAsDouble() - (first.expansion() + second.expansion()) / 2) * change)
            * subject.value(ADHESIVE_E).orElseThrow()
            / (1 - subject.value(ADHESIVE_NU).orElse(0.5));
    if (held > NEGLIGIBLE * peel) {
      String leftOut =
          "The adhesive's own expansion gives it about {} in its plane. The peel from that is left out.";
      // A strength that was measured at the service temperature has had that expansion too.
      if (subject.load().assumesStressFreeTemperature()) {
        out.warning(leftOut, STRESS.of(held));
      } else {
        out.outsideValidity(leftOut, STRESS.of(held));
      }
    }
  }
}
