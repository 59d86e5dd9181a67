package org.lapwing.tables.internal.output;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Takes a table cell by cell. Text stays text, whatever it starts with. */
public interface TableWriter extends Closeable {

  /**
   * Begins a table with its headings. A workbook gives it a sheet of this name; in a text file, a
   * second table follows a blank line.
   */
  void begin(String name, List<String> headings) throws IOException;

  /** Adds a cell of text to the row; empty text leaves it blank. */
  void text(String text) throws IOException;

  /** Adds a finite number in full, with a decimal point whatever the locale. */
  void number(double value) throws IOException;

  /** Adds a finite number, which a text file rounds to so many significant digits. */
  void number(double value, int digits) throws IOException;

  /** Ends the row. */
  void endRow() throws IOException;

  /** Adds a row of texts. */
  default void row(List<String> cells) throws IOException {
    for (String cell : cells) {
      text(cell);
    }
    endRow();
  }
}
