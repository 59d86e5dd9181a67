package org.lapwing.ui.internal.exchange;

import java.util.List;
import java.util.Optional;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.review.Change;
import org.lapwing.studies.internal.project.ChangeList;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.joints.TableImport;
import org.lapwing.tables.internal.table.ParsedTable;
import org.lapwing.tables.internal.table.TableException;
import org.lapwing.tables.internal.table.TableOutline;
import org.lapwing.ui.internal.document.Question;
import org.lapwing.ui.internal.editor.Projects;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.Session;
import org.lapwing.ui.internal.task.TableField;
import org.lapwing.ui.internal.task.TaskDialog;

/**
 * Imports a joint table or a table of loads as one edit, once the user has seen what it changes.
 */
public final class ImportTable {

  private final TaskDialog dialog = TaskDialog.large("Import a Spreadsheet");
  private final OpenProject project;
  private final boolean isOpen;
  private final TableField table;
  private final TableChoices choices = new TableChoices(dialog::refresh);

  private ImportTable(Optional<OpenProject> given) {
    isOpen = given.isPresent();
    project =
        given.orElseGet(() -> Projects.of(Entries.project(), Optional.empty(), "New project"));
    table = new TableField(dialog::refresh, () -> given);
  }

  /** Opens the task. The table goes into the project in front, or else into a new one. */
  public static void open(Session session) {
    ImportTable task = new ImportTable(session.project());
    task.dialog.step(task::fields, task::question).open();
  }

  private void fields(Form form) {
    form.section(
        "Into " + (isOpen ? project.title() : "a new project"),
        true,
        section -> {
          section.note(
              "A row, or a column, is one load case of one joint. Joints of the same name are updated, and none is removed. A table of loads alone updates the load cases of joints that exist.");
          table.addTo(section);
          section.prose(
              text ->
                  text.line(Icon.NEW)
                      .link("Save a template", () -> ExportTable.template(project.session()))
                      .text(" to fill in"));
        });
    choices.addTo(form);
  }

  private Question question() {
    Source given = table.source();
    Source source = choices.applyTo(given);
    return (out, progress) -> {
      // The dialog is modal, so the project stays as it is for as long as this answer is wanted.
      ParsedTable<TableImport> reading;
      try {
        reading = TableImport.preview(source, project.model(), project.library());
      } catch (TableException e) {
        offerChoices(given, e.outline(), progress);
        throw e;
      }
      offerChoices(given, reading.outline(), progress);
      List<Change> changes = reading.value().changes();
      ChangeList.ofImport(changes, reading.warnings(), out.answer());
      if (!changes.isEmpty()) {
        out.offer("Import", () -> apply(reading));
      }
    };
  }

  private void offerChoices(Source source, TableOutline outline, Progress progress) {
    progress.checkCancelled();
    Session.onUiThread(
        () -> {
          if (dialog.getShell() != null && !dialog.getShell().isDisposed()) {
            choices.show(source, outline);
            dialog.refreshFields();
          }
        });
  }

  private void apply(ParsedTable<TableImport> table) {
    dialog.close();
    project.history().execute(table.value().command(table.leftOut()));
    if (!isOpen) {
      Projects.show(project);
    }
  }
}
