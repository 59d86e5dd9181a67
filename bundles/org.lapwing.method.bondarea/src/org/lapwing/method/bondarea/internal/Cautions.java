package org.lapwing.method.bondarea.internal;

import java.util.Locale;
import java.util.Map;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.Range;
import org.lapwing.core.internal.bond.PointStress;
import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType.Layout;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.material.AdhesiveFamily;
import org.lapwing.core.material.Material;
import org.lapwing.core.material.MaterialFamily;
import org.lapwing.core.method.OutcomeBuilder;
import org.lapwing.core.units.Dimension;
import org.lapwing.mechanics.internal.PlainOverlap;

/** Steps 2 and 3: compares strengths and factors with what the article calls usual. */
final class Cautions {
  /** A strength is far outside its range at below half its low end, or twice its high end. */
  private static final double FAR = 2;

  private static final double HIGHEST_FATIGUE_FACTOR = 0.5;

  /** In MPa: the design stress of 3M's VHB tapes, and the highest of Sika's glazing silicones. */
  private static final Map<AdhesiveFamily, Double> DESIGN_STRESS =
      Map.of(AdhesiveFamily.TAPE, 0.085, AdhesiveFamily.SILICONE, 0.2);

  /** In MPa: only a laminate of glass is less stiff than this along its fibres. */
  private static final double GLASS_LAMINATE_MODULUS = 60_000;

  private Cautions() {}

  /** A strength that is known to be there, in service and with any fatigue factor. */
  static double strength(OutcomeBuilder out, Property property) {
    double usable = out.useStrength(property).orElseThrow();
    double measured = usable / out.subject().strengthShare();
    Range typical = typical(property);
    // A low strength is what soft adhesives and weak parts have, so only an epoxy's is suspect.
    Joint joint = out.subject().joint();
    boolean epoxy = joint.adhesive().family() == AdhesiveFamily.EPOXY;
    if (!epoxy && property != Property.PEEL_STRENGTH && measured > typical.high() * FAR) {
      out.warning(
          "A {} of {} is far outside what most structural adhesives reach. Check the value and its unit.",
          property.label(),
          property.dimension().of(measured));
    } else if (epoxy
        && (measured > typical.high() * FAR
            || (measured < typical.low() / FAR
                && isStrong(joint.adherend1())
                && isStrong(joint.adherend2())))) {
      Dimension dimension = property.dimension();
      out.warning(
          "A {} of {} is far outside the {} to {} that is typical of structural epoxy. Check the value and its unit.",
          property.label(),
          dimension.of(measured),
          dimension.of(typical.low()),
          dimension.of(typical.high()));
    }
    return usable;
  }

  /**
   * The makers of soft adhesives keep far more than the usual factor to a short test's strength.
   */
  static void compareWithDesignStress(OutcomeBuilder out, PointStress worst) {
    AdhesiveFamily family = out.subject().joint().adhesive().family();
    double design = DESIGN_STRESS.getOrDefault(family, Double.POSITIVE_INFINITY);
    double stress = Math.max(worst.shear(), worst.normal());
    if (stress > design) {
      out.warning(
          "The stress of {} is above the {} that makers allow {} under a short load.",
          Dimension.STRESS.of(stress),
          Dimension.STRESS.of(design),
          family.phrase());
    }
  }

  private static void adviseOnCorrosion(OutcomeBuilder out) {
    Joint joint = out.subject().joint();
    for (int number = 1; number <= 2; number++) {
      Material laminate = joint.adherend(number).material();
      Material metal = joint.adherend(3 - number).material();
      if (laminate.family() == MaterialFamily.COMPOSITE
          && laminate.values().get(Property.E).orElse(GLASS_LAMINATE_MODULUS)
              >= GLASS_LAMINATE_MODULUS
          && metal.family() == MaterialFamily.METAL
          && metal.name().toLowerCase(Locale.ROOT).matches(".*(alumini?um|magnesium).*")) {
        out.advice(
            "Carbon fibres corrode {} wherever damp reaches both. Keep them apart, with a ply of glass or an unbroken bondline.",
            metal.name());
      }
    }
  }

  /** Notes unusual factors, and what the mean stress leaves out. */
  static void addTo(OutcomeBuilder out) {
    LoadCase load = out.subject().load();
    Range usual = load.safetyClass().factors();
    if (load.safetyFactor() < usual.low()) {
      out.warning(
          "The safety factor of {} is below the {} to {} that is usual for a {} bond.",
          load.safetyFactor(),
          usual.low(),
          usual.high(),
          load.safetyClass().id());
    }
    if (load.cyclic() && load.strengthShare() > HIGHEST_FATIGUE_FACTOR) {
      out.warning("The fatigue factor of {} is above the usual 0.25 to 0.5.", load.strengthShare());
    }
    adviseOnCorrosion(out);
    FlexibleParts.addTo(out);
    if (out.subject().joint().type().layout() != Layout.TUBE) {
      ThermalMismatch.assumeFlat(out);
    }
    PlainOverlap.assumeWholeBond(out);
  }

  private static boolean isStrong(Adherend part) {
    MaterialFamily family = part.material().family();
    return family == MaterialFamily.METAL || family == MaterialFamily.UNKNOWN;
  }

  private static Range typical(Property property) {
    return switch (property) {
      case LAP_SHEAR_STRENGTH -> Range.closed(15, 25);
      case TENSILE_STRENGTH -> Range.closed(20, 40);
      case COMPRESSIVE_STRENGTH -> Range.closed(60, 100);
      case PEEL_STRENGTH -> Range.closed(5.0 / 25, 150.0 / 25);
      default ->
          throw new IllegalArgumentException("The article gives no range for " + property.label());
    };
  }
}
