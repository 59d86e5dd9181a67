package org.lapwing.studies.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.method.Quantity;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.study.Axis;
import org.lapwing.engine.internal.study.Distribution;
import org.lapwing.model.internal.project.ProjectFactory;
import org.lapwing.model.internal.project.StudyEntry;
import org.lapwing.model.internal.project.Variation;
import org.lapwing.tables.internal.cells.Source;

/** Between a study's parameters and the form in which a project keeps them. */
public final class SavedStudy {
  /** A project is no store for long records, which every save and edit would have to copy. */
  private static final int MOST_CHARACTERS = 200_000;

  private SavedStudy() {}

  /**
   * The values that an entry keeps.
   *
   * @throws InvalidValueException if one is not valid
   */
  public static ParameterValues read(Study study, StudyEntry entry, Methods methods) {
    ParameterValues values = ParameterValues.NONE;
    for (Parameter<?> parameter : study.description().parameters()) {
      if (parameter instanceof Parameter.Ranges ranges) {
        values = values.with(ranges, entry.getVariations().stream().map(SavedStudy::axis).toList());
      } else if (parameter instanceof Parameter.Spreads spreads) {
        values =
            values.with(
                spreads, entry.getVariations().stream().map(SavedStudy::distribution).toList());
      } else if (parameter instanceof Parameter.Amount amount) {
        values =
            values.with(
                amount,
                entry.getVariations().stream()
                    .filter(one -> one.getInput().equals(Input.of(amount.property()).id()))
                    .map(one -> checked(amount, one.getTo()))
                    .toList());
      } else if (parameter instanceof Parameter.Result result && !entry.getQuantity().isEmpty()) {
        values = values.with(result, List.of(Parameters.quantity(entry.getQuantity(), methods)));
      } else if (parameter.equals(Parameters.SAMPLES) && entry.getSamples() > 0) {
        values = values.with(Parameters.SAMPLES, List.of((long) entry.getSamples()));
      } else if (parameter.equals(Parameters.SEED)) {
        values = values.with(Parameters.SEED, List.of(entry.getSeed()));
      } else if (parameter instanceof Parameter.Choice<?> choice) {
        values = withChoices(values, choice, entry);
      } else if (parameter instanceof Parameter.Flag flag) {
        values =
            values.with(flag, options(entry, flag).contains("yes") ? List.of(true) : List.of());
      } else if (parameter instanceof Parameter.AdhesiveName name) {
        values = values.with(name, options(entry, name));
      } else if (parameter instanceof Parameter.Data data) {
        values = values.with(data, options(entry, data).stream().map(Source::pasted).toList());
      }
    }
    return values;
  }

  /**
   * Puts values into an entry, in place of its own. Its name, joint, case and methods stay. A
   * table's cells are copied, so that the project needs no other file.
   *
   * @throws InvalidValueException if a table cannot be kept
   */
  public static void write(Study study, ParameterValues values, StudyEntry entry) {
    entry.getVariations().clear();
    entry.getOptions().clear();
    for (Parameter<?> parameter : study.description().parameters()) {
      if (parameter instanceof Parameter.Ranges ranges) {
        values.all(ranges).forEach(axis -> add(entry, axis));
      } else if (parameter instanceof Parameter.Spreads spreads) {
        values.all(spreads).forEach(distribution -> add(entry, distribution));
      } else if (parameter instanceof Parameter.Amount amount) {
        values.all(amount).forEach(value -> add(entry, Input.of(amount.property())).setTo(value));
      } else if (parameter instanceof Parameter.Result result) {
        entry.setQuantity(values.get(result).map(Quantity::id).orElse(""));
      } else if (parameter.equals(Parameters.SAMPLES)) {
        entry.setSamples((int) values.whole(Parameters.SAMPLES));
      } else if (parameter.equals(Parameters.SEED)) {
        entry.setSeed(values.whole(Parameters.SEED));
      } else if (parameter instanceof Parameter.Choice<?> choice) {
        addChoices(entry, choice, values);
      } else if (parameter instanceof Parameter.Flag flag) {
        values.all(flag).forEach(on -> add(entry, flag, "yes"));
      } else if (parameter instanceof Parameter.AdhesiveName name) {
        values.all(name).forEach(one -> add(entry, name, one));
      } else if (parameter instanceof Parameter.Data data) {
        values.all(data).forEach(source -> add(entry, data, cells(source)));
      } else {
        throw new IllegalArgumentException("A project cannot keep " + parameter.info().name());
      }
    }
  }

  private static List<String> options(StudyEntry entry, Parameter<?> parameter) {
    String start = parameter.info().name() + "=";
    return entry.getOptions().stream()
        .filter(option -> option.startsWith(start))
        .map(option -> option.substring(start.length()))
        .toList();
  }

  private static void add(StudyEntry entry, Parameter<?> parameter, String value) {
    entry.getOptions().add(parameter.info().name() + "=" + value);
  }

  private static <T> void addChoices(
      StudyEntry entry, Parameter.Choice<T> choice, ParameterValues values) {
    values.all(choice).stream()
        .distinct()
        .forEach(one -> add(entry, choice, choice.id().apply(one)));
  }

  private static <T> ParameterValues withChoices(
      ParameterValues values, Parameter.Choice<T> choice, StudyEntry entry) {
    List<T> chosen = new ArrayList<>();
    for (String id : options(entry, choice)) {
      chosen.add(
          choice.choices().stream()
              .filter(one -> choice.id().apply(one).equals(id))
              .findFirst()
              .orElseThrow(
                  () ->
                      Answer.refusal(
                          "\"{}\" has no choice {}.", choice.info().label(), Names.quote(id))));
    }
    return values.with(choice, chosen);
  }

  private static String cells(Source source) {
    Optional<String> text =
        switch (source) {
          case Source.Pasted pasted -> Optional.of(pasted.text());
          case Source.File file -> textOf(file.path());
        };
    return text.filter(cells -> cells.length() <= MOST_CHARACTERS && cells.indexOf(0) < 0)
        .orElseThrow(
            () ->
                Answer.refusal(
                    "The study cannot be kept with {}. A project keeps pasted cells or a UTF-8 text file, of up to {} characters.",
                    source.name(),
                    MOST_CHARACTERS));
  }

  private static Optional<String> textOf(Path file) {
    try {
      return Files.isRegularFile(file) && Files.size(file) <= 4L * MOST_CHARACTERS
          ? Optional.of(Files.readString(file).replace("\uFEFF", ""))
          : Optional.empty();
    } catch (IOException noText) {
      return Optional.empty();
    }
  }

  private static double checked(Parameter.Amount amount, double value) {
    InvalidValueException.check(amount.property(), value);
    return value;
  }

  private static Axis axis(Variation one) {
    return new Axis(
        Parameters.input(one.getInput()),
        one.getFrom(),
        one.getTo(),
        one.getSteps() > 1 ? one.getSteps() : Parameter.Ranges.USUAL_STEPS,
        one.isLogarithmic());
  }

  private static Distribution distribution(Variation one) {
    return new Distribution(
        Parameters.input(one.getInput()), Parameters.shape(one.getDistribution()), one.getSpread());
  }

  private static void add(StudyEntry entry, Axis axis) {
    Variation variation = add(entry, axis.input());
    variation.setFrom(axis.from());
    variation.setTo(axis.to());
    variation.setSteps(axis.steps());
    variation.setLogarithmic(axis.logarithmic());
  }

  private static void add(StudyEntry entry, Distribution distribution) {
    Variation variation = add(entry, distribution.input());
    variation.setDistribution(distribution.shape().id());
    variation.setSpread(distribution.variation());
  }

  private static Variation add(StudyEntry entry, Input input) {
    Variation variation = ProjectFactory.eINSTANCE.createVariation();
    variation.setInput(input.id());
    entry.getVariations().add(variation);
    return variation;
  }
}
