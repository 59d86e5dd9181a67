package org.lapwing.model.internal.snapshot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.joint.Conflict;
import org.lapwing.core.units.Message;
import org.lapwing.model.internal.project.Element;
import org.lapwing.model.internal.snapshot.Problem.Severity;

/**
 * Gathers problems as they are found. A template and its arguments are those of a {@link Message}.
 */
final class Problems {
  private final List<Problem> found = new ArrayList<>();

  /** What is made with no error on the way. */
  static <T> Optional<T> unlessError(Function<Problems, T> maker) {
    Problems problems = new Problems();
    return Optional.of(maker.apply(problems)).filter(made -> !problems.hasError());
  }

  void error(Element owner, PropertyKey field, String template, Object... arguments) {
    found.add(new Problem(Severity.ERROR, owner, field, Message.of(template, arguments)));
  }

  void error(Element owner, EStructuralFeature field, String template, Object... arguments) {
    found.add(new Problem(Severity.ERROR, owner, field, Message.of(template, arguments)));
  }

  void error(Element owner, Conflict conflict) {
    found.add(new Problem(Severity.ERROR, owner, conflict.input().property(), conflict.message()));
  }

  void warning(Element owner, PropertyKey field, String template, Object... arguments) {
    found.add(new Problem(Severity.WARNING, owner, field, Message.of(template, arguments)));
  }

  void warning(Element owner, EStructuralFeature field, String template, Object... arguments) {
    found.add(new Problem(Severity.WARNING, owner, field, Message.of(template, arguments)));
  }

  void addAll(Problems others) {
    found.addAll(others.found);
  }

  /** Takes back what was said of a value. */
  void drop(Element owner, PropertyKey field) {
    found.removeIf(one -> one.owner() == owner && one.property().equals(Optional.of(field)));
  }

  boolean hasError() {
    return found.stream().anyMatch(Problem::isError);
  }

  /** Each once, in the order in which they were found. */
  List<Problem> list() {
    return found.isEmpty() ? List.of() : found.stream().distinct().toList();
  }
}
