package org.lapwing.tables.internal.export;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lapwing.core.internal.text.Names;
import org.lapwing.model.internal.project.Value;
import org.lapwing.model.internal.project.Valued;
import org.lapwing.model.internal.snapshot.Places;
import org.lapwing.tables.internal.columns.Field.Scope;

/** What a project has and its table will not, so that nothing is dropped without a word. */
final class ExportLosses {
  private final Set<String> kinds = new LinkedHashSet<>();
  private final Set<String> remarks = new LinkedHashSet<>();

  /** Notes a kind of thing, such as "studies", that has no bearing on any result. */
  void kind(boolean present, String what) {
    if (present) {
      kinds.add(what);
    }
  }

  void remark(String sentence) {
    remarks.add(sentence);
  }

  /** Adds a value to a row, or notes that it has no column. */
  void put(ExportRow row, Value value, Scope... scopes) {
    if (!row.value(value, scopes)) {
      remark(
          Places.of(value)
              + ": a table has no column for "
              + Names.quote(value.getProperty())
              + " here, so it is left out.");
    }
  }

  /** Adds all of a part's values to a joint's row, which has no room for their sources. */
  void putAll(ExportRow row, Valued holder, Scope... scopes) {
    for (Value value : holder.getValues()) {
      put(row, value, scopes);
      kind(!value.getSource().isEmpty(), "sources of joints' own values");
    }
  }

  List<String> list() {
    List<String> all = new ArrayList<>(remarks);
    if (!kinds.isEmpty()) {
      all.add(
          "A table does not hold these, which change no result: " + String.join("; ", kinds) + ".");
    }
    return all;
  }
}
