package org.lapwing.studies.internal.testdata;

import static org.lapwing.core.units.Dimension.RATIO;
import static org.lapwing.core.units.Dimension.STRESS;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.BondFatigue;
import org.lapwing.core.joint.SnCurve;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.fatigue.SnFit;
import org.lapwing.figures.internal.chart.Axis;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Style;
import org.lapwing.figures.internal.chart.Trace;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.Parameter.Need;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.tables.internal.data.FatigueResults;

/** Fits an S-N curve to fatigue tests, and offers to keep it with an adhesive. */
public final class FitSnStudy implements Study {
  private static final Parameter.Data DATA =
      new Parameter.Data(
          Need.REQUIRED.named(
              "data",
              "Fatigue tests",
              "A coupon a row, under \"stress [MPa]\" (the cycle's peak), \"cycles\" and \"run-out\" (yes or no)"));
  private static final Parameter.Amount STATIC =
      new Parameter.Amount(
          Need.REQUIRED.named(
              "static-strength",
              "Static strength",
              "The mean of the same coupons in the same conditions, not a design value"),
          Property.LAP_SHEAR_STRENGTH);

  @Override
  public Description description() {
    return new Description(
        "fit-sn",
        "S-N Curve from Tests",
        "An adhesive's S-N curve, from fatigue tests with their run-outs",
        "Fits a straight line on log axes by maximum likelihood. The line that is kept is its lower 95 % prediction bound, as a share of the static strength.",
        """
          lapwing fit-sn fatigue.csv --static-strength 25MPa
          lapwing fit-sn fatigue.csv --static-strength 25MPa --project wing.lapwing --adhesive FM-300 \\
            --temperature 23C --moisture dry --stress-ratio 0.1 --save wing-tested.lapwing
        """,
        Scope.DATA,
        Set.of(Trait.APPLIED),
        FatigueFit.parameters(DATA, STATIC));
  }

  @Override
  public void answer(Request request, Answer out) {
    UnitSystem units = request.units();
    List<SnFit.Coupon> coupons = request.read(DATA, FatigueResults::read, out);
    double strength = request.values().get(STATIC).orElseThrow();
    SnFit fit = fit(coupons, strength, request.nameOf(DATA));
    out.headline(
            Ink.TEXT,
            "To design with: {} for a million cycles, which is {} of the static strength.",
            STRESS.of(fit.design()),
            fit.design() / strength)
        .line(
            "From {} and {}.",
            Prose.count(fit.failures(), "failure"),
            Prose.count(fit.runOuts(), "run-out"))
        .chart(chart(coupons, fit, units));
    FatigueFit found =
        new FatigueFit(this, request, out, "Figure", "Value", "Unit")
            .figure("s-n-factor", "S-N factor", RATIO.of(fit.design() / strength), "")
            .figure("s-n-exponent", "S-N exponent", RATIO.of(fit.exponent()), "")
            .figure(
                "design-stress", "Design stress for a million cycles", STRESS.of(fit.design()), "")
            .figure(
                "median-stress", "Median stress for a million cycles", STRESS.of(fit.median()), "")
            .figure(
                "scatter-factor",
                "Factor on the life at one deviation",
                RATIO.of(fit.scatter()),
                "")
            .figure(
                "s-n-highest-factor", "S-N highest factor", RATIO.of(fit.highest() / strength), "")
            .figure("s-n-longest-life", "S-N longest life", Dimension.CYCLES.of(fit.longest()), "");
    if (!found.endFigures()) {
      return;
    }
    if (request.values().get(FatigueFit.STRESS_RATIO).orElseThrow() < -1) {
      throw Answer.refusal(
          "Give each cycle's larger end as its stress, so that the ratio is −1 or more.");
    }
    String source =
        "Fit of %s coupons in %s, lower 95 %% prediction bound"
            .formatted(coupons.size(), request.nameOf(DATA));
    double[] parts = {
      fit.design() / strength, fit.exponent(), fit.highest() / strength, fit.longest()
    };
    for (int i = 0; i < parts.length; i++) {
      found.point(BondFatigue.PROPERTIES.get(i), parts[i], source);
    }
    found.offer(List.of());
  }

  private static SnFit fit(List<SnFit.Coupon> coupons, double strength, String name) {
    if (coupons.stream().anyMatch(one -> one.stress() >= strength)) {
      throw Answer.refusal(
          "{}: A coupon was cycled at or above the static strength of {}. Give the mean strength of these coupons.",
          name,
          STRESS.of(strength));
    }
    try {
      return SnFit.of(coupons);
    } catch (InvalidValueException e) {
      throw Answer.refusal("{}: {}", name, String.valueOf(e.getMessage()));
    }
  }

  private static Chart chart(List<SnFit.Coupon> coupons, SnFit fit, UnitSystem units) {
    double shortest = coupons.stream().mapToDouble(SnFit.Coupon::cycles).min().orElseThrow();
    List<Trace> traces = new ArrayList<>();
    for (boolean design : List.of(false, true)) {
      double stress = STRESS.of(design ? fit.design() : fit.median()).in(units);
      List<Xy> ends =
          Stream.of(shortest, fit.longest())
              .map(n -> new Xy(n, stress * Math.pow(SnCurve.REFERENCE / n, 1 / fit.exponent())))
              .toList();
      String name = design ? "To design with" : "Median";
      traces.add(new Trace(name, Style.number(traces.size()), Trace.Kind.LINE, ends));
    }
    for (boolean runOut : fit.runOuts() > 0 ? List.of(false, true) : List.of(false)) {
      traces.add(
          new Trace(
              runOut ? "Run-out" : "Failed",
              Style.number(traces.size()),
              Trace.Kind.POINTS,
              coupons.stream()
                  .filter(one -> one.runOut() == runOut)
                  .map(one -> new Xy(one.cycles(), STRESS.of(one.stress()).in(units)))
                  .toList()));
    }
    return new Chart(
        "Peak stress against life",
        Axis.of("Cycles", Dimension.COUNT, units).with(Axis.Scale.LOG),
        Axis.of("Peak stress", STRESS, units).with(Axis.Scale.LOG),
        traces,
        List.of(),
        "");
  }
}
