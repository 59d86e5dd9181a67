package org.lapwing.ui.internal.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Patch;
import org.lapwing.figures.internal.chart.Scene;
import org.lapwing.figures.internal.drawing.Dash;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Pen;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.ui.harness.User;
import org.lapwing.ui.internal.charts.renderer.ChartRenderer;
import org.lapwing.ui.internal.charts.renderer.Plot;

/**
 * Judges a chart on every installed renderer, at the least size that charts are made for. With the
 * property {@code lapwing.pictures}, it leaves a picture of each in that folder.
 */
public final class EveryRenderer {
  private static final Point SIZE = new Point(380, 230);
  private static final Ink GREEN = new Ink(0x00ff00, 0x00ff00);

  /** In pixels: how far a line may lie from its place, and how far a marker reaches from its. */
  private static final int NEAR = 2;

  private static final int REACH = 7;

  private final Plot plot;
  private final Scene scene;
  private final Rectangle area;

  private EveryRenderer(ChartControl control) {
    plot = control.plot();
    scene = Scene.of(control.chart().orElseThrow(), control.window());
    area = control.getDisplay().map(plot.surface(), plot.control(), plot.area());
  }

  /** The plot has most of the room, all of the chart is in its place, and nothing else is drawn. */
  public static void draws(Chart chart) {
    Renderers.installed().forEach((name, one) -> User.act(() -> judge(name, one, chart)));
  }

  private static void judge(String renderer, ChartRenderer library, Chart chart) {
    String name = chart.title() + " of " + chart.traces().size() + " traces on " + renderer;
    Shell shell = new Shell(User.window(), SWT.NO_TRIM);
    try {
      shell.setLayout(new FillLayout());
      ChartControl control = new ChartControl(shell, library);
      shell.setSize(SIZE);
      shell.setVisible(true);
      control.show(chart);
      keep(name, control);
      EveryRenderer drawn = new EveryRenderer(control);
      assertThat(drawn.area.width).as("width of %s", name).isGreaterThan(SIZE.x * 3 / 4);
      assertThat(drawn.area.height).as("height of %s", name).isGreaterThan(SIZE.y / 2);
      drawn.judgeLinesAndMarkers(name);
      drawn.judgePatches(name);
    } finally {
      shell.dispose();
    }
  }

  private static void keep(String name, ChartControl control) {
    String folder = System.getProperty("lapwing.pictures");
    if (folder != null) {
      ImageLoader file = new ImageLoader();
      file.data = new ImageData[] {Pixels.of(control, control::print).data()};
      file.save(Path.of(folder, name + ".png").toString(), SWT.IMAGE_PNG);
    }
  }

  /** All are drawn solid and in one ink, since they cover each other. */
  private void judgeLinesAndMarkers(String name) {
    List<Scene.Stroke> strokes =
        scene.strokes().stream()
            .map(
                one ->
                    new Scene.Stroke(new Pen(GREEN, one.pen().width(), Dash.SOLID), one.points()))
            .toList();
    List<Scene.Dots> dots =
        scene.dots().stream()
            .map(one -> new Scene.Dots(one.marker(), GREEN, one.points()))
            .toList();
    Pixels pixels = paint(List.of(), strokes, dots);
    List<Point> due = new ArrayList<>();
    dots.forEach(one -> one.points().forEach(at -> due.add(pixel(scene.window().share(at)))));
    strokes.forEach(one -> due.addAll(along(one)));
    assertThat(due.stream().filter(at -> !pixels.isGreenNear(at, NEAR)).limit(5))
        .as("left out of %s", name)
        .isEmpty();

    boolean[][] allowed = new boolean[SIZE.x + 2 * REACH + 1][SIZE.y + 2 * REACH + 1];
    for (Point at : due) {
      IntStream.rangeClosed(at.x, at.x + 2 * REACH)
          .forEach(x -> Arrays.fill(allowed[x], at.y, at.y + 2 * REACH + 1, true));
    }
    assertThat(pixels.green().filter(at -> !allowed[at.x + REACH][at.y + REACH]).limit(5))
        .as("stray in %s", name)
        .isEmpty();
  }

  private void judgePatches(String name) {
    Pixels pixels = paint(scene.patches(), List.of(), List.of());
    for (Patch patch : scene.patches()) {
      Point middle = pixel(scene.window().share(patch.low().towards(patch.high(), 0.5)));
      RGB ink = Plot.colour(patch.ink(), true).getRGB();
      assertThat(pixels.near(middle, NEAR)).as("%s in %s", patch.reading(), name).contains(ink);
    }
  }

  private Pixels paint(List<Patch> patches, List<Scene.Stroke> strokes, List<Scene.Dots> dots) {
    plot.show(
        new Scene(scene.x(), scene.y(), scene.window(), patches, strokes, dots, List.of()), true);
    return Pixels.of(plot.control(), plot::paint);
  }

  private List<Point> along(Scene.Stroke stroke) {
    List<Xy> shares = stroke.points().stream().map(scene.window()::share).toList();
    List<Point> pixels = new ArrayList<>();
    for (int i = 1; i < shares.size(); i++) {
      int steps = 1 + (int) (area.width * shares.get(i - 1).distance(shares.get(i)));
      for (int step = 0; step <= steps; step++) {
        pixels.add(pixel(shares.get(i - 1).towards(shares.get(i), (double) step / steps)));
      }
    }
    return pixels;
  }

  private Point pixel(Xy share) {
    return new Point(
        area.x + (int) Math.round(share.x() * (area.width - 1)),
        area.y + (int) Math.round((1 - share.y()) * (area.height - 1)));
  }
}
