package org.lapwing.tables.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lapwing.tables.internal.cells.Row;
import org.lapwing.tables.internal.cells.Sheet;
import org.lapwing.tables.internal.cells.UnreadableException;

/**
 * The row of a sheet that is most like a table's headings.
 *
 * @param known the columns that its cells name
 * @param top the sheet's first rows, those above the headings included
 */
record HeaderRow(Sheet sheet, Row row, Set<Column> known, boolean complete, List<Row> top) {
  /** How far down a sheet the headings are looked for, in rows that are not blank. */
  private static final int DEPTH = 100;

  private static final Comparator<HeaderRow> LIKENESS =
      Comparator.comparing(HeaderRow::complete).thenComparingInt(HeaderRow::score);

  /**
   * The header of a sheet that is not empty, which is turned if its headings run down a column.
   *
   * @throws UnreadableException if the sheet is damaged above any complete header
   */
  static Optional<HeaderRow> of(Sheet sheet, Headings headings) {
    List<Row> top = new ArrayList<>();
    try {
      sheet.read(row -> top.add(row) && top.size() < DEPTH);
    } catch (UnreadableException e) {
      // Below a header it is met again, and then told with its place.
      return Optional.of(
          best(sheet, top, headings)
              .filter(header -> header.complete && header.score() > 0)
              .orElseThrow(() -> e));
    }
    Optional<HeaderRow> across = best(sheet, top, headings);
    return TransposedSheet.of(sheet, top, headings, across.map(HeaderRow::score).orElse(0))
        .map(turned -> of(turned, turned.rows().getFirst(), turned.top(DEPTH), headings))
        .or(() -> across);
  }

  int score() {
    return known.size();
  }

  boolean isTransposed() {
    return sheet instanceof TransposedSheet;
  }

  /** Those of the top rows that are below the headings. */
  List<Row> below() {
    return top.subList(top.indexOf(row) + 1, top.size());
  }

  /** What to call a column that is counted from 0. */
  String place(int index) {
    return sheet instanceof TransposedSheet turned
        ? "row " + turned.rowNumbers().get(index)
        : "column " + Row.letters(index);
  }

  /** A column's heading, or its place if it has none. */
  String heading(int index) {
    return row.cell(index).isBlank() ? place(index) : row.cell(index).text();
  }

  private static Optional<HeaderRow> best(Sheet sheet, List<Row> top, Headings headings) {
    return top.stream().map(row -> of(sheet, row, top, headings)).max(LIKENESS);
  }

  private static HeaderRow of(Sheet sheet, Row row, List<Row> top, Headings headings) {
    Set<Column> known = new HashSet<>();
    row.cells().forEach(cell -> headings.column(cell).ifPresent(known::add));
    return new HeaderRow(sheet, row, known, known.containsAll(headings.schema.required()), top);
  }
}
