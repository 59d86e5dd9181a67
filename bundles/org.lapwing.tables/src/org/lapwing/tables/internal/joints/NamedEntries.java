package org.lapwing.tables.internal.joints;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lapwing.core.internal.text.Names;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.library.EverydayNames;
import org.lapwing.model.internal.library.Families;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.library.ProductNames;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.tables.internal.columns.JointColumns;
import org.lapwing.tables.internal.table.Column;
import org.lapwing.tables.internal.table.Faults;

/** The materials or the adhesives of a project, by the names that a table calls them. */
final class NamedEntries<T extends Entry> {
  /** Of the new names, how many are searched for a likeness to the library's. */
  private static final int MOST_COMPARED = 500;

  private final MergeContext context;
  private final List<T> entries;
  private final List<T> library;
  private final Supplier<T> maker;

  private final Faults faults;
  private final Map<String, T> byKey = new HashMap<>();
  private final Map<String, T> bySpelling = new HashMap<>();
  private final List<T> unlisted = new ArrayList<>();
  private final Set<String> libraryNames = new HashSet<>();
  private final Set<T> added = new HashSet<>();
  private final Set<T> defined = new HashSet<>();
  private final Map<T, AgreedCells> shared = new HashMap<>();

  /** The new names for which no row has given a value yet, and where they are used. */
  private final Map<T, List<Use>> bare = new LinkedHashMap<>();

  private record Use(int row, Column column) {}

  NamedEntries(MergeContext context, List<T> entries, List<T> library, Supplier<T> maker) {
    this.context = context;
    this.faults = context.faults();
    this.entries = entries;
    this.library = library;
    this.maker = maker;
    entries.forEach(entry -> byKey.putIfAbsent(TableDraft.key(entry.getName()), entry));
    entries.forEach(entry -> bySpelling.putIfAbsent(ProductNames.key(entry.getName()), entry));
    library.forEach(entry -> libraryNames.add(Names.key(entry.getName())));
  }

  /** Whether a definition gives all of its entry, and takes nothing from a library. */
  static boolean isWhole(EntryDraft definition) {
    return !definition.cells.value(JointColumns.LIBRARY, Boolean.class).orElse(true);
  }

  /** The entry that rows with no joint define. */
  T define(EntryDraft definition) {
    T entry = find(definition.name, definition.row, !isWhole(definition));
    defined.add(entry);
    bare.remove(entry);
    if (isWhole(definition) || !definition.notes().isEmpty()) {
      entry.setNotes(definition.notes());
    }
    return entry;
  }

  /** The entry that a joint's cell names: the project's, a copy of the library's, or a new one. */
  T use(EntryDraft joint, Column column) {
    int row = joint.cells.get(column).orElseThrow().row();
    T entry = find(joint.cells.value(column, String.class).orElseThrow(), row, true);
    bare.getOrDefault(entry, new ArrayList<>(0)).add(new Use(row, column));
    return entry;
  }

  /** A new entry with no name, for one joint. */
  T unnamed(String joint, int row) {
    return add("", "of/" + joint, row);
  }

  /** Whether a value in a joint's row overrides the entry's for that joint, or else defines it. */
  boolean isOverridden(T entry) {
    return defined.contains(entry) || libraryNames.contains(Names.key(entry.getName()));
  }

  /**
   * Notes a value that a joint's row gives for an entry, which all its other rows must agree to.
   */
  void share(T entry, Column key, Column column, CellValue given) {
    hasValues(entry);
    if (!entry.getName().isEmpty()) {
      shared
          .computeIfAbsent(entry, one -> new AgreedCells(Entries.kindOf(one), one.getName()))
          .add(key, column, given, faults);
    }
  }

  /**
   * Whether the family in a joint's row is to be stored with an entry. A family is the entry's own,
   * so a row may not give another to one that the library or a definition describes.
   */
  boolean takesFamily(T entry, Column column, CellValue given, boolean isItsOwn) {
    if (!isOverridden(entry)) {
      share(entry, JointColumns.FAMILY_1, column, given);
      return true;
    }
    if (isItsOwn) {
      return false;
    }
    String family = Families.wordFor(entry);
    if (family.isEmpty()) {
      share(entry, JointColumns.FAMILY_1, column, given);
    } else {
      faults.error(
          given.row(),
          column.name(),
          "The family of %s is %s. Leave this blank, or use another name."
              .formatted(Names.quote(entry.getName()), family));
    }
    return family.isEmpty();
  }

  /** Whether the table has brought in this name, which neither project nor library had. */
  boolean isNew(T entry) {
    return added.contains(entry);
  }

  /** Notes that a name is more than a name. */
  void hasValues(T entry) {
    bare.remove(entry);
  }

  /** Refuses each name that is in no library and was given no values. */
  void finish() {
    warnOfLikeness();
    if (bare.isEmpty()) {
      return;
    }
    List<String> known =
        Stream.concat(library.stream(), entries.stream().filter(entry -> !bare.containsKey(entry)))
            .map(Entry::getName)
            .filter(name -> !name.isEmpty())
            .limit(500)
            .toList();
    bare.forEach(
        (entry, uses) -> {
          String cause =
              Names.quote(entry.getName())
                  + " is not in the library, and no row gives values for it."
                  + (faults.isFull() ? "" : offer(entry.getName(), known))
                  + " Use a library name, or give its values.";
          uses.forEach(use -> faults.error(use.row, use.column.name(), cause));
        });
  }

  private String offer(String name, List<String> known) {
    String candidates = EverydayNames.offer(library, name);
    return candidates.isEmpty() ? ProductNames.suggestion(name, known) : candidates;
  }

  /** A slip in a library's name, with one value beside it, would otherwise pass for a new entry. */
  private void warnOfLikeness() {
    List<String> names = library.stream().map(Entry::getName).toList();
    for (T entry : unlisted) {
      String likeness = ProductNames.suggestion(entry.getName(), names);
      if (!bare.containsKey(entry) && !likeness.isEmpty()) {
        faults.warning(
            entry.getLine(),
            "",
            Names.quote(entry.getName())
                + " is not in the library, so it has only the table's values."
                + likeness);
      }
    }
  }

  private T find(String name, int row, boolean fromLibrary) {
    T entry = byKey.get(TableDraft.key(name));
    if (entry != null) {
      return entry;
    }
    entry = fromLibrary ? bySpelling.get(ProductNames.key(name)) : null;
    T original =
        fromLibrary && entry == null ? ProductNames.find(library, name).orElse(null) : null;
    if (original != null) {
      entry = byKey.computeIfAbsent(TableDraft.key(original.getName()), key -> copy(original));
      if (!Names.key(name).equals(Names.key(original.getName()))) {
        faults.warning(
            row,
            "",
            Names.quote(name)
                + " is taken as the library's "
                + Names.quote(original.getName())
                + ".");
      }
    } else if (entry == null) {
      entry = add(name, name, row);
      added.add(entry);
      bare.put(entry, new ArrayList<>(1));
      bySpelling.putIfAbsent(ProductNames.key(name), entry);
      if (fromLibrary && added.size() <= MOST_COMPARED) {
        unlisted.add(entry);
      }
    }
    byKey.put(TableDraft.key(name), entry);
    return entry;
  }

  private T copy(T original) {
    T copy = context.ids().give(Library.copyFor(context.project(), original), original.getName());
    entries.add(copy);
    return copy;
  }

  private T add(String name, String key, int row) {
    T entry = maker.get();
    entry.setName(name);
    entry.setLine(row);
    entries.add(context.ids().give(entry, key));
    return entry;
  }
}
