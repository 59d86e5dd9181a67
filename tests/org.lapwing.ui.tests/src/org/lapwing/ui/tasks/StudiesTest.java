package org.lapwing.ui.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Trace;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.Tables;
import org.lapwing.ui.harness.User;
import org.lapwing.ui.internal.editor.ProjectSaver;
import org.lapwing.ui.internal.session.OpenProject;

/**
 * The studies, mostly on the article's bracket, whose reserve factor is overlap × width × 12 MPa ÷
 * (4 × 5000 N).
 */
@ExtendWith(RealWorkbench.class)
class StudiesTest {
  @TempDir Path folder;

  @Test
  void theAnswerLeadsAndItsTableFits() throws IOException {
    User.openExample("calibration.lapwing", folder);
    Task.study("Calibrate on Tests");
    Task.press("Shear strength");
    Task.show("Predicted against");
    User.act(
        () -> {
          Table table = User.all(User.area(), Table.class).findFirst().orElseThrow();
          assertThat(Stream.of(table.getColumns()).mapToInt(TableColumn::getWidth).sum())
              .isLessThanOrEqualTo(table.getClientArea().width);
          Combo field = User.all(User.area(), Combo.class).findFirst().orElseThrow();
          assertThat(table.toDisplay(0, 0).y).isLessThan(field.toDisplay(0, 0).y);
        });
  }

  @Test
  void aSizeIsAppliedAsOneEdit() throws IOException {
    User.openExample("bracket.lapwing", folder);
    assertThat(Task.study("Size")).contains("The overlap must be at least 39.68");
    Task.enter("To", "much");
    assertThat(Task.answer()).contains("\"much\"").doesNotContain("at least");
    assertThat(Task.canPress("Apply")).isFalse();
    Task.enter("To", "2 in");
    Task.answer();
    User.press("Apply");
    assertThat(Task.confirm()).contains("holds only by its chosen design methods");
    assertThat(Task.answer()).contains("It is now 39.68 mm");
    User.toEditor();
    assertThat(User.read("Overlap")).startsWith("39.68");
    Task.undo();
    assertThat(User.read("Overlap")).isEqualTo("40");
  }

  /** Twice the load needs twice the overlap: 2 × 39.68 mm, which is 3.125 in. */
  @Test
  void aStudyFollowsEditsAndKeepsItsRangeWhenTheUnitsChange() throws IOException {
    User.openExample("bracket.lapwing", folder);
    Task.study("Size");
    Task.enter("To", "127");
    User.toEditor();
    User.enter("Shear load", "10 kN");
    assertThat(Task.numberAfter("at least", Task.study("Size"))).isBetween(79.36, 79.38);

    User.act(() -> User.session().setUnits(UnitSystem.US));
    assertThat(Task.numberAfter("at least", Task.answer())).isBetween(3.124, 3.126);
    assertThat(User.read("To")).isEqualTo("5");

    User.act(() -> User.page().closeAllEditors(false));
    assertThat(Task.study("Size")).contains("needs a project").doesNotContain("at least");
    assertThat(Task.canPress("Apply")).isFalse();
  }

  @Test
  void anEditWhoseCautionsAreDeclinedIsNotMade() throws IOException {
    OpenProject project = User.openExample("bracket.lapwing", folder);
    Task.study("Size");
    User.press("Apply");
    User.dialog("Apply");
    Task.end("Cancel");
    assertThat(User.see(project::isDirty)).isFalse();
  }

  @Test
  void aSizeByTickedMethodsSaysThatTheJointMayStillFail() throws IOException {
    User.openExample("bracket.lapwing", folder);
    assertThat(Task.study("Size")).doesNotContain("may still fail");
    User.unfold("Methods");
    assertThat(Task.press("Bond area")).contains("Only the chosen methods count here");
  }

  /** 8000 N needs 2667 mm², which is 66.67 mm of width at the present overlap. */
  @Test
  void whereNoOverlapHoldsARemedyIsOffered() throws IOException {
    User.openExample("bracket.lapwing", folder);
    User.enter("Shear load", "8000");
    Task.study("Size");
    Task.enter("To", "50");
    assertThat(Task.answer())
        .contains("No overlap from 8 mm to 50 mm holds", "width at least 66.66");
    assertThat(Task.canPress("Apply")).isFalse();
    User.follow("Apply 66.66");
    Task.confirm();
    User.settle();
    assertThat(Tables.outline()).contains("Bracket 1.00");
  }

  @Test
  void allJointsAreSizedAtOnce() throws IOException {
    User.open(
        Files.writeString(
            folder.resolve("two.csv"),
            """
            joint,type,overlap [mm],width [mm],lap shear strength [MPa],shear load [N]
            Light,single-lap,20,25,10,1000
            Heavy,single-lap,20,50,10,3000
            """));
    String before = Task.content();
    Task.study("Size");
    User.unfold("Options");
    User.choose("Joint", "All joints");
    assertThat(Task.answer()).contains("2 of 2 joints");
    assertThat(Tables.column("Joint", "Sized [mm]")).containsExactly("16", "24");
    User.press("Apply");
    Task.confirm();
    User.settle();
    assertThat(Tables.outline()).contains("Light 1.00", "Heavy 1.00");
    Task.undo();
    assertThat(Task.content()).isEqualTo(before);
  }

  @Test
  void theBestAdhesiveGivesTheReserveThatItWasRankedBy() throws IOException {
    User.openExample("bracket.lapwing", folder);
    User.enter("Temperature", "23");
    User.choose("Moisture", "dry");
    Task.study("Rank Adhesives");
    List<String> reserves = Tables.column("Adhesive", "Reserve");
    assertThat(
            reserves.stream()
                .filter(text -> !text.equals(Words.NONE))
                .map(text -> Double.valueOf(text.replace("*", "")))
                .toList())
        .hasSizeGreaterThan(2)
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(
            User.see(
                () -> {
                  Table table = User.table("Adhesive");
                  return table.getSize().x
                      - Arrays.stream(table.getColumns()).mapToInt(TableColumn::getWidth).sum();
                }))
        .as("room to spare beside the columns")
        .isPositive();
    User.follow("Use ");
    Task.confirm();
    User.settle();
    assertThat(Tables.outline()).contains("Bracket " + reserves.getFirst().replace("*", ""));
  }

  @Test
  void aSweepIsChartedMappedSavedAndOpenedAgain() throws IOException {
    OpenProject project = User.openExample("bracket.lapwing", folder);
    User.study("Sweep");
    User.unfold("Methods");
    User.press("Bond area");
    User.press("Volkersen");
    User.unfold("Options");
    Task.enter("From", "20", "To", "60", "Steps", "3");
    assertThat(Task.answer()).contains("2 of 3 points hold");
    assertThat(Task.chart().traces())
        .extracting(Trace::label)
        .anyMatch(name -> name.startsWith("Volkersen"));
    Task.show("Reserve factor");
    // An overlap of 60 mm is far longer than carries load, which the star marks.
    // assertThat(Tables.column("Overlap", "bond-area")).containsExactly("0.50", "1.01", "1.51*");

    User.choose("And vary", "Width");
    Task.answer();
    Task.show("Reserve factor against");
    Chart map = Task.chart();
    assertThat(map.patches()).hasSize(3 * 11);
    assertThat(
            map.traces().stream()
                .filter(trace -> trace.kind() == Trace.Kind.LINE)
                .flatMap(trace -> trace.points().stream())
                .filter(map::shows))
        .isNotEmpty()
        .allSatisfy(point -> assertThat(point.x() * point.y()).isBetween(1600.0, 1730.0));
    Task.follow("Keep with the project");
    Task.enter("Kept as", "Area map");
    Task.enter("Steps", "5");
    Task.answer();
    Task.follow("Update it");
    Chart finer = Task.chart();
    assertThat(finer.patches()).hasSize(5 * 11);
    Task.enter("Steps", "2");

    Path saved = folder.resolve("saved.lapwing");
    User.act(() -> ProjectSaver.saveTo(project, saved));
    User.act(() -> User.page().closeAllEditors(false));
    User.open(saved);
    Task.study("Area map");
    assertThat(Task.chart()).isEqualTo(finer);
  }

  @Test
  void theReserveIsProportionalToAreaAndStrength() throws IOException {
    User.openExample("bracket.lapwing", folder);
    Task.study("Sensitivity");
    Task.show("Elasticities");
    assertThat(Tables.column("Input", "Input"))
        .containsExactlyInAnyOrder("overlap", "width", "lap shear strength", "shear load");
    assertThat(Tables.cell("Input", "width", "Change for 1 % more [%]")).isEqualTo("+1.000");

    User.begin(
        () -> User.table("Input").getMenu().getItem(1).notifyListeners(SWT.Selection, new Event()));
    User.dialog("Export Table");
    Task.enter("File", "inputs.csv");
    Task.press("Export");
    assertThat(Files.readString(folder.resolve("inputs.csv"))).contains("width,42,mm,");
    User.press("Close");
  }

  /**
   * The margin is normal with a mean of 5040 − 5000 N and a deviation of √(504² + 250²) N, so
   * Φ(−0.0711) = 47.2 % fail.
   */
  @Test
  void theSavedScatterMatchesTheClosedForm() throws IOException {
    User.openExample("bracket.lapwing", folder);
    Tables.pick("Strength and load scatter");
    User.act(() -> Tables.tree().notifyListeners(SWT.DefaultSelection, new Event()));
    String answer = Task.answer();
    // Three standard errors of 10,000 samples.
    assertThat(Task.numberAfter("below 1:", answer)).isBetween(47.2 - 1.5, 47.2 + 1.5);
    User.choose("Input 3", "Width");
    assertThat(Task.answer()).contains("Enter the CoV of the width").doesNotContain("below 1:");
  }

  /** The load is normal about 5000 N with a deviation of 500 N, and passes 5040 N in 46.8 %. */
  @Test
  void aNewScatterStudyAnswersAtOnceForAScatterOfTheLoad() throws IOException {
    User.openExample("bracket.lapwing", folder);
    assertThat(Task.numberAfter("below 1:", Task.study("Scatter")))
        .isBetween(46.8 - 1.5, 46.8 + 1.5);
    assertThat(User.read("CoV")).isEqualTo("10");
  }

  /** The coupons fail at 5000 N on 250 mm², which is 20 MPa. */
  @Test
  void aCalibrationIsKeptAndOpenedAgain() throws IOException {
    OpenProject project =
        User.open(
            Files.writeString(
                folder.resolve("coupons.csv"),
                """
                joint,type,overlap [mm],width [mm],adhesive,lap shear strength [MPa],tested load [N]
                Coupon,single-lap,10,25,Ours,12,4990
                Coupon,single-lap,10,25,Ours,12,5000
                Coupon,single-lap,10,25,Ours,12,5010
                """));
    Task.study("Calibrate on Tests");
    String fitted = Task.press("Lap shear strength");
    assertThat(fitted).contains("20 MPa");
    Task.follow("Keep with the project");
    Task.enter("Kept as", "Coupon fit");
    Task.press("Lap shear strength");

    Path saved = folder.resolve("saved.lapwing");
    User.act(() -> ProjectSaver.saveTo(project, saved));
    User.act(() -> User.page().closeAllEditors(false));
    User.open(saved);
    assertThat(Task.study("Coupon fit")).contains("20 MPa");
  }

  @Test
  void aLongStudyIsStopped() throws IOException {
    User.openExample("bracket.lapwing", folder);
    User.enter("Free length", "100");
    Task.study("Scatter");
    User.unfold("Methods");
    User.press("Stress, finite elements");
    User.choose("Input 1", "Bondline");
    Task.enter("CoV", "20");
    User.await(
        "the progress", () -> User.all(User.area(), ProgressBar.class).findAny().isPresent());
    assertThat(Task.press("Stop")).contains("Stopped.");
    User.await(
        "the end of the job",
        () ->
            Arrays.stream(org.eclipse.core.runtime.jobs.Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().equals("Lapwing task")));
  }

  /**
   * The specimen is loaded to the paper's threshold, which is a little above ours, so 10 % less
   * stops the growth.
   */
  @Test
  void theCyclesComeWithThoseAtOtherLoads() throws IOException {
    User.open(
        Files.writeString(
            folder.resolve("specimen.csv"),
            """
 joint,type,overlap,width,bondline,free length,adhesive,shear load,cyclic,stress ratio,\
 adherend 1 material,adherend 1 layup,adherend 1 ply thickness,\
 adherend 2 material,adherend 2 layup,adherend 2 ply thickness
 Square,cracked-lap-shear,254 mm,25.4 mm,0.25 mm,127 mm,FM-300,6884 N,yes,0.1,\
 T300/5208,[0/45/-45/90]2s,0.14 mm,T300/5208,[0/45/-45/90]s,0.14 mm
 """));
    Task.study("Debond Growth");
    assertThat(Task.chart().x().label()).isEqualTo("Debond length");
    Task.enter("Grow to", "1.5");
    String answer = Task.answer();
    assertThat(answer).contains("derived from the threshold");
    // Just above the threshold the rate is a little over 1e-6 mm/cycle.
    assertThat(Task.numberAfter("flaw GROWS to 1.5 mm in", answer)).isBetween(250_000.0, 500_000.0);
    Task.show("Lives");
    assertThat(Tables.cell("Load", "10 % less", "Cycles to 1.5 mm")).isEqualTo("does not grow");

    User.study("Threshold Stress against Taper");
    User.unfold("Options");
    Task.enter("Steps", "2");
    Task.answer();
    assertThat(Task.chart().y().label()).isEqualTo("Threshold stress");
  }

  /** Each pair of points lies a factor of 1.25 above and below 1e-6 × (G ÷ 50)⁴ mm/cycle. */
  @Test
  void aThresholdFromGrowthDataIsKeptWithItsConditions() throws IOException {
    User.openExample("bracket.lapwing", folder);
    String before = Task.content();
    Task.study("Threshold from Growth Data");
    StringBuilder data = new StringBuilder("G [J/m2],da/dN [mm/cycle]\n");
    for (int release : new int[] {50, 100, 150, 200}) {
      DoubleStream.of(1.25, 0.8)
          .forEach(
              factor ->
                  data.append(release + "," + factor * 1e-6 * Math.pow(release / 50.0, 4) + "\n"));
    }
    Task.enter("File", Files.writeString(folder.resolve("growth.csv"), data).toString());
    String answer = Task.answer();
    assertThat(answer).contains("G^4 ");
    assertThat(Task.numberAfter("to design with:", answer)).isBetween(35.0, 49.0);
    assertThat(Task.chart().traces().getLast().points()).hasSize(8);
    assertThat(Task.canPress("Keep with the Adhesive")).isFalse();

    Task.enter("Temperature", "70", "Stress ratio", "0.1");
    User.choose("Moisture", "wet");
    Task.answer();
    User.press("Keep with the Adhesive");
    Task.confirm();
    assertThat(Task.content()).contains("G threshold", "Paris C", "growth.csv", "number=\"70\"");
    Task.undo();
    assertThat(Task.content()).isEqualTo(before);
  }

  /** The mean is 15. For ten results, the normal B-basis lies 2.355 deviations low. */
  @Test
  void aBasisValueFromPastedCellsBecomesTheStrength() throws IOException {
    User.openExample("bracket.lapwing", folder);
    Task.study("A- and B-Basis Values");
    Task.enter(
        "Or paste cells",
        "lap shear strength [MPa]\n13.5\n14\n14.5\n14.8\n15\n15\n15.2\n15.5\n16\n16.5",
        "Temperature",
        "80");
    User.choose("Moisture", "wet");
    double basis = 15 - 2.355 * Math.sqrt(2 * (2.25 + 1 + 0.25 + 0.04) / 9);
    assertThat(Task.numberAfter("\nB-basis", Task.answer())).isBetween(basis - 0.01, basis + 0.01);
    User.follow("Keep the B-basis");
    Task.confirm();
    User.settle();
    assertThat(Tables.outline()).contains("Bracket " + Verdict.format(1680 * basis / 20_000));
  }
}
