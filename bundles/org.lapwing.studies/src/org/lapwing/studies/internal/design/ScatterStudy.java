package org.lapwing.studies.internal.design;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.engine.internal.study.Chance;
import org.lapwing.engine.internal.study.Distribution;
import org.lapwing.engine.internal.study.Sampling;
import org.lapwing.engine.internal.study.Scatter;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.results.StudyCharts;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.Parameter.Need;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.studies.internal.study.Parameters;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.tables.internal.results.QuantityRows;
import org.lapwing.tables.internal.results.ResultTable;

/** Samples inputs that scatter, for the chance of failure. */
public final class ScatterStudy implements Study {
  private static final int[] PERCENTILES = {1, 5, 10, 50, 90, 95, 99};

  private static final Parameter.Spreads SCATTER =
      new Parameter.Spreads(
          Need.REQUIRED
              .named(
                  "scatter",
                  "Inputs that scatter",
                  "Say how an input scatters about its value, since no scatter is assumed: normal, lognormal, uniform or weibull, and the coefficient of variation")
              .upTo(Integer.MAX_VALUE));

  @Override
  public Description description() {
    return new Description(
        "scatter",
        "Scatter",
        "Sample inputs that scatter, for the chance of failure",
        "Each input scatters on its own, with its value in the case as the mean.",
        """
        Without --scatter, the project's saved study is run. The exit code is the verdict of the cases
        without scatter, or 3 if that is a pass and a sample has no verdict.

          lapwing scatter examples/assembly.lapwing --samples 10000 --seed 1
          lapwing scatter joints.csv --scatter lap-shear-strength=weibull:10% --scatter shear-load=normal:5%
        """,
        Scope.EACH_CASE,
        Set.of(Trait.SAVED, Trait.SHARDED),
        List.of(SCATTER, Parameters.SAMPLES, Parameters.SEED));
  }

  @Override
  public void answer(Request request, Answer out) {
    ParameterValues values = request.values();
    Sampling sampling =
        new Sampling(
            values.all(SCATTER),
            (int) values.whole(Parameters.SAMPLES),
            values.whole(Parameters.SEED));
    List<Trial> trials = request.trials().stream().filter(sampling::appliesTo).toList();
    if (trials.isEmpty()) {
      throw Answer.refusal(
          "None of the inputs that scatter has a value other than zero in the chosen cases.");
    }
    request.trials().stream()
        .filter(trial -> !sampling.appliesTo(trial))
        .map(trial -> Words.name(trial.subject()))
        .forEach(
            name -> out.remark("{} is left out: it has none of the inputs that scatter.", name));
    out.warnIfSlow(request, trials.getFirst().design());
    for (int i = 0; i < trials.size(); i++) {
      Scatter scatter =
          Scatter.run(request.runner().step(i, trials.size()), trials.get(i), sampling);
      describe(scatter, request.units(), out);
      out.results(table -> addRows(scatter, table, request.units()))
          .judge(List.of(scatter.nominal()));
      if (scatter.undecided() > 0) {
        out.judge(Verdict.State.NO_VERDICT);
      }
    }
  }

  private static void describe(Scatter scatter, UnitSystem units, Answer out) {
    out.heading(Words.name(scatter.nominal().subject()));
    if (scatter.reserveFactors().length == 0) {
      out.headline(Ink.CAUTION, "No sample has a verdict.");
    } else {
      out.headline(Ink.TEXT, "Chance of a reserve factor below 1: {}", chance(scatter.failure()))
          .line("Chance of failure with no safety factor: {}", chance(scatter.unfactoredFailure()));
    }
    out.line("{}", assumptions(scatter, units))
        .verdict("Without scatter", scatter.nominal().verdict())
        .cautions(scatter.notes());
    if (scatter.reserveFactors().length > 0) {
      TableBuilder table =
          out.table("Statistics", "Statistic", "Value")
              .row("Samples", scatter.sampling().samples())
              .row("Samples below 1", scatter.failure().count())
              .row("Samples that fail with no safety factor", scatter.unfactoredFailure().count())
              .row("Samples with no verdict", scatter.undecided())
              .row("Mean reserve factor", Words.reserve(scatter.mean()))
              .row("Standard deviation", scatter.deviation());
      for (int percent : PERCENTILES) {
        table.row(percent + " % lie below", Words.reserve(scatter.quantile(percent / 100.0)));
      }
      out.chart(StudyCharts.distribution(scatter.reserveFactors())).add(table.build());
    }
  }

  private static Message chance(Chance chance) {
    return Message.of(
        "{} % ({} to {} %, with 95 % confidence)",
        100 * chance.estimate(), 100 * chance.low(), 100 * chance.high());
  }

  private static String assumptions(Scatter scatter, UnitSystem units) {
    Sampling sampling = scatter.sampling();
    StringJoiner text =
        new StringJoiner(
            "; ",
            Prose.count(sampling.samples(), "sample") + " with seed " + sampling.seed() + ": ",
            ".");
    for (Distribution one : sampling.distributions()) {
      OptionalDouble mean = scatter.nominal().subject().value(one.input());
      String about =
          mean.isEmpty()
              ? ""
              : " about " + one.input().dimension().of(mean.getAsDouble()).format(units);
      text.add(
          one.input().column()
              + " "
              + one.shape().id()
              + about
              + ", CoV "
              + Words.percent(one.variation()));
    }
    return text.toString();
  }

  private static void addRows(Scatter scatter, ResultTable table, UnitSystem units) {
    Verdict verdict = scatter.nominal().verdict();
    Case subject = scatter.nominal().subject();
    String method = verdict.governing().map(one -> one.method().id()).orElse("");
    String note = (assumptions(scatter, units) + " " + Words.join(scatter.notes(), units)).strip();
    if (scatter.reserveFactors().length == 0) {
      table
          .of(subject, method, Status.NOT_APPLICABLE)
          .withoutValue("", "No sample has a verdict. " + note);
      return;
    }
    Status status = Words.isOutsideValidity(verdict) ? Status.OUTSIDE_VALIDITY : Status.OK;
    QuantityRows rows = table.of(subject, method, status);
    rows.add("samples", Dimension.RATIO.of(scatter.sampling().samples()), note);
    put("samples-without-verdict", scatter.undecided(), rows);
    put("failure-probability", scatter.failure(), rows);
    put("unfactored-failure-probability", scatter.unfactoredFailure(), rows);
    put("reserve-factor", verdict.decided().orElse(Double.NaN), rows);
    put("reserve-factor-mean", scatter.mean(), rows);
    put("reserve-factor-deviation", scatter.deviation(), rows);
    for (int percent : PERCENTILES) {
      put("reserve-factor-p" + percent, scatter.quantile(percent / 100.0), rows);
    }
  }

  private static void put(String id, Chance chance, QuantityRows rows) {
    put(id, chance.estimate(), rows);
    put(id + "-low", chance.low(), rows);
    put(id + "-high", chance.high(), rows);
  }

  private static void put(String id, double value, QuantityRows rows) {
    if (!Double.isNaN(value)) {
      rows.add(id, Dimension.RATIO.of(value), "");
    }
  }
}
