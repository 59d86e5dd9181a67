package org.lapwing.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lapwing.core.input.Input;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.internal.text.TextException;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Unit;
import org.lapwing.engine.internal.study.Distribution;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.ChoiceList;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.fields.Selected;
import org.lapwing.ui.internal.task.ChoiceField;
import org.lapwing.ui.internal.task.TextField;

/** The fields of the inputs that scatter, and below them a list that adds one. */
final class SpreadFields {
  private static final int USUAL_ROWS = 12;

  /** In per cent: a new study starts with so much scatter of the load, in plain view. */
  private static final String FIRST_VARIATION = "10";

  private static final Unit PER_CENT = Dimension.RATIO.unit("%").orElseThrow();

  /** One input's fields. */
  private record Spread(Input input, ChoiceField<Distribution.Shape> shape, TextField variation) {
    Binding variationField() {
      return variation
          .binding(this::distribution)
          .withUnit("%")
          .withHint("Standard deviation over mean");
    }

    Distribution distribution() {
      if (variation.text().isBlank()) {
        throw Answer.refusal(
            "Enter the CoV of the {}: its standard deviation over its mean.", input.column());
      }
      try {
        return new Distribution(
            input, shape.get(), Quantities.parse(variation.text(), Dimension.RATIO, PER_CENT));
      } catch (TextException e) {
        throw Answer.refusal("CoV: {}", String.valueOf(e.getMessage()));
      }
    }
  }

  private final ScopeFields scope;
  private final Runnable changed;
  private final List<Spread> spreads = new ArrayList<>();

  SpreadFields(List<Distribution> given, ScopeFields scope, Runnable changed) {
    this.scope = scope;
    this.changed = changed;
    for (Distribution one : given) {
      Spread spread = spread(one.input());
      spread.shape.set(one.shape());
      spread.variation.set(Quantities.write(Quantities.fromInternal(one.variation(), PER_CENT)));
      spreads.add(spread);
    }
    if (given.isEmpty()) {
      offered()
          .filter(input -> LoadCase.isMechanical(input.key()))
          .findFirst()
          .ifPresent(load -> spreads.add(spread(load)));
      spreads.forEach(one -> one.variation.set(FIRST_VARIATION));
    }
  }

  List<Distribution> distributions() {
    return spreads.stream().map(Spread::distribution).toList();
  }

  void addTo(FormSection section) {
    for (int row = 0; row < Math.max(USUAL_ROWS, spreads.size()); row++) {
      int at = row;
      Selected<Spread> spread = () -> spreads.stream().skip(at).findFirst();
      section.choice(() -> at <= spreads.size() ? Optional.of(choice(at)) : Optional.empty());
      section.choice(spread.flatMap(one -> one.shape.binding()));
      section.number(spread.map(Spread::variationField));
    }
  }

  private Spread spread(Input input) {
    return new Spread(
        input,
        new ChoiceField<>(
            "Distribution",
            () -> List.of(Distribution.Shape.values()),
            shape -> Prose.capital(shape.id()),
            changed),
        new TextField("CoV", "", changed));
  }

  private Binding choice(int at) {
    Optional<Input> own = spreads.stream().skip(at).findFirst().map(Spread::input);

    ChoiceList list = new ChoiceList();
    list.add(own.isPresent() ? "None" : "Choose…", own.isEmpty(), () -> put(at, Optional.empty()));
    for (Input input : Stream.concat(own.stream(), offered()).toList()) {
      Optional<Input> it = Optional.of(input);
      list.add(Prose.capital(input.column()), own.equals(it), () -> put(at, it));
    }
    return list.binding(this, at, "Input " + (at + 1));
  }

  /** The inputs that have a mean to scatter about, and no row yet. */
  private Stream<Input> offered() {
    Optional<Case> subject = scope.outline();
    return scope.inputs().stream()
        .filter(input -> spreads.stream().noneMatch(spread -> spread.input.equals(input)))
        .filter(input -> subject.filter(one -> one.value(input).orElse(0) != 0).isPresent())
        .filter(
            input -> !Set.of(Dimension.COUNT, Dimension.TEMPERATURE).contains(input.dimension()));
  }

  private void put(int at, Optional<Input> input) {
    if (at < spreads.size()) {
      spreads.remove(at);
    }
    input.ifPresent(one -> spreads.add(at, spread(one)));
    changed.run();
  }
}
