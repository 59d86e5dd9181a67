package org.lapwing.tables.internal.joints;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.units.Dimension;
import org.lapwing.tables.internal.columns.Field.Scope;
import org.lapwing.tables.internal.columns.JointColumns;
import org.lapwing.tables.internal.table.Column;
import org.lapwing.tables.internal.table.Faults;
import org.lapwing.tables.internal.table.Schema;
import org.lapwing.tables.internal.table.Table;
import org.lapwing.tables.internal.table.TableRow;

/**
 * Joins the rows that several sheets have for one joint. Sheets complete each other where each cell
 * of a load case is given once; where both give it, they compete, as two revisions do.
 */
final class SheetJoin {
  private static final Set<Dimension> FORCES =
      EnumSet.of(Dimension.FORCE, Dimension.TORQUE, Dimension.LINE_LOAD, Dimension.STRESS);
  private static final Column TEMPERATURE_CHANGE =
      JointColumns.of(Scope.LOAD, Property.TEMPERATURE_CHANGE);

  /** These say how one load acts, and nothing of the joint's other loads. */
  private static final Set<Column> OF_ONE_LOAD =
      Set.of(
          JointColumns.CYCLIC,
          JointColumns.SUSTAINED,
          JointColumns.of(Scope.LOAD, Property.STRESS_RATIO));

  private final List<TableRow> rows;
  private final Faults faults;

  /** The rows whose loads and conditions have gone to another. */
  private final BitSet spent = new BitSet();

  private SheetJoin(List<TableRow> rows, Faults faults) {
    this.rows = rows;
    this.faults = faults;
  }

  /** Hands over each row, and whether it may be a load case. */
  static void forEach(Table table, BiConsumer<TableRow, Boolean> reader) {
    if (!table.hasSeveralSheets()) {
      table.forEach(row -> reader.accept(row, true));
      return;
    }
    Map<String, List<TableRow>> byJoint = new LinkedHashMap<>();
    table.forEach(
        row ->
            byJoint
                .computeIfAbsent(key(row, JointColumns.JOINT), name -> new ArrayList<>())
                .add(row));
    byJoint.forEach(
        (joint, rows) -> {
          SheetJoin join = new SheetJoin(rows, table.faults());
          if (!joint.isEmpty()) {
            join.join();
          }
          for (int i = 0; i < rows.size(); i++) {
            reader.accept(rows.get(i), !join.spent.get(i));
          }
        });
  }

  private void join() {
    Map<String, Integer> cases = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      TableRow row = rows.get(i);
      if (isLoadCase(row)) {
        Integer first = cases.putIfAbsent(key(row, JointColumns.LOAD_CASE), i);
        if (first != null && sheet(first) != sheet(i)) {
          absorb(first, i);
        }
      }
    }
    Integer unnamed = cases.remove("");
    // Beside other load cases of its own sheet, it is one that lacks its name, and is refused
    // later.
    if (unnamed != null
        && IntStream.range(0, rows.size())
            .noneMatch(
                i -> i != unnamed && sheet(i) == sheet(unnamed) && isLoadCase(rows.get(i)))) {
      cases.values().stream()
          .filter(named -> sheet(named) != sheet(unnamed))
          .forEach(named -> lend(unnamed, named));
    }
  }

  /** Makes one load case of two rows of the same name. */
  private void absorb(int into, int from) {
    List<Column> columns = filled(rows.get(from));
    if (columns.stream().anyMatch(rows.get(into)::has) || (isWhole(into) && isWhole(from))) {
      compete(into, from);
    } else {
      rows.set(into, rows.get(into).borrowing(rows.get(from), columns));
    }
    spent.set(from);
  }

  /** The conditions in a joint's own row hold for the load cases that another sheet gives it. */
  private void lend(int unnamed, int named) {
    TableRow lender = rows.get(unnamed);
    TableRow row = rows.get(named);
    boolean loaded = filled(lender).stream().anyMatch(SheetJoin::isForce);
    if (loaded && isWhole(unnamed) && isWhole(named)) {
      compete(unnamed, named);
    }
    List<Column> lent =
        filled(lender).stream()
            .filter(column -> !isForce(column) && !row.has(column))
            .filter(column -> !(loaded && OF_ONE_LOAD.contains(column)))
            .toList();
    lent.forEach(
        column ->
            lender.warning(
                column, "This also holds for the joint's load cases on the other sheets."));
    rows.set(named, row.borrowing(lender, lent));
    spent.set(unnamed, !loaded && !(lender.has(TEMPERATURE_CHANGE) && row.has(TEMPERATURE_CHANGE)));
  }

  private void compete(int one, int other) {
    TableRow row = rows.get(one);
    faults.competeAcrossSheets(
        row.row(),
        rows.get(other).row(),
        (row.has(JointColumns.LOAD_CASE)
                ? "the load case " + Names.quote(row.name(JointColumns.LOAD_CASE))
                : "the loads")
            + " of the joint "
            + Names.quote(row.name(JointColumns.JOINT)));
  }

  /** Whether a row's sheet describes joints in full. */
  private boolean isWhole(int index) {
    return rows.get(index).columns().contains(JointColumns.TYPE);
  }

  private int sheet(int index) {
    return Faults.sheetOf(rows.get(index).row());
  }

  private static boolean isLoadCase(TableRow row) {
    return !SpecimenRows.isOnlySpecimen(row)
        && (row.has(JointColumns.LOAD_CASE) || (!filled(row).isEmpty() && !isTestPoint(row)));
  }

  private static boolean isTestPoint(TableRow row) {
    return !row.has(JointColumns.TYPE)
        && filled(row).stream().allMatch(DefinitionColumns::isOfAdhesive)
        && row.columns().stream()
            .anyMatch(column -> row.has(column) && JointColumns.isMeasured(column));
  }

  /** The loads, conditions and factors that a row states. */
  static List<Column> filled(TableRow row) {
    return row.columns().stream()
        .filter(column -> JointColumns.SCHEMA.is(column, Schema.Role.LOAD) && row.has(column))
        .filter(column -> !column.equals(JointColumns.TESTED_LOAD))
        .toList();
  }

  static boolean isForce(Column column) {
    return column.dimension() != null && FORCES.contains(column.dimension());
  }

  private static String key(TableRow row, Column column) {
    return TableDraft.key(row.name(column));
  }
}
