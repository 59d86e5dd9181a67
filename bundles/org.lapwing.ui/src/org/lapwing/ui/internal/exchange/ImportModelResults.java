package org.lapwing.ui.internal.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lapwing.model.internal.review.Change;
import org.lapwing.studies.internal.project.ChangeList;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.modelloads.ModelImport;
import org.lapwing.tables.internal.modelloads.ModelLoads;
import org.lapwing.tables.internal.modelloads.ModelUnits;
import org.lapwing.tables.internal.nastran.Mesh;
import org.lapwing.tables.internal.nastran.ModelFileException;
import org.lapwing.ui.internal.document.Question;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.task.FileField;
import org.lapwing.ui.internal.task.TaskDialog;
import org.lapwing.ui.internal.task.TextField;

/** Imports the loads in a finite-element model's results as one edit, after a preview. */
public final class ImportModelResults {
  private final TaskDialog dialog = TaskDialog.large("Import Model Results");
  private final OpenProject project;
  private final FileField results;
  private final FileField deck;
  private final TextField units = new TextField("Model's units", "", dialog::refresh);

  private ImportModelResults(OpenProject project) {
    this.project = project;
    String endings = "*.op2;*.f06;*.pch;*.OP2;*.F06;*.PCH;" + Source.filter();
    results = new FileField(dialog::refresh, () -> Optional.of(project), endings);
    deck = new FileField(dialog::refresh, () -> Optional.of(project), "*.bdf;*.dat;*.BDF;*.DAT");
  }

  /** Opens the task. */
  public static void open(OpenProject project) {
    ImportModelResults task = new ImportModelResults(project);
    task.dialog.step(task::fields, task::question).open();
  }

  private void fields(Form form) {
    form.section(
        "Results",
        true,
        section -> {
          section.note(
              "Nastran's .f06, .pch or .op2, or a table of element forces. Each subcase becomes a load case of each joint that names its elements.");
          results.addTo(section);
          section.text(() -> Optional.of(units.binding().withPlaceholder("such as mm,N")));
        });
    form.section(
        "Deck",
        true,
        section -> {
          section.note("The .bdf or .dat of the same name, unless you choose another.");
          deck.addTo(section);
        });
  }

  private Question question() {
    Path file = results.path();
    Optional<Path> named = deck.isBlank() ? Optional.empty() : Optional.of(deck.path());
    ModelUnits stated;
    try {
      stated = ModelUnits.parse(units.text());
    } catch (ModelFileException e) {
      throw Answer.refusal("{}", String.valueOf(e.getMessage()));
    }
    return (out, progress) -> {
      // The dialog is modal, so the project stays as it is for as long as this answer is wanted.
      Path mesh = named.isPresent() ? named.get() : Mesh.deckOf(file);
      ModelLoads loads =
          ModelLoads.read(project.model(), file, mesh, stated, progress.part(0, 0.9));
      ModelImport update = ModelImport.of(project.model(), loads);
      List<Change> changes = update.changes();
      progress.checkCancelled();
      ChangeList.ofImport(changes, loads.warnings(), out.answer());
      loads.summary().forEach(line -> out.line("{}", line));
      if (!changes.isEmpty()) {
        out.offer("Import", () -> apply(update));
      }
    };
  }

  private void apply(ModelImport update) {
    dialog.close();
    project.history().execute(update.command());
  }
}
