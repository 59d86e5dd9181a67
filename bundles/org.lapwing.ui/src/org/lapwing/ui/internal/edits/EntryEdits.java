package org.lapwing.ui.internal.edits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.model.internal.edit.Edits;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.snapshot.Places;
import org.lapwing.ui.internal.fields.EditTarget;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.session.OpenProject;

/** Copy, paste, duplicate and delete, for the entries that are selected in a project. */
public final class EntryEdits implements EditTarget {
  private static final int USERS_NAMED = 12;

  private final Supplier<Optional<OpenProject>> source;
  private final Function<OpenProject, List<? extends Entry>> selected;

  /** For whatever is selected in a project. */
  public EntryEdits(Supplier<Optional<OpenProject>> source) {
    this(source, project -> project.selection().entries());
  }

  /** For the entries that a page shows as selected. */
  public EntryEdits(
      Supplier<Optional<OpenProject>> source,
      Function<OpenProject, List<? extends Entry>> selected) {
    this.source = source;
    this.selected = selected;
  }

  @Override
  public void copy() {
    withSelection(EntryClip::put);
  }

  @Override
  public void paste() {
    source.get().ifPresent(EntryClip::paste);
  }

  @Override
  public void duplicate() {
    withSelection(
        (project, entries) ->
            project.history().asOneEdit("Duplicate", () -> addCopies(project, entries)));
  }

  @Override
  public void delete() {
    withSelection(EntryEdits::remove);
  }

  private static void addCopies(OpenProject project, List<? extends Entry> entries) {
    List<Entry> copies = new ArrayList<>();
    for (Entry entry : entries) {
      Entry copy = Entries.copy(entry);
      copy.setName(Entries.freeName(Entries.listFor(project.model(), entry), entry.getName()));
      project.history().execute(Edits.add(project.model(), copy));
      copies.add(copy);
      if (copy instanceof LoadCaseEntry loadCase) {
        copyLoads(project, (LoadCaseEntry) entry, loadCase);
      }
    }
    project.selection().select(copies);
  }

  private static void remove(OpenProject project, List<? extends Entry> entries) {
    Set<Entry> gone = Set.copyOf(entries);
    List<Entry> users =
        Entries.all(project.model()).stream()
            .filter(one -> !gone.contains(one) && !Collections.disjoint(Entries.usedBy(one), gone))
            .toList();
    if (users.isEmpty() || confirm(entries, users)) {
      project.history().execute(Edits.delete(project.model(), entries));
    }
  }

  private static void copyLoads(OpenProject project, LoadCaseEntry from, LoadCaseEntry to) {
    for (JointEntry joint : project.model().getJoints()) {
      Loading copy = Entries.loadingOf(joint, from).map(EcoreUtil::copy).orElse(null);
      if (copy != null) {
        copy.setLoadCase(to);
        project.history().edit("Add loads", joint, () -> joint.getLoadings().add(copy));
      }
    }
  }

  private static boolean confirm(List<? extends Entry> entries, List<Entry> users) {
    String what =
        entries.size() == 1 ? Prose.capital(Places.of(entries.getFirst())) : "What you selected";
    String where =
        users.stream()
            .limit(USERS_NAMED)
            .map(user -> "\n  • " + Places.of(user))
            .collect(Collectors.joining());
    String more =
        users.size() > USERS_NAMED ? "\n  and " + (users.size() - USERS_NAMED) + " more" : "";
    String text = what + " is in use by:\n" + where + more + "\n\nThey will be left without it.";
    return Dialogs.choice("Delete", text, "Cancel", "Delete Anyway") == 1;
  }

  private void withSelection(BiConsumer<OpenProject, List<? extends Entry>> action) {
    Optional<OpenProject> project = source.get();
    project
        .map(selected)
        .filter(all -> !all.isEmpty())
        .ifPresent(all -> action.accept(project.get(), all));
  }
}
