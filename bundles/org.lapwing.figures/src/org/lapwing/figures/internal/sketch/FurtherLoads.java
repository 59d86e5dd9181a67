package org.lapwing.figures.internal.sketch;

import static org.lapwing.core.input.Property.CROSS_LOAD;
import static org.lapwing.core.input.Property.CROSS_MOMENT;
import static org.lapwing.core.input.Property.LEVER_ARM;
import static org.lapwing.core.input.Property.MOMENT;
import static org.lapwing.core.input.Property.PRESSURE;
import static org.lapwing.core.input.Property.SHEAR_LOAD;
import static org.lapwing.core.input.Property.TORQUE;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.JointType.Layout;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Xy;

/**
 * The loads for which a section has no room, in a row below it. Each acts on a small oblique view
 * of the bond, with the overlap to the right, the width to the back and adherend 2 on top.
 */
final class FurtherLoads {
  private static final double HEIGHT = 80;
  private static final double CELL = 124;
  private static final int POINTS = 24;

  private final Sheet sheet;
  private final double top;
  private final boolean tube;
  private Xy origin = new Xy(0, 0);

  FurtherLoads(Sheet sheet, double top) {
    this.sheet = sheet;
    this.top = top;
    tube = sheet.joint().type().layout() == Layout.TUBE;
  }

  /** Draws those that are set or have the focus, and returns the height that they take. */
  double draw() {
    boolean torqueIsDrawn = tube || sheet.joint().type().layout() == Layout.BUTT;
    List<Property> loads =
        Stream.of(CROSS_LOAD, MOMENT, CROSS_MOMENT, TORQUE, LEVER_ARM, PRESSURE)
            .filter(load -> sheet.dimensions().shows(load) && !(load == TORQUE && torqueIsDrawn))
            .toList();
    double cell = Math.min(CELL, (Sheet.WIDTH - 8) / loads.size());
    for (int i = 0; i < loads.size(); i++) {
      origin = new Xy(Sheet.MIDDLE + cell * (i - (loads.size() - 1) / 2.0), top + 30);
      drawBond();
      drawArrow(loads.get(i));
      sheet.dimensions().caption(loads.get(i), origin.plus(0, 24), cell);
    }
    return loads.isEmpty() ? 0 : HEIGHT;
  }

  private void drawBond() {
    Ink ink = Parts.ADHESIVE.mix(Ink.PAPER, 0.6);
    if (tube) {
      sheet.face(Xy.box(origin.x() - 22, origin.y() - 7, origin.x() + 22, origin.y() + 7), ink);
    } else if (sheet.joint().isRound()) {
      sheet.face(origin.arc(22, 7, 0, 360), ink);
    } else {
      sheet.face(List.of(at(-20, -13, 0), at(20, -13, 0), at(20, 13, 0), at(-20, 13, 0)), ink);
    }
  }

  private void drawArrow(Property load) {
    Dimensions dimensions = sheet.dimensions();
    if (load == CROSS_LOAD) {
      dimensions.arrow(load, path(s -> at(0, 42 * s, 0)));
    } else if (load == MOMENT) {
      dimensions.arrow(load, arc(-100, 100, (sin, cos) -> at(19 * sin, 0, 4 + 19 * cos)));
    } else if (load == CROSS_MOMENT && !tube) {
      dimensions.arrow(load, arc(-100, 100, (sin, cos) -> at(0, -19 * sin, 4 + 19 * cos)));
    } else if (load == CROSS_MOMENT || load == TORQUE) {
      dimensions.arrow(load, arc(-150, 130, (sin, cos) -> at(17 * sin, -17 * cos, 17)));
    } else if (load == LEVER_ARM) {
      sheet.line(Parts.OUTLINE, List.of(origin, at(0, 0, 22)));
      dimensions.arrow(SHEAR_LOAD, path(s -> at(28 * s, 0, 22)));
    } else {
      for (double side : new double[] {-1, 0, 1}) {
        dimensions.arrow(
            load, path(s -> tube ? at(12 + 22 * s, 0, 7 * side) : at(11 * side, 0, 22 * s)));
      }
    }
  }

  private interface OnCircle {
    Xy at(double sin, double cos);
  }

  private static List<Xy> arc(double from, double to, OnCircle circle) {
    return path(
        share -> {
          double angle = Math.toRadians(from + share * (to - from));
          return circle.at(Math.sin(angle), Math.cos(angle));
        });
  }

  private static List<Xy> path(DoubleFunction<Xy> along) {
    return IntStream.rangeClosed(0, POINTS)
        .mapToObj(i -> along.apply((double) i / POINTS))
        .toList();
  }

  private Xy at(double x, double y, double z) {
    return origin.plus(x + 0.65 * y, -0.45 * y - z);
  }
}
