package org.lapwing.cli.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lapwing.cli.internal.call.Arguments;
import org.lapwing.cli.internal.call.InputFile;
import org.lapwing.cli.internal.call.Invocation;
import org.lapwing.cli.internal.call.Option;
import org.lapwing.cli.internal.call.Refusal;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.units.Dimension;
import org.lapwing.engine.internal.study.Axis;
import org.lapwing.engine.internal.study.Distribution;
import org.lapwing.engine.internal.study.Sweep;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.studies.internal.study.Parameters;

/** How each kind of parameter is typed on a command line. */
final class ParameterOptions {
  private static final Option STEPS =
      new Option(
          "steps",
          "N",
          true,
          "Points in the range, both ends included; "
              + Parameter.Ranges.USUAL_STEPS
              + " unless set");
  private static final Option LOG =
      new Option("log", "", false, "Space the points by a constant ratio");

  private final Invocation call;
  private final Arguments arguments;
  private final Optional<InputFile> file;

  ParameterOptions(Invocation call, Optional<InputFile> file) {
    this.call = call;
    this.arguments = call.arguments();
    this.file = file;
  }

  /** A parameter's own option, then any that go with it. Data is an operand, and has none. */
  static List<Option> of(Parameter<?> parameter) {
    return switch (parameter) {
      case Parameter.Flag flag -> List.of(option(flag, "", ""));
      case Parameter.Amount amount -> List.of(option(amount, "VALUE", ""));
      case Parameter.Whole whole ->
          List.of(option(whole, "N", "; " + whole.usual() + " unless set"));
      case Parameter.Choice<?> choice ->
          List.of(
              option(
                  choice,
                  choice.choices().size() > 3 ? "NAME" : String.join("|", ids(choice)),
                  ""));
      case Parameter.Ranges ranges ->
          Stream.of(
                  option(
                      ranges,
                      "INPUT=FROM..TO",
                      ". An input is a joint table's column, with hyphens for spaces"),
                  STEPS,
                  LOG)
              .limit(ranges.stepped() ? 3 : 1)
              .toList();
      case Parameter.Spreads spreads -> List.of(option(spreads, "INPUT=SHAPE:COV", ""));
      case Parameter.Result result -> List.of(option(result, "ID", ""));
      case Parameter.AdhesiveName name -> List.of(option(name, "NAME", ""));
      case Parameter.Data data -> List.of();
    };
  }

  /** The values, with those that the command line gives a parameter in place of any before. */
  ParameterValues read(Parameter<?> parameter, ParameterValues values) {
    return switch (parameter) {
      case Parameter.Amount amount ->
          read(amount, values, (option, text) -> amount(option, text, amount.property()));
      case Parameter.Whole whole ->
          read(
              whole,
              values,
              (option, text) -> Arguments.whole(option, text, whole.least(), whole.most()));
      case Parameter.Flag flag -> read(flag, values, (option, text) -> true);
      case Parameter.Choice<?> choice -> choose(choice, values);
      case Parameter.Ranges ranges -> stepped(ranges, read(ranges, values, ParameterOptions::axis));
      case Parameter.Spreads spreads -> read(spreads, values, ParameterOptions::distribution);
      case Parameter.Result result ->
          read(
              result, values, (option, text) -> Parameters.quantity(text, call.engine().methods()));
      case Parameter.AdhesiveName name ->
          read(
              name,
              values,
              (option, text) ->
                  file.orElseThrow()
                      .entry("adhesive", file.orElseThrow().project().getAdhesives(), text)
                      .getName());
      case Parameter.Data data ->
          values.with(
              data, List.of(call.tables().source(arguments.file(arguments.operands().size() - 1))));
    };
  }

  /** The refusal for a parameter that is needed and has no value. */
  Refusal missing(String command, Parameter<?> parameter) {
    String example =
        parameter instanceof Parameter.Ranges
            ? "Say what to vary, such as overlap=5mm..200mm"
            : parameter.info().hint()
                + (parameter instanceof Parameter.Spreads ? ", such as shear-load=normal:5%" : "");
    return arguments.misuse(
        command + " needs " + of(parameter).getFirst().usage() + ". " + example + ".");
  }

  private static Option option(Parameter<?> parameter, String value, String more) {
    Parameter.Info info = parameter.info();
    return new Option(info.name(), value, info.most() > 1, info.hint() + more);
  }

  private <T> ParameterValues read(
      Parameter<T> parameter, ParameterValues values, BiFunction<Option, String, T> parser) {
    Option option = of(parameter).getFirst();
    return arguments.has(option)
        ? values.with(
            parameter,
            arguments.values(option).stream().map(text -> parser.apply(option, text)).toList())
        : values;
  }

  private static double amount(Option option, String text, Property property) {
    double value = Arguments.measure(option, text, property.dimension());
    InvalidValueException.check(property, value);
    return value;
  }

  private static <T> List<String> ids(Parameter.Choice<T> choice) {
    return choice.choices().stream().map(choice.id()).toList();
  }

  private <T> ParameterValues choose(Parameter.Choice<T> choice, ParameterValues values) {
    return read(
        choice,
        values,
        (option, text) -> Arguments.choice(option, text, choice.choices(), choice.id()));
  }

  /** Each range has its own --steps, or else the last that is given. */
  private ParameterValues stepped(Parameter.Ranges ranges, ParameterValues values) {
    List<String> steps = arguments.values(STEPS);
    List<Axis> axes = new ArrayList<>();
    for (Axis one : values.all(ranges)) {
      long count =
          steps.isEmpty()
              ? one.steps()
              : Arguments.whole(
                  STEPS, steps.get(Math.min(axes.size(), steps.size() - 1)), 2, Sweep.MOST_POINTS);
      axes.add(
          new Axis(
              one.input(),
              one.from(),
              one.to(),
              (int) count,
              one.logarithmic() || arguments.has(LOG)));
    }
    if (!axes.isEmpty() && steps.size() > axes.size()) {
      throw arguments.misuse("--steps is given more often than --vary.");
    }
    return values.with(ranges, axes);
  }

  private static Axis axis(Option option, String text) {
    Matcher parts =
        parts(option, text, "(?!.*\\.{3})([^=]+)=(.+?)\\.\\.(.+)", "overlap=5mm..200mm");
    Input input = Parameters.input(parts.group(1));
    Dimension dimension = input.dimension();
    return new Axis(
        input,
        Arguments.measure(option, parts.group(2), dimension),
        Arguments.measure(option, parts.group(3), dimension),
        Parameter.Ranges.USUAL_STEPS,
        false);
  }

  private static Distribution distribution(Option option, String text) {
    Matcher parts = parts(option, text, "([^=]+)=([^:]+):(.+)", "bondline=lognormal:20%");
    return new Distribution(
        Parameters.input(parts.group(1)),
        Parameters.shape(parts.group(2)),
        Arguments.measure(option, parts.group(3), Dimension.RATIO));
  }

  private static Matcher parts(Option option, String text, String pattern, String example) {
    Matcher parts = Pattern.compile(pattern).matcher(text);
    if (!parts.matches()) {
      throw new Refusal(
          "{} takes {}, such as {}, not {}.",
          option.flag(),
          option.value(),
          example,
          Names.quote(text));
    }
    return parts;
  }
}
