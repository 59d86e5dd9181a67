package org.lapwing.engine.internal.run;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.core.internal.design.JointDesign;

/** Rolls the verdicts of joints up into those of their groups. It keeps one load case a joint. */
public final class RollUp {
  private final Map<String, JointVerdict> joints = new LinkedHashMap<>();
  private final Set<GroupPath> inPart = new HashSet<>();
  private final Map<GroupPath, GroupVerdict> groups = new HashMap<>();

  /**
   * For a run of these joints, whose results are still to be added.
   *
   * @param leftOut the group of each joint that the run leaves out, or takes in only some of its
   *     load cases. Nothing is said of such a group, or of those around it
   */
  public static RollUp of(List<JointDesign> designs, Collection<GroupPath> leftOut) {
    RollUp rollUp = new RollUp();
    leftOut.forEach(group -> rollUp.inPart.addAll(group.lineage()));
    for (JointDesign design : designs) {
      if (design.loadCases().isEmpty() && !design.isOnlyTested()) {
        rollUp.add(JointVerdict.none(design.id(), design.joint().name(), design.group()));
      }
    }
    return rollUp;
  }

  /** The verdict of any joints, taken as one group. */
  public static GroupVerdict together(List<JointVerdict> joints) {
    GroupVerdict all = new GroupVerdict(GroupPath.NONE);
    joints.forEach(all::add);
    return all;
  }

  /** Whether this is a group of which the run leaves nothing out. */
  public boolean covers(GroupPath group) {
    return !group.isNone() && !inPart.contains(group);
  }

  /** Adds a load case of a joint. */
  public void add(CaseResult result) {
    add(JointVerdict.of(result));
  }

  /** Adds a joint, or a further load case of one. */
  public void add(JointVerdict joint) {
    joints.merge(joint.id(), joint, JointVerdict::and);
    groups.clear();
  }

  /** The joint with this id, in its worst load case. */
  public Optional<JointVerdict> joint(String id) {
    return Optional.ofNullable(joints.get(id));
  }

  /** The verdict of one group or, for {@link GroupPath#NONE}, of all joints. */
  public GroupVerdict verdictOf(GroupPath group) {
    return Objects.requireNonNullElseGet(rolledUp().get(group), () -> new GroupVerdict(group));
  }

  /** Every group by name, each before those in it. */
  public List<GroupVerdict> groups() {
    return rolledUp().values().stream()
        .filter(group -> !group.path().isNone())
        .sorted(Comparator.comparing(GroupVerdict::path, GroupPath.BY_NAME))
        .toList();
  }

  private Map<GroupPath, GroupVerdict> rolledUp() {
    if (groups.isEmpty()) {
      Map<GroupPath, List<GroupPath>> lineages = new HashMap<>();
      for (JointVerdict joint : joints.values()) {
        for (GroupPath group : lineages.computeIfAbsent(joint.group(), GroupPath::lineage)) {
          groups.computeIfAbsent(group, GroupVerdict::new).add(joint);
        }
      }
      groups.keySet().removeAll(inPart);
    }
    return groups;
  }
}
