package org.lapwing.tables.internal.export;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.Value;
import org.lapwing.tables.internal.columns.Field.Scope;
import org.lapwing.tables.internal.columns.JointColumns;
import org.lapwing.tables.internal.output.TableWriter;
import org.lapwing.tables.internal.table.Column;

/** One row to be written: texts, and numbers in internal units. */
final class ExportRow {
  private final Map<Column, Object> cells = new HashMap<>();

  /** Writes the columns that some row fills, and those that are always wanted. */
  static void write(List<ExportRow> rows, Set<Column> always, UnitSystem units, TableWriter out)
      throws IOException {
    Set<Column> used = new HashSet<>(always);
    rows.forEach(row -> used.addAll(row.cells.keySet()));
    List<Column> columns =
        Stream.concat(
                JointColumns.ALL.stream().filter(used::contains),
                used.stream()
                    .filter(column -> !JointColumns.ALL.contains(column))
                    .sorted(Comparator.comparing(column -> heading(column, units))))
            .toList();
    out.begin("Joints", columns.stream().map(column -> heading(column, units)).toList());
    for (ExportRow row : rows) {
      for (Column column : columns) {
        Object cell = row.cells.getOrDefault(column, "");
        if (cell instanceof Double number && Double.isFinite(number)) {
          out.number(
              Quantities.fromInternal(
                  number, Objects.requireNonNull(column.dimension()).unit(units)));
        } else {
          out.text(cell.toString());
        }
      }
      out.endRow();
    }
  }

  static String heading(Column column, UnitSystem units) {
    Dimension dimension = column.dimension();
    return dimension == null ? column.name() : column.heading(dimension.unit(units));
  }

  ExportRow text(Column column, String text) {
    if (!text.isBlank()) {
      cells.put(column, text);
    }
    return this;
  }

  ExportRow number(Scope scope, PropertyKey property, double number) {
    cells.put(JointColumns.of(scope, property), number);
    return this;
  }

  /** Adds a value in the first of the scopes that has its property, and says whether one has. */
  boolean value(Value value, Scope... scopes) {
    PropertyKey property = ValueAccess.keyOf(value).orElse(null);
    for (Scope scope : scopes) {
      Column column = property == null ? null : JointColumns.find(scope, property).orElse(null);
      if (column != null) {
        // An entry that is not valid goes out so that it is refused when it comes back.
        boolean valid = value.isSetNumber() && value.getDraft() == null;
        cells.put(
            column,
            valid ? value.getNumber() : "not valid: " + Objects.toString(value.getDraft(), ""));
        return true;
      }
    }
    return false;
  }
}
