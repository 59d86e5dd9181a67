package org.lapwing.tables.internal.export;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.Property;
import org.lapwing.core.material.Material;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.library.Families;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.library.ProductNames;
import org.lapwing.model.internal.project.AdherendPart;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.TestPoint;
import org.lapwing.model.internal.project.Valued;

/** Decides where in a table the values of each material and adhesive go. */
final class Placement {
  /** An adhesive with more points is clearer in rows of its own. */
  private static final int MOST_POINTS_INLINE = 20;

  private final Map<Entry, Place> places = new HashMap<>();
  private final Map<Entry, Integer> uses = new HashMap<>();
  private final Set<Entry> overridden = new HashSet<>();
  private final Set<Entry> layered = new HashSet<>();

  /** Where an entry's values go. */
  enum Place {
    /** Nowhere: the built-in library has the same under this name. */
    LIBRARY,
    /** In the rows of the joints that use it. */
    INLINE,
    /** In rows with no joint. */
    OWN_ROWS
  }

  Placement(Project project, List<JointEntry> joints) {
    joints.forEach(this::note);
    Library library = Library.builtIn();
    project.getMaterials().forEach(one -> place(one, library.materials(), fitsInline(one)));
    project.getAdhesives().forEach(one -> place(one, library.adhesives(), fitsInline(one)));
  }

  Place of(Entry entry) {
    return places.getOrDefault(entry, Place.OWN_ROWS);
  }

  /** How many adherends or joints use the entry. */
  int uses(Entry entry) {
    return uses.getOrDefault(entry, 0);
  }

  static List<Property> measured(TestPoint point) {
    return point.getValues().stream()
        .flatMap(value -> ValueAccess.propertyOf(value).stream())
        .filter(property -> property.group() == Property.Group.MEASURED)
        .toList();
  }

  private void note(JointEntry joint) {
    use(joint.getAdhesive(), joint, Property.Group.ADHESIVE);
    for (AdherendPart part : new AdherendPart[] {joint.getAdherend1(), joint.getAdherend2()}) {
      MaterialEntry material = part == null ? null : Entries.materialOf(part).orElse(null);
      if (material != null) {
        use(material, part, Property.Group.MATERIAL);
        if (part.getLaminate() != null || !part.getLayup().isBlank()) {
          layered.add(material);
        }
      }
    }
  }

  private void use(@Nullable Entry entry, Valued user, Property.Group group) {
    if (entry != null) {
      uses.merge(entry, 1, Integer::sum);
      if (ValueAccess.keys(user).anyMatch(property -> property.group() == group)) {
        overridden.add(entry);
      }
    }
  }

  private void place(Entry entry, List<? extends Entry> library, boolean fitsInline) {
    Entry namesake = ProductNames.find(library, entry.getName()).orElse(null);
    if (namesake != null) {
      places.put(
          entry, EcoreUtil.equals(bare(entry), bare(namesake)) ? Place.LIBRARY : Place.OWN_ROWS);
    } else if (fitsInline
        && uses(entry) > 0
        && !overridden.contains(entry)
        && entry.getNotes().isEmpty()
        && entry.getValues().stream().allMatch(value -> value.getSource().isEmpty())) {
      places.put(entry, Place.INLINE);
    }
  }

  private boolean fitsInline(MaterialEntry material) {
    boolean looksPly =
        layered.contains(material)
            || ValueAccess.keys(material).anyMatch(property -> !Material.UNKNOWN.has(property));
    return !material.getValues().isEmpty()
        && material.isPly() == looksPly
        && ValueAccess.keys(material)
            .allMatch(property -> property.group() == Property.Group.MATERIAL);
  }

  private boolean fitsInline(AdhesiveEntry adhesive) {
    boolean named = !adhesive.getName().isBlank();
    if (adhesive.getCoupon() != null
        || adhesive.getPoints().size() > MOST_POINTS_INLINE
        || (!named && uses(adhesive) > 1)) {
      return false;
    }
    Set<List<Object>> tests = new HashSet<>();
    for (TestPoint point : adhesive.getPoints()) {
      OptionalDouble ratio = ValueAccess.number(point, Property.STRESS_RATIO);
      OptionalDouble temperature = ValueAccess.number(point, Property.TEMPERATURE);
      Stream<String> sources = measured(point).stream().map(one -> ValueAccess.source(point, one));
      if (temperature.isEmpty() || sources.distinct().count() != 1) {
        return false;
      }
      List<Object> conditions =
          List.of(
              temperature,
              point.getMoisture(),
              point.getSubstrate(),
              point.getPreparation(),
              ratio);
      for (Property property : measured(point)) {
        if ((ratio.isPresent() && !property.isFromFatigueTest())
            || !tests.add(List.of(property, conditions))) {
          return false;
        }
      }
    }
    return !named || !tests.isEmpty() || !adhesive.getValues().isEmpty();
  }

  /** A copy with nothing that tells where the entry is kept. */
  private static Entry bare(Entry entry) {
    Entry copy = Library.copyFor(Entries.project(), entry);
    copy.setAfter("");
    if (copy instanceof MaterialEntry material) {
      material.setFamily(Families.of(material));
    } else if (copy instanceof AdhesiveEntry adhesive) {
      adhesive.setFamily(Families.of(adhesive));
    }
    return copy;
  }
}
