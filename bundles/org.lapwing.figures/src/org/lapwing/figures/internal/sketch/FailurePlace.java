package org.lapwing.figures.internal.sketch;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.PlaceWords;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.method.Check;
import org.lapwing.core.method.Curve;
import org.lapwing.core.method.FailureMode;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.method.Note;
import org.lapwing.core.method.Outcome;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.Message;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.ModeResult;
import org.lapwing.engine.internal.run.Verdict;

/**
 * Where the governing check of a case applies, as far as its outcome says. Where that names no
 * point, the place is the whole part.
 *
 * @param where in words that follow the mode's label
 */
public record FailurePlace(Verdict.State state, FailureMode mode, Message where, List<Site> sites) {
  /** Peaks within this share of each other are marked alike. */
  private static final double TIE = 0.995;

  private record Located(Message where, List<Site> sites) {
    Located(String where, Site... sites) {
      this(Message.of(where), List.of(sites));
    }
  }

  /** The place, if a check governs. A stress's peak is found only in a result with curves. */
  public static Optional<FailurePlace> of(CaseResult result) {
    return result.verdict().governing().map(governing -> of(result, governing));
  }

  private static FailurePlace of(CaseResult result, Verdict.Governing governing) {
    Located found = locate(result, governing);
    FailureMode mode = governing.check().mode();
    return new FailurePlace(result.verdict().state(), mode, found.where, found.sites);
  }

  /** This place, while a newer result is still to come. */
  public FailurePlace pending() {
    return new FailurePlace(Verdict.State.PENDING, mode, where, sites);
  }

  /** Such as "Fails: peak peel, at the tip of adherend 2". */
  public Message caption() {
    String lead =
        switch (state) {
          case FAILS -> "Fails";
          case HOLDS -> "Weakest";
          case NO_VERDICT, PENDING -> "Weakest so far";
        };
    return Message.of("{}: {}, {}", lead, mode.label(), where);
  }

  private static Located locate(CaseResult result, Verdict.Governing governing) {
    Check check = governing.check();
    FailureMode mode = check.mode();
    Case subject = result.subject();
    // A check that the verdict has made from others, or under fewer loads, is not the outcome's.
    Optional<Outcome> own =
        result
            .result(governing.method().id())
            .map(one -> one.outcome())
            .filter(outcome -> outcome.checks().contains(check));
    Optional<Message> section = find(check.working(), PlaceWords.SECTION);
    if (section.isPresent()) {
      int number = (int) number(section.get(), 0);
      return own.isPresent() && section.get().arguments().get(2) instanceof Message where
          ? new Located(
              Message.of("adherend {} {}", number, where),
              List.of(inAdherend(subject.joint(), number, where)))
          : new Located(Message.of("in adherend {}", number), List.of(Site.Stretch.whole(number)));
    }
    if (find(check.working(), PlaceWords.METAL_SPENT).isPresent()) {
      return new Located(
          "not before an adherend gives way", Site.Stretch.whole(1), Site.Stretch.whole(2));
    }
    boolean inBond =
        mode.ofBond()
            || isPeel(mode)
            || (mode.isThermal() && !mode.equals(FailureMode.THERMAL_ADHEREND));
    if (!inBond) {
      return inParts(result, governing);
    }
    return own.filter(any -> find(check.working(), PlaceWords.REVERSED).isEmpty())
        .flatMap(outcome -> inBond(subject, mode, outcome))
        .orElseGet(() -> new Located("somewhere in the bond", new Site.WholeBond()));
  }

  private static Site inAdherend(Joint joint, int number, Message where) {
    double grip = number == 1 ? NEGATIVE_INFINITY : POSITIVE_INFINITY;
    double steps = joint.value(Property.STEPS).orElse(1);
    return switch (where.template()) {
      case PlaceWords.AT_END, PlaceWords.AT_ROOT -> new Site.Section(number, number - 1);
      // The strap of a cracked lap shear lies in both grips.
      case PlaceWords.AT_GRIP ->
          number == 1 && joint.type() == JointType.CRACKED_LAP_SHEAR
              ? Site.Stretch.whole(number)
              : new Site.Section(number, grip);
      case PlaceWords.IN_GAP, PlaceWords.IN_MIDDLE -> new Site.MidSection(number);
      case PlaceWords.INSIDE -> new Site.Stretch(number, 0, 1);
      case PlaceWords.OUTSIDE ->
          number == 1 ? new Site.Stretch(1, grip, 0) : new Site.Stretch(2, 1, grip);
      case PlaceWords.ON_SCARF -> new Site.Section(number, number(where, 0) / overlap(joint));
      case PlaceWords.ON_STEP ->
          new Site.Stretch(number, (number(where, 0) - 1) / steps, number(where, 0) / steps);
      default -> Site.Stretch.whole(number);
    };
  }

  private static Located inParts(CaseResult result, Verdict.Governing governing) {
    List<LimitState> states =
        result.verdict().grounds().modes().stream()
            .filter(one -> one.governing().equals(Optional.of(governing)))
            .map(ModeResult::mode)
            .toList();
    if (states.contains(LimitState.DELAMINATION)) {
      return new Located(
          Message.of("in a ply at the bond"),
          IntStream.of(1, 2)
              .filter(number -> result.subject().joint().adherend(number).material().isPly())
              .<Site>mapToObj(number -> new Site.Stretch(number, 0, 1))
              .toList());
    }
    return states.isEmpty()
        ? new Located("at a place that the method does not give")
        : new Located("in the adherends", Site.Stretch.whole(1), Site.Stretch.whole(2));
  }

  private static Optional<Located> inBond(Case subject, FailureMode mode, Outcome outcome) {
    Joint joint = subject.joint();
    if (mode.label().startsWith("mean ")) {
      return Optional.of(new Located("over the whole bond", new Site.WholeBond()));
    }
    if (Set.of(FailureMode.DEBOND_GROWTH, FailureMode.FRACTURE).contains(mode)) {
      return debond(joint, mode, outcome);
    }
    if (joint.type().layout() == JointType.Layout.PEEL && mode.label().equals("peel")) {
      return Optional.of(new Located("where the strip lifts", new Site.OnBond(0)));
    }
    if (joint.value(Property.OVERLAP).isEmpty() || !hasLength(joint)) {
      return Optional.empty();
    }
    Optional<Quantity> parting =
        outcome.values().keySet().stream()
            .filter(quantity -> quantity.id().equals("failure-position") && !mode.isThermal())
            .findFirst();
    if (parting.isPresent()) {
      return Optional.of(onBond(joint, outcome.value(parting.get()).orElseThrow()));
    }
    // The curves are of the load and the temperature change together. A check scales only one of
    // them, and the peak may then move to the other end.
    boolean mixed =
        mode.isThermal()
            ? subject.load().isLoaded()
            : subject.asAnalysed().load().temperatureChange() != 0;
    return outcome.curves().stream()
        .filter(curve -> !mixed && curve.x().equals(Quantity.POSITION) && decides(curve, mode))
        .findFirst()
        .flatMap(curve -> peaks(joint, curve, isPeel(mode)));
  }

  /** The flaw of the highest G need not be the first to run, since the mix of modes differs. */
  private static Optional<Located> debond(Joint joint, FailureMode mode, Outcome outcome) {
    Optional<Message> worst =
        outcome.notes().stream()
            .map(Note::message)
            .filter(
                note ->
                    note.template().equals(PlaceWords.FLAW_AT_TIP)
                        || note.template().equals(PlaceWords.FLAW_AT_RISER))
            .findFirst();
    if (!hasLength(joint) || (worst.isPresent() && mode.equals(FailureMode.FRACTURE))) {
      return Optional.empty();
    }
    boolean riser =
        worst.filter(note -> note.template().equals(PlaceWords.FLAW_AT_RISER)).isPresent();
    boolean forwards = worst.map(note -> number(note, riser ? 1 : 0) == 2).orElse(true);
    double inside =
        riser ? number(worst.orElseThrow(), 0) / joint.value(Property.STEPS).orElseThrow() : 0;
    return Optional.of(
        new Located(
            "at the debond's tip", new Site.DebondTip(forwards ? inside : 1 - inside, forwards)));
  }

  private static boolean decides(Curve curve, FailureMode mode) {
    if (isPeel(mode)) {
      return curve.y().equals(Quantity.PEEL);
    }
    return mode.equals(FailureMode.ADHESIVE_SHEAR) || mode.equals(FailureMode.THERMAL_SHEAR)
        ? curve.y().equals(Quantity.SHEAR)
        : mode.label().equals("plastic shear") && curve.y().id().equals("shear-strain");
  }

  private static Optional<Located> peaks(Joint joint, Curve curve, boolean inTension) {
    double[] xs = curve.xs();
    double[] ys = Arrays.stream(curve.ys()).map(y -> inTension ? y : Math.abs(y)).toArray();
    double most = Arrays.stream(ys).max().orElse(0);
    List<Double> high =
        IntStream.range(0, ys.length)
            .filter(at -> ys[at] >= TIE * most)
            .boxed()
            .sorted(Comparator.comparingDouble(at -> -ys[at]))
            .map(at -> xs[at])
            .toList();
    if (most <= 0) {
      return Optional.empty();
    }
    if (high.size() == ys.length) {
      return Optional.of(new Located("even along the bond", new Site.WholeBond()));
    }
    double first = high.getFirst();
    OptionalDouble twin =
        high.stream()
            .mapToDouble(x -> x)
            .filter(x -> Math.abs(x - first) > overlap(joint) / 2)
            .findFirst();
    if (twin.isEmpty()) {
      return Optional.of(onBond(joint, first));
    }
    double low = Math.min(first, twin.getAsDouble()) / overlap(joint);
    double far = Math.max(first, twin.getAsDouble()) / overlap(joint);
    return Optional.of(
        new Located(
            low < 0.1 && far > 0.9 ? "at both ends of the bond" : "at two places in the bond",
            new Site.OnBond(low),
            new Site.OnBond(far)));
  }

  private static Located onBond(Joint joint, double position) {
    double share = position / overlap(joint);
    Message where =
        share < 0.02
            ? Message.of("at the tip of adherend 2")
            : share > 0.98 && joint.type().layout() != JointType.Layout.BYPASS
                ? Message.of("at the tip of adherend 1")
                : Message.of(
                    "{} from the tip of adherend 2", Property.OVERLAP.dimension().of(position));
    return new Located(where, List.of(new Site.OnBond(share)));
  }

  /** Whether the sketch's section runs along the bond. */
  private static boolean hasLength(Joint joint) {
    return switch (joint.type().layout()) {
      case LAP, BYPASS, STRAP, SCARF, STEPPED, TUBE, PEEL -> true;
      case BEAM, BUTT -> false;
    };
  }

  private static boolean isPeel(FailureMode mode) {
    return mode.label().equals(FailureMode.ADHESIVE_PEEL.label())
        || mode.equals(FailureMode.THERMAL_PEEL);
  }

  private static double overlap(Joint joint) {
    return joint.value(Property.OVERLAP).orElseThrow();
  }

  private static Optional<Message> find(Message message, String template) {
    return all(message).filter(one -> one.template().equals(template)).findFirst();
  }

  private static Stream<Message> all(Message message) {
    return Stream.concat(
        Stream.of(message),
        message.arguments().stream()
            .flatMap(one -> one instanceof Message inner ? all(inner) : Stream.empty()));
  }

  /** A count comes back from a shard's file as text. */
  private static double number(Message message, int at) {
    Object argument = message.arguments().get(at);
    return argument instanceof Measure measure
        ? measure.value()
        : Double.parseDouble(argument.toString());
  }
}
