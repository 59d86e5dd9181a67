package org.lapwing.ui.internal.edits;

import java.util.List;
import org.lapwing.model.internal.edit.Edits;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LaminateEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.ui.internal.session.OpenProject;

/** Adds entries to a project, each as one edit. */
public final class NewEntries {
  private NewEntries() {}

  /** Adds a joint with no loads yet in the current load case, which is made if there is none. */
  public static void joint(OpenProject project, JointEntry joint) {
    project.history().asOneEdit("Add joint", () -> addWithLoads(project, joint));
    project.reveal(joint, joint.getType().geometry().getFirst());
  }

  private static void addWithLoads(OpenProject project, JointEntry joint) {
    List<LoadCaseEntry> loadCases = project.model().getLoadCases();
    if (loadCases.isEmpty()) {
      project.history().add(loadCase(project.model()));
    }
    joint.getLoadings().add(Entries.loading(project.selection().current(loadCases).orElseThrow()));
    project.history().add(joint);
  }

  /** A material with no values, not yet added. */
  public static MaterialEntry material(Project model, boolean ply) {
    return Entries.material(Entries.freeName(model.getMaterials(), ply ? "Ply" : "Material"), ply);
  }

  /** An adhesive with no values, not yet added. */
  public static AdhesiveEntry adhesive(Project model) {
    return Entries.adhesive(Entries.freeName(model.getAdhesives(), "Adhesive"));
  }

  /** A laminate of one ply, not yet added. */
  public static LaminateEntry laminate(Project model) {
    LaminateEntry laminate = Entries.laminate(Entries.freeName(model.getLaminates(), "Laminate"));
    laminate.setLayup("[0]");
    return laminate;
  }

  /** A load case, not yet added. */
  public static LoadCaseEntry loadCase(Project model) {
    return Entries.loadCase(
        Entries.freeName(model.getLoadCases(), "Case " + (model.getLoadCases().size() + 1)));
  }

  /** Adds an entry, and turns to its name. */
  public static void named(OpenProject project, Entry entry) {
    project.history().add(entry);
    project.reveal(entry, ProjectPackage.Literals.ENTRY__NAME);
  }

  /** Lets a joint see a load case, with no loads yet. */
  public static Loading loading(OpenProject project, JointEntry joint, LoadCaseEntry loadCase) {
    return Entries.loadingOf(joint, loadCase)
        .orElseGet(
            () -> {
              Loading loading = Entries.loading(loadCase);
              project.history().edit("Add loads", joint, () -> joint.getLoadings().add(loading));
              return loading;
            });
  }

  /** Copies an entry of a library into the project, under a name that is free. */
  public static <T extends Entry> T fromLibrary(OpenProject project, T entry) {
    T copy = Library.copyFor(project.model(), entry);
    copy.setName(Entries.freeName(Entries.listFor(project.model(), copy), copy.getName()));
    project.history().execute(Edits.add(project.model(), copy));
    return copy;
  }

  /**
   * Copies entries of another project with all that they use, and selects the copies. An equal
   * entry that is there already is used.
   */
  public static List<Entry> adopt(OpenProject into, List<? extends Entry> ofAnotherProject) {
    return ofAnotherProject.isEmpty()
        ? List.of()
        : EntryCopies.of(ofAnotherProject)
            .unpack(into, "Add " + Entries.kindOf(ofAnotherProject.getFirst()));
  }
}
