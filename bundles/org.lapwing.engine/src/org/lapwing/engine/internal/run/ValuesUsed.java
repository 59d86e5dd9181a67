package org.lapwing.engine.internal.run;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.lapwing.core.internal.design.FittedRange;
import org.lapwing.core.internal.design.ValueOrigin;
import org.lapwing.core.joint.Case;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.units.Message;

/** Where the values come from that a verdict's checks have used. */
final class ValuesUsed {
  private ValuesUsed() {}

  /** The joint's own origins, and those that the sources of the used measurements show. */
  static List<ValueOrigin> origins(List<ValueOrigin> ofJoint, Case subject, List<Finding> counted) {
    Set<ValueOrigin> origins = EnumSet.noneOf(ValueOrigin.class);
    origins.addAll(ofJoint);
    forEachUse(subject, counted, ValueOrigin::shownBy, (origin, finding) -> origins.add(origin));
    return List.copyOf(origins);
  }

  /** Where the verdict takes a calibrated value further than its tests go. */
  static List<Message> beyondTests(Case subject, List<Finding> counted) {
    Set<Message> found = new LinkedHashSet<>();
    List<Finding> ofBond = counted.stream().filter(one -> one.check().mode().ofBond()).toList();
    forEachUse(
        subject,
        ofBond,
        FittedRange::in,
        (range, finding) -> found.addAll(beyond(range, subject, finding)));
    return List.copyOf(found);
  }

  /** Hands over what a measurement's source tells, with each check that has used its value. */
  private static <T> void forEachUse(
      Case subject,
      List<Finding> findings,
      Function<String, Optional<T>> reader,
      BiConsumer<T, Finding> action) {
    for (Measurement point : subject.joint().adhesive().measurements()) {
      Optional<T> told = reader.apply(point.source());
      if (told.isPresent() && gives(point, subject)) {
        String basis = subject.inService(point.property()).basis().toString();
        findings.stream()
            .filter(one -> names(one.outcome(), basis))
            .forEach(one -> action.accept(told.get(), one));
      }
    }
  }

  private static List<Message> beyond(FittedRange range, Case subject, Finding finding) {
    List<Message> found = new ArrayList<>();
    List<Message> departures = range.departuresOf(subject.joint());
    if (!departures.isEmpty()) {
      found.add(
          Message.of(
              "The joint is outside the range that its adhesive was calibrated on: {}.",
              Grounds.joined(departures, "; ")));
    }
    if (!range.methods().contains(finding.method().id())) {
      found.add(
          Message.of(
              "The adhesive was calibrated with {}, and its values may not suit {}.",
              String.join(", ", range.methods()),
              finding.method().id()));
    }
    if (Verdict.suffices(finding.reserveFactor())
        && Math.log(finding.check().loadFactor()) < 2 * range.scatter()) {
      found.add(
          Message.of(
              "The load is within twice the calibration's scatter of {} % below the predicted failure load.",
              100 * range.scatter()));
    }
    return found;
  }

  /** The value in service follows a point if it moves when the point does. */
  private static boolean gives(Measurement point, Case subject) {
    Adhesive adhesive = subject.joint().adhesive();
    List<Measurement> lowered =
        adhesive.measurements().stream()
            .map(one -> one == point ? one.withValue(0.999 * one.value()) : one)
            .toList();
    Adhesive other = new Adhesive(adhesive.name(), adhesive.values(), lowered, adhesive.coupon());
    return !subject
        .with(subject.joint().with(other))
        .value(point.property())
        .equals(subject.value(point.property()));
  }

  /** A method notes the basis of each value that it takes. */
  private static boolean names(Outcome outcome, String basis) {
    return outcome.notes().stream().anyMatch(note -> note.message().toString().contains(basis));
  }
}
