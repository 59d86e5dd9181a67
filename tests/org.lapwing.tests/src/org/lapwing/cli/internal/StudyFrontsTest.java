package org.lapwing.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lapwing.cli.internal.text.TextPage;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.report.internal.PrintLayout;
import org.lapwing.report.internal.html.HtmlWriter;
import org.lapwing.report.internal.pdf.PdfWriter;
import org.lapwing.studies.internal.SampleRequests;
import org.lapwing.studies.internal.Studies;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.Document;

/** Each study's one document says the same on the terminal and in both formats of the report. */
class StudyFrontsTest {
  @TempDir Path folder;

  static Stream<String> studies() {
    return Studies.all().stream().map(study -> study.description().id());
  }

  @ParameterizedTest
  @MethodSource("studies")
  void theTerminalAndTheReportDrawAllOfAStudysDocument(String id) throws Exception {
    Document document = Studies.withId(id).run(SampleRequests.of(id));
    List<String> words = new ArrayList<>();
    List<String> charts = new ArrayList<>();
    for (Block block : document.blocks()) {
      switch (block) {
        case Block.Heading heading -> words.add(heading.words());
        case Block.Banner banner -> words.add(banner.words());
        case Block.Paragraph paragraph -> words.add(paragraph.text().words());
        case Block.Caution caution -> words.add(caution.words());
        case Block.Table table ->
            table
                .rows()
                .forEach(
                    row ->
                        row.stream()
                            .filter(cell -> cell.number().isPresent())
                            .forEach(cell -> words.add(cell.words())));
        case Block.Plot plot -> charts.add(plot.chart().title());
        default -> {}
      }
    }
    // A run may have any number of rows, so it makes them only where nothing else is wanted.
    assertThat(document.blocks().stream().anyMatch(Block.ResultRows.class::isInstance))
        .isEqualTo(!id.equals("run"));
    assertThat(words).hasSizeGreaterThan(2);
    List<String> expected = words.stream().map(StudyFrontsTest::letters).toList();

    TextPage page = new TextPage();
    document.blocks().forEach(page::draw);
    assertThat(letters(page.toString())).contains(expected);

    Document printed = PrintLayout.of(document, UnitSystem.SI);
    String html =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(HtmlWriter.write(printed)))
            .getDocumentElement()
            .getTextContent();
    assertThat(letters(html)).contains(expected);
    charts.forEach(title -> assertThat(letters(html)).contains(letters(title)));
    try (PDDocument pdf = Loader.loadPDF(PdfWriter.write(printed, false, Progress.NONE).bytes())) {
      assertThat(letters(new PDFTextStripper().getText(pdf))).contains(expected);
    }
  }

  @Test
  void theReportHasTheSavedStudiesOfItsJointsWithTheirCharts() throws IOException {
    Shell shell = new Shell(folder);
    shell.run(
        "sweep @laps.csv --joint Long --load-case limit --method bond-area --vary overlap=16mm..48mm --steps 3 --name Lengths --save @1.lapwing");
    shell.run(
        "size @1.lapwing --method bond-area --vary width=5mm..90mm --name Widths --save @2.lapwing");

    shell.run("report @2.lapwing --method bond-area --output @all.html");
    shell.run("report @2.lapwing --method bond-area --joint Short --output @short.html");

    // 4 kN × 4 ÷ 20 MPa is 800 mm²: 20 mm of width at 40 mm of overlap, and 50 mm at 16 mm.
    assertThat(shell.read("all.html"))
        .contains("Study: Lengths", "2 of 3 points hold", "Reserve factor against overlap")
        .contains(
            "Long: The width must be at least 20 mm", "Short: The width must be at least 50 mm");
    assertThat(shell.read("short.html"))
        .contains("Short: The width")
        .doesNotContain("Lengths", "Long: The width");
  }

  /** The coupons have no load case, and fail at 5000 N on 250 mm², which is 20 MPa. */
  @Test
  void theReportHasAKeptCalibrationAndThePlaceOfFailure() throws IOException {
    Shell shell = new Shell(folder);
    shell.write(
        "tested.csv",
        """
        joint,type,overlap [mm],width [mm],adhesive,lap shear strength [MPa],tested load [N],shear load [N]
        Coupon,single-lap,10,25,Ours,12,4990,
        Coupon,single-lap,10,25,Ours,12,5010,
        Pad,single-lap,10,25,Ours,12,,1000
        """);
    shell.run("capacity @tested.csv --name Fit --save @tested.lapwing");
    shell.write(
        "fit.lapwing",
        shell
            .read("tested.lapwing")
            .replaceFirst(
                "kind=\"capacity\"[^>]*/>",
                "kind=\"calibrate\"><options>fit=lap-shear-strength</options></studies>"));

    shell.run("report @fit.lapwing --output @out.html");

    assertThat(shell.read("out.html"))
        .contains("Study: Fit", "Lap shear strength 20 MPa")
        .contains("Fails: mean shear, over the whole bond");
  }

  @Test
  void aSavedStudyThatCannotRunSaysWhyAndTheReportIsStillWritten() throws IOException {
    Shell shell = new Shell(folder);
    shell.write(
        "later.lapwing",
        shell.read("bracket.lapwing").replace("kind=\"scatter\"", "kind=\"wobble\""));

    shell.run("report @later.lapwing --method bond-area --output @out.html");

    assertThat(shell.read("out.html"))
        .contains("The study could not be run", "wobble", "Required area");
  }

  @Test
  void aMapTooWideForThePageKeepsEveryColumn() throws IOException {
    Shell shell = new Shell(folder);
    shell.run(
        "sweep @laps.csv --joint Short --method bond-area --vary overlap=16mm..48mm --steps 2 --vary width=101mm..125mm --steps 25 --name Map --save @1.lapwing");

    shell.run("report @1.lapwing --method bond-area --output @out.html");

    assertThat(shell.read("out.html"))
        .contains(
            IntStream.rangeClosed(101, 125).mapToObj(width -> ">" + width + "</th>").toList());
  }

  /** Lines wrap differently on each front. */
  private static String letters(String text) {
    return text.replaceAll("\\s+", "");
  }
}
