package org.lapwing.studies.internal.guided;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.Range;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Unit;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.run.CheckTable;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.Proposals;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;

/**
 * The five steps of Incure, "How to Calculate the Epoxy Bond Area Required for a Target Load". The
 * sums are those of the method that gives the required area.
 */
public enum BondStep implements Study {
  LOADING(
      "Loading mode",
      "An adhesive's strength differs widely between the modes, so the mode matters more than any number."),
  STRENGTH(
      "Strength in service",
      "Heat, moisture and cyclic load each take strength away, so the data sheet's figure will not do."),
  SAFETY(
      "Safety factor",
      "The factor covers scatter in the adhesive, the surface preparation and the load, and the roughness of the sum."),
  AREA(
      "Area", "Enter the dimension that the part fixes, usually the width. The other one follows."),
  OVERLAP(
      "Overlap check",
      "The ends of an overlap carry most of the load. To check their stress, give the bondline, the adherends and the adhesive's moduli; or finish without them.");

  /** What the method of the sums gives. */
  public static final Quantity REQUIRED_AREA = Quantity.required("area", Dimension.AREA);

  /** The mode that is meant, which counts where the joint and its loads fit several. */
  public static final Parameter.Choice<LoadingMode> MODE =
      new Parameter.Choice<>(
          Parameter.Need.OPTIONAL.named("mode", "Loading mode", "How the bond is loaded"),
          List.of(LoadingMode.values()),
          LoadingMode::label);

  /** A bond that fails is tried at up to this multiple of its width. */
  private static final double WIDEST = 20;

  private final String title;
  private final String help;

  BondStep(String title, String help) {
    this.title = title;
    this.help = help;
  }

  @Override
  public Description description() {
    return StepAnswer.describe(title, help, List.of(MODE));
  }

  @Override
  public void answer(Request request, Answer out) {
    StepAnswer step = new StepAnswer(request, out);
    Case subject = step.subject();
    JointType type = subject.joint().type();
    LoadingMode mode =
        LoadingMode.of(type, subject.load(), request.values().get(MODE).orElse(LoadingMode.SHEAR));
    switch (this) {
      case LOADING -> loading(mode, subject, out);
      case STRENGTH -> strength(mode.strengths(type, subject.load()), step, out);
      case SAFETY -> allowable(mode.strengths(type, subject.load()), subject, out);
      case AREA -> area(step, out);
      case OVERLAP -> overlap(step, request.runner(), out);
    }
  }

  private static void loading(LoadingMode mode, Case subject, Answer out) {
    out.headline(Ink.TEXT, "{}", mode.meaning());
    if (subject.joint().type() == JointType.SINGLE_LAP) {
      out.line("A single lap also bends, which peels its ends. Step 5 checks that.");
    }
    if (!subject.load().isLoaded()) {
      out.remark(
          "Enter the load in service, with no safety factor. Any unit will do, such as 5 kN or 1100 lbf.");
    }
    out.add(new Block.JointSketch(subject));
  }

  private static void strength(List<Property> strengths, StepAnswer step, Answer out) {
    Case subject = step.subject();
    double share = subject.strengthShare();
    for (Property strength : strengths) {
      step.inService(strength, share);
      OptionalDouble whole = subject.value(strength);
      if (subject.load().cyclic() && whole.isPresent()) {
        out.line(
            "Under cyclic load, {} × {} is used.",
            share,
            strength.dimension().of(whole.getAsDouble()));
      }
    }
    step.charts().strengths(step.trial().design()).forEach(out::chart);
  }

  private static void allowable(List<Property> strengths, Case subject, Answer out) {
    LoadCase load = subject.load();
    for (Property property : strengths) {
      for (double whole : subject.value(property).stream().toArray()) {
        double strength = whole * subject.strengthShare();
        out.headline(
                Ink.TEXT,
                "Allowable: {} ÷ {} = {}",
                property.dimension().of(strength),
                load.safetyFactor(),
                property.dimension().of(strength / load.safetyFactor()))
            .line("From the {} in service.", property.label());
      }
    }
    Range usual = load.safetyClass().factors();
    out.headline(
            load.safetyFactor() < usual.low() ? Ink.CAUTION : Ink.TEXT,
            "The safety factor is {}.",
            load.safetyFactor())
        .line(
            "For a {} bond, {} to {} is usual.", load.safetyClass().id(), usual.low(), usual.high())
        .add(new Block.JointSketch(subject));
  }

  private static void area(StepAnswer step, Answer out) {
    CaseResult sized = step.run(step.methodFor(REQUIRED_AREA));
    MethodResult result = sized.results().getFirst();
    result
        .outcome()
        .values()
        .forEach((quantity, value) -> required(quantity, value, step.trial(), out));
    if (result.reserveFactor().isPresent()) {
      step.verdict("By its area", sized);
      result.outcome().checks().forEach(check -> out.line("{}", check.working()));
    } else if (!result.status().isComputed()) {
      step.notes(result, List.of());
    }
    step.missing("Still to enter:", List.of(result));
    step.sketch();
  }

  private static void required(Quantity quantity, double least, Trial trial, Answer out) {
    if (quantity.role() != Quantity.Role.REQUIRED_SIZE) {
      return;
    }
    out.headline(Ink.TEXT, "{}: {}", quantity.label(), quantity.dimension().of(least));
    double round = roundedUp(least, quantity.dimension().unit(out.units()));
    quantity
        .requiredInput()
        .filter(trial::has)
        .filter(input -> !trial.subject().value(input).equals(OptionalDouble.of(round)))
        .ifPresent(input -> out.add(Proposals.use(trial.design(), input, round, out.units())));
  }

  /** To a figure that can be drawn: two digits, or a whole unit if that is finer. */
  private static double roundedUp(double value, Unit unit) {
    BigDecimal shown = BigDecimal.valueOf(Quantities.fromInternal(value, unit));
    return Quantities.toInternal(
        shown
            .round(new MathContext(2, RoundingMode.CEILING))
            .min(shown.setScale(0, RoundingMode.CEILING))
            .doubleValue(),
        unit);
  }

  private static void overlap(StepAnswer step, Runner runner, Answer out) {
    CaseResult all = step.run(runner.part(0, 0.3));
    Verdict verdict = all.verdict();
    boolean fails = verdict.state() == Verdict.State.FAILS;
    Optional<MethodResult> area = giving(REQUIRED_AREA, all).findFirst();
    step.verdict(Words.name(all.subject()), all);
    if (fails
        && verdict.governing().filter(one -> one.check().mode().ofBond()).isPresent()
        && area.filter(one -> Verdict.suffices(one.reserveFactor().orElse(0))).isPresent()) {
      out.line("The area is enough for an even stress, but not for the peaks at the ends.");
    }
    if (giving(Quantity.PEAK_SHEAR, all)
        .noneMatch(one -> one.outcome().value(Quantity.PEAK_SHEAR).isPresent())) {
      giving(Quantity.PEAK_SHEAR, all)
          .filter(one -> !one.outcome().missing().isEmpty())
          .max(Comparator.comparing(one -> one.method().gives(Quantity.PEAK_PEEL)))
          .ifPresent(one -> step.missing("To check the stress at the ends, enter:", List.of(one)));
    }

    new CheckTable(all, out.units()).writeTo(out, "Methods", any -> false);
    step.charts().curves(all, List.of()).stream().limit(2).forEach(out::chart);
    Case subject = all.subject();
    Input across =
        Input.of(subject.value(Property.DIAMETER).isPresent() ? Property.DIAMETER : Property.WIDTH);
    if (fails && subject.value(across).isPresent()) {
      double now = subject.value(across).orElseThrow();
      step.size(across, now, WIDEST * now, runner.part(0.3, 1));
    } else {
      step.sketch();
    }
    // Last, since they are long, and would push the size that holds out of sight.
    (fails ? out.heading("As it stands") : out).grounds(all);
    area.ifPresent(one -> step.notes(one, verdict.grounds().doubts()));
  }

  private static Stream<MethodResult> giving(Quantity quantity, CaseResult all) {
    return all.results().stream().filter(one -> one.method().gives(quantity));
  }
}
