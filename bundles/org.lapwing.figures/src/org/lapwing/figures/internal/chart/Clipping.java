package org.lapwing.figures.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lapwing.figures.internal.drawing.Xy;

/** Cuts lines and rectangles to a window, so that no renderer meets a far or impossible point. */
public final class Clipping {
  private Clipping() {}

  /** The unbroken parts of a line that are in view (Liang and Barsky's parametric clipping). */
  public static List<List<Xy>> pieces(List<Xy> points, Window window) {
    List<List<Xy>> pieces = new ArrayList<>();
    boolean joined = false;
    for (int i = 1; i < points.size(); i++) {
      Xy from = window.share(points.get(i - 1));
      Xy to = window.share(points.get(i));
      double enter = Math.max(0, Math.max(entry(from.x(), to.x()), entry(from.y(), to.y())));
      double leave = 1 - Math.max(0, Math.max(entry(to.x(), from.x()), entry(to.y(), from.y())));
      boolean seen = enter < leave && Double.isFinite(from.distance(to));
      if (seen) {
        if (!joined) {
          Xy start = enter == 0 ? points.get(i - 1) : window.at(from.towards(to, enter));
          pieces.add(new ArrayList<>(List.of(start)));
        }
        pieces.getLast().add(leave == 1 ? points.get(i) : window.at(from.towards(to, leave)));
      }
      joined = seen && leave == 1;
    }
    return pieces;
  }

  static Optional<Patch> cut(Patch patch, Window window) {
    Span x = window.x();
    Span y = window.y();
    Xy low = new Xy(Math.max(patch.low().x(), x.low()), Math.max(patch.low().y(), y.low()));
    Xy high = new Xy(Math.min(patch.high().x(), x.high()), Math.min(patch.high().y(), y.high()));
    Patch kept = new Patch(patch.label(), low, high, patch.ink(), patch.value(), patch.reading());
    return low.x() < high.x() && low.y() < high.y() ? Optional.of(kept) : Optional.empty();
  }

  /** The share of the way at which a coordinate comes into 0 to 1; above 1 if it never does. */
  private static double entry(double from, double to) {
    double edge = Math.clamp(from, 0, 1);
    if (Math.abs(edge - from) < 1e-9) {
      return 0;
    }
    double share = (edge - from) / (to - from);
    return share > 0 ? share : Double.POSITIVE_INFINITY;
  }
}
