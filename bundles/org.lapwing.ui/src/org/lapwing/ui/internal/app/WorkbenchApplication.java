package org.lapwing.ui.internal.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.lapwing.ui.internal.editor.Projects;
import org.lapwing.ui.internal.look.Theme;
import org.lapwing.ui.internal.session.Session;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Starts the workbench. Its arguments are the files to open. */
public final class WorkbenchApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    List<Path> files = new ArrayList<>();
    if (context.getArguments().get(IApplicationContext.APPLICATION_ARGS) instanceof String[] all) {
      Arrays.stream(all).filter(word -> !word.startsWith("-")).map(Path::of).forEach(files::add);
    }
    return run(files, context::applicationRunning) == PlatformUI.RETURN_RESTART
        ? EXIT_RESTART
        : EXIT_OK;
  }

  /** Runs the workbench on this thread until the user quits, and tells when it can be used. */
  public static int run(List<Path> files, Runnable started) {
    WarmUp warmUp = new WarmUp();
    Display display = Theme.createDisplay();
    OpenedDocuments documents = new OpenedDocuments(display, files);
    StoredLayout.dropIfOutdated(Platform.getLocation().toPath());
    Session session = new Session();
    warmUp.prepare(session, Projects.toResume(files));
    // The platform makes the views and editors, and hands them its services through their sites.
    ServiceRegistration<Session> service =
        FrameworkUtil.getBundle(Session.class)
            .getBundleContext()
            .registerService(Session.class, session, null);
    try {
      return PlatformUI.createAndRunWorkbench(
          display, new ApplicationAdvisor(session, documents, started));
    } finally {
      service.unregister();
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
