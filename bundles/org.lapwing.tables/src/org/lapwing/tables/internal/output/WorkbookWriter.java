package org.lapwing.tables.internal.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.internal.text.Names;
import org.lapwing.tables.internal.cells.FormulaGuard;

/** A workbook with real numbers. A table too long for one sheet goes on in the next. */
final class WorkbookWriter implements TableWriter {
  private static final int ROWS_HELD = 500;
  private static final int WIDEST = 50;
  private static final int LONGEST_CELL = 32_767;
  private static final Pattern UNSAFE =
      Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\x00-\\x08\\x0B-\\x1F]");

  private final OutputStream out;
  private final Path draft;
  private final OutputStream toDraft;
  private final Workbook workbook;
  private final SheetDimensions dimensions = new SheetDimensions();
  private @Nullable Worksheet sheet;
  private String name = "";
  private List<String> headings = List.of();
  private int[] widths = {};
  private int part;
  private int row;
  private int column;
  private int lastRow;
  private int lastColumn;

  /** The rows go to a temporary file first, since a sheet begins by saying how many it has. */
  WorkbookWriter(OutputStream out) throws IOException {
    this.out = out;
    draft = Files.createTempFile("lapwing", ".xlsx");
    draft.toFile().deleteOnExit();
    toDraft = new BufferedOutputStream(Files.newOutputStream(draft), 1 << 16);
    workbook = new Workbook(toDraft, "Lapwing", null);
    workbook.setCompressionLevel(Deflater.BEST_SPEED);
  }

  @Override
  public void begin(String name, List<String> headings) throws IOException {
    this.name = name;
    this.headings = List.copyOf(headings);
    part = 0;
    nextSheet();
  }

  @Override
  public void text(String text) throws IOException {
    if (text.length() > LONGEST_CELL) {
      throw new IOException(
          Names.quote(text)
              + " is longer than the 32,767 characters that a workbook's cell holds. Write CSV instead.");
    }
    if (!text.isEmpty()) {
      String safe =
          UNSAFE
              .matcher(FormulaGuard.keep(text))
              .replaceAll(
                  match -> String.format(Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
      current().inlineString(row, column, safe);
      filled();
    }
    advance(text.length());
  }

  @Override
  public void number(double value) throws IOException {
    current().value(row, column, value);
    filled();
    advance(10);
  }

  @Override
  public void number(double value, int digits) throws IOException {
    number(value);
  }

  @Override
  public void endRow() throws IOException {
    Worksheet open = current();
    row++;
    column = 0;
    if (row % ROWS_HELD == 0) {
      setWidths(open);
      open.flush();
    }
  }

  @Override
  public void close() throws IOException {
    try {
      try (toDraft) {
        finishSheet();
        workbook.finish();
      }
      dimensions.copy(draft, out);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void filled() {
    lastRow = row;
    lastColumn = Math.max(lastColumn, column);
  }

  private Worksheet current() throws IOException {
    if (row == Worksheet.MAX_ROWS) {
      nextSheet();
    }
    return Objects.requireNonNull(sheet, "No table has begun");
  }

  private void advance(int width) {
    if (column < widths.length) {
      widths[column] = Math.max(widths[column], width);
    }
    column++;
  }

  private void nextSheet() throws IOException {
    finishSheet();
    part++;
    Worksheet next = workbook.newWorksheet(part == 1 ? name : name + " " + part);
    sheet = next;
    int pending = column;
    row = 0;
    column = 0;
    lastRow = 0;
    lastColumn = 0;
    widths = new int[headings.size()];
    next.freezePane(0, 1);
    for (String heading : headings) {
      next.style(0, column).bold().fillColor("E8ECF0").set();
      text(heading);
    }
    endRow();
    column = pending;
  }

  private void finishSheet() throws IOException {
    if (sheet != null) {
      setWidths(sheet);
      dimensions.add(sheet.range(0, 0, lastRow, lastColumn).toString());
      sheet.finish();
    }
  }

  /** They count only before the first rows are flushed, so those rows decide them. */
  private void setWidths(Worksheet open) {
    for (int i = 0; i < widths.length; i++) {
      open.width(i, Math.min(WIDEST, widths[i]) + 3);
    }
  }
}
