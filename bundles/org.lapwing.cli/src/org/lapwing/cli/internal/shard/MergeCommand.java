package org.lapwing.cli.internal.shard;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lapwing.cli.internal.call.Arguments;
import org.lapwing.cli.internal.call.Command;
import org.lapwing.cli.internal.call.ExitCode;
import org.lapwing.cli.internal.call.Invocation;
import org.lapwing.cli.internal.call.Option;
import org.lapwing.cli.internal.call.Output;
import org.lapwing.cli.internal.call.Refusal;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.Outcome;
import org.lapwing.engine.internal.run.Share;

/** Puts the shards of a command together. */
public final class MergeCommand implements Share {
  private final List<ShardReader> shards = new ArrayList<>();

  private MergeCommand() {}

  /** Its entry in the table of commands, given those whose shards it may meet. */
  public static Command over(List<Command> commands) {
    return new Command(
        "merge",
        "SHARD...",
        "Put the shards of a run, sweep or scatter together",
        """
        The output and the exit code are exactly those of one run. A shard that is missing, damaged or
        from other inputs is named. The input file must be where it was, or in the current folder.

          lapwing run joints.csv --shard 1/2 --output 1.shard
          lapwing run joints.csv --shard 2/2 --output 2.shard
          lapwing merge 1.shard 2.shard --output results.csv
        """,
        Option.writing(Option.SUMMARY),
        call -> {
          MergeCommand merge = new MergeCommand();
          try {
            return merge.run(call, commands);
          } finally {
            for (ShardReader shard : merge.shards) {
              shard.close();
            }
          }
        });
  }

  private ExitCode run(Invocation call, List<Command> commands) throws IOException {
    Arguments own = call.arguments();
    Output output = call.output();
    ShardHeader header = open(own);
    if (!header.methods().equals(ShardHeader.methodsOf(call))) {
      throw new Refusal(
          "The shards were made with other methods, or other versions, than are installed here: {}.",
          header.methods());
    }
    List<String> words = new ArrayList<>(header.words());
    for (ShardHeader.File file : header.files()) {
      words.set(file.word(), locate(file).toString());
    }
    Command command =
        commands.stream()
            .filter(
                one -> one.name().equals(words.getFirst()) && one.options().contains(Option.SHARD))
            .findFirst()
            .orElseThrow(() -> new Refusal("The shards are of no command that can be merged."));
    Arguments arguments =
        Arguments.parse(command, words.subList(1, words.size()))
            // Only this command line says what is written, whatever a shard holds.
            .with(Option.SAVE, List.of())
            .with(Option.OUTPUT, own.values(Option.OUTPUT));
    if (own.has(Option.FORMAT) || !output.isText()) {
      arguments = arguments.with(Option.FORMAT, own.values(Option.FORMAT));
    }
    if (own.has(Option.SUMMARY) && !command.options().contains(Option.SUMMARY)) {
      throw own.misuse("--summary is for the shards of a run.");
    }
    for (Option shown : List.of(Option.UNITS, Option.SUMMARY)) {
      if (own.has(shown)) {
        arguments = arguments.with(shown, own.values(shown));
      }
    }

    return command.action().run(call.sharing(arguments, call.terminal(), this));
  }

  /**
   * Names every fault at once. The run that most shards are of is taken as the one that is meant.
   */
  private ShardHeader open(Arguments arguments) throws IOException {
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < arguments.operands().size(); i++) {
      try {
        shards.add(ShardReader.open(arguments.file(i)));
      } catch (Refusal e) {
        faults.add(String.valueOf(e.getMessage()));
      }
    }
    ShardReader model =
        shards.stream()
            .max(
                Comparator.comparingLong(
                    one ->
                        shards.stream()
                            .filter(other -> other.header().difference(one.header()).isEmpty())
                            .count()))
            .orElseThrow(() -> new Refusal(String.join("\n", faults)));
    ShardHeader header = model.header();
    Map<Integer, Path> found = new HashMap<>();
    for (ShardReader shard : shards) {
      Optional<String> difference = shard.header().difference(header);
      Path twin =
          difference.isEmpty() ? found.putIfAbsent(shard.header().number(), shard.path()) : null;
      difference.ifPresent(
          cause ->
              faults.add(
                  shard.path() + " does not belong with " + model.path() + ": " + cause + "."));
      if (twin != null) {
        faults.add(
            shard.path()
                + " and "
                + twin
                + " are both shard "
                + shard.header().number()
                + "/"
                + header.count()
                + ".");
      }
    }
    IntStream.rangeClosed(1, Math.min(header.count(), ShardWriter.MOST_SHARDS))
        .filter(number -> !found.containsKey(number))
        .forEach(number -> faults.add("Shard " + number + "/" + header.count() + " is missing."));
    if (!faults.isEmpty()) {
      throw new Refusal(String.join("\n", faults));
    }
    shards.sort(Comparator.comparingInt(shard -> shard.header().number()));
    return header;
  }

  private static Path locate(ShardHeader.File file) throws IOException {
    String name = file.path().replaceFirst(".*[/\\\\]", "");
    for (Path path : List.of(Path.of(file.path()), Path.of(name).toAbsolutePath())) {
      if (ShardHeader.checksum(path).equals(file.checksum())) {
        return path;
      }
    }
    throw new Refusal(
        "The shards were made from {}, which is gone or has changed since. Put that version in the current folder.",
        file.path());
  }

  @Override
  public boolean computes(long trial) {
    return false;
  }

  @Override
  public void keep(long trial, Context.Detail detail, List<Outcome> outcomes) {
    throw new IllegalStateException("A merge computes nothing");
  }

  @Override
  public List<Outcome> fetch(long trial, Context.Detail detail, Case subject, int methods) {
    return shards.get((int) (trial % shards.size())).next(trial, detail, subject, methods);
  }
}
