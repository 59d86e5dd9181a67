package org.lapwing.engine.internal.study;

import static org.lapwing.core.input.Property.PEEL_LOAD;
import static org.lapwing.core.input.Property.PRESSURE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.run.Verdict;

/**
 * How much of one load a joint takes, in its positive sense and with no other, by the checks that
 * govern its verdict.
 *
 * @param failure the load at which the first of those checks is just met, with no safety factor
 * @param allowable the most that leaves a reserve factor of 1, rounded down
 * @param governing the check that sets the allowable; empty where no check covers the load
 * @param result under the allowable. Only if it holds is the allowable one to design with
 */
public record Capacity(
    Property load,
    double failure,
    double allowable,
    Optional<Verdict.Governing> governing,
    CaseResult result) {
  private static final MathContext SHOWN = new MathContext(3, RoundingMode.FLOOR);

  /**
   * A method's doubts and its reach depend on the load, so the answer is tried, and tried again.
   */
  private static final int MOST_TRIALS = 4;

  /** For each load that the joint can take, in the conditions of a load case, whose loads go. */
  public static List<Capacity> of(Runner runner, JointDesign design, LoadCase conditions) {
    Trial idle = new Trial(design, new Case(design.joint(), conditions.scaled(0)));
    List<Capacity> found = new ArrayList<>();
    runner
        .forVerdict()
        .each(design.joint().loads(), (load, step) -> found.add(of(step, idle, load)));
    return found;
  }

  private static Capacity of(Runner runner, Trial idle, Property load) {
    double size = load == PRESSURE ? 1 : load == PEEL_LOAD ? 10 : 1000;
    for (int trial = 1; ; trial++) {
      CaseResult result = runner.step(trial - 1, MOST_TRIALS).run(idle.with(Input.of(load), size));
      List<Verdict.Governing> checks =
          result.checks().stream().filter(one -> !one.check().mode().isThermal()).toList();
      if (checks.stream().noneMatch(one -> one.check().mode().ofBond())) {
        return new Capacity(load, Double.NaN, Double.NaN, Optional.empty(), result);
      }
      Optional<Verdict.Governing> lowest =
          checks.stream().min(Comparator.comparingDouble(one -> one.check().reserveFactor()));
      double reserve = lowest.orElseThrow().check().reserveFactor();
      double next = BigDecimal.valueOf(size * reserve * (1 + 1e-13)).round(SHOWN).doubleValue();
      boolean confirmed = trial > 1 && Verdict.suffices(reserve) && reserve < 1.02;
      if (confirmed || next == 0 || trial == MOST_TRIALS) {
        double factor =
            checks.stream().mapToDouble(one -> one.check().loadFactor()).min().orElseThrow();
        return new Capacity(load, size * factor, Math.min(size, next), lowest, result);
      }
      size = next;
    }
  }
}
