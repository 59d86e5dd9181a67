package org.lapwing.tables.internal.cells;

import java.io.IOException;
import java.util.function.Predicate;
import org.apache.commons.io.function.IOConsumer;

/**
 * One sheet of a workbook of any kind.
 *
 * @param storage hands over the cells from the top, until the builder wants no more
 */
record WorkbookSheet(String name, boolean isHidden, IOConsumer<RowBuilder> storage, boolean across)
    implements Sheet {

  /** Carries what the caller's reader throws, which is no sign of a damaged file. */
  private static final class FromReader extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final RuntimeException thrown;

    FromReader(RuntimeException thrown) {
      this.thrown = thrown;
    }
  }

  WorkbookSheet(String name, boolean isHidden, IOConsumer<RowBuilder> storage) {
    this(name.isEmpty() ? "?" : name, isHidden, storage, false);
  }

  @Override
  public char separator() {
    return 0;
  }

  @Override
  public Sheet mergedAcross() {
    return new WorkbookSheet(name, isHidden, storage, true);
  }

  @Override
  public void read(Predicate<Row> reader) {
    RowBuilder rows =
        new RowBuilder(
            row -> {
              try {
                return reader.test(row);
              } catch (RuntimeException e) {
                throw new FromReader(e);
              }
            },
            across);
    try {
      storage.accept(rows);
    } catch (FromReader e) {
      throw e.thrown;
    } catch (IOException | RuntimeException e) {
      throw UnreadableException.damaged(rows.lastRow() + 1, e);
    }
  }
}
