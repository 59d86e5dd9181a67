package org.lapwing.model.internal.review;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.snapshot.Places;

/**
 * Says which entry of a newer version is which of an older one: by id, and failing that by name.
 */
final class EntryMatching {
  private final Map<Entry, Entry> older = new HashMap<>();
  private final Map<Entry, Entry> newer = new HashMap<>();
  private final Map<Entry, String> owners = new HashMap<>();

  EntryMatching(Project before, Project after) {
    for (Project project : List.of(before, after)) {
      for (JointEntry joint : project.getJoints()) {
        if (joint.getAdhesive() != null && joint.getAdhesive().getName().isEmpty()) {
          owners.putIfAbsent(joint.getAdhesive(), joint.getName());
        }
      }
    }
    match(before, after, Entry::getId);
    match(before, after, this::labelOf);
  }

  Optional<Entry> older(Entry entry) {
    return Optional.ofNullable(older.get(entry));
  }

  Optional<Entry> newer(Entry entry) {
    return Optional.ofNullable(newer.get(entry));
  }

  /** An adhesive with no name goes by its joint's. */
  String labelOf(Entry entry) {
    return owners.containsKey(entry)
        ? "adhesive of \"" + owners.get(entry) + "\""
        : Places.of(entry);
  }

  private void match(Project before, Project after, Function<Entry, String> key) {
    Map<List<Object>, Deque<Entry>> free = new HashMap<>();
    for (Entry entry : Entries.all(before)) {
      if (!newer.containsKey(entry)) {
        free.computeIfAbsent(List.of(entry.eClass(), key.apply(entry)), k -> new ArrayDeque<>())
            .add(entry);
      }
    }
    for (Entry entry : Entries.all(after)) {
      Deque<Entry> same = free.get(List.of(entry.eClass(), key.apply(entry)));
      if (!older.containsKey(entry) && same != null && !same.isEmpty()) {
        Entry old = same.pop();
        older.put(entry, old);
        newer.put(old, entry);
      }
    }
  }
}
