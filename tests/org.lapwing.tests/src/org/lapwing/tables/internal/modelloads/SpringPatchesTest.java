package org.lapwing.tables.internal.modelloads;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lapwing.core.input.Property;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.model.internal.edit.ValueAccess;

/** The bonds of a deck, against the sizes that its comments state. */
class SpringPatchesTest {
  private static final Path RACK =
      Path.of(System.getProperty("lapwing.root"), "examples", "model", "rack.bdf");

  @TempDir Path folder;

  @Test
  void eachPatchIsAJointOfItsSize() throws IOException {
    SpringPatches found = SpringPatches.of(RACK, ModelUnits.parse("mm,N"), Progress.NONE);
    assertThat(described(found))
        .containsExactly(
            "1501-1509: 30.0 x 40.0",
            "1601-1609: 20.0 x 40.0",
            "2501-2509: 30.0 x 40.0",
            "2601-2609: 20.0 x 40.0");
    assertThat(found.leftOut()).isEmpty();
    assertThat(described(SpringPatches.of(RACK, ModelUnits.parse("in,lbf"), Progress.NONE)))
        .startsWith("1501-1509: 762.0 x 1016.0");
  }

  @Test
  void theOrderOfASpringsEndsAndItsNumberDoNotMatter() throws IOException {
    assertThat(described(edited("CBUSH,1505,2,1121,1211", "CBUSH,1520,2,1211,1121")))
        .hasSize(4)
        .startsWith("1501-1504, 1506-1509, 1520: 30.0 x 40.0");
  }

  @Test
  void aPatchWithACornerMissingIsNotGivenTheWholeRectangle() throws IOException {
    SpringPatches found = edited("CBUSH,1509,.*\\R", "");
    assertThat(described(found)).hasSize(3).noneMatch(one -> one.startsWith("15"));
    assertThat(found.leftOut().toString()).contains("1501-1508", "not checked");
  }

  @Test
  void aFastenerIsNamedAndIsNoBond() throws IOException {
    SpringPatches found = edited("CBUSH,1501,", "CBUSH,77,2,1330,2330,0.,1.,0.\nCBUSH,1501,");
    assertThat(found.joints()).hasSize(4);
    assertThat(found.leftOut().toString()).contains("in no patch", "77");
  }

  private SpringPatches edited(String from, String to) throws IOException {
    Path deck =
        Files.writeString(
            folder.resolve("rack.bdf"), Files.readString(RACK).replaceFirst(from, to));
    return SpringPatches.of(deck, ModelUnits.parse("mm,N"), Progress.NONE);
  }

  private static List<String> described(SpringPatches found) {
    return found.joints().stream()
        .map(
            joint ->
                "%s: %s x %s"
                    .formatted(
                        joint.getElements(),
                        ValueAccess.number(joint, Property.OVERLAP).orElseThrow(),
                        ValueAccess.number(joint, Property.WIDTH).orElseThrow()))
        .toList();
  }
}
