package org.lapwing.studies.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lapwing.engine.internal.registry.Methods;

class MethodNamesTest {
  private static final Methods METHODS = Methods.installed();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mean shear, by bond-area.        | mean shear, by Bond area.
          1.01 (bond-area, mean only)      | 1.01 (Bond area, mean only)
          For cohesive: give G Ic          | For Cohesive zone: give G Ic
          volkersen                        | Volkersen
          """)
  void aScreenNamesAMethod(String words, String shown) {
    assertThat(Words.withNames(words, METHODS)).isEqualTo(shown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "by the cohesive method",
        "A, cohesive failure",
        "the joint \"bond-area\"",
        "/data/cohesive and cohesive.csv",
        "my-bond-area, bond-area-2"
      })
  void otherWordsStay(String words) {
    assertThat(Words.withNames(words, METHODS)).isEqualTo(words);
  }
}
