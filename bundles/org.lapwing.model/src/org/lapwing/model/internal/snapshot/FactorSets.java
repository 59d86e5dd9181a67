package org.lapwing.model.internal.snapshot;

import java.util.Optional;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.Values;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.FactorSetEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.ProjectPackage;

/** A project's partial factors, which stand in each load case that has no safety factor. */
public final class FactorSets {
  private FactorSets() {}

  /** The set that a joint's loads take their factors from, if any. */
  public static Optional<FactorSetEntry> usedBy(Loading loading) {
    return loading.eContainer() != null
            && loading.eContainer().eContainer() instanceof Project project
            && !project.getFactorSets().isEmpty()
            && ValueAccess.find(loading, Property.SAFETY_FACTOR).isEmpty()
        ? Optional.of(project.getFactorSets().getFirst())
        : Optional.empty();
  }

  /** The factors that a load case takes from the set. */
  public static Values under(Loading loading) {
    return under(loading, Values.NONE, new Problems());
  }

  /** A load case's own values, with those of the set that it does not give itself. */
  static Values under(Loading loading, Values own, Problems problems) {
    Optional<FactorSetEntry> set = usedBy(loading);
    if (set.isEmpty()) {
      return own;
    }
    Values factors = read(set.get(), problems);
    Values all = own;
    for (Property factor : factors.known()) {
      if (own.get(factor).isEmpty()) {
        all = all.with(factor, factors.get(factor).orElseThrow(), set.get().getName());
      }
    }
    return all;
  }

  /** All four factors, or else none and a problem. */
  static Values read(FactorSetEntry set, Problems problems) {
    if (set.eContainer() instanceof Project project && project.getFactorSets().size() > 1) {
      problems.error(
          set,
          ProjectPackage.Literals.ENTRY__NAME,
          "The project has more than one set of partial factors. Keep one.");
    }
    Values factors = ValueChecks.read(set, LoadCase.PARTIAL_FACTORS::contains, problems);
    for (Property factor : LoadCase.PARTIAL_FACTORS) {
      if (ValueAccess.find(set, factor).isEmpty()) {
        problems.error(set, factor, "Give the {}, as 1 if none applies.", factor.label());
      }
    }
    return factors.known().size() == LoadCase.PARTIAL_FACTORS.size() ? factors : Values.NONE;
  }
}
