package org.lapwing.figures.internal.sketch;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.Range;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.joint.Case;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Unit;
import org.lapwing.core.units.UnitSystem;

/**
 * The values that a dimension or a load can be dragged to: its present one, and round numbers of
 * the shown unit, 2 to 5 % apart, with which the joint stays valid. A load keeps its sign.
 *
 * @param stops in the internal unit, from the smallest size to the greatest
 */
public record DragScale(Input input, List<Double> stops) {
  /** A scale runs from the present value over this to that times this. */
  private static final double REACH = 5;

  /** Beyond these sizes a value is a slip, and its scale could overflow. */
  private static final Range SIZES = Range.closed(1e-9, 1e15);

  private static final Set<Dimension> LOADS =
      Set.of(Dimension.FORCE, Dimension.TORQUE, Dimension.STRESS, Dimension.LENGTH);

  /** Whether an input is a dimension or a load of the case's own, with a value to start from. */
  public static boolean covers(Case subject, Input input) {
    if (!(input.key() instanceof Property property) || subject.value(input).isEmpty()) {
      return false;
    }
    double size = Math.abs(subject.value(input).orElseThrow());
    if (size != 0 && !SIZES.contains(size)) {
      return false;
    }
    return switch (property.group()) {
      case JOINT -> subject.joint().has(property);
      case ADHEREND ->
          property == Property.PART_WIDTH
              || subject.joint().adherend(input.adherend()).isLaminate()
                  == (property == Property.PLY_THICKNESS);
      case LOAD ->
          LOADS.contains(property.dimension())
              && size != 0
              && subject.load().running(property).isEmpty();
      case MATERIAL, ADHESIVE, MEASURED, SPECIMEN -> false;
    };
  }

  /** The scale about an input's present value, if it {@link #covers} that. */
  public static Optional<DragScale> of(Case subject, Input input, UnitSystem units) {
    if (!covers(subject, input)) {
      return Optional.empty();
    }
    double now = subject.value(input).orElseThrow();
    double sign = now < 0 ? -1 : 1;
    double size = now == 0 ? 1 : Math.abs(now);
    Range plausible = input.key().plausible();
    boolean load = input.key().group() == Property.Group.LOAD;
    boolean angle = input.dimension() == Dimension.ANGLE;
    double least = input.key() == Property.TAPER_ANGLE ? 0 : size / REACH;
    double low = load ? least : Math.min(size, Math.max(least, plausible.low()));
    double high = load ? size * REACH : Math.max(size, Math.min(size * REACH, plausible.high()));
    Unit unit = input.dimension().unit(units);
    TreeSet<Double> sizes = new TreeSet<>();
    if (!load && !angle) {
      sizes.add(0.0);
    }
    for (BigDecimal shown = decade(unit.fromInternal(low)); ; shown = shown.add(step(shown))) {
      double value = Quantities.toInternal(shown.doubleValue(), unit);
      if (value > high) {
        break;
      }
      if (value >= low && (input.dimension() != Dimension.COUNT || value == Math.rint(value))) {
        sizes.add(value);
      }
    }
    int conflicts = subject.conflicts().size();
    sizes.removeIf(
        one ->
            Math.abs(one - Math.abs(now)) <= 1e-9 * size
                || !input.key().valid().contains(sign * one)
                || subject.with(input, sign * one).conflicts().size() > conflicts);
    sizes.add(Math.abs(now));
    return Optional.of(new DragScale(input, sizes.stream().map(one -> sign * one).toList()))
        .filter(scale -> scale.stops.size() > 1);
  }

  /** The place of the stop that is nearest to a value. */
  public int nearest(double value) {
    return stops.indexOf(
        Collections.min(stops, (a, b) -> Double.compare(Math.abs(a - value), Math.abs(b - value))));
  }

  /** The stop at a place, or the end that is nearest to it. */
  public double at(long place) {
    return stops.get(Math.clamp(place, 0, stops.size() - 1));
  }

  private static BigDecimal decade(double value) {
    return BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(value) + 1e-9));
  }

  /** Between 10 and 100: by 0.5 up to 20, by 1 up to 50, and then by 2. */
  private static BigDecimal step(BigDecimal value) {
    BigDecimal decade = decade(value.doubleValue());
    int lead = value.divide(decade).intValue();
    return decade.multiply(new BigDecimal(lead < 2 ? "0.05" : lead < 5 ? "0.1" : "0.2"));
  }
}
