package org.lapwing.ui.internal.charts;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.lapwing.ui.internal.look.Palette;

/** The buttons at the top of a figure. */
final class FigureTools {
  private FigureTools() {}

  static void add(Control figure, List<IAction> actions) {
    Composite parent = figure.getParent();
    ToolBarManager tools = new ToolBarManager(SWT.FLAT);
    actions.forEach(tools::add);
    ToolBar bar = tools.createControl(parent);
    bar.setBackground(Palette.background());
    bar.moveAbove(figure);
    parent.addListener(SWT.Dispose, event -> tools.dispose());
  }
}
