package org.lapwing.tables.internal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.engine.internal.fatigue.Cycle;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.tables.internal.cells.Source;

class HistoryTest {
  private static final List<String> SPELLINGS =
      List.of(
          "time [s],load [kN]\n0,0.5\n1,2.5\n2,0.5\n",
          "\uFEFF# rig 4\r\n\"Time\";\"Fx (kN)\"\r\n0;0,5\r\n\r\n0,1;2,5\r\n0,2;5e-1",
          "max [kN]\tmin [kN]\tcount\n2.5\t0.5\t1\n",
          "range,mean,count,unit\n2,1.5,0.5,kN\n2,1.5,0.5,kN\n",
          "Rig 4; flight 12\nRate,100\n\ntime,Fx\ns,kN\n0,0.5\n1,2.5\n2,0.5\n",
          "sep=;\nFlight 12\nFx\n[kN]\n0,5\n2,5\n0,5\n");

  private static History read(String text) {
    return History.read(Source.pasted(text), false, Progress.NONE);
  }

  @Test
  void pointsAndBlocksGiveTheSameCycle() {
    for (String text : SPELLINGS) {
      History history = read(text);
      assertThat(history.cycles()).as(text).containsExactly(new Cycle(2.5, 0.5, 1));
      assertThat(history.toInternal(1)).isEqualTo(1000);
    }
    assertThat(read("1\n3\n1").unit()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t,load/0,1/1,/2,3 | row 3: A cell is blank",
        "load/1/NaN/2 | row 3: \"NaN\" is not a plain number",
        "load/1/1e999 | row 3: \"1e999\" is not",
        "load/1,5/2,5 | row 2: The row has more cells",
        "t;load/0;1,5/1;1.500 | row 3: The numbers have both",
        "Fx,Fy/1,2 | row 1: It is not clear which column",
        "0,1/1,2 | row 1: Several columns need headings",
        "load,count/1,2 | row 1: With a count",
        "max [N],min [kN],count/2,1,1 | both in one unit",
        "max,min,count/1,2,1 | row 2: A block's maximum",
        "max,min,count/2,1,-1 | row 2: A count cannot",
        "load [N]/kN/1/2 | row 2: The heading says N and this row says kN",
        "load [kN]/none/1/2 | row 2: \"none\" is not",
        "Fx/1/2/Fy/3 | row 4: \"Fy\" is not",
        "Fx [kN]/none/1/2 | row 2: \"none\" is not",
        "load/(2.5)/1/2 | row 2: \"(2.5)\" is not",
        "load/1/#NUM!/2 | row 3: \"#NUM!\" is not",
        "load/1/1 | never changes",
        "load | no points"
      })
  void aFaultIsNamed(String text, String cause) {
    assertThatThrownBy(() -> read(text.replace('/', '\n'))).hasMessageContaining(cause);
  }

  @Test
  void aTitleIsLeftOutWithAWord() {
    assertThat(read("Scale,10\nload\n1\n2").warnings())
        .containsExactly("What stands above the headings in row 2 is left out.");
    assertThat(read("# rig 4\nload\n1\n2").warnings()).isEmpty();
  }

  @Test
  void aLongLineIsRefused() {
    assertThatThrownBy(() -> read("load\n" + "1".repeat(2_000_000)))
        .hasMessageContaining("Line 2 has more than 1,000,000 characters");
  }

  @Test
  void aLongHistoryReportsProgressAndCanBeStopped() {
    Source source = Source.pasted("load\r\n" + "1.25\r\n-3\r\n".repeat(50_000));
    List<Double> shares = new ArrayList<>();
    assertThat(History.read(source, true, new Progress(() -> false, shares::add)).cycles())
        .containsExactly(new Cycle(1.25, -3, 50_000));
    assertThat(shares).hasSizeGreaterThan(5).isSorted().endsWith(1.0);
    assertThatThrownBy(() -> History.read(source, true, new Progress(() -> true, share -> {})))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void damagedFilesAreReadOrRefusedByName(@TempDir Path folder) throws IOException {
    Random random = new Random(17);
    byte[] likely = "0123456789.,;-+eE\t\r\n\"[]()# ".getBytes(StandardCharsets.UTF_8);
    Path file = folder.resolve("history.csv");
    int refused = 0;
    for (int run = 0; run < 3000; run++) {
      byte[] bytes = SPELLINGS.get(run % SPELLINGS.size()).getBytes(StandardCharsets.UTF_8);
      for (int change = random.nextInt(4); change >= 0; change--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(5) == 0
                ? (byte) random.nextInt()
                : likely[random.nextInt(likely.length)];
      }
      Files.write(file, run % 7 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
      try {
        History history = History.read(Source.of(file), run % 3 == 0, Progress.NONE);
        assertThat(history.toInternal(history.highest() - history.lowest()))
            .isPositive()
            .isFinite();
      } catch (InvalidValueException e) {
        assertThat(e).hasMessageContaining("history.csv");
        refused++;
      }
    }
    assertThat(refused).isBetween(500, 2950);
  }
}
