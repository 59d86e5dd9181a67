package org.lapwing.engine.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeLeftTest {
  @ParameterizedTest
  @CsvSource({
    "240, 0.02, about 3 hours left",
    "60, 0.1, about 9 minutes left",
    "10, 0.25, about 30 seconds left",
    "1, 0.001, ''",
    "60, 0, ''",
    "60, 0.99, ''"
  })
  void theRestTakesAsLongAsWhatIsDone(long seconds, double share, String words) {
    assertThat(TimeLeft.after(Duration.ofSeconds(seconds), share).orElse("")).isEqualTo(words);
  }
}
