package org.lapwing.figures.internal.chart;

import java.util.List;
import org.lapwing.figures.internal.drawing.Xy;

/**
 * Points that belong together.
 *
 * @param label its name in the legend; traces of one name share an entry, and an empty name has
 *     none
 * @param points a point with no place on the axes, such as NaN, leaves a gap in the line
 */
public record Trace(String label, Style style, Kind kind, List<Xy> points) {
  /** Marks the name of a trace that is from before an edit. */
  public static final String STALE = " (stale)";

  /** How the points are shown. */
  public enum Kind {
    /** A bare line. */
    LINE,
    /** A line with a few markers that tell it from its neighbours. */
    CURVE,
    /** A line with a marker at each point. */
    JOINED_POINTS,
    /** Markers alone. */
    POINTS
  }

  /** Keeps a copy of the points. */
  public Trace {
    points = List.copyOf(points);
  }

  /** A name without the marks that come and go with edits: stale, and outside its validity. */
  public static String unmarked(String label) {
    return label.replace(STALE, "").replace("*", "");
  }
}
