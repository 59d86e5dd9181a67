package org.lapwing.tables.internal.joints;

import java.util.HashSet;
import java.util.Set;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.ProjectFactory;

/**
 * Gives new entries ids that follow from their names, so that a table always gives the same file.
 */
public final class EntryIds {
  private final Project project;
  private final Set<String> taken = new HashSet<>();

  /** For a project, whose ids are taken. */
  public EntryIds(Project project) {
    this.project = project;
    Entries.all(project).forEach(entry -> taken.add(entry.getId()));
  }

  /** Adds a load case to the project. */
  public LoadCaseEntry addLoadCase(String name) {
    LoadCaseEntry entry = ProjectFactory.eINSTANCE.createLoadCaseEntry();
    entry.setName(name);
    project.getLoadCases().add(give(entry, name));
    return entry;
  }

  /** Gives an entry the first free id of a key, and returns it. */
  <T extends Entry> T give(T entry, String key) {
    // An entry that has been renamed since may hold the id of this name.
    String tried = key;
    while (!taken.add(Entries.keyed(entry, tried).getId())) {
      tried += "/";
    }
    return entry;
  }
}
