package org.lapwing.figures.internal.sketch;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lapwing.core.input.Input;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.figures.internal.drawing.Drawing;
import org.lapwing.figures.internal.drawing.Xy;

/**
 * The drawing of a joint. Thicknesses are exaggerated, so it is not to scale.
 *
 * @param spots where each dimension's text stands
 * @param handles where the dimensions can be dragged; they are not in the drawing
 */
public record Sketch(Drawing drawing, List<Spot> spots, List<Handle> handles) {
  /** How near to a handle the pointer must be. */
  private static final double GRASP = 10;

  /** A grip on a dimension or a load, with the direction in which that grows, of length 1. */
  public record Handle(Input input, Xy at, Xy growth) {}

  /** The box around the text of one dimension or load. */
  public record Spot(Input input, Xy low, Xy high) {}

  /**
   * Draws a joint with its dimensions. One that is not known gets a question mark.
   *
   * @param focus the input to mark; for a material's property, its part is marked
   */
  public static Sketch of(
      Joint joint, Optional<LoadCase> load, Optional<Input> focus, UnitSystem units) {
    return of(joint, load, focus, Optional.empty(), units, Lettering.FULL);
  }

  /** Draws a case with the place where its governing check applies. */
  public static Sketch of(CaseResult result, UnitSystem units) {
    Case subject = result.subject();
    return of(
        subject.joint(),
        Optional.of(subject.load()),
        Optional.empty(),
        FailurePlace.of(result),
        units,
        Lettering.FULL);
  }

  /** Draws a joint with a place of failure. */
  public static Sketch of(
      Joint joint,
      Optional<LoadCase> load,
      Optional<Input> focus,
      Optional<FailurePlace> place,
      UnitSystem units,
      Lettering lettering) {
    Sheet sheet = new Sheet(joint, load, focus, units, lettering);
    draw(sheet);
    return sheet.finish(place);
  }

  /** The bare section of a type of joint, cropped, to choose the type by. */
  public static Drawing picture(JointType type) {
    Sheet sheet =
        new Sheet(
            Joint.of("", type), Optional.empty(), Optional.empty(), UnitSystem.SI, Lettering.FULL);
    draw(sheet);
    return sheet.parts().picture(type.label());
  }

  /** The input whose text is at a place in the drawing. */
  public Optional<Input> inputAt(Xy at) {
    return spots.stream()
        .filter(spot -> at.x() >= spot.low.x() && at.x() <= spot.high.x())
        .filter(spot -> at.y() >= spot.low.y() && at.y() <= spot.high.y())
        .map(Spot::input)
        .findFirst();
  }

  /** The handle at a place, or else that of the input whose text is there. */
  public Optional<Handle> handleAt(Xy at) {
    Optional<Input> lettered = inputAt(at);
    return handles.stream()
        .filter(one -> one.at.distance(at) <= GRASP || lettered.equals(Optional.of(one.input)))
        .min(Comparator.comparingDouble(one -> one.at.distance(at)));
  }

  private static void draw(Sheet sheet) {
    switch (sheet.joint().type().layout()) {
      case LAP -> new Laps(sheet).lap();
      case BYPASS -> new Laps(sheet).bypass();
      case BEAM -> Beam.draw(sheet);
      case STRAP -> new Laps(sheet).strap();
      case SCARF -> new InLine(sheet).scarf();
      case STEPPED -> new InLine(sheet).stepped();
      case TUBE -> Tube.draw(sheet);
      case BUTT -> Butt.draw(sheet);
      case PEEL -> Peel.draw(sheet);
    }
  }
}
