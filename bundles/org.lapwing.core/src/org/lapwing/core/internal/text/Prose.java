package org.lapwing.core.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Parts of English sentences. */
public final class Prose {
  private Prose() {}

  /** Such as "1 case" or "3 cases". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The text with its first letter in upper case. */
  public static String capital(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** Such as "The table has more than 10 rows, which is the limit." */
  public static String pastLimit(String subject, long limit, String things) {
    return String.format(
        Locale.ROOT, "%s more than %,d %s, which is the limit.", subject, limit, things);
  }

  /** The first few of a list, such as "a, b and 3 more". */
  public static String some(Collection<?> all, int most, String between) {
    return all.stream().limit(most).map(String::valueOf).collect(Collectors.joining(between))
        + (all.size() > most ? " and " + (all.size() - most) + " more" : "");
  }
}
