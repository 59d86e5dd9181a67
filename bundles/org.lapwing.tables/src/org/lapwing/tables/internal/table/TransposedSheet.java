package org.lapwing.tables.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.UnitNames;
import org.lapwing.tables.internal.cells.Cell;
import org.lapwing.tables.internal.cells.Limits;
import org.lapwing.tables.internal.cells.Row;
import org.lapwing.tables.internal.cells.Sheet;
import org.lapwing.tables.internal.cells.UnreadableException;

/**
 * A sheet whose headings run down a column, seen with its columns as rows: the headings, any units,
 * then a row for each joint. A row's number is that of its column.
 *
 * @param rowNumbers for each column here, its row in the sheet
 * @param remarks the captions of the sheet's columns that hold remarks, and are left out
 */
record TransposedSheet(Sheet sheet, List<Row> rows, List<Integer> rowNumbers, List<String> remarks)
    implements Sheet {

  /** How far to the right the headings are looked for. */
  private static final int REACH = 10;

  private static final Pattern REMARKS =
      Pattern.compile(
          "notes?|remarks?|comments?|description|meaning|maybe|symbol|source|ref(erence)?|example|default");
  private static final Pattern NO_NAME = Pattern.compile("values?|inputs?|");

  /**
   * The sheet turned, if one of its columns has more known headings than a row has.
   *
   * @param top its first rows
   */
  static Optional<TransposedSheet> of(Sheet sheet, List<Row> top, Headings headings, int inRow) {
    int best = -1;
    long most = Math.max(1, inRow);
    for (int column = 0; column < REACH; column++) {
      int at = column;
      long known =
          top.stream().flatMap(row -> headings.column(row.cell(at)).stream()).distinct().count();
      if (known > most) {
        most = known;
        best = column;
      }
    }
    return best < 0 ? Optional.empty() : new Turning(sheet, headings, best).turn();
  }

  List<Row> top(int count) {
    return rows.subList(0, Math.min(count, rows.size()));
  }

  @Override
  public String name() {
    return sheet.name();
  }

  @Override
  public boolean isHidden() {
    return sheet.isHidden();
  }

  @Override
  public char separator() {
    return sheet.separator();
  }

  @Override
  public void read(Predicate<Row> reader) {
    for (Row row : rows) {
      if (!reader.test(row)) {
        return;
      }
    }
  }

  /** Sorts the columns of a sheet into remarks, units and values. */
  private static final class Turning {
    private final Sheet sheet;
    private final Headings headings;
    private final int labels;
    private final List<Row> stored = new ArrayList<>();
    private final List<Row> numeric = new ArrayList<>();
    private final Set<Column> known = new HashSet<>();
    private Row captions = new Row(0, List.of());
    private boolean named;

    Turning(Sheet sheet, Headings headings, int labels) {
      this.sheet = sheet;
      this.headings = headings;
      this.labels = labels;
      sheet.mergedAcross().read(this::take);
    }

    Optional<TransposedSheet> turn() {
      int width = stored.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
      if ((long) width * stored.size() > Limits.CELLS) {
        throw Limits.past("The sheet spans", Limits.CELLS, "cells");
      }
      List<Integer> values = new ArrayList<>();
      List<Integer> units = new ArrayList<>();
      List<String> remarks = new ArrayList<>();
      for (int column = 0; column < width; column++) {
        int at = column;
        if (at == labels || stored.stream().noneMatch(row -> row.cell(at).hasValue())) {
          continue;
        }
        if (holdsUnits(at)) {
          units.add(at);
        } else if (holdsRemarks(at)) {
          remarks.add(
              captions.cell(at).isBlank() ? "column " + Row.letters(at) : captions.cell(at).text());
        } else {
          values.add(at);
        }
      }
      // A list that explains the headings has no numbers.
      if (values.stream()
          .noneMatch(at -> numeric.stream().anyMatch(row -> row.cell(at).isNumeric()))) {
        return Optional.empty();
      }
      checkLengths();
      nameTheColumns(values);
      List<Row> rows = new ArrayList<>(List.of(turned(labels, row -> row.cell(labels))));
      if (units.size() == 1) {
        rows.add(turned(units.getFirst(), row -> row.cell(units.getFirst())));
      }
      for (int at : values) {
        boolean ownUnits = units.size() > 1 && units.contains(at + 1);
        rows.add(turned(at, row -> ownUnits ? withUnit(row, at) : row.cell(at)));
        MemoryWatch.watch(rows.size());
      }
      return Optional.of(
          new TransposedSheet(sheet, rows, stored.stream().map(Row::number).toList(), remarks));
    }

    private boolean take(Row row) {
      if (stored.size() == Limits.COLUMNS) {
        throw Limits.past("The table, whose headings run down, has", Limits.COLUMNS, "rows");
      }
      Optional<Column> column = headings.column(row.cell(labels));
      if (column.isPresent()) {
        if (known.isEmpty() && !stored.isEmpty() && isCaptions(stored.getLast())) {
          captions = stored.removeLast();
        }
        if (column.get().dimension() != null) {
          numeric.add(row);
        } else if (headings.schema.required().contains(column.get())) {
          named = true;
          captions = captions.isBlank() ? row : captions;
        }
        known.add(column.get());
      }
      // A title that is merged across is in every column, and is no value.
      boolean title = column.isEmpty() && row.cell(labels).equals(row.cell(labels + 1));
      if (!(title && row.cell(labels).hasValue())) {
        stored.add(row);
      }
      return true;
    }

    /** Such as "Parameter, Unit, Bracket, Strut". */
    private boolean isCaptions(Row row) {
      return row.cells().size() > labels + 1
          && Names.key(row.cell(labels).text())
              .matches(
                  "|parameters?|propert(y|ies)|quantity|item|inputs?|name|heading|field|variable|column");
    }

    /** A joint may be called "Example" too, and may stand left of the headings. */
    private boolean holdsRemarks(int column) {
      String caption = Names.key(captions.cell(column).text());
      boolean amounts = numeric.stream().anyMatch(row -> row.cell(column).isAmount());
      return amounts
          ? caption.matches("#|no\\.?|nr\\.?|item|line")
          : column < labels || REMARKS.matcher(caption).matches();
    }

    private boolean holdsUnits(int column) {
      List<Cell> cells =
          numeric.stream().map(row -> row.cell(column)).filter(Cell::hasValue).toList();
      if (Names.key(captions.cell(column).text()).matches("units?")) {
        return true;
      }
      return cells.stream().anyMatch(cell -> !cell.isNumeric())
          && cells.stream().allMatch(cell -> UnitNames.isUnit(Schema.unbracketed(cell.text())));
    }

    /** An unquoted decimal comma would move each later value to the next joint. */
    private void checkLengths() {
      for (Row row : numeric) {
        Cell last = row.cells().getLast();
        if (sheet.separator() == ','
            && !captions.isBlank()
            && row.cells().size() > captions.cells().size()
            && (last.isBlank() || last.isNumeric())) {
          throw new UnreadableException(
              "Row %s has more cells than row %s. Put a value in quotes if it has a comma in it, as in \"0,2\"."
                  .formatted(row.number(), captions.number()));
        }
      }
    }

    /** With no row of joints' names, the captions are their names, or else the sheet's is. */
    private void nameTheColumns(List<Integer> values) {
      Schema schema = headings.schema;
      if (named || !schema.hasLoads()) {
        return;
      }
      boolean unnamed =
          values.size() == 1
              && NO_NAME.matcher(Names.key(captions.cell(values.getFirst()).text())).matches();
      if (unnamed
          ? known.stream().noneMatch(column -> schema.is(column, Schema.Role.TYPE))
          : captions.isBlank()) {
        return;
      }
      Cell heading = Cell.of(schema.required().getFirst().name());
      List<Cell> cells =
          new ArrayList<>(Collections.nCopies(Math.max(labels, values.getLast()) + 1, Cell.BLANK));
      cells.set(labels, heading);
      Cell ofSheet = sheet.name().isEmpty() ? heading : Cell.of(sheet.name());
      values.forEach(at -> cells.set(at, unnamed ? ofSheet : captions.cell(at)));
      stored.addFirst(new Row(captions.number(), cells));
    }

    private Row turned(int column, Function<Row, Cell> cell) {
      return new Row(column + 1, stored.stream().map(cell).toList());
    }

    private static Cell withUnit(Row row, int column) {
      Cell value = row.cell(column);
      Cell unit = row.cell(column + 1);
      boolean number = value.kind() == Cell.Kind.NUMBER;
      return value.hasValue()
              && unit.hasValue()
              && (number || value.kind() == Cell.Kind.TEXT)
              && UnitNames.isUnit(Schema.unbracketed(unit.text()))
          ? new Cell(
              number ? Cell.Kind.LABELLED : Cell.Kind.TEXT,
              value.text() + " " + Schema.unbracketed(unit.text()))
          : value;
    }
  }
}
