package org.lapwing.ui.internal.charts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Layout;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Reading;
import org.lapwing.figures.internal.chart.Trace;
import org.lapwing.figures.internal.chart.Window;
import org.lapwing.ui.internal.charts.renderer.ChartRenderer;
import org.lapwing.ui.internal.charts.renderer.Plot;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.Palette;

/** A chart with its legend, zoom, readout and export, to embed anywhere. */
public final class ChartControl extends Composite {
  private final ChartRenderer renderer;
  private final ChartLegend legend;
  private final Plot plot;
  private final ChartNavigation navigation;
  private final List<IAction> actions;
  private final Set<String> hidden = new HashSet<>();
  private Optional<Chart> whole = Optional.empty();

  /** An empty chart, drawn by the renderer in use. */
  public ChartControl(Composite parent) {
    this(parent, Renderers.preferred());
  }

  /** An empty chart, drawn by one renderer. */
  public ChartControl(Composite parent, ChartRenderer renderer) {
    super(parent, SWT.NONE);
    this.renderer = renderer;
    setBackground(Palette.background());
    setFont(Palette.small());
    legend = new ChartLegend(this, this::toggle);
    plot = renderer.create(this);
    navigation = new ChartNavigation(plot);
    plot.control().setVisible(false);
    setLayout(new Stack());
    actions =
        List.of(
            new ChartAction("Show &All", Icon.ZOOM_FIT, navigation::showAll),
            new ChartAction("Export &Picture…", Icon.EXPORT, () -> askToExport("png", "svg")),
            new ChartAction("Export &Data…", Icon.COMPARE, () -> askToExport("csv")));
    actions.forEach(action -> action.setEnabled(false));
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    plot.surface().setMenu(menu.createContextMenu(plot.surface()));
    addListener(SWT.Dispose, event -> menu.dispose());
  }

  /** Shows a chart. The zoom stays if it has the title and the axes of the one before. */
  public void show(Chart all) {
    if (whole.filter(old -> old.title().equals(all.title())).isEmpty()) {
      hidden.clear();
    }
    if (whole.filter(all::equals).isEmpty()) {
      whole = Optional.of(all);
      draw(all);
    }
  }

  /** Hides the trace with this name, or shows it again, until another kind of chart is shown. */
  public void toggle(String trace) {
    if (!hidden.remove(Trace.unmarked(trace))) {
      hidden.add(Trace.unmarked(trace));
    }
    whole.ifPresent(this::draw);
  }

  /** Shows a sentence in place of a chart. */
  public void showMessage(String message) {
    whole = Optional.empty();
    legend.showMessage(message);
    plot.control().setVisible(false);
    layout(true);
    navigation.show(Optional.empty());
    actions.forEach(action -> action.setEnabled(false));
  }

  /** The chart that is shown. */
  public Optional<Chart> chart() {
    return navigation.chart();
  }

  /** The part of it that is in view. */
  public Window window() {
    return navigation.window();
  }

  /** What the readout shows. */
  public Optional<Reading> reading() {
    return navigation.reading();
  }

  /** Show all, export the picture and export the data: its context menu, also for a tool bar. */
  public List<IAction> actions() {
    return actions;
  }

  /**
   * Writes the chart as its file's extension says: png, svg or csv.
   *
   * @throws IOException with a message for the user; an earlier file of that name is then unchanged
   */
  public void export(Path file) throws IOException {
    ChartExport.write(chart().orElseThrow(), window(), renderer, getDisplay(), file);
  }

  /** The renderer's part of it. */
  public Plot plot() {
    return plot;
  }

  @Override
  public boolean setFocus() {
    return plot.surface().forceFocus();
  }

  private void askToExport(String... extensions) {
    ChartExport.ask(getShell(), chart().orElseThrow().title(), this::export, extensions);
  }

  private void draw(Chart all) {
    Set<String> names =
        all.traceNames().stream().filter(this::isHidden).collect(Collectors.toSet());
    legend.show(all, names);
    plot.control().setVisible(true);
    layout(true);
    navigation.show(Optional.of(all.without(names)));
    actions.forEach(action -> action.setEnabled(true));
  }

  private boolean isHidden(String trace) {
    return hidden.contains(Trace.unmarked(trace));
  }

  private void fill(IMenuManager menu) {
    actions.forEach(menu::add);
    menu.add(checkBox("Whole &Legend", legend.isUnfolded(), legend::foldOrUnfold));
    menu.add(new Separator());
    for (String name : whole.map(Chart::traceNames).orElse(List.of())) {
      // JFace takes & for a mnemonic, and what follows the last @ for a key.
      menu.add(checkBox(name.replace("&", "&&") + "@", !isHidden(name), () -> toggle(name)));
    }
  }

  private static IAction checkBox(String text, boolean checked, Runnable change) {
    Action action =
        new Action(text, IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            change.run();
          }
        };
    action.setChecked(checked);
    return action;
  }

  /** The plot gets all that the legend leaves. */
  private final class Stack extends Layout {
    @Override
    protected Point computeSize(Composite composite, int width, int height, boolean flush) {
      return new Point(width == SWT.DEFAULT ? 420 : width, height == SWT.DEFAULT ? 280 : height);
    }

    @Override
    protected void layout(Composite composite, boolean flush) {
      plot.control().setBounds(legend.place(getClientArea()));
    }
  }
}
