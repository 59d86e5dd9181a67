package org.lapwing.core.criteria;

import static org.lapwing.core.units.Dimension.STRESS;

import java.util.Set;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.method.FailureMode;
import org.lapwing.core.method.OutcomeBuilder;

/** The limit of theories whose adherends stay elastic: a sheet that yields tears its bond. */
public final class ElasticAdherends {
  private ElasticAdherends() {}

  /** Keeps checks of the bond from passing where the factored load yields a whole section. */
  public static void doubtYield(OutcomeBuilder out, Set<FailureMode> modes) {
    Case subject = out.subject();
    double load = Math.abs(subject.load().shear()) * subject.load().safetyFactor();
    for (int number = 1; number <= 2; number++) {
      Adherend adherend = subject.joint().adherend(number);
      double stress = load / section(subject, number);
      double yield = adherend.value(Property.YIELD_STRENGTH).orElse(Double.POSITIVE_INFINITY);
      if (stress > yield) {
        out.outsideValidityOf(
            modes,
            "At the factored load, adherend {} carries {} and yields right through at {}. This theory keeps it elastic, so the bond may break sooner.",
            number,
            STRESS.of(stress),
            STRESS.of(yield));
      }
    }
  }

  /** The least area that carries the whole load in mm²; not a number where none is known. */
  private static double section(Case subject, int number) {
    JointType type = subject.joint().type();
    double thickness = subject.joint().adherend(number).thickness().orElse(Double.NaN);
    double sheet = subject.value(Property.WIDTH).orElse(Double.NaN) * thickness;
    return switch (type.layout()) {
      case LAP, STRAP, SCARF -> sheet * (number == 1 ? 1 : type.bondPlanes());
      case BYPASS -> number == 1 ? sheet : Double.NaN;
      // A part is cut by one step where the other begins, and still has all the load there.
      case STEPPED -> sheet * (1 - 1 / (subject.value(Property.STEPS).orElse(Double.NaN) + 1));
      case TUBE -> {
        double inner = subject.value(Property.DIAMETER).orElse(Double.NaN);
        double outer = inner + 2 * subject.value(Property.BONDLINE).orElse(0);
        yield Math.PI * thickness * (number == 1 ? inner - thickness : outer + thickness);
      }
      case BUTT, PEEL, BEAM -> Double.NaN;
    };
  }
}
