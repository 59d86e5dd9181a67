package org.lapwing.engine.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.material.Adhesive;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.JointResult;
import org.lapwing.engine.internal.run.Runner;

/**
 * A joint with another adhesive.
 *
 * @param lacking the methods that govern a failure mode with another adhesive, but not with this
 *     one, for want of data. It may look better for that, so show them beside the reserve factor
 */
public record RankedAdhesive(Adhesive adhesive, JointResult result, List<InstalledMethod> lacking) {

  /**
   * First those that hold with no method lacking, then the others that hold, those that fail, and
   * those with no verdict. Within each, by the reserve factor over all load cases.
   */
  public static List<RankedAdhesive> rank(
      Runner runner, JointDesign design, List<Adhesive> candidates) {
    List<JointDesign> designs = new ArrayList<>();
    candidates.forEach(adhesive -> designs.add(design.with(design.joint().with(adhesive))));
    designs.add(design);
    List<JointResult> results =
        runner.engine().run(designs, runner.options().forVerdict(), runner.progress());
    runner.progress().checkCancelled();
    BestChecks best = new BestChecks(results);
    Comparator<RankedAdhesive> order =
        Comparator.comparing(RankedAdhesive::holdsInFull)
            .thenComparingDouble(RankedAdhesive::merit);
    return results.subList(0, candidates.size()).stream()
        .map(one -> new RankedAdhesive(one.design().joint().adhesive(), one, best.lackingIn(one)))
        .sorted(order.reversed())
        .toList();
  }

  /** Whether it holds, and no method is lacking. */
  public boolean holdsInFull() {
    return result.verdict().holds() && lacking.isEmpty();
  }

  private double merit() {
    return result.verdict().decided().orElse(-1);
  }
}
