package org.lapwing.ui.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.results.Rows.Column;
import org.lapwing.ui.internal.results.Rows.Row;

/** Every quantity that the methods give, with a row for each method that gives it. */
final class ValueRows {
  private static final List<Quantity> LEADING =
      List.of(
          Quantity.RESERVE_FACTOR,
          Quantity.FAILURE_LOAD,
          Quantity.MEAN_SHEAR,
          Quantity.PEAK_SHEAR,
          Quantity.PEAK_PEEL,
          Quantity.G_TOTAL,
          Quantity.THRESHOLD_LOAD,
          Quantity.SAFETY_FACTOR);

  private ValueRows() {}

  /** Of one joint. The spread is the largest value over the smallest. */
  static Rows of(ShownCase shown, UnitSystem units) {
    List<Row> rows = new ArrayList<>();
    rows.add(Row.head(List.of("Quantity", "Method", "Value", "Spread", "Validity")));
    for (var given : givers(List.of(shown)).entrySet()) {
      Quantity quantity = given.getKey();
      DoubleSummaryStatistics all = shown.values(quantity);
      boolean differ = all.getCount() > 1 && all.getMin() > 0;
      String spread = differ ? "×" + Verdict.format(all.getMax() / all.getMin()) : "";
      for (MethodResult one : given.getValue()) {
        boolean repeated = one != given.getValue().getFirst();
        boolean outside = one.status() == Status.OUTSIDE_VALIDITY;
        rows.add(
            Row.of(
                Cell.of(label(quantity.label(), quantity.dimension(), units)).repeatedIf(repeated),
                Cell.muted(one.method().name()),
                Cell.of(shown.number(one.method(), quantity, units)),
                Cell.muted(spread).repeatedIf(repeated),
                Cell.of(outside ? "outside" : "", Palette.caution())));
      }
    }
    return new Rows(
        List.of(Column.TEXT, Column.TEXT, Column.NUMBER, Column.SPARE_NUMBER, Column.SPARE_TEXT),
        rows);
  }

  /** Of several joints, with a column for each. */
  static Rows sideBySide(List<ShownCase> all, UnitSystem units) {
    List<Row> rows = new ArrayList<>(List.of(head("Quantity", all)));
    for (var given : givers(all).entrySet()) {
      Quantity quantity = given.getKey();
      rows.add(Row.group(label(quantity.label(), quantity.dimension(), units)));
      for (MethodResult one : given.getValue()) {
        Function<ShownCase, Cell> value = in -> Cell.of(in.number(one.method(), quantity, units));
        rows.add(Row.across(Cell.muted(one.method().name()), all, value));
      }
    }
    return new Rows(Rows.forJoints(all.size()), rows);
  }

  static Row head(String first, List<ShownCase> all) {
    return Row.head(Stream.concat(Stream.of(first), all.stream().map(ShownCase::name)).toList());
  }

  static String label(String name, Dimension dimension, UnitSystem units) {
    String unit = dimension.unit(units).label();
    return name + (unit.isEmpty() ? "" : ", " + unit);
  }

  /** After the leading ones come those that several methods give, where they can disagree. */
  private static Map<Quantity, List<MethodResult>> givers(List<ShownCase> all) {
    Map<Quantity, Map<InstalledMethod, MethodResult>> found = new LinkedHashMap<>();
    for (MethodResult one : all.stream().flatMap(shown -> shown.computed().stream()).toList()) {
      for (Quantity quantity : one.outcome().values().keySet()) {
        found.computeIfAbsent(quantity, key -> new LinkedHashMap<>()).put(one.method(), one);
      }
    }
    Map<Quantity, List<MethodResult>> sorted = new LinkedHashMap<>();
    found.entrySet().stream()
        .sorted(
            Comparator.comparing(
                entry ->
                    LEADING.contains(entry.getKey())
                        ? LEADING.indexOf(entry.getKey())
                        : LEADING.size() + (entry.getValue().size() > 1 ? 0 : 1)))
        .forEach(entry -> sorted.put(entry.getKey(), List.copyOf(entry.getValue().values())));
    return sorted;
  }
}
