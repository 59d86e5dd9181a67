package org.lapwing.tables.internal.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lapwing.core.input.Property;
import org.lapwing.core.material.AdhesiveFamily;
import org.lapwing.core.material.MaterialFamily;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.TestCoupon;
import org.lapwing.model.internal.project.TestPoint;
import org.lapwing.model.internal.project.Value;
import org.lapwing.model.internal.project.Valued;
import org.lapwing.tables.internal.columns.Field.Scope;
import org.lapwing.tables.internal.columns.JointColumns;
import org.lapwing.tables.internal.table.Column;

/** The rows with no joint that define a material or an adhesive: one for each point and source. */
final class DefinitionRows {
  private final List<ExportRow> rows = new ArrayList<>();
  private final Column named;
  private final String name;
  private final ExportLosses losses;
  private final Map<String, ExportRow> bySource = new HashMap<>();

  private DefinitionRows(Column named, String name, ExportLosses losses) {
    this.named = named;
    this.name = name;
    this.losses = losses;
  }

  static List<ExportRow> of(MaterialEntry material, String name, ExportLosses losses) {
    DefinitionRows rows = new DefinitionRows(JointColumns.MATERIAL_1, name, losses);
    rows.constants(material, Scope.FIRST);
    rows.first(material)
        .text(JointColumns.PLY, material.isPly() ? "yes" : "no")
        .text(JointColumns.FAMILY_1, stated(material.getFamily()));
    return rows.rows;
  }

  static List<ExportRow> of(AdhesiveEntry adhesive, String name, ExportLosses losses) {
    DefinitionRows rows = new DefinitionRows(JointColumns.ADHESIVE, name, losses);
    rows.constants(adhesive, Scope.ADHESIVE);
    adhesive.getPoints().forEach(rows::point);
    ExportRow first =
        rows.first(adhesive).text(JointColumns.ADHESIVE_FAMILY, stated(adhesive.getFamily()));
    if (adhesive.getCoupon() != null) {
      TestCoupon coupon = Library.copyFor(Entries.project(), adhesive).getCoupon();
      first.text(JointColumns.COUPON, coupon.getName());
      rows.constants(coupon, Scope.COUPON);
      if (coupon.getAdherend() != null) {
        first.text(JointColumns.COUPON_LAYUP, coupon.getAdherend().getLayup());
        rows.constants(coupon.getAdherend(), Scope.STRIP);
        losses.kind(
            Entries.materialOf(adhesive.getCoupon().getAdherend()).isPresent(),
            "names of coupons' materials");
      }
    }
    return rows.rows;
  }

  /** The cell of a family. */
  static String stated(MaterialFamily family) {
    return family == MaterialFamily.UNKNOWN ? "" : family.id();
  }

  static String stated(AdhesiveFamily family) {
    return family == AdhesiveFamily.UNKNOWN ? "" : family.id();
  }

  /** Adds a test's conditions to a row. */
  static ExportRow conditions(ExportRow row, TestPoint point) {
    // A blank temperature would come back as 23 °C.
    row.text(JointColumns.of(Scope.LOAD, Property.TEMPERATURE), "not known");
    for (Property property : List.of(Property.TEMPERATURE, Property.STRESS_RATIO)) {
      ValueAccess.find(point, property).ifPresent(value -> row.value(value, Scope.LOAD));
    }
    return row.text(JointColumns.MOISTURE, point.getMoisture().id());
  }

  /** Adds the surface on which a test was made to a row. */
  static ExportRow surface(ExportRow row, TestPoint point) {
    return row.text(JointColumns.TEST_SUBSTRATE, point.getSubstrate())
        .text(JointColumns.TEST_PREPARATION, point.getPreparation());
  }

  /** A point's values other than its conditions. */
  static List<Value> results(TestPoint point) {
    return point.getValues().stream()
        .filter(
            value ->
                !value.getProperty().equals(Property.TEMPERATURE.label())
                    && !value.getProperty().equals(Property.STRESS_RATIO.label()))
        .toList();
  }

  private ExportRow first(Entry entry) {
    return (rows.isEmpty() ? row("") : rows.getFirst())
        .text(JointColumns.LIBRARY, "no")
        .text(JointColumns.NOTES, entry.getNotes());
  }

  private void constants(Valued holder, Scope scope) {
    holder
        .getValues()
        .forEach(
            value ->
                losses.put(bySource.computeIfAbsent(value.getSource(), this::row), value, scope));
  }

  private void point(TestPoint point) {
    Map<String, ExportRow> parts = new HashMap<>();
    for (Value value : results(point)) {
      losses.put(
          parts.computeIfAbsent(
              value.getSource(), source -> surface(conditions(row(source), point), point)),
          value,
          Scope.MEASURED);
    }
    losses.kind(
        !(ValueAccess.source(point, Property.TEMPERATURE)
                + ValueAccess.source(point, Property.STRESS_RATIO))
            .isEmpty(),
        "sources of tests' temperatures and stress ratios");
    losses.kind(parts.isEmpty(), "points with no measured value");
  }

  private ExportRow row(String source) {
    ExportRow row = new ExportRow().text(named, name).text(JointColumns.SOURCE, source);
    rows.add(row);
    return row;
  }
}
