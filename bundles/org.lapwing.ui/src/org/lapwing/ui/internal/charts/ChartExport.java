package org.lapwing.ui.internal.charts;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.ChartData;
import org.lapwing.figures.internal.chart.ChartDrawing;
import org.lapwing.figures.internal.chart.Legend;
import org.lapwing.figures.internal.chart.Scene;
import org.lapwing.figures.internal.chart.Window;
import org.lapwing.figures.internal.drawing.Drawing;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Shape;
import org.lapwing.figures.internal.drawing.Svg;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.model.internal.file.AtomicFile;
import org.lapwing.ui.internal.charts.renderer.ChartRenderer;
import org.lapwing.ui.internal.charts.renderer.Plot;
import org.lapwing.ui.internal.editor.Projects;

/** Writes a chart as a picture or as data. A picture has a white ground whatever the theme. */
final class ChartExport {
  private static final int WIDTH = 960;
  private static final int PLOT_HEIGHT = 480;

  /** Writes a file, or says in words for the user why it cannot. */
  interface Writer {
    void write(Path file) throws IOException;
  }

  private ChartExport() {}

  /** Asks for a file. A name without one of the extensions gets that of the chosen kind. */
  static void ask(Shell shell, String title, Writer writer, String... extensions) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setFilterPath(Projects.fileDialog(SWT.SAVE).getFilterPath());
    dialog.setText("Export");
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(
        Arrays.stream(extensions).map(one -> "*." + one).toArray(String[]::new));
    dialog.setFileName(
        title.replaceAll("[^\\p{L}\\p{N}]+", "-").toLowerCase(Locale.ROOT) + "." + extensions[0]);
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    boolean complete = List.of(extensions).contains(extension(Path.of(chosen)));
    Path file =
        Path.of(
            complete ? chosen : chosen + "." + extensions[Math.max(0, dialog.getFilterIndex())]);
    if (complete
        || !Files.exists(file)
        || MessageDialog.openConfirm(shell, "Export", "Replace " + file + "?")) {
      try {
        writer.write(file);
      } catch (IOException e) {
        MessageDialog.openError(shell, "Export", e.getMessage());
      }
    }
  }

  static void write(Chart chart, Window window, ChartRenderer renderer, Display display, Path file)
      throws IOException {
    AtomicFile.write(
        file,
        switch (extension(file)) {
          case "png" -> png(picture(chart, window, renderer, display));
          case "svg" ->
              Svg.of(ChartDrawing.of(chart, window, 640, 320)).getBytes(StandardCharsets.UTF_8);
          // The byte order mark tells a spreadsheet that J/m² is in UTF-8.
          case "csv" -> ('\ufeff' + ChartData.csv(chart)).getBytes(StandardCharsets.UTF_8);
          default -> throw new IOException(file + ": a chart is exported as .png, .svg or .csv.");
        });
  }

  /** Encodes an image, and disposes of it. */
  static byte[] png(Image image) {
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {image.getImageData()};
    image.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    loader.save(bytes, SWT.IMAGE_PNG);
    return bytes.toByteArray();
  }

  /**
   * A plot of its own, which is never on the screen, gives a size that does not follow the view's.
   */
  private static Image picture(
      Chart chart, Window window, ChartRenderer renderer, Display display) {
    Shell hidden = new Shell(display);
    Plot plot = renderer.create(hidden);
    plot.control().setBounds(0, 0, WIDTH, PLOT_HEIGHT);
    plot.show(Scene.of(chart, window), false);
    Image plotted = new Image(display, WIDTH, PLOT_HEIGHT);
    GC gc = new GC(plotted);
    plot.paint(gc);
    gc.dispose();
    hidden.dispose();
    Drawing legend = Legend.of(chart, WIDTH - 16, 13);
    Drawing note = Legend.note(chart.note(), WIDTH - 16, 13);
    int top = 38 + (int) legend.height();
    Image image = new Image(display, WIDTH, top + PLOT_HEIGHT + (int) note.height() + 8);
    gc = new GC(image);
    gc.setBackground(Plot.colour(Ink.PAPER, false));
    gc.fillRectangle(image.getBounds());
    gc.drawImage(plotted, 0, top);
    try (DrawingPainter painter = new DrawingPainter(gc, false)) {
      Shape title = new Shape.Text(new Xy(12, 18), chart.title(), 16, Ink.TEXT, 0, true, false);
      painter.paint(new Drawing(WIDTH, top, List.of(title), ""), new Xy(0, 0), 1);
      painter.paint(legend, new Xy(8, 34), 1);
      painter.paint(note, new Xy(8, top + PLOT_HEIGHT), 1);
    }
    gc.dispose();
    plotted.dispose();
    return image;
  }

  private static String extension(Path file) {
    String name = file.toString();
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
