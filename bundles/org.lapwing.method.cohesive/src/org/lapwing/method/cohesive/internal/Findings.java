package org.lapwing.method.cohesive.internal;

import static org.lapwing.core.input.Property.BONDLINE;
import static org.lapwing.core.units.Dimension.ENERGY_RELEASE;
import static org.lapwing.core.units.Dimension.FORCE;
import static org.lapwing.core.units.Dimension.LENGTH;
import static org.lapwing.core.units.Dimension.RATIO;
import static org.lapwing.core.units.Dimension.STRESS;
import static org.lapwing.core.units.Dimension.TEMPERATURE_CHANGE;
import static org.lapwing.core.units.Dimension.TORQUE;

import java.util.List;
import java.util.Optional;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.PlaceWords;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.method.Check;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.FailureMode;
import org.lapwing.core.method.OutcomeBuilder;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.Message;
import org.lapwing.method.cohesive.internal.model.CohesiveLaw;
import org.lapwing.method.cohesive.internal.model.Specimen;
import org.lapwing.method.cohesive.internal.solver.BondProfile;
import org.lapwing.method.cohesive.internal.solver.Drive;
import org.lapwing.method.cohesive.internal.solver.LoadPath;

/** Turns the trials of a case into its checks, values and curves. */
final class Findings {
  static final Quantity HIGHEST_LOAD =
      new Quantity("highest-failure-load", "Failure load by the most favourable law", FORCE);
  static final Quantity HIGHEST_TORQUE =
      new Quantity("highest-failure-torque", "Failure torque by the most favourable law", TORQUE);
  static final Quantity ONSET_LOAD =
      new Quantity("onset-load", "Load at the onset of damage", FORCE);
  static final Quantity ONSET_TORQUE =
      new Quantity("onset-torque", "Torque at the onset of damage", TORQUE);
  static final Quantity FAILURE_POSITION =
      new Quantity("failure-position", "Position of the break", LENGTH);
  static final Quantity MODE_MIX = new Quantity("mode-mix", "Share of G II at the break", RATIO);
  static final Quantity PEAK_DAMAGE = new Quantity("peak-damage", "Peak damage", RATIO);
  static final List<Quantity> QUANTITIES =
      List.of(
          HIGHEST_LOAD,
          HIGHEST_TORQUE,
          ONSET_LOAD,
          ONSET_TORQUE,
          FAILURE_POSITION,
          MODE_MIX,
          Quantity.PEAK_SHEAR,
          Quantity.PEAK_PEEL,
          PEAK_DAMAGE);

  /** The least gain, as a factor, for which a further test is advised . */
  private static final double WORTH_A_TEST = 1.1;

  private final OutcomeBuilder out;
  private final Context context;
  private final Trials trials;
  private final LoadCase load;

  /** In N per mm of the bond's breadth. */
  private final double applied;

  Findings(OutcomeBuilder out, Context context, Trials trials) {
    this.out = out;
    this.context = context;
    this.trials = trials;
    load = out.subject().load();
    applied = Specimen.Pull.of(out.subject().joint(), load).size();
  }

  /** With a temperature change in K. Returns the trial whose stresses are shown. */
  Trial add(double change) {
    if (change != 0) {
      Trial thermal = trials.underChange(change);
      checkChange(thermal, change);
      if (applied == 0) {
        addResponse(thermal.path(), Math.abs(change));
        return thermal;
      }
    }
    List<Trial> loaded = trials.underLoad(change);
    Trial weakest = loaded.getFirst();
    if (applied == 0) {
      out.info("There is no mechanical load, so there is no reserve factor.");
      addResponse(weakest.path(), 0);
    } else if (weakest.path().drive() == Drive.LOAD) {
      checkLoad(loaded);
      addFailure(weakest);
      addResponse(weakest.path(), applied);
    } else {
      Message working = Message.of("The temperature change alone breaks the bond.");
      out.check(new Check(Cohesive.RUPTURE, 0, load.safetyFactor(), working));
    }
    return weakest;
  }

  private void checkChange(Trial trial, double change) {
    LoadPath path = trial.path();
    double factor = path.highest() / Math.abs(change);
    Message working =
        Message.of(
            "With no load, {} a temperature change of {}, which is {} times the one applied. Reserve factor = {} ÷ {} = {}.",
            path.ending() == LoadPath.Ending.CEILING
                ? "the bond still holds at"
                : "the bond starts to part at",
            TEMPERATURE_CHANGE.of(Math.copySign(path.highest(), change)),
            factor,
            factor,
            load.thermalFactor(),
            factor / load.thermalFactor());
    out.check(new Check(FailureMode.THERMAL_FRACTURE, factor, load.thermalFactor(), working));
  }

  private void checkLoad(List<Trial> loaded) {
    Optional<List<Trial>> thinner = trials.onTestedBondline();
    Trial own = loaded.getFirst();
    Trial weakest = thinner.map(List::getFirst).filter(cap -> level(cap) < level(own)).orElse(own);
    if (weakest != own) {
      out.info(
          "The model gives this bondline {}. A thicker bondline earns nothing unless tests show it, so the failure load is the one with {}. The curves are those of the joint's own.",
          measure(own.failureLoad()),
          LENGTH.of(weakest.specimen().joint().value(BONDLINE).orElseThrow()));
    }
    if (load.cyclic()) {
      out.info(
          "Cyclic load: static strengths are multiplied by the fatigue factor {}, and toughnesses by its square.",
          out.subject().strengthShare());
    }
    double factor = level(weakest) / applied;
    CohesiveLaw law = weakest.specimen().law();
    Message working =
        Message.of(
            "The adhesive has {} and {} in peel, and {} and {} in shear. {} That is {} times the applied load. Reserve factor = {} ÷ {} = {}.",
            STRESS.of(law.peel().strength()),
            ENERGY_RELEASE.of(law.peel().toughness()),
            STRESS.of(law.shear().strength()),
            ENERGY_RELEASE.of(law.shear().toughness()),
            ending(weakest),
            factor,
            factor,
            load.safetyFactor(),
            factor / load.safetyFactor());
    out.check(new Check(Cohesive.RUPTURE, factor, load.safetyFactor(), working));
    if (weakest.fracture().origin() != Fracture.Origin.MEASURED) {
      double cap = thinner.map(all -> level(all.getLast())).orElse(Double.POSITIVE_INFINITY);
      addBand(weakest, Math.min(cap, loaded.getLast().failureLoad()));
    }
  }

  /** A trial's failure load as a level of the case's own joint, whose girth may be another. */
  private double level(Trial trial) {
    return trial.failureLoad() * applied / Specimen.Pull.of(trial.specimen().joint(), load).size();
  }

  private Message ending(Trial trial) {
    LoadPath path = trial.path();
    Measure highest = measure(level(trial));
    return switch (path.ending()) {
      case PEAK -> Message.of("The load passes its peak at {}.", highest);
      case BRANCH -> Message.of("The joint becomes unstable at {}.", highest);
      case DEBOND ->
          Message.of(
              "At {} the bond has parted over {}, which is taken as failure.",
              highest,
              LENGTH.of(BondProfile.of(path.layout(), path.atPeak()).partedLength()));
      case CEILING -> Message.of(PlaceWords.METAL_SPENT, highest);
    };
  }

  private void addBand(Trial weakest, double highest) {
    addLoad(HIGHEST_LOAD, HIGHEST_TORQUE, highest);
    if (highest < WORTH_A_TEST * level(weakest)) {
      return;
    }
    Case subject = out.subject();
    List<Property> telling =
        switch (weakest.fracture().origin()) {
          case BRITTLE_IN_SHEAR -> List.of(Property.G_IIC);
          case BRITTLE_IN_PEEL -> List.of(Property.G_IC);
          case DUCTILE, MEASURED -> List.of(Property.SHEAR_STRENGTH, Property.TENSILE_STRENGTH);
        };
    Property test =
        telling.stream().filter(one -> subject.value(one).isEmpty()).findFirst().orElseThrow();
    out.advice(
        "The coupon allows any failure load from {} to {}. The lowest is taken, by the law that is {}. Measure the {} ({}) to narrow that.",
        measure(level(weakest)),
        measure(highest),
        weakest.fracture().origin().label,
        test.label(),
        test.standardTest().orElseThrow());
  }

  private void addFailure(Trial trial) {
    LoadPath path = trial.path();
    path.onset().ifPresent(onset -> addLoad(ONSET_LOAD, ONSET_TORQUE, onset));
    if (path.onset().orElse(applied) < applied && applied <= path.highest()) {
      out.warning(
          "The adhesive starts to soften at {}, below the applied load. That damage stays.",
          measure(path.onset().orElseThrow()));
    }
    BondProfile bond = BondProfile.of(path.layout(), path.atPeak());
    if (path.ending() != LoadPath.Ending.CEILING) {
      out.value(FAILURE_POSITION, bond.worst().position());
      out.value(MODE_MIX, bond.worst().shearShare());
    }
    if (context.wantsCurves()) {
      CohesiveCurves.addFailure(out, path, bond, applied);
    }
  }

  private void addResponse(LoadPath path, double level) {
    if (level > path.highest()) {
      out.info("The joint does not bear this case, so it has no stresses at the applied load.");
      return;
    }
    BondProfile bond = BondProfile.of(path.layout(), path.at(level, context::checkCancelled));
    double shear = 0;
    double peel = 0;
    for (BondProfile.Point point : bond.points()) {
      shear = Math.max(shear, Math.abs(point.shear()));
      peel = Math.max(peel, point.peel());
    }
    out.value(Quantity.PEAK_SHEAR, shear).value(Quantity.PEAK_PEEL, peel);
    out.value(PEAK_DAMAGE, bond.worst().damage());
    if (context.wantsCurves()) {
      CohesiveCurves.addApplied(out, bond);
    }
  }

  private void addLoad(Quantity force, Quantity torque, double level) {
    if (load.force() != 0) {
      out.value(force, level / applied * load.force());
    }
    if (load.torque() != 0) {
      out.value(torque, level / applied * Math.abs(load.torque()));
    }
  }

  /** A level as the case's force, or its torque or moment if it has no force. */
  private Measure measure(double level) {
    return load.force() != 0
        ? FORCE.of(level / applied * load.force())
        : TORQUE.of(level / applied * Math.hypot(load.torque(), load.moment()));
  }
}
