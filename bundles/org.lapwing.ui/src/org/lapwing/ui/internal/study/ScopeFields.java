package org.lapwing.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.design.PropertyCatalogue;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.StudyEntry;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.ui.internal.document.DocumentPage;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.pages.JointFields;
import org.lapwing.ui.internal.pages.MissingInputs;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.SelectedCase;
import org.lapwing.ui.internal.task.ChoiceField;
import org.lapwing.ui.internal.task.JointDesigns;

/** What a study is about: joints, load cases and methods. Unless told, it follows the selection. */
final class ScopeFields {
  /** An item of a list that stands for no one entry. */
  private enum Reach {
    SELECTED,
    ALL
  }

  private final Study.Scope scope;
  private final Supplier<OpenProject> project;
  private final Runnable changed;
  private final ChoiceField<Object> joint;
  private final ChoiceField<Object> loadCase;
  private final List<String> methods = new ArrayList<>();

  ScopeFields(Study.Scope scope, Supplier<OpenProject> project, Runnable changed) {
    this.scope = scope;
    this.project = project;
    this.changed = changed;
    joint = field("Joint", "All joints", () -> project.get().model().getJoints());
    loadCase = field("Load case", "All load cases", this::loadCases);
    loadCase.set(
        scope == Study.Scope.EACH_JOINT || scope == Study.Scope.TESTS ? Reach.ALL : Reach.SELECTED);
    if (scope == Study.Scope.TESTS) {
      joint.set(Reach.ALL);
    }
  }

  /** Takes the joint, the load case and the methods of a saved study. */
  void read(StudyEntry saved) {
    joint.set(saved.getJoint() == null ? Reach.ALL : saved.getJoint());
    loadCase.set(saved.getLoadCase() == null ? Reach.ALL : saved.getLoadCase());
    methods.clear();
    methods.addAll(saved.getMethods());
  }

  /** Writes them into a saved study. */
  void write(StudyEntry saved) {
    boolean ofJoints = scope != Study.Scope.DATA;
    saved.setJoint(joint().filter(any -> ofJoints).orElse(null));
    saved.setLoadCase(loadCase().filter(any -> ofJoints).orElse(null));
    ECollections.setEList(saved.getMethods(), methods);
  }

  /** The one joint, unless all are chosen. */
  Optional<JointEntry> joint() {
    return joint.get() instanceof JointEntry chosen
        ? Optional.of(chosen)
        : selected().map(SelectedCase::joint).filter(any -> joint.get() == Reach.SELECTED);
  }

  /**
   * The one load case, unless all are chosen. A joint that does not see the selected has its first.
   */
  Optional<LoadCaseEntry> loadCase() {
    return loadCase.get() instanceof LoadCaseEntry chosen
        ? Optional.of(chosen)
        : selectedLoadCase().filter(any -> loadCase.get() == Reach.SELECTED);
  }

  RunOptions options() {
    for (String id : methods) {
      if (installed().withId(id).isEmpty()) {
        throw Answer.refusal("The method {} is not installed.", id);
      }
    }
    return RunOptions.ALL.withMethods(methods);
  }

  /** Reads the fields now, and the joints later on any thread, each with its chosen load cases. */
  Function<DocumentPage, List<JointDesign>> designs() {
    OpenProject open = project.get();
    if (scope == Study.Scope.DATA) {
      return out -> List.of();
    }
    if (open.model().getJoints().isEmpty()) {
      throw Answer.refusal("This study needs a project with a joint.");
    }
    List<JointEntry> joints =
        joint().map(List::of).orElseGet(() -> List.copyOf(open.model().getJoints()));
    Optional<LoadCaseEntry> only = loadCase();
    return out -> {
      Map<JointEntry, JointDesign> valid =
          joints.size() == 1
              ? Map.of(joints.getFirst(), JointDesigns.of(open, joints.getFirst(), out.units()))
              : JointDesigns.of(open, joints, out);
      return open.history()
          .read(
              () ->
                  valid.entrySet().stream()
                      .map(one -> within(only, one.getKey(), one.getValue()))
                      .toList());
    };
  }

  private static JointDesign within(
      Optional<LoadCaseEntry> only, JointEntry joint, JointDesign design) {
    return only.isEmpty()
        ? design
        : design.withLoadCases(
            Entries.loadingOf(joint, only.get()).stream()
                .map(loading -> design.loadCases().get(joint.getLoadings().indexOf(loading)))
                .toList());
  }

  /** The valid part of the chosen case, or of the selected one where all are chosen. */
  Optional<Case> outline() {
    return shownJoint().map(this::outline);
  }

  private Case outline(JointEntry entry) {
    Optional<Loading> loading =
        loadCase()
            .flatMap(one -> Entries.loadingOf(entry, one))
            .or(() -> entry.getLoadings().stream().findFirst());
    LoadCase load = loading.map(JointFields::outline).orElseGet(() -> LoadCase.named(""));
    return new Case(project.get().snapshots().outline(entry), load);
  }

  /** The inputs that the chosen joints have, the main dimension first. */
  List<Input> inputs() {
    Case subject = outline().orElse(null);
    if (subject == null) {
      return List.of();
    }
    Stream<Input> main = Stream.of(Input.of(subject.joint().type().geometry().getFirst()));
    Optional<JointEntry> only = joint();
    Stream<Input> all = PropertyCatalogue.inputs().stream().filter(one -> has(subject, only, one));
    return Stream.concat(main, all).distinct().toList();
  }

  private static boolean has(Case subject, Optional<JointEntry> only, Input input) {
    if (only.isPresent() && !MissingInputs.hasOwnField(only.get(), input)) {
      return false;
    }
    Joint shown = subject.joint();
    return switch (input.key().group()) {
      case JOINT -> only.isEmpty() || shown.type().geometry().contains(input.key());
      case ADHEREND ->
          only.isEmpty()
              || shown.adherend(input.adherend()).isLaminate()
                  == (input.key() == Property.PLY_THICKNESS);
      case LOAD -> true;
      default -> subject.value(input).isPresent();
    };
  }

  /** Such as "Skin lap, all load cases", unless the study is of no joint. */
  Optional<String> inWords() {
    String joints = joint().map(Labels::nameOf).orElse("all joints");
    return switch (scope) {
      case DATA -> Optional.empty();
      case TESTS -> Optional.of(joints);
      case ONE_CASE, EACH_CASE, EACH_JOINT ->
          Optional.of(joints + ", " + loadCase().map(Labels::nameOf).orElse("all load cases"));
    };
  }

  void addSubject(FormSection section) {
    if (scope != Study.Scope.DATA) {
      section.choice(joint::binding);
    }
    if (scope != Study.Scope.DATA && scope != Study.Scope.TESTS) {
      section.choice(loadCase::binding);
    }
  }

  void addMethods(Form form) {
    Supplier<String> chosen =
        () -> methods.isEmpty() ? "the joint's own" : methods.size() + " chosen";
    form.section("Methods", false, this::addMethodRows)
        .titled(() -> Optional.of("Methods: " + chosen.get()))
        .shownWhile(() -> scope != Study.Scope.DATA);
  }

  private void addMethodRows(FormSection section) {
    section.note("With none ticked, the joint's design methods give the verdict.");
    Stream.concat(installed().all().stream().map(InstalledMethod::id), methods.stream())
        .distinct()
        .forEach(id -> section.flag(() -> Optional.of(method(id))));
  }

  private Binding method(String id) {
    return Binding.flag(
        this,
        id,
        installed().withId(id).map(InstalledMethod::name).orElse(id + " (not installed)"),
        methods.contains(id),
        on -> {
          methods.remove(id);
          if (on) {
            methods.add(id);
          }
          changed.run();
        });
  }

  private Methods installed() {
    return project.get().session().engine().methods();
  }

  private Optional<SelectedCase> selected() {
    return project.get().selection().currentCase();
  }

  private Optional<JointEntry> shownJoint() {
    return joint().or(() -> selected().map(SelectedCase::joint));
  }

  private Optional<LoadCaseEntry> selectedLoadCase() {
    List<LoadCaseEntry> seen = loadCases();
    return selected()
        .flatMap(SelectedCase::loading)
        .map(Loading::getLoadCase)
        .filter(seen::contains)
        .or(() -> seen.stream().findFirst());
  }

  private List<LoadCaseEntry> loadCases() {
    Optional<JointEntry> chosen = joint();
    return project.get().model().getLoadCases().stream()
        .filter(one -> chosen.map(entry -> Entries.loadingOf(entry, one).isPresent()).orElse(true))
        .toList();
  }

  private ChoiceField<Object> field(String label, String all, Supplier<List<? extends Entry>> of) {
    return new ChoiceField<>(label, () -> choices(of.get()), one -> name(one, all), changed);
  }

  private List<Object> choices(List<? extends Entry> entries) {
    List<Object> all =
        new ArrayList<>(
            scope == Study.Scope.ONE_CASE ? List.of(Reach.SELECTED) : List.of(Reach.values()));
    all.addAll(entries);
    return all;
  }

  private static String name(Object choice, String all) {
    if (choice instanceof Entry entry) {
      return Labels.nameOf(entry);
    }
    return choice == Reach.ALL ? all : "As selected";
  }
}
