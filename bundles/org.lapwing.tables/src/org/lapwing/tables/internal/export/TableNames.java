package org.lapwing.tables.internal.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.internal.text.Names;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.library.ProductNames;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.snapshot.Places;
import org.lapwing.tables.internal.cells.Cell;

/** A table knows an entry only by its name, so each needs one of its own. */
final class TableNames {
  private final Map<Entry, String> names = new HashMap<>();
  private final ExportLosses losses;

  TableNames(ExportLosses losses) {
    this.losses = losses;
  }

  /**
   * Names the entries of one kind. Materials and adhesives are looked up in any case and spacing.
   */
  void assign(List<? extends Entry> entries, boolean anyCase) {
    UnaryOperator<String> key = name -> anyCase ? ProductNames.key(name) : name;
    Set<String> taken = new HashSet<>();
    List<Entry> clashing = new ArrayList<>();
    for (Entry entry : entries) {
      String name = Names.tidy(entry.getName());
      if (!name.isEmpty() && !Cell.isDash(name) && taken.add(key.apply(name))) {
        names.put(entry, name);
      } else {
        clashing.add(entry);
      }
    }
    int number = 1;
    for (Entry entry : clashing) {
      String stem =
          Names.tidy(entry.getName()).isEmpty()
              ? Entries.kindOf(entry)
              : Names.tidy(entry.getName());
      do {
        number++;
      } while (!taken.add(key.apply(stem + " " + number)));
      names.put(entry, stem + " " + number);
      losses.remark(
          "The %s is called %s in the table, where each needs a name of its own."
              .formatted(Places.of(entry), Names.quote(stem + " " + number)));
    }
  }

  /** The name in the table; empty for no entry, or for one that needs no name. */
  String of(@Nullable Entry entry) {
    return entry == null ? "" : names.getOrDefault(entry, "");
  }
}
