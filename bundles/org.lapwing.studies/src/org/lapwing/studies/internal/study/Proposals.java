package org.lapwing.studies.internal.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.JointResult;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.study.Sizing;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.Inputs;
import org.lapwing.model.internal.edit.TestPoints;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.ProjectEdit;
import org.lapwing.studies.internal.document.Words;

/** The edits that studies propose, each with its cautions. */
public final class Proposals {
  private Proposals() {}

  /** Gives each of some joints the dimension that was found for it. */
  public static Block.Proposal resize(
      String label, List<Sizing> sizings, List<String> cautions, boolean main) {
    ProjectEdit edit =
        (project, library) ->
            sizings.forEach(
                one ->
                    Inputs.apply(joint(project, one.result().design()), one.input(), one.value()));
    String outcome = Prose.count(sizings.size(), "joint") + " sized";
    return new Block.Proposal(label, outcome, cautions, main, edit);
  }

  /** Gives a joint a dimension that no search has found. */
  public static Block.Proposal use(
      JointDesign design, Input input, double value, UnitSystem units) {
    String shown = input.dimension().of(value).format(units);
    return new Block.Proposal(
        "Use " + shown,
        shown + " as the " + input.column(),
        List.of(),
        false,
        (project, library) -> Inputs.apply(joint(project, design), input, value));
  }

  /** Gives a joint one of {@link ProjectReader#adhesives}, just as it was tried. */
  public static Block.Proposal useAdhesive(JointDesign design, String name, List<String> cautions) {
    ProjectEdit edit =
        (project, library) -> {
          JointEntry joint = joint(project, design);
          if (Entries.find(project.getAdhesives(), name).isEmpty()) {
            AdhesiveEntry original = library.adhesive(name).orElseThrow(() -> gone(name));
            project.getAdhesives().add(Library.copyFor(project, original));
          }
          joint.setAdhesive(adhesive(project, name));
          ValueAccess.removeAll(joint, Property.Group.ADHESIVE);
        };
    String outcome = name + " in " + design.joint().name();
    return new Block.Proposal("Use " + name, outcome, cautions, false, edit);
  }

  /**
   * Keeps the results of tests with an adhesive. The cautions gain the values that they replace.
   *
   * @param tests each with the points that share their conditions
   */
  public static Block.Proposal keep(
      String label,
      Request request,
      String adhesive,
      List<List<Measurement>> tests,
      List<?> cautions,
      boolean main) {
    AdhesiveEntry copy =
        request.project().read(project -> EcoreUtil.copy(adhesive(project, adhesive)));
    return new Block.Proposal(
        label,
        tests.stream()
            .map(test -> Words.conditions(test.getFirst(), request.units()))
            .distinct()
            .collect(Collectors.joining("; ", "the result for ", ", in " + Names.quote(adhesive))),
        Stream.concat(
                cautions.stream(),
                tests.stream().flatMap(test -> TestPoints.keep(copy, test).stream()))
            .map(caution -> Message.of("{}", caution).text(request.units()))
            .toList(),
        main,
        (project, library) ->
            tests.forEach(test -> TestPoints.keep(adhesive(project, adhesive), test)));
  }

  /**
   * The reasons for care about a joint as a search has changed it. A search runs only the design
   * methods, so this runs the others too.
   */
  public static List<String> cautions(JointResult changed, Runner runner, UnitSystem units) {
    RunOptions options = runner.options();
    List<Trial> trials =
        changed.cases().stream().map(one -> new Trial(changed.design(), one.subject())).toList();
    Set<String> cautions = new LinkedHashSet<>();
    for (CaseResult one : runner.run(trials)) {
      String where = trials.size() > 1 ? one.subject().load().name() + ": " : "";
      one.caution().ifPresent(caution -> cautions.add(where + caution.text(units)));
    }
    changed.worst().ifPresent(worst -> cautions.addAll(Words.doubts(worst, units)));
    if (!options.methods().isEmpty() || options.slow() == RunOptions.Slow.NEVER) {
      cautions.add(
          "Only the chosen methods count here. By its own design methods, the joint may still fail.");
    }
    return List.copyOf(cautions);
  }

  /** The cautions of one of many alternatives, which wait for no further slow method. */
  public static List<String> quickCautions(JointResult changed, Request request) {
    RunOptions options = request.options();
    RunOptions quick = options.slow() == RunOptions.Slow.RUN ? options.quick() : options;
    return cautions(changed, request.runner().with(quick).aside(), request.units());
  }

  /** The entry of a joint, or a refusal if it is gone. */
  public static JointEntry joint(Project project, JointDesign design) {
    return project.getJoints().stream()
        .filter(joint -> joint.getId().equals(design.id()))
        .findFirst()
        .orElseThrow(() -> gone(design.joint().name()));
  }

  private static AdhesiveEntry adhesive(Project project, String name) {
    return Entries.find(project.getAdhesives(), name).orElseThrow(() -> gone(name));
  }

  private static InvalidValueException gone(String name) {
    return Answer.refusal("The project has no {}.", Names.quote(name));
  }
}
