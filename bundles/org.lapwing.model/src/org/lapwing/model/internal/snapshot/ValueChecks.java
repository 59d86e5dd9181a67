package org.lapwing.model.internal.snapshot;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.input.Range;
import org.lapwing.core.input.Values;
import org.lapwing.core.internal.design.PropertyCatalogue;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.internal.text.TextException;
import org.lapwing.core.material.AdhesiveFamily;
import org.lapwing.core.material.MaterialFamily;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.model.internal.project.Value;
import org.lapwing.model.internal.project.Valued;

/** Lets only valid values out of the model. */
final class ValueChecks {
  /** The plausible values of a family, and its name in a sentence. */
  record Usual(String family, Function<PropertyKey, Range> ranges) {
    static final Usual ANY = new Usual("", PropertyKey::plausible);

    static Usual of(AdhesiveFamily family) {
      return new Usual(family.phrase(), family::plausible);
    }

    static Usual of(MaterialFamily family) {
      return new Usual(family.id(), family::plausible);
    }
  }

  private ValueChecks() {}

  /** The valid values of a part. Each other one becomes a problem. */
  static Values read(Valued holder, Predicate<PropertyKey> belongs, Problems problems) {
    return read(holder, belongs, Usual.ANY, problems);
  }

  /** The same for a part whose family says what is usual. */
  static Values read(
      Valued holder, Predicate<PropertyKey> belongs, Usual usual, Problems problems) {
    Values values = Values.NONE;
    Set<PropertyKey> seen = new HashSet<>();
    for (Value value : holder.getValues()) {
      PropertyKey property = ValueAccess.keyOf(value).orElse(null);
      if (property == null) {
        // It may be a load, so leaving it out could give a pass that is not one.
        problems.error(
            value,
            ProjectPackage.Literals.VALUE__PROPERTY,
            "\"{}\" is not a property that this release knows. Correct it, or use a newer Lapwing.",
            value.getProperty());
      } else if (!belongs.test(property)) {
        problems.error(holder, property, "{} does not belong here. Remove it.", property.label());
      } else if (!seen.add(property)) {
        problems.error(holder, property, "{} is given twice. Remove one.", property.label());
      } else if (value.getDraft() != null || !value.isSetNumber()) {
        problems.error(
            holder,
            property,
            "{}",
            whyNotValid(property, Objects.requireNonNullElse(value.getDraft(), "")));
      } else {
        try {
          values = values.with(property, value.getNumber(), value.getSource());
          warnIfDoubtful(holder, property, value.getNumber(), usual, problems);
        } catch (InvalidValueException e) {
          problems.error(holder, property, "{}", String.valueOf(e.getMessage()));
        }
      }
    }
    return values;
  }

  /** The base, with the values of one group laid over it. */
  static Values overlay(Values base, Values over, Property.Group group) {
    Values values = base;
    for (PropertyKey property : over.keys()) {
      if (property.group() == group) {
        values = values.with(property, over.get(property).orElseThrow(), over.source(property));
      }
    }
    return values;
  }

  private static String whyNotValid(PropertyKey property, String typed) {
    Dimension dimension = property.dimension();
    try {
      InvalidValueException.check(
          property, Quantities.parse(typed, dimension, dimension.unit(UnitSystem.SI)));
      return Names.quote(typed) + " was not taken as a value. Enter it again, with its unit.";
    } catch (TextException | InvalidValueException e) {
      return String.valueOf(e.getMessage());
    }
  }

  private static void warnIfDoubtful(
      Valued holder, PropertyKey property, double number, Usual usual, Problems problems) {
    if (PropertyCatalogue.isStandIn(property)) {
      problems.warning(
          holder,
          property,
          "No installed plug-in declares {}. Its value is kept, but no method uses it.",
          PropertyCatalogue.storedName(property));
    } else if (!usual.ranges.apply(property).contains(number)) {
      Dimension dimension = property.dimension();
      Range range = usual.ranges.apply(property);
      problems.warning(
          holder,
          property,
          "{} is unusual{}: {} is mostly {}. Check the number and its unit.",
          dimension.of(number),
          range.equals(property.plausible()) ? "" : " for " + usual.family,
          property.label(),
          range.describe(dimension));
    }
  }
}
