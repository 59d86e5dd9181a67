package org.lapwing.tables.internal.joints;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lapwing.core.internal.text.Names;
import org.lapwing.tables.internal.columns.Field;
import org.lapwing.tables.internal.table.Column;
import org.lapwing.tables.internal.table.Faults;

/** What several rows say of one joint, material or adhesive. They may not contradict each other. */
final class AgreedCells {
  private final String kind;
  private final String name;
  private final Map<Column, CellValue> cells = new HashMap<>();

  AgreedCells(String kind, String name) {
    this.kind = kind;
    this.name = name;
  }

  void add(Column column, CellValue given, Faults faults) {
    add(column, column, given, faults);
  }

  /** Keeps a cell under another column, as a material does for either adherend. */
  void add(Column key, Column column, CellValue given, Faults faults) {
    CellValue earlier = cells.putIfAbsent(key, given);
    if (earlier != null && earlier.contradicts(given)) {
      String subject = kind + " " + Names.quote(name);
      if (!faults.competeAcrossSheets(
          earlier.row(), given.row(), "the " + column.name() + " of the " + subject)) {
        String values = given.against(earlier, column, faults);
        faults.error(
            given.row(),
            column.name(),
            "The %s has %s. Keep one value, or use two names.".formatted(subject, values));
      }
    }
  }

  Optional<CellValue> get(Column column) {
    return Optional.ofNullable(cells.get(column));
  }

  boolean has(Column column) {
    return cells.containsKey(column);
  }

  boolean hasAny(List<Field> fields) {
    return fields.stream().anyMatch(field -> has(field.column()));
  }

  <T> Optional<T> value(Column column, Class<T> type) {
    return get(column).map(CellValue::value).map(type::cast);
  }
}
