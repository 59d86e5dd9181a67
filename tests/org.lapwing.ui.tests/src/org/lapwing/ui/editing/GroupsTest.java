package org.lapwing.ui.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.core.joint.JointType;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.Tables;
import org.lapwing.ui.harness.User;
import org.lapwing.ui.internal.editor.Projects;
import org.lapwing.ui.internal.edits.EntryEdits;
import org.lapwing.ui.internal.groups.GroupMove;
import org.lapwing.ui.internal.session.OpenProject;

/** By hand, each reserve factor is 20 MPa × 20 mm × overlap ÷ (4 × load). */
@ExtendWith(RealWorkbench.class)
class GroupsTest {
  @TempDir Path folder;
  private OpenProject project;

  @BeforeEach
  void openWing() throws IOException {
    project =
        User.open(
            Files.writeString(
                folder.resolve("wing.csv"),
                """
                joint,group,load case,type,overlap [mm],width [mm],adhesive,lap shear strength [MPa],shear load [N]
                Rib,Wing/Left,gust,single-lap,20,20,Epoxy,20,1000
                Rib,,landing,,,,,,1600
                Spar,Wing,gust,single-lap,10,20,Epoxy,,2000
                Hinge,Door,gust,single-lap,30,20,Epoxy,,1000
                Clip,,gust,single-lap,40,20,Epoxy,,1000
                """));
  }

  @Test
  void theTreeRollsUpFiltersAndSortsWorstFirst() {
    assertThat(Tables.outline())
        .startsWith(
            "Door 3.00",
            "Hinge 3.00",
            "Wing 0.50",
            "Left 1.25",
            "Rib 1.25",
            "Spar 0.50",
            "Clip 4.00");
    User.act(
        () -> {
          ToolItem sort =
              User.all(Tables.tree().getParent(), ToolBar.class)
                  .findFirst()
                  .orElseThrow()
                  .getItem(0);
          sort.setSelection(true);
          sort.notifyListeners(SWT.Selection, new Event());
          assertThat(Tables.tree().getItem(0).getItem(0).getItem(0).getText()).isEqualTo("Spar");
          sort.setSelection(false);
          sort.notifyListeners(SWT.Selection, new Event());
        });
    Tables.filter("Filter", "left");
    // The filter hides the joint that fails, and its group still says so.
    assertThat(Tables.outline()).containsExactly("Wing 0.50", "Left 1.25", "Rib 1.25");
  }

  @Test
  void theOverviewHasARowForEachGroupThatFoldsAndLeadsToItsWorstJoint() {
    assertThat(User.rows("Joint").get(2))
        .containsEntry("Joint", "▾ Wing")
        .containsEntry("Governed by", "Spar, gust")
        .containsEntry("gust", "0.50")
        .containsEntry("landing", "1.25");
    User.act(() -> User.key(Tables.at("Joint", 2, "Joint").control(), ' '));
    assertThat(Tables.column("Joint", "Joint").stream().map(String::strip))
        .containsExactly("▾ Door", "Hinge", "▸ Wing", "Clip");
    User.act(() -> User.key(Tables.at("Joint", 2, "landing").control(), SWT.CR));
    assertThat(User.read("Name")).isEqualTo("Rib");
    assertThat(User.read("Load case")).isEqualTo("landing");
  }

  @Test
  void aJointThatIsNotValidKeepsItsGroupFromHolding() {
    Tables.pick("Rib");
    User.enter("Overlap", "long");
    assertThat(Tables.outline()).contains("Left –", "Wing 0.50");
  }

  @Test
  void aGroupIsMadeRenamedMovedAndDissolved() {
    Tables.pick("Hinge", "Clip");
    name("New Group…", "Cabin");
    assertThat(groups()).containsExactly("Wing/Left", "Wing", "Cabin", "Cabin");
    name("Rename Group…", "Galley");
    User.act(() -> menu("Move to Group", "Wing/Left"));
    assertThat(groups()).endsWith("Wing/Left/Galley", "Wing/Left/Galley");
    User.settle();
    Tables.pick("Wing");
    GroupMove wing = GroupMove.of(project, List.of(GroupPath.of("Wing")));
    assertThat(wing.changes(GroupPath.of("Wing/Left"))).isFalse();
    User.act(() -> menu("Dissolve Group"));
    User.settle();
    assertThat(Tables.outline())
        .startsWith("Left 1.25", "Galley 3.00", "Hinge 3.00", "Clip 4.00", "Rib 1.25", "Spar 0.50");
  }

  @Test
  void aGroupIsPastedIntoAnotherProject() {
    Tables.pick("Wing");
    User.act(() -> new EntryEdits(User.session()::project).copy());
    User.see(Projects::create);
    User.act(() -> new EntryEdits(User.session()::project).paste());
    User.settle();
    assertThat(Tables.outline()).startsWith("Wing 0.50", "Left 1.25", "Rib 1.25", "Spar 0.50");
  }

  @Test
  void aGroupIsEditedAsOneAndAMixedValueIsLeftAlone() {
    Tables.pick("Wing");
    assertThat(User.see(() -> ((Text) User.field("Overlap")).getMessage())).isEqualTo("mixed");
    assertThat(User.read("Width")).isEqualTo("20");
    User.enter("Overlap", "");
    assertThat(User.see(() -> project.history().stack().canUndo())).isFalse();
    User.enter("Width", "8 cm");
    assertThat(Tables.column("Joint", "Before")).containsExactly("0.50", "1.25");
    assertThat(Tables.column("Joint", "Reserve")).containsExactly("2.00", "5.00");
    assertThat(Tables.outline()).contains("Wing 2.00", "Hinge 3.00");

    User.command(IWorkbenchCommandConstants.EDIT_UNDO);
    User.settle();
    assertThat(Tables.column("Joint", "Reserve")).containsExactly("0.50", "1.25");
    assertThat(User.see(() -> project.history().stack().canUndo())).isFalse();
  }

  @Test
  void aFactorGoesToAllLoadCasesOrToTheChosenOne() {
    Tables.pick("Wing");
    User.enter("Safety factor", "2");
    assertThat(Tables.column("Joint", "Reserve")).containsExactly("1.00", "2.50");
    User.choose("Load case", "landing");
    User.enter("Safety factor", "2.5");
    assertThat(Tables.column("Joint", "Reserve")).containsExactly("1.00", "2.00");
    User.choose("Load case", "All");
    assertThat(User.read("Safety factor")).isEmpty();
  }

  @Test
  void anAdhesiveOfTheLibraryIsCopiedOnceForAll() {
    Tables.pick("Rib", "Clip");
    User.choose("Adhesive", "FM-300");
    assertThat(User.see(() -> project.model().getAdhesives().stream().map(Entry::getName).toList()))
        .containsExactly("Epoxy", "FM-300");
    Tables.pick("Wing");
    assertThat(User.read("Adhesive")).isEqualTo("(mixed)");
    User.command(IWorkbenchCommandConstants.EDIT_UNDO);
    User.settle();
    assertThat(Tables.outline()).contains("Rib 1.25", "Clip 4.00").doesNotContain("FM-300");
  }

  @Test
  void aLargeProjectOpensFoldedAndItsTreeReadsOnlyTheRowsInView() throws IOException {
    OpenProject large = openManyJoints();
    Tree tree = User.see(Tables::tree);
    TreeItem wing = User.see(() -> tree.getItem(0).getItem(0));
    assertThat(User.see(wing::getExpanded)).isFalse();
    User.act(() -> large.reveal(large.model().getJoints().getFirst(), OpenProject.PAGE));
    User.await("the joint's row", wing::getExpanded);
    List<TreeItem> all = User.see(() -> List.of(wing.getItems()));
    User.act(() -> all.forEach(TreeItem::getText));

    List<Event> asked = new ArrayList<>();
    Listener counter = asked::add;
    User.act(() -> tree.addListener(SWT.SetData, counter));
    User.enter("Name", "First");
    assertThat(User.see(() -> all.getFirst().getText())).isEqualTo("First");
    assertThat(User.see(asked::size)).isLessThan(60);
    // The rows that were out of view have been forgotten, and are read anew.
    User.act(() -> all.forEach(TreeItem::getText));
    assertThat(User.see(asked::size)).isGreaterThan(300);
    User.act(() -> tree.removeListener(SWT.SetData, counter));
  }

  @Test
  void aFilterThatFoldsTheTreeLeavesTheSelectionAlone() throws IOException {
    OpenProject large = openManyJoints();
    Tables.filter("Filter", "Rib");
    Tables.pick("Rib 7");
    Tables.filter("Filter", "Rib 39");
    Tables.filter("Filter", "");
    User.settle();
    assertThat(User.see(large.selection()::joints))
        .extracting(Entry::getName)
        .containsExactly("Rib 7");
  }

  private OpenProject openManyJoints() throws IOException {
    Project model = Entries.project();
    for (int number = 0; number < 400; number++) {
      JointEntry joint = Entries.joint("Rib " + number, JointType.BUTT);
      joint.setGroup("Wing");
      model.getJoints().add(joint);
    }
    ProjectFile.saveAs(model, folder.resolve("many.lapwing"));
    return User.open(folder.resolve("many.lapwing"));
  }

  private List<String> groups() {
    return User.see(() -> project.model().getJoints().stream().map(JointEntry::getGroup).toList());
  }

  private void name(String command, String name) {
    long before = project.history().revision();
    User.begin(() -> menu(command));
    User.dialog(command.replace("…", ""));
    User.act(() -> User.all(User.front(), Text.class).findFirst().orElseThrow().setText(name));
    User.press("OK");
    User.await("the edit", () -> project.history().revision() > before);
    User.settle();
  }

  /** Chooses from the tree's context menu. */
  private static void menu(String... path) {
    Menu menu = Tables.tree().getMenu();
    for (String text : path) {
      menu.notifyListeners(SWT.Show, new Event());
      MenuItem item =
          Arrays.stream(menu.getItems())
              .filter(one -> one.getText().equals(text))
              .findFirst()
              .orElseThrow();
      if (item.getMenu() == null) {
        item.notifyListeners(SWT.Selection, new Event());
      } else {
        menu = item.getMenu();
      }
    }
  }
}
