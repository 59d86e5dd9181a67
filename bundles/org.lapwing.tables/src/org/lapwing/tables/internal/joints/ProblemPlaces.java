package org.lapwing.tables.internal.joints;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.AdherendPart;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.TestCoupon;
import org.lapwing.model.internal.snapshot.Problem;
import org.lapwing.tables.internal.columns.Field.Scope;
import org.lapwing.tables.internal.columns.JointColumns;
import org.lapwing.tables.internal.table.Column;
import org.lapwing.tables.internal.table.Faults;

/** Reports what the model's validation finds at the table's row and column. */
final class ProblemPlaces {
  private final TableDraft drafts;
  private final Faults faults;
  private final Set<String> old = new HashSet<>();
  private final Set<Problem> seen = new HashSet<>();

  ProblemPlaces(TableDraft drafts, Faults faults) {
    this.drafts = drafts;
    this.faults = faults;
  }

  /** Notes a problem that the project had before the table, and that is therefore not reported. */
  void excuse(Problem problem) {
    old.add(problem.place() + ": " + problem.message());
  }

  void report(Problem problem) {
    if (!seen.add(problem)
        || (!old.isEmpty() && old.contains(problem.place() + ": " + problem.message()))) {
      return;
    }
    if (problem.line() == 0) {
      // No row has touched the part, so its doubts are not the table's.
      if (problem.isError()) {
        faults.error(0, "", problem.place() + ": " + problem.message());
      }
      return;
    }
    String column =
        problem
            .property()
            .flatMap(property -> column(problem, property))
            .map(Column::name)
            .orElse("");
    if (faults.hasError(problem.line(), column)
        || (!problem.isError() && hasLostItsShape(problem.line()))) {
      // It follows from a cell that was refused.
      return;
    }
    if (problem.isError()) {
      faults.error(problem.line(), column, problem.message().toString());
    } else {
      faults.warning(problem.line(), column, problem.message().toString());
    }
  }

  /** Without its type or layup, a row's other values only seem out of place. */
  private boolean hasLostItsShape(int row) {
    return Stream.of(JointColumns.TYPE, JointColumns.LAYUP_1, JointColumns.LAYUP_2)
        .anyMatch(column -> faults.hasError(row, column.name()));
  }

  private Optional<Column> column(Problem problem, PropertyKey property) {
    List<Scope> scopes =
        switch (problem.owner()) {
          case AdherendPart part when part.eContainer() instanceof JointEntry joint ->
              List.of(part == joint.getAdherend1() ? Scope.FIRST : Scope.SECOND);
          case AdherendPart strip -> List.of(Scope.STRIP);
          case TestCoupon coupon -> List.of(Scope.COUPON);
          case MaterialEntry material -> List.of(sideOf(material, property));
          default ->
              List.of(Scope.GEOMETRY, Scope.ADHESIVE, Scope.MEASURED, Scope.LOAD, Scope.SPECIMEN);
        };
    return scopes.stream()
        .flatMap(scope -> JointColumns.find(scope, property).stream())
        .findFirst();
  }

  private Scope sideOf(MaterialEntry material, PropertyKey property) {
    return drafts.fromSecond.contains(ValueAccess.find(material, property).orElse(null))
        ? Scope.SECOND
        : Scope.FIRST;
  }
}
