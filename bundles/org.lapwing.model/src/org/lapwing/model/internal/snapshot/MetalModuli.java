package org.lapwing.model.internal.snapshot;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.units.Dimension;
import org.lapwing.model.internal.project.Valued;

/**
 * Catches a slip of the unit that leaves a modulus possible, but not for the metal that is named.
 */
final class MetalModuli {
  /** In MPa, roughly. Alloying moves a metal's modulus far less than the factor below. */
  private static final Map<String, Double> USUAL =
      Map.of(
          "aluminium",
          70e3,
          "aluminum",
          70e3,
          "steel",
          200e3,
          "titanium",
          110e3,
          "magnesium",
          45e3);

  private static final double FACTOR = 2;

  private MetalModuli() {}

  static void check(Valued holder, String name, double modulus, Problems problems) {
    List<String> metals =
        Stream.of(name.toLowerCase(Locale.ROOT).split("\\P{L}+"))
            .filter(USUAL::containsKey)
            .toList();
    if (metals.size() != 1 || !Property.E.plausible().contains(modulus)) {
      return;
    }
    double usual = USUAL.getOrDefault(metals.getFirst(), modulus);
    if (modulus > FACTOR * usual || modulus < usual / FACTOR) {
      problems.warning(
          holder,
          Property.E,
          "{} is unusual: E of {} is about {}. Check the number and its unit.",
          Dimension.MODULUS.of(modulus),
          metals.getFirst(),
          Dimension.MODULUS.of(usual));
    }
  }
}
