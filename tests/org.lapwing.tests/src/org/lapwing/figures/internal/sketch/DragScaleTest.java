package org.lapwing.figures.internal.sketch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.UnitSystem;

class DragScaleTest {
  private static final Case LAP = SampleJoints.of(JointType.SINGLE_LAP);

  @Test
  void theStopsAreRoundInTheShownUnitAndKeepThePresentValue() {
    assertThat(stops(LAP.with(Property.OVERLAP, 25.4), Property.OVERLAP, UnitSystem.SI))
        .containsSequence(24.0, 25.0, 25.4, 26.0)
        .startsWith(5.2)
        .endsWith(125.0);
    assertThat(stops(LAP, Property.OVERLAP, UnitSystem.US))
        .map(mm -> Quantities.fromInternal(mm, Dimension.LENGTH.unit(UnitSystem.US)))
        .containsSequence(1.0, 1.05, 1.1);
  }

  @Test
  void countsAreWholeAndALoadKeepsItsSign() {
    assertThat(stops(SampleJoints.of(JointType.STEPPED_LAP), Property.STEPS, UnitSystem.SI))
        .startsWith(1.0, 2.0, 3.0, 4.0, 5.0);
    assertThat(stops(LAP.with(Property.SHEAR_LOAD, -500), Property.SHEAR_LOAD, UnitSystem.SI))
        .startsWith(-100.0, -105.0)
        .endsWith(-2500.0);
    assertThat(stops(LAP.with(Property.FILLET, 0), Property.FILLET, UnitSystem.SI))
        .startsWith(0.0, 0.2);
  }

  @Test
  void whatFollowsFromOtherValuesIsNotDragged() {
    assertThat(DragScale.covers(LAP, new Input(Property.THICKNESS, 1))).isTrue();
    assertThat(DragScale.covers(LAP, new Input(Property.THICKNESS, 2))).as("a laminate").isFalse();
    assertThat(DragScale.covers(LAP, new Input(Property.PLY_THICKNESS, 2))).isTrue();
    assertThat(DragScale.covers(LAP, Input.of(Property.TEMPERATURE))).isFalse();
    Case running =
        new Case(
            LAP.joint(), LoadCase.named("").with(Property.SHEAR_LOAD.perWidth().orElseThrow(), 50));
    assertThat(running.value(Property.SHEAR_LOAD)).hasValue(1500);
    assertThat(DragScale.covers(running, Input.of(Property.SHEAR_LOAD))).isFalse();
  }

  @Test
  void aSlipOfManyDigitsHasNoScale() {
    assertThat(
            DragScale.of(
                LAP.with(Property.SHEAR_LOAD, 1e308), Input.of(Property.SHEAR_LOAD), UnitSystem.SI))
        .isEmpty();
  }

  @Test
  void aTubesWallStopsAtItsRadius() {
    Case tube = SampleJoints.of(JointType.TUBULAR).with(new Input(Property.THICKNESS, 1), 6);

    assertThat(
            DragScale.of(tube, new Input(Property.THICKNESS, 1), UnitSystem.SI)
                .orElseThrow()
                .stops())
        .endsWith(10.0);
  }

  @ParameterizedTest
  @EnumSource
  void everyDimensionHasAHandleThatCanBeGrasped(JointType type) {
    Case subject = SampleJoints.of(type);
    Sketch sketch =
        Sketch.of(subject.joint(), Optional.of(subject.load()), Optional.empty(), UnitSystem.SI);

    assertThat(sketch.handles())
        .extracting(handle -> handle.input().property())
        .containsAll(subject.joint().geometry().known())
        .contains(Property.SHEAR_LOAD);
    for (Sketch.Handle handle : sketch.handles()) {
      assertThat(sketch.handleAt(handle.at())).hasValue(handle);
      assertThat(DragScale.of(subject, handle.input(), UnitSystem.US).orElseThrow().stops())
          .allMatch(handle.input().key().valid()::contains);
    }
  }

  private static List<Double> stops(Case subject, Property property, UnitSystem units) {
    return DragScale.of(subject, Input.of(property), units).orElseThrow().stops();
  }
}
