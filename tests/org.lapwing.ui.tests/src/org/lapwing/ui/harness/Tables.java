package org.lapwing.ui.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.lapwing.ui.internal.fields.CellTable;

/** Reads and works the tables and the tree, as {@link User} does the forms. */
public final class Tables {
  private Tables() {}

  /** A cell's text, by the table's first heading, the row's first cell and the column's heading. */
  public static String cell(String heading, String row, String column) {
    List<Map<String, String>> rows = User.rows(heading);
    assertThat(rows)
        .as("rows of %s", heading)
        .anyMatch(cells -> cells.values().iterator().next().equals(row));
    return rows.stream()
        .filter(cells -> cells.values().iterator().next().equals(row))
        .findFirst()
        .orElseThrow()
        .get(column);
  }

  /** A method's value among the results of the joint. */
  public static String compared(String quantity, String method) {
    return Results.value(quantity, method);
  }

  /** One column of a table, from the top. */
  public static List<String> column(String heading, String column) {
    return User.rows(heading).stream().map(row -> row.get(column)).toList();
  }

  /** Puts the cursor on a cell, and gives the table. On the UI thread only. */
  public static CellTable at(String heading, int row, String column) {
    Table table = User.table(heading);
    CellTable cells = (CellTable) table.getData();
    cells.moveTo(row, table.indexOf(header(table, column)));
    return cells;
  }

  /** Presses Enter on a cell, types, and presses Enter again. */
  public static void enter(String heading, int row, String column, String text) {
    User.act(
        () -> {
          Table table = at(heading, row, column).control();
          User.key(table, SWT.CR);
          Text editor = User.all(table, Text.class).findFirst().orElseThrow();
          editor.setText(text);
          Event event = new Event();
          event.detail = SWT.TRAVERSE_RETURN;
          editor.notifyListeners(SWT.Traverse, event);
        });
    User.settle();
  }

  /** Clicks on a column's heading. */
  public static void sortBy(String heading, String column) {
    User.act(() -> header(User.table(heading), column).notifyListeners(SWT.Selection, new Event()));
  }

  /** Types into the filter whose placeholder is this. */
  public static void filter(String placeholder, String text) {
    User.act(
        () ->
            User.all(User.window(), Text.class)
                .filter(box -> box.getMessage().equals(placeholder))
                .findFirst()
                .orElseThrow()
                .setText(text));
  }

  /** Selects entries in the project's tree, and leaves the focus there. */
  public static void pick(String... names) {
    User.act(
        () -> {
          TreeItem[] items =
              entries()
                  .filter(item -> List.of(names).contains(item.getText()))
                  .toArray(TreeItem[]::new);
          assertThat(items).hasSameSizeAs(names);
          tree().setFocus();
          tree().setSelection(items);
          tree().notifyListeners(SWT.Selection, new Event());
        });
    User.settle();
  }

  /** The tree's entries and groups, each with any reserve factor. */
  public static List<String> outline() {
    return User.see(
        () -> entries().map(item -> (item.getText() + " " + item.getText(1)).strip()).toList());
  }

  /** The project's tree. On the UI thread only. */
  public static Tree tree() {
    return User.all(User.window(), Tree.class).findFirst().orElseThrow();
  }

  private static Stream<TreeItem> entries() {
    return Arrays.stream(tree().getItems()).flatMap(Tables::within);
  }

  private static Stream<TreeItem> within(TreeItem parent) {
    return Arrays.stream(parent.getItems())
        .flatMap(item -> Stream.concat(Stream.of(item), within(item)));
  }

  private static TableColumn header(Table table, String title) {
    return Arrays.stream(table.getColumns())
        .filter(column -> column.getText().startsWith(title))
        .findFirst()
        .orElseThrow();
  }
}
