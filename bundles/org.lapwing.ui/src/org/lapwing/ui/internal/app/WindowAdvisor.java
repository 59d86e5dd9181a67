package org.lapwing.ui.internal.app;

import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.session.Session;

/** The window's title, size and trim. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private final Session session;

  WindowAdvisor(IWorkbenchWindowConfigurer configurer, Session session) {
    super(configurer);
    this.session = session;
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(new Point(Math.min(1600, screen.width), Math.min(1000, screen.height)));
    window.setTitle("Lapwing");
    window.setShowCoolBar(true);
    // The editor's verdict bar shows progress, and a laptop has no height to spare.
    window.setShowStatusLine(false);
    window.setShowProgressIndicator(false);
    window.setShowPerspectiveBar(false);
    Window.setDefaultImages(new Image[] {Icon.LAPWING.image(), Icon.LAPWING_64.image()});
  }

  @Override
  public void postWindowCreate() {
    Shell shell = getWindowConfigurer().getWindow().getShell();
    shell.setImages(Window.getDefaultImages());
    shell.setMinimumSize(800, 500);
    session.onEdit(shell, () -> getWindowConfigurer().setTitle(title()));
  }

  private String title() {
    return session.project().map(project -> project.title() + " – ").orElse("") + "Lapwing";
  }
}
