package org.lapwing.figures.internal.sketch;

import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Joint;
import org.lapwing.figures.internal.drawing.Xy;

/** The cross-section of a built-up beam, with its shear force beside it. */
final class Beam {
  private static final double AXIS = 226;
  private static final double TOP = 34;
  private static final double DEPTH = 130;
  private static final double WIDEST = 150;

  private Beam() {}

  static void draw(Sheet sheet) {
    Joint joint = sheet.joint();
    double first = joint.adherend1().thickness().orElse(30);
    double second = joint.adherend2().thickness().orElse(100);
    boolean twoFlanges = joint.value(Property.FLANGES).orElseThrow() > 1;
    double glue =
        TOP + DEPTH * Math.clamp(first / (first + second), 0.24, twoFlanges ? 0.26 : 0.76);
    double under = glue + sheet.bondline();

    double bottom = TOP + DEPTH;
    double foot = twoFlanges ? bottom - (under - TOP) : bottom;
    double upperWidth = joint.adherend1().value(Property.PART_WIDTH).orElse(100);
    double lowerWidth = joint.adherend2().value(Property.PART_WIDTH).orElse(35);
    double scale = WIDEST / 2 / Math.max(upperWidth, lowerWidth);
    double upper = Math.max(14, scale * upperWidth);
    double lower = Math.max(14, scale * lowerWidth);
    double shared = Math.min(upper, lower);
    double bond = Math.clamp(scale * joint.value(Property.WIDTH).orElse(1e9), 10, shared);
    sheet.parts().adherend(1, Xy.box(AXIS - upper, TOP, AXIS + upper, glue), glue - TOP);
    sheet.parts().adherend(2, Xy.box(AXIS - lower, under, AXIS + lower, foot), foot - under);
    if (twoFlanges) {
      double face = foot + sheet.bondline();
      sheet.parts().adherend(1, Xy.box(AXIS - upper, face, AXIS + upper, bottom), bottom - face);
      sheet.parts().adhesive(Xy.box(AXIS - bond, foot, AXIS + bond, face));
    }
    sheet.parts().adhesive(Xy.box(AXIS - bond, glue, AXIS + bond, under));
    sheet.balloon(1, AXIS, (TOP + glue) / 2);
    sheet.balloon(2, AXIS, (under + foot) / 2);
    Dimensions dimensions = sheet.dimensions();
    double left = AXIS - WIDEST / 2 - 16;
    dimensions.upright(new Input(Property.THICKNESS, 1), "t1", TOP, glue, AXIS - upper, left);
    dimensions.upright(new Input(Property.THICKNESS, 2), "t2", under, foot, AXIS - lower, left);
    dimensions.level(
        new Input(Property.PART_WIDTH, 1), "b1 =", AXIS - upper, AXIS + upper, TOP, TOP - 12);
    dimensions.level(
        new Input(Property.PART_WIDTH, 2), "b2 =", AXIS - lower, AXIS + lower, foot, bottom + 12);
    dimensions.level(Property.WIDTH, "glue", AXIS - bond, AXIS + bond, bottom + 30, bottom + 44);
    dimensions.upright(Property.BONDLINE, "bondline", glue, under, AXIS + bond, 2 * AXIS - left);
    if (dimensions.isWanted(Property.FLANGES)) {
      dimensions.callout(Property.FLANGES, "flanges", new Xy(AXIS + upper - 4, TOP + 4));
    }
    dimensions.load(Property.SHEAR_LOAD, new Xy(AXIS + 176, 80), 0, 60);
    dimensions.loadValue(Property.SHEAR_LOAD, new Xy(AXIS + 176, 152), 0.5);
  }
}
