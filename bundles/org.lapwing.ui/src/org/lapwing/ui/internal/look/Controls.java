package org.lapwing.ui.internal.look;

import java.util.Objects;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** What many of the workbench's controls need, and SWT leaves to its users. */
public final class Controls {
  private Controls() {}

  /** A pane on the theme's ground. */
  public static Composite pane(Composite parent, GridLayoutFactory grid) {
    Composite pane = new Composite(parent, SWT.NONE);
    pane.setBackground(Palette.background());
    grid.applyTo(pane);
    return pane;
  }

  /** Turns the {@link StackLayout} of a control's parent to that control. */
  public static void bringToTop(Control control) {
    StackLayout stack = (StackLayout) control.getParent().getLayout();
    if (stack.topControl != control) {
      stack.topControl = control;
      control.getParent().layout();
    }
  }

  /** Sets a tool tip literally, and tells whether that was a change. */
  public static boolean setTip(Control control, String tip) {
    String literal = tip.replace("&", "&&");
    boolean changed = !literal.equals(Objects.toString(control.getToolTipText(), ""));
    if (changed) {
      control.setToolTipText(literal);
    }
    return changed;
  }

  /** Runs an action after the present event, unless its control is gone by then. */
  public static void later(Control owner, Runnable action) {
    Runnable ifAlive =
        () -> {
          if (!owner.isDisposed()) {
            action.run();
          }
        };
    owner.getDisplay().asyncExec(ifAlive);
  }

  /** Leaves the arrow keys to a painted control, and lets the other keys move the focus on. */
  public static void keepArrowKeys(Control control) {
    int arrows = SWT.TRAVERSE_ARROW_NEXT | SWT.TRAVERSE_ARROW_PREVIOUS;
    control.addListener(SWT.Traverse, event -> event.doit = (event.detail & arrows) == 0);
  }
}
