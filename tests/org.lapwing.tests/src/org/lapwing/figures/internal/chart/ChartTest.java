package org.lapwing.figures.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lapwing.figures.internal.drawing.Drawings;
import org.lapwing.figures.internal.drawing.Svg;
import org.lapwing.figures.internal.drawing.Xy;

class ChartTest {
  private static final Axis PLAIN = new Axis("x", "mm", Axis.Scale.LINEAR, List.of());
  private static final Window UNIT = new Window(new Span(0, 10, false), new Span(0, 10, false));

  @Test
  void aLineIsCutWhereItLeavesTheWindowAndWhereItHasNoValue() {
    Chart chart = chart("a", -10, 0, 5, 7.5, 6, 12.5, 7, 7.5, 8, Double.NaN, 9, 1, 20, 1);

    assertThat(Scene.of(chart, UNIT).strokes())
        .extracting(
            stroke ->
                stroke.points().stream()
                    .map(
                        at ->
                            new Xy(Math.round(at.x() * 1e6) / 1e6, Math.round(at.y() * 1e6) / 1e6))
                    .toList())
        .containsExactly(
            Xy.list(0, 5, 5, 7.5, 5.5, 10), Xy.list(6.5, 10, 7, 7.5), Xy.list(9, 1, 10, 1));
  }

  @Test
  void aLineThatPassesACornerOutsideIsNotDrawn() {
    assertThat(Scene.of(chart("a", -5, 8, 2, 15), UNIT).strokes()).isEmpty();
  }

  @Test
  void aPowerLawOverANarrowRangeFillsThePlotAndKeepsItsValues() {
    Axis log = PLAIN.with(Axis.Scale.LOG);
    Chart cube = new Chart("", log, log, chart("a", 8, 512, 16, 4096).traces(), List.of(), "");

    assertThat(cube.home().x().share(16) - cube.home().x().share(8)).isGreaterThan(0.9);
    assertThat(Scene.of(cube, cube.home()).strokes().getFirst().points())
        .hasSizeGreaterThan(30)
        .allMatch(at -> Math.abs(at.y() / Math.pow(at.x(), 3) - 1) < 1e-9);
  }

  @Test
  void ticksAreRoundAndLogTicksAreDecades() {
    Span linear = new Span(-0.03, 0.93, false);
    Span log = new Span(1e-6, 1e-3, true);

    assertThat(linear.ticks(5)).map(linear::label).containsExactly("0", "0.2", "0.4", "0.6", "0.8");
    assertThat(log.ticks(5)).map(log::label).containsExactly("1e-6", "1e-5", "1e-4", "1e-3");
  }

  @Test
  void zoomKeepsItsPointAndNeverCollapsesOrOverflows() {
    Xy about = new Xy(0.2, 0.7);
    assertThat(UNIT.zoomed(about, 4).at(about).distance(new Xy(2, 7))).isLessThan(1e-12);

    for (double factor : new double[] {3, 1.0 / 3}) {
      Window window = new Window(UNIT.x(), new Span(1e-6, 1, true));
      for (int i = 0; i < 1000; i++) {
        window = window.zoomed(about, factor);
      }
      assertThat(window.x().ticks(5)).hasSizeBetween(2, 12);
      assertThat(window.y().low()).isPositive().isLessThan(window.y().high());
    }
  }

  @Test
  void oneValueOrNoneStillGivesAWindow() {
    for (Chart chart : List.of(chart("a"), chart("a", 0, 0), chart("a", 3, 5, 3, 5))) {
      Window window = chart.whole();

      assertThat(window.y().high()).isGreaterThan(window.y().low());
      assertThat(Svg.of(ChartDrawing.of(chart, window, 400, 200))).contains("x [mm]");
    }
  }

  @Test
  void aFarLimitIsLeftOutOfTheFirstViewAndTheLegendSaysSo() {
    Chart chart =
        new Chart(
            "",
            PLAIN,
            PLAIN,
            chart("a", 0, 0, 1, 2).traces(),
            List.of(Limit.atY("Near", 8), Limit.atY("Far", 90)),
            "");

    assertThat(chart.home().y().high()).isBetween(8.0, 9.0);
    assertThat(chart.whole().y().high()).isGreaterThan(90);
    assertThat(Drawings.texts(Legend.of(chart, 400, 11)))
        .containsExactly("a", "Near", "Far, far above");
  }

  @Test
  void aNameStaysTextInTheDataAndInTheDrawing() {
    Chart chart = chart("=SUM(A1),\"<b>\"", 1, -2.5);

    assertThat(ChartData.csv(chart))
        .isEqualTo("series,x [mm],x [mm],note\r\n\"'=SUM(A1),\"\"<b>\"\"\",1,-2.5,\r\n");
    assertThat(Svg.of(ChartDrawing.of(chart, UNIT, 400, 200)))
        .contains("&lt;b&gt;")
        .doesNotContain("<b>");
  }

  @Test
  void thirtyStylesDifferWithoutColour() {
    assertThat(IntStream.range(0, 30).mapToObj(Style::number))
        .extracting(style -> List.of(style.dash(), style.marker()))
        .doesNotHaveDuplicates();
  }

  private static Chart chart(String name, double... points) {
    return new Chart(
        "Title",
        PLAIN,
        PLAIN,
        List.of(new Trace(name, Style.number(0), Trace.Kind.LINE, Xy.list(points))),
        List.of(),
        "");
  }
}
