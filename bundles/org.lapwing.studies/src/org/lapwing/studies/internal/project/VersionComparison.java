package org.lapwing.studies.internal.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.review.Change;
import org.lapwing.model.internal.review.ProjectDiff;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.project.VerdictChange.State;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.tables.internal.results.Rows;

/**
 * What the changes between two versions of a project do to its verdicts. Making one reads the
 * projects; it may then be run on any thread.
 */
public final class VersionComparison {
  /** A load case of a joint, by the joint's id and the case's name in the newer version. */
  private record Place(String joint, String loadCase) {}

  /** The columns of its result rows, on which scripts rely. */
  public static final List<String> COLUMNS =
      List.of("joint", "load case", "method", "old", "new", "note");

  private final List<Change> changes;
  private final Map<String, String> newerIds = new HashMap<>();
  private final Map<String, String> newerNames = new HashMap<>();

  /** Compares the two versions. */
  public VersionComparison(Project older, Project newer) {
    ProjectDiff diff = ProjectDiff.between(older, newer);
    changes = diff.changes();
    for (JointEntry old : older.getJoints()) {
      newerIds.put(old.getId(), diff.newerId(old).orElse("removed " + old.getId()));
    }
    older.getLoadCases().forEach(old -> newerNames.put(old.getName(), diff.newerName(old)));
  }

  /** What changed, in engineering words. */
  public List<Change> changes() {
    return changes;
  }

  /** Runs the joints of both versions, and gives the cases in which something moved. */
  private List<VerdictChange> run(
      List<JointDesign> older, List<JointDesign> newer, Runner runner, Answer out) {
    Map<Place, VerdictChange> cases = new LinkedHashMap<>();
    List<VerdictChange> moves = new ArrayList<>();
    Consumer<CaseResult> before =
        result -> {
          String name = result.subject().load().name();
          String joint = newerIds.getOrDefault(result.design().id(), "");
          VerdictChange gone =
              new VerdictChange(
                  result.subject().joint().name(),
                  name,
                  Optional.of(State.of(result)),
                  Optional.empty());
          cases.put(new Place(joint, newerNames.getOrDefault(name, name)), gone);
        };
    Consumer<CaseResult> after =
        result -> {
          out.judge(List.of(result));
          String name = result.subject().load().name();
          Optional<State> old =
              Optional.ofNullable(cases.remove(new Place(result.design().id(), name)))
                  .flatMap(VerdictChange::before);
          moves.add(
              new VerdictChange(
                  result.subject().joint().name(), name, old, Optional.of(State.of(result))));
        };
    runner.step(0, 2).stream(older, before);
    runner.step(1, 2).stream(newer, after);
    moves.addAll(cases.values());
    return moves.stream().filter(VerdictChange::moved).toList();
  }

  /** Writes what moved, and then what changed. The verdict is that of the newer version. */
  public void writeTo(Answer out, List<JointDesign> older, List<JointDesign> newer, Runner runner) {
    out.judgeUnloaded(newer);
    List<VerdictChange> moves = run(older, newer, runner, out);
    describe(moves, out);
    if (!changes.isEmpty()) {
      ChangeList.list(changes, out.heading("Changes"));
    }
    out.rows(
        rows -> {
          changes.forEach(
              change -> rows.add(List.of("", "", "", "", "", change.text(out.units()))));
          moves.forEach(move -> addRows(move, rows));
        });
  }

  private void describe(List<VerdictChange> moves, Answer out) {
    long lost = moves.stream().filter(VerdictChange::isLost).count();
    out.headline(
        lost == 0 ? Ink.TEXT : Ink.ALERT,
        "{}. {}.{}",
        changes.isEmpty() ? "No change" : Prose.count(changes.size(), "change"),
        moves.isEmpty()
            ? "No reserve factor moved"
            : "Reserve factors moved in " + Prose.count(moves.size(), "case"),
        lost == 0
            ? ""
            : " " + Prose.count(lost, "case") + " NO LONGER " + (lost == 1 ? "HOLDS." : "HOLD."));
    TableBuilder table =
        out.table("Reserve factors", "Joint", "Load case", "Old", "New", "Change", "Verdict");
    for (VerdictChange move : moves) {
      addRow(table, move.joint(), move.loadCase(), move, "");
      move.methods().forEach(method -> addRow(table, "", "  " + method, move, method));
    }
    if (!moves.isEmpty()) {
      out.add(table.build());
    }
  }

  private static void addRow(
      TableBuilder table, String first, String second, VerdictChange move, String method) {
    double before = move.oldFactor(method);
    double after = move.newFactor(method);
    double change = 100 * (after / before - 1);
    String percent =
        Double.isFinite(change)
            ? String.format(Locale.ROOT, Math.abs(change) < 0.1 ? "%+.3f %%" : "%+.1f %%", change)
            : "";
    table.row(
        first,
        second,
        Words.reserve(before),
        Words.reserve(after),
        Text.of(percent).showing(change),
        method.isEmpty() ? move.verdicts() : "");
  }

  private static void addRows(VerdictChange move, Rows rows) {
    for (String method : Stream.concat(Stream.of(""), move.methods().stream()).toList()) {
      rows.add(
          List.of(
              move.joint(),
              move.loadCase(),
              method,
              Rows.cell(move.oldFactor(method)),
              Rows.cell(move.newFactor(method)),
              method.isEmpty() ? move.verdicts() : ""));
    }
  }
}
