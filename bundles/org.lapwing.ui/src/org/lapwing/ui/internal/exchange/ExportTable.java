package org.lapwing.ui.internal.exchange;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.JointVerdict;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RollUp;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.model.internal.edit.Groups;
import org.lapwing.model.internal.file.ProjectFormat;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.studies.internal.project.PluginReliance;
import org.lapwing.tables.internal.export.TableExport;
import org.lapwing.tables.internal.export.Template;
import org.lapwing.tables.internal.output.TableFormat;
import org.lapwing.tables.internal.output.TableWriter;
import org.lapwing.tables.internal.results.GroupTable;
import org.lapwing.tables.internal.results.ResultTable;
import org.lapwing.tables.internal.results.Rows;
import org.lapwing.tables.internal.results.VerdictTable;
import org.lapwing.ui.internal.document.DocumentPage;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.Session;
import org.lapwing.ui.internal.task.JointDesigns;
import org.lapwing.ui.internal.task.OutputFile;
import org.lapwing.ui.internal.task.TaskDialog;

/** Writes a project's joints or results, or a template, as a spreadsheet. */
public final class ExportTable {
  private ExportTable() {}

  /** Opens the task for a joint table to start from. */
  public static void template(Session session) {
    open(
        "Save a Template",
        session.project(),
        "joints",
        "A joint table with the usual columns and one joint. A workbook also explains every column.",
        (file, out, progress) -> Template.write(file, out.units()));
  }

  /** Opens the task for a joint table that gives the same results as the project. */
  public static void joints(OpenProject project) {
    open(
        "Export Joints",
        Optional.of(project),
        stem(project) + " joints",
        "Every joint as a table that can be imported again. What a table cannot hold is then listed here.",
        (file, out, progress) -> {
          Project copy = project.copy();
          PluginReliance.note(copy, out.engine(), progress);
          progress.checkCancelled();
          out.warnings(TableExport.write(copy, file, out.units()));
        });
  }

  /** Opens the task for the result table. */
  public static void results(OpenProject project) {
    List<JointEntry> joints = List.copyOf(project.model().getJoints());
    open(
        "Export Results",
        Optional.of(project),
        stem(project) + " results",
        "Every load case of every joint by every method, one value a row. A workbook also has the verdicts of the cases and of the groups.",
        (file, out, progress) -> {
          Map<JointEntry, JointDesign> valid = JointDesigns.of(project, joints, out);
          List<JointDesign> designs = List.copyOf(valid.values());
          RollUp groups = RollUp.of(designs, List.of());
          for (JointEntry one : joints) {
            if (!valid.containsKey(one)) {
              groups.add(project.history().read(() -> unjudged(one)));
            }
          }
          boolean workbook = TableFormat.of(file).orElseThrow() == TableFormat.XLSX;
          OutputFile.writeTable(
              file, writer -> writeResults(designs, groups, writer, workbook, out, progress));
        });
  }

  private static JointVerdict unjudged(JointEntry joint) {
    return JointVerdict.none(joint.getId(), joint.getName(), Groups.of(joint));
  }

  /** A project's title, less the extension of its file. */
  static String stem(OpenProject project) {
    return project.title().replace(ProjectFormat.EXTENSION, "");
  }

  private static void open(
      String title,
      Optional<OpenProject> project,
      String name,
      String words,
      OutputFile.Writing writing) {
    TaskDialog dialog = TaskDialog.small(title);
    OutputFile file = new OutputFile(dialog, project, name, OutputFile.TABLES);
    dialog
        .step(
            form -> form.section("Spreadsheet", true, file::addTo),
            () ->
                (out, progress) ->
                    out.line(Icon.INFO, "{} Values are in {} units.", words, out.units().name()))
        .button("Write", () -> file.write(writing))
        .open();
  }

  private static void writeResults(
      List<JointDesign> designs,
      RollUp groups,
      TableWriter writer,
      boolean workbook,
      DocumentPage out,
      Progress progress)
      throws IOException {
    List<List<Object>> verdictRows = new ArrayList<>();
    VerdictTable verdicts = new VerdictTable(verdictRows::add, out.units());
    Consumer<CaseResult> results = ResultTable.ofRun(designs, Rows.to(writer), out.units());
    Consumer<CaseResult> all =
        results.andThen(one -> groups.add(JointVerdict.of(one))).andThen(verdicts::add);
    writer.begin("Results", ResultTable.columnsOf(designs));
    out.engine().stream(designs, RunOptions.ALL, progress, cases -> cases.forEach(all));
    progress.checkCancelled();
    if (workbook) {
      writer.begin("Verdicts", VerdictTable.COLUMNS);
      verdictRows.forEach(Rows.to(writer)::add);
      if (!groups.groups().isEmpty()) {
        writer.begin("Groups", GroupTable.COLUMNS);
        GroupTable.write(groups, Rows.to(writer));
      }
    }
  }
}
