package org.lapwing.tables.internal.cells;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.ProxyReader;

/**
 * A text as split by one separator.
 *
 * @param stated whether a first line "sep=" names the separator; a spreadsheet hides that line
 */
record TextSheet(IOSupplier<Reader> text, char separator, boolean stated) implements Sheet {

  /** Ends a quoted cell that would otherwise take the rest of a large file into memory. */
  private static final class RowBound extends ProxyReader {
    /** With room for what the parser reads ahead. */
    private static final int MOST = Limits.LINE + (1 << 16);

    private int taken;

    RowBound(Reader in) {
      super(in);
    }

    @Override
    protected void afterRead(int count) throws IOException {
      taken += Math.max(0, count);
      if (taken > MOST) {
        throw new IOException("The row is too long");
      }
    }
  }

  /** The text after any byte-order mark. */
  static BufferedReader afterMark(IOSupplier<Reader> text) throws IOException {
    BufferedReader in = new BufferedReader(text.get());
    do {
      in.mark(1);
    } while (in.read() == '\uFEFF');
    in.reset();
    return in;
  }

  @Override
  public String name() {
    return "";
  }

  @Override
  public void read(Predicate<Row> reader) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    int number = stated ? -1 : 0;
    int widest = 0;
    try (RowBound in = new RowBound(afterMark(text));
        CSVParser parser = format.parse(in)) {
      for (CSVRecord record : parser) {
        number++;
        in.taken = 0;
        if (record.size() > Limits.COLUMNS) {
          throw Limits.past("Row " + number + " has", Limits.COLUMNS, "columns");
        }
        List<Cell> cells = new ArrayList<>(record.size());
        for (String value : record.values()) {
          if (widest > 1 && holdsRows(value, Math.min(widest, record.size()) - 1)) {
            throw new UnreadableException(
                number,
                "A cell opens a quotation mark that only a later row closes, so rows would be lost. Remove the mark.");
          }
          // Old DOS programs end a file with Ctrl+Z.
          cells.add(value.isEmpty() || "\u001A".equals(value) ? Cell.BLANK : Cell.of(value));
        }
        widest = Math.max(widest, record.size());
        Row row = new Row(number, cells);
        if (number > 0 && !row.isBlank() && !reader.test(row)) {
          return;
        }
      }
    } catch (UncheckedIOException e) {
      throw new UnreadableException(
          number + 1,
          "A cell opens a quotation mark that is never closed, or not within the limit of 1,000,000 characters.");
    } catch (IOException e) {
      throw UnreadableException.of(e);
    }
  }

  /**
   * A note may have several lines, but not a row's worth of separators with no space after them.
   */
  private boolean holdsRows(String value, int inRow) {
    return (value.indexOf('\n') >= 0 || value.indexOf('\r') >= 0)
        && value.replace(separator + " ", "").chars().filter(c -> c == separator).count()
            >= Math.max(1, inRow);
  }
}
