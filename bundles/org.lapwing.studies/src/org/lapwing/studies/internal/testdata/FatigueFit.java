package org.lapwing.studies.internal.testdata;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.material.Moisture;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.Message;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.Parameter.Need;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.studies.internal.study.Parameters;
import org.lapwing.studies.internal.study.Proposals;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;

/**
 * What the fits of fatigue data share: the test's conditions, a table of figures, and the offer to
 * keep the result.
 */
final class FatigueFit {
  private static final Parameter.Amount TEMPERATURE = Parameters.temperature(Need.TO_APPLY);
  private static final Parameter.Choice<Moisture> MOISTURE = Parameters.moisture(Need.TO_APPLY);

  /** Of the test. */
  static final Parameter.Amount STRESS_RATIO =
      new Parameter.Amount(
          Need.TO_APPLY.named("stress-ratio", "Stress ratio", "Of the test"),
          Property.STRESS_RATIO);

  private final Study study;
  private final Request request;
  private final Answer out;
  private final TableBuilder table;
  private final List<Measurement> points = new ArrayList<>();

  FatigueFit(Study study, Request request, Answer out, String... headings) {
    this.study = study;
    this.request = request;
    this.out = out;
    table = out.table("Fit", headings);
  }

  /** A study's own parameters, and those that keeping its result needs. */
  static List<Parameter<?>> parameters(Parameter<?>... own) {
    return Stream.concat(
            Stream.of(own), Stream.of(Parameters.ADHESIVE, TEMPERATURE, MOISTURE, STRESS_RATIO))
        .toList();
  }

  /** Adds a figure to the table and to the result rows. */
  FatigueFit figure(String id, String label, Measure value, String meaning, String note) {
    table.row(label, value, value.dimension().unit(out.units()).label(), meaning);
    out.results(rows -> rows.of("", "", study.description().id(), Status.OK).add(id, value, note));
    return this;
  }

  FatigueFit figure(String id, String label, Measure value, String meaning) {
    return figure(id, label, value, meaning, meaning);
  }

  /** Ends the table, and returns whether all is given that keeping the result needs. */
  boolean endFigures() {
    out.add(table.build());
    boolean given = request.values().missing(study, Need.TO_APPLY).isEmpty();
    if (!given) {
      out.cannotApply(
          "To keep the result, give the adhesive and the test's temperature, moisture and stress ratio.");
    }
    return given;
  }

  /** Adds a value to keep, in the conditions of the test. */
  FatigueFit point(Property property, double value, String source) {
    ParameterValues given = request.values();
    points.add(
        new Measurement(
            property,
            value,
            given.get(TEMPERATURE).orElseThrow(),
            given.get(MOISTURE).orElseThrow(),
            "",
            "",
            OptionalDouble.of(given.get(STRESS_RATIO).orElseThrow()),
            source));
    return this;
  }

  /** Offers to keep the values with the adhesive. */
  void offer(List<Message> cautions) {
    String adhesive = request.values().get(Parameters.ADHESIVE).orElseThrow();
    out.add(
        Proposals.keep(
            "Keep with the Adhesive", request, adhesive, List.of(points), cautions, true));
  }
}
