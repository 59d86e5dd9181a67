package org.lapwing.figures.internal.sketch;

import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Joint;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Xy;

/** Two parts bonded face to face, with the bonded face beside them. */
final class Butt {
  private static final double LEVEL = 122;
  private static final double LEFT = 92;
  private static final double RIGHT = 212;
  private static final double AXIS = (LEFT + RIGHT) / 2;
  private static final double HEIGHT = 44;
  private static final Xy FACE = new Xy(364, LEVEL);

  private Butt() {}

  static void draw(Sheet sheet) {
    double half = sheet.bondline() / 2;
    double top = LEVEL - half - HEIGHT;
    double bottom = LEVEL + half + HEIGHT;
    boolean ring = sheet.joint().value(Property.INNER_DIAMETER).orElse(0) > 0;
    double hole = ring ? hole(sheet.joint(), AXIS - LEFT) : 0;
    double[] cuts =
        ring ? new double[] {LEFT, AXIS - hole, AXIS + hole, RIGHT} : new double[] {LEFT, RIGHT};
    for (int i = 0; i < cuts.length; i += 2) {
      sheet.parts().adherend(2, Xy.box(cuts[i], top, cuts[i + 1], LEVEL - half), HEIGHT);
      sheet.parts().adherend(1, Xy.box(cuts[i], LEVEL + half, cuts[i + 1], bottom), HEIGHT);
      sheet.parts().adhesive(Xy.box(cuts[i], LEVEL - half, cuts[i + 1], LEVEL + half));
    }
    if (ring) {
      sheet.parts().beyond(Xy.box(LEFT, top, RIGHT, bottom));
    }
    sheet.balloon(2, LEFT + (ring ? 8 : 22), top + HEIGHT / 2);
    sheet.balloon(1, LEFT + (ring ? 8 : 22), bottom - HEIGHT / 2);
    Dimensions dimensions = sheet.dimensions();
    dimensions.callout(Property.BONDLINE, "bondline", new Xy(RIGHT, LEVEL));
    dimensions.load(Property.TENSILE_LOAD, new Xy(AXIS, top - 2), 0, -38);
    dimensions.loadValue(Property.TENSILE_LOAD, new Xy(AXIS - 9, top - 22), 1);
    dimensions.load(Property.TENSILE_LOAD, new Xy(AXIS, bottom + 2), 0, 46);
    dimensions.load(Property.SHEAR_LOAD, new Xy(LEFT - 2, LEVEL + 14), -46, 0);
    dimensions.loadValue(Property.SHEAR_LOAD, new Xy(LEFT - 6, LEVEL - 1), 1);
    dimensions.load(Property.SHEAR_LOAD, new Xy(RIGHT + 2, LEVEL - 14), 46, 0);
    dimensions.load(Property.PEEL_LOAD, new Xy(LEFT + 4, bottom + 2), 0, 30);
    dimensions.loadValue(Property.PEEL_LOAD, new Xy(LEFT - 4, bottom + 18), 1);
    dimensions.torque(new Xy(AXIS, bottom + 20), 30, 9, new Xy(AXIS + 38, bottom + 24), 0);
    face(sheet);
  }

  /** The drawn radius of a ring's hole. */
  private static double hole(Joint joint, double radius) {
    double outside = joint.value(Property.DIAMETER).orElse(Double.NaN);
    double share = joint.value(Property.INNER_DIAMETER).orElse(Double.NaN) / outside;
    return radius * (Double.isNaN(share) ? 0.6 : Math.clamp(share, 0.2, 0.88));
  }

  private static void face(Sheet sheet) {
    Joint joint = sheet.joint();
    Dimensions dimensions = sheet.dimensions();
    Ink ink = Parts.ADHESIVE.mix(Ink.PAPER, 0.6);
    boolean disc =
        joint.value(Property.DIAMETER).isPresent()
            || ((dimensions.isWanted(Property.DIAMETER)
                    || dimensions.isWanted(Property.INNER_DIAMETER))
                && joint.value(Property.OVERLAP).isEmpty());
    double x = FACE.x();
    if (disc) {
      sheet.face(FACE.arc(60, 60, 0, 360), ink);
      if (dimensions.isWanted(Property.INNER_DIAMETER)) {
        double hole = hole(joint, 60);
        sheet.face(FACE.arc(hole, hole, 0, 360), Ink.PAPER);
        dimensions.level(Property.INNER_DIAMETER, "inner", x - hole, x + hole, LEVEL, LEVEL - 74);
      }
      sheet.centreLine(x - 66, LEVEL, x + 66, LEVEL);
      sheet.centreLine(x, LEVEL - 66, x, LEVEL + 66);
      dimensions.level(Property.DIAMETER, "diameter", x - 60, x + 60, LEVEL, LEVEL + 78);
    } else {
      double aspect =
          joint.value(Property.WIDTH).orElse(25) / joint.value(Property.OVERLAP).orElse(25);
      double half = Math.clamp(60 * aspect, 20, 72);
      sheet.face(Xy.box(x - 60, LEVEL - half, x + 60, LEVEL + half), ink);
      dimensions.level(
          Property.OVERLAP, "overlap", x - 60, x + 60, LEVEL + half, LEVEL + half + 14);
      dimensions.upright(Property.WIDTH, "width", LEVEL - half, LEVEL + half, x + 60, x + 74);
    }
  }
}
