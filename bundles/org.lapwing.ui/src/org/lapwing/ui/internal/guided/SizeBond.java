package org.lapwing.ui.internal.guided;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.model.internal.edit.Edits;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.studies.internal.guided.BondStep;
import org.lapwing.studies.internal.guided.LoadingMode;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.fields.Selected;
import org.lapwing.ui.internal.pages.JointFields;
import org.lapwing.ui.internal.pages.LoadBinder;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.task.ChoiceField;

/** The fields of the steps that size a bond. */
public final class SizeBond extends GuidedTask<BondStep> {
  private final LoadBinder loads = new LoadBinder(fields.binder());
  private final ChoiceField<LoadingMode> mode =
      new ChoiceField<>(
          "Loading mode", BondStep.MODE::choices, LoadingMode::label, this::fitToMode);

  /** Fills the parent. */
  public SizeBond(Composite parent, OpenProject project) {
    super(parent, project);
  }

  @Override
  void addJoint() {
    mode.set(LoadingMode.SHEAR);
    Optional<LoadCaseEntry> current = project.selection().current(project.model().getLoadCases());
    String loadCase = current.filter(this::isStatic).map(Entry::getName).orElse("Service");
    addLoading(Entries.joint("Bond", JointType.SINGLE_LAP), loadCase);
  }

  /** A bond starts with a static load, which does not belong under a name such as "Fatigue". */
  private boolean isStatic(LoadCaseEntry loadCase) {
    return project.model().getJoints().stream()
        .flatMap(joint -> joint.getLoadings().stream())
        .noneMatch(loading -> loading.getLoadCase() == loadCase && loading.isCyclic());
  }

  @Override
  public void refresh() {
    if (fields.loading().isPresent()) {
      mode.set(
          LoadingMode.of(rows.joint().getType(), JointFields.outline(rows.loading()), mode.get()));
    }
    super.refresh();
  }

  @Override
  List<BondStep> steps() {
    return List.of(BondStep.values());
  }

  @Override
  ParameterValues values() {
    return ParameterValues.NONE.with(BondStep.MODE, List.of(mode.get()));
  }

  @Override
  void addFields(BondStep step, Form form) {
    switch (step) {
      case LOADING -> ask(form, "How is the bond loaded?", step, this::loading);
      case STRENGTH -> {
        ask(form, "In what conditions does it serve?", step, this::conditions);
        form.section("How strong is the adhesive there?", true, this::strengths);
      }
      case SAFETY -> ask(form, "How much depends on it?", step, this::safety);
      case AREA -> ask(form, "How is the area laid out?", step, this::area);
      case OVERLAP -> {
        ask(form, "Does all of the overlap work?", step, this::overlap);
        rows.adherends(form);
        rows.materials(form);
        rows.moduli(form);
      }
    }
  }

  private void fitToMode() {
    project.history().asOneEdit("Set loading mode", () -> fitTo(mode.get()));
  }

  private void fitTo(LoadingMode chosen) {
    if (!chosen.types().contains(rows.joint().getType())) {
      rows.type(chosen.types()).enter().accept(chosen.types().getFirst().label());
    }
    LoadCase.MECHANICAL.stream()
        .filter(load -> !chosen.loads().contains(load))
        .forEach(load -> project.history().execute(Edits.clear(rows.loading(), load)));
  }

  private void loading(FormSection section) {
    rows.name(section);
    section.choice(mode::binding);
    section.choice(() -> Optional.of(rows.type(mode.get().types())));
    for (Property load : LoadCase.MECHANICAL) {
      section.number(() -> wanted(Optional.of(rows.load(load)), mode.get().loads().contains(load)));
    }
  }

  private void conditions(FormSection section) {
    rows.environment(section);
    Selected<Loading> loading = fields::loading;
    section.flag(loading.map(loads::cyclic));
    section.number(loading.where(Loading::isCyclic).map(any -> rows.load(Property.FATIGUE_FACTOR)));
  }

  private void strengths(FormSection section) {
    section.note(
        "Choose an adhesive that has the data, or enter a strength that was measured in these conditions.");
    rows.adhesive(section);
    Supplier<List<Property>> resisting =
        () -> mode.get().strengths(rows.joint().getType(), JointFields.outline(rows.loading()));
    for (Property strength :
        List.of(
            Property.LAP_SHEAR_STRENGTH,
            Property.TENSILE_STRENGTH,
            Property.COMPRESSIVE_STRENGTH,
            Property.PEEL_STRENGTH)) {
      section.number(() -> wanted(rows.measured(strength), resisting.get().contains(strength)));
    }
  }

  /** A value that counts is never hidden, whatever the mode. */
  private static Optional<Binding> wanted(Optional<Binding> field, boolean inMode) {
    return field.filter(binding -> inMode || !binding.text().isEmpty());
  }

  private void safety(FormSection section) {
    section.choice(() -> fields.loading().map(loads::safetyClass));
    rows.load(section, Property.SAFETY_FACTOR, "Safety factor");
  }

  private void area(FormSection section) {
    rows.dimensions(
        section,
        Property.WIDTH,
        Property.DIAMETER,
        Property.OVERLAP,
        Property.SCARF_ANGLE,
        Property.STEPS);
    section.number(
        fields.when(
            joint -> joint.getType() == JointType.SCARF,
            joint -> fields.binder().value(joint.getAdherend1(), Property.THICKNESS)));
  }

  private void overlap(FormSection section) {
    rows.dimensions(
        section,
        Property.WIDTH,
        Property.DIAMETER,
        Property.OVERLAP,
        Property.BONDLINE,
        Property.FREE_LENGTH,
        Property.TAPER_ANGLE,
        Property.FILLET);
    section.flag(
        () ->
            project.session().engine().methods().all().stream()
                .filter(method -> method.gives(BondStep.REQUIRED_AREA))
                .findFirst()
                .map(method -> rows.alone("The area alone gives the verdict", method.id())));
  }
}
