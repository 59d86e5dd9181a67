package org.lapwing.model.internal.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.lapwing.core.input.Property;
import org.lapwing.core.material.Moisture;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.model.internal.Samples;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;

class ProjectDiffTest {
  private final Project before = Samples.project();
  private final Project after = Samples.project();
  private final JointEntry lap = Samples.joint(after, "Lap");

  @Test
  void idsAndOrderAreNoChange() {
    Entries.all(after).forEach(entry -> Entries.keyed(entry, "other " + entry.getName()));
    after.getJoints().move(0, 1);
    lap.setAdherend2(EcoreUtil.copy(lap.getAdherend1()));
    assertThat(lines()).isEmpty();
  }

  @Test
  void changesAreInEngineeringWords() {
    ValueAccess.put(lap, Property.OVERLAP, 30);
    ValueAccess.put(lap, Property.WIDTH, 30.0001);
    ValueAccess.remove(lap, Property.BONDLINE);
    lap.getLoadings().getFirst().setMoisture(Moisture.WET);
    lap.getDesignMethods().add("volkersen");
    ValueAccess.put(
        after.getAdhesives().getFirst().getPoints().getFirst(), Property.SHEAR_STRENGTH, 8.95);
    assertThat(lines())
        .containsExactlyInAnyOrder(
            "adhesive \"Araldite 2015\", point at 23 °C, dry: shear strength lowered from 17.9 MPa to 8.95 MPa (-50 %). Used by \"Lap\", \"Strap\".",
            "joint \"Lap\": overlap raised from 25 mm to 30 mm (+20 %).",
            "joint \"Lap\": width raised from 30 mm to 30.0001 mm.",
            "joint \"Lap\": bondline is no longer given (it was 0.2 mm).",
            "joint \"Lap\", load case \"Limit\": moisture changed from dry to wet.",
            "joint \"Lap\": design methods changed from all that apply to volkersen.");
  }

  @Test
  void aSpectrumIsNamedAndNotListed() {
    lap.getLoadings().getFirst().getBlocks().addAll(List.of("1.0 0.0 1.0", "0.5 0.0 9.0"));
    assertThat(lines()).singleElement().asString().endsWith("from none to a spectrum of 2 blocks.");
  }

  @Test
  void aRenameIsOneChange() {
    after.getLoadCases().getFirst().setName("Ultimate");
    after.getMaterials().getFirst().setName("Skin");
    assertThat(lines())
        .containsExactly(
            "material \"Skin\": name changed from \"Aluminium 2024-T3\" to \"Skin\".",
            "load case \"Ultimate\": name changed from \"Limit\" to \"Ultimate\".");
  }

  @Test
  void additionsAndRemovalsAreListedAndPaired() {
    after.getJoints().remove(1);
    Samples.addJoint(after, "Clip");
    lap.getLoadings().clear();
    assertThat(lines())
        .containsExactly(
            "joint \"Lap\", load case \"Limit\": removed (shear load 2000 N).",
            "joint \"Clip\": added (overlap 25 mm, width 30 mm, bondline 0.2 mm, type single-lap, adhesive \"Araldite 2015\").",
            "joint \"Strap\": removed.");
    assertThat(before.getJoints())
        .extracting(ProjectDiff.between(before, after)::newerId)
        .containsExactly(Optional.of(lap.getId()), Optional.empty());
  }

  @Test
  void aLostCheckIsAChange() {
    CheckState.check(Samples.joint(before, "Lap"), "QA").execute();
    CheckState.check(lap, "QA").execute();
    lap.getLoadings().getFirst().setCyclic(true);
    assertThat(lines())
        .contains(
            "joint \"Lap\": state changed from checked by QA to draft (changed since it was checked).");
  }

  private List<String> lines() {
    return ProjectDiff.between(before, after).changes().stream()
        .map(change -> change.text(UnitSystem.SI))
        .toList();
  }
}
