package org.lapwing.ui.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.ui.internal.look.Palette;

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
    List<Rows.Row> rows = new ArrayList<>();
    rows.add(Rows.Row.head(List.of("Quantity", "Method", "Value", "Spread", "Validity")));
    givers(List.of(shown))
        .forEach(
            (quantity, methods) -> {
              DoubleSummaryStatistics all = shown.values(quantity);
              String spread =
                  all.getCount() > 1 && all.getMin() > 0
                      ? "×" + Verdict.format(all.getMax() / all.getMin())
                      : "";
              for (MethodResult one : methods) {
                boolean repeated = one != methods.getFirst();
                rows.add(
                    new Rows.Row(
                        Rows.Kind.PLAIN,
                        Cell.of(label(quantity.label(), quantity.dimension(), units))
                            .repeatedIf(repeated),
                        Cell.muted(one.method().name()),
                        Cell.of(shown.number(one.method(), quantity, units)),
                        Cell.muted(spread).repeatedIf(repeated),
                        one.status() == Status.OUTSIDE_VALIDITY
                            ? Cell.of("outside", Palette.caution())
                            : Cell.of("")));
              }
            });
    return new Rows(
        List.of(
            Rows.Column.TEXT,
            Rows.Column.TEXT,
            Rows.Column.NUMBER,
            Rows.Column.SPARE_NUMBER,
            Rows.Column.SPARE_TEXT),
        rows);
  }

  /** Of several joints, with a column for each. */
  static Rows sideBySide(List<ShownCase> all, UnitSystem units) {
    List<Rows.Row> rows = new ArrayList<>(List.of(head("Quantity", all)));
    givers(all)
        .forEach(
            (quantity, methods) -> {
              rows.add(Rows.Row.group(label(quantity.label(), quantity.dimension(), units)));
              for (MethodResult one : methods) {
                List<Cell> cells = new ArrayList<>(List.of(Cell.muted(one.method().name())));
                all.forEach(
                    shown -> cells.add(Cell.of(shown.number(one.method(), quantity, units))));
                rows.add(new Rows.Row(Rows.Kind.PLAIN, cells));
              }
            });
    return new Rows(Rows.forJoints(all.size()), rows);
  }

  static Rows.Row head(String first, List<ShownCase> all) {
    return Rows.Row.head(
        Stream.concat(Stream.of(first), all.stream().map(ShownCase::name)).toList());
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
