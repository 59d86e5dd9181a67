package org.lapwing.tables.internal.data;

import java.util.List;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.Breakage;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.units.Dimension;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.columns.JointColumns;
import org.lapwing.tables.internal.table.Column;
import org.lapwing.tables.internal.table.ParsedTable;
import org.lapwing.tables.internal.table.Schema;
import org.lapwing.tables.internal.table.Table;
import org.lapwing.tables.internal.table.TableException;
import org.lapwing.tables.internal.table.TableRow;

/** Reads the failure loads of coupons that differ only in their overlap, a specimen a row. */
public final class LapTests {
  /**
   * One specimen.
   *
   * @param name which may be empty
   * @param overlap in mm
   * @param load in N
   */
  public record Result(String name, double overlap, double load, Breakage breakage) {}

  private static final int MOST = 1000;
  private static final Column NAME = Column.text("specimen", "coupon", "sample");
  private static final Column OVERLAP =
      Column.number("overlap", Dimension.LENGTH, "overlap length", "lap length");
  private static final Column LOAD =
      Column.number(
          "failure load", Dimension.FORCE, "tested load", "load", "max load", "peak load");
  private static final Schema SCHEMA =
      new Schema(
          "table of coupon results",
          List.of(OVERLAP, LOAD, JointColumns.FAILURE_MODE, NAME, Column.text("notes")),
          List.of(OVERLAP, LOAD));

  private LapTests() {}

  /** Reads the columns overlap, failure load, failure mode and specimen. */
  public static ParsedTable<List<Result>> read(Source source) throws TableException {
    return Table.read(source, SCHEMA, table -> table.collect(LapTests::read));
  }

  private static void read(TableRow row, List<Result> results) {
    if (results.size() > MOST || row.skipsAsSummary()) {
      return;
    }
    results.add(
        new Result(
            row.text(NAME),
            needed(row, OVERLAP, Property.OVERLAP),
            needed(row, LOAD, Property.TESTED_LOAD),
            row.choice(JointColumns.FAILURE_MODE, JointColumns.BREAKAGES)
                .orElse(Breakage.NOT_STATED)));
    if (results.size() > MOST) {
      row.error(LOAD, Prose.pastLimit("The table has", MOST, "specimens"));
    }
  }

  private static double needed(TableRow row, Column column, Property property) {
    if (!row.has(column)) {
      row.error(column, "Each specimen needs its overlap and its failure load.");
    }
    return row.valid(column, property).orElse(Double.NaN);
  }
}
