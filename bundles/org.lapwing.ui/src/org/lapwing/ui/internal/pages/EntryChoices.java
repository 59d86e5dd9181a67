package org.lapwing.ui.internal.pages;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.fields.ChoiceList;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;

/**
 * Lists of what an entry may refer to: the project's own, then the library's, which are copied when
 * chosen.
 */
public final class EntryChoices {
  private EntryChoices() {}

  /** An entry with no name belongs to its one user, and is offered to no other. */
  public static <T extends Entry> void add(
      ChoiceList options,
      OpenProject project,
      List<T> own,
      List<T> library,
      @Nullable T chosen,
      Consumer<T> use) {
    for (T entry : own) {
      if (entry == chosen || !entry.getName().isBlank()) {
        options.add(Labels.nameOf(entry), entry == chosen, () -> use.accept(entry));
      }
    }
    if (!library.isEmpty()
        && !project.model().getLibrary().isBlank()
        && project.teamLibrary().isEmpty()) {
      options.add("Read the team library…", false, () -> TeamLibrary.readOwn(project));
    }
    Set<String> names = own.stream().map(Entry::getName).collect(Collectors.toSet());
    for (T entry : library) {
      if (!names.contains(entry.getName())) {
        options.add(
            entry.getName() + (TeamLibrary.holds(project, entry) ? "  (team)" : "  (library)"),
            false,
            () -> useCopy(project, entry, use));
      }
    }
  }

  /** Copies an entry of a library into the project and uses it, as one edit. */
  static <T extends Entry> void useCopy(OpenProject project, T entry, Consumer<T> use) {
    project
        .history()
        .asOneEdit(
            "Use " + entry.getName(), () -> use.accept(NewEntries.fromLibrary(project, entry)));
  }

  /** Adds an item that makes an entry, uses it, and turns to it. */
  static <T extends Entry> void addNew(
      ChoiceList options, OpenProject project, String text, Supplier<T> maker, Consumer<T> use) {
    options.add(
        text,
        false,
        () -> {
          T entry = maker.get();
          project
              .history()
              .asOneEdit(
                  "Add " + Entries.kindOf(entry),
                  () -> {
                    project.history().add(entry);
                    use.accept(entry);
                  });
          project.reveal(entry, ProjectPackage.Literals.ENTRY__NAME);
        });
  }
}
