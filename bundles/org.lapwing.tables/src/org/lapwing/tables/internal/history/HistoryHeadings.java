package org.lapwing.tables.internal.history;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.UnitNames;
import org.lapwing.tables.internal.cells.Book;
import org.lapwing.tables.internal.cells.Cell;
import org.lapwing.tables.internal.cells.ReadOptions;
import org.lapwing.tables.internal.cells.Row;
import org.lapwing.tables.internal.cells.Sheet;
import org.lapwing.tables.internal.cells.UnreadableException;
import org.lapwing.tables.internal.table.HeadingParts;

/**
 * Where the headings of a history or of a table of blocks are, and what they say of its columns.
 */
final class HistoryHeadings {
  private static final Set<String> CLOCKS =
      Set.of("", "t", "time", "timestamp", "date", "index", "sample", "step", "point", "notes");
  private static final Set<String> TELLING = Set.of("load", "max", "range", "time", "t");
  private static final Map<String, String> ALIASES =
      Map.of("maximum", "max", "minimum", "min", "cycles", "count");

  /** How far down the headings are looked for. */
  private static final int DEPTH = 100;

  final Sheet sheet;

  /** The number of the row of headings, and that of the last row above the values; 0 for none. */
  final int row;

  final int end;
  final List<String> warnings = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<String> units = new ArrayList<>();
  private final List<Integer> mapped = new ArrayList<>();
  private final ReadOptions options;

  /** One column of bare numbers needs no heading. */
  private HistoryHeadings(Sheet sheet, ReadOptions options) {
    this.sheet = sheet;
    this.options = options;
    List<Row> top = top(sheet);
    int at = indexOfHeadings(top);
    if (at < 0 && top.getFirst().cells().size() > 1) {
      throw new UnreadableException(
          top.getFirst().number(),
          "Several columns need headings above them, such as \"time [s]\" and \"load [kN]\".");
    }
    Row headings = at < 0 ? new Row(0, List.of(Cell.of("load"))) : top.get(at);
    Row below =
        at + 1 < top.size() && holdsUnits(top.get(at + 1))
            ? top.get(at + 1)
            : new Row(headings.number(), List.of());
    row = headings.number();
    end = below.number();
    if (at > 0) {
      warnings.add("What stands above the headings in row " + row + " is left out.");
    }
    Set<String> unmet = new LinkedHashSet<>(options.mapped().keySet());
    unmet.addAll(options.ignored());
    for (Cell heading : headings.cells()) {
      Cell unit = below.cell(size());
      add(heading.text(), !unit.hasValue() ? "" : unit.text().replaceAll("^[\\[(]|[\\])]$", ""));
      unmet.removeAll(List.of(heading.text(), HeadingParts.of(heading.text()).name()));
    }
    unmet.retainAll(options.required());
    if (!unmet.isEmpty()) {
      throw fault("There is no column " + Names.quote(unmet.iterator().next()) + ".");
    }
  }

  /** Those of a workbook's one sheet, or of a text as split by the first separator that it uses. */
  static HistoryHeadings in(Book book, ReadOptions options) {
    List<String> chosen = options.sheets();
    Predicate<Sheet> wanted =
        one -> chosen.isEmpty() ? !one.isHidden() : chosen.contains(one.name());
    List<Sheet> sheets =
        book.sheets().stream().filter(wanted.or(one -> one.separator() != 0)).toList();
    if (sheets.isEmpty() || (sheets.size() > 1 && sheets.getFirst().separator() == 0)) {
      throw new UnreadableException(
          "A history is on one sheet. Save that alone, or choose it"
              + options.flag("--sheet NAME")
              + ".");
    }
    return new HistoryHeadings(
        sheets.stream().filter(HistoryHeadings::hasColumns).findFirst().orElse(sheets.getFirst()),
        options);
  }

  /** A spreadsheet's error value, such as #N/A, is a gap and no comment. */
  static boolean isComment(Row row) {
    String text = row.cell(0).text();
    return text.startsWith("#") && !text.matches("#(N/A|[A-Z/0]+[!?])");
  }

  int size() {
    return names.size();
  }

  /** The place of a column, or −1. */
  int find(String name) {
    if (names.indexOf(name) != names.lastIndexOf(name)) {
      throw fault("The column " + Names.quote(name) + " is there twice.");
    }
    return names.indexOf(name);
  }

  String name(int column) {
    return names.get(column);
  }

  String unit(int column) {
    return units.get(column);
  }

  /** The column of a history's points: "load", one that is mapped, or the only one but the time. */
  int channel() {
    if (find("load") >= 0) {
      return find("load");
    }
    List<Integer> channels =
        IntStream.range(0, size()).filter(i -> !CLOCKS.contains(name(i))).boxed().toList();
    List<Integer> chosen = channels.stream().filter(mapped::contains).toList();
    if (channels.size() != 1 && chosen.size() != 1) {
      throw fault(
          "It is not clear which column to count. Name it \"load\""
              + options.flag("--column \"HEADING=load\"")
              + ". A table of blocks has \"max\", \"min\" and \"count\", or \"range\", \"mean\" and \"count\".");
    }
    return (chosen.size() == 1 ? chosen : channels).getFirst();
  }

  UnreadableException fault(String cause) {
    return new UnreadableException(row, cause);
  }

  private void add(String heading, String below) {
    HeadingParts own = HeadingParts.of(heading);
    String target = options.mapped().getOrDefault(heading, options.mapped().get(own.name()));
    if (target != null) {
      mapped.add(size());
    }
    if (!below.isEmpty() && !own.unit().isEmpty() && !below.equals(own.unit())) {
      throw new UnreadableException(
          end, "The heading says " + own.unit() + " and this row says " + below + ". Keep one.");
    }
    HeadingParts meant = target == null ? own : HeadingParts.of(target);
    boolean ignored = options.ignored().contains(heading) || options.ignored().contains(own.name());
    String name = ignored ? "" : meant.name().toLowerCase(Locale.ROOT);
    names.add(ALIASES.getOrDefault(name, name));
    units.add(!own.unit().isEmpty() ? own.unit() : below.isEmpty() ? meant.unit() : below);
  }

  private static List<Row> top(Sheet sheet) {
    List<Row> top = new ArrayList<>();
    sheet.read(row -> isComment(row) || (top.add(row) && top.size() < DEPTH));
    if (top.isEmpty()) {
      throw new UnreadableException("There are no points.");
    }
    return top;
  }

  private static boolean hasColumns(Sheet sheet) {
    List<Row> top = top(sheet);
    return top.stream()
        .skip(Math.max(0, indexOfHeadings(top)))
        .anyMatch(row -> row.cells().size() > 1);
  }

  /** Of the rows of words above the numbers, the first with a usual heading, or else the last. */
  private static int indexOfHeadings(List<Row> top) {
    int found = -1;
    for (int i = 0; i < top.size() && !startsAsNumber(top.get(i).cell(0)); i++) {
      List<Cell> cells = top.get(i).cells();
      if (cells.stream().noneMatch(HistoryHeadings::startsAsNumber)
          && (found < 0 || !holdsUnits(top.get(i)))) {
        found = i;
        if (cells.stream().anyMatch(HistoryHeadings::isTelling)) {
          break;
        }
      }
    }
    return found;
  }

  private static boolean holdsUnits(Row row) {
    return row.cells().stream().noneMatch(cell -> startsAsNumber(cell) || isTelling(cell))
        && row.cells().stream()
            .anyMatch(
                cell ->
                    cell.text().matches("s|[\\[(]\\D.*[\\])]")
                        || (cell.hasValue() && UnitNames.isUnit(cell.text())));
  }

  private static boolean isTelling(Cell cell) {
    HeadingParts parts = HeadingParts.of(cell.text());
    return TELLING.contains(parts.name().toLowerCase(Locale.ROOT))
        || (!parts.name().isEmpty() && !parts.unit().isEmpty() && UnitNames.isUnit(parts.unit()));
  }

  private static boolean startsAsNumber(Cell cell) {
    return cell.text().matches("(?is)[-+−]?([.,]?\\d.*|nan|inf(inity)?)");
  }
}
