package org.lapwing.ui.internal.results;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.ui.internal.charts.ChartPanel;
import org.lapwing.ui.internal.charts.MeshPanel;
import org.lapwing.ui.internal.charts.ResultCaption;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.pages.MissingInputs;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.SelectedResults;
import org.lapwing.ui.internal.session.VerdictBadge;
import org.lapwing.ui.internal.sketch.LiveSketch;

/** What is below a joint's failure modes. Only the tab in front is made and kept up to date. */
final class ResultTabs {
  /** In pixels. Below this the summary has no room for a chart beside the sketch. */
  private static final int WIDE = 600;

  private final Composite parent;
  private final OpenProject project;
  private final ChoiceStrip strip;
  private final LiveSketch sketch;
  private final ChartPanel chart;
  private final PaintedTable table;
  private final LinkedText text;
  private Optional<MeshPanel> mesh = Optional.empty();
  private List<ResultTab> offered = List.of();
  private ResultTab tab = ResultTab.SUMMARY;
  private Rectangle room = new Rectangle(0, 0, 0, 0);
  private boolean comparing;
  private int legible;

  ResultTabs(Composite parent, OpenProject project, Consumer<ResultTab> onChoice) {
    this.parent = parent;
    this.project = project;
    strip = new ChoiceStrip(parent, "Results", true, at -> onChoice.accept(offered.get(at)));
    sketch = new LiveSketch(parent, project);
    chart = new ChartPanel(parent, project.session());
    table = new PaintedTable(parent, "Methods and values", 4);
    text = new LinkedText(parent, SWT.V_SCROLL);
    text.control().setFont(Palette.smaller(1));
    text.control().setMargins(RowPainter.MARGIN, 8, 16, 8);
    // A bar that comes and goes has the ends of the lines cut off on GTK.
    text.control().setAlwaysShowScrollBars(true);
  }

  LiveSketch sketch() {
    return sketch;
  }

  void turnTo(ResultTab other) {
    if (tab != other) {
      table.scrollToTop();
      text.clear().show();
    }
    tab = other;
    arrange(room);
  }

  void setFocus() {
    strip.setFocus();
  }

  /** Scrolls the working to a method, or else to those that give no number. */
  void scrollTo(Optional<InstalledMethod> method) {
    StyledText view = text.control();
    int at = view.getText().indexOf("\n" + MethodNotes.heading(method));
    view.setCaretOffset(at + 1);
    view.setTopIndex(view.getLineAtOffset(at + 1));
    view.setFocus();
  }

  void show(
      Optional<SelectedResults> results,
      Comparison comparison,
      JointDoubts doubts,
      MethodRows methods) {
    if (comparing != comparison.hasSeveral()) {
      comparing = !comparing;
      turnTo(tab == ResultTab.DIFFERENCES ? ResultTab.SUMMARY : tab);
    }
    offered =
        Arrays.stream(ResultTab.values())
            .filter(one -> comparing || one != ResultTab.DIFFERENCES)
            .toList();
    strip.show(offered.stream().map(one -> choice(one, doubts)).toList(), offered.indexOf(tab));
    UnitSystem units = project.units();
    Optional<ShownCase> alone = comparison.selected();
    if (sketch.getVisible()) {
      sketch.refresh();
      if (legible != sketch.legibleHeight()) {
        legible = sketch.legibleHeight();
        arrange(room);
      }
    }
    if (chart.getVisible()) {
      chart.show(comparing ? Optional.of(comparison.charts(units)) : Optional.empty());
    }
    switch (tab) {
      case SUMMARY ->
          table.show(
              comparing
                  ? methods.sideBySide(comparison.all())
                  : alone.map(methods::of).orElse(Rows.NONE));
      case VALUES ->
          table.show(
              comparing
                  ? ValueRows.sideBySide(comparison.all(), units)
                  : alone.map(one -> ValueRows.of(one, units)).orElse(Rows.NONE));
      case DIFFERENCES -> table.show(comparison.differences(units));
      case MESH -> mesh.ifPresent(MeshPanel::refresh);
      case WORKING, GROUNDS -> write(results, doubts);
      case CHART -> {}
    }
  }

  /** Gives each control of the tab in front its place, and hides the others. */
  void arrange(Rectangle area) {
    room = area;
    Map<Control, Rectangle> places = new HashMap<>();
    int top = area.y + strip.height();
    Rectangle body = new Rectangle(0, top, area.width, Math.max(0, area.height - strip.height()));
    strip.setBounds(0, area.y, area.width, strip.height());
    switch (tab) {
      case SUMMARY -> arrangeSummary(body, places);
      case CHART -> places.put(chart, body);
      case MESH -> {
        mesh = mesh.or(() -> Optional.of(new MeshPanel(parent, project.session())));
        places.put(mesh.orElseThrow(), body);
      }
      case VALUES, DIFFERENCES ->
          places.put(table, new Rectangle(0, top + 4, body.width, Math.max(0, body.height - 4)));
      case WORKING, GROUNDS -> places.put(text.control(), body);
    }
    Stream.concat(Stream.of(sketch, chart, table, text.control()), mesh.stream())
        .forEach(
            control -> {
              Optional.ofNullable(places.get(control)).ifPresent(control::setBounds);
              control.setVisible(places.containsKey(control));
            });
  }

  /** Where there is room for one figure, it is the sketch of one joint or the chart of several. */
  private void arrangeSummary(Rectangle body, Map<Control, Rectangle> places) {
    boolean wide = body.width >= WIDE;
    int share = Math.min(body.height * 52 / 100, wide ? body.width * 2 / 5 : 0);
    int height = Math.max(share, Math.min(legible, body.height * 2 / 3));
    int left = wide ? body.width * 47 / 100 : comparing ? 0 : body.width;
    if (left > 0) {
      places.put(sketch, new Rectangle(4, body.y + 2, left - 8, height - 2));
    }
    if (left < body.width) {
      places.put(chart, new Rectangle(left, body.y, body.width - left, height));
    }
    places.put(
        table,
        new Rectangle(0, body.y + height + 4, body.width, Math.max(0, body.height - height - 4)));
  }

  private void write(Optional<SelectedResults> results, JointDoubts doubts) {
    text.clear();
    if (results.isEmpty()) {
      text.line().muted(ResultCaption.waiting(project.session()));
    } else {
      SelectedResults shown = results.get();
      if (comparing || shown.stale()) {
        text.line()
            .muted(Words.name(shown.result().subject()) + ".")
            .coloured(shown.stale() ? " Stale: from before the last edit." : "", Palette.caution());
      }
      if (tab == ResultTab.WORKING) {
        new MethodNotes(text, project.session()).write(shown);
      } else {
        new GroundsText(text, project).writeAll(shown.selection().joint(), shown.result(), doubts);
        MissingInputs.linkToAll(text.line().line(), shown);
      }
    }
    text.show();
  }

  private static ChoiceStrip.Choice choice(ResultTab tab, JointDoubts doubts) {
    VerdictBadge count = VerdictBadge.caution(Icon.WARNING, String.valueOf(doubts.count()));
    boolean counted = tab == ResultTab.GROUNDS && doubts.count() > 0;
    return new ChoiceStrip.Choice(tab.label(), Optional.of(count).filter(any -> counted));
  }
}
