package org.lapwing.tables.internal.table;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lapwing.core.internal.text.Names;
import org.lapwing.tables.internal.cells.Cell;
import org.lapwing.tables.internal.cells.ReadOptions;
import org.lapwing.tables.internal.cells.Sheet;

/** Reads headings by a schema, and by what the user has mapped or ignored. */
final class Headings {
  final Schema schema;
  final ReadOptions options;
  private final Set<String> found = new HashSet<>();

  Headings(Schema schema, ReadOptions options) {
    this.schema = schema;
    this.options = options;
  }

  /** The known column that a heading stands for. A mapped one keeps its unit unless given one. */
  Optional<Schema.Heading> read(String text) {
    if (among(options.ignored(), text).isPresent()) {
      return Optional.empty();
    }
    Optional<String> target = among(options.mapped().keySet(), text).map(options.mapped()::get);
    if (target.isEmpty()) {
      return text.isEmpty() ? Optional.empty() : schema.heading(text);
    }
    return schema
        .heading(target.get())
        .map(
            heading ->
                heading.unit().isEmpty()
                    ? new Schema.Heading(heading.column(), HeadingParts.of(text).unit())
                    : heading);
  }

  /** The same for a cell that may be no heading at all. */
  Optional<Column> column(Cell cell) {
    boolean plain = options.mapped().isEmpty() && cell.isNumeric();
    return plain ? Optional.empty() : read(cell.text()).map(Schema.Heading::column);
  }

  boolean isIgnored(String text) {
    return among(options.ignored(), text).isPresent();
  }

  /** Notes that the table has this heading, and returns whether the user has decided on it. */
  boolean meet(String text) {
    List<String> names =
        Stream.concat(options.ignored().stream(), options.mapped().keySet().stream())
            .filter(name -> among(List.of(name), text).isPresent())
            .toList();
    found.addAll(names);
    return !names.isEmpty();
  }

  /** Whether the user has chosen a sheet. */
  boolean chooses(Sheet sheet) {
    List<String> names =
        options.sheets().stream()
            .filter(
                name ->
                    !name.isEmpty() && Names.tidy(name).equalsIgnoreCase(Names.tidy(sheet.name())))
            .toList();
    found.addAll(names);
    return !names.isEmpty();
  }

  /** The names in the options that have been met. */
  Set<String> found() {
    return Set.copyOf(found);
  }

  /** Refuses each mapping to a column that there is not. */
  void checkTargets(Faults faults) {
    List<String> names = schema.columns().stream().map(Column::name).toList();
    for (String target : options.mapped().values()) {
      if (schema.heading(target).isEmpty()) {
        faults.inFile(
            Fault.Kind.ERROR,
            "",
            "A %s has no column %s to map to.%s"
                .formatted(
                    schema.kind(),
                    Names.quote(target),
                    Names.suggestion(HeadingParts.of(target).name(), names)));
      }
    }
  }

  /** A heading may be named with or without its unit. */
  private static Optional<String> among(Collection<String> names, String text) {
    if (names.isEmpty() || text.isEmpty()) {
      return Optional.empty();
    }
    return Stream.of(text, HeadingParts.of(text).name())
        .map(Names::key)
        .flatMap(key -> names.stream().filter(name -> Names.key(name).equals(key)))
        .findFirst();
  }
}
