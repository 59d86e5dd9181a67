package org.lapwing.ui.internal.fields;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The context menu of a table of cells. */
public final class CellMenu {
  private CellMenu() {}

  static Menu of(CellTable table) {
    Menu menu = new Menu(table.control());
    menu.addListener(
        SWT.Show,
        event -> {
          Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
          EditTarget target = EditTarget.of(table.control()).orElse(table);
          add(menu, "&Copy", target::copy);
          add(menu, "Copy the &Whole Table", table::copyAll);
          if (table.isEditable() || target != table) {
            add(menu, "&Paste", target::paste);
            add(menu, target == table ? "&Fill Down" : "D&uplicate", target::duplicate);
            add(menu, target == table ? "C&lear" : "&Delete", target::delete);
          }
        });
    return menu;
  }

  /** Adds an item to such a menu. */
  public static void add(Menu menu, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
  }
}
