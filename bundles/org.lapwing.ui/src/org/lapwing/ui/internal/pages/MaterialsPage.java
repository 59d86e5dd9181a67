package org.lapwing.ui.internal.pages;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.input.Values;
import org.lapwing.core.material.Material;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.ProjectPackage.Literals;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.Selected;
import org.lapwing.ui.internal.session.OpenProject;

/** The adherends' materials, with the source of each value. */
public final class MaterialsPage {
  private MaterialsPage() {}

  /** Fills the parent. */
  public static EditorPage create(Composite parent, OpenProject project) {
    Binder binder = new Binder(project);
    Project model = project.model();
    EntryPage<MaterialEntry> page =
        new EntryPage<>(
            parent,
            project,
            model.getMaterials(),
            "material",
            () -> NewEntries.material(model, false));
    Selected<MaterialEntry> material = page.current();
    Form form = page.form();
    form.section(
        "Material",
        true,
        section -> {
          section.text(material.map(binder::name));
          section.choice(material.map(one -> FamilyFields.of(binder, one)));
          section.choice(material.map(one -> kind(binder, one)));
        });
    List<PropertyKey> properties = new ArrayList<>(List.of(Property.PLY_THICKNESS));
    properties.addAll(JointFields.withPlugins(Property.Group.MATERIAL));
    form.section(
        "Properties and their sources",
        true,
        section -> {
          for (PropertyKey property : properties) {
            section.number(
                material.where(one -> has(one, property)).map(one -> binder.value(one, property)),
                material.flatMap(one -> binder.source(one, property)));
          }
          OrphanedValues.addTo(section, project, material);
        });
    page.addNotes();
    return page;
  }

  private static Binding kind(Binder binder, MaterialEntry material) {
    return binder.choice(
        material,
        Literals.MATERIAL_ENTRY__PLY,
        "Kind",
        List.of(false, true),
        ply -> ply ? "Ply: direction 1 is along its fibres" : "Isotropic");
  }

  private static boolean has(MaterialEntry material, PropertyKey property) {
    return JointFields.has(material, property)
        || (property == Property.PLY_THICKNESS
            ? material.isPly()
            : new Material("", material.isPly(), Values.NONE).has(property));
  }
}
