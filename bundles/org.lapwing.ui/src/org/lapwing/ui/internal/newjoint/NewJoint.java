package org.lapwing.ui.internal.newjoint;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lapwing.core.input.Input;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Datum;
import org.lapwing.engine.internal.run.NextDatum;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.ui.internal.document.DocumentPage;
import org.lapwing.ui.internal.editor.Projects;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.pages.JointFields;
import org.lapwing.ui.internal.pages.MissingInputs;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.Session;
import org.lapwing.ui.internal.task.JointDesigns;
import org.lapwing.ui.internal.task.TaskDialog;

/**
 * Asks for a joint's first values, and answers as they are typed. Until it is added, the joint
 * lives in a project of its own, so that it leaves no trace if it is not.
 */
public final class NewJoint {
  private final Optional<OpenProject> target;
  private final JointEntry joint;
  private final OpenProject draft;
  private final TaskDialog dialog;
  private Optional<Form> form = Optional.empty();

  private NewJoint(Session session, JointEntry joint) {
    this.joint = joint;
    target = session.project();
    draft = new OpenProject(session, shared(), Optional.empty(), "");
    target.ifPresent(own -> draft.setTeamLibrary(own.teamLibrary()));
    target
        .flatMap(own -> own.selection().group())
        .ifPresent(group -> joint.setGroup(group.toString()));
    dialog = TaskDialog.large("New Joint: " + joint.getType().label());
  }

  /** Opens the dialogs. The joint goes to the project in front, or else to a new one. */
  public static void open(Session session) {
    JointTypeDialog.ask(session.project().map(OpenProject::model).orElseGet(Entries::project))
        .ifPresent(joint -> new NewJoint(session, joint).open());
  }

  /** Copies of all that a joint of the target can refer to, with just its current load case. */
  private Project shared() {
    Project model = Entries.project();
    if (target.isPresent()) {
      Project own = target.get().model();
      EcoreUtil.Copier copier = new EcoreUtil.Copier();
      model.getMaterials().addAll(copier.copyAll(own.getMaterials()));
      model.getLaminates().addAll(copier.copyAll(own.getLaminates()));
      model.getAdhesives().addAll(copier.copyAll(own.getAdhesives()));
      model.getFactorSets().addAll(copier.copyAll(own.getFactorSets()));
      Optional<LoadCaseEntry> current = target.get().selection().current(own.getLoadCases());
      model.getLoadCases().addAll(copier.copyAll(current.stream().toList()));
      copier.copyReferences();
      model.setLowestOfAll(own.isLowestOfAll());
    }
    return model;
  }

  private void open() {
    NewEntries.joint(draft, joint);
    dialog
        .step(this::addFields, () -> this::answer)
        .button("Add Joint", this::add)
        .cancellable()
        .open();
    reveal(Input.of(joint.getType().geometry().getFirst()));
  }

  private void addFields(Form made) {
    form = Optional.of(made);
    draft.session().onEdit(made.control(), dialog::refresh);
    draft.setNavigator(made::reveal);
    new FirstValues(new JointFields(draft), joint).addTo(made);
  }

  private void answer(DocumentPage out, Progress progress) {
    JointDesign design = JointDesigns.of(draft, joint, out.units());
    CaseResult result =
        out.engine().run(design, RunOptions.ALL.forVerdict(), progress).cases().getFirst();
    boolean answered = !NextDatum.isIncomplete(result);
    if (answered) {
      String verdict = Prose.capital(Words.verdict(result.verdict(), out.units()));
      out.answer().headline(Words.ink(result), "{}", verdict);
    }
    NextDatum.of(result).ifPresent(one -> offer(one, out));
    if (answered) {
      out.answer().footnote("{}", Words.load(result.subject().load(), out.units())).grounds(result);
    }
    out.add(new Block.JointSketch(result.subject()));
  }

  private void offer(NextDatum next, DocumentPage out) {
    out.headline(Icon.ADVICE, "{}:", next.lead());
    for (Datum datum : next.data()) {
      out.line(Icon.ADD, "").link(datum.name(), () -> reveal(datum.input()));
    }
    out.line("{}", next.benefit());
  }

  /** What has no field here is given in the editor. */
  private void reveal(Input input) {
    Map.Entry<Object, Object> field =
        MissingInputs.fieldOf(draft.selection().currentCase().orElseThrow(), input);
    if (!form.orElseThrow().reveal(field.getKey(), field.getValue())) {
      add().selection().currentCase().ifPresent(added -> MissingInputs.reveal(added, input));
    }
  }

  private OpenProject add() {
    dialog.close();
    OpenProject project = target.orElseGet(Projects::create);
    project.selection().group().ifPresent(group -> joint.setGroup(group.toString()));
    project.reveal(NewEntries.adopt(project, List.of(joint)).getFirst(), OpenProject.PAGE);
    return project;
  }
}
