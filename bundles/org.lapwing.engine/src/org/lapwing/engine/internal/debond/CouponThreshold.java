package org.lapwing.engine.internal.debond;

import java.util.List;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;

/**
 * The threshold of an adhesive as G total in a coupon at the least cyclic load that debonded it.
 *
 * @param results of each method that gives a G; the threshold is that of the first
 * @param measurement the threshold with the conditions of its test, to keep with the adhesive
 * @param cautions what must be shown with the threshold, such as how far it rests on the flaw
 */
public record CouponThreshold(
    List<MethodResult> results, Measurement measurement, List<Message> cautions) {

  /**
   * The coupon's load case has that load, and the test's temperature, moisture and stress ratio.
   */
  public static CouponThreshold find(Runner runner, Trial coupon) {
    List<MethodResult> results = DebondMethods.ranked(runner, coupon);
    Case subject = coupon.subject();
    LoadCase load = subject.load();
    Message source =
        Message.of(
            "G total by {} in the coupon \"{}\" with a {} flaw, at its least debonding load of {}",
            results.getFirst().method().id(),
            subject.joint().name(),
            Dimension.LENGTH.of(subject.value(Property.DEBOND).orElseThrow()),
            Dimension.FORCE.of(load.force()));
    List<Message> cautions =
        subject.joint().isTapered()
            ? List.of(FlawDependence.of(runner, coupon, results.getFirst()))
            : List.of();
    return new CouponThreshold(
        results,
        new Measurement(
            Property.G_THRESHOLD,
            results.getFirst().outcome().value(Quantity.G_TOTAL).orElseThrow(),
            load.temperature(),
            load.moisture(),
            subject.joint().adherend1().material().name(),
            subject.joint().preparation(),
            load.value(Property.STRESS_RATIO),
            source.toString()),
        cautions);
  }
}
