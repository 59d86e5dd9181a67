package org.lapwing.tables.internal.table;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Numeral;
import org.lapwing.core.internal.text.TextException;
import org.lapwing.core.internal.text.UnitNames;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Unit;
import org.lapwing.tables.internal.cells.Cell;
import org.lapwing.tables.internal.cells.Row;

/** Where each known column of a table is, and in which unit. */
final class ColumnLayout {
  private final Row header;
  private final Faults faults;
  private final Map<Column, Slot> slots = new LinkedHashMap<>();
  private final int offset;
  private final BitSet known = new BitSet();

  /** One column's place. If its unit was refused, its bare numbers need no further message. */
  static final class Slot {
    final int index;
    @Nullable Unit unit;
    boolean refused;

    Slot(int index) {
      this.index = index;
    }
  }

  ColumnLayout(HeaderRow found, Headings headings, Faults faults, int offset) {
    this.header = found.row();
    this.faults = faults;
    this.offset = offset;
    int width = found.top().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    for (int index = 0; index < width; index++) {
      Optional<Schema.Heading> heading = headings.read(found.heading(index));
      if (heading.isPresent()) {
        headings.meet(found.heading(index));
        known.set(index);
        add(heading.get(), index, found);
      }
    }
  }

  /** The places of the columns with a known heading. */
  BitSet known() {
    return known;
  }

  Map<Column, Slot> slots() {
    return slots;
  }

  /** Takes the units from the row below the headings, if that is what it holds. */
  boolean takeUnits(Row row) {
    Map<Column, String> units = new LinkedHashMap<>();
    for (Map.Entry<Column, Slot> entry : slots.entrySet()) {
      Cell cell = row.cell(entry.getValue().index);
      if (entry.getKey().dimension() != null
          && !cell.isBlank()
          && !cell.equals(header.cell(entry.getValue().index))) {
        String text = Schema.unbracketed(Names.tidy(cell.text()));
        if (!UnitNames.isUnit(text) && Numeral.in(text).isPresent()) {
          return false;
        }
        units.put(entry.getKey(), text);
      }
    }
    if (units.values().stream()
        .noneMatch(text -> UnitNames.isUnit(text) && !Names.key(text).matches("[1.]*"))) {
      return false;
    }
    units.forEach(
        (column, text) ->
            setUnit(column, Objects.requireNonNull(slots.get(column)), text, row.number()));
    return true;
  }

  /** Whether the row repeats the headings, as it does where two files were joined. */
  boolean isHeader(Row row) {
    for (int index = 0; index < header.cells().size(); index++) {
      if (!row.cell(index).equals(header.cell(index))) {
        return false;
      }
    }
    return true;
  }

  private void add(Schema.Heading heading, int index, HeaderRow found) {
    Slot slot = new Slot(index);
    Slot earlier = slots.putIfAbsent(heading.column(), slot);
    if (earlier != null) {
      faults.error(
          offset + header.number(),
          heading.column().name(),
          "Both %s and %s have this name. Keep one."
              .formatted(found.place(earlier.index), found.place(index)));
    } else {
      setUnit(heading.column(), slot, heading.unit(), header.number());
    }
  }

  private void setUnit(Column column, Slot slot, String spelling, int row) {
    Dimension dimension = column.dimension();
    if (dimension == null || Names.key(spelling).isEmpty()) {
      return;
    }
    try {
      Unit unit =
          UnitNames.find(spelling, Dimension.LINE_LOAD)
              .filter(perLength -> column.perWidth().isPresent())
              .orElseGet(() -> UnitNames.parse(spelling, dimension));
      Unit earlier = slot.unit;
      if (earlier != null
          && (earlier.scale() != unit.scale() || earlier.offset() != unit.offset())) {
        throw new TextException(
            "The heading says %s and this row says %s. Keep one."
                .formatted(earlier.symbol(), unit.symbol()));
      }
      slot.unit = unit;
    } catch (TextException e) {
      slot.refused = true;
      faults.error(offset + row, column.name(), String.valueOf(e.getMessage()));
    }
  }
}
