package org.lapwing.studies.internal.document;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lapwing.core.input.Input;
import org.lapwing.core.joint.Case;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.drawing.Drawing;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.tables.internal.results.Rows;

/** One part of a document. Each front draws every kind in its own way, and words nothing. */
public sealed interface Block {
  /** The head of the first page. */
  record Title(String kind, String name) implements Block {}

  /**
   * A heading. Level 1 starts a page, and level 2 does not.
   *
   * @param anchor by which a link finds it, or empty
   */
  record Heading(int level, String words, String anchor) implements Block {
    /** A heading of level 2. */
    public static Heading sub(String words) {
      return new Heading(2, words, "");
    }
  }

  /** Running text. */
  record Paragraph(Text text) implements Block {
    /** Ordinary text. */
    public static Paragraph of(String words) {
      return new Paragraph(Text.of(words));
    }
  }

  /** A verdict or an answer, which stands out from the text around it. */
  record Banner(String words, Ink ink) implements Block {
    /** The box's colour. */
    public Ink tint() {
      return ink.mix(Ink.PAPER, 0.9);
    }
  }

  /** A list. */
  record Bullets(List<Text> items) implements Block {}

  /**
   * Drawings side by side.
   *
   * @param share of the page's width that each takes
   */
  record Figures(List<Drawing> drawings, double share) implements Block {}

  /**
   * One column of a table.
   *
   * @param share of the page's width
   */
  record Column(double share, boolean rightAligned) {}

  /**
   * A table.
   *
   * @param title empty, or what the table shows
   * @param edits what a reader may do with a row, by its index
   * @param head empty, or the first row of each page that the table is on
   */
  record Table(
      String title,
      List<Column> columns,
      List<Text> head,
      List<List<Text>> rows,
      Map<Integer, Proposal> edits)
      implements Block {
    /** Behind the head. */
    public static final Ink HEAD = Ink.GRID.mix(Ink.PAPER, 0.45);
  }

  /** A part that is more than type and lines. On paper it is set as plainer parts, or left out. */
  sealed interface Rich extends Block {}

  /** A reason for care, which no front may leave out. */
  record Caution(String words) implements Rich {}

  /**
   * A word about the run itself, such as what was left out. A terminal keeps it from the results.
   */
  record Remark(String words) implements Rich {}

  /** A chart. */
  record Plot(Chart chart) implements Rich {}

  /** The dimensioned sketch of a joint under its load. */
  record JointSketch(Case subject) implements Rich {}

  /**
   * A change to the project that the reader may accept.
   *
   * @param label for a button or a link, and for the step of undo
   * @param outcome what the project has after it, such as "2 joints sized"
   * @param cautions what the reader must have seen before it is applied
   * @param main whether it applies the study's answer itself. A document has one such at most
   */
  record Proposal(
      String label, String outcome, List<String> cautions, boolean main, ProjectEdit edit)
      implements Rich, Link {}

  /** What a reader can follow within a sentence. */
  sealed interface Link {
    /** Its words. */
    String label();
  }

  /** Leads to the field of one of the joint's inputs. */
  record InputLink(String label, Input input) implements Link {}

  /** A sentence that ends in a list of links. Where none can be followed, it is plain text. */
  record Links(String lead, List<Link> links) implements Rich {
    /** The whole sentence. */
    public String words() {
      return links.stream().map(Link::label).collect(Collectors.joining(", ", lead + " ", "."));
    }
  }

  /** Rows for scripts and spreadsheets, in the study's columns. They are made only on demand. */
  record ResultRows(Consumer<Rows> filler) implements Rich {}
}
