package org.lapwing.engine.internal.run;

import java.util.Comparator;
import java.util.OptionalDouble;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.core.internal.design.JointDesign;

/**
 * What a joint brings to the {@link RollUp} of its group: its worst load case.
 *
 * @param loadCase empty if it has none, or was not analysed
 * @param reserveFactor of a pass or a failure alone
 * @param doubt the gravest of all its load cases
 */
public record JointVerdict(
    String id,
    String name,
    GroupPath group,
    String loadCase,
    Verdict.State state,
    OptionalDouble reserveFactor,
    Doubt doubt) {
  /** By state, and then by reserve factor. */
  public static final Comparator<JointVerdict> WORST_FIRST =
      Comparator.comparing(JointVerdict::state)
          .thenComparingDouble(joint -> joint.reserveFactor.orElse(Double.POSITIVE_INFINITY));

  /** What speaks against a pass, from the gravest to the mildest. */
  public enum Doubt {
    /** It holds only by its chosen methods. Another gives less than 1. */
    DISPUTED,
    /** It holds with a proviso, or by a method outside its validity. */
    DOUBTFUL,
    NONE;

    /** The graver of the two. */
    public static Doubt of(boolean disputed, boolean doubtful) {
      return disputed ? DISPUTED : doubtful ? DOUBTFUL : NONE;
    }
  }

  /** By one of its load cases. */
  public static JointVerdict of(CaseResult result) {
    Verdict verdict = result.verdict();
    JointDesign design = result.design();
    boolean doubtful =
        !result.provisos().isEmpty()
            || verdict.governing().filter(Verdict.Governing::outsideValidity).isPresent();
    return new JointVerdict(
        design.id(),
        design.joint().name(),
        design.group(),
        result.subject().load().name(),
        verdict.state(),
        verdict.decided(),
        Doubt.of(!result.dissent().isEmpty(), doubtful));
  }

  /** Of a joint that is not valid, or has no load case. */
  public static JointVerdict none(String id, String name, GroupPath group) {
    return unjudged(id, name, group, Verdict.State.NO_VERDICT);
  }

  /** Of a joint that has no results, or none yet. */
  public static JointVerdict unjudged(
      String id, String name, GroupPath group, Verdict.State state) {
    return new JointVerdict(id, name, group, "", state, OptionalDouble.empty(), Doubt.NONE);
  }

  /** With a further load case of the same joint. */
  JointVerdict and(JointVerdict other) {
    JointVerdict worst = WORST_FIRST.compare(other, this) < 0 ? other : this;
    Doubt gravest = other.doubt.compareTo(doubt) < 0 ? other.doubt : doubt;
    return new JointVerdict(
        id, name, group, worst.loadCase, worst.state, worst.reserveFactor, gravest);
  }
}
