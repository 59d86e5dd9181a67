package org.lapwing.model.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.lapwing.core.input.Property;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.Message;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.TestPoint;

/** Keeps the results of a test with an adhesive. */
public final class TestPoints {
  private static final double SAME = 1e-6;

  private TestPoints() {}

  /**
   * Adds points that share their conditions, in place of any that the adhesive has in those.
   *
   * @return a sentence for each value that was replaced
   */
  public static List<Message> keep(AdhesiveEntry adhesive, List<Measurement> points) {
    Measurement first = points.getFirst();
    TestPoint added = Entries.point(first.temperature(), first.moisture());
    added.setSubstrate(first.substrate());
    added.setPreparation(first.preparation());
    first.stressRatio().ifPresent(ratio -> ValueAccess.put(added, Property.STRESS_RATIO, ratio));
    List<Message> replaced = new ArrayList<>();
    for (Measurement point : points) {
      Property property = point.property();
      for (TestPoint old : List.copyOf(adhesive.getPoints())) {
        OptionalDouble value = ValueAccess.number(old, property);
        if (value.isPresent() && isSameTest(old, point)) {
          Measure was = property.dimension().of(value.getAsDouble());
          replaced.add(Message.of("It replaces the {} of {}.", property.label(), was));
          ValueAccess.remove(old, property);
          if (old.getValues().stream()
              .allMatch(one -> ValueAccess.isOf(one, Property.Group.LOAD))) {
            adhesive.getPoints().remove(old);
          }
        }
      }
      ValueAccess.put(added, property, point.value(), point.source());
    }
    adhesive.getPoints().add(added);
    return replaced;
  }

  /** A stress ratio that is not stated would stand beside any other, so it counts as the same. */
  private static boolean isSameTest(TestPoint old, Measurement point) {
    double ratioGap =
        ValueAccess.number(old, Property.STRESS_RATIO).orElse(Double.NaN)
            - point.stressRatio().orElse(Double.NaN);
    return old.getMoisture() == point.moisture()
        && !(Math.abs(ratioGap) > SAME)
        && Math.abs(
                ValueAccess.number(old, Property.TEMPERATURE).orElse(Double.NaN)
                    - point.temperature())
            <= SAME;
  }
}
