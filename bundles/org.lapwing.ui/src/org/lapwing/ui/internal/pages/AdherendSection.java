package org.lapwing.ui.internal.pages;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.input.Values;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.material.Material;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.AdherendPart;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LaminateEntry;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.ChoiceList;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.session.OpenProject;

/** One adherend: a sheet of a material, a layup of one, or a named laminate. */
public final class AdherendSection {
  private final JointFields fields;
  private final OpenProject project;
  private final Binder binder;
  private final int number;
  private final OverrideFields own = new OverrideFields("Properties for this adherend alone…");

  /** For adherend 1 or 2. */
  public AdherendSection(JointFields fields, int number) {
    this.fields = fields;
    this.number = number;
    project = fields.project();
    binder = fields.binder();
  }

  /** Adds the section. */
  public void addTo(Form form) {
    form.section(
            "Adherend " + number,
            true,
            section -> {
              if (number == 2) {
                section.flag(fields.of(this::sameAsFirst));
              }
              section.choice(() -> part().map(this::material));
              section.choice(
                  () ->
                      part()
                          .filter(part -> part.getMaterial() == null && part.getLaminate() == null)
                          .map(part -> FamilyFields.of(binder, part)));
              section.text(
                  () ->
                      part()
                          .filter(AdherendSection::takesLayup)
                          .map(
                              part ->
                                  binder
                                      .text(
                                          part,
                                          ProjectPackage.Literals.ADHEREND_PART__LAYUP,
                                          "Layup")
                                      .withPlaceholder("such as [0/45/-45/90]2s")
                                      .withHint("From the bond outwards")));
              for (PropertyKey property : List.of(Property.PLY_THICKNESS, Property.THICKNESS)) {
                section.number(
                    () ->
                        part()
                            .filter(
                                part ->
                                    property == Property.THICKNESS
                                        || isLayered(part)
                                        || takesLayup(part)
                                        || JointFields.has(part, property))
                            .map(part -> size(part, property)));
              }
              section.number(
                  () ->
                      part()
                          .filter(
                              part ->
                                  JointFields.has(part, Property.PART_WIDTH)
                                      || ((JointEntry) part.eContainer()).getType().layout()
                                          == JointType.Layout.BEAM)
                          .map(part -> size(part, Property.PART_WIDTH).withLabel("Part's width")));
              for (PropertyKey property : JointFields.withPlugins(Property.Group.MATERIAL)) {
                section.number(
                    () ->
                        part()
                            .filter(
                                part ->
                                    JointFields.has(part, property)
                                        || (own.shows(part, property) && fits(part, property)))
                            .map(
                                part ->
                                    size(part, property)
                                        .withHint(
                                            "For this adherend alone. Empty it to use the material's own")));
              }
              OrphanedValues.addTo(section, project, this::part);
              own.addLink(form, section, () -> part().isPresent());
            })
        .titled(
            () ->
                fields
                    .joint()
                    .map(joint -> "Adherend " + number + ": " + joint.getType().role(number)));
  }

  private Optional<AdherendPart> part() {
    return fields.joint().map(joint -> number == 1 ? joint.getAdherend1() : joint.getAdherend2());
  }

  private Binding sameAsFirst(JointEntry joint) {
    return Binding.flag(
        joint,
        ProjectPackage.Literals.JOINT_ENTRY__ADHEREND2,
        "Same as adherend 1",
        joint.getAdherend2() == null,
        same ->
            binder.set(
                joint,
                ProjectPackage.Literals.JOINT_ENTRY__ADHEREND2,
                same ? null : EcoreUtil.copy(joint.getAdherend1())));
  }

  private Binding size(AdherendPart part, PropertyKey property) {
    Adherend adherend = fields.outline((JointEntry) part.eContainer()).adherend(number);
    return binder
        .value(part, property)
        .withPlaceholder(binder.text(property, adherend.value(property)));
  }

  private Binding material(AdherendPart part) {
    Project model = project.model();
    ChoiceList options =
        new ChoiceList()
            .add(
                "Not chosen",
                part.getMaterial() == null && part.getLaminate() == null,
                () -> use(project, part, null));
    EntryChoices.addNew(
        options,
        project,
        "New material…",
        () -> NewEntries.material(model, false),
        entry -> use(project, part, entry));
    EntryChoices.addNew(
        options,
        project,
        "New laminate…",
        () -> NewEntries.laminate(model),
        entry -> use(project, part, entry));
    EntryChoices.add(
        options,
        project,
        model.getLaminates(),
        List.of(),
        part.getLaminate(),
        entry -> use(project, part, entry));
    EntryChoices.add(
        options,
        project,
        model.getMaterials(),
        project.library().materials(),
        part.getLaminate() == null ? part.getMaterial() : null,
        entry -> use(project, part, entry));
    return options.binding(part, ProjectPackage.Literals.ADHEREND_PART__MATERIAL, "Material");
  }

  /**
   * What belonged to the former material goes with it: its overridden properties, and a layup that
   * no longer fits.
   */
  public static void use(OpenProject project, AdherendPart part, @Nullable Entry entry) {
    project
        .history()
        .edit(
            "Set material",
            part,
            () -> {
              part.setMaterial(entry instanceof MaterialEntry material ? material : null);
              part.setLaminate(entry instanceof LaminateEntry laminate ? laminate : null);
              ValueAccess.removeAll(part, Property.Group.MATERIAL);
              if (!(entry instanceof MaterialEntry material && material.isPly())) {
                part.setLayup("");
                ValueAccess.remove(part, Property.PLY_THICKNESS);
              }
              if (entry instanceof LaminateEntry) {
                ValueAccess.remove(part, Property.THICKNESS);
              }
            });
  }

  private static boolean fits(AdherendPart part, PropertyKey property) {
    boolean ply =
        Entries.materialOf(part).map(MaterialEntry::isPly).orElseGet(() -> isLayered(part));
    return new Material("", ply, Values.NONE).has(property);
  }

  /** Whether a layup can be typed for it. */
  public static boolean takesLayup(AdherendPart part) {
    return part.getLaminate() == null
        && (isLayered(part) || (part.getMaterial() != null && part.getMaterial().isPly()));
  }

  /** Whether it is of plies. */
  public static boolean isLayered(AdherendPart part) {
    return part.getLaminate() != null || !part.getLayup().isBlank();
  }
}
