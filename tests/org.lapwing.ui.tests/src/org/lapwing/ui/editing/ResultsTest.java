package org.lapwing.ui.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.Results;
import org.lapwing.ui.harness.Tables;
import org.lapwing.ui.harness.User;
import org.lapwing.ui.internal.app.StoredLayout;
import org.lapwing.ui.internal.charts.ChartPanel;
import org.lapwing.ui.internal.results.ChoiceStrip;
import org.lapwing.ui.internal.results.PaintedTable;
import org.lapwing.ui.internal.results.ResultsPane;

/**
 * The results beside a joint's form. The bracket's bond is 42 mm wide and bears 12 MPa, against 5
 * kN with a safety factor of 4, so its reserve factor is 12 × 42 × overlap / 20,000.
 */
@ExtendWith(RealWorkbench.class)
class ResultsTest {
  @TempDir Path folder;

  @Test
  void eachModeHasItsBarOrSaysThatItIsNotChecked() throws IOException {
    User.openExample("bracket.lapwing", folder);
    assertThat(Results.row(Results.modes(), "Bond strength"))
        .containsExactly("Bond strength", "1.01", "mean stress only, by Bond area");
    assertThat(Results.row(Results.modes(), "Adherend strength").get(1)).startsWith("Not checked");
    assertThat(Results.method("Bond area", "Failure load, N")).isEqualTo("20160");
    assertThat(Results.words("Grounds")).contains("Bond area").doesNotContain("bond-area");

    User.act(
        () -> {
          PaintedTable methods = Results.lowerTable();
          methods.cells().stream()
              .takeWhile(row -> !row.getFirst().equals("Volkersen"))
              .forEach(row -> press(methods, SWT.ARROW_DOWN));
          press(methods, SWT.CR);
        });
    assertThat(
            User.see(
                () ->
                    User.all(Results.find(ResultsPane.class), StyledText.class)
                        .map(text -> text.getText().substring(text.getCaretOffset()))
                        .toList()))
        .anyMatch(fromTheCaret -> fromTheCaret.startsWith("Volkersen  Help"));
  }

  @Test
  void aPinnedJointStaysBesideItsEdit() throws IOException {
    User.openExample("bracket.lapwing", folder);
    pin();
    User.enter("Overlap", "30");
    Results.settle();
    assertThat(Results.modes())
        .contains(
            List.of("", "A  Bracket, before", "Bracket, now"),
            List.of("Verdict", "holds 1.01, Hot wet", "fails 0.76, Hot wet"),
            List.of("Bond strength", "1.01", "0.76"),
            List.of("Overlap", "40 mm", "30 mm"));
    assertThat(Results.table("Differences")).hasSize(2);
    assertThat(Results.table("Summary")).contains(List.of("Bond area", "1.01", "0.76"));
    assertThat(User.words()).contains("A  Bracket, before holds only by its chosen methods");
    assertThat(
            User.see(() -> Results.find(ChartPanel.class).control().chart().orElseThrow().traces()))
        .extracting(trace -> Math.round(trace.points().getLast().x()))
        .containsExactly(40L, 30L);

    User.act(
        () -> {
          PaintedTable modes = Results.named(PaintedTable.class, "Failure modes");
          press(modes, SWT.ARROW_RIGHT);
          press(modes, SWT.CR);
        });
    assertThat(Results.modes().getFirst()).startsWith("Bond strength", "0.76");
  }

  @Test
  void severalJointsArePinnedAtOnceEachInItsWorstLoadCase() throws IOException {
    User.openExample("assembly.lapwing", folder);
    Tables.pick("Sensor stud", "Skin lap");
    pin();
    List<List<String>> modes = Results.modes();
    assertThat(modes.getFirst()).hasSize(3);
    for (int at = 1; at <= 2; at++) {
      String joint = modes.getFirst().get(at).substring("A  ".length());
      assertThat(Tables.outline())
          .contains(joint + " " + Results.row(modes, "Verdict").get(at).split("[ ,]")[1]);
    }
    assertThat(Results.row(Results.table("Differences"), "Type")).contains("Single lap", "Butt");
  }

  /** By the closed forms alone, Vibration is the skin lap's worst load case. */
  @Test
  void aProjectFollowsItsWorstLoadCaseUntilOneIsPicked() throws IOException {
    User.openExample("assembly.lapwing", folder);
    User.turnTo("Joint");
    assertThat(User.words()).containsPattern("Skin lap: holds.*\n.*Limit load");
    assertThat(User.read("Load case")).isEqualTo("Limit load");

    Results.choose("Load case", "Vibration");
    User.command("org.lapwing.ui.runSlow");
    User.settle();
    assertThat(User.read("Load case")).isEqualTo("Vibration");
    assertThat(Results.row(Results.modes(), "Debond growth").get(1)).contains("threshold");
  }

  @Test
  void theViewMenuTurnsToTheChartFromAnyPage() throws IOException {
    User.openExample("bracket.lapwing", folder);
    User.turnTo("Adhesives");
    User.command("org.lapwing.ui.showChart");
    assertThat(User.see(() -> Results.named(ChoiceStrip.class, "Results").chosen()))
        .isEqualTo("Chart");
  }

  @Test
  void onlyALayoutWithTheFormerViewsIsDropped() throws IOException {
    Path file =
        Files.createDirectories(folder.resolve(".metadata/.plugins/org.eclipse.e4.workbench"))
            .resolve("workbench.xmi");
    Files.writeString(file, "<children elementId=\"org.lapwing.ui.views.project\"/>");
    StoredLayout.dropIfOutdated(folder);
    assertThat(file).exists();
    Files.writeString(file, "<children elementId=\"org.lapwing.ui.views.compare\"/>");
    StoredLayout.dropIfOutdated(folder);
    assertThat(file).doesNotExist();
  }

  private static void pin() {
    User.command("org.lapwing.ui.pin");
    Results.settle();
  }

  private static void press(Control control, int key) {
    Event event = new Event();
    event.keyCode = key;
    control.notifyListeners(SWT.KeyDown, event);
  }
}
