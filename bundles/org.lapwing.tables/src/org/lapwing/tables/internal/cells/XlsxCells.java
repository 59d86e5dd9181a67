package org.lapwing.tables.internal.cells;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the cells of the sheets of an .xlsx file.
 *
 * @param texts which cells refer to by number
 * @param formats by the number of a cell's style
 * @param unworked whether the workbook asks to be worked out on opening, as one that a script wrote
 *     does; a formula's 0 or "" then only holds its result's place
 */
record XlsxCells(List<Cell> texts, List<NumberFormat> formats, boolean unworked) {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** The text of an element that may hold runs in several fonts, less any phonetic guide. */
  static Cell richText(XmlPart xml) throws IOException {
    StringBuilder text = new StringBuilder();
    int element = xml.depth();
    boolean guide = false;
    while (xml.nextWithin(element)) {
      guide = xml.depth() == element + 1 ? "rPh".equals(xml.name()) : guide;
      if ("t".equals(xml.name()) && !guide) {
        xml.addText(text);
      }
    }
    return text(text.toString());
  }

  void read(WorkbookArchive archive, String part, RowBuilder rows) throws IOException {
    archive.merged(part).forEach(range -> rows.merge(MergedRange.of(range)));
    try (XmlPart xml = archive.stream(part)) {
      read(xml, rows);
    }
  }

  private void read(XmlPart xml, RowBuilder rows) throws IOException {
    while (xml.nextWithin(0)) {
      if ("row".equals(xml.name()) && xml.depth() == 3) {
        int number = Math.max(rows.lastRow() + 1, xml.count("r", 0));
        int column = -1;
        while (xml.nextChild(3)) {
          String address = xml.attribute("r");
          column = address.isEmpty() ? column + 1 : Row.columnOf(address);
          rows.put(column, cell(xml));
        }
        if (!rows.endRow(number, 1)) {
          return;
        }
      }
    }
  }

  private Cell cell(XmlPart xml) throws IOException {
    String type = xml.attribute("t");
    int style = xml.count("s", 0);
    boolean formula = false;
    StringBuilder saved = null;
    Cell inline = Cell.BLANK;
    for (int cell = xml.depth(); xml.nextChild(cell); ) {
      switch (xml.name()) {
        case "f" -> formula = true;
        case "is" -> inline = richText(xml);
        case "v" -> {
          saved = new StringBuilder();
          xml.addText(saved);
        }
        default -> {}
      }
    }
    if (!inline.isBlank()) {
      return inline;
    }
    if (saved == null || saved.isEmpty()) {
      boolean emptyText = saved != null && "str".equals(type) && !unworked;
      return formula && !emptyText ? Cell.UNWORKED : Cell.BLANK;
    }
    String value = saved.toString();
    return switch (type) {
      case "s" -> texts.get(Integer.parseInt(value.strip()));
      case "str", "inlineStr" -> text(value);
      case "b" -> Cell.of(value.matches("1|true"));
      case "e" -> Cell.error(value);
      case "d" -> new Cell(Cell.Kind.DATE, value);
      default -> number(Double.parseDouble(value), style, formula);
    };
  }

  private Cell number(double value, int style, boolean formula) {
    if (formula && unworked && value == 0) {
      return Cell.UNWORKED;
    }
    return (style < formats.size() ? formats.get(style) : NumberFormat.PLAIN).cell(value);
  }

  private static Cell text(String stored) {
    return Cell.of(
        stored.contains("_x")
            ? ESCAPE
                .matcher(stored)
                .replaceAll(
                    match ->
                        Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(match.group(1), 16))))
            : stored);
  }
}
