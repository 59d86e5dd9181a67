package org.lapwing.cli.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lapwing.cli.internal.call.Arguments;
import org.lapwing.cli.internal.call.Command;
import org.lapwing.cli.internal.call.ExitCode;
import org.lapwing.cli.internal.call.InputFile;
import org.lapwing.cli.internal.call.Invocation;
import org.lapwing.cli.internal.call.Option;
import org.lapwing.cli.internal.call.Refusal;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.model.internal.file.MergeDriver;
import org.lapwing.studies.internal.project.PluginReliance;
import org.lapwing.tables.internal.export.TableExport;
import org.lapwing.tables.internal.export.Template;
import org.lapwing.tables.internal.output.TableFormat;

/** The commands that write a project or a joint table. */
public final class FileCommands {
  /** Its entry in the table of commands. */
  public static final Command CONVERT =
      new Command(
          "convert",
          "FILE",
          "Convert between .lapwing, .csv and .xlsx",
          """
      The name after --output gives the format. What a table cannot hold is listed on standard error.

        lapwing convert joints.xlsx --output wing.lapwing
        lapwing convert wing.lapwing --units us --output joints.csv
      """,
          List.of(Option.OUTPUT, Option.UNITS, Option.LOADS, Option.LIBRARY),
          FileCommands::convert);

  /** Its entry in the table of commands. */
  public static final Command TEMPLATE =
      new Command(
          "template",
          "",
          "Write a joint table to start from",
          """
      It has the usual columns and one joint. A workbook also explains every column.

        lapwing template --output joints.xlsx
      """,
          List.of(Option.OUTPUT, Option.UNITS),
          FileCommands::template);

  /** Its entry in the table of commands. */
  public static final Command MERGE_DRIVER =
      new Command(
          "merge-driver",
          "BASE OURS THEIRS",
          "Merge two versions of a project, for git",
          """
      Writes the merged project to OURS and exits with 0. At a conflict it leaves both values there,
      between git's markers, and exits with 1. Put the line "*.lapwing merge=lapwing" in
      .gitattributes, and run this once in each clone:

        git config merge.lapwing.driver "lapwing merge-driver %O %A %B || { git merge-file %A %O %B; exit 1; }"
      """,
          List.of(),
          FileCommands::merge);

  private FileCommands() {}

  private static ExitCode convert(Invocation call) throws IOException {
    Path target = call.arguments().requiredTarget(Option.OUTPUT);
    if (!InputFile.isProject(target) && TableFormat.of(target).isEmpty()) {
      throw new Refusal(target + " names no format. End it in .lapwing, .csv, .tsv or .xlsx.");
    }
    InputFile input = InputFile.of(call);
    input.designs();
    if (InputFile.isProject(target)) {
      input.saveAs(target);
    } else {
      PluginReliance.note(input.project(), call.engine(), call.terminal().progress());
      TableExport.write(input.project(), target, call.units())
          .forEach(loss -> call.terminal().say("Warning: " + loss));
    }
    call.terminal()
        .say("Wrote {} to {}.", Prose.count(input.project().getJoints().size(), "joint"), target);
    return ExitCode.OK;
  }

  private static ExitCode template(Invocation call) throws IOException {
    Path target = call.arguments().requiredTarget(Option.OUTPUT);
    if (Files.isRegularFile(target)) {
      throw new Refusal(
          target + " exists, and a template would replace its joints. Choose another name.");
    }
    Template.write(target, call.units());
    call.terminal().say("Wrote " + target + ".");
    return ExitCode.OK;
  }

  private static ExitCode merge(Invocation call) throws IOException {
    Arguments arguments = call.arguments();
    List<String> conflicts =
        MergeDriver.run(arguments.file(0), arguments.file(1), arguments.file(2));
    conflicts.forEach(call.terminal()::say);
    if (conflicts.isEmpty()) {
      return ExitCode.OK;
    }
    call.terminal()
        .say("Both versions are in the file, between <<<<<<< and >>>>>>>. Keep one at each place.");
    return ExitCode.FAILS;
  }
}
