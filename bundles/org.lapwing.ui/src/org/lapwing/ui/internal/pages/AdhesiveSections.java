package org.lapwing.ui.internal.pages;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.UnitSystem;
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
import org.lapwing.ui.internal.fields.FieldRemark;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.fields.Selected;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.session.EditHistory;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;

/** The joint's adhesive, and its strengths in the conditions of the selected load case. */
public final class AdhesiveSections {
  /** Absorbs the rounding of a unit conversion. */
  private static final double SAME_TEMPERATURE = 1e-6;

  /** The strengths that some load makes a main one. */
  private static final List<Property> MAIN =
      List.of(
          Property.LAP_SHEAR_STRENGTH,
          Property.TENSILE_STRENGTH,
          Property.COMPRESSIVE_STRENGTH,
          Property.CREEP_STRENGTH,
          Property.PEEL_STRENGTH,
          Property.G_THRESHOLD);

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
    form.section("Adhesive", true, this::addMain);
    Selected<Loading> loading = fields::loading;
    form.section("More strengths", false, this::addMore)
        .titled(loading.map(one -> "More strengths at " + conditionsOf(one)));
  }

  private void addMain(FormSection section) {
    section.choice(fields.of(this::adhesive));
    section.text(
        fields.text(Literals.JOINT_ENTRY__PREPARATION, "Surface preparation", "not stated"));
    section.prose(this::conditions);
    MAIN.forEach(property -> section.number(() -> measured(property, true)));
    for (PropertyKey property : JointFields.withPlugins(Property.Group.ADHESIVE)) {
      section.number(fields.when(one -> own.shows(one, property), one -> ownValue(one, property)));
    }
    OrphanedValues.addTo(section, project, fields.of(joint -> joint));
    own.addLink(section, () -> true);
  }

  private void addMore(FormSection section) {
    for (Property property : JointFields.in(Property.Group.MEASURED)) {
      section.number(() -> measured(property, false));
    }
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
    return choices(joint)
        .offerNew("New adhesive…", () -> NewEntries.adhesive(project.model()))
        .offer(project.model().getAdhesives(), project.library().adhesives())
        .binding(joint, Literals.JOINT_ENTRY__ADHESIVE, "Adhesive");
  }

  /** The name of an adhesive that is not the library's. */
  public Selected<Binding> ownName() {
    return fields
        .of(JointEntry::getAdhesive)
        .where(one -> project.library().adhesive(one.getName()).isEmpty())
        .map(one -> binder.name(one).withLabel("Adhesive's name"));
  }

  private EntryChoices<AdhesiveEntry> choices(JointEntry joint) {
    return new EntryChoices<>(project, joint.getAdhesive(), entry -> use(joint, entry));
  }

  private void find(JointEntry joint) {
    OptionalDouble temperature =
        fields
            .loading()
            .map(one -> ValueAccess.number(one, Property.TEMPERATURE))
            .orElse(OptionalDouble.empty());
    AdhesiveDialog.ask(project, Optional.ofNullable(joint.getAdhesive()), temperature)
        .ifPresent(choices(joint)::use);
  }

  /** A link to the table of adhesives. */
  public void findLink(LinkedText text) {
    String words = chosen().isEmpty() ? "Find an adhesive…" : "Find another…";
    fields.joint().ifPresent(joint -> text.link(words, () -> find(joint)));
  }

  private Optional<AdhesiveEntry> chosen() {
    return fields.joint().map(JointEntry::getAdhesive);
  }

  private void conditions(LinkedText text) {
    fields.loading().ifPresent(loading -> text.line().muted("At " + conditionsOf(loading) + ". "));
    chosen()
        .ifPresent(
            one ->
                text.link("All its data", () -> project.reveal(one, OpenProject.PAGE)).text("   "));
    findLink(text);
  }

  /** Such as "80 °C, wet". */
  public String conditionsOf(Loading loading) {
    Measure temperature = Dimension.TEMPERATURE.of(JointFields.outline(loading).temperature());
    return temperature.format(project.units()) + ", " + loading.getMoisture().id();
  }

  /**
   * Shows the user's own point at these conditions or, in grey, what the adhesive's table gives for
   * them.
   */
  public Optional<Binding> measured(Property property) {
    return fields.loading().map(one -> measured(one, property));
  }

  /** The same, if it belongs among the main strengths, or else among the others. */
  public Optional<Binding> measured(Property property, boolean main) {
    return fields
        .loading()
        .filter(one -> isMain(one, property) == main)
        .map(one -> measured(one, property));
  }

  private Binding measured(Loading loading, Property property) {
    JointEntry joint = (JointEntry) loading.eContainer();
    UnitSystem units = project.units();
    ServiceValue inService =
        new Case(fields.outline(joint), JointFields.outline(loading)).inService(property);
    Optional<Binding> entered =
        ownPoint(joint, loading, property).map(point -> binder.value(point, property));
    String text = entered.map(Binding::text).orElse("");
    Consumer<String> enter =
        typed ->
            project
                .history()
                .asOneEdit("Set " + property.label(), () -> enter(joint, loading, property, typed));
    boolean known = inService.value().isPresent();
    Optional<String> doubt = inService.doubts().stream().findFirst().map(one -> one.text(units));
    return Binding.of(joint, property, Labels.labelOf(property), text, enter)
        .withUnit(binder.unitOf(property).label())
        .withPlaceholder(binder.text(property, inService.value()))
        .withHint(known ? Prose.capital(inService.basis().text(units)) : property.hint())
        .withRemark(entered.flatMap(Binding::remark))
        .withRemark(doubt.map(words -> new FieldRemark(FieldRemark.Severity.WARNING, words)));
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
    EditHistory history = project.history();
    if (joint.getAdhesive() == null) {
      AdhesiveEntry made = NewEntries.adhesive(project.model());
      history.execute(Edits.add(project.model(), made));
      use(joint, made);
    }
    AdhesiveEntry adhesive = joint.getAdhesive();
    TestPoint fresh =
        Entries.point(JointFields.outline(loading).temperature(), loading.getMoisture());
    TestPoint point = ownPoint(joint, loading, property).orElse(fresh);
    if (point == fresh) {
      history.edit("Add point", adhesive, () -> adhesive.getPoints().add(point));
    }
    binder.value(point, property).enter().accept(typed);
    if (StrengthRow.in(point).isEmpty()) {
      history.edit("Remove point", adhesive, () -> adhesive.getPoints().remove(point));
    }
  }

  /** A point at a load case's conditions that states no surface, and so counts for any surface. */
  private static Optional<TestPoint> ownPoint(
      JointEntry joint, Loading loading, Property measured) {
    double temperature = JointFields.outline(loading).temperature();
    return Stream.ofNullable(joint.getAdhesive())
        .flatMap(adhesive -> adhesive.getPoints().stream())
        .filter(point -> point.getMoisture() == loading.getMoisture())
        .filter(point -> point.getSubstrate().isBlank() && point.getPreparation().isBlank())
        .filter(point -> JointFields.has(point, measured) && isAt(point, temperature))
        .findFirst();
  }

  private static boolean isAt(TestPoint point, double temperature) {
    double own = ValueAccess.number(point, Property.TEMPERATURE).orElse(Double.NaN);
    return Math.abs(own - temperature) < SAME_TEMPERATURE;
  }
}
