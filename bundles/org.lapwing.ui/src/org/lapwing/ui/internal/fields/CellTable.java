package org.lapwing.ui.internal.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.lapwing.ui.internal.look.Controls;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.PendingText;

/**
 * A table that works as a spreadsheet does: arrows move the cursor, typing or Enter edits a cell,
 * and cells are copied and pasted. Only the rows in sight are read.
 */
public final class CellTable implements FormRow, EditTarget {
  private final Table table;
  private final TableContent content;
  private final TableEditor editor;
  private final CellPainter painter;
  private List<TableContent.Column> columns = List.of();
  private int column;

  /** A table that is empty until its first refresh. */
  public CellTable(Composite parent, TableContent content) {
    this(parent, content, SWT.NONE);
  }

  /** With a further SWT style, such as NO_SCROLL for a table that is always shown whole. */
  public CellTable(Composite parent, TableContent content, int style) {
    this.content = content;
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER | style);
    // Until the first layout. GTK complains of a table that is lower than its headings.
    table.setSize(400, 200);
    table.setHeaderVisible(true);
    table.setHeaderForeground(Palette.muted());
    table.setHeaderBackground(Palette.panel());
    table.setLinesVisible(true);
    table.setData(this);
    editor = new TableEditor(table);
    editor.grabHorizontal = true;
    editor.minimumWidth = Form.chars(table, 6);
    painter = new CellPainter(table, content, () -> column);
    table.addListener(SWT.Selection, event -> moved());
    table.addListener(SWT.MouseDown, this::click);
    table.addListener(
        SWT.MenuDetect,
        event -> {
          if (event.detail == SWT.MENU_MOUSE) {
            pointAt(table.toControl(event.x, event.y).x);
          }
        });
    table.addListener(SWT.MouseDoubleClick, event -> edit(""));
    table.addListener(SWT.MouseMove, this::explain);
    table.addListener(SWT.KeyDown, this::key);
    table.addListener(SWT.Traverse, event -> event.doit &= event.detail != SWT.TRAVERSE_RETURN);

    table.setMenu(CellMenu.of(this));
    serve(table);
  }

  /** Takes the room that is left, but never less than its headings need. */
  public static GridDataFactory filling() {
    return GridDataFactory.fillDefaults().grab(true, true).minSize(100, 80);
  }

  /** The control, for its layout. */
  public Table control() {
    return table;
  }

  @Override
  public boolean refresh() {
    List<TableContent.Column> now = content.columns();
    if (!now.equals(columns)) {
      columns = now;
      column = Math.min(column, columns.size() - 1);
      TableColumns.set(table, columns);
    }
    painter.refresh(columns);
    return false;
  }

  @Override
  public boolean reveal(Object owner, Object key) {
    for (int row = 0; row < content.rows(); row++) {
      for (int at = 0; at < columns.size(); at++) {
        if (content.cell(row, at).filter(binding -> binding.isAt(owner, key)).isPresent()) {
          moveTo(row, at);
          return Form.focus(table);
        }
      }
    }
    return false;
  }

  /** Copies every row, under the headings. */
  public void copyAll() {
    List<List<String>> all = new ArrayList<>();
    all.add(columns.stream().map(TableContent.Column::titleInOneLine).toList());
    IntStream.range(0, content.rows()).forEach(row -> all.add(texts(row, 0, columns.size())));
    ClipboardText.put(all);
  }

  boolean isEditable() {
    return columns.stream().anyMatch(TableContent.Column::editable);
  }

  private List<String> texts(int row, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(at -> content.cell(row, at).map(Binding::text).orElse(""))
        .toList();
  }

  /** Where the cursor's cell is. */
  Optional<Rectangle> cursor() {
    return Arrays.stream(table.getSelection()).findFirst().map(item -> item.getBounds(column));
  }

  /** The selected rows, from the top. */
  public IntStream selectedRows() {
    return Arrays.stream(table.getSelectionIndices()).sorted();
  }

  /** Selects a row without telling the sheet, which already knows. */
  public void follow(int row) {
    if (row < 0) {
      table.deselectAll();
    } else if (!table.isSelected(row)) {
      table.setSelection(row);
      painter.moved();
    }
  }

  /** Puts the cursor on a cell. */
  public void moveTo(int row, int at) {
    if (table.getItemCount() > 0) {
      column = Math.clamp(at, 0, columns.size() - 1);
      table.setSelection(Math.clamp(row, 0, table.getItemCount() - 1));
      table.showColumn(table.getColumn(column));
      moved();
    }
  }

  /**
   * Copies the cell at the cursor or, if there are several, the selected rows from that column on.
   */
  @Override
  public void copy() {
    copyUpTo(table.getSelectionCount() > 1 ? columns.size() : column + 1);
  }

  /**
   * Pastes from the cursor on, and adds rows where the sheet can. One row fills all that are
   * selected. Cells that do not fit refuse the whole.
   */
  @Override
  public void paste() {
    new CellPaste(content, columns).at(table.getSelectionIndices(), column);
  }

  /** Only the cursor's column is emptied, so only that is taken. */
  @Override
  public void cut() {
    copyUpTo(column + 1);
    delete();
  }

  /** Empties the cursor's column in the selected rows. */
  @Override
  public void delete() {
    enterInto(selectedRows(), "Clear cells", cell -> cell.choices().isEmpty(), "");
  }

  /** Fills the cursor's column down from the first selected row. */
  @Override
  public void duplicate() {
    if (table.getSelectionCount() > 1) {
      editable(selectedRows().min().orElseThrow(), column)
          .ifPresent(
              top -> enterInto(selectedRows().skip(1), "Fill down", any -> true, top.text()));
    }
  }

  private void copyUpTo(int end) {
    ClipboardText.put(selectedRows().mapToObj(row -> texts(row, column, end)).toList());
  }

  private void enterInto(IntStream rows, String label, Predicate<Binding> takes, String text) {
    IntConsumer enter =
        row -> editable(row, column).filter(takes).ifPresent(cell -> cell.enter().accept(text));
    content.asOneEdit(label, () -> rows.forEach(enter));
  }

  private Optional<Binding> editable(int row, int at) {
    return row >= 0 && columns.get(at).editable() ? content.cell(row, at) : Optional.empty();
  }

  /** The context menu is for the column under the pointer. */
  private void pointAt(int x) {
    table.setToolTipText("");
    for (int at = 0; at < columns.size() && table.getItemCount() > 0; at++) {
      column = table.getItem(table.getTopIndex()).getBounds(at).x <= x ? at : column;
    }
    table.redraw();
  }

  private void click(Event event) {
    Optional<Point> cell = TableColumns.at(table, event);
    if (cell.isPresent()) {
      column = cell.get().x;
      // GTK selects the row after it has told of the click.
      Controls.later(table, this::moved);
    }
  }

  private void explain(Event event) {
    Optional<Point> cell = TableColumns.at(table, event).filter(at -> at.y < content.rows());
    Controls.setTip(table, cell.map(at -> content.hint(at.y, at.x)).orElse(""));
  }

  private void moved() {
    painter.moved();
    if (table.getSelectionCount() > 0) {
      content.selected(table.getSelectionIndices(), column);
    }
  }

  private void key(Event event) {
    boolean plain = (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0;
    if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
      moveTo(table.getSelectionIndex(), column + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
    } else if (event.character == SWT.CR || event.keyCode == SWT.F2) {
      edit("");
    } else if (plain && event.character > ' ' && event.character != SWT.DEL) {
      edit(String.valueOf(event.character));
    } else {
      return;
    }
    event.doit = false;
  }

  private void edit(String typed) {
    int row = table.getSelectionIndex();
    if (row >= 0 && typed.isEmpty() && !columns.get(column).editable()) {
      content.open(row, column);
      return;
    }
    Binding cell = editable(row, column).orElse(null);
    if (cell != null && cell.choices().isEmpty()) {
      type(row, cell, typed);
    } else if (cell != null) {
      choose(row, cell);
    }
  }

  private void choose(int row, Binding binding) {
    Menu menu = new Menu(table);
    for (String choice : binding.choices()) {
      MenuItem item = new MenuItem(menu, SWT.RADIO);
      item.setText(choice.replace("&", "&&"));
      item.setSelection(choice.equals(binding.text()));
      item.addListener(
          SWT.Selection,
          event -> {
            if (item.getSelection()) {
              binding.enter().accept(choice);
            }
          });
    }
    menu.addListener(SWT.Hide, event -> table.getDisplay().asyncExec(menu::dispose));
    Rectangle cell = table.getItem(row).getBounds(column);
    menu.setLocation(table.toDisplay(cell.x, cell.y + cell.height));
    menu.setVisible(true);
  }

  private void type(int row, Binding binding, String typed) {
    FieldControl box = new FieldControl(table, FieldControl.Kind.TEXT, () -> Optional.of(binding));
    Text text = (Text) box.control();
    box.refresh();
    editor.setEditor(text, table.getItem(row), column);
    text.setFont(table.getFont());
    text.setFocus();
    text.selectAll();
    if (!typed.isEmpty()) {
      text.insert(typed);
      text.setSelection(1);
    }
    text.addListener(SWT.FocusOut, event -> text.getDisplay().asyncExec(text::dispose));
    text.addListener(SWT.Traverse, event -> leave(event, text, row));
  }

  private void leave(Event event, Text text, int row) {
    Point step =
        switch (event.detail) {
          case SWT.TRAVERSE_RETURN -> new Point(0, 1);
          case SWT.TRAVERSE_TAB_NEXT -> new Point(1, 0);
          case SWT.TRAVERSE_TAB_PREVIOUS -> new Point(-1, 0);
          case SWT.TRAVERSE_ARROW_NEXT, SWT.TRAVERSE_ARROW_PREVIOUS ->
              event.keyCode == SWT.ARROW_DOWN
                  ? new Point(0, 1)
                  : event.keyCode == SWT.ARROW_UP ? new Point(0, -1) : null;
          case SWT.TRAVERSE_ESCAPE -> new Point(0, 0);
          default -> null;
        };
    if (step != null) {
      event.detail = SWT.TRAVERSE_NONE;
      event.doit = true;
      PendingText.commit();
      table.setFocus();
      text.dispose();
      moveTo(row + step.y, column + step.x);
    }
  }
}
