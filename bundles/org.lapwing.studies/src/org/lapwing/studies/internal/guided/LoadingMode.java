package org.lapwing.studies.internal.guided;

import static org.lapwing.core.input.Property.PEEL_LOAD;
import static org.lapwing.core.input.Property.SHEAR_LOAD;
import static org.lapwing.core.input.Property.TENSILE_LOAD;
import static org.lapwing.core.input.Property.TORQUE;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;

/** How a bond is loaded (Incure, step 1), with the loads and the types of joint that go with it. */
public enum LoadingMode {
  SHEAR(
      "Shear",
      "Shear acts in the plane of the bond, and is sized by area.",
      List.of(SHEAR_LOAD),
      JointType.SINGLE_LAP,
      JointType.DOUBLE_LAP,
      JointType.SINGLE_STRAP,
      JointType.DOUBLE_STRAP,
      JointType.STEPPED_LAP,
      JointType.SCARF,
      JointType.TUBULAR,
      JointType.BUTT),
  TENSION(
      "Tension or compression",
      "Tension pulls the bond straight apart, and is sized by area. A negative load presses.",
      List.of(TENSILE_LOAD),
      JointType.BUTT),
  COMBINED(
      "Shear with tension",
      "Shear and tension together are sized by area, on the ellipse (τ/τs)² + (σ/σs)² = 1.",
      List.of(SHEAR_LOAD, TENSILE_LOAD),
      JointType.BUTT,
      JointType.SINGLE_LAP,
      JointType.DOUBLE_LAP),
  PEEL(
      "Peel",
      "Peel lifts one edge, so it is sized by width. Area and lap shear strength say nothing about it.",
      List.of(PEEL_LOAD),
      JointType.PEEL),
  TORSION(
      "Torsion",
      "A torque shears the bond of a tube or a disc, together with any shear load.",
      List.of(TORQUE, SHEAR_LOAD),
      JointType.TUBULAR,
      JointType.BUTT);

  private final String label;
  private final String meaning;
  private final List<Property> loads;
  private final List<JointType> types;

  LoadingMode(String label, String meaning, List<Property> loads, JointType... types) {
    this.label = label;
    this.meaning = meaning;
    this.loads = loads;
    this.types = List.of(types);
  }

  /** The mode of a case: the preferred one if that fits, and else the first that fits best. */
  public static LoadingMode of(JointType type, LoadCase load, LoadingMode preferred) {
    List<Property> acting =
        LoadCase.MECHANICAL.stream().filter(one -> load.value(one).orElse(0) != 0).toList();
    return Stream.concat(Stream.of(preferred), Stream.of(values()))
        .filter(mode -> mode.types.contains(type))
        .min(Comparator.comparing(mode -> !mode.loads.containsAll(acting)))
        .orElse(SHEAR);
  }

  /** Its name in a list. */
  public String label() {
    return label;
  }

  String meaning() {
    return meaning;
  }

  /** The loads that act in it. */
  public List<Property> loads() {
    return loads;
  }

  /** The usual one first. */
  public List<JointType> types() {
    return types;
  }

  /** The strengths that resist a case's loads. A scarf turns part of its load into tension. */
  public List<Property> strengths(JointType type, LoadCase load) {
    boolean scarf = type == JointType.SCARF;
    Property normal =
        (scarf ? load.shear() : load.tension()) < 0
            ? Property.COMPRESSIVE_STRENGTH
            : Property.TENSILE_STRENGTH;
    return switch (this) {
      case SHEAR, TORSION ->
          scarf
              ? List.of(Property.LAP_SHEAR_STRENGTH, normal)
              : List.of(Property.LAP_SHEAR_STRENGTH);
      case TENSION -> List.of(normal);
      case COMBINED -> List.of(Property.LAP_SHEAR_STRENGTH, normal);
      case PEEL -> List.of(Property.PEEL_STRENGTH);
    };
  }
}
