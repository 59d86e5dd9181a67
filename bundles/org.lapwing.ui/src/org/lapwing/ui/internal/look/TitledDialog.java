package org.lapwing.ui.internal.look;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** A dialog under a title, over whatever is in front. */
public abstract class TitledDialog extends Dialog {
  private final String title;
  private final @Nullable Point size;

  /** One that is as large as its content. */
  protected TitledDialog(String title) {
    this(title, null);
  }

  /** One that starts at a size, if that is given, and can then be resized. */
  protected TitledDialog(String title, @Nullable Point size) {
    super(Dialogs.shell());
    this.title = title;
    this.size = size;
    if (size != null) {
      setShellStyle(getShellStyle() | SWT.MAX | SWT.RESIZE);
    }
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected Point getInitialSize() {
    return size == null ? super.getInitialSize() : size;
  }
}
