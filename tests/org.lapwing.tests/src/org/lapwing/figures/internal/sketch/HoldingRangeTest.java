package org.lapwing.figures.internal.sketch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.material.Moisture;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Verdict;

/** At 20 MPa, 25 mm of width and a safety factor of 4, each mm of overlap carries 125 N. */
class HoldingRangeTest {
  private static final Engine ENGINE = new Engine(Methods.installed(), 1);
  private static final Joint PAD =
      Joint.of("Pad", JointType.SINGLE_LAP)
          .with(Property.OVERLAP, 40)
          .with(Property.WIDTH, 25)
          .with(
              Adhesive.named("Epoxy")
                  .with(Measurement.of(Property.LAP_SHEAR_STRENGTH, 20, 23, Moisture.DRY)));
  private static final JointDesign DESIGN =
      new JointDesign(
          "pad",
          PAD,
          List.of(
              LoadCase.named("light").with(Property.SHEAR_LOAD, 2000),
              LoadCase.named("heavy").with(Property.SHEAR_LOAD, 4050)),
          List.of(),
          Map.of());

  @Test
  void theEdgeLiesBetweenNeighbouringStopsAndIsThatOfTheWorstLoadCase() {
    NavigableMap<Double, Verdict.State> states = along(Property.OVERLAP);

    assertThat(states.headMap(32.0, true))
        .containsKey(32.0)
        .doesNotContainValue(Verdict.State.HOLDS);
    assertThat(states.subMap(33.0, 41.0).values()).containsOnly(Verdict.State.HOLDS);
    assertThat(states).containsKey(33.0);
  }

  @Test
  void aLoadMovesInItsOwnLoadCaseAlone() {
    assertThat(along(Property.SHEAR_LOAD))
        .containsEntry(5000.0, Verdict.State.HOLDS)
        .containsEntry(5200.0, Verdict.State.FAILS);
  }

  @Test
  void theQuestionStaysTheSameWhileItsInputIsDragged() {
    DragScale scale = scale(Property.OVERLAP);

    assertThat(HoldingRange.of(DESIGN.with(PAD.with(Property.OVERLAP, 50)), 0, scale))
        .isEqualTo(HoldingRange.of(DESIGN, 0, scale))
        .isNotEqualTo(HoldingRange.of(DESIGN.with(PAD.with(Property.WIDTH, 50)), 0, scale));
  }

  private static DragScale scale(Property property) {
    return DragScale.of(DESIGN.cases().getFirst(), Input.of(property), UnitSystem.SI).orElseThrow();
  }

  private static NavigableMap<Double, Verdict.State> along(Property property) {
    DragScale scale = scale(property);
    NavigableMap<Integer, Verdict.State> found = new TreeMap<>();
    HoldingRange.of(DESIGN, 0, scale)
        .find(0, found, ENGINE, RunOptions.ALL.forVerdict(), Progress.NONE);
    NavigableMap<Double, Verdict.State> byValue = new TreeMap<>();
    found.forEach((stop, state) -> byValue.put(scale.at(stop), state));
    return byValue;
  }
}
