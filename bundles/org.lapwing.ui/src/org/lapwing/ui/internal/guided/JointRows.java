package org.lapwing.ui.internal.guided;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.JointType;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.fields.Selected;
import org.lapwing.ui.internal.pages.AdherendSection;
import org.lapwing.ui.internal.pages.AdhesiveSections;
import org.lapwing.ui.internal.pages.GeometrySections;
import org.lapwing.ui.internal.pages.JointFields;
import org.lapwing.ui.internal.pages.LoadBinder;
import org.lapwing.ui.internal.session.Labels;

/** The rows of the selected case that more than one task has. They are the editor's own. */
final class JointRows {
  private final JointFields fields;
  private final Binder binder;
  private final LoadBinder loads;
  private final GeometrySections geometry;
  private final AdhesiveSections adhesives;

  JointRows(JointFields fields) {
    this.fields = fields;
    binder = fields.binder();
    loads = new LoadBinder(binder);
    geometry = new GeometrySections(fields);
    adhesives = new AdhesiveSections(fields);
  }

  JointEntry joint() {
    return fields.joint().orElseThrow();
  }

  Loading loading() {
    return fields.loading().orElseThrow();
  }

  void name(FormSection section) {
    section.text(fields.of(binder::name));
  }

  /** The joint's type, of those that are offered at the time. */
  Binding type(List<JointType> offered) {
    Stream<JointType> types = Stream.concat(offered.stream(), Stream.of(joint().getType()));
    return geometry.type(joint()).withChoices(types.distinct().map(JointType::label).toList());
  }

  /** Those of the dimensions that the joint's type has. */
  void dimensions(FormSection section, Property... properties) {
    for (Property property : properties) {
      section.number(
          fields.when(
              joint -> joint.getType().geometry().contains(property),
              joint -> geometry.dimension(joint, property)));
    }
  }

  Binding load(Property property) {
    return loads.number(loading(), property);
  }

  void load(FormSection section, Property property, String label) {
    section.number(() -> Optional.of(load(property).withLabel(label)));
  }

  void environment(FormSection section) {
    section.number(() -> Optional.of(load(Property.TEMPERATURE)));
    section.choice(() -> fields.loading().map(loads::moisture));
  }

  /** The choice of adhesive, and the name of one that is not the library's. */
  void adhesive(FormSection section) {
    section.choice(fields.of(adhesives::adhesive));
    section.prose(text -> adhesives.findLink(text.line()));
    section.text(adhesives.ownName());
  }

  /** A property of the adhesive in the conditions of the load case. */
  Optional<Binding> measured(Property property) {
    return adhesives.measured(property);
  }

  void adherends(Form form) {
    new AdherendSection(fields, 1).addTo(form);
    new AdherendSection(fields, 2).addTo(form);
  }

  /** The main properties of the adherends' materials. */
  void materials(Form form) {
    for (int number : List.of(1, 2)) {
      Selected<MaterialEntry> material =
          fields.of(joint -> AdherendSection.partOf(joint, number)).flatMap(Entries::materialOf);
      form.section("Material", false, section -> material(section, material))
          .titled(material.map(one -> "Material of adherend " + number));
    }
  }

  void moduli(Form form) {
    form.section("Moduli", false, this::moduli)
        .titled(() -> adhesive().map(one -> "Moduli of " + Labels.nameOf(one)));
  }

  void moduli(FormSection section) {
    for (Property modulus :
        List.of(Property.ADHESIVE_E, Property.ADHESIVE_G, Property.ADHESIVE_NU)) {
      String label = Prose.capital(modulus.label());
      section.number(() -> adhesive().map(one -> binder.value(one, modulus).withLabel(label)));
    }
  }

  /** Lets one method alone give the joint's verdict, or all that apply. */
  Binding alone(String label, String method) {
    JointEntry joint = joint();
    EAttribute feature = ProjectPackage.Literals.JOINT_ENTRY__DESIGN_METHODS;
    Consumer<Boolean> set = on -> binder.set(joint, feature, on ? List.of(method) : List.of());
    return Binding.flag(joint, method, label, joint.getDesignMethods().equals(List.of(method)), set)
        .withHint("Otherwise each failure mode is governed by its most faithful check");
  }

  private Optional<AdhesiveEntry> adhesive() {
    return fields.joint().map(JointEntry::getAdhesive);
  }

  private void material(FormSection section, Selected<MaterialEntry> material) {
    section.text(material.map(binder::name));
    for (Property property :
        List.of(
            Property.E,
            Property.NU,
            Property.YIELD_STRENGTH,
            Property.E2,
            Property.G12,
            Property.NU23)) {
      boolean common = property == Property.E || property == Property.NU;
      Predicate<MaterialEntry> has =
          one -> common || one.isPly() != (property == Property.YIELD_STRENGTH);
      section.number(material.where(has).map(one -> binder.value(one, property)));
    }
  }
}
