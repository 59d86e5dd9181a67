package org.lapwing.studies.internal.testdata;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.design.Specimen;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.calibration.Prediction;
import org.lapwing.engine.internal.calibration.TestedCase;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.figures.internal.chart.Axis;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Limit;
import org.lapwing.figures.internal.chart.Style;
import org.lapwing.figures.internal.chart.Trace;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.tables.internal.results.ResultTable;

/** Predicted ÷ tested for the specimens of a project. */
public final class TestsDocument {
  static final String RATIO = "predicted-over-tested";

  private TestsDocument() {}

  /** Compares the verdict's failure load with each specimen. It writes nothing if there is none. */
  public static void write(Runner runner, List<JointDesign> designs, Answer out) {
    List<TestedCase> cases = TestedCase.in(designs);
    if (cases.isEmpty()) {
      return;
    }
    out.heading("Tests");
    List<Prediction> predictions = Prediction.byVerdict(runner, cases, why -> out.line("{}", why));
    if (predictions.isEmpty()) {
      out.judge(Verdict.State.NO_VERDICT);
      return;
    }
    TableBuilder table = table(out, "Method");
    for (Prediction one : predictions) {
      for (Specimen specimen : one.tested().specimens()) {
        row(table, one, specimen, one.method());
        out.results(rows -> row(rows, one, specimen, RATIO, one.load()));
      }
    }
    out.add(table.build())
        .footnote(
            "The prediction is the verdict's, with no safety factor. Below 1 is on the safe side.{}",
            boundsNote(cases))
        .chart(chart(List.of(trace("Predicted", 0, predictions, false, out.units())), out.units()));
  }

  /** A table of specimens, with one further column. */
  static TableBuilder table(Answer out, String further) {
    return out.table(
        "Predicted against tested",
        "Joint",
        "Predicted ÷ tested",
        further,
        out.label("Tested", Dimension.FORCE),
        out.label("Predicted", Dimension.FORCE),
        "Specimen");
  }

  static void row(TableBuilder table, Prediction one, Specimen specimen, Object further) {
    table.row(
        Words.name(one.tested().design().joint().name()),
        ratio(one.load(), specimen),
        further,
        Dimension.FORCE.of(specimen.load()),
        Dimension.FORCE.of(one.load()),
        describe(specimen));
  }

  static void row(
      ResultTable rows, Prediction one, Specimen specimen, String quantity, double predicted) {
    String note =
        specimen.breakage().isLowerBound()
            ? "The tested load is only a lower bound of the bond's."
            : "";
    rows.of(
            one.tested().design().joint().name(),
            specimen.conditions().name(),
            one.method(),
            Status.OK)
        .add(quantity, Dimension.RATIO.of(predicted / specimen.load()), note);
  }

  static Text ratio(double predicted, Specimen specimen) {
    double ratio = predicted / specimen.load();
    return Text.of(Double.isNaN(ratio) ? Words.NONE : String.format(Locale.ROOT, "%.2f", ratio))
        .showing(ratio);
  }

  static String boundsNote(List<TestedCase> cases) {
    return cases.stream()
            .flatMap(one -> one.specimens().stream())
            .anyMatch(one -> one.breakage().isLowerBound())
        ? " A specimen that broke in the adherend, or not at all, shows only that its bond bears at least that load."
        : "";
  }

  /** The specimens that broke in the bond, or else those that give only a lower bound. */
  static Trace trace(
      String label, int number, List<Prediction> predictions, boolean bounds, UnitSystem units) {
    List<Xy> points = new ArrayList<>();
    for (Prediction one : predictions) {
      for (Specimen test : one.tested().specimens()) {
        if (test.breakage().isLowerBound() == bounds) {
          points.add(new Xy(Dimension.FORCE.of(test.load()).in(units), one.load() / test.load()));
        }
      }
    }
    return new Trace(label, Style.number(number), Trace.Kind.POINTS, points);
  }

  static Chart chart(List<Trace> traces, UnitSystem units) {
    return new Chart(
        "Predicted ÷ tested",
        Axis.of("Tested load", Dimension.FORCE, units).reaching(0.0),
        Axis.of("Predicted ÷ tested", Dimension.RATIO, units).reaching(0.8, 1.2),
        traces.stream().filter(trace -> !trace.points().isEmpty()).toList(),
        List.of(Limit.atY("As tested", 1)),
        "Below 1 is on the safe side.");
  }

  private static String describe(Specimen specimen) {
    return Stream.of(
            specimen.conditions().name(),
            specimen.batch().isEmpty() ? "" : "batch " + specimen.batch(),
            switch (specimen.breakage()) {
              case NOT_STATED -> "";
              case UNBROKEN -> specimen.breakage().id();
              default -> specimen.breakage().id() + " failure";
            })
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", "));
  }
}
