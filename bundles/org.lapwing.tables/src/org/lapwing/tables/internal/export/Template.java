package org.lapwing.tables.internal.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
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
  private static final List<Property> OF_ADHEREND =
      List.of(Property.THICKNESS, Property.PLY_THICKNESS, Property.E, Property.NU);

  private Template() {}

  /** Writes it to a .csv, .tsv or .xlsx file. */
  public static void write(Path file, UnitSystem units) throws IOException {
    TableFormat format = TableExport.formatOf(file);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TableWriter out = format.open(bytes)) {
      OutRow.write(example(units), usualColumns(), units, out);
      if (format == TableFormat.XLSX) {
        explain(out, units);
      }
    }
    AtomicFile.write(file, bytes.toByteArray());
  }

  /** Round numbers in either system of units. */
  private static List<OutRow> example(UnitSystem units) {
    boolean si = units == UnitSystem.SI;
    Unit length = Dimension.LENGTH.unit(units);
    Unit force = Dimension.FORCE.unit(units);
    Library library = Library.builtIn();
    OutRow first =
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

  private static OutRow loadCase(String name, double load, String cyclic) {
    return new OutRow()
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
    Map.of(
            Scope.GEOMETRY, List.of(Property.FREE_LENGTH, Property.TAPER_ANGLE, Property.DIAMETER),
            Scope.FIRST, OF_ADHEREND,
            Scope.SECOND, OF_ADHEREND,
            Scope.ADHESIVE, List.of(Property.ADHESIVE_E, Property.ADHESIVE_NU),
            Scope.MEASURED,
                List.of(
                    Property.LAP_SHEAR_STRENGTH, Property.TENSILE_STRENGTH, Property.PEEL_STRENGTH),
            Scope.LOAD,
                List.of(
                    Property.TENSILE_LOAD,
                    Property.PEEL_LOAD,
                    Property.TORQUE,
                    Property.TEMPERATURE,
                    Property.SAFETY_FACTOR))
        .forEach(
            (scope, properties) ->
                properties.forEach(property -> columns.add(JointColumns.of(scope, property))));
    return columns;
  }

  private static void explain(TableWriter out, UnitSystem units) throws IOException {
    out.begin("Columns", List.of("heading", "may be", "meaning"));
    Map<Column, List<String>> meanings = meanings();
    for (Column column :
        Stream.concat(JointColumns.ALL.stream(), meanings.keySet().stream()).distinct().toList()) {
      if (meanings.containsKey(column)) {
        row(
            out,
            Stream.concat(Stream.of(OutRow.heading(column, units)), meanings.get(column).stream())
                .toList());
      }
    }
    out.begin("Library", List.of("name", "kind", "family"));
    for (MaterialEntry material : Library.builtIn().materials()) {
      row(
          out,
          List.of(
              material.getName(),
              material.isPly() ? "ply" : "isotropic material",
              Families.wordFor(material)));
    }
    for (AdhesiveEntry adhesive : Library.builtIn().adhesives()) {
      row(out, List.of(adhesive.getName(), "adhesive", Families.wordFor(adhesive)));
    }
  }

  private static void row(TableWriter out, List<String> cells) throws IOException {
    for (String cell : cells) {
      out.text(cell);
    }
    out.endRow();
  }

  private static Map<Column, List<String>> meanings() {
    Map<Column, List<String>> all = new LinkedHashMap<>();
    for (Scope scope : EnumSet.complementOf(EnumSet.of(Scope.COUPON, Scope.STRIP))) {
      for (Field field :
          Stream.concat(
                  JointColumns.fields(scope).stream(), PluginColumns.installed(scope).stream())
              .toList()) {
        PropertyKey property = field.property();
        String symbols =
            property.dimension().units().stream()
                .map(unit -> unit.symbol().isEmpty() ? "a number" : unit.symbol())
                .collect(Collectors.joining(", "));
        all.put(field.column(), List.of(symbols, property.hint()));
      }
    }
    all.put(
        JointColumns.JOINT,
        List.of(
            "a name",
            "Repeat it in each of the joint's rows; only the first needs the joint's own columns"));
    all.put(
        JointColumns.LOAD_CASE,
        List.of("a name", "One a row; it may be left out where a joint has one"));
    all.put(JointColumns.TYPE, List.of(JointColumns.TYPES.list(), "The joint's shape"));
    all.put(
        JointColumns.TIP_SHAPE,
        List.of(
            JointColumns.TIP_SHAPES.list(), "Whether a taper's cut runs on through the adhesive"));
    all.put(
        JointColumns.ELEMENTS,
        List.of("numbers", "Its springs or shells in a finite-element model, such as 901-909"));
    all.put(
        JointColumns.MODEL_X,
        List.of("direction", "Along the overlap in that model, such as -Y or 1 1 0"));
    all.put(
        JointColumns.MODEL_Z, List.of("direction", "From adherend 1 to adherend 2 in that model"));
    all.put(JointColumns.PREPARATION, List.of("words", "How the joint's surfaces are prepared"));
    all.put(
        JointColumns.MATERIAL_1,
        List.of("a name", "From the sheet Library, or a name for the values given"));
    all.put(
        JointColumns.MATERIAL_2,
        List.of("a name", "If all of adherend 2 is blank, it is the same as adherend 1"));
    for (Column column : List.of(JointColumns.FAMILY_1, JointColumns.FAMILY_2)) {
      all.put(
          column,
          List.of(
              JointColumns.MATERIAL_FAMILIES.list(),
              "Of a material that is not in the library; its name may tell it"));
    }
    all.put(
        JointColumns.ADHESIVE_FAMILY,
        List.of(
            JointColumns.ADHESIVE_FAMILIES.list(),
            "Of an adhesive that is not in the library; its name may tell it"));
    all.put(JointColumns.LAYUP_1, List.of("[0/45/-45/90]2s", "Ply angles from the bond outwards"));
    all.put(JointColumns.LAYUP_2, List.of("[0/45/-45/90]2s", "Ply angles from the bond outwards"));
    all.put(
        JointColumns.ADHESIVE,
        List.of("a name", "From the sheet Library, or a name for the values given"));
    all.put(
        JointColumns.TEST_SUBSTRATE, List.of("words", "What the row's strengths were measured on"));
    all.put(
        JointColumns.TEST_PREPARATION, List.of("words", "How that test's surfaces were prepared"));
    all.put(
        JointColumns.MOISTURE,
        List.of(
            JointColumns.MOISTURES.list(),
            "Of the load case and of the row's strengths; dry unless set"));
    all.put(
        JointColumns.CYCLIC,
        List.of(JointColumns.YES_NO.list(), "If so, the loads are the cycle's maximum"));
    all.put(
        JointColumns.SAFETY_CLASS,
        List.of(JointColumns.SAFETY_CLASSES.list(), "Gives the safety factor unless one is set"));
    all.put(
        JointColumns.DESIGN_METHODS,
        List.of(
            "ids with spaces between",
            "The methods that give the verdict; all that apply unless set"));
    all.put(
        JointColumns.PLUGIN_METHODS,
        List.of(
            "ids with spaces between",
            "Written by Lapwing. Where one is not installed, the joint gets no pass"));
    all.put(
        JointColumns.SETTINGS, List.of("METHOD.SETTING=VALUE", "With semicolons between several"));
    all.put(JointColumns.SOURCE, List.of("words", "Where the row's strengths come from"));
    all.put(
        JointColumns.GROUP, List.of("words", "The group that the joint is in, such as Wing/Left"));
    all.put(JointColumns.NOTES, List.of("words", "Kept with the joint"));
    return all;
  }
}
