package org.lapwing.report.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RollUp;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.model.internal.file.AtomicFile;
import org.lapwing.report.internal.content.JointSection;
import org.lapwing.report.internal.content.MethodsSection;
import org.lapwing.report.internal.content.ReportedJoint;
import org.lapwing.report.internal.html.HtmlWriter;
import org.lapwing.report.internal.pdf.PdfWriter;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.Document;
import org.lapwing.studies.internal.run.VerdictSummary;
import org.lapwing.studies.internal.study.Answer;

/** Analyses the joints of a request, and writes their report. */
public final class Report {
  /** The share of the time that the analyses usually take. */
  private static final double ANALYSIS = 0.9;

  /**
   * What came of a report.
   *
   * @param headline all the verdicts in a few sentences
   * @param warnings about the file, for the user
   */
  public record Written(List<CaseResult> results, String headline, List<String> warnings) {}

  private Report() {}

  /**
   * Writes the report in the format that the file's name asks for. If it fails or is cancelled, an
   * earlier file of that name is unchanged.
   *
   * @throws IOException with a message for the user
   * @throws CancellationException if the user stops it
   */
  public static Written write(ReportRequest request, Engine engine, Path file, Progress progress)
      throws IOException {
    ReportFormat format =
        ReportFormat.of(file)
            .orElseThrow(() -> new IOException(file + ": a report's name ends in .pdf or .html."));
    double jointShare = ANALYSIS / (request.studies().studies().isEmpty() ? 1 : 2);
    UnitSystem units = request.units();
    Runner runner = new Runner(engine, request.options(), progress);
    VerdictSummary summary =
        new VerdictSummary(
            units, RollUp.of(List.of(), request.front().groupsLeftOut(request.joints())));
    List<JointSection> sections = new ArrayList<>();
    List<CaseResult> results = new ArrayList<>();
    for (ReportedJoint joint : request.joints()) {
      Runner step = runner.part(0, jointShare).step(sections.size(), request.joints().size());
      JointSection section = new JointSection(sections.size() + 1, joint);
      results.addAll(section.analyse(step, units));
      section.addTo(summary);
      sections.add(section);
    }
    List<Block> blocks = new ArrayList<>();
    Answer out = Answer.to(blocks::add, units);
    FrontPage front = request.front();
    front.writeTo(out, summary, request);
    sections.forEach(section -> section.writeTo(out));
    request.studies().writeTo(out, runner.part(jointShare, ANALYSIS));
    MethodsSection.writeTo(out, results);
    Document document = PrintLayout.of(new Document(front.title(), front.footer(), blocks), units);
    byte[] bytes;
    List<String> warnings = List.of();
    if (format == ReportFormat.PDF) {
      PdfWriter.Pdf pdf =
          PdfWriter.write(document, request.units() == UnitSystem.US, progress.part(ANALYSIS, 1));
      bytes = pdf.bytes();
      warnings = pdf.warnings();
    } else {
      bytes = HtmlWriter.write(document);
    }
    progress.checkCancelled();
    AtomicFile.write(file, bytes);
    progress.report(1);
    return new Written(results, summary.headline(), warnings);
  }
}
