package org.lapwing.model.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lapwing.core.material.Adhesive;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.snapshot.Snapshots;

/** The expected values are those of the tables in docs/library.md. */
class AdhesiveDataTest {
  @ParameterizedTest
  @CsvSource({
    "Araldite 2015,, TENSILE MODULI STRESS_STRAIN TOUGHNESS",
    "FM-300,, MODULI THRESHOLD",
    "Scotch-Weld AF 6,, LAP_SHEAR WET",
    "3M VHB 4950,, LAP_SHEAR TENSILE PEEL",
    "Loctite EA 9394,, LAP_SHEAR TENSILE PEEL MODULI",
    "Loctite EA 9394, 150, LAP_SHEAR MODULI"
  })
  void anAdhesiveIsMarkedForWhatItHas(String name, Double temperature, String kinds) {
    OptionalDouble at = Stream.ofNullable(temperature).mapToDouble(one -> one).findFirst();
    assertThat(Stream.of(AdhesiveData.values()).filter(kind -> kind.isKnown(named(name), at)))
        .extracting(AdhesiveData::name)
        .containsExactly(kinds.split(" "));
  }

  @Test
  void aTemperatureKeepsTheAdhesivesWhoseTestsCoverIt() {
    assertThat(servingAt(150)).containsExactly("Loctite EA 9394");
    assertThat(servingAt(80))
        .contains("Loctite EA 9394", "Scotch-Weld DP490", "Dowsil 795")
        .doesNotContain("Araldite 2015");
    assertThat(servingAt(250)).isEmpty();
    assertThat(servingAt(25)).hasSameSizeAs(Library.builtIn().adhesives());
  }

  @Test
  void theRangeIsThatOfTheTests() {
    assertThat(AdhesiveData.testedAt(named("Loctite EA 9394")))
        .extracting(range -> Math.round(range.getMin()), range -> Math.round(range.getMax()))
        .containsExactly(-55L, 204L);
  }

  private static Stream<String> servingAt(double temperature) {
    return Library.builtIn().adhesives().stream()
        .map(AdhesiveEntry::getName)
        .filter(name -> AdhesiveData.servesAt(named(name), temperature));
  }

  private static Adhesive named(String name) {
    return Library.builtIn().adhesive(name).flatMap(new Snapshots()::adhesive).orElseThrow();
  }
}
