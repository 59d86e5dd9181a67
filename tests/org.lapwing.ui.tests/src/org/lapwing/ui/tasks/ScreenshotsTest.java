package org.lapwing.ui.tasks;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.Results;
import org.lapwing.ui.harness.Tables;
import org.lapwing.ui.harness.User;

/**
 * Walks through the user guide, and writes its pictures to the folder that lapwing.screenshots
 * names.
 */
@ExtendWith(RealWorkbench.class)
@EnabledIfSystemProperty(named = "lapwing.screenshots", matches = ".+")
class ScreenshotsTest {
  /** GTK tells nobody when it has finished fading its buttons. */
  private static final long FADE_MILLIS = 1200;

  @BeforeEach
  void fitALaptop() {
    User.act(() -> User.window().setBounds(0, 0, 1366, 768));
  }

  @Test
  void workbench(@TempDir Path folder) throws IOException, InterruptedException {
    User.openExample("assembly.lapwing", folder);
    Tables.pick("Skin lap");
    take("workbench");
  }

  @Test
  void groups(@TempDir Path folder) throws IOException, InterruptedException {
    User.openExample("assembly.lapwing", folder);
    Tables.pick("Wing");
    User.enter("Width", "60");
    take("groups");
  }

  @Test
  void pinned(@TempDir Path folder) throws IOException, InterruptedException {
    User.openExample("lap-joint.lapwing", folder);
    User.command("org.lapwing.ui.pin");
    User.enter("Overlap", "15");
    Results.settle();
    take("pinned");
  }

  @Test
  void newJoint() throws InterruptedException {
    User.command("org.lapwing.ui.newJoint");
    User.dialog("New Joint");
    User.press("Next");
    User.dialog("New Joint: Single lap");
    Task.enter("Overlap", "20", "Width", "25", "Shear load", "2 kN", "Lap shear strength", "20");
    Task.answer();
    take("new-joint");
    User.press("Cancel");
  }

  @Test
  void library(@TempDir Path folder) throws IOException, InterruptedException {
    User.openExample("wall-bracket.lapwing", folder);
    User.turnTo("Library");
    Tables.filter("Filter the library", "epoxy");
    take("library");
  }

  @Test
  void study(@TempDir Path folder) throws IOException, InterruptedException {
    User.openExample("bracket.lapwing", folder);
    Task.study("Size");
    take("study");
  }

  @Test
  void sizeABond() throws InterruptedException {
    Task.start("sizeBond");
    Task.enter("Name", "Bracket", "Shear load", "5 kN");
    Task.press("Next");
    Task.enter("Temperature", "80");
    User.choose("Moisture", "wet");
    Task.enter("Lap shear strength", "12");
    Task.press("Next");
    Task.press("Next");
    Task.enter("Width", "42");
    Task.answer();
    Task.follow("Use 40 mm");
    take("size-area");
    Task.press("Next");
    User.choose("Material", "Aluminium 2024-T3");
    User.unfold("Moduli");
    Task.enter("Bondline", "0.2", "Thickness", "2", "Adhesive E", "1850", "Adhesive nu", "0.33");
    Task.answer();
    Task.show("Shear");
    take("size-overlap");
  }

  @Test
  void designAgainstDebonding() throws InterruptedException {
    Task.start("designAgainstDebonding");
    Task.enter("Stress ratio", "0.1");
    Task.answer();
    Task.follow("FM-300");
    Task.press("Next");
    Task.describeSpecimen();
    Task.enter("Peak cyclic load", "7400");
    Task.answer();
    take("debond-flaw");
    Task.press("Next");
    take("debond-geometry");
  }

  private static void take(String name) throws InterruptedException {
    // A pointer that rests on a control would bring up its tool tip.
    User.act(() -> User.window().getDisplay().setCursorLocation(0, 0));
    Thread.sleep(FADE_MILLIS);
    User.screenshot(
        User.checkout(System.getProperty("lapwing.screenshots")).resolve(name + ".png"));
  }
}
