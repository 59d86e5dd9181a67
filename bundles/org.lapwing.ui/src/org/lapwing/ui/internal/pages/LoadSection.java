package org.lapwing.ui.internal.pages;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.lapwing.core.input.PluginProperty;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.ProjectPackage.Literals;
import org.lapwing.model.internal.snapshot.Spectra;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.ChoiceList;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.fields.Selected;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;

/** The joint's loads and conditions, in one of its load cases. */
final class LoadSection {
  private static final List<Property> LOADS =
      Stream.concat(LoadCase.MECHANICAL.stream(), Stream.of(Property.LEVER_ARM)).toList();

  /** Each shows once its force has been typed for each length. */
  private static final List<Property> RUNNING =
      LoadCase.MECHANICAL.stream().flatMap(load -> load.perWidth().stream()).toList();

  private final JointFields fields;
  private final OpenProject project;
  private final LoadBinder loads;
  private final Selected<Loading> selected;

  LoadSection(JointFields fields) {
    this.fields = fields;
    project = fields.project();
    loads = new LoadBinder(fields.binder());
    selected = fields::loading;
  }

  /** The section of the unusual loads starts closed, and names those that are set. */
  void addLoads(Form form) {
    form.section("Loads", true, this::addMain);
    form.section("More loads", false, section -> loads(section, false))
        .titled(selected.map(this::furtherTitle));
  }

  void addConditions(Form form) {
    form.section("Conditions", true, this::conditions)
        .titled(selected.map(Loading::getLoadCase).map(one -> "Conditions: " + Labels.nameOf(one)));
    form.section("Finite-element model", false, this::addModel);
    form.section(
        "More factors",
        false,
        section -> {
          numbers(section, List.of(Property.ADHEREND_SAFETY_FACTOR, Property.THERMAL_FACTOR));
          numbers(section, LoadCase.PARTIAL_FACTORS);
        });
  }

  private void addMain(FormSection section) {
    section.choice(fields.of(this::loadCase));
    loads(section, true);
    numbers(section, RUNNING);
    numbers(
        section,
        JointFields.withPlugins(Property.Group.LOAD).stream()
            .filter(PluginProperty.class::isInstance)
            .toList());
    OrphanedValues.addTo(section, project, selected);
  }

  private void loads(FormSection section, boolean usual) {
    for (Property load : LOADS) {
      section.number(
          selected
              .where(one -> isUsual(load) == usual && isShown(one, load))
              .map(one -> loads.number(one, load)));
    }
  }

  private boolean isUsual(Property load) {
    return fields
        .joint()
        .filter(one -> JointFields.usualLoads(one.getType()).contains(load))
        .isPresent();
  }

  private void conditions(FormSection section) {
    numbers(section, List.of(Property.TEMPERATURE));
    section.choice(selected.map(loads::moisture));
    numbers(section, List.of(Property.STRESS_FREE_TEMPERATURE, Property.TEMPERATURE_CHANGE));
    numbers(section, List.of(Property.SAFETY_FACTOR));
    section.choice(selected.map(loads::safetyClass));
    section.flag(selected.map(loads::sustained));
    numbers(section, List.of(Property.CREEP_FACTOR));
    section.flag(selected.map(loads::cyclic));
    section.choice(selected.where(one -> !one.getBlocks().isEmpty()).map(this::spectrum));
    numbers(section, List.of(Property.STRESS_RATIO, Property.REPEATS));
    numbers(section, List.of(Property.FATIGUE_FACTOR, Property.THRESHOLD_FACTOR));
  }

  private void addModel(FormSection section) {
    section.text(fields.text(Literals.JOINT_ENTRY__ELEMENTS, "Elements", "such as 901-909"));
    section.text(
        fields.text(Literals.JOINT_ENTRY__MODEL_X, "Model x", "from the mesh, or such as -Y"));
    section.text(
        fields.text(Literals.JOINT_ENTRY__MODEL_Z, "Model z", "from the mesh, or such as Z"));
  }

  private String furtherTitle(Loading loading) {
    StringJoiner title = new StringJoiner(", ", "More loads: ", "").setEmptyValue("More loads");
    LOADS.stream()
        .filter(one -> !isUsual(one) && JointFields.has(loading, one))
        .forEach(one -> title.add(one.label()));
    return title.toString();
  }

  private void numbers(FormSection section, List<? extends PropertyKey> properties) {
    for (PropertyKey property : properties) {
      section.number(
          selected.where(one -> isShown(one, property)).map(one -> loads.number(one, property)));
    }
  }

  private boolean isShown(Loading loading, PropertyKey property) {
    return JointFields.has(loading, property)
        || !(property instanceof Property own)
        || switch (own) {
          case TENSILE_LOAD, PEEL_LOAD, TORQUE, CROSS_LOAD, MOMENT, CROSS_MOMENT, PRESSURE ->
              fields.joint().filter(joint -> joint.getType().loads().contains(own)).isPresent();
          case STRESS_RATIO, REPEATS, FATIGUE_FACTOR, THRESHOLD_FACTOR -> loading.isCyclic();
          case CREEP_FACTOR -> loading.isSustained();
          default -> !RUNNING.contains(own);
        };
  }

  private Binding spectrum(Loading loading) {
    return new ChoiceList()
        .add(Prose.count(loading.getBlocks().size(), "block"), true, () -> {})
        .add(
            "Remove the spectrum",
            false,
            () -> project.history().edit("Remove spectrum", loading, () -> Spectra.remove(loading)))
        .binding(loading, Literals.LOADING__BLOCKS, "Spectrum")
        .withHint(
            "The counted cycles of a history. They scale with the loads, which are the largest cycle's")
        .withRemark(fields.binder().remark(loading, Literals.LOADING__BLOCKS));
  }

  private Binding loadCase(JointEntry joint) {
    ChoiceList options = new ChoiceList();
    Optional<Loading> shown = fields.loading();
    for (Loading loading : joint.getLoadings()) {
      LoadCaseEntry named = loading.getLoadCase();
      if (named != null) {
        options.add(
            Labels.nameOf(named),
            shown.equals(Optional.of(loading)),
            () -> project.selection().select(joint, named));
      }
    }
    for (LoadCaseEntry other : project.model().getLoadCases()) {
      if (Entries.loadingOf(joint, other).isEmpty()) {
        options.add("Add: " + Labels.nameOf(other), false, () -> see(joint, other));
      }
    }
    options.add("New load case…", false, () -> create(joint));
    shown.ifPresent(
        one -> options.add("Remove this one from the joint", false, () -> loads.remove(one)));
    Object owner = shown.isPresent() ? shown.get() : joint;
    Object key = Literals.LOADING__LOAD_CASE;
    return options
        .binding(owner, key, "Load case")
        .withRemark(shown.flatMap(loading -> fields.binder().remark(loading, key)));
  }

  private void create(JointEntry joint) {
    LoadCaseEntry loadCase = NewEntries.loadCase(project.model());
    InputDialog name =
        new InputDialog(
            Dialogs.shell(),
            "New Load Case",
            "Name",
            loadCase.getName(),
            text -> text.isBlank() ? "Give it a name." : null);
    if (name.open() == Window.OK) {
      loadCase.setName(Entries.freeName(project.model().getLoadCases(), name.getValue().strip()));
      Runnable addAndSee =
          () -> {
            project.history().add(loadCase);
            see(joint, loadCase);
          };
      project.history().asOneEdit("Add load case", addAndSee);
    }
  }

  private void see(JointEntry joint, LoadCaseEntry loadCase) {
    Runnable addAndSelect =
        () -> {
          NewEntries.loading(project, joint, loadCase);
          project.selection().select(joint, loadCase);
        };
    project.history().asOneEdit("Add loads", addAndSelect);
  }
}
