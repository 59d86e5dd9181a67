package org.lapwing.tables.internal.joints;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Unit;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.Value;
import org.lapwing.model.internal.project.Valued;
import org.lapwing.tables.internal.table.Column;
import org.lapwing.tables.internal.table.DataSheetValue;
import org.lapwing.tables.internal.table.Faults;

/**
 * What one cell says.
 *
 * @param value a number in internal units, a text or a choice; null if the cell was refused
 */
record CellValue(int row, @Nullable Object value, String source) {

  /** A number, whose source also says how it was taken from what is printed. */
  static CellValue of(int row, DataSheetValue number, String source) {
    String remark = number.remark();
    return new CellValue(
        row,
        number.value(),
        remark.isEmpty() || source.isEmpty() ? source + remark : source + ". " + remark);
  }

  /** Whether two numbers differ by no more than a conversion of units makes them. */
  static boolean same(double a, double b) {
    return Math.abs(a - b) <= 1e-12 * Math.max(Math.abs(a), Math.abs(b));
  }

  /** Whether another cell says something else. A refused cell says nothing. */
  boolean contradicts(CellValue other) {
    if (value instanceof Double a && other.value instanceof Double b) {
      return !same(a, b);
    }
    if (value instanceof String a && other.value instanceof String b) {
      return !a.equalsIgnoreCase(b);
    }
    return value != null && other.value != null && !value.equals(other.value);
  }

  /** Such as: 2 mm here, but 3 mm in row 4. */
  String against(CellValue earlier, Column column, Faults faults) {
    return "%s here, but %s in %s"
        .formatted(shown(column), earlier.shown(column), faults.name(earlier.row, row));
  }

  private String shown(Column column) {
    Dimension dimension = column.dimension();
    if (value instanceof Double number && dimension != null) {
      Unit unit = dimension.unit(UnitSystem.SI);
      return Quantities.write(number, unit);
    }
    return Names.quote(value instanceof JointType type ? type.id() : String.valueOf(value));
  }

  /** Stores the number. One that is there already keeps its source. */
  void store(Valued holder, PropertyKey property) {
    if (value instanceof Double number) {
      OptionalDouble old = ValueAccess.number(holder, property);
      Value stored =
          old.isPresent() && same(old.getAsDouble(), number)
              ? ValueAccess.find(holder, property).orElseThrow()
              : ValueAccess.put(holder, property, number);
      stored.setLine(row);
      if (!source.isEmpty()) {
        stored.setSource(source);
      }
    }
  }
}
