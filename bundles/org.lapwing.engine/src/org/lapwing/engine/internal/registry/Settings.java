package org.lapwing.engine.internal.registry;

import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.internal.text.TextException;
import org.lapwing.core.method.Setting;
import org.lapwing.core.units.Message;

/** Turns settings as a user wrote them into those that a method reads. */
public final class Settings {
  private Settings() {}

  /**
   * Every setting of the method with its value, as {@link Context#settings} has them.
   *
   * @throws InvalidValueException if a setting is unknown, or its value is not valid
   */
  public static Map<String, String> resolve(InstalledMethod method, Map<String, String> written) {
    Map<String, String> resolved = new TreeMap<>();
    for (Setting setting : method.settings()) {
      resolved.put(setting.id(), resolve(setting, written.getOrDefault(setting.id(), "")));
    }
    for (String id : new TreeSet<>(written.keySet())) {
      if (!resolved.containsKey(id)) {
        throw new InvalidValueException(
            "{} has no setting \"{}\". It has {}.",
            method.id(),
            id,
            resolved.isEmpty() ? "none" : String.join(", ", resolved.keySet()));
      }
    }
    return Map.copyOf(resolved);
  }

  /**
   * One setting's value; blank text gives the default.
   *
   * @throws InvalidValueException if the text is not valid
   */
  public static String resolve(Setting setting, String written) {
    String text = written.strip();
    return switch (setting) {
      case Setting.Choice choice ->
          text.isEmpty() ? choice.choices().getFirst() : word(choice, text);
      case Setting.Numeric numeric ->
          Double.toString(text.isEmpty() ? numeric.defaultValue() : number(numeric, text));
    };
  }

  /** A resolved value for people, such as "fine" or "2 mm". */
  public static Message show(Setting setting, String resolved) {
    return Message.of(
        "{}",
        setting instanceof Setting.Numeric numeric
            ? numeric.dimension().of(Double.parseDouble(resolved))
            : resolved);
  }

  private static String word(Setting.Choice setting, String text) {
    for (String choice : setting.choices()) {
      if (choice.equalsIgnoreCase(text)) {
        return choice;
      }
    }
    String choices = String.join(", ", setting.choices());
    throw new InvalidValueException(
        "The setting {} is one of {}, not \"{}\".", setting.id(), choices, text);
  }

  private static double number(Setting.Numeric setting, String text) {
    double value;
    try {
      value = Quantities.parse(text, setting.dimension());
    } catch (TextException e) {
      throw new InvalidValueException(
          "The setting {}: {}", setting.id(), String.valueOf(e.getMessage()));
    }
    if (!setting.valid().contains(value)) {
      throw new InvalidValueException(
          "The setting {} must be {}, not \"{}\".",
          setting.id(),
          setting.valid().describe(setting.dimension()),
          text);
    }
    return value;
  }
}
