package org.lapwing.tables.internal.joints;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.input.Values;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.core.internal.text.Layups;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.TextException;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.joint.SafetyClass;
import org.lapwing.core.material.Moisture;
import org.lapwing.tables.internal.cells.Limits;
import org.lapwing.tables.internal.columns.Field;
import org.lapwing.tables.internal.columns.Field.Scope;
import org.lapwing.tables.internal.columns.JointColumns;
import org.lapwing.tables.internal.table.Choices;
import org.lapwing.tables.internal.table.Column;
import org.lapwing.tables.internal.table.DataSheetValue;
import org.lapwing.tables.internal.table.Faults;
import org.lapwing.tables.internal.table.Table;
import org.lapwing.tables.internal.table.TableRow;

/** Sorts the cells of each row to the joint, the load case or the test that they describe. */
final class RowReader {
  private static final Pattern SETTING = Pattern.compile("([^=\\s]+)\\.([^=.\\s]+) ?= ?(.+)");
  private static final List<Column> NAMES =
      List.of(
          JointColumns.PREPARATION,
          JointColumns.MATERIAL_1,
          JointColumns.MATERIAL_2,
          JointColumns.ADHESIVE,
          JointColumns.DESIGN_METHODS,
          JointColumns.PLUGIN_METHODS);
  private static final Column TEMPERATURE = JointColumns.of(Scope.LOAD, Property.TEMPERATURE);
  private static final Column STRESS_RATIO = JointColumns.of(Scope.LOAD, Property.STRESS_RATIO);

  private final TableDraft drafts;
  private final Faults faults;
  private final Map<String, EntryDraft> byName = new HashMap<>();
  private final Map<String, EntryDraft> byKey = new HashMap<>();

  /** Each layup once, so that equal stacks are equal texts. */
  private final Map<String, String> layups = new HashMap<>();

  private final Map<List<Double>, String> stacks = new HashMap<>();

  private int plies;

  private RowReader(Table table) {
    drafts = new TableDraft(table.columns());
    faults = table.faults();
  }

  static TableDraft read(Table table) {
    RowReader reader = new RowReader(table);
    SheetJoin.forEach(table, reader::read);
    return reader.drafts;
  }

  /** The parts of a text such as "debond-fe.mesh=fine; debond-fe.path=lap". */
  static List<Matcher> settings(String text) {
    return Arrays.stream(text.split(";"))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .map(SETTING::matcher)
        .toList();
  }

  private void read(TableRow line, boolean mayBeLoadCase) {
    String name = line.name(JointColumns.JOINT);
    if (name.isEmpty()) {
      readDefinition(line);
      return;
    }
    EntryDraft joint = joint(name, line);
    joint.isOn(line.columns());
    readJoint(line, joint);
    LoadCase loads = loads(line);
    boolean measured = readMeasured(line, loads, joint);
    if (line.has(JointColumns.TESTED_LOAD)) {
      joint.specimens.add(SpecimenRows.read(line, loads));
    } else {
      warnOfUnused(
          line,
          "has no tested load",
          JointColumns.SPECIMEN,
          JointColumns.BATCH,
          JointColumns.FAILURE_MODE);
    }
    if (mayBeLoadCase && !SpecimenRows.isOnlySpecimen(line) && isLoadCase(line, measured)) {
      joint.loads.add(
          new EntryDraft.Loads(
              line.row(), loads, line.columns(), line.has(JointColumns.SAFETY_CLASS)));
      warnIfStatic(line, loads, measured);
    }
    if (!measured) {
      warnOfUnused(
          line,
          "has no measured value",
          JointColumns.TEST_SUBSTRATE,
          JointColumns.TEST_PREPARATION,
          JointColumns.SOURCE);
    }
    warnOfUnused(line, "names a joint", JointColumns.PLY, JointColumns.LIBRARY);
  }

  /** A row with no type may spell an earlier joint's name in another case. */
  private EntryDraft joint(String name, TableRow line) {
    EntryDraft joint = byName.get(name);
    if (joint == null && !line.has(JointColumns.TYPE)) {
      joint = byKey.get(TableDraft.key(name));
    }
    if (joint == null) {
      joint = new EntryDraft("joint", name, line.row());
      drafts.joints.add(joint);
      byName.put(name, joint);
      byKey.put(TableDraft.key(name), joint);
    }
    return joint;
  }

  private void readJoint(TableRow line, EntryDraft joint) {
    for (Scope scope : List.of(Scope.GEOMETRY, Scope.FIRST, Scope.SECOND)) {
      readNumbers(line, scope, joint, "");
    }
    readChoice(line, JointColumns.FAMILY_1, JointColumns.MATERIAL_FAMILIES, joint);
    readChoice(line, JointColumns.FAMILY_2, JointColumns.MATERIAL_FAMILIES, joint);
    readAdhesive(line, joint, "");
    for (Column column : NAMES) {
      add(line, column, joint, () -> Optional.of(line.name(column)));
    }
    readChoice(line, JointColumns.TYPE, JointColumns.TYPES, joint);
    readChoice(line, JointColumns.TIP_SHAPE, JointColumns.TIP_SHAPES, joint);
    add(line, JointColumns.LAYUP_1, joint, () -> layup(line, JointColumns.LAYUP_1));
    add(line, JointColumns.LAYUP_2, joint, () -> layup(line, JointColumns.LAYUP_2));
    for (Column column :
        List.of(JointColumns.ELEMENTS, JointColumns.MODEL_X, JointColumns.MODEL_Z)) {
      add(line, column, joint, () -> Optional.of(line.text(column)));
    }
    add(line, JointColumns.SETTINGS, joint, () -> checkedSettings(line));
    readGroup(line, joint);
    joint.note(line.text(JointColumns.NOTES));
  }

  /** No verdict depends on the group, so a second one does not stop the table from being read. */
  private void readGroup(TableRow line, EntryDraft joint) {
    GroupPath group = GroupPath.of(line.text(JointColumns.GROUP));
    Optional<String> earlier = joint.cells.value(JointColumns.GROUP, String.class);
    if (earlier.isEmpty() && !group.isNone()) {
      add(line, JointColumns.GROUP, joint, () -> Optional.of(group.toString()));
    } else if (!group.isNone() && !group.equals(GroupPath.of(earlier.get()))) {
      line.leftOut(
          JointColumns.GROUP,
          "An earlier row puts the joint %s in the group %s. A joint has one group, so this one is not used."
              .formatted(Names.quote(joint.name), Names.quote(earlier.get())));
    }
  }

  private void readAdhesive(TableRow line, EntryDraft draft, String source) {
    for (Scope scope : List.of(Scope.ADHESIVE, Scope.COUPON, Scope.STRIP)) {
      readNumbers(line, scope, draft, source);
    }
    readChoice(line, JointColumns.ADHESIVE_FAMILY, JointColumns.ADHESIVE_FAMILIES, draft);
    add(line, JointColumns.COUPON, draft, () -> Optional.of(line.name(JointColumns.COUPON)));
    add(line, JointColumns.COUPON_LAYUP, draft, () -> layup(line, JointColumns.COUPON_LAYUP));
  }

  private void readChoice(TableRow line, Column column, Choices<?> choices, EntryDraft draft) {
    add(line, column, draft, () -> line.choice(column, choices));
  }

  /** A row with no joint defines the material or the adhesive that it names. */
  private void readDefinition(TableRow line) {
    String source = line.text(JointColumns.SOURCE);
    boolean adhesive = line.has(JointColumns.ADHESIVE);
    boolean material = line.has(JointColumns.MATERIAL_1);
    for (Column column : drafts.columns()) {
      if (line.has(column)
          && !(adhesive
              && (DefinitionColumns.isOfAdhesive(column) || JointColumns.isMeasured(column)))
          && !(material && DefinitionColumns.isOfMaterial(column))) {
        line.error(
            JointColumns.JOINT,
            "The row has a value for "
                + Names.quote(column.name())
                + ", but names no joint. Repeat the joint's name in each of its rows.");
        return;
      }
    }
    if (adhesive) {
      EntryDraft draft = definition(line, JointColumns.ADHESIVE, "adhesive", drafts.adhesives);
      readAdhesive(line, draft, source);
      readMeasured(line, loads(line), draft);
    }
    if (material) {
      EntryDraft draft = definition(line, JointColumns.MATERIAL_1, "material", drafts.materials);
      readNumbers(line, Scope.FIRST, draft, source);
      readChoice(line, JointColumns.FAMILY_1, JointColumns.MATERIAL_FAMILIES, draft);
      readChoice(line, JointColumns.PLY, JointColumns.YES_NO, draft);
    }
  }

  private EntryDraft definition(
      TableRow line, Column named, String kind, Map<String, EntryDraft> known) {
    String name = line.name(named);
    EntryDraft draft =
        known.computeIfAbsent(TableDraft.key(name), key -> new EntryDraft(kind, name, line.row()));
    readChoice(line, JointColumns.LIBRARY, JointColumns.YES_NO, draft);
    draft.note(line.text(JointColumns.NOTES));
    return draft;
  }

  private void readNumbers(TableRow line, Scope scope, EntryDraft draft, String source) {
    for (Field field : drafts.fields(scope)) {
      if (line.has(field.column())) {
        draft.cells.add(field.column(), number(line, field, source), faults);
      }
    }
  }

  private void add(TableRow line, Column column, EntryDraft draft, Supplier<Optional<?>> value) {
    if (line.has(column)) {
      draft.cells.add(column, new CellValue(line.row(), value.get().orElse(null), ""), faults);
    }
  }

  private static CellValue number(TableRow line, Field field, String source) {
    List<DataSheetValue> values = DataSheetValue.read(line, field.column(), field.property());
    if (values.isEmpty()) {
      return new CellValue(line.row(), null, source);
    }
    if (values.getFirst().testedAt().isPresent()) {
      line.leftOut(
          field.column(), "Its temperature is left out, since this has one value for all of them.");
    }
    return CellValue.of(line.row(), values.getFirst(), source);
  }

  private LoadCase loads(TableRow line) {
    Values values = Values.NONE;
    for (Field field : drafts.fields(Scope.LOAD)) {
      PropertyKey property =
          line.perWidth(field.column())
              .<PropertyKey>map(running -> running)
              .orElse(field.property());
      for (DataSheetValue number : DataSheetValue.read(line, field.column(), property)) {
        if (values.get(property).isPresent()) {
          line.error(field.column(), "The row gives this running load twice. Keep one.");
        }
        values = values.with(property, number.value(), "");
      }
    }
    return new LoadCase(
        line.name(JointColumns.LOAD_CASE),
        values,
        line.choice(JointColumns.MOISTURE, JointColumns.MOISTURES).orElse(Moisture.DRY),
        line.choice(JointColumns.CYCLIC, JointColumns.YES_NO).orElse(false),
        line.choice(JointColumns.SAFETY_CLASS, JointColumns.SAFETY_CLASSES)
            .orElse(SafetyClass.STRUCTURAL),
        line.choice(JointColumns.SUSTAINED, JointColumns.YES_NO).orElse(false));
  }

  /** Returns whether the row has any measured value. */
  private boolean readMeasured(TableRow line, LoadCase loads, EntryDraft draft) {
    List<Field> given =
        drafts.fields(Scope.MEASURED).stream().filter(field -> line.has(field.column())).toList();
    boolean placed = !line.has(TEMPERATURE) || loads.values().get(Property.TEMPERATURE).isPresent();
    for (Field field : given) {
      TestConditions conditions =
          new TestConditions(
              loads.temperature(),
              loads.moisture(),
              line.name(JointColumns.TEST_SUBSTRATE),
              line.name(JointColumns.TEST_PREPARATION),
              loads.value(Property.STRESS_RATIO));
      List<DataSheetValue> values = DataSheetValue.read(line, field.column(), field.property());
      if (values.isEmpty() || !placed) {
        draft.measured.add(
            new MeasuredValue(field, conditions, new CellValue(line.row(), null, "")));
        continue;
      }
      for (DataSheetValue value : values) {
        TestConditions at = conditions.at(value.testedAt().orElse(conditions.temperature()));
        CellValue cell = CellValue.of(line.row(), value, line.text(JointColumns.SOURCE));
        draft.measured.add(new MeasuredValue(field, at, cell));
      }
    }
    return !given.isEmpty();
  }

  /** A row that has only a test's conditions and results is no load case. */
  private boolean isLoadCase(TableRow line, boolean measured) {
    for (Field field : drafts.fields(Scope.LOAD)) {
      if (line.has(field.column())
          && !(measured
              && (field.column().equals(TEMPERATURE) || field.column().equals(STRESS_RATIO)))) {
        return true;
      }
    }
    return line.has(JointColumns.LOAD_CASE)
        || line.has(JointColumns.CYCLIC)
        || line.has(JointColumns.SUSTAINED)
        || line.has(JointColumns.SAFETY_CLASS)
        || (!measured && line.has(JointColumns.MOISTURE));
  }

  private static void warnIfStatic(TableRow line, LoadCase loads, boolean measured) {
    boolean ofFatigue =
        loads.values().get(Property.FATIGUE_FACTOR).isPresent()
            || (line.has(STRESS_RATIO) && !measured);
    if (ofFatigue && !line.has(JointColumns.CYCLIC)) {
      line.leftOut(
          JointColumns.CYCLIC,
          "This is blank, so the load is static and its stress ratio or fatigue factor is not used. Write yes or no.");
    }
  }

  private static void warnOfUnused(TableRow line, String why, Column... columns) {
    for (Column column : columns) {
      if (line.has(column)) {
        line.leftOut(column, "This is not used, since the row " + why + ".");
      }
    }
  }

  private String firstSpelling(String code) {

    List<Double> stack = Layups.parse(code);
    plies += stack.size();
    if (plies > Layups.MAX_PLIES_IN_ALL) {
      throw Limits.past(
          "The table's different layups have", Layups.MAX_PLIES_IN_ALL, "plies in all");
    }
    return stacks.computeIfAbsent(stack, same -> code);
  }

  private Optional<String> layup(TableRow line, Column column) {
    try {
      return Optional.of(layups.computeIfAbsent(line.name(column), this::firstSpelling));
    } catch (TextException e) {
      line.error(column, String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private static Optional<String> checkedSettings(TableRow line) {
    String text = line.name(JointColumns.SETTINGS);
    if (text.length() < 10_000 && settings(text).stream().allMatch(Matcher::matches)) {
      return Optional.of(text);
    }
    line.error(
        JointColumns.SETTINGS,
        Names.quote(text)
            + " is not of the form METHOD.SETTING=VALUE, with semicolons between several.");
    return Optional.empty();
  }
}
