package org.lapwing.tables.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lapwing.core.internal.text.Names;
import org.lapwing.tables.internal.cells.Limits;
import org.lapwing.tables.internal.cells.ReadOptions;
import org.lapwing.tables.internal.cells.Row;
import org.lapwing.tables.internal.cells.Source;

/**
 * Gathers the faults of one file, so that all are shown at once. A row is known by one number: its
 * own, plus the offset of its sheet, which is 0 for the first. The number 0 is the whole table.
 */
public final class Faults {
  /** Of each kind. Those after it are only counted. */
  private static final int LISTED = 1000;

  /** More than a sheet has rows. */
  private static final int STRIDE = 2 * Limits.ROWS;

  private final String file;
  private final ReadOptions options;
  private final List<SheetName> sheets = new ArrayList<>();
  private final Map<Fault, Integer> rows = new LinkedHashMap<>();
  private final Set<String> refused = new HashSet<>();
  private final Set<List<Integer>> rivals = new HashSet<>();
  private final Map<Fault.Kind, Integer> counts = new EnumMap<>(Fault.Kind.class);

  private record SheetName(String name, boolean transposed) {}

  /** For the faults of this source. */
  public Faults(Source source) {
    this.file = source.name();
    this.options = source.options();
  }

  /** Which of the sheets that are read a row is on, from 0. */
  public static int sheetOf(int row) {
    return row / STRIDE;
  }

  /** Notes a fault that stops the table from being used. */
  public void error(int row, String column, String cause) {
    add(Fault.Kind.ERROR, row, column, cause);
  }

  /** Notes a doubt. */
  public void warning(int row, String column, String cause) {
    add(Fault.Kind.WARNING, row, column, cause);
  }

  /** Notes that something in the file is not used. */
  public void leftOut(int row, String column, String cause) {
    add(Fault.Kind.LEFT_OUT, row, column, cause);
  }

  /**
   * Stops the reading if two rows that give the same are on different sheets, and returns whether
   * they are. Each pair of sheets is named once.
   *
   * @param overlap what both give
   */
  public boolean competeAcrossSheets(int row, int other, String overlap) {
    int first = Math.min(row, other);
    int second = Math.max(row, other);
    boolean apart = sheetOf(row) != sheetOf(other);
    if (apart && rivals.add(List.of(sheetOf(first), sheetOf(second)))) {
      String names = Names.quote(sheet(first).name) + " and " + Names.quote(sheet(second).name);
      inFile(
          Fault.Kind.ERROR,
          "",
          "The sheets %s both give %s. Choose the sheets to read%s."
              .formatted(names, overlap, options.sheetFlag()));
    }
    return apart;
  }

  /** What to call a row in a message about another: "row 4", with its sheet if that differs. */
  public String name(int row, int from) {
    return (sheetOf(row) == sheetOf(from) ? "" : "sheet " + Names.quote(sheet(row).name) + ", ")
        + rowName(row);
  }

  /** How many errors there have been. */
  public int errors() {
    return counts.getOrDefault(Fault.Kind.ERROR, 0);
  }

  /** Whether further errors are only counted, so that no effort need go into their words. */
  public boolean isFull() {
    return errors() >= LISTED;
  }

  /** Whether an error is listed for a cell. */
  public boolean hasError(int row, String column) {
    return !refused.isEmpty() && refused.contains(row + column);
  }

  boolean hasRivals() {
    return !rivals.isEmpty();
  }

  /** Begins a sheet, and returns the offset of its rows. */
  int enter(String name, boolean transposed) {
    if (sheets.size() == Limits.SHEETS) {
      throw Limits.past("The table is on", Limits.SHEETS, "sheets");
    }
    sheets.add(new SheetName(name, transposed));
    return (sheets.size() - 1) * STRIDE;
  }

  /** Notes something of a whole sheet, or with no sheet of the whole file. */
  void inFile(Fault.Kind kind, String sheet, String cause) {
    add(new Fault(kind, file, sheet, "", "", cause), 0);
  }

  List<Fault> list() {
    List<Fault> all = new ArrayList<>(rows.keySet());
    all.sort(Comparator.comparingInt(fault -> rows.getOrDefault(fault, 0)));
    counts.forEach(
        (kind, count) -> {
          if (count > LISTED) {
            String what = kind == Fault.Kind.ERROR ? " more errors" : " more warnings";
            all.add(new Fault(kind, file, "", "", "", count - LISTED + what + " are not listed."));
          }
        });
    return List.copyOf(all);
  }

  private void add(Fault.Kind kind, int row, String column, String cause) {
    if (kind == Fault.Kind.ERROR && !isFull()) {
      refused.add(row + column);
    }
    String sheet = row == 0 && sheets.size() > 1 ? "" : sheet(row).name;
    add(new Fault(kind, file, sheet, rowName(row), column, cause), row);
  }

  private void add(Fault fault, int row) {
    if (!rows.containsKey(fault) && counts.merge(fault.kind(), 1, Integer::sum) <= LISTED) {
      rows.put(fault, row);
    }
  }

  private SheetName sheet(int row) {
    return sheetOf(row) < sheets.size() ? sheets.get(sheetOf(row)) : new SheetName("", false);
  }

  private String rowName(int row) {
    int number = row % STRIDE;
    if (number == 0) {
      return "";
    }
    return sheet(row).transposed ? "column " + Row.letters(number - 1) : "row " + number;
  }
}
