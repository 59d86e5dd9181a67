package org.lapwing.tables.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lapwing.core.internal.text.Names;
import org.lapwing.tables.internal.cells.Book;
import org.lapwing.tables.internal.cells.ReadOptions;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.cells.UnreadableException;

/** A table of known columns that is being read. Every reader of users' tables goes through it. */
public final class Table {
  private final Faults faults;
  private final Headings headings;
  private final SheetChoice choice;
  private final List<SheetTable> sheets = new ArrayList<>();
  private final Map<String, TableOutline.OpenColumn> open = new LinkedHashMap<>();
  private boolean judged;
  private int rows;

  private Table(Source source, Schema schema) {
    faults = new Faults(source);
    headings = new Headings(schema, source.options());
    choice = new SheetChoice(headings, faults);
  }

  /**
   * Finds the table in a source, and hands it to a reader that notes its faults as it goes.
   *
   * @throws TableException with all the faults, if any is an error
   * @throws CancellationException if the thread is interrupted
   */
  public static <T> ParsedTable<T> read(Source source, Schema schema, Function<Table, T> reader)
      throws TableException {
    Table table = new Table(source, schema);
    Faults faults = table.faults;
    try (Book book = source.open()) {
      Optional<T> value = table.find(book) ? Optional.of(reader.apply(table)) : Optional.empty();
      table.judgeTheRest();
      if (faults.errors() == 0) {
        return new ParsedTable<>(value.orElseThrow(), faults.list(), table.outline());
      }
    } catch (UnreadableException e) {
      faults.error(e.row(), "", String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      // All that was built from the table is out of reach here, so the memory is free again.
      faults.error(
          0,
          "",
          "The table does not fit in the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory that the program has. Split it.");
    }
    if (table.hasSeveralSheets() && !faults.hasRivals() && source.options().sheets().isEmpty()) {
      faults.inFile(
          Fault.Kind.WARNING,
          "",
          "Several sheets were read as one table. If one is no part of it, choose the others"
              + source.options().sheetFlag()
              + ".");
    }
    throw new TableException(faults.list(), table.outline());
  }

  /** The known columns that the table has on any of its sheets, from the left. */
  public List<Column> columns() {
    return sheets.stream()
        .flatMap(sheet -> sheet.layout().slots().keySet().stream())
        .distinct()
        .toList();
  }

  /** Whether its rows are on more than one sheet. */
  public boolean hasSeveralSheets() {
    return sheets.size() > 1;
  }

  /** Where to note a fault. */
  public Faults faults() {
    return faults;
  }

  /** The number of the first row that has headings. */
  public int headerRow() {
    return sheets.getFirst().headerRow();
  }

  /** Hands over each row of values, sheet by sheet. A table with none is an error. */
  public void forEach(Consumer<TableRow> reader) {
    for (SheetTable sheet : sheets) {
      sheet.forEach(
          row -> {
            MemoryWatch.watch(rows++);
            reader.accept(row);
          });
    }
    judgeTheRest();
    if (rows == 0 && faults.errors() == 0) {
      faults.error(headerRow(), "", "The table is empty: it has headings, but no rows below them.");
    }
  }

  /** The list to which a reader adds what it finds in each row. */
  public <T> List<T> collect(BiConsumer<TableRow, List<T>> reader) {
    List<T> found = new ArrayList<>();
    forEach(row -> reader.accept(row, found));
    return found;
  }

  /** Returns whether there is a table to read. */
  private boolean find(Book book) {
    book.warnings().forEach(warning -> faults.warning(0, "", warning));
    headings.checkTargets(faults);
    if (faults.errors() > 0) {
      return false;
    }
    List<HeaderRow> headers = choice.choose(book);
    headers.forEach(header -> sheets.add(new SheetTable(header, headings, faults)));
    List<Column> missing = new ArrayList<>(headings.schema.required());
    missing.removeAll(columns());
    if (!sheets.isEmpty()) {
      for (Column column : missing) {
        faults.error(
            headerRow(),
            "",
            "A %s needs a column %s. Add it, or map another to it%s."
                .formatted(
                    headings.schema.kind(),
                    Names.quote(column.name()),
                    headings.options.flag("--column \"HEADING=" + column.name() + "\"")));
      }
    }
    return !sheets.isEmpty() && missing.isEmpty();
  }

  private void judgeTheRest() {
    if (judged || sheets.isEmpty()) {
      return;
    }
    judged = true;
    for (SheetTable sheet : sheets) {
      for (TableOutline.OpenColumn column : sheet.finish()) {
        open.merge(column.heading(), column, (one, other) -> one.doubtful() ? one : other);
      }
    }
    ReadOptions options = headings.options;
    for (String name : options.required()) {
      if (!headings.found().contains(name)) {
        boolean sheet = options.sheets().contains(name);
        List<String> others =
            sheet
                ? choice.uses().stream().map(TableOutline.SheetUse::name).toList()
                : List.copyOf(open.keySet());
        faults.inFile(
            Fault.Kind.ERROR,
            "",
            "There is no "
                + (sheet ? "sheet " : "column ")
                + Names.quote(name)
                + "."
                + Names.suggestion(name, others));
      }
    }
  }

  private TableOutline outline() {
    return new TableOutline(choice.uses(), List.copyOf(open.values()), headings.found());
  }
}
