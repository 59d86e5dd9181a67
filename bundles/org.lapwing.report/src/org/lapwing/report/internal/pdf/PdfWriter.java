package org.lapwing.report.internal.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageFitWidthDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.figures.internal.drawing.Drawing;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Pen;
import org.lapwing.figures.internal.drawing.Shape;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.Document;
import org.lapwing.studies.internal.document.Text;

/** A document as numbered pages, with a bookmark for each section. */
public final class PdfWriter {
  private static final double MARGIN = 46;
  private static final double TOP = 54;
  private static final double BOTTOM = 52;
  private static final double SMALL = 7.5;
  private static final int CODES_NAMED = 8;

  static {
    // PDFBox would otherwise find the Log4j API, which has no writer here and would say so.
    System.getProperties()
        .putIfAbsent(
            "org.apache.commons.logging.LogFactory",
            "org.apache.commons.logging.impl.LogFactoryImpl");
  }

  /**
   * A finished file.
   *
   * @param warnings what the user should know of it
   */
  public record Pdf(byte[] bytes, List<String> warnings) {}

  private final PDDocument file;
  private final PDRectangle paper;
  private final Typesetter typesetter;
  private final PDDocumentOutline bookmarks = new PDDocumentOutline();
  private final List<PDPage> sheets = new ArrayList<>();

  /** The number of the page that each anchor is on. */
  private final Map<String, Integer> anchors = new HashMap<>();

  private String section = "";

  private PdfWriter(PDDocument file, PDRectangle paper, SystemFonts fonts) throws IOException {
    this.file = file;
    this.paper = paper;
    typesetter = new Typesetter(file, fonts);
  }

  /** Sets a document on A4 paper, or on US Letter. */
  public static Pdf write(Document document, boolean letter, Progress progress) throws IOException {
    return write(
        document,
        letter ? PDRectangle.LETTER : PDRectangle.A4,
        new SystemFonts(SystemFonts::installed),
        progress);
  }

  static Pdf write(Document document, PDRectangle paper, SystemFonts fonts, Progress progress)
      throws IOException {
    try (PDDocument file = new PDDocument()) {
      return new PdfWriter(file, paper, fonts).write(document, progress);
    }
  }

  private Pdf write(Document document, Progress progress) throws IOException {
    Slicer slicer = new Slicer(typesetter, paper.getWidth() - 2 * MARGIN);
    List<Slice> slices = new ArrayList<>();
    for (Block block : document.blocks()) {
      progress.checkCancelled();
      slices.addAll(slicer.slices(block));
    }
    List<List<Slice>> pages = Paginator.pages(slices, paper.getHeight() - TOP - BOTTOM);
    for (List<Slice> page : pages) {
      sheets.add(new PDPage(paper));
      file.addPage(sheets.getLast());
      page.forEach(
          slice -> slice.heading().ifPresent(one -> anchors.put(one.anchor(), sheets.size())));
    }
    for (int number = 1; number <= pages.size(); number++) {
      progress.checkCancelled();
      paint(pages.get(number - 1), document, number);
      progress.report((double) number / pages.size());
    }
    file.getDocumentInformation().setTitle(Text.visible(document.title()));
    file.getDocumentInformation().setCreator("Lapwing");
    file.getDocumentCatalog().setLanguage("en");
    file.getDocumentCatalog().setDocumentOutline(bookmarks);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    file.save(bytes);
    return new Pdf(bytes.toByteArray(), warnings());
  }

  private void paint(List<Slice> slices, Document document, int number) throws IOException {
    PDPage page = sheets.get(number - 1);
    try (PageCanvas canvas = new PageCanvas(file, page, typesetter)) {
      double y = TOP;
      for (Slice slice : slices) {
        if (slice.startsPage()) {
          section = Text.visible(slice.heading().orElseThrow().words());
          PDOutlineItem bookmark = new PDOutlineItem();
          bookmark.setTitle(section);
          bookmark.setDestination(page);
          bookmarks.addLast(bookmark);
        }
        canvas.paint(new Drawing(0, 0, slice.shapes(), ""), new Xy(MARGIN, y), 1);
        for (Slice.Placed figure : slice.figures()) {
          canvas.paint(
              canvas.fitted(figure.drawing()), figure.origin().plus(MARGIN, y), figure.scale());
        }
        if (!slice.link().isEmpty()) {
          link(page, canvas, slice, y);
        }
        y += slice.height();
      }
      paintMargins(canvas, document, number);
    }
  }

  /** A click on the strip leads to its heading, and the margin gives the page for paper. */
  private void link(PDPage page, PageCanvas canvas, Slice slice, double top) throws IOException {
    int number = Objects.requireNonNull(anchors.get(slice.link()), slice.link());
    double right = paper.getWidth() - MARGIN;
    canvas.paint(new Shape.Text(new Xy(right + 3, top + 6.6), "p. " + number, SMALL, Ink.MUTED, 0));
    PDPageDestination target = new PDPageFitWidthDestination();
    target.setPage(sheets.get(number - 1));
    PDBorderStyleDictionary unframed = new PDBorderStyleDictionary();
    unframed.setWidth(0);
    PDAnnotationLink link = new PDAnnotationLink();
    link.setDestination(target);
    link.setBorderStyle(unframed);
    link.setRectangle(
        new PDRectangle(
            (float) MARGIN,
            (float) (paper.getHeight() - top - slice.height()),
            (float) (right - MARGIN),
            (float) slice.height()));
    List<PDAnnotation> links = new ArrayList<>(page.getAnnotations());
    links.add(link);
    page.setAnnotations(links);
  }

  private void paintMargins(PageCanvas canvas, Document document, int number) throws IOException {
    double right = paper.getWidth() - MARGIN;
    double half = (right - MARGIN) / 2 - 6;
    double foot = paper.getHeight() - BOTTOM + 20;
    if (number > 1) {
      canvas.paint(margin(document.title(), half, new Xy(MARGIN, TOP - 22), 0));
      canvas.paint(margin(section, half, new Xy(right, TOP - 22), 1));
    }
    canvas.paint(
        new Shape.Line(Xy.list(MARGIN, foot - 8, right, foot - 8), false, new Pen(Ink.GRID, 0.5)));
    canvas.paint(margin(document.footer(), 1.6 * half, new Xy(MARGIN, foot), 0));
    canvas.paint(margin("Page " + number + " of " + sheets.size(), half, new Xy(right, foot), 1));
    if (!typesetter.missing().isEmpty()) {
      String note =
          "A code such as [U+…] stands for a character that no font on the author's machine has.";
      canvas.paint(new Shape.Text(new Xy(MARGIN, foot + 10), note, SMALL, Ink.CAUTION, 0));
    }
  }

  private Shape margin(String words, double room, Xy at, double align) {
    List<String> lines = typesetter.wrap(words, room / SMALL - 1);
    return new Shape.Text(
        at, lines.getFirst() + (lines.size() > 1 ? "…" : ""), SMALL, Ink.MUTED, align);
  }

  private List<String> warnings() {
    Set<Integer> missing = typesetter.missing();
    if (missing.isEmpty()) {
      return List.of();
    }
    String codes = Prose.some(missing.stream().map(Text::code).toList(), CODES_NAMED, " ");
    return List.of(
        "No font on this machine has "
            + codes
            + ", so the PDF shows the codes. Install a font for that script, such as Noto, or write the report as HTML.");
  }
}
