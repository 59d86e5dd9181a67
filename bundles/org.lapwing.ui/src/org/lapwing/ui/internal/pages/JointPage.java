package org.lapwing.ui.internal.pages;

import java.util.Optional;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.model.internal.project.AdherendPart;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.look.Controls;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.results.ResultsPane;
import org.lapwing.ui.internal.session.OpenProject;

/** One joint: its form, beside its results. */
public final class JointPage implements EditorPage {
  private final OpenProject project;
  private final FormAndResults sash;
  private final LinkedText empty;
  private final Form form;
  private final ResultsPane results;

  /** Fills the parent. */
  public JointPage(Composite parent, OpenProject project) {
    this.project = project;
    parent.setLayout(new StackLayout());
    empty = NoJointsText.toAddJoint(parent, project);
    sash = new FormAndResults(parent);
    form = Form.withHintLine(sash, "Any unit will do: 1/16 in, 5 kN, 176 F. Grey is a default.");
    results = new ResultsPane(sash, project, text -> MissingInputs.write(text, project));
    form.onFocus(binding -> results.sketch().mark(binding.flatMap(JointPage::inputOf)));

    JointFields fields = new JointFields(project);
    new GeometrySections(fields).addTo(form);
    form.nextBlock();
    LoadSection loads = new LoadSection(fields);
    loads.addLoads(form);
    form.nextBlock();
    new AdhesiveSections(fields).addTo(form);
    form.nextBlock();
    new AdherendSection(fields, 1).addTo(form);
    new AdherendSection(fields, 2).addTo(form);
    form.nextBlock();
    loads.addConditions(form);
    form.nextBlock();
    new DesignMethodsSection(fields).addTo(form);
    new SpecimenTable(fields).addTo(form);
    new ReviewSection(fields).addTo(form);
  }

  @Override
  public void refresh() {
    Controls.bringToTop(project.currentJoint().isPresent() ? sash : empty.control());
    form.refresh();
    results.sketch().refresh();
  }

  private static Optional<Input> inputOf(Binding binding) {
    if (!(binding.key() instanceof PropertyKey property)) {
      return Optional.empty();
    }
    boolean second =
        binding.owner() instanceof AdherendPart part
            && part.eContainingFeature() == ProjectPackage.Literals.JOINT_ENTRY__ADHEREND2;
    return Optional.of(new Input(property, !property.isPerAdherend() ? 0 : second ? 2 : 1));
  }

  @Override
  public void showResults() {
    results.refresh();
  }

  @Override
  public boolean reveal(Object owner, Object key) {
    return results.reveal(key) || form.reveal(owner, key);
  }
}
