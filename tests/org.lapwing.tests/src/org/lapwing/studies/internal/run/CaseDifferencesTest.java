package org.lapwing.studies.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Material;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Verdict;

class CaseDifferencesTest {
  private static final Adherend SHEET =
      Adherend.sheet(Material.isotropic("Aluminium", 70_000, 0.33), 2);
  private static final Joint LAP =
      Joint.of("Lap", JointType.SINGLE_LAP)
          .with(Property.OVERLAP, 25.4)
          .with(SHEET, SHEET)
          .with(Adhesive.named("Epoxy").with(Property.ADHESIVE_G, 700));
  private static final Case BEFORE =
      new Case(LAP, LoadCase.named("Limit").with(Property.SHEAR_LOAD, 1000));

  @Test
  void onlyWhatDiffersIsListedInTheReadersUnits() {
    assertThat(from(BEFORE)).isEmpty();
    assertThat(
            CaseDifferences.between(
                List.of(result(BEFORE), result(BEFORE.with(Property.OVERLAP, 50.8))),
                UnitSystem.US))
        .containsExactly(Map.entry("Overlap", List.of("1 in", "2 in")));
  }

  @Test
  void aValueThatOnlyOneHasIsListed() {
    assertThat(from(new Case(LAP, BEFORE.load().with(Property.PEEL_LOAD, 5).withCyclic(true))))
        .containsExactly(
            Map.entry("Peel load", List.of("-", "5 N")), Map.entry("Cyclic", List.of("no", "yes")));
  }

  @Test
  void anAdherendIsNumberedOnlyWhereTheTwoAreUnlike() {
    Adherend thick = SHEET.with(Property.THICKNESS, 3);
    assertThat(from(BEFORE.with(LAP.with(thick, thick)))).containsOnlyKeys("Thickness");
    assertThat(from(BEFORE.with(LAP.with(SHEET, thick))))
        .containsExactly(Map.entry("Thickness 2", List.of("2 mm", "3 mm")));
  }

  @Test
  void anAdhesivesValuesAreListedOnlyUnderTheSameName() {
    assertThat(from(BEFORE.with(LAP.with(LAP.adhesive().with(Property.ADHESIVE_G, 900)))).values())
        .containsExactly(List.of("700 MPa", "900 MPa"));
    assertThat(from(BEFORE.with(LAP.with(Adhesive.named("Acrylic")))))
        .containsExactly(Map.entry("Adhesive", List.of("Epoxy", "Acrylic")));
  }

  private static Map<String, List<String>> from(Case after) {
    return CaseDifferences.between(List.of(result(BEFORE), result(after)), UnitSystem.SI);
  }

  private static CaseResult result(Case subject) {
    return new CaseResult(
        new JointDesign("lap", subject.joint(), List.of(subject.load()), List.of(), Map.of()),
        subject,
        List.of(),
        List.of(),
        new Verdict(Verdict.State.NO_VERDICT, Optional.empty(), List.of()));
  }
}
