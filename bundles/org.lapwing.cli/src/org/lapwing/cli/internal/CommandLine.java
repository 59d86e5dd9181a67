package org.lapwing.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.lapwing.cli.internal.call.Arguments;
import org.lapwing.cli.internal.call.Command;
import org.lapwing.cli.internal.call.ExitCode;
import org.lapwing.cli.internal.call.HelpText;
import org.lapwing.cli.internal.call.Invocation;
import org.lapwing.cli.internal.call.Option;
import org.lapwing.cli.internal.call.Output;
import org.lapwing.cli.internal.call.ProductVersion;
import org.lapwing.cli.internal.call.Refusal;
import org.lapwing.cli.internal.call.Terminal;
import org.lapwing.cli.internal.shard.ShardWriter;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.TextException;
import org.lapwing.engine.internal.registry.Methods;

/** Runs one command, and turns whatever goes wrong into a message and an exit code. */
public final class CommandLine {
  private final Supplier<Methods> methods;
  private final Terminal terminal;

  /** The methods are looked for only by a command that needs them. */
  public CommandLine(Supplier<Methods> methods, Terminal terminal) {
    this.methods = methods;
    this.terminal = terminal;
  }

  /** Runs the command that the words give, and returns the exit code. */
  public int run(List<String> words) {
    try {
      return dispatch(words).code();
    } catch (Refusal | InvalidValueException | TextException | IOException e) {
      return refuse(e);
    } catch (UncheckedIOException e) {
      return refuse(Objects.requireNonNull(e.getCause()));
    } catch (CancellationException e) {
      terminal.say("Stopped.");
      return ExitCode.NO_VERDICT.code();
    } catch (OutOfMemoryError e) {
      terminal.say(
          "Java ran out of memory. Split the input, or give it more: LAPWING_JAVA_OPTIONS=-Xmx4g");
      return ExitCode.FAULT.code();
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      terminal.say(
          "This is a fault of Lapwing; please report it. {}{}",
          e,
          Arrays.stream(e.getStackTrace())
              .filter(frame -> frame.getClassName().startsWith("org.lapwing"))
              .findFirst()
              .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
              .orElse(""));
      return ExitCode.FAULT.code();
    }
  }

  private int refuse(Exception cause) {
    terminal.say(Objects.toString(cause.getMessage(), cause.toString()));
    return ExitCode.BAD_INPUT.code();
  }

  private ExitCode dispatch(List<String> words) throws IOException {
    if (words.contains(Option.VERSION.flag())) {
      return print("Lapwing " + ProductVersion.current() + "\n");
    }
    boolean help = words.contains(Option.HELP.flag()) || words.contains("-h");
    if (words.isEmpty()
        || words.equals(List.of("help"))
        || (help && words.getFirst().startsWith("-"))) {
      return print(HelpText.overview(CommandList.all()));
    }
    if (words.getFirst().equals("help")) {
      return print(HelpText.of(command(words.get(1))));
    }
    Command command = command(words.getFirst());
    if (help) {
      return print(HelpText.of(command));
    }
    Arguments arguments = Arguments.parse(command, words.subList(1, words.size()));
    Invocation call = new Invocation(arguments, terminal, methods);
    return arguments.has(Option.SHARD)
        ? ShardWriter.run(command, call)
        : command.action().run(call);
  }

  private ExitCode print(String text) throws IOException {
    Output.screen(terminal).write(out -> out.write(text.getBytes(terminal.charset())));
    return ExitCode.OK;
  }

  private static Command command(String name) {
    List<Command> all = CommandList.all();
    return all.stream()
        .filter(command -> command.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "There is no command {}.{} See lapwing --help.",
                    Names.quote(name),
                    name.startsWith("-")
                        ? " The command comes first, then its options."
                        : name.contains(".")
                            ? " To analyse the file, write: lapwing run " + name + "."
                            : Names.suggestion(name, all.stream().map(Command::name).toList())));
  }
}
