package org.lapwing.tables.internal.history;

import java.util.List;
import java.util.stream.Stream;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.internal.text.Names;
import org.lapwing.engine.internal.fatigue.Cycle;
import org.lapwing.engine.internal.fatigue.CycleTally;
import org.lapwing.engine.internal.fatigue.Rainflow;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.tables.internal.cells.Book;
import org.lapwing.tables.internal.cells.Cell;
import org.lapwing.tables.internal.cells.Row;
import org.lapwing.tables.internal.cells.UnreadableException;

/** Counts the rows of a history, or adds up those of a table of blocks. It stops at a fault. */
final class HistoryReader {
  /** No load comes near this, and sums and unit conversions below it stay finite. */
  private static final double LARGEST = 1e30;

  private static final int POLL = 1 << 12;

  private final HistoryHeadings headings;
  private final CycleTally tally = new CycleTally(CycleTally.MOST_KINDS);
  private final Rainflow rainflow = new Rainflow(tally);
  private final boolean byRange;
  private final int first;
  private final int second;
  private final int count;
  private final int unitColumn;
  private String unit;
  private char mark;
  private long rows;

  HistoryReader(HistoryHeadings headings) {
    this.headings = headings;
    byRange = headings.find("range") >= 0 && headings.find("max") < 0;
    boolean ofBlocks = byRange || headings.find("max") >= 0;
    first = ofBlocks ? headings.find(byRange ? "range" : "max") : headings.channel();
    second = ofBlocks ? headings.find(byRange ? "mean" : "min") : -1;
    count = headings.find("count") == first ? -1 : headings.find("count");
    unitColumn = ofBlocks ? headings.find("unit") : -1;
    unit = headings.unit(first);
    if (!ofBlocks && count >= 0) {
      throw headings.fault(
          "With a count, this is a table of blocks. It needs \"max\" and \"min\", or \"range\" and \"mean\".");
    }
    if (ofBlocks && (second < 0 || count < 0 || !unit.equals(headings.unit(second)))) {
      throw headings.fault(
          "A table of blocks needs \"count\", with \"max\" and \"min\" or with \"range\" and \"mean\", both in one unit.");
    }
  }

  History read(Book book, boolean repeating, Progress progress) {
    headings.sheet.read(
        row -> {
          if (rows % POLL == 0) {
            progress.checkCancelled();
            progress.report(book.lines() == 0 ? 0 : (double) row.number() / book.lines());
          }
          if (row.number() > headings.end && !HistoryHeadings.isComment(row)) {
            take(row);
          }
          return true;
        });
    progress.report(1);
    if (repeating) {
      rainflow.finishRepeating();
    } else {
      rainflow.finish();
    }
    List<Cycle> cycles = tally.cycles();
    if (cycles.isEmpty()) {
      throw new UnreadableException(
          rows == 0 ? "There are no points." : "The load never changes, so there is no cycle.");
    }
    return new History(
        count < 0 ? headings.name(first) : "",
        unit,
        count >= 0,
        rows,
        cycles,
        tally.classWidth(),
        Stream.concat(book.warnings().stream(), headings.warnings.stream()).toList());
  }

  private void take(Row row) {
    try {
      for (int i = headings.size(); i < row.cells().size(); i++) {
        if (!row.cell(i).isBlank()) {
          throw new UnreadableException(
              "The row has more cells than there are headings. Write decimals with a point.");
        }
      }
      if (count < 0) {
        rainflow.add(number(row.cell(first)));
      } else {
        block(row);
      }
      rows++;
    } catch (UnreadableException | InvalidValueException e) {
      throw new UnreadableException(row.number(), String.valueOf(e.getMessage()));
    }
  }

  private void block(Row row) {
    double value = number(row.cell(first));
    double other = number(row.cell(second));
    double cycles = number(row.cell(count));
    if (unitColumn >= 0) {
      String own = row.cell(unitColumn).text();
      if (!own.equals(unit) && (rows > 0 || !unit.isEmpty())) {
        throw new UnreadableException("All blocks must be in one unit.");
      }
      unit = own;
    }
    double high = byRange ? other + value / 2 : value;
    double low = byRange ? other - value / 2 : other;
    if (high <= low || cycles < 0) {
      throw new UnreadableException(
          cycles < 0
              ? "A count cannot be negative."
              : "A block's maximum must be above its minimum, and its range above 0.");
    }
    if (cycles > 0) {
      tally.add(high, low, cycles);
    }
  }

  /** A decimal comma is read only between semicolons, where it cannot group thousands. */
  private double number(Cell cell) {
    String text = cell.text();
    boolean plain = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' || (c == ',' && headings.sheet.separator() == ';')) {
        if (mark != 0 && mark != c) {
          throw new UnreadableException("The numbers have both points and commas. Use one mark.");
        }
        mark = c;
      } else if (c < '0' || c > '9') {
        plain &= "-+eE−".indexOf(c) >= 0;
      }
    }
    double value;
    try {
      value = plain ? Double.parseDouble(text.replace(',', '.').replace('−', '-')) : Double.NaN;
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!(Math.abs(value) <= LARGEST)) {
      throw new UnreadableException(
          text.isEmpty()
              ? "A cell is blank. A gap is not read as 0: fill it, or remove the row."
              : Names.quote(text)
                  + " is not a plain number within ±1e30. A unit belongs in the heading, as in \"load [kN]\".");
    }
    return value;
  }
}
