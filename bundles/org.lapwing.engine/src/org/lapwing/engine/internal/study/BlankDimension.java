package org.lapwing.engine.internal.study;

import static org.lapwing.core.input.Property.DIAMETER;
import static org.lapwing.core.input.Property.INNER_DIAMETER;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.PART_WIDTH;
import static org.lapwing.core.input.Property.PEEL_LOAD;
import static org.lapwing.core.input.Property.SCARF_ANGLE;
import static org.lapwing.core.input.Property.WIDTH;

import java.util.List;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType.Layout;
import org.lapwing.engine.internal.run.Runner;

/** The main dimensions of a joint that are left blank, for Lapwing to find. */
public final class BlankDimension {
  private BlankDimension() {}

  /** Those without which the bond has no size. */
  public static List<Property> in(Joint joint) {
    List<Property> main =
        switch (joint.type().layout()) {
          case TUBE -> List.of(OVERLAP, DIAMETER);
          case SCARF ->
              joint.value(OVERLAP).isPresent() ? List.of(WIDTH) : List.of(SCARF_ANGLE, WIDTH);
          case BEAM -> List.of(WIDTH);
          case LAP, STRAP, BYPASS, STEPPED, PEEL, BUTT ->
              joint.isRound() ? List.of(DIAMETER) : List.of(OVERLAP, WIDTH);
        };
    return main.stream().filter(dimension -> joint.value(dimension).isEmpty()).toList();
  }

  /** The same, less the overlap of a strip that is only peeled, which its edge carries. */
  public static List<Property> in(JointDesign design) {
    boolean peeled =
        design.joint().type().layout() == Layout.PEEL
            && design.loadCases().stream().noneMatch(load -> load.without(PEEL_LOAD).isLoaded());
    return in(design.joint()).stream().filter(one -> !peeled || one != OVERLAP).toList();
  }

  /** Searches all usual values of one of them. */
  public static Sizing find(Runner runner, JointDesign design, Property dimension) {
    Joint joint = design.joint();
    double low = dimension.plausible().low();
    double high = dimension.plausible().high();
    if (dimension == DIAMETER) {
      low += joint.value(INNER_DIAMETER).orElse(0);
    } else if (joint.type().layout() == Layout.BEAM) {
      high =
          Math.min(
              joint.adherend1().value(PART_WIDTH).orElse(high),
              joint.adherend2().value(PART_WIDTH).orElse(high));
    }
    return Sizing.find(runner, design, Input.of(dimension), low, high);
  }
}
