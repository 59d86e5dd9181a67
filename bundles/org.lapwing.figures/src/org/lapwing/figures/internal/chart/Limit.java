package org.lapwing.figures.internal.chart;

import org.lapwing.figures.internal.drawing.Dash;
import org.lapwing.figures.internal.drawing.Ink;

/**
 * A thin line across the whole plot at one value.
 *
 * @param label its name in the legend; limits of one name share an entry
 * @param vertical if so the value is on the x axis, otherwise on the y axis
 */
public record Limit(String label, double value, boolean vertical, Ink ink, Dash dash) {
  /** A value of y at which a criterion is met. */
  public static Limit atY(String label, double value) {
    return new Limit(label, value, false, Ink.ALERT, Dash.SOLID);
  }

  /** A value of x at which a criterion is met. */
  public static Limit criticalX(String label, double value) {
    return new Limit(label, value, true, Ink.ALERT, Dash.SOLID);
  }

  /** A value of x that is of note, such as the joint's own. */
  public static Limit atX(String label, double value) {
    return new Limit(label, value, true, Ink.MUTED, Dash.DASH);
  }
}
