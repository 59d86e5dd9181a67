package org.lapwing.core.input;

import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;

/** A value that has no meaning for its property. The message is fit to show to a user. */
public final class InvalidValueException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** With a message that names the property and the cause. */
  public InvalidValueException(Message message) {
    super(message.toString());
  }

  /** With such a message from its template and arguments, as {@link Message#of} takes them. */
  public InvalidValueException(String template, Object... arguments) {
    this(Message.of(template, arguments));
  }

  /** Throws unless the value is in the property's valid range, and whole if it is a count. */
  public static void check(Property property, double value) {
    check((PropertyKey) property, value);
  }

  /** The same for any property. */
  public static void check(PropertyKey property, double value) {
    Dimension dimension = property.dimension();
    if (!property.valid().contains(value)) {
      throw new InvalidValueException(
          "{} must be {}, not {}.",
          property.label(),
          property.valid().describe(dimension),
          dimension.of(value));
    }
    if (dimension == Dimension.COUNT && value != Math.rint(value)) {
      throw new InvalidValueException(
          "{} must be a whole number, not {}.", property.label(), value);
    }
  }
}
