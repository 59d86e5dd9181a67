package org.lapwing.tables.internal.table;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.input.Range;
import org.lapwing.core.internal.text.DecimalMark;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Numeral;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.internal.text.TextException;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Unit;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.tables.internal.cells.Cell;
import org.lapwing.tables.internal.cells.Row;

/** One row of a table. A cell that cannot be read is noted as an error, and gives no value. */
public final class TableRow {
  private static final Set<String> SUMMARIES =
      Set.of(
          "total",
          "sum",
          "mean",
          "average",
          "avg",
          "median",
          "min",
          "minimum",
          "max",
          "maximum",
          "sd",
          "std",
          "stdev",
          "stddev",
          "standarddeviation",
          "cv",
          "cov",
          "count");

  private final SheetTable table;
  private final Row row;

  /** For each column that is read from a row of another sheet, that row. */
  private final Map<Column, TableRow> borrowed;

  TableRow(SheetTable table, Row row) {
    this(table, row, Map.of());
  }

  private TableRow(SheetTable table, Row row, Map<Column, TableRow> borrowed) {
    this.table = table;
    this.row = row;
    this.borrowed = borrowed;
  }

  /** The number by which the {@link Faults} know the row. */
  public int row() {
    return table.number(row);
  }

  /** The known columns of its sheet, and those that it has borrowed. */
  public Set<Column> columns() {
    if (borrowed.isEmpty()) {
      return table.layout().slots().keySet();
    }
    Set<Column> all = new LinkedHashSet<>(table.layout().slots().keySet());
    all.addAll(borrowed.keySet());
    return all;
  }

  /** This row with some cells of another in place of its own. */
  public TableRow borrowing(TableRow other, Collection<Column> columns) {
    Map<Column, TableRow> all = new HashMap<>(borrowed);
    columns.forEach(column -> all.put(column, other.home(column)));
    return new TableRow(table, row, all);
  }

  /** Whether the column has something in this row. A dash alone is nothing. */
  public boolean has(Column column) {
    return !cell(column).isBlank();
  }

  /** The text as it stands, such as a note; empty if there is none. */
  public String text(Column column) {
    Cell cell = cell(column);
    return switch (cell.kind()) {
      case BROKEN -> {
        error(column, cell.text());
        yield "";
      }
      case DATE -> {
        warning(
            column,
            "The spreadsheet has made a date of this text, so it is read as "
                + cell.text()
                + ". Format the cell as text.");
        yield cell.text();
      }
      case PERCENT ->
          Quantities.write(
              Double.parseDouble(cell.text()), Dimension.RATIO.unit("%").orElseThrow());
      default -> cell.text().replace("\r\n", "\n");
    };
  }

  /** The text on one line with no stray spaces; empty if there is none. */
  public String name(Column column) {
    return Names.tidy(text(column));
  }

  /** The choice that the cell names, in any case and with spaces or hyphens. */
  public <T> Optional<T> choice(Column column, Choices<T> choices) {
    String word = name(column);
    Optional<T> found = word.isEmpty() ? Optional.empty() : choices.find(word);
    if (found.isEmpty() && !Names.key(word).isEmpty()) {
      error(column, choices.refusal(word));
    }
    return found;
  }

  /** The quantity in internal units. */
  public OptionalDouble number(Column column) {
    return number(column, Range.ANY);
  }

  private OptionalDouble number(Column column, Range plausible) {
    if (!home(column).holdsNumber(column)) {
      return OptionalDouble.empty();
    }
    try {
      return OptionalDouble.of(home(column).parse(column, cell(column), plausible));
    } catch (TextException e) {
      error(column, String.valueOf(e.getMessage()));
      return OptionalDouble.empty();
    }
  }

  /**
   * The running load that a force's cell holds, if its unit or else the heading's is per length.
   */
  public Optional<Property> perWidth(Column column) {
    ColumnLayout.Slot slot = home(column).table.layout().slots().get(column);
    if (slot == null || column.dimension() != Dimension.FORCE) {
      return Optional.empty();
    }
    String text = cell(column).text();
    boolean ownUnit = Numeral.in(text).filter(number -> !number.rest().isEmpty()).isPresent();
    Unit heading = slot.unit;
    boolean perLength =
        ownUnit
            ? Quantities.isPerLength(text)
            : heading != null && Dimension.LINE_LOAD.units().contains(heading);
    return perLength ? column.perWidth() : Optional.empty();
  }

  /** The quantity, if it is valid for a property. */
  public OptionalDouble valid(Column column, PropertyKey property) {
    OptionalDouble number = number(column, property.plausible());
    try {
      number.ifPresent(value -> InvalidValueException.check(property, value));
      return number;
    } catch (InvalidValueException e) {
      error(column, String.valueOf(e.getMessage()));
      return OptionalDouble.empty();
    }
  }

  /** Whether the row is a mean, a total or the like below test data; if so, with a warning. */
  public boolean skipsAsSummary() {
    for (Cell cell : row.cells()) {
      if (cell.kind() == Cell.Kind.TEXT
          && SUMMARIES.contains(Names.key(cell.text()).replaceAll("[.:%()]", ""))) {
        String cause = "A row with %s in it is taken for a summary of the others, and is left out.";
        table.faults().leftOut(row(), "", cause.formatted(Names.quote(cell.text())));
        return true;
      }
    }
    return false;
  }

  /** Notes an error in a cell. */
  public void error(Column column, String cause) {
    table.faults().error(home(column).row(), column.name(), cause);
  }

  /** Notes a doubt about a cell. */
  public void warning(Column column, String cause) {
    table.faults().warning(home(column).row(), column.name(), cause);
  }

  /** Notes that a cell is not used. */
  public void leftOut(Column column, String cause) {
    table.faults().leftOut(home(column).row(), column.name(), cause);
  }

  /** The row in which a column's cell stands. */
  TableRow home(Column column) {
    return borrowed.isEmpty() ? this : borrowed.getOrDefault(column, this);
  }

  /** Whether the cell is filled, under a heading whose unit was not refused. */
  boolean holdsNumber(Column column) {
    ColumnLayout.Slot slot = table.layout().slots().get(column);
    return slot != null && !slot.refused && has(column);
  }

  boolean isBlank() {
    for (Column column : columns()) {
      if (has(column)) {
        return false;
      }
    }
    return true;
  }

  Cell cell(Column column) {
    TableRow home = home(column);
    ColumnLayout.Slot slot = home.table.layout().slots().get(column);
    Cell cell = slot == null ? Cell.BLANK : home.row.cell(slot.index);
    return Cell.isDash(cell.text()) ? Cell.BLANK : cell;
  }

  /** Reads a cell, or a part of one, in a column's unit and by the sheet's decimal mark. */
  double parse(Column column, Cell cell, Range plausible) {
    Dimension dimension =
        perWidth(column).isPresent()
            ? Dimension.LINE_LOAD
            : Objects.requireNonNull(column.dimension());
    Unit unit = Objects.requireNonNull(table.layout().slots().get(column)).unit;
    String text = cell.text();
    switch (cell.kind()) {
      case BROKEN -> throw new TextException(text);
      case DATE ->
          throw new TextException(
              "The cell holds a date. A spreadsheet makes one of 1/16 or 1.5: format the cell as a number, and type it again.");
      case PERCENT -> {
        if (dimension.unit("%").isEmpty()) {
          throw new TextException(
              "The cell is formatted as a percentage, which this quantity cannot be.");
        }
        return Double.parseDouble(text);
      }
      default -> text = text.startsWith("'") ? text.substring(1) : text;
    }
    Optional<Numeral> numeral = Numeral.in(text);
    boolean withUnit = numeral.isPresent() && !numeral.get().rest().isEmpty();
    if (numeral.isPresent() && !withUnit && unit == null && dimension.unit("").isEmpty()) {
      Unit usual = dimension.unit(UnitSystem.SI);
      throw new TextException(
          "%s has no unit. Write \"%s\" or \"%s %s\"."
              .formatted(text, column.heading(usual), text, usual.symbol()));
    }
    boolean inDoubt =
        cell.kind() == Cell.Kind.TEXT && numeral.isPresent() && numeral.get().isAmbiguous();
    DecimalMark mark = inDoubt ? table.mark(withUnit) : DecimalMark.POINT;
    // A workbook has no separator to show its country, so the text 5.000 may well be thousands.
    if (mark == DecimalMark.TYPED
        && table.isWorkbook()
        && plausible.contains(Quantities.parse(text, dimension, unit, DecimalMark.COMMA))) {
      mark = DecimalMark.UNKNOWN;
    }
    return Quantities.parse(text, dimension, unit, mark);
  }
}
