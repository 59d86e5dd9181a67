package org.lapwing.studies.internal.fatigue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.BondFatigue;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.joint.SnCurve;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.method.Check;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.ModeResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.tables.internal.results.QuantityRows;

/** Gives Miner's sum and the life of the bond, from the adhesive's S-N curve. */
public final class LifeStudy implements Study {
  private static final String NO_STRENGTH =
      "The life needs the bond's static strength, and no method gives one. {}";

  /** The bond under one multiple of the loads, which are then at a level of its static strength. */
  private record Usage(String name, String suffix, double level, double life, boolean tested) {
    static Usage at(String name, String suffix, double level, SnCurve curve, LoadCase load) {
      double worst = curve.worst(load, level);
      return new Usage(
          name,
          suffix,
          level,
          level < 1 ? 1 / curve.damage(load, level) : Math.min(1, 1 / curve.damage(load, level)),
          worst <= curve.highest() && curve.life(worst) <= curve.longest());
    }
  }

  @Override
  public Description description() {
    return new Description(
        "life",
        "Fatigue Life",
        "Miner's sum and the bond's life, from the adhesive's S-N curve",
        "Reads the curve at the load's share of the bond's static failure load, with and without the safety factor. It judges the bond alone: the joint's verdict has the other checks too.",
        """
        The exit code is 1 if Miner's sum with the safety factor is above 1, and 3 if the tests
        do not cover the case.

          lapwing life wing.lapwing --joint Rib
        """,
        Scope.EACH_CASE,
        Set.of(Trait.SAVED),
        List.of());
  }

  @Override
  public void answer(Request request, Answer out) {
    request.eachCyclic(
        "None of the chosen load cases is cyclic.", out, (trial, step) -> answer(trial, step, out));
  }

  private static void answer(Trial trial, Runner runner, Answer out) {
    Case subject = trial.subject();
    LoadCase load = subject.load();
    BondFatigue fatigue =
        BondFatigue.of(subject)
            .orElseThrow(
                () -> Answer.refusal("The adhesive has no whole S-N curve. Fit one to its tests."));
    ModeResult bond = bondStrength(withWholeStrength(trial), runner.part(0, 0.5), out);
    Verdict.Governing governing = bond.governing().orElseThrow();
    Check check = governing.check();
    SnCurve curve = fatigue.curve();
    Usage applied = Usage.at("Applied", "", 1 / check.loadFactor(), curve, load);
    Usage factored =
        Usage.at("With the safety factor", "-factored", 1 / check.reserveFactor(), curve, load);
    OptionalDouble repeats = load.value(Property.REPEATS);
    List<Message> doubts = new ArrayList<>(fatigue.doubts());
    bond.gap()
        .ifPresent(gap -> doubts.add(Message.of("The static strength is in doubt: {}.", gap)));
    if (curve.worst(load, factored.level) > curve.highest()) {
      doubts.add(Message.of("With the safety factor, the worst cycle is above the highest test."));
    }
    // A nonlinear method may lose more than the curve's share, and a typed factor may be lower.
    double reserve =
        bondStrength(trial, runner.part(0.5, 1), out)
            .governing()
            .orElseThrow()
            .check()
            .reserveFactor();
    if (!Verdict.suffices(reserve)) {
      doubts.add(
          Message.of(
              "In the joint's verdict, the bond has a reserve factor of only {}.",
              Verdict.format(reserve)));
    }
    Verdict.State state =
        factored.level >= 1 || repeats.orElse(0) > factored.life
            ? Verdict.State.FAILS
            : doubts.isEmpty() ? Verdict.State.HOLDS : Verdict.State.NO_VERDICT;
    String passes = load.spectrum().isEmpty() ? "cycles" : "passes";
    Object fate =
        factored.level >= 1
            ? "breaks at the largest load"
            : Message.of(
                "lasts {} {}{}", factored.life, passes, factored.tested ? "" : " (extrapolated)");
    double damage = repeats.orElse(0) / factored.life;
    out.heading(Words.name(subject))
        .headline(
            Words.ink(state, !doubts.isEmpty()),
            "With the safety factor of {}, the bond {}{}.",
            check.safetyFactor(),
            fate,
            repeats.isPresent() ? Message.of(", and Miner's sum is {}", damage) : "")
        .line(
            "The static strength is by {}. A mean load above the tests' (stress ratio {}) follows Goodman's line, and a lower one earns nothing.",
            governing.method().id(),
            curve.ratio())
        .cautions(doubts)
        .judge(state);
    TableBuilder table =
        out.table(
            "Lives",
            "Load",
            "Share of static strength",
            "Life in " + passes,
            "Miner's sum",
            "Range");
    for (Usage usage : List.of(applied, factored)) {
      double sum = repeats.orElse(Double.NaN) / usage.life;
      String range = usage.tested ? "Within the tests" : "Extrapolated";
      table.row(usage.name, usage.level, usage.life, sum, range);
      Status status = usage.tested && doubts.isEmpty() ? Status.OK : Status.OUTSIDE_VALIDITY;
      String note = (range + ". " + Words.join(doubts, out.units())).strip();
      Measure cycles = Dimension.CYCLES.of(usage.life * load.spectrum().count());
      out.results(
          results -> {
            QuantityRows rows = results.of(subject, governing.method().id(), status);
            rows.add("cycles" + usage.suffix, cycles, note);
            if (!load.spectrum().isEmpty()) {
              rows.add("passes" + usage.suffix, Dimension.RATIO.of(usage.life), "");
            }
            if (repeats.isPresent()) {
              rows.add("miner-sum" + usage.suffix, Dimension.RATIO.of(sum), "");
            }
          });
    }
    out.add(table.build());
  }

  /** The case stays cyclic, so that both ends of a reversing load are checked. */
  private static Trial withWholeStrength(Trial trial) {
    Case subject = trial.subject();
    Adhesive own = subject.joint().adhesive();
    List<Measurement> points =
        own.measurements().stream()
            .filter(point -> !BondFatigue.PROPERTIES.contains(point.property()))
            .toList();
    Adhesive whole = new Adhesive(own.name(), own.values(), points, own.coupon(), own.family());
    return new Trial(
        trial.design(), subject.with(subject.joint().with(whole)).with(Property.FATIGUE_FACTOR, 1));
  }

  private static ModeResult bondStrength(Trial trial, Runner runner, Answer out) {
    CaseResult result = runner.forVerdict().run(trial);
    return result.verdict().grounds().modes().stream()
        .filter(one -> one.mode() == LimitState.BOND_STRENGTH)
        .filter(one -> one.governing().filter(by -> by.check().loadFactor() > 0).isPresent())
        .findFirst()
        .orElseThrow(
            () -> Answer.refusal(NO_STRENGTH, Words.reasons(result.verdict(), out.units())));
  }
}
