package org.lapwing.figures.internal.sketch;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.lapwing.core.input.Property;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Pen;
import org.lapwing.figures.internal.drawing.Shape;
import org.lapwing.figures.internal.drawing.Xy;

/** Draws a place of failure on a section: a ring for a point, and a heavy outline for a part. */
final class FailureMarks {
  static final double RING = 9;

  /** For a place that has not failed. It is unlike the adhesive, the focus and a failure. */
  private static final Ink WEAKEST = new Ink(0x8e24aa, 0xdf9ff2);

  private final Sheet sheet;
  private final Parts parts;
  private final List<Xy> bond;
  private final Pen pen;
  private final List<Shape> shapes = new ArrayList<>();

  /** For a bond's drawn middle line, from left to right; empty if the section cuts across it. */
  FailureMarks(Sheet sheet, List<Xy> bond, FailurePlace place) {
    this.sheet = sheet;
    this.bond = bond;
    parts = sheet.parts();
    pen = new Pen(ink(place), 2.6);
    place.sites().forEach(this::mark);
  }

  static Ink ink(FailurePlace place) {
    return place.state() == Verdict.State.FAILS ? Ink.ALERT : WEAKEST;
  }

  List<Shape> shapes() {
    return shapes;
  }

  private void mark(Site site) {
    switch (site) {
      case Site.WholeBond() -> parts.outlines(0).forEach(this::outline);
      case Site.OnBond(double share) -> ring(onBond(x(share)));
      case Site.DebondTip(double mouth, boolean forwards) -> {
        double flaw =
            sheet.along(sheet.joint().value(Property.DEBOND).orElseThrow(), x(1) - x(0), 14);
        Xy tip = onBond(x(mouth) + (forwards ? flaw : -flaw));
        shapes.add(
            new Shape.Line(List.of(onBond(x(mouth) + (forwards ? 1 : -1)), tip), false, pen));
        ring(tip);
      }
      case Site.Section(int adherend, double share) -> cut(adherend, x(share));
      case Site.MidSection(int adherend) -> cut(adherend, Sheet.MIDDLE);
      case Site.Stretch(int adherend, double from, double to) ->
          parts.outlines(adherend).stream()
              .map(whole -> clipped(clipped(whole, x(from), 1), x(to), -1))
              .filter(kept -> !kept.isEmpty())
              .forEach(this::outline);
    }
  }

  private double x(double share) {
    return bond.isEmpty()
        ? (share < 0.5 ? 0 : Sheet.WIDTH)
        : bond.getFirst().x() + share * (bond.getLast().x() - bond.getFirst().x());
  }

  private Xy onBond(double x) {
    for (int i = 1; i < bond.size(); i++) {
      Xy from = bond.get(i - 1);
      Xy to = bond.get(i);
      if (to.x() > from.x() && x <= to.x()) {
        return from.towards(to, Math.max(0, x - from.x()) / (to.x() - from.x()));
      }
    }
    return bond.getLast();
  }

  /** Through the first piece of the adherend that is drawn, and so through one of a pair. */
  private void cut(int adherend, double wanted) {
    List<Xy> outline = parts.outlines(adherend).getFirst();
    DoubleSummaryStatistics xs = outline.stream().mapToDouble(Xy::x).summaryStatistics();
    double x = Math.clamp(wanted, xs.getMin() + 3, xs.getMax() - 3);
    DoubleSummaryStatistics ys =
        clipped(clipped(outline, x - 0.1, 1), x + 0.1, -1).stream()
            .mapToDouble(Xy::y)
            .summaryStatistics();
    shapes.add(new Shape.Line(Xy.list(x, ys.getMin(), x, ys.getMax()), false, pen));
    Xy middle = new Xy(x, (ys.getMin() + ys.getMax()) / 2);
    shapes.add(
        new Shape.Line(middle.arc(RING, (ys.getMax() - ys.getMin()) / 2 + 4, 0, 360), true, pen));
  }

  private void ring(Xy at) {
    shapes.add(new Shape.Line(at.arc(RING, RING, 0, 360), true, pen));
  }

  private void outline(List<Xy> points) {
    shapes.add(new Shape.Line(points, true, pen));
  }

  /** The part of a polygon to the right of x if the side is 1, and to its left if −1. */
  private static List<Xy> clipped(List<Xy> outline, double x, int side) {
    List<Xy> kept = new ArrayList<>();
    for (int i = 0; i < outline.size(); i++) {
      Xy from = outline.get(i);
      Xy to = outline.get((i + 1) % outline.size());
      boolean inside = side * (from.x() - x) > 0;
      if (inside) {
        kept.add(from);
      }
      if (inside != side * (to.x() - x) > 0) {
        kept.add(from.towards(to, (x - from.x()) / (to.x() - from.x())));
      }
    }
    return kept;
  }
}
