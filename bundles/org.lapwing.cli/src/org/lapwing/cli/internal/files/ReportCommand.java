package org.lapwing.cli.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lapwing.cli.internal.call.Arguments;
import org.lapwing.cli.internal.call.Command;
import org.lapwing.cli.internal.call.ExitCode;
import org.lapwing.cli.internal.call.InputFile;
import org.lapwing.cli.internal.call.Invocation;
import org.lapwing.cli.internal.call.ModelOptions;
import org.lapwing.cli.internal.call.Option;
import org.lapwing.cli.internal.call.ProductVersion;
import org.lapwing.cli.internal.call.Refusal;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.model.internal.snapshot.Snapshots;
import org.lapwing.report.internal.FrontPage;
import org.lapwing.report.internal.Report;
import org.lapwing.report.internal.ReportFormat;
import org.lapwing.report.internal.ReportRequest;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.tables.internal.nastran.TrackedInput;
import org.lapwing.tables.internal.table.Fault;

/** Writes the calculation report. */
public final class ReportCommand {
  /** Its entry in the table of commands. */
  public static final Command COMMAND =
      new Command(
          "report",
          "FILE",
          "Write the calculation report, as .pdf or .html",
          """
      The name after --output gives the format. The exit code is that of lapwing run.

        lapwing report examples/assembly.lapwing --output assembly.pdf
        lapwing report joints.xlsx --joint Splice --units us --output splice.html
      """,
          List.of(
              Option.OUTPUT,
              Option.AUTHOR,
              Option.CHECKER,
              Option.JOINT,
              Option.GROUP,
              Option.METHOD,
              Option.QUICK,
              Option.LOWEST_OF_ALL,
              Option.SET,
              Option.LOADS,
              Option.LIBRARY,
              Option.UNITS,
              Option.THREADS),
          ReportCommand::run);

  private ReportCommand() {}

  private static ExitCode run(Invocation call) throws IOException {
    Arguments arguments = call.arguments();
    Path target = arguments.requiredTarget(Option.OUTPUT);
    if (ReportFormat.of(target).isEmpty()) {
      throw new Refusal(target + " names no format of a report. End it in .pdf or .html.");
    }
    RunOptions options = call.runOptions();
    InputFile file = InputFile.of(call);
    List<JointDesign> designs = file.designs();
    Set<String> chosen = designs.stream().map(JointDesign::id).collect(Collectors.toSet());
    if (arguments.has(Option.LOWEST_OF_ALL)) {
      file.project().setLowestOfAll(true);
    }
    Snapshots snapshots = new Snapshots();
    ReportRequest request =
        ReportRequest.of(
                file.project(),
                file.project().getJoints().stream()
                    .filter(joint -> chosen.contains(joint.getId()))
                    .map(snapshots::of)
                    .toList(),
                String.valueOf(file.path().getFileName()),
                file.checksum(),
                ProductVersion.current())
            .with(call.units())
            .with(options)
            .with(InputFile.library(call));
    FrontPage front = request.front();
    front.leavingOut(file.leftOut().stream().map(Fault::forTheRecord).toList());
    front.signedBy(
        arguments.value(Option.AUTHOR).orElse(""), arguments.value(Option.CHECKER).orElse(""));
    Optional<Path> loads = arguments.file(Option.LOADS);
    if (loads.isPresent()) {
      front.madeFrom(
          "Loads",
          String.valueOf(loads.get().getFileName()),
          TrackedInput.checksumOf(loads.get(), call.terminal().progress()));
      if (ModelOptions.isResults(arguments, loads.get())) {
        Path deck = ModelOptions.deck(arguments, loads.get());
        front.madeFrom(
            "Deck",
            deck.getFileName() + ", in " + arguments.required(ModelOptions.UNITS),
            TrackedInput.checksumOf(deck, call.terminal().progress()));
      }
    }
    Report.Written written =
        Report.write(request, call.engine(), target, call.terminal().progress());
    written.warnings().forEach(warning -> call.terminal().say("Warning: " + warning));
    call.terminal().say("Wrote " + target + ". " + written.headline());
    Answer judge = Answer.to(block -> {}, call.units());
    judge.judgeUnloaded(designs);
    judge.judge(written.results());
    return ExitCode.of(judge.state());
  }
}
