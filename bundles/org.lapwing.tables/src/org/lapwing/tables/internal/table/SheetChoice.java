package org.lapwing.tables.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.core.internal.text.Names;
import org.lapwing.tables.internal.cells.Book;
import org.lapwing.tables.internal.cells.Cell;
import org.lapwing.tables.internal.cells.Row;
import org.lapwing.tables.internal.cells.Sheet;
import org.lapwing.tables.internal.cells.UnreadableException;

/** Finds the sheets that hold a table, and accounts for each of the others. */
final class SheetChoice {
  private final Headings headings;
  private final Schema schema;
  private final Faults faults;
  private final List<HeaderRow> found = new ArrayList<>();
  private final List<HeaderRow> chosen = new ArrayList<>();
  private final Map<String, Boolean> uses = new LinkedHashMap<>();

  SheetChoice(Headings headings, Faults faults) {
    this.headings = headings;
    this.schema = headings.schema;
    this.faults = faults;
  }

  /** The headers of the sheets to read; if there is none, the faults say why. */
  List<HeaderRow> choose(Book book) {
    List<Sheet> named = book.sheets().stream().filter(headings::chooses).toList();
    List<Sheet> sheets = named.isEmpty() ? book.sheets() : named;
    Map<Sheet, UnreadableException> failures = new LinkedHashMap<>();
    for (Sheet sheet : book.sheets()) {
      if (!sheets.contains(sheet)) {
        leaveOut(sheet, "This sheet was not chosen, and is left out.");
        continue;
      }
      try {
        HeaderRow.of(sheet, headings).ifPresent(found::add);
      } catch (UnreadableException e) {
        failures.put(sheet, e);
      }
    }
    Optional<HeaderRow> best = best();
    if (best.isEmpty()) {
      refuse(failures.values());
    } else if (best.get().sheet().separator() != 0) {
      // A text's sheets are only its possible separators.
      chosen.add(best.get());
    } else {
      found.forEach(header -> sort(header, best.get(), !named.isEmpty()));
      failures.forEach(this::noteDamage);
      checkRivals(!named.isEmpty());
    }
    chosen.sort(Comparator.comparing(header -> !has(header, Schema.Role.TYPE)));
    return chosen;
  }

  List<TableOutline.SheetUse> uses() {
    return uses.entrySet().stream()
        .map(use -> new TableOutline.SheetUse(use.getKey(), use.getValue()))
        .sorted(Comparator.comparing(TableOutline.SheetUse::name))
        .toList();
  }

  private Optional<HeaderRow> best() {
    Comparator<HeaderRow> order =
        Comparator.comparing(HeaderRow::complete)
            .thenComparing(header -> header.score() > 1 && !header.sheet().isHidden())
            .thenComparingInt(HeaderRow::score);
    return found.stream().filter(header -> header.score() > 0).max(order);
  }

  private void sort(HeaderRow header, HeaderRow best, boolean byUser) {
    Sheet sheet = header.sheet();
    boolean hidden = sheet.isHidden() && !byUser;
    if (header != best && !byUser && isLegend(header)) {
      return;
    }
    if (header == best || (!hidden && best.complete() && holdsPart(header))) {
      chosen.add(header);
      uses.put(sheet.name(), true);
      if (hidden) {
        faults.inFile(
            Fault.Kind.WARNING,
            sheet.name(),
            "This sheet is hidden, but no other has the table's headings.");
      }
    } else if (hidden) {
      leaveOut(sheet, "This sheet is hidden, and is left out.");
    } else if (byUser) {
      stop(sheet, "This sheet holds no part of a " + schema.kind() + ".");
    } else if (mayHoldLoads(header)) {
      stop(
          sheet,
          "This sheet may hold loads or conditions, but has no column %s to say whose they are. Add or map one, or choose the sheets to read%s."
              .formatted(requiredNames(), headings.options.sheetFlag()));
    } else if (hasNumbers(header)
        || (header.complete() && !header.below().isEmpty() && header.score() > 0)) {
      leaveOut(sheet, "This sheet holds no part of a " + schema.kind() + ", and is left out.");
    }
  }

  /** A list that explains the headings, as the template has, names many and gives no numbers. */
  private boolean isLegend(HeaderRow header) {
    return header.score() == 1
        && header.top().stream().filter(row -> headings.column(row.cell(0)).isPresent()).count() > 5
        && !hasNumbers(header);
  }

  private boolean holdsPart(HeaderRow header) {
    if (header.below().isEmpty() || header.score() == 0) {
      return false;
    }
    boolean numbers = header.known().stream().anyMatch(column -> column.dimension() != null);
    if (!schema.hasLoads()) {
      return header.complete() && numbers;
    }
    if (!header.complete()) {
      return numbers && has(header, Schema.Role.SUBJECT);
    }
    return !header.known().stream().allMatch(column -> schema.is(column, Schema.Role.LABEL))
        || hasDoubtfulColumn(header);
  }

  private boolean hasDoubtfulColumn(HeaderRow header) {
    for (int index = 0; index < header.row().cells().size(); index++) {
      String heading = header.heading(index);
      if (headings.read(heading).isEmpty() && !headings.isIgnored(heading)) {
        UnknownColumn column = new UnknownColumn(header.row().cell(index).text(), schema);
        for (Row row : header.below()) {
          column.add(row.cell(index));
        }
        if (column.doubt().isPresent()) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean mayHoldLoads(HeaderRow header) {
    Predicate<Cell> namesALoad =
        cell -> headings.column(cell).filter(one -> schema.is(one, Schema.Role.LOAD)).isPresent();
    return schema.hasLoads()
        && hasNumbers(header)
        && (Names.key(header.sheet().name()).contains("load")
            || cells(header).anyMatch(namesALoad.or(UnknownColumn::statesAForce)));
  }

  /** The rows of test data do not tell a second series from a second revision. */
  private void checkRivals(boolean byUser) {
    if (!schema.hasLoads() && !byUser && chosen.size() > 1) {
      String names =
          chosen.stream()
              .map(header -> Names.quote(header.sheet().name()))
              .collect(Collectors.joining(" and "));
      faults.inFile(
          Fault.Kind.ERROR,
          "",
          "The sheets %s each hold a %s. Choose the sheets to read%s."
              .formatted(names, schema.kind(), headings.options.sheetFlag()));
    }
  }

  private void noteDamage(Sheet sheet, UnreadableException cause) {
    if (sheet.isHidden() && !headings.chooses(sheet)) {
      leaveOut(sheet, "This sheet is hidden, and is left out.");
    } else {
      stop(
          sheet,
          cause.getMessage()
              + " To go without this sheet, choose the others"
              + headings.options.sheetFlag()
              + ".");
    }
  }

  private void refuse(Collection<UnreadableException> failures) {
    if (!failures.isEmpty()) {
      throw List.copyOf(failures).getLast();
    }
    String example = schema.required().isEmpty() ? "" : ", such as " + requiredNames();
    String cause = "This is no " + schema.kind() + ": no row has its headings" + example + ".";
    faults.error(0, "", found.isEmpty() ? "The file is empty." : cause);
  }

  private void leaveOut(Sheet sheet, String cause) {
    uses.put(sheet.name(), false);
    faults.inFile(Fault.Kind.LEFT_OUT, sheet.name(), cause);
  }

  private void stop(Sheet sheet, String cause) {
    uses.put(sheet.name(), true);
    faults.inFile(Fault.Kind.ERROR, sheet.name(), cause);
  }

  private String requiredNames() {
    return schema.required().stream()
        .map(column -> Names.quote(column.name()))
        .collect(Collectors.joining(" and "));
  }

  private boolean has(HeaderRow header, Schema.Role role) {
    return header.known().stream().anyMatch(column -> schema.is(column, role));
  }

  private static boolean hasNumbers(HeaderRow header) {
    return cells(header).anyMatch(Cell::isAmount);
  }

  private static Stream<Cell> cells(HeaderRow header) {
    return header.top().stream().flatMap(row -> row.cells().stream()).filter(Cell::hasValue);
  }
}
