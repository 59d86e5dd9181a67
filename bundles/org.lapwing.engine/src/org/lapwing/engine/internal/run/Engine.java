package org.lapwing.engine.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.method.Outcome;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.registry.Methods;

/**
 * Runs the installed methods on joints. Keep one for the life of the program, since it holds the
 * cache. It may be used from many threads. Each call blocks until it is done or cancelled.
 */
public final class Engine {
  private static final long MEGABYTE = 1 << 20;

  /** Enough to keep all cores busy, and few enough to stream any number in little memory. */
  private static final int CASES_AT_ONCE = 256;

  /** More cases than this overflow the quick cache, so it then keeps only those that recur. */
  private static final int FLOOD = 2000;

  private final Methods methods;
  private final int threads;
  private final Duration quickLimit;
  private final Duration slowLimit;
  private final Optional<Share> share;
  private final AtomicLong trialCount = new AtomicLong();
  private final Memory memory;

  /** Two caches, so that a flood of quick results does not push out the dear ones. */
  private record Memory(OutcomeCache quick, OutcomeCache slow, Map<InstalledMethod, Outcome> hung) {
    Memory() {
      this(
          new OutcomeCache(24 * MEGABYTE),
          new OutcomeCache(64 * MEGABYTE),
          new ConcurrentHashMap<>());
    }
  }

  /** An engine that uses all cores. */
  public Engine(Methods methods) {
    this(methods, Runtime.getRuntime().availableProcessors());
  }

  /** An engine that uses at most this many threads for each call. */
  public Engine(Methods methods, int threads) {
    this(methods, threads, Duration.ofSeconds(10), Duration.ofMinutes(10));
  }

  Engine(Methods methods, int threads, Duration quickLimit, Duration slowLimit) {
    this(methods, threads, quickLimit, slowLimit, Optional.empty(), new Memory());
  }

  private Engine(
      Methods methods,
      int threads,
      Duration quickLimit,
      Duration slowLimit,
      Optional<Share> share,
      Memory memory) {
    if (threads < 1) {
      throw new IllegalArgumentException("No thread to run on");
    }
    this.methods = methods;
    this.threads = threads;
    this.quickLimit = quickLimit;
    this.slowLimit = slowLimit;
    this.share = share;
    this.memory = memory;
  }

  /** A new engine, for use from one thread, that computes only its share of the trials. */
  public Engine sharing(Share other) {
    return new Engine(methods, threads, quickLimit, slowLimit, Optional.of(other), new Memory());
  }

  /** An engine with the same cache and a thread less, which leaves a core to a user's window. */
  public Engine inBackground() {
    return new Engine(methods, Math.max(1, threads - 1), quickLimit, slowLimit, share, memory);
  }

  /** The methods that it runs. */
  public Methods methods() {
    return methods;
  }

  /** How many threads a call may use. */
  public int threads() {
    return threads;
  }

  /** Runs every load case of one joint. What a cancellation cuts off has the status cancelled. */
  public JointResult run(JointDesign design, RunOptions options, Progress progress) {
    return new JointResult(design, runTrials(Trial.of(design), options, progress));
  }

  /** Runs one load case of one joint. */
  public CaseResult run(JointDesign design, LoadCase load, RunOptions options, Progress progress) {
    return runTrials(List.of(new Trial(design, new Case(design.joint(), load))), options, progress)
        .getFirst();
  }

  /** Runs every load case of every joint, and gives one result for each joint. */
  public List<JointResult> run(List<JointDesign> designs, RunOptions options, Progress progress) {
    List<CaseResult> cases = new ArrayList<>();
    stream(designs, options, progress, cases::addAll);
    List<JointResult> joints = new ArrayList<>();
    int from = 0;
    for (JointDesign design : designs) {
      int to = from + design.loadCases().size();
      joints.add(new JointResult(design, cases.subList(from, to)));
      from = to;
    }
    return joints;
  }

  /** Hands the results to a consumer on the calling thread, in order, some hundreds at a time. */
  public void stream(
      List<JointDesign> designs,
      RunOptions options,
      Progress progress,
      Consumer<List<CaseResult>> consumer) {
    double total =
        Math.max(1, designs.stream().mapToLong(design -> design.loadCases().size()).sum());
    IntPredicate keeps = total > FLOOD ? JointKey.recurring(designs) : hash -> true;
    Iterator<Trial> trials =
        designs.stream().flatMap(design -> Trial.of(design).stream()).iterator();
    long done = 0;
    List<CaseResult> ready = List.of();
    while (trials.hasNext()) {
      List<Trial> next = new ArrayList<>();
      while (trials.hasNext() && next.size() < CASES_AT_ONCE) {
        next.add(trials.next());
      }
      List<CaseResult> earlier = ready;
      // The consumer takes one lot while the workers compute the next.
      ready =
          runTrials(
              next,
              options,
              progress.part(done / total, (done + next.size()) / total),
              keeps,
              () -> hand(earlier, consumer));
      done += next.size();
    }
    hand(ready, consumer);
  }

  /** Runs any cases side by side, and gives one result for each. */
  public List<CaseResult> runTrials(List<Trial> trials, RunOptions options, Progress progress) {
    return runTrials(trials, options, progress, hash -> true, () -> {});
  }

  private List<CaseResult> runTrials(
      List<Trial> trials,
      RunOptions options,
      Progress progress,
      IntPredicate keeps,
      Runnable meanwhile) {
    Map<JointDesign, Plan> plans = new IdentityHashMap<>();
    List<Task> tasks = new ArrayList<>();
    List<Job> due = new ArrayList<>();
    JointKey joint = null;
    for (Trial trial : trials) {
      joint =
          joint == null ? new JointKey(trial.subject().joint()) : joint.of(trial.subject().joint());
      Plan plan =
          plans.computeIfAbsent(trial.design(), design -> Plan.of(methods, design, options));
      Task task = new Task(trialCount.getAndIncrement(), trial, joint, plan, options, keeps);
      tasks.add(task);
      if (computes(task)) {
        due.addAll(task.due());
      }
    }
    List<Outcome> computed = new Batch(this, due, options.detail(), progress).run(meanwhile);
    List<CaseResult> results = new ArrayList<>();
    int from = 0;
    for (Task task : tasks) {
      int count = task.due().size();
      List<Outcome> outcomes;
      if (computes(task)) {
        outcomes = computed.subList(from, from + count);
        from += count;
        share.ifPresent(other -> other.keep(task.number(), options.detail(), outcomes));
      } else {
        outcomes =
            share.orElseThrow().fetch(task.number(), options.detail(), task.subject(), count);
      }
      results.add(task.result(outcomes, memory.slow));
    }
    progress.report(1);
    return results;
  }

  private static void hand(List<CaseResult> results, Consumer<List<CaseResult>> consumer) {
    if (!results.isEmpty()) {
      consumer.accept(results);
    }
  }

  private boolean computes(Task task) {
    return share.isEmpty() || share.get().computes(task.number());
  }

  OutcomeCache cache(InstalledMethod method) {
    return method.slow() ? memory.slow : memory.quick;
  }

  /** The methods that hang, each with the outcome that it gives from then on. */
  Map<InstalledMethod, Outcome> hung() {
    return memory.hung;
  }

  Duration timeLimit(InstalledMethod method) {
    return method.slow() ? slowLimit : quickLimit;
  }
}
