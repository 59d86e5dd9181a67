package org.lapwing.ui.internal.session;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.engine.internal.run.GroupVerdict;
import org.lapwing.engine.internal.run.JointVerdict;
import org.lapwing.engine.internal.run.RollUp;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.StudyEntry;
import org.lapwing.model.internal.snapshot.Problem;
import org.lapwing.studies.internal.project.PluginReliance;

/** What the analyses have found for each joint of a project. UI thread only. */
public final class ProjectVerdicts {
  private final OpenProject project;
  private final Map<JointEntry, JointStatus> statuses = new HashMap<>();
  private final Map<Optional<LoadCaseEntry>, RollUp> rollUps = new HashMap<>();
  private final Map<LoadCaseEntry, List<JointEntry>> jointsByCase = new HashMap<>();

  /** The joints that an edit may have changed since all were last read. */
  private final Set<JointEntry> touched = new HashSet<>();

  private List<Object> rolledUpAt = List.of();
  private List<Problem> generalProblems = List.of();
  private long surveyed = -1;

  ProjectVerdicts(OpenProject project) {
    this.project = project;
  }

  /** A joint's verdicts, once it has been looked at. */
  public Optional<JointStatus> of(JointEntry joint) {
    boolean outdated = isStopped() || awaitsReading(joint);
    return Optional.ofNullable(statuses.get(joint))
        .map(known -> outdated ? known.with(known.snapshot(), true) : known);
  }

  /** The verdicts by group. It is the same object until a result or an edit may change one. */
  public RollUp rollUp() {
    return rollUp(Optional.empty());
  }

  /** The same in one load case, of the joints that see it. */
  public RollUp rollUp(LoadCaseEntry loadCase) {
    return rollUp(Optional.of(loadCase));
  }

  /** The verdict of the selected joints, taken as a group. */
  public GroupVerdict ofSelection() {
    RollUp all = rollUp();
    return RollUp.together(
        project.selection().joints().stream()
            .flatMap(joint -> all.joint(joint.getId()).stream())
            .toList());
  }

  private RollUp rollUp(Optional<LoadCaseEntry> only) {
    List<Object> now = List.of(project.history().revision(), isStopped());
    if (!now.equals(rolledUpAt)) {
      rolledUpAt = now;
      jointsByCase.clear();
      rollUps.clear();
    }
    return rollUps.computeIfAbsent(only, this::gather);
  }

  private RollUp gather(Optional<LoadCaseEntry> only) {
    RollUp rollUp = new RollUp();
    Map<String, GroupPath> groups = new HashMap<>();
    for (JointEntry joint : only.map(this::seeing).orElse(project.model().getJoints())) {
      Optional<JointStatus> status = of(joint);
      if (!joint.getLoadings().isEmpty() || status.filter(JointStatus::isOnlyTested).isEmpty()) {
        GroupPath group = groups.computeIfAbsent(joint.getGroup(), GroupPath::of);
        rollUp.add(verdictOf(joint, group, status, only));
      }
    }
    return rollUp;
  }

  /** The joints that see a load case. They are found for all load cases at once. */
  private List<JointEntry> seeing(LoadCaseEntry loadCase) {
    if (jointsByCase.isEmpty()) {
      for (JointEntry joint : project.model().getJoints()) {
        for (Loading loading : joint.getLoadings()) {
          jointsByCase.computeIfAbsent(loading.getLoadCase(), any -> new ArrayList<>()).add(joint);
        }
      }
    }
    return jointsByCase.getOrDefault(loadCase, List.of());
  }

  /** A joint that is stale is pending, and one with an error has no verdict. */
  private static JointVerdict verdictOf(
      JointEntry joint,
      GroupPath group,
      Optional<JointStatus> status,
      Optional<LoadCaseEntry> only) {
    JointStatus known = status.filter(one -> !one.stale() || one.hasError()).orElse(null);
    LoadCaseEntry loadCase = known == null ? null : only.or(known::worstCase).orElse(null);
    Verdict verdict = known == null || loadCase == null ? null : known.verdicts().get(loadCase);
    if (known == null || loadCase == null || verdict == null) {
      Verdict.State state = known == null ? Verdict.State.PENDING : Verdict.State.NO_VERDICT;
      return JointVerdict.unjudged(joint.getId(), Labels.nameOf(joint), group, state);
    }
    boolean disputed =
        only.isPresent() ? known.dissents().containsKey(loadCase) : known.dissent().isPresent();
    boolean doubtful = only.isPresent() ? JointStatus.isDoubtful(verdict) : known.isDoubtful();
    return new JointVerdict(
        joint.getId(),
        Labels.nameOf(joint),
        group,
        loadCase.getName(),
        verdict.state(),
        verdict.decided(),
        JointVerdict.Doubt.of(disputed, doubtful));
  }

  /** The selected joint is read first, and need not wait for the others. */
  private boolean awaitsReading(JointEntry joint) {
    return touched.contains(joint)
        && !(project.session().lastShowed(joint)
            && project.session().results().filter(shown -> !shown.stale()).isPresent());
  }

  /**
   * Notes the parts of the model that an edit has changed. Any joint may use what is not a joint's
   * own, and to find out which do is as slow as to read them all.
   */
  void edited(Collection<?> parts) {
    for (Object part : parts) {
      Entry entry = part instanceof EObject object ? Entries.around(object).orElse(null) : null;
      if (entry instanceof JointEntry joint) {
        touched.add(joint);
      } else if (!(entry instanceof StudyEntry)) {
        touched.addAll(project.model().getJoints());
        return;
      }
    }
  }

  private boolean isStopped() {
    return !isSurveyed() && project.session().activity() == AnalysisPhase.IDLE;
  }

  /** The problems that are not a joint's own, as of the last analysis. */
  public List<Problem> generalProblems() {
    return generalProblems;
  }

  /**
   * Before the model is written out: brings {@link PluginMethods} up to date, with no undo step.
   */
  public void notePluginMethods() {
    PluginReliance plugins = new PluginReliance(project.session().engine().methods());
    if (!plugins.isEmpty()) {
      project
          .history()
          .change(() -> project.model().getJoints().forEach(one -> note(plugins, one)));
    }
  }

  private void note(PluginReliance plugins, JointEntry joint) {
    Optional<JointDesign> design = project.snapshots().of(joint).design();
    if (design.isPresent()) {
      plugins.note(
          joint,
          Optional.ofNullable(statuses.get(joint))
              .filter(known -> !known.stale() && known.snapshot().design().equals(design))
              .map(JointStatus::silent)
              .orElse(Set.of()));
    }
  }

  /** The statuses, to read or to change. */
  Map<JointEntry, JointStatus> statuses() {
    rollUps.clear();
    return statuses;
  }

  /** Whether every joint's snapshot has been taken since the last edit. */
  boolean isSurveyed() {
    return surveyed == project.history().revision();
  }

  void surveyed(Map<JointEntry, JointStatus> all, List<Problem> problems) {
    rollUps.clear();
    statuses.clear();
    statuses.putAll(all);
    generalProblems = problems;
    surveyed = project.history().revision();
    if (touched.size() > 1) {
      // Those that turn out to be unchanged get their verdicts back at once.
      project.session().redrawIn(0);
    }
    touched.clear();
  }
}
