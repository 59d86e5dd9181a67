package org.lapwing.tables.internal.joints;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.TipShape;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.MethodSetting;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.ProjectFactory;
import org.lapwing.tables.internal.columns.Field.Scope;
import org.lapwing.tables.internal.columns.JointColumns;
import org.lapwing.tables.internal.table.Faults;
import org.lapwing.tables.internal.table.MemoryWatch;

/** Puts a whole table into a project, which is empty or has joints that the table updates. */
final class JointMerge {
  private final TableDraft drafts;
  private final Project project;
  private final Faults faults;
  private final EntryIds ids;
  private final AdherendMerge adherends;
  private final AdhesiveMerge adhesives;
  private final LoadMerge loads;
  private final Map<String, List<JointEntry>> oldByKey;
  private final Map<JointEntry, Integer> updated = new HashMap<>();

  private JointMerge(TableDraft drafts, Project project, Library library, Faults faults) {
    this.drafts = drafts;
    this.project = project;
    this.faults = faults;
    ids = new EntryIds(project);
    MergeContext context = new MergeContext(drafts, project, library, ids, faults);
    adherends = new AdherendMerge(context);
    adhesives = new AdhesiveMerge(context);
    loads = new LoadMerge(context);
    oldByKey =
        project.getJoints().stream()
            .collect(Collectors.groupingBy(joint -> TableDraft.key(joint.getName())));
  }

  /**
   * Merges.
   *
   * @param last whether the drafts are needed no more, so that each can be freed once it is in
   */
  static void run(
      TableDraft drafts, Project project, Library library, Faults faults, boolean last) {
    JointMerge merge = new JointMerge(drafts, project, library, faults);
    for (Iterator<EntryDraft> joints = drafts.joints.iterator(); joints.hasNext(); ) {
      merge.merge(joints.next());
      if (last) {
        joints.remove();
        MemoryWatch.watch(drafts.joints.size());
      }
    }
    merge.adherends.finish();
    merge.adhesives.finish();
  }

  private void merge(EntryDraft draft) {
    JointEntry joint = existing(draft);
    boolean isNew = joint == null;
    if (joint == null) {
      joint = create(draft);
    }
    joint.setLine(draft.row);
    CellOverlay update =
        new CellOverlay(draft, drafts, !isNew && draft.cells.has(JointColumns.TYPE));
    draft.cells.value(JointColumns.TYPE, JointType.class).ifPresent(joint::setType);
    update.numbers(Scope.GEOMETRY, joint);
    mergeWords(draft, joint, update);
    adherends.merge(draft, joint, update, isNew);
    adhesives.merge(draft, joint, update);
    if (!draft.specimens.isEmpty()) {
      SpecimenRows.merge(draft.specimens, joint);
    }
    loads.merge(draft, joint);
  }

  private @Nullable JointEntry existing(EntryDraft draft) {
    List<JointEntry> alike =
        oldByKey.isEmpty()
            ? List.of()
            : oldByKey.getOrDefault(TableDraft.key(draft.name), List.of());
    if (alike.isEmpty()) {
      return null;
    }
    List<JointEntry> exact =
        alike.stream().filter(joint -> Names.tidy(joint.getName()).equals(draft.name)).toList();
    List<JointEntry> found = exact.isEmpty() ? alike : exact;
    Integer earlier = updated.put(found.getFirst(), draft.row);
    if (found.size() > 1) {
      faults.error(
          draft.row,
          JointColumns.JOINT.name(),
          "The project has several joints named "
              + Names.quote(draft.name)
              + ". Rename all but one.");
    } else if (earlier != null) {
      faults.error(
          draft.row,
          JointColumns.JOINT.name(),
          "This joint's name is spelt in another way in "
              + faults.name(earlier, draft.row)
              + ". Spell both alike.");
    }
    return found.getFirst();
  }

  private JointEntry create(EntryDraft draft) {
    if (!draft.cells.has(JointColumns.TYPE)) {
      refuseUntyped(draft);
    }
    JointEntry joint = ProjectFactory.eINSTANCE.createJointEntry();
    joint.setName(draft.name);
    project.getJoints().add(ids.give(joint, draft.name));
    return joint;
  }

  private void refuseUntyped(EntryDraft draft) {
    boolean loadsAlone = !drafts.columns().contains(JointColumns.TYPE);
    boolean adding = !oldByKey.isEmpty();
    List<String> known =
        project.getJoints().stream().limit(faults.isFull() ? 0 : 1000).map(Entry::getName).toList();
    faults.error(
        draft.row,
        (loadsAlone && adding ? JointColumns.JOINT : JointColumns.TYPE).name(),
        (adding ? "The project has no joint %s." : "The joint %s has no type.")
                .formatted(Names.quote(draft.name))
            + (loadsAlone && !adding
                ? " A table of loads alone can only be imported into a project."
                : Names.suggestion(draft.name, known))
            + " A new joint needs a \"type\": %s.".formatted(JointColumns.TYPES.list()));
  }

  private void mergeWords(EntryDraft draft, JointEntry joint, CellOverlay update) {
    Optional<TipShape> tip = draft.cells.value(JointColumns.TIP_SHAPE, TipShape.class);
    if (tip.isPresent() || update.clears(JointColumns.TIP_SHAPE)) {
      joint.setTipShape(tip.orElse(TipShape.SQUARE_ADHESIVE));
    }
    if (tip.isPresent() && !joint.getType().geometry().contains(Property.TAPER_ANGLE)) {
      faults.leftOut(
          draft.row,
          JointColumns.TIP_SHAPE.name(),
          "A " + joint.getType().id() + " joint has no taper, so this is not used.");
    }
    update.text(JointColumns.GROUP, joint::setGroup);
    update.text(JointColumns.PREPARATION, joint::setPreparation);
    update.text(JointColumns.ELEMENTS, joint::setElements);
    update.text(JointColumns.MODEL_X, joint::setModelX);
    update.text(JointColumns.MODEL_Z, joint::setModelZ);
    update.text(JointColumns.DESIGN_METHODS, text -> setIds(joint.getDesignMethods(), text));
    update.text(JointColumns.PLUGIN_METHODS, text -> setIds(joint.getPluginMethods(), text));
    update.text(
        JointColumns.SETTINGS,
        text -> {
          joint.getSettings().clear();
          RowReader.settings(text).stream()
              .filter(Matcher::matches)
              .forEach(parts -> joint.getSettings().add(setting(parts, draft.row)));
        });
    if (!draft.notes().isEmpty() || update.clears(JointColumns.NOTES)) {
      joint.setNotes(draft.notes());
    }
  }

  private static void setIds(List<String> ids, String text) {
    ids.clear();
    Arrays.stream(text.split("[ ,;]+"))
        .filter(id -> !id.isEmpty())
        .map(id -> id.toLowerCase(Locale.ROOT))
        .distinct()
        .forEach(ids::add);
  }

  private static MethodSetting setting(Matcher parts, int row) {
    MethodSetting setting =
        Entries.setting(parts.group(1).toLowerCase(Locale.ROOT), parts.group(2), parts.group(3));
    setting.setLine(row);
    return setting;
  }
}
