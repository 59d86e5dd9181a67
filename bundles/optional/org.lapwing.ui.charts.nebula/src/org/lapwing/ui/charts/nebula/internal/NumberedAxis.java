package org.lapwing.ui.charts.nebula.internal;

import java.util.List;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.nebula.visualization.xygraph.figures.Axis;
import org.eclipse.nebula.visualization.xygraph.linearscale.ITicksProvider;
import org.eclipse.nebula.visualization.xygraph.linearscale.LinearScaleTickLabels;
import org.eclipse.swt.graphics.Font;
import org.jspecify.annotations.Nullable;
import org.lapwing.figures.internal.chart.Span;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.ui.internal.charts.renderer.Plot;

/** An axis that writes its numbers as the rest of the product does. */
final class NumberedAxis extends Axis {
  private static final int TITLE_GAP = 3;

  /** Null while the superclass's constructor lays out its default ticks. */
  private @Nullable Span span;

  private List<Double> round = List.of();
  private boolean numbered;

  NumberedAxis(boolean vertical) {
    super("", vertical);
    setOrientation(vertical ? Orientation.VERTICAL : Orientation.HORIZONTAL);
    setTickLabelSide(LabelSide.Primary);
    // Unless its pattern has an exponent, XYGraph keeps ticks as coarse as the pattern's decimals.
    setFormatPattern("0.######E0");
    setMajorTickMarkStepHint(vertical ? 36 : 64);
    setMinorTicksVisible(false);
    setDashGridLine(false);
  }

  void show(String title, Span shown, boolean withNumbers, Font font, boolean dark) {
    span = shown;
    round = shown.ticks(10);
    numbered = withNumbers;
    setLogScale(false);
    setRange(shown.low(), shown.high());
    setLogScale(shown.isLogarithmic());
    setDirty(true);
    setShowMajorGrid(withNumbers);
    setMajorGridColor(Plot.colour(Ink.GRID, dark));
    setForegroundColor(Plot.colour(withNumbers ? Ink.TEXT : Ink.PAPER, dark));
    setTitle(title);
    setTitleFont(font);
    setFont(font);
  }

  /** XYGraph hides the numbers that crowd an end of the axis, even where that end is blank. */
  @Override
  public void updateTick() {
    // It calls this again while it builds the ticks, but then no longer as dirty.
    boolean rebuilt = isDirty();
    super.updateTick();
    if (rebuilt) {
      ITicksProvider ticks = getTicksProvider();
      int free = Integer.MIN_VALUE;
      for (int i = 0; i < ticks.getMajorCount(); i++) {
        Dimension size = FigureUtilities.getStringExtents(ticks.getLabel(i), getFont());
        int half = (isHorizontal() ? size.width + 4 : size.height) / 2;
        boolean shown = !ticks.getLabel(i).isBlank() && ticks.getPosition(i) - half >= free;
        ticks.getVisibilities().set(i, shown);
        free = shown ? ticks.getPosition(i) + half : free;
      }
    }
  }

  @Override
  public String format(Object number, boolean atEnd) {
    double value = ((Number) number).doubleValue();
    if (span == null || !numbered || !span.isLabelled(value)) {
      return "";
    }
    boolean end = value == span.low() || value == span.high();
    if (end && !span.isLogarithmic() && !round.contains(value) && !round.isEmpty()) {
      // XYGraph puts a tick at each end, round or not, and takes its margin from that label.
      return isHorizontal() ? "  ".repeat(span.label(round.getLast()).length()) : "";
    }
    return span.label(value);
  }

  /** The far ends are one pixel outside XYGraph's plot, where a limit on them would be lost. */
  @Override
  public int getValuePosition(double value, boolean relative) {
    double last = isHorizontal() ? getRange().getUpper() : getRange().getLower();
    return Math.min(
        super.getValuePosition(value, relative), super.getValuePosition(last, relative) - 1);
  }

  @Override
  protected LinearScaleTickLabels createLinearScaleTickLabels() {
    return new Numbers(this);
  }

  /** XYGraph leaves room only for the numbers that it would show, and would cut 10 to 1. */
  private static final class Numbers extends LinearScaleTickLabels {
    Numbers(Axis axis) {
      super(axis);
    }

    @Override
    public int getTickLabelMaxLength() {
      return TITLE_GAP
          + getTicksProvider().getLabels().stream()
              .mapToInt(label -> size(label).width)
              .max()
              .orElse(0);
    }

    @Override
    protected void drawYTick(Graphics graphics) {
      ITicksProvider ticks = getTicksProvider();
      for (int i = 0; i < ticks.getMajorCount(); i++) {
        if (ticks.isVisible(i)) {
          Dimension size = size(ticks.getLabel(i));
          graphics.drawString(
              ticks.getLabel(i),
              getSize().width - size.width,
              getScale().getLength() - ticks.getPosition(i) - size.height / 2);
        }
      }
    }

    private Dimension size(String label) {
      return FigureUtilities.getStringExtents(label, getScale().getFont());
    }
  }
}
