package org.lapwing.ui.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.lapwing.model.internal.file.ProjectFormat;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.Tables;
import org.lapwing.ui.harness.User;
import org.lapwing.ui.internal.session.OpenProject;

/** Tables, the report, decks, another version and plug-ins, with no command line. */
@ExtendWith(RealWorkbench.class)
class ExchangeTest {
  @TempDir Path folder;

  @Test
  void loadsAreImportedAfterAPreviewAsOneEdit() throws IOException {
    User.openExample("bracket.lapwing", folder);
    String before = Task.content();
    Path loads =
        Files.writeString(
            folder.resolve("loads.csv"), "joint,load case,shear load\nBracket,Hot wet,2500\n");
    Task.open("import", "Import a Spreadsheet");
    Task.enter("File", "loads.csv");
    assertThat(Task.answer()).contains("Nothing was changed", "row 2", "no unit");
    assertThat(Task.canPress("Import")).isFalse();

    Files.writeString(loads, "joint,load case,shear load [kN]\nBracket,Hot wet,2.5\n");
    assertThat(Task.follow("Read it again")).contains("1 change", "5000 N", "2500 N");
    assertThat(Task.content()).isEqualTo(before);
    Task.end("Import");
    assertThat(Tables.outline()).contains("Bracket 2.02");
    Task.undo();
    assertThat(Task.content()).isEqualTo(before);
  }

  @Test
  void aTemplateIsImportedIntoANewProject() {
    Path template = folder.resolve("template.xlsx");
    write("template", "Save a Template", template);
    Task.open("import", "Import a Spreadsheet");
    Task.enter("File", template.toString());
    Task.answer();
    Task.end("Import");
    OpenProject project = Task.project();
    assertThat(User.see(() -> project.model().getJoints().size())).isEqualTo(1);
    assertThat(User.see(project::isDirty)).isTrue();
  }

  @Test
  void jointsAndResultsGoOutAndNoFileIsReplacedUnasked() throws IOException {
    User.openExample("bracket.lapwing", folder);
    Path results = folder.resolve("results.csv");
    write("exportResults", "Export Results", results);
    assertThat(Files.readString(results))
        .contains("Bracket,Hot wet,bond-area,ok,required-area,1666.66667,mm2");

    Path joints = Files.writeString(folder.resolve("joints.xlsx"), "mine");
    Task.open("exportJoints", "Export Joints");
    Task.enter("File", "joints");
    User.press("Write");
    User.dialog("File Exists");
    Task.press("Cancel");
    assertThat(joints).hasContent("mine");
    User.press("Write");
    User.dialog("File Exists");
    Task.press("Overwrite");

    Task.enter("File", "nowhere/joints.csv");
    assertThat(Task.press("Write")).contains("nowhere").doesNotContain("Wrote");
    Task.end("Close");
    User.open(joints);
    assertThat(Tables.outline()).contains("Bracket 1.01");
  }

  @Test
  void theReportCarriesTheFilesChecksumOrSaysThatThereIsNoFile() throws IOException {
    User.openExample("bracket.lapwing", folder);
    Path page = folder.resolve("report.html");
    write("report", "Report", page);
    assertThat(Files.readString(page))
        .contains(
            "1667 mm²",
            ProjectFormat.checksum(Files.readAllBytes(folder.resolve("bracket.lapwing"))));

    User.enter("Width", "50");
    Path edited = folder.resolve("edited.html");
    write("report", "Report", edited);
    assertThat(Files.readString(edited)).contains("bracket.lapwing (not saved)");
    Path pdf = folder.resolve("report.pdf");
    write("report", "Report", pdf);
    assertThat(Files.readString(pdf, StandardCharsets.ISO_8859_1)).startsWith("%PDF");
  }

  @Test
  void theReportOffersToSaveFirst() throws IOException {
    User.openExample("bracket.lapwing", folder);
    User.enter("Width", "50");
    assertThat(Task.open("report", "Report")).contains("is not saved");
    assertThat(Task.follow("Save it")).doesNotContain("is not saved");
    Task.end("Close");
    assertThat(Files.readString(folder.resolve("bracket.lapwing"))).isEqualTo(Task.content());
  }

  @Test
  void aDeckIsWrittenOrRefusedWithTheReason() throws IOException {
    User.openExample("bracket.lapwing", folder);
    User.enter("Bondline", "");
    assertThat(Task.open("deck", "Finite-Element Deck")).contains("There is no deck", "bondline");
    assertThat(Task.press("Write")).doesNotContain("Wrote");
    Task.end("Close");

    Task.undo();
    User.enter("Free length", "100");
    Path deck = folder.resolve("bracket.inp");
    write("deck", "Finite-Element Deck", deck);
    assertThat(Files.readString(deck)).contains("*NODE", "*STEP");
  }

  @Test
  void unsavedEditsAreComparedWithTheFile() throws IOException {
    User.openExample("bracket.lapwing", folder);
    User.enter("Width", "21");
    assertThat(Task.open("diff", "Compare with Another Version"))
        .contains("1 case NO LONGER HOLDS", "42 mm", "21 mm");
    assertThat(User.rows("Joint").getFirst())
        .containsEntry("Old", "1.01")
        .containsEntry("New", "0.50");
    Task.enter("File", "gone.lapwing");
    assertThat(Task.answer()).contains("gone.lapwing").doesNotContain("NO LONGER");
  }

  @Test
  void aPlugInIsInstalledAfterAWarningListedAndRemoved() throws IOException {
    Path plugins = Path.of(System.getProperty("lapwing.home"), "plugins");
    Path installed = plugins.resolve("org.example.good.jar");
    Task.open("plugins", "Plug-ins");
    assertThat(install(jar("org.example.needy", "org.example.absent")))
        .contains("does not resolve", "org.example.absent");
    assertThat(install(jar("org.example.good", "org.lapwing.core")))
        .contains("org.example.good 1.0.0", "from the next start", "Restart now");
    assertThat(installed).exists();
    remove();
    assertThat(installed).doesNotExist();
    Task.end("Close");

    Files.writeString(plugins.resolve("broken.jar"), "no jar");
    assertThat(Task.open("plugins", "Plug-ins")).contains("broken.jar", "cannot be read as a jar");
    remove();
    assertThat(plugins).isEmptyDirectory();
  }

  private static void write(String command, String title, Path file) {
    Task.open(command, title);
    Task.enter("File", file.toString());
    Task.answer();
    assertThat(Task.press("Write")).contains("Wrote " + file);
    Task.end("Close");
  }

  private static String install(Path jar) {
    Task.enter("File", jar.toString());
    User.press("Install");
    assertThat(User.dialog("Install Plug-in")).contains("runs with your rights");
    return Task.press("Install");
  }

  private static void remove() {
    User.follow("Remove");
    User.dialog("Remove Plug-in");
    assertThat(Task.press("Remove")).contains("Removed");
  }

  private Path jar(String name, String required) throws IOException {
    Path file = folder.resolve(name + ".jar");
    String manifest =
        "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: %s\nBundle-Version: 1.0.0\nRequire-Bundle: %s\n"
            .formatted(name, required);
    new java.util.jar.JarOutputStream(
            Files.newOutputStream(file),
            new java.util.jar.Manifest(
                new java.io.ByteArrayInputStream(manifest.getBytes(StandardCharsets.UTF_8))))
        .close();
    return file;
  }
}
