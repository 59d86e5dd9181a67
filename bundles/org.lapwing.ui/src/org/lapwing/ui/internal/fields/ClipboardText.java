package org.lapwing.ui.internal.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.lapwing.core.internal.text.DecimalMark;
import org.lapwing.tables.internal.cells.MarkEvidence;

/** Text and cells on the system's clipboard. */
public final class ClipboardText {
  /** A cell in quotes, in which a quote is doubled, or a plain one; and then what ends it. */
  private static final Pattern CELL =
      Pattern.compile("\\G(?:\"((?:[^\"]++|\"\")*+)\"|([^\\t\\r\\n]*))(\\t|\\r\\n?|\\n|$)");

  private static String own = "";

  private ClipboardText() {}

  /** Puts text there. */
  public static void put(String text) {
    if (!text.isEmpty()) {
      Clipboard clipboard = new Clipboard(Display.getCurrent());
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
      own = text;
    }
  }

  /** Puts rows of cells there, as a spreadsheet takes them. */
  public static void put(List<List<String>> rows) {
    put(
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .map(ClipboardText::cell)
                        .collect(Collectors.joining("\t", "", "\n")))
            .collect(Collectors.joining()));
  }

  /** The text that is there; empty if there is none. */
  public static String text() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    Object text = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return Objects.toString(text, "");
  }

  /** The cells that are there. Empty rows and cells keep their place. */
  static List<List<String>> cells() {
    String text = text();
    List<List<String>> rows = new ArrayList<>();
    List<String> row = new ArrayList<>();
    Matcher cell = CELL.matcher(text);
    while (cell.find() && (cell.start() < text.length() || !row.isEmpty())) {
      String content = cell.group(1) != null ? cell.group(1).replace("\"\"", "\"") : cell.group(2);
      row.add(content.replaceFirst("^'(?=[-=+@])", "").strip());
      if (!cell.group(3).equals("\t")) {
        rows.add(row);
        row = new ArrayList<>();
      }
    }
    return rows;
  }

  /**
   * The decimal mark of these cells: ours if we put them there, and else what their numbers show.
   */
  static DecimalMark markOf(List<List<String>> cells) {
    return text().equals(own) ? DecimalMark.TYPED : MarkEvidence.ofPasted(cells);
  }

  /** A spreadsheet must not take a name for a formula. */
  private static String cell(String text) {
    String safe =
        text.matches("(?s)[-=+@].*") && !text.matches("-[\\d.]+([eE]-?\\d+)?") ? "'" + text : text;
    return safe.matches("(?s).*[\"\\t\\r\\n].*") ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
