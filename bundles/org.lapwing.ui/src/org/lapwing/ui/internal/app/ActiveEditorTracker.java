package org.lapwing.ui.internal.app;

import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.lapwing.ui.internal.editor.ProjectEditor;
import org.lapwing.ui.internal.editor.Projects;
import org.lapwing.ui.internal.session.Session;
import org.lapwing.ui.internal.start.StartPage;

/** Tells the session which project is in front, and shows the start page while there is none. */
record ActiveEditorTracker(IWorkbenchPage page, Session session) implements IPartListener2 {

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    follow(part);
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    follow(part);
  }

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof ProjectEditor) {
      later(() -> StartPage.hide(page));
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof ProjectEditor closed) {
      if (session.project().equals(Optional.of(closed.project()))) {
        session.activate(Optional.empty());
      }
      later(this::showStartIfEmpty);
      later(Projects::remember);
    }
  }

  void showStartIfEmpty() {
    if (page.getEditorReferences().length == 0) {
      StartPage.show(page);
    }
  }

  /**
   * A page that changes while a dialog closes can leave the focus nowhere, and then no key works,
   * not even that for Save.
   */
  void regainFocus() {
    later(
        () -> {
          Display display = Display.getCurrent();
          if (display.getActiveShell() == page.getWorkbenchWindow().getShell()
              && display.getFocusControl() == null) {
            Optional.ofNullable(page.getActivePart()).ifPresent(IWorkbenchPart::setFocus);
          }
        });
  }

  private void follow(IWorkbenchPartReference part) {
    if (part instanceof IEditorReference) {
      session.activate(
          part.getPart(false) instanceof ProjectEditor editor
              ? Optional.of(editor.project())
              : Optional.empty());
    }
  }

  private static void later(Runnable action) {
    Display.getCurrent()
        .asyncExec(
            () -> {
              if (!PlatformUI.getWorkbench().isClosing()) {
                action.run();
              }
            });
  }
}
