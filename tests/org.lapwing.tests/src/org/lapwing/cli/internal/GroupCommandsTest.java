package org.lapwing.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** By hand, each reserve factor is 20 MPa × 20 mm × overlap ÷ (4 × load). */
class GroupCommandsTest {
  private static final String TABLE =
      """
      joint,group,load case,type,overlap [mm],width [mm],adhesive,lap shear strength [MPa],shear load [N]
      Rib,Wing / Left,gust,single-lap,20,20,Epoxy,20,1000
      Rib,,landing,,,,,,1600
      Spar,Wing/Right,gust,single-lap,10,20,Epoxy,,2000
      Hinge,Door,gust,single-lap,30,20,Epoxy,,1000
      Clip,,gust,single-lap,40,20,Epoxy,,1000
      """;

  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    shell.write("wing.csv", TABLE);
  }

  @Test
  void eachGroupHasARowWithItsWorstJoint() {
    Shell.Ran ran = shell.run("run @wing.csv --by-group --format csv");
    assertThat(ran.exit()).isEqualTo(1);
    assertThat(ran.out().lines())
        .containsExactly(
            "group,verdict,reserve factor,worst joint,load case,joints,fail,no verdict,hold,hold with doubts",
            "Door,holds,3,Hinge,gust,1,0,0,1,0",
            "Wing,fails,0.5,Spar,gust,2,1,0,1,0",
            "Wing/Left,holds,1.25,Rib,landing,1,0,0,1,0",
            "Wing/Right,fails,0.5,Spar,gust,1,1,0,0,0");
    assertThat(shell.run("run @wing.csv --summary").words())
        .contains("Wing FAILS 0.50 Spar gust 1 fails, 1 holds", "Wing/Left/Rib landing holds");
  }

  @Test
  void aJointWithNoLoadCaseKeepsItsGroupFromHolding() throws IOException {
    shell.write("wing.csv", TABLE + "Latch,Door,,single-lap,30,20,Epoxy,,\n");
    assertThat(shell.run("run @wing.csv --by-group --format csv").rows("Door").getFirst())
        .containsEntry("verdict", "no verdict")
        .containsEntry("reserve factor", "")
        .containsEntry("worst joint", "Latch");
  }

  @Test
  void aGroupIsChosenWithAllThatIsInIt() {
    assertThat(shell.run("run @wing.csv --group wing --joint Clip --summary --format csv").rows())
        .extracting(row -> row.get("group") + ":" + row.get("joint"))
        .containsExactly("Wing/Left:Rib", "Wing/Left:Rib", "Wing/Right:Spar", ":Clip");
    Shell.Ran slip = shell.run("run @wing.csv --group Wing/Lefft");
    assertThat(slip.exit()).isEqualTo(2);
    assertThat(slip.err()).contains("no group \"Wing/Lefft\"", "Did you mean \"Wing/Left\"?");
  }

  @Test
  void aGroupThatIsRunInPartIsNotSaidToHold() throws IOException {
    assertThat(shell.run("run @wing.csv --group Wing/Left --by-group --format csv").rows())
        .extracting(row -> row.get("group"))
        .containsExactly("Wing/Left");
    assertThat(shell.run("run @wing.csv --load-case gust --by-group --format csv").rows())
        .extracting(row -> row.get("group"))
        .containsExactly("Door", "Wing/Right");
    assertThat(shell.run("run @wing.csv --joint Clip --by-group").err()).contains("no group");
    shell.run("report @wing.csv --joint Rib --quick --output @rib.html");
    assertThat(shell.read("rib.html").replaceAll("(<[^>]*>|\\s)+", " "))
        .contains("Wing/Left holds 1.25 Rib landing", "in the group Wing/Left")
        .doesNotContain("Wing holds");
  }

  @Test
  void theGroupComesLastInTheResultTableAndHasItsPlaceInJsonAndAWorkbook() throws IOException {
    assertThat(shell.run("run @wing.csv --method bond-area --format csv").out())
        .startsWith("joint,load case,method,status,quantity,value,unit,note,group\n")
        .contains(",Wing/Right\n");
    JsonObject json =
        JsonParser.parseString(shell.run("run @wing.csv --format json").out()).getAsJsonObject();
    assertThat(json.getAsJsonArray("cases").get(0).getAsJsonObject().get("group").getAsString())
        .isEqualTo("Wing/Left");
    JsonObject wing = json.getAsJsonArray("groups").get(1).getAsJsonObject();
    assertThat(wing.get("reserve factor").getAsDouble()).isEqualTo(0.5);
    shell.run("run @wing.csv --output @results.xlsx");
    try (FileSystem book = FileSystems.newFileSystem(shell.file("results.xlsx"))) {
      assertThat(Files.readString(book.getPath("xl/workbook.xml"))).contains("name=\"Groups\"");
    }
  }

  @Test
  void groupsSurviveAProjectAnExportAndATableOfLoads() throws IOException {
    shell.write("loads.csv", "joint,load case,shear load [N]\nHinge,gust,1500\n");
    assertThat(shell.run("convert @wing.csv --output @wing.lapwing").exit()).isZero();
    assertThat(shell.run("convert @wing.lapwing --output @again.xlsx").exit()).isZero();
    assertThat(shell.run("run @again.xlsx --loads @loads.csv --by-group --format csv").rows())
        .extracting(row -> row.get("group") + " " + row.get("reserve factor"))
        .containsExactly("Door 2", "Wing 0.5", "Wing/Left 1.25", "Wing/Right 0.5");
  }

  @Test
  void aSecondGroupOfAJointIsNamedAndLeftOut() throws IOException {
    shell.write("wing.csv", TABLE.replace("Rib,,landing", "Rib,Door,landing"));
    Shell.Ran ran = shell.run("run @wing.csv --group Wing/Left --summary --format csv");
    assertThat(ran.rows()).hasSize(2);
    assertThat(ran.err()).contains("row 3", "A joint has one group");
  }
}
