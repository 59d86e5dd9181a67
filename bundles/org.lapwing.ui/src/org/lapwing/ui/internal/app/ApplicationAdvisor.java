package org.lapwing.ui.internal.app;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.lapwing.ui.internal.commands.CommandHandlers;
import org.lapwing.ui.internal.editor.Projects;
import org.lapwing.ui.internal.session.PendingText;
import org.lapwing.ui.internal.session.Session;

/** What happens as the workbench starts and stops. */
final class ApplicationAdvisor extends WorkbenchAdvisor {
  private static final int TICK_MILLIS = 20;

  private final Session session;
  private final OpenedDocuments documents;
  private final Runnable started;

  ApplicationAdvisor(Session session, OpenedDocuments documents, Runnable started) {
    this.session = session;
    this.documents = documents;
    this.started = started;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
  }

  /**
   * The platform sleeps until a thread of its own wakes it. On a busy machine that call can come
   * just before the sleep, which then lasts until the next event; with no window yet, none comes.
   */
  @Override
  public boolean openWindows() {
    Display display = Display.getCurrent();
    Runnable tick =
        new Runnable() {
          @Override
          public void run() {
            display.timerExec(TICK_MILLIS, this);
          }
        };
    tick.run();
    try {
      return super.openWindows();
    } finally {
      display.timerExec(-1, tick);
    }
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WindowAdvisor(window, session);
  }

  @Override
  public void postStartup() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    CommandHandlers.install(window, session);
    ActiveEditorTracker front = new ActiveEditorTracker(window.getActivePage(), session);
    window.getActivePage().addPartListener(front);
    window.getShell().addListener(SWT.Activate, event -> front.regainFocus());
    Display.getCurrent().asyncExec(() -> resume(front));
  }

  private void resume(ActiveEditorTracker front) {
    Display display = Display.getCurrent();
    // Not inside the system's own call, since opening a file may show a dialog.
    Projects.resume(documents.handOverTo(file -> display.asyncExec(() -> Projects.open(file))));
    front.showStartIfEmpty();
    started.run();
  }

  @Override
  public boolean preShutdown() {
    PendingText.commit();
    Projects.remember();
    return true;
  }
}
