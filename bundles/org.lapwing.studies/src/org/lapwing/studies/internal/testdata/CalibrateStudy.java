package org.lapwing.studies.internal.testdata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.calibration.AdhesiveFit;
import org.lapwing.engine.internal.calibration.TestGroup;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.Parameter.Need;
import org.lapwing.studies.internal.study.Proposals;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;

/** Fits properties of an adhesive to the project's specimens, and offers to keep them. */
public final class CalibrateStudy implements Study {
  /** The properties to fit. */
  public static final Parameter.Choice<Property> FIT =
      new Parameter.Choice<>(
          Need.OPTIONAL
              .named(
                  "fit",
                  "Fit",
                  "A property to fit, such as shear-strength or g-iic. With none, the tests are only compared")
              .upTo(Integer.MAX_VALUE),
          AdhesiveFit.fittable(),
          property -> property.label().replace(' ', '-'));

  private static final Parameter.AdhesiveName ADHESIVE =
      new Parameter.AdhesiveName(
          Need.OPTIONAL.named(
              "adhesive", "Adhesive", "The one to fit; each that has tests unless set"));

  /** In K: a point this near to the tests is nearly in their conditions. */
  private static final double NEAR = 10;

  @Override
  public Description description() {
    return new Description(
        "calibrate",
        "Calibrate on Tests",
        "Fit an adhesive's properties to tested joints",
        "Finds the values with which a method meets the tested loads of your specimens, and says how far to trust them. Unless methods are chosen, each joint is predicted by the most faithful one that uses the properties. Tests at other temperatures or moistures are fitted apart.",
        """
        --save keeps the values with the adhesive. The exit code is 3 if one is not determined.
          lapwing calibrate examples/nasa-specimens.lapwing
          lapwing calibrate coupons.csv --fit shear-strength --fit g-iic --save calibrated.lapwing
        """,
        Scope.TESTS,
        Set.of(Trait.APPLIED),
        List.of(ADHESIVE, FIT));
  }

  @Override
  public void answer(Request request, Answer out) {
    List<JointDesign> designs = tested(request);
    List<Property> properties = request.values().all(FIT).stream().distinct().toList();
    if (properties.isEmpty()) {
      TestsDocument.write(request.runner(), designs, out);
      out.cannotApply("To calibrate, choose the properties to fit.");
      return;
    }
    List<TestGroup> groups = groups(designs, properties, out);
    List<AdhesiveFit> fits = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      Runner step = request.runner().step(i, groups.size());
      Optional<AdhesiveFit> found =
          AdhesiveFit.of(
              step, groups.get(i), properties, why -> leftOut.add(why.text(out.units())));
      found.ifPresent(fits::add);
      found.ifPresent(fit -> new FitDocument(fit, out.units()).writeTo(out));
    }
    out.leaveOut(leftOut, fits.isEmpty());
    boolean determined = fits.stream().allMatch(AdhesiveFit::isDetermined);
    out.judge(determined && leftOut.isEmpty() ? Verdict.State.HOLDS : Verdict.State.NO_VERDICT);
    if (!determined) {
      out.cannotApply("Values are kept only if all are determined. Fit fewer, or add tests.");
    } else if (fits.stream().anyMatch(fit -> fit.group().adhesive().name().isEmpty())) {
      out.cannotApply("To keep the values, give the adhesive a name.");
    } else {
      out.add(proposal(fits, leftOut, request));
    }
  }

  private static List<JointDesign> tested(Request request) {
    Optional<String> adhesive = request.values().get(ADHESIVE);
    List<JointDesign> designs =
        request.designs().stream()
            .filter(design -> !design.specimens().isEmpty())
            .filter(design -> adhesive.map(design.joint().adhesive().name()::equals).orElse(true))
            .toList();
    if (designs.isEmpty()) {
      throw Answer.refusal(
          "None of the chosen joints{} has a test. Give each specimen a row with its \"tested load\", in a joint table or under the joint's Tests.",
          adhesive.map(name -> " with " + Names.quote(name)).orElse(""));
    }
    return designs;
  }

  /** A fatigue test shows the threshold, and a static test the other properties. */
  private static List<TestGroup> groups(
      List<JointDesign> designs, List<Property> properties, Answer out) {
    boolean cyclic = properties.getFirst().isFromFatigueTest();
    if (properties.stream().anyMatch(one -> one.isFromFatigueTest() != cyclic)) {
      throw Answer.refusal(
          "The G threshold comes from cyclic tests, and the other properties from static ones. Fit it on its own.");
    }
    List<TestGroup> all = TestGroup.in(designs);
    List<TestGroup> groups = all.stream().filter(group -> group.isCyclic() == cyclic).toList();
    if (groups.size() < all.size()) {
      out.leaveOut(
          List.of(
              "The "
                  + (cyclic ? "static" : "cyclic")
                  + " tests are left out, since they do not show the "
                  + properties.getFirst().label()
                  + "."),
          groups.isEmpty());
    }
    return groups;
  }

  private static Block.Proposal proposal(
      List<AdhesiveFit> fits, List<String> leftOut, Request request) {
    List<Block.Proposal> parts = new ArrayList<>();
    for (AdhesiveFit fit : fits) {
      List<Message> cautions = new ArrayList<>(new FitDocument(fit, request.units()).cautions());
      cautions.addAll(rivals(fit));
      parts.add(
          Proposals.keep(
              "", request, fit.group().adhesive().name(), List.of(fit.points()), cautions, false));
    }
    List<String> cautions =
        new ArrayList<>(
            List.of(
                "Calibrated values are means, not allowables: about half of the specimens broke below their prediction."));
    if (!request.options().settings().isEmpty()) {
      cautions.add(
          "The values hold for the methods' settings of this run. Give the joints the same.");
    }
    cautions.addAll(leftOut);
    parts.forEach(part -> cautions.addAll(part.cautions()));
    return new Block.Proposal(
        "Keep the Values",
        parts.stream().map(Block.Proposal::outcome).collect(Collectors.joining("; ")),
        cautions,
        true,
        (project, library) -> parts.forEach(part -> part.edit().applyTo(project, library)));
  }

  /**
   * The adhesive's points that stay, and so nearly share the tests' conditions that they will
   * count.
   */
  private static List<Message> rivals(AdhesiveFit fit) {
    List<Message> rivals = new ArrayList<>();
    for (Measurement point : fit.points()) {
      for (Measurement old : fit.group().adhesive().measurements(point.property())) {
        double apart = Math.abs(old.temperature() - point.temperature());
        if (apart > 1e-6 && apart <= NEAR && old.moisture() == point.moisture()) {
          rivals.add(
              Message.of(
                  "The {} of {} at {} stays, and counts near that temperature. Remove it if the tests replace it.",
                  old.property().label(),
                  old.property().dimension().of(old.value()),
                  Dimension.TEMPERATURE.of(old.temperature())));
        }
      }
    }
    return rivals;
  }
}
