package org.lapwing.tables.internal.columns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.lapwing.core.input.PluginProperty;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.internal.design.Breakage;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.SafetyClass;
import org.lapwing.core.joint.TipShape;
import org.lapwing.core.material.AdhesiveFamily;
import org.lapwing.core.material.MaterialFamily;
import org.lapwing.core.material.Moisture;
import org.lapwing.tables.internal.columns.Field.Scope;
import org.lapwing.tables.internal.table.Choices;
import org.lapwing.tables.internal.table.Column;
import org.lapwing.tables.internal.table.Schema;

/**
 * The columns of a joint table, to which {@link PluginColumns} add. The numeric ones follow from
 * the core's properties.
 */
public final class JointColumns {
  public static final Column JOINT = Column.text("joint", "joint name");
  public static final Column LOAD_CASE = Column.text("load case");
  public static final Column GROUP = Column.text("group", "joint group");
  public static final Column TYPE = Column.text("type", "joint type");
  public static final Column TIP_SHAPE = Column.text("tip shape");
  public static final Column PREPARATION = Column.text("preparation");
  public static final Column ELEMENTS = Column.text("elements");
  public static final Column MODEL_X = Column.text("model x");
  public static final Column MODEL_Z = Column.text("model z");
  public static final Column MATERIAL_1 = Column.text("adherend 1 material");
  public static final Column LAYUP_1 = Column.text("adherend 1 layup");
  public static final Column MATERIAL_2 = Column.text("adherend 2 material");
  public static final Column LAYUP_2 = Column.text("adherend 2 layup");
  public static final Column ADHESIVE = Column.text("adhesive");
  public static final Column FAMILY_1 = Column.text("adherend 1 family");
  public static final Column FAMILY_2 = Column.text("adherend 2 family");
  public static final Column ADHESIVE_FAMILY = Column.text("adhesive family");
  public static final Column TEST_SUBSTRATE = Column.text("test substrate");
  public static final Column TEST_PREPARATION = Column.text("test preparation");
  public static final Column COUPON = Column.text("coupon");
  public static final Column COUPON_LAYUP = Column.text("coupon layup");
  public static final Column MOISTURE = Column.text("moisture");
  public static final Column CYCLIC = Column.text("cyclic");
  public static final Column SUSTAINED = Column.text("sustained");
  public static final Column SAFETY_CLASS = Column.text("safety class");
  public static final Column DESIGN_METHODS = Column.text("design methods");
  public static final Column PLUGIN_METHODS = Column.text("plug-in methods");
  public static final Column SETTINGS = Column.text("settings");
  public static final Column SPECIMEN = Column.text("specimen");
  public static final Column BATCH = Column.text("batch");
  public static final Column FAILURE_MODE = Column.text("failure mode");
  public static final Column PLY = Column.text("is ply");
  public static final Column LIBRARY = Column.text("from library");
  public static final Column SOURCE = Column.text("source");
  public static final Column NOTES = Column.text("notes");

  public static final Choices<JointType> TYPES =
      new Choices<>(List.of(JointType.values()), JointType::id);
  public static final Choices<TipShape> TIP_SHAPES =
      new Choices<>(List.of(TipShape.values()), TipShape::id);
  public static final Choices<Moisture> MOISTURES =
      new Choices<>(List.of(Moisture.values()), Moisture::id);
  public static final Choices<SafetyClass> SAFETY_CLASSES =
      new Choices<>(List.of(SafetyClass.values()), SafetyClass::id);
  public static final Choices<MaterialFamily> MATERIAL_FAMILIES =
      new Choices<>(List.of(MaterialFamily.values()), MaterialFamily::id)
          .also(MaterialFamily.METAL, "steel", "aluminium", "aluminum")
          .also(MaterialFamily.COMPOSITE, "CFRP", "GFRP", "GRP", "FRP")
          .also(MaterialFamily.WOOD, "timber")
          .also(MaterialFamily.CONCRETE, "masonry", "stone");
  public static final Choices<AdhesiveFamily> ADHESIVE_FAMILIES =
      new Choices<>(List.of(AdhesiveFamily.values()), AdhesiveFamily::id)
          .also(AdhesiveFamily.ACRYLIC, "methacrylate", "MMA")
          .also(AdhesiveFamily.ANAEROBIC, "retaining compound")
          .also(AdhesiveFamily.WOOD_GLUE, "wood adhesive", "PVA")
          .also(AdhesiveFamily.ELASTIC, "MS polymer")
          .also(AdhesiveFamily.TAPE, "foam tape", "acrylic foam tape");
  public static final Choices<Breakage> BREAKAGES =
      new Choices<>(List.of(Breakage.values()), Breakage::id)
          .also(Breakage.COHESIVE, "cohesion", "cohesive failure", "CF")
          .also(Breakage.INTERFACE, "adhesive", "adhesion", "adhesive failure", "interfacial", "AF")
          .also(
              Breakage.ADHEREND,
              "substrate",
              "stock break",
              "delamination",
              "fibre tear",
              "fiber tear",
              "SF")
          .also(Breakage.UNBROKEN, "run-out", "no failure");
  public static final Choices<Boolean> YES_NO =
      new Choices<>(List.of(true, false), yes -> yes ? "yes" : "no")
          .also(true, "y", "true", "1", "x", "wahr", "vrai")
          .also(false, "n", "false", "0", "falsch", "faux");

  private static final Map<Scope, Map<PropertyKey, Field>> FIELDS = listFields();

  /** A row that has it is a specimen. */
  public static final Column TESTED_LOAD = of(Scope.SPECIMEN, Property.TESTED_LOAD);

  /** In the order in which they are written. */
  public static final List<Column> ALL = listColumns();

  public static final Schema SCHEMA =
      new Schema(
          "joint table",
          ALL,
          List.of(JOINT),
          roles(),
          heading -> PluginColumns.headed(heading).map(Field::column));

  private JointColumns() {}

  /** The numeric columns of a scope. */
  public static Collection<Field> fields(Scope scope) {
    return FIELDS.getOrDefault(scope, Map.of()).values();
  }

  /** The column of a property, if the scope has it. */
  public static Optional<Column> find(Scope scope, PropertyKey property) {
    if (property instanceof PluginProperty && scope.has(property)) {
      return Optional.of(Field.of(scope, property).column());
    }
    return Optional.ofNullable(FIELDS.getOrDefault(scope, Map.of()).get(property))
        .map(Field::column);
  }

  /** The column of a property that the scope has. */
  public static Column of(Scope scope, PropertyKey property) {
    return find(scope, property).orElseThrow();
  }

  /** The column that names the material of the first or the second adherend. */
  public static Column material(Scope adherend) {
    return adherend == Scope.FIRST ? MATERIAL_1 : MATERIAL_2;
  }

  /** The column with the family of the first or the second adherend. */
  public static Column family(Scope adherend) {
    return adherend == Scope.FIRST ? FAMILY_1 : FAMILY_2;
  }

  /** The column with the layup of an adherend or of a coupon's strip. */
  public static Column layup(Scope part) {
    return part == Scope.STRIP ? COUPON_LAYUP : part == Scope.FIRST ? LAYUP_1 : LAYUP_2;
  }

  /** Whether a column holds a measured value, at the row's temperature or at its own. */
  public static boolean isMeasured(Column column) {
    return fields(Scope.MEASURED).stream().anyMatch(field -> column.holds(field.column()));
  }

  private static Map<Schema.Role, Predicate<Column>> roles() {
    Predicate<Column> ofPlugin =
        column -> PluginColumns.of(column, Scope.LOAD).findAny().isPresent();
    return Map.of(
        Schema.Role.LABEL,
            Set.of(JOINT, GROUP, LOAD_CASE, SPECIMEN, BATCH, FAILURE_MODE, SOURCE, NOTES)::contains,
        Schema.Role.LOAD,
            ofPlugin.or(
                columnsOf(Scope.LOAD, TESTED_LOAD, MOISTURE, CYCLIC, SUSTAINED, SAFETY_CLASS)
                    ::contains),
        Schema.Role.MEASURED, columnsOf(Scope.MEASURED)::contains,
        Schema.Role.SUBJECT, Set.of(ADHESIVE, MATERIAL_1)::contains,
        Schema.Role.TYPE, Set.of(TYPE)::contains);
  }

  private static Set<Column> columnsOf(Scope scope, Column... others) {
    List<Column> all = new ArrayList<>();
    add(all, scope, others);
    return Set.copyOf(all);
  }

  private static Map<Scope, Map<PropertyKey, Field>> listFields() {
    Map<Scope, Map<PropertyKey, Field>> all = new EnumMap<>(Scope.class);
    for (Scope scope : Scope.values()) {
      Map<PropertyKey, Field> fields = new LinkedHashMap<>();
      for (Property property : Property.values()) {
        if (scope.has(property)) {
          fields.put(property, Field.of(scope, property));
        }
      }
      all.put(scope, fields);
    }
    return all;
  }

  private static List<Column> listColumns() {
    List<Column> all = new ArrayList<>();
    add(all, Scope.GEOMETRY, JOINT, LOAD_CASE, TYPE);
    add(all, Scope.FIRST, TIP_SHAPE, PREPARATION, MATERIAL_1, FAMILY_1, LAYUP_1);
    add(all, Scope.SECOND, MATERIAL_2, FAMILY_2, LAYUP_2);
    add(all, Scope.ADHESIVE, ADHESIVE, ADHESIVE_FAMILY);
    add(all, Scope.MEASURED);
    add(all, Scope.LOAD, TEST_SUBSTRATE, TEST_PREPARATION);
    add(
        all,
        Scope.COUPON,
        MOISTURE,
        CYCLIC,
        SUSTAINED,
        SAFETY_CLASS,
        DESIGN_METHODS,
        PLUGIN_METHODS,
        SETTINGS,
        COUPON);
    add(all, Scope.STRIP, COUPON_LAYUP);
    add(all, Scope.SPECIMEN, SPECIMEN, BATCH);
    all.addAll(
        List.of(FAILURE_MODE, ELEMENTS, MODEL_X, MODEL_Z, PLY, LIBRARY, SOURCE, NOTES, GROUP));
    return List.copyOf(all);
  }

  private static void add(List<Column> all, Scope scope, Column... before) {
    all.addAll(List.of(before));
    fields(scope).forEach(field -> all.add(field.column()));
  }
}
