package org.lapwing.core.criteria;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.material.Material;
import org.lapwing.core.method.FailureMode;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.OutcomeBuilder;
import org.lapwing.core.method.Status;

class ElasticAdherendsTest {
  private static final Material METAL =
      Material.isotropic("", 70_000, 0.3).with(Property.YIELD_STRENGTH, 200);

  /** Sheets of 3 and 1 mm, 25 wide; or walls of those round a diameter of 20 and a 0.5 mm bond. */
  @ParameterizedTest
  @CsvSource({
    "SINGLE_LAP, 25",
    "DOUBLE_LAP, 50",
    "TUBULAR, 69.115",
    "DOUBLER, 75",
    "STEPPED_LAP, 20"
  })
  void aBondGetsNoPassOnceTheFactoredLoadYieldsTheWeakerSection(JointType type, double area) {
    Joint joint =
        Joint.of("", type)
            .with(Property.BONDLINE, 0.5)
            .with(Adherend.sheet(METAL, 3), Adherend.sheet(METAL, 1));
    Joint sized =
        switch (type) {
          case TUBULAR -> joint.with(Property.DIAMETER, 20);
          case STEPPED_LAP -> joint.with(Property.WIDTH, 25).with(Property.STEPS, 4);
          default -> joint.with(Property.WIDTH, 25);
        };
    assertThat(status(sized, 0.999 * 200 * area / 2)).isEqualTo(Status.OK);
    assertThat(status(sized, 1.001 * 200 * area / 2)).isEqualTo(Status.OUTSIDE_VALIDITY);
  }

  private static Status status(Joint joint, double load) {
    LoadCase factored =
        LoadCase.named("").with(Property.SHEAR_LOAD, load).with(Property.SAFETY_FACTOR, 2);
    OutcomeBuilder out = Outcome.builder(new Case(joint, factored));
    ElasticAdherends.doubtYield(out, Set.of(FailureMode.ADHESIVE_SHEAR));
    return out.build().status();
  }
}
