package org.lapwing.model.internal.snapshot;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.ProjectPackage;

/** The problems of a project that are no joint's own. */
public final class Validation {
  private Validation() {}

  /**
   * All problems but those that only a joint's {@link Snapshot} shows. Quick in a large project.
   */
  public static List<Problem> apartFromJoints(Project project) {
    Snapshots snapshots = new Snapshots();
    Problems problems = new Problems();
    Set<String> names = new HashSet<>();
    for (Entry entry : Entries.all(project)) {
      checkName(entry, names, problems);
      if (!(entry instanceof JointEntry)) {
        snapshots.check(entry, problems);
      }
    }
    return problems.list();
  }

  /** A table and a command line know an entry only by its name. */
  private static void checkName(Entry entry, Set<String> names, Problems problems) {
    String kind = Entries.kindOf(entry);
    if (entry.getName().isBlank()) {
      if (entry instanceof JointEntry) {
        problems.warning(
            entry, ProjectPackage.Literals.ENTRY__NAME, "The joint has no name. Give it one.");
      }
    } else if (!names.add(kind + "/" + entry.getName())) {
      problems.warning(
          entry,
          ProjectPackage.Literals.ENTRY__NAME,
          "Another {} has the name \"{}\". Rename one of them.",
          kind,
          entry.getName());
    }
  }
}
