package org.lapwing.engine.internal.run;

import java.util.List;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;

/**
 * A case to run with a joint's choice of methods and settings. A study gives a case that differs
 * from the joint's own.
 */
public record Trial(JointDesign design, Case subject) {
  /** One for each load case of the joint. */
  public static List<Trial> of(JointDesign design) {
    return design.cases().stream().map(subject -> new Trial(design, subject)).toList();
  }

  /**
   * This trial with one input set, just as an edit would set it: an adherend 2 that is given as
   * "the same as 1" follows adherend 1.
   *
   * @throws InvalidValueException if the joint has no such input, or the value has no meaning
   */
  public Trial with(Input input, double value) {
    if (!has(input)) {
      throw new InvalidValueException(
          "The {} joint \"{}\" has no {}.",
          subject.joint().type().id(),
          subject.joint().name(),
          input.column());
    }
    Case changed = subject.with(input, value);
    if (input.adherend() == 1 && design.sameAdherends()) {
      changed = changed.with(new Input(input.key(), 2), value);
    }
    return new Trial(design, changed);
  }

  /** Whether the input has a meaning for this shape of joint and these materials. */
  public boolean has(Input input) {
    Joint joint = subject.joint();
    return switch (input.key().group()) {
      case JOINT -> joint.has(input.property());
      case MATERIAL -> joint.adherend(input.adherend()).material().has(input.key());
      default -> true;
    };
  }
}
