package org.lapwing.ui.internal.groups;

import static org.lapwing.ui.internal.pages.AdherendSection.madeOf;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.Property;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.AdherendPart;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.ProjectPackage.Literals;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.FieldRemark;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.pages.AdherendSection;
import org.lapwing.ui.internal.pages.EntryChoices;
import org.lapwing.ui.internal.pages.GeometrySections;
import org.lapwing.ui.internal.pages.JointFields;
import org.lapwing.ui.internal.session.OpenProject;

/** The group, geometry, adhesive and adherends of several joints. */
final class SharedJointSections {
  private static final List<Property> TIP = GeometrySections.TIP;

  private final OpenProject project;
  private final JointFields fields;
  private final SharedBinder shared;
  private final Supplier<List<JointEntry>> joints;

  SharedJointSections(OpenProject project, SharedBinder shared, Supplier<List<JointEntry>> joints) {
    this.project = project;
    this.shared = shared;
    this.joints = joints;
    fields = new JointFields(project);
  }

  void addTo(Form form) {
    form.section("Joints", true, this::geometry);
    form.section("Tip and flaw", false, section -> dimensions(section, TIP::contains))
        .shownWhile(() -> TIP.stream().anyMatch(tip -> !having(tip).isEmpty()));
    form.section(
        "Adhesive",
        true,
        section -> {
          section.choice(this::adhesive);
          text(section, Literals.JOINT_ENTRY__PREPARATION, "Surface preparation", "not stated");
        });
    form.section("Adherend 1", true, section -> adherend(section, 1));
    form.section("Adherend 2", true, section -> adherend(section, 2));
  }

  private void geometry(FormSection section) {
    GeometrySections own = new GeometrySections(fields);
    text(section, Literals.JOINT_ENTRY__GROUP, "Group", "such as Wing/Left");
    section.choice(() -> shared.choice(joints.get(), JointEntry::getType, own::type));
    dimensions(section, property -> !TIP.contains(property));
  }

  private void text(FormSection section, EAttribute feature, String label, String example) {
    section.text(() -> shared.text(joints.get(), feature, label, example));
  }

  private void dimensions(FormSection section, Predicate<Property> wanted) {
    for (Property property : Property.values()) {
      if (property.group() == Property.Group.JOINT && wanted.test(property)) {
        section.number(
            () -> forSome(having(property), some -> shared.number(some, property, any -> "")));
      }
    }
  }

  private List<JointEntry> having(Property dimension) {
    return joints.get().stream()
        .filter(joint -> joint.getType().geometry().contains(dimension))
        .toList();
  }

  private Optional<Binding> adhesive() {
    List<JointEntry> all = joints.get();
    EReference feature = Literals.JOINT_ENTRY__ADHESIVE;
    Consumer<@Nullable AdhesiveEntry> use =
        entry -> shared.forEach("adhesive", all, one -> fields.binder().set(one, feature, entry));
    Function<JointEntry, Binding> list =
        first ->
            new EntryChoices<AdhesiveEntry>(project, first.getAdhesive(), use)
                .offer(project.model().getAdhesives(), project.library().adhesives())
                .binding(first, feature, "Adhesive");
    return shared.entry(all, JointEntry::getAdhesive, list);
  }

  private void adherend(FormSection section, int number) {
    if (number == 2) {
      Function<JointEntry, Binding> same = one -> AdherendSection.sameAsFirst(fields.binder(), one);
      section.choice(() -> shared.choice(joints.get(), one -> one.getAdherend2() == null, same));
    }
    section.choice(() -> forSome(parts(number, any -> true), this::material));
    section.text(() -> forSome(parts(number, AdherendSection::takesLayup), this::layup));
    size(section, number, Property.PLY_THICKNESS, AdherendSection::isLayered);
    size(
        section,
        number,
        Property.THICKNESS,
        part ->
            !AdherendSection.isLayered(part)
                || ValueAccess.find(part, Property.THICKNESS).isPresent());
  }

  private void size(FormSection section, int number, Property size, Predicate<AdherendPart> has) {
    section.number(() -> forSome(parts(number, has), some -> shared.number(some, size, any -> "")));
  }

  private Optional<Binding> layup(List<AdherendPart> parts) {
    return shared.text(parts, Literals.ADHEREND_PART__LAYUP, "Layup", "such as [0/45/-45/90]2s");
  }

  private Optional<Binding> material(List<AdherendPart> parts) {
    Consumer<@Nullable Entry> use =
        entry ->
            shared.forEach(
                "material",
                parts.stream().filter(part -> madeOf(part) != entry).toList(),
                part -> AdherendSection.use(project, part, entry));
    return shared.entry(
        parts,
        AdherendSection::madeOf,
        first ->
            AdherendSection.withMaterials(
                new EntryChoices<>(project, madeOf(first), use), project, first));
  }

  private List<AdherendPart> parts(int number, Predicate<AdherendPart> wanted) {
    return joints.get().stream()
        .map(joint -> AdherendSection.partOf(joint, number))
        .filter(Objects::nonNull)
        .filter(wanted)
        .toList();
  }

  /** A field that only some of the joints have says so. */
  private <T> Optional<Binding> forSome(List<T> some, Function<List<T>, Optional<Binding>> field) {
    int all = joints.get().size();
    String words = "For " + some.size() + " of the " + all + " joints";
    Optional<FieldRemark> reach = Optional.of(new FieldRemark(FieldRemark.Severity.INFO, words));
    return field.apply(some).map(one -> some.size() < all ? one.withRemark(reach) : one);
  }
}
