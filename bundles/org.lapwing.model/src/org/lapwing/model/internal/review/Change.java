package org.lapwing.model.internal.review;

import java.util.List;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.UnitSystem;

/**
 * One difference between two versions of a project.
 *
 * @param place such as: joint "Bracket", load case "Hot wet"
 * @param joints the names of the joints whose results it can move
 */
public record Change(Kind kind, String place, Message message, List<String> joints) {
  private static final int MOST_NAMED = 5;

  /** What became of the place. */
  public enum Kind {
    ADDED,
    REMOVED,
    CHANGED
  }

  /** One line. A change to something that joints share names those joints. */
  public String text(UnitSystem units) {
    String text = place + ": " + message.text(units) + ".";
    if (joints.isEmpty() || place.startsWith("joint ")) {
      return text;
    }
    return text
        + " Used by "
        + Prose.some(joints.stream().map(Names::quote).toList(), MOST_NAMED, ", ")
        + ".";
  }
}
