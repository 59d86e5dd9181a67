package org.lapwing.ui.internal.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Layups;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.internal.text.TextException;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.LaminateEntry;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.model.internal.project.Valued;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.TableContent;
import org.lapwing.ui.internal.session.OpenProject;

/** A laminate's plies, from the bond outwards. An edit here rewrites the layup's code. */
final class PlyTable implements TableContent {
  private final OpenProject project;
  private final Supplier<Optional<LaminateEntry>> laminate;

  PlyTable(OpenProject project, Supplier<Optional<LaminateEntry>> laminate) {
    this.project = project;
    this.laminate = laminate;
  }

  /** None while the code is not valid, which its field says. */
  static List<Double> anglesOf(LaminateEntry laminate) {
    try {
      return Layups.parse(laminate.getLayup());
    } catch (TextException notValid) {
      return List.of();
    }
  }

  /** The laminate's own, or else its material's. */
  static OptionalDouble plyThickness(LaminateEntry laminate) {
    Valued holder =
        JointFields.has(laminate, Property.PLY_THICKNESS) || laminate.getMaterial() == null
            ? laminate
            : laminate.getMaterial();
    return ValueAccess.number(holder, Property.PLY_THICKNESS).stream()
        .filter(Property.PLY_THICKNESS.valid()::contains)
        .findFirst();
  }

  @Override
  public List<Column> columns() {
    String unit = new Binder(project).unitOf(Property.PLY_THICKNESS).label();
    return List.of(
        Column.fixed("Ply", 13),
        Column.number("Angle\ndeg"),
        Column.result("From the bond\n" + unit, 14));
  }

  @Override
  public int rows() {
    return angles().size();
  }

  @Override
  public Optional<Binding> cell(int row, int column) {
    LaminateEntry entry = laminate.get().orElse(null);
    if (entry == null) {
      return Optional.empty();
    }
    OptionalDouble ply = plyThickness(entry);
    String text =
        switch (column) {
          case 0 -> row == 0 ? "1, at the bond" : String.valueOf(row + 1);
          case 1 -> Quantities.write(angles().get(row));
          default -> ply.isEmpty() ? "" : depth(ply, row) + " to " + depth(ply, row + 1);
        };
    Consumer<String> enter = typed -> setAngle(entry, row, typed);
    return Optional.of(Binding.of(entry, List.of(row, column), "Angle", text, enter));
  }

  @Override
  public void asOneEdit(String label, Runnable entries) {
    project.history().asOneEdit(label, entries);
  }

  @Override
  public void addRow() {
    write(Stream.concat(angles().stream(), Stream.of(0.0)).toList());
  }

  void remove(int[] rows) {
    List<Double> angles = angles();
    Set<Integer> gone = Arrays.stream(rows).boxed().collect(Collectors.toSet());
    write(
        IntStream.range(0, angles.size())
            .filter(row -> !gone.contains(row))
            .mapToObj(angles::get)
            .toList());
  }

  /** An angle that cannot be read goes into the code as it was typed, where it is marked. */
  private void setAngle(LaminateEntry entry, int row, String typed) {
    List<Double> angles = new ArrayList<>(angles());
    if (typed.isBlank() || row >= angles.size()) {
      return;
    }
    try {
      angles.set(
          row, Quantities.parse(typed, Dimension.ANGLE, Dimension.ANGLE.unit(UnitSystem.SI)));
      write(angles);
    } catch (TextException notValid) {
      setLayup(
          entry,
          IntStream.range(0, angles.size())
              .mapToObj(at -> at == row ? typed + "?" : Quantities.write(angles.get(at)))
              .collect(Collectors.joining("/", "[", "]")));
    }
  }

  private void write(List<Double> angles) {
    if (!angles.isEmpty()) {
      laminate.get().ifPresent(entry -> setLayup(entry, Layups.write(angles)));
    }
  }

  private void setLayup(LaminateEntry entry, String code) {
    new Binder(project).set(entry, ProjectPackage.Literals.LAMINATE_ENTRY__LAYUP, code);
  }

  private List<Double> angles() {
    return laminate.get().map(PlyTable::anglesOf).orElse(List.of());
  }

  private String depth(OptionalDouble ply, int plies) {
    return Dimension.LENGTH.of(ply.orElseThrow() * plies).number(project.units());
  }
}
