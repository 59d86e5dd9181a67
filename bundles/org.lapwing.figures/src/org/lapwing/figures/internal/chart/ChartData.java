package org.lapwing.figures.internal.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import org.lapwing.figures.internal.drawing.Xy;

/** A chart's numbers as CSV: one point a row, with a decimal point whatever the locale. */
public final class ChartData {
  private ChartData() {}

  /** The points of the traces, the limits, and the value of each patch with its reading. */
  public static String csv(Chart chart) {
    StringBuilder csv = new StringBuilder();
    row(csv, "series", text(chart.x().title()), text(chart.y().title()), "note");
    for (Trace trace : chart.traces()) {
      for (Xy point : trace.points()) {
        row(csv, text(trace.label()), number(point.x()), number(point.y()), "");
      }
    }
    for (Limit limit : chart.limits()) {
      String value = number(limit.value());
      boolean atX = limit.vertical();
      row(csv, text(limit.label()), atX ? value : "", atX ? "" : value, "line");
    }
    for (Patch patch : chart.patches()) {
      Xy at = patch.value();
      row(csv, text(patch.label()), number(at.x()), number(at.y()), text(patch.reading()));
    }
    return csv.toString();
  }

  private static void row(StringBuilder csv, String... cells) {
    csv.append(String.join(",", cells)).append("\r\n");
  }

  private static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(9)).stripTrailingZeros().toPlainString()
        : "";
  }

  /** An apostrophe keeps a spreadsheet from taking a name for a formula. */
  private static String text(String text) {
    String safe = text.matches("(?s)\\s*[=+\\-@].*") ? "'" + text : text;
    return safe.matches("(?s).*[,;\"\\t\\r\\n].*") ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
  }
}
