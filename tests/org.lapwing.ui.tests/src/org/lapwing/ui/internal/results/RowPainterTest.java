package org.lapwing.ui.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.User;

/** No table of results needs sideways scrolling, however narrow its pane is. */
@ExtendWith(RealWorkbench.class)
class RowPainterTest {
  private static final String LONG = "Stress, finite elements, of a plug-in with a long name";

  @ParameterizedTest
  @ValueSource(ints = {280, 340, 560, 770, 1400})
  void theNameAndTheReserveFactorStayAndNothingJutsOut(int width) {
    User.act(
        () -> {
          Cell words = Cell.of(LONG);
          Rows.Row row = Rows.Row.of(words, Cell.of("1.25").withBar(1.25), words, words);
          List<Rows.Column> columns =
              List.of(
                  Rows.Column.TEXT,
                  Rows.Column.BAR,
                  Rows.Column.SPARE_TEXT,
                  Rows.Column.SPARE_NUMBER);
          RowPainter painter = painter(new Rows(columns, List.of(row)), width);
          assertThat(painter.area(row, 0, 0, 20).width).isGreaterThan(60);
          assertThat(painter.area(row, 1, 0, 20).width).isGreaterThan(60);
          assertWithin(painter, width);
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {280, 340, 560, 770, 1400})
  void jointsThatDoNotFitWrapAndNoneIsLost(int width) {
    User.act(
        () -> {
          List<String> names = IntStream.rangeClosed(0, 20).mapToObj(at -> "Lap " + at).toList();
          RowPainter painter =
              painter(new Rows(Rows.forJoints(20), List.of(Rows.Row.head(names))), width);
          assertThat(
                  painter.rows().stream()
                      .flatMap(row -> row.texts().stream().skip(1))
                      .filter(text -> !text.isEmpty()))
              .containsExactlyElementsOf(names.subList(1, 21));
          assertWithin(painter, width);
        });
  }

  private static RowPainter painter(Rows rows, int width) {
    return new RowPainter(rows, new TextWidths(User.window()), width);
  }

  private static void assertWithin(RowPainter painter, int width) {
    for (Rows.Row row : painter.rows()) {
      for (int at = 0; at < row.cells().size(); at++) {
        Rectangle area = painter.area(row, at, 0, 20);
        assertThat(area.x + area.width).isLessThanOrEqualTo(width);
      }
    }
  }
}
