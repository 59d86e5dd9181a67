package org.lapwing.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.model.internal.file.ProjectFormat;
import org.lapwing.model.internal.project.Project;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.joints.JointTable;
import org.lapwing.tables.internal.joints.LeftOutNotes;
import org.lapwing.tables.internal.table.ParsedTable;
import org.lapwing.tables.internal.table.TableException;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.look.UserPreferences;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.Session;

/** Opens projects in editors. */
public final class Projects {
  private static final String OPEN_AT_EXIT = "open";

  /** Most files are read sooner than the platform can prepare to show that it is busy. */
  private static final Duration BRIEF_READ = Duration.ofMillis(40);

  private Projects() {}

  /** Opens an empty project. */
  public static OpenProject create() {
    return show(of(Entries.project(), Optional.empty(), "New project"));
  }

  /**
   * Opens a project or a joint table, or says why it cannot. A file that is open already comes to
   * the front.
   */
  public static Optional<OpenProject> open(Path given) {
    Path path = given.toAbsolutePath().normalize();
    Optional<ProjectEditor> open = editors().filter(one -> isOf(one, path)).findFirst();
    if (open.isPresent()) {
      page().activate(open.get());
      return open.map(ProjectEditor::project);
    }
    Optional<OpenProject> project =
        Source.isNamedAsTable(path)
            ? openCopy(path)
            : read(() -> ProjectFile.open(path))
                .map(file -> show(of(file.project(), Optional.of(file), "")));
    project.ifPresent(opened -> RecentFiles.add(path));
    remember();
    return project;
  }

  /**
   * Opens a file's content as a new project, so that saving never replaces an example or a table.
   */
  public static Optional<OpenProject> openCopy(Path path) {
    String name = String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "");
    List<String> warnings = new ArrayList<>();
    FileWork<Project> work =
        Source.isNamedAsTable(path)
            ? () -> readTable(path, warnings)
            : () -> ProjectFile.open(path).project();
    Optional<OpenProject> project =
        read(work).map(model -> show(of(model, Optional.empty(), name)));
    if (!warnings.isEmpty()) {
      Dialogs.choice("Opened with Warnings", String.join("\n", warnings), "Close");
    }
    return project;
  }

  private static Project readTable(Path path, List<String> warnings) throws IOException {
    try {
      ParsedTable<JointTable> reading = JointTable.read(Source.of(path));
      reading.warnings().forEach(warning -> warnings.add(warning.toString()));
      LeftOutNotes.addTo(reading.value().project(), reading.leftOut());
      return reading.value().project();
    } catch (TableException e) {
      String advice = "\n\nTo choose its sheets and columns, use File > Import a Spreadsheet.";
      throw new IOException(e.getMessage() + (e.outline().offersChoices() ? advice : ""), e);
    }
  }

  /** Asks for files, and opens them. */
  public static void ask() {
    FileDialog dialog = fileDialog(SWT.OPEN | SWT.MULTI);
    dialog.setFilterNames(new String[] {"Projects and joint tables", "All files"});
    dialog.setFilterExtensions(
        new String[] {"*" + ProjectFormat.EXTENSION + ";" + Source.filter(), "*"});
    if (dialog.open() != null) {
      Arrays.stream(dialog.getFileNames())
          .forEach(name -> open(Path.of(dialog.getFilterPath(), name)));
    }
  }

  /** A project of the workbench's session, which is not shown yet. */
  public static OpenProject of(Project model, Optional<ProjectFile> file, String untitled) {
    return new OpenProject(Session.of(page().getWorkbenchWindow()), model, file, untitled);
  }

  /** Shows a project in a new editor. */
  public static OpenProject show(OpenProject project) {
    try {
      page().openEditor(new ProjectInput(project), ProjectEditor.ID);
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
    return project;
  }

  /**
   * At the start: offers what a crash left, then opens the given files or else those that were open
   * last time.
   */
  public static void resume(List<Path> given) {
    List<Path> files = toResume(given);
    RecoveryKeeper.offer();
    Optional<ProjectEditor> recovered = editors().findFirst();
    files.forEach(Projects::open);
    recovered.filter(editor -> given.isEmpty()).ifPresent(page()::activate);
  }

  /** The files that a start opens: the given ones, or else those that were open last time. */
  public static List<Path> toResume(List<Path> given) {
    return given.isEmpty()
        ? UserPreferences.get(OPEN_AT_EXIT, "").lines().map(Path::of).filter(Files::exists).toList()
        : given;
  }

  /** Notes which files are open, for the next start. A crash gives no later chance. */
  public static void remember() {
    UserPreferences.put(
        OPEN_AT_EXIT,
        editors()
            .flatMap(editor -> editor.project().file().stream())
            .map(file -> file.path().toString())
            .collect(Collectors.joining("\n")));
  }

  /**
   * Replaces an editor's project by what its file now holds. If that cannot be read, the editor
   * stays as it is.
   */
  static void reload(ProjectEditor editor) {
    OpenProject old = editor.project();
    String loss = "Your unsaved edits to " + old.title() + " will be lost.";
    if (editor.isDirty() && Dialogs.choice("Reload", loss, "Cancel", "Reload") != 1) {
      return;
    }
    Optional<ProjectFile> file = read(() -> ProjectFile.open(old.file().orElseThrow().path()));
    if (file.isEmpty()) {
      return;
    }
    OpenProject fresh = show(of(file.get().project(), file, ""));
    page().closeEditor(editor, false);
    if (fresh.model().getLibrary().equals(old.model().getLibrary())) {
      fresh.setTeamLibrary(old.teamLibrary());
    }
    old.currentJoint()
        .flatMap(was -> fresh.joint(was.getId()))
        .ifPresent(joint -> fresh.selection().select(List.of(joint)));
  }

  /** A dialog that starts in the folder of the last file. */
  public static FileDialog fileDialog(int style) {
    FileDialog dialog = new FileDialog(Dialogs.shell(), style);
    dialog.setText((style & SWT.SAVE) != 0 ? "Save As" : "Open");
    dialog.setFilterPath(
        RecentFiles.all().stream()
            .findFirst()
            .map(Path::getParent)
            .map(Path::toString)
            .orElse(System.getProperty("user.home")));
    return dialog;
  }

  private static boolean isOf(ProjectEditor editor, Path path) {
    try {
      Optional<ProjectFile> file = editor.project().file();
      return file.isPresent() && Files.isSameFile(file.get().path(), path);
    } catch (IOException gone) {
      return false;
    }
  }

  private static <T> Optional<T> read(FileWork<T> work) {
    try {
      return Optional.of(work.runWhileBusy(BRIEF_READ));
    } catch (IOException e) {
      Dialogs.refuse("Not Opened", String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private static Stream<ProjectEditor> editors() {
    return Arrays.stream(page().getEditorReferences())
        .map(reference -> reference.getEditor(false))
        .filter(ProjectEditor.class::isInstance)
        .map(ProjectEditor.class::cast);
  }

  /** The page of the workbench's one window. */
  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }
}
