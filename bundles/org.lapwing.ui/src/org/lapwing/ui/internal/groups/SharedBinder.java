package org.lapwing.ui.internal.groups;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.Unit;
import org.lapwing.model.internal.edit.Edits;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.Value;
import org.lapwing.model.internal.project.Valued;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.session.OpenProject;

/**
 * Binds the same value of several parts to one field. Where they differ the field says "mixed", and
 * nothing changes until something is entered. An entry is one step of undo. With no parts there is
 * no field.
 */
final class SharedBinder {
  static final String MIXED = "mixed";

  private final OpenProject project;
  private final Binder binder;
  private final Runnable beforeEdit;

  SharedBinder(OpenProject project, Runnable beforeEdit) {
    this.project = project;
    this.beforeEdit = beforeEdit;
    binder = new Binder(project);
  }

  /**
   * A number.
   *
   * @param fallback what counts for a part that has none, as it is shown in grey
   */
  <T extends Valued> Optional<Binding> number(
      List<T> parts, PropertyKey property, Function<T, String> fallback) {
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
    List<T> drafted = new ArrayList<>();
    for (T part : parts) {
      Value value = ValueAccess.find(part, property).orElse(null);
      if (value != null && value.getDraft() == null && value.isSetNumber()) {
        numbers.accept(value.getNumber());
      } else if (value != null) {
        drafted.add(part);
      }
    }
    Binding own = binder.value(drafted.isEmpty() ? parts.getFirst() : drafted.getFirst(), property);
    Unit unit = binder.unitOf(property);
    BiConsumer<T, String> enter =
        (part, typed) -> project.history().execute(Edits.enter(part, property, typed, unit));
    if (numbers.getCount() + drafted.size() == 0) {
      return Optional.of(
          toAll(own, property.label(), parts, enter)
              .withPlaceholder(fallback.apply(parts.getFirst())));
    }
    boolean same =
        (numbers.getCount() == parts.size() && numbers.getMin() == numbers.getMax())
            || (drafted.size() == parts.size()
                && isSame(parts, part -> ValueAccess.draft(part, property)));
    Binding shown = same ? own : mixed(own).withHint(spread(property, numbers, parts.size()));
    return Optional.of(toAll(shown, property.label(), parts, enter));
  }

  /** A line of text. */
  <T extends EObject> Optional<Binding> text(
      List<T> parts, EAttribute feature, String label, String example) {
    return shared(
        parts,
        part -> part.eGet(feature),
        part -> binder.text(part, feature, label).withPlaceholder(example),
        (part, typed) -> binder.set(part, feature, typed.strip()));
  }

  /** One of a few values, as each part's own field offers them. */
  <T> Optional<Binding> choice(
      List<T> parts, Function<T, @Nullable Object> value, Function<T, Binding> own) {
    return shared(parts, value, own, (part, chosen) -> own.apply(part).enter().accept(chosen));
  }

  /**
   * One of the project's or the library's entries.
   *
   * @param list the first part's list, whose items act on all the parts
   */
  <T> Optional<Binding> entry(
      List<T> parts, Function<T, @Nullable Object> value, Function<T, Binding> list) {
    return parts.stream().findFirst().map(list).map(own -> isSame(parts, value) ? own : mixed(own));
  }

  /** Changes each part, as one edit. */
  <T> void forEach(String what, List<T> parts, Consumer<T> edit) {
    beforeEdit.run();
    project.history().asOneEdit("Set " + what + " together", () -> parts.forEach(edit));
  }

  private <T> Optional<Binding> shared(
      List<T> parts,
      Function<T, @Nullable Object> value,
      Function<T, Binding> own,
      BiConsumer<T, String> enter) {
    return entry(parts, value, own)
        .map(shown -> toAll(shown, shown.label().toLowerCase(Locale.ROOT), parts, enter));
  }

  private <T> Binding toAll(
      Binding shown, String what, List<T> parts, BiConsumer<T, String> enter) {
    return shown.withEnter(typed -> forEach(what, parts, part -> enter.accept(part, typed)));
  }

  private static <T> boolean isSame(List<T> parts, Function<T, @Nullable Object> value) {
    Object first = value.apply(parts.getFirst());
    return parts.stream().allMatch(part -> Objects.equals(first, value.apply(part)));
  }

  /** A list gets an item for it, which does nothing, since a field enters only what is new. */
  private static Binding mixed(Binding own) {
    List<String> choices = new ArrayList<>(own.choices());
    String text = choices.isEmpty() ? "" : "(" + MIXED + ")";
    if (!choices.isEmpty()) {
      choices.addFirst(text);
    }
    return Binding.of(own.owner(), own.key(), own.label(), text, own.enter())
        .withUnit(own.unit())
        .withPlaceholder(MIXED)
        .withHint(own.hint())
        .withChoices(choices)
        .withRemark(own.remark());
  }

  private String spread(PropertyKey property, DoubleSummaryStatistics numbers, int parts) {
    Dimension kind = property.dimension();
    String words = numbers.getCount() == parts ? "From {} to {}" : "From {} to {}, or none";
    return numbers.getCount() == 0
        ? ""
        : Message.of(words, kind.of(numbers.getMin()), kind.of(numbers.getMax()))
            .text(project.units());
  }
}
