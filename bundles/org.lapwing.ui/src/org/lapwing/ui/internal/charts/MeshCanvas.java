package org.lapwing.ui.internal.charts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.lapwing.core.method.MeshField;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.figures.internal.chart.Legend;
import org.lapwing.figures.internal.drawing.Drawing;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.figures.internal.mesh.Camera;
import org.lapwing.figures.internal.mesh.DeformedMesh;
import org.lapwing.figures.internal.mesh.MeshKey;
import org.lapwing.figures.internal.mesh.MeshPicture;
import org.lapwing.model.internal.file.AtomicFile;
import org.lapwing.ui.internal.look.Controls;
import org.lapwing.ui.internal.look.Palette;

/** A deformed mesh with one contour, which the pointer and the keys move about. */
public final class MeshCanvas extends Canvas {
  private static final double ZOOM_STEP = 1.4;
  private static final int PAN_STEP = 40;

  /** What to show. */
  record Content(DeformedMesh mesh, MeshField.Contour contour, UnitSystem units) {}

  /** A finished picture. Its density is in pixels to the point. */
  private record Frame(
      Content content, MeshPicture picture, ImageData data, Drawing key, double density) {}

  private final BackgroundJob background = new BackgroundJob(this);
  private Optional<Content> content = Optional.empty();

  /** Relative to the mesh's focus, so that the view stays on the tip through an edit. */
  private Optional<Camera> moved = Optional.empty();

  private Optional<Frame> frame = Optional.empty();
  private Optional<Image> image = Optional.empty();
  private Optional<Point> pointer = Optional.empty();
  private boolean whole;
  private boolean outdated;
  private String message = "";

  MeshCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    setBackground(Palette.background());
    AccessibleName.name(
        this,
        () -> content.map(shown -> "Mesh: " + shown.contour.quantity().label()).orElse(message));
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> render());
    addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
    addListener(SWT.MouseDown, event -> forceFocus());
    addListener(SWT.MouseMove, this::move);
    addListener(SWT.MouseExit, event -> point(Optional.empty()));
    addListener(SWT.MouseDoubleClick, event -> look(false));
    addListener(SWT.MouseWheel, this::wheel);
    addListener(SWT.KeyDown, this::key);
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    Controls.keepArrowKeys(this);
  }

  /** The picture in view, once it is up to date. */
  public Optional<MeshPicture> picture() {
    return frame.filter(shown -> !background.isBusy()).map(Frame::picture);
  }

  void show(Content other) {
    if (!content.equals(Optional.of(other))) {
      content = Optional.of(other);
      render();
    }
  }

  void showMessage(String text) {
    message = text;
    content = Optional.empty();
    background.cancel();
    present(Optional.empty());
  }

  /** Shows the whole mesh, or else its place of interest from close by. */
  void look(boolean atWhole) {
    whole = atWhole;
    moved = Optional.empty();
    render();
  }

  /** Writes what is in view as a PNG file, under a title. */
  public void export(String title, Path file) throws IOException {
    Drawing heading = Legend.note(title, getSize().x, 13);
    int top = (int) heading.height() + 8;
    Image picture = new Image(getDisplay(), getSize().x, top + getSize().y);
    GC gc = new GC(picture);
    gc.setBackground(getBackground());
    gc.fillRectangle(picture.getBounds());
    try (DrawingPainter painter = new DrawingPainter(gc, Palette.isDark())) {
      painter.paint(heading, new Xy(0, 4), 1);
    }
    paintPicture(gc, top);
    gc.dispose();
    AtomicFile.write(file, ChartExport.png(picture));
  }

  private Point size() {
    return new Point(Math.max(1, getSize().x - MeshKey.WIDTH), Math.max(1, getSize().y));
  }

  private Camera camera(DeformedMesh mesh) {
    if (moved.isEmpty()) {
      return whole ? mesh.whole(size().x, size().y) : mesh.close(size().y);
    }
    Xy offset = moved.get().centre();
    return new Camera(mesh.focus().plus(offset.x(), offset.y()), moved.get().scale());
  }

  private void steer(UnaryOperator<Camera> change) {
    content.ifPresent(
        shown -> {
          Camera camera = change.apply(camera(shown.mesh));
          Xy focus = shown.mesh.focus();
          moved =
              Optional.of(new Camera(camera.centre().plus(-focus.x(), -focus.y()), camera.scale()));
          render();
        });
  }

  /** A picture under way is finished first, so that a drag shows frames as it goes. */
  private void render() {
    outdated = background.isBusy();
    if (outdated || content.isEmpty()) {
      return;
    }
    Content shown = content.get();
    Camera camera = camera(shown.mesh);
    Point size = size();
    double density = getMonitor().getZoom() / 100.0;
    int ground = Ink.PAPER.rgb(Palette.isDark());
    background.start(
        "Drawing the mesh",
        progress -> draw(shown, camera, size, density, ground),
        share -> {},
        drawn -> {
          present(Optional.of(drawn));
          if (outdated) {
            render();
          }
        });
  }

  private static Frame draw(Content shown, Camera camera, Point size, double density, int ground) {
    int width = (int) Math.ceil(size.x * density);
    int height = (int) Math.ceil(size.y * density);
    Camera dense = new Camera(camera.centre(), camera.scale() * density);
    MeshPicture picture =
        new MeshPicture(shown.mesh, shown.contour, shown.units, dense, width, height);
    ImageData data = new ImageData(width, height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    data.setPixels(0, 0, width * height, picture.pixels(ground), 0);
    Drawing key =
        MeshKey.of(picture, unit(shown), camera, shown.mesh, new Xy(size.x, size.y), shown.units);
    return new Frame(shown, picture, data, key, density);
  }

  private static String unit(Content shown) {
    return shown.contour.quantity().dimension().unit(shown.units).label();
  }

  private void present(Optional<Frame> other) {
    image.ifPresent(Image::dispose);
    frame = other;
    image =
        other.map(
            drawn -> new Image(getDisplay(), (ImageDataProvider) zoom -> scaled(drawn, zoom)));
    redraw();
  }

  private static ImageData scaled(Frame drawn, int zoom) {
    double factor = zoom / 100.0 / drawn.density;
    int width = (int) Math.max(1, Math.round(drawn.data.width * factor));
    int height = (int) Math.max(1, Math.round(drawn.data.height * factor));
    return factor == 1 ? drawn.data : drawn.data.scaledTo(width, height);
  }

  private void paintPicture(GC gc, int top) {
    image.ifPresent(picture -> gc.drawImage(picture, 0, top));
    try (DrawingPainter painter = new DrawingPainter(gc, Palette.isDark())) {
      painter.paint(
          frame.map(Frame::key).orElseGet(() -> Legend.note(message, getSize().x, 13)),
          new Xy(0, top),
          1);
    }
  }

  private void paint(GC gc) {
    paintPicture(gc, 0);
    if (frame.isEmpty()) {
      return;
    }
    Frame drawn = frame.get();
    if (isFocusControl()) {
      gc.setForeground(Palette.accent());
      gc.drawRectangle(0, 0, size().x - 1, size().y - 1);
    }
    pointer.ifPresent(at -> paintReading(gc, drawn, at));
  }

  private void paintReading(GC gc, Frame drawn, Point at) {
    var value = drawn.picture.valueAt((int) (at.x * drawn.density), (int) (at.y * drawn.density));
    if (value.isPresent()) {
      String number = Dimension.RATIO.of(value.getAsDouble()).number(UnitSystem.SI);
      ChartOverlay.label(gc, getClientArea(), at, number + " " + unit(drawn.content));
    }
  }

  private void point(Optional<Point> at) {
    pointer = at;
    redraw();
  }

  private void move(Event event) {
    if ((event.stateMask & SWT.BUTTON_MASK) != 0) {
      pointer.ifPresent(
          from -> steer(camera -> camera.dragged(event.x - from.x, event.y - from.y)));
    }
    point(Optional.of(new Point(event.x, event.y)));
  }

  private void wheel(Event event) {
    Xy about = new Xy(event.x - size().x / 2.0, event.y - size().y / 2.0);
    steer(camera -> camera.zoomed(about, Math.pow(ZOOM_STEP, Integer.signum(event.count))));
  }

  private void key(Event event) {
    switch (event.keyCode >= SWT.KEYCODE_BIT && event.character == 0
        ? event.keyCode
        : event.character) {
      case SWT.ARROW_LEFT -> steer(camera -> camera.dragged(PAN_STEP, 0));
      case SWT.ARROW_RIGHT -> steer(camera -> camera.dragged(-PAN_STEP, 0));
      case SWT.ARROW_UP -> steer(camera -> camera.dragged(0, PAN_STEP));
      case SWT.ARROW_DOWN -> steer(camera -> camera.dragged(0, -PAN_STEP));
      case '+', '=' -> steer(camera -> camera.zoomed(new Xy(0, 0), ZOOM_STEP));
      case '-' -> steer(camera -> camera.zoomed(new Xy(0, 0), 1 / ZOOM_STEP));
      case '0', SWT.HOME -> look(true);
      case 't', 'T' -> look(false);
      default -> {
        return;
      }
    }
    event.doit = false;
  }
}
