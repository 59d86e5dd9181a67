package org.lapwing.figures.internal.sketch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.JointResult;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.run.Verdict;

/**
 * The question of where on a scale a joint holds, in all its load cases.
 *
 * @param design at the scale's first stop, so that the question stays the same during a drag
 * @param loadCase the one whose load is dragged, if a load is
 */
public record HoldingRange(JointDesign design, int loadCase, DragScale scale) {
  private static final int FIRST_PARTS = 10;

  /** The question for a joint, whatever the present value of the scale's input. */
  public static HoldingRange of(JointDesign design, int loadCase, DragScale scale) {
    List<Trial> trials = at(Trial.of(design), loadCase, scale, 0);
    JointDesign same =
        design
            .with(trials.getFirst().subject().joint())
            .withLoadCases(trials.stream().map(trial -> trial.subject().load()).toList());
    return new HoldingRange(same, loadCase, scale);
  }

  /**
   * Adds the verdict at evenly spread stops, the nearest to one stop first, and at both neighbours
   * wherever it changes. It goes on from what is found already, and reports after each stop.
   */
  public void find(
      int near,
      NavigableMap<Integer, Verdict.State> found,
      Engine engine,
      RunOptions options,
      Progress progress) {
    int last = scale.stops().size() - 1;
    List<Integer> due =
        IntStream.rangeClosed(0, FIRST_PARTS)
            .mapToObj(i -> i * last / FIRST_PARTS)
            .sorted(Comparator.comparing(stop -> Math.abs(stop - near)))
            .toList();
    while (!due.isEmpty()) {
      for (int stop : due) {
        if (found.getOrDefault(stop, Verdict.State.PENDING) == Verdict.State.PENDING) {
          List<CaseResult> cases =
              engine.runTrials(at(Trial.of(design), loadCase, scale, stop), options, progress);
          progress.checkCancelled();
          found.put(stop, new JointResult(design, cases).verdict().state());
          progress.report((double) found.size() / (last + 1));
        }
      }
      due = new ArrayList<>();
      for (Map.Entry<Integer, Verdict.State> one : found.entrySet()) {
        Map.Entry<Integer, Verdict.State> next = found.higherEntry(one.getKey());
        if (next != null && next.getValue() != one.getValue() && next.getKey() > one.getKey() + 1) {
          due.add((one.getKey() + next.getKey()) / 2);
        }
      }
    }
  }

  private static List<Trial> at(List<Trial> trials, int loadCase, DragScale scale, int stop) {
    boolean shared = scale.input().key().group() != Property.Group.LOAD;
    return IntStream.range(0, trials.size())
        .mapToObj(
            at ->
                shared || at == loadCase
                    ? trials.get(at).with(scale.input(), scale.at(stop))
                    : trials.get(at))
        .toList();
  }
}
