package org.lapwing.ui.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.JointType;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.Tables;
import org.lapwing.ui.harness.User;
import org.lapwing.ui.internal.editor.Projects;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.PendingText;

/** Every input of the model has a field, and the pages follow the selected joint. */
@ExtendWith(RealWorkbench.class)
class FormsTest {
  @TempDir Path folder;

  @Test
  void everyTypeOfJointTakesAllItsDimensions() {
    OpenProject project = User.see(Projects::create);
    for (JointType type : JointType.values()) {
      JointEntry joint = Entries.joint(type.label(), type);
      User.act(() -> NewEntries.joint(project, joint));
      User.unfold("Tip and flaw");
      for (Property property : type.geometry()) {
        User.type(Labels.labelOf(property), "2");
        User.act(PendingText::commit);
        assertThat(User.see(() -> ValueAccess.number(joint, property)))
            .as("%s of %s", property, type)
            .hasValue(2);
      }
    }
  }

  @Test
  void whatMakesALapJointIsInSightOnALaptop() throws IOException {
    User.act(() -> User.window().setSize(1366, 768));
    User.openExample("lap-joint.lapwing", folder);
    for (String label : List.of("Overlap", "Shear load", "Adhesive", "Material", "Thickness")) {
      Control field = User.see(() -> User.field(label));
      ScrolledComposite form =
          User.see(
              () -> User.all(User.window(), ScrolledComposite.class).findFirst().orElseThrow());
      assertThat(User.see(() -> form.toControl(field.toDisplay(0, field.getSize().y)).y))
          .as(label)
          .isLessThanOrEqualTo(User.see(() -> form.getSize().y));
    }
  }

  @Test
  void everyPropertyHasAField() throws IOException {
    OpenProject project = User.openExample("bracket.lapwing", folder);
    Set<Object> reached = new HashSet<>();
    User.press("Cyclic");
    User.press("Sustained");
    User.choose("Material", "T300/5208");
    User.unfold("More strengths");
    User.unfold("More factors");
    User.unfold("More loads");
    for (String force : List.of("Shear load", "Tensile load", "Peel load", "Cross load")) {
      User.enter(force, "2 kN/m");
    }
    User.unfold("Tip and flaw");
    User.follow("Properties for this adherend alone");
    User.follow("Moduli for this joint alone");
    for (JointType type : JointType.values()) {
      User.choose("Type", type.label());
      reached.addAll(keysInSight());
    }
    User.choose("Material", "Aluminium 2024-T3");
    reached.addAll(keysInSight());
    // The tested load is a column of the table of tests.
    assertThat(reached).containsAll(EnumSet.complementOf(EnumSet.of(Property.TESTED_LOAD)));
    assertThat(User.see(project::isDirty)).isTrue();
  }

  @Test
  void anAdherendGetsAModulusOfItsOwnAndTheMaterialKeepsIts() throws IOException {
    User.openExample("bracket.lapwing", folder);
    double before = Double.parseDouble(Tables.compared("Peak shear, MPa", "Volkersen"));
    User.follow("Properties for this adherend alone");
    User.enter("Modulus E", "210 GPa");
    // Stiffer adherends spread the load over more of the overlap.
    assertThat(Double.parseDouble(Tables.compared("Peak shear, MPa", "Volkersen")))
        .isLessThan(before);
    User.turnTo("Materials");
    assertThat(Double.parseDouble(User.read("Modulus E"))).isBetween(70_000.0, 75_000.0);
  }

  @Test
  void thePagesOpenAtWhatTheSelectedJointUses() throws IOException {
    OpenProject project = User.openExample("assembly.lapwing", folder);
    for (JointEntry joint :
        User.see(() -> List.copyOf(project.model().getJoints().subList(0, 3)))) {
      User.act(() -> project.reveal(joint, OpenProject.PAGE));
      User.turnTo("Adhesives");
      assertThat(User.read("Name")).isEqualTo(joint.getAdhesive().getName());
    }
  }

  private static List<Object> keysInSight() {
    return User.see(
        () ->
            User.all(User.window(), Text.class)
                .map(Text::getData)
                .filter(Binding.class::isInstance)
                .map(binding -> ((Binding) binding).key())
                .toList());
  }
}
