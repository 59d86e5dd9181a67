package org.lapwing.tables.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lapwing.core.internal.text.Names;
import org.lapwing.tables.internal.cells.Cell;
import org.lapwing.tables.internal.cells.Row;

/**
 * Accounts for what a sheet holds outside its known columns: it stops the reading, or is listed.
 */
final class UnreadCells {
  private static final Pattern PAIR = Pattern.compile("(.{1,120}?) ?[:=] ?(.+)");

  /** Nobody maps more columns than this one by one. */
  private static final int MOST_OFFERED = 200;

  private final HeaderRow header;
  private final Headings headings;
  private final Faults faults;
  private final int offset;
  private final BitSet known;
  private final Map<Integer, UnknownColumn> unknown = new TreeMap<>();
  private final List<TableOutline.OpenColumn> open = new ArrayList<>();

  UnreadCells(HeaderRow header, ColumnLayout layout, Headings headings, Faults faults, int offset) {
    this.header = header;
    this.headings = headings;
    this.faults = faults;
    this.offset = offset;
    this.known = layout.known();
  }

  /** Takes in a row of values, or the row of units. */
  void add(Row row, boolean units) {
    for (int at = known.nextClearBit(0); at < row.cells().size(); at = known.nextClearBit(at + 1)) {
      if (units) {
        column(at).takeUnit(row.cell(at));
      } else if (row.cell(at).hasValue()) {
        column(at).add(row.cell(at));
      }
    }
  }

  /** Judges what has been taken in, and the rows above the headings. */
  List<TableOutline.OpenColumn> finish() {
    for (int index = 0; index < header.row().cells().size(); index++) {
      if (headings.meet(header.heading(index)) && known.get(index)) {
        open.add(column(index).open(header.heading(index)));
      }
    }
    unknown.keySet().removeIf(index -> known.get(index) || column(index).isEmpty());
    unknown.forEach(this::judge);
    header.top().stream().takeWhile(row -> row != header.row()).forEach(this::judgeTitle);
    if (header.sheet() instanceof TransposedSheet turned) {
      turned.remarks().forEach(name -> faults.leftOut(offset, name, "These remarks are left out."));
    }
    return open;
  }

  private UnknownColumn column(int index) {
    return unknown.computeIfAbsent(
        index, at -> new UnknownColumn(header.row().cell(at).text(), headings.schema));
  }

  private void judge(int index, UnknownColumn column) {
    String heading = header.heading(index);
    String it = header.isTransposed() ? "This row" : "This column";
    String state = header.row().cell(index).isBlank() ? " has no heading" : " is not known";
    int row = offset + header.row().number();
    Optional<String> doubt = column.doubt();
    if (open.size() < MOST_OFFERED) {
      open.add(column.open(heading));
    }
    if (headings.meet(heading)) {
      faults.leftOut(row, heading, it + " is left out, as was asked.");
    } else if (doubt.isPresent()) {
      String name = HeadingParts.of(heading).name();
      String map = headings.options.flag("--column " + Names.quote(name + "=NAME"));
      String cure = "Rename it, map it to a known column" + map + ", or " + ignoring(name);
      faults.error(row, heading, it + state + ", and " + doubt.get() + ". " + cure);
    } else {
      faults.leftOut(row, heading, it + state + ", and is left out.");
    }
  }

  /** Such as "Temperature: 80 °C", which its author may mean for every row below. */
  private void judgeTitle(Row row) {
    for (int index = 0; index < row.cells().size(); index++) {
      Matcher pair = PAIR.matcher(row.cell(index).text());
      boolean joined = pair.matches();
      String label = joined ? pair.group(1) : row.cell(index).text();
      Cell value = joined ? Cell.of(pair.group(2)) : row.cell(index + 1);
      if (!label.isEmpty() && value.hasValue() && statesALoad(label, value)) {
        String name = HeadingParts.of(label).name();
        boolean hasColumn =
            headings.read(label).filter(one -> header.known().contains(one.column())).isPresent();
        if (headings.meet(label) || hasColumn) {
          faults.leftOut(offset + row.number(), name, "This value above the headings is left out.");
        } else {
          String cause =
              "This value is above the headings, where it is not read. Give it a column, or ";
          faults.error(offset + row.number(), name, cause + ignoring(name));
        }
        if (!hasColumn) {
          open.add(new TableOutline.OpenColumn(name, true, true, List.of()));
        }
      }
    }
  }

  private String ignoring(String name) {
    return "ignore it" + headings.options.flag("--ignore-column " + Names.quote(name)) + ".";
  }

  private boolean statesALoad(String label, Cell value) {
    Schema schema = headings.schema;
    Optional<Column> column = schema.heading(label).map(Schema.Heading::column);
    if (column.isPresent()) {
      return schema.is(column.get(), Schema.Role.LOAD)
          && (column.get().dimension() == null || value.isNumeric());
    }
    UnknownColumn single = new UnknownColumn(label, schema);
    single.add(value);
    return schema.hasLoads()
        && value.isNumeric()
        && single.isTelltale()
        && single.doubt().isPresent();
  }
}
