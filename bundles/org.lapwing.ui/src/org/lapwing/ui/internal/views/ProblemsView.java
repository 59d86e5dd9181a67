package org.lapwing.ui.internal.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.method.Check;
import org.lapwing.core.method.Note;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.model.internal.snapshot.Problem;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.session.DissentingMethods;
import org.lapwing.ui.internal.session.JointStatus;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.Session;
import org.lapwing.ui.internal.session.VerdictCounts;

/**
 * What is not valid, fails or has no verdict in the project in front. Each line links to its place.
 */
public final class ProblemsView extends ViewPart {
  private static final int MOST_LINES = 60;

  /** Its words are made only if it is shown. */
  private record Line(
      int rank, Icon icon, Supplier<String> place, Supplier<String> text, Runnable go) {}

  private Session session;
  private LinkedText text;

  @Override
  public void createPartControl(Composite parent) {
    session = Session.of(getSite());
    text = new LinkedText(parent, SWT.V_SCROLL);
    text.control().setMargins(6, 6, 14, 6);
    session.listen(parent, this::refresh);
    refresh();
  }

  @Override
  public void setFocus() {
    text.control().setFocus();
  }

  private void refresh() {
    List<Line> lines = session.project().map(this::linesOf).orElse(List.of());
    text.clear();
    lines.stream()
        .sorted(Comparator.comparingInt(Line::rank))
        .limit(MOST_LINES)
        .forEach(
            line ->
                text.line(line.icon)
                    .link(line.place.get(), line.go)
                    .text(": " + Words.withNames(line.text.get(), session.engine().methods())));
    if (lines.size() > MOST_LINES) {
      String more = "And " + (lines.size() - MOST_LINES) + " more. ";
      text.line().muted(more + "The Overview page filters joints by their verdict.");
    } else if (lines.isEmpty() && session.project().isPresent()) {
      boolean pending = VerdictCounts.of(session.project().get()).pending() > 0;
      text.line().muted(pending ? "None so far." : "None.");
    }
    text.show();
    setPartName(lines.isEmpty() ? "Problems" : "Problems (" + lines.size() + ")");
  }

  private List<Line> linesOf(OpenProject project) {
    Set<Problem> problems = new LinkedHashSet<>(project.verdicts().generalProblems());
    List<Line> verdicts = new ArrayList<>();
    for (JointEntry joint : project.model().getJoints()) {
      JointStatus status = project.verdicts().of(joint).orElse(null);
      if (status != null) {
        problems.addAll(status.snapshot().problems());
        if (!status.stale() && !status.hasError()) {
          addVerdicts(project, joint, status, verdicts);
        }
      }
    }
    return Stream.concat(
            problems.stream().map(problem -> lineOf(project, problem)), verdicts.stream())
        .toList();
  }

  private Line lineOf(OpenProject project, Problem problem) {
    return new Line(
        problem.isError() ? 0 : 3,
        problem.isError() ? Icon.ERROR : Icon.WARNING,
        () -> Prose.capital(problem.place()),
        () -> problem.message().text(session.units()),
        () -> project.reveal(problem.owner(), Binder.keyOf(problem)));
  }

  private void addVerdicts(
      OpenProject project, JointEntry joint, JointStatus status, List<Line> lines) {
    if (joint.getLoadings().isEmpty() && !status.isOnlyTested()) {
      Runnable go = () -> project.reveal(joint, ProjectPackage.Literals.LOADING__LOAD_CASE);
      String words = "No verdict. The joint has no load case.";
      lines.add(new Line(4, Icon.UNKNOWN, () -> Labels.nameOf(joint), () -> words, go));
    }
    for (Map.Entry<LoadCaseEntry, Verdict> one : status.verdicts().entrySet()) {
      LoadCaseEntry loadCase = one.getKey();
      Verdict verdict = one.getValue();
      Supplier<String> place = () -> Labels.nameOf(joint) + ", " + Labels.nameOf(loadCase);
      Runnable go =
          () ->
              Entries.loadingOf(joint, loadCase)
                  .ifPresent(loading -> project.reveal(loading, OpenProject.PAGE));
      for (MethodResult failed : status.failures().getOrDefault(loadCase, List.of())) {
        lines.add(new Line(1, Icon.ERROR, place, () -> breakdown(failed), go));
      }
      DissentingMethods dissent = status.dissents().get(loadCase);
      if (verdict.state() == Verdict.State.FAILS) {
        lines.add(new Line(2, Icon.FAILS, place, () -> "Fails, " + describe(verdict) + ".", go));
      } else if (verdict.state() == Verdict.State.NO_VERDICT) {
        Supplier<String> words = () -> "No verdict. " + Words.reasons(verdict, session.units());
        lines.add(new Line(4, Icon.UNKNOWN, place, words, go));
      } else if (dissent != null) {
        Supplier<String> words = () -> "Holds only by its chosen methods. " + dissent.text() + ".";
        lines.add(new Line(3, Icon.DISPUTED, place, words, go));
      } else if (verdict.holds() && JointStatus.isDoubtful(verdict)) {
        lines.add(new Line(5, Icon.DOUBTFUL, place, () -> doubt(verdict), go));
      }
    }
  }

  private String breakdown(MethodResult failed) {
    List<Message> notes = failed.outcome().notes().stream().map(Note::message).toList();
    return failed.method().name() + " failed. " + Words.join(notes, session.units());
  }

  private String doubt(Verdict pass) {
    String method = pass.governing().orElseThrow().method().name();
    return pass.grounds().provisos().isEmpty()
        ? "Holds, but " + method + " is outside its validity."
        : "Holds, with a proviso. " + Words.join(pass.grounds().provisos(), session.units());
  }

  private static String describe(Verdict verdict) {
    Verdict.Governing governing = verdict.governing().orElseThrow();
    Check check = governing.check();
    String doubt = "; " + governing.method().name() + " is outside its validity";
    String reserve = Verdict.format(check.reserveFactor()) + " in " + check.mode().label();
    return "reserve " + reserve + (governing.outsideValidity() ? doubt : "");
  }
}
