package org.lapwing.studies.internal.guided;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.Range;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Dimension;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.results.AdhesiveCharts;
import org.lapwing.figures.internal.results.CaseCharts;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.studies.internal.testdata.ThresholdStudy;

/**
 * The three steps of Johnson and Mall, NASA TM 85694, and the test of a coupon that the first may
 * need. G is by the first of the chosen methods that gives it.
 */
public enum DebondStep implements Study {
  THRESHOLD(
      "Threshold",
      "Below its threshold of energy release rate, a debond does not grow. Choose an adhesive that has one, enter it, or derive it from a test."),
  FLAW(
      "Assumed flaw",
      "Assume the largest debond that inspection could miss, or that damage in service could leave."),
  GEOMETRY("Geometry", "Change the joint until G stays below the threshold."),
  COUPON(
      "Threshold from a coupon",
      "Enter the peak of the least cyclic load that started a debond. G in the coupon at that load is the threshold.");

  /** The dimension to size; the taper angle unless set. */
  public static final Parameter.Choice<Input> FIND =
      new Parameter.Choice<>(
          Parameter.Need.OPTIONAL.named("find", "Find the", "The dimension to size"),
          Stream.concat(
                  Stream.of(
                          Property.TAPER_ANGLE, Property.WIDTH, Property.OVERLAP, Property.BONDLINE)
                      .map(Input::of),
                  Stream.of(Property.THICKNESS, Property.PLY_THICKNESS)
                      .flatMap(depth -> Stream.of(new Input(depth, 1), new Input(depth, 2))))
              .toList(),
          Input::id);

  /** A dimension is sought between this share of its value and this multiple. */
  private static final double REACH = 5;

  private final String title;
  private final String help;

  DebondStep(String title, String help) {
    this.title = title;
    this.help = help;
  }

  @Override
  public Description description() {
    return StepAnswer.describe(title, help, List.of(FIND));
  }

  @Override
  public void answer(Request request, Answer out) {
    StepAnswer step = new StepAnswer(request, out);
    switch (this) {
      case THRESHOLD -> threshold(step, out);
      case FLAW -> {
        CaseResult result = release(step, step.methodFor(Quantity.G_TOTAL), out);
        step.charts().curves(result, List.of()).stream().limit(1).forEach(out::chart);
        step.sketch();
      }
      case GEOMETRY -> geometry(step, step.methodFor(Quantity.G_TOTAL), out);
      case COUPON -> coupon(step, request, out);
    }
  }

  private static void threshold(StepAnswer step, Answer out) {
    step.inService(Property.G_THRESHOLD, 1);
    step.subject().joint().adhesive().measurements(Property.G_THRESHOLD).stream()
        .map(Measurement::source)
        .filter(source -> !source.isBlank())
        .distinct()
        .forEach(source -> out.footnote("Source: {}", source));
    AdhesiveCharts.growth(step.subject(), List.of(), out.units()).ifPresent(out::chart);
    step.sketch();
  }

  private static CaseResult release(StepAnswer step, Runner runner, Answer out) {
    CaseResult result = step.run(runner);
    MethodResult own = result.results().getFirst();
    OptionalDouble release = own.outcome().value(Quantity.G_TOTAL);
    OptionalDouble threshold = result.subject().value(Property.G_THRESHOLD);
    if (release.isPresent() && threshold.isPresent()) {
      boolean above = release.getAsDouble() > threshold.getAsDouble();
      out.headline(
          above ? Ink.ALERT : Ink.GOOD,
          "G at the flaw is {}, {} the threshold of {}.",
          Dimension.ENERGY_RELEASE.of(release.getAsDouble()),
          above ? "above" : "within",
          Dimension.ENERGY_RELEASE.of(threshold.getAsDouble()));
      step.verdict("Against debonding", result);
      for (Quantity one : List.of(Quantity.THRESHOLD_LOAD, Quantity.THRESHOLD_STRESS)) {
        own.outcome()
            .value(one)
            .ifPresent(value -> out.line("{} {}.", one.label(), one.dimension().of(value)));
      }
      step.notes(own, List.of());
    } else if (!step.missing("Still to enter:", List.of(own))) {
      step.notes(own, List.of());
    }
    return result;
  }

  private static void geometry(StepAnswer step, Runner runner, Answer out) {
    CaseResult result = release(step, runner.part(0, 0.2), out);
    out.draft(early -> early.remark("Working…"));
    if (result.verdict().decided().isPresent()) {
      compareWithWhole(result, runner.part(0.2, 0.3), out);
    }
    if (CaseCharts.hasThreshold(result.subject(), result.results())) {
      out.chart(step.charts().thresholdAgainstTaper(result, runner.progress().part(0.3, 0.6)));
    }
    step.charts().curves(result, List.of()).stream().limit(1).forEach(out::chart);
    if (result.verdict().state() != Verdict.State.FAILS) {
      step.sketch();
      return;
    }
    Input input = step.request().values().get(FIND).orElse(Input.of(Property.TAPER_ANGLE));
    double now =
        result
            .subject()
            .value(input)
            .orElseThrow(() -> Answer.refusal("The joint has no {}.", input.column()));
    Range usual = input.key().plausible();
    boolean taper = input.key() == Property.TAPER_ANGLE;
    step.size(
        input,
        taper ? usual.low() : now / REACH,
        taper ? usual.high() : now * REACH,
        runner.part(0.6, 1));
  }

  /** The task checks debonding alone, so the joint's own verdict may be another. */
  private static void compareWithWhole(CaseResult own, Runner runner, Answer out) {
    Verdict whole = runner.withMethods(List.of()).forVerdict().run(own.design()).verdict();
    if (whole.state() == own.verdict().state() && whole.decided().equals(own.verdict().decided())) {
      return;
    }
    out.verdict("By all its design methods and load cases", whole);
    if (whole
        .governing()
        .filter(one -> one.outsideValidity() && one.method().gives(Quantity.G_TOTAL))
        .filter(one -> own.result(one.method().id()).isEmpty())
        .isPresent()) {
      out.remark(
          "To keep that method for comparison only, tick \"This method alone gives the verdict\".");
    }
  }

  /** The threshold study, once the coupon is described well enough for it. */
  private static void coupon(StepAnswer step, Request request, Answer out) {
    step.sketch();
    if (!step.subject().load().isLoaded()) {
      out.remark("Enter the debonding load, and describe the coupon.");
      return;
    }
    try {
      out.ask(new ThresholdStudy(), request);
    } catch (InvalidValueException e) {
      Runner releasing = request.runner().withMethods(request.methodsGiving(Quantity.G_TOTAL));
      if (!step.missing("Still to enter:", step.run(releasing).results())) {
        throw e;
      }
    }
  }
}
