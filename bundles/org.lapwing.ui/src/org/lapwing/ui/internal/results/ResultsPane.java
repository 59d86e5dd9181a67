package org.lapwing.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.ui.internal.charts.ResultCaption;
import org.lapwing.ui.internal.look.Controls;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.pages.ToolBars;
import org.lapwing.ui.internal.session.AnalysisPhase;
import org.lapwing.ui.internal.session.JointStatus;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.SelectedCase;
import org.lapwing.ui.internal.session.SelectedResults;
import org.lapwing.ui.internal.session.Session;
import org.lapwing.ui.internal.session.VerdictBadge;
import org.lapwing.ui.internal.sketch.LiveSketch;

/**
 * The results of the selected joint, or of the pinned joints beside it: the load cases, a bar for
 * each failure mode, what must not be missed, and the tabs.
 */
public final class ResultsPane extends Composite {
  /** In lines. A longer text scrolls. */
  private static final int MOST_NOTES = 6;

  /** GTK complains of a scroll bar with no room, even in a control that is hidden. */
  private static final int HIDDEN_HEIGHT = 64;

  private static final JointDoubts NO_DOUBTS =
      new JointDoubts(Optional.empty(), List.of(), List.of());

  private final OpenProject project;
  private final Consumer<LinkedText> nextStep;
  private final Pins pins;
  private final ChoiceStrip loadCases;
  private final ToolBar tools;
  private final ToolItem pin;
  private Optional<ToolItem> unpin = Optional.empty();
  private final PaintedTable modes;
  private final LinkedText notes;
  private final ResultTabs tabs;

  /** What the results in view were made from, so that news of other joints does not remake them. */
  private List<Object> madeFrom = List.of();

  private int modesHeight;
  private int notesHeight;

  /**
   * An empty pane, until it is refreshed.
   *
   * @param nextStep writes what the joint lacks most
   */
  public ResultsPane(Composite parent, OpenProject project, Consumer<LinkedText> nextStep) {
    super(parent, SWT.NONE);
    this.project = project;
    this.nextStep = nextStep;
    setBackground(Palette.background());
    pins = new Pins(this, project, this::remake);
    loadCases = new ChoiceStrip(this, "Load case", false, this::pick);
    tools = new ToolBar(this, SWT.FLAT | SWT.RIGHT);
    tools.setBackground(Palette.background());
    pin =
        ToolBars.add(
            tools,
            Icon.PIN,
            "Pin",
            "Keep these results beside those of an edit, or of another joint",
            () -> selection().ifPresent(shown -> pins.pin(List.of(shown.joint()))));

    modes = new PaintedTable(this, "Failure modes", 7);
    notes = new LinkedText(this, SWT.V_SCROLL);
    notes.control().setFont(Palette.smaller(1));
    notes.control().setMargins(RowPainter.MARGIN, 2, 14, 0);
    tabs = new ResultTabs(this, project, this::turnTo);
    addListener(
        SWT.Resize,
        event -> {
          measure(true);
          arrange();
          remake();
        });
  }

  /** The sketch, which follows the form. */
  public LiveSketch sketch() {
    return tabs.sketch();
  }

  /** Whether the results of a pinned joint are still to come. */
  public boolean isBusy() {
    return pins.isBusy();
  }

  /** Acts on a {@link ResultTab} or a {@link PinRequest}, and tells whether the key was one. */
  public boolean reveal(Object key) {
    if (key instanceof ResultTab tab) {
      turnTo(tab);
    } else if (key instanceof PinRequest request) {
      List<JointEntry> left = pins.pin(request.joints());
      if (!left.isEmpty()) {
        Dialogs.refuse(
            "Not All Pinned",
            Message.of(
                    "{} not pinned, from {} on. A joint needs valid entries and a load case, and at most {} can be pinned.",
                    left.size() == 1 ? "1 joint is" : left.size() + " joints are",
                    Labels.nameOf(left.getFirst()),
                    Pins.MOST)
                .toString());
      }
    } else {
      return false;
    }
    tabs.setFocus();
    return true;
  }

  /** Shows the results as they are now. */
  public void refresh() {
    selection().ifPresent(this::show);
  }

  private void show(SelectedCase selection) {
    Session session = project.session();
    Optional<SelectedResults> results =
        session.results().filter(shown -> shown.selection().equals(selection));
    Optional<JointStatus> status = project.verdicts().of(selection.joint());
    offerLoadCases(selection, status);
    List<Object> from =
        List.of(
            selection, results, status, session.units(), session.activity() == AnalysisPhase.IDLE);
    if (from.equals(madeFrom)) {
      return;
    }
    boolean sameJoint = !madeFrom.isEmpty() && madeFrom.getFirst().equals(selection);
    madeFrom = from;
    pin.setEnabled(pins.canPin(selection.joint()));
    offerUnpin();
    Comparison comparison = Comparison.of(pins, selection, results);
    JointDoubts doubts = status.map(known -> JointDoubts.of(known, session)).orElse(NO_DOUBTS);
    UnitSystem units = session.units();
    Runnable working = () -> turnTo(ResultTab.WORKING);
    Optional<ShownCase> alone = comparison.selected();
    modes.show(
        comparison.hasSeveral()
            ? comparison.verdicts(units, () -> turnTo(ResultTab.DIFFERENCES))
            : alone.map(one -> ModeRows.of(one, selection, units, working)).orElse(Rows.NONE));
    writeNotes(selection, results, comparison, doubts);
    // Until the slow methods are in, the top only grows, so that the figures do not hop.
    boolean passing =
        session.activity() != AnalysisPhase.IDLE
            && results.map(one -> sameJoint && isAwaited(one)).orElse(true);
    if (measure(!passing)) {
      arrange();
    }
    tabs.show(results, comparison, doubts, new MethodRows(session, this::showWorking));
  }

  private static boolean isAwaited(SelectedResults shown) {
    return shown.stale() || shown.result().verdict().state() == Verdict.State.PENDING;
  }

  private void offerUnpin() {
    if (unpin.isPresent() == pins.all().isEmpty()) {
      unpin.ifPresent(ToolItem::dispose);
      unpin = unpin.isPresent() ? Optional.empty() : Optional.of(addUnpin());
      arrange();
    }
  }

  /** To the left of Pin, which thus stays under the pointer. */
  private ToolItem addUnpin() {
    ToolItem item = new ToolItem(tools, SWT.PUSH, 0);
    item.setImage(Icon.UNPIN.image());
    item.setText("Unpin All");
    // Not at once, since that disposes of the button that is being pressed.
    item.addListener(SWT.Selection, event -> Controls.later(this, () -> pins.unpin(pins.all())));
    return item;
  }

  private void writeNotes(
      SelectedCase selection,
      Optional<SelectedResults> results,
      Comparison comparison,
      JointDoubts doubts) {
    notes.clear();
    GroundsText grounds = new GroundsText(notes, project);
    if (results.isEmpty()) {
      notes.line().muted(ResultCaption.waiting(project.session()));
    } else if (results.get().stale() && project.session().activity() == AnalysisPhase.IDLE) {
      notes.line(Icon.STALE).muted("Stale: these results are from before the last edit.");
    }
    grounds.writeGrave(
        selection.joint(),
        results.filter(one -> !one.stale()).map(SelectedResults::result),
        doubts);
    if (comparison.hasSeveral()) {
      Optional<JointDesign> own = results.map(one -> one.result().design());
      comparison.pinned().stream()
          .map(Comparison.Pinned::shown)
          .filter(pinned -> !own.equals(Optional.of(pinned.result().design())))
          .forEach(grounds::writeGrave);
    } else {
      results.ifPresent(shown -> grounds.offerAnswer(shown.result().design()));
      nextStep.accept(notes);
    }
    notes.show();
  }

  private void offerLoadCases(SelectedCase selection, Optional<JointStatus> status) {
    List<Loading> loadings = selection.joint().getLoadings();
    List<ChoiceStrip.Choice> choices = new ArrayList<>();
    for (Loading loading : loadings) {
      LoadCaseEntry loadCase = loading.getLoadCase();
      String name = loadCase == null ? "(no load case)" : Labels.nameOf(loadCase);
      choices.add(
          new ChoiceStrip.Choice(name, status.flatMap(one -> VerdictBadge.of(one, loadCase))));
    }
    loadCases.show(choices, selection.loading().map(loadings::indexOf).orElse(0));
  }

  private void pick(int index) {
    Optional<JointEntry> joint = project.currentJoint();
    joint
        .flatMap(one -> one.getLoadings().stream().skip(index).findFirst())
        .map(Loading::getLoadCase)
        .ifPresent(loadCase -> project.selection().select(joint.get(), loadCase));
  }

  private void showWorking(Optional<InstalledMethod> method) {
    turnTo(ResultTab.WORKING);
    tabs.scrollTo(method);
  }

  private void turnTo(ResultTab tab) {
    tabs.turnTo(tab);
    remake();
  }

  private void remake() {
    madeFrom = List.of();
    refresh();
  }

  private Optional<SelectedCase> selection() {
    return project.selection().currentCase();
  }

  /** Finds the heights of the bars and the notes, and tells whether they have changed. */
  private boolean measure(boolean mayShrink) {
    Point size = getSize();
    if (size.x == 0) {
      return false;
    }
    StyledText view = notes.control();
    view.setSize(size.x, view.getSize().y == 0 ? HIDDEN_HEIGHT : view.getSize().y);
    int most = MOST_NOTES * (view.getLineHeight() + view.getLineSpacing());
    int lines =
        view.getCharCount() == 0
            ? 0
            : 4 + Math.min(most, view.getLinePixel(view.getLineCount()) - view.getLinePixel(0));
    int bars = Math.min(size.y * 2 / 5, modes.heightAt(size.x));
    List<Integer> before = List.of(modesHeight, notesHeight);
    modesHeight = mayShrink ? bars : Math.max(bars, modesHeight);
    notesHeight = mayShrink ? lines : Math.max(lines, notesHeight);
    return !before.equals(List.of(modesHeight, notesHeight));
  }

  private void arrange() {
    Point size = getSize();
    Point bar = tools.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    int row = Math.max(bar.y, loadCases.height()) + 8;
    loadCases.setBounds(0, (row - loadCases.height()) / 2, size.x - bar.x - 8, loadCases.height());
    tools.setBounds(size.x - bar.x - 6, (row - bar.y) / 2, bar.x, bar.y);
    modes.setBounds(0, row, size.x, modesHeight == 0 ? HIDDEN_HEIGHT : modesHeight);
    modes.setVisible(modesHeight > 0);
    notes
        .control()
        .setBounds(0, row + modesHeight, size.x, notesHeight == 0 ? HIDDEN_HEIGHT : notesHeight);
    notes.control().setVisible(notesHeight > 0);
    int top = row + modesHeight + notesHeight + 2;
    tabs.arrange(new Rectangle(0, top, size.x, Math.max(0, size.y - top)));
  }
}
