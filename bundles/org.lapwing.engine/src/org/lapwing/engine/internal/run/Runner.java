package org.lapwing.engine.internal.run;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.method.Context;
import org.lapwing.engine.internal.registry.InstalledMethod;

/**
 * An engine with the options and the progress of one task. Each run throws {@link
 * CancellationException} once the user has stopped the task, so no search goes on from half a
 * result.
 */
public record Runner(Engine engine, RunOptions options, Progress progress) {
  /** Runs any cases side by side, and gives one result for each. */
  public List<CaseResult> run(List<Trial> trials) {
    List<CaseResult> results = engine.runTrials(trials, options, progress);
    progress.checkCancelled();
    return results;
  }

  /** Runs one case. */
  public CaseResult run(Trial trial) {
    return run(List.of(trial)).getFirst();
  }

  /** Runs every load case of one joint. */
  public JointResult run(JointDesign design) {
    return new JointResult(design, run(Trial.of(design)));
  }

  /** Hands over the result of each load case of each joint, so that none need be kept. */
  public void stream(List<JointDesign> designs, Consumer<CaseResult> reader) {
    engine.stream(designs, options, progress, results -> results.forEach(reader));
    progress.checkCancelled();
  }

  /** The installed methods that the options choose. */
  public Stream<InstalledMethod> methods() {
    return engine.methods().all().stream()
        .filter(method -> options.methods().isEmpty() || options.methods().contains(method.id()));
  }

  /** With other options. */
  public Runner with(RunOptions other) {
    return new Runner(engine, other, progress);
  }

  /** With another level of detail. */
  public Runner with(Context.Detail detail) {
    return with(options.with(detail));
  }

  /** With only the given methods. */
  public Runner withMethods(List<String> ids) {
    return with(options.withMethods(ids));
  }

  /** With just the methods that give the verdict. */
  public Runner forVerdict() {
    return with(options.forVerdict());
  }

  /** For a part of the task that lies between two shares of the whole. */
  public Runner part(double from, double to) {
    return new Runner(engine, options, progress.part(from, to));
  }

  /** For one of several equal steps, counted from 0. */
  public Runner step(long index, long count) {
    return new Runner(engine, options, progress.step(index, count));
  }

  /** For work that can be stopped, but does not count as progress. */
  public Runner aside() {
    return new Runner(engine, options, new Progress(progress.cancelled(), share -> {}));
  }

  /** Does one equal step for each item. */
  public <T> void each(List<T> items, BiConsumer<T, Runner> work) {
    for (int i = 0; i < items.size(); i++) {
      work.accept(items.get(i), step(i, items.size()));
    }
  }
}
