package org.lapwing.ui.internal.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.Document;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.pages.MissingInputs;
import org.lapwing.ui.internal.session.PendingText;
import org.lapwing.ui.internal.session.Session;
import org.lapwing.ui.internal.session.VerdictBadge;

/**
 * What a {@link DocumentPane} shows: prose, figures and one button. It takes the blocks of any
 * document, and a dialog's own sentences and links. It is written on any one thread.
 */
public final class DocumentPage {
  /** A chart, a table or a sketch, under the title of its tab. */
  record Figure(String title, Block block, Consumer<Block.Proposal> accept) {}

  /** The button below the page, beside what it would do. */
  record Offer(String button, String outcome, Runnable action) {}

  /** The page at one moment. */
  record Content(List<Consumer<LinkedText>> prose, List<Figure> figures, Optional<Offer> offer) {}

  /** A longer list goes into a table, which scrolls quickly but does not wrap. */
  private static final int MOST_BULLETS = 30;

  private final Session session;
  private final UnitSystem units;
  private final Consumer<Content> reader;
  private final List<Consumer<LinkedText>> prose = new ArrayList<>();
  private final List<Figure> figures = new ArrayList<>();
  private final Set<String> cautioned = new HashSet<>();
  private Optional<Offer> offer = Optional.empty();
  private boolean withdrawn;

  DocumentPage(Session session, Consumer<Content> reader) {
    this.session = session;
    this.reader = reader;
    units = session.units();
  }

  /** The workbench's engine. */
  public Engine engine() {
    return session.engine();
  }

  /** The units in which to answer. */
  public UnitSystem units() {
    return units;
  }

  /**
   * Runs a study and adds its document. Its drafts are shown while it works.
   *
   * @param accept makes an edit that the user has accepted, on the UI thread
   */
  public void study(Study study, Request request, Consumer<Block.Proposal> accept) {
    draw(study.run(request, Optional.of(this::showDraft)).blocks(), accept);
  }

  /** Shows what has been written so far and a draft, while the work goes on. */
  private void showDraft(Document draft) {
    DocumentPage first = new DocumentPage(session, reader);
    first.prose.addAll(prose);
    first.figures.addAll(figures);
    // Nothing can be applied before the study has given all its cautions.
    List<Block> blocks =
        draft.blocks().stream().filter(block -> !(block instanceof Block.Proposal)).toList();
    reader.accept(first.draw(blocks, any -> {}).content());
  }

  /** Adds a chart, a table or a sketch that proposes no edit. */
  public DocumentPage add(Block block) {
    return draw(List.of(block), any -> {});
  }

  /** This page, for the parts that are worded once for every front. They propose no edit. */
  public Answer answer() {
    return Answer.to(this::add, units);
  }

  /** Adds a paragraph in bold. Its arguments are those of a {@link Message}. */
  public DocumentPage headline(Icon icon, String template, Object... arguments) {
    String words = Message.of(template, arguments).text(units);
    return write(text -> text.line(icon).bold(words));
  }

  /** Adds a paragraph. */
  public DocumentPage line(String template, Object... arguments) {
    return add(Block.Paragraph.of(Message.of(template, arguments).text(units)));
  }

  /** Adds a paragraph with an icon. */
  public DocumentPage line(Icon icon, String template, Object... arguments) {
    String words = Message.of(template, arguments).text(units);
    return write(text -> text.line(icon).text(words));
  }

  /** Adds a paragraph for each reason for care. */
  public DocumentPage warnings(List<?> warnings) {
    warnings.forEach(
        one -> line(Icon.WARNING, "{}", one instanceof Message ? one : one.toString()));
    return this;
  }

  /** Adds a link to the last paragraph. It is followed on the UI thread. */
  public DocumentPage link(String words, Runnable action) {
    return write(text -> text.text("  ").link(words, whileCurrent(action)));
  }

  /** Puts a button below the page, for as long as the page stands. */
  public DocumentPage offer(String button, Runnable action) {
    offer = Optional.of(new Offer(button, "", whileCurrent(action)));
    return this;
  }

  Content content() {
    return new Content(List.copyOf(prose), List.copyOf(figures), offer);
  }

  /** A page stays in sight for a moment after its question has changed, but no longer acts. */
  void withdraw() {
    withdrawn = true;
  }

  private DocumentPage draw(List<Block> blocks, Consumer<Block.Proposal> accept) {
    Consumer<Block.Proposal> confirmed =
        proposal ->
            whileCurrent(
                    () -> {
                      if (isConfirmed(proposal)) {
                        accept.accept(proposal);
                      }
                    })
                .run();
    boolean inParts = blocks.stream().filter(Block.Heading.class::isInstance).count() > 1;
    String part = "";
    for (Block block : blocks) {
      switch (block) {
        case Block.Title title -> write(text -> text.line().bold(title.name()));
        case Block.Heading heading -> {
          write(text -> text.line().coloured(heading.words(), Palette.muted()));
          part = inParts ? heading.words() + ": " : "";
        }
        case Block.Banner banner -> paragraph(new Text(banner.words(), banner.ink(), true));
        case Block.Paragraph paragraph -> paragraph(paragraph.text());
        case Block.Bullets bullets when bullets.items().size() > MOST_BULLETS -> {
          TableBuilder list = new TableBuilder("List", units, List.of("Item"));
          bullets.items().forEach(list::row);
          add(list.build());
        }
        case Block.Links links -> write(text -> links(links, confirmed, text));
        case Block.Bullets bullets -> bullets.items().forEach(this::bullet);
        case Block.Caution caution -> caution(caution.words());
        case Block.Remark remark -> line(Icon.INFO, "{}", shown(remark.words()));
        case Block.Proposal proposal -> propose(proposal, () -> confirmed.accept(proposal));
        case Block.Plot plot ->
            figures.add(new Figure(part + plot.chart().title(), block, confirmed));
        case Block.JointSketch sketch -> figures.add(new Figure(part + "Sketch", block, confirmed));
        case Block.Figures drawings -> figures.add(new Figure(part + "Figure", block, confirmed));
        case Block.Table sentences when sentences.head().isEmpty() ->
            sentences.rows().forEach(row -> write(text -> labelled(row, text)));
        case Block.Table table -> {
          String first = table.head().getFirst().words();
          String title =
              table.title().isEmpty() ? "By " + first.toLowerCase(Locale.ROOT) : table.title();
          figures.add(new Figure(part + title, block, confirmed));
          if (!table.edits().isEmpty()) {
            paragraph(Text.muted("Enter or a double click on a row of the table applies it."));
          }
        }
        case Block.ResultRows forScripts -> {}
      }
    }
    return this;
  }

  private String shown(String words) {
    return Words.withNames(Text.visible(words), engine().methods());
  }

  private void bullet(Text item) {
    paragraph(item.ink().equals(Ink.TEXT) ? Text.of("• " + item.words()) : item);
  }

  private void paragraph(Text words) {
    for (String line : shown(words.words()).lines().toList()) {
      write(
          text -> {
            VerdictBadge.of(words.ink())
                .map(VerdictBadge::icon)
                .ifPresentOrElse(text::line, text::line);
            if (words.bold()) {
              text.bold(line);
            } else {
              text.coloured(line, words.ink().equals(Ink.MUTED) ? Palette.muted() : Palette.text());
            }
          });
    }
  }

  /** A table with no head has a label and sentences in each row, which need to wrap. */
  private void labelled(List<Text> row, LinkedText text) {
    text.line().bold(shown(row.getFirst().words()));
    row.stream().skip(1).forEach(cell -> text.text("  " + shown(cell.words())));
  }

  private void links(Block.Links sentence, Consumer<Block.Proposal> accept, LinkedText text) {
    text.line(Icon.INFO).text(sentence.lead());
    for (Block.Link link : sentence.links()) {
      text.text(link == sentence.links().getFirst() ? " " : ", ")
          .link(Text.visible(link.label()), () -> follow(link, accept));
    }
  }

  private void follow(Block.Link link, Consumer<Block.Proposal> accept) {
    switch (link) {
      case Block.Proposal edit -> accept.accept(edit);
      case Block.InputLink field ->
          MissingInputs.reveal(session.selection().orElseThrow(), field.input());
    }
  }

  private void caution(String words) {
    cautioned.add(words);
    line(Icon.WARNING, "{}", shown(words));
  }

  /** Its cautions go with it, but for those of the main one that the page has given already. */
  private void propose(Block.Proposal proposal, Runnable accept) {
    if (proposal.main()) {
      String outcome = "The project will have " + proposal.outcome() + ".";
      offer = Optional.of(new Offer(proposal.label(), outcome, accept));
    } else {
      write(text -> text.line(Icon.ADVICE).link(proposal.label(), accept));
    }
    proposal.cautions().stream()
        .filter(words -> !proposal.main() || !cautioned.contains(words))
        .forEach(this::caution);
  }

  /** The cautions may have been scrolled out of sight, or belong to a row of a table. */
  private static boolean isConfirmed(Block.Proposal proposal) {
    return proposal.cautions().isEmpty()
        || Dialogs.choice(
                proposal.label(),
                "• " + String.join("\n• ", proposal.cautions()),
                "Cancel",
                "Apply Anyway")
            == 1;
  }

  private Runnable whileCurrent(Runnable action) {
    return () -> {
      PendingText.commit();
      if (!withdrawn) {
        action.run();
      }
    };
  }

  private DocumentPage write(Consumer<LinkedText> part) {
    prose.add(part);
    return this;
  }
}
