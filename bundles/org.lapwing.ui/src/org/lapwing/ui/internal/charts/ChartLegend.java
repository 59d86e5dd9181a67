package org.lapwing.ui.internal.charts;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.CompactLegend;
import org.lapwing.figures.internal.chart.Legend;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.ui.internal.look.Controls;

/** The names above a plot and the note below it. A click on a name hides its curve. */
final class ChartLegend {
  private static final double MESSAGE_SIZE = 13;

  /** In pixels: what even an unfolded legend leaves to the plot. */
  private static final int LEAST_PLOT = 70;

  private final Composite parent;
  private final DrawingStrip names;
  private final DrawingStrip note;
  private final Consumer<String> toggle;
  private Optional<Chart> chart = Optional.empty();
  private Optional<CompactLegend> laidOut = Optional.empty();
  private Set<String> hidden = Set.of();
  private String message = "";
  private boolean unfolded;

  /** Names come and go as results arrive. The strip keeps its rows, so the plot does not jump. */
  private int keptHeight;

  ChartLegend(Composite parent, Consumer<String> toggle) {
    this.parent = parent;
    this.toggle = toggle;
    names = new DrawingStrip(parent);
    note = new DrawingStrip(parent);
    names.addListener(SWT.MouseMove, this::hover);
    names.addListener(SWT.MouseDown, this::click);
  }

  void show(Chart other, Set<String> struckOut) {
    if (chart.filter(old -> old.title().equals(other.title())).isEmpty()) {
      keptHeight = 0;
    }
    chart = Optional.of(other);
    hidden = struckOut;
  }

  void showMessage(String text) {
    chart = Optional.empty();
    message = text;
  }

  boolean isUnfolded() {
    return unfolded;
  }

  void foldOrUnfold() {
    unfolded = !unfolded;
    keptHeight = 0;
    parent.layout(true);
  }

  /** Takes its part of a room, and returns the rest. */
  Rectangle place(Rectangle room) {
    boolean resized =
        names.getSize().x != room.width || note.getBounds().y + note.getSize().y != room.height;
    Xy size = new Xy(room.width, room.height);
    laidOut = chart.map(shown -> CompactLegend.of(shown, hidden, size, unfolded));
    int above = room.height;
    int below = 0;
    if (laidOut.isPresent()) {
      CompactLegend legend = laidOut.get();
      names.show(legend.names());
      note.show(legend.note());
      keptHeight = Math.max(resized ? 0 : keptHeight, (int) legend.names().height());
      int most = Math.max(0, room.height - LEAST_PLOT);
      below = Math.min(most, (int) Math.ceil(legend.note().height()));
      above = Math.min(most - below, keptHeight);
    } else {
      names.show(Legend.note(message, room.width, MESSAGE_SIZE));
    }
    names.setBounds(0, 0, room.width, above);
    note.setBounds(0, room.height - below, room.width, below);
    return new Rectangle(0, above, room.width, room.height - above - below);
  }

  private void hover(Event event) {
    Optional<CompactLegend.Place> place = under(event);
    boolean clickable = place.filter(one -> one.link() || isTrace(one)).isPresent();
    names.setCursor(clickable ? names.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    String name = place.filter(one -> !one.link()).map(this::tip).orElse("");
    String folded = laidOut.map(CompactLegend::folded).orElse("");
    Controls.setTip(names, (name + "\n\n" + folded).strip());
  }

  private String tip(CompactLegend.Place place) {
    String verb = hidden.contains(place.label()) ? "show" : "hide";
    return place.label() + (isTrace(place) ? ": click to " + verb + " it" : "");
  }

  private void click(Event event) {
    Optional<CompactLegend.Place> place = under(event).filter(one -> event.button == 1);
    place.filter(CompactLegend.Place::link).ifPresent(link -> foldOrUnfold());
    place.filter(this::isTrace).map(CompactLegend.Place::label).ifPresent(toggle);
    hover(event);
  }

  private Optional<CompactLegend.Place> under(Event event) {
    return laidOut.flatMap(legend -> legend.at(new Xy(event.x, event.y)));
  }

  private boolean isTrace(CompactLegend.Place place) {
    return !place.link()
        && chart.filter(shown -> shown.traceNames().contains(place.label())).isPresent();
  }
}
