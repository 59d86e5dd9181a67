package org.lapwing.ui.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.UIElement;
import org.eclipse.ui.services.IEvaluationService;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.ui.internal.editor.EditorTab;
import org.lapwing.ui.internal.editor.ProjectSaver;
import org.lapwing.ui.internal.editor.Projects;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.exchange.CompareVersions;
import org.lapwing.ui.internal.exchange.ExportTable;
import org.lapwing.ui.internal.exchange.ImportModelResults;
import org.lapwing.ui.internal.exchange.ImportTable;
import org.lapwing.ui.internal.exchange.WriteReport;
import org.lapwing.ui.internal.exchange.WriteSolverInput;
import org.lapwing.ui.internal.help.AboutDialog;
import org.lapwing.ui.internal.help.MethodHelp;
import org.lapwing.ui.internal.newjoint.NewJoint;
import org.lapwing.ui.internal.plugins.PluginList;
import org.lapwing.ui.internal.results.PinRequest;
import org.lapwing.ui.internal.results.ResultTab;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.PendingText;
import org.lapwing.ui.internal.session.Session;
import org.lapwing.ui.internal.start.StartPage;
import org.lapwing.ui.internal.views.ProjectView;

/** The handler of each command, and when it is enabled. */
public final class CommandHandlers {
  private static final String OWN = "org.lapwing.ui.";

  private static final class Handler extends AbstractHandler implements IElementUpdater {
    private final BooleanSupplier enabled;
    private final Runnable action;
    private Consumer<UIElement> dress = element -> {};

    Handler(BooleanSupplier enabled, Runnable action) {
      this.enabled = enabled;
      this.action = action;
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      action.run();
      return null;
    }

    @Override
    public void setEnabled(@Nullable Object context) {
      setBaseEnabled(enabled.getAsBoolean());
    }

    @Override
    @SuppressWarnings("rawtypes") // The platform's interface is raw.
    public void updateElement(UIElement element, Map parameters) {
      dress.accept(element);
    }
  }

  private final IWorkbenchWindow window;
  private final Session session;
  private final List<Handler> handlers = new ArrayList<>();

  private List<Object> state = List.of();

  private CommandHandlers(IWorkbenchWindow window, Session session) {
    this.session = session;
    this.window = window;
  }

  /** Gives every command its handler. */
  public static void install(IWorkbenchWindow window, Session session) {
    CommandHandlers commands = new CommandHandlers(window, session);
    commands.addFileAndDesign();
    commands.addEdit();
    commands.addViewAndHelp();
    commands.addTasks();
    commands.update();
    session.onEdit(window.getShell(), commands::update);
    PendingText.listen(window.getShell(), commands::update);
    window
        .getWorkbench()
        .getService(ICommandService.class)
        .addExecutionListener(new PendingTextCommitter());
  }

  private void addFileAndDesign() {
    always("newProject", Projects::create);
    always("open", Projects::ask);
    // The platform's own handlers follow the focus, and these follow the project in front.
    when(
        IWorkbenchCommandConstants.FILE_SAVE,
        open -> open.isDirty() || PendingText.isPending(),
        ProjectSaver::save);
    when(IWorkbenchCommandConstants.FILE_SAVE_AS, any -> true, ProjectSaver::saveAs);
    add(
        IWorkbenchCommandConstants.FILE_CLOSE,
        () -> frontEditor().isPresent(),
        () -> frontEditor().ifPresent(editor -> window.getActivePage().closeEditor(editor, true)));
    always("newJoint", () -> NewJoint.open(session));
    addNew("newLoadCase", NewEntries::loadCase);
    addNew("newAdhesive", NewEntries::adhesive);
    addNew("newMaterial", model -> NewEntries.material(model, false));
    addNew("newLaminate", NewEntries::laminate);
    add(OWN + "runSlow", () -> session.project().isPresent(), session::finishAll);
    add(OWN + "stop", () -> session.project().isPresent(), session::stop);
  }

  private void addTasks() {
    always("sizeBond", () -> start(EditorTab.SIZE_A_BOND));
    always("designAgainstDebonding", () -> start(EditorTab.DEBONDING));
    always("calibrate", () -> start(EditorTab.CALIBRATE));
    always("import", () -> ImportTable.open(session));
    always("importModel", () -> ImportModelResults.open(session));
    always("template", () -> ExportTable.template(session));
    withJoint("exportJoints", ExportTable::joints);
    withJoint("exportResults", ExportTable::results);
    withJoint("report", WriteReport::open);
    withJoint("deck", WriteSolverInput::deck);
    withJoint("card", WriteSolverInput::card);
    when(OWN + "diff", any -> true, CompareVersions::open);
    always("plugins", PluginList::open);
  }

  /** A guided task's joint goes to the project in front, or else to a new one. */
  private void start(EditorTab task) {
    OpenProject project = session.project().orElseGet(Projects::create);
    project.reveal(project.model(), task);
  }

  private void addEdit() {
    BooleanSupplier canUndo =
        () -> PendingText.isPending() || history().filter(CommandStack::canUndo).isPresent();
    BooleanSupplier canRedo =
        () -> !PendingText.isPending() && history().filter(CommandStack::canRedo).isPresent();
    add(IWorkbenchCommandConstants.EDIT_UNDO, canUndo, this::undo).dress =
        element -> name(element, "Undo", history().map(CommandStack::getUndoCommand));
    add(IWorkbenchCommandConstants.EDIT_REDO, canRedo, this::redo).dress =
        element -> name(element, "Redo", history().map(CommandStack::getRedoCommand));
    BooleanSupplier open = () -> session.project().isPresent();
    add(IWorkbenchCommandConstants.EDIT_COPY, open, () -> FocusedEdits.target(session).copy());
    add(IWorkbenchCommandConstants.EDIT_CUT, open, () -> FocusedEdits.target(session).cut());
    add(IWorkbenchCommandConstants.EDIT_PASTE, open, () -> FocusedEdits.target(session).paste());
    add(IWorkbenchCommandConstants.EDIT_DELETE, open, () -> FocusedEdits.target(session).delete());
    add(OWN + "duplicate", open, () -> FocusedEdits.target(session).duplicate());
  }

  private void undo() {
    if (PendingText.isPending()) {
      PendingText.revert();
    } else {
      session.project().ifPresent(open -> open.history().undo());
    }
  }

  private void redo() {
    session.project().ifPresent(open -> open.history().redo());
  }

  private void addViewAndHelp() {
    BooleanSupplier us = () -> session.units() == UnitSystem.US;
    Runnable switchUnits =
        () -> session.setUnits(us.getAsBoolean() ? UnitSystem.SI : UnitSystem.US);
    always("units", switchUnits).dress = element -> element.setChecked(us.getAsBoolean());
    addOfJoint("pin", PinRequest::ofSelection);
    addOfJoint("showMethods", ResultTab.SUMMARY::reveal);
    addOfJoint("showChart", ResultTab.CHART::reveal);
    addOfJoint("showMesh", ResultTab.MESH::reveal);
    always("filter", this::filter);
    always("start", () -> StartPage.show(window.getActivePage()));
    always("methodHelp", this::explainGoverningMethod);
    always("about", () -> new AboutDialog().open());
  }

  private void explainGoverningMethod() {
    Optional<Verdict> verdict = session.results().map(shown -> shown.result().verdict());
    MethodHelp.show(
        session.engine().methods(),
        verdict.flatMap(Verdict::governing).map(Verdict.Governing::method));
  }

  private void filter() {
    try {
      ((ProjectView) window.getActivePage().showView(ProjectView.ID)).focusFilter();
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  private void addOfJoint(String id, Consumer<OpenProject> action) {
    add(OWN + id, () -> session.selection().isPresent(), () -> session.project().ifPresent(action));
  }

  private void addNew(String id, Function<Project, Entry> maker) {
    when(OWN + id, any -> true, open -> NewEntries.named(open, maker.apply(open.model())));
  }

  private Handler always(String id, Runnable action) {
    return add(OWN + id, () -> true, action);
  }

  private void withJoint(String id, Consumer<OpenProject> action) {
    when(OWN + id, open -> !open.model().getJoints().isEmpty(), action);
  }

  /** For a command that needs a project in front. */
  private void when(String id, Predicate<OpenProject> ready, Consumer<OpenProject> action) {
    Supplier<Optional<OpenProject>> project = () -> session.project().filter(ready);
    add(id, () -> project.get().isPresent(), () -> project.get().ifPresent(action));
  }

  private Handler add(String id, BooleanSupplier enabled, Runnable action) {
    Handler handler = new Handler(enabled, action);
    handlers.add(handler);
    window.getService(IHandlerService.class).activateHandler(id, handler);
    return handler;
  }

  private Optional<IEditorPart> frontEditor() {
    return Optional.ofNullable(window.getActivePage()).map(IWorkbenchPage::getActiveEditor);
  }

  private Optional<CommandStack> history() {
    return session.project().map(open -> open.history().stack());
  }

  private static void name(UIElement element, String verb, Optional<Command> edit) {
    String text =
        verb + edit.map(command -> " " + command.getLabel().replace("&", "&&")).orElse("");
    element.setText(text);
    element.setTooltip(text);
  }

  /** The platform's tool bar and menus are slow to update, so they are told only of a change. */
  private void update() {
    List<Object> now =
        List.of(
            handlers.stream().map(handler -> handler.enabled.getAsBoolean()).toList(),
            session.units(),
            session.project().map(OpenProject::isDirty),
            history().map(CommandStack::getUndoCommand).map(Command::getLabel),
            history().map(CommandStack::getRedoCommand).map(Command::getLabel));
    if (!now.equals(state)) {
      state = now;
      handlers.forEach(handler -> handler.setEnabled(null));
      ICommandService service = window.getService(ICommandService.class);
      for (String id :
          List.of(
              OWN + "units",
              IWorkbenchCommandConstants.EDIT_UNDO,
              IWorkbenchCommandConstants.EDIT_REDO)) {
        service.refreshElements(id, null);
      }
      window.getService(IEvaluationService.class).requestEvaluation(OWN + "state");
    }
  }
}
