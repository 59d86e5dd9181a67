package org.lapwing.ui.internal.groups;

import java.util.List;
import java.util.Optional;
import org.lapwing.engine.internal.run.GroupVerdict;
import org.lapwing.engine.internal.run.JointVerdict;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.ui.internal.session.OpenProject;

/** The way from a group, or from the whole project, to the joint that governs it. */
public final class WorstJoint {
  private WorstJoint() {}

  /** Whether the group has a joint to judge, and need not wait for results to name the worst. */
  public static boolean isKnownIn(GroupVerdict group) {
    return group.worst().isPresent() && group.state() != Verdict.State.PENDING;
  }

  /** Such as "Rib 3, Gust"; empty if that is not known. */
  public static String nameIn(GroupVerdict group) {
    return group
        .worst()
        .filter(any -> isKnownIn(group))
        .map(joint -> joint.name() + (joint.loadCase().isEmpty() ? "" : ", " + joint.loadCase()))
        .orElse("");
  }

  /** Turns to that joint, in that load case. */
  public static void show(OpenProject project, GroupVerdict group) {
    Optional<JointVerdict> worst = group.worst();
    worst.flatMap(one -> project.joint(one.id())).ifPresent(one -> show(project, one, worst.get()));
  }

  private static void show(OpenProject project, JointEntry joint, JointVerdict worst) {
    Entries.find(project.model().getLoadCases(), worst.loadCase())
        .ifPresentOrElse(
            loadCase -> project.selection().select(joint, loadCase),
            () -> project.selection().select(List.of(joint)));
    project.reveal(joint, OpenProject.PAGE);
  }
}
