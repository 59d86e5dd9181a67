package org.lapwing.studies.internal.testdata;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.method.Note;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.debond.CouponThreshold;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.studies.internal.study.Parameter;
import org.lapwing.studies.internal.study.Parameter.Need;
import org.lapwing.studies.internal.study.Proposals;
import org.lapwing.studies.internal.study.Request;
import org.lapwing.studies.internal.study.Study;

/** Finds an adhesive's threshold from the least cyclic load that debonded a coupon. */
public final class ThresholdStudy implements Study {
  private static final Parameter.Amount LOAD =
      new Parameter.Amount(
          Need.OPTIONAL.named(
              "load",
              "Debonded at",
              "The least cyclic load that debonded the coupon; the load case's own unless set"),
          Property.SHEAR_LOAD);

  @Override
  public Description description() {
    return new Description(
        "threshold",
        "Threshold from a Coupon",
        "The G threshold, from the load that debonded a coupon",
        "The coupon is a joint of the project. Its load case gives the test's temperature, moisture and stress ratio, which are kept with the threshold in the coupon's adhesive.",
        """
          lapwing threshold coupon.csv --load 6.9kN
          lapwing threshold wing.lapwing --joint Coupon --save wing-tested.lapwing
        """,
        Scope.ONE_CASE,
        Set.of(Trait.APPLIED),
        List.of(LOAD));
  }

  @Override
  public void answer(Request request, Answer out) {
    UnitSystem units = request.units();
    Trial stated = request.trials().getFirst();
    Trial coupon =
        request
            .values()
            .get(LOAD)
            .map(load -> stated.with(Input.of(Property.SHEAR_LOAD), load))
            .orElse(stated);
    CouponThreshold threshold = CouponThreshold.find(request.runner(), coupon);
    Measurement point = threshold.measurement();
    Measure value = Dimension.ENERGY_RELEASE.of(point.value());
    MethodResult chosen = threshold.results().getFirst();
    Case tested = chosen.subject();
    List<String> cautions = new ArrayList<>(doubts(chosen, units));
    threshold.cautions().forEach(caution -> cautions.add(caution.text(units)));
    if (point.stressRatio().isEmpty()) {
      cautions.add(
          "The load case states no stress ratio, so no other case can be compared with the test's.");
    }
    out.headline(Ink.TEXT, "G threshold {}, for {}.", value, Words.conditions(point, units))
        .line(
            "It is G total by {} in {}, with a {} flaw, at {}.",
            chosen.method().id(),
            tested.joint().name(),
            Dimension.LENGTH.of(tested.value(Property.DEBOND).orElseThrow()),
            Dimension.FORCE.of(tested.load().force()))
        .cautions(cautions);
    TableBuilder table =
        out.table("Methods", "Method", out.label("G total", Dimension.ENERGY_RELEASE), "Status");
    for (MethodResult one : threshold.results()) {
      table.row(
          one.method().id(),
          Dimension.ENERGY_RELEASE.of(one.outcome().value(Quantity.G_TOTAL).orElse(Double.NaN)),
          one.status().id()
              + doubts(one, units).stream().findFirst().map(doubt -> ". " + doubt).orElse(""));
    }
    String note =
        Words.conditions(point, units)
            + (cautions.isEmpty() ? "" : ". " + String.join(" ", cautions));
    out.add(table.build())
        .results(
            rows ->
                rows.of(tested, chosen.method().id(), chosen.status())
                    .add("g-threshold", value, note))
        .results(rows -> threshold.results().forEach(rows::add));
    String adhesive = tested.joint().adhesive().name();
    if (request
        .project()
        .read(project -> Entries.find(project.getAdhesives(), adhesive).isEmpty())) {
      out.cannotApply("To keep the threshold, give the coupon an adhesive.");
    } else {
      out.add(
          Proposals.keep(
              "Keep with the Adhesive",
              request,
              adhesive,
              List.of(List.of(point)),
              cautions,
              true));
    }
  }

  private static List<String> doubts(MethodResult result, UnitSystem units) {
    return result.outcome().notes().stream()
        .filter(note -> note.kind() == Note.Kind.OUTSIDE_VALIDITY)
        .map(note -> note.message().text(units))
        .toList();
  }
}
