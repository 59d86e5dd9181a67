package org.lapwing.ui.internal.guided;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.method.Quantity;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.model.internal.edit.Edits;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.studies.internal.Studies;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.guided.DebondStep;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.ui.internal.editor.Projects;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.study.StudyAccess;
import org.lapwing.ui.internal.study.StudyView;
import org.lapwing.ui.internal.task.ChoiceField;

/** The fields of the steps that design a joint against debonding. */
public final class DesignAgainstDebonding extends GuidedTask<DebondStep> {
  /** The paper's shape first. */
  private static final List<JointType> TYPES =
      List.of(JointType.CRACKED_LAP_SHEAR, JointType.SINGLE_LAP, JointType.DOUBLE_LAP);

  /** Those that give G, the most faithful first. */
  private final List<InstalledMethod> methods =
      project.session().engine().methods().all().stream()
          .filter(one -> one.gives(Quantity.G_TOTAL))
          .sorted(Comparator.comparing(one -> !one.slow()))
          .toList();

  private final ChoiceField<InstalledMethod> method =
      new ChoiceField<>("Method", () -> methods, InstalledMethod::name, this::changeMethod);
  private final ChoiceField<Input> change =
      new ChoiceField<>("Find the", this::changeable, Input::column, this::refresh);
  private Optional<Coupon> lastCoupon = Optional.empty();

  /** Fills the parent. */
  public DesignAgainstDebonding(Composite parent, OpenProject project) {
    super(parent, project);
  }

  @Override
  void addJoint() {
    cycle(Entries.joint("Fatigue joint", TYPES.getFirst()), "Fatigue");
  }

  /** Gives a joint a cyclic load case. Any static one stays as it is. */
  private Loading cycle(JointEntry joint, String name) {
    List<LoadCaseEntry> seen = joint.getLoadings().stream().map(Loading::getLoadCase).toList();
    Loading loading = addLoading(joint, Entries.freeName(seen, name));
    fields.binder().set(loading, ProjectPackage.Literals.LOADING__CYCLIC, true);
    return loading;
  }

  @Override
  List<DebondStep> steps() {
    return coupon().isPresent()
        ? List.of(DebondStep.COUPON)
        : List.of(DebondStep.THRESHOLD, DebondStep.FLAW, DebondStep.GEOMETRY);
  }

  @Override
  ParameterValues values() {
    return ParameterValues.NONE.with(DebondStep.FIND, List.of(change.get()));
  }

  @Override
  RunOptions options(DebondStep step) {
    return step == DebondStep.COUPON || methods.isEmpty()
        ? RunOptions.ALL
        : RunOptions.ALL.withMethods(List.of(method.get().id()));
  }

  @Override
  void accept(Block.Proposal proposal) {
    Optional<Coupon> tested = coupon();
    Runnable apply =
        () -> {
          if (StudyAccess.apply(project, proposal)) {
            tested.ifPresent(Coupon::passShapeOn);
            tested.ifPresent(Coupon::remove);
          }
        };
    project.history().asOneEdit(proposal.label(), apply);
  }

  @Override
  void addFields(DebondStep step, Form form) {
    switch (step) {
      case THRESHOLD -> {
        form.section("In what conditions is the joint cycled?", true, this::conditions);
        ask(form, "What is the adhesive's threshold there?", step, this::threshold);
        rows.moduli(form);
      }
      case FLAW -> {
        Consumer<FormSection> flaw = section -> rows.dimensions(section, Property.DEBOND);
        ask(form, "What flaw must the joint live with?", step, flaw);
        form.section(
            "The joint as first drawn", true, section -> shape(section, "Peak cyclic load"));
        rows.adherends(form);
        rows.materials(form);
      }
      case GEOMETRY -> {
        ask(form, "What can be changed?", step, this::geometry);
        rows.adherends(form);
      }
      case COUPON -> {
        ask(form, "How was the coupon tested?", step, this::test);
        rows.adherends(form);
        rows.materials(form);
        rows.moduli(form);
      }
    }
  }

  private void conditions(FormSection section) {
    Runnable addCyclic =
        () -> project.history().asOneEdit("Add loads", () -> cycle(rows.joint(), "Fatigue"));
    section.prose(
        text -> {
          if (!rows.loading().isCyclic()) {
            text.line(Icon.WARNING).text("The selected load case is static. ");
            text.link("Add a cyclic one", addCyclic);
          }
        });
    rows.name(section);
    rows.environment(section);
    rows.load(section, Property.STRESS_RATIO, "Stress ratio");
  }

  private void threshold(FormSection section) {
    rows.adhesive(section);
    section.number(() -> rows.measured(Property.G_THRESHOLD));
    section.prose(
        text ->
            text.line(Icon.DEBOND)
                .link("From a coupon", this::addCoupon)
                .text(": the least cyclic load that debonded it")
                .line(Icon.CHART)
                .link("From growth data", this::fitGrowth)
                .text(": measured da/dN against G"));
  }

  private void shape(FormSection section, String load) {
    rows.load(section, Property.SHEAR_LOAD, load);
    section.choice(() -> Optional.of(rows.type(TYPES)));
    rows.dimensions(
        section, Property.OVERLAP, Property.WIDTH, Property.BONDLINE, Property.FREE_LENGTH);
  }

  private void geometry(FormSection section) {
    section.choice(change::binding);
    rows.dimensions(
        section,
        Property.TAPER_ANGLE,
        Property.TIP_THICKNESS,
        Property.FILLET,
        Property.WIDTH,
        Property.OVERLAP,
        Property.BONDLINE);
    rows.load(section, Property.SHEAR_LOAD, "Peak cyclic load");
    rows.load(section, Property.THRESHOLD_FACTOR, "Threshold factor");
    if (!methods.isEmpty()) {
      section.choice(method::binding);
      section.flag(() -> Optional.of(alone()));
    }
  }

  private void test(FormSection section) {
    section.prose(
        text ->
            text.line(Icon.REMOVE)
                .link("Go back without it", () -> coupon().ifPresent(Coupon::remove)));
    shape(section, "Debonding load");
    rows.dimensions(section, Property.TAPER_ANGLE, Property.DEBOND);
    rows.environment(section);
    rows.load(section, Property.STRESS_RATIO, "Stress ratio");
  }

  /** A method that alone gave the verdict passes that on to the next. */
  private void changeMethod() {
    List<String> own = rows.joint().getDesignMethods();
    if (methods.stream().anyMatch(one -> own.equals(List.of(one.id())))) {
      alone().enter().accept(Binding.YES);
    }
    refresh();
  }

  private Binding alone() {
    return rows.alone("This method alone gives the verdict", method.get().id());
  }

  private List<Input> changeable() {
    Joint joint = fields.outline(rows.joint());
    return DebondStep.FIND.choices().stream()
        .filter(input -> input.adherend() != 2 || rows.joint().getAdherend2() != null)
        .filter(
            input ->
                input.adherend() == 0
                    || joint.adherend(input.adherend()).isLaminate()
                        == (input.key() == Property.PLY_THICKNESS))
        .toList();
  }

  /** The coupon that is being described, for as long as it is the selected joint. */
  private Optional<Coupon> coupon() {
    return lastCoupon.filter(one -> one.specimen() == rows.joint());
  }

  private void addCoupon() {
    Runnable add =
        () -> {
          giveAdhesive();
          lastCoupon = Optional.of(Coupon.of(project, rows.loading(), one -> cycle(one, "Test")));
        };
    project.history().asOneEdit("Add coupon", add);
    turnTo(0);
  }

  private void fitGrowth() {
    project.history().asOneEdit("Add adhesive", this::giveAdhesive);
    StudyView.show(Projects.page(), Studies.withId("fit-growth"));
  }

  /** A test's result is kept with an adhesive. */
  private void giveAdhesive() {
    if (rows.joint().getAdhesive() == null) {
      AdhesiveEntry adhesive = NewEntries.adhesive(project.model());
      project.history().execute(Edits.add(project.model(), adhesive));
      fields.binder().set(rows.joint(), ProjectPackage.Literals.JOINT_ENTRY__ADHESIVE, adhesive);
    }
  }
}
