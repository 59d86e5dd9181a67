package org.lapwing.tables.internal.modelloads;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.JointType.Layout;
import org.lapwing.tables.internal.nastran.Axes;
import org.lapwing.tables.internal.nastran.Mesh;
import org.lapwing.tables.internal.nastran.Shell;
import org.lapwing.tables.internal.nastran.Spring;
import org.lapwing.tables.internal.nastran.Vector3;

/**
 * Where a bond of springs lies in its model. What the joint does not state is derived from the
 * mesh, or refused.
 *
 * @param reversed the springs whose end B is on adherend 1
 * @param extent of the springs along the axes, in the model's unit
 */
record SpringLayout(Axes axes, Vector3 centre, BitSet reversed, Vector3 extent) {
  /** The cosine of 15°, within which springs count as parallel. */
  private static final double PARALLEL = 0.966;

  /** The cosine of 30°, within which the sheets must leave along a side of the bond. */
  private static final double ALONG = 0.866;

  static SpringLayout of(ModelledJoint joint, List<Spring> springs, Mesh mesh) throws UnclearJoint {
    List<Vector3> points = springs.stream().map(Spring::middle).toList();
    if (joint.type().layout() == Layout.TUBE) {
      return ofTube(joint, springs, points, mesh);
    }
    Vector3 z = joint.z().isPresent() ? joint.z().get() : normal(joint, springs);
    BitSet reversed =
        joint.type().bondPlanes() == 2
            ? towardsTheMiddle(springs, points, z)
            : reversed(springs, spring -> z);
    checkSides(springs, reversed, mesh);
    boolean round = joint.size(Property.DIAMETER).isPresent();
    Vector3 x;
    if (joint.x().isPresent()) {
      x = joint.x().get();
    } else if (joint.type().layout() == Layout.BUTT) {
      x = round ? Axes.around(z).x() : sideOfButt(joint, points, z);
    } else {
      x = alongTheSheets(springs, points, reversed, z, mesh);
    }
    if (Math.abs(x.dot(z)) > 0.5) {
      throw new UnclearJoint("\"model x\" does not lie in the plane of the bond.");
    }
    Footprint box = Footprint.of(points, Axes.withZ(z, x));
    return new SpringLayout(
        box.axes(), round ? box.centreOfCircle(points) : box.centre(), reversed, box.size());
  }

  /** Adherend 2 is the outer one. */
  private static SpringLayout ofTube(
      ModelledJoint joint, List<Spring> springs, List<Vector3> points, Mesh mesh)
      throws UnclearJoint {
    Vector3 x =
        joint
            .x()
            .orElseThrow(() -> ModelledJoint.lacksX("A tube's axis is not derived from the mesh."));
    Footprint box = Footprint.of(points, Axes.around(x));
    Vector3 centre = box.centreOfCircle(points);
    BitSet reversed = reversed(springs, spring -> spring.middle().minus(centre).across(x).unit());
    checkSides(springs, reversed, mesh);
    Axes axes = Axes.withX(x, box.axes().x());
    return new SpringLayout(axes, centre, reversed, Footprint.of(points, axes).size());
  }

  /** Along the springs, in the sense of the first. */
  private static Vector3 normal(ModelledJoint joint, List<Spring> springs) throws UnclearJoint {
    if (joint.type().layout() == Layout.SCARF || !springs.stream().allMatch(Spring::hasLength)) {
      throw ModelledJoint.lacksZ("Springs of no length, or on a slope, do not show the normal.");
    }
    Vector3 first = springs.getFirst().span();
    List<Vector3> spans =
        springs.stream().map(s -> s.span().unit().times(s.span().dot(first) < 0 ? -1 : 1)).toList();
    Vector3 z = Vector3.mean(spans).unit();
    if (!spans.stream().allMatch(span -> span.dot(z) > PARALLEL)) {
      throw ModelledJoint.lacksZ(
          "The springs are not parallel. Split a curved bond into flat ones, or:");
    }
    return z;
  }

  /** A spring that does not point to either side is taken as written, with B on adherend 2. */
  private static BitSet reversed(List<Spring> springs, Function<Spring, Vector3> towardsSecond) {
    BitSet reversed = new BitSet();
    for (int i = 0; i < springs.size(); i++) {
      Spring spring = springs.get(i);
      reversed.set(
          i, spring.hasLength() && spring.span().unit().dot(towardsSecond.apply(spring)) < -0.01);
    }
    return reversed;
  }

  /** Adherend 1 of a double joint is the one in the middle. */
  private static BitSet towardsTheMiddle(List<Spring> springs, List<Vector3> points, Vector3 z)
      throws UnclearJoint {
    Footprint box = Footprint.of(points, Axes.around(z));
    if (springs.getFirst().hasLength() && box.size().z() < springs.getFirst().span().length() / 2) {
      throw new UnclearJoint(
          "Its springs lie in one plane, and a double joint has two. Name those of both bonds.");
    }
    return reversed(
        springs, spring -> z.times(Math.signum(spring.middle().minus(box.centre()).dot(z))));
  }

  /** A spring that is taken the wrong way round would cancel the load of another. */
  private static void checkSides(List<Spring> springs, BitSet reversed, Mesh mesh)
      throws UnclearJoint {
    Set<Integer> second = ends(springs, reversed, true);
    for (int grid : ends(springs, reversed, false)) {
      if (second.contains(grid)
          || mesh.shellsOn(grid).stream()
              .flatMap(s -> s.grids().stream())
              .anyMatch(second::contains)) {
        throw new UnclearJoint(
            "Its springs do not all run from one part to the other, as at GRID "
                + grid
                + ". Give each its GA on adherend 1.");
      }
    }
  }

  static Set<Integer> ends(List<Spring> springs, BitSet reversed, boolean onSecond) {
    return IntStream.range(0, springs.size())
        .mapToObj(
            i -> reversed.get(i) == onSecond ? springs.get(i).gridA() : springs.get(i).gridB())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The side of the springs' rectangle along which one sheet comes in and the other leaves. */
  private static Vector3 alongTheSheets(
      List<Spring> springs, List<Vector3> points, BitSet reversed, Vector3 z, Mesh mesh)
      throws UnclearJoint {
    Vector3 first = leaving(ends(springs, reversed, false), mesh);
    Vector3 second = leaving(ends(springs, reversed, true), mesh);
    Vector3 way = second.minus(first).across(z);
    Optional<Footprint> box = Footprint.tightest(points, z);
    // A sheet that goes on at both ends, or not at all, shows no direction.
    if (box.isPresent() && second.dot(way.unit()) > 0.02 && first.dot(way.unit()) < -0.02) {
      for (Vector3 side : List.of(box.get().axes().x(), box.get().axes().y())) {
        if (Math.abs(side.dot(way.unit())) > ALONG) {
          return side.times(Math.signum(side.dot(way)));
        }
      }
    }
    throw ModelledJoint.lacksX("The shells on its springs do not show which way the overlap runs.");
  }

  /** The mean direction of the shells' edges that lead away from some grids. */
  private static Vector3 leaving(Set<Integer> grids, Mesh mesh) {
    Map<List<Integer>, Vector3> edges = new LinkedHashMap<>();
    for (int grid : grids) {
      for (Shell shell : mesh.shellsOn(grid)) {
        int count = shell.grids().size();
        int at = shell.grids().indexOf(grid);
        for (int next : List.of((at + 1) % count, (at + count - 1) % count)) {
          if (!grids.contains(shell.grids().get(next))) {
            edges.put(
                List.of(grid, shell.grids().get(next)),
                shell.corners().get(next).minus(shell.corners().get(at)).unit());
          }
        }
      }
    }
    return edges.isEmpty() ? Vector3.ZERO : Vector3.mean(edges.values());
  }

  /** A rectangle is the same from either end, so only its long side has to be found. */
  private static Vector3 sideOfButt(ModelledJoint joint, List<Vector3> points, Vector3 z)
      throws UnclearJoint {
    double longer = joint.size(Property.OVERLAP).orElse(0) - joint.size(Property.WIDTH).orElse(0);
    Footprint box =
        Footprint.tightest(points, z)
            .filter(b -> longer == 0 || Math.abs(b.size().x() / b.size().y() - 1) > 0.05)
            .orElseThrow(
                () -> ModelledJoint.lacksX("Its springs do not show which side is the overlap."));
    return box.size().x() > box.size().y() == longer > 0 ? box.axes().x() : box.axes().y();
  }
}
