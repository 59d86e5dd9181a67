package org.lapwing.studies.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.engine.internal.study.Axis;
import org.lapwing.engine.internal.study.RankedAdhesive;
import org.lapwing.engine.internal.study.Remedies;
import org.lapwing.engine.internal.study.Sizing;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.model.internal.edit.Inputs;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.Parameter.Need;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.studies.internal.study.Proposals;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.tables.internal.results.ResultTable;

/** Finds the value of one input at which each joint just holds. */
public final class SizeStudy implements Study {
  private static final int ADHESIVES_OFFERED = 5;

  private static final Parameter.Ranges VARY =
      new Parameter.Ranges(
          Need.REQUIRED.named("vary", "Find the", "The input to size, and the range to search"),
          false,
          5);

  @Override
  public Description description() {
    return new Description(
        "size",
        "Size",
        "Find the value at which the reserve factor is just 1",
        "Each joint is sized over all its load cases and design methods. The answer is on the side that holds. Where no value holds, it says what would.",
        """
        The exit code is 1 if no value holds.

          lapwing size examples/bracket.lapwing --vary overlap=5mm..200mm
          lapwing size specimens.csv --joint Tapered --method debond-fe --vary taper-angle=2deg..90deg
        """,
        Scope.EACH_JOINT,
        Set.of(Trait.SAVED, Trait.APPLIED),
        List.of(VARY));
  }

  @Override
  public String usualName(ParameterValues values) {
    return values.get(VARY).map(range -> "Size the " + range.input().column()).orElse("Size");
  }

  @Override
  public void answer(Request request, Answer out) {
    Axis range = request.values().get(VARY).orElseThrow();
    Input input = range.input();
    boolean applicable = Inputs.canApply(input);
    if (!applicable) {
      out.cannotApply("Applying a size sets a dimension, not a load or a material's property.");
    }
    List<JointDesign> designs = request.designsWith(List.of(input), out);
    out.warnIfSlow(request, designs.getFirst());
    Dimension dimension = input.dimension();
    UnitSystem units = request.units();
    TableBuilder table =
        out.table(
            "Joints",
            "Joint",
            out.label("Now", dimension),
            out.label("Sized", dimension),
            "Reserve",
            "Answer");
    List<Sizing> found = new ArrayList<>();
    List<String> cautions = new ArrayList<>();
    for (int i = 0; i < designs.size(); i++) {
      JointDesign design = designs.get(i);
      String name = design.joint().name();
      Runner step = request.runner().step(i, designs.size());
      Sizing sizing = Sizing.find(step.part(0, 0.9), design, input, range.from(), range.to());
      boolean isFound = sizing.kind() == Sizing.Kind.FOUND;
      List<String> own =
          isFound || sizing.kind() == Sizing.Kind.ALL_HOLD
              ? Proposals.cautions(sizing.result(), step.part(0.9, 1), units)
              : sizing.result().worst().map(worst -> Words.doubts(worst, units)).orElse(List.of());
      describe(sizing, now(design, input), own, units, out);
      if (designs.size() == 1) {
        sizing.result().worst().ifPresent(worst -> out.add(new Block.JointSketch(worst.subject())));
      }
      List<Message> advice =
          new ArrayList<>(remedies(design, sizing, request, step.part(0.9, 1), out));
      own.forEach(caution -> advice.add(Message.of("CAUTION: {}", caution)));
      out.results(rows -> addRows(sizing, advice, rows, units)).judge(sizing.result().cases());
      table.row(
          name,
          dimension.of(now(design, input)),
          dimension.of(isFound ? sizing.value() : Double.NaN),
          sizing.result().verdict(),
          sizing.answer(units).text(units));
      if (isFound) {
        found.add(sizing);
        Stream.concat(sizing.notes().stream().map(note -> note.text(units)), own.stream())
            .forEach(caution -> cautions.add(designs.size() > 1 ? name + ": " + caution : caution));
      }
    }
    if (designs.size() > 1) {
      out.headline(
              Ink.TEXT,
              "The {} is found for {} of {} joints.",
              input.column(),
              found.size(),
              designs.size())
          .add(table.build());
    }
    if (applicable && !found.isEmpty()) {
      out.add(Proposals.resize("Apply", found, cautions, true));
    }
  }

  /** NaN where the load cases differ in it. */
  private static double now(JointDesign design, Input input) {
    double[] values =
        design.cases().stream()
            .flatMapToDouble(subject -> subject.value(input).stream())
            .distinct()
            .toArray();
    return values.length == 1 ? values[0] : Double.NaN;
  }

  private static void describe(
      Sizing sizing, double now, List<String> cautions, UnitSystem units, Answer out) {
    Dimension dimension = sizing.input().dimension();
    out.headline(
        Words.ink(sizing.result().verdict().state(), !cautions.isEmpty()),
        "{}: {}",
        sizing.result().design().joint().name(),
        sizing.answer(units));
    if (!Double.isNaN(now)) {
      out.line("It is now {}.", dimension.of(now));
    }
    sizing.notes().forEach(note -> out.line("{}", note));
    String at =
        "At "
            + (sizing.kind() == Sizing.Kind.FOUND
                ? "that value"
                : dimension.of(sizing.value()).format(units));
    for (CaseResult result : sizing.result().cases()) {
      String name = result.subject().load().name();
      out.verdict(at + (name.isEmpty() ? "" : ", " + name), result.verdict());
    }
    out.cautions(cautions);
  }

  /** Where no value holds and the joint fails as it stands, says and offers what would hold. */
  private static List<Message> remedies(
      JointDesign design, Sizing sizing, Request request, Runner runner, Answer out) {
    if (sizing.kind() != Sizing.Kind.NONE_HOLDS
        || sizing.input().key().group() == Property.Group.LOAD) {
      return List.of();
    }
    Verdict asItStands = runner.forVerdict().aside().run(design).verdict();
    if (asItStands.state() != Verdict.State.FAILS) {
      out.verdict("As it stands", asItStands);
      return List.of();
    }
    out.draft(early -> early.remark("Looking for another change that makes it hold…"));
    Remedies remedies =
        Remedies.find(runner, design, sizing.input(), request.project().adhesives());
    List<Message> sentences = remedies.sentences(request.units());
    int sizes = remedies.sizes().size();
    int offered =
        request.purpose() == Request.Purpose.READING
            ? sizes + Math.min(ADHESIVES_OFFERED, remedies.adhesives().size())
            : 0;
    for (int i = 0; i < sentences.size(); i++) {
      out.line("{}", sentences.get(i));
      if (i < Math.min(sizes, offered)) {
        Sizing size = remedies.sizes().get(i);
        List<String> cautions = Proposals.quickCautions(size.result(), request);
        out.add(
            Proposals.resize("Apply " + size.shown(out.units()), List.of(size), cautions, false));
      } else if (i < offered) {
        RankedAdhesive one = remedies.adhesives().get(i - sizes);
        List<String> cautions = Proposals.quickCautions(one.result(), request);
        out.add(Proposals.useAdhesive(design, one.adhesive().name(), cautions));
      }
    }
    return sentences;
  }

  private static void addRows(
      Sizing sizing, List<Message> advice, ResultTable table, UnitSystem units) {
    CaseResult worst = sizing.result().worst().orElseThrow();
    Optional<MethodResult> governing =
        worst.verdict().governing().flatMap(one -> worst.result(one.method().id()));
    String method = governing.map(one -> one.method().id()).orElse("");
    String note =
        Words.join(
            Stream.of(List.of(sizing.answer(units)), sizing.notes(), advice)
                .flatMap(List::stream)
                .toList(),
            units);
    double value = sizing.kind() == Sizing.Kind.FOUND ? sizing.value() : Double.NaN;
    table
        .of(worst.subject(), method, governing.map(MethodResult::status).orElse(Status.OK))
        .addIfFound(sizing.input().id(), sizing.input().dimension().of(value), note);
    sizing.result().cases().forEach(table::add);
  }
}
