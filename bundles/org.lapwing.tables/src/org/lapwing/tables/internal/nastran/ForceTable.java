package org.lapwing.tables.internal.nastran;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.units.Dimension;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.table.Choices;
import org.lapwing.tables.internal.table.Column;
import org.lapwing.tables.internal.table.Fault;
import org.lapwing.tables.internal.table.Schema;
import org.lapwing.tables.internal.table.Table;
import org.lapwing.tables.internal.table.TableException;
import org.lapwing.tables.internal.table.TableRow;

/** The table that lists element forces, one component a row. Any solver's can be put into it. */
public final class ForceTable {
  private static final Column SUBCASE = Column.number("subcase", Dimension.RATIO);
  private static final Column ELEMENT = Column.number("element", Dimension.RATIO);
  private static final Column TYPE = Column.text("type");
  private static final Column COMPONENT = Column.text("component");
  private static final Column VALUE = Column.number("value", Dimension.RATIO);
  private static final List<Column> ALL = List.of(SUBCASE, ELEMENT, TYPE, COMPONENT, VALUE);
  private static final Schema SCHEMA = new Schema("table of element forces", ALL, ALL);
  private static final Choices<ElementType> TYPES =
      new Choices<>(List.of(ElementType.values()), ElementType::name);

  /** Its headings. */
  public static final List<String> COLUMNS = ALL.stream().map(Column::name).toList();

  private record Key(int subcase, int element, ElementType type) {}

  /** The elements that still lack a component, which is NaN. */
  private final Map<Key, double[]> open = new LinkedHashMap<>();

  private final ForceSink sink;
  private final Progress progress;

  private ForceTable(ForceSink sink, Progress progress) {
    this.sink = sink;
    this.progress = progress;
  }

  /** Whether a text file's first line has the headings that only this table has. */
  public static boolean startsAsOne(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(200), StandardCharsets.ISO_8859_1);
      return start.lines().limit(1).anyMatch(line -> COLUMNS.stream().allMatch(line::contains));
    } catch (IOException e) {
      // Whichever reader comes next names the cause.
      return false;
    }
  }

  static List<Fault> read(Source source, ForceSink sink, Progress progress) throws IOException {
    ForceTable reader = new ForceTable(sink, progress);
    try {
      return Table.read(
              source,
              SCHEMA,
              table -> {
                table.forEach(reader::row);
                reader.refuseOpen(table);
                return reader;
              })
          .warnings();
    } catch (TableException e) {
      throw new ModelFileException(String.valueOf(e.getMessage()));
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private void row(TableRow row) {
    progress.checkCancelled();
    for (Column column : ALL) {
      if (!row.has(column)) {
        row.error(column, "The cell is blank.");
        return;
      }
    }
    int subcase = id(row, SUBCASE);
    int element = id(row, ELEMENT);
    OptionalDouble value = row.number(VALUE);
    Optional<ElementType> type = row.choice(TYPE, TYPES);
    if (subcase > 0 && element > 0 && value.isPresent() && type.isPresent()) {
      put(row, new Key(subcase, element, type.get()), value.getAsDouble());
    }
  }

  private void put(TableRow row, Key key, double value) {
    List<String> names = key.type.components();
    int at = names.indexOf(Prose.capital(row.name(COMPONENT).toLowerCase(Locale.ROOT)));
    if (at < 0) {
      row.error(COMPONENT, "A " + key.type + " has " + String.join(", ", names) + ".");
      return;
    }
    double[] forces =
        open.computeIfAbsent(key, same -> names.stream().mapToDouble(name -> Double.NaN).toArray());
    if (!Double.isNaN(forces[at])) {
      row.error(COMPONENT, "An earlier row gives this too. Keep one.");
    }
    forces[at] = value;
    if (Arrays.stream(forces).noneMatch(Double::isNaN)) {
      open.remove(key);
      try {
        sink.accept(key.subcase, key.element, key.type, forces);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void refuseOpen(Table table) {
    if (open.isEmpty() || table.faults().errors() > 0) {
      return;
    }
    Map.Entry<Key, double[]> first = open.entrySet().iterator().next();
    Key key = first.getKey();
    String lacking =
        IntStream.range(0, first.getValue().length)
            .filter(i -> Double.isNaN(first.getValue()[i]))
            .mapToObj(key.type.components()::get)
            .collect(Collectors.joining(", "));
    String cause = "Element %s has no %s in subcase %s. Give every component, also one that is 0.";
    table.faults().error(0, "", cause.formatted(key.element, lacking, key.subcase));
  }

  private static int id(TableRow row, Column column) {
    double id = row.number(column).orElse(Double.NaN);
    if (id < 1 || id % 1 > 0 || id >= 1e9) {
      row.error(column, Names.quote(row.name(column)) + " is not a whole number above 0.");
      return 0;
    }
    return (int) id;
  }
}
