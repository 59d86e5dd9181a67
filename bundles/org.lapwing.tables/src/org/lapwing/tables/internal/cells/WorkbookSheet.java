package org.lapwing.tables.internal.cells;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.apache.commons.io.function.IOConsumer;

/**
 * One sheet of a workbook of any kind.
 *
 * @param storage hands over the cells from the top, until the builder wants no more
 */
record WorkbookSheet(String name, boolean isHidden, IOConsumer<RowBuilder> storage, boolean across)
    implements Sheet {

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
    // What the caller's reader throws is no sign of a damaged file.
    AtomicBoolean inReader = new AtomicBoolean();
    RowBuilder rows =
        new RowBuilder(
            row -> {
              inReader.set(true);
              boolean more = reader.test(row);
              inReader.set(false);
              return more;
            },
            across);
    try {
      storage.accept(rows);
    } catch (IOException | RuntimeException e) {
      throw inReader.get() && e instanceof RuntimeException own
          ? own
          : UnreadableException.damaged(rows.lastRow() + 1, e);
    }
  }
}
