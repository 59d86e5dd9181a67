package org.lapwing.ui.internal.views;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.lapwing.ui.internal.fields.TableColumns;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.VerdictBadge;

/**
 * What a row of the project's tree shows, and how it is painted.
 *
 * @param heading whether it has rows under it. It is then bold, and its number is a link
 */
record TreeRow(String name, Icon icon, Optional<VerdictBadge> badge, boolean heading) {
  private static final String KEY = TreeRow.class.getName();
  private static final int ICON = 16;

  /** A name of fewer letters does not reach the second column. */
  private static final int SHORT_NAME = 10;

  /** What an item was last given. */
  static Optional<TreeRow> of(TreeItem item) {
    return Optional.ofNullable((TreeRow) item.getData(KEY));
  }

  /** An item's whole name, if there is no room for it. */
  static Optional<String> cutName(TreeItem item) {
    return of(item)
        .filter(
            row -> {
              GC gc = new GC(item.getParent());
              gc.setFont(row.heading ? Palette.bold() : null);
              boolean cut = gc.stringExtent(row.name).x > row.roomIn(item, gc).width;
              gc.dispose();
              return cut;
            })
        .map(TreeRow::name);
  }

  static void forget(TreeItem item) {
    item.setData(KEY, null);
  }

  /**
   * The tree itself would cut a long name off without a sign. GTK would drop the colours, and write
   * a selected name in white on a pale ground.
   */
  static void paintIn(Tree tree) {
    tree.addListener(
        SWT.EraseItem, event -> of((TreeItem) event.item).ifPresent(row -> row.erase(event)));
    tree.addListener(
        SWT.PaintItem, event -> of((TreeItem) event.item).ifPresent(row -> row.paint(event)));
  }

  /** Painting is slow, so an item that shows this already is left alone. */
  void showIn(TreeItem item) {
    if (!equals(item.getData(KEY))) {
      item.setData(KEY, this);
      item.setText(new String[] {name, number()});
      item.setImage(icon.image());
    }
  }

  private String number() {
    return badge.map(VerdictBadge::text).orElse("");
  }

  private void erase(Event event) {
    boolean selected = (event.detail & SWT.SELECTED) != 0;
    event.detail &= ~(SWT.FOREGROUND | SWT.BACKGROUND | SWT.SELECTED | SWT.HOT);
    Rectangle cell = event.getBounds();
    if (event.index == 0) {
      cell = new Rectangle(0, cell.y, cell.x + cell.width, cell.height);
      event.gc.setClipping(cell);
    }
    event.gc.setBackground(selected ? Palette.selection() : Palette.background());
    event.gc.fillRectangle(cell);
  }

  private void paint(Event event) {
    TreeItem item = (TreeItem) event.item;
    Tree tree = item.getParent();
    int names = tree.getColumn(0).getWidth();
    int numbers = tree.getColumn(1).getWidth();
    // GTK has a row painted again without clearing it, if it lies between two that changed.
    int left = item.getImageBounds(0).x;
    event.gc.setBackground(
        (event.detail & SWT.SELECTED) != 0 ? Palette.selection() : Palette.background());
    int from = event.index == 0 ? left : names;
    event.gc.fillRectangle(from, event.y, names + event.index * numbers - from, event.height);
    if (heading) {
      event.gc.setFont(Palette.bold());
    }
    if (event.index == 1 && badge.isPresent()) {
      event.gc.setForeground(badge.get().colour());
      TableColumns.draw(
          event.gc, number(), new Rectangle(names, event.y, numbers - 3, event.height), true);
    }
    // A name runs on as far as the number. Each of the two cells shows its part.
    if (event.index == 1 && name.length() < SHORT_NAME) {
      return;
    }
    Rectangle room = roomIn(item, event.gc);
    if (event.index == 0) {
      event.gc.drawImage(icon.image(), room.x - ICON - 3, event.y + (event.height - ICON) / 2);
    }
    event.gc.setForeground(Palette.text());
    TableColumns.draw(
        event.gc, name, new Rectangle(room.x, event.y, room.width, event.height), false);
  }

  private Rectangle roomIn(TreeItem item, GC gc) {
    Tree tree = item.getParent();
    int left = item.getImageBounds(0).x + ICON + 3;
    int right =
        tree.getColumn(0).getWidth()
            + tree.getColumn(1).getWidth()
            - (badge.isEmpty() ? 0 : gc.stringExtent(number()).x + 6);
    return new Rectangle(left, 0, right - left - 2, 0);
  }
}
