package org.lapwing.method.cohesive.internal;

import static org.lapwing.core.criteria.TestedBondline.ALIKE;
import static org.lapwing.core.input.Property.ADHESIVE_NU;
import static org.lapwing.core.input.Property.BONDLINE;
import static org.lapwing.core.input.Property.DEBOND;
import static org.lapwing.core.input.Property.DIAMETER;
import static org.lapwing.core.input.Property.FILLET;
import static org.lapwing.core.input.Property.FREE_LENGTH;
import static org.lapwing.core.input.Property.HARDENING;
import static org.lapwing.core.input.Property.INTERLAMINAR_STRENGTH;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.TESTED_BONDLINE;
import static org.lapwing.core.input.Property.YIELD_STRENGTH;
import static org.lapwing.core.input.Property.YT;
import static org.lapwing.core.units.Dimension.LENGTH;
import static org.lapwing.core.units.Dimension.STRESS;

import java.util.Set;
import org.lapwing.core.input.Input;
import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.material.Section;
import org.lapwing.core.method.OutcomeBuilder;
import org.lapwing.method.cohesive.internal.model.CohesiveLaw;
import org.lapwing.method.cohesive.internal.model.Specimen;
import org.lapwing.method.cohesive.internal.solver.LoadPath;

/** Where the model may give too high a load, and what it assumed. */
final class Doubts {

  /** Of the overlap over the thickness, below which an adherend is a block and no beam. */
  private static final double STOUTEST = 2;

  /** Of a tube's bondline over its radius. Shear from torque falls by a fifth across this one. */
  private static final double THICKEST_RING = 0.1;

  /** Above it, the stiffness of the layer in peel depends much on how it is confined. */
  private static final double HIGHEST_POISSON = 0.47;

  private final OutcomeBuilder out;
  private final Joint joint;
  private final Trial trial;

  Doubts(OutcomeBuilder out, Trial trial) {
    this.out = out;
    this.trial = trial;
    joint = out.subject().joint();
  }

  /** With the temperature change in K that stresses the joint. */
  void note(AdhesiveLaws laws, double change) {
    noteBondline(laws.testedBondline());
    noteLaw();
    for (int number = 1; number <= 2; number++) {
      noteAdherend(number);
    }
    noteShape();
    if (change != 0 && joint.type() != JointType.TUBULAR) {
      out.info("The stress from the adhesive's own expansion is left out.");
    }
  }

  private void noteBondline(double tested) {
    double bondline = joint.value(BONDLINE).orElseThrow();
    if (bondline > ALIKE * tested || bondline < tested / ALIKE) {
      if (joint.adhesive().value(TESTED_BONDLINE).isEmpty()) {
        out.missing(Input.of(TESTED_BONDLINE));
      }
      out.outsideValidityOf(
          Set.of(Cohesive.RUPTURE),
          "Strength and toughness hold for bondlines like that of their test, taken as {}: from {} to {}. Measure them on one of {}, and give that as the tested bondline.",
          LENGTH.of(tested),
          LENGTH.of(tested / ALIKE),
          LENGTH.of(tested * ALIKE),
          LENGTH.of(bondline));
    }
    if (joint.type() == JointType.TUBULAR) {
      double thickest = THICKEST_RING * joint.value(DIAMETER).orElseThrow() / 2;
      if (bondline > thickest) {
        out.outsideValidity(
            "The model has a thin bondline: on this diameter, at most {}.", LENGTH.of(thickest));
      }
    }
  }

  private void noteLaw() {
    Fracture given = trial.fracture();
    CohesiveLaw law = given.lawOf(joint, false);
    if (given.origin() == Fracture.Origin.MEASURED
        && (law.peel().strength() < given.peel().strength()
            || law.shear().strength() < given.shear().strength())) {
      out.warning(
          "At its strengths, this bondline would hold more energy than its toughness allows. They are lowered to {} in peel and {} in shear.",
          STRESS.of(law.peel().strength()),
          STRESS.of(law.shear().strength()));
    }
    if (joint.adhesive().value(ADHESIVE_NU).orElse(0.5) > HIGHEST_POISSON) {
      out.warning(
          "The adhesive is nearly incompressible, so a thin layer is stiffer in peel than its springs are.");
    }
  }

  private void noteAdherend(int number) {
    Adherend adherend = joint.adherend(number);
    // On laps and straps, the check of that ply takes Yt where it has nothing better.
    boolean standsIn =
        isLapped() && !adherend.material().lacks(YT) && !adherend.material().isWoven();
    if (adherend.material().lacks(INTERLAMINAR_STRENGTH) && !standsIn) {
      out.missing(new Input(INTERLAMINAR_STRENGTH, number))
          .outsideValidityOf(
              Set.of(Cohesive.RUPTURE),
              "A laminate often splits at the bonded ply before the adhesive breaks. Give the interlaminar strength of adherend {}, so that this is checked.",
              number);
    }
    if (adherend.material().lacks(YIELD_STRENGTH)
        && mayYield(adherend)
        && out.subject().load().isLoaded()) {
      out.missing(new Input(YIELD_STRENGTH, number))
          .warning(
              "Adherend {} has no yield strength, and is taken as elastic. If it yields, the bond breaks sooner.",
              number);
    } else if (adherend.value(YIELD_STRENGTH).isPresent()
        && adherend.material().lacks(HARDENING)
        && isLimitedByMetal()) {
      out.missing(new Input(HARDENING, number))
          .info(
              "Adherend {} has no hardening, so it bears no more than its yield strength.", number);
    }
    Section section = adherend.section().orElseThrow();
    double overlap = joint.value(OVERLAP).orElseThrow();
    CohesiveLaw.Mode shear = trial.specimen().law().shear();
    double zone =
        section.axialStiffness()
            / section.thickness()
            * shear.toughness()
            / (shear.strength() * shear.strength());
    if (overlap < STOUTEST * section.thickness() && zone < overlap) {
      out.outsideValidity(
          "Adherend {} is a block and no beam: it takes up the load near its face. With so brittle a bond, the failure load may be too high.",
          number);
    }
  }

  private boolean isLapped() {
    JointType.Layout layout = joint.type().layout();
    return layout == JointType.Layout.BYPASS
        || layout == JointType.Layout.LAP
        || layout == JointType.Layout.STRAP;
  }

  private static boolean mayYield(Adherend adherend) {
    return !adherend.material().family().isBrittle();
  }

  private boolean isLimitedByMetal() {
    return trial.failureLoad() > 0
        && trial.path().ending() == LoadPath.Ending.CEILING
        && joint.type() != JointType.TUBULAR;
  }

  private void noteShape() {
    boolean mirrored = joint.type().bondPlanes() == 2;
    if (mirrored && ThermalMismatch.curls(joint.adherend1())) {
      out.outsideValidity(
          "The model is half of the joint, but the layup of adherend 1 is not symmetric.");
    }
    if (joint.type() != JointType.TUBULAR && !mirrored && joint.value(FREE_LENGTH).isEmpty()) {
      out.info("No free length is set, so the adherends are taken as long.");
    }
    if (joint.value(FILLET).orElseThrow() > 0) {
      out.info("The fillet is left out. It most often makes a joint stronger.");
    }
    if (joint.type() == JointType.DOUBLER) {
      out.info("The model runs from the doubler's end to its middle. The other half mirrors it.");
    } else if (trial.specimen().flaw() != Specimen.Flaw.NONE) {
      out.info(
          "The {} debond is at the worse end, where adherend {} enters.",
          LENGTH.of(joint.value(DEBOND).orElseThrow()),
          trial.specimen().flaw() == Specimen.Flaw.AT_START ? 1 : 2);
    }
  }
}
