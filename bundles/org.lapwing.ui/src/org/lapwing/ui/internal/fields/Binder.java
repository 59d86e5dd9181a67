package org.lapwing.ui.internal.fields;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.material.Moisture;
import org.lapwing.core.units.Unit;
import org.lapwing.model.internal.edit.Edits;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.model.internal.project.Valued;
import org.lapwing.model.internal.snapshot.Problem;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;

/** Binds the values of a project to bindings, through commands. */
public final class Binder {
  private static final MathContext SHOWN_DIGITS = new MathContext(6);

  private final OpenProject project;

  /** For one project. */
  public Binder(OpenProject project) {
    this.project = project;
  }

  /** The project whose values it binds. */
  public OpenProject project() {
    return project;
  }

  /** The unit in which a property is shown now. */
  public Unit unitOf(PropertyKey property) {
    return property.dimension().unit(project.units());
  }

  /** A column's title: the property over its unit. */
  public String titleOf(PropertyKey property) {
    String unit = unitOf(property).label();
    String label = Labels.labelOf(property);
    boolean split = unit.isEmpty() || property == Property.TEMPERATURE_CHANGE;
    return split ? (label.replaceFirst(" ", "\n") + " " + unit).strip() : label + "\n" + unit;
  }

  /** A value as a field shows it, with no unit; empty if it is unknown. */
  public String text(PropertyKey property, OptionalDouble value) {
    return text(value, unitOf(property));
  }

  /** The same, in a given unit. */
  public static String text(OptionalDouble value, Unit unit) {
    if (value.isEmpty()) {
      return "";
    }
    double shown = Quantities.fromInternal(value.getAsDouble(), unit);
    return Quantities.write(
        Double.isFinite(shown) ? BigDecimal.valueOf(shown).round(SHOWN_DIGITS).doubleValue() : 0);
  }

  /** A number. What is not valid is kept as it was typed, and empty text makes it unknown. */
  public Binding value(Valued holder, PropertyKey property) {
    String text =
        ValueAccess.draft(holder, property)
            .orElseGet(() -> text(property, ValueAccess.number(holder, property)));
    boolean drafted = ValueAccess.draft(holder, property).isPresent();
    Consumer<String> enter =
        typed -> {
          // Entering the rounded number that is shown must not round the stored one.
          if (drafted || !typed.equals(text)) {
            project.history().execute(Edits.enter(holder, property, typed, unitOf(property)));
          }
        };
    return Binding.of(holder, property, Labels.labelOf(property), text, enter)
        .withUnit(unitOf(property).label())
        .withHint(property.hint())
        .withRemark(remark(holder, property));
  }

  /** The same, with what counts in its place in grey. */
  public Binding value(Valued holder, PropertyKey property, OptionalDouble otherwise) {
    return value(holder, property).withPlaceholder(text(property, otherwise));
  }

  /** Where a number comes from, once there is one. */
  public Optional<Binding> source(Valued holder, PropertyKey property) {
    Object key = ProjectPackage.Literals.VALUE__SOURCE;
    String label = "Source of " + property.label();
    Consumer<String> enter =
        typed -> project.history().execute(Edits.source(holder, property, typed.strip()));
    return ValueAccess.find(holder, property)
        .map(value -> Binding.of(value, key, label, value.getSource(), enter))
        .map(field -> field.withPlaceholder("source not stated").withHint(field.text()));
  }

  /** A name or other text. */
  public Binding text(EObject owner, EAttribute feature, String label) {
    String text = Objects.toString(owner.eGet(feature), "");
    return Binding.of(owner, feature, label, text, typed -> set(owner, feature, typed.strip()))
        .withRemark(remark(owner, feature));
  }

  /** An entry's name. */
  public Binding name(Entry entry) {
    return text(entry, ProjectPackage.Literals.ENTRY__NAME, "Name");
  }

  /** An entry's notes. */
  public Binding notes(Entry entry) {
    return text(entry, ProjectPackage.Literals.ENTRY__NOTES, "Notes");
  }

  /** Dry or wet. */
  public Binding moisture(EObject owner, EAttribute feature) {
    return choice(owner, feature, "Moisture", List.of(Moisture.values()), Moisture::id);
  }

  /** A yes or a no. */
  public Binding flag(EObject owner, EAttribute feature, String label) {
    boolean ticked = Boolean.TRUE.equals(owner.eGet(feature));
    return Binding.flag(owner, feature, label, ticked, on -> set(owner, feature, on));
  }

  /** One of a few values. */
  public <T> Binding choice(
      EObject owner, EAttribute feature, String label, List<T> values, Function<T, String> name) {
    ChoiceList options = new ChoiceList();
    Object now = owner.eGet(feature);
    values.forEach(
        one -> options.add(name.apply(one), one.equals(now), () -> set(owner, feature, one)));
    return options.binding(owner, feature, label);
  }

  /** Sets a feature, as an edit. */
  public void set(EObject owner, EStructuralFeature feature, @Nullable Object value) {
    if (!Objects.equals(owner.eGet(feature), value)
        || (feature.isUnsettable() && !owner.eIsSet(feature))) {
      project.history().execute(Edits.set(owner, feature, value));
    }
  }

  /** Makes a feature unstated, as an edit. */
  public void unset(EObject owner, EStructuralFeature feature) {
    project.history().edit("Clear " + Entries.wordsOf(feature), owner, () -> owner.eUnset(feature));
  }

  /** The gravest problem at a property or a feature. */
  public Optional<FieldRemark> remark(EObject owner, Object key) {
    List<Problem> problems =
        key == ProjectPackage.Literals.ENTRY__NAME
            ? project.verdicts().generalProblems()
            : Entries.around(owner).map(project::problemsOf).orElse(List.of());
    return problems.stream()
        .filter(problem -> problem.owner() == owner && keyOf(problem) == key)
        .min(Comparator.comparing(Problem::severity))
        .map(
            problem ->
                new FieldRemark(
                    problem.isError() ? FieldRemark.Severity.ERROR : FieldRemark.Severity.WARNING,
                    problem.message().text(project.units())));
  }

  /** The key of the binding that a problem belongs to. */
  public static Object keyOf(Problem problem) {
    Optional<Object> property = problem.property().map(known -> known);
    return property.or(problem::feature).orElse(OpenProject.PAGE);
  }
}
