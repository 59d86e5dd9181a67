package org.lapwing.mechanics.internal.section;

import static org.lapwing.core.input.Property.E;
import static org.lapwing.core.input.Property.E2;
import static org.lapwing.core.input.Property.G12;
import static org.lapwing.core.input.Property.NU;
import static org.lapwing.core.input.Property.NU23;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.lapwing.core.input.Values;
import org.lapwing.core.internal.memo.Memo;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.material.Ply;
import org.lapwing.core.material.PlyStiffness;
import org.lapwing.mechanics.internal.LinearSystem;

/** The layers of an adherend, or what a taper, step or scarf leaves of them. Immutable. */
public final class Stack {
  /** A sliver of a ply, relative to the whole, that is only the rounding of a cut. */
  private static final double SLIVER = 1e-12;

  /**
   * One ply or part of one, with its faces in mm from the stack's bonded face.
   *
   * @param number of the ply in the whole adherend, from 1 at the bond
   */
  record Layer(
      int number, Ply ply, PlyStiffness q, double shearCompliance, double from, double to) {}

  private static final Memo<Stack> WHOLE = new Memo<>(61);

  private final List<Layer> layers;

  /** The laminate's stiffness for εx, εy, γxy and κx, about the bonded face. */
  private final double[][] stiffness = new double[4][4];

  /** The forces and the moment that would give the free thermal strains, per K. */
  private final double[] thermal = new double[4];

  /** The sum of t/Gxz over the layers. */
  private final double shearGive;

  private Stack(List<Layer> layers) {
    this.layers = layers;
    double give = 0;
    for (Layer layer : layers) {
      double t = layer.to - layer.from;
      double z = layer.from + t / 2;
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 3; j++) {
          stiffness[i][j] += layer.q.at(i, j) * t;
        }
        stiffness[i][3] += layer.q.at(i, 0) * t * z;
        stiffness[3][i] = stiffness[i][3];
        thermal[i] += layer.q.thermalStress(i) * t;
      }
      stiffness[3][3] += layer.q.at(0, 0) * t * (z * z + t * t / 12);
      thermal[3] += layer.q.thermalStress(0) * t * z;
      give += t * layer.shearCompliance;
    }
    shearGive = give;
  }

  /** The whole of an adherend whose {@link Adherend#section} is known. */
  public static Stack of(Adherend adherend) {
    return WHOLE.get(adherend, () -> whole(adherend));
  }

  private static Stack whole(Adherend adherend) {
    List<PlyStiffness> stiffnesses = adherend.section().orElseThrow().plies();
    List<Layer> layers = new ArrayList<>();
    double z = 0;
    for (int i = 0; i < stiffnesses.size(); i++) {
      Ply ply = adherend.plies().get(i);
      layers.add(
          new Layer(i + 1, ply, stiffnesses.get(i), shearCompliance(ply), z, z + ply.thickness()));
      z += ply.thickness();
    }
    return new Stack(layers);
  }

  /** In mm. */
  public double thickness() {
    return layers.getLast().to;
  }

  /** The thickness that a taper leaves, which cuts the outer plies away. */
  public Stack nearBond(double kept) {
    return kept >= thickness() ? this : between(0, kept);
  }

  /** The thickness that a step or scarf leaves, which cuts from the bonded face. */
  public Stack farFromBond(double kept) {
    return kept >= thickness() ? this : between(thickness() - kept, thickness());
  }

  /** The plain stiffness E·t in N/mm, of a strip that is kept flat. */
  public double axialStiffness() {
    return 1 / compliance(false)[0][0];
  }

  /** The plain stiffness Et³/12 in N·mm, of a strip that is free to contract sideways. */
  public double bendingStiffness() {
    // The whole ABD matrix, with a unit Mx on the right.
    double[][] rows = new double[6][7];
    for (Layer layer : layers) {
      double t = layer.to - layer.from;
      double z = layer.from + t / 2;
      double[] moments = {t, t * z, t * (z * z + t * t / 12)};
      for (int i = 0; i < 6; i++) {
        for (int j = 0; j < 6; j++) {
          rows[i][j] += layer.q.at(i % 3, j % 3) * moments[i / 3 + j / 3];
        }
      }
    }
    rows[3][6] = 1;
    return 1 / LinearSystem.solve(rows)[3];
  }

  /** The stress in the stiffest layer over the mean stress, under an even stretch. */
  public double stiffestShare() {
    return layers.stream().mapToDouble(layer -> layer.q.at(0, 0)).max().orElseThrow()
        * thickness()
        / stiffness[0][0];
  }

  /** The plain stiffness across the load, or round a tube. */
  public double hoopStiffness() {
    return 1 / compliance(false)[1][1];
  }

  /** The strain along the load that pulls along it as hard as a unit strain across it does. */
  public double poisson() {
    return stiffness[0][1] / stiffness[0][0];
  }

  /** The free expansion along the load in 1/K, of a strip that is kept flat. */
  public double expansion() {
    return freeStrain(0);
  }

  /** The expansion across the load in 1/K, of two stacks that are bonded together. */
  public static double lateralExpansion(Stack first, double share, Stack second) {
    double weight1 = share * first.stiffness[1][1];
    double weight2 = second.stiffness[1][1];
    return (weight1 * first.freeStrain(1) + weight2 * second.freeStrain(1)) / (weight1 + weight2);
  }

  /**
   * The stack as a beam in plane strain.
   *
   * @param lateralExpansion in 1/K: the joint's width changes with the temperature, and with
   *     nothing else
   */
  public Beam beam(double lateralExpansion) {
    double axial = stiffness[0][0];
    double axis = neutralAxis();
    double bending = stiffness[3][3] - axial * axis * axis;
    double force = thermal[0] - stiffness[0][1] * lateralExpansion;
    double moment = thermal[3] - stiffness[3][1] * lateralExpansion - force * axis;

    double t = thickness();
    return new Beam(t, axial, bending, axis, force / axial, moment / bending, t / shearGive);
  }

  List<Layer> layers() {
    return layers;
  }

  double neutralAxis() {
    return stiffness[0][3] / stiffness[0][0];
  }

  double thermal(int i) {
    return thermal[i];
  }

  /**
   * Takes Nx, Ny and Nxy to εx, εy and γxy of the bonded face; and Mx and κx too, if it may bend.
   */
  double[][] compliance(boolean bends) {
    int n = bends ? 4 : 3;
    double[][] inverse = new double[n][];
    for (int i = 0; i < n; i++) {
      inverse[i] = Arrays.copyOf(stiffness[i], n);
    }
    // Gauss-Jordan in place; the stiffness is positive definite, so it needs no pivoting.
    for (int k = 0; k < n; k++) {
      double pivot = 1 / inverse[k][k];
      inverse[k][k] = 1;
      for (int j = 0; j < n; j++) {
        inverse[k][j] *= pivot;
      }
      for (int i = 0; i < n; i++) {
        if (i != k) {
          double factor = inverse[i][k];
          inverse[i][k] = 0;
          for (int j = 0; j < n; j++) {
            inverse[i][j] -= factor * inverse[k][j];
          }
        }
      }
    }
    return inverse;
  }

  private double freeStrain(int i) {
    double[] row = compliance(false)[i];
    return row[0] * thermal[0] + row[1] * thermal[1] + row[2] * thermal[2];
  }

  private Stack between(double low, double high) {
    List<Layer> kept = new ArrayList<>();
    for (Layer layer : layers) {
      double from = Math.max(layer.from, low);
      double to = Math.min(layer.to, high);
      if (to - from > SLIVER * (high - low)) {
        kept.add(
            new Layer(
                layer.number, layer.ply, layer.q, layer.shearCompliance, from - low, to - low));
      }
    }
    return new Stack(kept);
  }

  /** 1/Gxz. A ply with no ν23 gets G23 = G12, which is stiffer and so gives higher peaks. */
  private static double shearCompliance(Ply ply) {
    Values values = ply.material().values();
    if (!ply.material().isPly()) {
      return 2 * (1 + values.get(NU).orElse(0)) / values.get(E).orElseThrow();
    }
    double along = 1 / values.get(G12).orElseThrow();
    OptionalDouble nu23 = values.get(NU23);
    double across =
        nu23.isPresent() ? 2 * (1 + nu23.getAsDouble()) / values.get(E2).orElseThrow() : along;
    double sine = Math.sin(Math.toRadians(ply.angle()));
    return along + (across - along) * sine * sine;
  }
}
