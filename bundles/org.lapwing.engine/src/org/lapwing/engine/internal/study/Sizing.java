package org.lapwing.engine.internal.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.Unit;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.JointResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Verdict;

/**
 * The value of one input at which a joint just holds, over all its load cases and design methods.
 *
 * @param value where the kind is FOUND, the last value that holds, and otherwise the best or the
 *     worst one that was tried. It is a short decimal, and was run just as it is
 * @param result of the joint with that value
 * @param holding the parts of the range that hold, from low to high
 */
public record Sizing(
    Input input,
    Interval range,
    Kind kind,
    double value,
    JointResult result,
    List<Interval> holding,
    List<Message> notes) {

  /** How the search ended. */
  public enum Kind {
    /** A part of the range holds, and the value is at its edge. */
    FOUND,
    /** The whole range holds. The value has the lowest reserve factor. */
    ALL_HOLD,
    /** Nothing in the range holds. The value has the highest reserve factor. */
    NONE_HOLDS,
    /** No value in the range has a verdict. */
    NO_VERDICT
  }

  /** From one value of the input to another, both included. */
  public record Interval(double low, double high) {}

  /** Searches between two values, in any order. The response need not be monotonic. */
  public static Sizing find(
      Runner runner, JointDesign design, Input input, double from, double to) {
    if (design.loadCases().isEmpty()) {
      throw new InvalidValueException(
          "The joint \"{}\" has no load case to size it for.", design.joint().name());
    }
    Interval range = new Interval(Math.min(from, to), Math.max(from, to));
    Sizing sizing = new SizeSearch(runner.forVerdict(), design, input, range).run();
    runner.progress().report(1);
    return sizing;
  }

  /**
   * Whether the value is the least that holds, as an overlap is, and not the most, as a load is.
   */
  public boolean isLeast() {
    return value > range.low() && holding.stream().anyMatch(part -> part.low() == value);
  }

  /** The answer in one sentence. */
  public Message answer(UnitSystem units) {
    Dimension dimension = input.dimension();
    Message span =
        Message.of("from {} to {}", dimension.of(range.low()), dimension.of(range.high()));
    String factor = Verdict.format(result.verdict().reserveFactor().orElse(0));
    return switch (kind) {
      case FOUND ->
          Message.of(
              "The {} must be {} {}.",
              input.column(),
              isLeast() ? "at least" : "at most",
              shown(units));
      case ALL_HOLD ->
          Message.of(
              "Every {} {} holds. The lowest reserve factor is {}, at {}.",
              input.column(),
              span,
              factor,
              dimension.of(value));
      case NONE_HOLDS ->
          Message.of(
              "No {} {} holds. The highest reserve factor is {}, at {}.",
              input.column(),
              span,
              factor,
              dimension.of(value));
      case NO_VERDICT -> Message.of("No {} {} has a verdict.", input.column(), span);
    };
  }

  /** The value with its unit. A conversion is rounded towards the side that holds. */
  public String shown(UnitSystem units) {
    Unit unit = input.dimension().unit(units);
    BigDecimal number =
        BigDecimal.valueOf(Quantities.fromInternal(value, unit))
            .round(
                new MathContext(
                    SizeSearch.DIGITS, isLeast() ? RoundingMode.CEILING : RoundingMode.FLOOR));
    return (Quantities.write(number.doubleValue()) + " " + unit.label()).strip();
  }
}
