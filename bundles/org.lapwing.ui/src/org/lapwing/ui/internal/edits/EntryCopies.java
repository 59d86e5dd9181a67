package org.lapwing.ui.internal.edits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lapwing.model.internal.edit.Edits;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.ui.internal.session.OpenProject;

/**
 * Copies of entries on their way into a project.
 *
 * @param used the copies of what the entries refer to, each after what it refers to itself
 */
record EntryCopies(
    java.lang.ref.WeakReference<EObject> origin, List<Entry> entries, List<Entry> used) {
  static EntryCopies of(List<? extends Entry> entries) {
    Set<Entry> all = new LinkedHashSet<>();
    entries.forEach(entry -> all.addAll(Entries.usedBy(entry)));
    all.addAll(entries);
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    copier.copyAll(all);
    copier.copyReferences();
    Function<Entry, Entry> copyOf = entry -> (Entry) Objects.requireNonNull(copier.get(entry));
    return new EntryCopies(
        new java.lang.ref.WeakReference<>(EcoreUtil.getRootContainer(entries.getFirst())),
        entries.stream().map(copyOf).toList(),
        all.stream().map(copyOf).toList());
  }

  /** Adds the entries as one edit, with what they use and the project lacks, and selects them. */
  List<Entry> unpack(OpenProject project, String label) {
    List<Entry> added = new ArrayList<>();
    project.history().asOneEdit(label, () -> added.addAll(addTo(project)));
    return added;
  }

  private List<Entry> addTo(OpenProject project) {
    Map<EObject, Entry> placed = new HashMap<>();
    Set<Entry> chosen = Set.copyOf(entries);
    for (Entry entry : used) {
      Entry copy = Entries.copy(entry);
      relink(copy, placed);
      Optional<Entry> present =
          chosen.contains(entry) ? Optional.empty() : find(project, entry, copy);
      if (present.isEmpty()) {
        List<Entry> list = Entries.listFor(project.model(), entry);
        copy.setName(copy.getName().isEmpty() ? "" : Entries.freeName(list, copy.getName()));
        project.history().execute(Edits.add(project.model(), copy));
      }
      placed.put(entry, present.orElse(copy));
    }
    List<Entry> added =
        entries.stream().map(one -> Objects.requireNonNull(placed.get(one))).toList();
    project.selection().select(added);
    return added;
  }

  private Optional<Entry> find(OpenProject project, Entry entry, Entry copy) {
    List<Entry> list = Entries.listFor(project.model(), entry);
    return list.stream()
        .filter(other -> origin.get() == project.model() && other.getId().equals(entry.getId()))
        .findFirst()
        .or(() -> list.stream().filter(other -> isSame(other, copy)).findFirst());
  }

  private static void relink(EObject part, Map<EObject, Entry> placed) {
    for (EReference reference : part.eClass().getEAllReferences()) {
      if (!reference.isContainment() && part.eGet(reference) instanceof Entry target) {
        part.eSet(reference, placed.get(target));
      }
    }
    part.eContents().forEach(child -> relink(child, placed));
  }

  /**
   * A material of the same name with other values is not the same: using it would change the joint.
   */
  private static boolean isSame(Entry one, Entry other) {
    return new EcoreUtil.EqualityHelper() {
      // Not haveEqualAttribute, which is not asked where only one of the two has a value.
      @Override
      protected boolean haveEqualFeature(
          EObject first, EObject second, EStructuralFeature feature) {
        return (feature instanceof EAttribute attribute
                && (attribute.isID() || attribute.isTransient()))
            || feature == ProjectPackage.Literals.ENTRY__NOTES
            || feature == ProjectPackage.Literals.ENTRY__AFTER
            || super.haveEqualFeature(first, second, feature);
      }
    }.equals(one, other);
  }
}
