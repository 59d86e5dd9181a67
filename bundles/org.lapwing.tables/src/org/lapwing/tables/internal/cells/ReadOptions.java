package org.lapwing.tables.internal.cells;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the user has said of how a table is to be read.
 *
 * @param sheets those to read; if the file has none of them, all that hold a part of the table
 * @param mapped for a heading of the file, the known heading to read in its place
 * @param ignored the headings of the columns to leave out
 * @param required the names above that are an error if this table lacks them
 * @param flags whether a message may name the command line's options
 */
public record ReadOptions(
    List<String> sheets,
    Map<String, String> mapped,
    List<String> ignored,
    List<String> required,
    boolean flags) {

  /** Leaves everything to the reader. */
  public static final ReadOptions NONE =
      new ReadOptions(List.of(), Map.of(), List.of(), List.of(), false);

  /** Keeps copies. */
  public ReadOptions {
    sheets = List.copyOf(sheets);
    mapped = Collections.unmodifiableMap(new LinkedHashMap<>(mapped));
    ignored = List.copyOf(ignored);
    required = List.copyOf(required);
  }

  /** An option of the command line in brackets, to end a sentence with; empty in the workbench. */
  public String flag(String usage) {
    return flags ? " (" + usage + ")" : "";
  }

  /** The same for the choice of sheets. */
  public String sheetFlag() {
    return flag("--sheet NAME, for each");
  }
}
