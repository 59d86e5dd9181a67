package org.lapwing.method.cohesive.internal;

import static org.lapwing.core.input.Property.ADHESIVE_CTE;
import static org.lapwing.core.input.Property.ADHESIVE_E;
import static org.lapwing.core.input.Property.ADHESIVE_G;
import static org.lapwing.core.input.Property.BONDLINE;
import static org.lapwing.core.input.Property.DEBOND;
import static org.lapwing.core.input.Property.DIAMETER;
import static org.lapwing.core.input.Property.FREE_LENGTH;
import static org.lapwing.core.input.Property.LAP_SHEAR_STRENGTH;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.SCARF_ANGLE;
import static org.lapwing.core.input.Property.SHEAR_LOAD;
import static org.lapwing.core.input.Property.STEPS;
import static org.lapwing.core.input.Property.TIP_THICKNESS;
import static org.lapwing.core.input.Property.TORQUE;
import static org.lapwing.core.input.Property.WIDTH;
import static org.lapwing.core.joint.JointType.DOUBLER;
import static org.lapwing.core.joint.JointType.DOUBLE_LAP;
import static org.lapwing.core.joint.JointType.DOUBLE_STRAP;
import static org.lapwing.core.joint.JointType.SCARF;
import static org.lapwing.core.joint.JointType.SINGLE_LAP;
import static org.lapwing.core.joint.JointType.SINGLE_STRAP;
import static org.lapwing.core.joint.JointType.STEPPED_LAP;
import static org.lapwing.core.joint.JointType.TUBULAR;

import java.util.List;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.internal.sheets.SheetLoads;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.material.Adherend;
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
import org.lapwing.core.method.Setting;
import org.lapwing.core.units.Message;
import org.lapwing.method.cohesive.internal.solver.LostPathException;

/** The load at which a bond breaks, by beams that may yield on an adhesive that softens. */
public final class Cohesive implements AnalysisMethod {
  /** The load passes its peak. */
  static final FailureMode RUPTURE = new FailureMode("bond rupture", true);

  private static final int MOST_STEPS = 100;

  @Override
  public List<Quantity> quantities() {
    return Findings.QUANTITIES;
  }

  @Override
  public List<Setting> settings() {
    return List.of(Options.LAW, Options.REFINEMENT);
  }

  @Override
  public List<Evidence> evidence() {
    return List.of(
        new Evidence(RUPTURE, LimitState.BOND_STRENGTH, Evidence.Fidelity.FULL),
        new Evidence(
            FailureMode.THERMAL_FRACTURE, LimitState.THERMAL_STRESS, Evidence.Fidelity.FULL));
  }

  @Override
  public Outcome analyse(Case subject, Context context) {
    checkNeeds(subject);
    Options options = Options.of(context);
    OutcomeBuilder out = Outcome.builder(subject);
    try {
      StandIns standIns = StandIns.of(subject, other -> analyseOrRefuse(other, context));
      AdhesiveLaws laws = AdhesiveLaws.use(out, standIns, options, context::checkCancelled);
      Trials trials = new Trials(subject, laws, options, context::checkCancelled);
      double change = isStressedByChange(subject) ? subject.load().temperatureChange() : 0;
      Trial shown = new Findings(out, context, trials).add(change);
      new Doubts(out, shown).note(laws, change);
    } catch (LostPathException e) {
      return Outcome.failed(
          Message.of(
              "The joint's equilibrium was lost before a peak was passed, so there is no failure load. Another refinement may find it."));
    }
    return out.build();
  }

  private Outcome analyseOrRefuse(Case subject, Context context) {
    try {
      return analyse(subject, context.with(Context.Detail.VALUES));
    } catch (NotApplicableException e) {
      return Outcome.notApplicable(e.reason());
    }
  }

  private static void checkNeeds(Case subject) {
    Joint joint = subject.joint();
    Needs needs =
        Needs.of(subject)
            .shape(
                SINGLE_LAP,
                DOUBLE_LAP,
                SINGLE_STRAP,
                DOUBLE_STRAP,
                DOUBLER,
                SCARF,
                STEPPED_LAP,
                TUBULAR);
    if (joint.type() == TUBULAR) {
      needs.loads(SHEAR_LOAD, TORQUE).values(DIAMETER);
    } else {
      SheetLoads.cover(needs, subject).values(WIDTH);
    }
    needs.values(
        joint.type() == SCARF && joint.geometry().get(OVERLAP).isEmpty() ? SCARF_ANGLE : OVERLAP);
    if (joint.type() == STEPPED_LAP) {
      needs.values(STEPS);
    }
    needs.values(BONDLINE, ADHESIVE_E, ADHESIVE_G).planeStrainSections();
    if (subject.value(LAP_SHEAR_STRENGTH).isEmpty()) {
      needs.values(AdhesiveLaws.VALUES.toArray(Property[]::new));
    }
    if (isStressedByChange(subject)) {
      needs.expansions();
    }
    if (subject.load().shear() < 0 && joint.type().bondPlanes() == 1 && joint.type() != TUBULAR) {
      needs.values(FREE_LENGTH);
    }
    needs.check();
    checkDimensions(joint);
  }

  private static void checkDimensions(Joint joint) {
    double thinner =
        Math.min(
            joint.adherend1().thickness().orElseThrow(),
            joint.adherend2().thickness().orElseThrow());
    if (joint.type() == SCARF && 2 * joint.value(TIP_THICKNESS).orElseThrow() >= thinner) {
      throw new NotApplicableException(
          "A scarf's tip thickness must be below half of each adherend.");
    }
    if (joint.type() == STEPPED_LAP && joint.value(STEPS).orElseThrow() > MOST_STEPS) {
      throw new NotApplicableException("Covers up to {} steps. Model more as a scarf.", MOST_STEPS);
    }
    if (joint.geometry().get(DEBOND).orElse(0) > 0.99 * SheetLoads.span(joint)) {
      throw new NotApplicableException("The debond leaves no bond.");
    }
  }

  /**
   * Parts that expand alike stress nothing, unless they are cut across their plies or enclose the
   * bond.
   */
  private static boolean isStressedByChange(Case subject) {
    Joint joint = subject.joint();
    return subject.load().temperatureChange() != 0
        && (ThermalMismatch.strain(subject).orElse(1) != 0
            || mayWarp(joint, joint.adherend1())
            || mayWarp(joint, joint.adherend2())
            || (joint.type() == TUBULAR && differRoundTheTube(joint)));
  }

  private static boolean mayWarp(Joint joint, Adherend adherend) {
    boolean cut = joint.isTapered() || joint.type() == SCARF || joint.type() == STEPPED_LAP;
    return ThermalMismatch.curls(adherend) || (adherend.isLaminate() && cut);
  }

  private static boolean differRoundTheTube(Joint joint) {
    return joint.adherend1().value(Property.CTE).isPresent()
        && (joint.adhesive().value(ADHESIVE_CTE).isPresent()
            || !joint.adherend1().material().equals(joint.adherend2().material()));
  }
}
