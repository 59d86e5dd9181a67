package org.lapwing.ui.internal.session;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.method.Status;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.snapshot.Snapshot;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.project.PluginReliance;

/**
 * How one joint stands: little enough to keep for thousands of them.
 *
 * @param verdicts one for each load case; none while the joint has an error or has not been
 *     analysed
 * @param failures by load case, the methods that broke down
 * @param dissents by load case, the methods for comparison that contradict a pass
 * @param silent the methods from plug-ins that ran, and have no say in any verdict
 * @param gravest what stands out among the verdicts
 * @param waiting whether slow methods have yet to run
 * @param stale whether the joint has changed since the verdicts were found
 */
public record JointStatus(
    Snapshot snapshot,
    Map<LoadCaseEntry, Verdict> verdicts,
    Map<LoadCaseEntry, List<MethodResult>> failures,
    Map<LoadCaseEntry, DissentingMethods> dissents,
    Set<String> silent,
    Gravest gravest,
    boolean waiting,
    boolean stale) {

  /** Found once, since each redraw asks it of every joint. */
  record Gravest(
      Optional<LoadCaseEntry> loadCase,
      Optional<Verdict> verdict,
      Optional<DissentingMethods> dissent,
      boolean doubtful) {
    static Gravest of(
        Map<LoadCaseEntry, Verdict> verdicts, Map<LoadCaseEntry, DissentingMethods> dissents) {
      Optional<Map.Entry<LoadCaseEntry, Verdict>> worst =
          verdicts.entrySet().stream().min(Map.Entry.comparingByValue(Verdict.WORST_FIRST));
      boolean holds = worst.filter(one -> one.getValue().holds()).isPresent();
      return new Gravest(
          worst.map(Map.Entry::getKey),
          worst.map(Map.Entry::getValue),
          dissents.values().stream()
              .min(Comparator.comparingDouble(DissentingMethods::reserveFactor))
              .filter(any -> holds),
          holds && verdicts.values().stream().anyMatch(JointStatus::isDoubtful));
    }
  }

  static JointStatus of(
      Snapshot snapshot, List<LoadCaseEntry> loadCases, List<CaseResult> results) {
    Map<LoadCaseEntry, Verdict> verdicts = new LinkedHashMap<>();
    Map<LoadCaseEntry, List<MethodResult>> failures = new HashMap<>();
    Map<LoadCaseEntry, DissentingMethods> dissents = new LinkedHashMap<>();
    for (int i = 0; i < results.size(); i++) {
      CaseResult one = results.get(i);
      LoadCaseEntry loadCase = loadCases.get(i);
      verdicts.put(loadCase, one.verdict());
      DissentingMethods.in(one).ifPresent(dissent -> dissents.put(loadCase, dissent));
      if (one.hasFailure()) {
        failures.put(
            loadCase,
            one.results().stream().filter(result -> result.status() == Status.FAILED).toList());
      }
    }
    boolean waiting = results.stream().anyMatch(one -> !one.pending().isEmpty());
    return new JointStatus(
        snapshot,
        verdicts,
        failures,
        dissents,
        PluginReliance.silentIn(results),
        Gravest.of(verdicts, dissents),
        waiting,
        false);
  }

  JointStatus with(Snapshot newer, boolean isStale) {
    return new JointStatus(newer, verdicts, failures, dissents, silent, gravest, waiting, isStale);
  }

  JointStatus finished() {
    return new JointStatus(snapshot, verdicts, failures, dissents, silent, gravest, false, stale);
  }

  /** The gravest contradiction of a joint that holds. */
  public Optional<DissentingMethods> dissent() {
    return stale ? Optional.empty() : gravest.dissent();
  }

  /** Whether it holds, but a load case's pass is in doubt. */
  public boolean isDoubtful() {
    return !stale && gravest.doubtful();
  }

  /** Whether the method that governs is outside its validity, or a pass has a proviso. */
  public static boolean isDoubtful(Verdict verdict) {
    return Words.isOutsideValidity(verdict) || !verdict.grounds().provisos().isEmpty();
  }

  /** Whether the joint is there for its tests alone, and so needs no verdict. */
  public boolean isOnlyTested() {
    return snapshot.design().filter(JointDesign::isOnlyTested).isPresent();
  }

  /** Whether an entry is not valid, so that the joint is not analysed. */
  public boolean hasError() {
    return snapshot.design().isEmpty();
  }

  /** The load case with the gravest verdict. */
  public Optional<LoadCaseEntry> worstCase() {
    return gravest.loadCase();
  }

  /** The verdict of the joint as a whole. */
  public Optional<Verdict> worst() {
    return gravest.verdict();
  }
}
