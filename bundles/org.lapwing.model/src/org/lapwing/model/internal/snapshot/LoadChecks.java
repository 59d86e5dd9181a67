package org.lapwing.model.internal.snapshot;

import static org.lapwing.core.input.Property.CREEP_FACTOR;
import static org.lapwing.core.input.Property.LEVER_ARM;
import static org.lapwing.core.input.Property.SHEAR_LOAD;
import static org.lapwing.core.input.Property.TENSILE_LOAD;

import java.util.List;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Conflict;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.model.internal.project.Loading;

/** Finds the loads that contradict their joint or each other, and those that look like a slip. */
final class LoadChecks {
  private LoadChecks() {}

  /** The load case with the forces of its running loads. Adds its problems. */
  static LoadCase checked(Loading loading, Joint joint, LoadCase given, Problems problems) {
    for (Property force : LoadCase.MECHANICAL) {
      if (given.running(force).isPresent() && given.values().get(force).isPresent()) {
        problems.error(
            loading,
            force,
            "The {} is given both whole and as a running load. Keep one.",
            force.label());
      }
    }
    LoadCase load = given;
    try {
      load = new Case(joint, given).load();
    } catch (InvalidValueException e) {
      problems.error(loading, SHEAR_LOAD, "A running load times the width is too large a number.");
    }
    load.conflicts().forEach(conflict -> problems.error(loading, conflict));
    Conflict.between(joint, load).forEach(conflict -> problems.error(loading, conflict));
    checkLeverArm(loading, load, problems);
    if (load.loads().equals(List.of(TENSILE_LOAD)) && isPulledAlong(joint.type())) {
      problems.warning(
          loading,
          given.running(TENSILE_LOAD).isPresent() ? Property.RUNNING_TENSILE_LOAD : TENSILE_LOAD,
          "Did you mean the shear load? That is the pull along a {} joint. A tensile load acts straight across the bond.",
          joint.type().id());
    }
    if (!load.sustained() && load.value(CREEP_FACTOR).isPresent()) {
      problems.warning(
          loading, CREEP_FACTOR, "The load is not sustained, so the creep factor is not used.");
    }
    return load;
  }

  /** To leave the arm out would drop the very moment that the user had in mind. */
  private static void checkLeverArm(Loading loading, LoadCase load, Problems problems) {
    if (load.value(LEVER_ARM).orElseThrow() == 0 || !load.isLoaded()) {
      return;
    }
    if (load.shear() == 0 && load.force() != 0) {
      problems.error(
          loading,
          LEVER_ARM,
          "A lever arm is the height of the shear load, and there is none. Give a force parallel to the bond as the shear load, or give the force times its arm as a moment.");
    } else if (load.crossLoad() != 0 && load.crossMoment() == 0) {
      problems.warning(
          loading,
          LEVER_ARM,
          "The lever arm is the shear load's alone. If the cross load acts at that height too, give its moment as the cross moment.");
    }
  }

  /** On a doubler, a tensile load alone is the usual pull-off. */
  private static boolean isPulledAlong(JointType type) {
    return type.loads().getFirst() == SHEAR_LOAD && type != JointType.DOUBLER;
  }
}
