package org.lapwing.ui.internal.exchange;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lapwing.core.method.DeckSource;
import org.lapwing.engine.internal.debond.Deck;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.model.internal.file.AtomicFile;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.ui.internal.document.DocumentPage;
import org.lapwing.ui.internal.document.Question;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.SelectedCase;
import org.lapwing.ui.internal.task.ChoiceField;
import org.lapwing.ui.internal.task.JointDesigns;
import org.lapwing.ui.internal.task.OutputFile;
import org.lapwing.ui.internal.task.TaskDialog;

/** Writes the finite-element model of the selected case, for CalculiX or Abaqus. */
public final class WriteDeck {
  private final TaskDialog dialog = TaskDialog.small("Finite-Element Deck");
  private final SelectedCase selection;
  private final OutputFile file;
  private final ChoiceField<Optional<InstalledMethod>> method;

  private WriteDeck(SelectedCase selection) {
    this.selection = selection;
    // CalculiX takes its job's name as one word.
    file =
        new OutputFile(
            dialog,
            Optional.of(selection.project()),
            Labels.nameOf(selection.joint()).replace(' ', '-'),
            List.of(new OutputFile.Format("Input deck", ".inp")));
    method =
        ChoiceField.optional(
            "Model",
            "The one that suits the case",
            () ->
                dialog.session().engine().methods().all().stream()
                    .filter(one -> one.implementation() instanceof DeckSource)
                    .toList(),
            InstalledMethod::name,
            dialog::refresh);
  }

  /** Opens the task, for a project that has a joint. */
  public static void open(OpenProject project) {
    WriteDeck task = new WriteDeck(project.selection().currentCase().orElseThrow());
    task.dialog.step(task::fields, task::question).button("Write", task::write).open();
  }

  private void fields(Form form) {
    form.section(
        Labels.nameOf(selection.joint())
            + selection
                .loading()
                .map(Loading::getLoadCase)
                .map(one -> ", " + Labels.nameOf(one))
                .orElse(""),
        true,
        section -> {
          section.choice(method::binding);
          file.addTo(section);
        });
  }

  private Question question() {
    Function<DocumentPage, Deck> deck = deck();
    return (out, progress) ->
        out.line(
            Icon.MESH,
            "The mesh, grips and load of \"{}\", in mm, N and MPa. CalculiX runs the deck as it is.",
            deck.apply(out).method().name());
  }

  private void write() {
    Function<DocumentPage, Deck> deck = deck();
    file.write(
        (path, out, progress) ->
            AtomicFile.write(path, deck.apply(out).text().getBytes(StandardCharsets.UTF_8)));
  }

  /** Reads the fields now, and meshes later. */
  private Function<DocumentPage, Deck> deck() {
    Function<DocumentPage, Trial> trial = JointDesigns.trialOf(selection);
    RunOptions options =
        RunOptions.ALL.withMethods(method.get().map(InstalledMethod::id).stream().toList());
    return out -> Deck.of(out.engine(), trial.apply(out), options);
  }
}
