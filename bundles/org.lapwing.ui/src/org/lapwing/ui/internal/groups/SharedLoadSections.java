package org.lapwing.ui.internal.groups;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.ChoiceList;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.pages.LoadBinder;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;

/** The conditions and factors of several joints, in all their load cases or in one. */
final class SharedLoadSections {
  private final OpenProject project;
  private final SharedBinder shared;
  private final LoadBinder own;
  private final Supplier<List<JointEntry>> joints;
  private Optional<LoadCaseEntry> chosen = Optional.empty();
  private Set<LoadCaseEntry> seen = Set.of();
  private List<Loading> loadings = List.of();

  SharedLoadSections(OpenProject project, SharedBinder shared, Supplier<List<JointEntry>> joints) {
    this.project = project;
    this.shared = shared;
    this.joints = joints;
    own = new LoadBinder(new Binder(project));
  }

  /** Finds the loads again, before the form reads them. */
  void update() {
    List<Loading> all =
        joints.get().stream().flatMap(joint -> joint.getLoadings().stream()).toList();
    seen = all.stream().map(Loading::getLoadCase).collect(Collectors.toSet());
    chosen = chosen.filter(seen::contains);
    loadings =
        chosen.map(one -> all.stream().filter(in -> in.getLoadCase() == one).toList()).orElse(all);
  }

  void addTo(Form form) {
    form.section("Loads and factors", true, this::addMain).shownWhile(() -> !loadings.isEmpty());
    form.section("More factors", false, this::addMore).shownWhile(() -> !loadings.isEmpty());
  }

  private void addMain(FormSection section) {
    section.choice(() -> Optional.of(loadCase(section.form())));
    // The same load in every load case is never meant.
    for (Property load : LoadCase.MECHANICAL) {
      number(section, load, loading -> chosen.isPresent() && bears(loading, load));
    }
    number(section, Property.TEMPERATURE, any -> true);
    choice(section, Loading::getMoisture, own::moisture);
    number(section, Property.STRESS_FREE_TEMPERATURE, any -> true);
    number(section, Property.SAFETY_FACTOR, any -> true);
    choice(section, one -> one.isSetSafetyClass() ? one.getSafetyClass() : "", own::safetyClass);
    choice(section, Loading::isSustained, own::sustained);
    number(section, Property.CREEP_FACTOR, Loading::isSustained);
    choice(section, Loading::isCyclic, own::cyclic);
    number(section, Property.STRESS_RATIO, Loading::isCyclic);
    number(section, Property.FATIGUE_FACTOR, Loading::isCyclic);
    number(section, Property.THRESHOLD_FACTOR, Loading::isCyclic);
  }

  private void addMore(FormSection section) {
    number(section, Property.ADHEREND_SAFETY_FACTOR, any -> true);
    number(section, Property.THERMAL_FACTOR, any -> true);
    LoadCase.PARTIAL_FACTORS.forEach(factor -> number(section, factor, any -> true));
  }

  private static boolean bears(Loading loading, Property load) {
    return ((JointEntry) loading.eContainer()).getType().loads().contains(load);
  }

  private void number(FormSection section, Property property, Predicate<Loading> has) {
    Function<Loading, String> usual = first -> own.number(first, property).placeholder();
    section.number(() -> shared.number(loadings.stream().filter(has).toList(), property, usual));
  }

  private void choice(
      FormSection section, Function<Loading, Object> value, Function<Loading, Binding> field) {
    section.choice(() -> shared.choice(loadings, value::apply, field));
  }

  private Binding loadCase(Form form) {
    ChoiceList options =
        new ChoiceList()
            .add("All load cases", chosen.isEmpty(), () -> turn(form, Optional.empty()));
    for (LoadCaseEntry one : project.model().getLoadCases()) {
      if (seen.contains(one)) {
        Optional<LoadCaseEntry> it = Optional.of(one);
        options.add(Labels.nameOf(one), chosen.equals(it), () -> turn(form, it));
      }
    }
    return options
        .binding(project.model(), ProjectPackage.Literals.LOADING__LOAD_CASE, "Load case")
        .withHint("The fields below change this load case. Choose one to enter its loads");
  }

  private void turn(Form form, Optional<LoadCaseEntry> loadCase) {
    chosen = loadCase;
    update();
    form.refresh();
  }
}
