package org.lapwing.cli.internal.text;

import org.lapwing.studies.internal.document.Block;

/**
 * Plain text in the making, a hundred columns wide. No name can move the cursor or break a line.
 */
public final class TextPage {
  static final int WIDTH = 100;
  static final String INDENT = "  ";

  private final StringBuilder text = new StringBuilder();

  /** The text with a space for each control character. */
  public static String printable(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.isISOControl(letters[i]) ? ' ' : letters[i];
    }
    return new String(letters);
  }

  /** Adds one line as it is. */
  public TextPage line(String line) {
    text.append(printable(line).stripTrailing()).append('\n');
    return this;
  }

  /** Adds an empty line, unless there is one or the page is empty. */
  public TextPage gap() {
    return text.isEmpty() || text.substring(Math.max(0, text.length() - 2)).equals("\n\n")
        ? this
        : line("");
  }

  /** Adds an underlined line after a gap. */
  public TextPage heading(String title) {
    return gap().line(title).line("=".repeat(Math.min(WIDTH, TextTable.width(title))));
  }

  /** Adds wrapped text at the margin. */
  public TextPage paragraph(String words) {
    return wrapped("", words);
  }

  /** Adds wrapped and indented text. */
  public TextPage indented(String words) {
    return wrapped(INDENT, words);
  }

  /** Adds an item of a list. */
  public TextPage item(String words) {
    return wrapped(INDENT + "- ", words);
  }

  /** Adds an indented table. */
  public TextPage grid(TextTable grid) {
    grid.writeTo(this);
    return this;
  }

  /** Adds any part of a document. What a terminal cannot show, such as a sketch, is left out. */
  public TextPage draw(Block block) {
    return switch (block) {
      case Block.Title title -> heading(title.kind() + ": " + title.name());
      case Block.Heading heading -> heading(heading.words());
      case Block.Banner banner -> (isUnderHeading() ? this : gap()).paragraph(banner.words());
      case Block.Paragraph paragraph -> paragraph(paragraph.text().words());
      case Block.Caution caution -> wrapped("CAUTION: ", caution.words());
      case Block.Remark remark -> paragraph(remark.words());
      case Block.Links links -> paragraph(links.words());
      case Block.Bullets bullets -> {
        bullets.items().forEach(one -> item(one.words()));
        yield this;
      }
      case Block.Table table -> titled(table.title(), TextTable.of(table));
      case Block.Plot plot ->
          TextTable.bars(plot.chart()).map(bars -> titled(plot.chart().title(), bars)).orElse(this);
      case Block.Figures figures -> this;
      case Block.JointSketch sketch -> this;
      case Block.Proposal proposal -> this;
      case Block.ResultRows rows -> this;
    };
  }

  private TextPage titled(String title, TextTable grid) {
    return (title.isEmpty() ? gap() : gap().line(title)).grid(grid).gap();
  }

  private boolean isUnderHeading() {
    return text.length() > 1 && text.charAt(text.length() - 2) == '=';
  }

  /** Adds text that starts after a lead, and goes on under its own start. */
  TextPage wrapped(String lead, String words) {
    int margin = TextTable.width(lead);
    int room = Math.max(WIDTH - margin, WIDTH / 4);
    String start = lead;
    String rest = words;
    while (rest.length() > room && rest.lastIndexOf(' ', room) > 0) {
      int at = rest.lastIndexOf(' ', room);
      line(start + rest.substring(0, at));
      rest = rest.substring(at + 1);
      start = " ".repeat(margin);
    }
    return line(start + rest);
  }

  @Override
  public String toString() {
    return text.isEmpty() ? "" : text.toString().stripTrailing() + "\n";
  }
}
