package org.lapwing.report.internal.pdf;

import java.awt.geom.PathIterator;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDPropertyList;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.lapwing.figures.internal.drawing.Drawing;
import org.lapwing.figures.internal.drawing.Pen;
import org.lapwing.figures.internal.drawing.Shape;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.studies.internal.document.Text;

/** Paints drawing primitives on one page, in points, with y downwards from its top. */
final class PageCanvas implements AutoCloseable {
  /**
   * The embedded font has one weight, so bold type is the regular with this stroke round it, in em.
   */
  private static final double EMBOLDEN = 0.035;

  private final PDPageContentStream out;
  private final Typesetter typesetter;

  PageCanvas(PDDocument document, PDPage page, Typesetter typesetter) throws IOException {
    this.typesetter = typesetter;
    out = new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true);
    out.saveGraphicsState();
    out.transform(new Matrix(1, 0, 0, -1, 0, page.getMediaBox().getHeight()));
    out.setLineJoinStyle(1);
  }

  void paint(Drawing drawing, Xy origin, double scale) throws IOException {
    out.saveGraphicsState();
    out.transform(
        new Matrix((float) scale, 0, 0, (float) scale, (float) origin.x(), (float) origin.y()));
    for (Shape shape : drawing.shapes()) {
      paint(shape);
    }
    out.restoreGraphicsState();
  }

  /** A figure is laid out without the fonts, so a text that turns out longer is set smaller. */
  Drawing fitted(Drawing figure) {
    List<Shape> shapes =
        figure.shapes().stream()
            .map(shape -> shape instanceof Shape.Text text ? fitted(text) : shape)
            .toList();
    return new Drawing(figure.width(), figure.height(), shapes, figure.description());
  }

  private Shape fitted(Shape.Text text) {
    double allowed = 1.1 * Shape.Text.length(text.text(), 1);
    double needed = typesetter.width(Text.visible(text.text()).replace('\n', ' '));
    double size = needed > allowed ? text.size() * allowed / needed : text.size();
    return new Shape.Text(
        text.at(), text.text(), size, text.ink(), text.align(), text.bold(), text.upright());
  }

  void paint(Shape shape) throws IOException {
    switch (shape) {
      case Shape.Line line -> {
        use(line.pen());
        trace(line.points());
        if (line.closed()) {
          out.closePath();
        }
        out.stroke();
      }
      case Shape.Area area -> {
        use(new Pen(area.ink(), 0));
        trace(area.points());
        out.fill();
      }
      case Shape.Text text -> write(text);
    }
  }

  @Override
  public void close() throws IOException {
    out.restoreGraphicsState();
    out.close();
  }

  private void use(Pen pen) throws IOException {
    int rgb = pen.ink().light();
    float red = (rgb >> 16) / 255f;
    float green = (rgb >> 8 & 0xff) / 255f;
    float blue = (rgb & 0xff) / 255f;
    out.setStrokingColor(red, green, blue);
    out.setNonStrokingColor(red, green, blue);
    out.setLineWidth((float) pen.width());
    out.setLineDashPattern(pen.dash().lengths(pen.width()), 0);
  }

  private void trace(List<Xy> points) throws IOException {
    out.moveTo((float) points.getFirst().x(), (float) points.getFirst().y());
    for (Xy point : points.subList(1, points.size())) {
      out.lineTo((float) point.x(), (float) point.y());
    }
  }

  private void write(Shape.Text text) throws IOException {
    if (text.text().isEmpty()) {
      return;
    }
    List<TextRun> runs = typesetter.runs(Text.visible(text.text()).replace('\n', ' '));
    float size = (float) text.size();
    float x = (float) text.at().x();
    float y = (float) text.at().y();
    out.saveGraphicsState();
    out.transform(
        text.upright() ? new Matrix(0, -size, size, 0, x, y) : new Matrix(size, 0, 0, size, x, y));
    use(new Pen(text.ink(), EMBOLDEN));
    double along = -text.align() * runs.stream().mapToDouble(TextRun::width).sum();
    for (TextRun run : runs) {
      switch (run) {
        case TextRun.Plain plain ->
            show(
                plain.text(),
                along,
                1,
                text.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        case TextRun.Outlined outlined -> fill(outlined, along, text.bold());
      }
      along += run.width();
    }
    out.restoreGraphicsState();
  }

  private void show(String text, double along, double stretch, RenderingMode mode)
      throws IOException {
    out.beginText();
    out.setFont(typesetter.font(), 1);
    out.setRenderingMode(mode);
    out.setTextMatrix(
        new Matrix((float) stretch, 0, 0, -1, (float) along, (float) Shape.Text.BASELINE));
    out.showText(text);
    out.endText();
  }

  /** An unseen letter that stands for the run's text lets a reader search and copy it. */
  private void fill(TextRun.Outlined run, double along, boolean bold) throws IOException {
    COSDictionary actual = new COSDictionary();
    actual.setString(COSName.ACTUAL_TEXT, run.text());
    out.beginMarkedContent(COSName.getPDFName("Span"), PDPropertyList.create(actual));
    show("x", along, Math.max(0.1, run.width() / typesetter.width("x")), RenderingMode.NEITHER);
    out.endMarkedContent();
    if (run.outline().getBounds2D().isEmpty()) {
      return;
    }
    out.saveGraphicsState();
    out.transform(Matrix.getTranslateInstance((float) along, (float) Shape.Text.BASELINE));
    outline(run.outline().getPathIterator(null));
    if (bold) {
      out.setLineWidth((float) (EMBOLDEN / 2));
      out.fillAndStroke();
    } else {
      out.fill();
    }
    out.restoreGraphicsState();
  }

  private void outline(PathIterator path) throws IOException {
    float[] p = new float[6];
    float x = 0;
    float y = 0;
    for (; !path.isDone(); path.next()) {
      int kind = path.currentSegment(p);
      switch (kind) {
        case PathIterator.SEG_MOVETO -> out.moveTo(p[0], p[1]);
        case PathIterator.SEG_LINETO -> out.lineTo(p[0], p[1]);
        // PDF has cubic curves alone, whose handles lie two thirds of the way to a quadratic's.
        case PathIterator.SEG_QUADTO ->
            out.curveTo(
                (x + 2 * p[0]) / 3,
                (y + 2 * p[1]) / 3,
                (p[2] + 2 * p[0]) / 3,
                (p[3] + 2 * p[1]) / 3,
                p[2],
                p[3]);
        case PathIterator.SEG_CUBICTO -> out.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
        default -> out.closePath();
      }
      int last = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
      x = p[last];
      y = p[last + 1];
    }
  }
}
