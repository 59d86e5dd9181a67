package org.lapwing.ui.charts.swtchart.internal;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ILineSeries.PlotSymbolType;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.lapwing.figures.internal.chart.Axis;
import org.lapwing.figures.internal.chart.Marker;
import org.lapwing.figures.internal.chart.Patch;
import org.lapwing.figures.internal.chart.Scene;
import org.lapwing.figures.internal.chart.Span;
import org.lapwing.figures.internal.chart.Tag;
import org.lapwing.figures.internal.chart.Window;
import org.lapwing.figures.internal.drawing.Dash;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.ui.internal.charts.renderer.Plot;

/** A scene as an SWTChart chart. */
final class SwtChartPlot implements Plot {
  private final Chart chart;
  private final IAxis across;
  private final IAxis up;
  private List<Patch> patches = List.of();
  private List<Tag> tags = List.of();
  private boolean dark;

  SwtChartPlot(Composite parent) {
    chart = new Chart(parent, SWT.NONE);
    // An all but empty title leaves room for the number of a tick at the very top.
    Font tiny = new Font(parent.getDisplay(), "", 2, SWT.NORMAL);
    chart.addListener(SWT.Dispose, event -> tiny.dispose());
    chart.getTitle().setFont(tiny);
    chart.getTitle().setText(".");
    chart.getLegend().setVisible(false);
    // Its thinning of points assumes that x rises, and a scene is small and clipped already.
    chart.enableCompress(false);
    across = chart.getAxisSet().getXAxis(0);
    up = chart.getAxisSet().getYAxis(0);
    up.getTick().setTickMarkStepHint(36);
    chart.getPlotArea().addCustomPaintListener(new Underlay());
  }

  @Override
  public Control control() {
    return chart;
  }

  @Override
  public Control surface() {
    return chart.getPlotArea().getControl();
  }

  @Override
  public Rectangle area() {
    return new Rectangle(0, 0, surface().getSize().x, surface().getSize().y);
  }

  @Override
  public void show(Scene scene, boolean onDark) {
    dark = onDark;
    patches = scene.patches();
    tags = scene.tags();
    chart.suspendUpdate(true);
    chart.setBackground(colour(Ink.PAPER));
    chart.getPlotArea().setBackground(colour(Ink.PAPER));
    chart.getTitle().setForeground(colour(Ink.PAPER));
    for (ISeries<?> old : chart.getSeriesSet().getSeries()) {
      chart.getSeriesSet().deleteSeries(old.getId());
    }
    set(across, scene.x(), scene.window().x());
    set(up, scene.y(), scene.window().y());
    for (Scene.Stroke stroke : scene.strokes()) {
      ILineSeries<?> series = add(inside(stroke.points(), scene.window()));
      series.setSymbolType(PlotSymbolType.NONE);
      series.setLineColor(colour(stroke.pen().ink()));
      series.setLineWidth((int) stroke.pen().width());
      series.setLineStyle(style(stroke.pen().dash()));
    }
    for (Scene.Dots dots : scene.dots()) {
      ILineSeries<?> series = add(dots.points());
      series.setLineStyle(LineStyle.NONE);
      series.setSymbolType(symbol(dots.marker()));
      series.setSymbolColor(colour(dots.ink()));
      series.setSymbolSize(dots.marker() == Marker.SQUARE ? 3 : 4);
    }
    // Only now: a log axis turns linear when it meets a series that is still half filled.
    across.enableLogScale(scene.window().x().isLogarithmic());
    up.enableLogScale(scene.window().y().isLogarithmic());
    chart.suspendUpdate(false);
    chart.redraw();
  }

  @Override
  public void paint(GC gc) {
    gc.setBackground(chart.getBackground());
    gc.fillRectangle(chart.getClientArea());
    chart.printChart(gc, chart.getClientArea());
  }

  private void set(IAxis axis, Axis description, Span span) {
    boolean numbered = description.scale() != Axis.Scale.ROWS;
    axis.enableLogScale(false);
    axis.setRange(new Range(span.low(), span.high()));

    axis.getTitle().setText(description.title());
    axis.getTitle().setVisible(!description.title().isEmpty());
    axis.getTitle().setFont(chart.getParent().getFont());
    axis.getTitle().setForeground(colour(Ink.TEXT));
    axis.getTick().setVisible(numbered);
    axis.getTick().setFont(chart.getParent().getFont());
    axis.getTick().setForeground(colour(Ink.MUTED));
    axis.getTick().setFormat(new TickFormat(span, chart, axis == across));
    axis.getGrid().setForeground(colour(Ink.GRID));
    axis.getGrid().setStyle(numbered ? LineStyle.SOLID : LineStyle.NONE);
  }

  private ILineSeries<?> add(List<Xy> points) {
    String id = Integer.toString(chart.getSeriesSet().getSeries().length);
    ILineSeries<?> series =
        (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, id);

    series.setXSeries(points.stream().mapToDouble(Xy::x).toArray());
    series.setYSeries(points.stream().mapToDouble(Xy::y).toArray());
    series.setAntialias(SWT.ON);
    return series;
  }

  /** SWTChart puts the lower and the right edge a pixel outside, where a limit would be lost. */
  private static List<Xy> inside(List<Xy> points, Window window) {
    Xy corner = window.at(new Xy(1 - 1e-6, 1e-6));
    return points.stream()
        .map(at -> new Xy(Math.min(at.x(), corner.x()), Math.max(at.y(), corner.y())))
        .toList();
  }

  private Color colour(Ink ink) {
    return Plot.colour(ink, dark);
  }

  private static LineStyle style(Dash dash) {
    return switch (dash) {
      case SOLID -> LineStyle.SOLID;
      case DASH -> LineStyle.DASH;
      case DOT -> LineStyle.DOT;
      case DASH_DOT -> LineStyle.DASHDOT;
      case DASH_DOT_DOT -> LineStyle.DASHDOTDOT;
    };
  }

  private static PlotSymbolType symbol(Marker marker) {
    return switch (marker) {
      case CIRCLE -> PlotSymbolType.CIRCLE;
      case SQUARE -> PlotSymbolType.SQUARE;
      case TRIANGLE -> PlotSymbolType.TRIANGLE;
      case DIAMOND -> PlotSymbolType.DIAMOND;
      case CROSS -> PlotSymbolType.CROSS;
      case PLUS -> PlotSymbolType.PLUS;
    };
  }

  /** SWTChart has no series for the cells of a map, or for words. */
  private final class Underlay implements ICustomPaintListener {
    @Override
    public boolean drawBehindSeries() {
      return true;
    }

    @Override
    public void paintControl(PaintEvent event) {
      GC gc = event.gc;
      for (Patch patch : patches) {
        int left = across.getPixelCoordinate(patch.low().x());
        int top = up.getPixelCoordinate(patch.high().y());
        gc.setBackground(colour(patch.ink()));
        gc.fillRectangle(
            left,
            top,
            Math.max(1, across.getPixelCoordinate(patch.high().x()) - left),
            Math.max(1, up.getPixelCoordinate(patch.low().y()) - top));
      }
      gc.setFont(chart.getParent().getFont());
      gc.setForeground(colour(Ink.TEXT));
      for (Tag tag : tags) {
        Point size = gc.stringExtent(tag.text());
        gc.drawString(
            tag.text(),
            across.getPixelCoordinate(tag.at().x()) + tag.offset(size.x),
            up.getPixelCoordinate(tag.at().y()) - size.y / 2,
            true);
      }
    }
  }
}
