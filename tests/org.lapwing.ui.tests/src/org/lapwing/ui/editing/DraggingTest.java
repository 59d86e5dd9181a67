package org.lapwing.ui.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.review.CheckState;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.Tables;
import org.lapwing.ui.harness.User;
import org.lapwing.ui.internal.charts.SketchControl;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.sketch.LiveSketch;

/**
 * 5000 N on 40 mm × 25 mm, with 20 MPa and a safety factor of 4, so the reserve factor is overlap ÷
 * 40 mm. Three pixels are one stop, and the stops here are 1 mm or 100 N apart.
 */
@ExtendWith(RealWorkbench.class)
class DraggingTest {
  private OpenProject project;
  private Point held = new Point(0, 0);

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    project =
        User.open(
            Files.writeString(
                folder.resolve("pad.csv"),
                """
                joint,type,overlap [mm],width [mm],lap shear strength [MPa],shear load [N],safety factor
                Pad,single-lap,40,25,20,5000,4
                """));
    User.turnTo("Joint");
  }

  @Test
  void theReserveFollowsADragWhichIsOneStepOfUndo() {
    grasp(Property.OVERLAP);
    pull(12, 0);
    assertThat(Tables.outline()).contains("Pad 1.10");
    pull(-30, 0);
    assertThat(User.read("Overlap")).isEqualTo("30");
    assertThat(Tables.outline()).contains("Pad 0.75");
    assertThat(User.see(() -> sketch().drawing().orElseThrow().description()))
        .contains("overlap 30 mm", "Fails: mean shear, over the whole bond");
    mouse(SWT.MouseUp, -30, 0);
    assertThat(User.read("Overlap")).isEqualTo("30");

    User.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertThat(User.read("Overlap")).isEqualTo("40");
    assertThat(User.see(() -> project.history().stack().canUndo())).isFalse();
    User.command(IWorkbenchCommandConstants.EDIT_REDO);
    assertThat(User.read("Overlap")).isEqualTo("30");
  }

  @Test
  void escapeTakesADragBackAndTheRestOfItIsIgnored() {
    grasp(Property.SHEAR_LOAD);
    pull(30, 0);
    assertThat(User.read("Shear load")).isEqualTo("4000");
    key(SWT.ESC);
    pull(45, 0);
    mouse(SWT.MouseUp, 45, 0);

    assertThat(User.read("Shear load")).isEqualTo("5000");
    assertThat(User.see(() -> project.history().stack().canUndo())).isFalse();
  }

  @Test
  void aCheckedJointIsNoLongerCheckedUntilTheDragIsUndone() {
    JointEntry joint = User.see(() -> project.model().getJoints().getFirst());
    User.act(() -> project.history().execute(CheckState.check(joint, "QA")));
    grasp(Property.WIDTH);
    pull(0, -15);
    mouse(SWT.MouseUp, 0, -15);
    assertThat(User.read("Width")).isEqualTo("30");
    assertThat(User.see(() -> CheckState.of(joint))).isNotEqualTo(CheckState.CHECKED);

    User.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertThat(User.see(() -> CheckState.of(joint))).isEqualTo(CheckState.CHECKED);
  }

  @Test
  void theSlidersKeysUpToEnterAreOneEdit() {
    key(SWT.ARROW_RIGHT);
    key(SWT.ARROW_RIGHT);
    key(SWT.CR);
    assertThat(Tables.outline()).contains("Pad 1.05");

    User.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertThat(User.read("Overlap")).isEqualTo("40");
  }

  private static LiveSketch live() {
    return User.all(User.window(), LiveSketch.class).findFirst().orElseThrow();
  }

  private static SketchControl sketch() {
    return User.all(live(), SketchControl.class).findFirst().orElseThrow();
  }

  private void grasp(Property property) {
    User.act(() -> sketch().update());
    held =
        User.see(() -> sketch().handleOf(Input.of(property)).map(sketch()::toDisplay))
            .orElseThrow();
    mouse(SWT.MouseDown, 0, 0);
  }

  private void pull(int right, int down) {
    mouse(SWT.MouseMove, right, down);
  }

  private void mouse(int type, int right, int down) {
    User.act(
        () -> {
          Event event = new Event();
          event.button = 1;
          event.x = sketch().toControl(held).x + right;
          event.y = sketch().toControl(held).y + down;
          sketch().notifyListeners(type, event);
        });
    settle();
  }

  private static void key(int code) {
    Event event = new Event();
    event.keyCode = code;
    event.character = code < 128 ? (char) code : 0;
    User.act(
        () -> {
          Control[] parts = live().getChildren();
          parts[parts.length - 1].notifyListeners(SWT.KeyDown, event);
        });
    settle();
  }

  /** A drag takes its next step a moment after the last one's results are shown. */
  private static void settle() {
    User.settle();
    CompletableFuture<Boolean> paused = new CompletableFuture<>();
    User.act(() -> User.window().getDisplay().timerExec(40, () -> paused.complete(true)));
    User.await("the drag's next step", paused::isDone);
    User.settle();
  }
}
