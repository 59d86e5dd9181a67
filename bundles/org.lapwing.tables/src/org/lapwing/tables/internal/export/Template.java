package org.lapwing.tables.internal.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Unit;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.model.internal.file.AtomicFile;
import org.lapwing.model.internal.library.Families;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.tables.internal.columns.Field;
import org.lapwing.tables.internal.columns.Field.Scope;
import org.lapwing.tables.internal.columns.JointColumns;
import org.lapwing.tables.internal.columns.PluginColumns;
import org.lapwing.tables.internal.output.TableFormat;
import org.lapwing.tables.internal.output.TableWriter;
import org.lapwing.tables.internal.table.Column;

/** A joint table to start from: the usual columns and one joint. A workbook also explains them. */
public final class Template {

  /** A row of the sheet that explains the columns. */
  private record Meaning(Column column, String mayBe, String words) {}

  private Template() {}

  /** Writes it to a .csv, .tsv or .xlsx file. */
  public static void write(Path file, UnitSystem units) throws IOException {
    TableFormat format = TableExport.formatOf(file);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TableWriter out = format.open(bytes)) {
      ExportRow.write(example(units), usualColumns(), units, out);
      if (format == TableFormat.XLSX) {
        explain(out, units);
      }
    }
    AtomicFile.write(file, bytes.toByteArray());
  }

  /** Round numbers in either system of units. */
  private static List<ExportRow> example(UnitSystem units) {
    boolean si = units == UnitSystem.SI;
    Unit length = Dimension.LENGTH.unit(units);
    Unit force = Dimension.FORCE.unit(units);
    Library library = Library.builtIn();
    ExportRow first =
        loadCase("Limit load", force.toInternal(si ? 2500 : 500), "no")
            .text(JointColumns.TYPE, JointType.SINGLE_LAP.id())
            .number(Scope.GEOMETRY, Property.OVERLAP, length.toInternal(si ? 20 : 0.75))
            .number(Scope.GEOMETRY, Property.WIDTH, length.toInternal(si ? 100 : 4))
            .number(Scope.GEOMETRY, Property.BONDLINE, length.toInternal(si ? 0.2 : 0.008))
            .text(
                JointColumns.MATERIAL_1,
                library.material("Aluminium 2024-T3").orElseThrow().getName())
            .number(Scope.FIRST, Property.THICKNESS, length.toInternal(si ? 1.6 : 0.063))
            .text(
                JointColumns.ADHESIVE, library.adhesive("Loctite EA 9394").orElseThrow().getName())
            .text(JointColumns.NOTES, "Replace these two rows with your own.");
    return List.of(first, loadCase("Vibration", force.toInternal(si ? 500 : 100), "yes"));
  }

  private static ExportRow loadCase(String name, double load, String cyclic) {
    return new ExportRow()
        .text(JointColumns.JOINT, "Example")
        .text(JointColumns.LOAD_CASE, name)
        .number(Scope.LOAD, Property.SHEAR_LOAD, load)
        .text(JointColumns.CYCLIC, cyclic);
  }

  private static Set<Column> usualColumns() {
    Set<Column> columns =
        new HashSet<>(
            List.of(
                JointColumns.LAYUP_1,
                JointColumns.MATERIAL_2,
                JointColumns.LAYUP_2,
                JointColumns.MOISTURE));
    add(columns, Scope.GEOMETRY, Property.FREE_LENGTH, Property.TAPER_ANGLE, Property.DIAMETER);
    for (Scope scope : List.of(Scope.FIRST, Scope.SECOND)) {
      add(columns, scope, Property.THICKNESS, Property.PLY_THICKNESS, Property.E, Property.NU);
    }
    add(columns, Scope.ADHESIVE, Property.ADHESIVE_E, Property.ADHESIVE_NU);
    add(
        columns,
        Scope.MEASURED,
        Property.LAP_SHEAR_STRENGTH,
        Property.TENSILE_STRENGTH,
        Property.PEEL_STRENGTH);
    add(columns, Scope.LOAD, Property.TENSILE_LOAD, Property.PEEL_LOAD, Property.TORQUE);
    add(columns, Scope.LOAD, Property.TEMPERATURE, Property.SAFETY_FACTOR);
    return columns;
  }

  private static void add(Set<Column> columns, Scope scope, Property... properties) {
    Stream.of(properties).forEach(property -> columns.add(JointColumns.of(scope, property)));
  }

  private static void explain(TableWriter out, UnitSystem units) throws IOException {
    out.begin("Columns", List.of("heading", "may be", "meaning"));
    Map<Column, Meaning> meanings = new LinkedHashMap<>();
    Stream.concat(ofNumbers().stream(), ofWords().stream())
        .forEach(one -> meanings.put(one.column, one));
    for (Column column :
        Stream.concat(JointColumns.ALL.stream(), meanings.keySet().stream()).distinct().toList()) {
      Meaning meaning = meanings.get(column);
      if (meaning != null) {
        out.row(List.of(ExportRow.heading(column, units), meaning.mayBe, meaning.words));
      }
    }
    out.begin("Library", List.of("name", "kind", "family"));
    for (MaterialEntry material : Library.builtIn().materials()) {
      out.row(
          List.of(
              material.getName(),
              material.isPly() ? "ply" : "isotropic material",
              Families.wordFor(material)));
    }
    for (AdhesiveEntry adhesive : Library.builtIn().adhesives()) {
      out.row(List.of(adhesive.getName(), "adhesive", Families.wordFor(adhesive)));
    }
  }

  private static List<Meaning> ofNumbers() {
    List<Meaning> all = new ArrayList<>();
    for (Scope scope : EnumSet.complementOf(EnumSet.of(Scope.COUPON, Scope.STRIP))) {
      for (Field field :
          Stream.concat(
                  JointColumns.fields(scope).stream(), PluginColumns.installed(scope).stream())
              .toList()) {
        String symbols =
            field.property().dimension().units().stream()
                .map(unit -> unit.symbol().isEmpty() ? "a number" : unit.symbol())
                .collect(Collectors.joining(", "));
        all.add(new Meaning(field.column(), symbols, field.property().hint()));
      }
    }
    return all;
  }

  private static List<Meaning> ofWords() {
    return List.of(
        new Meaning(
            JointColumns.JOINT,
            "a name",
            "Repeat it in each of the joint's rows; only the first needs the joint's own columns"),
        new Meaning(
            JointColumns.LOAD_CASE,
            "a name",
            "One a row; it may be left out where a joint has one"),
        new Meaning(JointColumns.TYPE, JointColumns.TYPES.list(), "The joint's shape"),
        new Meaning(
            JointColumns.TIP_SHAPE,
            JointColumns.TIP_SHAPES.list(),
            "Whether a taper's cut runs on through the adhesive"),
        new Meaning(
            JointColumns.ELEMENTS,
            "numbers",
            "Its springs or shells in a finite-element model, such as 901-909"),
        new Meaning(
            JointColumns.MODEL_X,
            "direction",
            "Along the overlap in that model, such as -Y or 1 1 0"),
        new Meaning(
            JointColumns.MODEL_Z, "direction", "From adherend 1 to adherend 2 in that model"),
        new Meaning(JointColumns.PREPARATION, "words", "How the joint's surfaces are prepared"),
        new Meaning(
            JointColumns.MATERIAL_1,
            "a name",
            "From the sheet Library, or a name for the values given"),
        new Meaning(
            JointColumns.MATERIAL_2,
            "a name",
            "If all of adherend 2 is blank, it is the same as adherend 1"),
        new Meaning(
            JointColumns.FAMILY_1,
            JointColumns.MATERIAL_FAMILIES.list(),
            "Of a material that is not in the library; its name may tell it"),
        new Meaning(
            JointColumns.FAMILY_2,
            JointColumns.MATERIAL_FAMILIES.list(),
            "Of a material that is not in the library; its name may tell it"),
        new Meaning(
            JointColumns.ADHESIVE_FAMILY,
            JointColumns.ADHESIVE_FAMILIES.list(),
            "Of an adhesive that is not in the library; its name may tell it"),
        new Meaning(JointColumns.LAYUP_1, "[0/45/-45/90]2s", "Ply angles from the bond outwards"),
        new Meaning(JointColumns.LAYUP_2, "[0/45/-45/90]2s", "Ply angles from the bond outwards"),
        new Meaning(
            JointColumns.ADHESIVE,
            "a name",
            "From the sheet Library, or a name for the values given"),
        new Meaning(
            JointColumns.TEST_SUBSTRATE, "words", "What the row's strengths were measured on"),
        new Meaning(
            JointColumns.TEST_PREPARATION, "words", "How that test's surfaces were prepared"),
        new Meaning(
            JointColumns.MOISTURE,
            JointColumns.MOISTURES.list(),
            "Of the load case and of the row's strengths; dry unless set"),
        new Meaning(
            JointColumns.CYCLIC,
            JointColumns.YES_NO.list(),
            "If so, the loads are the cycle's maximum"),
        new Meaning(
            JointColumns.SAFETY_CLASS,
            JointColumns.SAFETY_CLASSES.list(),
            "Gives the safety factor unless one is set"),
        new Meaning(
            JointColumns.DESIGN_METHODS,
            "ids with spaces between",
            "The methods that give the verdict; all that apply unless set"),
        new Meaning(
            JointColumns.PLUGIN_METHODS,
            "ids with spaces between",
            "Written by Lapwing. Where one is not installed, the joint gets no pass"),
        new Meaning(
            JointColumns.SETTINGS, "METHOD.SETTING=VALUE", "With semicolons between several"),
        new Meaning(JointColumns.SOURCE, "words", "Where the row's strengths come from"),
        new Meaning(
            JointColumns.GROUP, "words", "The group that the joint is in, such as Wing/Left"),
        new Meaning(JointColumns.NOTES, "words", "Kept with the joint"));
  }
}
