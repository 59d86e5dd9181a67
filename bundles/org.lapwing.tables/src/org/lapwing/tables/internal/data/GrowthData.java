package org.lapwing.tables.internal.data;

import java.util.List;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.Range;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.table.Column;
import org.lapwing.tables.internal.table.ParsedTable;
import org.lapwing.tables.internal.table.Schema;
import org.lapwing.tables.internal.table.Table;
import org.lapwing.tables.internal.table.TableException;
import org.lapwing.tables.internal.table.TableRow;

/**
 * Measured debond growth, point by point.
 *
 * @param release the cycle's greatest energy release rate, in N/mm
 * @param rate in mm/cycle
 */
public record GrowthData(double[] release, double[] rate) {
  private static final Column RELEASE =
      Column.number("G", Dimension.ENERGY_RELEASE, "G max", "G total", "G T");
  private static final Column RATE =
      Column.number("da/dN", Dimension.GROWTH_RATE, "dadN", "growth rate");
  private static final Schema SCHEMA =
      new Schema(
          "table of growth data",
          List.of(RELEASE, RATE, Column.text("specimen"), Column.text("notes")),
          List.of(RELEASE, RATE));

  /** From below any threshold to above any toughness. */
  private static final Range USUAL_RELEASE =
      Range.closed(Property.G_THRESHOLD.plausible().low(), Property.G_IIC.plausible().high());

  /**
   * Reads the columns G and da/dN. A point at which nothing grew has no place on log axes, and is
   * left out with a warning.
   */
  public static ParsedTable<GrowthData> read(Source source) throws TableException {
    return Table.read(
        source,
        SCHEMA,
        table -> {
          List<double[]> points = table.collect(GrowthData::read);
          return new GrowthData(
              points.stream().mapToDouble(point -> point[0]).toArray(),
              points.stream().mapToDouble(point -> point[1]).toArray());
        });
  }

  private static void read(TableRow line, List<double[]> points) {
    if (line.skipsAsSummary()) {
      return;
    }
    if (line.has(RELEASE) != line.has(RATE)) {
      line.error(
          line.has(RATE) ? RELEASE : RATE,
          "The cell is blank, but a point needs both G and da/dN.");
    }
    // A value that is blank or refused is NaN here, which makes each comparison false.
    double release = line.number(RELEASE).orElse(Double.NaN);
    double rate = line.number(RATE).orElse(Double.NaN);
    if (release <= 0) {
      line.error(RELEASE, "G must be above 0.");
    } else if (release > 0 && !USUAL_RELEASE.contains(release)) {
      line.warning(
          RELEASE,
          Dimension.ENERGY_RELEASE.of(release).format(UnitSystem.SI)
              + " is unusual for G. Check the number and its unit.");
    }
    if (rate < 0) {
      line.error(RATE, "da/dN cannot be negative.");
    } else if (rate == 0) {
      line.leftOut(RATE, "The debond did not grow, so the point is left out of the fit.");
    } else if (release > 0 && rate > 0) {
      points.add(new double[] {release, rate});
    }
  }
}
