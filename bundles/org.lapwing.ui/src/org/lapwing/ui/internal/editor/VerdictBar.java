package org.lapwing.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.lapwing.core.internal.design.ValueOrigin;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.run.GroupVerdict;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.snapshot.Problem;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormRow;
import org.lapwing.ui.internal.groups.WorstJoint;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.results.JointDoubts;
import org.lapwing.ui.internal.results.ResultTab;
import org.lapwing.ui.internal.session.AnalysisPhase;
import org.lapwing.ui.internal.session.JointStatus;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.Session;
import org.lapwing.ui.internal.session.VerdictBadge;
import org.lapwing.ui.internal.session.VerdictCounts;

/**
 * The banner above the pages: whether the selected joints hold, how much of that is in doubt, and
 * how far the analyses have come.
 */
final class VerdictBar {
  private final OpenProject project;
  private final Session session;
  private final Composite bar;
  private final Label sign;
  private final Label headline;
  private final Label detail;
  private final Link link;
  private final Label doing;
  private final ProgressBar progress;
  private final Button stop;
  private Runnable follow = () -> {};

  VerdictBar(Composite parent, OpenProject project) {
    this.project = project;
    session = project.session();
    bar = new Composite(parent, SWT.NONE);
    bar.setBackgroundMode(SWT.INHERIT_DEFAULT);
    bar.setBackground(Palette.panel());
    GridLayoutFactory.fillDefaults().numColumns(7).margins(10, 0).spacing(8, 0).applyTo(bar);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(SWT.DEFAULT, Form.chars(bar, 4))
        .applyTo(bar);
    GridDataFactory middle = GridDataFactory.swtDefaults().grab(false, true);
    sign = new Label(bar, SWT.NONE);
    headline = new Label(bar, SWT.NONE);
    headline.setFont(Palette.bold(2));
    detail = new Label(bar, SWT.WRAP);
    detail.setForeground(Palette.text());
    detail.setFont(Palette.smaller(1));
    link = new Link(bar, SWT.NONE);
    link.setLinkForeground(Palette.accent());
    link.addListener(SWT.Selection, event -> follow.run());
    doing = new Label(bar, SWT.NONE);
    doing.setForeground(Palette.muted());
    progress = new ProgressBar(bar, SWT.SMOOTH);
    stop = new Button(bar, SWT.PUSH);
    List.of(sign, headline, link, doing, progress, stop).forEach(middle::applyTo);
    middle
        .copy()
        .grab(true, true)
        .align(SWT.FILL, SWT.CENTER)
        .hint(20, SWT.DEFAULT)
        .applyTo(detail);
    middle.copy().hint(Form.chars(bar, 8), SWT.DEFAULT).applyTo(progress);
    List.of(link, doing, progress, stop).forEach(control -> FormRow.show(control, false));
    stop.addListener(
        SWT.Selection,
        event -> {
          if (session.activity() == AnalysisPhase.IDLE) {
            session.finishAll();
          } else {
            session.stop();
          }
        });
  }

  void show(EditorTab tab) {
    VerdictCounts counts = VerdictCounts.of(project);
    Optional<JointEntry> joint = project.currentJoint();
    boolean moved;
    if (tab == EditorTab.OVERVIEW || joint.isEmpty()) {
      moved = showSeveral("", counts);
    } else if (tab == EditorTab.JOINT && project.selection().isOfSeveralJoints()) {
      String group = project.selection().group().map(one -> one.name() + ", ").orElse("");
      moved = showSeveral(group, VerdictCounts.ofSelection(project));
    } else {
      moved = showJoint(joint.get()) | countDoubts(joint.get());
    }
    AnalysisPhase activity = session.activity();
    boolean busy = activity == AnalysisPhase.SLOW_METHODS || session.share() > 0;
    boolean unfinished =
        project
            .results()
            .filter(one -> !one.stale() && !one.result().pending().isEmpty())
            .isPresent();
    boolean waiting = activity == AnalysisPhase.IDLE && (counts.pending() > 0 || unfinished);
    moved |=
        FormRow.show(doing, busy)
            | FormRow.show(progress, busy)
            | FormRow.show(stop, busy || waiting);
    moved |=
        FormRow.say(doing, activity == AnalysisPhase.SLOW_METHODS ? "Slow methods" : "Analysing");
    progress.setSelection((int) (100 * session.share()));
    String action = busy ? "Stop" : "Finish Analyses";
    if (!stop.getText().equals(action)) {
      stop.setText(action);
      moved = true;
    }
    if (moved) {
      bar.layout();
    }
  }

  private boolean showSeveral(String name, VerdictCounts counts) {
    GroupVerdict verdict = counts.verdict();
    StringJoiner rest = new StringJoiner(". ");
    if (!counts.doubts().isEmpty()) {
      rest.add(counts.doubts());
    }
    boolean known = WorstJoint.isKnownIn(verdict);
    if (known) {
      rest.add("Worst: " + WorstJoint.nameIn(verdict));
    }
    String reserve =
        verdict.reserveFactor().isPresent()
            ? ", reserve " + Verdict.format(verdict.reserveFactor().getAsDouble())
            : "";
    return say(counts.badge(), name + counts.badge().text(), rest + reserve)
        | offer("Go to worst joint", known, () -> WorstJoint.show(project, verdict));
  }

  private boolean countDoubts(JointEntry joint) {
    int count =
        project.verdicts().of(joint).map(one -> JointDoubts.of(one, session).count()).orElse(0);
    return offer(Prose.count(count, "doubt"), count > 0, () -> ResultTab.GROUNDS.reveal(project));
  }

  private boolean offer(String text, boolean shown, Runnable action) {
    follow = action;
    String markup = "<a>" + text + "</a>";
    boolean renamed = !markup.equals(link.getText());
    if (renamed) {
      link.setText(markup);
    }
    return FormRow.show(link, shown) || renamed;
  }

  private boolean showJoint(JointEntry joint) {
    Optional<JointStatus> status = project.verdicts().of(joint);
    VerdictBadge badge = VerdictBadge.of(status);
    String name = Labels.nameOf(joint) + ": ";
    if (status.filter(JointStatus::hasError).isPresent()) {
      Problem first =
          status.get().snapshot().problems().stream()
              .filter(Problem::isError)
              .findFirst()
              .orElseThrow();
      String field = first.property().map(at -> Labels.labelOf(at) + ": ").orElse("");
      return say(badge, name + "not analysed", field + first.message().text(session.units()));
    }
    if (status.filter(JointStatus::isOnlyTested).isPresent()) {
      return say(
          badge, name + "only tests", "It has no load case. Its Tests show predicted ÷ tested.");
    }
    Optional<Verdict> worst = status.flatMap(JointStatus::worst);
    if (worst.isEmpty()) {
      return joint.getLoadings().isEmpty()
          ? say(badge, name + "no verdict", "The joint has no load case.")
          : say(badge, name + "pending", "");
    }
    Verdict verdict = worst.get();
    String loadCase = Labels.nameOf(status.get().worstCase().orElseThrow());
    String stale = status.get().stale() ? " (stale)" : "";
    Optional<Verdict.Governing> lowest = verdict.governing();
    String reserve = lowest.map(one -> Verdict.format(one.check().reserveFactor())).orElse("");
    boolean calibrated = verdict.grounds().origins().contains(ValueOrigin.CALIBRATED);
    String basis =
        lowest
            .map(one -> describe(one, loadCase) + (calibrated ? ", on calibrated values" : ""))
            .orElse("");
    return switch (verdict.state()) {
      case FAILS, HOLDS ->
          say(badge, name + verdict.state().label() + ", reserve " + reserve + stale, basis);
      case PENDING ->
          say(
              badge,
              name + "pending" + stale,
              lowest.isEmpty() ? "" : "So far " + reserve + ": " + basis);
      case NO_VERDICT -> say(badge, name + "no verdict" + stale, loadCase);
    };
  }

  private static String describe(Verdict.Governing governing, String loadCase) {
    return Message.of(
            "{}, {}, safety factor {}, by {}{}",
            governing.check().mode().label(),
            loadCase,
            governing.check().safetyFactor(),
            governing.method().name(),
            governing.outsideValidity() ? " (outside its validity)" : "")
        .toString();
  }

  private boolean say(VerdictBadge badge, String main, String rest) {
    boolean moved = FormRow.say(headline, main) | sign.getImage() == null;
    if (sign.getImage() != badge.icon().image()) {
      sign.setImage(badge.icon().image());
      bar.setBackground(badge.fill());
      headline.setForeground(badge.colour());
    }
    if (FormRow.say(detail, rest)) {
      detail.setToolTipText(detail.getText());
      detail.requestLayout();
    }
    return moved;
  }
}
