package org.lapwing.tables.internal.joints;

import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.lapwing.model.internal.edit.Edits;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.review.Change;
import org.lapwing.model.internal.review.ProjectDiff;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.columns.JointColumns;
import org.lapwing.tables.internal.table.Fault;
import org.lapwing.tables.internal.table.Faults;
import org.lapwing.tables.internal.table.ParsedTable;
import org.lapwing.tables.internal.table.Table;
import org.lapwing.tables.internal.table.TableException;

/**
 * A table that has been tried on a copy of an open project. It adds joints and load cases, updates
 * those of the same name, and removes none.
 */
public final class TableImport {
  private final Source source;
  private final TableDraft drafts;
  private final Project project;
  private final Library library;
  private final List<Change> changes;

  private TableImport(Source source, Table table, Project project, Library library) {
    this.source = source;
    this.project = project;
    this.library = library;
    drafts = RowReader.read(table);
    // From here on, a part's line is the row that has touched it.
    Project trial = Entries.unplaced(project);
    ProblemPlaces places = new ProblemPlaces(drafts, table.faults());
    JointTable.validate(trial, places::excuse);
    JointMerge.run(drafts, trial, library, table.faults(), false);
    JointTable.validate(trial, places::report);
    changes =
        table.faults().errors() == 0 ? ProjectDiff.between(project, trial).changes() : List.of();
  }

  /**
   * Works out what a joint table, or a table of loads alone, would change. The project is only
   * read, and must not be edited meanwhile.
   *
   * @throws TableException with all the table's faults
   */
  public static ParsedTable<TableImport> preview(Source source, Project project, Library library)
      throws TableException {
    return Table.read(
        source, JointColumns.SCHEMA, table -> new TableImport(source, table, project, library));
  }

  /** What the import will change; empty if the project already has all of the table. */
  public List<Change> changes() {
    return changes;
  }

  /** The import as one edit that can be undone. */
  public Command command() {
    return command(List.of());
  }

  /** The same, and the project's notes keep what the reading left out. */
  public Command command(List<Fault> leftOut) {
    return Edits.change(
        "Import",
        project,
        () -> {
          JointMerge.run(drafts, project, library, new Faults(source), false);
          JointTable.forgetLaterSheets(project);
          LeftOutNotes.addTo(project, leftOut);
        });
  }
}
