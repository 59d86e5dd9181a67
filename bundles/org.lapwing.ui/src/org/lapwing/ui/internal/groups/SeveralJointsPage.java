package org.lapwing.ui.internal.groups;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.ui.internal.fields.CellTable;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.look.Controls;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.pages.EditorPage;
import org.lapwing.ui.internal.pages.FormAndResults;
import org.lapwing.ui.internal.results.PinRequest;
import org.lapwing.ui.internal.session.OpenProject;

/** The selected joints: one form that edits them all, beside their verdicts. */
final class SeveralJointsPage implements EditorPage {
  private final OpenProject project;
  private final Form form;
  private final SharedLoadSections loads;
  private final VerdictEffects effects;
  private final CellTable table;
  private List<JointEntry> joints = List.of();

  SeveralJointsPage(Composite parent, OpenProject project) {
    this.project = project;
    Composite halves = new FormAndResults(parent);
    form = Form.withHintLine(halves, "What you enter goes to all. A mixed value is left as it is.");
    Composite right = Controls.pane(halves, GridLayoutFactory.fillDefaults().margins(6, 6));
    LinkedText tip = new LinkedText(right, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(tip.control());
    tip.line().link("Compare side by side", () -> PinRequest.ofSelection(project)).show();
    effects = new VerdictEffects(project);
    table = new CellTable(right, effects);
    CellTable.filling().applyTo(table.control());
    SharedBinder shared = new SharedBinder(project, effects::remember);
    new SharedJointSections(project, shared, () -> joints).addTo(form);
    form.nextBlock();
    loads = new SharedLoadSections(project, shared, () -> joints);
    loads.addTo(form);
  }

  @Override
  public void refresh() {
    joints = project.selection().joints();
    loads.update();
    form.refresh();
    showResults();
  }

  @Override
  public void showResults() {
    effects.update(joints);
    table.refresh();
  }

  @Override
  public boolean reveal(Object owner, Object key) {
    return form.reveal(owner, key);
  }
}
