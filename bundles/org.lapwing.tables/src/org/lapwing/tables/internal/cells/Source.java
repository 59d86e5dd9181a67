package org.lapwing.tables.internal.cells;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A file or a pasted text that holds cells. */
public sealed interface Source {
  /** Of the names of the files that can be read. */
  List<String> ENDINGS = List.of(".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv");

  /** A text or a workbook. Its content tells which, not its name. */
  static Source of(Path file) {
    return new File(file, ReadOptions.NONE);
  }

  /** Whether a file's name ends as that of a table does. */
  static boolean isNamedAsTable(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return ENDINGS.stream().anyMatch(name::endsWith);
  }

  /** The endings as a file dialog's filter. */
  static String filter() {
    return ENDINGS.stream().map(ending -> "*" + ending).collect(Collectors.joining(";"));
  }

  /** Cells from the clipboard. */
  static Source pasted(String text) {
    return new Pasted(text, ReadOptions.NONE);
  }

  /** What to call it in a message. */
  String name();

  /** What the user has said of its sheets and columns. */
  ReadOptions options();

  /** The same cells, to be read in another way. */
  default Source with(ReadOptions options) {
    return switch (this) {
      case File file -> new File(file.path(), options);
      case Pasted pasted -> new Pasted(pasted.text(), options);
    };
  }

  /**
   * Opens it for reading.
   *
   * @throws UnreadableException if it is missing, of another kind, or past a limit
   */
  default Book open() {
    return open(Limits.FILE_MB, Limits.ROWS);
  }

  /** The same, where a text may be longer than any spreadsheet. */
  Book open(int mostMb, int mostLines);

  /** A file. */
  record File(Path path, ReadOptions options) implements Source {
    @Override
    public String name() {
      return path.toString();
    }

    @Override
    public Book open(int mostMb, int mostLines) {
      try {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
          throw new UnreadableException("This is a folder, a pipe or a device, not a file.");
        }

        byte[] start;
        try (InputStream in = Files.newInputStream(path)) {
          start = in.readNBytes(512);
        }
        String magic = new String(start, StandardCharsets.ISO_8859_1);
        boolean xls = magic.startsWith("\u00D0\u00CF\u0011\u00E0");
        boolean workbook = xls || magic.startsWith("PK\3\4");
        int most = workbook ? Limits.FILE_MB : mostMb;
        if (Files.size(path) > most * Limits.MB) {
          throw Limits.past("The file has", most, "MB");
        }
        if (workbook) {
          return xls ? XlsBook.open(path) : WorkbookArchive.open(path);
        }
        if (magic.matches("(?is)\\W{0,8}<(\\?xml|!doctype|html|table)\\b.*")) {
          throw new UnreadableException(
              "This is a web page or an XML file. Open it in a spreadsheet program and save it as .xlsx.");
        }
        return TextBook.open(path, start, mostLines);
      } catch (IOException e) {
        throw UnreadableException.of(e);
      }
    }
  }

  /** A text. */
  record Pasted(String text, ReadOptions options) implements Source {
    @Override
    public String name() {
      return "pasted cells";
    }

    @Override
    public Book open(int mostMb, int mostLines) {
      try {
        return TextBook.of(() -> new StringReader(text), mostLines, List.of());
      } catch (IOException e) {
        throw UnreadableException.of(e);
      }
    }
  }
}
