package org.lapwing.ui.internal.session;

import java.util.StringJoiner;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.engine.internal.run.GroupVerdict;
import org.lapwing.engine.internal.run.Verdict;

/**
 * How many of some joints are in each state, for the banner.
 *
 * @param joints all of them, with those that have only tests and so need no verdict
 */
public record VerdictCounts(GroupVerdict verdict, int joints) {
  /** Of the whole project. */
  public static VerdictCounts of(OpenProject project) {
    return new VerdictCounts(
        project.verdicts().rollUp().verdictOf(GroupPath.NONE), project.model().getJoints().size());
  }

  /** Of the selected joints. */
  public static VerdictCounts ofSelection(OpenProject project) {
    return new VerdictCounts(project.verdicts().ofSelection(), project.selection().joints().size());
  }

  /** Those whose results are still to come, or are from before an edit. */
  public int pending() {
    return verdict.count(Verdict.State.PENDING);
  }

  /** Such as "3 joints: 1 fails, 2 hold". */
  public VerdictBadge badge() {
    StringJoiner text =
        new StringJoiner(", ", Prose.count(joints, "joint") + ": ", "")
            .setEmptyValue("No joints yet");
    int tested = joints - verdict.joints();
    if (verdict.joints() > 0) {
      text.add(verdict.tally());
    }
    if (tested > 0) {
      text.add(tested + (tested == 1 ? " has" : " have") + " only tests");
    }
    VerdictBadge sign = VerdictBadge.of(verdict);
    return new VerdictBadge(sign.icon(), text.toString(), sign.colour(), sign.fill());
  }

  /** Such as "1 only by its chosen methods"; empty if no pass is in doubt. */
  public String doubts() {
    return verdict.doubts();
  }
}
