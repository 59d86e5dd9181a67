package org.lapwing.ui.internal.groups;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.ui.internal.look.Controls;
import org.lapwing.ui.internal.pages.EditorPage;
import org.lapwing.ui.internal.pages.JointPage;
import org.lapwing.ui.internal.session.OpenProject;

/** The editor's Joint tab: the page of one joint, or that of several, as the selection asks. */
public final class SelectedJointsPage implements EditorPage {
  private record Sheet(Composite holder, EditorPage page) {}

  private final Composite parent;
  private final OpenProject project;

  /** By whether it is for several joints. Each is made when it is first wanted. */
  private final Map<Boolean, Sheet> sheets = new HashMap<>();

  /** Fills the parent. */
  public SelectedJointsPage(Composite parent, OpenProject project) {
    this.parent = parent;
    this.project = project;
    parent.setLayout(new StackLayout());
  }

  @Override
  public void refresh() {
    Sheet sheet = sheet();
    sheet.page.refresh();
    Controls.bringToTop(sheet.holder);
  }

  @Override
  public void showResults() {
    if (((StackLayout) parent.getLayout()).topControl != sheet().holder) {
      refresh();
    }
    sheet().page.showResults();
  }

  @Override
  public boolean reveal(Object owner, Object key) {
    return sheet().page.reveal(owner, key);
  }

  private Sheet sheet() {
    return sheets.computeIfAbsent(project.selection().isOfSeveralJoints(), this::make);
  }

  private Sheet make(boolean several) {
    Composite holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new FillLayout());
    return new Sheet(
        holder, several ? new SeveralJointsPage(holder, project) : new JointPage(holder, project));
  }
}
