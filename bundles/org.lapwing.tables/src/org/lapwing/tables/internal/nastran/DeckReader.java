package org.lapwing.tables.internal.nastran;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.engine.internal.run.Progress;

/** Streams the cards of a deck and its includes, in small, large and free fields. */
final class DeckReader {
  private static final Pattern SUBCASE = Pattern.compile("SUBC(?:ASE|OM)?[ =]+(\\d{1,9})");
  private static final int MOST_FIELDS = 16;

  /** Takes each card. */
  @FunctionalInterface
  interface Cards {
    void accept(BulkCard card) throws ModelFileException;
  }

  private final Path deck;
  private final Set<String> wanted;
  private final Cards cards;
  private final SortedSet<Integer> subcases = new TreeSet<>();
  private @Nullable BulkCard open;
  private int includes;
  private boolean inControl;
  private boolean ended;

  private DeckReader(Path deck, Set<String> wanted, Cards cards) {
    this.deck = deck;
    this.wanted = wanted;
    this.cards = cards;
  }

  /** Hands over the cards of some names, and returns the subcases that the deck defines. */
  static SortedSet<Integer> read(Path deck, Set<String> wanted, Cards cards, Progress progress)
      throws IOException {
    DeckReader reader = new DeckReader(deck, wanted, cards);
    reader.file(deck, 0, progress);
    reader.finishCard();
    return reader.subcases;
  }

  private void file(Path file, int depth, Progress progress) throws IOException {
    try (TrackedInput in = new TrackedInput(file, progress)) {
      TextLines lines = new TextLines(file, in);
      while (!ended && lines.next()) {
        String text = lines.text();
        if (text.stripLeading().regionMatches(true, 0, "INCLUDE", 0, 7)) {
          if (depth >= ModelLimits.DEPTH || ++includes > ModelLimits.INCLUDES) {
            throw lines.fault(
                depth >= ModelLimits.DEPTH
                    ? Prose.pastLimit("Includes are", ModelLimits.DEPTH, "deep")
                    : Prose.pastLimit("The deck has", ModelLimits.INCLUDES, "includes"));
          }
          file(included(file, lines), depth + 1, new Progress(progress.cancelled(), share -> {}));
        } else {
          int comment = text.indexOf('$');
          line((comment < 0 ? text : text.substring(0, comment)).toUpperCase(Locale.ROOT), lines);
          if (depth == 0 && !ended && open != null && !lines.isWhole()) {
            throw lines.fault("The deck is cut off: it ends within a card.");
          }
        }
      }
    }
  }

  /** A name in quotes may run over several lines. Solvers look beside the deck or the includer. */
  private Path included(Path from, TextLines lines) throws IOException {
    String name = lines.text().strip().substring(7).strip();
    if (name.startsWith("'") || name.startsWith("\"")) {
      while (name.indexOf(name.charAt(0), 1) < 0) {
        if (name.length() > ModelLimits.LINE || !lines.next()) {
          throw lines.fault("The name after INCLUDE has no closing quote.");
        }
        name += lines.text().strip();
      }
      name = name.substring(1, name.indexOf(name.charAt(0), 1));
    }
    try {
      for (Path beside : List.of(deck, from)) {
        Path path = beside.resolveSibling(name.strip().replace('\\', '/'));
        if (Files.isRegularFile(path)) {
          return path;
        }
      }
    } catch (InvalidPathException e) {
      throw lines.fault(Names.quote(name) + " is no name of a file.");
    }
    throw lines.fault("The included file " + Names.quote(name) + " is not there.");
  }

  private void line(String line, TextLines lines) throws ModelFileException {
    String words = line.strip();
    if (words.isEmpty()) {
      return;
    }
    if (words.startsWith("BEGIN")) {
      if (!words.matches("BEGIN\\s*BULK")) {
        throw lines.fault("A deck in several parts, as with superelements, is not read.");
      }
      inControl = false;
    } else if (words.equals("CEND")) {
      inControl = true;
    } else if (words.startsWith("ENDDATA")) {
      ended = true;
    } else if (inControl && !words.startsWith("PARAM")) {
      Matcher subcase = SUBCASE.matcher(words);
      if (subcase.matches() && subcases.size() <= ModelLimits.SUBCASES) {
        subcases.add(Integer.valueOf(subcase.group(1)));
      }
    } else {
      bulk(inControl ? words.replaceAll("[ ,=]+", ",") : withoutTabs(line), lines);
    }
  }

  private void bulk(String line, TextLines lines) throws ModelFileException {
    int comma = line.indexOf(',');
    boolean free = comma >= 0 && comma < 72;
    String head = line.substring(0, free ? comma : Math.min(8, line.length())).strip();
    boolean large = head.startsWith("*") || (head.endsWith("*") && !head.startsWith("+"));
    if (head.startsWith("=") && open != null) {
      throw lines.fault("Cards that are repeated with \"=\" are not read. Write them out.");
    }
    if (!head.isEmpty() && head.charAt(0) != '+' && head.charAt(0) != '*') {
      finishCard();
      String name = large ? head.substring(0, head.length() - 1).strip() : head;
      open = wanted.contains(name) ? new BulkCard(name, new ArrayList<>(), lines.place()) : null;
    }
    if (open != null && open.fields().size() < MOST_FIELDS) {
      addFields(open.fields(), line, free, large ? 4 : 8);
    }
  }

  private static void addFields(List<String> fields, String line, boolean free, int count) {
    while (fields.size() % count != 0) {
      fields.add("");
    }
    if (free) {
      String[] parts = line.split(",", MOST_FIELDS + 2);
      // The field after a line's last marks its continuation, unless the line simply runs on.
      boolean marked = parts.length == count + 2 && !parts[count + 1].strip().matches("[-.\\d].*");
      for (int i = 1; i <= (marked ? count : Math.max(count, parts.length - 1)); i++) {
        fields.add(i < parts.length ? parts[i].strip() : "");
      }
      return;
    }
    for (int from = 8; from < 72; from += 64 / count) {
      int to = Math.min(line.length(), from + 64 / count);
      fields.add(from < to ? line.substring(from, to).strip() : "");
    }
  }

  private void finishCard() throws ModelFileException {
    if (open != null) {
      cards.accept(open);
      open = null;
    }
  }

  private static String withoutTabs(String line) {
    if (line.indexOf('\t') < 0) {
      return line;
    }
    StringBuilder spaced = new StringBuilder();
    line.chars()
        .forEach(
            c ->
                spaced.append(
                    c == '\t' ? " ".repeat(8 - spaced.length() % 8) : Character.toString(c)));
    return spaced.toString();
  }
}
