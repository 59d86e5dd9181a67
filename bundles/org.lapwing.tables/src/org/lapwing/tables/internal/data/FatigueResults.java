package org.lapwing.tables.internal.data;

import java.util.List;
import org.lapwing.core.units.Dimension;
import org.lapwing.engine.internal.fatigue.SnFit;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.columns.JointColumns;
import org.lapwing.tables.internal.table.Column;
import org.lapwing.tables.internal.table.ParsedTable;
import org.lapwing.tables.internal.table.Schema;
import org.lapwing.tables.internal.table.Table;
import org.lapwing.tables.internal.table.TableException;
import org.lapwing.tables.internal.table.TableRow;

/** Reads fatigue tests, a coupon a row. */
public final class FatigueResults {
  private static final int MOST = 1000;
  private static final Column STRESS =
      Column.number("stress", Dimension.STRESS, "max stress", "maximum stress", "peak stress");
  private static final Column CYCLES =
      Column.number("cycles", Dimension.RATIO, "life", "cycles to failure");
  private static final Column RUN_OUT = Column.text("run-out", "runout");
  private static final Schema SCHEMA =
      new Schema(
          "table of fatigue tests",
          List.of(STRESS, CYCLES, RUN_OUT, Column.text("specimen"), Column.text("notes")),
          List.of(STRESS, CYCLES));

  private FatigueResults() {}

  /** Reads the columns stress, cycles and run-out. A blank run-out is a failure. */
  public static ParsedTable<List<SnFit.Coupon>> read(Source source) throws TableException {
    return Table.read(source, SCHEMA, table -> table.collect(FatigueResults::read));
  }

  private static void read(TableRow row, List<SnFit.Coupon> coupons) {
    if (coupons.size() > MOST || row.skipsAsSummary()) {
      return;
    }
    double stress = positive(row, STRESS);
    double cycles = positive(row, CYCLES);
    coupons.add(
        new SnFit.Coupon(stress, cycles, row.choice(RUN_OUT, JointColumns.YES_NO).orElse(false)));
    if (coupons.size() > MOST) {
      row.error(STRESS, "The table has more than the limit of 1,000 coupons.");
    }
  }

  private static double positive(TableRow row, Column column) {
    double value = row.number(column).orElse(Double.NaN);
    if (!row.has(column) || value <= 0) {
      row.error(column, "Each coupon needs a stress and its cycles, both above 0.");
    }
    return value;
  }
}
