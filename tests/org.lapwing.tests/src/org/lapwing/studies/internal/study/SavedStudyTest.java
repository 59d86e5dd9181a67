package org.lapwing.studies.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.file.ProjectFormat;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.StudyEntry;
import org.lapwing.studies.internal.SampleRequests;
import org.lapwing.studies.internal.Studies;
import org.lapwing.tables.internal.cells.Source;

class SavedStudyTest {
  private static final Methods METHODS = Methods.installed();
  private static final Study BASIS = Studies.withId("basis");
  private static final Parameter.Data DATA =
      (Parameter.Data) BASIS.description().parameters().getFirst();

  @Test
  void everyStudyComesBackFromAFileWithItsValues() throws IOException {
    for (Study study : Studies.all()) {
      ParameterValues given = SampleRequests.of(study.description().id()).values();
      ParameterValues read = throughFile(study, given);

      for (Parameter<?> parameter : study.description().parameters()) {
        if (!given.all(parameter).isEmpty()) {
          assertThat(trimmed(read.all(parameter)))
              .as("%s of %s", parameter.info().name(), study.description().id())
              .isEqualTo(trimmed(given.all(parameter)));
        }
      }
    }
  }

  @Test
  void aTextFilesCellsAreCopiedAndOtherFilesAreRefused(@TempDir Path folder) throws IOException {
    String cells = "batch\tlap shear strength [MPa]\r\n<a & b>\t20\n\t21";
    Path text = Files.writeString(folder.resolve("coupons.tsv"), cells);
    Path binary = Files.write(folder.resolve("coupons.xlsx"), new byte[] {'P', 'K', 3, 4, 0});

    assertThat(throughFile(BASIS, with(Source.of(text))).get(DATA)).hasValue(Source.pasted(cells));
    for (Source source : List.of(Source.of(binary), Source.pasted("20\n".repeat(70_000)))) {
      assertThatThrownBy(() -> throughFile(BASIS, with(source)))
          .isInstanceOf(InvalidValueException.class)
          .hasMessageContaining("cannot be kept with " + source.name());
    }
  }

  @Test
  void aChoiceThatIsNotKnownIsNamed() {
    StudyEntry entry = Entries.study("Fit", "calibrate");
    entry.getOptions().add("fit=colour");

    assertThatThrownBy(() -> SavedStudy.read(Studies.withId("calibrate"), entry, METHODS))
        .hasMessageContaining("has no choice \"colour\"");
  }

  /** A file keeps no white space at the end of a text. */
  private static List<Object> trimmed(List<?> values) {
    return values.stream()
        .<Object>map(one -> one instanceof Source.Pasted cells ? cells.text().stripTrailing() : one)
        .toList();
  }

  private static ParameterValues with(Source source) {
    return ParameterValues.NONE.with(DATA, List.of(source));
  }

  private static ParameterValues throughFile(Study study, ParameterValues values)
      throws IOException {
    Project project = Entries.project();
    StudyEntry entry = Entries.study("Kept", study.description().id());
    project.getStudies().add(entry);
    SavedStudy.write(study, values, entry);
    Project reopened = ProjectFormat.read(ProjectFormat.write(project, "kept"), "kept");
    return SavedStudy.read(study, reopened.getStudies().getFirst(), METHODS);
  }
}
