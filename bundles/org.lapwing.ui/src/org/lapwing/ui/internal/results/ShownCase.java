package org.lapwing.ui.internal.results;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Verdict.Governing;
import org.lapwing.studies.internal.document.Words;

/**
 * One load case of one joint in the results: the selected one, or a pinned one.
 *
 * @param name tells it from the others that are shown
 * @param outdated what the slow methods that are still to run gave before the last edit
 * @param stale whether all of it is from before the last edit
 */
record ShownCase(String name, CaseResult result, List<MethodResult> outdated, boolean stale) {
  /** The methods that give numbers, be they outdated. */
  List<MethodResult> computed() {
    return Stream.concat(result.results().stream(), outdated.stream())
        .filter(one -> one.status().isComputed())
        .toList();
  }

  /** Puts the method that gives the verdict first, and leaves the others in their order. */
  Comparator<MethodResult> governingFirst() {
    Optional<InstalledMethod> governing = result.verdict().governing().map(Governing::method);
    return Comparator.comparing(one -> !governing.equals(Optional.of(one.method())));
  }

  boolean isStale(InstalledMethod method) {
    return stale || result.pending().contains(method);
  }

  /** A method's value without its unit, in brackets if it is stale; empty if there is none. */
  String number(InstalledMethod method, Quantity quantity, UnitSystem units) {
    return computed().stream()
        .filter(one -> one.method().equals(method))
        .map(one -> one.outcome().value(quantity))
        .filter(OptionalDouble::isPresent)
        .map(value -> bracketed(Words.number(quantity, value, units), isStale(method)))
        .findFirst()
        .orElse("");
  }

  /** The values of a quantity that are not stale. */
  DoubleSummaryStatistics values(Quantity quantity) {
    return computed().stream()
        .filter(one -> !isStale(one.method()))
        .flatMapToDouble(one -> one.outcome().value(quantity).stream())
        .summaryStatistics();
  }

  static String bracketed(String number, boolean stale) {
    return stale ? "(" + number + ")" : number;
  }
}
