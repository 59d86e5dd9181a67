package org.lapwing.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lapwing.engine.internal.Fakes;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.method.volkersen.internal.Volkersen;

class EvidencePageTest {
  private static final List<InstalledMethod> METHOD =
      List.of(Fakes.installed("volkersen", new Volkersen(), false));

  private static String page(double ours, double tolerance) {
    return EvidencePage.text(
        METHOD, List.of(new Comparison("volkersen", "Lap [MPa]", "A book", 20, ours, tolerance)));
  }

  @Test
  void rowShowsReferenceSourceValueAndDifference() {
    assertThat(page(19.9, 1)).contains("| Lap [MPa] | A book | 20 | 19.9 | -0.50 % | 1 % |");
    assertThat(page(30, Double.POSITIVE_INFINITY)).contains("| +50.00 % | not judged |");
  }

  @Test
  void noPageIsWrittenWithAMissOrWithoutAMethod() {
    assertThatThrownBy(() -> page(21, 1)).hasMessageContaining("Misses its reference");
    assertThatThrownBy(() -> EvidencePage.text(METHOD, List.of()))
        .hasMessageContaining("volkersen");
  }

  @Test
  void pageHasASectionForEachMethod() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("lapwing.root"), "docs", "evidence.md"));
    assertThat(Methods.installed().all())
        .isNotEmpty()
        .allMatch(method -> page.contains("## " + method.id() + "\n"));
  }
}
