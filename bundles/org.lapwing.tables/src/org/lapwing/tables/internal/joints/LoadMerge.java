package org.lapwing.tables.internal.joints;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.tables.internal.columns.Field;
import org.lapwing.tables.internal.columns.Field.Scope;
import org.lapwing.tables.internal.columns.JointColumns;
import org.lapwing.tables.internal.table.Faults;

/** Puts a table's load cases into a project. Those that the table does not name stay. */
final class LoadMerge {
  /** The name of a joint's one load case where the table gives none. */
  private static final String UNNAMED = "default";

  private final TableDraft drafts;

  private final EntryIds ids;
  private final Faults faults;
  private final Map<String, LoadCaseEntry> byName = new HashMap<>();
  private final Map<String, LoadCaseEntry> oldByKey = new HashMap<>();

  LoadMerge(MergeContext context) {
    drafts = context.drafts();
    ids = context.ids();
    faults = context.faults();
    for (LoadCaseEntry entry : context.project().getLoadCases()) {
      byName.putIfAbsent(entry.getName(), entry);
      oldByKey.putIfAbsent(TableDraft.key(entry.getName()), entry);
    }
  }

  void merge(EntryDraft draft, JointEntry joint) {
    Map<LoadCaseEntry, Loading> old = new HashMap<>();
    joint.getLoadings().forEach(loading -> old.put(loading.getLoadCase(), loading));
    Map<LoadCaseEntry, Integer> rows = new HashMap<>();
    for (EntryDraft.Loads loads : draft.loads) {
      String name = loads.stated().name();
      if (name.isEmpty() && (hasNeighbour(draft, loads) || old.size() > 1)) {
        faults.error(
            loads.row(),
            JointColumns.LOAD_CASE.name(),
            "The joint "
                + Names.quote(draft.name)
                + " has several load cases, so each needs a name.");
        continue;
      }
      LoadCaseEntry named =
          name.isEmpty() && old.size() == 1
              ? joint.getLoadings().getFirst().getLoadCase()
              : named(name.isEmpty() ? UNNAMED : name, loads.row());
      Integer earlier = rows.putIfAbsent(named, loads.row());
      if (earlier != null) {
        faults.error(
            loads.row(),
            JointColumns.LOAD_CASE.name(),
            "The joint %s has the load case %s in %s too. Keep one, or use two names."
                .formatted(
                    Names.quote(draft.name), Names.quote(name), faults.name(earlier, loads.row())));
        continue;
      }
      Loading loading = old.get(named);
      if (loading == null) {
        loading = Entries.loading(named);
        joint.getLoadings().add(loading);
      }
      fill(loading, loads);
    }
    if (joint.getLoadings().isEmpty()
        && joint.getSpecimens().isEmpty()
        && draft.loads.isEmpty()
        && joint.getElements().isEmpty()
        && draft.cells.has(JointColumns.TYPE)) {
      faults.warning(
          draft.row,
          "",
          "The joint " + Names.quote(draft.name) + " has no load, so nothing is checked.");
    }
  }

  /** Whether the joint has another load case on the same sheet. */
  private static boolean hasNeighbour(EntryDraft draft, EntryDraft.Loads loads) {
    return draft.loads.stream()
        .anyMatch(
            other -> other != loads && Faults.sheetOf(other.row()) == Faults.sheetOf(loads.row()));
  }

  private LoadCaseEntry named(String name, int row) {
    LoadCaseEntry entry = byName.get(name);
    if (entry == null && !oldByKey.isEmpty()) {
      entry = oldByKey.get(TableDraft.key(name));
    }
    if (entry == null) {
      entry = ids.addLoadCase(name);
      entry.setLine(row);
      byName.put(name, entry);
    }
    return entry;
  }

  /** A force's column may hold it as a running load, and either form replaces the other. */
  private static void mergeRunning(Loading loading, EntryDraft.Loads loads) {
    LoadCase stated = loads.stated();
    for (Property force : LoadCase.MECHANICAL) {
      Property running = force.perWidth().orElse(null);
      OptionalDouble number = stated.running(force);
      if (running != null && number.isPresent()) {
        new CellValue(loads.row(), number.getAsDouble(), "").store(loading, running);
        if (stated.values().get(force).isEmpty()) {
          ValueAccess.remove(loading, force);
        }
      } else if (running != null && loads.columns().contains(JointColumns.of(Scope.LOAD, force))) {
        ValueAccess.remove(loading, running);
      }
    }
  }

  /** A blank cell means what it does in a new table: no such load, or the usual value. */
  private void fill(Loading loading, EntryDraft.Loads loads) {
    LoadCase stated = loads.stated();
    loading.setLine(loads.row());
    for (Field field : drafts.fields(Scope.LOAD)) {
      OptionalDouble number = stated.values().get(field.property());
      if (number.isPresent()) {
        new CellValue(loads.row(), number.getAsDouble(), "").store(loading, field.property());
      } else if (loads.columns().contains(field.column())) {
        ValueAccess.remove(loading, field.property());
      }
    }
    mergeRunning(loading, loads);
    if (loads.columns().contains(JointColumns.MOISTURE)) {
      loading.setMoisture(stated.moisture());
    }
    if (loads.columns().contains(JointColumns.CYCLIC)) {
      loading.setCyclic(stated.cyclic());
    }
    if (loads.columns().contains(JointColumns.SUSTAINED)) {
      loading.setSustained(stated.sustained());
    }
    if (loads.columns().contains(JointColumns.SAFETY_CLASS)) {
      if (loads.classed()) {
        loading.setSafetyClass(stated.safetyClass());
      } else {
        loading.unsetSafetyClass();
      }
    }
  }
}
