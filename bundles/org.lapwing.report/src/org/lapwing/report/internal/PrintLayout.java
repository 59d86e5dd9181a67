package org.lapwing.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lapwing.core.joint.Case;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.ChartDrawing;
import org.lapwing.figures.internal.drawing.Drawing;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.sketch.Sketch;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.Document;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Text;

/** Sets the rich parts of any document as the plain ones that a page can hold. */
public final class PrintLayout {
  private static final double CHART_WIDTH = 380;
  private static final double PLOT_HEIGHT = 170;
  private static final double HALF = 0.49;
  private static final double WIDE = 0.74;
  private static final int MOST_COLUMNS = 12;

  private final UnitSystem units;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Chart> charts = new ArrayList<>();

  private PrintLayout(UnitSystem units) {
    this.units = units;
  }

  /** The document with no {@link Block.Rich} part. */
  public static Document of(Document document, UnitSystem units) {
    PrintLayout layout = new PrintLayout(units);
    document.blocks().forEach(layout::add);
    layout.placeCharts();
    return new Document(document.title(), document.footer(), layout.blocks);
  }

  private void add(Block block) {
    switch (block) {
      case Block.Rich rich -> add(rich);
      case Block.Table table -> add(table);
      default -> place(block);
    }
  }

  private void add(Block.Rich block) {
    switch (block) {
      case Block.Plot plot -> charts.add(plot.chart());
      case Block.Caution caution ->
          place(new Block.Paragraph(new Text("Caution: " + caution.words(), Ink.CAUTION, false)));
      case Block.Remark remark -> place(new Block.Paragraph(Text.muted(remark.words())));
      case Block.Links links -> place(Block.Paragraph.of(links.words()));
      case Block.JointSketch sketch -> {
        Case subject = sketch.subject();
        place(
            new Block.Figures(
                List.of(
                    Sketch.of(subject.joint(), Optional.of(subject.load()), Optional.empty(), units)
                        .drawing()),
                WIDE));
      }
      // The main one's cautions are those of the answer, which has given them.
      case Block.Proposal proposal ->
          proposal.cautions().stream()
              .filter(any -> !proposal.main())
              .forEach(words -> add(new Block.Caution(words)));
      case Block.ResultRows rows -> {}
    }
  }

  /** A table that is too wide for the page goes on below, with its first column again. */
  private void add(Block.Table table) {
    if (!table.title().isEmpty()) {
      place(new Block.Paragraph(Text.bold(table.title())));
    }
    int count = table.columns().size();
    if (count <= MOST_COLUMNS) {
      place(table);
      return;
    }
    int parts = Math.ceilDiv(count - 1, MOST_COLUMNS - 1);
    for (int part = 0; part < parts; part++) {
      int from = 1 + part * (count - 1) / parts;
      int to = 1 + (part + 1) * (count - 1) / parts;
      TableBuilder piece =
          TableBuilder.of(
              cut(table.columns(), from, to)
                  .mapToDouble(one -> one.rightAligned() ? -one.share() : one.share())
                  .toArray());
      piece.head(cut(table.head(), from, to).map(Text::words).toArray(String[]::new));
      table.rows().forEach(row -> piece.row(cut(row, from, to).toArray()));
      place(piece.build());
    }
  }

  private static <T> Stream<T> cut(List<T> row, int from, int to) {
    return Stream.concat(row.stream().limit(1), row.stream().limit(to).skip(from));
  }

  private void place(Block block) {
    placeCharts();
    blocks.add(block);
  }

  /** Charts that follow each other stand in pairs. One on its own is wider. */
  private void placeCharts() {
    double share = charts.size() == 1 ? WIDE : HALF;
    double width = CHART_WIDTH * share / HALF;
    double height = PLOT_HEIGHT * share / HALF;
    List<Drawing> drawings =
        charts.stream().map(one -> ChartDrawing.of(one, one.home(), width, height)).toList();
    for (int i = 0; i < drawings.size(); i += 2) {
      blocks.add(new Block.Figures(drawings.subList(i, Math.min(drawings.size(), i + 2)), share));
    }
    charts.clear();
  }
}
