package org.lapwing.ui.internal.pages;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Coupon;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.ProjectFactory;
import org.lapwing.model.internal.project.ProjectPackage.Literals;
import org.lapwing.model.internal.project.TestCoupon;
import org.lapwing.model.internal.project.Valued;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.fields.Selected;
import org.lapwing.ui.internal.session.OpenProject;

/**
 * The adhesives: measured strengths, curves, constants and the coupon, with the source of each
 * value.
 */
public final class AdhesivesPage {
  private final OpenProject project;
  private final Binder binder;
  private final Selected<AdhesiveEntry> adhesive;

  private AdhesivesPage(OpenProject project, Selected<AdhesiveEntry> adhesive) {
    this.project = project;
    this.adhesive = adhesive;
    binder = new Binder(project);
  }

  /** Fills the parent. */
  public static EditorPage create(Composite parent, OpenProject project) {
    Project model = project.model();
    EntryPage<AdhesiveEntry> page =
        new EntryPage<>(
            parent, project, model.getAdhesives(), "adhesive", () -> NewEntries.adhesive(model));
    new AdhesivesPage(project, page.current()).addTo(page.form());
    page.addNotes();
    // Not in the form: on GTK, the axes of a chart that scrolls are painted beyond the form's edge.
    Selected<Adhesive> valid = page.current().flatMap(project.snapshots()::adhesive);
    page.addTable(SWT.VERTICAL, 33, holder -> new AdhesiveCurves(holder, project, valid)::refresh);
    return page;
  }

  private void addTo(Form form) {
    StrengthTable strengths = new StrengthTable(project, adhesive);
    form.section(
        "Adhesive",
        true,
        section -> {
          section.text(adhesive.map(binder::name));
          section.choice(adhesive.map(one -> FamilyFields.of(binder, one)));
        });
    form.section(
        "Measured strengths, toughness and growth",
        true,
        section ->
            section.add(
                9, holder -> ToolBars.table(holder, strengths, "value", strengths::remove)));
    form.section("Stiffness and temperature, with sources", true, this::constants);
    form.section("Coupon", false, this::coupon).titled(adhesive.map(AdhesivesPage::couponTitle));
  }

  private void constants(FormSection section) {
    for (PropertyKey property : JointFields.withPlugins(Property.Group.ADHESIVE)) {
      section.number(
          adhesive.map(one -> constant(one, property)),
          adhesive.flatMap(one -> binder.source(one, property)));
    }
    OrphanedValues.addTo(section, project, adhesive);
  }

  private Binding constant(AdhesiveEntry entry, PropertyKey property) {
    Optional<Adhesive> valid = project.snapshots().adhesive(entry);
    return binder.value(
        entry, property, valid.map(one -> one.value(property)).orElse(OptionalDouble.empty()));
  }

  private static String couponTitle(AdhesiveEntry entry) {
    TestCoupon own = entry.getCoupon();
    return "Lap shear coupon: " + (own == null ? Coupon.ASTM_D1002.name() : own.getName());
  }

  private void coupon(FormSection section) {
    Selected<TestCoupon> coupon = adhesive.map(AdhesiveEntry::getCoupon);
    section.flag(adhesive.map(this::isStandard));
    section.text(coupon.map(one -> binder.text(one, Literals.TEST_COUPON__NAME, "Coupon")));
    withSources(section, coupon, JointType.SINGLE_LAP.geometry());
    withSources(
        section,
        coupon.map(TestCoupon::getAdherend),
        List.of(Property.THICKNESS, Property.E, Property.NU, Property.YIELD_STRENGTH));
  }

  private void withSources(
      FormSection section, Selected<? extends Valued> holder, List<Property> all) {
    for (Property property : all) {
      section.number(
          holder.map(one -> binder.value(one, property)),
          holder.flatMap(one -> binder.source(one, property)));
    }
  }

  private Binding isStandard(AdhesiveEntry entry) {
    return Binding.flag(
        entry,
        Literals.ADHESIVE_ENTRY__COUPON,
        "Measured on the standard coupon",
        entry.getCoupon() == null,
        standard ->
            binder.set(entry, Literals.ADHESIVE_ENTRY__COUPON, standard ? null : ownCoupon()));
  }

  /** Starts from the standard's values, for the user to change. */
  private static TestCoupon ownCoupon() {
    Coupon standard = Coupon.ASTM_D1002;
    TestCoupon coupon = ProjectFactory.eINSTANCE.createTestCoupon();
    coupon.setName("Own coupon");
    coupon.setAdherend(ProjectFactory.eINSTANCE.createAdherendPart());
    standard
        .geometry()
        .known()
        .forEach(
            property ->
                ValueAccess.put(coupon, property, standard.geometry().get(property).orElseThrow()));
    for (Property property : List.of(Property.THICKNESS, Property.E, Property.NU)) {
      ValueAccess.put(
          coupon.getAdherend(), property, standard.adherend().value(property).orElseThrow());
    }
    return coupon;
  }
}
