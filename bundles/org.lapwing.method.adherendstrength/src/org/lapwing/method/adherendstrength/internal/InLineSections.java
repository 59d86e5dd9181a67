package org.lapwing.method.adherendstrength.internal;

import static org.lapwing.core.input.Property.FREE_LENGTH;
import static org.lapwing.core.input.Property.STEPS;
import static org.lapwing.core.input.Property.TIP_THICKNESS;
import static org.lapwing.core.input.Property.WIDTH;
import static org.lapwing.core.joint.JointType.SCARF;

import java.util.ArrayList;
import java.util.List;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.internal.design.PlaceWords;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.method.NotApplicableException;
import org.lapwing.core.units.Message;
import org.lapwing.mechanics.internal.Tube;
import org.lapwing.mechanics.internal.section.Place;
import org.lapwing.mechanics.internal.section.Stack;

/**
 * The sections that can govern where the adherends lie in line: in tubes, scarfs and stepped laps,
 * and in a lap that is taken as straight.
 */
final class InLineSections {
  private static final Message OUTSIDE = Message.of(PlaceWords.OUTSIDE);
  private static final Message INSIDE = Message.of(PlaceWords.INSIDE);
  private static final Message AT_ROOT = Message.of(PlaceWords.AT_ROOT);
  private static final Message AT_GRIP = Message.of(PlaceWords.AT_GRIP);

  /**
   * The loads on a place, and the force in N/mm that the temperature adds.
   *
   * @param beyond the overlap's end, in mm
   */
  private record Station(Place.Demand mechanical, double thermal, double beyond) {}

  private final CrossLoads cross;
  private final List<Station> stations = new ArrayList<>();

  private InLineSections(CrossLoads cross) {
    this.cross = cross;
  }

  /** Each tube outside the overlap, and in its middle with the force that a mismatch gives. */
  static InLineSections ofTubes(Case subject, CrossLoads cross) {
    InLineSections sections = new InLineSections(cross);
    double first = Tube.of(subject, 1).axialStiffness();
    double second = Tube.of(subject, 2).axialStiffness();
    double series = first * second / (first + second);
    double bonded = Math.PI * (Tube.of(subject, 1).outer() + Tube.of(subject, 2).inner());
    double thermal =
        ThermalMismatch.strain(subject).orElseThrow()
            * series
            * ThermalTransfer.share(subject, bonded / series);
    for (int number = 1; number <= 2; number++) {
      Tube tube = Tube.of(subject, number);
      Stack wall = Stack.of(subject.joint().adherend(number));
      double force = subject.load().shear() / tube.girth();
      double flow = subject.load().torque() * tube.outer() / tube.polarMomentPerWall();
      double bore = tube.inner() / tube.outer();
      double shape = 4 * (1 + bore + bore * bore) / (3 * (1 + bore) * (1 + bore * bore));
      Place outside = Place.inTube(number, cross.exist() ? AT_GRIP : OUTSIDE, wall, shape);
      sections.add(twisted(outside, force, flow), 0, subject.value(FREE_LENGTH).orElse(0));
      if (thermal != 0) {
        double share = tube.axialStiffness() / (first + second);
        sections.add(
            twisted(Place.inTube(number, INSIDE, wall, shape), share * force, flow),
            (number == 1 ? thermal : -thermal) / tube.girth(),
            0);
      }
    }
    return sections;
  }

  /**
   * Each sheet where the first step, or the other's blunt tip, has cut it. The whole load passes
   * there off the neutral axis; the joint's rotation, which relieves that, is left out.
   */
  static InLineSections ofSheets(Case subject, CrossLoads cross) {
    InLineSections sections = new InLineSections(cross);
    double force = subject.load().shear() / subject.value(WIDTH).orElseThrow();
    for (int number = 1; number <= 2; number++) {
      Stack whole = Stack.of(subject.joint().adherend(number));
      double cut =
          subject.joint().type() == SCARF
              ? subject.value(TIP_THICKNESS).orElseThrow()
              : whole.thickness() / (subject.value(STEPS).orElseThrow() + 1);
      if (2 * cut > whole.thickness()) {
        throw new NotApplicableException(
            "A scarf's tip thickness must be below half of each adherend.");
      }
      Stack root = whole.farFromBond(whole.thickness() - cut);
      double eccentricity = whole.beam(0).axis() - cut - root.beam(0).axis();
      Place place = new Place(number, cut == 0 ? OUTSIDE : AT_ROOT, root, true);
      sections.add(place.under(force, force * eccentricity), 0, 0);
      if (cross.exist()) {
        sections.add(
            new Place(number, AT_GRIP, whole, true).under(force, 0),
            0,
            subject.value(FREE_LENGTH).orElse(0));
      }
    }
    return sections;
  }

  /** The sheets of a lap with their net sections alone, where its bending cannot be found. */
  static InLineSections ofStraightLap(Case subject, CrossLoads cross) {
    InLineSections sections = new InLineSections(cross);
    JointType type = subject.joint().type();
    double force = subject.load().shear() / subject.value(WIDTH).orElseThrow();
    double free = subject.value(FREE_LENGTH).orElse(0);
    Stack first = Stack.of(subject.joint().adherend1());
    Stack second = Stack.of(subject.joint().adherend2());
    sections.add(
        new Place(1, OUTSIDE, first, true).under(force, 0),
        0,
        type == JointType.DOUBLER ? 0 : free);
    if (type.layout() == JointType.Layout.BYPASS) {
      double share = second.axialStiffness() / (first.axialStiffness() + second.axialStiffness());
      sections.add(new Place(2, INSIDE, second, true).under(share * force, 0), 0, 0);
    } else {
      sections.add(
          new Place(2, OUTSIDE, second, true).under(force / type.bondPlanes(), 0),
          0,
          type.layout() == JointType.Layout.STRAP
              ? subject.value(Property.GAP).orElseThrow() / 2
              : free);
    }
    return sections;
  }

  /** At a multiple of the case's mechanical loads. */
  List<Place.Demand> at(double factor) {
    List<Place.Demand> demands = new ArrayList<>();
    for (Station station : stations) {
      Place.Demand unit = station.mechanical;
      demands.addAll(
          cross.addTo(
              at ->
                  new Place.Demand(
                      unit.place(),
                      at * unit.force() + station.thermal,
                      at * unit.shearFlow(),
                      at * unit.moment(),
                      Place.Across.NONE),
              station.beyond,
              factor));
    }
    return demands;
  }

  private void add(Place.Demand mechanical, double thermal, double beyond) {
    stations.add(new Station(mechanical, thermal, beyond));
  }

  private static Place.Demand twisted(Place place, double force, double flow) {
    return new Place.Demand(place, force, flow, 0, Place.Across.NONE);
  }
}
