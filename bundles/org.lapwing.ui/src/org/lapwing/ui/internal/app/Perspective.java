package org.lapwing.ui.internal.app;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.lapwing.ui.internal.study.StudyView;
import org.lapwing.ui.internal.views.ProjectView;

/** The first layout of the window. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.lapwing.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.createFolder("project", IPageLayout.LEFT, 0.165f, editors).addView(ProjectView.ID);
    layout
        .createFolder("problems", IPageLayout.BOTTOM, 0.72f, "project")
        .addView("org.lapwing.ui.views.problems");
    layout
        .createPlaceholderFolder("studies", IPageLayout.RIGHT, 0.62f, editors)
        .addPlaceholder(StudyView.ID + ":*");
  }
}
