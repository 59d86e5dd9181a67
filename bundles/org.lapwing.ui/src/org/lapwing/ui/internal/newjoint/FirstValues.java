package org.lapwing.ui.internal.newjoint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.JointType.Layout;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.model.internal.edit.Edits;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.TestPoint;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.pages.AdherendSection;
import org.lapwing.ui.internal.pages.AdhesiveSections;
import org.lapwing.ui.internal.pages.GeometrySections;
import org.lapwing.ui.internal.pages.JointFields;
import org.lapwing.ui.internal.pages.LoadBinder;
import org.lapwing.ui.internal.session.Labels;

/** The few of a joint's fields that give a first answer for its type. */
final class FirstValues {
  private static final Set<Property> MAIN =
      Set.of(
          Property.OVERLAP,
          Property.WIDTH,
          Property.DIAMETER,
          Property.SCARF_ANGLE,
          Property.STEPS,
          Property.BONDLINE);

  /** A strength with no source counts as a test on these very parts, which one is seldom. */
  private static final String QUOTED = "Data sheet";

  private final JointFields fields;
  private final JointEntry joint;
  private final Loading loading;
  private final Binder binder;
  private final LoadBinder loads;
  private final AdhesiveSections adhesives;
  private final List<TestPoint> typed = new ArrayList<>();

  FirstValues(JointFields fields, JointEntry joint) {
    this.fields = fields;
    this.joint = joint;
    loading = joint.getLoadings().getFirst();
    binder = fields.binder();
    loads = new LoadBinder(binder);
    adhesives = new AdhesiveSections(fields);
  }

  void addTo(Form form) {
    form.section("Size and load", true, this::sizeAndLoad);
    form.section("Service", false, this::service).titled(() -> Optional.of(serviceTitle()));
    form.section("Adhesive", true, this::adhesive);
    new AdherendSection(fields, 1).addTo(form);
    new AdherendSection(fields, 2).addTo(form);
  }

  private void sizeAndLoad(FormSection section) {
    JointType type = joint.getType();
    GeometrySections geometry = new GeometrySections(fields);
    section.text(fields.of(binder::name));
    for (Property property : type.geometry()) {
      if (isMain(property, type.layout())) {
        boolean instead = type.layout() == Layout.BUTT && property == Property.DIAMETER;
        String label = instead ? "Or a diameter" : Labels.labelOf(property);
        section.number(() -> Optional.of(geometry.dimension(joint, property).withLabel(label)));
      }
    }
    for (Property load : JointFields.usualLoads(type)) {
      section.number(() -> Optional.of(loads.number(loading, load)));
    }
  }

  private static boolean isMain(Property property, Layout layout) {
    return switch (layout) {
      case BUTT, BEAM -> MAIN.contains(property) && property != Property.BONDLINE;
      case PEEL -> property == Property.WIDTH;
      case BYPASS -> MAIN.contains(property) || property == Property.FREE_LENGTH;
      case LAP, STRAP, SCARF, STEPPED, TUBE -> MAIN.contains(property);
    };
  }

  /** It says what is taken while the section is closed. */
  private String serviceTitle() {
    LoadCase load = JointFields.outline(loading);
    return (load.cyclic() ? "Cyclic, " : load.sustained() ? "" : "Static, ")
        + (load.sustained() ? "Sustained, " : "")
        + adhesives.conditionsOf(loading)
        + ", safety factor "
        + Words.number(load.safetyFactor());
  }

  private void service(FormSection section) {
    section.number(() -> Optional.of(loads.number(loading, Property.TEMPERATURE)));
    section.choice(() -> Optional.of(loads.moisture(loading)));
    section.flag(() -> Optional.of(loads.cyclic(loading)));
    section.flag(() -> Optional.of(loads.sustained(loading)));
    section.number(() -> Optional.of(loads.number(loading, Property.SAFETY_FACTOR)));
  }

  private void adhesive(FormSection section) {
    section.choice(fields.of(adhesives::adhesive));
    section.prose(
        text -> {
          adhesives.findLink(text.line());
          text.muted(" or type its strength at " + adhesives.conditionsOf(loading) + ":");
        });
    for (Property strength : strengths()) {
      section.number(() -> strength(strength));
      section.text(() -> sourceOf(strength));
    }
    section.text(adhesives.ownName());
  }

  private Optional<Binding> sourceOf(Property strength) {
    return typed.stream()
        .filter(point -> point.eContainer() == joint.getAdhesive())
        .flatMap(point -> binder.source(point, strength).stream())
        .findFirst()
        .map(
            one -> one.withLabel("Its source").withHint("Empty it if you tested these very parts"));
  }

  private List<Property> strengths() {
    return switch (joint.getType().layout()) {
      case BUTT -> List.of(Property.TENSILE_STRENGTH, Property.LAP_SHEAR_STRENGTH);
      case SCARF -> List.of(Property.LAP_SHEAR_STRENGTH, Property.TENSILE_STRENGTH);
      case PEEL -> List.of(Property.PEEL_STRENGTH);
      case LAP, STRAP, BYPASS, STEPPED, TUBE, BEAM -> List.of(Property.LAP_SHEAR_STRENGTH);
    };
  }

  private Optional<Binding> strength(Property property) {
    return adhesives
        .measured(property)
        .map(field -> field.withEnter(text -> enter(field, property, text)));
  }

  private void enter(Binding field, Property property, String text) {
    if (text.equals(field.text())) {
      return;
    }
    List<TestPoint> unquoted = unquoted(property).toList();
    field.enter().accept(text);
    for (TestPoint point : unquoted(property).filter(one -> !unquoted.contains(one)).toList()) {
      typed.add(point);
      fields.project().history().execute(Edits.source(point, property, QUOTED));
    }
  }

  private Stream<TestPoint> unquoted(Property property) {
    return Stream.ofNullable(joint.getAdhesive())
        .flatMap(adhesive -> adhesive.getPoints().stream())
        .filter(point -> ValueAccess.find(point, property).isPresent())
        .filter(point -> ValueAccess.source(point, property).isEmpty());
  }
}
