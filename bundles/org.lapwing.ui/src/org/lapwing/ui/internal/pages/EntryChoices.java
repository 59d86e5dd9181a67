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
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.ChoiceList;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;

/**
 * The list of what an entry may refer to: nothing, a new entry, one of the project's, or one of the
 * library's, which is copied when it is chosen.
 */
public final class EntryChoices<T extends Entry> {
  private final ChoiceList options = new ChoiceList();
  private final OpenProject project;
  private final @Nullable T chosen;
  private final Consumer<@Nullable T> use;

  /** A list that has only "Not chosen" so far. */
  public EntryChoices(OpenProject project, @Nullable T chosen, Consumer<@Nullable T> use) {
    this.project = project;
    this.chosen = chosen;
    this.use = use;
    options.add("Not chosen", chosen == null, () -> use.accept(null));
  }

  /** Adds an item that makes an entry, uses it, and turns to it. */
  EntryChoices<T> offerNew(String text, Supplier<T> maker) {
    options.add(text, false, () -> useNew(maker.get()));
    return this;
  }

  /** An entry with no name belongs to its one user, and is offered to no other. */
  public EntryChoices<T> offer(List<? extends T> own, List<? extends T> library) {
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
        String origin = TeamLibrary.holds(project, entry) ? "  (team)" : "  (library)";
        options.add(entry.getName() + origin, false, () -> use(entry));
      }
    }
    return this;
  }

  /** The list as a binding. */
  public Binding binding(Object owner, Object key, String label) {
    return options.binding(owner, key, label);
  }

  /** Uses an entry. One of a library is first copied into the project, in the same edit. */
  void use(T entry) {
    if (entry.eContainer() == project.model()) {
      use.accept(entry);
    } else {
      Runnable useCopy = () -> use.accept(NewEntries.fromLibrary(project, entry));
      project.history().asOneEdit("Use " + entry.getName(), useCopy);
    }
  }

  private void useNew(T entry) {
    Runnable addAndUse =
        () -> {
          project.history().add(entry);
          use.accept(entry);
        };
    project.history().asOneEdit("Add " + Entries.kindOf(entry), addAndUse);
    project.reveal(entry, ProjectPackage.Literals.ENTRY__NAME);
  }
}
