package org.lapwing.ui.internal.document;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.lapwing.core.joint.Case;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.ui.internal.charts.ChartControl;
import org.lapwing.ui.internal.charts.SketchControl;
import org.lapwing.ui.internal.fields.CellMenu;
import org.lapwing.ui.internal.fields.CellTable;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.Session;
import org.lapwing.ui.internal.task.OutputFile;
import org.lapwing.ui.internal.task.TaskDialog;

/** The charts, tables and sketches of a document, a tab for each. */
final class FigureTabs {
  /** Beyond this, tabs are slow to make and nobody looks through them. */
  private static final int MOST = 100;

  private final Session session;
  private final CTabFolder tabs;
  private final Composite holder;
  private List<DocumentPage.Figure> figures = List.of();
  private Optional<DocumentPage.Figure> shown = Optional.empty();

  /** The tab that the user chose, which stays in front when the answer changes. */
  private String wanted = "";

  FigureTabs(Composite parent, Session session) {
    this.session = session;
    tabs = new CTabFolder(parent, SWT.FLAT | SWT.TOP);
    tabs.setBackground(Palette.panel());
    tabs.setForeground(Palette.text());
    tabs.setSelectionBackground(Palette.background());
    tabs.setSelectionForeground(Palette.text());
    holder = new Composite(tabs, SWT.NONE);
    holder.setBackground(Palette.background());
    holder.setLayout(new FillLayout());
    tabs.addListener(
        SWT.Selection,
        event -> {
          wanted = figures.get(tabs.getSelectionIndex()).title();
          draw(figures.get(tabs.getSelectionIndex()));
        });
  }

  Control control() {
    return tabs;
  }

  boolean isEmpty() {
    return figures.isEmpty();
  }

  void show(List<DocumentPage.Figure> now) {
    figures = now.size() > MOST ? now.subList(0, MOST) : now;
    List<String> titles = figures.stream().map(DocumentPage.Figure::title).toList();
    for (int at = 0; at < titles.size(); at++) {
      CTabItem item = at < tabs.getItemCount() ? tabs.getItem(at) : new CTabItem(tabs, SWT.NONE);
      item.setText(" " + titles.get(at).replace("&", "&&") + " ");
      item.setControl(holder);
    }
    tabs.setToolTipText(
        now.size() > MOST ? "The first " + MOST + " of " + now.size() + " figures" : "");
    if (!now.isEmpty()) {
      int front = Math.max(0, titles.indexOf(wanted));
      tabs.setSelection(front);
      while (tabs.getItemCount() > titles.size()) {
        tabs.getItem(titles.size()).dispose();
      }
      holder.setVisible(true);
      draw(now.get(front));
    }
  }

  private void draw(DocumentPage.Figure figure) {
    if (shown.filter(old -> old == figure).isPresent()) {
      return;
    }
    shown = Optional.of(figure);
    Control[] before = holder.getChildren();
    if (figure.block() instanceof Block.Plot plot
        && before.length == 1
        && before[0] instanceof ChartControl chart) {
      chart.show(plot.chart());
      return;
    }
    Arrays.stream(before).forEach(Control::dispose);
    switch (figure.block()) {
      case Block.Plot plot -> new ChartControl(holder).show(plot.chart());
      case Block.JointSketch(Case subject) ->
          new SketchControl(holder)
              .show(subject.joint(), Optional.of(subject.load()), session.units());
      case Block.Figures all -> all.drawings().forEach(one -> new SketchControl(holder).show(one));
      case Block.Table table ->
          addTable(
              new DocumentTable(table, session.engine().methods(), figure.accept()),
              figure.title());
      default -> throw new IllegalArgumentException("Not a figure: " + figure.block());
    }
    holder.layout(true, true);
  }

  private void addTable(DocumentTable content, String title) {
    CellTable table = new FittedTable(holder, content).cells();
    Menu menu = new Menu(table.control());
    CellMenu.add(menu, "&Copy Table", table::copyAll);
    CellMenu.add(menu, "&Export Table…", () -> export(content, title));
    table.control().setMenu(menu);
  }

  private void export(DocumentTable table, String title) {
    TaskDialog dialog = TaskDialog.small("Export Table");
    OutputFile file = new OutputFile(dialog, session.project(), title, OutputFile.TABLES);
    dialog
        .step(
            form -> form.section(title, true, file::addTo),
            () -> (out, progress) -> out.line("The numbers are written in full."))
        .button(
            "Export",
            () -> file.write((path, out, progress) -> OutputFile.writeTable(path, table::write)))
        .open();
  }
}
