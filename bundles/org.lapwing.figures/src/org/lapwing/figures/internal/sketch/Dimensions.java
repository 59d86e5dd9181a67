package org.lapwing.figures.internal.sketch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Pen;
import org.lapwing.figures.internal.drawing.Shape;
import org.lapwing.figures.internal.drawing.Xy;

/** Dimension lines, leaders and load arrows, each lettered with its input's value. */
final class Dimensions {
  private static final double SHELF = 22;

  private record Callout(Input input, String text, Xy target) {}

  private final Case subject;
  private final Optional<Input> focus;
  private final UnitSystem units;
  private final Lettering lettering;
  private final double size;
  private final List<Shape> lines = new ArrayList<>();
  private final List<Shape> letters = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final List<Sketch.Spot> spots = new ArrayList<>();
  private final List<Sketch.Handle> handles = new ArrayList<>();
  private final List<Callout> callouts = new ArrayList<>();

  Dimensions(Case subject, Optional<Input> focus, UnitSystem units, Lettering lettering) {
    this.subject = subject;
    this.focus = focus;
    this.units = units;
    this.lettering = lettering;
    size = lettering.size();
  }

  /** Whether an optional dimension is set or has the focus, and so is to be shown. */
  boolean isWanted(Property property) {
    return subject.joint().geometry().get(property).isPresent() || hasFocus(Input.of(property));
  }

  /** A level dimension at the height y, with extension lines from the height of the part. */
  void level(Property property, String name, double left, double right, double part, double y) {
    level(Input.of(property), name, left, right, part, y);
  }

  /** The same for any input. */
  void level(Input input, String name, double left, double right, double part, double y) {
    double past = Math.signum(y - part);
    for (double x : new double[] {left, right}) {
      line(input, Xy.list(x, part + 2 * past, x, y + 4 * past));
    }
    between(input, new Xy(left, y), new Xy(right, y));
    handle(input, new Xy(right, y), 1, 0);
    String text = text(input, name);
    if (Shape.Text.length(text, size) > right - left + 8) {
      text = text(input, name.split(" ", 2)[0]);
    }
    letter(input, text, new Xy((left + right) / 2, y + 0.78 * size * past), 0.5);
  }

  /** An upright dimension at x, lettered on the side away from the part in two lines. */
  void upright(Property property, String name, double top, double bottom, double part, double x) {
    upright(Input.of(property), name, top, bottom, part, x);
  }

  /** The same for any input. */
  void upright(Input input, String name, double top, double bottom, double part, double x) {
    double past = Math.signum(x - part);
    for (double y : new double[] {top, bottom}) {
      line(input, Xy.list(part + 2 * past, y, x + 4 * past, y));
    }
    between(input, new Xy(x, top), new Xy(x, bottom));
    handle(input, new Xy(x, top), 0, -1);
    Xy at = new Xy(x + 4 * past, (top + bottom) / 2);
    double align = past > 0 ? 0 : 1;
    boolean named = lettering == Lettering.FULL;
    if (named) {
      name(input, name, at.plus(0, -8), align);
    }
    letter(input, value(input), at.plus(0, named ? 7 : 0), align);
  }

  /** The thickness of an adherend, with arrows from outside and the text at the height y. */
  void thickness(int adherend, double x, double top, double bottom, double y) {
    Input input = new Input(Property.THICKNESS, adherend);
    line(input, Xy.list(x, Math.min(top - 12, y + 8), x, Math.max(bottom + 12, y - 8)));
    head(new Xy(x, top - 1), new Xy(x, top), ink(input), 6.5);
    head(new Xy(x, bottom + 1), new Xy(x, bottom), ink(input), 6.5);
    handle(input, new Xy(x, top - 11), 0, -1);
    letter(input, text(input, "t" + adherend + " ="), new Xy(x, y), 0.5);
  }

  /** A leader from the row of notes at the top to a point of the section. */
  void callout(Property property, String name, Xy target) {
    Input input = Input.of(property);
    callouts.add(new Callout(input, text(input, name), target));
  }

  /**
   * A load, if there is one: an arrow that pulls from a point, so far right and down if positive.
   */
  void load(Property property, Xy from, double right, double down) {
    Input input = Input.of(property);
    if (isLoaded(input)) {
      Xy to = from.plus(right, down);
      boolean pushes = subject.value(input).orElseThrow() < 0;
      Xy tail = pushes ? to : from;
      Xy point = pushes ? from : to;
      List<Xy> shaft = List.of(tail, tail.towards(point, 0.8));
      lines.add(new Shape.Line(shaft, false, new Pen(loadInk(input), 2.2)));
      head(tail, point, loadInk(input), 11);
      double length = from.distance(to);
      handle(input, from.towards(to, 0.45), right / length, down / length);
    }
  }

  /** The value of such a load. */
  void loadValue(Property property, Xy at, double align) {
    Input input = Input.of(property);
    if (isLoaded(input)) {
      String name = lettering == Lettering.FULL ? property.label().split(" ", 2)[0] : "";
      letter(input, text(input, name).strip(), at, align);
    }
  }

  /** Whether a load is set or has the focus. */
  boolean shows(Property load) {
    return subject.load().value(load).orElseThrow() != 0 || hasFocus(Input.of(load));
  }

  /** An arrow along a path, which a negative load runs backwards. */
  void arrow(Property load, List<Xy> path) {
    Input input = Input.of(load);
    List<Xy> points = subject.value(input).orElseThrow() < 0 ? path.reversed() : path;
    Xy last = points.getLast();
    List<Xy> shaft =
        points.stream()
            .takeWhile(at -> at.equals(points.getFirst()) || at.distance(last) > 5)
            .toList();
    lines.add(new Shape.Line(shaft, false, new Pen(loadInk(input), 1.8)));
    head(shaft.getLast(), last, loadInk(input), 8.5);
  }

  /** A load's value, below its name if that has room. */
  void caption(Property load, Xy at, double room) {
    Input input = Input.of(load);
    if (Shape.Text.length(load.label(), size) <= room) {
      name(input, load.label(), at, 0.5);
    }
    letter(input, value(input), at.plus(0, size + 2.5), 0.5);
    handle(input, at.plus(36, -24), 1, 0);
  }

  /** A torque, if there is one: an arrow round an axis that is level or upright. */
  void torque(Xy centre, double radiusX, double radiusY, Xy label, double align) {
    Input input = Input.of(Property.TORQUE);
    if (subject.load().torque() != 0 || hasFocus(input)) {
      double start = radiusX < radiusY ? 40 : -50;
      List<Xy> arc = centre.arc(radiusX, radiusY, start, start + 280);
      lines.add(
          new Shape.Line(arc.subList(0, arc.size() - 2), false, new Pen(loadInk(input), 1.8)));
      head(arc.get(arc.size() - 5), arc.getLast(), loadInk(input), 10);
      letter(input, value(input), label, align);
      handle(input, arc.getFirst(), 1, 0);
    }
  }

  /** Sets the leaders' notes side by side in the order of their targets, so that none cross. */
  List<Shape> finish() {
    callouts.sort(Comparator.comparingDouble(callout -> callout.target.x()));
    double lengths =
        callouts.stream().mapToDouble(callout -> Shape.Text.length(callout.text, 1)).sum();
    double fitted = Math.min(size, (Sheet.WIDTH - 4 - 10 * callouts.size()) / lengths);
    double total = fitted * lengths + 10 * callouts.size();
    double middle =
        callouts.stream().mapToDouble(callout -> callout.target.x()).average().orElse(0);
    // A lone note stands beside its target, so that its leader misses the loads above the part.
    double wanted = callouts.size() == 1 ? middle + 18 : middle - total / 2 + 14;
    double x = Math.max(4, Math.min(wanted, Sheet.WIDTH - total));
    for (Callout callout : callouts) {
      double end = x + Shape.Text.length(callout.text, fitted);
      Xy knee = new Xy(callout.target.x() < (x + end) / 2 ? x : end, SHELF);
      line(callout.input, Xy.list(x, SHELF, end, SHELF));
      handle(callout.input, new Xy((x + end) / 2, SHELF + 2), 1, 0);
      line(callout.input, List.of(knee, callout.target));
      head(knee, callout.target, ink(callout.input), 6.5);
      letter(
          callout.input, callout.text, new Xy((x + end) / 2, SHELF - 3 - fitted / 2), 0.5, fitted);
      x = end + 10;
    }
    return Stream.concat(lines.stream(), letters.stream()).toList();
  }

  List<String> texts() {
    return texts;
  }

  List<Sketch.Spot> spots() {
    return List.copyOf(spots);
  }

  List<Sketch.Handle> handles() {
    return List.copyOf(handles);
  }

  private void handle(Input input, Xy at, double dx, double dy) {
    if (DragScale.covers(subject, input)) {
      handles.add(new Sketch.Handle(input, at, new Xy(dx, dy)));
    }
  }

  private String text(Input input, String name) {
    return name + " " + value(input);
  }

  private String value(Input input) {
    return lettering == Lettering.LARGE && input.dimension() == Dimension.LENGTH
        ? withUnit(input).replace(" " + lengthUnit(), "")
        : withUnit(input);
  }

  String lengthUnit() {
    return Dimension.LENGTH.unit(units).label();
  }

  private void name(Input input, String name, Xy at, double align) {
    letters.add(new Shape.Text(at, name, size, ink(input), align, hasFocus(input), false));
  }

  private String withUnit(Input input) {
    OptionalDouble value = subject.value(input);
    return value.isEmpty()
        ? "?"
        : input.dimension().of(value.getAsDouble()).format(units).replace(" deg", "°");
  }

  private void letter(Input input, String text, Xy at, double align) {
    letter(input, text, at, align, size);
  }

  /** The focus is shown by a frame and bold type as well as by colour. */
  private void letter(Input input, String text, Xy at, double align, double size) {
    boolean marked = hasFocus(input);
    double length = Shape.Text.length(text, size) * (marked ? 1.06 : 1);
    double left = Math.max(3, Math.min(at.x() - align * length, Sheet.WIDTH - 3 - length));
    Xy low = new Xy(left - 2, at.y() - size / 2 - 1.75);
    Xy high = new Xy(left + length + 2, at.y() + size / 2 + 1.75);
    if (marked) {
      List<Xy> frame = Xy.box(low.x(), low.y(), high.x(), high.y());
      letters.add(new Shape.Area(frame, Ink.ACCENT.mix(Ink.PAPER, 0.88)));
      letters.add(new Shape.Line(frame, true, new Pen(Ink.ACCENT, 1)));
    }
    Xy anchor = new Xy(left + align * length, at.y());
    letters.add(new Shape.Text(anchor, text, size, ink(input), align, marked, false));
    String name = text.substring(0, text.length() - value(input).length());
    texts.add((name.isEmpty() ? input.column() + " " : name) + withUnit(input));
    spots.add(new Sketch.Spot(input, low, high));
  }

  private void between(Input input, Xy from, Xy to) {
    line(input, List.of(from, to));
    head(from, to, ink(input), 6.5);
    head(to, from, ink(input), 6.5);
  }

  private void line(Input input, List<Xy> points) {
    Pen pen = hasFocus(input) ? new Pen(Ink.ACCENT, 1.5) : new Pen(Ink.MUTED, 0.7);
    lines.add(new Shape.Line(points, false, pen));
  }

  private void head(Xy from, Xy point, Ink ink, double length) {
    double dx = (point.x() - from.x()) / from.distance(point) * length;
    double dy = (point.y() - from.y()) / from.distance(point) * length;
    double half = length > 8 ? 0.4 : 0.28;
    Xy base = point.plus(-dx, -dy);
    lines.add(
        new Shape.Area(
            List.of(point, base.plus(half * dy, -half * dx), base.plus(-half * dy, half * dx)),
            ink));
  }

  private boolean isLoaded(Input load) {
    return subject.value(load).orElseThrow() != 0 || hasFocus(load);
  }

  private Ink loadInk(Input input) {
    return hasFocus(input) ? Ink.ACCENT : Ink.TEXT;
  }

  private Ink ink(Input input) {
    if (hasFocus(input)) {
      return Ink.ACCENT;
    }
    return subject.value(input).isEmpty() ? Ink.CAUTION : Ink.TEXT;
  }

  private boolean hasFocus(Input input) {
    return focus.filter(input::equals).isPresent();
  }
}
