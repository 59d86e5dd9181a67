package org.lapwing.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.StudyEntry;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.Tables;
import org.lapwing.ui.harness.User;
import org.lapwing.ui.internal.editor.Projects;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.views.ProjectView;

/** The start page, the menus, help, and every page of the editor. */
@ExtendWith(RealWorkbench.class)
class ShellTest {
  @Test
  void theStartPageOpensAnExampleAsACopy() {
    User.command("org.lapwing.ui.start");
    User.await("the start page", () -> link("Wall bracket").isPresent());
    User.act(() -> User.key(link("Wall bracket").orElseThrow(), SWT.CR));
    User.await(
        "the example",
        () -> User.session().selection().isPresent() && link("Wall bracket").isEmpty());
    assertThat(User.see(() -> User.session().project().orElseThrow().file())).isEmpty();
  }

  @Test
  void aProjectOpensOnItsWorstLoadCase(@TempDir Path folder) throws IOException {
    User.open(
        Files.writeString(
            folder.resolve("rib.csv"),
            """
            joint,load case,type,overlap [mm],width [mm],lap shear strength [MPa],shear load [N]
            Rib,Cruise,single-lap,20,25,10,1000
            Rib,Gust,single-lap,20,25,10,3000
            Rib,Taxi,single-lap,20,25,10,500
            """));
    assertThat(User.read("Shear load")).isEqualTo("3000");
  }

  @Test
  void aProjectIsSavedAndClosedWhileAViewIsActive(@TempDir Path folder) throws IOException {
    OpenProject project = User.openExample("bracket.lapwing", folder);
    User.enter("Overlap", "33");
    User.act(() -> User.page().activate(User.page().findView(ProjectView.ID)));
    User.command(IWorkbenchCommandConstants.FILE_SAVE);
    User.await("the save", () -> !project.isDirty());
    User.command(IWorkbenchCommandConstants.FILE_CLOSE);
    User.await("the editor to close", () -> User.session().project().isEmpty());
    assertThat(folder.resolve("bracket.lapwing")).content().contains("number=\"33\"");
  }

  @Test
  void theMenusHoldOnlyWhatBelongsHere() {
    assertThat(
            User.see(
                () ->
                    Arrays.stream(User.window().getMenuBar().getItems())
                        .map(item -> item.getText().replace("&", ""))
                        .toList()))
        .containsExactly("File", "Edit", "Design", "Study", "View", "Help");
  }

  @Test
  void helpOpensThePageOfTheGoverningMethod(@TempDir Path folder) throws IOException {
    User.openExample("bracket.lapwing", folder);
    User.command("org.lapwing.ui.methodHelp");
    assertThat(User.dialog("Methods"))
        .startsWith("Bond area")
        .doesNotContain("has no page", "##", "```");
  }

  @Test
  void aboutNamesTheVersionAndTheLicence() {
    User.command("org.lapwing.ui.about");
    assertThat(User.dialog("About Lapwing"))
        .containsPattern("Version \\d")
        .contains("Eclipse Public License");
  }

  @Test
  void everyEntryHasItsPageAndLookingChangesNothing(@TempDir Path folder) throws IOException {
    OpenProject project = User.openExample("assembly.lapwing", folder);
    for (Entry entry : User.see(() -> Entries.all(project.model()))) {
      if (!(entry instanceof StudyEntry)) {
        User.act(() -> project.reveal(entry, OpenProject.PAGE));
        assertThat(User.read("Name")).isEqualTo(entry.getName());
      }
    }
    assertThat(User.see(project::isDirty)).isFalse();
  }

  @Test
  void aLibraryEntryIsCopiedWithItsSources() {
    OpenProject project = User.see(Projects::create);
    User.turnTo("Library");
    Tables.filter("Filter the library", "EC-3445");
    assertThat(User.words()).contains("NASA");
    User.press("Add to Project");
    User.turnTo("Adhesives");
    assertThat(Tables.cell("Property", "G threshold", "Value")).isEqualTo("38");
    assertThat(Tables.cell("Property", "G threshold", "Source")).contains("NASA");
    assertThat(User.see(project::isDirty)).isTrue();
  }

  @Test
  void aTeamLibraryIsReadOnlyWhenTheUserAsks(@TempDir Path folder) throws IOException {
    Project team = Entries.project();
    team.getAdhesives().add(Entries.adhesive("House epoxy"));
    ProjectFile.saveAs(team, folder.resolve("team.lapwing"));
    Project own = Entries.project();
    own.setLibrary("team.lapwing");
    User.open(ProjectFile.saveAs(own, folder.resolve("own.lapwing")).path());
    User.turnTo("Library");
    assertThat(User.words()).doesNotContain("House epoxy");
    User.follow("Read it");
    assertThat(User.words()).contains("House epoxy");
  }

  @Test
  void theHarnessSeesALeakAndALoggedError() throws InterruptedException {
    User.act(() -> new Image(Display.getCurrent(), 4, 4));
    ILog.get().error("Logged on purpose");
    List<String> faults = new ArrayList<>();
    for (int round = 0; round < 100 && faults.size() < 2; round++) {
      faults.addAll(RealWorkbench.takeFaults());
    }
    assertThat(faults)
        .hasSize(2)
        .anyMatch(fault -> fault.startsWith("Leak"))
        .anyMatch(fault -> fault.startsWith("Logged on purpose"));
  }

  private static Optional<ImageHyperlink> link(String text) {
    return User.all(User.window(), ImageHyperlink.class)
        .filter(link -> text.equals(link.getText()))
        .findFirst();
  }
}
