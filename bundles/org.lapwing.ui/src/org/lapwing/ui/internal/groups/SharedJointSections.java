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
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.Property;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.AdherendPart;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.ProjectPackage.Literals;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.ChoiceList;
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
    form.section(
        "Joints",
        true,
        section -> {
          text(section, Literals.JOINT_ENTRY__GROUP, "Group", "such as Wing/Left");
          section.choice(
              () ->
                  shared.choice(
                      joints.get(), JointEntry::getType, new GeometrySections(fields)::type));
          dimensions(section, property -> !GeometrySections.TIP.contains(property));
        });
    form.section(
            "Tip and flaw", false, section -> dimensions(section, GeometrySections.TIP::contains))
        .titled(
            () ->
                Optional.of("Tip and flaw")
                    .filter(
                        title ->
                            GeometrySections.TIP.stream().anyMatch(tip -> !having(tip).isEmpty())));
    form.section(
        "Adhesive",
        true,
        section -> {
          section.choice(this::adhesive);
          text(section, Literals.JOINT_ENTRY__PREPARATION, "Surface preparation", "not stated");
        });
    form.section("Adherend 1", true, section -> adherend(section, 1));
    form.section(
        "Adherend 2",
        true,
        section -> {
          section.choice(
              () ->
                  shared.choice(
                      joints.get(),
                      joint -> joint.getAdherend2() == null,
                      joint -> AdherendSection.sameAsFirst(fields.binder(), joint)));
          adherend(section, 2);
        });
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
    Consumer<@Nullable AdhesiveEntry> use =
        entry ->
            shared.forEach(
                "adhesive",
                all,
                joint -> fields.binder().set(joint, Literals.JOINT_ENTRY__ADHESIVE, entry));
    return shared.entry(
        all,
        JointEntry::getAdhesive,
        first -> {
          ChoiceList options =
              new ChoiceList()
                  .add("Not chosen", first.getAdhesive() == null, () -> use.accept(null));
          EntryChoices.add(
              options,
              project,
              project.model().getAdhesives(),
              project.library().adhesives(),
              first.getAdhesive(),
              use::accept);
          return options.binding(first, Literals.JOINT_ENTRY__ADHESIVE, "Adhesive");
        });
  }

  private void adherend(FormSection section, int number) {
    section.choice(() -> forSome(parts(number, any -> true), this::material));
    section.text(
        () ->
            forSome(
                parts(number, AdherendSection::takesLayup),
                some ->
                    shared.text(
                        some, Literals.ADHEREND_PART__LAYUP, "Layup", "such as [0/45/-45/90]2s")));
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
        first -> {
          ChoiceList options =
              new ChoiceList().add("Not chosen", madeOf(first) == null, () -> use.accept(null));
          return AdherendSection.withMaterials(options, project, first, use::accept);
        });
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
    Optional<FieldRemark> reach =
        Optional.of(
                new FieldRemark(
                    FieldRemark.Severity.INFO, "For " + some.size() + " of the " + all + " joints"))
            .filter(remark -> some.size() < all);
    return field.apply(some).map(binding -> binding.withRemark(reach));
  }
}
