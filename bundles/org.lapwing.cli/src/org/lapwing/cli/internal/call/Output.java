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
import java.util.function.Supplier;
import org.lapwing.cli.internal.text.TextPage;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.model.internal.file.AtomicFile;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.study.Answer;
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
          "--format {} does not fit the name {}.",
          arguments.required(Option.FORMAT),
          file.orElseThrow());
    }
    if (file.filter(InputFile::isProject).isPresent()) {
      throw new Refusal(
          file.orElseThrow()
              + " is a project's name, and results are not a project. Choose another.");
    }
    return new Output(asked.or(() -> named).orElse(OutputFormat.TEXT), file, terminal);
  }

  /** Text for people on standard output, whatever the options say. */
  public static Output screen(Terminal terminal) {
    return new Output(OutputFormat.TEXT, Optional.empty(), terminal);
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
            JsonOutput.table(out, columns, filler);
            return;
          }
          TableFormat kind = TableFormat.valueOf(format.name());
          TableWriter writer = isFile() ? kind.open(out) : kind.openUnmarked(out);
          writer.begin("Results", columns);
          filler.accept(kind == TableFormat.XLSX ? Rows.toWorkbook(writer) : Rows.to(writer));
          writer.close();
        });
  }

  /**
   * Draws a document, or writes its result rows as they come. Its remarks go to standard error.
   *
   * @return the answer as it has been written, with its verdict
   */
  public Answer document(List<String> columns, UnitSystem units, Consumer<Answer> writer)
      throws IOException {
    TextPage page = new TextPage();
    List<Rows> table = new ArrayList<>();
    Answer out =
        Answer.to(
            terminal.sayingRemarks(isText() ? page::draw : block -> fill(table.getFirst(), block)),
            units);
    if (isText()) {
      writer.accept(out);
      text(page);
    } else {
      table(
          columns,
          rows -> {
            table.add(rows);
            writer.accept(out);
          });
    }
    return out;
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
