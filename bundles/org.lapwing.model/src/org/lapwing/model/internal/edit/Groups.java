package org.lapwing.model.internal.edit;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.Command;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;

/** The groups of a project. A group is there for as long as a joint names it. */
public final class Groups {
  private Groups() {}

  /** The group that a joint is in. */
  public static GroupPath of(JointEntry joint) {
    return GroupPath.of(joint.getGroup());
  }

  /** Every group by name, each before those in it, and spelt as its first joint spells it. */
  public static List<GroupPath> all(Project project) {
    return project.getJoints().stream()
        .map(JointEntry::getGroup)
        .distinct()
        .flatMap(text -> GroupPath.of(text).lineage().stream().skip(1))
        .distinct()
        .sorted(GroupPath.BY_NAME)
        .toList();
  }

  /** The joints of a group, at any depth. */
  public static List<JointEntry> members(Project project, GroupPath group) {
    Map<String, Boolean> within = new HashMap<>();
    return project.getJoints().stream()
        .filter(
            joint ->
                within.computeIfAbsent(
                    joint.getGroup(), text -> group.contains(GroupPath.of(text))))
        .toList();
  }

  /** The group of each joint that these designs leave out, or have only some load cases of. */
  public static Set<GroupPath> leftOut(Project project, List<JointDesign> chosen) {
    Map<String, Integer> cases = new HashMap<>();
    chosen.forEach(design -> cases.put(design.id(), design.loadCases().size()));
    return project.getJoints().stream()
        .filter(joint -> cases.getOrDefault(joint.getId(), -1) < joint.getLoadings().size())
        .map(Groups::of)
        .collect(Collectors.toSet());
  }

  /** Puts joints in a group, or in none. */
  public static Command move(Collection<JointEntry> joints, GroupPath to) {
    return new Regrouping("Move to group", joints, any -> to);
  }

  /** Gives a group another name or place, with all that is in it. It joins any of that name. */
  public static Command rename(Project project, GroupPath group, GroupPath to) {
    return new Regrouping("Rename group", members(project, group), own -> own.moved(group, to));
  }

  /** Hands what a group holds to the group around it. No joint is deleted. */
  public static Command dissolve(Project project, GroupPath group) {
    return new Regrouping(
        "Dissolve group", members(project, group), own -> own.moved(group, group.parent()));
  }

  /** A recorded change would watch every value of every joint. */
  private static final class Regrouping extends AbstractCommand {
    private final Map<JointEntry, String> others = new LinkedHashMap<>();

    Regrouping(String label, Collection<JointEntry> joints, UnaryOperator<GroupPath> move) {
      super(label);
      for (JointEntry joint : joints) {
        String moved = move.apply(of(joint)).toString();
        if (!moved.equals(joint.getGroup())) {
          others.put(joint, moved);
        }
      }
    }

    @Override
    protected boolean prepare() {
      return !others.isEmpty();
    }

    @Override
    public void execute() {
      others.replaceAll(
          (joint, group) -> {
            String former = joint.getGroup();
            joint.setGroup(group);
            return former;
          });
    }

    @Override
    public void undo() {
      execute();
    }

    @Override
    public void redo() {
      execute();
    }

    @Override
    public Collection<?> getAffectedObjects() {
      return others.keySet();
    }
  }
}
