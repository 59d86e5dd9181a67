package org.lapwing.tables.internal.history;

import java.util.List;
import java.util.Optional;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.internal.text.UnitNames;
import org.lapwing.core.units.Dimension;
import org.lapwing.engine.internal.fatigue.Cycle;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.tables.internal.cells.Book;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.cells.UnreadableException;

/**
 * The cycles of a load history, or of a table of blocks, in the file's own unit.
 *
 * @param name of the counted column, in lower case; empty for blocks
 * @param unit as the file spells it; empty if it states none
 * @param rows the number of points or blocks that were read
 * @param cycles by rising range; one at least
 * @param classWidth see {@link CycleTally#classWidth}
 * @param warnings what was guessed or left out
 */
public record History(
    String name,
    String unit,
    boolean ofBlocks,
    long rows,
    List<Cycle> cycles,
    double classWidth,
    List<String> warnings) {
  private static final int MOST_MB = 4096;
  private static final int MOST_LINES = 200_000_000;
  private static final List<Dimension> LOADS =
      List.of(Dimension.FORCE, Dimension.TORQUE, Dimension.STRESS, Dimension.LINE_LOAD);

  /**
   * Reads and counts a source in one pass.
   *
   * @param repeating whether the history's end joins its start
   * @throws InvalidValueException with the file, the row and the cause of the first fault
   */
  public static History read(Source source, boolean repeating, Progress progress) {
    try (Book book = source.open(MOST_MB, MOST_LINES)) {
      return new HistoryReader(HistoryHeadings.in(book, source.options()))
          .read(book, repeating, progress);
    } catch (UnreadableException e) {
      throw new InvalidValueException(
          "{}{}: {}",
          source.name(),
          e.row() == 0 ? "" : ", row " + e.row(),
          String.valueOf(e.getMessage()));
    }
  }

  /** What its unit measures, if that is a load or a stress. A "g" is no gram here. */
  public Optional<Dimension> dimension() {
    return LOADS.stream()
        .filter(one -> !unit.isEmpty() && !"g".equalsIgnoreCase(unit))
        .filter(one -> UnitNames.find(unit, one).isPresent())
        .findFirst();
  }

  /** A load of the file in the internal unit, or as it is where there is no {@link #dimension}. */
  public double toInternal(double load) {
    return load * dimension().map(one -> UnitNames.parse(unit, one).scale()).orElse(1.0);
  }

  /** The number of all its cycles. */
  public double count() {
    return cycles.stream().mapToDouble(Cycle::count).sum();
  }

  /** The highest load. */
  public double highest() {
    return cycles.stream().mapToDouble(Cycle::high).max().orElseThrow();
  }

  /** The lowest load. */
  public double lowest() {
    return cycles.stream().mapToDouble(Cycle::low).min().orElseThrow();
  }
}
