package org.lapwing.ui.internal.pages;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.model.internal.file.ProjectFileException;
import org.lapwing.model.internal.file.ProjectFormat;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.session.OpenProject;

/**
 * A project may point at a file of its team's materials and adhesives. That file is read only when
 * the user asks.
 */
final class TeamLibrary {
  private TeamLibrary() {}

  static void write(LinkedText text, OpenProject project) {
    String pointer = project.model().getLibrary();
    if (pointer.isBlank()) {
      text.muted("Any project file can be your team's library. ")
          .link("Choose one…", () -> choose(project));
      return;
    }
    text.muted("Team library: ")
        .text(pointer + "   ")
        .link(project.teamLibrary().isPresent() ? "Read again" : "Read it", () -> readOwn(project))
        .text("   ")
        .link("Choose another…", () -> choose(project))
        .text("   ")
        .link("Forget", () -> forget(project));
  }

  private static void forget(OpenProject project) {
    pointAt(project, "");
    project.setTeamLibrary(Optional.empty());
  }

  private static void pointAt(OpenProject project, String pointer) {
    new Binder(project).set(project.model(), ProjectPackage.Literals.PROJECT__LIBRARY, pointer);
  }

  static void readOwn(OpenProject project) {
    Library.pointedAtBy(project.model(), home(project)).ifPresent(file -> read(project, file));
  }

  static boolean holds(OpenProject project, Entry entry) {
    return project
        .teamLibrary()
        .filter(own -> own.adhesives().contains(entry) || own.materials().contains(entry))
        .isPresent();
  }

  private static void choose(OpenProject project) {
    FileDialog dialog = new FileDialog(Dialogs.shell(), SWT.OPEN);
    dialog.setText("Team Library");
    dialog.setFilterExtensions(new String[] {"*" + ProjectFormat.EXTENSION});
    String chosen = dialog.open();
    if (chosen != null && read(project, Path.of(chosen))) {
      Optional<Path> own = project.file().map(ProjectFile::path);
      pointAt(project, own.map(from -> Library.pointerTo(Path.of(chosen), from)).orElse(chosen));
    }
  }

  private static boolean read(OpenProject project, Path file) {
    try {
      project.setTeamLibrary(Optional.of(Library.read(file)));
      return true;
    } catch (ProjectFileException e) {
      Dialogs.refuse("Team Library", String.valueOf(e.getMessage()));
      return false;
    }
  }

  private static Path home(OpenProject project) {
    return project.file().map(ProjectFile::path).orElse(Path.of(project.title()));
  }
}
