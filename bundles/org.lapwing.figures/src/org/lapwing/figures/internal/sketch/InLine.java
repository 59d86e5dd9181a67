package org.lapwing.figures.internal.sketch;

import static org.lapwing.figures.internal.sketch.Sheet.LEFT;
import static org.lapwing.figures.internal.sketch.Sheet.LEVEL;
import static org.lapwing.figures.internal.sketch.Sheet.MIDDLE;
import static org.lapwing.figures.internal.sketch.Sheet.RIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType.Layout;
import org.lapwing.figures.internal.drawing.Xy;

/** Scarf and stepped-lap joints, whose two sheets lie in line. */
final class InLine {
  /** More steps than these would not be told apart. The note gives their true number. */
  private static final int MOST_STEPS = 8;

  private final Sheet sheet;
  private final Dimensions dimensions;
  private final Joint joint;
  private final double first;
  private final double second;
  private final double bond;
  private final double start;
  private final double end;
  private final double top;
  private final double bottom;

  InLine(Sheet sheet) {
    this.sheet = sheet;
    dimensions = sheet.dimensions();
    joint = sheet.joint();
    first = 2 * sheet.thickness(1);
    second = 2 * sheet.thickness(2);
    bond = 0.7 * sheet.bondline();
    double length = sheet.overlap(130, 205);
    start = MIDDLE - length / 2;
    end = MIDDLE + length / 2;
    top = LEVEL - first / 2;
    bottom = LEVEL + first / 2;
  }

  void scarf() {
    double share =
        joint.value(Property.TIP_THICKNESS).orElseThrow() / joint.adherend1().thickness().orElse(2);
    double nose = share > 0 ? Math.clamp(share * first, 3, 0.4 * first) : 0;
    Xy from = new Xy(start, top + nose);
    Xy to = new Xy(end, bottom - nose);
    draw(List.of(new Xy(start, top), from, to, new Xy(end, bottom)));
    dimensions.callout(
        Property.SCARF_ANGLE, "scarf angle", from.towards(to, 0.5).plus(0, bond / 2));
    if (dimensions.isWanted(Property.TIP_THICKNESS)) {
      dimensions.callout(Property.TIP_THICKNESS, "tip", new Xy(start, top));
    }
    annotate(from, to, from.towards(to, 0.85));
  }

  void stepped() {
    int steps = (int) Math.min(MOST_STEPS, joint.value(Property.STEPS).orElse(3));
    double tread = (end - start) / steps;
    double rise = first / (steps + 1);
    List<Xy> path = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      path.addAll(
          Xy.list(start + i * tread, top + i * rise, start + i * tread, top + (i + 1) * rise));
    }
    draw(path);
    dimensions.callout(
        Property.STEPS, "steps", path.get(steps / 2 * 2 + 1).plus(tread / 3, -bond / 2));
    annotate(path.get(1), path.get(2), new Xy(end - tread / 4, bottom - rise));
  }

  /** The bond runs along a path from the top face of adherend 1 to its bottom face. */
  private void draw(List<Xy> path) {
    List<Xy> lower = new ArrayList<>(path);
    lower.addAll(Xy.list(LEFT, bottom, LEFT, top));
    double run = joint.type().layout() == Layout.SCARF ? bond * (end - start) / first : bond;
    boolean feathered = path.get(0).equals(path.get(1));
    List<Xy> facing = new ArrayList<>();
    for (int i = 0; i < path.size(); i++) {
      boolean onFace = i == 0 || i == path.size() - 1;
      facing.add(
          feathered
              ? path.get(i).plus(run, 0)
              : path.get(i).plus(bond, onFace ? 0 : -Math.min(bond, path.get(1).y() - top)));
    }
    List<Xy> upper = new ArrayList<>(facing);
    upper.addAll(
        Xy.list(RIGHT, bottom, RIGHT, bottom - second, facing.getLast().x(), bottom - second));
    List<Xy> layer = new ArrayList<>(path);
    layer.addAll(facing.reversed());
    sheet.parts().adherend(1, lower, first);
    sheet.parts().adherend(2, upper, second);
    sheet.parts().adhesive(layer);
    sheet.bondAlong(
        IntStream.range(1, path.size() - 1)
            .mapToObj(i -> path.get(i).towards(facing.get(i), 0.5))
            .toList());
  }

  private void annotate(Xy from, Xy to, Xy onBond) {
    double flaw = sheet.along(joint.value(Property.DEBOND).orElseThrow(), end - start, 14);
    Xy mouth = from.plus(bond, joint.type().layout() == Layout.SCARF ? 0 : -bond / 2);
    Xy front = from.towards(to, Math.min(0.9, flaw / (to.x() - from.x())));
    sheet.debond(mouth, mouth.plus(front.x() - from.x(), front.y() - from.y()));
    dimensions.callout(Property.BONDLINE, "bondline", onBond.plus(0, -bond / 2));
    dimensions.thickness(1, LEFT + 32, top, bottom, bottom + 21);
    dimensions.thickness(2, RIGHT - 32, bottom - second, bottom, bottom + 21);
    Flat.pull(sheet, -1, top, bottom);
    Flat.pull(sheet, 1, bottom - second, bottom);
    Flat.across(sheet, start, end - 10, bottom);
    Flat.plan(sheet, start, end);
  }
}
