package org.lapwing.ui.internal.pages;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.core.input.Property;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.material.Ply;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.model.internal.project.LaminateEntry;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.ProjectPackage.Literals;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.fields.Selected;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.session.OpenProject;

/** Named layups, each as a code and as a table of plies. */
public final class LaminatesPage {
  private final OpenProject project;
  private final Binder binder;

  private LaminatesPage(OpenProject project) {
    this.project = project;
    binder = new Binder(project);
  }

  /** Fills the parent. */
  public static EditorPage create(Composite parent, OpenProject project) {
    Project model = project.model();
    EntryPage<LaminateEntry> page =
        new EntryPage<>(
            parent, project, model.getLaminates(), "laminate", () -> NewEntries.laminate(model));
    LaminatesPage fields = new LaminatesPage(project);
    page.form().section("Laminate", true, section -> fields.addTo(section, page.current()));
    page.addNotes();
    PlyTable plies = new PlyTable(project, page.current());
    page.addTable(
        SWT.HORIZONTAL, 42, holder -> ToolBars.table(holder, plies, "ply", plies::remove)::refresh);
    return page;
  }

  private void addTo(FormSection section, Selected<LaminateEntry> laminate) {
    section.text(laminate.map(binder::name));
    section.choice(laminate.map(this::material));
    section.text(laminate.map(this::layup));
    section.number(
        laminate.map(one -> binder.value(one, Property.PLY_THICKNESS, PlyTable.plyThickness(one))));
    section.prose(text -> laminate.get().ifPresent(one -> summarise(text, one)));
  }

  private Binding layup(LaminateEntry laminate) {
    return binder
        .text(laminate, Literals.LAMINATE_ENTRY__LAYUP, "Layup")
        .withHint("From the bond outwards, such as [0/45/-45/90]2s");
  }

  private Binding material(LaminateEntry laminate) {
    Project model = project.model();
    EReference feature = Literals.LAMINATE_ENTRY__MATERIAL;
    List<MaterialEntry> plies =
        project.library().materials().stream().filter(MaterialEntry::isPly).toList();
    return new EntryChoices<>(
            project, laminate.getMaterial(), one -> binder.set(laminate, feature, one))
        .offerNew("New ply material…", () -> NewEntries.material(model, true))
        .offer(model.getMaterials(), plies)
        .binding(laminate, feature, "Ply material");
  }

  private void summarise(LinkedText text, LaminateEntry laminate) {
    List<Double> angles = PlyTable.anglesOf(laminate);
    if (angles.isEmpty()) {
      return;
    }
    UnitSystem units = project.units();
    String symmetry = angles.equals(angles.reversed()) ? ", symmetric" : ", not symmetric";
    text.line().muted(angles.size() + (angles.size() == 1 ? " ply" : " plies") + symmetry);
    OptionalDouble ply = PlyTable.plyThickness(laminate);
    if (ply.isEmpty()) {
      return;
    }
    double thickness = ply.getAsDouble() * angles.size();
    text.muted(", " + Dimension.LENGTH.of(thickness).format(units) + " thick");
    Optional.ofNullable(laminate.getMaterial())
        .flatMap(project.snapshots()::material)
        .map(one -> angles.stream().map(angle -> new Ply(one, angle, ply.getAsDouble())).toList())
        .flatMap(plies -> Adherend.laminate(plies).section())
        .map(section -> Dimension.MODULUS.of(section.axialStiffness() / thickness))
        .ifPresent(modulus -> text.muted(", modulus along the load " + modulus.format(units)));
  }
}
