package org.lapwing.studies.internal.run;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lapwing.engine.internal.run.GroupVerdict;
import org.lapwing.engine.internal.run.JointVerdict;
import org.lapwing.engine.internal.run.RollUp;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;

/** The verdicts of a run by group: a row for each, with its worst joint. */
final class GroupSummary {
  private GroupSummary() {}

  /**
   * Writes nothing if there is no group.
   *
   * @param links the anchors of the joints' headings, by id
   */
  static void write(RollUp rollUp, Map<String, String> links, Answer out) {
    List<GroupVerdict> groups = rollUp.groups();
    TableBuilder table =
        out.table("", "Group", "Verdict", "Reserve", "Worst joint", "Load case", "Joints");
    for (GroupVerdict group : groups) {
      JointVerdict worst = group.worst().orElseThrow();
      String state = group.state().label();
      table.row(
          Words.name(group.path().toString()),
          new Text(
              group.state() == Verdict.State.HOLDS ? state : state.toUpperCase(Locale.ROOT),
              Words.ink(group.state(), group.doubt() != JointVerdict.Doubt.NONE),
              true),
          Words.reserve(group.reserveFactor().orElse(Double.NaN)),
          Text.of(Words.name(worst.name())).linkedTo(links.getOrDefault(worst.id(), "")),
          worst.loadCase().isEmpty() ? Words.NONE : Words.name(worst.loadCase()),
          group.tally() + (group.doubts().isEmpty() ? "" : " (" + group.doubts() + ")"));
    }
    if (!groups.isEmpty()) {
      out.add(table.build());
    }
  }
}
