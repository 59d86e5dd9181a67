package org.lapwing.figures.internal.sketch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.figures.internal.drawing.Drawing;
import org.lapwing.figures.internal.drawing.Drawings;
import org.lapwing.figures.internal.drawing.Shape;
import org.lapwing.figures.internal.drawing.Xy;

class SketchTest {
  @ParameterizedTest
  @EnumSource
  void everyDimensionOfEveryTypeIsLettered(JointType type) {
    Case subject = SampleJoints.of(type);

    assertThat(sketch(subject, UnitSystem.SI).spots())
        .extracting(spot -> spot.input().property())
        .containsAll(subject.joint().geometry().known());
  }

  @ParameterizedTest
  @EnumSource
  void everyLoadOfEveryTypeIsLetteredApartFromTheOthers(JointType type) {
    Case subject = SampleJoints.of(type).with(Property.LEVER_ARM, 40);
    for (Property load : type.loads()) {
      subject = subject.with(load, load == Property.PEEL_LOAD ? 90 : -1250);
    }
    Sketch sketch = sketch(subject, UnitSystem.SI);

    assertThat(sketch.spots())
        .extracting(spot -> spot.input().property())
        .containsAll(type.loads())
        .contains(Property.LEVER_ARM);
    for (Sketch.Spot spot : sketch.spots()) {
      assertThat(sketch.spots().stream().filter(other -> overlap(spot, other)))
          .containsExactly(spot);
    }
  }

  @ParameterizedTest
  @EnumSource
  void noLetteringOverlapsOrLeavesTheSheet(JointType type) {
    Sketch sketch = sketch(SampleJoints.of(type), UnitSystem.SI);

    for (Sketch.Spot spot : sketch.spots()) {
      assertThat(spot.low().x()).isNotNegative();
      assertThat(spot.high().x()).isLessThanOrEqualTo(sketch.drawing().width());
      assertThat(sketch.spots().stream().filter(other -> overlap(spot, other)))
          .containsExactly(spot);
      assertThat(sketch.inputAt(spot.low().towards(spot.high(), 0.5))).hasValue(spot.input());
    }
  }

  @ParameterizedTest
  @EnumSource
  void theDimensionInFocusIsTheOneInBoldEvenIfItIsNotSet(JointType type) {
    for (Property property : type.geometry()) {
      Sketch sketch =
          Sketch.of(
              Joint.of("", type), Optional.empty(), Optional.of(Input.of(property)), UnitSystem.SI);
      List<Optional<Input>> bold =
          sketch.drawing().shapes().stream()
              .flatMap(
                  shape ->
                      shape instanceof Shape.Text text && text.bold()
                          ? Stream.of(text)
                          : Stream.empty())
              .map(text -> sketch.inputAt(text.at()))
              .filter(Optional::isPresent)
              .toList();

      assertThat(bold).containsExactly(Optional.of(Input.of(property)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void extremeAndConflictingSizesStayOnTheSheet(JointType type) {
    for (Input input : Input.all()) {
      for (double value : new double[] {1e-9, 0.001, 1, 89.999, 1000, 1e9}) {
        boolean drawn =
            type.geometry().contains(input.property())
                || input.equals(new Input(Property.THICKNESS, 1));
        if (drawn
            && input.property().valid().contains(value)
            && (input.property() != Property.STEPS || value % 1 == 0)) {
          Drawing drawing =
              sketch(SampleJoints.of(type).with(input, value), UnitSystem.US).drawing();

          assertThat(drawing.shapes().stream().flatMap(SketchTest::points))
              .as("%s = %s", input.column(), value)
              .allMatch(
                  at ->
                      at.x() >= 0
                          && at.x() <= drawing.width()
                          && at.y() >= 0
                          && at.y() <= drawing.height());
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void largeLetteringKeepsEveryValueApartAndOnTheSheet(JointType type) {
    Case subject = SampleJoints.of(type);
    Sketch full = sketch(subject, UnitSystem.SI);
    Sketch large =
        Sketch.of(
            subject.joint(),
            Optional.of(subject.load()),
            Optional.empty(),
            Optional.empty(),
            UnitSystem.SI,
            Lettering.LARGE);

    assertThat(large.spots())
        .map(Sketch.Spot::input)
        .isEqualTo(full.spots().stream().map(Sketch.Spot::input).toList());
    assertThat(Drawings.texts(large.drawing()))
        .filteredOn(text -> text.contains("mm"))
        .containsExactly("[mm]");
    for (Sketch.Spot spot : large.spots()) {
      assertThat(spot.high().y()).isLessThanOrEqualTo(large.drawing().height());
      assertThat(large.spots().stream().filter(other -> overlap(spot, other)))
          .containsExactly(spot);
    }
  }

  @Test
  void anUnknownDimensionIsAQuestionAndAKnownOneFollowsTheUnits() {
    Joint joint = Joint.of("", JointType.SINGLE_LAP).with(Property.OVERLAP, 50.8);

    assertThat(
            Drawings.texts(
                Sketch.of(joint, Optional.empty(), Optional.empty(), UnitSystem.US).drawing()))
        .contains("overlap 2 in", "bondline ?", "t1 = ?")
        .noneMatch(text -> text.contains("debond") || text.contains("taper"));
  }

  @Test
  void eachTypeHasAPictureOfItsOwnWithNoText() {
    List<Drawing> pictures = Arrays.stream(JointType.values()).map(Sketch::picture).toList();

    assertThat(pictures).extracting(Drawing::shapes).doesNotHaveDuplicates();
    assertThat(pictures).allMatch(picture -> Drawings.texts(picture).isEmpty());
  }

  private static Sketch sketch(Case subject, UnitSystem units) {
    return Sketch.of(subject.joint(), Optional.of(subject.load()), Optional.empty(), units);
  }

  private static boolean overlap(Sketch.Spot a, Sketch.Spot b) {
    return a.low().x() < b.high().x()
        && b.low().x() < a.high().x()
        && a.low().y() < b.high().y()
        && b.low().y() < a.high().y();
  }

  private static Stream<Xy> points(Shape shape) {
    return switch (shape) {
      case Shape.Line line -> line.points().stream();
      case Shape.Area area -> area.points().stream();
      case Shape.Text text -> Stream.of(text.at());
    };
  }
}
