package org.lapwing.ui.internal.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.VerdictBadge;

/**
 * Reads the rows of a {@link CellTable} as they come into sight, and paints them. Painting is slow,
 * so it is done only for rows that have changed.
 */
final class CellPainter {
  /** What a cell shows. It is painted here, since an item's own icons widen every column. */
  private record Face(String text, Color colour, Optional<VerdictBadge> badge, boolean heading) {}

  private static final int ICON = 16;

  /** In pixels. Asking the table for its own is slow. */
  private static final int LOWEST_ROW = 14;

  /**
   * An item's own texts are for screen readers, but GTK measures them at each paint. In a table of
   * more rows than this, a row gets them when it is selected.
   */
  private static final int MOST_WITH_TEXTS = 100;

  private final Table table;
  private final TableContent content;
  private final IntSupplier cursorColumn;

  /** The rows that have been in sight lately. */
  private final Map<Integer, List<Face>> read = new HashMap<>();

  private final Set<Integer> withTexts = new HashSet<>();
  private List<TableContent.Column> columns = List.of();

  CellPainter(Table table, TableContent content, IntSupplier cursorColumn) {
    this.table = table;
    this.content = content;
    this.cursorColumn = cursorColumn;
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.EraseItem, this::paint);
  }

  /** Gives the table its number of rows, and reads those in sight again. */
  void refresh(List<TableContent.Column> now) {
    columns = now;
    int rows = content.rows();
    int before = table.getItemCount();
    if (before != rows) {
      table.setItemCount(rows);
      read.keySet().removeIf(row -> row >= rows);
      withTexts.removeIf(row -> row >= rows);
    }
    if (before > MOST_WITH_TEXTS && rows <= MOST_WITH_TEXTS) {
      read.clear();
      withTexts.clear();
      table.clearAll();
      table.redraw();
    }
    // GTK keeps the pixels of some rows beyond the edges, and may misreport the top near the end.
    int page = table.getSize().y / LOWEST_ROW;
    int top = table.getTopIndex();
    for (int row : List.copyOf(read.keySet())) {
      boolean near = row >= top - page && row <= top + page + page / 2;
      if (near ? !facesOf(row).equals(read.get(row)) : withTexts.contains(row)) {
        readAgain(row);
      } else if (!near) {
        read.remove(row);
      }
    }
  }

  /** Follows a change of the selection or of the cursor's column. */
  void moved() {
    int[] selected = table.getSelectionIndices();
    if (selected.length == 1) {
      readAgain(selected[0]);
    } else {
      Arrays.stream(selected)
          .filter(row -> read.containsKey(row) && !withTexts.contains(row))
          .forEach(this::readAgain);
      table.redraw();
    }
  }

  /** The table then asks for the row, and paints it, when it is next in sight. */
  private void readAgain(int row) {
    read.remove(row);
    withTexts.remove(row);
    table.clear(row);
  }

  private void fill(TableItem item, int row) {
    List<Face> faces = facesOf(row);
    read.put(row, faces);
    item.setData(row);
    if (content.rows() <= MOST_WITH_TEXTS || table.isSelected(row)) {
      withTexts.add(row);
      item.setText(faces.stream().map(Face::text).toArray(String[]::new));
    }
  }

  private List<Face> facesOf(int row) {
    List<Face> faces = new ArrayList<>();
    for (int at = 0; at < columns.size() && row < content.rows(); at++) {
      Optional<Binding> binding = content.cell(row, at);
      boolean unset = binding.map(Binding::text).orElse("").isEmpty();
      Optional<VerdictBadge> own = content.badge(row, at);
      Optional<VerdictBadge> badge =
          binding.flatMap(Binding::remark).map(FieldRemark::badge).or(() -> own);
      Color plain = content.isLink(row, at) ? Palette.accent() : Palette.text();
      faces.add(
          new Face(
              binding.map(cell -> unset ? cell.placeholder() : cell.text()).orElse(""),
              badge.map(VerdictBadge::colour).orElse(unset ? Palette.muted() : plain),
              badge,
              content.isHeading(row)));
    }
    return faces;
  }

  /** Paints the whole cell. GTK would cut a long text off without a sign, and drop its colour. */
  private void paint(Event event) {
    if (event.item.getData() instanceof Integer row) {
      List<Face> faces = read.computeIfAbsent(row, this::facesOf);
      if (event.index < Math.min(faces.size(), columns.size())) {
        paint(event, faces.get(event.index));
      }
    }
  }

  private void paint(Event event, Face face) {
    boolean selected = (event.detail & SWT.SELECTED) != 0;
    boolean number = columns.get(event.index).number();
    event.detail &= ~(SWT.SELECTED | SWT.BACKGROUND | SWT.HOT | SWT.FOREGROUND);
    GC gc = event.gc;
    if (face.heading) {
      gc.setFont(Palette.bold());
    }
    // GTK has a row painted again without clearing it, if it lies between two that changed.
    Color plain = face.heading ? Palette.panel() : Palette.background();
    gc.setBackground(
        face.badge.map(VerdictBadge::fill).orElse(selected ? Palette.selection() : plain));
    gc.fillRectangle(event.getBounds());
    int left = number ? event.x + 4 : event.x + event.width - ICON - 4;
    int top = event.y + (event.height - ICON) / 2;
    face.badge.ifPresent(shown -> gc.drawImage(shown.icon().image(), left, top));
    if (selected && event.index == cursorColumn.getAsInt()) {
      gc.setForeground(Palette.accent());
      gc.drawRectangle(event.x, event.y, event.width - 2, event.height - 2);
    }
    gc.setForeground(face.colour);
    TableColumns.draw(
        gc, face.text, new Rectangle(event.x + 5, event.y, event.width - 11, event.height), number);
  }
}
