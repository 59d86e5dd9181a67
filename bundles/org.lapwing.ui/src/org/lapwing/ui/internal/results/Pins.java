package org.lapwing.ui.internal.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Control;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.method.Context;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.ui.internal.charts.BackgroundJob;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.SelectedCase;

/** The joints that are pinned in one project, each as it was then, with its results. */
final class Pins {
  /** As many as the charts have colours for, with one left for the selected joint. */
  static final int MOST = 19;

  private static final RunOptions FULL = RunOptions.ALL.with(Context.Detail.FULL);

  private final OpenProject project;
  private final Runnable onChange;
  private final BackgroundJob job;
  private final List<Pin> pins = new ArrayList<>();
  private final Map<Request, CaseResult> results = new HashMap<>();
  private final Set<Request> finished = new HashSet<>();
  private List<Request> asked = List.of();

  /** A joint at one moment, under a letter that stays while it is pinned. */
  record Pin(char letter, JointEntry joint, JointDesign design) {}

  /** In the load case of that name, or else in its worst. */
  private record Request(JointDesign design, Optional<String> loadCase) {}

  Pins(Control owner, OpenProject project, Runnable onChange) {
    this.project = project;
    this.onChange = onChange;
    job = new BackgroundJob(owner);
  }

  List<Pin> all() {
    return List.copyOf(pins);
  }

  /** Whether a joint has results to pin, and is not pinned as it is now. */
  boolean canPin(JointEntry joint) {
    return pins.size() < MOST
        && designOf(joint)
            .filter(design -> !design.loadCases().isEmpty())
            .filter(design -> pins.stream().noneMatch(pin -> pin.design.equals(design)))
            .isPresent();
  }

  /** Pins those that can be, and gives the others. */
  List<JointEntry> pin(List<JointEntry> joints) {
    List<JointEntry> left = new ArrayList<>();
    for (JointEntry joint : joints) {
      if (canPin(joint)) {
        pins.add(new Pin(freeLetter(), joint, designOf(joint).orElseThrow()));
      } else if (pins.stream().noneMatch(pin -> pin.joint == joint && isCurrent(pin))) {
        left.add(joint);
      }
    }
    onChange.run();
    return left;
  }

  void unpin(List<Pin> some) {
    pins.removeAll(some);
    onChange.run();
  }

  /** Whether the joint is still as it was pinned. */
  boolean isCurrent(Pin pin) {
    return designOf(pin.joint).equals(Optional.of(pin.design));
  }

  /**
   * The results that there are so far. A variant of the selected joint is in the selected load
   * case, and any other joint in its worst.
   */
  Map<Pin, CaseResult> results(SelectedCase selection) {
    Map<Pin, CaseResult> found = new LinkedHashMap<>();
    List<Request> wanted = new ArrayList<>();
    Optional<String> loadCase = selection.loading().map(Loading::getLoadCase).map(Entry::getName);
    for (Pin pin : pins) {
      Request request =
          new Request(pin.design, loadCase.filter(any -> pin.joint == selection.joint()));
      wanted.add(request);
      Optional.ofNullable(results.get(request)).ifPresent(result -> found.put(pin, result));
    }
    if (!wanted.equals(asked)) {
      asked = wanted;
      results.keySet().removeIf(old -> pins.stream().noneMatch(pin -> pin.design == old.design));
      finished.retainAll(results.keySet());
      analyseNext();
    }
    return found;
  }

  boolean isBusy() {
    return job.isBusy();
  }

  /**
   * The closed forms of all that have no results yet, and then the slow methods of each in turn.
   */
  private void analyseNext() {
    List<Request> fresh = asked.stream().filter(one -> !results.containsKey(one)).toList();
    List<Request> due =
        fresh.isEmpty()
            ? asked.stream().filter(one -> !finished.contains(one)).limit(1).toList()
            : fresh;
    job.cancel();
    if (!due.isEmpty()) {
      Engine engine = project.session().engine().inBackground();
      job.start(
          "Analysing pinned joints",
          progress ->
              due.stream().map(one -> analyse(engine, one, fresh.isEmpty(), progress)).toList(),
          share -> {},
          found -> {
            IntStream.range(0, due.size()).forEach(at -> results.put(due.get(at), found.get(at)));
            if (fresh.isEmpty()) {
              finished.addAll(due);
            }
            analyseNext();
            onChange.run();
          });
    }
  }

  /** Which case is worst is not known until the slow methods have run in all of them. */
  private static CaseResult analyse(
      Engine engine, Request request, boolean slow, Progress progress) {
    JointDesign design = request.design;
    Optional<LoadCase> named =
        design.loadCases().stream()
            .filter(one -> request.loadCase.equals(Optional.of(one.name())))
            .findFirst();
    RunOptions survey = slow ? RunOptions.ALL.forVerdict() : RunOptions.ALL.quick();
    LoadCase load =
        named.orElseGet(
            () -> engine.run(design, survey, progress).worst().orElseThrow().subject().load());
    CaseResult result = engine.run(design, load, slow ? FULL : FULL.quick(), progress);
    progress.checkCancelled();
    return result;
  }

  private Optional<JointDesign> designOf(JointEntry joint) {
    return joint.eContainer() == project.model()
        ? project.snapshots().of(joint).design()
        : Optional.empty();
  }

  private char freeLetter() {
    return (char)
        IntStream.iterate('A', letter -> letter + 1)
            .filter(letter -> pins.stream().noneMatch(pin -> pin.letter == letter))
            .findFirst()
            .orElseThrow();
  }
}
