package org.lapwing.cli.internal.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.lapwing.cli.internal.call.Command;
import org.lapwing.cli.internal.call.ExitCode;
import org.lapwing.cli.internal.call.InputFile;
import org.lapwing.cli.internal.call.Invocation;
import org.lapwing.cli.internal.call.Option;
import org.lapwing.cli.internal.call.Output;
import org.lapwing.engine.internal.debond.Deck;
import org.lapwing.engine.internal.debond.MaterialCard;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.studies.internal.document.Words;

/** The commands that write a joint for another solver. */
public final class SolverCommands {
  /** Its entry in the table of commands. */
  public static final Command DECK =
      new Command(
          "deck",
          "FILE",
          "Write the finite-element model, for CalculiX or Abaqus",
          """
      The deck has the mesh, grips and load of one load case, in mm, N and MPa.

        lapwing deck wing.lapwing --joint Splice --output splice.inp
        ccx splice
      """,
          List.of(
              Option.JOINT,
              Option.LOAD_CASE,
              Option.METHOD,
              Option.SET,
              Option.LOADS,
              Option.LIBRARY,
              Option.OUTPUT),
          SolverCommands::deck);

  /** Its entry in the table of commands. */
  public static final Command CARD =
      new Command(
          "card",
          "FILE",
          "Write an adhesive's cohesive law, as a material for Abaqus",
          """
      The law is on the joint's bondline, in the conditions of its first load case or the one named.
        lapwing card wing.lapwing --joint Splice --output adhesive.inp
      """,
          List.of(Option.JOINT, Option.LOAD_CASE, Option.LIBRARY, Option.OUTPUT),
          SolverCommands::card);

  private SolverCommands() {}

  private static ExitCode deck(Invocation call) throws IOException {
    Output output = call.output();
    InputFile file = InputFile.of(call);
    List<Trial> trials = file.trials(List.of(file.onlyJoint()));
    Deck deck = Deck.of(call.engine(), trials.getFirst(), call.runOptions());
    output.write(out -> out.write(deck.text().getBytes(StandardCharsets.UTF_8)));
    call.terminal()
        .say(
            "The deck is the model of {} for {}.{}",
            deck.method().id(),
            Words.name(trials.getFirst().subject()),
            trials.size() > 1 ? " Choose another load case with --load-case NAME." : "");
    return ExitCode.OK;
  }

  private static ExitCode card(Invocation call) throws IOException {
    Output output = call.output();
    InputFile file = InputFile.of(call);
    MaterialCard card =
        MaterialCard.of(file.trials(List.of(file.onlyJoint())).getFirst().subject());
    output.write(out -> out.write(card.text().getBytes(StandardCharsets.US_ASCII)));
    card.cautions()
        .forEach(caution -> call.terminal().say("Caution: " + caution.text(call.units())));
    return ExitCode.OK;
  }
}
