package org.lapwing.studies.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Spectrum;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.debond.Growth;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.figures.internal.chart.Axis;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Limit;
import org.lapwing.figures.internal.chart.Style;
import org.lapwing.figures.internal.chart.Trace;
import org.lapwing.figures.internal.results.CaseCharts;
import org.lapwing.figures.internal.results.Points;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.Parameter.Need;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.tables.internal.results.QuantityRows;
import org.lapwing.tables.internal.results.ResultTable;

/** Counts the cycles in which a debond grows to a given length. */
public final class GrowthStudy implements Study {
  private static final int FEW_PASSES = 10;
  private static final Parameter.Amount TO =
      new Parameter.Amount(
          Need.FOR_FULL_ANSWER.named("to", "Grow to", "The debond length to grow to"),
          Property.DEBOND);

  @Override
  public Description description() {
    return new Description(
        "growth",
        "Debond Growth",
        "The cycles for a debond to grow to a given length",
        "Integrates da/dN = C·Gⁿ from the assumed flaw, for each cyclic load case, and again with 10 % less and more load.",
        """
        The exit code is 1 if a debond grows at the applied load.

          lapwing growth specimens.csv --joint Square --to 25mm
        """,
        Scope.EACH_CASE,
        Set.of(Trait.SAVED),
        List.of(TO));
  }

  @Override
  public void answer(Request request, Answer out) {
    Optional<Double> length = request.values().get(TO);
    if (length.isEmpty()) {
      showRelease(request, out);
      return;
    }
    request.eachCyclic(
        "A debond grows under cyclic load, and none of the chosen load cases is cyclic.",
        out,
        (trial, step) -> describe(trial.subject(), Growth.to(step, trial, length.get()), out));
  }

  /** G against the debond's length, from which to choose the length to grow to. */
  private static void showRelease(Request request, Answer out) {
    List<String> ids = request.methodsGiving(Quantity.G_TOTAL);
    if (ids.isEmpty()) {
      throw Answer.refusal("None of the chosen methods gives G total.");
    }
    out.line("Enter a length, for the cycles in which the flaw grows to it.")
        .judge(Verdict.State.NO_VERDICT);
    Runner runner = request.runner().withMethods(ids).with(Context.Detail.FULL);
    for (CaseResult result : runner.run(request.trials())) {
      result.results().stream()
          .filter(one -> !one.status().isComputed())
          .forEach(
              one ->
                  out.line(
                      "{}: {}", one.method().id(), one.outcome().notes().getFirst().message()));
      new CaseCharts(request.engine(), request.units())
          .curves(result, List.of())
          .forEach(out::chart);
    }
  }

  private static void describe(Case subject, Growth growth, Answer out) {
    UnitSystem units = out.units();
    Dimension release = Dimension.ENERGY_RELEASE;
    Growth.Life applied = growth.applied();
    Verdict.State state = applied.rate() > 0 ? Verdict.State.FAILS : Verdict.State.HOLDS;
    Measure to = Dimension.LENGTH.of(growth.to());
    out.heading(Words.name(subject))
        .headline(
            Words.ink(state, !growth.notes().isEmpty()),
            "The {} flaw {}.",
            Dimension.LENGTH.of(growth.from()),
            applied.cycles().isPresent()
                ? Message.of("GROWS to {} in {} cycles", to, fate(applied, units))
                : fate(applied, units))
        .line("G is by {}, and {}.", growth.method().id(), growth.law().describe())
        .cautions(growth.notes());
    Spectrum spectrum = subject.load().spectrum();
    if (!spectrum.isEmpty() && applied.cycles().isPresent()) {
      double passes = applied.cycles().getAsDouble() / spectrum.count();
      out.line(
          "That is {} passes of the spectrum. Each cycle above the threshold counts by its greatest G, whatever its range and order. The rate is their mean, and G is that of the largest.",
          passes);
      if (passes < FEW_PASSES) {
        out.warning(
            "In so few passes the order of the cycles matters, and the life may be shorter.");
      }
    }
    TableBuilder table =
        out.table(
            "Lives",
            "Load",
            out.label("Force", Dimension.FORCE),
            out.label("G at the flaw", release),
            out.label("Rate", Dimension.GROWTH_RATE),
            "Cycles to " + to.format(units));
    List<Trace> traces = new ArrayList<>();
    for (Growth.Life life : List.of(applied, growth.lighter(), growth.heavier())) {
      String name =
          life.loadFactor() == 1 ? "Applied" : life.loadFactor() < 1 ? "10 % less" : "10 % more";
      double[] xs = life.release().xs();
      double[] ys = life.release().ys();
      table.row(
          name,
          Dimension.FORCE.of(life.loadFactor() * subject.load().force()),
          release.of(ys[0]),
          Dimension.GROWTH_RATE.of(life.rate()),
          Text.of(fate(life, units)).showing(life.cycles().orElse(Double.NaN)));
      traces.add(
          new Trace(
              name,
              Style.number(traces.size()),
              Trace.Kind.JOINED_POINTS,
              Points.of(xs, Dimension.LENGTH, ys, release, units)));
    }
    List<Limit> limits =
        applied.release().limit().stream()
            .mapToObj(release::of)
            .map(
                threshold -> Limit.atY("Threshold " + threshold.format(units), threshold.in(units)))
            .toList();
    out.chart(
            new Chart(
                "G total against debond length",
                Axis.of("Debond length", Dimension.LENGTH, units),
                Axis.of("G total", release, units).reaching(0.0),
                traces,
                limits,
                ""))
        .add(table.build())
        .results(rows -> addRows(subject, growth, rows, units))
        .judge(state);
  }

  private static void addRows(Case subject, Growth growth, ResultTable table, UnitSystem units) {
    Status status = growth.notes().isEmpty() ? Status.OK : Status.OUTSIDE_VALIDITY;
    QuantityRows rows = table.of(subject, growth.method().id(), status);

    String notes =
        (growth.law().describe().text(units) + ". " + Words.join(growth.notes(), units)).strip();
    for (Growth.Life life : List.of(growth.applied(), growth.lighter(), growth.heavier())) {
      String suffix =
          life.loadFactor() == 1 ? "" : life.loadFactor() < 1 ? "-less-load" : "-more-load";
      rows.add(
          "growth-rate" + suffix,
          Dimension.GROWTH_RATE.of(life.rate()),
          suffix.isEmpty() ? notes : "");
      if (life.cycles().isPresent()) {
        double cycles = life.cycles().getAsDouble();
        rows.add("cycles" + suffix, Dimension.CYCLES.of(cycles), "");
        Spectrum spectrum = subject.load().spectrum();
        if (!spectrum.isEmpty()) {
          rows.add("passes" + suffix, Dimension.RATIO.of(cycles / spectrum.count()), "");
        }
      } else {
        rows.withoutValue("cycles" + suffix, "The debond " + fate(life, units) + ".");
      }
    }
  }

  /** The number of cycles, or why there is none. */
  private static String fate(Growth.Life life, UnitSystem units) {
    if (life.cycles().isPresent()) {
      return Words.cycles(life.cycles().getAsDouble());
    }
    return life.rate() == 0
        ? "does not grow"
        : "stops at " + Dimension.LENGTH.of(life.reached()).format(units);
  }
}
