package org.lapwing.engine.internal.run;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.Outcome;
import org.lapwing.engine.internal.registry.InstalledMethod;

/** One trial on its way through the engine: the jobs that it needs, and the result they make. */
final class Task {
  private final long number;
  private final Trial trial;
  private final Plan plan;
  private final RunOptions options;
  private final Case nameless;
  private final int hash;
  private final boolean kept;
  private final List<Job> due = new ArrayList<>();

  Task(
      long number, Trial trial, JointKey joint, Plan plan, RunOptions options, IntPredicate keeps) {
    this.number = number;
    this.trial = trial;
    this.plan = plan;
    this.options = options;
    this.nameless = joint.under(trial.subject().load());
    this.hash = joint.hashUnder(trial.subject().load());
    this.kept = keeps.test(hash);
    for (Plan.Step step : plan.steps()) {
      if (isDue(step)) {
        due.add(job(step));
      }
    }
  }

  long number() {
    return number;
  }

  Case subject() {
    return trial.subject();
  }

  /** The jobs to run now. */
  List<Job> due() {
    return due;
  }

  /** From the outcomes of the jobs that were due, and what is known of the slow ones that wait. */
  CaseResult result(List<Outcome> computed, OutcomeCache slowCache) {
    Iterator<Outcome> next = computed.iterator();
    List<MethodResult> results = new ArrayList<>();
    List<InstalledMethod> pending = new ArrayList<>();
    for (Plan.Step step : plan.steps()) {
      Optional<Outcome> outcome =
          isDue(step)
              ? Optional.of(next.next())
              : step.refusal().or(() -> slowCache.find(job(step), options.detail()));
      if (outcome.isPresent()) {
        results.add(
            new MethodResult(
                step.method(),
                subject(),
                step.settings(),
                plan.isDesign(step.method()),
                outcome.get()));
      } else {
        pending.add(step.method());
      }
    }
    return new CaseResult(
        trial.design(),
        subject(),
        results,
        pending,
        Weighing.of(plan, subject(), results, pending));
  }

  private boolean isDue(Plan.Step step) {
    return step.refusal().isEmpty()
        && !(options.slow() == RunOptions.Slow.LATER && step.method().slow());
  }

  private Job job(Plan.Step step) {
    return new Job(step.method(), nameless, hash, step.settings(), kept || step.method().slow());
  }
}
