package org.lapwing.cli.internal.call;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.internal.design.PropertyCatalogue;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.registry.Settings;
import org.lapwing.engine.internal.run.Engine;
import org.lapwing.engine.internal.run.RunOptions;
import org.lapwing.engine.internal.run.Share;

/** One run of a command: its arguments, and what follows from the options that commands share. */
public final class Invocation {
  private static final int MOST_THREADS = 1024;

  private final Arguments arguments;
  private final Terminal terminal;
  private final Supplier<Methods> installed;
  private final UnitSystem units;
  private final int threads;
  private final TableOptions tables;
  private @Nullable Engine engine;

  /** Checks the shared options. */
  public Invocation(Arguments arguments, Terminal terminal, Supplier<Methods> installed) {
    this.arguments = arguments;
    this.terminal = terminal;
    this.installed = installed;
    this.tables = new TableOptions(arguments);
    this.units = arguments.choice(Option.UNITS, List.of(UnitSystem.values())).orElse(UnitSystem.SI);
    this.threads =
        (int)
            arguments.whole(
                Option.THREADS, 1, MOST_THREADS, Runtime.getRuntime().availableProcessors());
    PropertyCatalogue.install(() -> engine().methods().properties());
  }

  /** A run with other arguments, whose work is divided among processes. */
  public Invocation sharing(Arguments other, Terminal outside, Share share) {
    Invocation shared = new Invocation(other, outside, installed);
    shared.engine = engine().sharing(share);
    return shared;
  }

  /** The operands and options. */
  public Arguments arguments() {
    return arguments;
  }

  /** For messages and progress. */
  public Terminal terminal() {
    return terminal;
  }

  /** How to read its tables. */
  public TableOptions tables() {
    return tables;
  }

  /** Of the output. */
  public UnitSystem units() {
    return units;
  }

  /** The engine. The first call loads the methods, and names those that were turned down. */
  public synchronized Engine engine() {
    if (engine == null) {
      engine = new Engine(installed.get(), threads);
      engine
          .methods()
          .rejected()
          .forEach(rejection -> terminal.say("Warning: " + rejection.text()));
    }
    return engine;
  }

  /** Where the results go. Ask before the work starts, so that a bad choice is refused at once. */
  public Output output() throws IOException {
    return Output.of(arguments, terminal);
  }

  /** What --method, --quick and --set ask for. */
  public RunOptions runOptions() {
    List<String> ids = arguments.values(Option.METHOD).stream().map(id -> method(id).id()).toList();
    if (arguments.has(Option.QUICK) && !ids.isEmpty()) {
      throw arguments.misuse("Give --quick or --method, not both.");
    }
    RunOptions options = RunOptions.ALL.withMethods(ids).withSettings(settings());
    return arguments.has(Option.QUICK) ? options.withoutSlow() : options;
  }

  /** The installed method with this id. */
  public InstalledMethod method(String id) {
    List<InstalledMethod> all = engine().methods().all();
    return all.stream()
        .filter(method -> method.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "No method {} is installed.{} See lapwing methods.",
                    Names.quote(id),
                    Names.suggestion(id, all.stream().map(InstalledMethod::id).toList())));
  }

  private Map<String, Map<String, String>> settings() {
    Map<String, Map<String, String>> settings = new HashMap<>();
    for (String text : arguments.values(Option.SET)) {
      Matcher parts = Pattern.compile("([^.=]+)\\.([^=]+)=(.+)").matcher(text);
      if (!parts.matches()) {
        throw new Refusal(
            "--set takes METHOD.SETTING=VALUE, not {}. See lapwing methods.", Names.quote(text));
      }
      InstalledMethod method = method(parts.group(1));
      Settings.resolve(method, Map.of(parts.group(2), parts.group(3)));
      if (settings
              .computeIfAbsent(method.id(), id -> new HashMap<>())
              .put(parts.group(2), parts.group(3))
          != null) {
        throw new Refusal("--set gives " + method.id() + "." + parts.group(2) + " twice.");
      }
    }
    return settings;
  }
}
