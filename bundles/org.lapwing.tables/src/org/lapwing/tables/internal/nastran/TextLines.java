package org.lapwing.tables.internal.nastran;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Prose;

/** The lines of a solver's text file, and the words of the present one, with no copying. */
final class TextLines {
  private static final int MOST_WORDS = 16;

  private final Path file;
  private final InputStream in;
  private final byte[] bytes = new byte[1 << 16];
  private final int[] starts = new int[MOST_WORDS];
  private final int[] ends = new int[MOST_WORDS];
  private int filled;
  private int start;
  private int end;
  private int next;
  private long number;
  private boolean whole;

  TextLines(Path file, InputStream in) {
    this.file = file;
    this.in = in;
  }

  /** Goes to the next line, if there is one. */
  boolean next() throws IOException {
    start = next;
    number++;
    int at = start;
    while (true) {
      while (at < filled && bytes[at] != '\n') {
        at++;
      }
      if (at - start > ModelLimits.LINE) {
        throw fault(Prose.pastLimit("The line has", ModelLimits.LINE, "characters"));
      }
      whole = at < filled;
      if (whole) {
        break;
      }
      at -= start;
      if (!refill()) {
        break;
      }
    }
    next = whole ? at + 1 : at;
    end = at > start && bytes[at - 1] == '\r' ? at - 1 : at;
    return next > start;
  }

  private boolean refill() throws IOException {
    System.arraycopy(bytes, start, bytes, 0, filled - start);
    filled -= start;
    start = 0;
    int count = in.read(bytes, filled, bytes.length - filled);
    filled += Math.max(0, count);
    return count > 0;
  }

  /** Whether the line has its line end. */
  boolean isWhole() {
    return whole;
  }

  int length() {
    return end - start;
  }

  /** The first character; a space for an empty line. */
  char first() {
    return end > start ? (char) bytes[start] : ' ';
  }

  String text() {
    return new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
  }

  /** Finds the words between two columns, and counts them up to a number that no row has. */
  int split(int from, int to) {
    int count = 0;
    int stop = Math.min(end, start + to);
    for (int at = start + from; at < stop && count < MOST_WORDS; at++) {
      if (bytes[at] != ' ') {
        starts[count] = at;
        while (at < stop && bytes[at] != ' ') {
          at++;
        }
        ends[count++] = at;
      }
    }
    return count;
  }

  char initial(int word) {
    return (char) bytes[starts[word]];
  }

  String word(int word) {
    return new String(bytes, starts[word], ends[word] - starts[word], StandardCharsets.ISO_8859_1);
  }

  /** A word as the number of an element. */
  int id(int word) throws ModelFileException {
    double id = FortranNumber.parse(bytes, starts[word], ends[word]);
    if (id < 1 || id != (int) id) {
      throw fault(Names.quote(word(word)) + " is not the number of an element.");
    }
    return (int) id;
  }

  /** A word as a finite number. */
  double real(int word) throws ModelFileException {
    double value = FortranNumber.parse(bytes, starts[word], ends[word]);
    if (!Double.isFinite(value)) {
      throw fault(Names.quote(word(word)) + " is not a number.");
    }
    return value;
  }

  /** The file and the line. */
  String place() {
    return file + ", line " + number;
  }

  ModelFileException fault(String cause) {
    return new ModelFileException(place() + ": " + cause);
  }
}
