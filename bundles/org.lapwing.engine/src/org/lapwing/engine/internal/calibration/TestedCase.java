package org.lapwing.engine.internal.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.design.Specimen;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.method.Check;

/**
 * The specimens of one joint that were tested in the same conditions, and so have one prediction.
 *
 * @param specimens one at least
 */
public record TestedCase(JointDesign design, List<Specimen> specimens) {
  /** Those of some joints, in their order. */
  public static List<TestedCase> in(List<JointDesign> designs) {
    List<TestedCase> cases = new ArrayList<>();
    for (JointDesign design : designs) {
      design.specimens().stream()
          .collect(
              Collectors.groupingBy(
                  one -> one.conditions().withName(""), LinkedHashMap::new, Collectors.toList()))
          .values()
          .forEach(alike -> cases.add(new TestedCase(design, alike)));
    }
    return cases;
  }

  /** The joint under the first specimen's load. */
  public Case subject() {
    return specimens.getFirst().on(design.joint(), specimens.getFirst().load());
  }

  /** Those that broke in the bond, and so show more than a lower bound. */
  Stream<Specimen> broken() {
    return specimens.stream().filter(one -> !one.breakage().isLowerBound());
  }

  /** In N: the load at which a check of {@link #subject} is just met. */
  double loadAt(Check check) {
    return check.loadFactor() * specimens.getFirst().load();
  }

  LoadCase conditions() {
    return specimens.getFirst().conditions();
  }
}
