package org.lapwing.engine.internal.run;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.lapwing.core.internal.design.GroupPath;

/** How a group stands, with all the groups in it. It holds only if each of its joints does. */
public final class GroupVerdict {
  private final GroupPath path;
  private final int[] byState = new int[Verdict.State.values().length];
  private final int[] passesByDoubt = new int[JointVerdict.Doubt.values().length];
  private Optional<JointVerdict> worst = Optional.empty();
  private int joints;

  GroupVerdict(GroupPath path) {
    this.path = path;
  }

  void add(JointVerdict joint) {
    joints++;
    byState[joint.state().ordinal()]++;
    if (joint.state() == Verdict.State.HOLDS) {
      passesByDoubt[joint.doubt().ordinal()]++;
    }
    if (worst.isEmpty() || JointVerdict.WORST_FIRST.compare(joint, worst.get()) < 0) {
      worst = Optional.of(joint);
    }
  }

  /** Which group it is. */
  public GroupPath path() {
    return path;
  }

  /** The joint with the gravest verdict; the first of equals. */
  public Optional<JointVerdict> worst() {
    return worst;
  }

  /** That joint's state. A group with no joint to judge has no verdict. */
  public Verdict.State state() {
    return worst.map(JointVerdict::state).orElse(Verdict.State.NO_VERDICT);
  }

  /** The lowest, if a joint fails or all hold. Otherwise the lowest is not known. */
  public OptionalDouble reserveFactor() {
    return worst.map(JointVerdict::reserveFactor).orElse(OptionalDouble.empty());
  }

  /** The gravest doubt about any of its joints, if the group holds. */
  public JointVerdict.Doubt doubt() {
    for (JointVerdict.Doubt doubt : JointVerdict.Doubt.values()) {
      if (state() == Verdict.State.HOLDS && count(doubt) > 0) {
        return doubt;
      }
    }
    return JointVerdict.Doubt.NONE;
  }

  /** How many joints are judged. */
  public int joints() {
    return joints;
  }

  /** How many of them are in a state. */
  public int count(Verdict.State state) {
    return byState[state.ordinal()];
  }

  /** How many of them hold, with this as their gravest doubt. */
  public int count(JointVerdict.Doubt doubt) {
    return passesByDoubt[doubt.ordinal()];
  }

  /** Such as "1 fails, 2 hold". */
  public String tally() {
    StringJoiner text = new StringJoiner(", ");
    add(text, count(Verdict.State.FAILS), "fails", "fail");
    add(text, count(Verdict.State.NO_VERDICT), "has no verdict", "have no verdict");
    add(text, count(Verdict.State.PENDING), "is pending", "are pending");
    add(text, count(Verdict.State.HOLDS), "holds", "hold");
    return text.toString();
  }

  /** Such as "1 only by its chosen methods"; empty if no pass is in doubt. */
  public String doubts() {
    StringJoiner text = new StringJoiner(", ");
    add(
        text,
        count(JointVerdict.Doubt.DISPUTED),
        "only by its chosen methods",
        "only by their chosen methods");
    add(text, count(JointVerdict.Doubt.DOUBTFUL), "with a doubt", "with doubts");
    return text.toString();
  }

  private static void add(StringJoiner text, int count, String one, String many) {
    if (count > 0) {
      text.add(count + " " + (count == 1 ? one : many));
    }
  }
}
