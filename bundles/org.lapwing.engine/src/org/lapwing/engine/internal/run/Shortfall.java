package org.lapwing.engine.internal.run;

import static org.lapwing.core.input.Property.LAP_SHEAR_STRENGTH;
import static org.lapwing.core.input.Property.SHEAR_STRENGTH;
import static org.lapwing.core.input.Property.TENSILE_STRENGTH;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.Evidence.Fidelity;
import org.lapwing.core.method.FailureMode;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.PartialOutcome;
import org.lapwing.engine.internal.registry.InstalledMethod;

/** What a design method lacks for one of the checks that it declares. */
record Shortfall(InstalledMethod method, Evidence evidence, List<Input> inputs, List<Datum> data) {
  /** The fewest tests first, then the fewest data, then the most faithful. */
  static final Comparator<Shortfall> LEAST_WORK =
      Comparator.comparingLong(Shortfall::tests)
          .thenComparingInt(one -> one.data.size())
          .thenComparing(one -> one.evidence.fidelity(), Comparator.reverseOrder());

  /** A method can run without its check's limit, and so does not ask for it. Any one will do. */
  private static final Map<FailureMode, List<Property>> LIMITS =
      Map.of(
          FailureMode.ADHESIVE_SHEAR, List.of(LAP_SHEAR_STRENGTH, SHEAR_STRENGTH),
          FailureMode.ADHESIVE_PEEL, List.of(LAP_SHEAR_STRENGTH, TENSILE_STRENGTH),
          FailureMode.FRACTURE, List.of(Property.G_IC),
          FailureMode.DEBOND_GROWTH, List.of(Property.G_THRESHOLD));

  /** Their method runs without the dimensions that give the bending, but these checks need them. */
  private static final Set<LimitState> OF_BENT_PARTS =
      Set.of(LimitState.BUCKLING, LimitState.DELAMINATION, LimitState.ADHEREND_FATIGUE);

  /** A plug-in that declares no evidence vouches for the bond. */
  private static final Evidence UNDECLARED =
      new Evidence(new FailureMode("", true), LimitState.BOND_STRENGTH, Fidelity.MEAN_STRESS);

  /** Those of every check that covers the case, be it one that lacks nothing. */
  static List<Shortfall> in(CaseResult result) {
    List<Shortfall> all = new ArrayList<>();
    for (MethodResult one : result.results()) {
      List<Evidence> declared = one.method().evidence();
      for (Evidence evidence : declared.isEmpty() ? List.of(UNDECLARED) : declared) {
        lacking(one, evidence)
            .filter(any -> one.design())
            .filter(any -> evidence.mode().ofBond() || evidence.state() != LimitState.BOND_STRENGTH)
            .map(
                inputs ->
                    new Shortfall(one.method(), evidence, inputs, Datum.giving(inputs, result)))
            .ifPresent(all::add);
      }
    }
    return all;
  }

  long tests() {
    return data.stream().filter(Datum::needsTest).count();
  }

  /** Empty where the method does not cover the case, whatever its data. */
  private static Optional<List<Input>> lacking(MethodResult result, Evidence evidence) {
    Case subject = result.subject();
    List<Outcome> outcomes =
        Stream.concat(
                Stream.of(result.outcome()),
                result.outcome().partials().stream().map(PartialOutcome::outcome))
            .toList();
    Optional<Outcome> blocked =
        outcomes.stream()
            .filter(outcome -> !outcome.status().isComputed() && !outcome.missing().isEmpty())
            .findFirst();
    List<Input> inputs = new ArrayList<>(blocked.map(Outcome::missing).orElse(List.of()));
    boolean able =
        blocked.isPresent() || outcomes.stream().anyMatch(one -> one.status().isComputed());
    if (isMeanStress(evidence)) {
      // It names a strength only once it has a load and a bond, and says nothing of a bypass.
      able =
          (able || !subject.load().isLoaded())
              && subject.joint().type().layout() != JointType.Layout.BYPASS;
      if ((blocked.isPresent() || !subject.load().isLoaded())
          && inputs.stream().noneMatch(one -> one.key().group() == Property.Group.MEASURED)) {
        inputs.addAll(unlessKnown(List.of(strengthForMainLoad(subject)), subject));
      }
    } else {
      inputs.addAll(limitOf(evidence, subject));
      if (evidence.mode().equals(FailureMode.ADHESIVE_PEEL)) {
        // Peel passes a bond only beside a check of its shear.
        inputs.addAll(unlessKnown(List.of(LAP_SHEAR_STRENGTH, SHEAR_STRENGTH), subject));
      }
      if (OF_BENT_PARTS.contains(evidence.state())) {
        outcomes.stream()
            .flatMap(outcome -> outcome.missing().stream())
            .filter(input -> input.key().group() == Property.Group.JOINT)
            .forEach(inputs::add);
      }
    }
    return able ? Optional.of(inputs) : Optional.empty();
  }

  private static boolean isMeanStress(Evidence evidence) {
    return evidence != UNDECLARED
        && evidence.state() == LimitState.BOND_STRENGTH
        && evidence.fidelity() == Fidelity.MEAN_STRESS;
  }

  private static List<Input> limitOf(Evidence evidence, Case subject) {
    return switch (evidence.state()) {
      case DELAMINATION -> ofAdherends(Property.INTERLAMINAR_STRENGTH, subject);
      case ADHEREND_FATIGUE -> ofAdherends(Property.FATIGUE_STRENGTH, subject);
      case THERMAL_STRESS ->
          Stream.of(
                  ofAdherends(Property.CTE, subject),
                  unlessKnown(List.of(Property.BONDLINE), subject),
                  unlessKnown(List.of(Property.ADHESIVE_G), subject))
              .flatMap(List::stream)
              .toList();
      case BOND_STRENGTH, CREEP, DEBOND_GROWTH, ADHEREND_STRENGTH, BUCKLING ->
          unlessKnown(LIMITS.getOrDefault(evidence.mode(), List.of()), subject);
    };
  }

  private static List<Input> unlessKnown(List<Property> alternatives, Case subject) {
    return alternatives.stream().anyMatch(one -> subject.value(one).isPresent())
        ? List.of()
        : alternatives.stream().limit(1).map(Input::of).toList();
  }

  private static List<Input> ofAdherends(Property property, Case subject) {
    return Input.each(property)
        .filter(input -> subject.joint().adherend(input.adherend()).material().lacks(property))
        .toList();
  }

  private static Property strengthForMainLoad(Case subject) {
    List<Property> loads = subject.joint().type().loads();
    Property main =
        loads.stream()
            .filter(load -> subject.load().size(load) != 0)
            .findFirst()
            .orElse(loads.getFirst());
    return switch (main) {
      case PEEL_LOAD -> Property.PEEL_STRENGTH;
      case TENSILE_LOAD -> TENSILE_STRENGTH;
      case MOMENT, CROSS_MOMENT, PRESSURE ->
          subject.joint().type().layout() == JointType.Layout.TUBE
              ? LAP_SHEAR_STRENGTH
              : TENSILE_STRENGTH;
      default -> LAP_SHEAR_STRENGTH;
    };
  }
}
