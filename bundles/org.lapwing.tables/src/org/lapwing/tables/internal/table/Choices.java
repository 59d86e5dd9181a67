package org.lapwing.tables.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lapwing.core.internal.text.Names;

/** The words that a column may hold. */
public final class Choices<T> {
  private final List<String> words;
  private final Map<String, T> byKey = new HashMap<>();

  /** Each value under its word. */
  public Choices(List<T> values, Function<T, String> word) {
    words = values.stream().map(word).toList();
    values.forEach(value -> byKey.put(Names.key(word.apply(value)), value));
  }

  /** These choices, with further words for a value that no message lists. */
  public Choices<T> also(T value, String... others) {
    for (String other : others) {
      byKey.put(Names.key(other), value);
    }
    return this;
  }

  /** The words, with commas between them. */
  public String list() {
    return String.join(", ", words);
  }

  Optional<T> find(String word) {
    return Optional.ofNullable(byKey.get(Names.key(word)));
  }

  String refusal(String word) {
    return "%s is not known.%s Use one of: %s."
        .formatted(Names.quote(word), Names.suggestion(word, words), list());
  }
}
