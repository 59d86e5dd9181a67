package org.lapwing.studies.internal.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.method.Status;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.JointResult;
import org.lapwing.engine.internal.run.JointVerdict;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.RollUp;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.model.internal.edit.Groups;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.Parameter.Need;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.studies.internal.testdata.TestsDocument;
import org.lapwing.tables.internal.results.GroupTable;
import org.lapwing.tables.internal.results.ResultTable;
import org.lapwing.tables.internal.results.Rows;
import org.lapwing.tables.internal.results.VerdictTable;

/** Analyses every load case of every joint. It takes any number, and gives a few in full. */
public final class RunStudy implements Study {
  /** The verdicts alone. */
  public static final Parameter.Flag SUMMARY =
      new Parameter.Flag(
          Need.OPTIONAL.named(
              "summary", "Verdicts only", "Give only the verdicts, one case a row"));

  /** The verdicts of the groups alone. */
  public static final Parameter.Flag BY_GROUP =
      new Parameter.Flag(
          Need.OPTIONAL.named(
              "by-group", "Groups only", "Give only the verdicts of the groups, one group a row"));

  private static final Parameter.Flag NOTES =
      new Parameter.Flag(
          Need.OPTIONAL.named(
              "notes",
              "All notes",
              "As text, also say how each number was found, and why a method does not apply"));

  /** Nobody reads more cases than this in full. */
  private static final int MOST_IN_FULL = 200;

  /** Each open question takes dozens of analyses. */
  private static final int MOST_QUESTIONS = 20;

  @Override
  public Description description() {
    return new Description(
        "run",
        "Verdicts and Their Sums",
        "Analyse every load case of every joint",
        "The most faithful check gives each failure mode its reserve factor, and the lowest mode governs. At least 1 holds.",
        """
          lapwing run examples/bracket.lapwing
          lapwing run joints.xlsx --quick --output results.xlsx
          lapwing run wing.lapwing --group Wing/Left --summary
          lapwing run wing.lapwing --joint Splice --method debond-fe --set debond-fe.mesh=fine
        """,
        Scope.EACH_JOINT,
        Set.of(Trait.UNLOADED, Trait.SHARDED),
        List.of(SUMMARY, BY_GROUP, NOTES));
  }

  @Override
  public List<String> columns(Request request) {
    if (request.values().has(BY_GROUP)) {
      return GroupTable.COLUMNS;
    }
    return request.values().has(SUMMARY)
        ? VerdictTable.COLUMNS
        : ResultTable.columnsOf(request.designs());
  }

  @Override
  public void answer(Request request, Answer out) {
    if (request.values().has(BY_GROUP)) {
      byGroup(request, out);
    } else if (request.purpose() == Request.Purpose.ROWS) {
      out.rows(rows -> tabulate(request, out, rows));
    } else {
      describe(request, out);
    }
  }

  /** With no results yet. It says nothing of a group that the request covers only in part. */
  public static RollUp rollUpFor(Request request) {
    return RollUp.of(
        request.designs(),
        request.project().read(project -> Groups.leftOut(project, request.designs())));
  }

  private static void tabulate(Request request, Answer out, Rows rows) {
    Consumer<CaseResult> table =
        request.values().has(SUMMARY)
            ? new VerdictTable(rows, out.units())::add
            : ResultTable.ofRun(request.designs(), rows, out.units());
    RollUp groups = rollUpFor(request);
    each(request, request.options(), out, table.andThen(groups::add));
    GroupTable.addSheet(groups, rows);
  }

  private static void byGroup(Request request, Answer out) {
    VerdictSummary summary = summaryFor(request);
    if (request.designs().stream().map(JointDesign::group).noneMatch(rollUpFor(request)::covers)) {
      throw Answer.refusal(
          "There is no group to judge. Each of a group's joints has to be run in all its load cases.");
    }
    each(request, request.options(), out, result -> summary.add(result, ""));
    summary.writeGroupsTo(out, request.options());
  }

  private static VerdictSummary summaryFor(Request request) {
    VerdictSummary summary = new VerdictSummary(request.units(), rollUpFor(request));
    for (JointDesign design : request.designs()) {
      if (design.loadCases().isEmpty() && !design.isOnlyTested()) {
        summary.addUnanalysed(
            JointVerdict.none(design.id(), design.joint().name(), design.group()),
            "",
            "It has no load case.");
      }
    }
    return summary;
  }

  /** Judges each case and hands it on, so that none need be kept. */
  public static void each(
      Request request, RunOptions options, Answer out, Consumer<CaseResult> reader) {
    Set<String> failed = new HashSet<>();
    out.judgeUnloaded(request.designs());
    request.engine().stream(
        request.designs(),
        options,
        request.progress(),
        results -> {
          request.progress().checkCancelled();
          out.judge(results);
          results.forEach(result -> reportFailures(result, failed, out));
          results.forEach(reader);
        });
  }

  /** A table hides a failure among its rows, so the first of each method is said aloud. */
  private static void reportFailures(CaseResult result, Set<String> said, Answer out) {
    for (MethodResult one : result.results()) {
      if (one.status() == Status.FAILED && said.add(one.method().id())) {
        out.remark(
            "{} failed on {}: {}",
            one.method().id(),
            Words.name(result.subject()),
            one.outcome().notes().getFirst().message());
      }
    }
  }

  /** The summary, the answers to any open questions, any cases in full, and any tests. */
  private static void describe(Request request, Answer out) {
    List<JointDesign> designs = request.designs();
    RunOptions options = request.options();
    boolean brief = request.values().has(SUMMARY);
    boolean notes = request.values().has(NOTES) || !options.methods().isEmpty();
    boolean inFull =
        !brief
            && designs.stream().mapToLong(design -> design.loadCases().size()).sum()
                <= MOST_IN_FULL;
    VerdictSummary summary = summaryFor(request);
    List<CaseResult> kept = new ArrayList<>();
    each(
        request,
        options,
        out,
        result -> {
          summary.add(result, "");
          if (inFull) {
            kept.add(result);
          }
        });
    summary.writeTo(out, options, !inFull);
    // What a joint could take, and how its tests compare, are no part of the run's verdict.
    Answer aside = Answer.to(out::add, out.units());
    answerOpenQuestions(request, aside);
    JointDocument.Detail detail = notes ? JointDocument.Detail.ALL : JointDocument.Detail.USUAL;
    JointResult.group(kept).forEach(joint -> new JointDocument(joint, detail).writeTo(out));
    TestsDocument.write(request.runner(), designs, aside);
    boolean command = request.purpose() == Request.Purpose.COMMAND;
    if (command && inFull && !notes) {
      out.headline(
          Ink.MUTED, "--notes says how each number was found, and why a method does not apply.");
    } else if (!inFull && !brief) {
      out.headline(
          Ink.MUTED,
          "For the methods side by side, choose fewer cases{}.",
          command
              ? " with --joint or --load-case, or write them all with --output results.xlsx"
              : "");
    }
  }

  private static void answerOpenQuestions(Request request, Answer out) {
    List<JointDesign> asking = request.designs().stream().filter(OpenQuestion::isAskedBy).toList();
    if (asking.size() > MOST_QUESTIONS) {
      out.line(
          "{} joints lack a load or a dimension. The capacity study finds those.", asking.size());
      return;
    }
    request.runner().each(asking, (design, step) -> OpenQuestion.write(step, design, out));
  }
}
