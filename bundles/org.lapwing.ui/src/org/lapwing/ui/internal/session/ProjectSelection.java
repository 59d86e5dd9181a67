package org.lapwing.ui.internal.session;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.Groups;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LaminateEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.Project;

/** What is selected in a project, and which entry of each kind its pages show. UI thread only. */
public final class ProjectSelection {
  private final OpenProject project;
  private final Project model;
  private final Map<Class<?>, Entry> current = new HashMap<>();
  private List<Entry> selected = List.of();

  /** The revision at which the joint came into view; none once the user has picked a load case. */
  private OptionalLong following = OptionalLong.of(0);

  private Set<Entry> several = Set.of();
  private GroupPath group = GroupPath.NONE;

  ProjectSelection(OpenProject project, Project model) {
    this.project = project;
    this.model = model;
  }

  /** The entries that were last selected, of any kind. */
  public List<Entry> entries() {
    return selected.stream().filter(entry -> entry.eContainer() == model).toList();
  }

  /** Those of one kind. */
  public <T extends Entry> List<T> entries(Class<T> kind) {
    return entries().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The joints among them. */
  public List<JointEntry> joints() {
    return entries(JointEntry.class);
  }

  /** Whether the Joint page is to show several joints, and not one. */
  public boolean isOfSeveralJoints() {
    return selected.stream()
            .filter(one -> one instanceof JointEntry && one.eContainer() == model)
            .limit(2)
            .count()
        == 2;
  }

  /** The group whose joints were selected as a whole, while they are still in it. */
  public Optional<GroupPath> group() {
    if (group.isNone()) {
      return Optional.empty();
    }
    List<String> places = joints().stream().map(JointEntry::getGroup).distinct().toList();
    boolean within = places.stream().map(GroupPath::of).allMatch(group::contains);
    return within && !places.isEmpty() ? Optional.of(group) : Optional.empty();
  }

  /** Turns the editor to the selected joints. */
  public void reveal() {
    project.reveal(this, OpenProject.PAGE);
  }

  /** Selects all the joints of a group. */
  public void select(GroupPath whole) {
    select(Groups.members(model, whole), whole);
  }

  /**
   * Selects entries. The first of each kind becomes the {@link #current} one; a joint brings its
   * worst load case.
   */
  public void select(List<? extends Entry> entries) {
    select(entries, GroupPath.NONE);
  }

  /** The same, by way of the row of their group. */
  public void select(List<? extends Entry> entries, GroupPath whole) {
    PendingText.commit();
    group = whole;
    selected = List.copyOf(entries);
    several = selected.size() > 1 ? new HashSet<>(selected) : Set.of();
    if (!entries.isEmpty()
        && entries.getFirst() instanceof JointEntry joint
        && joint != current.get(joint.getClass())) {
      turnToWorstCase(joint);
      following = OptionalLong.of(project.history().revision());
    } else if (entries.stream().anyMatch(LoadCaseEntry.class::isInstance)) {
      following = OptionalLong.empty();
    }
    selected.reversed().forEach(this::makeCurrent);
    if (!project.history().isEditing()) {
      project.session().changed();
    }
  }

  /** Selects a joint in one load case. */
  public void select(JointEntry joint, LoadCaseEntry loadCase) {
    PendingText.commit();
    makeCurrent(joint);
    makeCurrent(loadCase);
    following = OptionalLong.empty();
    select(List.of(joint));
  }

  /**
   * The entry of one of the model's lists that its page shows: the last one selected, or else the
   * one that the current joint uses, or else the first.
   */
  public <T extends Entry> Optional<T> current(List<T> entries) {
    if (entries.isEmpty()) {
      return Optional.empty();
    }
    int at = entries.indexOf(current.get(entries.getFirst().getClass()));
    if (at < 0 && isPartOfJoint(entries.getFirst())) {
      Set<Entry> used = current(model.getJoints()).map(Entries::usedBy).orElse(Set.of());
      at = used.stream().map(entries::indexOf).filter(index -> index >= 0).findFirst().orElse(0);
    }
    return Optional.of(entries.get(Math.max(0, at)));
  }

  /** The current joint in the current load case or, if it does not see that one, in its first. */
  public Optional<SelectedCase> currentCase() {
    return current(model.getJoints())
        .map(joint -> new SelectedCase(project, joint, currentLoading(joint)));
  }

  /**
   * After new verdicts: turns to the worst load case of the joint that is shown, until the user
   * picks one or begins to edit, since a load must never land in another case than it was meant
   * for.
   */
  void followWorstCase() {
    Optional<SelectedCase> before = currentCase();
    if (following.equals(OptionalLong.of(project.history().revision()))
        && !PendingText.isPending()) {
      before.map(SelectedCase::joint).ifPresent(this::turnToWorstCase);
    }
    if (!currentCase().equals(before)) {
      project.session().changed();
    }
  }

  /**
   * Turns to the parts of the model that an undo or a redo has changed. Several joints that were
   * edited together stay selected.
   */
  void follow(Collection<?> parts) {
    List<Entry> changed = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Loading loading && loading.getLoadCase() != null) {
        makeCurrent(loading.getLoadCase());
      }
      if (part instanceof EObject object) {
        Entries.around(object).filter(entry -> entry.eContainer() == model).ifPresent(changed::add);
      }
    }
    List<Entry> joints = changed.stream().filter(JointEntry.class::isInstance).toList();
    boolean together = isOfSeveralJoints() && !joints.isEmpty() && several.containsAll(joints);
    if (!together && !changed.isEmpty()) {
      changed.forEach(this::makeCurrent);
      selected = List.of(changed.getLast());
      several = Set.of();
      group = GroupPath.NONE;
    }
  }

  private Optional<Loading> currentLoading(JointEntry joint) {
    return current(model.getLoadCases())
        .flatMap(loadCase -> Entries.loadingOf(joint, loadCase))
        .or(() -> joint.getLoadings().stream().findFirst());
  }

  private void turnToWorstCase(JointEntry joint) {
    project.verdicts().of(joint).flatMap(JointStatus::worstCase).ifPresent(this::makeCurrent);
  }

  private void makeCurrent(Entry entry) {
    if (current.put(entry.getClass(), entry) != entry && entry instanceof JointEntry) {
      current.values().removeIf(ProjectSelection::isPartOfJoint);
    }
  }

  private static boolean isPartOfJoint(Entry entry) {
    return entry instanceof AdhesiveEntry
        || entry instanceof MaterialEntry
        || entry instanceof LaminateEntry;
  }
}
