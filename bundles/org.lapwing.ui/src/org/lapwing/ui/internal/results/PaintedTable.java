package org.lapwing.ui.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.lapwing.ui.internal.charts.AccessibleName;
import org.lapwing.ui.internal.fields.ClipboardText;
import org.lapwing.ui.internal.fields.EditTarget;
import org.lapwing.ui.internal.look.Controls;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.Labels;

/**
 * A table of results that is painted, since a native one is too slow to follow each edit. The arrow
 * keys move through it, Enter opens a cell, and Copy takes all of it.
 */
public final class PaintedTable extends Canvas implements EditTarget {
  private final TextWidths texts = new TextWidths(this);
  private final int pitch;
  private Rows content = Rows.NONE;
  private RowPainter painter = new RowPainter(content, texts, 0);
  private int top;
  private int cursorRow;
  private int cursorCell;

  PaintedTable(Composite parent, String name, int spacing) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL);
    pitch = Math.max(16, texts.lineHeight()) + spacing;
    setBackground(Palette.background());
    setData(name);
    serve(this);
    AccessibleName.name(
        this, () -> name + row(cursorRow).map(row -> ": " + row.words()).orElse(""));
    MenuManager menu = new MenuManager();
    menu.add(Labels.menuItem("Copy Table", this::copy));
    setMenu(menu.createContextMenu(this));
    addListener(SWT.Dispose, event -> menu.dispose());
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> arrange());
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    addListener(SWT.KeyDown, this::key);
    addListener(SWT.Traverse, event -> event.doit = event.character == SWT.TAB);
    addListener(SWT.MouseMove, this::hover);
    addListener(SWT.MouseUp, this::click);
    getVerticalBar().setVisible(false);
    getVerticalBar().addListener(SWT.Selection, event -> scrollTo(getVerticalBar().getSelection()));
  }

  /** The text of every cell, also of those for which there is no room. */
  public List<List<String>> cells() {
    return content.rows().stream().map(Rows.Row::texts).toList();
  }

  @Override
  public void copy() {
    ClipboardText.put(cells());
  }

  /** The rows, a line each. */
  @Override
  public String toString() {
    return content.rows().stream().map(Rows.Row::words).collect(Collectors.joining("\n"));
  }

  void show(Rows rows) {
    content = rows;
    arrange();
  }

  void scrollToTop() {
    cursorRow = 0;
    scrollTo(0);
  }

  /** The height at which nothing has to scroll. */
  int heightAt(int width) {
    return pitch * (width == getSize().x ? painter : painterAt(width)).rows().size();
  }

  private RowPainter painterAt(int width) {
    return new RowPainter(content, texts, width - RowPainter.MARGIN / 2);
  }

  private void arrange() {
    painter = painterAt(getSize().x);
    int count = painter.rows().size();
    cursorRow = Math.clamp(cursorRow, 0, Math.max(0, count - 1));
    ScrollBar bar = getVerticalBar();
    boolean scrolls = count > inSight() && inSight() > 1;
    if (bar.getVisible() != scrolls) {
      bar.setVisible(scrolls);
    }
    if (scrolls && (bar.getMaximum() != count || bar.getThumb() != inSight())) {
      bar.setValues(top, 0, count, inSight(), 1, inSight());
    }
    scrollTo(top);
  }

  private int inSight() {
    return Math.max(1, getSize().y / pitch);
  }

  private void scrollTo(int row) {
    top = Math.clamp(row, 0, Math.max(0, painter.rows().size() - inSight()));
    if (getVerticalBar().getSelection() != top) {
      getVerticalBar().setSelection(top);
    }
    redraw();
  }

  private Optional<Rows.Row> row(int index) {
    return index < painter.rows().size()
        ? Optional.of(painter.rows().get(index))
        : Optional.empty();
  }

  /** The first line keeps the heading of the rows below it. */
  private int rowOnLine(int line) {
    for (int at = top; line == 0 && at >= 0; at--) {
      if (row(at).filter(one -> one.kind() == Rows.Kind.HEAD).isPresent()) {
        return at;
      }
    }
    return top + line;
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    for (int line = 0; line <= inSight(); line++) {
      int y = line * pitch;
      Rows.Row row = row(rowOnLine(line)).orElse(null);
      if (row == null) {
        continue;
      }
      painter.paint(gc, row, y, pitch);
      if (rowOnLine(line) == cursorRow && isFocusControl()) {
        Rectangle at = painter.area(row, cellOf(row), y, pitch);
        gc.setForeground(Palette.accent());
        gc.drawRoundRectangle(at.x - 4, y, at.width + 8, pitch - 1, 6, 6);
      }
    }
  }

  private int cellOf(Rows.Row row) {
    return Math.clamp(cursorCell, 0, row.cells().size() - 1);
  }

  /** A cell with no action of its own has that of its row's first. */
  private static Optional<Runnable> actionOf(Rows.Row row, int cell) {
    return row.cells().get(cell).action().or(() -> row.cells().getFirst().action());
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_UP -> moveTo(cursorRow - 1, cursorCell);
      case SWT.ARROW_DOWN -> moveTo(cursorRow + 1, cursorCell);
      case SWT.ARROW_LEFT -> moveTo(cursorRow, cursorCell - 1);
      case SWT.ARROW_RIGHT -> moveTo(cursorRow, cursorCell + 1);
      case SWT.PAGE_UP -> moveTo(cursorRow - inSight(), cursorCell);
      case SWT.PAGE_DOWN -> moveTo(cursorRow + inSight(), cursorCell);
      case SWT.HOME -> moveTo(0, 0);
      case SWT.END -> moveTo(painter.rows().size(), 0);
      case SWT.CR, SWT.KEYPAD_CR, SWT.SPACE -> open();
      default -> {}
    }
  }

  private void open() {
    row(cursorRow).flatMap(row -> actionOf(row, cellOf(row))).ifPresent(Runnable::run);
  }

  private void moveTo(int row, int cell) {
    cursorRow = Math.clamp(row, 0, Math.max(0, painter.rows().size() - 1));
    cursorCell = cell;
    cursorCell = row(cursorRow).map(this::cellOf).orElse(0);
    scrollTo(Math.max(cursorRow - inSight() + 1, Math.min(top, cursorRow - 1)));
    getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
  }

  private void hover(Event event) {
    Optional<Rows.Row> row = row(rowOnLine(Math.max(0, event.y / pitch)));
    boolean opens = row.flatMap(one -> actionOf(one, painter.cellAt(one, event.x))).isPresent();
    setCursor(opens ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    Controls.setTip(this, row.map(Rows.Row::words).orElse(""));
  }

  private void click(Event event) {
    int index = rowOnLine(Math.max(0, event.y / pitch));
    if (event.button == 1 && row(index).isPresent()) {
      cursorRow = index;
      cursorCell = painter.cellAt(row(index).orElseThrow(), event.x);
      setFocus();
      redraw();
      open();
    }
  }
}
