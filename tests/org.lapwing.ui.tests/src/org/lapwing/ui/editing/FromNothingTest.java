package org.lapwing.ui.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.lapwing.core.internal.text.Layups;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.Results;
import org.lapwing.ui.harness.Tables;
import org.lapwing.ui.harness.User;
import org.lapwing.ui.internal.charts.ChartPanel;

/** What a new user does, starting with no project. */
@ExtendWith(RealWorkbench.class)
class FromNothingTest {
  /** Incure's worked example: 5000 N ÷ (12 MPa ÷ 4) = 1667 mm². */
  @Test
  void theArticlesBracketIsSized() {
    newJoint("Single lap");
    assertThat(User.words()).contains("Single lap: no verdict");
    User.enter("Overlap", "40");
    User.enter("Width", "42");
    User.enter("Shear load", "5 kN");
    User.enter("Temperature", "80");
    User.choose("Moisture", "wet");
    User.enter("Lap shear strength", "12");
    assertThat(Tables.compared("Required area, mm²", "Bond area")).isEqualTo("1667");
    assertThat(User.words()).contains("holds, reserve 1.01", "safety factor 4");

    User.enter("Temperature", "100");
    assertThat(User.read("Lap shear strength")).isEmpty();
    assertThat(User.words())
        .contains("no verdict", "No lap shear strength is known at 100 °C, wet");
  }

  /**
   * NASA TM 85694: EC-3445 has a threshold of 38 J/m², and a shallow taper raises the load that
   * reaches it.
   */
  @Test
  void aTaperedLaminateJointGetsItsThresholdLoad() {
    newJoint("Cracked lap shear");
    Map.of(
            "Overlap",
            "200",
            "Width",
            "25.4",
            "Bondline",
            "0.1",
            "Free length",
            "50",
            "Shear load",
            "3000")
        .forEach(User::enter);
    User.press("Cyclic");
    User.choose("Adhesive", "EC-3445");
    User.choose("Material", "T300/5208");
    User.enter("Layup", "[0/45/-45/90]s");
    User.enter("Ply thickness", "0.14");
    double square =
        Double.parseDouble(Tables.compared("Threshold load, N", "Debond, finite elements"));

    User.unfold("Tip and flaw");
    User.enter("Taper angle", "5");
    String tapered = Tables.compared("Threshold load, N", "Debond, finite elements");
    assertThat(Double.parseDouble(tapered)).isGreaterThan(1.1 * square);

    User.enter("Shear load", tapered);
    assertThat(Double.parseDouble(Tables.compared("G total, J/m²", "Debond, finite elements")))
        .isBetween(37.8, 38.2);
  }

  @Test
  void aStandardCouponComparesFourMethodsAndItsChartIsExported(@TempDir Path folder)
      throws IOException {
    User.command("org.lapwing.ui.newJoint");
    User.dialog("New Joint");
    User.act(
        () -> {
          Combo coupons = User.all(User.front(), Combo.class).findFirst().orElseThrow();
          coupons.select(1);
          coupons.notifyListeners(SWT.Selection, new Event());
        });
    confirm();
    assertThat(List.of(User.read("Name"), User.read("Overlap"), User.read("Thickness")))
        .containsExactly("ASTM D1002", "12.7", "1.62");
    User.enter("Bondline", "0.2");
    User.enter("Shear load", "1000");
    User.choose("Material", "Aluminium 2024-T3");
    User.choose("Adhesive", "Araldite 2015");
    assertThat(Results.table("Summary"))
        .extracting(List::getFirst)
        .contains("Overlap beam", "Volkersen", "Goland-Reissner", "Hart-Smith");

    Path data = folder.resolve("chart.csv");
    User.act(
        () -> {
          try {
            Results.find(ChartPanel.class).control().export(data);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    assertThat(Files.readString(data)).contains("Volkersen", "Goland-Reissner", "Hart-Smith");
  }

  @Test
  void aPlyTableAndItsCodeFollowEachOther() {
    User.command("org.lapwing.ui.newProject");
    User.command("org.lapwing.ui.newLaminate");
    User.enter("Layup", "[0/90]s");
    User.enter("Ply thickness", "0.25");
    assertThat(Tables.column("Ply", "Angle deg")).containsExactly("0", "90", "90", "0");
    assertThat(User.words()).contains("4 plies, symmetric, 1 mm thick");

    Tables.enter("Ply", 1, "Angle", "45");
    assertThat(Layups.parse(User.read("Layup"))).containsExactly(0.0, 45.0, 90.0, 0.0);
  }

  private static void newJoint(String type) {
    User.command("org.lapwing.ui.newJoint");
    User.dialog("New Joint");
    User.press(type);
    confirm();
  }

  private static void confirm() {
    User.press("Next");
    User.await("the values", () -> User.front().getText().startsWith("New Joint: "));
    User.press("Add Joint");
    User.await("the joint", () -> User.session().selection().isPresent());
    User.settle();
  }
}
