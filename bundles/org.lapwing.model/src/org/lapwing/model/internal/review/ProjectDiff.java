package org.lapwing.model.internal.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.units.Message;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.review.Change.Kind;
import org.lapwing.model.internal.review.Facts.Fact;

/**
 * What changed between two versions of a project. The order of entries and their ids do not count.
 */
public final class ProjectDiff {

  private final EntryMatching matching;
  private final Map<Entry, List<String>> users = new HashMap<>();
  private final List<Change> changes = new ArrayList<>();

  private ProjectDiff(Project before, Project after) {
    matching = new EntryMatching(before, after);
    for (JointEntry joint : after.getJoints()) {
      users.put(joint, List.of(joint.getName()));
      Entries.usedBy(joint)
          .forEach(
              used -> users.computeIfAbsent(used, key -> new ArrayList<>()).add(joint.getName()));
    }
  }

  /** Compares two projects, which may have come from tables. */
  public static ProjectDiff between(Project before, Project after) {
    ProjectDiff diff = new ProjectDiff(before, after);
    diff.compareText("project", "name", before.getName(), after.getName());
    diff.compareText("project", "what governs", rule(before), rule(after));
    diff.compareText("project", "team library", before.getLibrary(), after.getLibrary());
    diff.compareNotes("project", before.getNotes(), after.getNotes());
    Entries.all(after).forEach(diff::compare);
    Entries.all(before).stream()
        .filter(entry -> diff.matching.newer(entry).isEmpty())
        .forEach(diff::removed);
    return diff;
  }

  /** In the order of the newer version, then what was removed. */
  public List<Change> changes() {
    return List.copyOf(changes);
  }

  /** The id that an entry of the older version has in the newer, unless it was removed. */
  public Optional<String> newerId(Entry older) {
    return matching.newer(older).map(Entry::getId);
  }

  /** The name that a load case of the older version has in the newer, where it may be renamed. */
  public String newerName(Entry older) {
    return matching.newer(older).orElse(older).getName();
  }

  private void removed(Entry entry) {
    List<String> joints = entry instanceof JointEntry ? List.of(entry.getName()) : List.of();
    changes.add(new Change(Kind.REMOVED, matching.labelOf(entry), Message.of("removed"), joints));
  }

  private void compare(Entry after) {
    Entry before = matching.older(after).orElse(null);

    if (before == null) {
      add(
          Kind.ADDED,
          after,
          "",
          ChangeWording.listing("added", partOf(Facts.of(after, this::newerName), "")));
      return;
    }
    String place = matching.labelOf(after);
    compareText(place, "name", before.getName(), after.getName());
    compareFacts(after, factsOf(before, after), factsOf(after, before));
    compareNotes(place, before.getNotes(), after.getNotes());
    if (before instanceof JointEntry old && after instanceof JointEntry now) {
      compareGroups(place, GroupPath.of(old.getGroup()), GroupPath.of(now.getGroup()));
      if (!stateOf(old).equals(stateOf(now))) {
        remark(place, Message.of("state changed from {} to {}", stateOf(old), stateOf(now)));
      }
    }
  }

  private void compareGroups(String place, GroupPath before, GroupPath after) {
    if (before.isNone() == after.isNone()) {
      compareText(place, "group", before.toString(), after.toString());
    } else if (before.isNone()) {
      remark(place, Message.of("put in the group \"{}\"", after.toString()));
    } else {
      remark(place, Message.of("taken out of the group \"{}\"", before.toString()));
    }
  }

  private Map<List<String>, Fact> factsOf(Entry entry, Entry other) {
    return entry instanceof JointEntry joint
            && joint.getAdherend2() == null
            && ((JointEntry) other).getAdherend2() != null
        ? Facts.withBothAdherends(joint, this::newerName)
        : Facts.of(entry, this::newerName);
  }

  private void compareFacts(
      Entry entry, Map<List<String>, Fact> before, Map<List<String>, Fact> after) {
    Set<List<String>> keys = new LinkedHashSet<>(after.keySet());
    keys.addAll(before.keySet());
    for (List<String> key : keys) {
      String part = key.getFirst();
      List<String> presence = List.of(part, "");
      if (before.containsKey(presence) == after.containsKey(presence)) {
        compareFact(entry, key, before.get(key), after.get(key));
      } else if (key.equals(presence) && after.containsKey(key)) {
        add(Kind.ADDED, entry, part, ChangeWording.listing("added", partOf(after, part)));
      } else if (key.equals(presence)) {
        add(Kind.REMOVED, entry, part, ChangeWording.listing("removed", partOf(before, part)));
      }
    }
  }

  private void compareFact(
      Entry entry, List<String> key, @Nullable Fact before, @Nullable Fact after) {
    if (before == null || after == null || !isSame(before.content(), after.content())) {
      add(Kind.CHANGED, entry, key.getFirst(), ChangeWording.change(key.getLast(), before, after));
    } else {
      compareText(
          placeOf(entry, key.getFirst()),
          "source of " + key.getLast(),
          before.source(),
          after.source());
    }
  }

  private boolean isSame(Object before, Object after) {
    return before instanceof Entry entry
        ? matching.newer(entry).orElse(null) == after
        : before.equals(after);
  }

  private void compareText(String place, String subject, String before, String after) {
    if (!before.equals(after)) {
      remark(
          place,
          Message.of(
              "{} changed from \"{}\" to \"{}\"", subject, Names.tidy(before), Names.tidy(after)));
    }
  }

  private void compareNotes(String place, String before, String after) {
    if (!before.equals(after)) {
      remark(
          place,
          after.isBlank()
              ? Message.of("notes removed")
              : Message.of("notes now read \"{}\"", Names.tidy(after)));
    }
  }

  private static String stateOf(JointEntry joint) {
    CheckState state = CheckState.of(joint);
    return state == CheckState.CHECKED && !joint.getCheckedBy().isBlank()
        ? "checked by " + Names.tidy(joint.getCheckedBy())
        : state.label();
  }

  private static List<Fact> partOf(Map<List<String>, Fact> facts, String part) {
    return facts.values().stream().filter(fact -> fact.part().equals(part)).toList();
  }

  private String placeOf(Entry entry, String part) {
    return matching.labelOf(entry) + (part.isEmpty() ? "" : ", " + part);
  }

  private void add(Kind kind, Entry entry, String part, Message message) {
    changes.add(
        new Change(
            kind,
            placeOf(entry, part),
            message,
            List.copyOf(users.getOrDefault(entry, List.of()))));
  }

  /** A change that moves no result. */
  private void remark(String place, Message message) {
    changes.add(new Change(Kind.CHANGED, place, message, List.of()));
  }

  private static String rule(Project project) {
    return project.isLowestOfAll() ? "the lowest of all methods" : "the most faithful method";
  }
}
