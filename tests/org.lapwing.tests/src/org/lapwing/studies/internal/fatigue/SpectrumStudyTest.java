package org.lapwing.studies.internal.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.engine.internal.debond.Growth;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.snapshot.Snapshots;
import org.lapwing.studies.internal.SampleRequests;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.tables.internal.cells.Source;

class SpectrumStudyTest {
  private final Request sample;
  private final Project project;

  SpectrumStudyTest() throws IOException {
    sample = SampleRequests.of("growth");
    project = sample.project().read(same -> same);
  }

  private Trial withHistory(String text) {
    Request request =
        new Request(
            sample.engine(),
            sample.units(),
            sample.project(),
            sample.designs(),
            sample.options(),
            ParameterValues.NONE.with(CyclesStudy.HISTORY, List.of(Source.pasted(text))),
            Request.Purpose.APPLYING,
            Progress.NONE);
    for (Block block : new SpectrumStudy().run(request).blocks()) {
      if (block instanceof Block.Proposal proposal) {
        proposal.edit().applyTo(project, Library.builtIn());
      }
    }
    return Snapshots.ofAll(project).stream()
        .flatMap(joint -> joint.design().stream())
        .filter(design -> design.id().equals(sample.designs().getFirst().id()))
        .map(design -> Trial.of(design).getFirst())
        .findFirst()
        .orElseThrow();
  }

  private Trial plain(double load) {
    return sample.trials().getFirst().with(Input.of(Property.SHEAR_LOAD), load);
  }

  private double life(Trial trial) {
    return Growth.to(new Runner(sample.engine(), sample.options(), Progress.NONE), trial, 23)
        .applied()
        .cycles()
        .orElseThrow();
  }

  @Test
  void aHistoryOfConstantAmplitudeGivesTheLifeOfThePlainLoadCase() {
    Trial counted = withHistory("load [kN]\n" + "2\n11\n20\n".repeat(40));
    assertThat(counted.subject().load().spectrum().count()).isEqualTo(40);
    assertThat(life(counted)).isEqualTo(life(plain(20_000)));
  }

  /** G hardly changes with the length here, so the rates of the plain cases add. */
  @Test
  void blocksAddTheirGrowthAndOneBelowTheThresholdAddsNone() {
    Trial blocks = withHistory("max [kN],min [kN],count\n20,2,10\n15,2,200\n3,2,790\n");
    assertThat(life(blocks))
        .isCloseTo(
            1000 / (10 / life(plain(20_000)) + 200 / life(plain(15_000))), withinPercentage(0.5));
  }

  @Test
  void theLargestCycleBecomesTheLoadWhicheverItsSign() {
    LoadCase load = withHistory("load [kN]\n0\n2\n-8\n1\n-3\n").subject().load();
    assertThat(load.shear()).isEqualTo(-8000);
    assertThat(load.value(Property.STRESS_RATIO)).hasValue(-0.25);
    assertThat(load.cyclic()).isTrue();
  }

  @Test
  void aHistoryWithNoUnitOrOfAnotherLoadIsRefused() {
    assertThatThrownBy(() -> withHistory("load\n1\n2\n")).hasMessageContaining("with its unit");
    assertThatThrownBy(() -> withHistory("peel load [N]\n1\n2\n"))
        .hasMessageContaining("has no peel load");
  }
}
