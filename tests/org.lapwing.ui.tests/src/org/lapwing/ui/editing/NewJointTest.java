package org.lapwing.ui.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.material.Moisture;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.TestPoint;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.Tables;
import org.lapwing.ui.harness.User;
import org.lapwing.ui.internal.editor.Projects;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.PendingText;
import org.lapwing.ui.internal.start.Example;

/** The first minutes: an example, a new joint, its adhesive, and what to give next. */
@ExtendWith(RealWorkbench.class)
class NewJointTest {
  @Test
  void everyExampleOfTheStartPageOpensOnADesignThatHolds() {
    for (Example example : Example.ALL) {
      User.command("org.lapwing.ui.start");
      User.await(example.title(), () -> link(example.title()).isPresent());
      User.act(() -> User.key(link(example.title()).orElseThrow(), SWT.CR));
      User.await("it to open", () -> link(example.title()).isEmpty());
      User.await(
          "its verdict",
          () ->
              User.session()
                  .results()
                  .filter(shown -> shown.result().verdict().state() != Verdict.State.PENDING)
                  .filter(
                      shown ->
                          shown.selection().project() == User.session().project().orElseThrow())
                  .isPresent());
      CaseResult result = User.see(() -> User.session().results().orElseThrow().result());
      assertThat(result.verdict().holds()).as(example.title()).isTrue();
      assertThat(result.caution()).as(example.title()).isEmpty();
      User.act(() -> User.page().closeAllEditors(false));
    }
  }

  /** 20 mm × 25 mm × 20 MPa ÷ (4 × 2000 N) = 1.25. */
  @Test
  void fourValuesGiveAFirstAnswerAndThenOneDatumIsOffered() {
    begin(JointType.SINGLE_LAP);
    awaitWords("For a first answer");
    assertThat(User.words()).contains("the overlap", "the adhesive").doesNotContain("Needs");
    Map.of("Overlap", "20", "Width", "25", "Shear load", "2 kN", "Lap shear strength", "20")
        .forEach(User::enter);
    awaitWords("Holds, reserve factor 1.25");
    assertThat(User.words()).contains("Next, give", "the adherends' material");
    OpenProject project = add();
    assertThat(User.words()).contains("Next, give", "the adherends' thickness", "All missing data");
    assertThat(
            User.see(
                () ->
                    ValueAccess.source(
                        project.model().getAdhesives().getFirst().getPoints().getFirst(),
                        Property.LAP_SHEAR_STRENGTH)))
        .isEqualTo("Data sheet");
    User.act(() -> project.history().stack().undo());
    assertThat(User.see(() -> Entries.all(project.model()))).isEmpty();
  }

  @Test
  void theFieldsOfEveryTypeGiveAFirstAnswer() {
    OpenProject project = User.see(Projects::create);
    for (JointType type : JointType.values()) {
      begin(type);
      User.choose("Material", "Aluminium 2024-T3");
      User.choose("Adhesive", "Loctite EA 9394");
      for (String label : emptyNumbers()) {
        if (!label.equals("Or a diameter")) {
          User.type(label, Map.of("Bondline", "0.2", "Thickness", "2").getOrDefault(label, "20"));
          User.act(PendingText::commit);
        }
      }
      awaitWords("reserve factor");
      assertThat(User.words()).as(type.label()).doesNotContain("For a first answer");
      User.press("Cancel");
      User.await("it to close", () -> User.front() == User.window());
    }
    assertThat(User.see(() -> Entries.all(project.model()))).isEmpty();
  }

  @Test
  void anIncompleteJointNamesWhatIsLeftAndALinkLeadsToItsField() {
    begin(JointType.TUBULAR);
    User.enter("Diameter", "20");
    add();
    assertThat(User.words())
        .contains("For a first answer, give the overlap, the shear load and the adhesive.");
    User.follow("the shear load");
    assertThat(User.see(() -> User.window().getDisplay().getFocusControl()))
        .isSameAs(User.see(() -> User.field("Shear load")));
  }

  @Test
  void aJointGoesIntoTheSelectedGroupAndSharesTheProjectsEntries(@TempDir Path folder)
      throws IOException {
    OpenProject project = User.openExample("wall-bracket.lapwing", folder);
    User.enter("Group", "Door");
    int entries = User.see(() -> Entries.all(project.model()).size());
    User.act(() -> project.selection().select(GroupPath.of("Door")));
    begin(JointType.PEEL);
    User.choose("Adhesive", "Loctite EA 9394");
    User.choose("Material", "Aluminium 2024-T3");
    add();
    assertThat(User.see(() -> project.model().getJoints().getLast().getGroup())).isEqualTo("Door");
    assertThat(User.see(() -> Entries.all(project.model()))).hasSize(entries + 1);
  }

  @Test
  void anAdhesiveIsFoundByItsServiceTemperature() {
    begin(JointType.SINGLE_LAP);
    User.unfold("Static, 23 °C, dry, safety factor 4");
    User.enter("Temperature", "150");
    User.follow("Find an adhesive");
    User.dialog("Find an Adhesive");
    assertThat(User.rows("Name"))
        .singleElement()
        .satisfies(
            row ->
                assertThat(row)
                    .containsEntry("Family", "epoxy")
                    .containsEntry("Tested at", "-55 to 204 °C")
                    .containsEntry("Lap shear", "●")
                    .containsEntry("Tensile", "○")
                    .containsEntry("Creep", ""));
    User.press("Use It");
    User.dialog("New Joint: Single lap");
    assertThat(User.read("Adhesive")).isEqualTo("Loctite EA 9394");
    User.press("Cancel");
  }

  @Test
  void theLibraryFiltersByFamilyDataAndTemperature() {
    User.see(Projects::create);
    User.turnTo("Library");
    select("silicone");
    assertThat(Tables.column("Name", "Name"))
        .containsExactly("Dowsil 795", "Dowsil 995", "Sikasil SG-550");
    Tables.filter("any", "176 F");
    assertThat(Tables.column("Name", "Name")).containsExactly("Dowsil 795", "Dowsil 995");
    select("Wet");
    assertThat(Tables.column("Name", "Name")).doesNotContain("Dowsil 795");
    Tables.filter("any", "hot");
    assertThat(User.words()).contains("Not filtered by temperature");
  }

  /** At a million repeats and the tests' stress ratio, the curve gives its own factor. */
  @Test
  void theGreyFatigueFactorIsThatOfAnSnCurve(@TempDir Path folder) throws IOException {
    OpenProject project =
        User.open(
            Files.writeString(
                folder.resolve("tab.csv"),
                """
                joint,type,overlap [mm],width [mm],lap shear strength [MPa],shear load [N],cyclic,stress ratio,repeats
                Tab,single-lap,20,25,20,100,yes,0.1,1000000
                """));
    User.unfold("More factors");
    assertThat(grey("Fatigue factor")).isEqualTo("0.25");
    TestPoint point = Entries.point(23, Moisture.DRY);
    Map.of(
            Property.SN_FACTOR, 0.4,
            Property.SN_EXPONENT, 10.0,
            Property.SN_HIGHEST_FACTOR, 0.8,
            Property.SN_LONGEST_LIFE, 1e7,
            Property.STRESS_RATIO, 0.1)
        .forEach((property, value) -> ValueAccess.put(point, property, value));
    User.act(
        () -> {
          var adhesive = project.model().getAdhesives().getFirst();
          project.history().edit("Add curve", adhesive, () -> adhesive.getPoints().add(point));
        });
    User.settle();
    assertThat(grey("Fatigue factor")).isEqualTo("0.4");
  }

  private static String grey(String label) {
    return User.see(() -> ((Binding) User.field(label).getData()).placeholder());
  }

  private static void begin(JointType type) {
    User.command("org.lapwing.ui.newJoint");
    User.dialog("New Joint");
    User.press(type.label());
    User.press("Next");
    User.dialog("New Joint: " + type.label());
  }

  private static OpenProject add() {
    User.press("Add Joint");
    User.await("the joint", () -> User.session().selection().isPresent());
    User.settle();
    return User.see(() -> User.session().project().orElseThrow());
  }

  private static void awaitWords(String words) {
    User.await(
        words,
        () ->
            User.all(User.front(), StyledText.class)
                .anyMatch(one -> one.getText().contains(words)));
  }

  /** The strengths are left to the adhesive. */
  private static List<String> emptyNumbers() {
    return User.see(
        () ->
            User.all(User.front(), Text.class)
                .map(Control::getData)
                .filter(Binding.class::isInstance)
                .map(Binding.class::cast)
                .filter(one -> one.text().isEmpty() && one.key() instanceof Property)
                .map(Binding::label)
                .filter(label -> !label.endsWith("strength"))
                .toList());
  }

  private static void select(String item) {
    User.act(
        () -> {
          Combo list =
              User.all(User.front(), Combo.class)
                  .filter(one -> Arrays.asList(one.getItems()).contains(item))
                  .findFirst()
                  .orElseThrow();
          list.select(list.indexOf(item));
          list.notifyListeners(SWT.Selection, new Event());
        });
  }

  private static Optional<ImageHyperlink> link(String text) {
    return User.all(User.window(), ImageHyperlink.class)
        .filter(link -> text.equals(link.getText()))
        .findFirst();
  }
}
