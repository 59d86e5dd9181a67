package org.lapwing.tables.internal.results;

import java.util.List;
import org.lapwing.engine.internal.run.GroupVerdict;
import org.lapwing.engine.internal.run.JointVerdict;
import org.lapwing.engine.internal.run.RollUp;
import org.lapwing.engine.internal.run.Verdict;

/** The verdicts of groups: one group a row, each before those in it. */
public final class GroupTable {
  /** The columns, on which scripts rely. */
  public static final List<String> COLUMNS =
      List.of(
          "group",
          "verdict",
          "reserve factor",
          "worst joint",
          "load case",
          "joints",
          "fail",
          "no verdict",
          "hold",
          "hold with doubts");

  private GroupTable() {}

  /** Adds them as a sheet of their own, if there are any and the rows go to a workbook. */
  public static void addSheet(RollUp rollUp, Rows rows) {
    if (!rollUp.groups().isEmpty() && rows.beginSheet("Groups", COLUMNS)) {
      write(rollUp, rows);
    }
  }

  /** Writes the rows. A group with no verdict has no reserve factor. */
  public static void write(RollUp rollUp, Rows rows) {
    for (GroupVerdict group : rollUp.groups()) {
      JointVerdict worst = group.worst().orElseThrow();
      int fail = group.count(Verdict.State.FAILS);
      int hold = group.count(Verdict.State.HOLDS);
      rows.add(
          List.of(
              group.path().toString(),
              group.state().label(),
              Rows.cell(group.reserveFactor().orElse(Double.NaN)),
              worst.name(),
              worst.loadCase(),
              group.joints(),
              fail,
              group.joints() - fail - hold,
              hold,
              hold - group.count(JointVerdict.Doubt.NONE)));
    }
  }
}
