package org.lapwing.tables.internal.joints;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.Specimen;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.ProjectFactory;
import org.lapwing.model.internal.project.TestSpecimen;
import org.lapwing.tables.internal.columns.Field;
import org.lapwing.tables.internal.columns.JointColumns;
import org.lapwing.tables.internal.table.Column;
import org.lapwing.tables.internal.table.DataSheetValue;
import org.lapwing.tables.internal.table.TableRow;

/** The rows that have a tested load. Each is a specimen of its joint. */
final class SpecimenRows {
  private static final List<Column> CONDITIONS =
      Stream.concat(
              Stream.of(JointColumns.MOISTURE, JointColumns.CYCLIC),
              Specimen.CONDITIONS.stream().map(one -> JointColumns.of(Field.Scope.LOAD, one)))
          .toList();

  private SpecimenRows() {}

  /** Whether the row gives a load to design for. */
  static boolean hasDesignLoad(TableRow line) {
    return SheetJoin.filled(line).stream().anyMatch(SheetJoin::isForce);
  }

  /** Whether the row is a specimen, and no load case as well. */
  static boolean isOnlySpecimen(TableRow line) {
    return line.has(JointColumns.TESTED_LOAD) && !hasDesignLoad(line);
  }

  /**
   * The row's specimen, in no project yet.
   *
   * @param stated the row's loads and conditions
   */
  static TestSpecimen read(TableRow line, LoadCase stated) {
    TestSpecimen specimen = ProjectFactory.eINSTANCE.createTestSpecimen();
    specimen.setLine(line.row());
    specimen.setName(
        line.has(JointColumns.SPECIMEN) ? line.name(JointColumns.SPECIMEN) : stated.name());
    specimen.setBatch(line.name(JointColumns.BATCH));
    specimen.setMoisture(stated.moisture());
    specimen.setCyclic(stated.cyclic());
    line.choice(JointColumns.FAILURE_MODE, JointColumns.BREAKAGES).ifPresent(specimen::setBreakage);
    for (DataSheetValue load :
        DataSheetValue.read(line, JointColumns.TESTED_LOAD, Property.TESTED_LOAD)) {
      ValueAccess.put(specimen, Property.TESTED_LOAD, load.value()).setLine(line.row());
    }
    for (Property condition : Specimen.CONDITIONS) {
      stated
          .values()
          .get(condition)
          .ifPresent(value -> ValueAccess.put(specimen, condition, value).setLine(line.row()));
    }
    if (hasDesignLoad(line)) {
      line.warning(
          JointColumns.TESTED_LOAD,
          "The row has a load too, so it is both a load case and a specimen, in the same conditions. If they differ, use two rows.");
    } else {
      warnOfUnused(line);
    }
    return specimen;
  }

  /** A table's specimens take the place of the joint's own of the same name and batch. */
  static void merge(List<TestSpecimen> read, JointEntry joint) {
    Map<List<String>, Deque<TestSpecimen>> old =
        joint.getSpecimens().stream()
            .collect(
                Collectors.groupingBy(SpecimenRows::key, Collectors.toCollection(ArrayDeque::new)));
    Set<List<String>> named = new HashSet<>();
    for (TestSpecimen row : read) {
      named.add(key(row));
      TestSpecimen same = old.getOrDefault(key(row), new ArrayDeque<>()).poll();
      if (same == null) {
        joint.getSpecimens().add(EcoreUtil.copy(row));
      } else {
        update(same, row);
      }
    }
    named.forEach(
        key -> old.getOrDefault(key, new ArrayDeque<>()).forEach(joint.getSpecimens()::remove));
  }

  /** A number that differs only by the rounding of its unit stays, with its source. */
  private static void update(TestSpecimen specimen, TestSpecimen row) {
    specimen.setLine(row.getLine());
    specimen.setMoisture(row.getMoisture());
    specimen.setCyclic(row.isCyclic());
    specimen.setBreakage(row.getBreakage());
    Stream.concat(Stream.of(Property.TESTED_LOAD), Specimen.CONDITIONS.stream())
        .forEach(
            property ->
                ValueAccess.number(row, property)
                    .ifPresentOrElse(
                        number ->
                            new CellValue(row.getLine(), number, "").store(specimen, property),
                        () -> ValueAccess.remove(specimen, property)));
  }

  private static List<String> key(TestSpecimen specimen) {
    return List.of(TableDraft.key(specimen.getName()), TableDraft.key(specimen.getBatch()));
  }

  private static void warnOfUnused(TableRow line) {
    for (Column column : SheetJoin.filled(line)) {
      if (!CONDITIONS.contains(column)) {
        line.leftOut(column, "This is not used, since the row is a specimen and no load case.");
      }
    }
  }
}
