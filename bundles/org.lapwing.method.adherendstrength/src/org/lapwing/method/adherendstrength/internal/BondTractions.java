package org.lapwing.method.adherendstrength.internal;

import static org.lapwing.core.input.Property.ADHESIVE_G;
import static org.lapwing.core.input.Property.BONDLINE;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.SCARF_ANGLE;
import static org.lapwing.core.input.Property.STEPS;
import static org.lapwing.core.input.Property.WIDTH;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Section;
import org.lapwing.mechanics.internal.Tube;
import org.lapwing.mechanics.internal.overlap.BondedBeams;
import org.lapwing.mechanics.internal.overlap.CrossSection;
import org.lapwing.mechanics.internal.overlap.JointBeams;
import org.lapwing.mechanics.internal.section.Beam;
import org.lapwing.mechanics.internal.section.Place;
import org.lapwing.mechanics.internal.section.Stack;

/**
 * The highest stresses in MPa that the bond puts on the ply under it, at a multiple of the case's
 * mechanical loads. Each factory needs the overlap, the bondline and the adhesive's moduli.
 *
 * @param peel from the load along the joint and the temperature change
 * @param isothermal the same without the temperature change
 * @param prying the peel from the loads across it
 * @param shear where it is the ply's main load: on a scarf, and round a twisted tube
 */
record BondTractions(
    DoubleUnaryOperator peel,
    DoubleUnaryOperator isothermal,
    DoubleUnaryOperator prying,
    DoubleUnaryOperator shear) {

  /** For a peel to which the temperature change adds a constant. */
  private BondTractions(
      DoubleUnaryOperator peel, DoubleUnaryOperator prying, DoubleUnaryOperator shear) {
    this(peel, factor -> peel.applyAsDouble(factor) - peel.applyAsDouble(0), prying, shear);
  }

  /** The worse of a lap's states: with the temperature change, and last without. */
  static BondTractions ofLap(JointBeams joint, CrossLoads cross, List<BondedBeams> states) {
    double decay = states.getFirst().peelDecay();
    return new BondTractions(
        factor ->
            states.stream()
                .map(state -> state.stresses(factor * joint.load()).peaks())
                .mapToDouble(peaks -> peaks.peel().orElseThrow())
                .max()
                .orElseThrow(),
        factor -> states.getLast().stresses(factor * joint.load()).peaks().peel().orElseThrow(),
        factor -> TipPeel.prying(cross.on(2, 0, factor), decay, joint.overlap()),
        factor -> 0);
  }

  /** With adherend 1's force and moment at the tip of adherend 2, which is taken as square. */
  static BondTractions ofBypass(
      Case subject, JointBeams joint, CrossLoads cross, DoubleFunction<Place.Demand> strap) {
    CrossSection section = joint.wholeSection();
    TipPeel tip = TipPeel.of(subject, section.first(), section.second(), joint.overlap());
    double mismatch = mismatch(subject);
    return new BondTractions(
        factor -> {
          Place.Demand demand = strap.apply(factor);
          return tip.peel(demand.force(), Math.abs(demand.moment()), mismatch);
        },
        factor -> TipPeel.prying(cross.on(1, 0, factor), tip.decay(), joint.overlap()),
        factor -> 0);
  }

  /** At the first step of each sheet, whose root carries the whole load off its neutral axis. */
  static BondTractions ofSteps(Case subject, CrossLoads cross) {
    double force = subject.load().shear() / subject.value(WIDTH).orElseThrow();
    double steps = subject.value(STEPS).orElseThrow();
    return worseEnd(
        subject,
        cross,
        number -> {
          Stack whole = Stack.of(subject.joint().adherend(number));
          Stack other = Stack.of(subject.joint().adherend(3 - number));
          double cut = whole.thickness() / (steps + 1);
          Beam root = whole.farFromBond(whole.thickness() - cut).beam(0);
          Beam tip = other.farFromBond(other.thickness() / (steps + 1)).beam(0);
          return new End(
              TipPeel.of(subject, root, tip, subject.value(OVERLAP).orElseThrow() / steps),
              force,
              Math.abs(force * (whole.beam(0).axis() - cut - root.axis())));
        },
        0);
  }

  /** At each end of the overlap, where the load steps from one wall to the middle of both. */
  static BondTractions ofTubes(Case subject, CrossLoads cross) {
    double overlap = subject.value(OVERLAP).orElseThrow();
    double bondline = subject.value(BONDLINE).orElseThrow();
    double radius = Tube.of(subject, 1).outer() + bondline / 2;
    double girth = 2 * Math.PI * radius;
    double compliance = 0;
    for (int number = 1; number <= 2; number++) {
      Section wall = Tube.of(subject, number).section();
      compliance += 1 / wall.shearStiffness().orElse(wall.axialStiffness() / 3);
    }
    double lambda = Math.sqrt(subject.value(ADHESIVE_G).orElseThrow() / bondline * compliance);
    double flow = Math.abs(subject.load().torque()) / (girth * radius);
    return worseEnd(
        subject,
        cross,
        number -> {
          Stack own = Stack.of(subject.joint().adherend(number));
          Stack other = Stack.of(subject.joint().adherend(3 - number));
          double force = subject.load().shear() / Tube.of(subject, number).girth();
          return new End(
              TipPeel.of(subject, own.beam(0), other.beam(0), overlap),
              force,
              Math.abs(force) * wallLever(own, other, bondline, radius, overlap));
        },
        flow * lambda / Math.tanh(lambda * overlap));
  }

  /** The stress in the stiffest ply of either sheet, resolved on the slope. */
  static BondTractions ofScarf(Case subject, DoubleFunction<List<Place.Demand>> sections) {
    double angle = Math.toRadians(subject.value(SCARF_ANGLE).orElseThrow());
    double draw =
        Stream.of(subject.joint().adherend1(), subject.joint().adherend2())
            .mapToDouble(part -> Stack.of(part).stiffestShare())
            .max()
            .orElseThrow();
    DoubleUnaryOperator stress =
        factor ->
            draw
                * sections.apply(factor).stream()
                    .mapToDouble(Place.Demand::stress)
                    .max()
                    .orElseThrow();
    return new BondTractions(
        factor -> stress.applyAsDouble(factor) * Math.sin(angle) * Math.sin(angle),
        factor -> 0,
        factor -> stress.applyAsDouble(factor) * Math.sin(angle) * Math.cos(angle));
  }

  /** A tip, with the force and the moment that the case's load gives beside it. */
  private record End(TipPeel tip, double force, double moment) {}

  private static BondTractions worseEnd(
      Case subject, CrossLoads cross, IntFunction<End> endOf, double shear) {
    List<End> ends = List.of(endOf.apply(1), endOf.apply(2));
    double mismatch = mismatch(subject);
    double overlap = subject.value(OVERLAP).orElseThrow();
    return new BondTractions(
        factor ->
            ends.stream()
                .mapToDouble(end -> end.tip.peel(factor * end.force, factor * end.moment, mismatch))
                .max()
                .orElseThrow(),
        factor -> {
          double highest = 0;
          for (int i = 0; i < 2; i++) {
            End end = ends.get(i);
            Place.Across across = cross.on(i + 1, 0, factor);
            // The edge of a bent part loads its tip as a pull along the joint does.
            double edge = across.edgeForce() + factor * thrust(subject, i + 1);
            double lever = end.tip.through().axis();
            highest =
                Math.max(
                    highest,
                    TipPeel.prying(across, end.tip.decay(), overlap)
                        + end.tip.peel(edge, edge * lever, 0));
          }
          return highest;
        },
        factor -> factor * shear);
  }

  /** The size of a pressure's thrust in a tube's wall, in N/mm. It never relieves a push. */
  private static double thrust(Case subject, int number) {
    LoadCase load = subject.load();
    return load.pressure() == 0
        ? 0
        : Math.abs(load.resultantsOn(subject.joint()).fx() - load.shear())
            / Tube.of(subject, number).girth();
  }

  /**
   * The moment in a tube's wall at the overlap's end, per force. The step in the neutral axis is a
   * couple, which wall and overlap share by their stiffnesses as rings. The wall's is taken high
   * and the overlap's low.
   */
  private static double wallLever(
      Stack own, Stack other, double bondline, double radius, double overlap) {
    Beam wall = own.beam(0);
    Beam tip = other.beam(0);
    double apart = wall.axis() + bondline + tip.axis();
    double share = tip.axial() / (wall.axial() + tip.axial());
    double bending = wall.bending() + tip.bending() + wall.axial() * share * apart * apart;
    double hoop = own.hoopStiffness() / (radius * radius);
    double hoops = hoop + other.hoopStiffness() / (radius * radius);
    double ofWall = 2 * wall.bending() * Math.pow(hoop / (4 * wall.bending()), 0.25);
    double ofEndless = bending * Math.pow(hoops / (4 * bending), 0.25);
    double ofRigid = hoops * Math.pow(overlap, 3) / 24;
    return share * apart * ofWall / (ofWall + 1 / (1 / ofEndless + 1 / ofRigid));
  }

  private static double mismatch(Case subject) {
    return Math.abs(ThermalMismatch.strain(subject).orElse(0));
  }
}
