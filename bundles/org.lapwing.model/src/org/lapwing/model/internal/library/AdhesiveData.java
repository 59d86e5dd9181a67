package org.lapwing.model.internal.library;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.material.Moisture;
import org.lapwing.core.units.Message;

/** The kinds of data that an adhesive may have. Each is read from its own values and tests. */
public enum AdhesiveData {
  LAP_SHEAR("Lap shear", "A lap shear strength", Property.LAP_SHEAR_STRENGTH),
  TENSILE("Tensile", "A tensile strength", Property.TENSILE_STRENGTH),
  PEEL("Peel", "A peel strength", Property.PEEL_STRENGTH),
  MODULI("Moduli", "Two of E, G and ν", Property.ADHESIVE_E, Property.ADHESIVE_G),
  STRESS_STRAIN(
      "Stress-strain",
      "The shear yield and the failure strain",
      Property.SHEAR_YIELD,
      Property.FAILURE_STRAIN),
  TOUGHNESS("Toughness", "G Ic and G IIc", Property.G_IC, Property.G_IIC),
  THRESHOLD("Debond threshold", "A G threshold", Property.G_THRESHOLD),
  FATIGUE("S-N curve", "A fatigue curve", Property.SN_FACTOR, Property.SN_EXPONENT),
  CREEP("Creep", "A creep strength", Property.CREEP_STRENGTH),
  WET("Wet", "Any test after moisture");

  private final String label;
  private final String meaning;
  private final List<Property> properties;

  AdhesiveData(String label, String meaning, Property... properties) {
    this.label = label;
    this.meaning = meaning;
    this.properties = List.of(properties);
  }

  /** For a column's heading. */
  public String label() {
    return label;
  }

  /** What an adhesive must have. */
  public String meaning() {
    return meaning;
  }

  /**
   * Whether the adhesive has these data.
   *
   * @param temperature in °C, at which they must hold with no doubt; empty for any. Moduli have
   *     none
   */
  public boolean isKnown(Adhesive adhesive, OptionalDouble temperature) {
    return switch (this) {
      case MODULI -> properties.stream().allMatch(one -> adhesive.value(one).isPresent());
      case WET -> holdsAny(adhesive, temperature, Moisture.WET);
      default ->
          properties.stream().allMatch(one -> holds(adhesive, one, temperature, Moisture.DRY));
    };
  }

  /** Whether any of its tests could pass a joint at a temperature in °C, by the verdict's rule. */
  public static boolean servesAt(Adhesive adhesive, double temperature) {
    return Stream.of(Moisture.values())
        .anyMatch(moisture -> holdsAny(adhesive, OptionalDouble.of(temperature), moisture));
  }

  /** The temperatures of its tests in °C. They are no rating by its maker. */
  public static DoubleSummaryStatistics testedAt(Adhesive adhesive) {
    return adhesive.measurements().stream()
        .mapToDouble(Measurement::temperature)
        .summaryStatistics();
  }

  private static boolean holdsAny(Adhesive adhesive, OptionalDouble at, Moisture moisture) {
    return adhesive.measurements().stream()
        .filter(point -> point.moisture() == moisture)
        .map(Measurement::property)
        .distinct()
        .anyMatch(property -> holds(adhesive, property, at, moisture));
  }

  /** A doubt that stands at the test's own temperature is one of the parts, and does not count. */
  private static boolean holds(
      Adhesive adhesive, Property property, OptionalDouble at, Moisture moisture) {
    List<Measurement> tests = adhesive.measurements(property);
    if (tests.isEmpty() || at.isEmpty()) {
      return !tests.isEmpty();
    }
    Joint joint = Joint.of("", JointType.SINGLE_LAP).with(adhesive);
    return doubts(joint, property, tests.getFirst().temperature(), Moisture.DRY)
        .containsAll(doubts(joint, property, at.getAsDouble(), moisture));
  }

  private static List<Message> doubts(
      Joint joint, Property property, double temperature, Moisture moisture) {
    LoadCase load = LoadCase.named("").with(Property.TEMPERATURE, temperature).with(moisture);
    return new Case(joint, load).inService(property).doubts();
  }
}
