package org.lapwing.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.model.internal.file.ProjectFormat;
import org.lapwing.model.internal.file.Recovery;
import org.lapwing.model.internal.file.RecoveryCopy;
import org.lapwing.model.internal.project.Project;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.Session;
import org.osgi.framework.FrameworkUtil;

/**
 * Keeps a copy of a project's unsaved edits, which the next start offers if this process does not
 * end well.
 */
final class RecoveryKeeper {
  /** After the last edit. */
  private static final int DELAY_MILLIS = 1000;

  private final OpenProject project;
  private final Recovery recovery = new Recovery(folder());

  /** One thread, so that a late copy never follows the save that made it needless. */
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(
          Thread.ofPlatform().daemon().name("Recovery copy").factory());

  private final Runnable keep = this::keep;
  private long kept = -1;
  private boolean warned;

  RecoveryKeeper(Control owner, OpenProject project) {
    this.project = project;
    Display display = owner.getDisplay();
    project
        .session()
        .onEdit(owner, () -> display.timerExec(project.isDirty() ? DELAY_MILLIS : 0, keep));
    owner.addListener(
        SWT.Dispose,
        event -> {
          display.timerExec(-1, keep);
          writer.shutdownNow();
          attempt(recovery::close);
        });
    if (project.isDirty()) {
      // At once, since an older copy that these edits came from is about to go.
      kept = project.history().revision();
      attempt(() -> write(project.history().revision(), project.file()));
    }
  }

  /** Offers each copy that a crash left behind. */
  static void offer() {
    try {
      for (RecoveryCopy copy : Recovery.abandonedIn(folder())) {
        offer(copy);
      }
    } catch (IOException e) {
      ILog.get().warn("The recovery copies could not be listed.", e);
    }
  }

  private static void offer(RecoveryCopy copy) {
    String time =
        DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm")
            .format(copy.time().atZone(ZoneId.systemDefault()));
    String name = copy.original().map(Path::toString).orElse("a new project");
    String news = "Lapwing ended with unsaved edits to " + name + ", last made at " + time + ".";
    int answer = Dialogs.choice("Unsaved Edits", news, "Recover", "Decide Later", "Discard");
    try {
      if (answer == 0) {
        Optional<ProjectFile> file = copy.resume();
        Project model = file.isPresent() ? file.get().project() : copy.read();
        OpenProject recovered = Projects.of(model, file, "Recovered");
        recovered.markUnsaved();
        Projects.show(recovered);
      }
      if (answer == 0 || answer == 2) {
        copy.discard();
      }
    } catch (IOException e) {
      Dialogs.refuse("Unsaved Edits", e.getMessage() + "\n\nThe copy stays at " + copy.file());
    }
  }

  private void keep() {
    long wanted = project.isDirty() ? project.history().revision() : -1;
    Optional<ProjectFile> file = project.file();
    if (wanted != kept) {
      kept = wanted;
      writer.execute(() -> attempt(wanted < 0 ? recovery::discard : () -> write(wanted, file)));
    }
  }

  /** An edit in the meantime ends this, and has a newer copy written. */
  private void write(long revision, Optional<ProjectFile> file) throws IOException {
    Optional<Project> copy = ModelCopy.of(project, revision);
    if (copy.isPresent()) {
      recovery.keep(ProjectFormat.write(copy.get(), "recovery copy"), file);
    }
  }

  private interface Step {
    void run() throws IOException;
  }

  private void attempt(Step step) {
    try {
      step.run();
    } catch (IOException e) {
      if (!writer.isShutdown() && !warned) {
        warned = true;
        String advice = "No recovery copy can be kept, so save often. " + e.getMessage();
        Session.onUiThread(() -> Dialogs.refuse("Recovery Copy", advice));
      }
    }
  }

  private static Path folder() {
    return Path.of(
        Platform.getStateLocation(FrameworkUtil.getBundle(RecoveryKeeper.class)).toOSString(),
        "recovery");
  }
}
