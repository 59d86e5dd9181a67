package org.lapwing.cli.internal.call;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lapwing.cli.internal.result.JsonRows;
import org.lapwing.cli.internal.text.TextPage;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.model.internal.file.AtomicFile;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.tables.internal.output.TableFormat;
import org.lapwing.tables.internal.output.TableWriter;
import org.lapwing.tables.internal.results.Rows;

/** Where a command's results go, and in what form. A file is written whole or not at all. */
public record Output(OutputFormat format, Optional<Path> file, Terminal terminal) {

  static Output of(Arguments arguments, Terminal terminal) throws IOException {
    Optional<OutputFormat> asked =
        arguments.choice(
            Option.FORMAT, List.of(OutputFormat.TEXT, OutputFormat.CSV, OutputFormat.JSON));
    Optional<Path> file = arguments.target(Option.OUTPUT);
    Optional<OutputFormat> named = file.flatMap(OutputFormat::of);
    if (asked.isPresent() && named.isPresent() && !asked.equals(named)) {
      throw new Refusal(
          "--format "
              + arguments.required(Option.FORMAT)
              + " does not fit the name "
              + file.orElseThrow()
              + ".");
    }
    if (file.filter(InputFile::isProject).isPresent()) {
      throw new Refusal(
          file.orElseThrow()
              + " is a project's name, and results are not a project. Choose another.");
    }
    return new Output(asked.or(() -> named).orElse(OutputFormat.TEXT), file, terminal);
  }

  /** Whether the results are for people. */
  public boolean isText() {
    return format == OutputFormat.TEXT;
  }

  /** Writes text for people. */
  public void text(TextPage page) throws IOException {
    write(
        out ->
            out.write(
                page.toString()
                    .getBytes(file.isPresent() ? StandardCharsets.UTF_8 : terminal.charset())));
  }

  /** Writes one table, whose rows are made as it is written. As JSON, each row is an object. */
  public void table(List<String> columns, Consumer<Rows> filler) throws IOException {
    write(
        out -> {
          if (format == OutputFormat.JSON) {
            JsonRows.write(out, columns, filler);
            return;
          }
          TableFormat kind = TableFormat.valueOf(format.name());
          TableWriter writer = isFile() ? kind.open(out) : kind.openUnmarked(out);
          writer.begin("Results", columns);
          filler.accept(Rows.to(writer));
          writer.close();
        });
  }

  /**
   * Draws a document, or writes its result rows as they come. Its remarks go to standard error.
   *
   * @param writer hands on each part, and gives the document's verdict
   */
  public ExitCode document(List<String> columns, Function<Consumer<Block>, Verdict.State> writer)
      throws IOException {
    if (isText()) {
      TextPage page = new TextPage();
      Verdict.State verdict = writer.apply(terminal.sayingRemarks(page::draw));
      text(page);
      return ExitCode.of(verdict);
    }
    List<Verdict.State> verdict = new ArrayList<>();
    table(
        columns,
        rows -> verdict.add(writer.apply(terminal.sayingRemarks(block -> fill(rows, block)))));
    return ExitCode.of(verdict.getFirst());
  }

  private static void fill(Rows rows, Block block) {
    if (block instanceof Block.ResultRows results) {
      results.filler().accept(rows);
    }
  }

  /** Writes text for people or one table, whichever was asked for. */
  public void either(Supplier<TextPage> page, List<String> columns, Consumer<Rows> filler)
      throws IOException {
    if (isText()) {
      text(page.get());
    } else {
      table(columns, filler);
    }
  }

  /** Writes any bytes. */
  public void write(AtomicFile.Content content) throws IOException {
    AtomicFile.Content buffered =
        out -> {
          OutputStream buffer = new BufferedOutputStream(out, 1 << 16);
          try {
            content.writeTo(buffer);
          } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
          }
          terminal.progress().checkCancelled();
          buffer.flush();
        };
    if (isFile()) {
      AtomicFile.write(file.orElseThrow(), buffered);
    } else if (file.isPresent()) {
      try (OutputStream device = new FileOutputStream(file.get().toFile())) {
        buffered.writeTo(new PipeOutput(device, file.get().toString()));
      }
    } else {
      buffered.writeTo(new PipeOutput(terminal.out(), "Standard output"));
    }
  }

  /** Whether the results are kept, and do not go to standard output, a pipe or a device. */
  private boolean isFile() {
    return file.filter(
            path -> !Files.exists(path) || Files.isRegularFile(path) || Files.isDirectory(path))
        .isPresent();
  }
}
