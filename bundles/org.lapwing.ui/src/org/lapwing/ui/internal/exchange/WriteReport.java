package org.lapwing.ui.internal.exchange;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.model.internal.file.ProjectFormat;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.snapshot.Snapshot;
import org.lapwing.model.internal.snapshot.Snapshots;
import org.lapwing.report.internal.Report;
import org.lapwing.report.internal.ReportRequest;
import org.lapwing.ui.internal.document.Question;
import org.lapwing.ui.internal.editor.ProjectSaver;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.UserPreferences;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.task.ChoiceField;
import org.lapwing.ui.internal.task.OutputFile;
import org.lapwing.ui.internal.task.TaskDialog;
import org.lapwing.ui.internal.task.TextField;
import org.osgi.framework.FrameworkUtil;

/** Writes the calculation report. */
public final class WriteReport {
  private static final List<OutputFile.Format> FORMATS =
      List.of(new OutputFile.Format("PDF", ".pdf"), new OutputFile.Format("Web page", ".html"));

  private final TaskDialog dialog = TaskDialog.small("Report");
  private final OpenProject project;
  private final OutputFile file;
  private final ChoiceField<List<JointEntry>> joints;
  private final TextField author =
      new TextField("Author", UserPreferences.get("author", ""), () -> {});
  private final TextField checker = new TextField("Checker", "", () -> {});

  private WriteReport(OpenProject project) {
    this.project = project;
    file = new OutputFile(dialog, Optional.of(project), ExportTable.stem(project), FORMATS);
    List<JointEntry> all = List.copyOf(project.model().getJoints());
    List<JointEntry> marked =
        all.stream().filter(Set.copyOf(project.selection().entries())::contains).toList();
    List<JointEntry> selected =
        marked.isEmpty()
            ? List.of(project.selection().currentCase().orElseThrow().joint())
            : marked;
    joints =
        new ChoiceField<>(
            "Joints",
            () -> Stream.of(all, selected).distinct().toList(),
            some ->
                some.size() == 1
                    ? Labels.nameOf(some.getFirst())
                    : some == all ? "All " + all.size() : "The " + some.size() + " selected",
            dialog::refresh);
  }

  /** Opens the task, for a project that has a joint. */
  public static void open(OpenProject project) {
    WriteReport task = new WriteReport(project);
    task.dialog.step(task::fields, task::question).button("Write", task::write).open();
  }

  private void fields(Form form) {
    form.section(
        "Calculation report",
        true,
        section -> {
          section.choice(joints::binding);
          section.text(() -> Optional.of(author.binding()));
          section.text(() -> Optional.of(checker.binding()));
          file.addTo(section);
        });
  }

  private boolean isSaved() {
    return project.file().isPresent() && !project.isDirty();
  }

  private Question question() {
    boolean saved = isSaved();
    return (out, progress) -> {
      out.line(
          Icon.INFO,
          "The verdicts, and for each joint its sketch, inputs, checks and charts, in {} units.",
          out.units().name());
      if (!saved) {
        out.line(
                Icon.WARNING,
                "The project is not saved, and the report will say so. Save it first, so that a checker can match the report's checksum to a file.")
            .link("Save it", this::save);
      }
    };
  }

  /** The report is then named after the project's file, and goes beside it. */
  private void save() {
    String before = ExportTable.stem(project);
    if (ProjectSaver.save(project) && !ExportTable.stem(project).equals(before)) {
      file.suggest(ExportTable.stem(project));
    }
    dialog.refresh();
  }

  private void write() {
    List<JointEntry> chosen = joints.get();
    Optional<String> savedSum =
        project.file().filter(known -> isSaved()).map(ProjectFile::checksum);
    String name = project.title() + (savedSum.isPresent() ? "" : " (not saved)");
    String by = author.text().strip();
    String checkedBy = checker.text().strip();
    UserPreferences.put("author", by);
    file.write(
        (path, out, progress) -> {
          String checksum =
              savedSum.isPresent()
                  ? savedSum.get()
                  : ProjectFormat.checksum(ProjectFormat.write(project.copy(), name));
          ReportRequest request = project.history().read(() -> request(chosen, name, checksum));
          request.front().signedBy(by, checkedBy);
          ReportRequest whole = request.with(out.units()).with(project.library());
          out.warnings(Report.write(whole, out.engine(), path, progress).warnings());
        });
  }

  private ReportRequest request(List<JointEntry> chosen, String name, String checksum) {
    List<Snapshot> snapshots = chosen.stream().map(new Snapshots()::of).toList();
    String version = FrameworkUtil.getBundle(WriteReport.class).getVersion().toString();
    return ReportRequest.of(project.model(), snapshots, name, checksum, version);
  }
}
