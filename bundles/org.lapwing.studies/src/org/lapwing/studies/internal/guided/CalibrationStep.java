package org.lapwing.studies.internal.guided;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.units.Dimension;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.Inputs;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.ProjectFactory;
import org.lapwing.model.internal.project.TestSpecimen;
import org.lapwing.model.internal.snapshot.Snapshots;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.Proposals;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.studies.internal.testdata.CalibrateStudy;
import org.lapwing.tables.internal.data.LapTests;

/**
 * The steps from lap shear results to a calibrated adhesive. The coupons are copies of the
 * request's joint at the tested overlaps, which come into the project when the values are kept.
 */
public enum CalibrationStep implements Study {
  COUPONS("Coupons", "Describe the coupons as they were tested. Their overlaps come in step 3."),
  ADHESIVE(
      "Adhesive",
      "Choose the adhesive, or enter what its data sheet gives. These values are not fitted, so an error in them goes into the fit."),
  RESULTS(
      "Results",
      "Paste or type a row for each specimen, under headings such as: overlap [mm], failure load [kN], failure mode");

  /** The overlaps and the failure loads. */
  public static final Parameter.Data TESTS =
      new Parameter.Data(Parameter.Need.OPTIONAL.named("tests", "Results", "A specimen a row"));

  /** The properties to fit. */
  public static final Parameter.Choice<Property> FIT = CalibrateStudy.FIT;

  private final String title;
  private final String help;

  CalibrationStep(String title, String help) {
    this.title = title;
    this.help = help;
  }

  @Override
  public Description description() {
    return StepAnswer.describe(title, help, List.of(TESTS, FIT));
  }

  @Override
  public void answer(Request request, Answer out) {
    StepAnswer step = new StepAnswer(request, out);
    if (step.missing("Still to enter:", lacking(step))) {
      step.sketch();
    } else if (this == RESULTS && request.values().get(TESTS).isEmpty()) {
      out.remark("Enter the results with their headings, and press Tab.");
    } else if (this == RESULTS) {
      fit(step, request.read(TESTS, LapTests::read, out));
    } else {
      out.headline(Ink.TEXT, "The coupons and their adhesive are described.");
      step.sketch();
    }
  }

  /** What the most faithful method waits for, but for the overlap and the values to fit. */
  private static Stream<Input> lacking(StepAnswer step) {
    Runner runner = step.request().runner();
    List<String> best =
        runner.methods().max(Comparator.comparingInt(CalibrationStep::fidelity)).stream()
            .map(InstalledMethod::id)
            .toList();
    List<Property> fitted = step.request().values().all(FIT);
    Trial loaded = step.trial().with(Input.of(Property.SHEAR_LOAD), 1);
    return runner.withMethods(best).run(loaded).results().stream()
        .filter(result -> !result.status().isComputed())
        .flatMap(result -> result.outcome().missing().stream())
        .filter(input -> input.key() != Property.OVERLAP && !fitted.contains(input.key()));
  }

  private static int fidelity(InstalledMethod method) {
    return method.evidence().stream()
        .filter(one -> one.state() == LimitState.BOND_STRENGTH)
        .mapToInt(one -> one.fidelity().ordinal())
        .max()
        .orElse(-1);
  }

  private static void fit(StepAnswer step, List<LapTests.Result> results) {
    Request request = step.request();
    Answer out = step.out();
    Snapshots snapshots = new Snapshots();
    List<JointDesign> coupons =
        addCoupons(request.project().read(EcoreUtil::copy), step, results).stream()
            .map(coupon -> snapshots.of(coupon).design().orElseThrow(() -> notValid(coupon)))
            .toList();
    out.ask(new CalibrateStudy(), request.with(coupons));
    out.proposal()
        .ifPresent(
            values ->
                out.add(
                    new Block.Proposal(
                        values.label(),
                        Prose.count(coupons.size(), "coupon") + ", and " + values.outcome(),
                        values.cautions(),
                        true,
                        (project, library) -> {
                          addCoupons(project, step, results);
                          values.edit().applyTo(project, library);
                        })));
  }

  private static InvalidValueException notValid(JointEntry coupon) {
    return Answer.refusal("With its overlap, {} is not a valid joint.", coupon.getName());
  }

  /** A joint for each overlap, with its specimens in the conditions of the load case. */
  private static List<JointEntry> addCoupons(
      Project project, StepAnswer step, List<LapTests.Result> results) {
    JointEntry pattern = Proposals.joint(project, step.trial().design());
    LoadCase conditions = step.subject().load();
    Map<Double, JointEntry> coupons = new LinkedHashMap<>();
    for (LapTests.Result result : results) {
      TestSpecimen specimen = ProjectFactory.eINSTANCE.createTestSpecimen();
      specimen.setName(result.name());
      specimen.setBreakage(result.breakage());
      specimen.setMoisture(conditions.moisture());
      ValueAccess.put(specimen, Property.TEMPERATURE, conditions.temperature());
      ValueAccess.put(specimen, Property.TESTED_LOAD, result.load());
      coupons
          .computeIfAbsent(
              result.overlap(), overlap -> addCoupon(project, pattern, overlap, step.out()))
          .getSpecimens()
          .add(specimen);
    }
    return List.copyOf(coupons.values());
  }

  private static JointEntry addCoupon(
      Project project, JointEntry pattern, double overlap, Answer out) {
    JointEntry coupon = Entries.copy(pattern);
    String name = "Coupon " + Dimension.LENGTH.of(overlap).number(out.units());
    coupon.setName(Entries.freeName(project.getJoints(), name));
    coupon.setGroup("Coupons");
    coupon.setElements("");
    coupon.getLoadings().clear();
    coupon.getSpecimens().clear();
    Inputs.apply(coupon, Input.of(Property.OVERLAP), overlap);
    project.getJoints().add(coupon);
    return coupon;
  }
}
