package org.lapwing.figures.internal.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Pen;
import org.lapwing.figures.internal.drawing.Shape;
import org.lapwing.figures.internal.drawing.Xy;

/**
 * One name in a legend.
 *
 * @param far whether it stands for limits that the first view leaves out
 * @param sample draws its line, marker or colour, given the left end and the length
 */
record LegendEntry(String label, boolean far, BiFunction<Xy, Double, List<Shape>> sample) {
  /** Each name once: traces, then limits, then patches. */
  static List<LegendEntry> of(Chart chart, List<Limit> farLimits) {
    List<LegendEntry> entries = new ArrayList<>();
    chart.traces().forEach(trace -> entries.add(of(trace)));
    chart.limits().stream()
        .collect(Collectors.groupingBy(Limit::label, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(limits -> entries.add(of(limits, farLimits.containsAll(limits))));
    chart.patches().forEach(patch -> entries.add(of(patch)));
    Map<String, LegendEntry> named = new LinkedHashMap<>();
    entries.forEach(entry -> named.putIfAbsent(entry.label, entry));
    named.remove("");
    return List.copyOf(named.values());
  }

  private static LegendEntry of(Trace trace) {
    Style style = trace.style();
    return new LegendEntry(
        trace.label(),
        false,
        (at, length) -> {
          List<Shape> shapes = new ArrayList<>();
          if (trace.kind() != Trace.Kind.POINTS) {
            shapes.add(line(at, length, new Pen(style.ink(), Scene.TRACE_WIDTH, style.dash())));
          }
          if (trace.kind() != Trace.Kind.LINE) {
            shapes.addAll(style.marker().at(at.plus(length - 4, 0), style.ink()));
          }
          return shapes;
        });
  }

  private static LegendEntry of(List<Limit> limits, boolean far) {
    Limit first = limits.getFirst();
    boolean oneInk = limits.stream().allMatch(limit -> limit.ink().equals(first.ink()));
    Pen pen = new Pen(oneInk ? first.ink() : Ink.TEXT, Scene.LIMIT_WIDTH, first.dash());
    return new LegendEntry(
        first.label() + (far ? ", far above" : ""),
        far,
        (at, length) -> List.of(line(at, length, pen)));
  }

  private static LegendEntry of(Patch patch) {
    return new LegendEntry(
        patch.label(),
        false,
        (at, length) ->
            List.of(
                new Shape.Area(
                    Xy.box(at.x() + 8, at.y() - 5, at.x() + length, at.y() + 5), patch.ink())));
  }

  private static Shape line(Xy at, double length, Pen pen) {
    return new Shape.Line(List.of(at, at.plus(length, 0)), false, pen);
  }
}
