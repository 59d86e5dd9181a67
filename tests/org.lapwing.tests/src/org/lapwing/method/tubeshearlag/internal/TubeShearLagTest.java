package org.lapwing.method.tubeshearlag.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lapwing.core.input.Property.DIAMETER;
import static org.lapwing.core.input.Property.SHEAR_LOAD;
import static org.lapwing.core.input.Property.SHEAR_STRENGTH;
import static org.lapwing.core.input.Property.TEMPERATURE_CHANGE;
import static org.lapwing.core.input.Property.TENSILE_LOAD;
import static org.lapwing.core.input.Property.TENSILE_STRENGTH;
import static org.lapwing.core.input.Property.TORQUE;
import static org.lapwing.core.joint.JointType.SINGLE_LAP;
import static org.lapwing.core.joint.JointType.TUBULAR;
import static org.lapwing.specimens.Specimens.curve;
import static org.lapwing.specimens.Specimens.integral;
import static org.lapwing.specimens.Specimens.laminate;
import static org.lapwing.specimens.Specimens.notes;
import static org.lapwing.specimens.Specimens.value;

import org.junit.jupiter.api.Test;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.Curve;
import org.lapwing.core.method.FailureMode;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.Status;
import org.lapwing.method.volkersen.internal.Volkersen;
import org.lapwing.specimens.Parts;

class TubeShearLagTest {
  private static Outcome run(Case subject) {
    return Outcome.of(new TubeShearLag(), subject);
  }

  private static Case tubes() {
    return Parts.joint(TUBULAR, 30, Parts.aluminium(2), Parts.steel(1.5), 15_000);
  }

  @Test
  void shearRoundTheAxisIntegratesToTheTorque() {
    Curve shear = curve(run(tubes().with(TORQUE, 2e5)), TubeShearLag.TORSIONAL_SHEAR);
    assertThat(integral(shear) * 2 * Math.PI * 12.6 * 12.6).isCloseTo(2e5, withinPercentage(0.01));
  }

  @Test
  void largeTubeIsAFlatLap() {
    Case large = tubes().with(DIAMETER, 1e5).with(SHEAR_LOAD, 200 * Math.PI * 1e5);
    Case flat = Parts.joint(SINGLE_LAP, 30, Parts.aluminium(2), Parts.steel(1.5), 200 * 25);
    assertThat(value(run(large), "peak-shear"))
        .isCloseTo(value(Outcome.of(new Volkersen(), flat), "peak-shear"), withinPercentage(0.01));
  }

  @Test
  void loadAndTorqueGrowTogetherWhileTheTemperatureStays() {
    Case subject = tubes().with(TORQUE, 1e5).with(TEMPERATURE_CHANGE, 60).with(SHEAR_STRENGTH, 45);
    Outcome outcome = run(subject);
    Case failing =
        subject
            .with(SHEAR_LOAD, value(outcome, "failure-load"))
            .with(TORQUE, value(outcome, "failure-torque"));
    assertThat(value(run(failing), "peak-shear")).isCloseTo(45, withinPercentage(1e-3));
  }

  @Test
  void warnsOnlyWhenTheRadialMismatchPullsTheBondOpen() {
    assertThat(notes(run(tubes().with(TEMPERATURE_CHANGE, -60)))).contains("pulls the bond open");
    assertThat(notes(run(tubes().with(TEMPERATURE_CHANGE, 60))))
        .doesNotContain("pulls the bond open");
    Case weak =
        tubes().with(TEMPERATURE_CHANGE, -60).with(SHEAR_STRENGTH, 45).with(TENSILE_STRENGTH, 2);
    assertThat(reserveFactor(run(weak), FailureMode.THERMAL_PEEL))
        .isCloseTo(2 / (1.25 * value(run(weak), "radial-stress")), within(1e-9));
  }

  /**
   * Each end of a flat overlap that does not turn bears M = P(t + η)/2. Two beams on springs k part
   * under it with the stress M·√(k/2D).
   */
  @Test
  void largeTubePeelsAsAFlatLapThatDoesNotTurn() {
    Case large =
        Parts.joint(TUBULAR, 30, Parts.steel(1), Parts.steel(1), Math.PI * 1e9).with(DIAMETER, 1e9);
    double spring = 2 * 700 * 1.35 / 0.2;
    double bending = 210_000 / (12 * 0.91);
    assertThat(value(run(large), "peak-peel"))
        .isCloseTo(0.6 * Math.sqrt(spring / (2 * bending)), withinPercentage(2));
  }

  @Test
  void peelGovernsAnAdhesiveThatIsWeakInTension() {
    Case subject = tubes().with(SHEAR_STRENGTH, 45).with(TENSILE_STRENGTH, 10);
    assertThat(run(subject).governing().orElseThrow().mode()).isEqualTo(FailureMode.ADHESIVE_PEEL);
    Case failing = subject.with(SHEAR_LOAD, value(run(subject), "failure-load"));
    assertThat(value(run(failing), "peak-peel")).isCloseTo(10, withinPercentage(1e-3));
  }

  private static double reserveFactor(Outcome outcome, FailureMode mode) {
    return outcome.checks().stream()
        .filter(check -> check.mode().equals(mode))
        .findFirst()
        .orElseThrow()
        .reserveFactor();
  }

  @Test
  void carbonTubeOnAnAluminiumInsertOpensInTheCold() {
    Case strut =
        tubes()
            .with(
                tubes()
                    .joint()
                    .with(Parts.aluminium(12.5), laminate(Parts.CARBON, "[0/45/-45/90]2s")));
    assertThat(value(run(strut.with(TEMPERATURE_CHANGE, -100)), "radial-stress")).isPositive();
  }

  @Test
  void loadAcrossTheTubesIsRefused() {
    assertThat(run(tubes().with(TENSILE_LOAD, 1)).status()).isEqualTo(Status.NOT_APPLICABLE);
  }
}
