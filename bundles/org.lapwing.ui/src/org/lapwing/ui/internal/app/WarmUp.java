package org.lapwing.ui.internal.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.emf.ecore.xml.type.XMLTypePackage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.method.Context;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.model.internal.snapshot.Snapshots;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.session.Session;

/**
 * Uses a second core while the window is made, for what the first page will need. It only loads
 * classes and fills caches, so whatever goes wrong here is met again, and told, where it matters.
 */
final class WarmUp {
  /** A larger project takes longer to read twice than this can save. */
  private static final long MOST_BYTES = 500_000;

  private static final int MOST_LOAD_CASES = 10;

  private final CompletableFuture<Void> models =
      CompletableFuture.runAsync(
          () -> {
            Objects.requireNonNull(ProjectPackage.eINSTANCE);
            Objects.requireNonNull(XMLTypePackage.eINSTANCE);
          });

  /**
   * Call this before the platform reads its own model. It waits for EMF's packages, since two
   * threads that set those up at once can block each other for good.
   */
  void prepare(Session session, List<Path> files) {
    models.join();
    int zoom = Display.getCurrent().getPrimaryMonitor().getZoom();
    CompletableFuture.runAsync(
        () -> {
          Library.builtIn();
          // On macOS, Java's graphics must be started from the first thread.
          if (!SWT.getPlatform().equals("cocoa")) {
            Arrays.stream(Icon.values()).forEach(icon -> icon.pixelsAt(zoom));
          }
          if (!files.isEmpty()) {
            analyseFirstJoint(session.engine().inBackground(), files.getLast());
          }
        });
  }

  private static void analyseFirstJoint(Engine engine, Path file) {
    try {
      if (Files.isRegularFile(file) && Files.size(file) <= MOST_BYTES) {
        ProjectFile.open(file).project().getJoints().stream()
            .findFirst()
            .flatMap(joint -> new Snapshots().of(joint).design())
            .ifPresent(design -> analyse(engine, design));
      }
    } catch (IOException toldWhenItIsOpened) {
      // Also a table, which is no project file.
    }
  }

  private static void analyse(Engine engine, JointDesign design) {
    engine.runTrials(
        Trial.of(design).stream().limit(MOST_LOAD_CASES).toList(),
        RunOptions.ALL.with(Context.Detail.FULL).quick(),
        Progress.NONE);
  }
}
