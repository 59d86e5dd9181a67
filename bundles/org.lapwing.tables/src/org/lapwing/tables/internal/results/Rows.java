package org.lapwing.tables.internal.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.lapwing.tables.internal.output.TableWriter;

/** Takes the rows of a table. A cell is a {@link String} or a finite {@link Number}. */
@FunctionalInterface
public interface Rows {
  /** The significant digits of a number. */
  int DIGITS = 9;

  /** Adds a row. A fault of the disk is an {@link UncheckedIOException}. */
  void add(List<Object> cells);

  /** Goes on in a further sheet, and tells whether it could. Only a workbook has more than one. */
  default boolean beginSheet(String name, List<String> columns) {
    return false;
  }

  /** Rows that go to a workbook. */
  static Rows toWorkbook(TableWriter writer) {
    Rows plain = to(writer);
    return new Rows() {
      @Override
      public void add(List<Object> cells) {
        plain.add(cells);
      }

      @Override
      public boolean beginSheet(String name, List<String> columns) {
        try {
          writer.begin(name, columns);
          return true;
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }

  /** A number, or an empty cell for NaN. */
  static Object cell(double value) {
    return Double.isNaN(value) ? "" : value;
  }

  /** Rows that go to a CSV file or a workbook. */
  static Rows to(TableWriter writer) {
    return cells -> {
      try {
        for (Object cell : cells) {
          if (cell instanceof Number number) {
            writer.number(number.doubleValue(), DIGITS);
          } else {
            writer.text(cell.toString());
          }
        }
        writer.endRow();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }
}
