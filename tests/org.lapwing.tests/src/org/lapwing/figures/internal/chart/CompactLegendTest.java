package org.lapwing.figures.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lapwing.figures.internal.chart.CompactLegend.Place;
import org.lapwing.figures.internal.drawing.Xy;

/** The legend on a screen leaves the room to the plot, and loses nothing. */
class CompactLegendTest {
  private static final Xy SMALL = new Xy(380, 230);
  private static final String NOTE = "At the applied load, without the safety factor of 4.";
  private static final List<String> METHODS =
      List.of(
          "Bond area",
          "Volkersen",
          "Goland-Reissner",
          "Hart-Smith",
          "Overlap beam*",
          "Cohesive zone",
          "Stress, finite elements");

  @Test
  void aSmallChartNamesEveryMethodAndFoldsTheFarLimitAndTheNote() {
    CompactLegend legend = CompactLegend.of(chart(METHODS), Set.of(), SMALL, false);

    assertThat(legend.places()).map(Place::label).containsAll(METHODS).endsWith("+1");
    assertThat(legend.names().height() + legend.note().height()).isLessThan(0.14 * SMALL.y());
    assertThat(legend.folded()).isEqualTo("Limits by colour, 65 to 97 MPa, far above\n" + NOTE);
  }

  @Test
  void aLargeOrUnfoldedOneGivesEverything() {
    CompactLegend large = CompactLegend.of(chart(METHODS), Set.of(), new Xy(700, 420), false);
    CompactLegend unfolded = CompactLegend.of(chart(METHODS), Set.of(), SMALL, true);

    assertThat(large.places()).hasSize(8).noneMatch(Place::link);
    assertThat(unfolded.places()).hasSize(9).last().extracting(Place::label).isEqualTo("Less");
    assertThat(List.of(large, unfolded)).allMatch(one -> one.note().description().equals(NOTE));
  }

  @Test
  void howeverManyNamesThereAreTheyKeepToAFifthAndTheRestAreCounted() {
    for (int count = 0; count <= 60; count += 3) {
      Chart chart =
          chart(
              IntStream.range(0, count).mapToObj(i -> "Case " + i + " w".repeat(i % 40)).toList());
      for (Xy size : List.of(SMALL, new Xy(1000, 150), new Xy(200, 600), new Xy(900, 700))) {
        CompactLegend legend = CompactLegend.of(chart, Set.of(), size, false);

        assertThat(legend.names().height() + legend.note().height())
            .isLessThanOrEqualTo(size.y() / 5);
        assertThat(legend.places()).allMatch(place -> place.right() <= size.x() + 1e-9);
        long leftOut = count + 1 - legend.places().stream().filter(place -> !place.link()).count();
        if (leftOut > 0) {
          assertThat(legend.places().getLast().label()).isEqualTo("+" + leftOut);
        }
      }
    }
  }

  @Test
  void aHiddenTraceKeepsItsPlaceUnderThePointer() {
    CompactLegend shown = CompactLegend.of(chart(METHODS), Set.of(), SMALL, false);
    CompactLegend hidden = CompactLegend.of(chart(METHODS), Set.of("Bond area"), SMALL, false);

    assertThat(hidden.at(new Xy(30, 7))).map(Place::label).hasValue("Bond area");
    assertThat(hidden.places()).isEqualTo(shown.places());
    assertThat(hidden.names().shapes()).isNotEqualTo(shown.names().shapes());
  }

  private static Chart chart(List<String> names) {
    Axis axis = new Axis("x", "mm", Axis.Scale.LINEAR, List.of());
    List<Trace> traces =
        names.stream()
            .map(name -> new Trace(name, Style.number(0), Trace.Kind.CURVE, Xy.list(0, 1, 1, 8)))
            .toList();
    return new Chart(
        "", axis, axis, traces, List.of(Limit.atY("Limits by colour, 65 to 97 MPa", 97)), NOTE);
  }
}
