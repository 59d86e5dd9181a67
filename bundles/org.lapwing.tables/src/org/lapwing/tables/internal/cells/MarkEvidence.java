package org.lapwing.tables.internal.cells;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lapwing.core.internal.text.DecimalMark;
import org.lapwing.core.internal.text.Numeral;

/**
 * What a table's numbers show of its decimal mark. A spreadsheet writes bare numbers in its own
 * way, but leaves those with a unit as they were typed, so each kind speaks first for itself.
 */
public final class MarkEvidence {
  private final Set<DecimalMark> bare = EnumSet.noneOf(DecimalMark.class);
  private final Set<DecimalMark> typed = EnumSet.noneOf(DecimalMark.class);

  /** The mark of a block of cells from the clipboard that has no headings. */
  public static DecimalMark ofPasted(List<List<String>> rows) {
    MarkEvidence evidence = new MarkEvidence();
    rows.forEach(row -> row.forEach(evidence::add));
    return evidence.mark(false, '\t');
  }

  /** Takes a cell's text into account. */
  public void add(String text) {
    Numeral.in(text)
        .filter(numeral -> numeral.mark() != DecimalMark.UNKNOWN)
        .ifPresent(numeral -> (numeral.rest().isEmpty() ? bare : typed).add(numeral.mark()));
  }

  /**
   * The mark of numbers with or without a unit: {@code UNKNOWN} where both marks are in use.
   *
   * @param separator between the cells of a text; 0 in a workbook, whose texts were all typed
   */
  public DecimalMark mark(boolean withUnit, char separator) {
    Set<DecimalMark> seen = (withUnit && !typed.isEmpty()) || bare.isEmpty() ? typed : bare;
    if (seen.isEmpty()) {
      // Semicolons and tabs are what a spreadsheet writes where 1.000 is a thousand.
      return separator == ',' || separator == 0 ? DecimalMark.TYPED : DecimalMark.UNKNOWN;
    }
    DecimalMark mark = seen.size() == 1 ? seen.iterator().next() : DecimalMark.UNKNOWN;
    if (withUnit || !bare.isEmpty() || separator == 0) {
      return mark;
    }
    // A typed "0.2 mm" says nothing of the spreadsheet's 5.000, unless the separator agrees.
    return separator == (mark == DecimalMark.POINT ? ',' : ';') ? mark : DecimalMark.UNKNOWN;
  }
}
