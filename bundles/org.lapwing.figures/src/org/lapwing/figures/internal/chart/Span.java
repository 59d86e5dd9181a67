package org.lapwing.figures.internal.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The part of an axis that is in view.
 *
 * @param log whether its axis is logarithmic
 */
public record Span(double low, double high, boolean log) {
  /** Keeps a peak off the frame, as a share of the span. */
  private static final double MARGIN = 0.03;

  /** Zooming stops at this share of the values' size, well before rounding shows. */
  private static final double NARROWEST = 1e-5;

  private static final double WIDEST = 1e100;

  /** A log axis is not zoomed out beyond this: it has nine ticks in each decade. */
  private static final double MOST_RATIO = 1e12;

  /** Whole decades would press values flat that lie within this ratio, as an S-N curve's do. */
  private static final double NARROW_RATIO = 4;

  static Span around(Axis axis, DoubleStream values, boolean tight) {
    DoubleSummaryStatistics all =
        DoubleStream.concat(values, axis.reach().stream().mapToDouble(Double::doubleValue))
            .filter(axis::shows)
            .summaryStatistics();
    boolean log = axis.scale() == Axis.Scale.LOG;
    double low = all.getCount() == 0 ? 1 : all.getMin();
    double high = all.getCount() == 0 ? 1 : all.getMax();
    if (log && high / low > 1 + MARGIN && high / low < NARROW_RATIO) {
      return new Span(low / (1 + MARGIN), high * (1 + MARGIN), true);
    }
    if (log) {
      double first = Math.floor(Math.log10(low) + 1e-9);
      double last = Math.max(first + 1, Math.ceil(Math.log10(high) - 1e-9));
      return new Span(Math.pow(10, first), Math.pow(10, last), true);
    }
    if (high - low <= NARROWEST * Math.abs(high)) {
      double half = high == 0 ? 1 : Math.abs(high) / 10;
      return new Span(low - half, high + half, false);
    }
    double margin = tight ? 0 : MARGIN * (high - low);
    return new Span(
        axis.reach().contains(low) ? low : low - margin,
        axis.reach().contains(high) ? high : high + margin,
        false);
  }

  /** Whether to draw it by logarithms. Under a decade, such a scale would have no label. */
  public boolean isLogarithmic() {
    return log && high / low >= 9.999;
  }

  /** Where a value lies, from 0 at the low end to 1 at the high end. */
  public double share(double value) {
    return isLogarithmic()
        ? Math.log(value / low) / Math.log(high / low)
        : (value - low) / (high - low);
  }

  /** The value at a share of the span. */
  public double at(double share) {
    return isLogarithmic() ? low * Math.pow(high / low, share) : low + share * (high - low);
  }

  /** The span between two shares of this one; this one, if that would be too narrow or too wide. */
  public Span part(double from, double to) {
    double start = at(Math.min(from, to));
    double end = at(Math.max(from, to));
    boolean usable =
        end - start > Math.max(1 / WIDEST, NARROWEST * Math.max(Math.abs(start), Math.abs(end)))
            && end - start < WIDEST
            && (!log
                || (start > 1 / WIDEST && end / start <= Math.max(MOST_RATIO, 1.001 * high / low)));
    return usable ? new Span(start, end, log) : this;
  }

  /** Round values in the span, about as many as asked for. */
  public List<Double> ticks(int count) {
    List<Double> ticks = new ArrayList<>();
    if (isLogarithmic()) {
      int stride = (int) Math.ceil(Math.log10(high / low) / (count + 2));
      for (int power = (int) Math.ceil(Math.log10(low) - 1e-9);
          power <= Math.log10(high) + 1e-9;
          power += stride) {
        ticks.add(Math.pow(10, power));
      }
      return ticks;
    }
    double rough = (high - low) / count;
    int power = (int) Math.floor(Math.log10(rough));
    double lead = rough / Math.pow(10, power);
    BigDecimal step =
        BigDecimal.valueOf(lead < 1.5 ? 1 : lead < 3.2 ? 2 : lead < 7 ? 5 : 10, -power);
    for (long i = (long) Math.ceil(low / step.doubleValue() - 1e-9);
        i <= high / step.doubleValue() + 1e-9;
        i++) {
      ticks.add(step.multiply(BigDecimal.valueOf(i)).doubleValue());
    }
    return ticks;
  }

  /** Whether a renderer's own tick is to have a number: on a log axis, only a decade is. */
  public boolean isLabelled(double tick) {
    return !isLogarithmic() || Math.abs(Math.log10(tick) - Math.rint(Math.log10(tick))) < 1e-6;
  }

  /** A tick's number, with the digits that tell it from its neighbours. */
  public String label(double tick) {
    if (!log && Math.abs(tick) < 1e-9 * (high - low)) {
      return "0";
    }
    BigDecimal rounded = BigDecimal.valueOf(tick).round(new MathContext(7)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    boolean plain = (log ? low : Math.max(-low, high)) >= 1e-3 && Math.max(-low, high) < 1e7;
    return plain
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
