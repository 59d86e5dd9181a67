package org.lapwing.studies.internal;

import java.util.List;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.studies.internal.design.CapacityStudy;
import org.lapwing.studies.internal.design.GrowthStudy;
import org.lapwing.studies.internal.design.RankStudy;
import org.lapwing.studies.internal.design.ScatterStudy;
import org.lapwing.studies.internal.design.SensitivityStudy;
import org.lapwing.studies.internal.design.SizeStudy;
import org.lapwing.studies.internal.design.SweepStudy;
import org.lapwing.studies.internal.fatigue.CyclesStudy;
import org.lapwing.studies.internal.fatigue.LifeStudy;
import org.lapwing.studies.internal.fatigue.SpectrumStudy;
import org.lapwing.studies.internal.run.RunStudy;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.studies.internal.testdata.BasisStudy;
import org.lapwing.studies.internal.testdata.CalibrateStudy;
import org.lapwing.studies.internal.testdata.FitGrowthStudy;
import org.lapwing.studies.internal.testdata.FitSnStudy;
import org.lapwing.studies.internal.testdata.ThresholdStudy;

/** The list of studies, from which the commands and the workbench's menu are made. */
public final class Studies {
  private static final List<Study> ALL =
      List.of(
          new RunStudy(),
          new SizeStudy(),
          new CapacityStudy(),
          new SweepStudy(),
          new SensitivityStudy(),
          new ScatterStudy(),
          new RankStudy(),
          new CalibrateStudy(),
          new BasisStudy(),
          new ThresholdStudy(),
          new FitGrowthStudy(),
          new GrowthStudy(),
          new CyclesStudy(),
          new SpectrumStudy(),
          new FitSnStudy(),
          new LifeStudy());

  private Studies() {}

  /** In the order in which they are offered. */
  public static List<Study> all() {
    return ALL;
  }

  /**
   * The study with this id, which is also the kind of a saved one.
   *
   * @throws InvalidValueException if there is none
   */
  public static Study withId(String id) {
    return ALL.stream()
        .filter(study -> study.description().id().equals(id))
        .findFirst()
        .orElseThrow(() -> Answer.refusal("This release knows no study of the kind \"{}\".", id));
  }
}
