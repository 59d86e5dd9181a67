package org.lapwing.engine.internal.fatigue;

import java.util.Arrays;
import org.lapwing.core.input.InvalidValueException;

/**
 * Rainflow counting, point by point. A range that lies within both of its neighbours is a cycle.
 * What is left at the end is counted in half cycles, which gives the counts of ASTM E1049, 5.4.4.
 */
public final class Rainflow {
  /** The most reversals that may wait for their cycles to close. */
  public static final int MOST_OPEN = 1_000_000;

  private final CycleTally tally;
  private double[] open = new double[64];
  private int size;

  /** A count that adds its cycles to a tally. */
  public Rainflow(CycleTally tally) {
    this.tally = tally;
  }

  /**
   * Takes the history's next point, which need not be a reversal.
   *
   * @throws InvalidValueException past {@link #MOST_OPEN}
   */
  public void add(double load) {
    if (size > 0 && load == open[size - 1]) {
      return;
    }
    if (size > 1 && (load > open[size - 1]) == (open[size - 1] > open[size - 2])) {
      size--;
    }
    while (size > 2 && closes(open[size - 3], open[size - 2], open[size - 1], load)) {
      tally.add(open[size - 2], open[size - 1], 1);
      size -= 2;
    }
    if (size == MOST_OPEN) {
      throw new InvalidValueException(
          "The swings only grow or only shrink for more than the limit of 1,000,000 reversals. Split the history.");
    }
    if (size == open.length) {
      open = Arrays.copyOf(open, 2 * size);
    }
    open[size++] = load;
  }

  /** Ends a history that happens once: each range that is left is half a cycle. */
  public void finish() {
    for (int i = 1; i < size; i++) {
      tally.add(open[i - 1], open[i], 0.5);
    }
    size = 0;
  }

  /**
   * Ends a history that repeats, so that its end joins its start and every cycle closes. What is
   * left is counted from its highest peak round to that peak again.
   */
  public void finishRepeating() {
    double[] left = Arrays.copyOf(open, size);
    size = 0;
    int top = 0;
    for (int i = 1; i < left.length; i++) {
      top = left[i] > left[top] ? i : top;
    }
    for (int i = 0; left.length > 1 && i <= left.length; i++) {
      add(left[(top + i) % left.length]);
    }
    finish();
  }

  private static boolean closes(double before, double from, double to, double after) {
    return from > to ? before <= to && after >= from : before >= to && after <= from;
  }
}
