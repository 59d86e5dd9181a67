package org.lapwing.studies.internal.testdata;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.material.Moisture;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.Unit;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.basis.Basis;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.Parameter.Need;
import org.lapwing.studies.internal.study.ParameterValues;
import org.lapwing.studies.internal.study.Parameters;
import org.lapwing.studies.internal.study.Proposals;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;
import org.lapwing.tables.internal.data.CouponResults;
import org.lapwing.tables.internal.results.Rows;

/** Derives A- and B-basis values from coupon results, and offers to keep them with an adhesive. */
public final class BasisStudy implements Study {
  private static final Parameter.Data DATA =
      new Parameter.Data(
          Need.REQUIRED.named(
              "data",
              "Coupon results",
              "A coupon a row, and a column for each property, such as \"lap shear strength [MPa]\""));
  private static final Parameter.Amount TEMPERATURE = Parameters.temperature(Need.OPTIONAL);
  private static final Parameter.Choice<Moisture> MOISTURE = Parameters.moisture(Need.OPTIONAL);

  @Override
  public Description description() {
    return new Description(
        "basis",
        "A- and B-Basis Values",
        "A- and B-basis values from coupon results",
        "With 95 % confidence, 90 % of all coupons lie above the B-basis, and 99 % above the A-basis. Columns of temperature and moisture keep the series apart, and stand before any that is given beside the table. A column \"batch\" allows for differences between batches.",
        """
        --save keeps each series' B-basis. The exit code is 3 if a series gives no B-basis.

          lapwing basis coupons.csv
          lapwing basis coupons.csv --project wing.lapwing --adhesive FM-300 --temperature 23C \\
            --moisture dry --save wing-tested.lapwing
        """,
        Scope.DATA,
        Set.of(Trait.APPLIED),
        List.of(DATA, Parameters.ADHESIVE, TEMPERATURE, MOISTURE));
  }

  @Override
  public List<String> columns(Request request) {
    return List.of(
        "property",
        "conditions",
        "count",
        "mean",
        "deviation",
        "distribution",
        "significance",
        "b-basis",
        "a-basis",
        "unit",
        "note");
  }

  @Override
  public void answer(Request request, Answer out) {
    UnitSystem units = request.units();
    List<List<Measurement>> kept = new ArrayList<>();
    List<String> cautions = new ArrayList<>();
    List<CouponResults> series = request.read(DATA, CouponResults::read, out);
    for (CouponResults results : series) {
      request.progress().checkCancelled();
      Basis basis;
      try {
        basis = Basis.of(results.batches());
      } catch (InvalidValueException e) {
        String place =
            request.values().get(DATA).orElseThrow().name() + ", " + name(results, units);
        boolean alone = request.purpose() != Request.Purpose.READING || series.size() == 1;
        out.leaveOut(List.of(place + ": " + e.getMessage()), alone);
        continue;
      }
      List<Message> notes = notes(results, basis);
      describe(results, basis, notes, units, out);
      out.rows(rows -> addRows(results, basis, Words.join(notes, units), rows, units))
          .judge(basis.preferred().isPresent() ? Verdict.State.HOLDS : Verdict.State.NO_VERDICT);
      if (basis.preferred().isPresent() && results.property().group() == Property.Group.MEASURED) {
        Optional<Measurement> point = offer(results, basis.preferred().get(), notes, request, out);
        if (point.isPresent()) {
          kept.add(List.of(point.get()));
          String name = Prose.capital(name(results, units));
          notes.forEach(note -> cautions.add(name + ": " + note.text(units)));
        }
      }
    }
    if (!kept.isEmpty()) {
      String adhesive = request.values().get(Parameters.ADHESIVE).orElseThrow();
      out.add(Proposals.keep("Keep Every B-Basis", request, adhesive, kept, cautions, true));
    }
  }

  private static void describe(
      CouponResults results, Basis basis, List<Message> notes, UnitSystem units, Answer out) {
    Dimension dimension = results.property().dimension();
    String name = Prose.capital(name(results, units));
    out.heading(name);
    if (basis.preferred().orElse(null) instanceof Basis.Fit fit) {
      Object aBasis =
          Double.isNaN(fit.aBasis())
              ? "no A-basis"
              : Message.of("A-basis {}", dimension.of(fit.aBasis()));
      Measure bBasis = dimension.of(fit.bBasis());
      out.headline(Ink.TEXT, "B-basis {}, {}, from {}.", bBasis, aBasis, fit.model().phrase());
    } else {
      out.headline(Ink.CAUTION, "These results give no basis value.");
    }
    out.line(
            "{} results: mean {}, standard deviation {}, CoV {}.",
            basis.count(),
            dimension.of(basis.mean()),
            dimension.of(basis.deviation()),
            Words.percent(basis.deviation() / basis.mean()))
        .cautions(notes);
    TableBuilder table =
        out.table(
            "Distributions",
            "Distribution",
            out.label("B-basis", dimension),
            out.label("A-basis", dimension),
            "Significance",
            "Fit");
    basis
        .fits()
        .forEach(
            fit ->
                table.row(
                    fit.model().id(),
                    dimension.of(fit.bBasis()),
                    dimension.of(fit.aBasis()),
                    fit.significance().orElse(Double.NaN),
                    standing(basis, fit)));
    out.add(table.build());
  }

  /** Offers both values of a series, and gives the B-basis as a point if it can be kept. */
  private static Optional<Measurement> offer(
      CouponResults results, Basis.Fit fit, List<Message> notes, Request request, Answer out) {
    ParameterValues values = request.values();
    Optional<String> adhesive = values.get(Parameters.ADHESIVE);
    Optional<Double> temperature =
        results.temperature().stream().boxed().findFirst().or(() -> values.get(TEMPERATURE));
    Optional<Moisture> moisture = results.moisture().or(() -> values.get(MOISTURE));
    if (adhesive.isEmpty() || temperature.isEmpty() || moisture.isEmpty()) {
      out.cannotApply(
          "To keep a value, give the adhesive and the test's temperature and moisture.");
      return Optional.empty();
    }
    Optional<Measurement> bBasis = Optional.empty();
    for (boolean b : List.of(true, false)) {
      String kind = b ? "B-basis" : "A-basis";
      double value = b ? fit.bBasis() : fit.aBasis();
      if (results.property().valid().contains(value)) {
        String source =
            "%s of %s coupons in %s, by %s"
                .formatted(
                    kind, results.values().length, request.nameOf(DATA), fit.model().phrase());
        Measurement point =
            new Measurement(
                results.property(),
                value,
                temperature.get(),
                moisture.get(),
                "",
                "",
                OptionalDouble.empty(),
                source);
        out.add(
            Proposals.keep(
                "Keep the " + kind,
                request,
                adhesive.get(),
                List.of(List.of(point)),
                notes,
                false));
        bBasis = b ? Optional.of(point) : bBasis;
      } else if (b) {
        out.cannotApply(
            "The B-basis of the {} is too low to be kept.", name(results, request.units()));
      }
    }
    return bBasis;
  }

  private static void addRows(
      CouponResults results, Basis basis, String notes, Rows rows, UnitSystem units) {
    Unit unit = results.property().dimension().unit(units);
    for (Basis.Fit fit : basis.fits()) {
      rows.add(
          List.of(
              results.property().label(),
              conditions(results, units),
              basis.count(),
              unit.fromInternal(basis.mean()),
              unit.fromInternal(basis.deviation()),
              fit.model().id(),
              Rows.cell(fit.significance().orElse(Double.NaN)),
              Rows.cell(unit.fromInternal(fit.bBasis())),
              Rows.cell(unit.fromInternal(fit.aBasis())),
              unit.symbol(),
              (standing(basis, fit) + " " + notes).strip()));
    }
  }

  private static List<Message> notes(CouponResults results, Basis basis) {
    return Stream.concat(
            basis.outliers().stream()
                .map(
                    value ->
                        Message.of("{} is an outlier.", results.property().dimension().of(value))),
            basis.notes().stream())
        .toList();
  }

  private static String standing(Basis basis, Basis.Fit fit) {
    if (basis.batchesDiffer() && fit.model() != Basis.Model.ANOVA) {
      return "Not valid, since it pools the batches.";
    }
    return fit.isRejected()
        ? "Does not fit."
        : basis.preferred().filter(fit::equals).isPresent() ? "Preferred." : "";
  }

  private static String name(CouponResults results, UnitSystem units) {
    String conditions = conditions(results, units);
    return results.property().label() + (conditions.isEmpty() ? "" : ", " + conditions);
  }

  private static String conditions(CouponResults results, UnitSystem units) {
    return Stream.concat(
            results.temperature().stream()
                .mapToObj(value -> Dimension.TEMPERATURE.of(value).format(units)),
            results.moisture().stream().map(Moisture::id))
        .collect(Collectors.joining(", "));
  }
}
