package org.lapwing.studies.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.tables.internal.results.ResultTable;
import org.lapwing.tables.internal.results.Rows;

/**
 * Where a study writes its document. A template and its arguments are those of a {@link Message},
 * so measures come out in the reader's units.
 */
public final class Answer {

  private final UnitSystem units;
  private final Consumer<Block> reader;
  private final Optional<Consumer<List<Block>>> watcher;
  private Verdict.State state = Verdict.State.HOLDS;
  private Optional<Block.Proposal> proposal = Optional.empty();
  private boolean applying;

  Answer(UnitSystem units, Consumer<Block> reader, Optional<Consumer<List<Block>>> watcher) {
    this.units = units;

    this.reader = reader;
    this.watcher = watcher;
  }

  /** An answer that hands each part to a reader as it is written. */
  public static Answer to(Consumer<Block> reader, UnitSystem units) {
    return new Answer(units, reader, Optional.empty());
  }

  /** What to throw where there can be no answer. */
  public static InvalidValueException refusal(String template, Object... arguments) {
    return new InvalidValueException(Message.of(template, arguments));
  }

  /** Adds the whole answer of a study, and gives the gravest verdict so far. */
  public Verdict.State ask(Study study, Request request) {
    for (Parameter<?> missing : request.values().missing(study, Parameter.Need.REQUIRED)) {
      throw refusal("\"{}\" is not given. {}.", missing.info().label(), missing.info().hint());
    }
    applying = request.purpose() == Request.Purpose.APPLYING;
    study.answer(request, this);
    request.progress().checkCancelled();
    return state;
  }

  /** The units of the reader. */
  public UnitSystem units() {
    return units;
  }

  /** Adds any part. */
  public Answer add(Block block) {
    if (block instanceof Block.Proposal offered && offered.main()) {
      proposal = Optional.of(offered);
    }
    reader.accept(block);
    return this;
  }

  /** Starts the part of one joint, case or series. */
  public Answer heading(String words) {
    return add(Block.Heading.sub(words));
  }

  /** Adds the answer itself, which stands out. */
  public Answer headline(Ink ink, String template, Object... arguments) {
    return add(new Block.Banner(text(template, arguments), ink));
  }

  /** Adds a paragraph. */
  public Answer line(String template, Object... arguments) {
    return add(Block.Paragraph.of(text(template, arguments)));
  }

  /** Adds a paragraph that stands back, such as the key to a table. */
  public Answer footnote(String template, Object... arguments) {
    return add(new Block.Paragraph(Text.muted(text(template, arguments))));
  }

  /** Adds a paragraph that the reader must not miss. */
  public Answer warning(String template, Object... arguments) {
    return add(new Block.Paragraph(new Text(text(template, arguments), Ink.CAUTION, true)));
  }

  /** Adds a verdict with its governing check, the modes that it covers, and its values' origin. */
  public Answer verdict(String subject, Verdict verdict) {
    add(
        new Block.Paragraph(
            new Text(
                subject + ": " + Words.verdict(verdict, units),
                Words.ink(verdict.state(), Words.isOutsideValidity(verdict)),
                false)));
    return coverage(verdict);
  }

  /** Adds all that a case's verdict rests on, and every reason to doubt it. */
  public Answer grounds(CaseResult result) {
    coverage(result.verdict())
        .cautions(result.dissentInWords().stream().toList())
        .cautions(result.provisos());
    List<Text> doubts =
        Words.doubts(result, units).stream()
            .map(doubt -> new Text("Doubt: " + doubt, Ink.CAUTION, false))
            .toList();
    return doubts.isEmpty() ? this : add(new Block.Bullets(doubts));
  }

  private Answer coverage(Verdict verdict) {
    List<Message> sentences = verdict.grounds().sentences();
    return sentences.isEmpty() ? this : line("{}", Words.join(sentences, units));
  }

  /** Adds reasons for care, each a {@link Message} or plain text. */
  public Answer cautions(List<?> cautions) {
    cautions.forEach(caution -> add(new Block.Caution(text("{}", caution))));
    return this;
  }

  /** Adds a word about the run itself. */
  public Answer remark(String template, Object... arguments) {
    return add(new Block.Remark(text(template, arguments)));
  }

  /** Says what is left out and why. If that is everything, it is a refusal. */
  public void leaveOut(List<String> reasons, boolean everything) {
    if (everything) {
      throw refusal("{}", String.join("\n", reasons));
    }
    reasons.forEach(reason -> remark("{}", reason));
  }

  /** Adds a chart. */
  public Answer chart(Chart chart) {
    return add(new Block.Plot(chart));
  }

  /** A label with the reader's unit, to head a row or a column. */
  public String label(String label, Dimension dimension) {
    return Words.label(label, dimension, units);
  }

  /** Starts a table, which is to be {@linkplain #add added} once it has its rows. */
  public TableBuilder table(String title, String... headings) {
    return new TableBuilder(title, units, List.of(headings));
  }

  /** Adds rows in the study's own columns. */
  public Answer rows(Consumer<Rows> filler) {
    return add(new Block.ResultRows(filler));
  }

  /** Adds rows of the result table. */
  public Answer results(Consumer<ResultTable> filler) {
    return rows(rows -> filler.accept(new ResultTable(rows, units)));
  }

  /** Says why the answer cannot be applied. Where it was to be, that is a refusal. */
  public void cannotApply(String template, Object... arguments) {
    if (applying) {
      throw refusal(template, arguments);
    }
    if (watcher.isPresent()) {
      footnote(template, arguments);
    }
  }

  /** Counts a verdict towards the study's own, which gives a command's exit code. */
  public void judge(Verdict.State other) {
    state = other.compareTo(state) < 0 ? other : state;
  }

  /** Counts cases towards the study's verdict. No case, or a method that failed, is no pass. */
  public void judge(List<CaseResult> cases) {
    cases.forEach(one -> judge(one.verdict().state()));
    if (cases.isEmpty() || cases.stream().anyMatch(CaseResult::hasFailure)) {
      judge(Verdict.State.NO_VERDICT);
    }
  }

  /** Counts joints before any is run: one with neither a load case nor a test is no pass. */
  public void judgeUnloaded(List<JointDesign> designs) {
    if (designs.stream().allMatch(JointDesign::isOnlyTested)
        || designs.stream().anyMatch(one -> one.loadCases().isEmpty() && !one.isOnlyTested())) {
      judge(Verdict.State.NO_VERDICT);
    }
  }

  /** The edit that applies the answer itself, once one has been proposed. */
  public Optional<Block.Proposal> proposal() {
    return proposal;
  }

  /** The gravest verdict so far; a pass if nothing has been judged. */
  public Verdict.State state() {
    return state;
  }

  /** If someone is watching, shows the answer so far with a draft of the rest, if it has any. */
  public void draft(Consumer<Answer> writer) {
    watcher.ifPresent(
        one -> {
          List<Block> draft = new ArrayList<>();
          writer.accept(to(draft::add, units));
          if (!draft.isEmpty()) {
            one.accept(draft);
          }
        });
  }

  /** Before many runs of a joint, tells anyone who is watching if a slow method takes part. */
  public void warnIfSlow(Request request, JointDesign design) {
    draft(
        early ->
            request.runner().forVerdict().aside().run(design).cases().stream()
                .flatMap(one -> one.results().stream())
                .filter(one -> one.method().slow() && one.status().isComputed())
                .findFirst()
                .ifPresent(
                    one ->
                        early.remark(
                            "Working… \"{}\" takes part, and is slow. For a quick answer, choose only closed forms as the methods.",
                            one.method().name())));
  }

  private String text(String template, Object... arguments) {
    return Message.of(template, arguments).text(units);
  }
}
