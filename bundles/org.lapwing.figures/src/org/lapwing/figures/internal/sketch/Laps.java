package org.lapwing.figures.internal.sketch;

import static org.lapwing.figures.internal.sketch.Sheet.LEFT;
import static org.lapwing.figures.internal.sketch.Sheet.LEVEL;
import static org.lapwing.figures.internal.sketch.Sheet.MIDDLE;
import static org.lapwing.figures.internal.sketch.Sheet.RIGHT;

import java.util.List;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.JointType.Layout;
import org.lapwing.figures.internal.drawing.Xy;

/** Laps, straps and the cracked-lap-shear specimen. Adherend 1 enters from the left. */
final class Laps {
  private static final int UP = -1;
  private static final int DOWN = 1;

  private final Sheet sheet;
  private final Parts parts;
  private final Dimensions dimensions;
  private final Joint joint;
  private final boolean doubled;
  private final double inner;
  private final double outer;
  private final double bond;

  /** The faces of adherend 1. */
  private final double top;

  private final double bottom;

  /** The lowest face of the section. */
  private final double floor;

  Laps(Sheet sheet) {
    this.sheet = sheet;
    parts = sheet.parts();
    dimensions = sheet.dimensions();
    joint = sheet.joint();
    doubled = joint.type().bondPlanes() == 2;
    double scale = doubled ? 0.85 : 1;
    inner = scale * sheet.thickness(1);
    outer = scale * sheet.thickness(2);
    bond = sheet.bondline();
    top = doubled ? LEVEL - inner / 2 : LEVEL + bond / 2;
    bottom = top + inner;
    floor = doubled ? bottom + bond + outer : bottom;
  }

  void lap() {
    boolean cracked = joint.type().layout() == Layout.BYPASS;
    double length = cracked ? sheet.overlap(170, 260) : sheet.overlap(110, 200);
    double start = cracked ? RIGHT - length : MIDDLE - length / 2;
    double end = start + length;
    boolean bothTips = !cracked && !doubled;
    Tip first = new Tip(sheet, 1, new Xy(end, top), -1, DOWN, inner, length);
    List<Xy> entering =
        bothTips
            ? join(Xy.list(LEFT, bottom, LEFT, top), first.edge())
            : Xy.box(LEFT, top, end, bottom);
    parts.adherend(1, entering, inner);
    for (int side : sides()) {
      double face = face(side);
      Tip tip = new Tip(sheet, 2, new Xy(start, face), 1, side, outer, length);
      parts.adherend(2, join(Xy.list(RIGHT, face + side * outer, RIGHT, face), tip.edge()), outer);
      List<Xy> far = bothTips ? first.adhesiveEnd() : Xy.list(end, face, end, face - side * bond);
      parts.adhesive(join(tip.adhesiveEnd(), far));
      if (side == UP) {
        annotate(tip, start, length);
      }
    }
    double roof = top - bond - outer;
    Flat.pull(sheet, -1, top, bottom);
    Flat.pull(sheet, 1, roof, bothTips ? top - bond : floor);
    if (cracked) {
      dimensions.thickness(2, RIGHT - 16, roof, top - bond, floor + 21);
    } else {
      double last = doubled ? floor : top - bond;
      dimensions.thickness(2, RIGHT - 36, last - outer, last, last + 21);
    }
    Flat.across(sheet, start, cracked ? end - 90 : end, floor);
    Flat.plan(sheet, start, end);
  }

  void bypass() {
    if (joint.type() != JointType.DOUBLER) {
      lap();
      return;
    }
    double length = sheet.overlap(150, 216);
    double start = MIDDLE - length / 2;
    double end = start + length;
    double face = face(UP);
    Tip left = new Tip(sheet, 2, new Xy(start, face), 1, UP, outer, length / 2);
    Tip right = new Tip(sheet, 2, new Xy(end, face), -1, UP, outer, length / 2);
    parts.adherend(1, Xy.box(LEFT, top, RIGHT, bottom), inner);
    parts.adherend(2, join(left.edge(), right.edge().reversed()), outer);
    parts.adhesive(join(left.adhesiveEnd(), right.adhesiveEnd().reversed()));
    annotate(left, start, length);
    Flat.pull(sheet, -1, top, bottom);
    Flat.pull(sheet, 1, top, bottom);
    dimensions.thickness(2, MIDDLE + 40, face - outer, face, floor + 21);
    dimensions.load(Property.TENSILE_LOAD, new Xy(MIDDLE, face - outer - 2), 0, -28);
    dimensions.loadValue(Property.TENSILE_LOAD, new Xy(MIDDLE - 8, face - outer - 14), 1);
    Flat.plan(sheet, start, end);
  }

  void strap() {
    double length = sheet.overlap(78, 108);
    double gap = joint.value(Property.GAP).orElseThrow() > 0 ? 8 : 1;
    double start = MIDDLE - gap - length;
    double end = MIDDLE + gap + length;
    parts.adherend(1, Xy.box(LEFT, top, MIDDLE - gap, bottom), inner);
    parts.adherend(1, Xy.box(MIDDLE + gap, top, RIGHT, bottom), inner);
    for (int side : sides()) {
      double face = face(side);
      double base = face - side * bond;
      Tip left = new Tip(sheet, 2, new Xy(start, face), 1, side, outer, length);
      Tip right = new Tip(sheet, 2, new Xy(end, face), -1, side, outer, length);
      parts.adherend(2, join(left.edge(), right.edge().reversed()), outer);
      parts.adhesive(join(left.adhesiveEnd(), Xy.list(MIDDLE - gap, face, MIDDLE - gap, base)));
      parts.adhesive(join(right.adhesiveEnd(), Xy.list(MIDDLE + gap, face, MIDDLE + gap, base)));
      if (side == UP) {
        annotate(left, start, length);
      }
    }
    if (dimensions.isWanted(Property.GAP)) {
      dimensions.callout(Property.GAP, "gap", new Xy(MIDDLE, top + inner / 2));
    }
    Flat.pull(sheet, -1, top, bottom);
    Flat.pull(sheet, 1, top, bottom);
    double face = doubled ? floor : top - bond;
    dimensions.thickness(2, MIDDLE + 56, face - outer, face, floor + 21);
    Flat.across(sheet, start - 14, MIDDLE - 4, floor);
    Flat.plan(sheet, start, MIDDLE - gap, MIDDLE + gap, end);
  }

  private void annotate(Tip tip, double start, double length) {
    double y = top - bond / 2;
    double flaw = sheet.along(joint.value(Property.DEBOND).orElseThrow(), length, 14);
    sheet.bondAlong(Xy.list(start, y, start + length, y));
    tip.annotate();
    sheet.debond(new Xy(start, y), new Xy(start + flaw, y));
    dimensions.callout(Property.BONDLINE, "bondline", new Xy(start + 0.85 * length, y));
    dimensions.thickness(1, LEFT + 30, top, bottom, bottom + 21);
  }

  private int[] sides() {
    return doubled ? new int[] {UP, DOWN} : new int[] {UP};
  }

  /** The bonded face of the outer adherend on one side. */
  private double face(int side) {
    return side == UP ? top - bond : bottom + bond;
  }

  private static List<Xy> join(List<Xy> first, List<Xy> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
