package org.lapwing.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.lapwing.model.internal.edit.Edits;
import org.lapwing.model.internal.file.ChangedOnDiskException;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.model.internal.file.ProjectFormat;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.PendingText;

/**
 * Saves a project. Pending text is entered first, and nobody else's save is replaced without
 * asking.
 */
public final class ProjectSaver {
  private ProjectSaver() {}

  /** Saves to the project's file, or asks for one. Tells whether the work is now safe. */
  public static boolean save(OpenProject project) {
    PendingText.commit();
    if (project.file().isEmpty()) {
      return saveAs(project);
    }
    ProjectFile file = project.file().get();
    try {
      return write(
          project,
          () -> {
            file.save();
            return file;
          });
    } catch (ChangedOnDiskException e) {
      String news =
          project.title()
              + " has been changed by another program or window since it was opened here.";
      int answer =
          Dialogs.choice("File Changed on Disk", news, "Cancel", "Save As...", "Overwrite");
      return answer == 1 ? saveAs(project) : answer == 2 && saveTo(project, file.path());
    } catch (IOException e) {
      return refuse(e);
    }
  }

  /** Asks for a file, and saves to it. */
  public static boolean saveAs(OpenProject project) {
    FileDialog dialog = Projects.fileDialog(SWT.SAVE);
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(new String[] {"*" + ProjectFormat.EXTENSION});
    dialog.setFileName(project.title().replaceFirst("\\.[^.]*$", "") + ProjectFormat.EXTENSION);
    project
        .file()
        .map(file -> file.path().getParent())
        .ifPresent(folder -> dialog.setFilterPath(folder.toString()));
    String chosen = dialog.open();
    if (chosen == null) {
      return false;
    }
    if (chosen.endsWith(ProjectFormat.EXTENSION)) {
      return saveTo(project, Path.of(chosen));
    }
    // The dialog has asked only about the name without the extension.
    Path path = Path.of(chosen + ProjectFormat.EXTENSION);
    return (!Files.exists(path)
            || Dialogs.choice("Save As", path + " exists.", "Cancel", "Overwrite") == 1)
        && saveTo(project, path);
  }

  /** Saves to a file that the user has chosen, in place of whatever it holds. */
  public static boolean saveTo(OpenProject project, Path path) {
    PendingText.commit();
    // The way to the team's library is relative to the project's file.
    Path whole = path.toAbsolutePath().normalize();
    project
        .file()
        .map(ProjectFile::path)
        .filter(old -> !Objects.equals(old.getParent(), whole.getParent()))
        .flatMap(old -> Library.pointedAtBy(project.model(), old))
        .map(library -> Library.pointerTo(library, path))
        .map(way -> Edits.set(project.model(), ProjectPackage.Literals.PROJECT__LIBRARY, way))
        .ifPresent(project.history()::execute);
    try {
      return write(project, () -> ProjectFile.saveAs(project.model(), whole));
    } catch (IOException e) {
      return refuse(e);
    }
  }

  private static boolean write(OpenProject project, FileWork<ProjectFile> work) throws IOException {
    project.verdicts().notePluginMethods();
    ProjectFile file = work.runWhileBusy(Duration.ofMillis(100));
    project.savedTo(file);
    RecentFiles.add(file.path());
    Projects.remember();
    return true;
  }

  private static boolean refuse(IOException cause) {
    Dialogs.refuse("Not Saved", cause.getMessage() + "\n\nYour edits are still here. Try Save As.");
    return false;
  }
}
