package org.lapwing.cli.internal.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lapwing.cli.internal.call.Arguments;
import org.lapwing.cli.internal.call.Command;
import org.lapwing.cli.internal.call.ExitCode;
import org.lapwing.cli.internal.call.InputFile;
import org.lapwing.cli.internal.call.Invocation;
import org.lapwing.cli.internal.call.Option;
import org.lapwing.cli.internal.call.Output;
import org.lapwing.cli.internal.call.OutputFormat;
import org.lapwing.cli.internal.text.TextPage;
import org.lapwing.core.internal.text.Names;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.run.RunStudy;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.Parameters;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;

/**
 * Runs any study: reads its options, draws its document or writes its rows, and keeps or applies
 * it.
 */
public final class StudyCommand {
  private final Study study;
  private final Study.Description about;
  private final Invocation call;
  private final Arguments arguments;

  private StudyCommand(Study study, Invocation call) {
    this.study = study;
    this.about = study.description();
    this.call = call;
    this.arguments = call.arguments();
  }

  /** A study's entry in the table of commands. */
  public static Command of(Study study) {
    Study.Description about = study.description();
    List<Option> own = new ArrayList<>();
    String operand = "FILE";
    TextPage details = new TextPage().paragraph(about.help());
    for (Parameter<?> parameter : about.parameters()) {
      own.addAll(ParameterOptions.of(parameter));
      if (parameter instanceof Parameter.Data data) {
        String name = data.info().name().toUpperCase(Locale.ROOT);
        operand = about.scope() == Study.Scope.DATA ? name : operand + " " + name;
        details.gap().paragraph(name + ": " + data.info().hint() + ".");
      }
    }
    if (about.is(Study.Trait.APPLIED)) {
      own.addAll(
          about.scope() == Study.Scope.DATA
              ? List.of(Option.PROJECT, Option.SAVE)
              : List.of(applying(about)));
    }
    if (about.is(Study.Trait.SAVED)) {
      own.addAll(List.of(Option.STUDY, Option.NAME, Option.SAVE));
    }
    if (about.is(Study.Trait.SHARDED)) {
      own.add(Option.SHARD);
    }
    Option[] options = own.toArray(Option[]::new);
    return new Command(
        about.id(),
        operand,
        about.summary(),
        details + "\n" + about.usage(),
        about.scope() == Study.Scope.DATA ? Option.writing(options) : Option.analysing(options),
        call -> new StudyCommand(study, call).run());
  }

  /** Where --save keeps the study itself, its answer needs an option of its own. */
  private static Option applying(Study.Description about) {
    return about.is(Study.Trait.SAVED) ? Option.APPLY : Option.SAVE;
  }

  private ExitCode run() throws IOException {
    Output output = call.output();
    checkUsage();
    Optional<Path> applied = arguments.projectTarget(applying(about));
    Optional<Path> keptIn =
        about.is(Study.Trait.SAVED) ? arguments.projectTarget(Option.SAVE) : Optional.empty();
    Optional<Path> path =
        about.scope() == Study.Scope.DATA
            ? arguments.file(Option.PROJECT)
            : Optional.of(arguments.file(0));
    Optional<InputFile> file =
        path.isPresent() ? Optional.of(InputFile.read(call, path.get())) : Optional.empty();
    StudyArguments choice = new StudyArguments(study, call, file);
    Request request =
        choice.request(
            applied.isPresent()
                ? Request.Purpose.APPLYING
                : output.isText() ? Request.Purpose.COMMAND : Request.Purpose.ROWS);
    Answer answer =
        study instanceof RunStudy
                && output.format() == OutputFormat.JSON
                && !request.values().has(RunStudy.BY_GROUP)
            ? JsonResults.write(request, file.orElseThrow(), output)
            : output.document(study.columns(request), call.units(), out -> out.ask(study, request));
    if (keptIn.isPresent()) {
      choice.keep(request, arguments.required(Option.NAME));
      file.orElseThrow().saveAs(keptIn.get());
      call.terminal()
          .say(
              "Wrote {}, with the study {}.",
              keptIn.get(),
              Names.quote(arguments.required(Option.NAME)));
    }
    if (applied.isPresent()) {
      apply(answer.proposal(), file.orElseThrow(), applied.get());
    }
    return ExitCode.of(answer.state());
  }

  private void checkUsage() {
    if (about.scope() == Study.Scope.DATA
        && Stream.of(
                Option.SAVE, Option.PROJECT, ParameterOptions.of(Parameters.ADHESIVE).getFirst())
            .anyMatch(arguments::has)) {
      arguments.required(Option.PROJECT);
      arguments.required(Option.SAVE);
    }
    if (!about.is(Study.Trait.SAVED)) {
      return;
    }
    if (arguments.has(Option.SAVE) != arguments.has(Option.NAME)) {
      throw arguments.misuse("To keep a study, give both --name NAME and --save FILE.");
    }
    if (arguments.has(Option.SAVE)
        && (Stream.of(
                    Option.JOINT,
                    Option.LOAD_CASE,
                    ParameterOptions.of(Parameters.QUANTITY).getFirst())
                .anyMatch(option -> arguments.values(option).size() > 1)
            || Stream.of(Option.GROUP, Option.SET, Option.QUICK, Option.LOWEST_OF_ALL, Option.APPLY)
                .anyMatch(arguments::has))) {
      throw arguments.misuse(
          "A saved study keeps at most one --joint, --load-case and --quantity, and no --group, --set, --quick, --lowest-of-all or --apply.");
    }
  }

  private void apply(Optional<Block.Proposal> proposal, InputFile file, Path target)
      throws IOException {
    if (proposal.isEmpty()) {
      call.terminal().say("There is no answer to apply, so " + target + " is not written.");
      return;
    }
    proposal.get().edit().applyTo(file.project(), InputFile.library(call));
    file.saveAs(target);
    call.terminal().say("Wrote " + target + ", with " + proposal.get().outcome() + ".");
    proposal.get().cautions().forEach(caution -> call.terminal().say("CAUTION: " + caution));
  }
}
