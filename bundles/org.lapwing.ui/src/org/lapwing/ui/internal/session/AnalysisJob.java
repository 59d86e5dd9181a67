package org.lapwing.ui.internal.session;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.method.Context;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.JointResult;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.snapshot.Problem;
import org.lapwing.model.internal.snapshot.Snapshot;
import org.lapwing.model.internal.snapshot.Snapshots;
import org.lapwing.model.internal.snapshot.Validation;

/**
 * One pass over a project after an edit or a change of selection, in the order in which the user
 * waits for things: closed forms of the selection, closed forms of every joint that changed, slow
 * methods of the selection, and then of the rest. The next pass cancels it, and what a cancelled
 * pass finds is dropped.
 */
final class AnalysisJob extends Job {
  /**
   * Slow methods of other joints stop after this, unless the user asks, so that a large project can
   * rest.
   */
  private static final Duration UNASKED = Duration.ofMinutes(2);

  /** Slow methods wait this long, for the window to draw the closed forms and for the next edit. */
  private static final Duration BREATH = Duration.ofMillis(150);

  private static final Duration LONGEST_DRAWING = Duration.ofSeconds(2);

  private static final int JOINTS_AT_ONCE = 25;
  private static final RunOptions FULL = RunOptions.ALL.with(Context.Detail.FULL);

  /** A joint's snapshot with the load cases that its results will belong to. */
  private record Subject(Snapshot snapshot, List<LoadCaseEntry> loadCases) {}

  private final Session session;
  private final OpenProject project;
  private final Optional<SelectedCase> selection;
  private final Map<JointEntry, JointStatus> statuses;
  private final boolean surveyed;
  private final boolean asked;
  private final long revision;
  private final Progress progress = new Progress(this::isOver, share -> {});
  private volatile boolean over;

  AnalysisJob(Session session, OpenProject project, boolean asked) {
    super("Analysing " + project.title());
    this.session = session;
    this.project = project;
    this.asked = asked;
    selection = project.selection().currentCase();
    statuses = new HashMap<>(project.verdicts().statuses());
    surveyed = project.verdicts().isSurveyed();
    revision = project.history().revision();
    setSystem(true);
    setPriority(INTERACTIVE);
  }

  /** Whether this pass is already doing what a new one would. */
  boolean covers(OpenProject other) {
    return other == project
        && revision == other.history().revision()
        && selection.equals(other.selection().currentCase());
  }

  void abandon() {
    over = true;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    try {
      Optional<Subject> chosen =
          selection.map(one -> read(() -> subject(new Snapshots(), one.joint())));
      // In full first, since the cache then has the shown case for the joint's verdict.
      Optional<CaseResult> quick = chosen.flatMap(one -> runShown(one, FULL.quick(), progress));
      chosen.ifPresent(subject -> analyse(List.of(subject)));
      quick.ifPresent(this::show);
      boolean shownWaits = quick.filter(result -> !result.pending().isEmpty()).isPresent();
      List<Subject> all = survey();
      analyse(all);
      if (shownWaits || all.stream().anyMatch(this::isWaiting)) {
        breathe();
      }
      publish(() -> session.setActivity(AnalysisPhase.SLOW_METHODS, 0));
      chosen
          .flatMap(one -> runShown(one, FULL, new Progress(this::isOver, this::report)))
          .ifPresent(this::show);
      chosen.ifPresent(this::finish);
      finish(all);
    } catch (CancellationException e) {
      return org.eclipse.core.runtime.Status.CANCEL_STATUS;
    } finally {
      publish(session::finished);
    }
    return org.eclipse.core.runtime.Status.OK_STATUS;
  }

  /** Counts from when the window has taken the results in, which at a start is much later. */
  private void breathe() {
    CompletableFuture<Boolean> takenIn = new CompletableFuture<>();
    publish(() -> Session.onUiThread(() -> takenIn.complete(true)));
    takenIn.completeOnTimeout(false, LONGEST_DRAWING.toMillis(), TimeUnit.MILLISECONDS);
    while (!takenIn.isDone() && !isOver()) {
      LockSupport.parkNanos(BREATH.toNanos() / 10);
    }
    LockSupport.parkNanos(BREATH.toNanos());
  }

  private Optional<CaseResult> runShown(Subject subject, RunOptions options, Progress followed) {
    SelectedCase chosen = selection.orElseThrow();
    Optional<JointDesign> design = subject.snapshot.design();
    Optional<LoadCaseEntry> loadCase = read(() -> chosen.loading().map(Loading::getLoadCase));
    int at = chosen.loading().isEmpty() ? -1 : subject.loadCases.indexOf(loadCase.orElse(null));
    if (design.isEmpty() || at < 0) {
      return Optional.empty();
    }
    return Optional.of(
        engine().run(design.get(), design.get().loadCases().get(at), options, followed));
  }

  private void show(CaseResult result) {
    publish(() -> session.show(selection.orElseThrow(), result, revision));
  }

  /** Takes every joint's snapshot, and marks those that changed as stale. */
  private List<Subject> survey() {
    if (surveyed) {
      return read(() -> project.model().getJoints().stream().map(this::asSurveyed).toList());
    }
    Snapshots snapshots = new Snapshots();
    List<Subject> all = new ArrayList<>();
    Map<JointEntry, JointStatus> now = new HashMap<>();
    for (JointEntry joint : read(() -> List.copyOf(project.model().getJoints()))) {
      Subject subject = read(() -> subject(snapshots, joint));
      JointStatus none = JointStatus.of(subject.snapshot, List.of(), List.of());
      all.add(subject);
      now.put(
          joint,
          subject.snapshot.design().isEmpty()
              ? none
              : statuses.getOrDefault(joint, none).with(subject.snapshot, isDue(subject)));
    }
    List<Problem> general = read(() -> Validation.apartFromJoints(project.model()));
    statuses.putAll(now);
    publish(() -> project.verdicts().surveyed(now, general));
    return all;
  }

  private Subject asSurveyed(JointEntry joint) {
    return new Subject(Objects.requireNonNull(statuses.get(joint)).snapshot(), loadCasesOf(joint));
  }

  private boolean isDue(Subject subject) {
    JointStatus old = statuses.get(subject.snapshot.entry());
    return old == null
        || old.stale()
        || !ungrouped(old.snapshot()).equals(ungrouped(subject.snapshot))
        || (!old.hasError() && !List.copyOf(old.verdicts().keySet()).equals(subject.loadCases));
  }

  /** No verdict depends on a joint's group. */
  private static Optional<JointDesign> ungrouped(Snapshot snapshot) {
    return snapshot.design().map(design -> design.with(GroupPath.NONE));
  }

  private void analyse(List<Subject> subjects) {
    List<Subject> due = subjects.stream().filter(this::isDue).toList();
    for (int from = 0; from < due.size(); from += JOINTS_AT_ONCE) {
      double share = (double) from / due.size();
      if (from > 0) {
        publish(() -> session.setActivity(AnalysisPhase.CLOSED_FORMS, share));
      }
      List<Subject> some = due.subList(from, Math.min(due.size(), from + JOINTS_AT_ONCE));
      keep(judge(some, RunOptions.ALL.quick()));
    }
  }

  private void finish(List<Subject> subjects) {
    Instant limit = Instant.now().plus(UNASKED);
    List<Subject> waiting = subjects.stream().filter(this::isWaiting).toList();
    for (int i = 0; i < waiting.size() && (asked || Instant.now().isBefore(limit)); i++) {
      report((i + 0.5) / waiting.size());
      finish(waiting.get(i));
    }
  }

  /** Runs the slow design methods. Those for comparison count where the cache has them. */
  private void finish(Subject subject) {
    JointEntry joint = subject.snapshot.entry();
    JointStatus decided =
        Objects.requireNonNull(judge(List.of(subject), RunOptions.ALL.forVerdict()).get(joint));
    JointStatus whole =
        Objects.requireNonNull(judge(List.of(subject), RunOptions.ALL.quick()).get(joint));
    boolean cached = whole.verdicts().equals(decided.verdicts());
    keep(Map.of(joint, cached ? whole.finished() : decided));
  }

  private void report(double share) {
    publish(() -> session.setActivity(AnalysisPhase.SLOW_METHODS, share));
  }

  private boolean isWaiting(Subject subject) {
    return Objects.requireNonNull(statuses.get(subject.snapshot.entry())).waiting();
  }

  private Map<JointEntry, JointStatus> judge(List<Subject> subjects, RunOptions options) {
    List<JointDesign> designs =
        subjects.stream().flatMap(subject -> subject.snapshot.design().stream()).toList();
    Iterator<JointResult> results = engine().run(designs, options, progress).iterator();
    progress.checkCancelled();
    Map<JointEntry, JointStatus> found = new HashMap<>();
    for (Subject subject : subjects) {
      List<CaseResult> cases =
          subject.snapshot.design().isPresent() ? results.next().cases() : List.of();
      found.put(
          subject.snapshot.entry(), JointStatus.of(subject.snapshot, subject.loadCases, cases));
    }
    return found;
  }

  private Engine engine() {
    return asked ? session.engine() : session.engine().inBackground();
  }

  private void keep(Map<JointEntry, JointStatus> found) {
    statuses.putAll(found);
    publish(
        () -> {
          project.verdicts().statuses().putAll(found);
          project.selection().followWorstCase();
        });
  }

  private static Subject subject(Snapshots snapshots, JointEntry joint) {
    return new Subject(snapshots.of(joint), loadCasesOf(joint));
  }

  private static List<LoadCaseEntry> loadCasesOf(JointEntry joint) {
    return joint.getLoadings().stream().map(Loading::getLoadCase).toList();
  }

  private <T> T read(Supplier<T> reader) {
    return project
        .history()
        .read(
            () -> {
              progress.checkCancelled();
              return reader.get();
            });
  }

  private boolean isOver() {
    return over || project.history().revision() != revision;
  }

  private void publish(Runnable change) {
    if (!isOver()) {
      Session.onUiThread(
          () -> {
            if (!isOver()) {
              change.run();
              session.resultsChanged();
            }
          });
    }
  }
}
