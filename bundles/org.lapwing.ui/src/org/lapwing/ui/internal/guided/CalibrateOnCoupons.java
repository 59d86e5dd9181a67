package org.lapwing.ui.internal.guided;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.JointType;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.guided.CalibrationStep;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.PendingText;
import org.lapwing.ui.internal.study.StudyAccess;
import org.lapwing.ui.internal.task.TableField;

/** The fields of the steps from lap shear results to a calibrated adhesive. */
public final class CalibrateOnCoupons extends GuidedTask<CalibrationStep> {
  private static final List<JointType> TYPES = List.of(JointType.SINGLE_LAP, JointType.DOUBLE_LAP);
  private static final List<Property> FITTABLE =
      List.of(Property.SHEAR_STRENGTH, Property.G_IIC, Property.TENSILE_STRENGTH, Property.G_IC);

  private final TableField results = new TableField(this::refresh, () -> Optional.of(project));
  private final Set<Property> fitted = new HashSet<>(FITTABLE.subList(0, 2));

  /** Fills the parent. */
  public CalibrateOnCoupons(Composite parent, OpenProject project) {
    super(parent, project);
  }

  @Override
  void addJoint() {
    addLoading(Entries.joint("Joint", JointType.SINGLE_LAP), "Service");
  }

  @Override
  List<CalibrationStep> steps() {
    return List.of(CalibrationStep.values());
  }

  @Override
  ParameterValues values() {
    return ParameterValues.NONE
        .with(CalibrationStep.FIT, FITTABLE.stream().filter(fitted::contains).toList())
        .with(CalibrationStep.TESTS, results.given().stream().toList());
  }

  /** The results are now the project's, and must not be added a second time. */
  @Override
  void accept(Block.Proposal proposal) {
    if (StudyAccess.apply(project, proposal)) {
      results.clear();
      turnTo(steps().size());
      project.reveal(rows.joint(), Property.OVERLAP);
    }
  }

  @Override
  void turnTo(int step) {
    PendingText.commit();
    String question = "The results and the fitted values are not kept with the project yet.";
    if (step < steps().size()
        || results.given().isEmpty()
        || Dialogs.choice("Finish", question, "Go Back", "Finish Anyway") == 1) {
      super.turnTo(step);
    }
  }

  @Override
  void addFields(CalibrationStep step, Form form) {
    switch (step) {
      case COUPONS -> {
        ask(form, "What was tested?", step, this::coupon);
        rows.adherends(form);
        rows.materials(form);
      }
      case ADHESIVE -> ask(form, "What is known of the adhesive?", step, this::adhesive);
      case RESULTS -> ask(form, "At what loads did they break?", step, results::addTo);
    }
    if (step != CalibrationStep.COUPONS) {
      form.section("What is to be fitted?", true, this::fit);
    }
  }

  private void coupon(FormSection section) {
    section.choice(() -> Optional.of(rows.type(TYPES)));
    rows.dimensions(section, Property.WIDTH, Property.BONDLINE, Property.FREE_LENGTH);
    rows.environment(section);
  }

  private void adhesive(FormSection section) {
    rows.adhesive(section);
    for (Property property : FITTABLE) {
      section.number(() -> rows.measured(property).filter(any -> !fitted.contains(property)));
    }
    rows.moduli(section);
  }

  private void fit(FormSection section) {
    section.note(
        "Short overlaps show a strength, and long ones a toughness. Double laps show those in shear alone.");
    for (Property property : FITTABLE) {
      section.flag(
          () ->
              Optional.of(
                  Binding.flag(
                      fitted,
                      property,
                      Labels.labelOf(property),
                      fitted.contains(property),
                      on -> tick(property, on))));
    }
  }

  private void tick(Property property, boolean on) {
    fitted.remove(property);
    if (on) {
      fitted.add(property);
    }
    refresh();
  }
}
