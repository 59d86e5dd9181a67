package org.lapwing.tables.internal.cells;

import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Numeral;
import org.lapwing.core.internal.text.UnitNames;

/**
 * What one cell holds.
 *
 * @param text for a number, its value in Java's notation; for a broken cell, the cause
 */
public record Cell(Kind kind, String text) {
  /** Holds nothing. */
  public static final Cell BLANK = new Cell(Kind.TEXT, "");

  static final Cell UNWORKED =
      new Cell(
          Kind.BROKEN,
          "The cell's formula has no saved result. Open the workbook in a spreadsheet program, recalculate it and save it.");

  /** How a workbook stores a cell. Every cell of a text file is text. */
  public enum Kind {
    TEXT,
    NUMBER,
    /** A fraction that is shown in percent. */
    PERCENT,
    /** A number that is shown with a word after it, which follows it here after a space. */
    LABELLED,
    /** A serial number that is shown as a date or a time. */
    DATE,
    /** An error value, or a formula that was never worked out. */
    BROKEN
  }

  /** A cell of text, less the spaces around it and any guard against formulas. */
  public static Cell of(String text) {
    String bare = text.strip();
    if (Names.tidy(bare).isEmpty()) {
      return BLANK;
    }
    return new Cell(Kind.TEXT, FormulaGuard.remove(bare));
  }

  static Cell of(boolean truth) {
    return new Cell(Kind.TEXT, Boolean.toString(truth));
  }

  /** A cell that shows an error value, such as #DIV/0!. */
  static Cell error(String shown) {
    return new Cell(Kind.BROKEN, "The cell holds the error " + Names.quote(shown) + ".");
  }

  /** Whether a text is the dash that people put in a cell for nothing. */
  public static boolean isDash(String text) {
    return text.length() == 1 && "-–—−".contains(text);
  }

  /** Whether it holds more than the dash that stands for nothing. */
  public boolean hasValue() {
    return !text.isEmpty() && !isDash(text);
  }

  /** Whether it starts with a number. */
  public boolean isNumeric() {
    return kind != Kind.DATE && kind != Kind.BROKEN && Numeral.in(text).isPresent();
  }

  /** Whether it is a number with nothing but a unit after it. */
  public boolean isAmount() {
    return Numeral.in(text)
        .filter(one -> one.rest().isEmpty() || UnitNames.isUnit(one.rest()))
        .isPresent();
  }

  /** Whether it holds nothing. */
  public boolean isBlank() {
    return text.isEmpty();
  }
}
