package org.lapwing.figures.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Style;
import org.lapwing.figures.internal.chart.Trace;
import org.lapwing.figures.internal.drawing.Ink;

/** Every chart of a joint under a load case. */
public final class CaseCharts {
  /** The title of {@link #thresholdAgainstTaper}, by which a view offers it before it is made. */
  public static final String TAPER_TITLE = "Threshold stress against taper angle";

  private static final double[] TAPERS = {5, 7.5, 10, 15, 20, 30, 45, 60, 90};

  private final Engine engine;
  private final MethodStyles styles;
  private final UnitSystem units;

  /** Charts in some units, in the styles of an engine's methods. */
  public CaseCharts(Engine engine, UnitSystem units) {
    this.engine = engine;
    this.styles = new MethodStyles(engine.methods());
    this.units = units;
  }

  /**
   * The curves that the methods gave, and the growth law. Nothing is analysed for these.
   *
   * @param outdated results from before an edit, which are labelled as stale
   */
  public List<Chart> curves(CaseResult result, List<MethodResult> outdated) {
    List<Plotted<Outcome>> outcomes = new ArrayList<>();
    result.results().forEach(one -> outcomes.add(styles.plot(one.method(), one.outcome())));
    for (MethodResult old : outdated) {
      Style style = styles.of(old.method());
      Style faded = new Style(style.ink().mix(Ink.PAPER, 0.55), style.dash(), style.marker());
      outcomes.add(new Plotted<>(old.method().name() + Trace.STALE, faded, old.outcome()));
    }
    List<Chart> charts = new ArrayList<>(CurveCharts.of(result.subject(), outcomes, units));
    AdhesiveCharts.growth(result.subject(), outcomes, units).ifPresent(charts::add);
    return charts;
  }

  /** The adhesive's strengths, with the temperature of each of the joint's load cases. */
  public List<Chart> strengths(JointDesign design) {
    return AdhesiveCharts.strengths(design.joint().adhesive(), design.loadCases(), units);
  }

  /** The interaction ellipse with these cases on it, if the strengths for it are known. */
  public Optional<Chart> interaction(List<CaseResult> cases) {
    List<InteractionChart.Loaded> loaded = new ArrayList<>();
    for (CaseResult one : cases) {
      one.results().stream()
          .map(MethodResult::outcome)
          .filter(InteractionChart::suits)
          .findFirst()
          .ifPresent(outcome -> loaded.add(new InteractionChart.Loaded(one.subject(), outcome)));
    }
    return InteractionChart.of(loaded, units);
  }

  /** Whether a joint can be tapered, and some method gives its threshold stress. */
  public static boolean hasThreshold(Case subject, List<MethodResult> results) {
    return subject.joint().type().geometry().contains(Property.TAPER_ANGLE)
        && results.stream()
            .anyMatch(one -> one.outcome().value(Quantity.THRESHOLD_STRESS).isPresent());
  }

  /** Analyses the case at nine taper angles, which takes a while with finite elements. */
  public Chart thresholdAgainstTaper(CaseResult result, Progress progress) {
    List<InstalledMethod> methods =
        engine.methods().all().stream()
            .filter(method -> method.gives(Quantity.THRESHOLD_STRESS))
            .toList();
    List<Trial> trials =
        Arrays.stream(TAPERS)
            .mapToObj(
                angle ->
                    new Trial(result.design(), result.subject().with(Property.TAPER_ANGLE, angle)))
            .toList();
    RunOptions options =
        RunOptions.ALL.withMethods(methods.stream().map(InstalledMethod::id).toList());
    List<CaseResult> swept = engine.runTrials(trials, options, progress);
    progress.checkCancelled();
    return sweep(
        Input.of(Property.TAPER_ANGLE),
        TAPERS,
        Quantity.THRESHOLD_STRESS,
        swept,
        result.subject().value(Property.TAPER_ANGLE));
  }

  /**
   * A trace for each method. One that is outside its validity at any point gets an asterisk.
   *
   * @param swept one result for each value of the input
   * @param present the joint's own value of the input, to mark
   */
  public Chart sweep(
      Input input,
      double[] values,
      Quantity quantity,
      List<CaseResult> swept,
      OptionalDouble present) {
    List<Plotted<double[]>> traces = new ArrayList<>();
    for (InstalledMethod method : engine.methods().all()) {
      boolean doubtful = false;
      double[] results = new double[swept.size()];
      for (int at = 0; at < results.length; at++) {
        Optional<Outcome> outcome = swept.get(at).result(method.id()).map(MethodResult::outcome);
        doubtful |= outcome.filter(one -> one.status() == Status.OUTSIDE_VALIDITY).isPresent();
        results[at] = outcome.map(one -> one.value(quantity).orElse(Double.NaN)).orElse(Double.NaN);
      }
      traces.add(new Plotted<>(method.name() + (doubtful ? "*" : ""), styles.of(method), results));
    }
    return StudyCharts.sweep(input, values, quantity, traces, present, units);
  }
}
