package org.lapwing.ui.internal.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.input.Range;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Unit;
import org.lapwing.engine.internal.study.Axis;
import org.lapwing.engine.internal.study.Sweep;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.session.Session;
import org.lapwing.ui.internal.task.ChoiceField;
import org.lapwing.ui.internal.task.TextField;

/** The fields of one input and its range. An empty end follows the input's present value. */
final class RangeFields {
  private record Ends(AmountField from, AmountField to) {}

  private final Parameter.Ranges parameter;
  private final ScopeFields scope;
  private final Session session;
  private final Runnable changed;
  private final ChoiceField<Optional<Input>> input;
  private final TextField steps;

  /** By input, so that an end is never read as that of another. */
  private final Map<Input, Ends> ends = new HashMap<>();

  private boolean logarithmic;

  /** For the first of a parameter's ranges, which is needed, or a further one. */
  RangeFields(
      Parameter.Ranges parameter,
      boolean first,
      ScopeFields scope,
      Session session,
      Runnable changed) {
    this.parameter = parameter;
    this.scope = scope;
    this.session = session;
    this.changed = changed;
    String label = parameter.info().label();
    input =
        new ChoiceField<>(
            first ? label : "And " + Words.inSentence(label),
            () -> choices(first),
            one -> one.map(Input::column).map(Prose::capital).orElse("Nothing"),
            changed);
    steps = new TextField("Steps", Integer.toString(Parameter.Ranges.USUAL_STEPS), changed);
  }

  void set(Axis axis) {
    input.set(Optional.of(axis.input()));
    endsOf(axis.input()).from.set(axis.from());
    endsOf(axis.input()).to.set(axis.to());
    steps.set(Integer.toString(axis.steps()));
    logarithmic = axis.logarithmic();
  }

  void addRange(FormSection section) {
    section.choice(() -> input.binding().map(one -> one.withHint(parameter.info().hint())));
    section.number(() -> input.get().map(one -> endsOf(one).from.binding(usual(one, false))));
    section.number(() -> input.get().map(one -> endsOf(one).to.binding(usual(one, true))));
  }

  void addSteps(FormSection section) {
    if (parameter.stepped()) {
      section.number(
          () -> input.get().map(one -> steps.binding(this::steps).withHint("Both ends included")));
      section.flag(() -> input.get().map(any -> spacing()));
    }
  }

  private Binding spacing() {
    Consumer<Boolean> set =
        on -> {
          logarithmic = on;
          changed.run();
        };
    return Binding.flag(this, "log", "Logarithmic steps", logarithmic, set);
  }

  /** The range, if an input is chosen. */
  Optional<Axis> axis() {
    return input
        .get()
        .map(one -> new Axis(one, end(one, false), end(one, true), steps(), logarithmic));
  }

  /** An input that was chosen stays, so that the study can say if a joint does not have it. */
  private List<Optional<Input>> choices(boolean first) {
    List<Input> inputs = scope.inputs();
    return Stream.of(
            Stream.of(Optional.<Input>empty()).filter(none -> !first || inputs.isEmpty()),
            inputs.stream().map(Optional::of),
            input.chosen().stream().filter(Optional::isPresent))
        .flatMap(some -> some)
        .distinct()
        .toList();
  }

  private Ends endsOf(Input of) {
    return ends.computeIfAbsent(
        of,
        one ->
            new Ends(
                new AmountField("From", one.key(), session, changed),
                new AmountField("To", one.key(), session, changed)));
  }

  private double end(Input of, boolean upper) {
    Optional<Double> typed = (upper ? endsOf(of).to : endsOf(of).from).value();
    return typed.isPresent()
        ? typed.get()
        : usual(of, upper)
            .orElseThrow(() -> Answer.refusal("Enter the range of the {}.", of.column()));
  }

  /** None where the input's value gives no scale. */
  private OptionalDouble usual(Input of, boolean upper) {
    PropertyKey property = of.key();
    Range plausible = property.plausible();
    if (property == Property.TAPER_ANGLE) {
      return OptionalDouble.of(upper ? plausible.high() : plausible.low());
    }
    double now = scope.outline().map(subject -> subject.value(of).orElse(0)).orElse(0.0);
    if (now == 0 || property.dimension() == Dimension.TEMPERATURE) {
      return OptionalDouble.empty();
    }
    double reached = upper ? now * parameter.reach() : now / parameter.reach();
    double end = Math.clamp(reached, plausible.low(), plausible.high());
    if (property.dimension() == Dimension.COUNT) {
      return OptionalDouble.of(Math.rint(end));
    }
    Unit unit = property.dimension().unit(session.units());
    BigDecimal round = BigDecimal.valueOf(unit.fromInternal(end)).round(new MathContext(2));
    return OptionalDouble.of(Quantities.toInternal(round.doubleValue(), unit));
  }

  private int steps() {
    return (int) steps.whole(2, Sweep.MOST_POINTS);
  }
}
