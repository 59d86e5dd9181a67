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
import org.lapwing.ui.internal.session.OpenProject;

@ExtendWith(RealWorkbench.class)
class ImportChoicesTest {
  @TempDir Path folder;

  @Test
  void aColumnThatMayHoldALoadHoldsTheImportUpUntilItIsMappedOrLeftOut() throws IOException {
    User.openExample("bracket.lapwing", folder);
    Files.writeString(
        folder.resolve("loads.csv"), "joint,load case,Fx,Fz [N]\nBracket,Hot wet,2.5,1\n");
    Task.open("import", "Import a Spreadsheet");
    Task.enter("File", "loads.csv");
    assertThat(Task.answer()).contains("\"Fx\"", "\"Fz [N]\"", "may hold a load");
    assertThat(Task.canPress("Import")).isFalse();

    User.choose("Fz [N]", "Leave out");
    User.choose("Fx", "shear load");
    User.choose("Unit of Fx", "kN");
    assertThat(Task.answer()).contains("1 change", "2500 N", "left out, as was asked");
    Task.end("Import");
    OpenProject project = Task.project();
    assertThat(User.see(() -> project.model().getNotes())).contains("loads.csv", "Fz [N]");
  }

  /** Its library takes a lock that only the workbench's way of starting bundles can leave held. */
  @Test
  void anXlsWorkbookIsRead() {
    Path workbook =
        User.checkout("tests/org.lapwing.tests/resources/workbooks/calc.xls").toAbsolutePath();
    Task.open("import", "Import a Spreadsheet");
    Task.enter("File", workbook.toString());
    assertThat(Task.answer()).contains("The import makes", "This sheet is hidden");
    Task.end("Close");
  }
}
