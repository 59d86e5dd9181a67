package org.lapwing.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.lapwing.cli.internal.analysis.LibraryCommand;
import org.lapwing.cli.internal.analysis.MethodsCommand;
import org.lapwing.cli.internal.call.Command;
import org.lapwing.cli.internal.files.DiffCommand;
import org.lapwing.cli.internal.files.FileCommands;
import org.lapwing.cli.internal.files.ForcesCommand;
import org.lapwing.cli.internal.files.ImportCommand;
import org.lapwing.cli.internal.files.ReportCommand;
import org.lapwing.cli.internal.files.SolverCommands;
import org.lapwing.cli.internal.plugin.PluginCommand;
import org.lapwing.cli.internal.shard.MergeCommand;
import org.lapwing.cli.internal.study.StudyCommand;
import org.lapwing.studies.internal.Studies;

/** The table of commands. */
final class CommandList {
  private CommandList() {}

  /** In the order of the help. */
  static List<Command> all() {
    List<Command> all = new ArrayList<>();
    Studies.all().forEach(study -> all.add(StudyCommand.of(study)));
    all.addAll(
        List.of(
            MethodsCommand.COMMAND,
            SolverCommands.DECK,
            SolverCommands.CARD,
            ReportCommand.COMMAND,
            FileCommands.CONVERT,
            ImportCommand.COMMAND,
            ForcesCommand.COMMAND,
            FileCommands.TEMPLATE,
            LibraryCommand.COMMAND,
            DiffCommand.COMMAND,
            FileCommands.MERGE_DRIVER,
            PluginCommand.COMMAND));
    all.add(MergeCommand.over(List.copyOf(all)));
    return all;
  }
}
