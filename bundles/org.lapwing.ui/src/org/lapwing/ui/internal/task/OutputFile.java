package org.lapwing.ui.internal.task;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.model.internal.file.AtomicFile;
import org.lapwing.tables.internal.output.TableFormat;
import org.lapwing.tables.internal.output.TableWriter;
import org.lapwing.ui.internal.document.DocumentPage;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.ChoiceList;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.session.OpenProject;

/** The format and the name of a file to write. It replaces no file without asking. */
public final class OutputFile {
  /** A kind of file. */
  public record Format(String name, String extension) {}

  /** Writes the file, and says what the user has to know about it. */
  @FunctionalInterface
  public interface Writing {
    /** Off the UI thread. If it throws, an earlier file of that name must be unchanged. */
    void write(Path file, DocumentPage out, Progress progress) throws IOException;
  }

  /** Writes the rows of a table. */
  @FunctionalInterface
  public interface Cells {
    /** It need not close the writer. */
    void write(TableWriter writer) throws IOException;
  }

  /** Those of {@link TableFormat}. */
  public static final List<Format> TABLES =
      List.of(
          new Format("Workbook", ".xlsx"),
          new Format("Comma-separated", ".csv"),
          new Format("Tab-separated", ".tsv"));

  private final TaskDialog dialog;
  private final List<Format> formats;
  private final FileField file;

  /** With a name to suggest, and the first of the formats. */
  public OutputFile(
      TaskDialog dialog, Optional<OpenProject> project, String name, List<Format> formats) {
    this.dialog = dialog;
    this.formats = formats;
    file = new FileField(dialog::refresh, () -> project, SWT.SAVE, () -> "*" + format().extension);
    suggest(name);
  }

  /** Writes a table in the format of the file's name, whole or not at all. */
  public static void writeTable(Path file, Cells cells) throws IOException {
    AtomicFile.write(
        file,
        stream -> {
          try (TableWriter writer = TableFormat.of(file).orElseThrow().open(stream)) {
            cells.write(writer);
          } catch (UncheckedIOException e) {
            throw e.getCause();
          }
        });
  }

  /** Names the file after something, in the format that is chosen. */
  public void suggest(String name) {
    file.set(name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-") + format().extension);
  }

  /** Adds the fields. */
  public void addTo(FormSection section) {
    if (formats.size() > 1) {
      section.choice(this::formatBinding);
    }
    file.addTo(section);
    section.prose(text -> text.line().muted(place()));
  }

  /** Writes the file in a job, and then offers to open it. */
  public void write(Writing writing) {
    Path path = path();
    if (Files.exists(path)
        && Dialogs.choice("File Exists", path + " exists.", "Cancel", "Overwrite") != 1) {
      return;
    }
    dialog.ask(
        (out, progress) -> {
          writing.write(path, out, progress);
          out.headline(Icon.HOLDS, "Wrote {}.", path.toString()).link("Open it", () -> open(path));
        });
  }

  private static void open(Path path) {
    if (!Program.launch(path.toString())) {
      Dialogs.refuse("Not Opened", "No program on this computer opens " + path + ".");
    }
  }

  private String place() {
    try {
      return "It goes to " + path();
    } catch (InvalidValueException e) {
      return String.valueOf(e.getMessage());
    }
  }

  private Path path() {
    Path path = file.path();
    return named().isPresent() ? path : Path.of(path + format().extension);
  }

  private Optional<Format> named() {
    return formats.stream()
        .filter(one -> file.text().toLowerCase(Locale.ROOT).endsWith(one.extension))
        .findFirst();
  }

  private Format format() {
    return named().orElse(formats.getFirst());
  }

  private Optional<Binding> formatBinding() {
    int ending = named().map(one -> one.extension.length()).orElse(0);
    String stem = file.text().substring(0, file.text().length() - ending);
    ChoiceList options = new ChoiceList();
    for (Format one : formats) {
      options.add(
          one.name + " (" + one.extension + ")",
          one.equals(format()),
          () -> {
            file.set(stem + one.extension);
            dialog.refresh();
          });
    }
    return Optional.of(options.binding(this, formats, "Format"));
  }
}
