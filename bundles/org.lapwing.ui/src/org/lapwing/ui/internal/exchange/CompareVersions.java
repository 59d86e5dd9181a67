package org.lapwing.ui.internal.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.model.internal.file.ProjectFormat;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.snapshot.Snapshot;
import org.lapwing.model.internal.snapshot.Snapshots;
import org.lapwing.studies.internal.project.VersionComparison;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.joints.JointTable;
import org.lapwing.tables.internal.table.ParsedTable;
import org.lapwing.tables.internal.table.TableException;
import org.lapwing.ui.internal.document.DocumentPage;
import org.lapwing.ui.internal.document.Question;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.task.FileField;
import org.lapwing.ui.internal.task.TaskDialog;

/** What changed since another version of a project, and what that did to the reserve factors. */
public final class CompareVersions {
  private final TaskDialog dialog = TaskDialog.large("Compare with Another Version");
  private final OpenProject project;
  private final FileField older;

  private CompareVersions(OpenProject project) {
    this.project = project;
    String endings = "*" + ProjectFormat.EXTENSION + ";" + Source.filter();
    older = new FileField(dialog::refresh, () -> Optional.of(project), endings);
    project.file().filter(file -> project.isDirty()).ifPresent(file -> older.set(project.title()));
  }

  /** Opens the task. A project with unsaved edits is at first compared with its own file. */
  public static void open(OpenProject project) {
    CompareVersions task = new CompareVersions(project);
    task.dialog.step(task::fields, task::question).open();
  }

  private void fields(Form form) {
    form.section(
        "The old version",
        true,
        section -> {
          section.note(
              "A project or a joint table. The new version is "
                  + project.title()
                  + " as it is now.");
          older.addTo(section);
        });
  }

  private Question question() {
    Path path = older.path();
    return (out, progress) -> {
      Project before = read(path, out);
      Project after = project.copy();
      VersionComparison diff = new VersionComparison(before, after);
      // Where nothing has changed, nothing need be run.
      boolean same = diff.changes().isEmpty();
      List<JointDesign> old = same ? List.of() : designs(before, "old", out);
      List<JointDesign> now = same ? List.of() : designs(after, "new", out);
      diff.writeTo(out.answer(), old, now, new Runner(out.engine(), RunOptions.ALL, progress));
    };
  }

  private Project read(Path path, DocumentPage out) throws IOException, TableException {
    if (!Source.isNamedAsTable(path)) {
      return ProjectFile.open(path).project();
    }
    ParsedTable<JointTable> reading = JointTable.read(Source.of(path), project.library());
    out.warnings(reading.warnings());
    return reading.value().project();
  }

  private static List<JointDesign> designs(Project version, String age, DocumentPage out) {
    String invalid = "In the {} version, {} has an entry that is not valid, and so no results.";
    List<JointDesign> designs = new ArrayList<>();
    for (Snapshot joint : Snapshots.ofAll(version)) {
      joint
          .design()
          .ifPresentOrElse(
              designs::add, () -> out.line(Icon.ERROR, invalid, age, Labels.nameOf(joint.entry())));
    }
    return designs;
  }
}
