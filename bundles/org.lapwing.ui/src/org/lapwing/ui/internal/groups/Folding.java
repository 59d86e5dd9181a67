package org.lapwing.ui.internal.groups;

import java.util.HashMap;
import java.util.Map;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.model.internal.project.Project;

/**
 * Which rows are folded. A large project starts with its groups folded, so that all can be seen at
 * once. What a filter finds is unfolded, for as long as the filter is set.
 */
public final class Folding {
  /** About two screens of rows. */
  private static final int MOST_UNFOLDED = 60;

  private final boolean large;
  private final Map<Object, Boolean> usual = new HashMap<>();
  private final Map<Object, Boolean> filtered = new HashMap<>();
  private String filter = "";

  /** For a project that has just come into view. */
  public Folding(Project project) {
    large = project.getJoints().size() > MOST_UNFOLDED;
  }

  /** Follows a filter. Blank text stands for none. */
  public void filterBy(String now) {
    if (!now.equals(filter)) {
      filter = now;
      filtered.clear();
    }
  }

  /** Whether the rows under a row are hidden. */
  public boolean isFolded(Object row) {
    return filter.isBlank()
        ? usual.getOrDefault(row, large && row instanceof GroupPath group && !group.isNone())
        : filtered.getOrDefault(row, false);
  }

  /** Folds a row, or unfolds it. */
  public void set(Object row, boolean folded) {
    (filter.isBlank() ? usual : filtered).put(row, folded);
  }
}
