package org.lapwing.model.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.model.internal.file.ProjectFile;
import org.lapwing.model.internal.file.ProjectMerge;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.review.CheckState;
import org.lapwing.model.internal.review.ProjectDiff;

class GroupsTest {
  private static final GroupPath WING = GroupPath.of("Wing");

  private final Project project = Entries.project();
  private final BasicCommandStack stack = new BasicCommandStack();

  @BeforeEach
  void fill() {
    for (String group : List.of("Wing", "wing/Left", "Wing/Left/Rib", "Winglet", "")) {
      JointEntry joint = Entries.joint("Joint " + project.getJoints().size(), JointType.BUTT);
      joint.setGroup(group);
      project.getJoints().add(joint);
    }
  }

  @ParameterizedTest
  @CsvSource({"' Wing /  Left  flap ', Wing/Left flap", "/Wing//Left/, Wing/Left", "' / ', ''"})
  void aPathIsTidied(String typed, String path) {
    assertThat(GroupPath.of(typed)).hasToString(path);
  }

  @Test
  void aVeryDeepPathKeepsItsTextAndFewLevels() {
    String deep = "a/".repeat(5000) + "b";
    assertThat(GroupPath.of(deep)).hasToString(deep);
    assertThat(GroupPath.of(deep).lineage()).hasSize(13);
  }

  @Test
  void renamingTakesAlongWhatIsInTheGroupAndIsUndone() {
    List<String> before = groups();
    stack.execute(Groups.rename(project, WING, GroupPath.of("Aircraft/Mainplane")));
    assertThat(groups())
        .containsExactly(
            "Aircraft/Mainplane",
            "Aircraft/Mainplane/Left",
            "Aircraft/Mainplane/Left/Rib",
            "Winglet",
            "");
    stack.undo();
    assertThat(groups()).isEqualTo(before);
  }

  @Test
  void dissolvingKeepsTheJointsAndTheGroupsWithin() {
    stack.execute(Groups.dissolve(project, WING));
    assertThat(groups()).containsExactly("", "Left", "Left/Rib", "Winglet", "");
  }

  @Test
  void aMoveShowsInTheDiffAndLeavesAJointChecked() {
    JointEntry joint = project.getJoints().getFirst();
    stack.execute(CheckState.check(joint, "QA"));
    Project before = EcoreUtil.copy(project);
    stack.execute(Groups.move(List.of(joint), GroupPath.of("Door")));
    assertThat(CheckState.of(joint)).isEqualTo(CheckState.CHECKED);
    assertThat(ProjectDiff.between(before, project).changes())
        .singleElement()
        .extracting(change -> change.text(UnitSystem.SI))
        .asString()
        .contains("group changed from \"Wing\" to \"Door\"");
    assertThat(Entries.copy(joint).getGroup()).isEqualTo("Door");
  }

  @Test
  void aMoveMergesWithAnEditOfTheSameJoint(@TempDir Path folder) throws IOException {
    Project theirs = EcoreUtil.copy(project);
    ProjectFile.saveAs(project, folder.resolve("base"));
    stack.execute(Groups.rename(project, WING, GroupPath.of("Door")));
    ProjectFile.saveAs(project, folder.resolve("ours"));
    ValueAccess.put(theirs.getJoints().getFirst(), Property.WIDTH, 12);
    ProjectFile.saveAs(theirs, folder.resolve("theirs"));

    assertThat(
            ProjectMerge.merge(
                folder.resolve("base"), folder.resolve("ours"), folder.resolve("theirs")))
        .isEmpty();
    JointEntry merged = ProjectFile.open(folder.resolve("ours")).project().getJoints().getFirst();
    assertThat(merged.getGroup()).isEqualTo("Door");
    assertThat(ValueAccess.number(merged, Property.WIDTH)).hasValue(12);
  }

  private List<String> groups() {
    return project.getJoints().stream().map(JointEntry::getGroup).toList();
  }
}
