package org.lapwing.ui.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.model.internal.edit.Edits;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.Tables;
import org.lapwing.ui.harness.User;
import org.lapwing.ui.internal.editor.Projects;
import org.lapwing.ui.internal.edits.EntryEdits;
import org.lapwing.ui.internal.fields.ClipboardText;
import org.lapwing.ui.internal.fields.EditTarget;
import org.lapwing.ui.internal.session.OpenProject;

/** The Overview, the tree, the clipboard and tables of cells, on the example of an assembly. */
@ExtendWith(RealWorkbench.class)
class ManyJointsTest {
  private static final String FILTER = "Filter by name, type or adhesive";

  @TempDir Path folder;
  private OpenProject project;

  @BeforeEach
  void openAssembly() throws IOException {
    project = User.openExample("assembly.lapwing", folder);
  }

  @Test
  void afterAnEditOfWhatJointsShareNoOldVerdictCountsUntilTheyAreReadAgain() {
    User.settle();
    Supplier<List<Boolean>> stale =
        () ->
            project.model().getJoints().stream()
                .map(joint -> project.verdicts().of(joint).orElseThrow().stale())
                .toList();
    User.act(
        () -> {
          project
              .history()
              .execute(Edits.set(project.model().getMaterials().getFirst(), Property.E, 6e4));
          assertThat(stale.get()).containsOnly(true);
          assertThat(project.verdicts().rollUp().verdictOf(GroupPath.NONE).state())
              .isEqualTo(Verdict.State.PENDING);
        });
    User.settle();
    User.act(
        () -> {
          assertThat(stale.get()).containsOnly(false);
          project.history().undo();
          assertThat(stale.get()).containsOnly(true);
        });
    User.settle();
    User.act(
        () -> {
          project
              .history()
              .execute(Edits.set(project.model().getJoints().getLast(), Property.WIDTH, 33));
          assertThat(stale.get()).endsWith(true).containsOnlyOnce(true);
        });
  }

  @Test
  void theOverviewIsSortedAndFiltered() {
    // In groups, the joints would be sorted within each.
    User.act(
        () ->
            project
                .model()
                .getJoints()
                .forEach(
                    joint -> project.history().edit("Ungroup", joint, () -> joint.setGroup(""))));
    User.settle();
    Tables.sortBy("Joint", "Reserve");
    List<String> reserves = Tables.column("Joint", "Reserve");
    // No joint fails, so any that has no verdict comes first.
    assertThat(reserves).hasSize(10);
    assertThat(reserves.stream().dropWhile("–"::equals).map(Double::valueOf).toList())
        .hasSizeGreaterThan(5)
        .isSorted();
    Tables.filter(FILTER, "STRAP double");
    assertThat(Tables.column("Joint", "Joint")).containsExactly("Floor beam splice");
    Tables.filter("Filter", "skin");
    assertThat(Tables.outline())
        .contains("Carbon skin")
        .allMatch(line -> line.matches("(?i).*skin.*"));
  }

  @Test
  void deletingAMaterialInUseSaysWhereAndCanBeUndone() {
    List<String> before = Tables.outline();
    Tables.pick("FM-300");
    User.begin(() -> User.key(Tables.tree(), SWT.DEL));
    assertThat(User.dialog("Delete")).contains("Stiffener run-out");
    User.press("Delete Anyway");
    User.await("the deletion", project::isDirty);
    User.settle();
    assertThat(Tables.outline()).doesNotContain("FM-300").contains("Stiffener run-out –");

    User.command(IWorkbenchCommandConstants.EDIT_UNDO);
    User.settle();
    assertThat(Tables.outline()).isEqualTo(before);
  }

  @Test
  void aJointIsPastedIntoAnotherProjectWithAllThatItUses() {
    String status =
        Tables.outline().stream()
            .filter(line -> line.startsWith("Spar cap splice"))
            .findFirst()
            .orElseThrow();
    Tables.pick("Spar cap splice");
    User.act(() -> new EntryEdits(User.session()::project).copy());
    assertThat(User.see(ClipboardText::text)).containsPattern("Spar cap splice\t.*double-lap\t40");

    OpenProject other = User.see(Projects::create);
    paste();
    assertThat(Tables.outline()).contains(status, "Araldite 2015");
    paste();
    assertThat(Tables.outline())
        .contains(status.replace("splice", "splice 2"))
        .doesNotContain("Araldite 2015 2");

    User.act(other.history()::undo);
    User.act(other.history()::undo);
    assertThat(User.see(() -> Entries.all(other.model()))).isEmpty();
  }

  @Test
  void aPastedJointKeepsItsOwnAdhesiveWhereTheNameIsTaken() {
    String status =
        Tables.outline().stream()
            .filter(line -> line.startsWith("Spar cap splice"))
            .findFirst()
            .orElseThrow();
    Tables.pick("Spar cap splice");
    User.act(() -> new EntryEdits(User.session()::project).copy());
    User.act(() -> Projects.create().history().add(Entries.adhesive("Araldite 2015")));
    paste();
    assertThat(Tables.outline()).contains(status, "Araldite 2015", "Araldite 2015 2");
  }

  /** By hand: 20 MPa × 10 mm × 10 mm ÷ (4 × 250 N) = 2. */
  @Test
  void rowsOfASpreadsheetBecomeJoints() {
    User.act(
        () ->
            ClipboardText.put(
                "joint\ttype\toverlap [mm]\twidth [mm]\tlap shear strength [MPa]\tshear load [N]\nTab\tbutt\t10\t10\t20\t250\n"));
    User.begin(() -> new EntryEdits(User.session()::project).paste());
    assertThat(User.dialog("Paste")).contains("Tab");
    User.press("Paste");
    User.await("the paste", project::isDirty);
    User.settle();
    assertThat(Tables.outline()).contains("Tab 2.00");
  }

  @Test
  void aColumnOfLoadsIsPastedAsOneEditAndABlankCellKeepsItsRow() {
    turnToLimitLoad();
    List<String> before = Tables.column("Joint", "Shear load N");
    User.act(
        () -> {
          ClipboardText.put("1,5 kN\r\n\r\n700\r\n");
          Tables.at("Joint", 0, "Shear load").paste();
        });
    assertThat(Tables.column("Joint", "Shear load N")).startsWith("1500", "0", "700");
    User.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertThat(Tables.column("Joint", "Shear load N")).isEqualTo(before);
  }

  @Test
  void theLoadsHaveAColumnWhereAJointHasAValueAndTheRestOnRequest() {
    turnToLimitLoad();
    assertThat(User.rows("Joint").getFirst())
        .containsKey("Peel load N")
        .doesNotContainKeys("Cross load N", "Cyclic");
    User.press("Show the empty columns too");
    Tables.enter("Joint", 0, "Cross load", "10");
    User.press("Show the empty columns too");
    assertThat(User.rows("Joint").getFirst())
        .containsEntry("Cross load N", "10")
        .doesNotContainKey("Cyclic");
    Tables.pick("Vibration");
    assertThat(User.rows("Joint").getFirst())
        .containsKey("Cyclic")
        .doesNotContainKey("Cross load N");
  }

  @Test
  void aPastedNumberIsReadAsTheOtherCellsShowItToBeMeant() {
    turnToLimitLoad();
    User.act(() -> pasteLoads("1.500\n2.000,5\n"));
    assertThat(Tables.column("Joint", "Shear load N")).startsWith("1500", "2000.5");
    User.act(() -> pasteLoads("1,250\n2,000.5\n"));
    assertThat(Tables.column("Joint", "Shear load N")).startsWith("1250", "2000.5");
    User.begin(() -> pasteLoads("700\n1,000\n"));
    assertThat(User.dialog("Paste")).contains("Nothing was pasted", "Row 2", "ambiguous");
    User.press("OK");
    assertThat(Tables.column("Joint", "Shear load N")).startsWith("1250", "2000.5");
  }

  @Test
  void aJointThatIsCutFromTheOverviewIsPastedBack() {
    String status = lineOf("Seal strip");
    int row = Tables.column("Joint", "Joint").indexOf("Seal strip");
    User.act(() -> EditTarget.of(Tables.at("Joint", row, "Type").control()).orElseThrow().cut());
    User.settle();
    assertThat(Tables.outline()).doesNotContain(status);
    paste();
    assertThat(Tables.outline()).contains(status);
  }

  @Test
  void cellsThatDoNotFitAreRefusedWhole() {
    turnToLimitLoad();
    User.begin(
        () -> {
          ClipboardText.put("1\n2\n3\n");
          Tables.at("Joint", 8, "Shear load").paste();
        });
    assertThat(User.dialog("Paste")).contains("Nothing was pasted", "\"3\"");
    User.press("OK");
    assertThat(User.see(project::isDirty)).isFalse();
    assertThat(Tables.column("Joint", "Shear load N")).doesNotContain("1", "2");
  }

  @Test
  void aDuplicateGivesTheSameVerdict() {
    String status = lineOf("Seal strip");
    Tables.pick("Seal strip");
    User.command("org.lapwing.ui.duplicate");
    User.settle();
    assertThat(Tables.outline()).contains(status, status.replace("strip", "strip 2"));
  }

  private static String lineOf(String joint) {
    return Tables.outline().stream()
        .filter(line -> line.startsWith(joint))
        .findFirst()
        .orElseThrow();
  }

  /** As from another program, whose decimal mark is not known. */
  private static void pasteLoads(String cells) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {cells}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
    Tables.at("Joint", 0, "Shear load").paste();
  }

  private static void paste() {
    User.act(() -> new EntryEdits(User.session()::project).paste());
    User.settle();
  }

  private static void turnToLimitLoad() {
    Tables.pick("Limit load");
    User.turnTo("Load cases");
  }
}
