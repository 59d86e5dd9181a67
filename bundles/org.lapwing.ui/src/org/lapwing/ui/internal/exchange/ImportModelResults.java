package org.lapwing.ui.internal.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Measure;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.review.Change;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.project.ChangeList;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.joints.LeftOutNotes;
import org.lapwing.tables.internal.modelloads.ModelImport;
import org.lapwing.tables.internal.modelloads.ModelLoads;
import org.lapwing.tables.internal.modelloads.ModelUnits;
import org.lapwing.tables.internal.modelloads.SpringPatches;
import org.lapwing.tables.internal.nastran.Mesh;
import org.lapwing.tables.internal.nastran.ModelFileException;
import org.lapwing.tables.internal.table.Fault;
import org.lapwing.ui.internal.document.DocumentPage;
import org.lapwing.ui.internal.document.Question;
import org.lapwing.ui.internal.editor.Projects;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.Session;
import org.lapwing.ui.internal.task.FileField;
import org.lapwing.ui.internal.task.TaskDialog;
import org.lapwing.ui.internal.task.TextField;

/**
 * Imports the loads in a finite-element model's results as one edit, after a preview. While no
 * joint names its elements, it takes the joints from the deck too.
 */
public final class ImportModelResults {
  private final TaskDialog dialog = TaskDialog.large("Import Model Results");
  private final Optional<OpenProject> project;
  private final FileField results;
  private final FileField deck;
  private final TextField units = new TextField("Model's units", "", dialog::refresh);

  private ImportModelResults(Optional<OpenProject> project) {
    this.project = project;
    String endings = "*.op2;*.f06;*.pch;*.OP2;*.F06;*.PCH;" + Source.filter();
    results = new FileField(dialog::refresh, () -> project, endings);
    deck = new FileField(dialog::refresh, () -> project, "*.bdf;*.dat;*.BDF;*.DAT");
  }

  /** Opens the task. */
  public static void open(Session session) {
    ImportModelResults task = new ImportModelResults(session.project());
    task.dialog.step(task::fields, task::question).open();
  }

  private void fields(Form form) {
    form.section(
        "Results",
        true,
        section -> {
          section.note(
              "Nastran's .f06, .pch or .op2, or a table of element forces. Each subcase becomes a load case of each joint that names its elements. If none does, each patch of springs becomes a joint.");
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
      Optional<OpenProject> modelled = project.filter(ImportModelResults::namesElements);
      Project model = modelled.map(OpenProject::model).orElseGet(Entries::project);
      List<Fault> leftOut =
          modelled.isEmpty()
              ? findJoints(model, SpringPatches.of(mesh, stated, progress.part(0, 0.1)), out)
              : List.of();
      ModelLoads loads = ModelLoads.read(model, file, mesh, stated, progress.part(0.1, 0.9));
      ModelImport update = ModelImport.of(model, loads);
      if (modelled.isEmpty()) {
        out.warnings(loads.warnings()).offer("Import", () -> addJoints(model, update, leftOut));
      } else {
        List<Change> changes = update.changes();
        progress.checkCancelled();
        ChangeList.ofImport(changes, loads.warnings(), out.answer());
        if (!changes.isEmpty()) {
          out.offer("Import", () -> apply(update));
        }
      }
      loads.summary().forEach(line -> out.line("{}", line));
    };
  }

  private static boolean namesElements(OpenProject project) {
    return project.model().getJoints().stream().anyMatch(joint -> !joint.getElements().isBlank());
  }

  /** Adds them to the model, and gives what is left out. */
  private static List<Fault> findJoints(Project model, SpringPatches found, DocumentPage out) {
    if (found.joints().isEmpty()) {
      out.warnings(found.leftOut());
      throw Answer.refusal(
          "The deck shows no lap of springs between shells. Add each joint, and name its elements under \"Finite-element model\".");
    }
    model.getJoints().addAll(found.joints());
    out.headline(Icon.NEW_JOINT, "The deck has {}.", Prose.count(found.joints().size(), "bond"))
        .line(
            "Each is taken as a single lap, of the size that its springs cover. Check that, and after the import give them their adhesive and their sheets.")
        .warnings(found.leftOut());
    TableBuilder table =
        out.answer()
            .table(
                "Bonds",
                "Joint",
                out.answer().label("Overlap", Dimension.LENGTH),
                out.answer().label("Width", Dimension.LENGTH),
                "Elements");
    for (JointEntry joint : found.joints()) {
      table.row(
          joint.getName(),
          size(joint, Property.OVERLAP),
          size(joint, Property.WIDTH),
          joint.getElements());
    }
    out.add(table.build());
    return found.leftOut();
  }

  private static Measure size(JointEntry joint, Property dimension) {
    return Dimension.LENGTH.of(ValueAccess.number(joint, dimension).orElseThrow());
  }

  /** They are left selected, so that one form gives them all what the deck does not. */
  private void addJoints(Project model, ModelImport update, List<Fault> springs) {
    dialog.close();
    update.apply();
    OpenProject into = project.orElseGet(Projects::create);
    List<Fault> leftOut =
        Stream.concat(springs.stream(), update.loads().warnings().stream())
            .filter(one -> one.kind() == Fault.Kind.LEFT_OUT)
            .toList();
    Runnable note = () -> LeftOutNotes.addTo(into.model(), leftOut);
    into.history()
        .asOneEdit(
            "Import",
            () -> {
              NewEntries.adopt(into, model.getJoints());
              into.history().edit("Note what is left out", into.model(), note);
            });
    into.reveal(into.selection(), OpenProject.PAGE);
  }

  private void apply(ModelImport update) {
    dialog.close();
    project.orElseThrow().history().execute(update.command());
  }
}
