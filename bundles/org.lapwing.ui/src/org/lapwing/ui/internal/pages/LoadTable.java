package org.lapwing.ui.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.ProjectFactory;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.TableContent;
import org.lapwing.ui.internal.groups.OverviewTable;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.VerdictBadge;

/**
 * Every joint's loads in one load case. An entry in the row of a joint that does not see the case
 * adds it.
 */
final class LoadTable implements TableContent {
  private record Part(Column column, Function<Loading, Binding> binding) {}

  private static final int LEADING = 3;

  private final OpenProject project;
  private final LoadBinder loads;
  private final Supplier<Optional<LoadCaseEntry>> loadCase;
  private List<Part> parts = List.of();

  LoadTable(OpenProject project, Supplier<Optional<LoadCaseEntry>> loadCase) {
    this.project = project;
    this.loadCase = loadCase;
    loads = new LoadBinder(new Binder(project));
  }

  @Override
  public List<Column> columns() {
    parts = new ArrayList<>();
    for (PropertyKey property : JointFields.withPlugins(Property.Group.LOAD)) {
      if (property == Property.STRESS_RATIO) {
        parts.add(new Part(Column.text("Moisture", 5), loads::moisture));
        parts.add(new Part(Column.text("Sustained", 7), loads::sustained));
        parts.add(new Part(Column.text("Cyclic", 4), loads::cyclic));
      }
      parts.add(
          new Part(
              Column.number(loads.binder().titleOf(property)),
              loading -> loads.number(loading, property)));
    }
    parts.add(new Part(Column.text("Safety class", 12), loads::safetyClass));
    return Stream.concat(
            Stream.of(
                Column.fixed("Joint", 20),
                Column.result("Reserve\nfactor", 8),
                Column.text("Applies", 4)),
            parts.stream().map(Part::column))
        .toList();
  }

  @Override
  public int rows() {
    return project.model().getJoints().size();
  }

  @Override
  public Optional<Binding> cell(int row, int column) {
    JointEntry joint = project.model().getJoints().get(row);
    return loadCase
        .get()
        .map(
            named ->
                switch (column) {
                  case 0 -> Binding.of(joint, column, "Joint", Labels.nameOf(joint), typed -> {});
                  case 1 ->
                      Binding.of(
                          joint,
                          column,
                          "Reserve factor",
                          badge(row, column).map(VerdictBadge::text).orElse(""),
                          typed -> {});
                  case 2 -> applies(joint, named);
                  default -> part(joint, named, parts.get(column - LEADING).binding);
                });
  }

  @Override
  public Optional<VerdictBadge> badge(int row, int column) {
    return loadCase
        .get()
        .filter(named -> column == 1)
        .flatMap(
            named -> OverviewTable.badgeOf(project, project.model().getJoints().get(row), named));
  }

  @Override
  public void asOneEdit(String label, Runnable entries) {
    project.history().asOneEdit(label, entries);
  }

  @Override
  public void selected(int[] rows, int column) {
    loadCase
        .get()
        .ifPresent(
            named -> project.selection().select(project.model().getJoints().get(rows[0]), named));
  }

  @Override
  public void open(int row, int column) {
    project.reveal(project.model().getJoints().get(row), OpenProject.PAGE);
  }

  private Binding applies(JointEntry joint, LoadCaseEntry named) {
    Optional<Loading> loading = Entries.loadingOf(joint, named);
    return Binding.flag(
        joint,
        named,
        "Applies",
        loading.isPresent(),
        on -> {
          if (on) {
            NewEntries.loading(project, joint, named);
          } else {
            loading.ifPresent(
                gone ->
                    project
                        .history()
                        .edit("Remove loads", joint, () -> joint.getLoadings().remove(gone)));
          }
        });
  }

  private Binding part(JointEntry joint, LoadCaseEntry named, Function<Loading, Binding> binding) {
    return Entries.loadingOf(joint, named)
        .map(binding)
        .orElseGet(
            () ->
                Binding.of(
                        joint,
                        binding,
                        "",
                        "",
                        typed -> {
                          if (!typed.isBlank()) {
                            project
                                .history()
                                .asOneEdit(
                                    "Add loads",
                                    () ->
                                        binding
                                            .apply(NewEntries.loading(project, joint, named))
                                            .enter()
                                            .accept(typed));
                          }
                        })
                    .withChoices(
                        binding.apply(ProjectFactory.eINSTANCE.createLoading()).choices()));
  }
}
