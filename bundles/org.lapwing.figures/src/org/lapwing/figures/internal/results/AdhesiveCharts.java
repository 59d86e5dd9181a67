package org.lapwing.figures.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lapwing.core.criteria.GrowthLaw;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.figures.internal.chart.Axis;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Limit;
import org.lapwing.figures.internal.chart.Style;
import org.lapwing.figures.internal.chart.Trace;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Xy;

/** Charts of an adhesive's own data. */
public final class AdhesiveCharts {
  private static final List<Property> STRENGTHS =
      List.of(
          Property.LAP_SHEAR_STRENGTH,
          Property.SHEAR_STRENGTH,
          Property.TENSILE_STRENGTH,
          Property.COMPRESSIVE_STRENGTH,
          Property.SHEAR_YIELD);

  /** The law is drawn from the no-growth rate up to this many times it. */
  private static final double RATES_SHOWN = 1e4;

  private AdhesiveCharts() {}

  /** The charts that the adhesive has data for. */
  public static List<Chart> of(Adhesive adhesive, UnitSystem units) {
    List<Chart> charts = new ArrayList<>(strengths(adhesive, List.of(), units));
    Joint joint = Joint.of("", JointType.CRACKED_LAP_SHEAR).with(adhesive);
    growth(new Case(joint, LoadCase.named("")), List.of(), units).ifPresent(charts::add);
    return charts;
  }

  /** Strength and peel strength against temperature, with a line at each service temperature. */
  public static List<Chart> strengths(Adhesive adhesive, List<LoadCase> service, UnitSystem units) {
    return Stream.of(
            againstTemperature("Strength", STRENGTHS, adhesive, service, units),
            againstTemperature(
                "Peel strength", List.of(Property.PEEL_STRENGTH), adhesive, service, units))
        .filter(chart -> !chart.traces().isEmpty())
        .toList();
  }

  /** The growth law on log axes, with each method's G on it where the debond grows. */
  public static Optional<Chart> growth(
      Case subject, List<Plotted<Outcome>> outcomes, UnitSystem units) {
    return GrowthLaw.of(subject).map(law -> growth(law, subject, outcomes, units));
  }

  private static Chart growth(
      GrowthLaw law, Case subject, List<Plotted<Outcome>> outcomes, UnitSystem units) {
    Dimension across = Dimension.ENERGY_RELEASE;
    Dimension up = Dimension.GROWTH_RATE;
    OptionalDouble threshold = subject.value(Property.G_THRESHOLD);
    double first =
        threshold.orElse(Math.pow(GrowthLaw.THRESHOLD_RATE / law.rate(1), 1 / law.exponent()));
    double last = first * Math.pow(RATES_SHOWN, 1 / law.exponent());
    List<Trace> traces = new ArrayList<>();
    List<Limit> limits = new ArrayList<>();
    if (threshold.isPresent()) {
      Measure g = across.of(first);
      limits.add(Limit.criticalX("Threshold " + g.format(units), g.in(units)));
    }
    for (Plotted<Outcome> method : outcomes) {
      double g = method.result().value(Quantity.G_TOTAL).orElse(0);
      double rate = method.result().value(Quantity.GROWTH_RATE).orElse(0);
      Style style = method.style();
      if (rate > 0 && subject.load().cyclic()) {
        last = Math.max(last, g);
        List<Xy> point = Xy.list(across.of(g).in(units), up.of(rate).in(units));
        traces.add(new Trace(method.name(), style, Trace.Kind.POINTS, point));
      } else if (g > 0 && subject.load().cyclic()) {
        String label = method.name() + ": no growth at " + across.of(g).format(units);
        limits.add(new Limit(label, across.of(g).in(units), true, style.ink(), style.dash()));
      }
    }
    double ratio = last / first;
    double[] gs =
        IntStream.rangeClosed(0, 40).mapToDouble(i -> first * Math.pow(ratio, i / 40.0)).toArray();
    List<Xy> line = Points.of(gs, across, Arrays.stream(gs).map(law::rate).toArray(), up, units);
    traces.addFirst(new Trace("Growth law", Style.plain(Ink.TEXT), Trace.Kind.LINE, line));
    return new Chart(
        "Growth rate against G",
        Axis.of("G total", across, units).with(Axis.Scale.LOG),
        Axis.of("da/dN", up, units).with(Axis.Scale.LOG),
        traces,
        limits,
        law.describe().text(units) + ".");
  }

  private static Chart againstTemperature(
      String name,
      List<Property> properties,
      Adhesive adhesive,
      List<LoadCase> service,
      UnitSystem units) {
    Dimension across = Dimension.TEMPERATURE;
    Dimension up = properties.getFirst().dimension();
    Map<String, List<Xy>> series = new LinkedHashMap<>();
    for (Property property : properties) {
      List<Measurement> points = adhesive.measurements(property);
      boolean mixed = points.stream().map(AdhesiveCharts::surface).distinct().count() > 1;
      for (Measurement point : points) {
        String conditions = point.moisture().id() + (mixed ? surface(point) : "");
        String label = Prose.capital(property.label()) + ", " + conditions;
        Xy at = new Xy(across.of(point.temperature()).in(units), up.of(point.value()).in(units));
        series.computeIfAbsent(label, key -> new ArrayList<>()).add(at);
      }
    }
    List<Trace> traces = new ArrayList<>();
    series.forEach(
        (label, points) -> {
          points.sort(Comparator.comparingDouble(Xy::x));
          Trace.Kind kind = points.size() == 1 ? Trace.Kind.POINTS : Trace.Kind.JOINED_POINTS;
          traces.add(new Trace(label, Style.number(traces.size()), kind, points));
        });
    List<Limit> limits = new ArrayList<>();
    DoubleStream inService = service.stream().mapToDouble(LoadCase::temperature).distinct();
    inService.forEach(one -> limits.add(Limit.atX("In service", across.of(one).in(units))));
    OptionalDouble glass = adhesive.value(Property.GLASS_TRANSITION);
    glass.ifPresent(
        one -> limits.add(Limit.criticalX("Glass transition", across.of(one).in(units))));
    return new Chart(
        name + " against temperature",
        Axis.of("Temperature", across, units),
        Axis.of(name, up, units).reaching(0.0),
        traces,
        limits,
        "Measured points, with no safety or fatigue factor.");
  }

  private static String surface(Measurement point) {
    return Stream.of(point.substrate(), point.preparation())
        .filter(text -> !text.isEmpty())
        .map(text -> ", " + text)
        .collect(Collectors.joining());
  }
}
