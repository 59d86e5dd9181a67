package org.lapwing.cli.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lapwing.cli.internal.call.Command;
import org.lapwing.cli.internal.call.ExitCode;
import org.lapwing.cli.internal.call.InputFile;
import org.lapwing.cli.internal.call.Invocation;
import org.lapwing.cli.internal.call.Option;
import org.lapwing.cli.internal.call.Output;
import org.lapwing.model.internal.review.Change;
import org.lapwing.studies.internal.project.ChangeList;

/** Takes a table into a project, or shows what that would change. */
public final class ImportCommand {
  /** Its entry in the table of commands. */
  public static final Command COMMAND =
      new Command(
          "import",
          "PROJECT TABLE",
          "Take a table into a project, or preview that",
          """
      TABLE is a joint table, a table of loads alone, or the results of a finite-element model.
      With no --output, nothing is written.

        lapwing import wing.lapwing loads.xlsx
        lapwing import wing.lapwing loads.xlsx --output wing-new.lapwing
        lapwing import wing.lapwing wing.op2 --model-units mm,N --output wing-new.lapwing
      """,
          List.of(Option.OUTPUT, Option.LIBRARY, Option.UNITS),
          ImportCommand::run);

  private ImportCommand() {}

  private static ExitCode run(Invocation call) throws IOException {
    Optional<Path> target = call.arguments().projectTarget(Option.OUTPUT);
    InputFile file = InputFile.of(call);
    List<Change> changes = file.take(call.arguments().file(1));
    if (target.isPresent()) {
      file.saveAs(target.get());
    }
    Output.screen(call.terminal())
        .document(List.of(), call.units(), out -> ChangeList.ofImport(changes, List.of(), out));
    call.terminal()
        .say(
            target
                .map(path -> "Wrote " + path + ".")
                .orElse("Nothing is written without --output."));
    return ExitCode.OK;
  }
}
