package org.lapwing.method.cohesive.internal.solver;

import static org.lapwing.method.cohesive.internal.model.Layout.PER_NODE;
import static org.lapwing.method.cohesive.internal.model.Layout.PER_STATION;
import static org.lapwing.method.cohesive.internal.model.Layout.TURN;
import static org.lapwing.method.cohesive.internal.model.Layout.U;
import static org.lapwing.method.cohesive.internal.model.Layout.V;
import static org.lapwing.method.cohesive.internal.model.Layout.W;
import static org.lapwing.method.cohesive.internal.solver.Contribution.IN_PLANE;
import static org.lapwing.method.cohesive.internal.solver.Contribution.SIZE;

import java.util.Arrays;
import org.lapwing.mechanics.internal.BandMatrix;
import org.lapwing.method.cohesive.internal.model.Layout;

/** A layout's equations of equilibrium, linearised about one set of displacements at a time. */
final class Equations {
  private static final int NONE = -1;

  final CohesiveSpring[] springs;

  /** The change of the displacements that restores equilibrium at the same level. */
  final double[] correction;

  /** The change of the displacements for each unit by which the drive grows. */
  final double[] tangent;

  /** The largest force in N/mm that is out of balance. */
  double imbalance;

  /** Whether the stiffness has lost none of its modes. */
  boolean stable;

  /** Whether the damage of any spring grows. */
  boolean softening;

  /** The highest {@link SectionForces#yielding} of any element. */
  double yielding;

  private final Layout layout;
  private final Layout.Element[] elements;
  private final int freedoms;
  private final boolean pushed;

  /** The equation of each freedom. */
  private final int[] numbers;

  /** The equations of each element and then of each spring, as in a {@link Contribution}. */
  private final int[][] places;

  private final BandMatrix matrix;
  private final double[] residual;
  private final double[] driving;
  private final BeamElement beam;
  private final Contribution ofBeam = new Contribution();
  private final Contribution ofSpring = new Contribution();
  private final double[][] rows = new double[3][SIZE];
  private final double[] shortening;

  Equations(Layout layout) {
    this.layout = layout;
    elements = layout.elements().toArray(Layout.Element[]::new);
    springs =
        layout.springs().stream()
            .map(place -> new CohesiveSpring(layout, place))
            .toArray(CohesiveSpring[]::new);
    freedoms = layout.twists() ? SIZE : IN_PLANE;
    pushed = layout.isPushed();
    numbers = number();
    places = new int[elements.length + springs.length][];
    for (int i = 0; i < elements.length; i++) {
      int from = Layout.freedom(elements[i].station(), elements[i].adherend(), 0);
      places[i] = between(from, from + PER_STATION);
    }
    for (int i = 0; i < springs.length; i++) {
      int from = Layout.freedom(springs[i].place().station(), 1, 0);
      places[elements.length + i] = between(from, from + PER_NODE);
    }
    int[] highest = new int[Arrays.stream(numbers).max().orElseThrow() + 1];
    for (int[] place : places) {
      int most = NONE;
      for (int equation : place) {
        most = Math.max(most, equation);
      }
      for (int equation : place) {
        if (equation != NONE) {
          highest[equation] = Math.max(highest[equation], most);
        }
      }
    }
    matrix = new BandMatrix(highest);
    residual = new double[highest.length];
    driving = new double[highest.length];
    correction = new double[numbers.length];
    tangent = new double[numbers.length];
    shortening = new double[layout.stations()];
    beam = new BeamElement(layout.curvature());
  }

  /** Evaluates every element and spring, and solves for the correction and the tangent. */
  void linearise(double[] u, double[] integrity, double load, double change, Drive drive) {
    matrix.clear();
    Arrays.fill(residual, 0);
    Arrays.fill(driving, 0);
    yielding = 0;
    for (int i = 0; i < elements.length; i++) {
      beam.evaluate(elements[i], u, change, ofBeam);
      yielding = Math.max(yielding, beam.yielding());
      add(ofBeam, places[i], drive.heating);
    }
    softening = false;
    for (int i = 0; i < springs.length; i++) {
      springs[i].evaluate(u, change, integrity[i]);
      softening |= springs[i].softening;
      springs[i].contribute(ofSpring, freedoms, rows);
      add(ofSpring, places[elements.length + i], drive.heating);
    }
    for (Layout.Load unit : layout.loads()) {
      residual[numbers[unit.freedom()]] += load * unit.force();
      driving[numbers[unit.freedom()]] += drive == Drive.LOAD ? unit.force() : 0;
    }
    imbalance = 0;
    for (double force : residual) {
      imbalance = Math.max(imbalance, Math.abs(force));
    }
    // Softening makes the stiffness unsymmetric, and then only its determinant's sign is sure. But
    // a
    // joint that is pushed may pass two buckling loads in one step.
    int negative = matrix.solve(residual, driving);
    stable = (softening && !pushed ? negative % 2 : negative) == 0;
    for (int i = 0; i < numbers.length; i++) {
      if (numbers[i] != NONE) {
        correction[i] = residual[numbers[i]];
        tangent[i] = driving[numbers[i]];
      }
    }
  }

  /**
   * Adds a step to the displacements. A straight step would stretch each beam that it turns, and
   * Newton's method would spend its time undoing that, so the joint is also shortened by as much.
   */
  void move(double[] u, double[] step) {
    Arrays.fill(shortening, Double.POSITIVE_INFINITY);
    for (Layout.Element element : elements) {
      int from = Layout.freedom(element.station(), element.adherend(), W);
      double rise = step[from + PER_STATION] - step[from];
      shortening[element.station()] =
          Math.min(shortening[element.station()], rise * rise / (2 * element.length()));
    }
    double shift = 0;
    for (int station = layout.stations() - 2; station >= 0; station--) {
      shift += shortening[station];
      u[Layout.freedom(station, 1, U)] += shift;
      u[Layout.freedom(station, 2, U)] += shift;
    }
    for (int i = 0; i < u.length; i++) {
      u[i] += step[i];
    }
  }

  private void add(Contribution part, int[] place, int heating) {
    for (int i = 0; i < freedoms; i++) {
      int row = place[i];
      if (row != NONE) {
        residual[row] -= part.force[i];
        driving[row] -= heating * part.heating[i];
        for (int j = 0; j < freedoms; j++) {
          if (place[j] != NONE) {
            matrix.add(row, place[j], part.stiffness[i * SIZE + j]);
          }
        }
      }
    }
  }

  private int[] number() {
    int[] found = new int[layout.stations() * PER_STATION];
    Arrays.fill(found, NONE);
    for (Layout.Element element : elements) {
      int from = Layout.freedom(element.station(), element.adherend(), 0);
      Arrays.fill(found, from, from + freedoms / 2, 0);
      Arrays.fill(found, from + PER_STATION, from + PER_STATION + freedoms / 2, 0);
    }
    for (int held : layout.held()) {
      found[held] = NONE;
    }
    int next = 0;
    for (int i = 0; i < found.length; i++) {
      if (found[i] != NONE) {
        found[i] = next++;
      }
    }
    return found;
  }

  private int[] between(int one, int two) {
    return new int[] {
      numbers[one + U],
      numbers[one + W],
      numbers[one + TURN],
      numbers[two + U],
      numbers[two + W],
      numbers[two + TURN],
      numbers[one + V],
      numbers[two + V]
    };
  }
}
