package org.lapwing.studies.internal.testdata;

import static org.lapwing.core.units.Dimension.ENERGY_RELEASE;
import static org.lapwing.core.units.Dimension.RATIO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.lapwing.core.criteria.GrowthLaw;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.debond.GrowthFit;
import org.lapwing.figures.internal.chart.Axis;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Limit;
import org.lapwing.figures.internal.chart.Style;
import org.lapwing.figures.internal.chart.Trace;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.figures.internal.results.Points;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.Parameter.Need;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.tables.internal.data.GrowthData;

/** Fits the growth law to measured rates, and offers to keep C, n and the threshold. */
public final class FitGrowthStudy implements Study {
  private static final Parameter.Data DATA =
      new Parameter.Data(
          Need.REQUIRED.named(
              "data",
              "Measured growth",
              "A point a row, under the headings \"G [J/m2]\" and \"da/dN [mm/cycle]\", or in other units"));

  @Override
  public Description description() {
    return new Description(
        "fit-growth",
        "Threshold from Growth Data",
        "C, n and the threshold, from the columns G and da/dN",
        "Fits da/dN = C·Gⁿ on log axes. The threshold is G at 1e-6 mm/cycle. The conservative one is where the rate's upper 95 % prediction bound reaches that, and is the one that is kept with C and n.",
        """
          lapwing fit-growth growth.csv
          lapwing fit-growth growth.csv --project wing.lapwing --adhesive FM-300 --temperature 23C \\
            --moisture dry --stress-ratio 0.1 --save wing-tested.lapwing
        """,
        Scope.DATA,
        Set.of(Trait.APPLIED),
        FatigueFit.parameters(DATA));
  }

  @Override
  public void answer(Request request, Answer out) {

    UnitSystem units = request.units();
    GrowthData data = request.read(DATA, GrowthData::read, out);
    GrowthFit fit;
    try {
      fit = GrowthFit.of(data.release(), data.rate());
    } catch (InvalidValueException e) {
      throw Answer.refusal(
          "{}: {}",
          request.values().get(DATA).orElseThrow().name(),
          String.valueOf(e.getMessage()));
    }
    Optional<Measure> bound =
        fit.conservativeThreshold().stream().mapToObj(ENERGY_RELEASE::of).findFirst();
    bound.ifPresent(least -> out.headline(Ink.TEXT, "G threshold to design with: {}", least));
    out.line("{}.", fit.law().describe()).cautions(fit.notes()).chart(chart(data, fit, units));
    FatigueFit found = new FatigueFit(this, request, out, "Figure", "Value", "Unit", "Meaning");
    String meaning = "where the line reaches 1e-6 mm/cycle";
    String note = (meaning + ". " + Words.join(fit.notes(), units)).strip();
    found.figure("g-threshold", "G threshold", ENERGY_RELEASE.of(fit.threshold()), meaning, note);
    String advice = "where the upper 95 % prediction bound does: design with this";
    bound.ifPresent(
        least -> found.figure("g-threshold-conservative", "Conservative threshold", least, advice));
    String scatter = "the factor on the rate at one standard deviation";
    found
        .figure("paris-c", "Paris C", RATIO.of(fit.law().coefficient()), "for mm/cycle and J/m²")
        .figure("paris-n", "Paris n", RATIO.of(fit.law().exponent()), "")
        .figure("paris-n-error", "Standard error of n", RATIO.of(fit.exponentError()), "")
        .figure("scatter-factor", "Scatter", RATIO.of(fit.scatter()), scatter)
        .figure("r-squared", "r²", RATIO.of(fit.determination()), "on log axes")
        .figure("points", "Points", Dimension.COUNT.of(fit.points()), "");
    if (!found.endFigures()) {
      return;
    }
    if (bound.isEmpty()) {
      throw Answer.refusal(
          "The data give no conservative threshold, so the fit is not kept. Measure more points.");
    }
    String source = "Fit of " + fit.points() + " points in " + request.nameOf(DATA);
    found
        .point(Property.G_THRESHOLD, bound.get().value(), source + ", lower 95 % prediction bound")
        .point(Property.PARIS_C, fit.law().coefficient(), source)
        .point(Property.PARIS_N, fit.law().exponent(), source)
        .offer(fit.notes());
  }

  private static Chart chart(GrowthData data, GrowthFit fit, UnitSystem units) {
    Dimension across = ENERGY_RELEASE;
    Dimension up = Dimension.GROWTH_RATE;
    double[] sorted =
        DoubleStream.concat(Arrays.stream(data.release()), DoubleStream.of(fit.threshold()))
            .sorted()
            .toArray();
    double[] ends = {sorted[0], sorted[sorted.length - 1]};
    List<Limit> limits =
        new ArrayList<>(List.of(Limit.atY("No growth", up.of(GrowthLaw.THRESHOLD_RATE).in(units))));
    fit.conservativeThreshold().stream()
        .mapToObj(across::of)
        .forEach(at -> limits.add(Limit.atX("Threshold " + at.format(units), at.in(units))));
    List<Xy> law =
        Points.of(ends, across, Arrays.stream(ends).map(fit.law()::rate).toArray(), up, units);
    List<Xy> measured = Points.of(data.release(), across, data.rate(), up, units);
    return new Chart(
        "Growth rate against G",
        Axis.of("G total", across, units).with(Axis.Scale.LOG),
        Axis.of("da/dN", up, units).with(Axis.Scale.LOG),
        List.of(
            new Trace("Fitted law", Style.plain(Ink.TEXT), Trace.Kind.LINE, law),
            new Trace("Measured", Style.plain(Ink.ACCENT), Trace.Kind.POINTS, measured)),
        limits,
        "");
  }
}
