package org.lapwing.tables.internal.cells;

import org.lapwing.core.internal.text.Prose;

/** The sizes past which a table is refused. All lie well above real use. */
public final class Limits {
  /** Of a file, in MB. */
  public static final int FILE_MB = 250;

  /** Of all the parts of a workbook once unpacked, in MB. */
  public static final int UNPACKED_MB = 500;

  /** Of a workbook's parts other than its sheets, which are held in memory, in MB. */
  public static final int SHARED_MB = 64;

  /** As in a spreadsheet. A text file's lines are counted. */
  public static final int ROWS = 1_048_576;

  /** As in a spreadsheet. */
  public static final int COLUMNS = 16_384;

  /** Of a sheet of a workbook, with the empty ones to the left of a row's last. */
  public static final int CELLS = 100_000_000;

  /** The characters in a line of a text file, or in a cell of a workbook. */
  public static final int LINE = 1_000_000;

  /** Of those that one table is read from. */
  public static final int SHEETS = 1000;

  /** Of the elements in a workbook's XML. */
  public static final int NESTING = 100;

  static final long MB = 1 << 20;

  private Limits() {}

  static void checkCell(long characters) {
    if (characters > LINE) {
      throw past("A cell has", LINE, "characters");
    }
  }

  static void checkShared(long bytes) {
    if (bytes > SHARED_MB * MB) {
      throw past("The workbook's texts and styles unpack to", SHARED_MB, "MB");
    }
  }

  /** The refusal, such as: The table has more than 10 rows, which is the limit. */
  public static UnreadableException past(String what, long limit, String unit) {
    return new UnreadableException(Prose.pastLimit(what, limit, unit));
  }
}
