package org.lapwing.cli.internal.files;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.lapwing.cli.internal.call.Command;
import org.lapwing.cli.internal.call.ExitCode;
import org.lapwing.cli.internal.call.InputFile;
import org.lapwing.cli.internal.call.Invocation;
import org.lapwing.cli.internal.call.Option;
import org.lapwing.cli.internal.call.Output;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.studies.internal.project.VersionComparison;
import org.lapwing.studies.internal.study.Answer;

/** Says what changed between two versions, and what it did to the reserve factors. */
public final class DiffCommand {
  /** Its entry in the table of commands. */
  public static final Command COMMAND =
      new Command(
          "diff",
          "OLD NEW",
          "What changed, and what it did to the reserve factors",
          """
      Each file is a project or a joint table. The exit code is the verdict of NEW.

        git show HEAD~:wing.lapwing > old.lapwing
        lapwing diff old.lapwing wing.lapwing
      """,
          Option.writing(
              Option.METHOD,
              Option.QUICK,
              Option.LOWEST_OF_ALL,
              Option.SET,
              Option.LIBRARY,
              Option.THREADS),
          DiffCommand::run);

  private DiffCommand() {}

  private static ExitCode run(Invocation call) throws IOException {
    Output output = call.output();
    RunOptions options = call.runOptions();
    InputFile older = InputFile.read(call, call.arguments().file(0));
    InputFile newer = InputFile.read(call, call.arguments().file(1));
    List<JointDesign> oldDesigns = older.designs();
    List<JointDesign> newDesigns = newer.designs();
    VersionComparison diff = new VersionComparison(older.project(), newer.project());
    Progress progress = call.terminal().progress();
    Consumer<Answer> writer =
        out ->
            diff.writeTo(out, oldDesigns, newDesigns, new Runner(call.engine(), options, progress));
    return ExitCode.of(output.document(VersionComparison.COLUMNS, call.units(), writer).state());
  }
}
