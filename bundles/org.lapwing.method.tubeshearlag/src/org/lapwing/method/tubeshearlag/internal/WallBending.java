package org.lapwing.method.tubeshearlag.internal;

import static org.lapwing.core.input.Property.ADHESIVE_E;
import static org.lapwing.core.input.Property.ADHESIVE_G;
import static org.lapwing.core.input.Property.BONDLINE;
import static org.lapwing.core.input.Property.OVERLAP;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lapwing.core.joint.Case;
import org.lapwing.core.material.Adherend;
import org.lapwing.mechanics.internal.BandMatrix;
import org.lapwing.mechanics.internal.GradedMesh;
import org.lapwing.mechanics.internal.Tube;
import org.lapwing.mechanics.internal.section.Beam;
import org.lapwing.mechanics.internal.section.Stack;

/**
 * The peel between two tubes under a load along their axis. The walls are shells of revolution that
 * give in shear, with springs between them, solved by linear elements.
 */
final class WallBending {
  /** A wall's unknowns at a node: along the axis, outwards, and the turn of its section. */
  private static final int U = 0;

  private static final int W = 1;
  private static final int TURN = 2;
  private static final int OUTER = 3;
  private static final int NODE = 6;

  /** In lengths of √(radius × wall), after which a wall's bending has died away. */
  private static final double ARM = 4;

  /** Of a solid rectangular section. */
  private static final double SHEAR_CORRECTION = 5.0 / 6;

  /**
   * @param radius of its middle, in mm
   * @param hoop its plain stiffness round the tube, in N/mm
   * @param poisson the axial strain that acts as a unit hoop strain does
   */
  private record Wall(Beam beam, double radius, double hoop, double poisson) {
    static Wall of(Adherend part, Tube tube) {
      Stack stack = Stack.of(part);
      return new Wall(
          stack.beam(0), tube.girth() / (2 * Math.PI), stack.hoopStiffness(), stack.poisson());
    }

    double arm() {
      return ARM * Math.sqrt(radius * beam.thickness());
    }
  }

  private final Wall inner;
  private final Wall outer;
  private final double radius;
  private final double bondline;
  private final double peelSpring;
  private final double shearSpring;
  private final double overlap;
  private final double[] x;
  private final BandMatrix stiffness;

  private WallBending(Case subject) {
    Tube first = Tube.of(subject, 1);
    Tube second = Tube.of(subject, 2);
    inner = Wall.of(subject.joint().adherend1(), first);
    outer = Wall.of(subject.joint().adherend2(), second);
    radius = (first.outer() + second.inner()) / 2;
    bondline = subject.value(BONDLINE).orElseThrow();
    peelSpring = subject.value(ADHESIVE_E).orElseThrow() / bondline;
    shearSpring = subject.value(ADHESIVE_G).orElseThrow() / bondline;
    overlap = subject.value(OVERLAP).orElseThrow();
    double decay =
        Math.pow(Math.min(inner.beam.bending(), outer.beam.bending()) / peelSpring, 0.25);
    double[] breaks = {-inner.arm(), 0, overlap, overlap + outer.arm()};
    x = GradedMesh.between(breaks, Math.min(decay, overlap) / 20, 0.25, Double.POSITIVE_INFINITY);
    int size = NODE * x.length;
    stiffness =
        new BandMatrix(
            IntStream.range(0, size).map(i -> Math.min(size, (i / NODE + 2) * NODE) - 1).toArray());
  }

  /** The highest tension across the bond in MPa; empty if a modulus or a ratio is not known. */
  static OptionalDouble peakPeel(Case subject) {
    if (subject.value(ADHESIVE_E).isEmpty()
        || !hasPoisson(subject.joint().adherend1())
        || !hasPoisson(subject.joint().adherend2())) {
      return OptionalDouble.empty();
    }
    DoubleSummaryStatistics peel = new WallBending(subject).peelOfUnitPull();
    double load = subject.load().shear();
    return OptionalDouble.of(Math.max(0, load * (load > 0 ? peel.getMax() : peel.getMin())));
  }

  private static boolean hasPoisson(Adherend part) {
    return part.section().orElseThrow().planeStrain().isPresent();
  }

  private DoubleSummaryStatistics peelOfUnitPull() {
    int start = nearest(0);
    int end = nearest(overlap);
    int last = x.length - 1;
    for (int node = 0; node < last; node++) {
      if (node < end) {
        addShell(inner, node, 0);
      } else {
        hold(NODE * (node + 1));
      }
      if (node >= start) {
        addShell(outer, node, OUTER);
      } else {
        hold(NODE * node + OUTER);
      }
    }
    for (int node = start; node <= end; node++) {
      addSprings(node, (x[Math.min(node + 1, end)] - x[Math.max(node - 1, start)]) / 2);
    }
    // The pull is the only force along the axis, so a spring of any stiffness bears all of it.
    stiffness.add(U, U, inner.beam.axial() / inner.arm());
    double[] moves = new double[NODE * x.length];
    moves[NODE * last + OUTER + U] = 1 / (2 * Math.PI * radius);
    stiffness.solve(moves, new double[moves.length]);
    return IntStream.rangeClosed(start, end)
        .mapToDouble(node -> peelSpring * (moves[NODE * node + OUTER + W] - moves[NODE * node + W]))
        .summaryStatistics();
  }

  /** Stretch, hoop, bending and shear, each taken at the element's middle. */
  private void addShell(Wall wall, int node, int offset) {
    double length = x[node + 1] - x[node];
    double area = length * wall.radius / radius;
    double slope = 1 / length;
    double hoop = 0.5 / wall.radius;
    double poisson = wall.poisson * hoop;
    int left = NODE * node + offset;
    int right = left + NODE;
    int[] at = {left + U, left + W, left + TURN, right + U, right + W, right + TURN};
    Beam beam = wall.beam;
    double shear = SHEAR_CORRECTION * beam.shearModulus() * beam.thickness();
    add(area * beam.axial(), at, -slope, poisson, 0, slope, poisson, 0);
    add(area * wall.hoop, at, 0, hoop, 0, 0, hoop, 0);
    add(area * beam.bending(), at, 0, 0, -slope, 0, 0, slope);
    add(area * shear, at, 0, -slope, -0.5, 0, slope, -0.5);
  }

  /** The walls slip at the middle of the bondline, so that a joint that only turns has no shear. */
  private void addSprings(int node, double length) {
    int[] at = IntStream.range(NODE * node, NODE * (node + 1)).toArray();
    double below = inner.beam.axis() + bondline / 2;
    double above = outer.beam.axis() + bondline / 2;
    add(length * peelSpring, at, 0, -1, 0, 0, 1, 0);
    add(length * shearSpring, at, -1, 0, below, 1, 0, above);
  }

  /** Adds the energy ½·modulus·strain², for a strain that is this sum of the unknowns. */
  private void add(double modulus, int[] unknowns, double... strain) {
    for (int i = 0; i < unknowns.length; i++) {
      for (int j = 0; j < unknowns.length; j++) {
        stiffness.add(unknowns[i], unknowns[j], modulus * strain[i] * strain[j]);
      }
    }
  }

  /** Keeps the unknowns of a wall at 0 where that wall has ended. */
  private void hold(int first) {
    for (int i = first; i <= first + TURN; i++) {
      stiffness.add(i, i, 1);
    }
  }

  private int nearest(double place) {
    int found = Arrays.binarySearch(x, place);
    return found >= 0 ? found : Math.min(-found - 1, x.length - 1);
  }
}
