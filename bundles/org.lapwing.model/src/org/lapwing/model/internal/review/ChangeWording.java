package org.lapwing.model.internal.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.Unit;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.review.Facts.Fact;

/** Puts facts and their changes into an engineer's words. */
final class ChangeWording {
  private ChangeWording() {}

  /** One fact that differs. It is null in a version that does not give it. */
  static Message change(String subject, @Nullable Fact before, @Nullable Fact after) {
    if (before == null || after == null) {
      return after != null
          ? Message.of("{} set to {} (it was not given)", subject, shown(after))
          : Message.of(
              "{} is no longer given (it was {})", subject, shown(Objects.requireNonNull(before)));
    }
    if (before.content() instanceof Measure old && after.content() instanceof Measure now) {
      return numbers(subject, old, now);
    }
    return Message.of("{} changed from {} to {}", subject, shown(before), shown(after));
  }

  /** Such as "added (overlap 25 mm, width 30 mm)". */
  static Message listing(String verb, List<Fact> facts) {
    List<Object> items = new ArrayList<>();
    for (Fact fact : facts) {
      if (!fact.subject().isEmpty() && (!fact.isDefault() || fact.subject().equals("type"))) {
        items.add(Message.of("{} {}", fact.subject(), shown(fact)));
      }
    }
    return items.isEmpty()
        ? Message.of(verb)
        : new Message(
            verb + " (" + String.join(", ", Collections.nCopies(items.size(), "{}")) + ")", items);
  }

  private static Message numbers(String subject, Measure before, Measure after) {
    String verb = after.value() > before.value() ? "raised" : "lowered";
    Dimension dimension = after.dimension();
    if (Arrays.stream(UnitSystem.values())
            .anyMatch(units -> before.format(units).equals(after.format(units)))
        && Double.isFinite(before.value() + after.value())) {
      Unit unit = dimension.unit(UnitSystem.SI);
      return Message.of(
          "{} {} from {} to {}",
          subject,
          verb,
          Quantities.write(before.value(), unit),
          Quantities.write(after.value(), unit));
    }
    Message change = Message.of("{} {} from {} to {}", subject, verb, before, after);
    double percent = 100 * (after.value() / before.value() - 1);
    boolean comparable =
        dimension != Dimension.TEMPERATURE && before.value() > 0 && after.value() > 0;
    return comparable && Math.abs(percent) >= 0.05 && percent < 1e4
        ? Message.of(
            "{} ({} %)", change, String.format(Locale.ROOT, "%+.1f", percent).replace(".0", ""))
        : change;
  }

  private static Object shown(Fact fact) {
    return switch (fact.content()) {
      case Entry entry ->
          entry.getName().isEmpty() ? "one with no name" : Names.quote(entry.getName());
      case String text when text.isEmpty() ->
          fact.subject().equals("design methods") ? "all that apply" : "none";
      case String text when fact.subject().equals("blocks") ->
          "a spectrum of " + Prose.count(text.split(",").length, "block");
      case String text -> Names.tidy(text);
      default -> fact.content();
    };
  }
}
