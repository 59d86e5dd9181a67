package org.lapwing.tables.internal.nastran;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.tables.internal.table.Fault;

/**
 * A file of element forces that has been read to its end.
 *
 * @param checksum its SHA-256
 * @param isKnownWhole whether it ends in a mark that shows that nothing is cut off
 */
public record ResultsFile(Path path, String checksum, boolean isKnownWhole, List<Fault> warnings) {
  /** The names that a solver gives its results. */
  public static final List<String> ENDINGS = List.of(".f06", ".pch", ".op2");

  static final String NOT_STATIC =
      "These forces are of a mode, a time, a frequency or a nonlinear step. Only those of linear static subcases are read.";

  /** Whether a file is named as a solver's results. */
  public static boolean isNamedAsResults(Path file) {
    return ENDINGS.stream().anyMatch(ending -> endsIn(file, ending));
  }

  /**
   * Streams a file's forces into a sink. A file with none of {@link #ENDINGS} is read as a {@link
   * ForceTable}. What the sink has been given counts only if this returns.
   */
  public static ResultsFile read(Path file, ForceSink sink, Progress progress) throws IOException {
    Set<Integer> subcases = new HashSet<>();
    ForceSink counted =
        (subcase, element, type, forces) -> {
          if (subcases.add(subcase) && subcases.size() > ModelLimits.SUBCASES) {
            throw new ModelFileException(
                file, Prose.pastLimit("The file has", ModelLimits.SUBCASES, "subcases"));
          }
          sink.accept(subcase, element, type, forces);
        };
    try (TrackedInput in = new TrackedInput(file, progress)) {
      List<Fault> warnings = List.of();
      boolean whole = endsIn(file, ".f06");
      if (whole) {
        F06Reader.read(file, in, counted);
      } else if (endsIn(file, ".pch")) {
        PunchReader.read(file, in, counted);
      } else if (endsIn(file, ".op2")) {
        whole = Op2Reader.read(file, in, counted);
        String doubt = "The file ends after a table, with no closing mark. It may be cut off.";
        warnings =
            whole
                ? warnings
                : List.of(new Fault(Fault.Kind.LEFT_OUT, file.toString(), "", "", "", doubt));
      } else if (Source.isNamedAsTable(file)) {
        warnings = ForceTable.read(Source.of(file), counted, progress);
      } else {
        throw new ModelFileException(
            file, "Results are read from .f06, .pch and .op2, or from a table such as .csv.");
      }
      if (subcases.isEmpty()) {
        throw new ModelFileException(
            file,
            "The file has no forces of CBUSH, CQUAD4 or CTRIA3 elements. Ask for them in the deck, as with ELFORCE(PRINT,PLOT) = ALL.");
      }
      return new ResultsFile(file, in.checksum(), whole, warnings);
    }
  }

  private static boolean endsIn(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }
}
