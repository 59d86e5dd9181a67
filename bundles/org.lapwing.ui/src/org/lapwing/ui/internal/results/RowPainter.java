package org.lapwing.ui.internal.results;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.lapwing.ui.internal.look.Palette;

/** Fits the columns of a table into a width, so that it never scrolls sideways, and draws rows. */
final class RowPainter {
  static final int MARGIN = 12;

  private static final int GAP = 14;
  private static final int ICON = 21;
  private static final int SHORTEST_BAR = 44;
  private static final int LONGEST_BAR = 250;
  private static final int SHORTEST_NOTE = 230;

  /** Wide enough for the usual names, so that the joints of two tables stand in line. */
  private static final int NAMES = 172;

  private static final int NARROWEST_JOINT = 120;
  private static final int WIDEST_JOINT = 290;

  private final TextWidths texts;
  private final Rows shown;
  private final int[] widths;
  private final int width;

  RowPainter(Rows content, TextWidths texts, int width) {
    this.texts = texts;
    this.width = width;
    int room = width - 2 * MARGIN + GAP;
    int names =
        content.columns().contains(Rows.Column.JOINT)
            ? Math.min(Math.max(NAMES, needed(content, 0)), room * 2 / 5)
            : 0;
    shown = content.inBands(Math.max(1, (room - names) / NARROWEST_JOINT));
    List<Rows.Column> columns = shown.columns();
    widths = new int[columns.size()];
    if (columns.contains(Rows.Column.JOINT)) {
      Arrays.fill(widths, Math.min(WIDEST_JOINT, (room - names) / (widths.length - 1)));
      widths[0] = names;
    } else {
      Arrays.setAll(widths, at -> needed(shown, at));
      fit(columns, room);
    }
  }

  /** The rows from the top, which are more than were given if joints wrap into bands. */
  List<Rows.Row> rows() {
    return shown.rows();
  }

  /** The cell of a row at some distance from the left. */
  int cellAt(Rows.Row row, int x) {
    int at = 0;
    while (at + 1 < row.cells().size() && left(at + 1) <= x) {
      at++;
    }
    return at;
  }

  Rectangle area(Rows.Row row, int at, int top, int height) {
    boolean spans = at == row.cells().size() - 1 && at < widths.length - 1;
    return new Rectangle(
        left(at), top, spans ? width - MARGIN - left(at) : widths[at] - GAP, height);
  }

  void paint(GC gc, Rows.Row row, int top, int height) {
    if (row.kind() == Rows.Kind.MARKED) {
      gc.setBackground(Palette.panel());
      gc.fillRoundRectangle(MARGIN / 2, top, width - MARGIN, height, 6, 6);
    } else if (row.kind() == Rows.Kind.HEAD) {
      gc.setBackground(Palette.background());
      gc.fillRectangle(0, top, width, height);
      gc.setBackground(Palette.line());
      gc.fillRectangle(MARGIN, top + height - 1, width - 2 * MARGIN, 1);
    }
    for (int at = 0; at < row.cells().size(); at++) {
      Cell cell = row.cells().get(at);
      Rectangle area = area(row, at, top, height);
      if (area.width > 0 && !cell.repeated()) {
        paint(gc, cell, shown.columns().get(at), area);
      }
    }
  }

  private void paint(GC gc, Cell cell, Rows.Column column, Rectangle area) {
    if (cell.icon().isPresent()) {
      gc.drawImage(cell.icon().get().image(), area.x, area.y + (area.height - 16) / 2);
      area.x += ICON;
      area.width -= ICON;
    }
    int text = texts.of(cell.text(), cell.bold());
    if (cell.bar().isPresent()) {
      int number = Math.max(text, numberRoom());
      Rectangle track =
          new Rectangle(area.x + number + 6, area.y, area.width - number - 6, area.height);
      paintBar(gc, cell, track);
    } else if (column == Rows.Column.NUMBER || column == Rows.Column.SPARE_NUMBER) {
      area.x += Math.max(0, area.width - text);
    }
    gc.setForeground(cell.colour());
    texts.draw(gc, cell.text(), cell.bold(), area);
  }

  private static void paintBar(GC gc, Cell cell, Rectangle track) {
    if (track.width < SHORTEST_BAR / 2) {
      return;
    }
    int thickness = cell.bold() ? 8 : 4;
    int top = track.y + (track.height - thickness) / 2;
    gc.setBackground(Palette.line());
    gc.setAlpha(130);
    gc.fillRoundRectangle(track.x, top, track.width, thickness, thickness, thickness);
    gc.setAlpha(cell.bold() ? 255 : 170);
    gc.setBackground(cell.colour());
    int length = Math.max(2, (int) (track.width * share(cell.bar().orElseThrow())));
    gc.fillRoundRectangle(track.x, top, length, thickness, thickness, thickness);
    gc.setAlpha(255);
    int mark = track.x + (int) (track.width * share(1));
    gc.setBackground(Palette.text());
    gc.fillRectangle(mark, track.y + 3, 1, track.height - 6);
  }

  /** One scale for every bar, with 1 at a third, and room for any factor however large. */
  private static double share(double reserveFactor) {
    return 1 - 2 / (Math.max(0, reserveFactor) + 2);
  }

  private void fit(List<Rows.Column> columns, int room) {
    int note = columns.indexOf(Rows.Column.NOTE);
    if (note >= 0) {
      widths[note] = used() - widths[note] + SHORTEST_NOTE > room ? 0 : SHORTEST_NOTE;
    }
    for (Rows.Column spare : List.of(Rows.Column.SPARE_NUMBER, Rows.Column.SPARE_TEXT)) {
      for (int at = widths.length - 1; at >= 0 && used() > room; at--) {
        widths[at] = columns.get(at) == spare ? 0 : widths[at];
      }
    }
    for (int at = widths.length - 1; at >= 0 && used() > room; at--) {
      if (columns.get(at) == Rows.Column.TEXT) {
        widths[at] = Math.max(Math.min(widths[at], room / 3), widths[at] - (used() - room));
      }
    }
    int bar = columns.indexOf(Rows.Column.BAR);
    if (bar >= 0) {
      widths[bar] += Math.min(room - used(), LONGEST_BAR - SHORTEST_BAR);
    }
    if (note >= 0 && widths[note] > 0) {
      widths[note] += room - used();
    }
  }

  private int needed(Rows content, int at) {
    int most = 0;
    for (Rows.Row row : content.rows()) {
      if (at < row.cells().size() - 1 || row.cells().size() == content.columns().size()) {
        Cell cell = row.cells().get(at);
        int text = texts.of(cell.text(), cell.bold());
        most =
            Math.max(
                most,
                (cell.icon().isPresent() ? ICON : 0)
                    + (cell.bar().isPresent() ? numberRoom() + SHORTEST_BAR : text));
      }
    }
    return most + GAP;
  }

  private int numberRoom() {
    return texts.of("(0.00)", true);
  }

  private int used() {
    return Arrays.stream(widths).sum();
  }

  private int left(int column) {
    return MARGIN + Arrays.stream(widths, 0, column).sum();
  }
}
