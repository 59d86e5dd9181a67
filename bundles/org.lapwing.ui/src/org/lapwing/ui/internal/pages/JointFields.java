package org.lapwing.ui.internal.pages;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.internal.design.PropertyCatalogue;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.Valued;
import org.lapwing.model.internal.snapshot.FactorSets;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.Selected;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.SelectedCase;

/**
 * What the sections of the joint's form share: the selected joint, and the means to bind its
 * values.
 */
public record JointFields(OpenProject project, Binder binder) {
  /** For one project. */
  public JointFields(OpenProject project) {
    this(project, new Binder(project));
  }

  /** The selected joint. */
  public Optional<JointEntry> joint() {
    return project.currentJoint();
  }

  /** Its loads in the selected load case. */
  public Optional<Loading> loading() {
    return project.selection().currentCase().flatMap(SelectedCase::loading);
  }

  /** A part or a binding of whichever joint is selected. */
  public <T> Selected<T> of(Function<JointEntry, T> part) {
    return () -> joint().map(part);
  }

  /** The same, if only some joints have it. */
  public <T> Selected<T> when(Predicate<JointEntry> shown, Function<JointEntry, T> part) {
    return () -> joint().filter(shown).map(part);
  }

  /** A line of text of the joint, with an example in grey. */
  public Selected<Binding> text(EAttribute feature, String label, String example) {
    return of(joint -> binder.text(joint, feature, label).withPlaceholder(example));
  }

  /** The valid part of a joint, with its defaults. */
  public Joint outline(JointEntry joint) {
    return project.snapshots().outline(joint);
  }

  /** The valid part of some loads, with their defaults. */
  public static LoadCase outline(Loading loading) {
    LoadCase load =
        new LoadCase(
            "",
            FactorSets.under(loading),
            loading.getMoisture(),
            loading.isCyclic(),
            loading.getSafetyClass(),
            loading.isSustained());
    for (PropertyKey property : withPlugins(Property.Group.LOAD)) {
      double number = ValueAccess.number(loading, property).orElse(Double.NaN);
      load = property.valid().contains(number) ? load.with(property, number) : load;
    }
    return load;
  }

  static boolean has(Valued holder, PropertyKey property) {
    return ValueAccess.find(holder, property).isPresent();
  }

  /** The loads that a type of joint is mostly given. */
  public static List<Property> usualLoads(JointType type) {
    return switch (type.layout()) {
      case BUTT -> List.of(Property.TENSILE_LOAD, Property.SHEAR_LOAD, Property.LEVER_ARM);
      case TUBE -> List.of(Property.SHEAR_LOAD, Property.TORQUE);
      case LAP, STRAP, BYPASS, SCARF, STEPPED, PEEL, BEAM -> type.loads().subList(0, 1);
    };
  }

  static List<Property> in(Property.Group group) {
    return Arrays.stream(Property.values()).filter(property -> property.group() == group).toList();
  }

  static List<PropertyKey> withPlugins(Property.Group group) {
    return PropertyCatalogue.all().stream().filter(property -> property.group() == group).toList();
  }
}
