package org.lapwing.engine.internal.debond;

import static org.lapwing.core.units.Dimension.ENERGY_RELEASE;
import static org.lapwing.core.units.Dimension.LENGTH;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;

/**
 * How far a tapered coupon's G rests on the length of its flaw. In a taper a longer flaw ends under
 * a thicker lap, so a flaw that the coupon did not have credits the adhesive with too much.
 */
final class FlawDependence {
  private FlawDependence() {}

  /** Tries a flaw one bondline thickness long, and half and twice the assumed one. */
  static Message of(Runner runner, Trial coupon, MethodResult assumed) {
    double flaw = length(coupon.subject());
    double threshold = assumed.outcome().value(Quantity.G_TOTAL).orElseThrow();
    List<Trial> others =
        DoubleStream.of(coupon.subject().value(Property.BONDLINE).orElse(flaw), flaw / 2, 2 * flaw)
            .distinct()
            .filter(length -> length != flaw)
            .mapToObj(length -> coupon.with(Input.of(Property.DEBOND), length))
            .filter(trial -> trial.subject().conflicts().isEmpty())
            .toList();
    Runner sameMethod =
        DebondMethods.releaseOnly(runner.withMethods(List.of(assumed.method().id())));
    NavigableMap<Double, Double> totals = new TreeMap<>(Map.of(flaw, threshold));
    for (CaseResult other : sameMethod.run(others)) {
      for (MethodResult result : other.results()) {
        result
            .outcome()
            .value(Quantity.G_TOTAL)
            .ifPresent(total -> totals.put(length(result.subject()), total));
      }
    }

    return Message.of(
        "The coupon is tapered, so its G depends on the assumed flaw{}. If the coupon had a shorter"
            + " flaw or none, this threshold is too high for other joints. Test a square-ended"
            + " coupon, or set the debond to the flaw that this one had.",
        totals.size() > 1 ? spread(totals, threshold) : Message.of(""));
  }

  private static Message spread(NavigableMap<Double, Double> totals, double threshold) {
    return Message.of(
        ": {}. That is {} to {} % of the threshold",
        totals.entrySet().stream()
            .map(
                g -> Message.of("{} at {}", ENERGY_RELEASE.of(g.getValue()), LENGTH.of(g.getKey())))
            .reduce((list, next) -> Message.of("{}, {}", list, next))
            .orElseThrow(),
        Math.round(100 * Collections.min(totals.values()) / threshold),
        Math.round(100 * Collections.max(totals.values()) / threshold));
  }

  private static double length(Case subject) {
    return subject.value(Property.DEBOND).orElseThrow();
  }
}
