package org.lapwing.ui.internal.start;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.lapwing.core.joint.JointType;

/**
 * A project that the start page offers. Each holds, with no caution.
 *
 * @param shows what it is an example of
 * @param type of the joint that is pictured
 * @param file within the folder of examples
 */
public record Example(String title, String shows, JointType type, String file) {
  /** From the simplest on. */
  public static final List<Example> ALL =
      List.of(
          new Example(
              "Lap joint",
              "The load at which it breaks",
              JointType.SINGLE_LAP,
              "lap-joint.lapwing"),
          new Example(
              "Wall bracket", "A load on a lever arm", JointType.BUTT, "wall-bracket.lapwing"),
          new Example(
              "Calibration",
              "An adhesive fitted to tests",
              JointType.DOUBLE_LAP,
              "calibration.lapwing"),
          new Example(
              "Rack", "Loads from a Nastran model", JointType.SINGLE_LAP, "model/rack.lapwing"),
          new Example(
              "Wing assembly",
              "Ten types of joint, in groups",
              JointType.SCARF,
              "assembly.lapwing"));

  /** In the installed product or, when that is run from its sources, in the checkout. */
  Optional<Path> path() {
    return Stream.of(
            Platform.getInstallLocation().getURL().getPath(),
            System.getProperty("lapwing.root", ""))
        .filter(root -> !root.isEmpty())
        .map(root -> new File(root, "examples/" + file))
        .filter(File::isFile)
        .map(File::toPath)
        .findFirst();
  }
}
