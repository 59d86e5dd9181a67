package org.lapwing.figures.internal.sketch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.material.Adherend;
import org.lapwing.figures.internal.drawing.Drawing;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Pen;
import org.lapwing.figures.internal.drawing.Shape;
import org.lapwing.figures.internal.drawing.Xy;

/** The cut faces of a section: hatched adherends, plies and the adhesive. */
final class Parts {
  static final Ink ADHESIVE = new Ink(0xf2a516, 0xe09a1e);
  static final Pen OUTLINE = new Pen(Ink.TEXT, 1.3);
  static final Pen THIN = new Pen(Ink.MUTED, 0.6);
  private static final Pen MARKED = new Pen(Ink.ACCENT, 2.6);
  private static final List<Ink> FILLS =
      List.of(new Ink(0xdfe7ef, 0x3c4856), new Ink(0xeef0e6, 0x474b3e));
  private static final double HATCH = 7;
  private static final double THINNEST_PLY = 2.8;

  private final Joint joint;
  private final Optional<Input> focus;
  private final List<Shape> faces = new ArrayList<>();
  private final List<Shape> hatching = new ArrayList<>();
  private final List<Shape> outlines = new ArrayList<>();
  private final List<List<List<Xy>>> pieces =
      List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  Parts(Joint joint, Optional<Input> focus) {
    this.joint = joint;
    this.focus = focus;
  }

  static Ink fill(int adherend) {
    return FILLS.get(adherend - 1);
  }

  /** Neighbouring parts are hatched in opposite senses; a laminate shows its plies instead. */
  void adherend(int number, List<Xy> outline, double thickness) {
    Adherend adherend = joint.adherend(number);
    faces.add(new Shape.Area(outline, fill(number)));
    pieces.get(number).add(outline);
    if (adherend.isLaminate()) {
      int plies = Math.min(adherend.plies().size(), (int) (thickness / THINNEST_PLY));
      double top = outline.stream().mapToDouble(Xy::y).min().orElseThrow();
      hatching.addAll(hatch(outline, 0, top, thickness / plies));
    } else {
      hatching.addAll(hatch(outline, number == 1 ? 1 : -1, 0.37, HATCH));
    }
    boolean marked =
        focus
            .filter(input -> input.adherend() == number && input.key() != Property.THICKNESS)
            .isPresent();
    outlines.add(new Shape.Line(outline, true, marked ? MARKED : OUTLINE));
  }

  void adhesive(List<Xy> outline) {
    faces.add(new Shape.Area(outline, ADHESIVE));
    pieces.getFirst().add(outline);
    boolean marked =
        focus
            .map(input -> input.key().group())
            .filter(group -> group == Property.Group.ADHESIVE || group == Property.Group.MEASURED)
            .isPresent();
    outlines.add(new Shape.Line(outline, true, marked ? MARKED : new Pen(Ink.TEXT, 0.6)));
  }

  /** A face that lies behind the cut, and behind all that is drawn so far. */
  void beyond(List<Xy> outline) {
    faces.addAll(
        0, List.of(new Shape.Area(outline, Ink.PAPER), new Shape.Line(outline, true, OUTLINE)));
  }

  /** The drawn pieces of adherend 1 or 2, or of the adhesive for 0. */
  List<List<Xy>> outlines(int part) {
    return pieces.get(part);
  }

  List<Shape> shapes() {
    return Stream.of(faces, hatching, outlines).flatMap(List::stream).toList();
  }

  /** Squeezed lengthwise and without hatching, so that it reads at the size of an icon. */
  Drawing picture(String description) {
    List<Shape.Area> areas =
        faces.stream().filter(Shape.Area.class::isInstance).map(Shape.Area.class::cast).toList();
    List<Xy> all = areas.stream().flatMap(area -> area.points().stream()).toList();
    DoubleSummaryStatistics xs = all.stream().mapToDouble(Xy::x).summaryStatistics();
    DoubleSummaryStatistics ys = all.stream().mapToDouble(Xy::y).summaryStatistics();
    double across = Math.min(0.5, 112 / (xs.getMax() - xs.getMin()));
    double down = Math.min(0.5, 48 / (ys.getMax() - ys.getMin()));
    Xy middle = new Xy((xs.getMin() + xs.getMax()) / 2, (ys.getMin() + ys.getMax()) / 2);
    UnaryOperator<Xy> squeeze =
        at -> new Xy(60 + across * (at.x() - middle.x()), 28 + down * (at.y() - middle.y()));
    List<Shape> shapes = new ArrayList<>();
    for (Shape.Area area : areas) {
      List<Xy> points = area.points().stream().map(squeeze).toList();
      Ink edge = area.ink().equals(ADHESIVE) ? ADHESIVE : Ink.TEXT;
      shapes.add(new Shape.Area(points, area.ink()));
      shapes.add(new Shape.Line(points, true, new Pen(edge, 1)));
    }
    return new Drawing(120, 56, shapes, description);
  }

  /** The parts inside a polygon of the lines y + slope·x = start + k·spacing. */
  static List<Shape> hatch(List<Xy> outline, double slope, double start, double spacing) {
    ToDoubleFunction<Xy> level = at -> at.y() + slope * at.x();
    DoubleSummaryStatistics levels = outline.stream().mapToDouble(level).summaryStatistics();
    List<Shape> lines = new ArrayList<>();
    for (double at = start + spacing * Math.ceil((levels.getMin() - start) / spacing + 1e-6);
        at < levels.getMax() - 1e-6;
        at += spacing) {
      List<Xy> crossings = new ArrayList<>();
      for (int i = 0; i < outline.size(); i++) {
        Xy from = outline.get(i);
        Xy to = outline.get((i + 1) % outline.size());
        double a = level.applyAsDouble(from);
        double b = level.applyAsDouble(to);
        if ((a < at) != (b < at)) {
          crossings.add(from.towards(to, (at - a) / (b - a)));
        }
      }
      crossings.sort(Comparator.comparingDouble(Xy::x));
      for (int i = 0; i + 1 < crossings.size(); i += 2) {
        lines.add(new Shape.Line(List.copyOf(crossings.subList(i, i + 2)), false, THIN));
      }
    }
    return lines;
  }
}
