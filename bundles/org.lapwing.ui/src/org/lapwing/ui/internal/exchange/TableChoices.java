package org.lapwing.ui.internal.exchange;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Unit;
import org.lapwing.tables.internal.cells.ReadOptions;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.table.Column;
import org.lapwing.tables.internal.table.TableOutline;
import org.lapwing.tables.internal.table.TableOutline.OpenColumn;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.ChoiceList;
import org.lapwing.ui.internal.fields.FieldRemark;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.fields.Selected;

/** The fields in which the user chooses a table's sheets, and maps or ignores its columns. */
final class TableChoices {
  /** Of sheets, and of columns. Those that hold the import up come first. */
  private static final int MOST_ROWS = 40;

  private static final String LEAVE_OUT = "Leave out";

  private final Runnable changed;
  private final Map<String, Boolean> sheets = new TreeMap<>();
  private final Map<String, OpenColumn> columns = new LinkedHashMap<>();
  private final Map<String, Column> mapped = new LinkedHashMap<>();
  private final Map<String, Unit> units = new HashMap<>();
  private final Set<String> ignored = new LinkedHashSet<>();
  private Optional<Source> source = Optional.empty();
  private boolean sheetsChosen;

  TableChoices(Runnable changed) {
    this.changed = changed;
  }

  /** The table as the user wants it read. Choices that were made for another table are dropped. */
  Source applyTo(Source table) {
    if (!source.equals(Optional.of(table))) {
      source = Optional.of(table);
      Stream.of(sheets, columns, mapped, units).forEach(Map::clear);
      ignored.clear();
      sheetsChosen = false;
    }
    Map<String, String> targets = new LinkedHashMap<>();
    mapped.forEach(
        (heading, column) -> {
          Unit unit = units.get(heading);
          targets.put(heading, unit == null ? column.name() : column.heading(unit));
        });
    List<String> read = sheetsChosen ? sheetsToRead() : List.of();
    return table.with(new ReadOptions(read, targets, List.copyOf(ignored), List.of(), false));
  }

  /** Takes in what a reading of a table found. Rows that stay keep their places. */
  void show(Source table, TableOutline outline) {
    if (!source.equals(Optional.of(table))) {
      return;
    }
    if (!sheetsChosen) {
      sheets.clear();
    }
    outline.sheets().forEach(sheet -> sheets.putIfAbsent(sheet.name(), sheet.counts()));
    columns.keySet().retainAll(outline.columns().stream().map(OpenColumn::heading).toList());
    outline.columns().stream()
        .sorted(Comparator.comparing(column -> !column.doubtful()))
        .forEach(column -> columns.putIfAbsent(column.heading(), column));
  }

  void addTo(Form form) {
    form.section("Sheets to read", true, this::addSheets).shownWhile(() -> sheets.size() > 1);
    form.section("Columns that are not known", true, this::addColumns)
        .shownWhile(() -> !columns.isEmpty());
  }

  private void addSheets(FormSection section) {
    IntStream.range(0, MOST_ROWS)
        .forEach(row -> section.flag(nth(sheets.keySet(), row).map(this::sheet)));
  }

  private void addColumns(FormSection section) {
    for (int row = 0; row < MOST_ROWS; row++) {
      section.choice(nth(columns.values(), row).map(this::meaning));
      section.choice(nth(columns.values(), row).flatMap(this::unit));
    }
  }

  private List<String> sheetsToRead() {
    return sheets.keySet().stream().filter(name -> sheets.getOrDefault(name, false)).toList();
  }

  private Binding sheet(String name) {
    return Binding.flag(
        sheets,
        name,
        name,
        sheets.getOrDefault(name, false),
        read -> {
          // With none ticked, all would be read again.
          sheets.put(name, read || sheetsToRead().size() == 1);
          sheetsChosen = true;
          changed.run();
        });
  }

  private Binding meaning(OpenColumn column) {
    String heading = column.heading();
    Column chosen = mapped.get(heading);
    boolean undecided = column.doubtful() && chosen == null && !ignored.contains(heading);
    ChoiceList list = new ChoiceList();
    if (undecided) {
      list.add("Choose what it holds", true, () -> {});
    }
    list.add(LEAVE_OUT, !undecided && chosen == null, () -> decide(column, Optional.empty()));
    for (Column known : column.candidates()) {
      list.add(known.name(), known.equals(chosen), () -> decide(column, Optional.of(known)));
    }
    return list.binding(this, heading, heading)
        .withRemark(
            Optional.of(new FieldRemark(FieldRemark.Severity.ERROR, "The import waits for this."))
                .filter(remark -> undecided));
  }

  private Optional<Binding> unit(OpenColumn column) {
    String heading = column.heading();
    Dimension dimension =
        Optional.ofNullable(mapped.get(heading)).map(Column::dimension).orElse(null);
    if (dimension == null || column.hasUnit() || dimension.unit("").isPresent()) {
      return Optional.empty();
    }
    Unit chosen = units.get(heading);
    ChoiceList list = new ChoiceList();
    list.add("As in its cells", chosen == null, () -> choose(heading, Optional.empty()));
    for (Unit unit : dimension.units()) {
      list.add(unit.symbol(), unit.equals(chosen), () -> choose(heading, Optional.of(unit)));
    }
    return Optional.of(list.binding(units, heading, "Unit of " + heading));
  }

  private void decide(OpenColumn column, Optional<Column> known) {
    mapped.remove(column.heading());
    ignored.remove(column.heading());
    known.ifPresentOrElse(
        target -> mapped.put(column.heading(), target), () -> ignored.add(column.heading()));
    choose(column.heading(), Optional.empty());
  }

  private void choose(String heading, Optional<Unit> unit) {
    unit.ifPresentOrElse(chosen -> units.put(heading, chosen), () -> units.remove(heading));
    changed.run();
  }

  private static <T> Selected<T> nth(Collection<T> all, int index) {
    return () -> all.stream().skip(index).findFirst();
  }
}
