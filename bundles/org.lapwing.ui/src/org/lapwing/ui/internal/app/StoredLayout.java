package org.lapwing.ui.internal.app;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.ILog;

/** The window's layout, as the platform stores it between starts. */
public final class StoredLayout {
  private static final String FILE = ".metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi";

  /** Every layout names each view that its version had, be it open or not. */
  private static final String FORMER_VIEW = "\"org.lapwing.ui.views.compare\"";

  private StoredLayout() {}

  /** Drops a layout from when results were views, which would come back as empty frames. */
  public static void dropIfOutdated(Path workspace) {
    Path file = workspace.resolve(FILE);
    try {
      if (Files.isRegularFile(file)
          && Files.readString(file, StandardCharsets.ISO_8859_1).contains(FORMER_VIEW)) {
        Files.delete(file);
      }
    } catch (IOException e) {
      ILog.get().warn("The window's former layout stays. View, Reset Layout replaces it.", e);
    }
  }
}
