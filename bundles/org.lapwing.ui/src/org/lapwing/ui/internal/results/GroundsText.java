package org.lapwing.ui.internal.results;

import java.util.List;
import java.util.Optional;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.method.Note;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.NextDatum;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.studies.internal.Studies;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.run.OpenQuestion;
import org.lapwing.ui.internal.editor.Projects;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.session.DissentingMethods;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.study.StudyView;

/** What a verdict rests on: the few lines that are always in sight, and the whole of it. */
final class GroundsText {
  /** Hundreds of load cases may each have their own, and long prose is slow to lay out. */
  private static final int MOST_DOUBTS = 40;

  private final LinkedText text;
  private final OpenProject project;

  GroundsText(LinkedText text, OpenProject project) {
    this.text = text;
    this.project = project;
  }

  /** Why the case in view has no pass, and what a pass of the joint takes on trust. */
  void writeGrave(JointEntry joint, Optional<CaseResult> shown, JointDoubts doubts) {
    // What an incomplete joint lacks is named once, as links.
    shown.filter(one -> !NextDatum.isIncomplete(one)).ifPresent(one -> reasons("", one.verdict()));
    Verdict verdict = shown.map(CaseResult::verdict).orElse(null);
    if (verdict != null && verdict.decided().isPresent() && Words.isOutsideValidity(verdict)) {
      String method = verdict.governing().orElseThrow().method().name();
      text.line(Icon.WARNING).text(method + " governs, and is outside its validity. ");
      text.link("Why", () -> ResultTab.GROUNDS.reveal(project));
    }
    if (doubts.dissent().isPresent()) {
      Object field = ProjectPackage.Literals.JOINT_ENTRY__DESIGN_METHODS;
      text.line(Icon.DISPUTED).text("It holds only by its ");
      text.link("chosen methods", () -> project.reveal(joint, field));
      text.text(". But " + doubts.dissent().get().text() + ".");
    }
    warn(doubts.grave());
  }

  /** The same of a pinned joint, under its name. */
  void writeGrave(ShownCase pinned) {
    reasons(pinned.name() + ": ", pinned.result().verdict());
    String disputed = pinned.name() + " holds only by its chosen methods. But ";
    DissentingMethods.in(pinned.result())
        .ifPresent(dissent -> text.line(Icon.DISPUTED).text(disputed + dissent.text() + "."));
    warn(
        pinned.result().provisos().stream().map(one -> pinned.name() + ": " + words(one)).toList());
  }

  /** The answer takes dozens of analyses, so it is not worked out at each keystroke. */
  void offerAnswer(JointDesign design) {
    if (OpenQuestion.isAskedBy(design)) {
      String question =
          OpenQuestion.lackingDimension(design)
              .map(dimension -> "Find the " + dimension.label())
              .orElse("How much can it take?");
      Runnable answer = () -> StudyView.show(Projects.page(), Studies.withId("capacity"));
      text.line(Icon.ADVICE).link(question, answer);
    }
  }

  /** The modes that are checked and those that are not, the values' origins, and every doubt. */
  void writeAll(JointEntry joint, CaseResult shown, JointDoubts doubts) {
    text.line().bold("What the verdict rests on");
    reasons("", shown.verdict());
    shown.verdict().grounds().sentences().forEach(one -> text.line(Icon.INFO).text(words(one)));
    if (doubts.count() > 0) {
      text.line();
      text.line().bold("Doubts, in any load case");
      writeGrave(joint, Optional.empty(), doubts);
      warn(doubts.others());
    }
    List<Note> advice =
        shown.verdict().governing().flatMap(one -> shown.result(one.method().id())).stream()
            .flatMap(one -> one.outcome().notes().stream())
            .filter(note -> note.kind() == Note.Kind.ADVICE)
            .toList();
    if (!advice.isEmpty()) {
      text.line();
      text.line().bold("Advice");
      advice.forEach(note -> text.line(Icon.ADVICE).text(words(note.message())));
    }
  }

  private void reasons(String place, Verdict verdict) {
    if (!verdict.reasons().isEmpty()) {
      List<String> reasons = verdict.reasons().stream().map(this::words).toList();
      text.line(Icon.UNKNOWN).text(place + String.join(" ", reasons));
    }
  }

  private void warn(List<String> doubts) {
    doubts.stream().limit(MOST_DOUBTS).forEach(doubt -> text.line(Icon.WARNING).text(doubt));
    if (doubts.size() > MOST_DOUBTS) {
      text.line().muted("And " + (doubts.size() - MOST_DOUBTS) + " more in other load cases.");
    }
  }

  private String words(Message message) {
    return JointDoubts.wordsOf(message, project.session());
  }
}
