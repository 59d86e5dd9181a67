package org.lapwing.core.internal.bond;

import java.util.OptionalDouble;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.material.Section;
import org.lapwing.core.method.OutcomeBuilder;

/** The difference between the adherends' thermal strains. */
public final class ThermalMismatch {
  /** In 1/K: far below any real difference, and far above the rounding in a laminate's sums. */
  private static final double SAME_EXPANSION = 1e-15;

  private ThermalMismatch() {}

  /** Whether parts that may expand differently are away from their stress-free temperature. */
  public static boolean acts(Case subject) {
    return subject.load().temperatureChange() != 0 && strain(subject.asAnalysed()).orElse(1) != 0;
  }

  /**
   * The free thermal strain of adherend 2 less that of adherend 1, along the load. It is 0 with no
   * temperature change, or for two adherends that are alike; otherwise it needs both expansions.
   */
  public static OptionalDouble strain(Case subject) {
    Adherend first = subject.joint().adherend1();
    Adherend second = subject.joint().adherend2();
    double change = subject.load().temperatureChange();
    if (change == 0 || areAlike(first, second)) {
      return OptionalDouble.of(0);
    }
    OptionalDouble alpha1 = expansion(first);
    OptionalDouble alpha2 = expansion(second);
    if (alpha1.isEmpty() || alpha2.isEmpty()) {
      return OptionalDouble.empty();
    }
    double difference = alpha2.getAsDouble() - alpha1.getAsDouble();
    return OptionalDouble.of(Math.abs(difference) < SAME_EXPANSION ? 0 : difference * change);
  }

  /** Whether a temperature change may bend the adherend on its own. */
  public static boolean curls(Adherend adherend) {
    return adherend.isLaminate() && !adherend.plies().equals(adherend.plies().reversed());
  }

  /**
   * For a theory that keeps the adherends flat: notes a layup that the temperature change bends.
   */
  public static void assumeFlat(OutcomeBuilder out) {
    Case subject = out.subject();
    for (int number = 1; number <= 2 && subject.load().temperatureChange() != 0; number++) {
      if (curls(subject.joint().adherend(number))) {
        out.outsideValidity(
            "The layup of adherend {} is not symmetric, so the temperature change bends it. That is left out.",
            number);
      }
    }
  }

  /** Whether anything is known of a part's material, if only its name. */
  public static boolean isDescribed(Adherend part) {
    return !part.material().name().isEmpty() || !part.material().values().known().isEmpty();
  }

  /** Two materials of which nothing is known are not thereby alike. */
  private static boolean areAlike(Adherend first, Adherend second) {
    boolean sheets = !first.isLaminate() && !second.isLaminate();
    return isDescribed(first)
        && (sheets ? first.material().equals(second.material()) : first.equals(second));
  }

  private static OptionalDouble expansion(Adherend adherend) {
    return adherend.isLaminate()
        ? adherend.section().map(Section::expansion).orElse(OptionalDouble.empty())
        : adherend.value(Property.CTE);
  }
}
