package org.lapwing.ui.internal.fields;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lapwing.core.internal.text.DecimalMark;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Numeral;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.internal.text.TextException;
import org.lapwing.ui.internal.look.Dialogs;

/** Enters the cells of the clipboard into a sheet, as one edit or not at all. */
record CellPaste(TableContent content, List<TableContent.Column> columns) {
  /** From the first of the selected rows and this column on. */
  void at(int[] targets, int left) {
    List<List<String>> rows = ClipboardText.cells();
    try {
      content.asOneEdit("Paste cells", () -> paste(rows, targets, left));
    } catch (TextException e) {
      Dialogs.refuse("Paste", "Nothing was pasted. " + e.getMessage());
    }
  }

  private void paste(List<List<String>> rows, int[] targets, int left) {
    int first = Arrays.stream(targets).min().orElse(0);
    DecimalMark mark = ClipboardText.markOf(rows);
    boolean fills = rows.size() == 1 && targets.length > 1;
    for (int down = 0; down < (fills ? targets.length : rows.size()); down++) {
      int row = fills ? targets[down] : first + down;
      List<String> cells = rows.get(fills ? 0 : down);
      if (row >= content.rows()) {
        content.addRow();
      }
      for (int across = 0; across < cells.size(); across++) {
        pasteCell(row, left + across, cells.get(across), mark);
      }
    }
  }

  /** A number such as 1.500 is read as the other pasted cells show it to be meant. */
  private static String settled(String text, DecimalMark mark, int row) {
    try {
      return Numeral.in(text)
          .filter(Numeral::isAmbiguous)
          .map(number -> (Quantities.write(number.value(mark)) + " " + number.rest()).strip())
          .orElse(text);
    } catch (TextException e) {
      throw new TextException("Row " + (row + 1) + ": " + e.getMessage());
    }
  }

  private void pasteCell(int row, int at, String text, DecimalMark mark) {
    boolean inside = row < content.rows() && at < columns.size();
    Binding cell = inside ? content.cell(row, at).orElse(null) : null;
    String place = Names.quote(text) + " in row " + (row + 1);
    if (cell == null || !columns.get(at).editable()) {
      if (!text.isEmpty() && (cell == null || !cell.text().equals(text))) {
        throw new TextException("There is no cell for " + place + ", column " + (at + 1) + ".");
      }
    } else if (cell.choices().isEmpty()) {
      cell.enter().accept(columns.get(at).number() ? settled(text, mark, row) : text);
    } else if (!text.isEmpty()) {
      Optional<String> meant =
          cell.choices().stream().filter(one -> Names.key(one).equals(Names.key(text))).findFirst();
      String refusal = place + " is not one of " + String.join(", ", cell.choices()) + ".";
      cell.enter().accept(meant.orElseThrow(() -> new TextException(refusal)));
    }
  }
}
