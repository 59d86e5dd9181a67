package org.lapwing.tables.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.material.Moisture;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.columns.Field;
import org.lapwing.tables.internal.columns.JointColumns;
import org.lapwing.tables.internal.table.Column;
import org.lapwing.tables.internal.table.Faults;
import org.lapwing.tables.internal.table.ParsedTable;
import org.lapwing.tables.internal.table.Schema;
import org.lapwing.tables.internal.table.Table;
import org.lapwing.tables.internal.table.TableException;
import org.lapwing.tables.internal.table.TableRow;

/**
 * One property's results from coupons that were tested in the same conditions.
 *
 * @param temperature in °C, if the table states it
 * @param batches the results in internal units, batch by batch
 */
public record CouponResults(
    Property property,
    OptionalDouble temperature,
    Optional<Moisture> moisture,
    List<double[]> batches) {
  private static final Column BATCH = Column.text("batch", "lot");
  private static final Column TEMPERATURE = JointColumns.of(Field.Scope.LOAD, Property.TEMPERATURE);

  private record Series(
      Property property, OptionalDouble temperature, Optional<Moisture> moisture) {}

  /** The results of all batches. */
  public double[] values() {
    return batches.stream().flatMapToDouble(Arrays::stream).toArray();
  }

  /**
   * Reads a coupon a row, with a column for each measured property. A column "strength" is the lap
   * shear strength. Coupons of different conditions are never pooled.
   */
  public static ParsedTable<List<CouponResults>> read(Source source) throws TableException {
    Map<Column, Property> measured = new LinkedHashMap<>();
    for (Field field : JointColumns.fields(Field.Scope.MEASURED)) {
      Property property = (Property) field.property();
      List<String> aliases =
          property == Property.LAP_SHEAR_STRENGTH ? List.of("strength", "lap shear") : List.of();
      measured.put(new Column(property.label(), property.dimension(), aliases), property);
    }
    List<Column> columns = new ArrayList<>(measured.keySet());
    columns.addAll(
        List.of(
            BATCH,
            TEMPERATURE,
            JointColumns.MOISTURE,
            Column.text("specimen", "coupon"),
            JointColumns.NOTES));
    return Table.read(
        source,
        new Schema("table of coupon results", columns, List.of()),
        table -> read(table, measured));
  }

  private static List<CouponResults> read(Table table, Map<Column, Property> measured) {
    measured.keySet().retainAll(table.columns());
    if (measured.isEmpty()) {
      table
          .faults()
          .error(
              table.headerRow(),
              "",
              "No column is a measured property, such as \"lap shear strength [MPa]\".");
      return List.of();
    }
    Map<Series, Map<String, DoubleStream.Builder>> results = new LinkedHashMap<>();
    table.forEach(line -> read(line, measured, results));
    Faults faults = table.faults();
    if (results.values().stream().anyMatch(found -> found.size() > 1 && found.containsKey(""))) {
      faults.error(
          table.headerRow(),
          BATCH.name(),
          "Some results have a batch, and some have none. Give each row its batch.");
    }
    if (results.isEmpty() && faults.errors() == 0) {
      faults.error(table.headerRow(), "", "No row has a result.");
    }
    List<CouponResults> all = new ArrayList<>();
    results.forEach(
        (series, found) ->
            all.add(
                new CouponResults(
                    series.property,
                    series.temperature,
                    series.moisture,
                    found.values().stream().map(batch -> batch.build().toArray()).toList())));
    return all;
  }

  private static void read(
      TableRow line,
      Map<Column, Property> measured,
      Map<Series, Map<String, DoubleStream.Builder>> results) {
    if (line.skipsAsSummary()) {
      return;
    }
    OptionalDouble temperature = line.valid(TEMPERATURE, Property.TEMPERATURE);
    Optional<Moisture> moisture = line.choice(JointColumns.MOISTURE, JointColumns.MOISTURES);
    String batch = Names.key(line.text(BATCH));
    measured.forEach(
        (column, property) -> {
          for (double value : line.valid(column, property).stream().toArray()) {
            if (!property.plausible().contains(value)) {
              String shown = property.dimension().of(value).format(UnitSystem.SI);
              line.warning(column, shown + " is unusual. Check the number and its unit.");
            }
            results
                .computeIfAbsent(
                    new Series(property, temperature, moisture), key -> new LinkedHashMap<>())
                .computeIfAbsent(batch, key -> DoubleStream.builder())
                .add(value);
          }
        });
  }
}
