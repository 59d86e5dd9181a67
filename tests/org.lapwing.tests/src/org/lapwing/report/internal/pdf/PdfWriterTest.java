package org.lapwing.report.internal.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.Document;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Text;

class PdfWriterTest {
  private static final SystemFonts NO_FONTS = new SystemFonts(List::of);
  private static final SystemFonts FONTS = new SystemFonts(SystemFonts::installed);

  @Test
  void latinGreekAndCyrillicNeedNoFontOfTheMachine() throws IOException {
    PdfWriter.Pdf pdf =
        write(NO_FONTS, Block.Paragraph.of("Łożysko Σύνδεση Стык Mối nối e\u0301 √²÷×"));

    assertThat(pdf.warnings()).isEmpty();
    assertThat(text(pdf)).contains("Łożysko Σύνδεση Стык Mối nối é √²÷×");
  }

  @Test
  void aCharacterWithNoFontIsShownByItsCodeAndReported() throws IOException {
    PdfWriter.Pdf pdf = write(NO_FONTS, Block.Paragraph.of("Joint 接 7"));

    assertThat(text(pdf)).contains("Joint [U+63A5] 7", "no font");
    assertThat(pdf.warnings()).singleElement().asString().contains("[U+63A5]", "HTML");
  }

  @Test
  void aNameThatRunsRightToLeftLeavesTheNumbersAfterItInPlace() throws IOException {
    assumeTrue(FONTS.fontFor("ש", Optional.empty()).isPresent(), "the machine has a Hebrew font");
    try (PDDocument document = new PDDocument()) {
      List<TextRun> runs = new Typesetter(document, FONTS).runs("under \u2068שלום 2\u2069: 25 mm");

      assertThat(
              runs.stream()
                  .map(
                      run ->
                          run instanceof TextRun.Outlined outlined
                              ? outlined.text()
                              : ((TextRun.Plain) run).text()))
          .containsExactly("under ", "2", "שלום ", ": 25 mm");
    }
  }

  /** Apart, each of the three letters has a wide tail; joined, only the last has. */
  @Test
  void arabicLettersAreJoined() throws IOException {
    assumeTrue(FONTS.fontFor("س", Optional.empty()).isPresent(), "the machine has an Arabic font");
    try (PDDocument document = new PDDocument()) {
      Typesetter typesetter = new Typesetter(document, FONTS);

      assertThat(typesetter.width("سسس")).isLessThan(0.9 * 3 * typesetter.width("س"));
    }
  }

  @Test
  void aNumberKeepsItsSignAndItsUnitOnItsLine() throws IOException {
    try (PDDocument document = new PDDocument()) {
      Typesetter typesetter = new Typesetter(document, NO_FONTS);
      for (double room = 7; room < 20; room += 0.25) {
        assertThat(String.join("\n", typesetter.wrap("It is 22.7 MPa [3] at -55 °C, dry", room)))
            .contains("22.7 MPa [3]", "-55 °C");
      }
    }
  }

  @Test
  void aLinkedRowNamesThePageOfItsHeading() throws IOException {
    PdfWriter.Pdf pdf =
        write(
            NO_FONTS,
            TableBuilder.of(1).row(Text.of("Splice").linkedTo("b")).build(),
            new Block.Heading(1, "Clip", "a"),
            new Block.Heading(1, "Splice", "b"));
    assertThat(text(pdf)).contains("Splice p. 3");
  }

  @Test
  void longWordsAndTallRowsStayInsideTheMarginsAndLoseNothing() throws IOException {
    Block table =
        TableBuilder.of(1, 1).head("Head", "").row("Q".repeat(300), "Z ".repeat(6000)).build();
    PdfWriter.Pdf pdf = write(NO_FONTS, new Block.Heading(1, "W".repeat(200), ""), table);
    List<TextPosition> letters = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(pdf.bytes())) {
      String text =
          new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
              letters.add(letter);
              super.processTextPosition(letter);
            }
          }.getText(document);

      assertThat(text.split("Head", -1)).hasSize(document.getNumberOfPages() + 1);
    }
    assertThat(letters).filteredOn(letter -> letter.getUnicode().equals("Q")).hasSize(300);
    assertThat(letters)
        .filteredOn(letter -> letter.getUnicode().equals("Z"))
        .hasSize(6000)
        .allMatch(letter -> letter.getY() < 795);
    assertThat(letters).allMatch(letter -> letter.getX() > 40 && letter.getEndX() < 555);
  }

  private static PdfWriter.Pdf write(SystemFonts fonts, Block... blocks) throws IOException {
    return PdfWriter.write(
        new Document("Title", "Footer", List.of(blocks)), PDRectangle.A4, fonts, Progress.NONE);
  }

  private static String text(PdfWriter.Pdf pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf.bytes())) {
      return new PDFTextStripper().getText(document);
    }
  }
}
