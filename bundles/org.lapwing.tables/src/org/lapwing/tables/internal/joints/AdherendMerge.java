package org.lapwing.tables.internal.joints;

import java.util.OptionalDouble;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.internal.text.Layups;
import org.lapwing.core.internal.text.TextException;
import org.lapwing.core.material.Material;
import org.lapwing.core.material.MaterialFamily;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.library.Families;
import org.lapwing.model.internal.project.AdherendPart;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LaminateEntry;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.ProjectFactory;
import org.lapwing.tables.internal.columns.Field;
import org.lapwing.tables.internal.columns.Field.Scope;
import org.lapwing.tables.internal.columns.JointColumns;
import org.lapwing.tables.internal.table.Column;
import org.lapwing.tables.internal.table.Faults;

/** Puts a table's adherends and their materials into a project. */
final class AdherendMerge {
  private final TableDraft drafts;
  private final Faults faults;
  private final NamedEntries<MaterialEntry> entries;

  AdherendMerge(MergeContext context) {
    drafts = context.drafts();
    faults = context.faults();
    entries =
        new NamedEntries<>(
            context,
            context.project().getMaterials(),
            context.library().materials(),
            ProjectFactory.eINSTANCE::createMaterialEntry);
    drafts.materials.values().forEach(this::define);
  }

  void merge(EntryDraft draft, JointEntry joint, CellOverlay update, boolean isNew) {
    if (joint.getAdherend1() == null) {
      joint.setAdherend1(ProjectFactory.eINSTANCE.createAdherendPart());
    }
    boolean second =
        draft.cells.hasAny(drafts.fields(Scope.SECOND))
            || draft.cells.has(JointColumns.MATERIAL_2)
            || draft.cells.has(JointColumns.FAMILY_2)
            || draft.cells.has(JointColumns.LAYUP_2);
    if (second && joint.getAdherend2() == null) {
      joint.setAdherend2(EcoreUtil.copy(joint.getAdherend1()));
    }
    merge(draft, Scope.FIRST, joint.getAdherend1(), update);
    if (second) {
      merge(draft, Scope.SECOND, joint.getAdherend2(), update);
      if (isNew) {
        warnIfPartial(draft, joint);
      }
    } else if (update.clears(JointColumns.MATERIAL_2)
        || drafts.fields(Scope.SECOND).stream().anyMatch(field -> update.clears(field.column()))) {
      joint.setAdherend2(null);
    }
  }

  void finish() {
    entries.finish();
  }

  private void define(EntryDraft definition) {
    MaterialEntry material = entries.define(definition);
    new CellOverlay(definition, drafts, false).numbers(Scope.FIRST, material);
    if (NamedEntries.isWhole(definition)) {
      CellOverlay.keepOnly(definition, Scope.FIRST, material);
      material.setFamily(MaterialFamily.UNKNOWN);
    }
    definition
        .cells
        .value(JointColumns.FAMILY_1, MaterialFamily.class)
        .ifPresent(material::setFamily);
    material.setPly(
        definition
            .cells
            .value(JointColumns.PLY, Boolean.class)
            .orElse(material.isPly() || hasPlyValue(material)));
  }

  private void merge(EntryDraft draft, Scope scope, AdherendPart part, CellOverlay update) {
    part.setLine(draft.row);
    LaminateEntry laminate = part.getLaminate();
    boolean ownPly = ValueAccess.find(part, Property.PLY_THICKNESS).isPresent();
    if (laminate != null) {
      unlink(part, laminate, ownPly);
    }
    Column named = JointColumns.material(scope);
    update.text(named, name -> part.setMaterial(name.isEmpty() ? null : entries.use(draft, named)));
    update.text(
        JointColumns.layup(scope),
        code -> part.setLayup(sameStack(code, part.getLayup()) ? part.getLayup() : code));
    MaterialEntry material = part.getMaterial();
    boolean defines = material != null && !entries.isOverridden(material);
    for (Field field : drafts.fields(scope)) {
      CellValue given = draft.cells.get(field.column()).orElse(null);
      PropertyKey property = field.property();
      if (defines && given != null && property.group() == Property.Group.MATERIAL) {
        entries.share(material, JointColumns.of(Scope.FIRST, property), field.column(), given);
        given.store(material, property);
        ValueAccess.remove(part, property);
        ValueAccess.find(material, property)
            .ifPresent(scope == Scope.SECOND ? drafts.fromSecond::add : drafts.fromSecond::remove);
      } else {
        update.number(field, part);
      }
    }
    mergeFamily(draft, JointColumns.family(scope), part, update);
    if (defines && entries.isNew(material)) {
      material.setPly(material.isPly() || hasPlyValue(material) || !part.getLayup().isEmpty());
    }
    if (laminate != null) {
      relink(part, laminate, ownPly);
    }
  }

  private void mergeFamily(EntryDraft draft, Column column, AdherendPart part, CellOverlay update) {
    MaterialEntry material = part.getMaterial();
    if (material != null || update.clears(column)) {
      part.setFamily(MaterialFamily.UNKNOWN);
    }
    if (draft.cells.get(column).orElse(null) instanceof CellValue given
        && given.value() instanceof MaterialFamily family) {
      if (material == null) {
        part.setFamily(family);
      } else if (entries.takesFamily(material, column, given, Families.of(material) == family)) {
        material.setFamily(family);
      }
    }
  }

  /**
   * A table has no names for laminates, so the adherend takes the laminate's values for a while.
   */
  private static void unlink(AdherendPart part, LaminateEntry laminate, boolean ownPly) {
    part.setLaminate(null);
    part.setMaterial(laminate.getMaterial());
    part.setLayup(laminate.getLayup());
    if (!ownPly) {
      ValueAccess.number(laminate, Property.PLY_THICKNESS)
          .ifPresent(ply -> ValueAccess.put(part, Property.PLY_THICKNESS, ply));
    }
  }

  private static void relink(AdherendPart part, LaminateEntry laminate, boolean ownPly) {
    OptionalDouble ply = ValueAccess.number(part, Property.PLY_THICKNESS);
    OptionalDouble usual = ValueAccess.number(laminate, Property.PLY_THICKNESS);
    if (part.getMaterial() == laminate.getMaterial()
        && part.getLayup().equals(laminate.getLayup())
        && (ply.isPresent() || usual.isEmpty())) {
      part.setLaminate(laminate);
      part.setMaterial(null);
      part.setLayup("");
      if (!ownPly && ply.equals(usual)) {
        ValueAccess.remove(part, Property.PLY_THICKNESS);
      }
    }
  }

  private static boolean sameStack(String code, String old) {
    try {
      return !old.isEmpty() && Layups.parse(code).equals(Layups.parse(old));
    } catch (TextException e) {
      return false;
    }
  }

  private static boolean hasPlyValue(MaterialEntry material) {
    return material.getValues().stream()
        .flatMap(value -> ValueAccess.propertyOf(value).stream())
        .anyMatch(property -> !Material.UNKNOWN.has(property));
  }

  private void warnIfPartial(EntryDraft draft, JointEntry joint) {
    if (hasModulus(joint.getAdherend1())
        && !hasModulus(joint.getAdherend2())
        && !draft.cells.has(JointColumns.of(Scope.SECOND, Property.E))) {
      faults.warning(
          draft.row,
          JointColumns.MATERIAL_2.name(),
          "Adherend 2 has no material or E. It is the same as adherend 1 only where all its columns are blank.");
    }
  }

  private static boolean hasModulus(AdherendPart part) {
    return part.getMaterial() != null || ValueAccess.find(part, Property.E).isPresent();
  }
}
