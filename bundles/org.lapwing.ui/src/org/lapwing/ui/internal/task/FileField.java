package org.lapwing.ui.internal.task;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.PendingText;

/** The name of a file, typed or chosen. A name with no folder is in the project's. */
public final class FileField {
  private final Runnable changed;
  private final Supplier<Optional<OpenProject>> project;
  private final TextField name;
  private final int style;
  private final Supplier<String> patterns;

  /** For a file to read, whose name fits patterns such as "*.csv;*.xlsx". */
  public FileField(Runnable changed, Supplier<Optional<OpenProject>> project, String patterns) {
    this(changed, project, SWT.OPEN, () -> patterns);
  }

  FileField(
      Runnable changed,
      Supplier<Optional<OpenProject>> project,
      int style,
      Supplier<String> patterns) {
    this.changed = changed;
    this.project = project;
    this.style = style;
    this.patterns = patterns;
    name = new TextField("File", "", changed);
  }

  /** Adds the field, and the link to the system's chooser. */
  public void addTo(FormSection section) {
    section.text(() -> Optional.of(name.binding().withHint(name.text())));
    section.prose(
        text -> {
          text.line(Icon.OPEN).link("Choose the file…", this::browse);
          if (style == SWT.OPEN && !isBlank()) {
            text.text("    ").link("Read it again", changed);
          }
        });
  }

  /** Whether no file is named. */
  public boolean isBlank() {
    return name.text().isBlank();
  }

  /** Names a file, and tells nobody. */
  public void set(String file) {
    name.set(file);
  }

  String text() {
    return name.text().strip();
  }

  /** The file. */
  public Path path() {
    if (isBlank()) {
      throw Answer.refusal("Choose a file.");
    }
    try {
      return folder().resolve(text()).normalize();
    } catch (InvalidPathException e) {
      throw Answer.refusal("{} is no name of a file: {}.", text(), e.getReason());
    }
  }

  private Path folder() {
    return project
        .get()
        .flatMap(OpenProject::file)
        .map(file -> file.path().getParent())
        .orElse(Path.of(System.getProperty("user.home")));
  }

  private void browse() {
    PendingText.commit();
    FileDialog chooser = new FileDialog(Dialogs.shell(), style);
    chooser.setText(Dialogs.shell().getText());
    chooser.setFilterExtensions(new String[] {patterns.get(), "*"});
    chooser.setFilterPath(folder().toString());
    if (style == SWT.SAVE) {
      chooser.setFileName(new java.io.File(text()).getName());
    }
    String chosen = chooser.open();
    if (chosen != null) {
      name.set(chosen);
      changed.run();
    }
  }
}
