package org.lapwing.ui.internal.pages;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.session.OpenProject;

/** The form of the project's own name, rule, factors and notes. */
public final class ProjectSettings {
  private ProjectSettings() {}

  /** Makes it in the parent. */
  public static Form form(Composite parent, OpenProject project) {
    Binder binder = new Binder(project);
    Form form = new Form(parent);
    form.section(
        "Project",
        true,
        section -> {
          section.text(
              () ->
                  Optional.of(
                      binder.text(
                          project.model(), ProjectPackage.Literals.PROJECT__NAME, "Title")));
          section.flag(() -> Optional.of(DesignMethodsSection.lowestOfAll(project)));
          new FactorSetSection(project).addTo(section);
          section.notes(
              () ->
                  Optional.of(
                      binder.text(
                          project.model(), ProjectPackage.Literals.PROJECT__NOTES, "Notes")));
        });
    return form;
  }
}
