package org.lapwing.ui.internal.groups;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.engine.internal.run.JointVerdict;
import org.lapwing.engine.internal.run.RollUp;
import org.lapwing.model.internal.project.JointEntry;

/**
 * Some joints under their groups, as the tree and the Overview list them. A row is a {@link
 * GroupPath} or a {@link JointEntry}.
 */
public final class JointOutline {
  /** For the keys of {@link #verdictOf}. A row that needs no verdict comes last. */
  static final Comparator<Optional<JointVerdict>> WORST_FIRST =
      Comparator.comparing(
          verdict -> verdict.orElse(null), Comparator.nullsLast(JointVerdict.WORST_FIRST));

  private final Map<GroupPath, List<Object>> rows = new HashMap<>();
  private final Map<GroupPath, List<JointEntry>> members = new HashMap<>();

  private JointOutline() {
    rows.put(GroupPath.NONE, new ArrayList<>());
    members.put(GroupPath.NONE, new ArrayList<>());
  }

  /** In each group come first its groups by name, and then its own joints in the given order. */
  public static JointOutline of(List<JointEntry> joints) {
    JointOutline outline = new JointOutline();
    Map<String, List<GroupPath>> lineages = new HashMap<>();
    for (JointEntry joint : joints) {
      lineages
          .computeIfAbsent(joint.getGroup(), text -> GroupPath.of(text).lineage())
          .forEach(
              group -> outline.members.computeIfAbsent(group, any -> new ArrayList<>()).add(joint));
    }
    outline.members.keySet().stream()
        .filter(group -> !group.isNone())
        .sorted(GroupPath.BY_NAME)
        .forEach(group -> outline.add(group.parent(), group));
    joints.forEach(
        joint -> outline.add(lineages.getOrDefault(joint.getGroup(), List.of()).getLast(), joint));
    return outline;
  }

  /** The joints in one list, whatever their groups. */
  public static JointOutline flat(List<JointEntry> joints) {
    JointOutline outline = new JointOutline();
    outline.members.put(GroupPath.NONE, joints);
    joints.forEach(joint -> outline.add(GroupPath.NONE, joint));
    return outline;
  }

  /** The verdict of a joint's row, or that of the worst joint of a group's. */
  static Optional<JointVerdict> verdictOf(Object row, RollUp rollUp) {
    return row instanceof GroupPath group
        ? rollUp.verdictOf(group).worst()
        : rollUp.joint(((JointEntry) row).getId());
  }

  /** Puts the rows of each group in the order of their verdicts. */
  public void sortWorstFirst(RollUp rollUp) {
    sort(row -> verdictOf(row, rollUp), WORST_FIRST);
  }

  /** Sorts the rows within each group. It finds each key once. */
  <K> void sort(Function<Object, K> key, Comparator<K> order) {
    rows.replaceAll(
        (group, own) ->
            own.stream()
                .map(row -> Map.entry(row, key.apply(row)))
                .sorted(Map.Entry.comparingByValue(order))
                .map(Map.Entry::getKey)
                .toList());
  }

  /** The rows directly in a group. */
  public List<Object> rowsIn(GroupPath group) {
    return rows.getOrDefault(group, List.of());
  }

  /** All rows from the top, but for those within a folded group. */
  public List<Object> unfolded(Predicate<GroupPath> isFolded) {
    List<Object> all = new ArrayList<>();
    unfold(GroupPath.NONE, isFolded, all);
    return all;
  }

  /** The listed joints that a row stands for. One that a filter hides is not among them. */
  public List<JointEntry> jointsOf(Object row) {
    return row instanceof JointEntry joint ? List.of(joint) : members.getOrDefault(row, List.of());
  }

  private void unfold(GroupPath group, Predicate<GroupPath> isFolded, List<Object> all) {
    for (Object row : rowsIn(group)) {
      all.add(row);
      if (row instanceof GroupPath inner && !isFolded.test(inner)) {
        unfold(inner, isFolded, all);
      }
    }
  }

  private void add(GroupPath group, Object row) {
    rows.computeIfAbsent(group, any -> new ArrayList<>()).add(row);
  }
}
