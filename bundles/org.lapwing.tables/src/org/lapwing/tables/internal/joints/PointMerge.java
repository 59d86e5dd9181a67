package org.lapwing.tables.internal.joints;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.TestPoint;
import org.lapwing.model.internal.project.Value;
import org.lapwing.tables.internal.table.Column;
import org.lapwing.tables.internal.table.Faults;

/** Puts measured values into one adhesive. Each replaces what was known at its conditions. */
final class PointMerge {
  private final AdhesiveEntry adhesive;
  private final Faults faults;

  /** The points that were there before the table, by their temperature and moisture. */
  private final Map<TestConditions, List<TestPoint>> before = new HashMap<>();

  private final Map<TestConditions, TestPoint> latest = new HashMap<>();
  private final Map<Test, CellValue> given = new HashMap<>();
  private final Set<TestPoint> thinned = new HashSet<>();

  private final Set<Value> stored = new HashSet<>();
  private boolean whole;

  private record Test(Property property, TestConditions conditions) {}

  PointMerge(AdhesiveEntry adhesive, Faults faults) {
    this.adhesive = adhesive;
    this.faults = faults;
    for (TestPoint point : adhesive.getPoints()) {
      TestConditions.of(point)
          .ifPresent(
              at -> {
                before.computeIfAbsent(at.climate(), key -> new ArrayList<>()).add(point);
                latest.put(at, point);
              });
    }
  }

  /** A value in a joint's row. Other rows may repeat it, but not contradict it. */
  void addFromJoint(MeasuredValue measured) {
    TestConditions at = measured.conditions().bearingOn(measured.property());
    CellValue earlier = note(measured);
    int row = measured.given().row();
    String column = measured.field().column().name();
    if (earlier == null) {
      add(measured, at);
    } else if (earlier.contradicts(measured.given())
        && !faults.competeAcrossSheets(earlier.row(), row, "an adhesive's " + column)) {
      faults.error(
          row,
          column,
          twice(measured, earlier)
              + " Keep one value, use two names, or give each its \"test substrate\".");
    }
  }

  /** A value in a row with no joint, where a test may be listed more than once. */
  void addDefined(MeasuredValue measured) {
    CellValue earlier = note(measured);
    if (earlier != null) {
      latest.remove(measured.conditions());
      if (earlier.contradicts(measured.given())) {
        faults.warning(
            measured.given().row(),
            measured.field().column().name(),
            twice(measured, earlier) + " The lower one counts.");
      }
    }
    add(measured, measured.conditions());
  }

  /** For a table that gives every measured value: those that it does not repeat go in the end. */
  void dropAll() {
    whole = true;
    thinned.addAll(adhesive.getPoints());
  }

  /** Removes the points whose every value was replaced. */
  void finish() {
    if (whole) {
      thinned.forEach(
          point ->
              point.getValues().removeIf(value -> isMeasured(value) && !stored.contains(value)));
    }
    thinned.removeIf(point -> point.getValues().stream().anyMatch(PointMerge::isMeasured));
    if (!thinned.isEmpty()) {
      adhesive.getPoints().removeAll(thinned);
    }
  }

  private static boolean isMeasured(Value value) {
    return ValueAccess.isOf(value, Property.Group.MEASURED);
  }

  /** Notes a value, and returns an earlier row's for the same test. */
  private @Nullable CellValue note(MeasuredValue measured) {
    Property property = measured.property();
    return measured.given().value() == null
        ? null
        : given.putIfAbsent(
            new Test(property, measured.conditions().bearingOn(property)), measured.given());
  }

  private void add(MeasuredValue measured, TestConditions at) {
    if (measured.given().value() == null) {
      return;
    }
    Property property = measured.property();
    TestPoint point = latest.get(at);
    if (point == null) {
      point = at.newPoint(measured.given().row());
      adhesive.getPoints().add(point);
      latest.put(at, point);
    }
    for (TestPoint old : before.getOrDefault(at.climate(), List.of())) {
      boolean fromTable = ValueAccess.find(old, property).filter(stored::contains).isPresent();
      if (old != point
          && !fromTable
          && at.bearingOn(property).replaces(TestConditions.of(old).orElseThrow())) {
        ValueAccess.remove(old, property);
        thinned.add(old);
      }
    }
    measured.given().store(point, property);
    stored.add(ValueAccess.find(point, property).orElseThrow());
  }

  private String twice(MeasuredValue measured, CellValue earlier) {
    Column column = measured.field().column();
    TestConditions at = measured.conditions();
    String name = adhesive.getName();
    return String.format(
        "%s has %s, both at %s, %s.",
        name.isEmpty() ? "The joint's adhesive" : "The adhesive " + Names.quote(name),
        measured.given().against(earlier, column, faults),
        Dimension.TEMPERATURE.of(at.temperature()).format(UnitSystem.SI),
        at.moisture().id());
  }
}
