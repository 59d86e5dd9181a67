package org.lapwing.ui.internal.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.model.internal.edit.Groups;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.ui.internal.session.OpenProject;

/**
 * Joints and whole groups on their way into another group, by a menu or by drag and drop.
 *
 * @param groups none of them within another
 * @param joints those that are in none of the groups
 */
public record GroupMove(OpenProject project, List<GroupPath> groups, List<JointEntry> joints) {
  private static final LocalSelectionTransfer TRANSFER = LocalSelectionTransfer.getTransfer();

  /** Of the groups and joints among some rows. */
  public static GroupMove of(OpenProject project, List<?> rows) {
    List<GroupPath> named = only(GroupPath.class, rows).filter(one -> !one.isNone()).toList();
    return new GroupMove(
        project,
        named.stream().filter(group -> !isIn(named, group.parent())).toList(),
        only(JointEntry.class, rows).filter(joint -> !isIn(named, Groups.of(joint))).toList());
  }

  static GroupMove ofSelection(OpenProject project) {
    return of(
        project,
        project.selection().group().<List<?>>map(List::of).orElseGet(project.selection()::joints));
  }

  /**
   * Lets the selected rows of a tree or a table be dragged, and dropped on a row of either.
   *
   * @param rowOf the row of an item. A drop on a joint is a drop on its group
   */
  public static void allowDragging(
      Control control,
      Supplier<Optional<OpenProject>> shown,
      Supplier<List<Object>> selected,
      Function<Widget, Optional<Object>> rowOf) {
    DragSource source = new DragSource(control, DND.DROP_MOVE);
    source.setTransfer(TRANSFER);
    source.addDragListener(
        new DragSourceAdapter() {
          @Override
          public void dragStart(DragSourceEvent event) {
            Optional<GroupMove> move =
                shown
                    .get()
                    .map(project -> of(project, selected.get()))
                    .filter(one -> !one.groups.isEmpty() || !one.joints.isEmpty());
            event.doit = move.isPresent();
            move.ifPresent(one -> TRANSFER.setSelection(new StructuredSelection(one)));
          }

          @Override
          public void dragFinished(DragSourceEvent event) {
            TRANSFER.setSelection(null);
          }
        });
    DropTarget target = new DropTarget(control, DND.DROP_MOVE);
    target.setTransfer(TRANSFER);
    target.addDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragOver(DropTargetEvent event) {
            boolean welcome = moveOnto(event).isPresent();
            event.detail = welcome ? DND.DROP_MOVE : DND.DROP_NONE;
            event.feedback = DND.FEEDBACK_SCROLL | (welcome ? DND.FEEDBACK_SELECT : 0);
          }

          @Override
          public void drop(DropTargetEvent event) {
            // The rows may be rebuilt only once the platform has let go of them.
            moveOnto(event).ifPresent(event.display::asyncExec);
          }

          private Optional<Runnable> moveOnto(DropTargetEvent event) {
            if (!(TRANSFER.getSelection() instanceof IStructuredSelection dragged
                && dragged.getFirstElement() instanceof GroupMove move
                && shown.get().equals(Optional.of(move.project)))) {
              return Optional.empty();
            }
            return Optional.ofNullable(event.item)
                .flatMap(rowOf)
                .map(row -> row instanceof JointEntry joint ? Groups.of(joint) : row)
                .filter(GroupPath.class::isInstance)
                .map(GroupPath.class::cast)
                .filter(move::changes)
                .map(group -> () -> move.into(group));
          }
        });
  }

  /** Whether the move can be made, and would change anything. No group goes into itself. */
  public boolean changes(GroupPath to) {
    return !isIn(groups, to) && origins().anyMatch(from -> !from.equals(to));
  }

  /** Makes the move, as one edit. */
  public void into(GroupPath to) {
    project.history().asOneEdit("Move to group", () -> moveInto(to));
  }

  private void moveInto(GroupPath to) {
    // Who belongs to which group is settled before any of them moves.
    List<Command> moves = new ArrayList<>(List.of(Groups.move(joints, to)));
    groups.forEach(one -> moves.add(Groups.rename(project.model(), one, to.child(one.name()))));
    moves.forEach(project.history()::execute);
    if (groups.size() == 1 && joints.isEmpty()) {
      project.selection().select(to.child(groups.getFirst().name()));
    }
  }

  /** The innermost group that holds all that is moved. */
  GroupPath commonGroup() {
    GroupPath common = origins().findFirst().orElse(GroupPath.NONE);
    while (!origins().allMatch(common::contains)) {
      common = common.parent();
    }
    return common;
  }

  private Stream<GroupPath> origins() {
    return Stream.concat(groups.stream().map(GroupPath::parent), joints.stream().map(Groups::of));
  }

  private static boolean isIn(List<GroupPath> groups, GroupPath path) {
    return groups.stream().anyMatch(group -> group.contains(path));
  }

  private static <T> Stream<T> only(Class<T> kind, List<?> rows) {
    return rows.stream().filter(kind::isInstance).map(kind::cast);
  }
}
