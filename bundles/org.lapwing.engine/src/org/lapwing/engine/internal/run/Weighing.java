package org.lapwing.engine.internal.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.joint.SafetyClass;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.Evidence.Stress;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.method.Note;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.RequiredModes.Excused;
import org.lapwing.engine.internal.run.RequiredModes.Need;
import org.lapwing.engine.internal.run.RequiredModes.Required;

/** Reaches the verdict of one case, failure mode by failure mode. See docs/design-rules.md. */
final class Weighing {
  static final Comparator<Finding> LOWEST = Comparator.comparingDouble(Finding::reserveFactor);

  private static final Message DOUBTED = Message.of("its check may be too high");
  private static final Message UNCOVERED = Message.of("no design method checks it");
  private static final Message WAITING = Message.of("its method has yet to run");

  private final Plan plan;
  private final Case subject;
  private final List<MethodResult> results = new ArrayList<>();
  private final List<InstalledMethod> pending = new ArrayList<>();
  private final List<InstalledMethod> broken = new ArrayList<>();
  private final List<Finding> findings;
  private final Map<LimitState, Need> needs;

  private final List<ModeResult> modes = new ArrayList<>();
  private final List<Finding> counted = new ArrayList<>();
  private final Set<Message> reasons = new LinkedHashSet<>();
  private final Set<Message> provisos = new LinkedHashSet<>();
  private final Set<Message> doubts = new LinkedHashSet<>();
  private final Set<String> leftOut = new LinkedHashSet<>();
  private boolean fails;
  private boolean waiting;

  private Weighing(Plan plan, Case subject, List<MethodResult> all, List<InstalledMethod> later) {
    this.plan = plan;
    this.subject = subject;
    for (MethodResult result : all) {
      if (plan.isDesign(result.method())) {
        results.add(result);
        if (result.status() == Status.FAILED || result.status() == Status.CANCELLED) {
          broken.add(result.method());
        }
      }
    }
    later.stream().filter(plan::isDesign).forEach(pending::add);
    findings = LoadShares.findings(results);
    needs = RequiredModes.of(subject);
  }

  /** From the results so far, and the slow methods that are still to run. */
  static Verdict of(
      Plan plan, Case subject, List<MethodResult> results, List<InstalledMethod> pending) {
    return new Weighing(plan, subject, results, pending).verdict();
  }

  private Verdict verdict() {
    reasons.addAll(plan.absences());
    if (!subject.conflicts().isEmpty()) {
      subject.conflicts().forEach(conflict -> reasons.add(conflict.message()));
      return new Verdict(Verdict.State.NO_VERDICT, Optional.empty(), List.copyOf(reasons));
    }
    weighUndeclared();
    for (LimitState state : LimitState.values()) {
      if (state == LimitState.CREEP && needs.containsKey(state)) {
        weighCreep();
      } else if (needs.containsKey(state) || findings.stream().anyMatch(one -> one.isOf(state))) {
        weigh(state);
      }
    }
    if (!waiting && reasons.isEmpty() && counted.stream().noneMatch(Weighing::isOfBond)) {
      reasons.add(
          Message.of(
              !subject.load().isLoaded()
                  ? "There is no load to check."
                  : counted.isEmpty()
                      ? "No design method gives a reserve factor."
                      : "No design method checks the bond itself in full."));
      if (subject.load().isLoaded()) {
        MissingDatum.forMode(LimitState.BOND_STRENGTH, Stress.BOTH, results)
            .ifPresent(reasons::add);
      }
    }
    checkSafetyClass();
    Verdict.State state = state();
    (state == Verdict.State.HOLDS ? provisos : doubts)
        .addAll(ValuesUsed.beyondTests(subject, counted));
    if (!leftOut.isEmpty()) {
      (state == Verdict.State.HOLDS ? doubts : reasons)
          .add(Message.of("Left out as slow: {}.", String.join(", ", leftOut)));
    }
    return new Verdict(
        state,
        lowest(counted).map(Finding::shown),
        List.copyOf(reasons),
        new Grounds(
            modes,
            counted.stream().map(Finding::shown).toList(),
            List.copyOf(doubts),
            state == Verdict.State.HOLDS ? List.copyOf(provisos) : List.of(),
            ValuesUsed.origins(plan.design().terms().origins(), subject, counted)));
  }

  /** A class that nobody stated only supplies the usual factor. */
  private void checkSafetyClass() {
    LoadCase load = subject.load();
    double least = load.safetyClass().factors().low();
    if (load.safetyFactor() < least
        && (load.safetyClass() != SafetyClass.STRUCTURAL
            || plan.design().terms().classedCases().contains(load.name()))) {
      reasons.add(
          Message.of(
              "The safety factor of {} is below the {} that a {} joint needs. Raise it, or state no safety class.",
              load.safetyFactor(),
              least,
              load.safetyClass().id()));
    }
  }

  private Verdict.State state() {
    if (fails) {
      return Verdict.State.FAILS;
    }
    if (waiting && plan.absences().isEmpty()) {
      return Verdict.State.PENDING;
    }
    return reasons.isEmpty() ? Verdict.State.HOLDS : Verdict.State.NO_VERDICT;
  }

  /** Nothing can stand in for a method that is named, or that does not say what it checks. */
  private void weighUndeclared() {
    for (MethodResult result : results) {
      if (plan.countsAll() || result.method().evidence().isEmpty()) {
        objection(result).ifPresent(reasons::add);
      }
    }
    plan.leftOut().stream()
        .filter(method -> method.evidence().isEmpty())
        .forEach(method -> leftOut.add(method.id()));
    waiting = pending.stream().anyMatch(one -> plan.countsAll() || one.evidence().isEmpty());
    for (Finding finding : findings) {
      if (finding.evidence() == null && !ModeEvidence.isSuperseded(finding, findings)) {
        count(List.of(finding), !(finding.check().rough() && !pending.isEmpty()));
        noteDoubts(finding);
      }
    }
  }

  private void weigh(LimitState state) {
    List<ModeEvidence> sides = new ArrayList<>(2);
    sides.add(new ModeEvidence(state, Stress.SHEAR, findings));
    if (state == LimitState.BOND_STRENGTH || state == LimitState.THERMAL_STRESS) {
      ModeEvidence peel = new ModeEvidence(state, Stress.PEEL, findings);
      if (state == LimitState.BOND_STRENGTH || !peel.isEmpty()) {
        sides.add(peel);
      }
    }
    List<Finding> ofMode = new ArrayList<>();
    Optional<Message> gap = Optional.empty();
    for (ModeEvidence side : sides) {
      boolean outranked = awaitsBetter(side);
      List<Finding> some = plan.countsAll() || leavesOutBetter(side) ? side.all() : side.counted();
      ofMode.addAll(some);
      count(some, !outranked || (plan.countsAll() && some.stream().noneMatch(Weighing::isRough)));
      Optional<Message> found = gap(state, side);
      gap = gap.or(() -> found);
    }
    Optional<Finding> governing = lowest(ofMode);
    governing.ifPresent(this::noteDoubts);
    modes.add(
        new ModeResult(
            state,
            governing.or(() -> undeclaredFor(state)).map(Finding::shown),
            ofMode.stream()
                .map(Finding::fidelity)
                .max(Comparator.<Evidence.Fidelity>naturalOrder()),
            gap));
  }

  /** With neither a creep strength nor a stated share, no choice of methods passes. */
  private void weighCreep() {
    SustainedLoad creep = new SustainedLoad(subject, findings);
    if (creep.goesByCreepStrength()) {
      weigh(LimitState.CREEP);
      return;
    }
    List<Finding> ofMode = new ArrayList<>(creep.byCreepStrength());
    count(ofMode, true);
    Optional<Finding> share = creep.byShareOf(counted);
    share.ifPresent(ofMode::add);
    count(share.stream().toList(), !waiting && broken.isEmpty());
    boolean awaited = waiting && creep.hasShare();
    if (share.isEmpty() && !awaited) {
      reasons.add(creep.remedy());
    }
    modes.add(
        new ModeResult(
            LimitState.CREEP,
            lowest(ofMode).map(Finding::shown),
            share.map(Finding::fidelity),
            share.isPresent() ? Optional.empty() : Optional.of(awaited ? WAITING : UNCOVERED)));
  }

  /** Whether a more faithful method has yet to give its answer, which may then overrule a fail. */
  private boolean awaitsBetter(ModeEvidence side) {
    boolean outranked = false;
    for (InstalledMethod method : pending) {
      waiting |= side.wouldCount(method);
      outranked |= side.compare(method) > 0;
    }
    for (MethodResult result : results) {
      if (broken.contains(result.method()) && side.wouldCount(result.method())) {
        objection(result).ifPresent(reasons::add);
        outranked |= side.compare(result.method()) > 0;
      }
    }
    return outranked;
  }

  /** Without the best method, every rougher one counts, so as to stay on the safe side. */
  private boolean leavesOutBetter(ModeEvidence side) {
    boolean better = false;
    for (InstalledMethod method : plan.leftOut()) {
      if (side.compare(method) > 0) {
        leftOut.add(method.id());
        better = true;
      }
    }
    return better;
  }

  /** Why this side of a mode does not count as checked. Notes what that means for a pass. */
  private Optional<Message> gap(LimitState state, ModeEvidence side) {
    if (side.isEmpty()) {
      return gapWithNoCheck(state, side);
    }
    if (side.isSure()) {
      return Optional.empty();
    }
    Finding doubted = side.leastDoubted().orElse(side.all().getFirst());
    doubts.addAll(doubted.doubts());
    Optional<Finding> backing = side.backing();
    if (backing.isPresent()) {
      provisos.add(
          Message.of(
              "The {} by {} may be too high, so the pass rests on {}, which gives {}.",
              state.label(),
              doubted.method().id(),
              backing.get().method().id(),
              Verdict.format(backing.get().reserveFactor())));
      return Optional.empty();
    }
    // Who names a method chooses its theory, but not data from other conditions, nor fewer loads.
    boolean chosen =
        plan.chosen() && !doubted.lacksLoad() && !MissingDatum.lacksData(doubted, subject);
    boolean vouched = undeclaredFor(state).isPresent() || !(needs.get(state) instanceof Required);
    Message objection =
        Message.of(
            "The check of {} by {} may be too high{}. {}",
            state.label(),
            doubted.method().id(),
            chosen || vouched ? "" : ", so it cannot pass the joint",
            Grounds.joined(doubted.doubts(), " "));
    (chosen || vouched ? provisos : reasons).add(objection);
    if (!chosen && !vouched) {
      MissingDatum.betterThan(side, results).ifPresent(reasons::add);
    }
    return chosen ? Optional.empty() : Optional.of(DOUBTED);
  }

  private Optional<Message> gapWithNoCheck(LimitState state, ModeEvidence side) {
    if (undeclaredFor(state).isPresent()) {
      return Optional.empty();
    }
    if (needs.get(state) instanceof Excused excused) {
      return Optional.of(excused.why());
    }
    if (pending.stream().anyMatch(method -> side.compare(method) > 0)) {
      return Optional.of(WAITING);
    }
    if (state == LimitState.BOND_STRENGTH && isBoundByThreshold()) {
      doubts.add(
          Message.of(
              "No static strength is checked. A debond that does not grow cannot run either, but the safety factor of {} on that is not shown.",
              subject.load().safetyFactor()));
      return Optional.empty();
    }
    String part = !anyOf(state) ? "" : side.stress() == Stress.PEEL ? " in peel" : " in shear";
    if (needs.get(state) instanceof Required && !plan.chosen()) {
      reasons.add(Message.of("The {} is not checked{}.", state.label(), part));
      MissingDatum.forMode(state, side.stress(), results).ifPresent(reasons::add);
      if (state == LimitState.THERMAL_STRESS) {
        reasons.add(
            Message.of(
                "If the joint is bonded at its service temperature, give that as the stress-free temperature."));
      }
    }
    return Optional.of(part.isEmpty() ? UNCOVERED : Message.of("{}{}", UNCOVERED, part));
  }

  /** The threshold lies below the toughness, so it bounds a strength that nothing else gives. */
  private boolean isBoundByThreshold() {
    return !anyOf(LimitState.BOND_STRENGTH) && anyOf(LimitState.DEBOND_GROWTH);
  }

  private boolean anyOf(LimitState state) {
    return findings.stream().anyMatch(one -> one.isOf(state));
  }

  /** A plug-in that declares nothing vouches for the bond, as far as its check says so. */
  private Optional<Finding> undeclaredFor(LimitState state) {
    return findings.stream()
        .filter(one -> one.evidence() == null && one.check().mode().ofBond())
        .filter(
            one ->
                state == LimitState.BOND_STRENGTH
                    || one.check().mode().label().equals(state.label()))
        .min(LOWEST);
  }

  private void count(List<Finding> some, boolean decisive) {
    for (Finding finding : some) {
      if (counted.stream().noneMatch(known -> known == finding)) {
        counted.add(finding);
      }
      fails |= decisive && !Verdict.suffices(finding.reserveFactor());
    }
  }

  private void noteDoubts(Finding governing) {
    doubts.addAll(governing.doubts());
    for (Note note : governing.outcome().notes()) {
      if (note.kind() == Note.Kind.OUTSIDE_VALIDITY || note.kind() == Note.Kind.WARNING) {
        doubts.add(note.message());
      }
    }
  }

  private Optional<Message> objection(MethodResult result) {
    String id = result.method().id();
    if (result.status() == Status.FAILED) {
      return Optional.of(Message.of("The design method {} failed.", id));
    }
    if (result.status() == Status.CANCELLED) {
      return Optional.of(Message.of("The design method {} was stopped.", id));
    }
    return plan.named() && result.outcome().checks().isEmpty()
        ? Optional.of(Message.of("The design method {} gives no reserve factor.", id))
        : Optional.empty();
  }

  private static boolean isOfBond(Finding finding) {
    return finding.check().mode().ofBond() || finding.isOf(LimitState.THERMAL_STRESS);
  }

  private static boolean isRough(Finding finding) {
    return finding.check().rough();
  }

  private static Optional<Finding> lowest(Collection<Finding> findings) {
    return findings.stream().min(LOWEST);
  }
}
