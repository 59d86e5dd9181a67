package org.lapwing.ui.internal.guided;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.ui.internal.document.DocumentPage;
import org.lapwing.ui.internal.document.DocumentPane;
import org.lapwing.ui.internal.document.Question;
import org.lapwing.ui.internal.editor.EditorTab;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormRow;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.look.Controls;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.pages.EditorPage;
import org.lapwing.ui.internal.pages.JointFields;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.PendingText;
import org.lapwing.ui.internal.study.StudyAccess;
import org.lapwing.ui.internal.task.JointDesigns;

/**
 * A page of the editor that leads through the steps of a task. Each step has a form of the selected
 * joint's own fields, and beside it the document of a study, which follows every edit.
 */
public abstract class GuidedTask<S extends Study> implements EditorPage {
  final OpenProject project;
  final JointFields fields;
  final JointRows rows;
  private final Composite page;
  private final LinkedText trail;
  private final Button back;
  private final Button next;
  private final SashForm sash;
  private final Composite left;
  private final Map<S, Form> forms = new HashMap<>();
  private final DocumentPane pane;
  private int at;

  /** All that the document depends on, when it was last asked for. */
  private List<Object> askedOf = List.of();

  GuidedTask(Composite parent, OpenProject project) {
    this.project = project;
    fields = new JointFields(project);
    rows = new JointRows(fields);
    page = Controls.pane(parent, GridLayoutFactory.fillDefaults().numColumns(3).spacing(4, 2));
    trail = new LinkedText(page, SWT.NONE);
    trail.control().setMargins(14, 8, 14, 8);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(trail.control());
    back =
        WidgetFactory.button(SWT.PUSH).text("&Back").onSelect(event -> turnTo(at - 1)).create(page);
    next = WidgetFactory.button(SWT.PUSH).onSelect(event -> turnTo(at + 1)).create(page);
    Stream.of(back, next).forEach(GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT)::applyTo);
    sash = new SashForm(page, SWT.HORIZONTAL | SWT.SMOOTH);
    sash.setBackground(Palette.line());
    sash.setSashWidth(2);
    GridDataFactory.fillDefaults().grab(true, true).span(3, 1).hint(40, 40).applyTo(sash);
    left = new Composite(sash, SWT.NONE);
    left.setLayout(new StackLayout());
    pane = new DocumentPane(sash, project.session());
    sash.setWeights(44, 56);
  }

  /** Adds the joint that the task starts with, and selects it in its load case. */
  abstract void addJoint();

  /** The steps for the selected joint. */
  abstract List<S> steps();

  /** Adds the fields of a step. */
  abstract void addFields(S step, Form form);

  /** The values of the task's own fields, which the project does not keep. */
  abstract ParameterValues values();

  /** The methods to run in a step. */
  RunOptions options(S step) {
    return RunOptions.ALL;
  }

  /** Makes an edit that the user has accepted. */
  void accept(Block.Proposal proposal) {
    StudyAccess.apply(project, proposal);
  }

  /** Lets a joint see the load case of this name, which is made if need be, and selects both. */
  Loading addLoading(JointEntry joint, String name) {
    LoadCaseEntry loadCase =
        Entries.find(project.model().getLoadCases(), name).orElseGet(() -> Entries.loadCase(name));
    for (Entry entry : List.of(loadCase, joint)) {
      if (entry.eContainer() == null) {
        entry.setName(Entries.freeName(Entries.listFor(project.model(), entry), entry.getName()));
        project.history().add(entry);
      }
    }
    project.selection().select(joint, loadCase);
    return NewEntries.loading(project, joint, loadCase);
  }

  /** Adds a section that starts with what its step is for. */
  static void ask(Form form, String question, Study step, Consumer<FormSection> rows) {
    form.section(
        question,
        true,
        section -> {
          section.note(step.description().help());
          rows.accept(section);
        });
  }

  @Override
  public void refresh() {
    boolean ready = fields.loading().isPresent();
    List<S> steps = ready ? steps() : List.of();
    at = at < steps.size() ? at : 0;
    showTrail(steps);
    if (FormRow.show(sash, ready)) {
      page.layout();
    }
    if (!ready) {
      askedOf = List.of();
      pane.stop();
      return;
    }
    S step = steps.get(at);
    Form form = formOf(step);
    Controls.bringToTop(form.control());
    form.refresh();
    List<Object> subject =
        List.of(
            step,
            rows.loading(),
            project.history().revision(),
            project.units(),
            project.teamLibrary(),
            values(),
            options(step));
    if (!subject.equals(askedOf)) {
      askedOf = subject;
      pane.follow(() -> question(step));
    }
  }

  /** The step's study gives its own results. */
  @Override
  public void showResults() {}

  /** The field may be in this step, or else in the first that has it. */
  @Override
  public boolean reveal(Object owner, Object key) {
    if (key instanceof EditorTab) {
      start();
      return true;
    }
    List<S> steps = fields.loading().isPresent() ? steps() : List.of();
    for (S step : Stream.concat(steps.stream().skip(at).limit(1), steps.stream()).toList()) {
      formOf(step).refresh();
      if (formOf(step).reveal(owner, key)) {
        at = steps.indexOf(step);
        refresh();
        return formOf(step).reveal(owner, key);
      }
    }
    return false;
  }

  private void start() {
    at = 0;
    project.history().asOneEdit("Add joint", this::addJoint);
    turnTo(0);
  }

  /** Beyond the last step is the joint's own page. */
  void turnTo(int step) {
    PendingText.commit();
    if (step == steps().size()) {
      project.reveal(rows.joint(), OpenProject.PAGE);
      return;
    }
    at = step;
    refresh();
    // The button or the link that was pressed takes the focus after this.
    Controls.later(page, this::focus);
  }

  /** On the first number that is not entered yet, or else on the first field. */
  private void focus() {
    if (!PendingText.isPending()) {
      fieldsIn(left)
          .min(Comparator.comparing(field -> !isEmptyNumber(field)))
          .ifPresent(Control::setFocus);
    }
  }

  private Form formOf(S step) {
    if (!forms.containsKey(step)) {
      forms.put(step, new Form(left));
      addFields(step, formOf(step));
    }
    return Objects.requireNonNull(forms.get(step));
  }

  private Question question(S step) {
    Function<DocumentPage, List<JointDesign>> designs =
        JointDesigns.trialOf(project.selection().currentCase().orElseThrow())
            .andThen(GuidedTask::withCaseFirst);
    return StudyAccess.question(project, step, designs, options(step), values(), this::accept);
  }

  /** A step is about the first load case, so the selected one is put there. */
  private static List<JointDesign> withCaseFirst(Trial trial) {
    Stream<LoadCase> cases =
        Stream.concat(Stream.of(trial.subject().load()), trial.design().loadCases().stream());
    return List.of(trial.design().withLoadCases(cases.distinct().toList()));
  }

  private void showTrail(List<S> steps) {
    trail.clear().line();
    if (steps.isEmpty()) {
      trail
          .link("Start with a new joint", this::start)
          .text(", or select one that has a load case.");
    }
    for (int i = 0; i < steps.size(); i++) {
      int step = i;
      String name = (steps.size() > 1 ? (i + 1) + "  " : "") + steps.get(i).description().title();
      trail.muted(i == 0 ? "" : "    ›    ");
      if (i == at) {
        trail.bold(name);
      } else {
        trail.link(name, () -> turnTo(step));
      }
    }
    back.setEnabled(at > 0);
    next.setText(at == steps.size() - 1 ? "Finish" : "&Next");
    if (trail.show()
        | FormRow.show(back, steps.size() > 1)
        | FormRow.show(next, steps.size() > 1)) {
      page.layout();
    }
  }

  private static boolean isEmptyNumber(Control field) {
    return field instanceof Text text
        && text.getText().isEmpty()
        && (text.getStyle() & SWT.RIGHT) != 0;
  }

  private static Stream<Control> fieldsIn(Control control) {
    if (control.getData() instanceof Binding) {
      return Stream.of(control);
    }
    return control instanceof Composite parent
        ? Arrays.stream(parent.getChildren())
            .filter(child -> child.getVisible() && child.getSize().y > 0)
            .flatMap(GuidedTask::fieldsIn)
        : Stream.empty();
  }
}
