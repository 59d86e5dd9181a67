package org.lapwing.cli.internal.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.internal.text.TextException;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;

/**
 * The words after a command's name. They are read here and not by picocli, which takes longer to
 * set itself up than a small project takes to analyse.
 */
public final class Arguments {
  private final Command command;
  private final List<String> operands = new ArrayList<>();
  private final Map<String, List<String>> options = new HashMap<>();

  private Arguments(Command command) {
    this.command = command;
  }

  /**
   * Reads {@code --name value} and {@code --name=value} in any order; {@code --} ends the options.
   */
  public static Arguments parse(Command command, List<String> words) {
    Arguments arguments = new Arguments(command);
    Iterator<String> rest = words.iterator();
    while (rest.hasNext()) {
      String word = rest.next();
      if (word.equals("--")) {
        rest.forEachRemaining(arguments.operands::add);
      } else if (word.startsWith("-") && word.length() > 1) {
        arguments.readOption(word, rest);
      } else {
        arguments.operands.add(word);
      }
    }
    arguments.countOperands();
    return arguments;
  }

  /** The words that are not options. */
  public List<String> operands() {
    return List.copyOf(operands);
  }

  /** An operand that names a file. */
  public Path file(int index) {
    return path(operands.get(index));
  }

  /** An option that names a file. */
  public Optional<Path> file(Option option) {
    return value(option).map(Arguments::path);
  }

  /**
   * An option that names a file to write.
   *
   * @throws Refusal if that is one of the command's own inputs, under any name
   */
  public Optional<Path> target(Option option) throws IOException {
    Optional<Path> target = file(option);
    if (target.isEmpty()) {
      return target;
    }
    List<Path> inputs = new ArrayList<>(operands.stream().map(Arguments::path).toList());
    Stream.of(Option.LOADS, Option.LIBRARY, Option.PROJECT, ModelOptions.DECK)
        .forEach(other -> file(other).ifPresent(inputs::add));
    for (Path input : inputs) {
      if (Files.isRegularFile(input)
          && Files.exists(target.get())
          && Files.isSameFile(input, target.get())) {
        throw new Refusal(
            "{} {} would replace the input {}. Choose another name.",
            option.flag(),
            target.get(),
            input);
      }
    }
    if (Files.isDirectory(target.get())) {
      throw new Refusal(
          target.get() + " is a folder. Give " + option.flag() + " the name of a file.");
    }
    Path folder = target.get().toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw new Refusal(target.get() + " cannot be written: its folder does not exist.");
    }
    return target;
  }

  /** An option that names a project to write. */
  public Optional<Path> projectTarget(Option option) throws IOException {
    Optional<Path> target = target(option);
    if (target.isPresent() && !InputFile.isProject(target.get())) {
      throw new Refusal(option.flag() + " writes a project, so its name ends in .lapwing.");
    }
    return target;
  }

  /** A file to write that the command cannot do without. */
  public Path requiredTarget(Option option) throws IOException {
    required(option);
    return target(option).orElseThrow();
  }

  /** These arguments with other values for one option; none leaves it out. */
  public Arguments with(Option option, List<String> values) {
    Arguments changed = new Arguments(command);
    changed.operands.addAll(operands);
    changed.options.putAll(options);
    changed.options.compute(option.name(), (key, old) -> values.isEmpty() ? null : values);
    return changed;
  }

  /** Whether the option is given. */
  public boolean has(Option option) {
    return options.containsKey(option.name());
  }

  /** Each value of a repeatable option. */
  public List<String> values(Option option) {
    return List.copyOf(options.getOrDefault(option.name(), List.of()));
  }

  /** The option's value, if it is given. */
  public Optional<String> value(Option option) {
    return values(option).stream().findFirst();
  }

  /** The value of an option that the command cannot do without. */
  public String required(Option option) {
    return value(option)
        .orElseThrow(() -> misuse(command.name() + " needs " + option.usage() + "."));
  }

  /** A whole number within bounds, or a default. */
  public long whole(Option option, long least, long most, long otherwise) {
    return value(option).map(text -> whole(option, text, least, most)).orElse(otherwise);
  }

  /** One value of an option as a whole number within bounds. */
  public static long whole(Option option, String text, long least, long most) {
    if (!text.matches("-?\\d{1,18}")
        || Long.parseLong(text) < least
        || Long.parseLong(text) > most) {
      throw new Refusal(
          "{} takes a whole number from {} to {}, not {}.",
          option.flag(),
          least,
          most,
          Names.quote(text));
    }
    return Long.parseLong(text);
  }

  /** One value of an option as a number with its unit, in the internal unit. */
  public static double measure(Option option, String text, Dimension dimension) {
    try {
      return Quantities.parse(text, dimension);
    } catch (TextException e) {
      throw new Refusal(option.flag() + ": " + e.getMessage());
    }
  }

  /** The constant that the option's value names, in any letter case. */
  public <T extends Enum<T>> Optional<T> choice(Option option, List<T> choices) {
    return value(option)
        .map(text -> choice(option, text, choices, one -> one.name().toLowerCase(Locale.ROOT)));
  }

  /** The choice that one value of an option names, in any letter case. */
  public static <T> T choice(Option option, String text, List<T> choices, Function<T, String> id) {
    for (T choice : choices) {
      if (id.apply(choice).equalsIgnoreCase(text)) {
        return choice;
      }
    }
    String known = choices.stream().map(id).collect(Collectors.joining(", "));
    throw new Refusal(option.flag() + " is one of " + known + ", not " + Names.quote(text) + ".");
  }

  /** A refusal that points at the command's help. */
  public Refusal misuse(String template, Object... arguments) {
    return new Refusal(
        "{} See lapwing {} --help.", Message.of(template, arguments), command.name());
  }

  private void readOption(String word, Iterator<String> rest) {
    String[] parts = word.split("=", 2);
    Option option =
        command.options().stream()
            .filter(known -> known.flag().equals(parts[0]))
            .findFirst()
            .orElseThrow(
                () ->
                    misuse(
                        "{} has no option {}.{}",
                        command.name(),
                        Names.quote(parts[0]),
                        Names.suggestion(
                            parts[0], command.options().stream().map(Option::flag).toList())));
    String value =
        parts.length > 1 ? parts[1] : option.takesValue() && rest.hasNext() ? rest.next() : "";
    if (option.takesValue() && (value.isEmpty() || (parts.length == 1 && value.startsWith("--")))) {
      throw misuse(option.flag() + " needs a value: " + option.usage() + ".");
    }
    if (!option.takesValue() && parts.length > 1) {
      throw misuse(option.flag() + " takes no value.");
    }
    if (has(option) && !option.isRepeatable()) {
      throw misuse(option.flag() + " is given twice.");
    }
    options.computeIfAbsent(option.name(), key -> new ArrayList<>()).add(value);
  }

  private void countOperands() {
    List<String> expected =
        command.operands().isEmpty() ? List.of() : List.of(command.operands().split(" "));
    if (operands.size() > expected.size() && !command.operands().endsWith("...")) {
      throw misuse(
          "{} is one word too many for \"{}\". Put a name or a value with spaces in quotes.",
          Names.quote(operands.get(expected.size())),
          command.usage());
    }
    if (operands.size() < expected.size() && !expected.get(operands.size()).startsWith("[")) {
      throw misuse(expected.get(operands.size()) + " is missing from \"" + command.usage() + "\".");
    }
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new Refusal(
          Names.quote(name) + " cannot be the name of a file here: " + e.getReason() + ".");
    }
  }
}
