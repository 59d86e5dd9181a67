package org.lapwing.ui.internal.guided;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lapwing.core.input.Property;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.ui.internal.session.OpenProject;

/**
 * A test coupon, which is a joint of the project while its threshold is worked out.
 *
 * @param service the loads of the joint that needs the threshold
 * @param before the entries that the project had without it
 */
record Coupon(OpenProject project, Loading service, JointEntry specimen, Set<Entry> before) {
  /**
   * Adds a coupon with the joint's shape and adhesive. Call it within an edit.
   *
   * @param adder puts the coupon into the project, and gives it its load case
   */
  static Coupon of(OpenProject project, Loading service, Function<JointEntry, Loading> adder) {
    Set<Entry> before = Set.copyOf(Entries.all(project.model()));
    JointEntry specimen = Entries.copy((JointEntry) service.eContainer());
    specimen.setName("Coupon");
    specimen.getDesignMethods().clear();
    specimen.getLoadings().clear();
    Loading test = adder.apply(specimen);
    project.history().edit("Set conditions", test, () -> copyConditions(service, test));
    return new Coupon(project, service, specimen, before);
  }

  /** The joint's load is not the test's, so only its conditions are a start. */
  private static void copyConditions(Loading service, Loading test) {
    test.setMoisture(service.getMoisture());
    for (Property property : List.of(Property.TEMPERATURE, Property.STRESS_RATIO)) {
      ValueAccess.number(service, property)
          .ifPresent(value -> ValueAccess.put(test, property, value));
    }
  }

  /** A joint with no dimensions yet starts as the coupon, as the paper's tapered specimens do. */
  void passShapeOn() {
    if (service.eContainer() instanceof JointEntry joint
        && joint.getValues().isEmpty()
        && Entries.materialOf(joint.getAdherend1()).isEmpty()) {
      JointEntry shape = EcoreUtil.copy(specimen);
      Runnable take =
          () -> {
            joint.setType(shape.getType());
            joint.getValues().addAll(List.copyOf(shape.getValues()));
            joint.setAdherend1(shape.getAdherend1());
            joint.setAdherend2(shape.getAdherend2());
          };
      project.history().edit("Take the coupon's shape", joint, take);
    }
  }

  /** Takes it out of the project with what was added for it alone, and turns back to the joint. */
  void remove() {
    Set<Entry> spent = new HashSet<>(Entries.usedBy(specimen));
    spent.removeAll(before);
    spent.add(specimen);
    Entries.all(project.model()).stream()
        .filter(entry -> !spent.contains(entry))
        .toList()
        .forEach(kept -> spent.removeAll(Entries.usedBy(kept)));
    project
        .history()
        .edit("Remove coupon", project.model(), () -> spent.forEach(EcoreUtil::remove));
    if (service.eContainer() instanceof JointEntry joint && service.getLoadCase() != null) {
      project.selection().select(joint, service.getLoadCase());
    }
  }
}
