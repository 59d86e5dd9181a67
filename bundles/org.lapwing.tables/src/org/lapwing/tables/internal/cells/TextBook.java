package org.lapwing.tables.internal.cells;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOSupplier;

/** Opens a text: finds its encoding, and holds it to the limits. */
final class TextBook {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern SEPARATOR = Pattern.compile("(?i)\"?sep=([^\"\\w])\"?[,;\\t ]*");

  private TextBook() {}

  static Book open(Path file, byte[] start, int mostLines) throws IOException {
    Optional<Charset> marked = marked(start);
    Charset charset = marked.orElse(StandardCharsets.UTF_8);
    try {
      return of(
          () -> new InputStreamReader(Files.newInputStream(file), charset.newDecoder()),
          mostLines,
          List.of());
    } catch (CharacterCodingException notUnicode) {
      if (marked.isPresent()) {
        throw new UnreadableException(
            "The file starts as " + charset + " but is damaged or cut short.");
      }
      return of(
          () -> new InputStreamReader(Files.newInputStream(file), WINDOWS),
          mostLines,
          List.of(
              "The file is not in UTF-8, so it was read as Windows-1252. If a name looks wrong, save it as UTF-8."));
    }
  }

  static Book of(IOSupplier<Reader> text, int mostLines, List<String> warnings) throws IOException {
    int lines = countLines(text, mostLines);
    String first;
    try (BufferedReader in = TextSheet.afterMark(text)) {
      first = Objects.requireNonNullElse(in.readLine(), "");
    }
    Matcher stated = SEPARATOR.matcher(first);
    List<Sheet> sheets = new ArrayList<>();
    for (char separator : (stated.matches() ? stated.group(1) : "\t;,|").toCharArray()) {
      sheets.add(new TextSheet(text, separator, stated.matches()));
    }
    return new Book(sheets, warnings, lines, () -> {});
  }

  /** The encoding that a byte-order mark or the zero bytes of UTF-16 show. */
  private static Optional<Charset> marked(byte[] start) {
    String bytes = new String(start, StandardCharsets.ISO_8859_1);
    if (bytes.startsWith("\u00EF\u00BB\u00BF")) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    if (bytes.startsWith("\u00FF\u00FE\0\0") || bytes.startsWith("\0\0\u00FE\u00FF")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (bytes.startsWith("\u00FF\u00FE") || bytes.startsWith("\u00FE\u00FF")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 4 > start.length) {
      return Optional.of(
          zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    return Optional.empty();
  }

  /** One quick pass, so that a text past a limit is refused before anything is built from it. */
  private static int countLines(IOSupplier<Reader> text, int most) throws IOException {
    char[] buffer = new char[1 << 16];
    int lines = 0;
    int length = 0;
    char before = '\n';
    try (Reader in = text.get()) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          char c = buffer[i];
          if (c == 0) {
            throw new UnreadableException(
                "This is neither a text nor a workbook: it holds binary data.");
          }
          lines += before == '\n' || (before == '\r' && c != '\n') ? 1 : 0;
          length = c == '\n' || c == '\r' ? 0 : length + 1;
          before = c;
          if (length > Limits.LINE) {
            throw Limits.past("Line " + lines + " has", Limits.LINE, "characters");
          }
        }
        if (lines > most) {
          throw Limits.past("The table has", most, "rows");
        }
      }
    }
    return lines;
  }
}
