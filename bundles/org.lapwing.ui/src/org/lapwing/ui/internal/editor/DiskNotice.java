package org.lapwing.ui.internal.editor;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.ui.internal.fields.FormRow;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.Session;

/**
 * Watches a project's file, and says so above the pages when another program or window has changed
 * it.
 */
final class DiskNotice {
  private static final int INTERVAL_MILLIS = 1500;

  /** What tells cheaply that a file may have changed, or that the editor has saved it. */
  private record Stamp(Path path, String checksum, long modified, long size) {}

  private final ProjectEditor editor;
  private final Composite bar;
  private final Label text;
  private final Button reload;
  private Optional<Stamp> seen = Optional.empty();

  DiskNotice(Composite parent, ProjectEditor editor) {
    this.editor = editor;
    bar = new Composite(parent, SWT.NONE);
    bar.setBackground(Palette.cautionFill());
    bar.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(10, 4).spacing(8, 0).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    new Label(bar, SWT.NONE).setImage(Icon.WARNING.image());
    text = new Label(bar, SWT.NONE);
    GridDataFactory.swtDefaults().grab(true, false).applyTo(text);
    reload = new Button(bar, SWT.PUSH);
    reload.setText("Reload");
    reload.addListener(
        SWT.Selection, event -> bar.getDisplay().asyncExec(() -> Projects.reload(editor)));
    Button keep = new Button(bar, SWT.PUSH);
    keep.setText("Keep Mine");
    keep.addListener(
        SWT.Selection,
        event -> {
          editor.project().markUnsaved();
          show(false);
        });
    FormRow.show(bar, false);
    bar.getDisplay().timerExec(INTERVAL_MILLIS, this::look);
  }

  /** The file is read on another thread, since it may be large or on a slow network. */
  private void look() {
    if (bar.isDisposed()) {
      return;
    }
    Optional<ProjectFile> file = editor.project().file();
    ICoreRunnable watch = monitor -> compare(file);
    Job.createSystem("Watching the project's file", watch).schedule();
  }

  private void compare(Optional<ProjectFile> file) {
    Optional<Stamp> now = file.map(DiskNotice::stampOf);
    Optional<Stamp> news = now.filter(any -> !now.equals(seen));
    boolean changed = news.isPresent() && file.get().isChangedOnDisk();
    seen = now;
    Session.onUiThread(
        () -> {
          if (!bar.isDisposed()) {
            // A save in the meantime makes the finding void. Its new stamp has the file looked at
            // again.
            news.filter(any -> file.equals(editor.project().file()))
                .filter(stamp -> stamp.checksum.equals(file.get().checksum()))
                .ifPresent(stamp -> tell(changed, stamp.modified == 0));
            bar.getDisplay().timerExec(INTERVAL_MILLIS, this::look);
          }
        });
  }

  private void tell(boolean changed, boolean gone) {
    String news =
        gone ? "is no longer on disk" : "has been changed on disk, by another program or window";
    FormRow.say(text, editor.project().title() + " " + news + ".");
    reload.setEnabled(!gone);
    if (changed && gone) {
      editor.project().markUnsaved();
    }
    show(changed);
  }

  private void show(boolean shown) {
    FormRow.show(bar, shown);
    bar.getParent().layout();
    bar.layout();
  }

  private static Stamp stampOf(ProjectFile file) {
    File onDisk = file.path().toFile();
    return new Stamp(file.path(), file.checksum(), onDisk.lastModified(), onDisk.length());
  }
}
