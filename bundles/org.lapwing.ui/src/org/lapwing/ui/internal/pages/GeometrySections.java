package org.lapwing.ui.internal.pages;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.TipShape;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.ProjectPackage.Literals;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.ChoiceList;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.fields.Selected;

/** The joint's name, type and dimensions. Which dimensions there are comes from the type. */
public final class GeometrySections {
  /** These have defaults, so their section starts closed. */
  public static final List<Property> TIP =
      List.of(Property.TAPER_ANGLE, Property.TIP_THICKNESS, Property.FILLET, Property.DEBOND);

  private final JointFields fields;
  private final Binder binder;

  /** For the selected joint. */
  public GeometrySections(JointFields fields) {
    this.fields = fields;
    binder = fields.binder();
  }

  void addTo(Form form) {
    form.section("Geometry", true, this::addMain);
    FormSection tip = form.section("Tip and flaw", false, this::addTip);
    tip.titled(
        fields.when(
            joint -> TIP.stream().anyMatch(property -> isShown(joint, property)),
            joint -> tip.isOpen() ? "Tip and flaw" : tipTitle(joint)));
  }

  private void addMain(FormSection section) {
    section.text(fields.of(binder::name));
    section.text(fields.text(Literals.JOINT_ENTRY__GROUP, "Group", "such as Wing/Left"));
    section.choice(fields.of(this::type));
    Selected<JointEntry> joint = fields::joint;
    for (int place = 0; place < JointFields.in(Property.Group.JOINT).size() - TIP.size(); place++) {
      int at = place;
      section.number(
          joint.flatMap(one -> shown(one).skip(at).findFirst().map(size -> dimension(one, size))));
    }
  }

  private void addTip(FormSection section) {
    for (Property property : TIP) {
      section.number(fields.when(one -> isShown(one, property), one -> dimension(one, property)));
    }
    section.choice(fields.when(joint -> isShown(joint, Property.TAPER_ANGLE), this::tipShape));
  }

  private Binding tipShape(JointEntry joint) {
    return binder.choice(
        joint,
        Literals.JOINT_ENTRY__TIP_SHAPE,
        "Taper's cut",
        List.of(TipShape.values()),
        shape -> shape == TipShape.THROUGH_ADHESIVE ? "Through the bond" : "Ends at the bond");
  }

  private String tipTitle(JointEntry joint) {
    UnitSystem units = fields.project().units();
    StringJoiner set = new StringJoiner(", ", "Tip and flaw: ", "").setEmptyValue("Tip and flaw");
    for (Property property : TIP) {
      DoubleConsumer add =
          value -> set.add(property.label() + " " + property.dimension().of(value).format(units));
      ValueAccess.number(joint, property).ifPresent(add);
    }
    return set.toString();
  }

  /** A new type drops the dimensions that it does not have. Undo brings them back. */
  public Binding type(JointEntry joint) {
    ChoiceList options = new ChoiceList();
    for (JointType type : JointType.values()) {
      options.add(
          type.label(),
          type == joint.getType(),
          () -> fields.project().history().edit("Set type", joint, () -> setType(joint, type)));
    }
    return options.binding(joint, Literals.JOINT_ENTRY__TYPE, "Type");
  }

  private static void setType(JointEntry joint, JointType type) {
    joint.setType(type);
    JointFields.in(Property.Group.JOINT).stream()
        .filter(property -> !type.geometry().contains(property))
        .forEach(property -> ValueAccess.remove(joint, property));
  }

  /** A dimension, with its default in grey. */
  public Binding dimension(JointEntry joint, Property property) {
    return binder.value(joint, property, fields.outline(joint).value(property));
  }

  private static List<Property> main(JointType type) {
    return type.geometry().stream().filter(property -> !TIP.contains(property)).toList();
  }

  /** The type's own dimensions in its order, then any others that a file gave it. */
  private static Stream<Property> shown(JointEntry joint) {
    return Stream.concat(
            main(joint.getType()).stream(),
            JointFields.in(Property.Group.JOINT).stream()
                .filter(property -> !TIP.contains(property) && JointFields.has(joint, property)))
        .distinct();
  }

  private static boolean isShown(JointEntry joint, Property property) {
    return joint.getType().geometry().contains(property) || JointFields.has(joint, property);
  }
}
