package org.lapwing.tables.internal.joints;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lapwing.core.material.AdhesiveFamily;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.library.Families;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.ProjectFactory;
import org.lapwing.model.internal.project.TestCoupon;
import org.lapwing.model.internal.snapshot.AdhesiveModuli;
import org.lapwing.tables.internal.columns.Field;
import org.lapwing.tables.internal.columns.Field.Scope;
import org.lapwing.tables.internal.columns.JointColumns;
import org.lapwing.tables.internal.table.Column;
import org.lapwing.tables.internal.table.Faults;

/** Puts a table's adhesives into a project. */
final class AdhesiveMerge {
  private final TableDraft drafts;
  private final Project project;
  private final Faults faults;
  private final List<Column> couponColumns;
  private final NamedEntries<AdhesiveEntry> entries;
  private final Map<AdhesiveEntry, PointMerge> points = new LinkedHashMap<>();
  private final Set<AdhesiveEntry> dropped = new HashSet<>();

  AdhesiveMerge(MergeContext context) {
    drafts = context.drafts();
    project = context.project();
    faults = context.faults();
    entries =
        new NamedEntries<>(
            context,
            project.getAdhesives(),
            context.library().adhesives(),
            ProjectFactory.eINSTANCE::createAdhesiveEntry);
    couponColumns =
        drafts.columns().stream()
            .filter(column -> column.name().startsWith(JointColumns.COUPON.name()))
            .toList();
    drafts.adhesives.values().forEach(this::define);
  }

  void merge(EntryDraft draft, JointEntry joint, CellOverlay update) {
    AdhesiveEntry old = joint.getAdhesive();
    update.text(
        JointColumns.ADHESIVE,
        name -> {
          if (!name.isEmpty()) {
            joint.setAdhesive(entries.use(draft, JointColumns.ADHESIVE));
          } else if (old != null && !old.getName().isEmpty()) {
            joint.setAdhesive(null);
          }
        });
    if (old != null && old.getName().isEmpty() && joint.getAdhesive() != old) {
      dropped.add(old);
    }
    if (joint.getAdhesive() == null
        && (!draft.measured.isEmpty()
            || draft.cells.hasAny(drafts.fields(Scope.ADHESIVE))
            || draft.cells.has(JointColumns.ADHESIVE_FAMILY)
            || hasCoupon(draft))) {
      joint.setAdhesive(entries.unnamed(draft.name, draft.row));
    }
    AdhesiveEntry adhesive = joint.getAdhesive();
    if (adhesive == null) {
      update.numbers(Scope.ADHESIVE, joint);
      return;
    }
    mergeConstants(draft, joint, adhesive, update);
    mergeFamily(draft, adhesive, update);
    if (hasCoupon(draft)) {
      for (Column column : couponColumns) {
        draft.cells.get(column).ifPresent(given -> entries.share(adhesive, column, column, given));
      }
      mergeCoupon(draft, adhesive);
    }
    if (!draft.specimens.isEmpty()) {
      // Its values are yet to be fitted.
      entries.hasValues(adhesive);
    }
    if (!draft.measured.isEmpty()) {
      entries.hasValues(adhesive);
      PointMerge merge = points.computeIfAbsent(adhesive, key -> new PointMerge(key, faults));
      draft.measured.forEach(merge::addFromJoint);
    }
  }

  void finish() {
    entries.finish();
    points.values().forEach(PointMerge::finish);
    if (!dropped.isEmpty()) {
      project.getJoints().forEach(joint -> dropped.remove(joint.getAdhesive()));
      project.getAdhesives().removeAll(dropped);
    }
  }

  private void mergeConstants(
      EntryDraft draft, JointEntry joint, AdhesiveEntry adhesive, CellOverlay update) {
    boolean defines = !entries.isOverridden(adhesive);
    for (Field field : drafts.fields(Scope.ADHESIVE)) {
      CellValue given = draft.cells.get(field.column()).orElse(null);
      if (defines && given != null) {
        entries.share(adhesive, field.column(), field.column(), given);
        given.store(adhesive, field.property());
        ValueAccess.remove(joint, field.property());
      } else {
        update.number(field, joint);
        if (adhesive.getName().isEmpty()) {
          update.number(field, adhesive);
        }
      }
    }
  }

  private void mergeFamily(EntryDraft draft, AdhesiveEntry adhesive, CellOverlay update) {
    Column column = JointColumns.ADHESIVE_FAMILY;
    if (draft.cells.get(column).orElse(null) instanceof CellValue given
        && given.value() instanceof AdhesiveFamily family
        && entries.takesFamily(adhesive, column, given, Families.of(adhesive) == family)) {
      adhesive.setFamily(family);
    } else if (adhesive.getName().isEmpty() && update.clears(column)) {
      adhesive.setFamily(AdhesiveFamily.UNKNOWN);
    }
  }

  private void define(EntryDraft definition) {
    AdhesiveEntry adhesive = entries.define(definition);
    PointMerge merge = points.computeIfAbsent(adhesive, key -> new PointMerge(key, faults));
    new CellOverlay(definition, drafts, false).numbers(Scope.ADHESIVE, adhesive);

    AdhesiveModuli.implied(
            property -> definition.cells.has(JointColumns.of(Scope.ADHESIVE, property)))
        .ifPresent(third -> ValueAccess.remove(adhesive, third));
    if (NamedEntries.isWhole(definition)) {
      CellOverlay.keepOnly(definition, Scope.ADHESIVE, adhesive);
      merge.dropAll();
      adhesive.setFamily(AdhesiveFamily.UNKNOWN);
      if (!hasCoupon(definition)) {
        adhesive.setCoupon(null);
      }
    }
    definition
        .cells
        .value(JointColumns.ADHESIVE_FAMILY, AdhesiveFamily.class)
        .ifPresent(adhesive::setFamily);
    if (hasCoupon(definition)) {
      mergeCoupon(definition, adhesive);
    }
    definition.measured.forEach(merge::addDefined);
  }

  private void mergeCoupon(EntryDraft draft, AdhesiveEntry adhesive) {
    if (adhesive.getCoupon() == null) {
      adhesive.setCoupon(ProjectFactory.eINSTANCE.createTestCoupon());
    }
    TestCoupon coupon = adhesive.getCoupon();
    if (coupon.getAdherend() == null) {
      coupon.setAdherend(ProjectFactory.eINSTANCE.createAdherendPart());
    }
    coupon.setLine(draft.row);
    coupon.getAdherend().setLine(draft.row);
    CellOverlay update = new CellOverlay(draft, drafts, false);
    update.text(JointColumns.COUPON, coupon::setName);
    update.text(JointColumns.COUPON_LAYUP, coupon.getAdherend()::setLayup);
    update.numbers(Scope.COUPON, coupon);
    update.numbers(Scope.STRIP, coupon.getAdherend());
  }

  private boolean hasCoupon(EntryDraft draft) {
    return couponColumns.stream().anyMatch(draft.cells::has);
  }
}
