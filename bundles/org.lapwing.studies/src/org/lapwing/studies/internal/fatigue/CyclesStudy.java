package org.lapwing.studies.internal.fatigue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Unit;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.fatigue.Cycle;
import org.lapwing.figures.internal.chart.Axis;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Style;
import org.lapwing.figures.internal.chart.Trace;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.Parameter.Need;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.tables.internal.history.History;

/** Counts a load history by rainflow. */
public final class CyclesStudy implements Study {
  static final Parameter.Data HISTORY =
      new Parameter.Data(
          Need.REQUIRED.named(
              "history",
              "Load history",
              "A point a row, under a heading such as \"load [kN]\"; or blocks, under \"max [kN]\", \"min [kN]\" and \"count\""));

  private static final int MOST_SHOWN = 50;
  private static final int MOST_DRAWN = 400;

  @Override
  public Description description() {
    return new Description(
        "cycles",
        "Count Cycles",
        "The cycles of a load history, by rainflow",
        "Counts by ASTM E1049. A range that does not close is half a cycle.",
        """
          lapwing cycles flight.csv
          lapwing cycles flight.csv --column "Fx=load" --output blocks.csv
        """,
        Scope.DATA,
        Set.of(),
        List.of(HISTORY));
  }

  @Override
  public List<String> columns(Request request) {
    return List.of("range", "mean", "count", "unit");
  }

  @Override
  public void answer(Request request, Answer out) {
    History history =
        History.read(request.values().get(HISTORY).orElseThrow(), false, request.progress());
    history.warnings().forEach(warning -> out.remark("{}", warning));
    Optional<Unit> shown = history.dimension().map(one -> one.unit(request.units()));
    String unit = shown.map(Unit::symbol).orElse(history.unit());
    double scale = history.toInternal(1) / shown.map(Unit::scale).orElse(1.0);
    String label = unit.isEmpty() ? "" : " [" + unit + "]";
    List<Cycle> falling = history.cycles().reversed();
    out.headline(
        Ink.TEXT,
        "{} cycles in {}, between {} and {}.",
        Quantities.write(history.count()),
        Prose.count(history.rows(), history.ofBlocks() ? "block" : "point"),
        scale * history.lowest(),
        (Words.number(scale * history.highest()) + " " + unit).strip());
    if (history.classWidth() > 0) {
      out.remark(
          "There are over 100,000 kinds of cycle, so those whose ends lie within {} are joined. None is made smaller.",
          (Words.number(scale * history.classWidth()) + " " + unit).strip());
    }
    out.chart(exceedance(falling, scale, label));
    TableBuilder table = out.table("Cycles", "Range" + label, "Mean" + label, "Count");
    falling.stream()
        .limit(MOST_SHOWN)
        .forEach(one -> table.row(scale * one.range(), scale * one.mean(), one.count()));
    out.add(table.build());
    if (falling.size() > MOST_SHOWN) {
      out.footnote(
          "These are the {} largest of {}. The command's CSV has them all.",
          MOST_SHOWN,
          Prose.count(falling.size(), "kind"));
    }
    out.rows(
        rows ->
            history
                .cycles()
                .forEach(
                    one ->
                        rows.add(
                            List.of(scale * one.range(), scale * one.mean(), one.count(), unit))));
  }

  /** Each range against the number of cycles that reach it. */
  private static Chart exceedance(List<Cycle> falling, double scale, String label) {
    List<Xy> points = new ArrayList<>();
    double sum = 0;
    for (int i = 0; i < falling.size(); i++) {
      sum += falling.get(i).count();
      if (i < MOST_DRAWN || i == falling.size() - 1 || sum > 1.02 * points.getLast().x()) {
        points.add(new Xy(sum, scale * falling.get(i).range()));
      }
    }
    return new Chart(
        "Cycles that reach each range",
        Axis.of("Cycles", Dimension.COUNT, UnitSystem.SI).with(Axis.Scale.LOG),
        Axis.of("Range" + label, Dimension.RATIO, UnitSystem.SI).reaching(0.0),
        List.of(new Trace("Counted", Style.plain(Ink.ACCENT), Trace.Kind.JOINED_POINTS, points)),
        List.of(),
        "");
  }
}
