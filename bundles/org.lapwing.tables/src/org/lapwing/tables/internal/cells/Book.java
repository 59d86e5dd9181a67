package org.lapwing.tables.internal.cells;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.function.IOSupplier;

/**
 * An open file of cells.
 *
 * @param sheets a workbook's. A text is one sheet for each separator that it may have, since only
 *     its headings can tell which is meant
 * @param warnings what had to be guessed
 * @param lines of a text; 0 for a workbook
 */
public record Book(List<Sheet> sheets, List<String> warnings, int lines, Closeable file)
    implements AutoCloseable {

  /** A workbook. If its sheets cannot be listed, the file is closed again. */
  static <F extends Closeable> Book of(IOSupplier<F> opener, IOFunction<F, List<Sheet>> sheets) {
    try {
      F file = opener.get();
      try {
        return new Book(sheets.apply(file), List.of(), 0, file);
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        file.close();
        throw e;
      }
    } catch (IOException | RuntimeException e) {
      throw UnreadableException.damaged(0, e);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw UnreadableException.of(e);
    }
  }
}
