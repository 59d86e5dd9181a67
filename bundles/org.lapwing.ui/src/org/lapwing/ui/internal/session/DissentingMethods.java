package org.lapwing.ui.internal.session;

import java.util.List;
import java.util.Optional;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Verdict;

/**
 * The methods that fail a case which holds by its design methods.
 *
 * @param method the one with the lowest reserve factor
 * @param count how many there are
 */
public record DissentingMethods(InstalledMethod method, double reserveFactor, int count) {
  /** Empty unless the case holds and another method is below 1. */
  public static Optional<DissentingMethods> in(CaseResult result) {
    List<MethodResult> below = result.dissent();
    return below.stream()
        .findFirst()
        .map(
            one ->
                new DissentingMethods(
                    one.method(), one.reserveFactor().orElseThrow(), below.size()));
  }

  /** Such as "Volkersen gives 0.39". */
  public String lowest() {
    return method.name() + " gives " + Verdict.format(reserveFactor);
  }

  /** Such as "Volkersen gives 0.39, and 2 more are below 1". */
  public String text() {
    String more = (count - 1) + (count == 2 ? " more is" : " more are");
    return lowest() + (count == 1 ? "" : ", and " + more + " below 1");
  }
}
