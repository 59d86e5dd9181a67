package org.lapwing.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.core.internal.text.Prose;

/** What a {@link PaintedTable} shows. */
record Rows(List<Column> columns, List<Row> rows) {
  static final Rows NONE = new Rows(List.of(), List.of());

  /** How a column is set. */
  enum Column {
    /** Words, which are cut short if they must be. */
    TEXT,
    /** Words that are left out where there is no room, the last such column first. */
    SPARE_TEXT,
    /** Words that end a row, and have only the room that a bar leaves. */
    NOTE,
    /** Numbers, set to the right, that are left out in the same way. */
    SPARE_NUMBER,
    /** Numbers, set to the right. */
    NUMBER,
    /** Reserve factors with their bars. It takes the room that is left. */
    BAR,
    /** One of several joints. They come last, are equally wide, and wrap into bands. */
    JOINT
  }

  /** The part that a row plays. */
  enum Kind {
    HEAD,
    GROUP,
    PLAIN,
    /** On a tinted ground. */
    MARKED
  }

  /** The last cell of a row that has too few takes the width of the rest. */
  record Row(Kind kind, List<Cell> cells) {
    static Row of(Cell... cells) {
      return new Row(Kind.PLAIN, List.of(cells));
    }

    /** A name, and then a cell for each of the joints that stand side by side. */
    static <T> Row across(Cell name, List<T> joints, Function<T, Cell> cell) {
      return new Row(
          Kind.PLAIN, Stream.concat(Stream.of(name), joints.stream().map(cell)).toList());
    }

    static Row head(List<String> titles) {
      return new Row(Kind.HEAD, titles.stream().map(Cell::muted).toList());
    }

    static Row group(String title) {
      return new Row(Kind.GROUP, List.of(Cell.of(Prose.capital(title)).boldIf(true)));
    }

    List<String> texts() {
      return cells.stream().map(Cell::text).toList();
    }

    String words() {
      return texts().stream().filter(text -> !text.isEmpty()).collect(Collectors.joining(", "));
    }
  }

  /** So many joints' columns after a column of names. */
  static List<Column> forJoints(int count) {
    return Stream.concat(Stream.of(Column.TEXT), Stream.generate(() -> Column.JOINT).limit(count))
        .toList();
  }

  /** The same table with at most so many joints side by side, and the others in bands below. */
  Rows inBands(int most) {
    int first = columns.indexOf(Column.JOINT);
    if (first < 0 || columns.size() - first <= most) {
      return this;
    }
    List<Row> all = new ArrayList<>();
    for (int from = first; from < columns.size(); from += most) {
      for (Row row : rows) {
        List<Cell> cells = row.cells;
        if (cells.size() == columns.size()) {
          cells = new ArrayList<>(cells.subList(0, first));
          for (int at = from; at < from + most; at++) {
            cells.add(at < columns.size() ? row.cells.get(at) : Cell.of(""));
          }
        }
        all.add(new Row(row.kind, cells));
      }
    }
    return new Rows(columns.subList(0, first + most), all);
  }
}
