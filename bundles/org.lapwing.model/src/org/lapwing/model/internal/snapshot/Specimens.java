package org.lapwing.model.internal.snapshot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.Values;
import org.lapwing.core.internal.design.Specimen;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.joint.SafetyClass;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.TestSpecimen;

/** Reads a joint's tests. One that is not valid is left out, and does not stop the joint. */
public final class Specimens {
  private Specimens() {}

  /** One test, unless it is not valid. */
  public static Optional<Specimen> of(TestSpecimen entry) {
    return read(entry, new Problems());
  }

  static List<Specimen> of(JointEntry joint, Problems problems) {
    List<Specimen> specimens = new ArrayList<>();
    for (TestSpecimen entry : joint.getSpecimens()) {
      Problems own = new Problems();
      read(entry, own).ifPresent(specimens::add);
      for (Problem problem : own.list()) {
        problems.warning(
            entry,
            problem.property().orElse(Property.TESTED_LOAD),
            problem.isError() ? "{} The specimen is left out." : "{}",
            problem.message());
      }
    }
    return specimens;
  }

  private static Optional<Specimen> read(TestSpecimen entry, Problems problems) {
    Values values =
        ValueChecks.read(
            entry, p -> p == Property.TESTED_LOAD || Specimen.CONDITIONS.contains(p), problems);
    LoadCase conditions =
        new LoadCase(
            entry.getName(),
            values.without(Property.TESTED_LOAD),
            entry.getMoisture(),
            entry.isCyclic(),
            SafetyClass.STRUCTURAL);
    conditions.conflicts().forEach(conflict -> problems.error(entry, conflict));
    if (ValueAccess.find(entry, Property.TESTED_LOAD).isEmpty()) {
      problems.error(entry, Property.TESTED_LOAD, "It has no tested load.");
    }
    if (problems.hasError()) {
      return Optional.empty();
    }
    double load = values.get(Property.TESTED_LOAD).orElseThrow();
    return Optional.of(new Specimen(load, conditions, entry.getBatch(), entry.getBreakage()));
  }
}
