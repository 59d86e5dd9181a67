package org.lapwing.core.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.internal.text.Names;

/**
 * The place of a joint in a structure, such as "Wing/Left". Letter case and the spaces round a name
 * do not count, so that a slip in typing splits no group in two.
 */
public final class GroupPath {
  /** Of a joint that is in no group. It stands for the whole project, and so contains all. */
  public static final GroupPath NONE = new GroupPath(List.of());

  /** A group comes before those in it, and "Rib 2" before "Rib 10". */
  public static final Comparator<GroupPath> BY_NAME = Comparator.comparing(GroupPath::sortKey);

  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final String SEPARATOR = "/";

  /** What lies deeper than this is one name. */
  private static final int MOST_LEVELS = 12;

  private final List<String> names;
  private final String key;
  private @Nullable String sortKey;

  private GroupPath(List<String> names) {
    this.names = names;
    key = toString().toLowerCase(Locale.ROOT);
  }

  /** Reads any text. One with no name in it gives {@link #NONE}. */
  public static GroupPath of(String text) {
    if (text.isEmpty()) {
      return NONE;
    }
    List<String> names =
        Arrays.stream(text.split(SEPARATOR)).map(Names::tidy).filter(n -> !n.isEmpty()).toList();
    if (names.size() <= MOST_LEVELS) {
      return new GroupPath(names);
    }
    List<String> cut = new ArrayList<>(names.subList(0, MOST_LEVELS - 1));
    cut.add(String.join(SEPARATOR, names.subList(MOST_LEVELS - 1, names.size())));
    return new GroupPath(List.copyOf(cut));
  }

  /** Whether it names no group. */
  public boolean isNone() {
    return names.isEmpty();
  }

  /** 1 for "Wing", 2 for "Wing/Left". */
  public int depth() {
    return names.size();
  }

  /** The last of its names. */
  public String name() {
    return isNone() ? "" : names.getLast();
  }

  /** The group that it lies in. */
  public GroupPath parent() {
    return upTo(Math.max(0, depth() - 1));
  }

  /** A group within this one. */
  public GroupPath child(String name) {
    return of(this + SEPARATOR + name);
  }

  /** The groups that a joint here belongs to: {@link #NONE} first, and this one last. */
  public List<GroupPath> lineage() {
    return IntStream.rangeClosed(0, depth()).mapToObj(this::upTo).toList();
  }

  /** Whether the other is this group, or lies in it at any depth. */
  public boolean contains(GroupPath other) {
    return isNone() || equals(other) || other.key.startsWith(key + SEPARATOR);
  }

  /** Where this path ends up when a group that contains it becomes another. */
  public GroupPath moved(GroupPath from, GroupPath to) {
    return from.contains(this)
        ? to.child(String.join(SEPARATOR, names.subList(Math.min(from.depth(), depth()), depth())))
        : this;
  }

  private String sortKey() {
    String known = sortKey;
    if (known == null) {
      known =
          DIGITS
              .matcher(key.replace(SEPARATOR, "\0"))
              .replaceAll(
                  number -> "0".repeat(Math.max(0, 12 - number.group().length())) + number.group());
      sortKey = known;
    }
    return known;
  }

  private GroupPath upTo(int depth) {
    return depth == 0 ? NONE : depth == depth() ? this : new GroupPath(names.subList(0, depth));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GroupPath path && key.equals(path.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  /** As it is stored and shown. */
  @Override
  public String toString() {
    return String.join(SEPARATOR, names);
  }
}
