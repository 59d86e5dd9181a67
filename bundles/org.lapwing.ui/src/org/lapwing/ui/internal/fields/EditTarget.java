package org.lapwing.ui.internal.fields;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** What the Edit menu does while a control has the focus. One that only shows can only copy. */
public interface EditTarget {
  /** Puts the selection on the clipboard. */
  void copy();

  /** Takes in what is on the clipboard. */
  default void paste() {}

  /** Removes the selection. */
  default void delete() {}

  /** Copies the selection, and removes it. */
  default void cut() {
    copy();
    delete();
  }

  /** Adds a copy of the selection. */
  default void duplicate() {}

  /** Makes this the target of a control, and of its Delete key. */
  default void serve(Control control) {
    control.setData(EditTarget.class.getName(), this);
    control.addListener(
        SWT.KeyDown,
        event -> {
          if (isDeleteKey(event.character, SWT.getPlatform())) {
            delete();
          }
        });
  }

  /** The key that a Mac labels "delete" sends a backspace, and its laptops have no other. */
  static boolean isDeleteKey(char character, String platform) {
    return character == SWT.DEL || (character == SWT.BS && platform.equals("cocoa"));
  }

  /** The target that serves a control. */
  static Optional<EditTarget> of(@Nullable Control control) {
    return control != null
            && control.getData(EditTarget.class.getName()) instanceof EditTarget target
        ? Optional.of(target)
        : Optional.empty();
  }
}
