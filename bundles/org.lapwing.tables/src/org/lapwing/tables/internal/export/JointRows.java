package org.lapwing.tables.internal.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.Breakage;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.joint.TipShape;
import org.lapwing.core.material.Moisture;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.AdherendPart;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LaminateEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.ProjectFactory;
import org.lapwing.model.internal.project.TestPoint;
import org.lapwing.model.internal.project.TestSpecimen;
import org.lapwing.model.internal.project.Value;
import org.lapwing.model.internal.snapshot.FactorSets;
import org.lapwing.model.internal.snapshot.Places;
import org.lapwing.tables.internal.columns.Field.Scope;
import org.lapwing.tables.internal.columns.JointColumns;

/**
 * The rows of the joints: one for each load case and each specimen, the first with all of the
 * joint.
 */
final class JointRows {
  private final Placement placement;
  private final TableNames names;
  private final ExportLosses losses;

  /** The points of inline adhesives that no row has taken yet. */
  private final Map<AdhesiveEntry, List<TestPoint>> waiting = new HashMap<>();

  private final Map<AdhesiveEntry, Integer> written = new HashMap<>();

  JointRows(Placement placement, TableNames names, ExportLosses losses) {
    this.placement = placement;
    this.names = names;
    this.losses = losses;
  }

  List<ExportRow> of(JointEntry joint) {
    AdhesiveEntry adhesive = joint.getAdhesive();
    boolean inline = adhesive != null && placement.of(adhesive) == Placement.Place.INLINE;
    List<TestPoint> points =
        inline
            ? waiting.computeIfAbsent(adhesive, key -> new ArrayList<>(key.getPoints()))
            : new ArrayList<>();
    List<ExportRow> rows = new ArrayList<>();
    for (Loading loading : joint.getLoadings()) {
      ExportRow row = loads(start(joint, rows), loading);
      points.stream()
          .filter(point -> fits(point, loading))
          .findFirst()
          .ifPresent(point -> points.remove(results(row, point)));
    }
    joint.getSpecimens().forEach(specimen -> specimen(start(joint, rows), specimen));
    if (inline && written.merge(adhesive, 1, Integer::sum) == placement.uses(adhesive)) {
      points.forEach(point -> results(DefinitionRows.conditions(start(joint, rows), point), point));
    }
    ExportRow first = rows.isEmpty() ? start(joint, rows) : rows.getFirst();
    describe(first, joint);
    if (inline) {
      losses.putAll(first, adhesive, Scope.ADHESIVE);
      first.text(JointColumns.ADHESIVE_FAMILY, DefinitionRows.stated(adhesive.getFamily()));
    }
    return rows;
  }

  private ExportRow start(JointEntry joint, List<ExportRow> rows) {
    rows.add(new ExportRow().text(JointColumns.JOINT, names.of(joint)));
    return rows.getLast();
  }

  private void describe(ExportRow row, JointEntry joint) {
    row.text(JointColumns.TYPE, joint.getType().id())
        .text(
            JointColumns.TIP_SHAPE,
            joint.getTipShape() == TipShape.SQUARE_ADHESIVE ? "" : joint.getTipShape().id())
        .text(JointColumns.GROUP, joint.getGroup())
        .text(JointColumns.PREPARATION, joint.getPreparation())
        .text(JointColumns.ELEMENTS, joint.getElements())
        .text(JointColumns.MODEL_X, joint.getModelX())
        .text(JointColumns.MODEL_Z, joint.getModelZ())
        .text(JointColumns.ADHESIVE, names.of(joint.getAdhesive()))
        .text(JointColumns.DESIGN_METHODS, String.join(" ", joint.getDesignMethods()))
        .text(JointColumns.PLUGIN_METHODS, String.join(" ", joint.getPluginMethods()))
        .text(
            JointColumns.SETTINGS,
            joint.getSettings().stream()
                .map(one -> one.getMethod() + "." + one.getKey() + "=" + one.getValue())
                .collect(Collectors.joining("; ")))
        .text(JointColumns.NOTES, joint.getNotes());
    losses.putAll(row, joint, Scope.GEOMETRY, Scope.ADHESIVE);
    losses.kind(!joint.getCheckedDigest().isEmpty(), "the state \"checked\"");
    adherend(row, joint.getAdherend1(), Scope.FIRST);
    AdherendPart second = joint.getAdherend2();
    adherend(row, second, Scope.SECOND);
    if (second != null
        && EcoreUtil.equals(
            Entries.unplaced(second), ProjectFactory.eINSTANCE.createAdherendPart())) {
      losses.remark(
          Places.of(second)
              + ": nothing is known of it, which in a table means the same as adherend 1.");
    }
  }

  private void adherend(ExportRow row, @Nullable AdherendPart part, Scope scope) {
    if (part == null) {
      return;
    }
    MaterialEntry material = Entries.materialOf(part).orElse(null);
    LaminateEntry laminate = part.getLaminate();
    row.text(JointColumns.material(scope), names.of(material))
        .text(JointColumns.layup(scope), laminate == null ? part.getLayup() : laminate.getLayup());
    if (material != null && placement.of(material) == Placement.Place.INLINE) {
      losses.putAll(row, material, scope);
      row.text(JointColumns.family(scope), DefinitionRows.stated(material.getFamily()));
    } else if (material == null) {
      row.text(JointColumns.family(scope), DefinitionRows.stated(part.getFamily()));
    }
    if (laminate != null) {
      losses.putAll(row, laminate, scope);
    }
    losses.putAll(row, part, scope);
  }

  private ExportRow loads(ExportRow row, Loading loading) {
    // The load case's own factors then take the place of the set's.
    FactorSets.usedBy(loading)
        .ifPresent(set -> set.getValues().forEach(factor -> losses.put(row, factor, Scope.LOAD)));
    if (loading.getBlocks().isEmpty()) {
      losses.putAll(row, loading, Scope.LOAD);
    } else {
      loading.getValues().stream()
          .filter(value -> !value.getProperty().equals(Property.REPEATS.label()))
          .forEach(value -> losses.put(row, value, Scope.LOAD));
      losses.remark(
          Places.of(loading)
              + ": a table has no place for a spectrum, so only its largest cycle is written, with no repeats.");
    }

    boolean ofFatigue =
        ValueAccess.find(loading, Property.STRESS_RATIO).isPresent()
            || ValueAccess.find(loading, Property.FATIGUE_FACTOR).isPresent();
    return row.text(JointColumns.LOAD_CASE, names.of(loading.getLoadCase()))
        .text(
            JointColumns.MOISTURE,
            loading.getMoisture() == Moisture.DRY ? "" : loading.getMoisture().id())
        .text(JointColumns.CYCLIC, loading.isCyclic() ? "yes" : ofFatigue ? "no" : "")
        .text(JointColumns.SUSTAINED, loading.isSustained() ? "yes" : "")
        .text(
            JointColumns.SAFETY_CLASS,
            loading.isSetSafetyClass() ? loading.getSafetyClass().id() : "");
  }

  private void specimen(ExportRow row, TestSpecimen specimen) {
    if (ValueAccess.find(specimen, Property.TESTED_LOAD).isEmpty()) {
      losses.remark(Places.of(specimen) + ": it has no tested load, so it is left out.");
      return;
    }
    losses.putAll(row, specimen, Scope.SPECIMEN, Scope.LOAD);
    row.text(JointColumns.SPECIMEN, specimen.getName())
        .text(JointColumns.BATCH, specimen.getBatch())
        .text(
            JointColumns.MOISTURE,
            specimen.getMoisture() == Moisture.DRY ? "" : specimen.getMoisture().id())
        .text(JointColumns.CYCLIC, specimen.isCyclic() ? "yes" : "")
        .text(
            JointColumns.FAILURE_MODE,
            specimen.getBreakage() == Breakage.NOT_STATED ? "" : specimen.getBreakage().id());
  }

  private TestPoint results(ExportRow row, TestPoint point) {
    for (Value value : DefinitionRows.results(point)) {
      losses.put(
          DefinitionRows.surface(row, point).text(JointColumns.SOURCE, value.getSource()),
          value,
          Scope.MEASURED);
    }
    return point;
  }

  /** Whether the load case's row states just the point's conditions. */
  private static boolean fits(TestPoint point, Loading loading) {
    double temperature =
        ValueAccess.number(loading, Property.TEMPERATURE).orElse(LoadCase.named("").temperature());
    return point.getMoisture() == loading.getMoisture()
        && ValueAccess.number(point, Property.TEMPERATURE).equals(OptionalDouble.of(temperature))
        && (Placement.measured(point).stream().noneMatch(Property::isFromFatigueTest)
            || ValueAccess.number(point, Property.STRESS_RATIO)
                .equals(ValueAccess.number(loading, Property.STRESS_RATIO)));
  }
}
