package org.lapwing.ui.internal.guided;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.JointType;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.AdherendPart;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LaminateEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.ChoiceList;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.pages.AdherendSection;
import org.lapwing.ui.internal.pages.AdhesiveSections;
import org.lapwing.ui.internal.pages.EntryChoices;
import org.lapwing.ui.internal.pages.GeometrySections;
import org.lapwing.ui.internal.pages.JointFields;
import org.lapwing.ui.internal.pages.LoadBinder;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;

/** The rows of the selected case that more than one task has. They are the editor's own. */
final class JointRows {
  private final OpenProject project;
  private final JointFields fields;
  private final Binder binder;
  private final LoadBinder loads;
  private final GeometrySections geometry;
  private final AdhesiveSections adhesives;

  JointRows(JointFields fields) {
    this.fields = fields;
    project = fields.project();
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
    return geometry
        .type(joint())
        .withChoices(
            Stream.concat(offered.stream(), Stream.of(joint().getType()))
                .distinct()
                .map(JointType::label)
                .toList());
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
    section.text(
        () ->
            adhesive()
                .filter(one -> project.library().adhesive(one.getName()).isEmpty())
                .map(one -> binder.name(one).withLabel("Adhesive's name")));
  }

  /** A property of the adhesive in the conditions of the load case. */
  Optional<Binding> measured(Property property) {
    return adhesives.measured(property, true).or(() -> adhesives.measured(property, false));
  }

  void adherends(Form form) {
    new AdherendSection(fields, 1).addTo(form);
    new AdherendSection(fields, 2).addTo(form);
  }

  /** What the editor has on the pages of materials and laminates. */
  void materials(Form form) {
    for (int number = 1; number <= 2; number++) {
      int which = number;
      Supplier<Optional<AdherendPart>> part =
          () -> Optional.ofNullable(which == 1 ? joint().getAdherend1() : joint().getAdherend2());
      Supplier<Optional<LaminateEntry>> laminate = () -> part.get().map(AdherendPart::getLaminate);
      Supplier<Optional<MaterialEntry>> material = () -> part.get().flatMap(Entries::materialOf);
      form.section("Laminate", false, section -> laminate(section, laminate))
          .titled(() -> laminate.get().map(one -> "Laminate of adherend " + which));
      form.section("Material", false, section -> material(section, material))
          .titled(() -> material.get().map(one -> "Material of adherend " + which));
    }
  }

  void moduli(Form form) {
    form.section(
            "Moduli",
            false,
            section -> {
              for (Property property :
                  List.of(Property.ADHESIVE_E, Property.ADHESIVE_G, Property.ADHESIVE_NU)) {
                section.number(
                    () ->
                        adhesive()
                            .map(
                                one ->
                                    binder
                                        .value(one, property)
                                        .withLabel(Prose.capital(property.label()))));
              }
            })
        .titled(() -> adhesive().map(one -> "Moduli of " + Labels.nameOf(one)));
  }

  /** Lets one method alone give the joint's verdict, or all that apply. */
  Binding alone(String label, String method) {
    JointEntry joint = joint();
    return Binding.flag(
            joint,
            method,
            label,
            joint.getDesignMethods().equals(List.of(method)),
            on ->
                project
                    .history()
                    .edit(
                        "Choose methods",
                        joint,
                        () ->
                            ECollections.setEList(
                                joint.getDesignMethods(), on ? List.of(method) : List.of())))
        .withHint("Otherwise each failure mode is governed by its most faithful check");
  }

  private Optional<AdhesiveEntry> adhesive() {
    return fields.joint().map(JointEntry::getAdhesive);
  }

  private void laminate(FormSection section, Supplier<Optional<LaminateEntry>> laminate) {
    section.text(() -> laminate.get().map(binder::name));
    section.choice(() -> laminate.get().map(this::ply));
    section.text(
        () ->
            laminate
                .get()
                .map(
                    one ->
                        binder.text(one, ProjectPackage.Literals.LAMINATE_ENTRY__LAYUP, "Layup")));
    section.number(() -> laminate.get().map(one -> binder.value(one, Property.PLY_THICKNESS)));
  }

  private Binding ply(LaminateEntry laminate) {

    ChoiceList options = new ChoiceList();
    EntryChoices.add(
        options,
        project,
        project.model().getMaterials(),
        project.library().materials(),
        laminate.getMaterial(),
        material ->
            binder.set(laminate, ProjectPackage.Literals.LAMINATE_ENTRY__MATERIAL, material));
    return options.binding(laminate, ProjectPackage.Literals.LAMINATE_ENTRY__MATERIAL, "Ply");
  }

  private void material(FormSection section, Supplier<Optional<MaterialEntry>> material) {
    section.text(() -> material.get().map(binder::name));
    for (Property property :
        List.of(
            Property.E,
            Property.NU,
            Property.YIELD_STRENGTH,
            Property.E2,
            Property.G12,
            Property.NU23)) {
      boolean common = property == Property.E || property == Property.NU;
      section.number(
          () ->
              material
                  .get()
                  .filter(one -> common || one.isPly() != (property == Property.YIELD_STRENGTH))
                  .map(one -> binder.value(one, property)));
    }
  }
}
