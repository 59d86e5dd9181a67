package org.lapwing.ui.internal.charts;

import java.util.function.Supplier;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Control;

/** Names a painted control for screen readers. */
public final class AccessibleName {
  private AccessibleName() {}

  /** The name is asked for each time that it is read out. */
  public static void name(Control control, Supplier<String> name) {
    control
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = name.get()));
  }
}
