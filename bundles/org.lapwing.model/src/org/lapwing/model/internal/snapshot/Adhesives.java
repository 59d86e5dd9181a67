package org.lapwing.model.internal.snapshot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.Values;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.AdhesiveFamily;
import org.lapwing.core.material.Coupon;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.units.Dimension;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.library.Families;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.TestCoupon;
import org.lapwing.model.internal.project.TestPoint;
import org.lapwing.model.internal.project.Valued;
import org.lapwing.model.internal.snapshot.ValueChecks.Usual;

/** Makes adhesives, each once. */
final class Adhesives {
  /** How far E may lie from 2G(1 + ν) before a slip is more likely than scatter between tests. */
  private static final double MODULUS_RATIO = 2;

  private final Materials materials;
  private final Map<AdhesiveEntry, Checked<Adhesive>> made = new HashMap<>();

  Adhesives(Materials materials) {
    this.materials = materials;
  }

  Adhesive of(AdhesiveEntry entry, Problems problems) {
    return made.computeIfAbsent(entry, key -> Checked.by(found -> read(entry, found)))
        .into(problems);
  }

  static void checkModuli(Valued holder, Adhesive adhesive, Problems problems) {
    // An unknown value is NaN here, which makes each comparison false.
    double e = adhesive.values().get(Property.ADHESIVE_E).orElse(Double.NaN);
    double g = adhesive.values().get(Property.ADHESIVE_G).orElse(Double.NaN);
    double nu = adhesive.values().get(Property.ADHESIVE_NU).orElse(Double.NaN);
    double ratio = e / (2 * g * (1 + (Double.isNaN(nu) ? 0.35 : nu)));
    if (ratio > MODULUS_RATIO || ratio < 1 / MODULUS_RATIO) {
      problems.warning(
          holder,
          Property.ADHESIVE_G,
          "An E of {} and a G of {} are far from E = 2G(1 + ν). Check the numbers and their units.",
          Dimension.MODULUS.of(e),
          Dimension.MODULUS.of(g));
    }
  }

  private Adhesive read(AdhesiveEntry entry, Problems problems) {
    AdhesiveFamily family = Families.of(entry);
    Usual usual = Usual.of(family);
    Values constants =
        ValueChecks.read(entry, p -> p.group() == Property.Group.ADHESIVE, usual, problems);
    List<Measurement> measurements = new ArrayList<>();
    for (TestPoint point : entry.getPoints()) {
      addMeasurements(point, usual, measurements, problems);
    }
    Adhesive adhesive =
        new Adhesive(
            entry.getName(),
            constants,
            measurements,
            coupon(entry.getCoupon(), usual, problems),
            family);
    checkModuli(entry, adhesive, problems);
    return adhesive;
  }

  private static void addMeasurements(
      TestPoint point, Usual usual, List<Measurement> measurements, Problems problems) {
    Values values =
        ValueChecks.read(
            point,
            p ->
                p.group() == Property.Group.MEASURED
                    || p == Property.TEMPERATURE
                    || p == Property.STRESS_RATIO,
            usual,
            problems);
    OptionalDouble temperature = values.get(Property.TEMPERATURE);
    if (temperature.isEmpty()) {
      if (ValueAccess.find(point, Property.TEMPERATURE).isEmpty()) {
        problems.error(
            point, Property.TEMPERATURE, "A measured point needs the temperature of its test.");
      }
      return;
    }
    for (Property property : values.known()) {
      if (property.group() == Property.Group.MEASURED) {
        measurements.add(
            new Measurement(
                property,
                values.get(property).orElseThrow(),
                temperature.getAsDouble(),
                point.getMoisture(),
                point.getSubstrate(),
                point.getPreparation(),
                values.get(Property.STRESS_RATIO),
                values.source(property)));
      }
    }
  }

  private Coupon coupon(@Nullable TestCoupon coupon, Usual usual, Problems problems) {
    if (coupon == null) {
      return Coupon.ASTM_D1002;
    }
    return new Coupon(
        coupon.getName(),
        ValueChecks.read(coupon, JointType.SINGLE_LAP.geometry()::contains, usual, problems),
        materials.adherend(coupon.getAdherend(), problems));
  }
}
