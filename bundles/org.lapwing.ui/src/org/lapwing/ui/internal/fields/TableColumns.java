package org.lapwing.ui.internal.fields;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.lapwing.ui.internal.look.Palette;

/** What the workbench's tables have in common. */
public final class TableColumns {
  /** Elsewhere a heading has one line. */
  private static final boolean TWO_LINES = SWT.getPlatform().equals("gtk");

  /** How much wider a heading is for being bold. */
  private static final double BOLD = 1.16;

  private static final String ICON_ROOM = "000";

  private TableColumns() {}

  /**
   * Gives a table these columns. A title may have a line break, which is kept where it can be
   * shown.
   */
  public static void set(Table table, List<TableContent.Column> columns) {
    table.setRedraw(false);
    while (table.getColumnCount() > Math.max(1, columns.size())) {
      table.getColumn(table.getColumnCount() - 1).dispose();
    }
    GC gc = new GC(table);
    for (int at = 0; at < columns.size(); at++) {
      TableContent.Column wanted = columns.get(at);
      TableColumn column =
          at < table.getColumnCount() ? table.getColumn(at) : new TableColumn(table, SWT.NONE);
      if (column.getWidth() == 0 || !wanted.equals(column.getData())) {
        column.setData(wanted);
        column.setText(titleOf(wanted).replace("&", "&&"));
        column.setAlignment(wanted.number() ? SWT.RIGHT : SWT.LEFT);
        column.setWidth(widthOf(gc, wanted, Form.chars(table, wanted.width())));
      }
    }
    gc.dispose();
    table.setRedraw(true);
  }

  /** The column (x) and the row (y) under the pointer. */
  public static Optional<Point> at(Table table, Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    if (item == null) {
      return Optional.empty();
    }
    return IntStream.range(0, table.getColumnCount())
        .filter(at -> item.getBounds(at).contains(event.x, event.y))
        .mapToObj(at -> new Point(at, table.indexOf(item)))
        .findFirst();
  }

  /**
   * Draws a line of text in the middle of an area's height. One that is too long ends in an
   * ellipsis.
   */
  public static void draw(GC gc, String text, Rectangle area, boolean right) {
    if (text.isEmpty()) {
      return;
    }
    String line = text.lines().findFirst().orElse("");
    String shown = line;
    Point size = gc.stringExtent(shown);
    int kept = line.length();
    while (size.x > area.width && kept > 0) {
      kept = Math.max(0, Math.min(kept - 1, kept * area.width / size.x));
      shown = line.substring(0, kept).stripTrailing() + "…";
      size = gc.stringExtent(shown);
    }
    gc.drawString(
        shown,
        right ? area.x + area.width - size.x : area.x,
        area.y + (area.height - size.y) / 2,
        true);
  }

  /**
   * Makes each column as narrow as its cells allow, in the largest of three fonts that fits a
   * width.
   *
   * @return the width of all columns, which GTK does not know until it has laid them out
   */
  public static int pack(Table table, TableContent content, int width) {
    GC gc = new GC(table);
    int[] widths;
    int less = 0;
    do {
      gc.setFont(Palette.smaller(less));
      widths =
          IntStream.range(0, table.getColumnCount()).map(at -> needed(gc, content, at)).toArray();
    } while (Arrays.stream(widths).sum() > width && ++less <= 2);
    Font font = Palette.smaller(Math.min(less, 2));
    gc.dispose();
    if (!font.equals(table.getFont())) {
      table.setFont(font);
    }
    for (int at = 0; at < widths.length; at++) {
      table.getColumn(at).setWidth(widths[at]);
    }
    return Arrays.stream(widths).sum();
  }

  /** Measures only the longest texts. A column's own width is the most that it gets. */
  private static int needed(GC gc, TableContent content, int at) {
    TableContent.Column column = content.columns().get(at);
    int digit = gc.stringExtent("0").x;
    IntFunction<String> textOf =
        row ->
            content.cell(row, at).map(Binding::text).orElse("")
                + (content.badge(row, at).isPresent() ? ICON_ROOM : "");
    int cells =
        IntStream.range(0, content.rows())
            .mapToObj(textOf)
            .distinct()
            .sorted(Comparator.comparing(String::length).reversed())
            .limit(3)
            .mapToInt(text -> gc.stringExtent(text).x)
            .max()
            .orElse(0);
    return widthOf(gc, column, Math.min(cells, digit * column.width()));
  }

  private static int widthOf(GC gc, TableContent.Column column, int cells) {
    return Math.max(cells, (int) (BOLD * gc.textExtent(titleOf(column)).x)) + 12;
  }

  private static String titleOf(TableContent.Column column) {
    return TWO_LINES ? column.title() : column.titleInOneLine();
  }
}
