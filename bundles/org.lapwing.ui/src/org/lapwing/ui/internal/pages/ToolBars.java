package org.lapwing.ui.internal.pages;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.lapwing.ui.internal.fields.CellTable;
import org.lapwing.ui.internal.fields.TableContent;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.session.PendingText;

/** The small tool bars above lists and tables. */
public final class ToolBars {
  private ToolBars() {}

  /** Adds a button, which first enters what has been typed. */
  public static ToolItem add(ToolBar bar, Icon icon, String text, String tip, Runnable action) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setImage(icon.image());
    item.setText(text);
    item.setToolTipText(tip);
    item.addListener(
        SWT.Selection,
        event -> {
          PendingText.commit();
          action.run();
        });
    return item;
  }

  /** A table under buttons that add a row and remove the selected ones. */
  static CellTable table(
      Composite parent, TableContent content, String row, Consumer<int[]> remove) {
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    ToolBar bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    CellTable table = new CellTable(parent, content);
    CellTable.filling().applyTo(table.control());
    add(
        bar,
        Icon.ADD,
        "Add " + row,
        "",
        () -> {
          content.addRow();
          table.moveTo(content.rows() - 1, 1);
          table.control().setFocus();
        });
    add(
        bar,
        Icon.REMOVE,
        "Remove",
        "Remove the selected rows",
        () -> remove.accept(table.control().getSelectionIndices()));
    return table;
  }
}
