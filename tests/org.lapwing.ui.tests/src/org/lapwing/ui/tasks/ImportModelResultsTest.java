package org.lapwing.ui.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.User;

/** The loads of a finite-element model, with no command line. */
@ExtendWith(RealWorkbench.class)
class ImportModelResultsTest {
  @TempDir Path folder;

  @Test
  void resultsAloneGiveTheJointsAndTheirLoads() {
    Task.open("importModel", "Import Model Results");
    Task.enter(
        "File", User.checkout("examples/model/rack.op2").toString(), "Model's units", "mm,N");
    assertThat(Task.answer()).contains("The deck has 4 bonds", "single lap");
    Task.end("Import");
    assertThat(Task.content()).contains("elements=\"2601-2609\"", "subcase 2", "rack.op2, SHA-256");
    assertThat(User.words()).contains("4 have no verdict");
    assertThat(User.read("Width")).isEqualTo("40");
    Task.undo();
    assertThat(Task.project().model().getJoints()).isEmpty();
    assertThat(Task.project().model().getLoadCases()).isEmpty();
  }

  @Test
  void subcasesAreImportedAfterAPreviewAsOneEdit() throws IOException {
    Path model =
        Path.of(System.getProperty("lapwing.root", "../.."), "examples", "model").toAbsolutePath();
    Files.copy(model.resolve("arm.op2"), folder.resolve("arm.op2"));
    User.openExample("bracket.lapwing", folder);
    Task.open("import", "Import a Spreadsheet");
    Task.enter("File", model.resolve("joints.csv").toString());
    Task.answer();
    Task.end("Import");
    String before = Task.content();

    Task.open("importModel", "Import Model Results");
    Task.enter("File", "arm.op2");
    assertThat(Task.answer()).contains("State the model's units");
    Task.enter("Model's units", "mm,N");
    assertThat(Task.answer()).contains("arm.bdf");
    assertThat(Task.canPress("Import")).isFalse();

    Task.enterLast("File", model.resolve("arm.bdf").toString());
    assertThat(Task.answer()).contains("2 subcases", "x along Y", "shear load 600 N");
    assertThat(Task.content()).isEqualTo(before);
    Task.end("Import");
    assertThat(Task.content()).contains("subcase 2", "arm.op2, SHA-256");
    Task.undo();
    assertThat(Task.content()).isEqualTo(before);
  }
}
