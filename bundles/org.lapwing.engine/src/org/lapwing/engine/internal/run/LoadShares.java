package org.lapwing.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.method.Check;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.PartialOutcome;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Message;

/**
 * Turns the checks that a method gave under {@link FewerLoads} into checks of the whole case, by
 * adding the share of the strength that each of the other loads uses.
 */
final class LoadShares {
  /** Of the strength. A temperature change that leaves less all but fails its own check. */
  private static final double LEAST_LEFT = 0.1;

  private final MethodResult own;
  private final List<MethodResult> all;

  private LoadShares(MethodResult own, List<MethodResult> all) {
    this.own = own;
    this.all = all;
  }

  /** Every check of these results, those under fewer loads too. */
  static List<Finding> findings(List<MethodResult> results) {
    List<Finding> findings = new ArrayList<>();
    for (MethodResult result : results) {
      new LoadShares(result, results).addTo(findings);
    }
    return findings;
  }

  private void addTo(List<Finding> findings) {
    Outcome whole = own.outcome();
    for (Check check : whole.checks()) {
      findings.add(Finding.of(own.method(), whole, check, false));
    }
    boolean answered = whole.status().isComputed();
    List<PropertyKey> uncovered = List.of();
    for (PartialOutcome partial : whole.partials()) {
      uncovered = answered ? uncovered : partial.leftOut();
      for (Check check : partial.outcome().checks()) {
        Finding found = Finding.of(own.method(), partial.outcome(), check, answered);
        if (found.evidence() != null) {
          findings.add(check.mode().isThermal() ? found : complete(found, partial, uncovered));
        }
      }
      // The first has the most loads, unless each load of a mean stress stands alone.
      answered |=
          partial.outcome().status().isComputed()
              && !(isMeanStress(own) && keepsOne(partial, own))
              && !partial.leftOut().containsAll(own.subject().load().loads());
    }
  }

  /**
   * A check under fewer loads, as one of the whole case.
   *
   * @param uncovered the loads that its method cannot take; the rest were only taken off
   */
  private Finding complete(Finding part, PartialOutcome partial, List<PropertyKey> uncovered) {
    String names =
        partial.leftOut().stream().map(PropertyKey::label).collect(Collectors.joining(" and the "));
    Finding found = isOfTwin(part, partial) ? onOneBond(part) : part;
    if (!names.isEmpty()) {
      found = part.with(Message.of("Without the {}: {}", names, working(found)), 0, List.of());
    }
    double flexibleShare = 0;
    for (PropertyKey load : uncovered.stream().filter(partial.leftOut()::contains).toList()) {
      Optional<Finding> alone = ofTwin(part, load);
      if (alone.isEmpty() && part.isOf(LimitState.BOND_STRENGTH)) {
        alone = meanStressOf(load);
      }
      if (alone.isPresent()) {
        found = sum(found, load, alone.get());
        flexibleShare += flexibleShare(alone.get());
      } else if (!part.bound()) {
        found = found.lacking(leavesOut(part, load));
      }
    }
    if (flexibleShare > 0 && 1 / found.reserveFactor() + flexibleShare > 1) {
      Message doubt =
          Message.of(
              "The parts are too thin to spread the {} over the bond, and the strength has no room for the peaks that this may give.",
              names);
      return found.with(working(found), 0, List.of(doubt));
    }
    return found;
  }

  private boolean isOfTwin(Finding part, PartialOutcome partial) {
    return (part.isOf(LimitState.BOND_STRENGTH) || part.isOf(LimitState.DEBOND_GROWTH))
        && !isMeanStress(own)
        && OneSidedTwin.loadOf(partial, own).isPresent();
  }

  /** The same check of the {@link OneSidedTwin} under one load, in its worse direction. */
  private Optional<Finding> ofTwin(Finding part, PropertyKey load) {
    return own.outcome().partials().stream()
        .filter(partial -> isOfTwin(part, partial) && !partial.leftOut().contains(load))
        .flatMap(partial -> checksOf(own, partial.outcome()))
        .filter(twin -> twin.check().mode().equals(part.check().mode()))
        .min(Weighing.LOWEST)
        .map(twin -> besideTemperature(onOneBond(twin), part.outcome()));
  }

  /** The twin has no temperature change, so it may use only the strength that one leaves. */
  private static Finding besideTemperature(Finding twin, Outcome heated) {
    double used =
        heated.checks().stream()
            .filter(other -> other.mode().isThermal())
            .mapToDouble(other -> 1 / other.loadFactor())
            .max()
            .orElse(0);
    double left = Math.max(LEAST_LEFT, 1 - used);
    Message working =
        Message.of("{} The temperature change leaves {} of that.", working(twin), left);
    return used == 0 ? twin : twin.with(working, (1 / left - 1) / twin.reserveFactor(), List.of());
  }

  private static Finding onOneBond(Finding twin) {
    String template = "One bond is taken to bear it all, which is on the safe side. {}";
    return twin.with(Message.of(template, working(twin)), 0, List.of());
  }

  /** The further share of the strength that a mean stress may hide where the parts give way. */
  private static double flexibleShare(Finding mean) {
    double least =
        mean.outcome().value(Quantity.FLEXIBLE_RESERVE_FACTOR).orElse(mean.reserveFactor());
    return Math.max(0, 1 / least - 1 / mean.reserveFactor());
  }

  /** Adding the shares of the strength that two loads use is safe for any convex criterion. */
  private static Finding sum(Finding others, PropertyKey load, Finding alone) {
    double share = 1 / alone.reserveFactor();
    Message working =
        Message.of(
            "{} The {} alone, by {}: {} Together, the reserve factor is 1 ÷ (1/{} + 1/{}) = {}.",
            working(others),
            load.label(),
            alone.method().id(),
            working(alone),
            others.reserveFactor(),
            alone.reserveFactor(),
            1 / (1 / others.reserveFactor() + share));
    return others.with(working, share, alone.doubts());
  }

  private Optional<Finding> meanStressOf(PropertyKey load) {
    return all.stream()
        .flatMap(
            result ->
                alone(load, result).stream()
                    .flatMap(outcome -> checksOf(result, outcome))
                    .filter(found -> found.isOf(LimitState.BOND_STRENGTH))
                    .min(Weighing.LOWEST)
                    .stream())
        .findFirst();
  }

  /** With the datum that would bring the load in, if one would. */
  private Message leavesOut(Finding part, PropertyKey load) {
    Optional<Outcome> blocked = Optional.of(own.outcome());
    if (load != Property.TEMPERATURE_CHANGE && part.isOf(LimitState.BOND_STRENGTH)) {
      blocked = all.stream().flatMap(result -> alone(load, result).stream()).findFirst();
    }
    Message fact = Message.of("The {} is left out.", load.label());
    return blocked
        .filter(outcome -> !outcome.missing().isEmpty() && !outcome.status().isComputed())
        .map(outcome -> Message.of("{} {}", fact, outcome.notes().getFirst().message()))
        .orElse(fact);
  }

  private static Optional<Outcome> alone(PropertyKey load, MethodResult result) {
    if (!isMeanStress(result) || !result.subject().load().loads().contains(load)) {
      return Optional.empty();
    }
    return result.outcome().partials().stream()
        .filter(partial -> keepsOne(partial, result) && !partial.leftOut().contains(load))
        .map(PartialOutcome::outcome)
        .findFirst();
  }

  private static Stream<Finding> checksOf(MethodResult result, Outcome outcome) {
    return outcome.checks().stream().map(one -> Finding.of(result.method(), outcome, one, false));
  }

  private static boolean isMeanStress(MethodResult result) {
    List<Evidence> declared = result.method().evidence();
    return !declared.isEmpty() && declared.getFirst().fidelity() == Evidence.Fidelity.MEAN_STRESS;
  }

  private static boolean keepsOne(PartialOutcome partial, MethodResult result) {
    return partial.leftOut().size() == result.subject().load().loads().size() - 1;
  }

  private static Message working(Finding finding) {
    return finding.check().working();
  }
}
