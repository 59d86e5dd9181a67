package org.lapwing.tables.internal.table;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.internal.text.DecimalMark;
import org.lapwing.tables.internal.cells.Cell;
import org.lapwing.tables.internal.cells.MarkEvidence;
import org.lapwing.tables.internal.cells.Row;
import org.lapwing.tables.internal.cells.Sheet;
import org.lapwing.tables.internal.cells.UnreadableException;

/** The part of a table that is on one sheet. */
final class SheetTable {
  private final HeaderRow header;
  private final Faults faults;
  private final int offset;
  private final ColumnLayout layout;
  private final UnreadCells unread;
  private @Nullable MarkEvidence evidence;
  private boolean read;

  SheetTable(HeaderRow header, Headings headings, Faults faults) {
    this.header = header;
    this.faults = faults;
    offset = faults.enter(header.sheet().name(), header.isTransposed());
    layout = new ColumnLayout(header, headings, faults, offset);
    unread = new UnreadCells(header, layout, headings, faults, offset);
  }

  Faults faults() {
    return faults;
  }

  ColumnLayout layout() {
    return layout;
  }

  /** The number by which the faults know a row. */
  int number(Row row) {
    return offset + row.number();
  }

  int headerRow() {
    return number(header.row());
  }

  /** Hands over each row of values. */
  void forEach(Consumer<TableRow> reader) {
    read = true;
    RowLengths lengths = new RowLengths(header.row(), header.sheet().separator(), faults);
    boolean[] first = {true};
    try {
      readBelowHeader(
          row -> {
            boolean units = first[0] && layout.takeUnits(row);
            first[0] = false;
            if (units) {
              unread.add(row, true);
            } else if (!layout.isHeader(row) && lengths.accept(row)) {
              unread.add(row, false);
              TableRow values = new TableRow(this, row);
              if (!values.isBlank()) {
                reader.accept(values);
              }
            }
          });
    } catch (UnreadableException e) {
      throw e.row() == 0
          ? e
          : new UnreadableException(offset + e.row(), String.valueOf(e.getMessage()));
    }
    lengths.finish();
  }

  /** Accounts for the cells outside the known columns; by the top rows, if none were read. */
  List<TableOutline.OpenColumn> finish() {
    if (!read) {
      header.below().forEach(row -> unread.add(row, false));
    }
    return unread.finish();
  }

  /**
   * The decimal mark by the table's other numbers, which are searched only once one is in doubt.
   */
  DecimalMark mark(boolean withUnit) {
    if (evidence == null) {
      MarkEvidence found = new MarkEvidence();
      readBelowHeader(row -> addEvidence(row, found));
      evidence = found;
    }
    return evidence.mark(withUnit, header.sheet().separator());
  }

  boolean isWorkbook() {
    return header.sheet().separator() == 0;
  }

  private void addEvidence(Row row, MarkEvidence found) {
    for (Map.Entry<Column, ColumnLayout.Slot> one : layout.slots().entrySet()) {
      Cell cell = row.cell(one.getValue().index);
      if (one.getKey().dimension() != null && cell.kind() == Cell.Kind.TEXT && !cell.isBlank()) {
        found.add(cell.text());
      }
    }
  }

  /** A comment line, or the fence around text that was copied from a Markdown page. */
  private static boolean isRemark(Row row) {
    String text = row.cell(0).text();
    return row.cells().size() == 1 && (text.startsWith("# ") || "```".equals(text));
  }

  private void readBelowHeader(Consumer<Row> reader) {
    Sheet sheet = header.sheet();
    sheet.read(
        row -> {
          if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
          }
          boolean below =
              header.isTransposed() ? row != header.row() : row.number() > header.row().number();
          if (below && !isRemark(row)) {
            reader.accept(row);
          }
          return true;
        });
  }
}
