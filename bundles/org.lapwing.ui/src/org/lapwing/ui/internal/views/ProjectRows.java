package org.lapwing.ui.internal.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.Groups;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.ui.internal.groups.Folding;
import org.lapwing.ui.internal.groups.JointOutline;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.VerdictBadge;

/**
 * The rows of the project's tree. A row is an entry, a group, or a heading. The heading of the
 * joints is {@link GroupPath#NONE}, and any other is its title.
 */
final class ProjectRows implements LazyTree.Content {
  /** All that the order of the rows depends on. */
  private record Basis(OpenProject project, long revision, String filter, Optional<Object> order) {}

  private final Map<String, List<Object>> others = new LinkedHashMap<>();
  private Folding folding = new Folding(Entries.project());
  private JointOutline joints = JointOutline.of(List.of());
  private Optional<Basis> basis = Optional.empty();

  /** Lists a project's entries, unless nothing has happened that could move one. */
  void update(Optional<OpenProject> shown, String filter, boolean worstFirst) {
    Optional<Object> order = shown.filter(any -> worstFirst).map(one -> one.verdicts().rollUp());
    Optional<Basis> now = shown.map(one -> new Basis(one, one.history().revision(), filter, order));
    if (now.equals(basis)) {
      return;
    }
    if (!shown.equals(basis.map(Basis::project))) {
      folding = new Folding(shown.map(OpenProject::model).orElseGet(Entries::project));
    }
    folding.filterBy(filter);
    basis = now;
    others.clear();
    joints = JointOutline.of(List.of());
    shown.ifPresent(
        project -> {
          list(project.model(), filter.isBlank() ? any -> true : Labels.filter(filter));
          if (worstFirst) {
            joints.sortWorstFirst(project.verdicts().rollUp());
          }
        });
  }

  List<Object> headings() {
    List<Object> all = new ArrayList<>(others.keySet());
    all.addFirst(GroupPath.NONE);
    all.removeIf(heading -> rowsIn(heading).isEmpty());
    return all;
  }

  /** The row directly above an entry or a group. */
  Object parentOf(Object row) {
    return switch (row) {
      case GroupPath group -> group.parent();
      case JointEntry joint -> Groups.of(joint);
      default ->
          others.keySet().stream().filter(one -> rowsIn(one).contains(row)).findFirst().orElse("");
    };
  }

  /** The entries that a row stands for. */
  List<? extends Entry> entriesOf(Object row) {
    return row instanceof Entry entry ? List.of(entry) : joints.jointsOf(row);
  }

  void setFolded(Object row, boolean folded) {
    folding.set(row, folded);
  }

  @Override
  public boolean isFolded(Object row) {
    return folding.isFolded(row);
  }

  @Override
  public List<Object> rowsIn(Object row) {
    return switch (row) {
      case GroupPath group -> joints.rowsIn(group);
      case String title -> others.getOrDefault(title, List.of());
      default -> List.of();
    };
  }

  @Override
  public TreeRow faceOf(Object row) {
    OpenProject project = basis.orElseThrow().project;
    return switch (row) {
      case GroupPath group ->
          judged(
              group.isNone() ? counted("Joints", entriesOf(group)) : group.name(),
              VerdictBadge.of(project.verdicts().rollUp().verdictOf(group)),
              true);
      case JointEntry joint ->
          judged(Labels.nameOf(joint), VerdictBadge.of(project.verdicts().of(joint)), false);
      case Entry entry ->
          new TreeRow(Labels.nameOf(entry), Labels.iconOf(entry), Optional.empty(), false);
      default -> {
        Icon icon = Labels.iconOf((Entry) rowsIn(row).getFirst());
        yield new TreeRow(counted(row.toString(), rowsIn(row)), icon, Optional.empty(), true);
      }
    };
  }

  private void list(Project model, Predicate<String> words) {
    joints =
        JointOutline.of(
            model.getJoints().stream()
                .filter(joint -> words.test(joint.getGroup() + "/" + joint.getName()))
                .toList());
    list("Adhesives", model.getAdhesives(), words);
    list("Materials", model.getMaterials(), words);
    list("Laminates", model.getLaminates(), words);
    list("Load cases", model.getLoadCases(), words);
    list("Studies", model.getStudies(), words);
  }

  private void list(String title, List<? extends Entry> entries, Predicate<String> words) {
    others.put(
        title, List.copyOf(entries.stream().filter(one -> words.test(one.getName())).toList()));
  }

  private static TreeRow judged(String name, VerdictBadge badge, boolean heading) {
    return new TreeRow(name, badge.icon(), Optional.of(badge), heading);
  }

  private static String counted(String title, List<?> rows) {
    return title + " (" + rows.size() + ")";
  }
}
