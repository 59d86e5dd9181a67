package org.lapwing.engine.internal.debond;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.Quantity;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;

/** Chooses the method for a step that needs just one. */
final class DebondMethods {
  private DebondMethods() {}

  /** With just those of the chosen methods that declare G total, and with no checks. */
  static Runner releaseOnly(Runner runner) {
    RunOptions options = runner.options();
    List<String> ids =
        runner
            .methods()
            .filter(method -> method.gives(Quantity.G_TOTAL))
            .filter(method -> !method.slow() || options.slow() != RunOptions.Slow.NEVER)
            .map(InstalledMethod::id)
            .toList();
    if (ids.isEmpty()) {
      throw new InvalidValueException(
          "This needs a method that gives G total, and none of the chosen ones does.");
    }
    return runner.with(
        new RunOptions(
            ids, options.settings(), Context.Detail.RESPONSE, RunOptions.Slow.RUN, false));
  }

  /**
   * The results with a G, the most trusted first: design methods, valid ones, then finite elements.
   */
  static List<MethodResult> ranked(Runner runner, Trial trial) {
    CaseResult result = releaseOnly(runner).run(trial);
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
