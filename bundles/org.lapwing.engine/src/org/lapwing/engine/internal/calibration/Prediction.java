package org.lapwing.engine.internal.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.lapwing.core.method.Context;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.run.Verdict;

/**
 * What a method says of some specimens.
 *
 * @param load in N, with no safety factor
 */
public record Prediction(TestedCase tested, String method, double load) {
  /**
   * What governs the verdict of each case, with the adhesive as it is.
   *
   * @param unpredicted is told of each case that has no prediction, and why
   */
  public static List<Prediction> byVerdict(
      Runner runner, List<TestedCase> cases, Consumer<Message> unpredicted) {
    List<Trial> trials = cases.stream().map(one -> new Trial(one.design(), one.subject())).toList();
    List<CaseResult> results = runner.forVerdict().with(Context.Detail.VALUES).run(trials);
    List<Prediction> predictions = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      TestedCase tested = cases.get(i);
      Verdict verdict = results.get(i).verdict();
      List<Verdict.Governing> checks =
          verdict.grounds().checks().stream()
              .filter(one -> !one.check().mode().isThermal())
              .toList();
      if (checks.stream().anyMatch(one -> one.check().mode().ofBond())) {
        Verdict.Governing lowest =
            checks.stream()
                .min(Comparator.comparingDouble(one -> one.check().loadFactor()))
                .orElseThrow();
        predictions.add(
            new Prediction(tested, lowest.method().id(), tested.loadAt(lowest.check())));
      } else {
        Message why = Message.of("{} has no prediction.", tested.design().joint().name());
        unpredicted.accept(
            verdict.reasons().stream()
                .reduce(why, (first, next) -> Message.of("{} {}", first, next)));
      }
    }
    return predictions;
  }
}
