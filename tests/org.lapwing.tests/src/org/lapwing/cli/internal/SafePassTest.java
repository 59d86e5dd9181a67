package org.lapwing.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cases that could pass, or get an answer, for the wrong reason. Expected values are by hand. */
class SafePassTest {
  /** Each has 400 mm², and may use a quarter of its strength with a safety factor of 4. */
  private static final String BLOCKS =
      """
      joint,type,overlap [mm],width [mm],tensile strength [MPa],compressive strength [MPa],tensile load [N],cyclic,stress ratio
      pressed,butt,20,20,20,80,-1600,yes,-0.5
      pulled,butt,20,20,20,80,400,yes,-1
      pulsed,butt,20,20,20,80,-1600,yes,0.1
      untested,butt,20,20,,80,-1600,yes,-1
      """;

  /** The threshold of FM-300 is for 23 °C, dry. */
  private static final String DOUBLER =
      """
      joint,load case,type,overlap [mm],width [mm],bondline [mm],free length [mm],debond [mm],adherend 1 E [GPa],adherend 1 nu,adherend 1 thickness [mm],adherend 1 yield strength [MPa],adhesive,shear load [N],cyclic,stress ratio,moisture
      doubler,dry,cracked-lap-shear,120,25,0.25,30,20,70,0.33,2,300,FM-300,300,yes,0.1,
      doubler,damp,,,,,,,,,,,,300,yes,0.1,wet
      """;

  private Shell shell;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    shell.write("blocks.csv", BLOCKS);
    shell.write("doubler.csv", DOUBLER);
  }

  @Test
  void reversedEndOfACycleGovernsWhereItIsWeaker() {
    Shell.Ran ran = shell.run("run @blocks.csv --method bond-area --format csv");
    // 800 N of tension needs 800 × 4 ÷ (0.25 × 20) = 640 mm².
    assertThat(ran.value("pressed", "required-area")).isEqualTo(640);
    assertThat(ran.value("pressed", "reserve-factor")).isEqualTo(400.0 / 640);
    assertThat(ran.value("pressed", "failure-load")).isEqualTo(4000);
    assertThat(ran.value("pressed", "mean-tension")).isEqualTo(-4);
    assertThat(ran.value("pulled", "reserve-factor")).isEqualTo(1.25);
    assertThat(ran.value("pulsed", "reserve-factor")).isEqualTo(1.25);
    assertThat(ran.exit()).isEqualTo(1);
  }

  @Test
  void reversedEndThatCannotBeCheckedIsOutsideValidity() {
    Shell.Ran ran = shell.run("run @blocks.csv --joint untested --format csv");
    assertThat(ran.rows("outside-validity", "reserve-factor").getFirst().get("note"))
        .contains("that direction is not checked", "No tensile strength");
  }

  @Test
  void aPassByShearAloneSaysThatPeelIsNotChecked() throws IOException {
    shell.write(
        "lap.csv",
        """
        joint,type,overlap [mm],width [mm],bondline [mm],adherend 1 material,adherend 1 thickness [mm],adhesive,shear load [N]
        lap,single-lap,25,25,0.2,Aluminium 2024-T3,2,Araldite 2015,100
        """);
    assertThat(shell.run("run @lap.csv --method volkersen").out().replace('\n', ' '))
        .contains("Not checked: bond strength (no design method checks it in peel)");
  }

  @Test
  void thresholdFromOtherConditionsGivesNoPassEvenByName() {
    for (String methods : List.of("--quick", "--method debond-beam")) {
      Shell.Ran table = shell.run("run @doubler.csv --summary --format csv " + methods);
      assertThat(table.rows("damp", "no verdict").getFirst().get("note"))
          .contains("The G threshold measured at 23 °C, dry stands in for 23 °C, wet.");
      assertThat(table.exit()).isEqualTo(3);
    }
  }

  @Test
  void loadThatAMethodDoesNotCoverLeavesItsCheckInTheVerdict() throws IOException {
    shell.write(
        "lap.csv",
        """
        joint,load case,type,overlap [mm],width [mm],bondline [mm],adherend 1 E [GPa],adherend 1 nu,adherend 1 thickness [mm],adhesive E [GPa],adhesive nu,lap shear strength [MPa],tensile strength [MPa],shear load [N],torque [N*m]
        lap,shear,single-lap,20,25,0.2,70,0.33,2,3,0.35,20,30,2000,
        lap,both,,,,,,,,,,,,2000,1
        """);
    Shell.Ran ran = shell.run("run @lap.csv --quick --summary --format csv");
    assertThat(ran.rows("shear", "fails")).hasSize(1);
    assertThat(ran.rows("both", "fails")).hasSize(1);
    assertThat(Double.parseDouble(ran.rows("both").getFirst().get("reserve factor")))
        .isLessThan(Double.parseDouble(ran.rows("shear").getFirst().get("reserve factor")));
  }

  /** 400 mm² at 20 MPa over a factor of 4 bear 2000 N, against √(1200² + 1200²) N. */
  @Test
  void aSlightLoadWithNoStrengthDoesNotFailWhatTheOthersLeaveSound() throws IOException {
    shell.write(
        "pad.csv",
        """
        joint,load case,type,overlap [mm],width [mm],lap shear strength [MPa],tensile strength [MPa],shear load [N],tensile load [N],peel load [N]
        pad,two,butt,20,20,20,20,1200,1200,
        pad,three,,,,,,1200,1200,0.001
        """);
    Shell.Ran ran = shell.run("run @pad.csv --quick --summary --format csv");
    assertThat(ran.rows("two", "holds")).hasSize(1);
    assertThat(ran.rows("three", "no verdict").getFirst().get("note")).contains("peel strength");
  }

  /** 2000 mm² at 1 MPa over a factor of 4 bear 500 N, however little of a long lap takes shear. */
  @Test
  void aSlightShearDoesNotShortenTheBondThatResistsCreepInTension() throws IOException {
    shell.write(
        "hanger.csv",
        """
        joint,type,overlap [mm],width [mm],lap shear strength [MPa],tensile strength [MPa],creep strength [MPa],shear load [N],tensile load [N],sustained
        hanger,single-lap,100,20,20,20,1,0.001,250,yes
        """);
    assertThat(shell.run("run @hanger.csv --method bond-area --format csv").value("reserve-factor"))
        .isCloseTo(2, within(1e-6));
  }

  @Test
  void noVerdictSaysWhatToMeasure() throws IOException {
    shell.write(
        "hot.csv",
        """
        joint,load case,type,overlap [mm],width [mm],lap shear strength [MPa],shear load [N],temperature [C]
        lap,room,single-lap,20,25,20,500,
        lap,hot,,,,,500,90
        """);
    Shell.Ran ran = shell.run("run @hot.csv --summary --format csv");
    assertThat(ran.rows("hot", "no verdict").getFirst().get("note"))
        .contains("No lap shear strength is known at 90 °C, dry. Measure it there");
    assertThat(ran.exit()).isEqualTo(3);
  }

  @Test
  void loadIsSizedFromZero() {
    String size = "size @laps.csv --joint Short --method bond-area --vary shear-load=";
    // 16 × 25 mm² at 20 MPa, over a safety factor of 4.
    assertThat(shell.run(size + "0N..10kN").words()).contains("must be at most 2000 N");
    assertThat(shell.run(size + "-10kN..0N").words()).contains("must be at least -2000 N");
    assertThat(shell.run(size + "0N..1kN").words()).contains("Every shear load from 0 N");
  }

  @Test
  void answerIsWhereItFailsAndNotWhereVerdictsBegin() throws IOException {
    shell.write(
        "tube.csv",
        """
        joint,type,diameter [mm],overlap [mm],adherend 1 thickness [mm],lap shear strength [MPa],shear load [N],temperature [C]
        tube,tubular,20,10,2,20,1000,70
        tube,,,,,5,,100
        """);
    // Nothing is known below 70 °C. From there the strength falls by 0.5 MPa a kelvin.
    double needed = 4 * 1000 / (Math.PI * 20 * 10);
    Shell.Ran ran = shell.run("size @tube.csv --vary temperature=65C..120C --format csv");
    assertThat(ran.value("temperature")).isCloseTo(70 + 2 * (20 - needed), withinPercentage(0.001));
    assertThat(ran.out()).contains("must be at most");
  }
}
