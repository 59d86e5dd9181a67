package org.lapwing.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.method.Check;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.registry.InstalledMethod;

/**
 * One check as a verdict weighs it.
 *
 * @param outcome the one that holds the check, which may be under fewer loads than the case has
 * @param evidence null where the method declares none for the check
 * @param doubts why the check can fail the joint, but not pass it
 * @param bound whether it is only there to keep a load from lifting its method's reserve factor
 * @param lacksLoad whether it leaves out a load of the case, or its temperature change
 */
record Finding(
    InstalledMethod method,
    Outcome outcome,
    Check check,
    @Nullable Evidence evidence,
    List<Message> doubts,
    boolean bound,
    boolean lacksLoad) {

  double reserveFactor() {
    return check.reserveFactor();
  }

  boolean isOf(LimitState state) {
    return evidence != null && evidence.state() == state;
  }

  /** The roughest, where none is declared. */
  Evidence.Fidelity fidelity() {
    return evidence == null ? Evidence.Fidelity.MEAN_STRESS : evidence.fidelity();
  }

  Verdict.Governing shown() {
    return new Verdict.Governing(
        method, check, outcome.status() == Status.OUTSIDE_VALIDITY || !doubts.isEmpty());
  }

  static Finding of(InstalledMethod method, Outcome outcome, Check check, boolean bound) {
    Evidence evidence = null;
    for (Evidence declared : method.evidence()) {
      if (declared.mode().equals(check.mode())) {
        evidence = declared;
      }
    }
    List<Message> doubts = evidence == null ? List.of() : outcome.doubts(check.mode());
    return new Finding(method, outcome, check, evidence, doubts, bound, false);
  }

  /** The same, as a check that leaves out a load. */
  Finding lacking(Message doubt) {
    List<Message> all = new ArrayList<>(doubts);
    all.add(doubt);
    return new Finding(method, outcome, check, evidence, all, bound, true);
  }

  /** The same, where another load uses a further share of the strength. */
  Finding with(Message working, double furtherShare, List<Message> furtherDoubts) {
    double factor =
        furtherShare == 0
            ? check.loadFactor()
            : check.safetyFactor() / (1 / reserveFactor() + furtherShare);
    List<Message> all = new ArrayList<>(doubts);
    all.addAll(furtherDoubts);
    Check changed = new Check(check.mode(), factor, check.safetyFactor(), working, check.rough());
    return new Finding(method, outcome, changed, evidence, all, bound, lacksLoad);
  }
}
