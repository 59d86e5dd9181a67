package org.lapwing.ui.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lapwing.core.input.Property;
import org.lapwing.core.material.Moisture;
import org.lapwing.model.internal.edit.Edits;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.ProjectPackage.Literals;
import org.lapwing.model.internal.project.TestPoint;
import org.lapwing.model.internal.project.Value;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.ChoiceList;
import org.lapwing.ui.internal.session.OpenProject;

/**
 * An adhesive's measured values, one a row, each with the conditions of its test and its source.
 */
final class StrengthTable extends ItemTable<StrengthRow> {
  private static final List<Property> MEASURED = JointFields.in(Property.Group.MEASURED);
  private static final double ROOM_TEMPERATURE = 23;

  private final Supplier<Optional<AdhesiveEntry>> adhesive;

  StrengthTable(OpenProject project, Supplier<Optional<AdhesiveEntry>> adhesive) {
    super(project);
    this.adhesive = adhesive;
  }

  @Override
  List<StrengthRow> items() {
    return adhesive.get().stream()
        .flatMap(entry -> entry.getPoints().stream())
        .flatMap(point -> StrengthRow.in(point).stream())
        .toList();
  }

  @Override
  List<Field<StrengthRow>> fields() {
    return List.of(
        field(Column.text("Property", 19), this::property),
        field(new Column("Value", 8, true, true), this::value),
        field(Column.fixed("Unit", 5), this::unit),
        condition(
            new Column("At " + binder.unitOf(Property.TEMPERATURE).label(), 5, true, true),
            one -> binder.value(one, Property.TEMPERATURE).withHint("Of the test")),
        condition(
            Column.text("Moisture", 5), one -> binder.moisture(one, Literals.TEST_POINT__MOISTURE)),
        surface("Substrate", Literals.TEST_POINT__SUBSTRATE),
        surface("Preparation", Literals.TEST_POINT__PREPARATION),
        condition(
            new Column("R", 4, true, true),
            one ->
                binder
                    .value(one, Property.STRESS_RATIO)
                    .withHint("The stress ratio of a fatigue test")),
        field(
            Column.text("Source", 22),
            row -> binder.source(row.point(), row.property()).orElseThrow()));
  }

  /** The new row is for the same property as the last. */
  @Override
  public void addRow() {
    Property property = rows() == 0 ? Property.LAP_SHEAR_STRENGTH : items().getLast().property();
    TestPoint point = Entries.point(ROOM_TEMPERATURE, Moisture.DRY);
    asOneEdit(
        "Add point",
        () -> {
          edit("Add point", points -> points.add(point));
          project.history().execute(Edits.draft(point, property, ""));
        });
  }

  void remove(int[] rows) {
    List<StrengthRow> gone = itemsAt(rows);
    if (!gone.isEmpty()) {
      edit(
          "Remove points",
          points -> {
            gone.forEach(strength -> ValueAccess.remove(strength.point(), strength.property()));
            points.removeIf(point -> StrengthRow.in(point).isEmpty());
          });
    }
  }

  private void edit(String label, Consumer<List<TestPoint>> change) {
    AdhesiveEntry entry = adhesive.get().orElseThrow();
    project.history().edit(label, entry, () -> change.accept(entry.getPoints()));
  }

  private Binding unit(StrengthRow row) {
    return Binding.of(
        row.point(), "unit", "Unit", binder.unitOf(row.property()).label(), typed -> {});
  }

  private Field<StrengthRow> surface(String title, EAttribute feature) {
    return condition(
        Column.text(title, 12),
        one -> binder.text(one, feature, title).withHint(String.valueOf(one.eGet(feature))));
  }

  /** An emptied value keeps its row, and is marked until it is filled in or removed. */
  private Binding value(StrengthRow strength) {
    Binding binding = binder.value(strength.point(), strength.property());
    return binding.withEnter(
        typed -> {
          if (typed.isBlank()) {
            project.history().execute(Edits.draft(strength.point(), strength.property(), ""));
          } else {
            binding.enter().accept(typed);
          }
        });
  }

  /** A number of another dimension would be misread, so it has to be entered again. */
  private Binding property(StrengthRow strength) {
    ChoiceList options = new ChoiceList();
    for (Property other : MEASURED) {
      options.add(
          other.label(),
          other == strength.property(),
          () -> {
            if (other != strength.property()) {
              asOneEdit("Set property", () -> change(alone(strength), strength.property(), other));
            }
          });
    }
    return options
        .binding(strength.point(), Literals.VALUE__PROPERTY, "Property")
        .withHint(strength.property().hint());
  }

  private void change(TestPoint point, Property from, Property to) {
    if (from.dimension() == to.dimension()) {
      Optional<Value> value = ValueAccess.find(point, from);
      Runnable rename = () -> value.ifPresent(one -> one.setProperty(to.label()));
      project.history().edit("Set property", point, rename);
    } else {
      project.history().execute(Edits.clear(point, from));
      project.history().execute(Edits.draft(point, to, ""));
    }
  }

  /**
   * Several values may share one test in the file. A change of its conditions is for this row
   * alone.
   */
  private Field<StrengthRow> condition(Column column, Function<TestPoint, Binding> binding) {
    return field(column, strength -> condition(strength, binding));
  }

  private Binding condition(StrengthRow strength, Function<TestPoint, Binding> binding) {
    Binding shown = binding.apply(strength.point());
    String label = "Set " + shown.label().toLowerCase(Locale.ROOT);
    return shown.withEnter(
        typed -> {
          if (!typed.equals(shown.text())) {
            asOneEdit(label, () -> binding.apply(alone(strength)).enter().accept(typed));
          }
        });
  }

  /** Splits a shared point into one for each value, in the same order, and gives this row's. */
  private TestPoint alone(StrengthRow strength) {
    TestPoint shared = strength.point();
    List<StrengthRow> all = StrengthRow.in(shared);
    if (all.size() == 1) {
      return shared;
    }
    List<TestPoint> parts = new ArrayList<>();
    for (StrengthRow kept : all) {
      TestPoint part = EcoreUtil.copy(shared);
      all.stream()
          .filter(other -> other != kept)
          .forEach(other -> ValueAccess.remove(part, other.property()));
      parts.add(part);
    }
    edit(
        "Split point",
        points -> {
          points.addAll(points.indexOf(shared), parts);
          points.remove(shared);
        });
    return parts.get(all.indexOf(strength));
  }
}
