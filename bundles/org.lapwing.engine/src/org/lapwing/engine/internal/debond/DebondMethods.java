package org.lapwing.engine.internal.debond;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.Quantity;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Trial;

/** Chooses the method for a step that needs just one. */
final class DebondMethods {
  private DebondMethods() {}

  /** The options with just those of their methods that declare G total, and with no checks. */
  static RunOptions releaseOnly(Engine engine, RunOptions options) {
    List<String> ids =
        engine.methods().all().stream()
            .filter(method -> method.gives(Quantity.G_TOTAL))
            .filter(method -> !method.slow() || options.slow() != RunOptions.Slow.NEVER)
            .map(InstalledMethod::id)
            .filter(id -> options.methods().isEmpty() || options.methods().contains(id))
            .toList();
    if (ids.isEmpty()) {
      throw new InvalidValueException(
          "This needs a method that gives G total, and none of the chosen ones does.");
    }
    return new RunOptions(
        ids, options.settings(), Context.Detail.RESPONSE, RunOptions.Slow.RUN, false);
  }

  /**
   * The results with a G, the most trusted first: design methods, valid ones, then finite elements.
   */
  static List<MethodResult> ranked(
      Engine engine, Trial trial, RunOptions options, Progress progress) {
    CaseResult result =
        engine.runTrials(List.of(trial), releaseOnly(engine, options), progress).getFirst();
    progress.checkCancelled();
    List<MethodResult> ranked =
        result.results().stream()
            .filter(one -> one.outcome().value(Quantity.G_TOTAL).orElse(0) > 0)
            .sorted(
                Comparator.comparing((MethodResult one) -> !one.design())
                    .thenComparing(MethodResult::status)
                    .thenComparing(one -> !one.method().slow()))
            .toList();
    if (ranked.isEmpty()) {
      throw new InvalidValueException(
          "No method gives a G above zero for the joint \"{}\". {}",
          trial.subject().joint().name(),
          result.results().stream().map(DebondMethods::reason).collect(Collectors.joining(" ")));
    }
    return ranked;
  }

  static String reason(MethodResult result) {
    return result.method().id()
        + ": "
        + (result.status().isComputed()
            ? "G is zero."
            : result.outcome().notes().getFirst().message());
  }
}
