package org.lapwing.engine.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.Runner;
import org.lapwing.engine.internal.run.Trial;
import org.lapwing.engine.internal.run.Verdict;

/**
 * What would make a joint hold. Each is one change to the joint as it stands.
 *
 * @param sizes of other dimensions, each of the kind FOUND
 * @param adhesives those that hold, the best first
 */
public record Remedies(List<Sizing> sizes, List<RankedAdhesive> adhesives) {
  private static final double WIDER = 20;
  private static final double THICKER = 5;
  private static final double FINEST_TAPER = 2;

  /**
   * Tries width, diameter, taper, thicknesses and bondline, but not the input that did not help.
   */
  public static Remedies find(
      Runner runner, JointDesign design, Input tried, List<Adhesive> candidates) {
    List<Input> inputs =
        new ArrayList<>(
            List.of(
                Input.of(Property.WIDTH),
                Input.of(Property.DIAMETER),
                Input.of(Property.TAPER_ANGLE),
                Input.of(Property.BONDLINE),
                thickness(design, 1)));
    if (!design.sameAdherends()) {
      inputs.add(thickness(design, 2));
    }
    Trial base = Trial.of(design).getFirst();
    inputs.removeIf(
        input -> input.equals(tried) || !base.has(input) || base.subject().value(input).isEmpty());
    List<Sizing> sizes = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      Input input = inputs.get(i);
      double now = base.subject().value(input).orElseThrow();
      double end =
          switch (input.property()) {
            case TAPER_ANGLE -> Math.min(now, FINEST_TAPER);
            case WIDTH, DIAMETER -> WIDER * now;
            default -> THICKER * now;
          };
      if (end != now) {
        Sizing sizing = Sizing.find(runner.step(i, inputs.size() + 1L), design, input, now, end);
        if (sizing.kind() == Sizing.Kind.FOUND) {
          sizes.add(sizing);
        }
      }
    }
    List<RankedAdhesive> ranked =
        RankedAdhesive.rank(runner.step(inputs.size(), inputs.size() + 1L), design, candidates);
    return new Remedies(
        List.copyOf(sizes), ranked.stream().filter(RankedAdhesive::holdsInFull).toList());
  }

  /** A sentence for each remedy, or one that says that there is none. */
  public List<Message> sentences(UnitSystem units) {
    List<Message> sentences = new ArrayList<>();
    for (Sizing size : sizes) {
      sentences.add(
          Message.of(
              "As it stands, it would hold with its {} {} {}.",
              size.input().column(),
              size.isLeast() ? "at least" : "at most",
              size.shown(units)));
    }
    for (RankedAdhesive one : adhesives) {
      sentences.add(
          Message.of(
              "As it stands, it would hold with the adhesive {} (reserve factor {}).",
              one.adhesive().name(),
              Verdict.format(one.result().verdict().reserveFactor().orElseThrow())));
    }
    return sentences.isEmpty()
        ? List.of(
            Message.of(
                "No one change of width, taper, thickness, bondline or adhesive makes it hold."))
        : sentences;
  }

  private static Input thickness(JointDesign design, int adherend) {
    return new Input(
        design.joint().adherend(adherend).isLaminate()
            ? Property.PLY_THICKNESS
            : Property.THICKNESS,
        adherend);
  }
}
