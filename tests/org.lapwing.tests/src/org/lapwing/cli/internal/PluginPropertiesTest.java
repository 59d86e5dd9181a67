package org.lapwing.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lapwing.conformance.Conformance;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.PluginProperty;
import org.lapwing.core.input.PluginProperty.Kind;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.Range;
import org.lapwing.core.internal.design.PropertyCatalogue;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.method.AnalysisMethod;
import org.lapwing.core.method.Check;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.FailureMode;
import org.lapwing.core.method.Needs;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.Fakes;

/** A plug-in's own properties reach every command, and outlast the plug-in. */
class PluginPropertiesTest {
  private static final PluginProperty LIMIT =
      PluginProperty.of(Kind.ADHESIVE, "acme.limit", Dimension.STRESS, Range.POSITIVE, "A limit");
  private static final PluginProperty ETCH =
      PluginProperty.of(Kind.ADHEREND, "acme.etch", Dimension.LENGTH, Range.POSITIVE, "A depth");
  private static final PluginProperty PRY =
      PluginProperty.of(Kind.LOAD, "acme.pry", Dimension.FORCE, Range.ANY, "A lever's force");
  private static final PluginProperty SOAK =
      PluginProperty.of(
          Kind.CONDITION, "acme.soak", Dimension.TEMPERATURE_CHANGE, Range.ANY, "A warming");

  /** By the plug-in, "pried" has 500 mm² × 8 MPa × 0.5 × 0.8 ÷ (4 × (100 N + 2 × 50 N)) = 2. */
  private static final String TABLE =
      """
      joint,load case,type,overlap [mm],width [mm],adherend 1 material,adherend 1 acme.etch [µm],adhesive,adhesive acme.limit [kPa],lap shear strength [MPa],shear load [N],load acme.pry [kN],load acme.soak [K]
      Lap,pried,single-lap,20,25,Plate,500,Glue,8000,20,100,0.05,20
      Lap,plain,,,,,,,,,100,,
      """;

  private Shell shell;

  /** A made-up rule in which each kind of property counts. */
  private static final class Rule implements AnalysisMethod {
    @Override
    public List<PluginProperty> properties() {
      return List.of(LIMIT, ETCH, PRY, SOAK);
    }

    @Override
    public List<Quantity> quantities() {
      return List.of();
    }

    @Override
    public Outcome analyse(Case subject, Context context) {
      Needs.of(subject)
          .shape(JointType.SINGLE_LAP)
          .loads(Property.SHEAR_LOAD)
          .values(Property.OVERLAP, Property.WIDTH, LIMIT, ETCH)
          .check();
      if (subject.load().temperatureChange() != 0) {
        return Outcome.notApplicable(Message.of("Covers no temperature change."));
      }
      double capacity =
          subject.value(Property.OVERLAP).orElseThrow()
              * subject.value(Property.WIDTH).orElseThrow()
              * subject.joint().adhesive().value(LIMIT).orElseThrow()
              * subject.value(new Input(ETCH, 2)).orElseThrow()
              * (1 - subject.load().value(SOAK).orElse(0) / 100);
      double force = Math.abs(subject.load().shear() + 2 * subject.load().value(PRY).orElseThrow());
      return Outcome.builder(subject)
          .check(new Check(new FailureMode("the rule", true), capacity / force, 4, Message.of("")))
          .build();
    }
  }

  @BeforeEach
  void install(@TempDir Path folder) throws IOException {
    shell = new Shell(folder);
    shell.write("lap.csv", TABLE);
    shell.install(Fakes.installed("acme", new Rule(), false));
  }

  @AfterEach
  void uninstall() {
    PropertyCatalogue.install(List::of);
  }

  @Test
  void eachKindReachesTheMethodInItsInternalUnit() {
    assertThat(reserve("lap.csv")).isCloseTo(2, within(1e-9));
  }

  @Test
  void theConformanceKitCanGiveThem() {
    assertThat(Conformance.of(new Rule()).faults()).anyMatch(line -> line.contains("covers none"));
    Conformance.of(new Rule()).given(LIMIT, 8).given(ETCH, 0.5).check();
  }

  @Test
  void aMethodThatDoesNotListTheLoadCannotPassIt() {
    assertThat(shell.run("run @lap.csv --method bond-area --load-case plain").exit()).isZero();
    Shell.Ran ran = shell.run("run @lap.csv --method bond-area --load-case pried");
    assertThat(ran.exit()).as("%s", ran).isNotZero();
    assertThat(ran.words()).contains("NO VERDICT", "acme.pry");
  }

  @Test
  void norCanItPassOneOfLapwingsOwnThatItLeavesOut() throws IOException {
    shell.write(
        "twisted.csv",
        """
        joint,type,overlap [mm],width [mm],lap shear strength [MPa],shear load [N],torque [N*m]
        Lap,single-lap,20,25,20,100,500
        """);
    assertThat(shell.run("run @twisted.csv --method bond-area").exit()).isNotZero();
  }

  @Test
  void aLoadOfItsOwnIsReversedWithTheOthers() throws IOException {
    shell.write(
        "cyclic.csv",
        """
        joint,type,overlap [mm],width [mm],adherend 1 acme.etch [mm],adhesive acme.limit [MPa],load acme.pry [N],cyclic,stress ratio
        Lap,single-lap,20,25,0.5,8,50,yes,-1
        """);
    assertThat(shell.run("run @cyclic.csv --method acme --notes").words())
        .contains("reserve factor 5.00", "That direction is checked");
  }

  @Test
  void oneThatIsMissingIsNamed() throws IOException {
    shell.write("bare.csv", TABLE.replace(",8000,", ",,"));
    for (String format : List.of("", " --format json")) {
      assertThat(shell.run("run @bare.csv --quick" + format).words())
          .contains("adhesive acme.limit");
    }
  }

  @Test
  void aValueOutOfRangeOrInAnotherUnitIsRefused() throws IOException {
    shell.write("negative.csv", TABLE.replace(",8000,", ",-1,"));
    shell.write("unit.csv", TABLE.replace("[kN]", "[mm]"));
    assertThat(shell.run("run @negative.csv").err()).contains("row 2", "acme.limit must be above");
    assertThat(shell.run("run @unit.csv").exit()).isEqualTo(2);
  }

  @Test
  void theyCanBeVariedInStudies() {
    String only = " --method acme --load-case pried --format csv";
    assertThat(
            shell
                .run("sweep @lap.csv --vary adhesive-acme.limit=4MPa..12MPa --steps 3" + only)
                .rows("reserve-factor"))
        .extracting(row -> Math.round(100 * Double.parseDouble(row.get("value"))))
        .containsExactly(100L, 200L, 300L);
    // The factored capacity is 400 N, of which the shear load takes 100 N.
    assertThat(
            shell.run("size @lap.csv --vary load-acme.pry=1N..1kN" + only).value("load-acme.pry"))
        .isCloseTo(150, within(0.5));
    assertThat(shell.run("sensitivity @lap.csv" + only).out())
        .contains("adherend-1-acme.etch", "adhesive-acme.limit", "load-acme.pry");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theReportListsThem(boolean installed) throws IOException {
    if (!installed) {
      shell.uninstall("acme");
    }
    shell.run("report @lap.csv --quick --output @report.html");
    assertThat(shell.read("report.html").replace('\u00a0', ' '))
        .contains("acme.etch", "0.5 mm", "acme.limit", "8 MPa", "load acme.pry 50 N");
  }

  @ParameterizedTest
  @ValueSource(strings = {"kept.lapwing", "kept.csv", "kept.xlsx"})
  void theyOutlastThePluginAndGiveNoFalsePass(String kept) {
    shell.uninstall("acme");
    shell.run("convert @lap.csv --output @first.lapwing");
    shell.run("convert @first.lapwing --output @" + kept);
    Shell.Ran pried = shell.run("run @" + kept + " --quick --load-case pried");
    assertThat(pried.words()).as("%s", pried).contains("NO VERDICT", "acme.pry");
    assertThat(pried.err()).contains("No installed plug-in declares load acme.pry");
    assertThat(pried.exit()).isNotZero();
    assertThat(shell.run("run @" + kept + " --quick --load-case plain").exit()).isZero();

    shell.install(Fakes.installed("acme", new Rule(), false));
    assertThat(reserve(kept)).isCloseTo(2, within(1e-9));
  }

  @Test
  void aValueThatWasKeptInTheWrongKindOfUnitIsNotUsed() throws IOException {
    shell.uninstall("acme");
    // Without the plug-in, F is read as a temperature, and not as a change of one.
    shell.write("guessed.csv", TABLE.replace("[K]", "[F]"));
    shell.run("convert @guessed.csv --output @guessed.lapwing");
    shell.install(Fakes.installed("acme", new Rule(), false));
    Shell.Ran ran = shell.run("run @guessed.lapwing --quick --load-case pried");
    assertThat(ran.words()).contains("NO VERDICT", "acme.soak");
  }

  @Test
  void aMissingPluginsLoadInAnUnknownUnitIsRefusedAndNotLeftOut() throws IOException {
    shell.uninstall("acme");
    shell.write("odd.csv", TABLE.replace("[kN]", "[stone]"));
    assertThat(shell.run("run @odd.csv --quick").exit()).isEqualTo(2);
  }

  private double reserve(String file) {
    return shell
        .run("run @" + file + " --method acme --load-case pried --format csv")
        .value("acme", "reserve-factor");
  }
}
