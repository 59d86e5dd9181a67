package org.lapwing.studies.internal.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.method.Note;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.PartialOutcome;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.JointResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.NextDatum;
import org.lapwing.engine.internal.run.Unlock;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.engine.internal.run.WeighedCheck;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;

/** All that the methods say of one joint: each load case, the notes, and the data that it lacks. */
public record JointDocument(JointResult joint, Detail detail) {
  /** How much is said. */
  public enum Detail {
    /** The sums of the checks that govern the failure modes. */
    USUAL,
    /** For a checker: how the numbers in those sums were found, and less of the other methods. */
    WORKED,
    /** Also how every other number was found, and why each other method does not apply. */
    ALL
  }

  /** Writes all of it, under the joint's name and sizes. */
  public void writeTo(Answer out) {
    Joint shape = joint.design().joint();
    out.heading(Words.name(shape.name())).line("{}{}", Words.joint(shape, out.units()), flaw());
    joint.cases().forEach(one -> writeCase(one, out));
    writeNotes(out);
  }

  /** One load case: its verdict and grounds, the sum of each mode, and the methods side by side. */
  public void writeCase(CaseResult result, Answer out) {
    LoadCase load = result.subject().load();
    out.headline(
            Words.ink(result),
            "{}: {}",
            load.name().isEmpty() ? "Verdict" : Words.loadCase(load),
            Words.verdict(result.verdict(), out.units()))
        .line("{}", Words.load(load, out.units()))
        .grounds(result);
    List<WeighedCheck> checks = WeighedCheck.in(result);
    Set<Message> said = new HashSet<>();
    TableBuilder sums = TableBuilder.of(19, 81);
    for (WeighedCheck one : governing(checks)) {
      Verdict.Governing found = one.found();
      sums.row(
          Text.bold(Prose.capital(one.mode().map(LimitState::label).orElse("other check"))),
          Text.of(found.method().id() + ": " + found.check().working().text(out.units())));
      List<Message> steps =
          outcomeOf(found, result).notes().stream()
              .filter(note -> note.kind() == Note.Kind.INFO && !said.contains(note.message()))
              .map(Note::message)
              .toList();
      said.addAll(steps);
      if (detail != Detail.USUAL && !steps.isEmpty()) {
        sums.row("", Words.join(steps, out.units()));
      }
    }
    if (!governing(checks).isEmpty()) {
      out.add(sums.build());
    }
    List<InstalledMethod> worked = methodsOf(checks);
    new CheckTable(result, out.units())
        .writeTo(out, "", method -> detail != Detail.WORKED || worked.contains(method));
    if (checks.stream().anyMatch(JointDocument::isEarlyDamage)) {
      out.footnote(
          "An onset of damage below 1 is no failure: the elastic peak passes its limit under the factored load, and the more faithful check follows the bond beyond that.");
    }
  }

  /** What the load cases have not said, and the data that would allow further checks. */
  public void writeNotes(Answer out) {
    Remarks remarks = new Remarks();
    List<List<InstalledMethod>> worked =
        joint.cases().stream().map(result -> methodsOf(WeighedCheck.in(result))).toList();
    for (MethodResult first : joint.cases().getFirst().results()) {
      Remarks.Subject method = new Remarks.Subject(first.method().id(), worked.size());
      for (int i = 0; i < worked.size(); i++) {
        CaseResult result = joint.cases().get(i);
        MethodResult one = result.result(method.name()).orElseThrow();
        remarksOf(one, result, worked.get(i).contains(one.method()), out.units())
            .forEach((words, kind) -> remarks.add(kind, words, method, result.subject().load()));
      }
    }
    remarks.writeTo(out, -1);
    // A checker needs no list of tests where every mode has its check.
    if (detail != Detail.WORKED
        || joint.cases().stream()
            .anyMatch(
                one ->
                    one.verdict().decided().isEmpty()
                        || one.verdict().grounds().notChecked().isPresent())) {
      writeUnlocks(out);
    }
  }

  private Map<String, Remarks.Kind> remarksOf(
      MethodResult one, CaseResult result, boolean worked, UnitSystem units) {
    boolean applies = one.status() != Status.NOT_APPLICABLE;
    Map<String, Remarks.Kind> remarks = new LinkedHashMap<>();
    for (Note note : one.outcome().notes()) {
      Remarks.Kind kind =
          switch (note.kind()) {
            case REASON -> applies ? Remarks.Kind.FAILED : Remarks.Kind.NOT_APPLICABLE;
            case OUTSIDE_VALIDITY -> Remarks.Kind.OUTSIDE_VALIDITY;
            case WARNING -> Remarks.Kind.WARNING;
            case ADVICE -> Remarks.Kind.ADVICE;
            case INFO -> Remarks.Kind.NOTE;
          };
      // Where there is no verdict, the reason why a method does not apply may be the cure.
      if (!applies && detail != Detail.ALL && !mayCure(note, result.verdict())) {
        remarks.put("", Remarks.Kind.NOT_APPLICABLE);
      } else if (isWanted(note, worked, result.verdict())) {
        remarks.put(note.message().text(units), kind);
      }
    }
    return remarks;
  }

  /** The load case itself has given the doubts and the steps of a method that it works through. */
  private boolean isWanted(Note note, boolean worked, Verdict verdict) {
    if (worked && verdict.grounds().doubts().contains(note.message())) {
      return false;
    }
    return switch (note.kind()) {
      case REASON, OUTSIDE_VALIDITY -> true;
      case WARNING, ADVICE -> worked || detail != Detail.WORKED;
      case INFO -> !worked && detail == Detail.ALL;
    };
  }

  private static boolean mayCure(Note note, Verdict verdict) {
    return verdict.decided().isEmpty()
        && note.kind() == Note.Kind.REASON
        && !note.message().template().startsWith("Covers {} joints");
  }

  /** Inputs with the same test and the same effect share a line. */
  private void writeUnlocks(Answer out) {
    Map<String, List<String>> inputs = new LinkedHashMap<>();
    for (Unlock unlock : joint.unlocks()) {
      StringJoiner effect =
          new StringJoiner(
              "; ", unlock.standardTest().map(test -> " (" + test + ")").orElse("") + ": ", ".");
      if (!unlock.blocked().isEmpty()) {
        effect.add("needed by " + Words.ids(unlock.blocked(), ", "));
      }
      if (!unlock.extended().isEmpty()) {
        effect.add("adds to " + Words.ids(unlock.extended(), ", "));
      }
      inputs
          .computeIfAbsent(effect.toString(), key -> new ArrayList<>())
          .add(unlock.input().column());
    }
    List<Text> items = new ArrayList<>();
    inputs.forEach((effect, names) -> items.add(Text.of(String.join(", ", names) + effect)));
    if (!items.isEmpty()) {
      out.add(new Block.Paragraph(Text.bold("What more data would unlock")))
          .add(new Block.Bullets(items));
      joint.worst().flatMap(NextDatum::of).ifPresent(next -> out.line("{}", next.sentence()));
    }
  }

  /** Whether a method has worked with a debond, be it stated or assumed. */
  public boolean usesDebond() {
    return joint.cases().stream()
        .flatMap(one -> one.results().stream())
        .anyMatch(one -> one.outcome().value(Quantity.G_TOTAL).isPresent());
  }

  private Message flaw() {
    Joint shape = joint.design().joint();
    return usesDebond() && shape.geometry().get(Property.DEBOND).isEmpty()
        ? Message.of(
            " Assumed flaw: {}.", Dimension.LENGTH.of(shape.value(Property.DEBOND).orElseThrow()))
        : Message.of("");
  }

  private static List<WeighedCheck> governing(List<WeighedCheck> checks) {
    return checks.stream().filter(one -> one.role().governs()).toList();
  }

  private static List<InstalledMethod> methodsOf(List<WeighedCheck> checks) {
    return governing(checks).stream().map(one -> one.found().method()).toList();
  }

  private static boolean isEarlyDamage(WeighedCheck one) {
    return one.role() == WeighedCheck.Role.ONSET
        && !Verdict.suffices(one.found().check().reserveFactor());
  }

  /** A method that does not cover a load has made its check without it. */
  private static Outcome outcomeOf(Verdict.Governing found, CaseResult result) {
    Outcome whole = result.result(found.method().id()).orElseThrow().outcome();
    return Stream.concat(Stream.of(whole), whole.partials().stream().map(PartialOutcome::outcome))
        .filter(outcome -> outcome.status().isComputed())
        .findFirst()
        .orElse(whole);
  }
}
