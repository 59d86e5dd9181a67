package org.lapwing.ui.internal.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lapwing.figures.internal.chart.Axis;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Limit;
import org.lapwing.figures.internal.chart.Marker;
import org.lapwing.figures.internal.chart.Patch;
import org.lapwing.figures.internal.chart.Reading;
import org.lapwing.figures.internal.chart.Scene;
import org.lapwing.figures.internal.chart.Span;
import org.lapwing.figures.internal.chart.Style;
import org.lapwing.figures.internal.chart.Trace;
import org.lapwing.figures.internal.chart.Window;
import org.lapwing.figures.internal.drawing.Dash;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.ui.harness.RealWorkbench;
import org.lapwing.ui.harness.User;
import org.lapwing.ui.internal.charts.renderer.Plot;

/** What every installed renderer must do, judged by the pixels that it paints. */
@ExtendWith(RealWorkbench.class)
class RendererContractTest {
  private static final Ink GREEN = new Ink(0x00c000, 0x00ff00);
  private static final Axis LINEAR = new Axis("Load", "N", Axis.Scale.LINEAR, List.of(0.0, 100.0));
  private static final Axis LOG = new Axis("Rate", "", Axis.Scale.LOG, List.of(1e-6, 1e-2));

  private Shell shell;
  private ChartControl control;

  static Set<String> renderers() {
    return Renderers.installed().keySet();
  }

  @AfterEach
  void close() {
    if (shell != null) {
      User.act(shell::dispose);
    }
  }

  @Test
  void nebulaIsInUseJustWhereTheBuildHasIt() {
    assertThat(renderers())
        .contains("SWTChart")
        .first()
        .isEqualTo(System.getProperty("lapwing.renderer", "SWTChart"));
  }

  @ParameterizedTest
  @MethodSource("renderers")
  void aTraceLiesWhereItsNumbersSay(String renderer) {
    show(renderer, chart(LINEAR, line(Dash.SOLID, 10, 20, 90, 60)));

    assertThat(inked(new Xy(0.5, 0.4), new Xy(0.5, 0.6), new Xy(0.95, 0.625)))
        .containsExactly(true, false, false);
  }

  @ParameterizedTest
  @MethodSource("renderers")
  void aLogAxisSpreadsDecadesEvenlyAndLeavesOutZero(String renderer) {
    Trace points =
        new Trace("Points", Style.plain(GREEN), Trace.Kind.POINTS, Xy.list(1e-5, 1e-3, 1e-3, 0));
    show(renderer, chart(LINEAR, line(Dash.SOLID, 0, -5, 100, 50)));
    User.act(() -> control.show(new Chart("Log", LOG, LOG, List.of(points), List.of(), "")));

    assertThat(inked(new Xy(0.25, 0.75), new Xy(0.75, 0.01))).containsExactly(true, false);
  }

  @ParameterizedTest
  @MethodSource("renderers")
  void limitsCrossThePlotAndPatchesFillTheirPlace(String renderer) {
    List<Limit> limits =
        List.of(
            new Limit("Level", 73, false, GREEN, Dash.SOLID),
            new Limit("Upright", 13, true, GREEN, Dash.SOLID));
    Patch bar = new Patch("Bar", new Xy(40, 0), new Xy(60, 30), GREEN, new Xy(50, 30), "");
    show(
        renderer,
        new Chart("Limits", LINEAR, LINEAR, List.of(), limits, List.of(bar), List.of(), ""));

    assertThat(inked(new Xy(0.03, 0.73), new Xy(0.97, 0.73), new Xy(0.13, 0.5), new Xy(0.5, 0.25)))
        .containsOnly(true);
    assertThat(inked(new Xy(0.5, 0.35), new Xy(0.65, 0.25))).containsOnly(false);
  }

  @ParameterizedTest
  @MethodSource("renderers")
  void theLongestNumberOfAnAxisIsWholeThoughItCrowdsTheEnd(String renderer) {
    Axis untitled = new Axis("", "", Axis.Scale.LINEAR, List.of(0.0, 10.1));
    show(renderer, chart(untitled, line(Dash.SOLID, 1, 1, 2, 2)));

    assertThat(User.see(() -> widthOfNumber(10 / 10.1)))
        .isGreaterThan(User.see(() -> widthOfNumber(8 / 10.1)) * 3 / 2);
  }

  @ParameterizedTest
  @MethodSource("renderers")
  void aGapStaysOpenAndAnOldTraceGoes(String renderer) {
    show(renderer, chart(LINEAR, line(Dash.SOLID, 0, 85, 100, 85)));
    User.act(
        () ->
            control.show(
                chart(LINEAR, line(Dash.SOLID, 0, 45, 30, 45, 50, Double.NaN, 70, 45, 100, 45))));

    assertThat(inked(new Xy(0.15, 0.45), new Xy(0.5, 0.45), new Xy(0.85, 0.45), new Xy(0.5, 0.85)))
        .containsExactly(true, false, true, false);
  }

  @ParameterizedTest
  @MethodSource("renderers")
  void everyLineStyleAndMarkerLooksDifferent(String renderer) {
    List<Trace> traces = new ArrayList<>();
    Arrays.stream(Dash.values()).forEach(dash -> traces.add(line(dash, 0, 45, 100, 45)));
    for (Marker marker : Marker.values()) {
      traces.add(
          new Trace(
              "Points", new Style(GREEN, Dash.SOLID, marker), Trace.Kind.POINTS, Xy.list(45, 45)));
    }
    show(renderer, chart(LINEAR, traces.getFirst()));
    Set<Integer> looks = new HashSet<>();
    for (Trace trace : traces) {
      User.act(() -> control.show(chart(LINEAR, trace)));
      looks.add(Arrays.hashCode(User.see(this::painted).data().data));
    }

    assertThat(looks).hasSameSizeAs(traces);
  }

  @ParameterizedTest
  @MethodSource("renderers")
  void aDraggedBoxZoomsAndADoubleClickGoesBack(String renderer) {
    show(renderer, chart(LINEAR, line(Dash.SOLID, 0, 30, 100, 30)));
    point(SWT.MouseDown, 0.2, 0.2);
    point(SWT.MouseUp, 0.6, 0.4);

    Window zoomed = User.see(control::window);
    assertThat(zoomed.x().low()).isCloseTo(20, within(0.5));
    assertThat(zoomed.y().high()).isCloseTo(40, within(0.5));
    assertThat(inked(new Xy(0.5, zoomed.y().share(30)), new Xy(0.5, 0.3)))
        .containsExactly(true, false);

    point(SWT.MouseDoubleClick, 0.5, 0.5);
    assertThat(User.see(control::window).x()).isEqualTo(new Span(0, 100, false));
  }

  @ParameterizedTest
  @MethodSource("renderers")
  void theReadoutFollowsThePointerAndTheKeys(String renderer) {
    show(renderer, chart(LINEAR, line(Dash.SOLID, 10, 20, 50, 70, 90, 60)));
    point(SWT.MouseMove, 0.52, 0.66);
    assertThat(User.see(control::reading)).map(Reading::text).hasValue("Line: 70 N at 50 N");

    point(SWT.MouseExit, 0, 0);
    for (int i = 0; i < 3; i++) {
      User.act(
          () -> {
            Event right = new Event();
            right.keyCode = SWT.ARROW_RIGHT;
            control.plot().surface().notifyListeners(SWT.KeyDown, right);
          });
    }
    assertThat(User.see(control::reading)).map(Reading::text).hasValue("Line: 60 N at 90 N");

    User.act(() -> User.key(control.plot().surface(), '+'));
    assertThat(User.see(control::window).x().low()).isPositive();
  }

  @ParameterizedTest
  @MethodSource("renderers")
  void theReadoutAndTheZoomBoxArePaintedOverThePlot(String renderer) {
    show(renderer, chart(LINEAR, line(Dash.SOLID, 10, 20, 50, 70, 90, 60)));
    point(SWT.MouseExit, 0, 0);
    int bare = User.see(this::onScreen);
    point(SWT.MouseMove, 0.52, 0.66);
    int read = User.see(this::onScreen);
    point(SWT.MouseDown, 0.2, 0.2);
    point(SWT.MouseMove, 0.6, 0.4);
    int small = User.see(this::onScreen);
    point(SWT.MouseMove, 0.8, 0.6);
    assertThat(List.of(bare, read, small, User.see(this::onScreen))).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @MethodSource("renderers")
  void aHiddenTraceIsGoneAndNamedUntilItIsShownAgain(String renderer) {
    Chart chart = chart(LINEAR, line(Dash.SOLID, 0, 45, 100, 45));
    show(renderer, chart);
    User.act(() -> control.toggle("Line"));
    User.act(() -> control.show(chart));
    assertThat(inked(new Xy(0.5, 0.45))).containsExactly(false);
    assertThat(User.see(control::chart)).map(Chart::note).hasValue("Hidden: Line.");
    User.act(() -> control.toggle("Line"));
    assertThat(inked(new Xy(0.5, 0.45))).containsExactly(true);
  }

  @ParameterizedTest
  @MethodSource("renderers")
  void aClickOnItsNameHidesATraceEvenWhileItIsStale(String renderer) {
    Trace line = line(Dash.SOLID, 0, 45, 100, 45);
    show(renderer, chart(LINEAR, line));
    Event click = new Event();
    click.button = 1;
    click.x = 30;
    click.y = 7;
    User.act(() -> control.getChildren()[0].notifyListeners(SWT.MouseDown, click));
    Trace stale = new Trace("Line* (stale)", line.style(), line.kind(), line.points());
    User.act(() -> control.show(chart(LINEAR, stale)));
    assertThat(inked(new Xy(0.5, 0.45))).containsExactly(false);
    User.act(() -> control.getChildren()[0].notifyListeners(SWT.MouseDown, click));
    assertThat(inked(new Xy(0.5, 0.45))).containsExactly(true);
  }

  @ParameterizedTest
  @MethodSource("renderers")
  void theEndsOfTheZoomAndAPlotWithNoRoomLeaveItWorking(String renderer) {
    Trace across = line(Dash.SOLID, 1e-6, 1e-4, 1e-2, 1e-4);
    show(renderer, chart(LOG, across));
    for (Axis axes : List.of(LINEAR, LOG)) {
      for (char key : new char[] {'+', '-'}) {
        User.act(
            () -> {
              control.show(chart(axes, across));
              User.key(control.plot().surface(), '0');
              for (int i = 0; i < (key == '+' ? 50 : 8); i++) {
                User.key(control.plot().surface(), key);
              }
              painted();
            });
      }
    }
    User.act(() -> shell.setSize(30, 30));
    User.act(() -> User.key(control.plot().surface(), '0'));
    User.act(() -> shell.setSize(640, 420));
    assertThat(inked(new Xy(0.5, 0.5), new Xy(0.5, 0.6))).containsExactly(true, false);
  }

  @ParameterizedTest
  @MethodSource("renderers")
  void theDarkThemeHasItsOwnGround(String renderer) {
    Chart chart = chart(LINEAR, line(Dash.SOLID, 0, 0, 1, 1));
    show(renderer, chart);
    User.act(() -> control.plot().show(Scene.of(chart, chart.whole()), true));

    Pixels picture = User.see(this::painted);
    Point inside = User.see(() -> pixel(new Xy(0.55, 0.55)));
    RGB ground = Plot.colour(Ink.PAPER, true).getRGB();
    assertThat(List.of(picture.at(inside), picture.at(new Point(1, picture.data().height - 2))))
        .containsOnly(ground);
  }

  @Test
  void aLimitOnAnEdgeOfThePlotIsSeen() {
    List<Limit> edges =
        List.of(Limit.atX("", 0), Limit.atX("", 100), Limit.atY("", 1e-6), Limit.atY("", 1e-2));
    EveryRenderer.draws(new Chart("Edges", LINEAR, LOG, List.of(), edges, ""));
  }

  /** The charts of studies are judged alike as each is asked for, in ThreeFrontsTest. */
  @Test
  void everyKindOfChartIsDrawnInItsPlace() {
    assertAll(SampleCharts.all().stream().map(chart -> () -> EveryRenderer.draws(chart)));
  }

  @ParameterizedTest
  @MethodSource("renderers")
  void everyKindOfChartIsExported(String renderer, @TempDir Path folder) {
    List<Chart> charts = SampleCharts.all();
    show(renderer, charts.getFirst());
    for (Chart chart : charts) {
      Path file = folder.resolve("chart.png");
      User.act(
          () -> {
            control.show(chart);
            try {
              control.export(file);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
      Pixels picture = new Pixels(new ImageLoader().load(file.toString())[0]);
      Set<RGB> belowTheLegend = picture.below(56).map(picture::at).collect(Collectors.toSet());
      Stream<Ink> inks =
          Stream.concat(
              chart.traces().stream().map(trace -> trace.style().ink()),
              chart.patches().stream().map(Patch::ink));
      assertThat(inks.map(ink -> Plot.colour(ink, false).getRGB()))
          .as(chart.title())
          .isNotEmpty()
          .allMatch(belowTheLegend::contains);
    }
  }

  private void show(String renderer, Chart chart) {
    User.act(
        () -> {
          shell = new Shell(User.window(), SWT.NO_TRIM);
          shell.setLayout(new FillLayout());
          control = new ChartControl(shell, Renderers.installed().get(renderer));
          shell.setSize(640, 420);
          shell.open();
          control.show(chart);
        });
  }

  private static Chart chart(Axis axes, Trace trace) {
    return new Chart("Chart", axes, axes, List.of(trace), List.of(), "");
  }

  private static Trace line(Dash dash, double... points) {
    return new Trace(
        "Line", new Style(GREEN, dash, Marker.CIRCLE), Trace.Kind.LINE, Xy.list(points));
  }

  private void point(int type, double right, double up) {
    User.act(
        () -> {
          Rectangle area = control.plot().area();
          Event event = new Event();
          event.button = 1;
          event.x = area.x + (int) Math.round(right * area.width);
          event.y = area.y + (int) Math.round((1 - up) * area.height);
          control.plot().surface().notifyListeners(type, event);
        });
  }

  /** For each place, given as shares of the plot: whether there is green within two pixels. */
  private List<Boolean> inked(Xy... shares) {
    return User.see(
        () -> {
          Pixels picture = painted();
          return Arrays.stream(shares).map(at -> picture.isGreenNear(pixel(at), 2)).toList();
        });
  }

  /** How many columns of pixels have ink beside the upright axis, at a share of its height. */
  private long widthOfNumber(double share) {
    Pixels picture = painted();
    Point tick = pixel(new Xy(0, share));
    // Below the tick's own line, and clear of the axis.
    return picture
        .within(new Rectangle(0, tick.y + 2, tick.x - 6, 4))
        .filter(at -> picture.at(at).red < 200)
        .map(at -> at.x)
        .distinct()
        .count();
  }

  private Point pixel(Xy share) {
    Plot plot = control.plot();
    Rectangle area = plot.area();
    return shell
        .getDisplay()
        .map(
            plot.surface(),
            plot.control(),
            area.x + (int) (share.x() * area.width),
            area.y + (int) ((1 - share.y()) * area.height));
  }

  private Pixels painted() {
    return Pixels.of(control.plot().control(), control.plot()::paint);
  }

  /** A hash of what the surface's own paint events draw. */
  private int onScreen() {
    Control surface = control.plot().surface();
    return Arrays.hashCode(Pixels.of(surface, surface::print).data().data);
  }
}
