package org.lapwing.ui.internal.exchange;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lapwing.core.method.DeckSource;
import org.lapwing.engine.internal.debond.Deck;
import org.lapwing.engine.internal.debond.MaterialCard;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.model.internal.file.AtomicFile;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.ui.internal.document.DocumentPage;
import org.lapwing.ui.internal.document.Question;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.SelectedCase;
import org.lapwing.ui.internal.task.ChoiceField;
import org.lapwing.ui.internal.task.JointDesigns;
import org.lapwing.ui.internal.task.OutputFile;
import org.lapwing.ui.internal.task.TaskDialog;

/** Writes the selected case for another solver: its whole model, or its adhesive's cohesive law. */
public final class WriteSolverInput {
  private final TaskDialog dialog;
  private final SelectedCase selection;

  private WriteSolverInput(String title, OpenProject project) {
    dialog = TaskDialog.small(title);
    selection = project.selection().currentCase().orElseThrow();
  }

  /** Opens the task for a deck for CalculiX or Abaqus, in a project that has a joint. */
  public static void deck(OpenProject project) {
    WriteSolverInput task = new WriteSolverInput("Finite-Element Deck", project);
    List<InstalledMethod> meshing =
        project.session().engine().methods().all().stream()
            .filter(one -> one.implementation() instanceof DeckSource)
            .toList();
    ChoiceField<Optional<InstalledMethod>> method =
        ChoiceField.optional(
            "Model",
            "The one that suits the case",
            () -> meshing,
            InstalledMethod::name,
            task.dialog::refresh);
    task.open(
        "",
        section -> section.choice(method::binding),
        () -> {
          List<String> ids = method.get().map(InstalledMethod::id).stream().toList();
          return (trial, out) -> {
            Deck deck = Deck.of(out.engine(), trial, RunOptions.ALL.withMethods(ids));
            out.line(
                Icon.MESH,
                "The mesh, grips and load of \"{}\", in mm, N and MPa. CalculiX runs the deck as it is.",
                deck.method().name());
            return deck.text();
          };
        });
  }

  /** Opens the task for a material for Abaqus, in a project that has a joint. */
  public static void card(OpenProject project) {
    new WriteSolverInput("Material Card", project)
        .open("-adhesive", section -> {}, () -> WriteSolverInput::law);
  }

  private static String law(Trial trial, DocumentPage out) {
    MaterialCard card = MaterialCard.of(trial.subject());
    out.line(
            Icon.ADHESIVE,
            "The adhesive's cohesive law on this bondline and in this load case's conditions, in mm, N and MPa.")
        .warnings(card.cautions());
    return card.text();
  }

  /**
   * Opens the dialog.
   *
   * @param content reads the fields now. What it gives says what the file holds, and makes its text
   */
  private void open(
      String suffix,
      Consumer<FormSection> rows,
      Supplier<BiFunction<Trial, DocumentPage, String>> content) {
    String joint = Labels.nameOf(selection.joint());
    Optional<LoadCaseEntry> seen = selection.loading().map(Loading::getLoadCase);
    String loadCase = seen.map(one -> ", " + Labels.nameOf(one)).orElse("");
    // CalculiX takes its job's name as one word.
    String name = joint.replace(' ', '-') + suffix;
    List<OutputFile.Format> formats = List.of(new OutputFile.Format("Input deck", ".inp"));
    OutputFile file = new OutputFile(dialog, Optional.of(selection.project()), name, formats);
    Supplier<Function<DocumentPage, String>> text =
        () -> {
          Function<DocumentPage, Trial> trial = JointDesigns.trialOf(selection);
          BiFunction<Trial, DocumentPage, String> maker = content.get();
          return out -> maker.apply(trial.apply(out), out);
        };
    dialog
        .step(
            form -> form.section(joint + loadCase, true, rows.andThen(file::addTo)),
            () -> preview(text.get()))
        .button("Write", () -> file.write(writing(text.get())))
        .open();
  }

  private static Question preview(Function<DocumentPage, String> text) {
    return (out, progress) -> text.apply(out);
  }

  private static OutputFile.Writing writing(Function<DocumentPage, String> text) {
    return (path, out, progress) ->
        AtomicFile.write(path, text.apply(out).getBytes(StandardCharsets.UTF_8));
  }
}
