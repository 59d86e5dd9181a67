package org.lapwing.model.internal.snapshot;

import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.Element;
import org.lapwing.model.internal.project.Value;
import org.lapwing.model.internal.project.Valued;

/**
 * A fault or a doubt at one place of a project.
 *
 * @param owner the part whose field is to be marked
 * @param property the field, where it is a number
 * @param feature the field, where it is not a number
 */
public record Problem(
    Severity severity,
    Element owner,
    Optional<PropertyKey> property,
    Optional<EStructuralFeature> feature,
    Message message) {

  /** What follows from a problem. */
  public enum Severity {
    /** What depends on the place is not analysed. */
    ERROR,
    /** Possible, but unlikely to be meant. */
    WARNING
  }

  Problem(Severity severity, Element owner, PropertyKey property, Message message) {
    this(severity, owner, Optional.of(property), Optional.empty(), message);
  }

  Problem(Severity severity, Element owner, EStructuralFeature feature, Message message) {
    this(severity, owner, Optional.empty(), Optional.of(feature), message);
  }

  /** Whether it keeps something from being analysed. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The line or row that the place was read from, or 0. */
  public int line() {
    int line =
        owner instanceof Valued holder
            ? property.flatMap(p -> ValueAccess.find(holder, p)).map(Value::getLine).orElse(0)
            : 0;
    return line > 0 ? line : owner.getLine();
  }

  /** The place in words, such as: joint "Bracket", load case "Hot wet", shear load. */
  public String place() {
    return Places.of(owner) + property.map(known -> ", " + known.label()).orElse("");
  }

  /** One line with the file, the place and the cause. */
  public String describe(String file, UnitSystem units) {
    return file
        + (line() > 0 ? ", line " + line() : "")
        + ", "
        + place()
        + ": "
        + message.text(units);
  }
}
