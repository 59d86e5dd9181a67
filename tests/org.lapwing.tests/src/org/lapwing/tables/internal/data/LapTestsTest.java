package org.lapwing.tables.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lapwing.core.internal.design.Breakage;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.table.TableException;

class LapTestsTest {
  @Test
  void resultsAreReadInTheirOwnUnits() throws TableException {
    String cells =
        "Sample\tOverlap (in)\tMax load (kN)\tFailure mode\nA\t0.5\t7.5\tCF\nB\t1\t9\tadherend";
    assertThat(LapTests.read(Source.pasted(cells)).value())
        .containsExactly(
            new LapTests.Result("A", 12.7, 7500, Breakage.COHESIVE),
            new LapTests.Result("B", 25.4, 9000, Breakage.ADHEREND));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          overlap [mm],failure load [N] | 10,     | needs its overlap and its failure load
          overlap [mm],failure load [N] | ,500    | needs its overlap and its failure load
          overlap [mm],failure load [N] | 10,-500 | failure load
          overlap [mm],failure load     | 10,500  | unit
          overlap [mm],notes            | 10,500  | failure load
          """)
  void aRowThatIsNotWholeIsRefused(String headings, String row, String cause) {
    assertThatThrownBy(() -> LapTests.read(Source.pasted(headings + "\n" + row)))
        .isInstanceOf(TableException.class)
        .hasMessageContaining(cause);
  }
}
