package org.lapwing.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.design.ValueOrigin;
import org.lapwing.core.joint.JointType;
import org.lapwing.engine.internal.calibration.Prediction;
import org.lapwing.engine.internal.calibration.TestedCase;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.JointResult;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.model.internal.Samples;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.snapshot.Snapshots;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.joints.JointTable;

class ExamplesTest {
  private static final Path ROOT = Path.of(System.getProperty("lapwing.root"));
  private static final Engine ENGINE = new Engine(Methods.installed());

  /** Incure: 5000 N ÷ (12 MPa / 4) is 1667 mm², against 40 mm × 42 mm. */
  @Test
  void theBracketJustHolds() throws Exception {
    assertThat(run(open("bracket.lapwing")).getFirst().verdict().reserveFactor())
        .hasValueCloseTo(1680 / (5000 / 3.0), within(1e-9));
  }

  /** NASA TM 85694, Table 3, which CalculiX matches within 2.5 % for the square ends. */
  @Test
  void theSquareNasaSpecimensComeNearThePaperAndNoneLiesAboveIt() throws Exception {
    Project project = open("nasa-specimens.lapwing");
    List<Prediction> predictions =
        Prediction.byVerdict(
            new Runner(ENGINE, RunOptions.ALL, Progress.NONE),
            TestedCase.in(designs(project)),
            why -> {});
    assertThat(predictions).hasSize(8);
    for (Prediction one : predictions) {
      assertThat(one.load() / one.tested().specimens().getFirst().load())
          .isBetween(one.tested().design().joint().isTapered() ? 0.74 : 0.95, 1.0);
    }
    assertThat(run(project))
        .filteredOn(result -> !result.verdict().holds())
        .extracting(result -> result.subject().joint().name())
        .containsExactly("FM-300 30 deg", "FM-300 90 deg");
  }

  @Test
  void theCalibratedSpliceHoldsWithinItsTests() throws Exception {
    Verdict verdict = run(open("calibration.lapwing")).getFirst().verdict();
    assertThat(verdict.holds()).isTrue();
    assertThat(verdict.grounds().origins()).contains(ValueOrigin.CALIBRATED);
    assertThat(verdict.grounds().provisos()).isEmpty();
  }

  /**
   * The start page's examples. No method outside its validity governs, and no pass has a caution.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "lap-joint.lapwing",
        "wall-bracket.lapwing",
        "calibration.lapwing",
        "model/rack.lapwing",
        "assembly.lapwing"
      })
  void everyCaseHoldsCleanly(String name) throws Exception {
    assertThat(run(open(name), RunOptions.ALL))
        .allSatisfy(
            result -> {
              assertThat(result.verdict().holds()).isTrue();
              assertThat(result.verdict().governing().orElseThrow().outsideValidity()).isFalse();
              assertThat(result.caution()).isEmpty();
            });
  }

  @Test
  void theExamplesHaveEveryTypeOfJoint() throws Exception {
    assertThat(
            Stream.concat(
                open("assembly.lapwing").getJoints().stream(),
                open("everyday.csv").getJoints().stream()))
        .extracting(JointEntry::getType)
        .contains(JointType.values());
  }

  @ParameterizedTest
  @ValueSource(strings = {"bracket.lapwing", "everyday.csv", "joints.csv", "joints-us.csv"})
  void everyCaseHolds(String name) throws Exception {
    for (CaseResult result : run(open(name))) {
      assertThat(result.verdict().holds())
          .as("%s: %s", result.subject().joint().name(), result.verdict())
          .isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bracket.lapwing",
        "assembly.lapwing",
        "nasa-specimens.lapwing",
        "calibration.lapwing",
        "lap-joint.lapwing",
        "wall-bracket.lapwing",
        "model/rack.lapwing"
      })
  void aSaveChangesNothing(String name) throws Exception {
    assertThat(Samples.text(open(name)))
        .isEqualToNormalizingNewlines(Files.readString(ROOT.resolve("examples").resolve(name)));
  }

  @Test
  void theProjectOnTheFileFormatsPageHolds() throws Exception {
    String xml = Files.readString(ROOT.resolve("docs/file-format.md")).split("```(xml)?\\s*")[1];
    assertThat(run(Samples.read(xml)).getFirst().verdict().holds()).isTrue();
  }

  private static Project open(String name) throws Exception {
    Path path = ROOT.resolve("examples").resolve(name);
    Project project =
        name.endsWith(".csv")
            ? JointTable.read(Source.of(path)).value().project()
            : ProjectFile.open(path).project();
    assertThat(Samples.problems(project)).isEmpty();
    return project;
  }

  private static List<JointDesign> designs(Project project) {
    return Snapshots.ofAll(project).stream()
        .map(snapshot -> snapshot.design().orElseThrow())
        .toList();
  }

  private static List<CaseResult> run(Project project) {
    return run(project, RunOptions.ALL.forVerdict());
  }

  private static List<CaseResult> run(Project project, RunOptions options) {
    List<JointDesign> designs = designs(project);
    List<JointResult> results = ENGINE.run(designs, options, Progress.NONE);
    List<CaseResult> cases = results.stream().flatMap(joint -> joint.cases().stream()).toList();
    assertThat(cases).isNotEmpty();
    return cases;
  }
}
