package org.lapwing.studies.internal.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.joint.Spectrum;
import org.lapwing.core.material.Moisture;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.library.Library;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.studies.internal.study.ProjectReader;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.joints.JointTable;
import org.lapwing.tables.internal.table.TableException;

/** A bond of 500 mm² at 20 MPa breaks at 10 kN. Its curve is N = 10⁶·(0.4/s)¹⁰ at a ratio of 0. */
class LifeStudyTest {
  private static final Engine ENGINE = new Engine(Methods.installed(), 1);
  private static final RunOptions OPTIONS = RunOptions.ALL.withMethods(List.of("bond-area"));
  private static final String TABLE =
      """
      joint,type,overlap,width,lap shear strength,shear load,cyclic,stress ratio,\
      S-N factor,S-N exponent,S-N highest factor,S-N longest life
      Lap,single-lap,20 mm,25 mm,20 MPa,900 N,yes,0,0.4,10,0.6,1e7
      """;

  private final JointDesign design;
  private final LoadCase load;

  LifeStudyTest() throws TableException {
    design = JointTable.read(Source.pasted(TABLE)).value().designs().getFirst();
    load = design.loadCases().getFirst();
  }

  private double share(LoadCase other) {
    return new Case(design.joint(), other).strengthShare();
  }

  private LoadCase repeated(double times) {
    return load.with(Property.REPEATS, times);
  }

  private Verdict.State life(LoadCase other, List<Block> blocks) {
    return Answer.to(blocks::add, UnitSystem.SI)
        .ask(
            new LifeStudy(),
            new Request(
                ENGINE,
                UnitSystem.SI,
                ProjectReader.of(Entries.project(), Library::builtIn),
                List.of(design.withLoadCases(List.of(other))),
                OPTIONS,
                ParameterValues.NONE,
                Request.Purpose.READING,
                Progress.NONE));
  }

  @Test
  void theCurveReplacesTheFlatFactorInTheVerdictButNotForThePlies() {
    Case subject = new Case(design.joint(), repeated(1e6));
    Verdict verdict =
        ENGINE
            .runTrials(List.of(new Trial(design, subject)), OPTIONS, Progress.NONE)
            .getFirst()
            .verdict();
    assertThat(verdict.reserveFactor().orElseThrow())
        .isCloseTo(0.4 * 10_000 / (4 * 900), within(1e-9));
    assertThat(subject.load().strengthShare()).isEqualTo(0.25);
  }

  @Test
  void whereTheTestsDoNotCoverTheCaseTheCurveCanOnlyLowerTheFactor() {
    assertThat(share(load)).isEqualTo(0.25);
    assertThat(share(repeated(2e7))).isEqualTo(0.25);
    assertThat(share(repeated(1e6).with(Moisture.WET))).isEqualTo(0.25);
    assertThat(share(repeated(1e6).with(Property.TEMPERATURE, 50))).isEqualTo(0.25);
    assertThat(share(repeated(1e6).with(Property.FATIGUE_FACTOR, 0.3))).isEqualTo(0.3);
    assertThat(share(repeated(1e6 * 1024))).isCloseTo(0.2, within(1e-9));
    assertThat(share(repeated(10))).isCloseTo(0.6, within(1e-9));
  }

  /** Goodman's line through (0.2, 0.2) and (1, 0) has a = (1 − m)/4; at a ratio of ½, m = 3a. */
  @Test
  void aHigherMeanFollowsGoodmanAndALowerOneEarnsNothing() {
    assertThat(share(repeated(1e6).with(Property.STRESS_RATIO, 0.5)))
        .isCloseTo(4.0 / 7, within(1e-9));
    assertThat(share(repeated(1e6).with(Property.STRESS_RATIO, -1))).isCloseTo(0.2, within(1e-9));
  }

  /** 1,024 cycles at half the load do the harm of one at the whole. */
  @Test
  void blocksAddByMinersRule() {
    Spectrum blocks =
        new Spectrum(List.of(new Spectrum.Block(1, 0, 1), new Spectrum.Block(0.5, 0, 1024)));
    assertThat(share(repeated(5e5).withSpectrum(blocks))).isCloseTo(0.4, within(1e-9));
    assertThat(
            share(repeated(1e6).withSpectrum(new Spectrum(List.of(new Spectrum.Block(1, 0, 2))))))
        .isCloseTo(share(repeated(2e6)), within(1e-12));
  }

  /** With the factor of 4 the level is 0.36, and 0.9¹⁰ = 0.349. */
  @Test
  void minersSumIsJudgedWithTheSafetyFactor() {
    List<Block> blocks = new ArrayList<>();
    assertThat(life(repeated(1e6), blocks)).isEqualTo(Verdict.State.HOLDS);
    assertThat(blocks.toString()).contains("Miner's sum is 0.34");
    assertThat(life(repeated(3e6), blocks)).isEqualTo(Verdict.State.FAILS);
    assertThat(life(repeated(1e6).with(Property.FATIGUE_FACTOR, 0.3), blocks))
        .isEqualTo(Verdict.State.NO_VERDICT);
    assertThat(life(load, blocks)).isEqualTo(Verdict.State.NO_VERDICT);
    assertThat(life(repeated(1).scaled(2), blocks)).isEqualTo(Verdict.State.NO_VERDICT);
  }
}
