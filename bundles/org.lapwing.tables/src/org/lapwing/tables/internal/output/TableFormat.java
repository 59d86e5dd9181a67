package org.lapwing.tables.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that a table can be written as. */
public enum TableFormat {
  CSV,
  TSV,
  XLSX;

  /** The format that a file's name ends in, if it is one of these. */
  public static Optional<TableFormat> of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> name.endsWith("." + format.name())).findFirst();
  }

  /**
   * A writer to a file's stream. Closing it finishes the table, and leaves the stream open. Text
   * begins with a byte order mark, without which Excel does not read it as UTF-8.
   */
  public TableWriter open(OutputStream out) throws IOException {
    if (this != XLSX) {
      out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
    }
    return openUnmarked(out);
  }

  /** The same with no byte order mark, as for standard output. */
  public TableWriter openUnmarked(OutputStream out) throws IOException {
    return switch (this) {
      case CSV -> new TextTableWriter(out, ',');
      case TSV -> new TextTableWriter(out, '\t');
      case XLSX -> new WorkbookWriter(out);
    };
  }
}
