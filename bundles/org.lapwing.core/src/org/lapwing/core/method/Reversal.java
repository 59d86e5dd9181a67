package org.lapwing.core.method;

import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.internal.design.PlaceWords;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.units.Message;

/** Checks both ends of a cycle that reverses, since a joint need not be as strong both ways. */
final class Reversal {
  /** Two ends this close are equally strong, and the given one is shown. */
  private static final double SAME = 1e-4;

  private Reversal() {}

  /** The outcome at the given end, with the checks and doubts of both. */
  static Outcome bothEnds(Case subject, Function<Case, Outcome> analysis) {
    Outcome given = analysis.apply(subject);
    LoadCase load = subject.load();
    double ratio = load.value(Property.STRESS_RATIO).orElse(0);
    if (!load.cyclic() || ratio >= 0 || given.checks().isEmpty()) {
      return given;
    }
    // A load that acts one way only is gone at the other end: reversed peel presses the strip down.
    LoadCase back = load;
    for (PropertyKey kind : load.loads()) {
      double value = ratio * load.value(kind).orElseThrow();
      back = back.with(kind, kind.valid().contains(value) ? value : 0);
    }
    if (!back.isLoaded()) {
      return given;
    }
    Outcome reversed = analysis.apply(new Case(subject.joint(), back));
    return reversed.status() == Status.CANCELLED
        ? reversed
        : merged(subject, ratio, given, reversed);
  }

  private static Outcome merged(Case subject, double ratio, Outcome given, Outcome reversed) {
    OutcomeBuilder out = Outcome.builder(subject);

    if (reversed.checks().isEmpty()) {
      out.outsideValidity(
          "The load reverses in each cycle, and that direction is not checked. {}",
          reversed.notes().stream().findFirst().map(Note::message).orElse(Message.of("")));
    } else if (reserve(reversed) < (1 - SAME) * reserve(given)) {
      out.warning(
          "The load reverses in each cycle, and that direction governs. The stresses and G shown are those in the given direction.");
    } else {
      out.info("The load reverses in each cycle. That direction is checked, and does not govern.");
    }
    out.notesOf(given);
    given.curves().forEach(out::curve);
    given.field().ifPresent(out::field);
    given
        .values()
        .forEach(
            (quantity, value) -> {
              if (!Quantity.FROM_CHECKS.contains(quantity)) {
                out.value(quantity, forBothEnds(quantity, value, reversed.value(quantity), ratio));
              }
            });
    given.checks().forEach(out::check);
    for (Check check : reversed.checks()) {
      if (given.checks().stream().noneMatch(own -> covers(own, check))) {
        out.check(
            new Check(
                check.mode(),
                check.loadFactor(),
                check.safetyFactor(),
                Message.of(PlaceWords.REVERSED, check.working()),
                check.rough()));
      }
    }
    given.missing().forEach(out::missing);
    reversed.missing().forEach(out::missing);
    addDoubts(out, given, reversed);
    return out.build();
  }

  /** A size that is required, or a load that may be carried, must serve both ends. */
  private static double forBothEnds(
      Quantity quantity, double given, OptionalDouble reversed, double ratio) {
    return switch (quantity.role()) {
      case RESULT -> given;
      case REQUIRED_SIZE -> Math.max(given, reversed.orElse(given));
      case LIMIT_LOAD -> Math.min(given, reversed.orElse(Double.POSITIVE_INFINITY) / -ratio);
    };
  }

  /** Those of the reversed end that are of another kind than the given one's. */
  private static void addDoubts(OutcomeBuilder out, Outcome given, Outcome reversed) {
    Set<String> said =
        given.notes().stream().map(note -> note.message().template()).collect(Collectors.toSet());
    for (Note note : reversed.notes()) {
      if ((note.kind() == Note.Kind.OUTSIDE_VALIDITY || note.kind() == Note.Kind.WARNING)
          && !said.contains(note.message().template())) {
        String text = PlaceWords.REVERSED;
        reversed
            .scopeOf(note)
            .ifPresentOrElse(
                modes -> out.outsideValidityOf(modes, text, note.message()),
                () -> out.note(note.kind(), Message.of(text, note.message())));
      }
    }
  }

  private static boolean covers(Check own, Check other) {
    return own.mode().equals(other.mode())
        && own.rough() == other.rough()
        && other.reserveFactor() >= (1 - SAME) * own.reserveFactor();
  }

  private static double reserve(Outcome outcome) {
    return outcome.value(Quantity.RESERVE_FACTOR).orElse(Double.POSITIVE_INFINITY);
  }
}
