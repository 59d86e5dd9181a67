package org.lapwing.ui.internal.pages;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.CellTable;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.session.OpenProject;

/** The load cases, each with a table of every joint's loads. */
public final class LoadCasesPage {
  private LoadCasesPage() {}

  /** Fills the parent. */
  public static EditorPage create(Composite parent, OpenProject project) {
    Binder binder = new Binder(project);
    Project model = project.model();
    EntryPage<LoadCaseEntry> page =
        new EntryPage<>(
            parent, project, model.getLoadCases(), "load case", () -> NewEntries.loadCase(model));
    LoadTable loads = new LoadTable(project, page.current());
    Form form = page.form();
    form.section(
        "Load case",
        true,
        section -> {
          section.text(page.current().map(binder::name));
          section.text(page.current().map(binder::notes));
          section.flag(page.current().map(any -> loads.allColumns(page::refresh)));
        });
    page.addTable(
        SWT.VERTICAL,
        80,
        holder -> {
          CellTable table = new CellTable(holder, loads);
          return () -> {
            table.refresh();
            project.currentJoint().map(model.getJoints()::indexOf).ifPresent(table::follow);
          };
        });
    return page;
  }
}
