package org.lapwing.ui.internal.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.engine.internal.run.GroupVerdict;
import org.lapwing.model.internal.edit.Groups;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.PendingText;
import org.lapwing.ui.internal.session.Session;

/** The commands on the selected joints or group, for the Edit menu and the context menus. */
public final class GroupMenu extends CompoundContributionItem {
  /** A longer list helps nobody. Any group can be typed. */
  private static final int MOST_LISTED = 60;

  @Override
  protected IContributionItem[] getContributionItems() {
    return Session.of(PlatformUI.getWorkbench())
        .project()
        .map(GroupMenu::itemsFor)
        .orElse(List.of())
        .toArray(IContributionItem[]::new);
  }

  /** Those that apply to what is selected now. */
  public static List<IContributionItem> itemsFor(OpenProject project) {
    PendingText.commit();
    List<JointEntry> joints = project.selection().joints();
    Optional<GroupPath> group = project.selection().group();
    List<IContributionItem> items = new ArrayList<>();
    GroupVerdict verdict =
        joints.size() > 1 || group.isPresent()
            ? project.verdicts().ofSelection()
            : project.verdicts().rollUp().verdictOf(GroupPath.NONE);
    if (WorstJoint.isKnownIn(verdict)) {
      items.add(Labels.menuItem("Go to Worst Joint", () -> WorstJoint.show(project, verdict)));
    }
    if (joints.size() > 1) {
      items.add(Labels.menuItem("Edit Together", () -> project.selection().reveal()));
    }
    if (!joints.isEmpty()) {
      GroupMove move = GroupMove.ofSelection(project);
      items.add(Labels.menuItem("New Group…", () -> create(move)));
      List<GroupPath> targets =
          Groups.all(project.model()).stream().filter(move::changes).limit(MOST_LISTED).toList();
      MenuManager menu = new MenuManager("Move to Group");
      targets.forEach(to -> menu.add(Labels.menuItem(to.toString(), () -> move.into(to))));
      if (move.changes(GroupPath.NONE)) {
        menu.add(new Separator());
        menu.add(Labels.menuItem("No Group", () -> move.into(GroupPath.NONE)));
      }
      if (!menu.isEmpty()) {
        items.add(menu);
      }
    }
    group.ifPresent(
        chosen -> {
          items.add(Labels.menuItem("Rename Group…", () -> rename(project, chosen)));
          Runnable dissolve =
              () -> project.history().execute(Groups.dissolve(project.model(), chosen));
          items.add(Labels.menuItem("Dissolve Group", dissolve));
        });
    return items;
  }

  private static void create(GroupMove move) {
    ask("New Group", move.commonGroup(), "")
        .ifPresent(to -> gather(move.project(), "New group", to, () -> move.into(to)));
  }

  private static void rename(OpenProject project, GroupPath group) {
    Consumer<GroupPath> rename =
        to -> project.history().execute(Groups.rename(project.model(), group, to));
    ask("Rename Group", group.parent(), group.name())
        .ifPresent(to -> gather(project, "Rename group", to, () -> rename.accept(to)));
  }

  /** Moves joints into a group and selects it, as one edit. */
  private static void gather(OpenProject project, String label, GroupPath to, Runnable move) {
    Runnable moveAndSelect =
        () -> {
          move.run();
          project.selection().select(to);
        };
    project.history().asOneEdit(label, moveAndSelect);
  }

  /** Offers a name after the groups that it lies in. Typing replaces the name alone. */
  private static Optional<GroupPath> ask(String title, GroupPath parent, String name) {
    String around = parent.isNone() ? "" : parent + "/";
    InputDialog dialog =
        new InputDialog(
            Dialogs.shell(),
            title,
            "Name. A slash puts one group in another, as in Wing/Left.",
            around + name,
            text -> GroupPath.of(text).isNone() || text.equals(around) ? "" : null) {
          @Override
          public void create() {
            super.create();
            getText().setSelection(around.length(), around.length() + name.length());
            validateInput();
          }
        };
    return dialog.open() == Window.OK
        ? Optional.of(GroupPath.of(dialog.getValue()))
        : Optional.empty();
  }
}
