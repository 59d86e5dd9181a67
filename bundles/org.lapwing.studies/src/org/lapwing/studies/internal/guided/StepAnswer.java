package org.lapwing.studies.internal.guided;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.ServiceValue;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.Note;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.engine.internal.study.Axis;
import org.lapwing.figures.internal.results.CaseCharts;
import org.lapwing.studies.internal.design.SizeStudy;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.studies.internal.study.Proposals;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;

/** The parts that the steps of both tasks write about the first load case of a request. */
record StepAnswer(Request request, Answer out) {
  /** A step is no command, so it has no usage. */
  static Study.Description describe(String title, String help, List<Parameter<?>> parameters) {
    return new Study.Description(
        Names.key(title), title, title, help, "", Study.Scope.EACH_JOINT, Set.of(), parameters);
  }

  Trial trial() {
    return request.trials().getFirst();
  }

  Case subject() {
    return trial().subject();
  }

  /** Runs only the first of the chosen methods that gives a quantity. */
  Runner methodFor(Quantity quantity) {
    List<String> ids = request.methodsGiving(quantity);
    if (ids.isEmpty()) {
      throw Answer.refusal("No installed method gives the {}.", Words.inSentence(quantity.label()));
    }
    return request.runner().withMethods(ids.subList(0, 1));
  }

  /** The case's results, with their curves. */
  CaseResult run(Runner runner) {
    return runner.with(Context.Detail.FULL).run(trial());
  }

  CaseCharts charts() {
    return new CaseCharts(request.engine(), request.units());
  }

  void sketch() {
    out.add(new Block.JointSketch(subject()));
  }

  void verdict(String name, CaseResult result) {
    out.headline(Words.ink(result), "{}: {}", name, Words.verdict(result.verdict(), out.units()));
  }

  /** A property of the adhesive in the case's conditions or, if it has none, those that do. */
  void inService(Property property, double share) {
    ServiceValue found = subject().inService(property);
    found.value().stream()
        .mapToObj(value -> property.dimension().of(share * value))
        .forEach(
            value ->
                out.headline(
                    Words.ink(Verdict.State.HOLDS, !found.doubts().isEmpty()),
                    "{} in service: {}",
                    Prose.capital(property.label()),
                    value));
    out.line("{}", Prose.capital(found.basis().text(out.units())))
        .cautions(found.doubts())
        .cautions(found.warnings());
    if (found.value().isEmpty()) {
      offerAdhesivesWith(property);
    }
  }

  private void offerAdhesivesWith(Property property) {
    Trial trial = trial();
    List<Block.Link> links = new ArrayList<>();
    for (Adhesive one : request.project().adhesives()) {
      ServiceValue found =
          trial.subject().with(trial.subject().joint().with(one)).inService(property);
      OptionalDouble value = found.value();
      // A value from other conditions only stands in, and would give no verdict.
      if (value.isPresent() && found.doubts().isEmpty()) {
        Block.Proposal use = Proposals.useAdhesive(trial.design(), one.name(), List.of());
        String shown = property.dimension().of(value.getAsDouble()).format(out.units());
        links.add(
            new Block.Proposal(
                one.name() + " (" + shown + ")", use.outcome(), List.of(), false, use.edit()));
      }
    }
    if (!links.isEmpty()) {
      out.add(new Block.Links("These adhesives have data for it:", links));
    }
  }

  /** Names the inputs that some methods wait for, and tells whether there are any. */
  boolean missing(String lead, List<MethodResult> results) {
    return missing(lead, results.stream().flatMap(result -> result.outcome().missing().stream()));
  }

  boolean missing(String lead, Stream<Input> inputs) {
    Trial trial = trial();
    Map<String, Block.Link> links = new LinkedHashMap<>();
    inputs
        .filter(input -> input.adherend() != 2 || !trial.design().sameAdherends())
        .forEach(
            input ->
                links.computeIfAbsent(nameOf(input), name -> new Block.InputLink(name, input)));
    if (!links.isEmpty()) {
      out.add(new Block.Links(lead, List.copyOf(links.values())));
    }
    return !links.isEmpty();
  }

  /** While no material is chosen, that is what is missing, and not each of its properties. */
  private String nameOf(Input input) {
    boolean unchosen =
        input.key().group() == Property.Group.MATERIAL
            && subject().joint().adherend(input.adherend()).material().name().isEmpty();
    return unchosen ? "adherend " + input.adherend() + " material" : input.column();
  }

  /** A method's reasons, doubts, warnings and advice, but for those that have been said. */
  void notes(MethodResult result, List<Message> said) {
    for (Note note : result.outcome().notes()) {
      if (note.kind() == Note.Kind.REASON || note.kind() == Note.Kind.ADVICE) {
        out.line("{}", note.message());
      } else if (note.kind() != Note.Kind.INFO && !said.contains(note.message())) {
        out.cautions(List.of(note.message()));
      }
    }
  }

  /** The document of the size study, for this case alone. */
  void size(Input input, double from, double to, Runner runner) {
    out.draft(early -> early.remark("Looking for the {} at which it holds…", input.column()));
    Study size = new SizeStudy();
    out.ask(
        size,
        new Request(
            request.engine(),
            request.units(),
            request.project(),
            List.of(trial().design().withLoadCases(List.of(subject().load()))),
            runner.options(),
            ParameterValues.NONE.with(
                (Parameter.Ranges) size.description().parameters().getFirst(),
                List.of(new Axis(input, from, to, 2, false))),
            request.purpose(),
            runner.progress()));
  }
}
