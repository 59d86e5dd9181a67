package org.lapwing.tables.internal.results;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.Check;
import org.lapwing.core.method.Note;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.WeighedCheck;

/** The result table: one value a row. */
public final class ResultTable {
  /** The columns, on which scripts rely. */
  public static final List<String> COLUMNS =
      List.of("joint", "load case", "method", "status", "quantity", "value", "unit", "note");

  private final Rows rows;
  private final UnitSystem units;

  /** Writes its rows in these units. */
  public ResultTable(Rows rows, UnitSystem units) {
    this.rows = rows;
    this.units = units;
  }

  /** The columns of a run. Where a joint is in a group, that is added at the end. */
  public static List<String> columnsOf(List<JointDesign> designs) {
    return isGrouped(designs)
        ? Stream.concat(COLUMNS.stream(), Stream.of("group")).toList()
        : COLUMNS;
  }

  /** Writes the cases of a run under {@link #columnsOf those columns}. */
  public static Consumer<CaseResult> ofRun(List<JointDesign> designs, Rows rows, UnitSystem units) {
    if (!isGrouped(designs)) {
      return new ResultTable(rows, units)::add;
    }
    return result -> {
      String group = result.design().group().toString();
      Rows placed = cells -> rows.add(Stream.concat(cells.stream(), Stream.of(group)).toList());
      new ResultTable(placed, units).add(result);
    };
  }

  private static boolean isGrouped(List<JointDesign> designs) {
    return designs.stream().anyMatch(design -> !design.group().isNone());
  }

  /** Adds the rows of every method. The notes of a method are in its first row. */
  public void add(CaseResult result) {
    List<Check> onsets =
        WeighedCheck.in(result).stream()
            .filter(one -> one.role() == WeighedCheck.Role.ONSET)
            .map(one -> one.found().check())
            .toList();
    for (MethodResult one : result.results()) {
      add(one, one.outcome().governing().filter(onsets::contains).isPresent());
    }
  }

  /** Adds the rows of one method. */
  public void add(MethodResult result) {
    add(result, false);
  }

  private void add(MethodResult result, boolean onset) {
    Outcome outcome = result.outcome();
    QuantityRows own = of(result.subject(), result.method().id(), outcome.status());
    String note = notes(result, onset);
    if (outcome.values().isEmpty()) {
      own.withoutValue("", note);
    }
    for (Map.Entry<Quantity, Double> entry : outcome.values().entrySet()) {
      Quantity quantity = entry.getKey();
      own.add(quantity.id(), quantity.dimension().of(entry.getValue()), note);
      note = "";
    }
  }

  /** For the values that one method gives of one case. */
  public QuantityRows of(Case subject, String method, Status status) {
    return new QuantityRows(
        rows, units, subject.joint().name(), subject.load().name(), method, status);
  }

  /** For values that are not those of a load case. Either name may be empty. */
  public QuantityRows of(String joint, String conditions, String method, Status status) {
    return new QuantityRows(rows, units, joint, conditions, method, status);
  }

  private String notes(MethodResult result, boolean onset) {
    Outcome outcome = result.outcome();
    StringJoiner text = new StringJoiner(" ");
    if (!outcome.checks().isEmpty()) {
      text.add("Failure mode: " + outcome.governing().orElseThrow().mode().label() + ".");
      if (!result.design()) {
        text.add("For comparison only.");
      } else if (onset) {
        text.add("This is the onset of damage: a more faithful check governs.");
      }
    }
    for (Note note : outcome.notes()) {
      text.add(note.message().text(units));
    }
    return text.toString();
  }
}
