package org.lapwing.ui.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.Tables;
import org.lapwing.ui.harness.User;

/** The two guided tasks, from the first step to an ordinary joint. */
@ExtendWith(RealWorkbench.class)
class GuidedTasksTest {
  /** The strap of the paper's FM-300 specimen, in mm²: 16 plies of 0.14 mm, 25.4 mm wide. */
  private static final double STRAP = 16 * 0.14 * 25.4;

  /** Incure's worked example: 5000 N ÷ (12 MPa ÷ 4) = 1667 mm², which 40 mm × 42 mm provides. */
  @Test
  void theArticlesBracketIsSized() {
    User.command("org.lapwing.ui.start");
    assertThat(
            User.see(
                () ->
                    User.all(User.window(), org.eclipse.ui.forms.widgets.Hyperlink.class)
                        .map(link -> link.getText())
                        .toList()))
        .anyMatch(text -> text.startsWith("Size a bond"))
        .anyMatch(text -> text.startsWith("Design against debonding"));
    Task.start("sizeBond");
    Task.enter("Name", "Bracket", "Shear load", "5 kN");
    assertThat(Task.canPress("Finish")).isFalse();
    assertThat(Task.press("Next")).contains("These adhesives have data for it");
    Task.enter("Temperature", "80");
    // The wood glue was tested at room temperature alone.
    assertThat(Task.answer()).contains("Loctite EA 9394").doesNotContain("Titebond");
    User.choose("Moisture", "wet");
    assertThat(Task.answer()).contains("No lap shear strength is known at 80 °C, wet");
    Task.enter("Lap shear strength", "12");
    assertThat(Task.press("Next")).contains("12 MPa ÷ 4 = 3 MPa");
    assertThat(Task.press("Next")).contains("Required area: 1667 mm²");
    Task.enter("Width", "42");
    assertThat(Task.answer()).contains("Required overlap: 39.68 mm");
    assertThat(Task.follow("Use 40 mm")).contains("holds, reserve factor 1.01");
    assertThat(Task.press("Next"))
        .contains("Overlap beyond 30 mm", "peel at the ends", "adherend 1 material");
    Task.end("Finish");

    assertThat(Tables.outline()).containsExactly("Bracket 1.01", "Adhesive", "Service");
    assertThat(List.of(User.read("Overlap"), User.read("Width"))).containsExactly("40", "42");
  }

  @Test
  void aBondThatFailsAtItsEndsIsWidenedUntilItHolds() {
    Task.start("sizeBond");
    Task.enter("Shear load", "5000");
    Task.press("Next");
    Task.enter("Lap shear strength", "12");
    Task.follow("5 ");
    Task.enter("Width", "42", "Overlap", "40", "Bondline", "0.2", "Thickness", "2");
    User.choose("Material", "Aluminium 2024-T3");
    Task.answer();
    Task.follow("adhesive E");
    Task.enter("Adhesive E", "1850", "Adhesive nu", "0.33");
    assertThat(Task.answer()).contains("Bond, Service: FAILS", "not for the peaks at the ends");
    assertThat(User.rows("Mode and method"))
        .filteredOn(row -> row.toString().contains("Bond area"))
        .extracting(row -> row.get("Reserve factor"))
        .containsExactly("1.01");
    User.press("Apply");
    Task.confirm();
    assertThat(Task.answer()).contains("Bond, Service: holds, reserve factor 1.00");
  }

  /** The loads were computed by a separate beam model, with 26 MPa and 1800 J/m². */
  @Test
  void fiveResultsCalibrateAJointInOneEdit() {
    assertThat(Task.start("calibrate")).contains("Still to enter", "G Ic");
    User.choose("Type", "Double lap");
    Task.enter("Width", "25", "Bondline", "0.2", "Free length", "60", "Thickness", "2");
    Task.follow("Properties for this adherend alone");
    Task.enter("Modulus E", "210 GPa", "Poisson's ratio ν", "0.3");
    User.press("Same as adherend 1");
    Task.enterLast("Thickness", "1");
    Task.press("Next");
    Task.enter("Tensile strength", "40", "G Ic", "900", "Adhesive E", "2200", "Adhesive G", "800");
    Task.press("Next");
    String before = Task.content();
    Task.enter(
        "Or paste cells",
        "overlap [mm],failure load [N]\n8,10277\n15,19133\n40,46271\n80,63886\n160,64164");
    assertThat(Task.answer()).contains("Shear strength 26 MPa", "G IIc 1800 J/m²", "Cohesive zone");
    User.press("Finish");
    assertThat(User.dialog("Finish")).contains("not kept");
    Task.end("Go Back");
    User.press("Keep the Values");
    Task.confirm();
    assertThat(Task.content()).contains("Coupon 160", "Calibrated with cohesive");
    Task.enter("Overlap", "40", "Shear load", "10 kN");
    User.settle();
    assertThat(User.words()).contains("holds, reserve 1.16", "on calibrated values");
    Stream.of("load", "overlap", "calibration").forEach(edit -> Task.undo());
    assertThat(Task.content()).isEqualTo(before);
  }

  @Test
  void calibratingDoesNotWaitForAValueThatItCanDoWithout(@TempDir Path folder) throws IOException {
    User.openExample("calibration.lapwing", folder);
    User.turnTo("Calibrate");
    assertThat(Task.answer()).contains("are described").doesNotContain("Still to enter");
  }

  @Test
  void aStaticBondIsNotPutInACyclicLoadCase(@TempDir Path folder) throws IOException {
    User.openExample("bracket.lapwing", folder);
    User.press("Cyclic");
    User.settle();
    Task.start("sizeBond");
    Task.enter("Shear load", "5000");
    Task.follow("5 ");
    Task.end("Finish");
    assertThat(List.of(User.read("Name"), User.read("Load case")))
        .containsExactly("Bond", "Service");
  }

  /** 1000 lbf ÷ (2000 psi ÷ 4) = 2 in², which is 1.333 in long at a width of 1.5 in. */
  @Test
  void aBondIsSizedInUsUnits() {
    User.act(() -> User.session().setUnits(UnitSystem.US));
    Task.start("sizeBond");
    Task.enter("Shear load", "1000");
    Task.press("Next");
    Task.enter("Lap shear strength", "2000");
    Task.follow("4 ");
    Task.enter("Width", "1.5");
    assertThat(Task.answer()).contains("Required area: 2 in²");
    assertThat(Task.follow("Use 1.4 in")).contains("holds, reserve factor 1.05");
  }

  /** 100 N ÷ (2 N/mm ÷ 4) = 200 mm. The shear load of the mode before must not stay behind. */
  @Test
  void peelIsSizedByWidthAndAnInvalidEntryGivesNoNumber() {
    Task.start("sizeBond");
    Task.enter("Shear load", "5000");
    User.choose("Loading mode", "Peel");
    Task.enter("Peel load", "100");
    Task.press("Next");
    Task.enter("Peel strength", "2 kg");
    assertThat(Task.follow("4 ")).contains("peel strength").doesNotContain("Required");
    Task.follow("2 ");
    Task.enter("Peel strength", "50 N/25mm");
    assertThat(Task.follow("4 "))
        .contains("Required width: 200 mm")
        .doesNotContain("Required area");
  }

  @Test
  void aTaskFollowsAnEditElsewhereAndUndoTakesItsJointBack(@TempDir Path folder)
      throws IOException {
    User.openExample("bracket.lapwing", folder);
    String before = Task.content();
    Task.start("sizeBond");
    Task.undo();
    assertThat(Task.content()).isEqualTo(before);

    // The page turns to the joint that is left: 5000 N ÷ (12 MPa ÷ 4), and then twice that.
    assertThat(Task.follow("4 ")).contains("Required area: 1667 mm²");
    User.turnTo("Joint");
    User.enter("Shear load", "10 kN");
    User.turnTo("Size a bond");
    assertThat(Task.answer()).contains("Required area: 3333 mm²");
  }

  @Test
  void aCouponThatIsGivenUpLeavesNoTrace() {
    Task.start("designAgainstDebonding");
    Task.follow("FM-300");
    Task.press("Next");
    Task.describeSpecimen();
    Task.follow("1 ");
    String before = Task.content();

    Task.follow("From a coupon");
    Task.enter("Width", "10", "Layup", "[0]4");
    assertThat(Task.content()).contains("[0]4");
    assertThat(Task.follow("Go back")).contains("87 J/m²");
    assertThat(Task.content()).isEqualTo(before);
  }

  /**
   * NASA TM 85694, Table 3: the square FM-300 specimen debonds at 121 MPa, which gives 87 J/m². It
   * cannot hold 130 MPa without a taper.
   */
  @Test
  void aCouponsThresholdSizesTheTaper() {
    Task.start("designAgainstDebonding");
    Task.enter("Stress ratio", "0.1");
    assertThat(Task.follow("FM-300")).contains("G threshold in service: 87 J/m²");
    User.follow("From a coupon");
    assertThat(Task.answer()).contains("Enter the debonding load");
    Task.describeSpecimen();
    assertThat(Task.canPress("Keep with the Adhesive")).isFalse();
    Task.enter("Debonding load", Double.toString(121 * STRAP));
    double threshold = Task.numberAfter("G threshold", Task.answer());
    // The square specimens agree with the paper within 3 % in load, and so 6 % in G.
    assertThat(threshold).isBetween(87 / 1.06, 87 * 1.06);
    User.press("Keep with the Adhesive");
    Task.confirm();

    assertThat(Task.numberAfter("G threshold in service:", Task.answer())).isEqualTo(threshold);

    Task.press("Next");
    assertThat(User.read("Overlap")).isEqualTo("254");
    Task.enter("Peak cyclic load", Double.toString(130 * STRAP));
    String first = Task.answer();
    assertThat(first).contains("above the threshold");
    assertThat(Task.numberAfter("Threshold stress", first)).isBetween(120.8, 121.2);
    assertThat(Task.chart().x().label()).isEqualTo("Debond length");

    double taper = Task.numberAfter("The taper angle must be at most", Task.press("Next"));
    assertThat(taper).isBetween(5.0, 30.0);
    assertThat(Task.chart().y().label()).isEqualTo("Threshold stress");
    User.press("Apply");
    Task.confirm();
    assertThat(Task.answer()).contains("Against debonding: holds, reserve factor 1.00");
    User.press("This method alone gives the verdict");
    Task.end("Finish");
    assertThat(Tables.outline()).contains("Fatigue joint 1.00", "FM-300", "T300/5208").hasSize(4);
  }

  @Test
  void aJointOfTheProjectGetsACyclicCaseBesideItsStaticOne(@TempDir Path folder)
      throws IOException {
    User.openExample("bracket.lapwing", folder);
    User.turnTo("Debonding");
    assertThat(Task.answer()).contains("The selected load case is static");
    Task.follow("Add a cyclic one");
    Task.enter("G threshold", "50");
    Task.press("Next");
    assertThat(List.of(User.read("Overlap"), User.read("Peak cyclic load")))
        .containsExactly("40", "");
    Task.enter("Free length", "100", "Peak cyclic load", "500");
    assertThat(Task.answer()).contains("within the threshold of 50 J/m²");
    User.press("Next");
    Task.end("Finish");
    assertThat(Tables.outline()).contains("Hot wet", "Fatigue");
  }
}
