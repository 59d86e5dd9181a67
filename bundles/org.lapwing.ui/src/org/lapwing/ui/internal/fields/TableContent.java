package org.lapwing.ui.internal.fields;

import java.util.List;
import java.util.Optional;
import org.lapwing.ui.internal.session.VerdictBadge;

/** The rows and columns of a {@link CellTable}. */
public interface TableContent {
  /**
   * A column.
   *
   * @param width in digits, unless the title needs more
   * @param number whether its cells are set to the right
   * @param editable false for a result
   */
  record Column(String title, int width, boolean number, boolean editable) {
    /** For values with a unit. */
    public static Column number(String title) {
      return new Column(title, 7, true, true);
    }

    /** For words. */
    public static Column text(String title, int width) {
      return new Column(title, width, false, true);
    }

    /** For computed numbers. */
    public static Column result(String title, int width) {
      return new Column(title, width, true, false);
    }

    /** For words that cannot be edited. */
    public static Column fixed(String title, int width) {
      return new Column(title, width, false, false);
    }

    String titleInOneLine() {
      return title.replace("-\n", "-").replace('\n', ' ');
    }
  }

  /** The columns as they are now. */
  List<Column> columns();

  /** How many rows there are. */
  int rows();

  /** A cell, unless it has no meaning in this row. */
  Optional<Binding> cell(int row, int column);

  /** What is said of a cell under the pointer. */
  default String hint(int row, int column) {
    return cell(row, column)
        .map(binding -> binding.remark().map(FieldRemark::text).orElse(binding.hint()))
        .orElse("");
  }

  /** The icon and the colours of a cell that holds a result. */
  default Optional<VerdictBadge> badge(int row, int column) {
    return Optional.empty();
  }

  /** Whether a row heads those below it, and so is set off in bold. */
  default boolean isHeading(int row) {
    return false;
  }

  /** Whether a click on a cell leads elsewhere. It then has the colour of a link. */
  default boolean isLink(int row, int column) {
    return false;
  }

  /** Runs several entries as one step of undo. */
  default void asOneEdit(String label, Runnable entries) {
    entries.run();
  }

  /** Adds a row at the end, if rows can be added. */
  default void addRow() {}

  /** Tells which rows are selected, and the cursor's column. */
  default void selected(int[] rows, int column) {}

  /** Tells of Enter or a double click on a cell that cannot be edited. */
  default void open(int row, int column) {}
}
