package org.lapwing.tables.internal.table;

import java.util.List;
import java.util.stream.Collectors;

/** A table that is refused. The message lists every fault, one a line. */
public final class TableException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Fault> faults;

  private final transient TableOutline outline;

  TableException(List<Fault> faults, TableOutline outline) {
    super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
    this.faults = faults;
    this.outline = outline;
  }

  /** The sheets and columns that the user may decide on. */
  public TableOutline outline() {
    return outline;
  }

  /** The errors and the warnings, in the order of their rows. */
  public List<Fault> faults() {
    return faults;
  }
}
