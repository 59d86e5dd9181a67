package org.lapwing.studies.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.engine.internal.study.BlankDimension;
import org.lapwing.engine.internal.study.Capacity;
import org.lapwing.engine.internal.study.Sizing;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.tables.internal.results.ResultTable;

/**
 * What a joint asks by what it leaves out: with no load, how much it can take; with a load and a
 * dimension left blank, how large that must be.
 */
public final class OpenQuestion {
  private OpenQuestion() {}

  /** Whether the joint asks how much it can take. */
  public static boolean lacksLoad(JointDesign design) {
    return design.loadCases().stream().noneMatch(LoadCase::isLoaded)
        && BlankDimension.in(design).isEmpty();
  }

  /** The one dimension that a loaded joint asks for, if there is just one. */
  public static Optional<Property> lackingDimension(JointDesign design) {
    List<Property> blank = BlankDimension.in(design);
    return blank.size() == 1 && design.loadCases().stream().anyMatch(LoadCase::isLoaded)
        ? Optional.of(blank.getFirst())
        : Optional.empty();
  }

  /** Whether the joint asks either. */
  public static boolean isAskedBy(JointDesign design) {
    return !design.isOnlyTested() && (lacksLoad(design) || lackingDimension(design).isPresent());
  }

  /** Writes the blank dimension if there is one, and otherwise the capacities. */
  public static void write(Runner runner, JointDesign design, Answer out) {
    Optional<Property> blank = lackingDimension(design);
    if (blank.isPresent()) {
      writeDimension(runner, design, blank.get(), out);
      return;
    }
    List<LoadCase> cases =
        design.loadCases().isEmpty() ? List.of(LoadCase.named("")) : design.loadCases();
    runner.each(cases, (load, step) -> writeCapacities(step, design, load, out));
  }

  private static void writeDimension(
      Runner runner, JointDesign design, Property dimension, Answer out) {
    JointDesign loaded =
        design.withLoadCases(design.loadCases().stream().filter(LoadCase::isLoaded).toList());
    Sizing sizing = BlankDimension.find(runner, loaded, dimension);
    CaseResult worst = sizing.result().worst().orElseThrow();
    Message answer = sizing.answer(out.units());
    out.headline(Words.ink(worst), "{}: {}", Words.name(design.joint().name()), answer);
    sizing.notes().forEach(note -> out.line("{}", note));
    if (sizing.kind() == Sizing.Kind.FOUND) {
      out.line("At that value: {}", Words.verdict(worst.verdict(), out.units())).grounds(worst);
    }
    Measure size =
        dimension.dimension().of(sizing.kind() == Sizing.Kind.FOUND ? sizing.value() : Double.NaN);
    out.results(
            rows ->
                rows.of(worst.subject(), "verdict", Status.OK)
                    .addIfFound(sizing.input().id(), size, answer.text(out.units())))
        .judge(sizing.result().cases());
  }

  private static void writeCapacities(
      Runner runner, JointDesign design, LoadCase conditions, Answer out) {
    UnitSystem units = out.units();
    List<Capacity> all = Capacity.of(runner, design, conditions);
    List<Capacity> found = all.stream().filter(one -> one.governing().isPresent()).toList();
    Capacity main =
        found.stream()
            .filter(one -> one.result().verdict().holds())
            .findFirst()
            .orElse(all.getFirst());
    String name =
        Words.name(design.joint().name())
            + (design.loadCases().size() > 1 ? ", " + Words.loadCase(conditions) : "");
    if (main.result().verdict().holds()) {
      out.headline(
          Words.ink(main.result()),
          "{}: It can take a {} of {}, and fails at {}.",
          name,
          main.load().label(),
          of(main, main.allowable()),
          of(main, main.failure()));
    } else {
      out.headline(Ink.CAUTION, "{}: No load can be allowed yet. {}", name, objection(main, units));
    }
    out.judge(main.result().verdict().state());
    if (!found.isEmpty()) {
      TableBuilder table = out.table("", "Load", "Capacity", "Allowable", "Governed by");
      for (Capacity one : found) {
        table.row(
            one.load().label(),
            of(one, one.failure()).format(units),
            one.result().verdict().holds() ? of(one, one.allowable()).format(units) : "not shown",
            Words.cause(one.governing().orElseThrow()));
      }
      out.add(table.build())
          .footnote(
              "Each load acts alone, in its positive sense. The allowable has a safety factor of {}, and the capacity has none. {}",
              conditions.safetyFactor(),
              conditions.isLoaded()
                  ? "The conditions are those of " + Words.loadCase(conditions) + "."
                  : Words.load(conditions, units));
    }
    writeObjections(all.stream().filter(one -> one != main).toList(), out);
    if (main.governing().isPresent()) {
      out.line("Under the allowable {}:", main.load().label()).grounds(main.result());
    }
    out.results(rows -> all.forEach(one -> addRows(one, rows, units)));
  }

  /** Loads that lack an allowable for the same reason share a line. */
  private static void writeObjections(List<Capacity> all, Answer out) {
    Map<String, List<String>> loads = new LinkedHashMap<>();
    for (Capacity one : all) {
      if (!one.result().verdict().holds()) {
        loads
            .computeIfAbsent(objection(one, out.units()), why -> new ArrayList<>())
            .add(one.load().label());
      }
    }
    loads.forEach((why, names) -> out.line("No allowable {}: {}", String.join(", ", names), why));
  }

  private static String objection(Capacity one, UnitSystem units) {
    Verdict verdict = one.result().verdict();
    return verdict.state() == Verdict.State.NO_VERDICT
        ? Words.reasons(verdict, units)
        : Words.verdict(verdict, units);
  }

  /** Only an allowable that holds has a number, so that no script takes a doubtful one for it. */
  private static void addRows(Capacity one, ResultTable rows, UnitSystem units) {
    Case subject = one.result().subject();
    String id = Input.of(one.load()).id();
    boolean holds = one.result().verdict().holds();
    String note = holds ? Words.verdict(one.result().verdict(), units) : objection(one, units);
    if (one.governing().isPresent()) {
      Status status = holds ? Status.OK : Status.OUTSIDE_VALIDITY;
      rows.of(subject, "verdict", status).add("failure-" + id, of(one, one.failure()), "");
    }
    rows.of(subject, "verdict", Status.OK)
        .addIfFound("allowable-" + id, of(one, holds ? one.allowable() : Double.NaN), note);
  }

  private static Measure of(Capacity one, double value) {
    return one.load().dimension().of(value);
  }
}
