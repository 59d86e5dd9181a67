package org.lapwing.ui.internal.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.results.CaseCharts;
import org.lapwing.figures.internal.results.InteractionChart;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.look.UserPreferences;
import org.lapwing.ui.internal.session.SelectedResults;
import org.lapwing.ui.internal.session.Session;

/** The charts of the selected joint and load case. It stays on the chart that the user chose. */
public final class ChartPanel extends Composite {
  private final Session session;
  private final TitleCombo choice;
  private final ResultCaption caption;
  private final Link stop;
  private final ChartControl control;
  private final BackgroundJob background;
  private Optional<List<Chart>> compared = Optional.empty();
  private String wanted = UserPreferences.get("chart", "");

  /** What the chart in view was made from, so that news of other joints does not remake it. */
  private List<Object> madeFrom = List.of();

  /** An empty one, until it is told to show. */
  public ChartPanel(Composite parent, Session session) {
    super(parent, SWT.NONE);
    this.session = session;
    setBackground(Palette.background());
    GridLayoutFactory.fillDefaults().numColumns(4).margins(6, 3).spacing(4, 0).applyTo(this);
    choice = new TitleCombo(this, "Chart", 0.58, this::choose);
    caption = new ResultCaption(this);
    stop = new Link(this, SWT.NONE);
    stop.setText("<a>Stop</a>");
    stop.setBackground(Palette.background());
    GridDataFactory.swtDefaults().applyTo(stop);
    stop.addListener(SWT.Selection, event -> stopped());
    control = new ChartControl(this);
    GridDataFactory.fillDefaults().span(4, 1).grab(true, true).applyTo(control);
    FigureTools.add(control, control.actions());
    background = new BackgroundJob(this);
    setStoppable(false);
  }

  /** Shows the charts that compare several joints, or else those of the selection. */
  public void show(Optional<List<Chart>> ofSeveral) {
    compared = ofSeveral;
    refresh();
  }

  /** The titles of the charts that the selection has. */
  public List<String> titles() {
    return choice.titles();
  }

  /** Shows the chart with this title, now and whenever the selection has one. */
  public void choose(String title) {
    wanted = title;
    // A start of the workbench should not set off a sweep that nobody has asked for.
    UserPreferences.put("chart", title.equals(CaseCharts.TAPER_TITLE) ? "" : title);
    madeFrom = List.of();
    refresh();
  }

  /** The chart's control. */
  public ChartControl control() {
    return control;
  }

  /** Whether the chart is stale, or how far it has come. */
  public String caption() {
    return caption.text();
  }

  private void refresh() {

    Optional<SelectedResults> results = session.results();
    List<Object> from =
        results.isPresent()
            ? List.of(results.get(), session.units(), compared)
            : List.of(ResultCaption.waiting(session), compared);
    if (from.equals(madeFrom)) {
      return;
    }
    madeFrom = from;
    background.cancel();
    setStoppable(false);
    if (compared.isPresent()) {
      showOneOf(compared.get());
    } else if (results.isEmpty()) {
      choice.offer(List.of(), wanted);
      caption.say("", false);
      control.showMessage(ResultCaption.waiting(session));
    } else {
      show(results.get(), new CaseCharts(session.engine(), session.units()));
    }
  }

  /** A title there also names the method, so the choice for one joint carries over by its start. */
  private void showOneOf(List<Chart> charts) {
    List<String> titles = charts.stream().map(Chart::title).toList();
    choice.offer(
        titles, titles.stream().filter(one -> one.startsWith(wanted)).findFirst().orElse(""));
    caption.show(false);
    if (charts.isEmpty()) {
      control.showMessage("No method gives a curve for these joints.");
    } else {
      control.show(charts.get(titles.indexOf(choice.chosen())));
    }
  }

  private void show(SelectedResults shown, CaseCharts charts) {
    CaseResult result = shown.result();
    List<Chart> ready = new ArrayList<>(charts.curves(result, shown.outdated()));
    ready.addAll(charts.strengths(result.design()));
    List<String> titles = new ArrayList<>(ready.stream().map(Chart::title).toList());
    if (result.results().stream().anyMatch(one -> InteractionChart.suits(one.outcome()))) {
      titles.add(InteractionChart.TITLE);
    }
    if (CaseCharts.hasThreshold(result.subject(), shown.all())) {
      titles.add(CaseCharts.TAPER_TITLE);
    }
    choice.offer(
        titles,
        titles.stream()
            .filter(wanted::startsWith)
            .max(Comparator.comparing(String::length))
            .or(() -> usual(shown, ready))
            .orElse(
                InteractionChart.showsAllLoads(result.subject()) ? InteractionChart.TITLE : ""));
    String title = choice.chosen();
    caption.show(shown.stale());
    Engine engine = session.engine();
    if (title.equals(InteractionChart.TITLE)) {
      RunOptions quick = RunOptions.ALL.quick();
      compute(
          shown,
          false,
          progress -> charts.interaction(engine.run(result.design(), quick, progress).cases()));
    } else if (title.equals(CaseCharts.TAPER_TITLE)) {
      compute(shown, true, progress -> Optional.of(charts.thresholdAgainstTaper(result, progress)));
    } else if (ready.isEmpty()) {
      control.showMessage(
          result.pending().isEmpty()
              ? "No method gives a curve for this case. Working says why."
              : "Analysing…");
    } else {
      control.show(ready.get(titles.indexOf(title)));
    }
  }

  /** Until the user chooses, the first chart on which a design method has a trace. */
  private static Optional<String> usual(SelectedResults shown, List<Chart> charts) {
    List<String> names =
        shown.all().stream().filter(MethodResult::design).map(one -> one.method().name()).toList();
    Predicate<String> ofDesign = trace -> names.stream().anyMatch(trace::startsWith);
    return charts.stream()
        .filter(chart -> chart.traceNames().stream().anyMatch(ofDesign))
        .map(Chart::title)
        .findFirst();
  }

  private void compute(
      SelectedResults shown, boolean slow, Function<Progress, Optional<Chart>> work) {
    Consumer<Double> onProgress = slow ? this::tellProgress : share -> {};
    if (slow && control.chart().filter(old -> old.title().equals(choice.chosen())).isEmpty()) {
      control.showMessage("Analysing the joint at each taper angle…");
    }
    onProgress.accept(0.0);
    setStoppable(slow);
    background.start(
        choice.chosen(),
        work,
        onProgress,
        chart -> {
          setStoppable(false);
          caption.show(shown.stale());
          chart.ifPresentOrElse(
              control::show,
              () ->
                  control.showMessage(
                      "The ellipse needs the adhesive's lap shear strength and its tensile strength, at the conditions of a load case."));
        });
  }

  private void tellProgress(double share) {
    String lead = control.chart().isPresent() ? "Stale: " : "";
    caption.say(lead + Math.round(100 * share) + " % done", true);
  }

  private void stopped() {
    background.cancel();
    setStoppable(false);
    caption.say("", false);
    control.showMessage("Stopped. The next edit starts it again.");
  }

  private void setStoppable(boolean stoppable) {
    if (stop.getVisible() != stoppable) {
      stop.setVisible(stoppable);
      GridDataFactory.swtDefaults()
          .hint(stoppable ? SWT.DEFAULT : 0, stoppable ? SWT.DEFAULT : 0)
          .applyTo(stop);
      stop.getParent().layout();
    }
  }
}
