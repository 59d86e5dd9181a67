package org.lapwing.ui.internal.document;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.CellTable;
import org.lapwing.ui.internal.fields.FormRow;
import org.lapwing.ui.internal.fields.TableColumns;
import org.lapwing.ui.internal.fields.TableContent;
import org.lapwing.ui.internal.look.Palette;

/**
 * A document's table in a narrow pane. The columns that do not fit leave it, those of words first,
 * and the selected row's cells in them are written out below.
 */
final class FittedTable {
  /** For the border and the upright scroll bar. */
  private static final int TRIM = 20;

  private final Composite pane;
  private final DocumentTable content;
  private final CellTable cells;
  private final Label rest;
  private final Set<Integer> folded = new TreeSet<>();
  private int fittedTo;

  FittedTable(Composite parent, DocumentTable content) {
    this.content = content;
    pane = new Composite(parent, SWT.NONE);
    pane.setBackground(Palette.background());
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(pane);
    cells = new CellTable(pane, content);
    CellTable.filling().hint(40, 40).applyTo(cells.control());
    cells.refresh();
    rest = new Label(pane, SWT.WRAP);
    rest.setFont(Palette.smaller(1));
    rest.setForeground(Palette.text());
    GridDataFactory.fillDefaults().indent(6, 0).hint(40, SWT.DEFAULT).applyTo(rest);
    pane.addListener(SWT.Resize, event -> fit());
    cells.control().addListener(SWT.Selection, event -> showRest());
  }

  CellTable cells() {
    return cells;
  }

  private void fit() {
    int room = pane.getClientArea().width - TRIM;
    if (room <= 0 || room == fittedTo) {
      return;
    }
    fittedTo = room;
    Table table = cells.control();
    List<TableContent.Column> columns = content.columns();
    int width = TableColumns.pack(table, content, room);
    folded.clear();
    for (boolean numbers : List.of(false, true)) {
      for (int at = columns.size() - 1; at > 0 && width > room; at--) {
        if (columns.get(at).number() == numbers) {
          width -= table.getColumn(at).getWidth();
          table.getColumn(at).setWidth(0);
          folded.add(at);
        }
      }
    }
    showRest();
  }

  private void showRest() {
    if (!folded.isEmpty() && cells.control().getSelectionCount() == 0 && content.rows() > 0) {
      cells.follow(0);
    }
    int row = cells.control().getSelectionIndex();
    String words =
        folded.stream()
            .filter(any -> row >= 0)
            .flatMap(at -> content.cell(row, at).stream())
            .filter(cell -> !cell.text().isBlank() && !cell.text().equals(Words.NONE))
            .map(FittedTable::labelled)
            .collect(Collectors.joining(" · "));
    FormRow.say(rest, words);
    FormRow.show(rest, !words.isEmpty());
    pane.layout();
  }

  private static String labelled(Binding cell) {
    return cell.label() + ": " + cell.text();
  }
}
