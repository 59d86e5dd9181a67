package org.lapwing.ui.internal.pages;

import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.input.Values;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.material.Material;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.AdherendPart;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LaminateEntry;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.ProjectPackage.Literals;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.fields.Selected;
import org.lapwing.ui.internal.session.OpenProject;

/** One adherend: a sheet of a material, a layup of one, or a named laminate. */
public final class AdherendSection {
  private final JointFields fields;
  private final OpenProject project;
  private final Binder binder;
  private final int number;
  private final OverrideFields own = new OverrideFields("Properties for this adherend alone…");

  /** For adherend 1 or 2. */
  public AdherendSection(JointFields fields, int number) {
    this.fields = fields;
    this.number = number;
    project = fields.project();
    binder = fields.binder();
  }

  /** Adds the section. */
  public void addTo(Form form) {
    form.section("Adherend " + number, true, this::addRows)
        .titled(fields.of(joint -> "Adherend " + number + ": " + joint.getType().role(number)));
  }

  private void addRows(FormSection section) {
    Selected<AdherendPart> part = fields.of(joint -> partOf(joint, number));
    if (number == 2) {
      section.flag(fields.of(joint -> sameAsFirst(binder, joint)));
    }
    section.choice(part.map(this::material));
    section.choice(part.where(one -> madeOf(one) == null).map(one -> FamilyFields.of(binder, one)));
    section.text(part.where(AdherendSection::takesLayup).map(this::layup));
    section.number(size(part, Property.PLY_THICKNESS, one -> isLayered(one) || takesLayup(one)));
    section.number(size(part, Property.THICKNESS, one -> true));
    section.number(
        size(part, Property.PART_WIDTH, AdherendSection::isOfBeam)
            .map(width -> width.withLabel("Part's width")));
    String alone = "For this adherend alone. Empty it to use the material's own";
    for (PropertyKey property : JointFields.withPlugins(Property.Group.MATERIAL)) {
      section.number(
          size(part, property, one -> own.shows(one, property) && fits(one, property))
              .map(value -> value.withHint(alone)));
    }
    OrphanedValues.addTo(section, project, part);
    own.addLink(section, () -> part.get().isPresent());
  }

  /** Adherend 1 or 2; null where the second is the same as the first. */
  public static AdherendPart partOf(JointEntry joint, int number) {
    return number == 1 ? joint.getAdherend1() : joint.getAdherend2();
  }

  /** The laminate or the material, if one is chosen. */
  public static @Nullable Entry madeOf(AdherendPart part) {
    return part.getLaminate() != null ? part.getLaminate() : part.getMaterial();
  }

  /** Whether adherend 2 is the same as adherend 1. */
  public static Binding sameAsFirst(Binder binder, JointEntry joint) {
    return Binding.flag(
        joint,
        Literals.JOINT_ENTRY__ADHEREND2,
        "Same as adherend 1",
        joint.getAdherend2() == null,
        same -> {
          if (same || joint.getAdherend2() == null) {
            AdherendPart second = same ? null : EcoreUtil.copy(joint.getAdherend1());
            binder.set(joint, Literals.JOINT_ENTRY__ADHEREND2, second);
          }
        });
  }

  private Binding layup(AdherendPart part) {
    return binder
        .text(part, Literals.ADHEREND_PART__LAYUP, "Layup")
        .withPlaceholder("such as [0/45/-45/90]2s")
        .withHint("From the bond outwards");
  }

  private static boolean isOfBeam(AdherendPart part) {
    return ((JointEntry) part.eContainer()).getType().layout() == JointType.Layout.BEAM;
  }

  /** A value that is set shows, whether or not the part wants one. */
  private Selected<Binding> size(
      Selected<AdherendPart> part, PropertyKey property, Predicate<AdherendPart> wants) {
    return part.where(one -> JointFields.has(one, property) || wants.test(one))
        .map(
            one -> {
              Adherend adherend = fields.outline((JointEntry) one.eContainer()).adherend(number);
              return binder.value(one, property, adherend.value(property));
            });
  }

  private Binding material(AdherendPart part) {
    Project model = project.model();
    EntryChoices<Entry> options =
        new EntryChoices<>(project, madeOf(part), entry -> use(project, part, entry));
    options.offerNew("New material…", () -> NewEntries.material(model, false));
    options.offerNew("New laminate…", () -> NewEntries.laminate(model));
    return withMaterials(options, project, part);
  }

  /** Ends a list with the laminates and the materials that a part can be made of. */
  public static Binding withMaterials(
      EntryChoices<Entry> options, OpenProject project, AdherendPart part) {
    return options
        .offer(project.model().getLaminates(), List.of())
        .offer(project.model().getMaterials(), project.library().materials())
        .binding(part, Literals.ADHEREND_PART__MATERIAL, "Material");
  }

  /**
   * What belonged to the former material goes with it: its overridden properties, and a layup that
   * no longer fits.
   */
  public static void use(OpenProject project, AdherendPart part, @Nullable Entry entry) {
    project.history().edit("Set material", part, () -> makeOf(part, entry));
  }

  private static void makeOf(AdherendPart part, @Nullable Entry entry) {
    part.setMaterial(entry instanceof MaterialEntry material ? material : null);
    part.setLaminate(entry instanceof LaminateEntry laminate ? laminate : null);
    ValueAccess.removeAll(part, Property.Group.MATERIAL);
    if (!(entry instanceof MaterialEntry material && material.isPly())) {
      part.setLayup("");
      ValueAccess.remove(part, Property.PLY_THICKNESS);
    }
    if (entry instanceof LaminateEntry) {
      ValueAccess.remove(part, Property.THICKNESS);
    }
  }

  private static boolean fits(AdherendPart part, PropertyKey property) {
    boolean ply =
        Entries.materialOf(part).map(MaterialEntry::isPly).orElseGet(() -> isLayered(part));
    return new Material("", ply, Values.NONE).has(property);
  }

  /** Whether a layup can be typed for it. */
  public static boolean takesLayup(AdherendPart part) {
    return part.getLaminate() == null
        && (isLayered(part) || (part.getMaterial() != null && part.getMaterial().isPly()));
  }

  /** Whether it is of plies. */
  public static boolean isLayered(AdherendPart part) {
    return part.getLaminate() != null || !part.getLayup().isBlank();
  }
}
