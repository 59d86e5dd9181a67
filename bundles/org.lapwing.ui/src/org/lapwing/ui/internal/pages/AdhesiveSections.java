package org.lapwing.ui.internal.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.joint.ServiceValue;
import org.lapwing.core.units.Dimension;
import org.lapwing.model.internal.edit.Edits;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.ProjectPackage.Literals;
import org.lapwing.model.internal.project.TestPoint;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.ChoiceList;
import org.lapwing.ui.internal.fields.FieldRemark;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;

/** The joint's adhesive, and its strengths in the conditions of the selected load case. */
public final class AdhesiveSections {
  /** Absorbs the rounding of a unit conversion. */
  private static final double SAME_TEMPERATURE = 1e-6;

  private final JointFields fields;
  private final OpenProject project;
  private final Binder binder;
  private final OverrideFields own = new OverrideFields("Moduli for this joint alone…");

  /** For the selected joint. */
  public AdhesiveSections(JointFields fields) {
    this.fields = fields;
    project = fields.project();
    binder = fields.binder();
  }

  void addTo(Form form) {
    form.section(
        "Adhesive",
        true,
        section -> {
          section.choice(fields.of(this::adhesive));
          section.text(
              fields.text(Literals.JOINT_ENTRY__PREPARATION, "Surface preparation", "not stated"));
          section.prose(this::conditions);
          for (Property property :
              List.of(
                  Property.LAP_SHEAR_STRENGTH,
                  Property.TENSILE_STRENGTH,
                  Property.COMPRESSIVE_STRENGTH,
                  Property.CREEP_STRENGTH,
                  Property.PEEL_STRENGTH,
                  Property.G_THRESHOLD)) {
            section.number(() -> measured(property, true));
          }
          for (PropertyKey property : JointFields.withPlugins(Property.Group.ADHESIVE)) {
            section.number(
                fields.when(one -> own.shows(one, property), one -> ownValue(one, property)));
          }
          OrphanedValues.addTo(section, project, fields.of(joint -> joint));
          own.addLink(form, section, () -> true);
        });
    form.section(
            "More strengths",
            false,
            section -> {
              for (Property property : JointFields.in(Property.Group.MEASURED)) {
                section.number(() -> measured(property, false));
              }
            })
        .titled(
            () -> fields.loading().map(loading -> "More strengths at " + conditionsOf(loading)));
  }

  private Binding ownValue(JointEntry joint, PropertyKey property) {
    return binder
        .value(joint, property, fields.outline(joint).adhesive().value(property))
        .withHint("For this joint alone. Empty it to use the adhesive's own");
  }

  private void use(JointEntry joint, @Nullable AdhesiveEntry entry) {
    binder.set(joint, Literals.JOINT_ENTRY__ADHESIVE, entry);
  }

  /** The choice of adhesive. */
  public Binding adhesive(JointEntry joint) {
    Consumer<AdhesiveEntry> use = entry -> use(joint, entry);
    ChoiceList options =
        new ChoiceList().add("Not chosen", joint.getAdhesive() == null, () -> use(joint, null));
    EntryChoices.addNew(
        options, project, "New adhesive…", () -> NewEntries.adhesive(project.model()), use);
    EntryChoices.add(
        options,
        project,
        project.model().getAdhesives(),
        project.library().adhesives(),
        joint.getAdhesive(),
        use);
    return options.binding(joint, Literals.JOINT_ENTRY__ADHESIVE, "Adhesive");
  }

  private void find(JointEntry joint) {
    AdhesiveDialog.ask(
            project,
            Optional.ofNullable(joint.getAdhesive()),
            fields.loading().stream()
                .flatMapToDouble(one -> ValueAccess.number(one, Property.TEMPERATURE).stream())
                .findFirst())
        .ifPresent(
            entry -> {
              if (entry.eContainer() == project.model()) {
                use(joint, entry);
              } else {
                EntryChoices.useCopy(project, entry, copy -> use(joint, copy));
              }
            });
  }

  /** A link to the table of adhesives. */
  public void findLink(LinkedText text) {
    fields
        .joint()
        .ifPresent(
            joint ->
                text.link(
                    joint.getAdhesive() == null ? "Find an adhesive…" : "Find another…",
                    () -> find(joint)));
  }

  private void conditions(LinkedText text) {
    fields.loading().ifPresent(loading -> text.line().muted("At " + conditionsOf(loading) + ". "));
    fields
        .joint()
        .map(JointEntry::getAdhesive)
        .ifPresent(
            adhesive ->
                text.link("All its data", () -> project.reveal(adhesive, OpenProject.PAGE))
                    .text("   "));
    findLink(text);
  }

  /** Such as "80 °C, wet". */
  public String conditionsOf(Loading loading) {
    return Dimension.TEMPERATURE
            .of(JointFields.outline(loading).temperature())
            .format(project.units())
        + ", "
        + loading.getMoisture().id();
  }

  /**
   * Shows the user's own point at these conditions or, in grey, what the adhesive's table gives for
   * them.
   */
  public Optional<Binding> measured(Property property, boolean main) {
    return fields
        .loading()
        .filter(loading -> isMain(loading, property) == main)
        .map(
            loading -> {
              JointEntry joint = (JointEntry) loading.eContainer();
              ServiceValue inService =
                  new Case(fields.outline(joint), JointFields.outline(loading)).inService(property);
              Optional<Binding> entered =
                  ownPoints(joint, loading)
                      .filter(point -> JointFields.has(point, property))
                      .findFirst()
                      .map(point -> binder.value(point, property));
              return Binding.of(
                      joint,
                      property,
                      Labels.labelOf(property),
                      entered.map(Binding::text).orElse(""),
                      typed -> enter(joint, loading, property, typed))
                  .withUnit(binder.unitOf(property).label())
                  .withPlaceholder(binder.text(property, inService.value()))
                  .withHint(
                      inService.value().isPresent()
                          ? Prose.capital(inService.basis().text(project.units()))
                          : property.hint())
                  .withRemark(entered.flatMap(Binding::remark))
                  .withRemark(
                      inService.doubts().stream()
                          .findFirst()
                          .map(
                              doubt ->
                                  new FieldRemark(
                                      FieldRemark.Severity.WARNING, doubt.text(project.units()))));
            });
  }

  private static boolean isMain(Loading loading, Property property) {
    LoadCase load = JointFields.outline(loading);
    return switch (property) {
      case LAP_SHEAR_STRENGTH -> true;
      case TENSILE_STRENGTH ->
          load.running(Property.TENSILE_LOAD).orElse(load.tension()) > 0
              || load.moment() != 0
              || load.crossMoment() != 0
              || load.pressure() > 0;
      case CREEP_STRENGTH -> load.sustained();
      case COMPRESSIVE_STRENGTH -> load.tension() < 0;
      case PEEL_STRENGTH -> load.running(Property.PEEL_LOAD).orElse(load.peel()) > 0;
      case G_THRESHOLD -> load.cyclic();
      default -> false;
    };
  }

  private void enter(JointEntry joint, Loading loading, Property property, String typed) {
    project
        .history()
        .asOneEdit(
            "Set " + property.label(),
            () -> {
              if (joint.getAdhesive() == null) {
                AdhesiveEntry made = NewEntries.adhesive(project.model());
                project.history().execute(Edits.add(project.model(), made));
                use(joint, made);
              }
              AdhesiveEntry adhesive = joint.getAdhesive();
              TestPoint point =
                  ownPoints(joint, loading)
                      .filter(one -> JointFields.has(one, property))
                      .findFirst()
                      .orElseGet(
                          () -> {
                            TestPoint made =
                                Entries.point(
                                    JointFields.outline(loading).temperature(),
                                    loading.getMoisture());
                            project
                                .history()
                                .edit("Add point", adhesive, () -> adhesive.getPoints().add(made));
                            return made;
                          });
              binder.value(point, property).enter().accept(typed);
              if (StrengthRow.in(point).isEmpty()) {
                project
                    .history()
                    .edit("Remove point", adhesive, () -> adhesive.getPoints().remove(point));
              }
            });
  }

  /** The points at a load case's conditions that state no surface, which count for any surface. */
  private static Stream<TestPoint> ownPoints(JointEntry joint, Loading loading) {
    double temperature = JointFields.outline(loading).temperature();
    return Stream.ofNullable(joint.getAdhesive())
        .flatMap(adhesive -> adhesive.getPoints().stream())
        .filter(
            point ->
                point.getMoisture() == loading.getMoisture()
                    && point.getSubstrate().isBlank()
                    && point.getPreparation().isBlank())
        .filter(
            point ->
                Math.abs(
                        ValueAccess.number(point, Property.TEMPERATURE).orElse(Double.NaN)
                            - temperature)
                    < SAME_TEMPERATURE);
  }
}
