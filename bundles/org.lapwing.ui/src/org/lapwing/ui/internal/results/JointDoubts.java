package org.lapwing.ui.internal.results;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.run.Grounds;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.ui.internal.session.DissentingMethods;
import org.lapwing.ui.internal.session.JointStatus;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.Session;

/**
 * What is in doubt about a joint, in any of its load cases. Each sentence stands once.
 *
 * @param grave what a pass takes on trust, which is always in sight
 * @param others the broken assumptions and warnings, and the modes that other cases leave unchecked
 */
public record JointDoubts(
    Optional<DissentingMethods> dissent, List<String> grave, List<String> others) {
  /** Those of the worst load case come first, and the others name their case. */
  public static JointDoubts of(JointStatus status, Session session) {
    List<String> grave = new ArrayList<>();
    List<String> others = new ArrayList<>();
    if (status.worst().isEmpty()) {
      return new JointDoubts(status.dissent(), grave, others);
    }
    Verdict worst = status.worst().get();
    Function<Message, String> words = message -> wordsOf(message, session);
    // A reason or a proviso may quote a doubt, and other load cases may share it.
    Set<String> said = new HashSet<>();
    StringBuilder quoted = new StringBuilder();
    Stream.concat(worst.reasons().stream(), worst.grounds().notChecked().stream())
        .map(words)
        .forEach(quoted::append);
    Predicate<String> isNew = text -> said.add(text) && quoted.indexOf(text) < 0;
    Map<Verdict, String> places = new LinkedHashMap<>(Map.of(worst, ""));
    status.verdicts().forEach((loads, one) -> places.putIfAbsent(one, Labels.nameOf(loads) + ": "));
    for (Map.Entry<Verdict, String> place : places.entrySet()) {
      Stream<Message> provisos = place.getKey().grounds().provisos().stream();
      provisos.map(words).filter(isNew).forEach(text -> grave.add(place.getValue() + text));
    }
    grave.forEach(quoted::append);
    for (Map.Entry<Verdict, String> place : places.entrySet()) {
      Grounds grounds = place.getKey().grounds();
      Stream<Message> doubts =
          Stream.concat(grounds.notChecked().stream(), grounds.doubts().stream());
      doubts.map(words).filter(isNew).forEach(text -> others.add(place.getValue() + text));
    }
    return new JointDoubts(status.dissent(), grave, others);
  }

  /** How many there are. */
  public int count() {
    return grave.size() + others.size() + (dissent.isPresent() ? 1 : 0);
  }

  static String wordsOf(Message message, Session session) {
    return Words.withNames(message.text(session.units()), session.engine().methods());
  }
}
