package org.lapwing.tables.internal.joints;

import java.util.Optional;
import java.util.OptionalDouble;
import org.lapwing.core.input.Property;
import org.lapwing.core.material.Moisture;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.TestPoint;

/** The conditions of a test. The temperature is rounded, so that 73.4 °F is 23 °C. */
record TestConditions(
    double temperature,
    Moisture moisture,
    String substrate,
    String preparation,
    OptionalDouble stressRatio) {

  TestConditions {
    temperature = Math.rint(temperature * 1e9) / 1e9 + 0.0;
  }

  static Optional<TestConditions> of(TestPoint point) {
    OptionalDouble ratio = ValueAccess.number(point, Property.STRESS_RATIO);
    return ValueAccess.number(point, Property.TEMPERATURE).stream()
        .mapToObj(
            at ->
                new TestConditions(
                    at, point.getMoisture(), point.getSubstrate(), point.getPreparation(), ratio))
        .findFirst();
  }

  /** Those that bear on a property: a stress ratio bears only on what a fatigue test gives. */
  TestConditions bearingOn(Property property) {
    return property.isFromFatigueTest()
        ? this
        : new TestConditions(temperature, moisture, substrate, preparation, OptionalDouble.empty());
  }

  TestConditions at(double other) {
    return new TestConditions(other, moisture, substrate, preparation, stressRatio);
  }

  /** The temperature and the moisture alone. */
  TestConditions climate() {
    return new TestConditions(temperature, moisture, "", "", OptionalDouble.empty());
  }

  /** Whether a value at these takes the place of one at the others, in the same climate. */
  boolean replaces(TestConditions other) {
    boolean anySurface = substrate.isEmpty() && preparation.isEmpty();
    return (anySurface
            || (substrate.equalsIgnoreCase(other.substrate)
                && preparation.equalsIgnoreCase(other.preparation)))
        && (stressRatio.isEmpty()
            || other.stressRatio.isEmpty()
            || stressRatio.equals(other.stressRatio));
  }

  TestPoint newPoint(int row) {
    TestPoint point = Entries.point(temperature, moisture);
    point.setLine(row);
    point.setSubstrate(substrate);
    point.setPreparation(preparation);
    stressRatio.ifPresent(ratio -> ValueAccess.put(point, Property.STRESS_RATIO, ratio));
    return point;
  }
}
