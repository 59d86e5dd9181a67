package org.lapwing.studies.internal.testdata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.Breakage;
import org.lapwing.core.internal.design.Specimen;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.calibration.AdhesiveFit;
import org.lapwing.engine.internal.calibration.FittedValue;
import org.lapwing.engine.internal.calibration.Prediction;
import org.lapwing.engine.internal.calibration.TestGroup;
import org.lapwing.engine.internal.calibration.TestedCase;
import org.lapwing.figures.internal.chart.Trace;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.tables.internal.results.QuantityRows;
import org.lapwing.tables.internal.results.ResultTable;

/** Words one fit: its values, how well it predicts, and the reasons for care. */
record FitDocument(AdhesiveFit fit, UnitSystem units) {
  /** The band of predicted ÷ tested that counts as close. */
  private static final double CLOSE = 0.15;

  private static final int MOST_DOUBTS = 5;

  /** Such as "Epoxy K at 23 °C, dry". */
  static String title(TestGroup group, UnitSystem units) {
    String name = group.adhesive().name();
    return (name.isEmpty()
            ? "The adhesive of " + Words.name(group.cases().getFirst().design().joint().name())
            : name)
        + " at "
        + Words.conditions(group.point(Property.SHEAR_STRENGTH, 1, ""), units)
        + (group.isCyclic() ? ", cyclic" : "");
  }

  void writeTo(Answer out) {
    out.heading(title(fit.group(), units));
    for (FittedValue value : fit.values()) {
      switch (value) {
        case FittedValue.Determined found ->
            out.headline(
                Ink.TEXT,
                "{} {}. {}",
                Prose.capital(found.property().label()),
                found.property().dimension().of(found.value()),
                interval(found));
        case FittedValue.Open open -> out.headline(Ink.CAUTION, "{}", open.why());
      }
    }
    List<TestedCase> cases = fit.group().cases();
    out.line(
            "Fitted with {} to {} of {}. {}",
            String.join(", ", fit.methods()),
            Prose.count(cases.stream().mapToInt(one -> one.specimens().size()).sum(), "specimen"),
            Prose.count(cases.stream().map(one -> one.design().id()).distinct().count(), "joint"),
            quality())
        .cautions(cautions());
    TableBuilder table = TestsDocument.table(out, "Joint left out");
    List<Prediction> fitted = fit.cases().stream().map(AdhesiveFit.Compared::fitted).toList();
    List<Prediction> leftOut = new ArrayList<>();
    for (AdhesiveFit.Compared one : fit.cases()) {
      TestedCase tested = one.fitted().tested();
      one.leftOut()
          .ifPresent(load -> leftOut.add(new Prediction(tested, one.fitted().method(), load)));
      for (Specimen specimen : tested.specimens()) {
        Text ratio = TestsDocument.ratio(one.leftOut().orElse(Double.NaN), specimen);
        TestsDocument.row(table, one.fitted(), specimen, ratio);
      }
    }
    List<Trace> traces =
        List.of(
            TestsDocument.trace("All joints fitted", 0, fitted, false, units),
            TestsDocument.trace("Joint left out", 4, leftOut, false, units),
            TestsDocument.trace("Lower bound", 2, fitted, true, units));
    out.add(table.build())
        .footnote(
            "\"Joint left out\" is predicted ÷ tested when the fit has not seen that joint.{}{}",
            leftOut.size() < fitted.size()
                ? " It is blank where the other joints cannot tell."
                : "",
            TestsDocument.boundsNote(cases));
    out.chart(TestsDocument.chart(traces, units)).results(this::addRows);
  }

  List<Message> cautions() {
    List<Message> cautions = new ArrayList<>();
    List<Specimen> specimens =
        fit.group().cases().stream().flatMap(one -> one.specimens().stream()).toList();
    if (fit.error().freedom() == 0 && !fit.points().isEmpty()) {
      cautions.add(
          Message.of(
              "The tests are too few to show their own scatter, so {} is assumed.",
              Words.percent(fit.error().deviation())));
    }
    if (fit.scatter() > CLOSE && fit.isDetermined()) {
      cautions.add(
          Message.of(
              "With a scatter of {}, the method explains these tests poorly. Check the adhesive's other values, or fit one more.",
              scatter()));
    }
    if (specimens.stream().anyMatch(one -> one.breakage() == Breakage.INTERFACE)) {
      cautions.add(
          Message.of(
              "Some specimens broke at the interface, so the values hold only for their surface and its preparation."));
    }
    if (fit.group().cases().stream()
            .map(one -> one.design().joint().preparation())
            .distinct()
            .count()
        > 1) {
      cautions.add(
          Message.of(
              "The joints' surfaces were prepared in different ways, and one value is fitted to all."));
    }
    fit.doubts().stream().limit(MOST_DOUBTS).forEach(cautions::add);
    if (fit.doubts().size() > MOST_DOUBTS) {
      cautions.add(
          Message.of(
              "The method has {} more doubts about these joints.",
              fit.doubts().size() - MOST_DOUBTS));
    }
    return cautions;
  }

  private String scatter() {
    return Words.percent(Math.rint(1000 * fit.scatter()) / 1000);
  }

  private Message quality() {
    double[] ratios = fit.leftOutRatios();
    int unpredicted = fit.range().specimens() - ratios.length;
    if (ratios.length == 0) {
      return Message.of("No joint can be predicted from the others, so the fit is not tested.");
    }
    return Message.of(
        "With each joint left out, {} of {} are predicted within {}.{} The scatter is {}.",
        Arrays.stream(ratios).filter(ratio -> Math.abs(ratio - 1) <= CLOSE).count(),
        Prose.count(ratios.length, "specimen"),
        Words.percent(CLOSE),
        unpredicted == 0 ? "" : " The other joints say nothing of " + unpredicted + " more.",
        scatter());
  }

  private void addRows(ResultTable table) {
    Status status = fit.doubts().isEmpty() ? Status.OK : Status.OUTSIDE_VALIDITY;
    QuantityRows rows =
        table.of("", title(fit.group(), units), String.join(" ", fit.methods()), status);
    for (FittedValue value : fit.values()) {
      Property property = value.property();
      String id = Input.of(property).id();
      switch (value) {
        case FittedValue.Determined found -> {
          List<Message> notes =
              Stream.concat(Stream.of(interval(found)), cautions().stream()).toList();
          rows.add(id, property.dimension().of(found.value()), Words.join(notes, units));
          rows.add(id + "-low", property.dimension().of(found.low()), "");
          rows.add(id + "-high", property.dimension().of(found.high()), "");
        }
        case FittedValue.Open open ->
            rows.addIfFound(id, property.dimension().of(Double.NaN), open.why().text(units));
      }
    }
    if (fit.isDetermined()) {
      rows.add("scatter", Dimension.RATIO.of(fit.scatter()), "");
    }
    for (AdhesiveFit.Compared one : fit.cases()) {
      for (Specimen specimen : one.fitted().tested().specimens()) {
        TestsDocument.row(table, one.fitted(), specimen, TestsDocument.RATIO, one.fitted().load());
        one.leftOut()
            .ifPresent(
                load ->
                    TestsDocument.row(table, one.fitted(), specimen, "left-out-over-tested", load));
      }
    }
  }

  private static Message interval(FittedValue.Determined found) {
    Dimension dimension = found.property().dimension();
    return Message.of(
        "With 95 % confidence, it lies between {} and {}.",
        dimension.of(found.low()), dimension.of(found.high()));
  }
}
