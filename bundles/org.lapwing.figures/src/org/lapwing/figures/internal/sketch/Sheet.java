package org.lapwing.figures.internal.sketch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType.Layout;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.figures.internal.drawing.Dash;
import org.lapwing.figures.internal.drawing.Drawing;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Pen;
import org.lapwing.figures.internal.drawing.Shape;
import org.lapwing.figures.internal.drawing.Xy;

/** The sheet on which a sketch is drawn: the joint's values, its parts, and its lettering. */
final class Sheet {
  static final double WIDTH = 500;

  /** Where the parts begin and end; the loads stand outside. */
  static final double LEFT = 66;

  static final double RIGHT = WIDTH - LEFT;
  static final double MIDDLE = WIDTH / 2;

  /** The height of the section's middle. */
  static final double LEVEL = 86;

  /** Where the views of the joint end. Any further loads follow, and then the key to the parts. */
  private static final double VIEWS = 234;

  /** The height of the key. */
  private static final double KEY = 38;

  /** The height of the line that names the place of failure. */
  private static final double CAPTION = 20;

  private static final double THICKEST = 22;

  private final Joint joint;
  private final Optional<LoadCase> load;
  private final UnitSystem units;
  private final Lettering lettering;
  private final Parts parts;
  private final Dimensions dimensions;
  private final List<Shape> details = new ArrayList<>();
  private List<Xy> bond = List.of();

  Sheet(
      Joint joint,
      Optional<LoadCase> load,
      Optional<Input> focus,
      UnitSystem units,
      Lettering lettering) {
    this.joint = joint;
    this.load = load;
    this.units = units;
    this.lettering = lettering;
    parts = new Parts(joint, focus);
    dimensions =
        new Dimensions(new Case(joint, load.orElse(LoadCase.named(""))), focus, units, lettering);
  }

  Joint joint() {
    return joint;
  }

  Parts parts() {
    return parts;
  }

  Dimensions dimensions() {
    return dimensions;
  }

  /**
   * The drawn thickness of an adherend: in proportion to the other's, but never too thin to see.
   */
  double thickness(int adherend) {
    double own = joint.adherend(adherend).thickness().orElse(Double.NaN);
    double other = joint.adherend(3 - adherend).thickness().orElse(Double.NaN);
    return own < other ? Math.max(9, THICKEST * own / other) : THICKEST;
  }

  /** The drawn thickness of the adhesive. */
  double bondline() {
    return Math.clamp(4 + 4 * Math.sqrt(joint.value(Property.BONDLINE).orElse(0.2)), 4, 10);
  }

  /** The drawn overlap: its true share of the joint's length, within what leaves room to letter. */
  double overlap(double least, double most) {
    double overlap = joint.value(Property.OVERLAP).orElse(25);
    double free = joint.value(Property.FREE_LENGTH).orElse(40);
    return least + (most - least) / (1 + free / overlap);
  }

  /** The drawn size of a length along the bond, kept between a least size and most of the bond. */
  double along(double length, double drawnOverlap, double least) {
    double share = length / joint.value(Property.OVERLAP).orElse(25);
    return Math.clamp(share * drawnOverlap, least, Math.max(least, 0.92 * drawnOverlap));
  }

  /** Notes the bond's middle line, from the end where adherend 1 enters. */
  void bondAlong(List<Xy> line) {
    bond = line;
  }

  void line(Pen pen, List<Xy> points) {
    details.add(new Shape.Line(points, false, pen));
  }

  void face(List<Xy> outline, Ink ink) {
    details.add(new Shape.Area(outline, ink));
    details.add(new Shape.Line(outline, true, Parts.OUTLINE));
  }

  /** A bonded area seen from above. */
  void tint(List<Xy> outline) {
    details.add(new Shape.Area(outline, Parts.ADHESIVE.mix(Ink.PAPER, 0.6)));
  }

  void centreLine(double... ends) {
    line(new Pen(Ink.MUTED, 0.6, Dash.DASH_DOT), Xy.list(ends));
  }

  /** The part's number in a circle, as in the list of parts. */
  void balloon(int adherend, double x, double y) {
    Xy at = new Xy(x, y);
    double radius = lettering.size() / 2 + 2;
    details.add(new Shape.Area(at.arc(radius, radius, 0, 360), Ink.PAPER));
    line(new Pen(Ink.TEXT, 0.8), at.arc(radius, radius, 0, 360));
    details.add(new Shape.Text(at, Integer.toString(adherend), lettering.size(), Ink.TEXT, 0.5));
  }

  /** A jaw that holds the parts at x, on its left if the side is −1 and on its right if 1. */
  void grip(double x, int side, double top, double bottom) {
    List<Xy> jaw = Xy.box(x, top - 6, x + 9 * side, bottom + 6);
    details.add(new Shape.Area(jaw, Ink.MUTED));
  }

  /** A flaw in the adhesive, if one is set or asked about. */
  void debond(Xy from, Xy to) {
    if (joint.type().layout() == Layout.BYPASS || dimensions.isWanted(Property.DEBOND)) {
      line(new Pen(Ink.PAPER, 3.6), List.of(from, to));
      line(new Pen(Ink.ALERT, 2), List.of(from, to));
      dimensions.callout(Property.DEBOND, "debond", from.towards(to, 0.75));
    }
  }

  Sketch finish(Optional<FailurePlace> place) {
    double foot = VIEWS + new FurtherLoads(this, VIEWS).draw() + (place.isEmpty() ? 0 : CAPTION);
    double size = Math.max(13, lettering.size());
    if (lettering == Lettering.FULL) {
      key(foot + 12);
    } else {
      foot += 10;
      String unit = "[" + dimensions.lengthUnit() + "]";
      details.add(new Shape.Text(new Xy(WIDTH - 2, VIEWS - 8), unit, size, Ink.MUTED, 1));
    }
    List<Shape> shapes = new ArrayList<>(parts.shapes());
    shapes.addAll(details);
    shapes.addAll(dimensions.finish());
    String description = joint.type().label() + ": " + String.join(", ", dimensions.texts());
    if (place.isPresent()) {
      String caption = place.get().caption().text(units);
      boolean bold = lettering == Lettering.FULL;
      size = Math.min(size, Math.max(16, (WIDTH - 1) / Shape.Text.length(caption, 1)));
      shapes.addAll(new FailureMarks(this, bond, place.get()).shapes());
      shapes.add(
          new Shape.Text(
              new Xy(MIDDLE, foot - CAPTION / 2 - 1),
              Shape.Text.fitted(caption, size, WIDTH * (bold ? 0.93 : 1)),
              size,
              FailureMarks.ink(place.get()),
              0.5,
              bold,
              false));
      description += ". " + caption;
    }
    return new Sketch(
        new Drawing(WIDTH, foot + (lettering == Lettering.FULL ? KEY : 0), shapes, description),
        dimensions.spots(),
        dimensions.handles());
  }

  private void key(double y) {
    for (int number = 1; number <= 2; number++) {
      double x = 6 + (number - 1) * MIDDLE;
      balloon(number, x + 8, y);
      note(x + 20, y, describe(number), WIDTH / 2 - 30, Ink.TEXT);
    }
    details.add(new Shape.Area(Xy.box(7, y + 13, 21, y + 21), Parts.ADHESIVE));
    String adhesive = joint.adhesive().name();
    note(26, y + 17, adhesive.isEmpty() ? "adhesive" : adhesive, WIDTH / 2 - 30, Ink.TEXT);
    String conditions = load.map(this::conditions).orElse("");
    note(WIDTH / 2 + 6, y + 17, conditions + "Not to scale", WIDTH / 2 - 8, Ink.MUTED);
    line(new Pen(Ink.GRID, 0.8), Xy.list(4, y - 12, WIDTH - 4, y - 12));
  }

  private String conditions(LoadCase known) {
    String change = Dimension.TEMPERATURE_CHANGE.of(known.temperatureChange()).format(units);
    return (known.cyclic() ? "Cyclic. " : "")
        + (known.sustained() ? "Sustained. " : "")
        + (known.temperatureChange() == 0 ? "" : "ΔT " + change + ". ");
  }

  private String describe(int number) {
    Adherend adherend = joint.adherend(number);
    String name = adherend.material().name();
    int plies = adherend.plies().size();
    return joint.type().role(number)
        + (name.isEmpty() ? "" : ": " + name)
        + (adherend.isLaminate() ? ", " + plies + (plies == 1 ? " ply" : " plies") : "");
  }

  private void note(double x, double y, String text, double room, Ink ink) {
    details.add(new Shape.Text(new Xy(x, y), Shape.Text.fitted(text, 11, room), 11, ink, 0));
  }
}
