package org.lapwing.engine.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lapwing.core.input.Property.DEBOND;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.SHEAR_LOAD;
import static org.lapwing.core.input.Property.STEPS;
import static org.lapwing.core.input.Property.TAPER_ANGLE;
import static org.lapwing.core.input.Property.THICKNESS;
import static org.lapwing.core.input.Property.WIDTH;
import static org.lapwing.engine.internal.Fakes.engine;
import static org.lapwing.engine.internal.Fakes.giving;
import static org.lapwing.engine.internal.Fakes.pulled;
import static org.lapwing.engine.internal.Fakes.trial;
import static org.lapwing.engine.internal.Fakes.value;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.Quantity;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.specimens.Specimens;

class SweepTest {
  private static final InstalledMethod AREA =
      giving(
          "area",
          subject -> value(subject, OVERLAP) * value(subject, WIDTH) / subject.load().shear());

  private static Sweep sweep(Axis... axes) {
    return Sweep.run(
        new Runner(engine(AREA), RunOptions.ALL, Progress.NONE), trial(pulled()), List.of(axes));
  }

  private static Axis axis(Property property, double from, double to, int steps) {
    return new Axis(Input.of(property), from, to, steps, false);
  }

  @Test
  void includesBothEnds() {
    assertThat(axis(TAPER_ANGLE, 5, 90, 18).values())
        .hasSize(18)
        .startsWith(5, 10, 15)
        .endsWith(90);
    assertThat(new Axis(Input.of(DEBOND), 100, 0.1, 4, true).values())
        .containsExactly(new double[] {100, 10, 1, 0.1}, within(1e-12));
    assertThat(axis(STEPS, 2, 4, 11).values()).containsExactly(2, 3, 4);
  }

  @Test
  void aGridRunsItsFirstAxisFastest() {
    Sweep sweep = sweep(axis(OVERLAP, 10, 30, 3), axis(WIDTH, 50, 100, 2));
    assertThat(sweep.coordinates(0)).containsExactly(10, 20, 30, 10, 20, 30);
    assertThat(sweep.coordinates(1)).containsExactly(50, 50, 50, 100, 100, 100);
    assertThat(sweep.reserveFactors()).containsExactly(0.5, 1, 1.5, 1, 2, 3);
  }

  @Test
  void aPointWhoseInputsConflictHasNoNumber() {
    assertThat(sweep(axis(DEBOND, 10, 50, 2)).values(AREA, Quantity.RESERVE_FACTOR))
        .containsExactly(1, Double.NaN);
  }

  @Test
  void refusesWhatIsPastTheLimitOrMeansNothing() {
    assertThatThrownBy(() -> sweep(axis(OVERLAP, 10, 30, 101), axis(WIDTH, 10, 30, 100)))
        .hasMessageContaining("at most 10000 points");
    assertThatThrownBy(() -> axis(OVERLAP, 10, 30, 10_001)).hasMessageContaining("10000");
    assertThatThrownBy(() -> axis(OVERLAP, -1, 30, 3)).hasMessageContaining("overlap");
    assertThatThrownBy(() -> axis(OVERLAP, 30, 30, 3)).hasMessageContaining("different ends");
    assertThatThrownBy(() -> sweep(axis(WIDTH, 10, 30, 2), axis(WIDTH, 10, 30, 2)))
        .hasMessageContaining("two different");
    assertThatThrownBy(() -> new Axis(Input.of(SHEAR_LOAD), 0, 10, 3, true))
        .hasMessageContaining("cannot reach zero");
  }

  @Test
  void aSecondAdherendThatIsTheSameFollowsTheFirstUnlessItHasItsOwnAxis() {
    Case lap = Specimens.sheetLap();
    Trial same =
        new Trial(
            new JointDesign("id", lap.joint(), List.of(lap.load()), List.of(), Map.of(), true),
            lap);
    Axis first = new Axis(new Input(THICKNESS, 1), 1, 2, 2, false);
    Axis second = new Axis(new Input(THICKNESS, 2), 3, 4, 2, false);
    Function<Trial, Double> thickness = one -> one.subject().value(second.input()).orElseThrow();
    assertThat(Sweep.trials(same, List.of(first)).stream().map(thickness))
        .containsExactly(1.0, 2.0);
    assertThat(Sweep.trials(same, List.of(second, first)).stream().map(thickness))
        .containsExactly(3.0, 4.0, 3.0, 4.0);
  }

  @Test
  void theSensitivitiesOfAPowerLawAreItsExponents() {
    InstalledMethod law =
        giving(
            "law",
            subject ->
                Math.sqrt(value(subject, OVERLAP))
                    * Math.pow(value(subject, TAPER_ANGLE), -0.25)
                    * Math.pow(subject.load().shear(), -2));
    List<Sensitivity.Effect> effects =
        Sensitivity.find(
                new Runner(engine(AREA, law), RunOptions.ALL, Progress.NONE),
                trial(pulled()),
                Quantity.RESERVE_FACTOR)
            .effects();
    assertThat(effects)
        .extracting(effect -> effect.input().id())
        .containsExactly("shear-load", "overlap", "taper-angle");
    assertThat(effects.stream().mapToDouble(Sensitivity.Effect::elasticity).toArray())
        .containsExactly(new double[] {-2, 0.5, -0.25}, within(1e-9));
  }
}
