package org.lapwing.core.joint;

import java.util.List;
import java.util.OptionalDouble;
import org.lapwing.core.input.InvalidValueException;

/**
 * The cycles of one pass through a load history, as multiples of a load case's loads. The case's
 * loads are the greatest, so one block reaches 1.
 *
 * @param blocks none where every cycle is the same
 */
public record Spectrum(List<Spectrum.Block> blocks) {
  /** Of a load case of constant amplitude. */
  public static final Spectrum NONE = new Spectrum(List.of());

  /** The most blocks that a spectrum has. */
  public static final int MOST_BLOCKS = 2000;

  /** Cycles between two multiples of the loads, each from −1 to 1. */
  public record Block(double high, double low, double count) {
    /** Checks the ends and the count. */
    public Block {
      if (!(-1 <= low && low < high && high <= 1 && count > 0 && Double.isFinite(count))) {
        throw new InvalidValueException(
            "A block goes from a high end down to a lower one, both from −1 to 1, and has a count above 0.");
      }
    }

    /** The size of the end that is further from no load. */
    public double peak() {
      return Math.max(high, -low);
    }
  }

  /** Checks that the blocks are few enough, and reach the case's loads. */
  public Spectrum {
    blocks = List.copyOf(blocks);
    if (blocks.size() > MOST_BLOCKS
        || (!blocks.isEmpty() && blocks.stream().noneMatch(block -> block.high == 1))) {
      throw new InvalidValueException(
          "A spectrum has at most 2,000 blocks, and the high end of one is 1.");
    }
  }

  /** Whether there are no blocks. */
  public boolean isEmpty() {
    return blocks.isEmpty();
  }

  /** The cycles in one pass; 1 with no blocks. */
  public double count() {
    return isEmpty() ? 1 : blocks.stream().mapToDouble(Block::count).sum();
  }

  /** The lowest end of any block, which is the stress ratio of the largest cycle. */
  public OptionalDouble lowest() {
    return blocks.stream().mapToDouble(Block::low).min();
  }
}
