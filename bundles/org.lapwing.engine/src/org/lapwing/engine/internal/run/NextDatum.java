package org.lapwing.engine.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.Evidence.Stress;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.method.Note;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.study.BlankDimension;

/**
 * What a user should give next, and what it would buy. It follows from the verdict's grounds and
 * the methods' declared evidence, and knows no method by name.
 *
 * @param data one, or the few that buy nothing without each other
 * @param benefit a sentence. For a first answer it is empty, or says in what conditions to test
 */
public record NextDatum(Gain gain, List<Datum> data, Message benefit) {
  /** What data can buy, from the most urgent on. */
  public enum Gain {
    /** The bond has no reserve factor yet. */
    FIRST_ANSWER,
    /** A mode has no check that can pass, and there is no pass without one. */
    REQUIRED_CHECK,
    /** A mode that can occur is not checked, and a pass only says so. */
    FURTHER_CHECK,
    /** A mode's check is replaced by a more faithful one. */
    FIDELITY,
    /** The check stays, and assumes less: its range narrows, or a doubt goes. */
    CERTAINTY
  }

  /** Of the checks that a pass can do without, those that cost the fewest tests come first. */
  private static final Comparator<NextDatum> BEST_FIRST =
      Comparator.comparing((NextDatum next) -> next.gain != Gain.REQUIRED_CHECK)
          .thenComparing(next -> next.gain == Gain.CERTAINTY)
          .thenComparing(next -> next.data.stream().filter(Datum::needsTest).count())
          .thenComparing(NextDatum::gain);

  /** Keeps a copy of the list. */
  public NextDatum {
    data = List.copyOf(data);
  }

  /**
   * Empty where no datum would improve the verdict. Slow methods that are pending are not heard.
   */
  public static Optional<NextDatum> of(CaseResult result) {
    if (!result.subject().conflicts().isEmpty()) {
      return Optional.empty();
    }
    Choice choice = new Choice(result);
    return choice.firstAnswer().or(() -> choice.improvements().min(BEST_FIRST));
  }

  /** Whether the case still lacks data for a first answer. */
  public static boolean isIncomplete(CaseResult result) {
    return !isAnswered(result) && of(result).filter(NextDatum::isForFirstAnswer).isPresent();
  }

  private static boolean isAnswered(CaseResult result) {
    return result.verdict().decided().isPresent()
        || result.checks().stream().anyMatch(one -> one.check().mode().ofBond());
  }

  /** What would give a mode that is not checked a check that can pass; empty if no datum would. */
  public static List<Datum> toCheck(CaseResult result, ModeResult mode) {
    return mode.isChecked()
        ? List.of()
        : new Choice(result).check(mode).map(NextDatum::data).orElse(List.of());
  }

  /** Whether the bond has no reserve factor without these data. */
  public boolean isForFirstAnswer() {
    return gain == Gain.FIRST_ANSWER;
  }

  /** The whole offer, for where there can be no links. */
  public Message sentence() {
    String names = data.stream().map(Datum::name).collect(Collectors.joining(", "));
    return Message.of(
        benefit.template().isEmpty() ? "{} {}." : "{} {}. {}", lead(), names, benefit);
  }

  /** The words before the names of the data. */
  public String lead() {
    return isForFirstAnswer() ? "For a first answer, give" : "Next, give";
  }

  private static final class Choice {
    private final CaseResult result;
    private final Case subject;
    private final List<Shortfall> shortfalls;
    private final List<Finding> findings;
    private final Map<LimitState, RequiredModes.Need> needs;

    Choice(CaseResult result) {
      this.result = result;
      subject = result.subject();
      shortfalls = Shortfall.in(result);
      findings =
          LoadShares.findings(result.results().stream().filter(MethodResult::design).toList());
      needs = RequiredModes.of(subject);
    }

    Optional<NextDatum> firstAnswer() {
      if (isAnswered(result)) {
        return Optional.empty();
      }
      List<Input> inputs = new ArrayList<>();
      BlankDimension.in(result.design().withLoadCases(List.of(subject.load()))).stream()
          .map(Input::of)
          .forEach(inputs::add);
      if (!subject.load().isLoaded()) {
        inputs.add(Input.of(subject.joint().type().loads().getFirst()));
      }
      boolean open = !inputs.isEmpty();
      Stream.concat(
              toCheck(LimitState.BOND_STRENGTH),
              toCheck(LimitState.DEBOND_GROWTH).filter(any -> subject.load().cyclic()))
          .filter(one -> open || !one.inputs().isEmpty())
          .min(Shortfall.LEAST_WORK)
          .ifPresent(nearest -> inputs.addAll(nearest.inputs()));
      boolean measured =
          Datum.giving(inputs, result).stream()
              .anyMatch(
                  one -> one.needsTest() && one.input().key().group() == Property.Group.MEASURED);
      return offer(
          Gain.FIRST_ANSWER,
          inputs,
          measured ? Message.of("The test is to be at {}.", conditions()) : Message.of(""));
    }

    /** Among equals, that of the mode with the lowest reserve factor comes first. */
    Stream<NextDatum> improvements() {
      return result.verdict().grounds().modes().stream()
          .sorted(
              Comparator.comparingDouble(
                  mode -> mode.governing().map(one -> one.check().reserveFactor()).orElse(0.0)))
          .flatMap(
              mode ->
                  mode.isChecked()
                      ? Stream.concat(moreFaithful(mode).stream(), moreCertain(mode).stream())
                      : check(mode).stream());
    }

    private Optional<NextDatum> check(ModeResult mode) {
      LimitState state = mode.mode();
      Gain gain =
          needs.get(state) instanceof RequiredModes.Required
              ? Gain.REQUIRED_CHECK
              : Gain.FURTHER_CHECK;
      Message checks = Message.of("That lets the {} be checked.", state.label());
      if (state == LimitState.CREEP && subject.value(Property.CREEP_STRENGTH).isEmpty()) {
        return offer(
                gain,
                List.of(Input.of(Property.CREEP_STRENGTH)),
                Message.of("{} A creep factor would do instead.", checks))
            .filter(any -> subject.value(Property.CREEP_FACTOR).isEmpty());
      }
      if (mode.governing().isEmpty() || lacksSide(state)) {
        return toCheck(state)
            .filter(one -> !one.inputs().isEmpty())
            .min(Shortfall.LEAST_WORK)
            .flatMap(nearest -> offer(gain, nearest.inputs(), checks));
      }
      Message clears = Message.of("That clears a doubt on the {}.", state.label());
      List<Message> doubts =
          findings.stream()
              .filter(one -> one.isOf(state))
              .flatMap(one -> one.doubts().stream())
              .filter(result.verdict().grounds().doubts()::contains)
              .toList();
      return standIn(gain, state, doubts)
          .or(() -> namedIn(doubts).flatMap(input -> offer(gain, List.of(input), clears)))
          .or(
              () ->
                  others(mode, 0)
                      .min(Shortfall.LEAST_WORK)
                      .flatMap(other -> offer(gain, other.inputs(), clears)));
    }

    /** The measured value that is doubted because it comes from other conditions or parts. */
    private Optional<NextDatum> standIn(Gain gain, LimitState state, List<Message> doubts) {
      Message benefit =
          Message.of(
              "Measured on these parts at {}, it clears a doubt on the {}.",
              conditions(),
              state.label());
      return Stream.of(Property.values())
          .filter(property -> property.group() == Property.Group.MEASURED)
          .filter(one -> subject.inService(one).doubts().stream().anyMatch(doubts::contains))
          .findFirst()
          .flatMap(property -> offer(gain, List.of(Input.of(property)), benefit));
    }

    private Optional<NextDatum> moreFaithful(ModeResult mode) {
      return others(mode, 1)
          .min(
              Comparator.comparing((Shortfall one) -> one.evidence().fidelity())
                  .reversed()
                  .thenComparing(Shortfall.LEAST_WORK))
          .flatMap(
              best ->
                  offer(
                      Gain.FIDELITY,
                      best.inputs(),
                      Message.of(
                          "That checks the {} by {}, in place of {}.",
                          mode.mode().label(),
                          words(best.evidence().fidelity()),
                          words(mode.fidelity().orElseThrow()))));
    }

    /** A check's own method knows best what it assumes, and says so in its notes. */
    private Optional<NextDatum> moreCertain(ModeResult mode) {
      return findings.stream()
          .filter(one -> mode.governing().equals(Optional.of(one.shown())))
          .flatMap(
              governing ->
                  governing.outcome().notes().stream()
                      .filter(note -> note.kind() != Note.Kind.INFO)
                      .flatMap(
                          note ->
                              governing.outcome().missing().stream()
                                  .filter(input -> names(note.message(), input))
                                  .flatMap(
                                      input ->
                                          offer(Gain.CERTAINTY, List.of(input), note.message())
                                              .stream())))
          .findFirst();
    }

    /** The checks of a mode that are not made, and at least so much more faithful than its own. */
    private Stream<Shortfall> others(ModeResult mode, int steps) {
      return mode.fidelity().stream()
          .flatMap(
              own ->
                  shortfalls.stream()
                      .filter(
                          one -> one.evidence().state() == mode.mode() && !one.inputs().isEmpty())
                      .filter(one -> one.evidence().fidelity().compareTo(own) >= steps))
          .filter(
              one ->
                  findings.stream()
                      .noneMatch(
                          made -> made.method().equals(one.method()) && made.isOf(mode.mode())));
    }

    /** Shear alone is no check of a bond, so it is worth data only where peel is checked. */
    private Stream<Shortfall> toCheck(LimitState state) {
      return shortfalls.stream()
          .filter(one -> one.evidence().state() == state)
          .filter(
              one ->
                  switch (one.evidence().stress()) {
                    case BOTH -> true;
                    case PEEL -> isUnchecked(state, Stress.PEEL);
                    case SHEAR -> !isUnchecked(state, Stress.PEEL);
                  });
    }

    private boolean lacksSide(LimitState state) {
      return isUnchecked(state, Stress.SHEAR)
          || (state == LimitState.BOND_STRENGTH && isUnchecked(state, Stress.PEEL));
    }

    private boolean isUnchecked(LimitState state, Stress stress) {
      return new ModeEvidence(state, stress, findings).isEmpty();
    }

    private Optional<Input> namedIn(List<Message> doubts) {
      return result.results().stream()
          .filter(MethodResult::design)
          .flatMap(one -> one.outcome().missing().stream())
          .filter(input -> doubts.stream().anyMatch(doubt -> names(doubt, input)))
          .findFirst();
    }

    /** A symbol, such as E, is too short to be told from other words. */
    private static boolean names(Message message, Input input) {
      String label = input.key().label();
      return label.length() > 2
          && Pattern.compile("(?<!lap )\\b" + Pattern.quote(label) + "\\b")
              .matcher(message.toString())
              .find();
    }

    private Optional<NextDatum> offer(Gain gain, List<Input> inputs, Message benefit) {
      return inputs.isEmpty()
          ? Optional.empty()
          : Optional.of(new NextDatum(gain, Datum.giving(inputs, result), benefit));
    }

    private Message conditions() {
      return Message.of(
          "{}, {}",
          Dimension.TEMPERATURE.of(subject.load().temperature()),
          subject.load().moisture().id());
    }

    private static String words(Evidence.Fidelity fidelity) {
      return switch (fidelity) {
        case MEAN_STRESS -> "the mean stress";
        case ELASTIC -> "an elastic model";
        case PLASTIC -> "a model that yields";
        case FULL -> "a model of the failure itself";
      };
    }
  }
}
