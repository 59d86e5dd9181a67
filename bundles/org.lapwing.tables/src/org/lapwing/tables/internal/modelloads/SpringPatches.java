package org.lapwing.tables.internal.modelloads;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.JointType;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.tables.internal.nastran.Mesh;
import org.lapwing.tables.internal.nastran.Shell;
import org.lapwing.tables.internal.nastran.Spring;
import org.lapwing.tables.internal.nastran.Vector3;
import org.lapwing.tables.internal.table.Fault;

/**
 * The lap joints that a deck shows. Springs are of one bond if shells join them at both ends.
 *
 * @param joints single laps with their elements, overlap and width, in no project yet
 * @param leftOut why the other springs are in none
 */
public record SpringPatches(List<JointEntry> joints, List<Fault> leftOut) {
  /** Fewer springs span no area. They are fasteners, or supports. */
  private static final int FEWEST = 4;

  /** Reads the deck. A bond is given the size of its springs' pattern. */
  public static SpringPatches of(Path deck, ModelUnits units, Progress progress)
      throws IOException {
    Mesh mesh = Mesh.ofSprings(deck, progress);
    List<JointEntry> joints = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    List<Spring> loose = new ArrayList<>();
    for (List<Spring> patch : patches(mesh)) {
      progress.checkCancelled();
      if (patch.size() < FEWEST) {
        loose.addAll(patch);
        continue;
      }
      try {
        joints.add(jointOf(patch, mesh, units));
      } catch (UnclearJoint e) {
        leftOut.add(
            "The springs "
                + numbers(patch)
                + " are no plain lap, and are not checked. To check them, add a joint that names them.");
      }
    }
    if (!loose.isEmpty()) {
      leftOut.add(
          "These springs are in no patch, and are not checked: "
              + Prose.some(loose.stream().map(Spring::id).toList(), 8, ", ")
              + ".");
    }
    return new SpringPatches(
        List.copyOf(joints),
        leftOut.stream()
            .map(why -> new Fault(Fault.Kind.LEFT_OUT, deck.toString(), "", "", "", why))
            .toList());
  }

  private static List<List<Spring>> patches(Mesh mesh) {
    Map<Integer, List<Spring>> endingOn = new HashMap<>();
    for (Spring spring : mesh.springs()) {
      Stream.of(spring.gridA(), spring.gridB())
          .forEach(grid -> endingOn.computeIfAbsent(grid, any -> new ArrayList<>()).add(spring));
    }
    Set<Spring> placed = new HashSet<>();
    List<List<Spring>> patches = new ArrayList<>();
    for (Spring first : mesh.springs()) {
      if (placed.add(first)) {
        List<Spring> patch = new ArrayList<>(List.of(first));
        for (int at = 0; at < patch.size(); at++) {
          Set<Integer> farSide = around(patch.get(at).gridB(), mesh);
          around(patch.get(at).gridA(), mesh).stream()
              .flatMap(grid -> endingOn.getOrDefault(grid, List.of()).stream())
              .filter(one -> farSide.contains(one.gridA()) || farSide.contains(one.gridB()))
              .filter(placed::add)
              .forEach(patch::add);
        }
        patch.sort(Comparator.comparingInt(Spring::id));
        patches.add(patch);
      }
    }
    return patches;
  }

  private static Set<Integer> around(int grid, Mesh mesh) {
    return mesh.shellsOn(grid).stream()
        .flatMap(shell -> shell.grids().stream())
        .collect(Collectors.toSet());
  }

  private static JointEntry jointOf(List<Spring> patch, Mesh mesh, ModelUnits units)
      throws UnclearJoint {
    JointEntry joint = Entries.joint("Bond " + patch.getFirst().id(), JointType.SINGLE_LAP);
    joint.setElements(numbers(patch));
    SpringLayout layout = SpringLayout.of(ModelledJoint.of(joint), patch, mesh);
    Vector3 size = layout.extent();
    if (!isFilled(patch, layout, mesh)) {
      throw new UnclearJoint("Its springs do not fill a rectangle.");
    }
    ValueAccess.put(joint, Property.OVERLAP, rounded(size.x() * units.length()));
    ValueAccess.put(joint, Property.WIDTH, rounded(size.y() * units.length()));
    return joint;
  }

  /** A frame or an L has less bond than its rectangle, which would then pass too much. */
  private static boolean isFilled(List<Spring> patch, SpringLayout layout, Mesh mesh) {
    Set<Integer> ends = SpringLayout.ends(patch, layout.reversed(), false);
    double bonded =
        ends.stream()
            .flatMap(grid -> mesh.shellsOn(grid).stream())
            .distinct()
            .filter(shell -> ends.containsAll(shell.grids()))
            .mapToDouble(SpringPatches::area)
            .sum();
    return bonded > 0 && bonded > 0.99 * layout.extent().x() * layout.extent().y();
  }

  /** Half the product of the diagonals; a triangle is a quadrilateral with two corners in one. */
  private static double area(Shell shell) {
    List<Vector3> at = shell.corners();
    return at.get(2).minus(at.get(0)).cross(at.getLast().minus(at.get(1))).length() / 2;
  }

  private static double rounded(double length) {
    return BigDecimal.valueOf(length).round(new MathContext(5)).doubleValue();
  }

  /** Such as "501-509, 520". */
  private static String numbers(List<Spring> patch) {
    StringJoiner runs = new StringJoiner(", ");
    int first = patch.getFirst().id();
    for (int at = 0; at < patch.size(); at++) {
      int id = patch.get(at).id();
      int next = at + 1 < patch.size() ? patch.get(at + 1).id() : 0;
      if (next != id + 1) {
        runs.add(first == id ? "" + id : first + "-" + id);
        first = next;
      }
    }
    return runs.toString();
  }
}
