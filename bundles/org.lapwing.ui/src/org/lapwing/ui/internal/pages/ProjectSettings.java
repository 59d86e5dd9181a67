package org.lapwing.ui.internal.pages;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.FactorSetEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.ProjectPackage.Literals;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.fields.Selected;
import org.lapwing.ui.internal.session.OpenProject;

/** The form of the project's own name, rule, factors and notes. */
public final class ProjectSettings {
  private ProjectSettings() {}

  /** Makes it in the parent. */
  public static Form form(Composite parent, OpenProject project) {
    Form form = new Form(parent);
    form.section("Project", true, section -> addRows(section, project));
    return form;
  }

  private static void addRows(FormSection section, OpenProject project) {
    Binder binder = new Binder(project);
    Selected<Project> model = () -> Optional.of(project.model());
    section.text(model.map(one -> binder.text(one, Literals.PROJECT__NAME, "Title")));
    section.flag(model.map(one -> DesignMethodsSection.lowestOfAll(project)));
    section.flag(model.map(one -> hasFactors(project)));
    Selected<FactorSetEntry> set = model.flatMap(one -> one.getFactorSets().stream().findFirst());
    section.text(set.map(one -> binder.name(one).withLabel("Name of the set")));
    for (Property factor : LoadCase.PARTIAL_FACTORS) {
      section.number(set.map(one -> binder.value(one, factor)));
    }
    section.notes(model.map(one -> binder.text(one, Literals.PROJECT__NOTES, "Notes")));
  }

  private static Binding hasFactors(OpenProject project) {
    Project model = project.model();
    return Binding.flag(
            model,
            Literals.PROJECT__FACTOR_SETS,
            "Partial factors in place of the safety factor",
            !model.getFactorSets().isEmpty(),
            on -> project.history().edit("Partial factors", model, () -> useFactors(model, on)))
        .withHint("Their product applies wherever a load case has no safety factor of its own");
  }

  private static void useFactors(Project model, boolean wanted) {
    model.getFactorSets().clear();
    if (wanted) {
      model.getFactorSets().add(Entries.factorSet("Partial factors"));
    }
  }
}
