package org.lapwing.figures.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.figures.internal.chart.Axis;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Style;
import org.lapwing.figures.internal.chart.Trace;
import org.lapwing.figures.internal.drawing.Xy;

/** The ellipse of allowed mean shear and mean tension, with the load cases on it. */
public final class InteractionChart {
  /** The title, by which a view offers the chart before it is made. */
  public static final String TITLE = "Interaction of shear and tension";

  /** A load case, and an outcome for it that {@link #suits} the chart. */
  public record Loaded(Case subject, Outcome outcome) {}

  /** In MPa: strength in service × fatigue factor ÷ safety factor. NaN where it is not known. */
  private record Allowed(double shear, double tension, double compression) {}

  private InteractionChart() {}

  /** Whether an outcome judges the bond by its mean stresses. */
  public static boolean suits(Outcome outcome) {
    return outcome.values().keySet().stream()
        .anyMatch(quantity -> quantity.id().equals("interaction"));
  }

  /** The chart, if any case has a known envelope. Cases in the same conditions share an ellipse. */
  public static Optional<Chart> of(List<Loaded> cases, UnitSystem units) {
    Map<Allowed, List<Loaded>> groups = new LinkedHashMap<>();
    for (Loaded loaded : cases) {
      Case subject = loaded.subject();
      Allowed allowed =
          new Allowed(
              allowed(subject, Property.LAP_SHEAR_STRENGTH),
              allowed(subject, Property.TENSILE_STRENGTH),
              allowed(subject, Property.COMPRESSIVE_STRENGTH));
      groups.computeIfAbsent(allowed, key -> new ArrayList<>()).add(loaded);
    }
    boolean pressed = cases.stream().anyMatch(loaded -> point(loaded, units).y() < 0);
    List<Trace> traces = new ArrayList<>();
    List<Trace> points = new ArrayList<>();
    int index = 0;
    for (Map.Entry<Allowed, List<Loaded>> group : groups.entrySet()) {
      Style style = Style.number(index++);
      List<Xy> envelope = envelope(group.getKey(), pressed, units);
      List<Loaded> members = group.getValue();
      if (envelope.stream().anyMatch(at -> Double.isFinite(at.x() + at.y()))) {
        String label =
            groups.size() == 1
                ? "Allowed"
                : "Allowed for "
                    + name(members.getFirst())
                    + (members.size() > 1 ? " and " + (members.size() - 1) + " more" : "");
        traces.add(new Trace(label, style, Trace.Kind.LINE, envelope));
      }
      for (Loaded loaded : members) {
        Style dot = new Style(style.ink(), style.dash(), Style.number(points.size()).marker());
        points.add(new Trace(name(loaded), dot, Trace.Kind.POINTS, List.of(point(loaded, units))));
      }
    }
    if (traces.isEmpty()) {
      return Optional.empty();
    }
    traces.addAll(points);
    return Optional.of(
        new Chart(
            TITLE,
            Axis.of("Mean shear", Dimension.STRESS, units),
            Axis.of("Mean tension", Dimension.STRESS, units),
            traces,
            List.of(),
            cases.stream().allMatch(loaded -> showsAllLoads(loaded.subject()))
                ? "A case holds inside its ellipse: strength in service ÷ safety factor. Peel is checked apart."
                : "Only mean stresses are drawn. With a moment or a torque, a case may fail inside its ellipse."));
  }

  /** Whether a case's mean stresses are all that its loads give, but for peel. */
  public static boolean showsAllLoads(Case subject) {
    return List.of(Property.SHEAR_LOAD, Property.TENSILE_LOAD, Property.PEEL_LOAD)
        .containsAll(subject.load().loads());
  }

  private static String name(Loaded loaded) {
    String name = loaded.subject().load().name();
    return name.isEmpty() ? "the load case" : name;
  }

  private static Xy point(Loaded loaded, UnitSystem units) {
    double shear = Math.abs(loaded.outcome().value(Quantity.MEAN_SHEAR).orElse(0));
    return point(shear, loaded.outcome().value(Quantity.MEAN_TENSION).orElse(0), units);
  }

  private static Xy point(double shear, double tension, UnitSystem units) {
    return new Xy(Dimension.STRESS.of(shear).in(units), Dimension.STRESS.of(tension).in(units));
  }

  private static double allowed(Case subject, Property strength) {
    double inService = subject.value(strength).orElse(Double.NaN) * subject.strengthShare();
    return inService / subject.load().safetyFactor();
  }

  private static List<Xy> envelope(Allowed allowed, boolean pressed, UnitSystem units) {
    List<Xy> points = new ArrayList<>();
    for (int degrees = pressed ? -90 : 0; degrees <= 90; degrees += 2) {
      double angle = Math.toRadians(degrees);
      double normal = degrees < 0 ? allowed.compression : allowed.tension;
      points.add(point(allowed.shear * Math.cos(angle), normal * Math.sin(angle), units));
    }
    return points;
  }
}
