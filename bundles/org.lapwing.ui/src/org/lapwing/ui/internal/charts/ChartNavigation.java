package org.lapwing.ui.internal.charts;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Reading;
import org.lapwing.figures.internal.chart.Scene;
import org.lapwing.figures.internal.chart.Window;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.ui.internal.charts.renderer.Plot;
import org.lapwing.ui.internal.look.Controls;
import org.lapwing.ui.internal.look.Palette;

/** Zoom and readout of a plot, by pointer and by keyboard. */
final class ChartNavigation {
  private static final double ZOOM_STEP = 1.3;
  private static final double PAN_STEP = 0.1;

  /** In pixels: a shorter drag is a click. */
  private static final int SHORTEST_DRAG = 6;

  private static final Xy MIDDLE = new Xy(0.5, 0.5);

  private final Plot plot;
  private final Control surface;
  private Optional<Chart> chart = Optional.empty();
  private Optional<Window> zoomed = Optional.empty();
  private Optional<Window> inView = Optional.empty();
  private Optional<Reading> reading = Optional.empty();
  private Optional<Xy> pressed = Optional.empty();
  private Xy pointer = MIDDLE;
  private boolean panning;
  private boolean withFarLimits;
  private int group;
  private int index;

  ChartNavigation(Plot plot) {
    this.plot = plot;
    surface = plot.surface();
    listen(SWT.MouseDown, this::press);
    listen(SWT.MouseMove, this::move);
    listen(SWT.MouseUp, this::release);
    listen(SWT.MouseDoubleClick, event -> showAll());
    listen(SWT.MouseExit, event -> read(Optional.empty()));
    listen(SWT.MouseWheel, this::wheel);
    listen(SWT.KeyDown, this::key);
    listen(SWT.FocusIn, event -> surface.redraw());
    listen(SWT.FocusOut, event -> read(Optional.empty()));
    listen(
        SWT.Paint,
        event ->
            ChartOverlay.paint(
                event.gc, plot, window(), reading, pressed.filter(at -> !panning), pointer));
    Controls.keepArrowKeys(surface);
    AccessibleName.name(
        surface, () -> reading.map(Reading::text).or(() -> chart.map(Chart::title)).orElse(""));
  }

  void show(Optional<Chart> other) {
    Function<Chart, List<String>> kind =
        one -> List.of(one.title(), one.x().title(), one.y().title());
    boolean same = chart.map(kind).equals(other.map(kind));
    chart = other;
    look(same ? zoomed : Optional.empty());
  }

  /** Undoes the zoom; with none to undo, it takes in the far limits or leaves them out again. */
  void showAll() {
    withFarLimits = zoomed.isEmpty() && !withFarLimits;
    pressed = Optional.empty();
    look(Optional.empty());
  }

  Optional<Chart> chart() {
    return chart;
  }

  Window window() {
    return inView.orElseThrow();
  }

  Optional<Reading> reading() {
    return reading;
  }

  private void listen(int type, Listener listener) {
    surface.addListener(type, event -> chart.ifPresent(shown -> listener.handleEvent(event)));
  }

  private void look(Optional<Window> window) {
    zoomed = window;
    reading = Optional.empty();
    inView = window.or(() -> chart.map(withFarLimits ? Chart::whole : Chart::home));
    chart.ifPresent(shown -> plot.show(Scene.of(shown, window()), Palette.isDark()));
  }

  private void read(Optional<Reading> other) {
    reading = other;
    surface.redraw();
  }

  private void press(Event event) {
    surface.forceFocus();
    if (event.button != 3 && event.count < 2) {
      panning = event.button == 2 || (event.stateMask & SWT.SHIFT) != 0;
      pointer = share(event);
      pressed = Optional.of(pointer);
    }
  }

  private void move(Event event) {
    Xy before = pointer;
    pointer = share(event);
    if (pressed.isPresent() && panning) {
      look(Optional.of(window().moved(before.x() - pointer.x(), before.y() - pointer.y())));
    } else {
      Xy size = new Xy(plot.area().width, plot.area().height);
      read(
          pressed.isPresent()
              ? Optional.empty()
              : Reading.nearest(chart.orElseThrow(), window(), pointer, size));
    }
  }

  private void release(Event event) {
    Xy to = share(event);
    Rectangle area = plot.area();
    Optional<Xy> corner =
        pressed
            .filter(from -> !panning && Math.abs(from.x() - to.x()) * area.width >= SHORTEST_DRAG)
            .filter(from -> Math.abs(from.y() - to.y()) * area.height >= SHORTEST_DRAG);
    pressed = Optional.empty();
    corner.ifPresent(from -> look(Optional.of(window().part(from, to))));
    surface.redraw();
  }

  /** In a page that scrolls, the wheel belongs to the page until the chart is clicked. */
  private void wheel(Event event) {
    boolean scrolls =
        Stream.iterate(surface.getParent(), Objects::nonNull, Composite::getParent)
            .anyMatch(ScrolledComposite.class::isInstance);
    if (event.count != 0 && (!scrolls || surface.isFocusControl())) {
      event.doit = false;
      zoom(share(event), event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP);
    }
  }

  private void key(Event event) {
    int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
    int up = event.keyCode == SWT.ARROW_UP ? 1 : event.keyCode == SWT.ARROW_DOWN ? -1 : 0;
    Xy about = reading.map(one -> window().share(one.at())).orElse(MIDDLE);
    if (right != 0 || up != 0) {
      event.doit = false;
      if ((event.stateMask & SWT.SHIFT) != 0) {
        look(Optional.of(window().moved(PAN_STEP * right, PAN_STEP * up)));
      } else {
        step(right, -up);
      }
    } else if (event.character == '+' || event.character == '=' || event.character == '-') {
      Optional<Reading> kept = reading;
      zoom(about, event.character == '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
      read(kept);
    } else if (event.character == '0' || event.keyCode == SWT.HOME) {
      showAll();
    }
  }

  private void zoom(Xy about, double factor) {
    look(Optional.of(window().zoomed(about, factor)));
  }

  /** A long curve takes about fifty steps from end to end. */
  private void step(int along, int across) {
    List<List<Reading>> groups = Reading.groups(chart.orElseThrow(), window());
    if (groups.isEmpty()) {
      return;
    }
    boolean first = reading.isEmpty();
    group = first ? 0 : Math.floorMod(group + across, groups.size());
    List<Reading> points = groups.get(group);
    index =
        first
            ? 0
            : Math.clamp(index + along * Math.max(1L, points.size() / 50), 0, points.size() - 1);
    read(Optional.of(points.get(index)));
  }

  private Xy share(Event event) {
    Rectangle area = plot.area();
    return new Xy(
        Math.clamp((event.x - area.x) / Math.max(1.0, area.width), 0, 1),
        Math.clamp(1 - (event.y - area.y) / Math.max(1.0, area.height), 0, 1));
  }
}
