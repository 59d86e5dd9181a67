package org.lapwing.tables.internal.table;

import java.util.List;

/** What was read from a table, with the warnings that the user has to see. */
public record ParsedTable<T>(T value, List<Fault> warnings, TableOutline outline) {

  /** The warnings that say what in the file was not used. */
  public List<Fault> leftOut() {
    return warnings.stream().filter(fault -> fault.kind() == Fault.Kind.LEFT_OUT).toList();
  }
}
