package org.lapwing.figures.internal.sketch;

import static org.lapwing.figures.internal.sketch.Sheet.LEFT;
import static org.lapwing.figures.internal.sketch.Sheet.MIDDLE;
import static org.lapwing.figures.internal.sketch.Sheet.RIGHT;

import java.util.List;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Joint;
import org.lapwing.figures.internal.drawing.Xy;

/** A tube or a rod in a tube, cut along its axis. */
final class Tube {
  private static final double AXIS = 118;
  private static final double RADIUS = 42;

  private Tube() {}

  static void draw(Sheet sheet) {
    Joint joint = sheet.joint();
    double share =
        2 * joint.adherend1().thickness().orElse(1) / joint.value(Property.DIAMETER).orElse(20);
    boolean rod = share > 0.999 && joint.value(Property.DIAMETER).isPresent();
    double inner =
        rod ? RADIUS : Math.clamp(share * RADIUS, 0.55 * sheet.thickness(1), 0.8 * RADIUS);
    double outer = 0.55 * sheet.thickness(2) + (rod ? 6 : 0);
    double bore = RADIUS + sheet.bondline();
    double left = LEFT + 26;
    double length = sheet.overlap(90, 170);
    double start = MIDDLE + 22 - length / 2;
    double end = start + length;
    for (int side = -1; side <= 1; side += 2) {
      if (!rod) {
        sheet.parts().adherend(1, band(left, end, side, RADIUS - inner, RADIUS), inner);
      }
      sheet.parts().adherend(2, band(start, RIGHT, side, bore, bore + outer), outer);
      sheet.parts().adhesive(band(start, end, side, RADIUS, bore));
    }
    if (rod) {
      sheet.parts().adherend(1, band(left, end, 1, -RADIUS, RADIUS), 2 * RADIUS);
    }
    sheet.parts().beyond(band(left, end, 1, -RADIUS, RADIUS));
    sheet.parts().beyond(band(start, RIGHT, 1, -bore, bore));
    sheet.bondAlong(Xy.list(start, AXIS - (RADIUS + bore) / 2, end, AXIS - (RADIUS + bore) / 2));
    sheet.centreLine(left - 6, AXIS, RIGHT + 6, AXIS);
    sheet.balloon(1, left + 20, AXIS - RADIUS + inner / 2);
    sheet.balloon(2, RIGHT - 20, AXIS - bore - outer / 2);
    Dimensions dimensions = sheet.dimensions();
    double floor = AXIS + bore + outer;
    dimensions.callout(
        Property.BONDLINE, "bondline", new Xy(start + length / 2, AXIS - (RADIUS + bore) / 2));
    dimensions.level(Property.OVERLAP, "overlap", start, end, floor, floor + 18);
    dimensions.level(Property.FREE_LENGTH, "free length", left, start, floor, floor + 42);
    dimensions.upright(
        Property.DIAMETER, "diameter", AXIS - RADIUS, AXIS + RADIUS, left, left - 22);
    dimensions.thickness(1, left + 48, AXIS + RADIUS - inner, AXIS + RADIUS, AXIS + RADIUS + 21);
    dimensions.thickness(2, RIGHT - 24, floor - outer, floor, floor + 21);
    dimensions.load(Property.SHEAR_LOAD, new Xy(RIGHT + 8, AXIS), 52, 0);
    dimensions.loadValue(Property.SHEAR_LOAD, new Xy(RIGHT + 34, AXIS - 76), 0.5);
    dimensions.torque(new Xy(RIGHT + 26, AXIS), 11, 34, new Xy(RIGHT + 34, AXIS + 48), 0.5);
  }

  private static List<Xy> band(double left, double right, int side, double from, double to) {
    return Xy.box(left, AXIS + side * from, right, AXIS + side * to);
  }
}
