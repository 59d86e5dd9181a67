package org.lapwing.ui.internal.exchange;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lapwing.engine.internal.debond.MaterialCard;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.model.internal.file.AtomicFile;
import org.lapwing.ui.internal.document.DocumentPage;
import org.lapwing.ui.internal.document.Question;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.SelectedCase;
import org.lapwing.ui.internal.task.JointDesigns;
import org.lapwing.ui.internal.task.OutputFile;
import org.lapwing.ui.internal.task.TaskDialog;

/** Writes the cohesive law of the selected joint's adhesive, for Abaqus. */
public final class WriteCard {
  private final TaskDialog dialog = TaskDialog.small("Material Card");
  private final SelectedCase selection;
  private final OutputFile file;

  private WriteCard(SelectedCase selection) {
    this.selection = selection;
    file =
        new OutputFile(
            dialog,
            Optional.of(selection.project()),
            Labels.nameOf(selection.joint()).replace(' ', '-') + "-adhesive",
            List.of(new OutputFile.Format("Abaqus input", ".inp")));
  }

  /** Opens the task, for a project that has a joint. */
  public static void open(OpenProject project) {
    WriteCard task = new WriteCard(project.selection().currentCase().orElseThrow());
    task.dialog.step(task::fields, task::question).button("Write", task::write).open();
  }

  private void fields(Form form) {
    form.section(Labels.nameOf(selection.joint()), true, file::addTo);
  }

  private Question question() {
    Function<DocumentPage, Trial> trial = JointDesigns.trialOf(selection);
    return (out, progress) -> {
      MaterialCard card = MaterialCard.of(trial.apply(out).subject());
      out.line(
          Icon.ADHESIVE,
          "The adhesive's cohesive law on this bondline and in this load case's conditions, in mm, N and MPa.");
      card.cautions().forEach(caution -> out.line(Icon.WARNING, "{}", caution));
    };
  }

  private void write() {
    Function<DocumentPage, Trial> trial = JointDesigns.trialOf(selection);
    file.write(
        (path, out, progress) ->
            AtomicFile.write(
                path,
                MaterialCard.of(trial.apply(out).subject())
                    .text()
                    .getBytes(StandardCharsets.US_ASCII)));
  }
}
