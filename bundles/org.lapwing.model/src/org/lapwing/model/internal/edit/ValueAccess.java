package org.lapwing.model.internal.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.internal.design.PropertyCatalogue;
import org.lapwing.model.internal.project.ProjectFactory;
import org.lapwing.model.internal.project.Value;
import org.lapwing.model.internal.project.Valued;

/** The values of any part of a project, by property. Changes made here cannot be undone. */
public final class ValueAccess {
  private static final Comparator<PropertyKey> ORDER =
      Comparator.<PropertyKey>comparingInt(
              key -> key instanceof Property own ? own.ordinal() : Integer.MAX_VALUE)
          .thenComparing(PropertyKey::label);

  private ValueAccess() {}

  /**
   * The property of a value, or its stand-in where a plug-in is missing; empty if this release does
   * not know it.
   */
  public static Optional<PropertyKey> keyOf(Value value) {
    return PropertyCatalogue.stored(value.getProperty());
  }

  /** The property of a value, if it is one of Lapwing's own. */
  public static Optional<Property> propertyOf(Value value) {
    return keyOf(value).filter(Property.class::isInstance).map(Property.class::cast);
  }

  /** Whether a value's property is of a group. */
  public static boolean isOf(Value value, Property.Group group) {
    return keyOf(value).filter(key -> key.group() == group).isPresent();
  }

  /** The properties of a part's values, as far as this release knows them. */
  public static Stream<PropertyKey> keys(Valued holder) {
    return holder.getValues().stream().flatMap(value -> keyOf(value).stream());
  }

  /** The stored value, whether it is a number or a draft. */
  public static Optional<Value> find(Valued holder, PropertyKey property) {
    String name = PropertyCatalogue.storedName(property);
    for (Value value : holder.getValues()) {
      if (name.equals(value.getProperty())) {
        return Optional.of(value);
      }
    }
    return Optional.empty();
  }

  /** The number in the internal unit; empty if it is unknown or a draft. */
  public static OptionalDouble number(Valued holder, PropertyKey property) {
    Value value = find(holder, property).orElse(null);
    return value != null && value.isSetNumber() && value.getDraft() == null
        ? OptionalDouble.of(value.getNumber())
        : OptionalDouble.empty();
  }

  /** The text of an entry that is not valid. */
  public static Optional<String> draft(Valued holder, PropertyKey property) {
    return find(holder, property).map(Value::getDraft);
  }

  /** Where the value comes from; empty text if that is not stated. */
  public static String source(Valued holder, PropertyKey property) {
    return find(holder, property).map(Value::getSource).orElse("");
  }

  /** Sets a number in the internal unit, with no source. */
  public static Value put(Valued holder, PropertyKey property, double number) {
    return put(holder, property, number, "");
  }

  /** Sets a number in the internal unit. */
  public static Value put(Valued holder, PropertyKey property, double number, String source) {
    Value value = valueOf(property, number, source);
    replace(holder, property, value);
    return value;
  }

  /** Makes a property unknown. */
  public static void remove(Valued holder, PropertyKey property) {
    replace(holder, property, null);
  }

  /** Makes all properties of a group unknown. */
  public static void removeAll(Valued holder, Property.Group group) {
    holder.getValues().removeIf(value -> isOf(value, group));
  }

  static Value valueOf(PropertyKey property, double number, String source) {
    Value value = ProjectFactory.eINSTANCE.createValue();
    value.setProperty(PropertyCatalogue.storedName(property));
    value.setNumber(number);
    value.setSource(source);
    return value;
  }

  /**
   * A new value goes in the order of the properties, so that the order of edits leaves no trace.
   */
  static void replace(Valued holder, PropertyKey property, @Nullable Value value) {
    List<Value> values = holder.getValues();
    Value old = find(holder, property).orElse(null);
    if (old != null && value != null) {
      values.set(values.indexOf(old), value);
    } else if (old != null) {
      values.remove(old);
    } else if (value != null) {
      int at = values.size();
      while (at > 0 && ORDER.compare(keyOf(values.get(at - 1)).orElse(property), property) > 0) {
        at--;
      }
      values.add(at, value);
    }
  }
}
