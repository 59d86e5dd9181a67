package org.lapwing.ui.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.lapwing.core.input.Property;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.Results;
import org.lapwing.ui.harness.Tables;
import org.lapwing.ui.harness.User;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.ClipboardText;
import org.lapwing.ui.internal.fields.FieldRemark;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.PendingText;

/**
 * The bracket of Incure's article: 5000 N on 40 mm × 42 mm, 12 MPa, a safety factor of 4. By hand
 * its reserve factor is 12 × 42 × overlap / 20,000.
 */
@ExtendWith(RealWorkbench.class)
class EditingTest {
  private OpenProject project;
  private Path file;

  @BeforeEach
  void openBracket(@TempDir Path folder) throws IOException {
    project = User.openExample("bracket.lapwing", folder);
    file = folder.resolve("bracket.lapwing");
  }

  @Test
  void anOverlapIsTypedComparedUndoneSavedAndReopened() {
    assertThat(reserve()).isEqualTo("1.01");
    assertThat(Tables.compared("Required area, mm²", "Bond area")).isEqualTo("1667");

    User.enter("Overlap", "30");
    assertThat(reserve()).isEqualTo("0.76");
    assertThat(User.words()).contains("Bracket: fails, reserve 0.76");
    assertThat(Tables.outline()).contains("Bracket 0.76");

    run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertThat(User.read("Overlap")).isEqualTo("40");
    assertThat(reserve()).isEqualTo("1.01");
    assertThat(User.see(project::isDirty)).isFalse();

    run(IWorkbenchCommandConstants.EDIT_REDO);
    save();
    run(IWorkbenchCommandConstants.FILE_CLOSE);
    assertThat(User.open(file)).isNotSameAs(project);
    assertThat(User.read("Overlap")).isEqualTo("30");
    assertThat(reserve()).isEqualTo("0.76");
  }

  @Test
  void aSaveTakesTheFieldThatIsBeingTypedIn() throws IOException {
    User.type("Overlap", "55");
    assertThat(User.see(() -> User.page().getActiveEditor().isDirty())).isTrue();
    save();
    assertThat(stored(Property.OVERLAP)).hasValue(55);
  }

  @Test
  void aFieldTakesOtherUnitsFractionsAndADecimalComma() {
    User.enter("Overlap", "2 in");
    assertThat(User.read("Overlap")).isEqualTo("50.8");
    assertThat(reserve()).isEqualTo("1.28");
    User.enter("Thickness", "1/16 in");
    assertThat(User.read("Thickness")).isEqualTo("1.5875");
    User.enter("Bondline", "0,3");
    assertThat(User.read("Bondline")).isEqualTo("0.3");
  }

  @Test
  void anEntryThatIsNotValidIsKeptAsTypedAndReachesNoMethod() {
    for (String typed : List.of("1,000", "-5", "forty", "40 MPa")) {
      User.enter("Overlap", typed);
      assertThat(User.read("Overlap")).isEqualTo(typed);
      assertThat(remark("Overlap").severity()).isEqualTo(FieldRemark.Severity.ERROR);
      assertThat(User.words()).contains("Bracket: not analysed", "Stale");
      assertThat(reserve()).isEqualTo("(1.01)");
    }
    save();
    run(IWorkbenchCommandConstants.FILE_CLOSE);
    User.open(file);
    assertThat(User.read("Overlap")).isEqualTo("40 MPa");
    assertThat(Tables.outline()).contains("Bracket error");

    User.turnTo("Library");
    User.follow("Joint \"Bracket\", overlap");
    User.enter("Overlap", "50");
    assertThat(reserve()).isEqualTo("1.26");
  }

  @Test
  void anUnlikelyValueIsUsedWithAWarning() {
    User.enter("Bondline", "20");
    assertThat(remark("Bondline").severity()).isEqualTo(FieldRemark.Severity.WARNING);
    assertThat(reserve()).isEqualTo("1.01");
  }

  @Test
  void theUnitSwitchChangesNoStoredValue() throws IOException {
    run("org.lapwing.ui.units");
    assertThat(User.read("Overlap")).isEqualTo("1.5748");
    assertThat(User.read("Temperature")).isEqualTo("176");
    assertThat(Tables.compared("Required area, in²", "Bond area")).isEqualTo("2.583");
    User.enter("Overlap", "1.5748");
    assertThat(User.see(project::isDirty)).isFalse();

    User.enter("Width", "2");
    save();
    assertThat(stored(Property.OVERLAP)).hasValue(40);
    assertThat(stored(Property.WIDTH)).hasValue(50.8);
  }

  @Test
  void anEditOfTheAdhesiveReachesTheJointAndTakesCheckedAway() {
    User.unfold("Notes and state");
    User.press("Checked");
    assertThat(User.words()).contains("Notes and state: checked");

    User.turnTo("Adhesives");
    Tables.enter("Property", 0, "Value", "24");
    assertThat(reserve()).isEqualTo("2.02");
    User.turnTo("Joint");
    assertThat(User.words()).contains("changed since it was checked");
  }

  @Test
  void aMissingPropertyLinksToItsField() {
    Results.turnTo("Working");
    User.follow("free length");
    User.await("the focus", () -> User.field("Free length").isFocusControl());
    User.enter("Free length", "60");
    assertThat(Tables.compared("Peak shear, MPa", "Stress, finite elements")).matches("[\\d.]+");
  }

  @Test
  void aPassThatOtherMethodsContradictSaysSoEverywhere() {
    String lowest = Tables.compared("Reserve factor", "Cohesive zone");
    assertThat(Double.parseDouble(lowest)).isLessThan(1);
    assertThat(User.words())
        .contains(
            "holds, reserve 1.01",
            "But Cohesive zone gives " + lowest,
            "Bracket, Hot wet: Holds only by its chosen methods");
    assertThat(
            User.see(() -> Tables.tree().getItem(0).getItem(0).getImage() == Icon.DISPUTED.image()))
        .isTrue();
    User.turnTo("Overview");
    assertThat(User.words()).contains("1 only by its chosen methods");
    assertThat(Tables.cell("Joint", "Bracket", "Governed by"))
        .endsWith("but Cohesive zone gives " + lowest);
    User.turnTo("Joint");
    User.enter("Shear load", "100");
    assertThat(User.words()).doesNotContain("But Cohesive zone", "only by its chosen");
  }

  @Test
  void theGroundsSayWhatAPassRestsOnAndWhatAVerdictLacks() {
    assertThat(grounds())
        .contains(
            "Checked: bond strength 1.01",
            "mean stress only",
            "Not checked: adherend strength",
            "peel at the ends");

    User.unfold("Methods");
    User.press("All methods that apply give the verdict");
    User.enter("Shear load", "100");
    assertThat(grounds())
        .containsPattern("Checked: bond strength .*; adherend strength")
        .doesNotContain("mean stress only");
    assertThat(Results.row(Results.modes(), "Bond strength"))
        .containsExactly(
            "Bond strength",
            Tables.compared("Reserve factor", "Cohesive zone"),
            "bond rupture, by Cohesive zone");
    assertThat(Results.row(Results.modes(), "Adherend strength").get(1)).matches("[\\d.]+");

    User.unfold("More loads");
    User.enter("Peel load", "10");
    assertThat(User.words()).contains("Bracket: no verdict");
    assertThat(grounds()).contains("peel load is left out", "peel strength");
  }

  @Test
  void theGroundsSayThatALibrarysValuesAreTypical() {
    assertThat(grounds()).contains("typical values", "strengths that were entered");
    User.choose("Material", "Not chosen");
    assertThat(grounds()).contains("strengths that were entered").doesNotContain("typical values");
  }

  @Test
  void theProjectCanLetTheLowestOfAllMethodsGovern() throws IOException {
    User.unfold("Methods");
    User.press("All methods that apply give the verdict");
    User.settle();
    assertThat(Results.method("Volkersen", "In the verdict")).isEqualTo("onset of damage");

    User.press("Lowest of all methods, for every joint");
    User.settle();
    assertThat(Results.method("Volkersen", "In the verdict")).contains("governs");
    assertThat(Tables.outline())
        .contains("Bracket " + Tables.compared("Reserve factor", "Volkersen"));
    save();
    assertThat(ProjectFile.open(file).project().isLowestOfAll()).isTrue();
  }

  /**
   * A structural bond needs a factor of 3 at least. With 2, the bracket's reserve factor doubles.
   */
  @Test
  void aFactorBelowTheStatedSafetyClassGivesNoPass() {
    User.choose("Safety class", "not stated");
    User.enter("Safety factor", "2");
    assertThat(User.words()).contains("Bracket: holds, reserve 2.02");
    User.choose("Safety class", "structural");
    assertThat(User.words()).contains("Bracket: no verdict");
    run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertThat(User.read("Safety class")).isEqualTo("not stated");
    assertThat(User.words()).contains("Bracket: holds");
  }

  @Test
  void stoppedResultsStayMarkedAsStaleUntilTheyAreFinished() {
    User.type("Overlap", "30");
    User.act(
        () -> {
          PendingText.commit();
          User.session().stop();
        });
    User.settle();
    assertThat(reserve()).isEqualTo("(1.01)");
    assertThat(Tables.outline()).contains("Bracket (1.01)");
    User.press("Finish Analyses");
    User.settle();
    assertThat(reserve()).isEqualTo("0.76");
  }

  @Test
  void theValuesAreCopiedWithTheirHeadings() {
    Results.turnTo("Values");
    User.act(() -> Results.lowerTable().copy());
    assertThat(User.see(ClipboardText::text))
        .startsWith("Quantity\tMethod\tValue\tSpread")
        .contains("\nReserve factor\tBond area\t1.01\t", "\nReserve factor\tVolkersen\t");
  }

  @Test
  void choosingMethodsChangesWhatGoverns() {
    assertThat(Results.method("Bond area", "In the verdict")).contains("governs");
    assertThat(Results.method("Goland-Reissner", "In the verdict")).isEqualTo("for comparison");
    User.unfold("Methods");
    User.press("Goland-Reissner");
    User.settle();
    assertThat(Results.method("Goland-Reissner", "In the verdict")).contains("governs");
    assertThat(Results.method("Bond area", "In the verdict")).isEqualTo("counts");
  }

  private static String grounds() {
    return Results.words("Grounds");
  }

  private static String reserve() {
    return Tables.compared("Reserve factor", "Bond area");
  }

  private static FieldRemark remark(String label) {
    return User.see(() -> ((Binding) User.field(label).getData()).remark().orElseThrow());
  }

  private static void run(String command) {
    User.command(command);
    User.settle();
  }

  private static void save() {
    User.command(IWorkbenchCommandConstants.FILE_SAVE);
    User.await("the save", () -> !User.page().getActiveEditor().isDirty());
    User.settle();
  }

  private OptionalDouble stored(Property property) throws IOException {
    return ValueAccess.number(ProjectFile.open(file).project().getJoints().getFirst(), property);
  }
}
