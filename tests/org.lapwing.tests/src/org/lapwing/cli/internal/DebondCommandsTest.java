package org.lapwing.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DebondCommandsTest {
  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
  }

  @Test
  void theTaperThatHolds130MpaRunsToAReserveFactorOfOne() {
    Shell.Ran sized =
        shell.run(
            "size @specimen.csv --method debond-fe --vary taper-angle=5deg..30deg --apply @tapered.lapwing --format csv");
    assertThat(sized.value("taper-angle", "deg")).isStrictlyBetween(5.0, 30.0);
    Shell.Ran ran = shell.run("run @tapered.lapwing --method debond-fe --format csv");
    assertThat(ran.exit()).isZero();
    assertThat(ran.value("reserve-factor")).isBetween(1.0, 1.0005);
    assertThat(ran.value("threshold-stress")).isCloseTo(130, within(0.07));
  }

  @Test
  void aCouponsThresholdIsKeptWithItsConditionsAndHoldsThatLoad() throws IOException {
    Shell.Ran found =
        shell.run("threshold @specimen.csv --method debond-beam --load 6kN --save @tested.lapwing");
    assertThat(found.out()).startsWith("G threshold").contains("23 °C, dry, R = 0.1");
    assertThat(found.err()).contains("It replaces the G threshold of 87 J/m²");
    String run = "run @tested.lapwing --method debond-beam --format csv";
    assertThat(shell.run(run).value("threshold-load")).isCloseTo(6000, within(0.1));
    shell.write("loads.csv", "joint,stress ratio\nSpecimen,0.5\n");
    assertThat(shell.run(run + " --loads @loads.csv").out())
        .containsPattern("stress ratio[^\n]*0\\.5");
  }

  @Test
  void noThresholdIsKeptFromPointsThatAreTooScattered() throws IOException {
    shell.write("growth.csv", "G [J/m2],da/dN [mm/cycle]\n50,1e-6\n100,1e-3\n200,1e-5\n");
    String keep =
        "fit-growth @growth.csv --project @specimen.csv --adhesive fm-300 --save @tested.lapwing --temperature 23C --moisture dry --stress-ratio 0.1";
    assertThat(shell.run(keep).err()).contains("Measure more points");
  }

  @Test
  void aFitIsKeptOnlyWithItsConditionsAndThenGivesTheCycles() throws IOException {
    shell.write("growth.csv", "G [J/m2],da/dN [mm/cycle]\n50,1e-6\n100,1.6e-5\n200,2.56e-4\n");
    Shell.Ran fit = shell.run("fit-growth @growth.csv --format csv");
    assertThat(fit.value("paris-n")).isEqualTo(4);
    assertThat(fit.value("paris-c")).isEqualTo(1.6e-13);
    assertThat(fit.value("g-threshold", "J/m2")).isEqualTo(50);
    String keep =
        "fit-growth @growth.csv --project @specimen.csv --adhesive fm-300 --save @tested.lapwing --moisture dry --stress-ratio 0.1";
    assertThat(shell.run(keep).err()).contains("needs --temperature");
    assertThat(shell.run(keep + " --temperature 23C").exit()).isZero();

    double release =
        shell.run("run @tested.lapwing --method debond-beam --format csv").value("g-total");
    Shell.Ran growth = shell.run("growth @tested.lapwing --quick --to 2mm --format csv");
    assertThat(growth.exit()).isEqualTo(1);
    assertThat(growth.value("growth-rate"))
        .isCloseTo(1.6e-13 * Math.pow(release, 4), withinPercentage(1e-4));
    assertThat(Double.parseDouble(growth.rows("cycles").getFirst().get("value")))
        .isCloseTo(1 / growth.value("growth-rate"), withinPercentage(1))
        .isStrictlyBetween(growth.value("cycles-more-load"), growth.value("cycles-less-load"));
    assertThat(growth.out()).doesNotContain("derived");
  }

  @Test
  void theTextMarksADerivedCoefficientTheAssumedFlawAndTheEffectOfTenPerCent() {
    assertThat(shell.run("growth @specimen.csv --quick --to 25mm").words())
        .contains(
            "The 1 mm flaw GROWS to 25 mm",
            "10 % less",
            "10 % more",
            "C derived from the threshold");
    assertThat(shell.run("run @specimen.csv --quick").words())
        .contains("Assumed flaw: 1 mm", "10 % less or more load", "C derived from the threshold");
  }

  @Test
  void aSavedGrowthStudyKeepsItsLength() {
    Shell.Ran first =
        shell.run(
            "growth @specimen.csv --method debond-beam --to 25mm --name Life --save @new.lapwing");

    assertThat(shell.run("growth @new.lapwing --study life").out())
        .contains("25 mm")
        .isEqualTo(first.out());
  }

  @Test
  void writesADeckWithTheChosenMesh() throws IOException {
    Shell.Ran ran = shell.run("deck @specimen.csv --joint Specimen --output @specimen.inp");
    assertThat(ran.err()).contains("debond-fe");
    assertThat(shell.read("specimen.inp")).contains("*NODE", "*STEP", "CPE8");
    assertThat(shell.run("deck @specimen.csv --set debond-fe.mesh=paper").out()).contains("CPE4");
  }
}
