package org.lapwing.figures.internal.sketch;

import static org.lapwing.figures.internal.sketch.Sheet.LEFT;
import static org.lapwing.figures.internal.sketch.Sheet.RIGHT;

import org.lapwing.core.input.Property;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.JointType.Layout;
import org.lapwing.figures.internal.drawing.Dash;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Pen;
import org.lapwing.figures.internal.drawing.Xy;

/** What the sketches of flat joints share: the plan below the section, the grips and the loads. */
final class Flat {
  private static final double TOP = 166;
  private static final double BOTTOM = 200;
  private static final double CHAIN = 212;

  private Flat() {}

  /**
   * The view from above, with the bonded areas tinted and the lengths and the width dimensioned.
   *
   * @param bonds where each bonded area begins and ends
   */
  static void plan(Sheet sheet, double... bonds) {
    double start = bonds[0];
    double end = bonds[bonds.length - 1];
    boolean strap = bonds.length > 2 || sheet.joint().type() == JointType.DOUBLER;
    int base = sheet.joint().type().layout() == Layout.PEEL ? 2 : 1;
    sheet.face(Xy.box(LEFT, TOP, RIGHT, BOTTOM), Parts.fill(base));
    sheet.face(Xy.box(start, TOP, strap ? end : RIGHT, BOTTOM), Parts.fill(3 - base));
    for (int i = 0; i < bonds.length; i += 2) {
      sheet.tint(Xy.box(bonds[i], TOP + 0.7, bonds[i + 1], BOTTOM - 0.7));
    }
    for (double edge : bonds) {
      boolean seen = edge == start || edge == RIGHT || (strap && edge == end);
      sheet.line(
          seen ? Parts.OUTLINE : new Pen(Ink.TEXT, 0.8, Dash.DASH),
          Xy.list(edge, TOP, edge, BOTTOM));
    }
    double level = (TOP + BOTTOM) / 2;
    sheet.balloon(base, (LEFT + start) / 2, level);
    sheet.balloon(
        3 - base, strap || end == RIGHT ? (start + bonds[1]) / 2 : (end + RIGHT) / 2, level);
    Dimensions dimensions = sheet.dimensions();
    if (sheet.joint().type().geometry().contains(Property.FREE_LENGTH)) {
      dimensions.level(Property.FREE_LENGTH, "free length", LEFT, start, BOTTOM, CHAIN);
    }
    dimensions.level(Property.OVERLAP, "overlap", start, bonds[1], BOTTOM, CHAIN);
    dimensions.upright(Property.WIDTH, "width", TOP, BOTTOM, RIGHT, RIGHT + 10);
  }

  /** A grip at the left (side −1) or right (side 1) end, and the load along the joint. */
  static void pull(Sheet sheet, int side, double top, double bottom) {
    double x = side < 0 ? LEFT : RIGHT;
    double y = (top + bottom) / 2;
    sheet.grip(x, side, top, bottom);
    sheet.dimensions().load(Property.SHEAR_LOAD, new Xy(x + 11 * side, y), 41 * side, 0);
    if (side < 0) {
      sheet.dimensions().loadValue(Property.SHEAR_LOAD, new Xy(x - 2, top - 15), 1);
    }
  }

  /** The loads across the bond, below the section: tension at the middle, peel at an end. */
  static void across(Sheet sheet, double start, double end, double bottom) {
    double middle = start + 0.3 * (end - start);
    Dimensions dimensions = sheet.dimensions();
    dimensions.load(Property.TENSILE_LOAD, new Xy(middle, bottom + 2), 0, 22);
    dimensions.loadValue(Property.TENSILE_LOAD, new Xy(middle, bottom + 36), 0.85);
    dimensions.load(Property.PEEL_LOAD, new Xy(end - 4, bottom + 2), 0, 22);
    dimensions.loadValue(Property.PEEL_LOAD, new Xy(end - 16, bottom + 36), 0.1);
  }
}
