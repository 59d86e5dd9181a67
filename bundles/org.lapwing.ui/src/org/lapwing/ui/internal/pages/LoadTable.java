package org.lapwing.ui.internal.pages;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.internal.design.PropertyCatalogue;
import org.lapwing.core.material.Moisture;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.ProjectFactory;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.groups.OverviewTable;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.VerdictBadge;

/**
 * Every joint's loads in one load case. An entry in the row of a joint that does not see the case
 * adds it.
 */
final class LoadTable extends ItemTable<JointEntry> {
  private static final int RESERVE_COLUMN = 1;

  /** The other columns are shown only where a joint has a value in them, or on request. */
  private static final List<String> ALWAYS =
      Stream.of(Property.SHEAR_LOAD, Property.TEMPERATURE, Property.SAFETY_FACTOR)
          .map(PropertyCatalogue::storedName)
          .toList();

  private final LoadBinder loads;
  private final Supplier<Optional<LoadCaseEntry>> loadCase;

  /** A column that is emptied stays, so that no cell moves under the cursor. */
  private final Set<String> used = new HashSet<>(ALWAYS);

  private Optional<LoadCaseEntry> usedIn = Optional.empty();
  private boolean everything;

  LoadTable(OpenProject project, Supplier<Optional<LoadCaseEntry>> loadCase) {
    super(project);
    this.loadCase = loadCase;
    loads = new LoadBinder(binder);
  }

  /** The box that asks for the empty columns too. */
  Binding allColumns(Runnable refresh) {
    return Binding.flag(
        this,
        "columns",
        "Show the empty columns too",
        everything,
        on -> {
          everything = on;
          refresh.run();
        });
  }

  @Override
  List<JointEntry> items() {
    return loadCase.get().isPresent() ? project.model().getJoints() : List.of();
  }

  @Override
  List<Field<JointEntry>> fields() {
    List<Field<JointEntry>> all = new ArrayList<>();
    all.add(fixed(Column.fixed("Joint", 18), "Joint", Labels::nameOf));
    Function<JointEntry, String> reserve = one -> badge(one).map(VerdictBadge::text).orElse("");
    all.add(fixed(Column.result("Reserve\nfactor", 8), "Reserve factor", reserve));
    all.add(field(Column.text("Applies", 4), this::applies));
    if (!usedIn.equals(loadCase.get())) {
      usedIn = loadCase.get();
      used.retainAll(ALWAYS);
    }
    items().forEach(joint -> Entries.loadingOf(joint, shown()).ifPresent(this::noteUsed));
    BiConsumer<String, Field<JointEntry>> optional =
        (key, field) -> {
          if (everything || used.contains(key)) {
            all.add(field);
          }
        };
    for (PropertyKey property : JointFields.withPlugins(Property.Group.LOAD)) {
      if (property == Property.STRESS_RATIO) {
        optional.accept("wet", ofLoads(Column.text("Moisture", 5), loads::moisture));
        optional.accept("sustained", ofLoads(Column.text("Sustained", 7), loads::sustained));
        optional.accept("cyclic", ofLoads(Column.text("Cyclic", 4), loads::cyclic));
      }
      optional.accept(
          PropertyCatalogue.storedName(property),
          ofLoads(Column.number(binder.titleOf(property)), one -> loads.number(one, property)));
    }
    optional.accept("class", ofLoads(Column.text("Safety class", 12), loads::safetyClass));
    return all;
  }

  private void noteUsed(Loading loading) {
    loading.getValues().forEach(value -> used.add(value.getProperty()));
    used.add(loading.getMoisture() == Moisture.DRY ? "" : "wet");
    used.add(loading.isSustained() ? "sustained" : "");
    used.add(loading.isCyclic() ? "cyclic" : "");
    used.add(loading.isSetSafetyClass() ? "class" : "");
  }

  @Override
  public Optional<VerdictBadge> badge(int row, int column) {
    return column == RESERVE_COLUMN ? badge(items().get(row)) : Optional.empty();
  }

  private Optional<VerdictBadge> badge(JointEntry joint) {
    return OverviewTable.badgeOf(project, joint, shown());
  }

  @Override
  public void selected(int[] rows, int column) {
    project.selection().select(items().get(rows[0]), shown());
  }

  @Override
  public void open(int row, int column) {
    project.reveal(items().get(row), OpenProject.PAGE);
  }

  /** There are no rows without it. */
  private LoadCaseEntry shown() {
    return loadCase.get().orElseThrow();
  }

  private Field<JointEntry> fixed(Column column, String label, Function<JointEntry, String> text) {
    return field(column, joint -> Binding.of(joint, label, label, text.apply(joint), typed -> {}));
  }

  private Binding applies(JointEntry joint) {
    LoadCaseEntry named = shown();
    Optional<Loading> loading = Entries.loadingOf(joint, named);
    Consumer<Boolean> tick =
        on -> {
          if (on) {
            NewEntries.loading(project, joint, named);
          } else {
            loading.ifPresent(loads::remove);
          }
        };
    return Binding.flag(joint, named, "Applies", loading.isPresent(), tick);
  }

  private Field<JointEntry> ofLoads(Column column, Function<Loading, Binding> binding) {
    return field(
        column,
        joint ->
            Entries.loadingOf(joint, shown()).map(binding).orElseGet(() -> adding(joint, binding)));
  }

  private Binding adding(JointEntry joint, Function<Loading, Binding> binding) {
    LoadCaseEntry named = shown();
    Consumer<String> enter =
        typed -> {
          if (!typed.isBlank()) {
            asOneEdit(
                "Add loads",
                () ->
                    binding.apply(NewEntries.loading(project, joint, named)).enter().accept(typed));
          }
        };
    return Binding.of(joint, binding, "", "", enter)
        .withChoices(binding.apply(ProjectFactory.eINSTANCE.createLoading()).choices());
  }
}
