package org.lapwing.ui.internal.charts;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.lapwing.core.input.Input;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.figures.internal.drawing.Drawing;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.figures.internal.sketch.FailurePlace;
import org.lapwing.figures.internal.sketch.Lettering;
import org.lapwing.figures.internal.sketch.Sketch;
import org.lapwing.ui.internal.look.Palette;

/** The live, dimensioned sketch of a joint, or the small picture of a type of joint. */
public final class SketchControl extends Canvas {
  /** Follows the pointer while a handle is held. */
  public interface Dragging {
    /** The handle of an input has begun to move. */
    void begin(Input input);

    /** It is so many pixels from where it began, in the direction in which the input grows. */
    void move(double pixels);

    /** It is let go. */
    void end();
  }

  /** With the pointer's place on the screen, since the sketch may move under it. */
  private record Grasp(Sketch.Handle handle, Point from) {}

  private static final double GREATEST_SCALE = 1.35;

  /** Large lettering is then about as large as the ordinary ever gets. */
  private static final double GREATEST_SMALL_SCALE = 0.8;

  /** In pixels. Ordinary lettering is too small to read on a narrower sketch. */
  private static final int FULL_WIDTH = 500;

  /** A pointer that moves less than this between press and release has clicked. */
  private static final int SLACK = 3;

  private Function<Lettering, Sketch> subject = any -> bare(Sketch.picture(JointType.SINGLE_LAP));
  private List<Object> drawnOf = List.of();
  private Optional<Input> focus = Optional.empty();
  private Optional<Sketch> sketch = Optional.empty();
  private DrawingPainter.Placement placement = new DrawingPainter.Placement(new Xy(0, 0), 1);
  private double greatestScale = GREATEST_SCALE;
  private Optional<Consumer<Input>> picker = Optional.empty();
  private Optional<Dragging> dragging = Optional.empty();
  private Optional<Grasp> grasp = Optional.empty();
  private boolean moved;

  /** An empty sketch. It scales to the room that it is given. */
  public SketchControl(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    setBackground(Palette.background());
    AccessibleName.name(this, () -> drawing().map(Drawing::description).orElse(""));
    addListener(SWT.Paint, this::paint);
    addListener(SWT.Resize, event -> sketch.ifPresent(any -> refresh()));
    addListener(
        SWT.MouseDown,
        event -> {
          if (event.button == 1) {
            grasp = handleAt(event).map(handle -> new Grasp(handle, toDisplay(event.x, event.y)));
          }
        });
    addListener(
        SWT.MouseMove,
        event -> grasp.ifPresentOrElse(held -> pull(held, event), () -> hover(event)));
    addListener(SWT.MouseUp, this::release);
  }

  /** Shows a joint, with the loads of one load case. */
  public void show(Joint joint, Optional<LoadCase> load, UnitSystem units) {
    show(joint, load, Optional.empty(), units);
  }

  /** Shows a joint with a place of failure. */
  public void show(
      Joint joint, Optional<LoadCase> load, Optional<FailurePlace> place, UnitSystem units) {
    List<Object> now = List.of(joint, load, place, units);
    if (!now.equals(drawnOf)) {
      drawnOf = now;
      subject = lettering -> Sketch.of(joint, load, focus, place, units, lettering);
      refresh();
    }
  }

  /** Shows a drawing that has no dimensions to pick. */
  public void show(Drawing drawing) {
    drawnOf = List.of();
    subject = any -> bare(drawing);
    refresh();
  }

  /** Puts handles on the dimensions and loads, and tells how they are dragged. */
  public void onDrag(Dragging listener) {
    dragging = Optional.of(listener);
  }

  /** Where the handle of an input was last painted. */
  public Optional<Point> handleOf(Input input) {
    return handles().stream().filter(one -> one.input().equals(input)).findFirst().map(this::pixel);
  }

  /** Marks the dimension, load or part of one input, or none. */
  public void mark(Optional<Input> input) {
    focus = input;
    if (sketch.isPresent()) {
      refresh();
    }
  }

  /** Tells of each click on a dimension or a load. */
  public void onPick(Consumer<Input> listener) {
    picker = Optional.of(listener);
  }

  /** What is shown. */
  public Optional<Drawing> drawing() {
    return sketch.map(Sketch::drawing);
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    Drawing shown = drawing().orElseGet(() -> Sketch.picture(JointType.SINGLE_LAP));
    int width = widthHint == SWT.DEFAULT ? (int) shown.width() : widthHint;
    double scale = Math.min(GREATEST_SCALE, width / shown.width());
    return new Point(
        width, heightHint == SWT.DEFAULT ? (int) Math.ceil(scale * shown.height()) : heightHint);
  }

  private void refresh() {
    Point room = getSize();
    Optional<Sketch> full =
        Optional.of(Lettering.FULL)
            .filter(any -> room.x >= FULL_WIDTH || room.x == 0 || drawnOf.isEmpty())
            .map(subject)
            .filter(one -> room.y >= one.drawing().height() || room.y == 0 || drawnOf.isEmpty());
    greatestScale = full.isPresent() ? GREATEST_SCALE : GREATEST_SMALL_SCALE;
    sketch = full.or(() -> Optional.of(subject.apply(Lettering.LARGE)));
    redraw();
  }

  private static Sketch bare(Drawing drawing) {
    return new Sketch(drawing, List.of(), List.of());
  }

  private void paint(Event event) {
    if (sketch.isEmpty() || getClientArea().isEmpty()) {
      return;
    }
    try (DrawingPainter painter = new DrawingPainter(event.gc, Palette.isDark())) {
      if (moved) {
        painter.paint(sketch.get().drawing(), placement.origin(), placement.scale());
      } else {
        placement = painter.fit(sketch.get().drawing(), getClientArea(), greatestScale);
      }
    }
    event.gc.setForeground(Palette.accent());
    for (Sketch.Handle handle : handles()) {
      Point at = pixel(handle);
      event.gc.setBackground(
          focus.equals(Optional.of(handle.input())) ? Palette.accent() : Palette.background());
      event.gc.fillRectangle(at.x - 3, at.y - 3, 6, 6);
      event.gc.drawRectangle(at.x - 3, at.y - 3, 6, 6);
    }
  }

  private List<Sketch.Handle> handles() {
    return dragging.flatMap(any -> sketch).map(Sketch::handles).orElse(List.of());
  }

  private Point pixel(Sketch.Handle handle) {
    Xy at =
        placement
            .origin()
            .plus(placement.scale() * handle.at().x(), placement.scale() * handle.at().y());
    return new Point((int) Math.round(at.x()), (int) Math.round(at.y()));
  }

  private void hover(Event event) {
    Optional<Sketch.Handle> handle = handleAt(event);
    Optional<Integer> shape =
        handle
            .map(one -> one.growth().x() == 0 ? SWT.CURSOR_SIZENS : SWT.CURSOR_SIZEWE)
            .or(() -> picker.flatMap(any -> inputAt(event)).map(any -> SWT.CURSOR_HAND));
    setCursor(shape.map(getDisplay()::getSystemCursor).orElse(null));
    setToolTipText(handle.map(one -> "Drag to change the " + one.input().column()).orElse(null));
  }

  private void pull(Grasp held, Event event) {
    Xy growth = held.handle.growth();
    Point now = toDisplay(event.x, event.y);
    double pixels = (now.x - held.from.x) * growth.x() + (now.y - held.from.y) * growth.y();
    if (!moved && Math.abs(pixels) >= SLACK) {
      moved = true;
      setToolTipText(null);
      dragging.orElseThrow().begin(held.handle.input());
    }
    if (moved) {
      dragging.orElseThrow().move(pixels);
    }
  }

  private void release(Event event) {
    if (event.button != 1) {
      return;
    }
    Optional<Input> clicked = grasp.map(held -> held.handle.input()).or(() -> inputAt(event));
    grasp = Optional.empty();
    if (moved) {
      moved = false;
      dragging.orElseThrow().end();
      redraw();
    } else {
      picker.ifPresent(clicked::ifPresent);
    }
  }

  private Optional<Sketch.Handle> handleAt(Event event) {
    return dragging
        .flatMap(any -> sketch)
        .flatMap(shown -> shown.handleAt(placement.inDrawing(event.x, event.y)));
  }

  private Optional<Input> inputAt(Event event) {
    return sketch.flatMap(shown -> shown.inputAt(placement.inDrawing(event.x, event.y)));
  }
}
