package org.lapwing.figures.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.figures.internal.chart.Axis;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Limit;
import org.lapwing.figures.internal.chart.Trace;
import org.lapwing.figures.internal.drawing.Dash;

/** Charts in which each of several joints has a curve, all by the same method. */
public final class ComparisonCharts {
  private record Kind(String title, String method, Axis x, Axis y) {}

  private ComparisonCharts() {}

  /**
   * A chart for each kind of curve and each method. Those that most joints have a curve in come
   * first, and else they follow the order of the first joint's results.
   */
  public static List<Chart> of(List<Plotted<List<MethodResult>>> joints, UnitSystem units) {
    Map<Kind, List<Plotted<Chart>>> kinds = new LinkedHashMap<>();
    for (Plotted<List<MethodResult>> joint : joints) {
      for (MethodResult result : joint.result()) {
        Plotted<Outcome> curves = new Plotted<>(joint.name(), joint.style(), result.outcome());
        for (Chart chart : CurveCharts.of(result.subject(), List.of(curves), units)) {

          Kind kind = new Kind(chart.title(), result.method().name(), chart.x(), chart.y());
          Plotted<Chart> part = new Plotted<>(joint.name(), joint.style(), chart);
          kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(part);
        }
      }
    }
    return kinds.entrySet().stream()
        .sorted(Comparator.comparing(kind -> -kind.getValue().size()))
        .map(kind -> merged(kind.getKey(), kind.getValue()))
        .toList();
  }

  private static Chart merged(Kind kind, List<Plotted<Chart>> parts) {
    List<Trace> traces = parts.stream().flatMap(part -> part.result().traces().stream()).toList();
    Set<Limit> limits = new LinkedHashSet<>();
    for (Plotted<Chart> part : parts) {
      for (Limit limit : part.result().limits()) {
        boolean shared = parts.stream().allMatch(other -> other.result().limits().contains(limit));
        String label = limit.label() + " for " + part.name();
        Limit own = new Limit(label, limit.value(), limit.vertical(), part.style().ink(), Dash.DOT);
        limits.add(shared ? limit : own);
      }
    }
    String note =
        parts.stream()
            .flatMap(part -> Arrays.stream(part.result().note().split("(?<=\\.) ")))
            .distinct()
            .collect(Collectors.joining(" ", "By " + kind.method + ". ", ""));
    return new Chart(
        kind.title + " (" + kind.method + ")", kind.x, kind.y, traces, List.copyOf(limits), note);
  }
}
