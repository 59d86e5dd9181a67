package org.lapwing.ui.internal.pages;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.TableContent;
import org.lapwing.ui.internal.session.OpenProject;

/** A table of a project's items, one a row, in which each column binds one of their values. */
abstract class ItemTable<T> implements TableContent {
  /** A column, and its cell in an item's row. */
  record Field<T>(Column column, Function<T, Binding> binding) {}

  final OpenProject project;
  final Binder binder;
  private List<Field<T>> shown = List.of();

  ItemTable(OpenProject project) {
    this.project = project;
    binder = new Binder(project);
  }

  abstract List<T> items();

  /** As they are now, since their titles have the units. */
  abstract List<Field<T>> fields();

  @Override
  public List<Column> columns() {
    shown = fields();
    return shown.stream().map(Field::column).toList();
  }

  @Override
  public int rows() {
    return items().size();
  }

  @Override
  public Optional<Binding> cell(int row, int column) {
    return Optional.of(shown.get(column).binding.apply(items().get(row)));
  }

  @Override
  public void asOneEdit(String label, Runnable entries) {
    project.history().asOneEdit(label, entries);
  }

  List<T> itemsAt(int[] rows) {
    return Arrays.stream(rows).mapToObj(items()::get).toList();
  }

  Field<T> field(Column column, Function<T, Binding> binding) {
    return new Field<>(column, binding);
  }
}
