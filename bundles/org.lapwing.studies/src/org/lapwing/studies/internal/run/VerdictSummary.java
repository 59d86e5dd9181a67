package org.lapwing.studies.internal.run;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Grounds;
import org.lapwing.engine.internal.run.JointVerdict;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.ModeResult;
import org.lapwing.engine.internal.run.RollUp;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.tables.internal.results.GroupTable;

/** The verdicts of a run: a line for all, a row for each case, and their grounds. */
public final class VerdictSummary {
  private final UnitSystem units;
  private final TableBuilder table;
  private final RollUp rollUp;
  private final Map<String, String> links = new HashMap<>();
  private final Remarks grounds = new Remarks();
  private final Map<Verdict.State, Integer> counts = new EnumMap<>(Verdict.State.class);
  private final Set<String> failed = new TreeSet<>();
  private @Nullable CaseResult worst;
  private String unanalysed = "NO VERDICT. There is no load case.";
  private int total;
  private int joints;
  private String lastJoint = "";
  private int marked;
  private int doubtful;
  private int disputed;
  private int provisional;

  /** With no case yet. It keeps the outcomes of the worst case alone. */
  public VerdictSummary(UnitSystem units, RollUp rollUp) {
    this.rollUp = rollUp;
    this.units = units;
    table =
        new TableBuilder(
            "",
            units,
            List.of("Joint", "Load case", "Verdict", "Reserve", "Safety", "Governed by"));
  }

  /**
   * Adds a case. Those of one joint follow each other.
   *
   * @param link the anchor of the joint's heading, or empty
   */
  public void add(CaseResult result, String link) {
    Verdict verdict = result.verdict();
    rollUp.add(result);
    if (!link.isEmpty()) {
      links.put(result.design().id(), link);
    }
    total++;
    joints += total > 1 && result.design().id().equals(lastJoint) ? 0 : 1;
    lastJoint = result.design().id();
    counts.merge(verdict.state(), 1, Integer::sum);
    if (worst == null || Verdict.WORST_FIRST.compare(verdict, worst.verdict()) < 0) {
      worst = result;
    }
    result.results().stream()
        .filter(one -> one.status() == Status.FAILED)
        .forEach(one -> failed.add(one.method().id()));
    Optional<MethodResult> dissent = result.dissent().stream().findFirst();
    Optional<Verdict.Governing> shown =
        verdict.governing().filter(any -> verdict.decided().isPresent());
    boolean outside = shown.filter(Verdict.Governing::outsideValidity).isPresent();
    marked += outside ? 1 : 0;
    doubtful += outside && verdict.holds() ? 1 : 0;
    disputed += dissent.isPresent() ? 1 : 0;
    provisional += result.provisos().isEmpty() ? 0 : 1;
    String joint = Words.name(result.subject().joint().name());
    table.row(
        Text.of(placed(result.design().group(), joint)).linkedTo(link),
        Words.name(result.subject().load().name()),
        new Text(Words.state(verdict), Words.ink(result), true),
        verdict,
        shown.map(one -> one.check().safetyFactor()).orElse(result.subject().load().safetyFactor()),
        shown
                .map(one -> one.check().mode().label() + ", by " + one.method().id())
                .orElseGet(() -> Words.reasons(verdict, units))
            + dissent
                .map(
                    one ->
                        "; BUT "
                            + one.method().id()
                            + " gives "
                            + Verdict.format(one.reserveFactor().orElseThrow()))
                .orElse("")
            + (result.provisos().isEmpty()
                ? ""
                : ". CAUTION: " + Words.join(result.provisos(), units)));
    addGrounds(result, new Remarks.Subject(joint, result.design().loadCases().size()));
  }

  /** Adds a joint that has no results, which keeps its group from holding. */
  public void addUnanalysed(JointVerdict joint, String link, String why) {
    rollUp.add(joint);
    links.put(joint.id(), link);
    Text name = Text.of(placed(joint.group(), Words.name(joint.name()))).linkedTo(link);
    total++;
    joints++;
    unanalysed = name.words() + ": NO VERDICT. " + why;
    table.row(
        name, Words.NONE, new Text("NO VERDICT", Ink.CAUTION, true), Double.NaN, Double.NaN, why);
  }

  /**
   * Writes the verdicts.
   *
   * @param withGrounds false where each case follows at once, with its own
   */
  public void writeTo(Answer out, RunOptions options, boolean withGrounds) {
    writeHeadline(out, options);
    if (total > 1) {
      GroupSummary.write(rollUp, links, out);
      out.add(table.build());
      if (marked > 0) {
        out.footnote("{} The method is outside its validity.", Words.DOUBT);
      }
      if (withGrounds) {
        grounds.writeTo(out, joints);
      }
    } else if (worst != null && withGrounds) {
      out.grounds(worst);
    }
  }

  /** Writes the line for all and the groups, as a table and as result rows. */
  void writeGroupsTo(Answer out, RunOptions options) {
    writeHeadline(out, options);
    GroupSummary.write(rollUp, links, out);
    out.rows(rows -> GroupTable.write(rollUp, rows));
  }

  private void writeHeadline(Answer out, RunOptions options) {
    Verdict.State state =
        count(Verdict.State.FAILS) > 0
            ? Verdict.State.FAILS
            : total > 0 && open() == 0 ? Verdict.State.HOLDS : Verdict.State.NO_VERDICT;
    out.headline(Words.ink(state, doubtful + disputed + provisional > 0), "{}", headline());
    if (options.slow() == RunOptions.Slow.NEVER) {
      out.warning("Only the quick methods were run. Slow ones, such as finite elements, were not.");
    } else if (!options.methods().isEmpty()) {
      out.warning(
          "Only the chosen methods were run, so the verdicts are theirs alone: {}.",
          String.join(", ", options.methods()));
    }
    if (worst != null && worst.design().terms().lowestOfAll()) {
      out.line("The lowest of all methods governs, however faithful another is.");
    }
    if (!failed.isEmpty()) {
      out.warning("Methods that failed: {}.", String.join(", ", failed));
    }
  }

  /** All the verdicts in a few sentences. */
  public String headline() {
    if (worst == null && total < 2) {
      return unanalysed;
    }
    return (worst != null && total == 1
            ? name(worst) + ": " + Words.verdict(worst.verdict(), units)
            : tally() + passes(doubtful, "by a method outside its validity"))
        + passes(disputed, "only by the chosen design methods")
        + passes(provisional, "with a CAUTION");
  }

  private void addGrounds(CaseResult result, Remarks.Subject joint) {
    LoadCase load = result.subject().load();
    Grounds own = result.verdict().grounds();
    StringJoiner checked = new StringJoiner(", ", "", ".").setEmptyValue("nothing.");
    for (ModeResult mode : own.modes()) {
      if (mode.isChecked()) {
        boolean mean = mode.fidelity().equals(Optional.of(Evidence.Fidelity.MEAN_STRESS));
        checked.add(mode.mode().label() + (mean ? " (mean stress only)" : ""));
      } else {
        grounds.add(Remarks.Kind.NOT_CHECKED, mode.phrase().text(units) + ".", joint, load);
      }
    }
    grounds.add(Remarks.Kind.CHECKED, checked.toString(), joint, load);
    own.origins()
        .forEach(one -> grounds.add(Remarks.Kind.VALUES, one.sentence().text(units), joint, load));
    Words.doubts(result, units).forEach(one -> grounds.add(Remarks.Kind.DOUBT, one, joint, load));
  }

  private static String placed(GroupPath group, String joint) {
    return group.isNone() ? joint : Words.name(group.toString()) + "/" + joint;
  }

  private static String name(CaseResult result) {
    LoadCase load = result.subject().load();
    return Words.name(result.subject().joint().name())
        + (load.name().isEmpty() ? "" : ", " + Words.loadCase(load));
  }

  private String passes(int count, String how) {
    String cases = total == 1 ? "It" : Prose.count(count, "case");
    return count == 0 ? "" : " " + cases + (count == 1 ? " holds " : " hold ") + how + ".";
  }

  private int count(Verdict.State state) {
    return counts.getOrDefault(state, 0);
  }

  private int open() {
    return total - count(Verdict.State.FAILS) - count(Verdict.State.HOLDS);
  }

  private String tally() {
    int fails = count(Verdict.State.FAILS);
    int open = open();
    String has = open == 1 ? "has" : "have";
    if (worst == null || (fails == 0 && open > 0)) {
      return Message.of(
              "{} of {} cases {} NO VERDICT.{}",
              open,
              total,
              has,
              open < total ? " The rest hold." : "")
          .toString();
    }
    Message lead =
        fails == 0
            ? Message.of("{} cases hold", total == 2 ? "Both" : "All " + total)
            : Message.of("{} of {} cases {}", fails, total, fails == 1 ? "FAILS" : "FAIL");
    return Message.of(
            "{}{}. The lowest reserve factor is {} ({}).",
            lead,
            open == 0 ? "" : ", and " + open + " " + has + " no verdict",
            Words.number(Quantity.RESERVE_FACTOR, worst.verdict().decided(), units),
            name(worst))
        .toString();
  }
}
