package org.lapwing.tables.internal.modelloads;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.engine.internal.run.Progress;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.tables.internal.nastran.ElementType;
import org.lapwing.tables.internal.nastran.Mesh;
import org.lapwing.tables.internal.nastran.ModelFileException;
import org.lapwing.tables.internal.nastran.ModelLimits;
import org.lapwing.tables.internal.nastran.ResultsFile;
import org.lapwing.tables.internal.nastran.Shell;
import org.lapwing.tables.internal.nastran.Spring;
import org.lapwing.tables.internal.table.Fault;

/** The loads of every joint that names its elements, from one run of a model. */
public final class ModelLoads {
  private static final int MOST_FAULTS = 50;
  private static final int MOST_DESCRIBED = 20;

  /** A joint with its elements. */
  record Member(ModelledJoint joint, ElementGroup group) {}

  /** One use of an element, which has a bit of its own in each subcase. */
  private record Use(Member member, int index, int bit, @Nullable Use next) {}

  private final Path file;
  private final List<Member> members = new ArrayList<>();
  private final Map<Integer, Use> uses = new HashMap<>();
  private final Map<Integer, BitSet> seen = new TreeMap<>();
  private final List<Fault> warnings = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private String checksum = "";
  private int bits;

  private ModelLoads(Path file) {
    this.file = file;
  }

  /**
   * Streams results past a project's joints. The project is only read.
   *
   * @throws ModelFileException unless every joint that names elements gets all their forces
   */
  public static ModelLoads read(
      Project project, Path results, Path deck, ModelUnits units, Progress progress)
      throws IOException {
    ModelLoads loads = new ModelLoads(results);
    try {
      SortedSet<Integer> defined = loads.place(project, deck, units, progress.part(0, 0.1));
      ResultsFile read = ResultsFile.read(results, loads::take, progress.part(0.1, 1));
      loads.checksum = read.checksum();
      loads.warnings.addAll(read.warnings());
      loads.checkWhole(read, defined);
    } catch (OutOfMemoryError e) {
      loads.members.clear();
      loads.uses.clear();
      throw new ModelFileException(
          results, "The joints' loads do not fit in memory. Split the joints.");
    }
    return loads;
  }

  /** The SHA-256 of the results. */
  public String checksum() {
    return checksum;
  }

  /** What the user has to see. */
  public List<Fault> warnings() {
    return List.copyOf(warnings);
  }

  /** What was read, and the axes of the first joints, in sentences. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    lines.add(
        file.getFileName()
            + " gives "
            + Prose.count(seen.size(), "subcase")
            + " to "
            + Prose.count(members.size(), "joint")
            + ".");
    for (Member one : members.subList(0, Math.min(members.size(), MOST_DESCRIBED))) {
      String name = Names.quote(one.joint.entry().getName());
      lines.add(name + " has its " + one.group.axes() + " in the model.");
    }
    return lines;
  }

  Path file() {
    return file;
  }

  List<Member> members() {
    return members;
  }

  Set<Integer> subcases() {
    return seen.keySet();
  }

  /** Finds each joint in the deck, and returns the deck's subcases. */
  private SortedSet<Integer> place(Project project, Path deck, ModelUnits units, Progress progress)
      throws IOException {
    List<ModelledJoint> joints = joints(project);
    Set<Integer> named = new HashSet<>();
    joints.forEach(joint -> named.addAll(joint.elements()));
    Mesh mesh = Mesh.read(deck, named::contains, progress);
    for (ModelledJoint joint : joints) {
      progress.checkCancelled();
      try {
        Member member = new Member(joint, group(joint, mesh, units));
        members.add(member);
        for (int i = 0; i < joint.elements().size(); i++) {
          int element = joint.elements().get(i);
          uses.put(element, new Use(member, i, bits++, uses.get(element)));
        }
      } catch (UnclearJoint e) {
        faults.add(deck + ", " + about(joint.entry(), e.getMessage()));
      }
    }
    stopAtFaults();
    return mesh.subcases();
  }

  private List<ModelledJoint> joints(Project project) throws ModelFileException {
    List<ModelledJoint> joints = new ArrayList<>();
    int named = 0;
    for (JointEntry entry : project.getJoints()) {
      if (entry.getElements().isBlank()) {
        warn(Fault.Kind.WARNING, entry, "It names no elements, so its loads stay as they are.");
        continue;
      }
      try {
        joints.add(ModelledJoint.of(entry));
        named += joints.getLast().elements().size();
      } catch (UnclearJoint e) {
        faults.add(Prose.capital(about(entry, e.getMessage())));
      }
      if (named > ModelLimits.ELEMENTS) {
        throw new ModelFileException(
            Prose.pastLimit("The joints name", ModelLimits.ELEMENTS, "elements"));
      }
    }
    stopAtFaults();
    if (joints.isEmpty()) {
      throw new ModelFileException(
          file,
          "No joint names its \"elements\" in the model, such as 901-909, so none can take these loads.");
    }
    return joints;
  }

  private static ElementGroup group(ModelledJoint joint, Mesh mesh, ModelUnits units)
      throws UnclearJoint {
    List<Integer> ids = joint.elements();
    List<Integer> absent =
        ids.stream().filter(id -> mesh.spring(id).isEmpty() && mesh.shell(id).isEmpty()).toList();
    if (!absent.isEmpty()) {
      throw new UnclearJoint("The deck has no CBUSH, CQUAD4 or CTRIA3 " + some(absent) + ".");
    }
    List<Spring> springs = ids.stream().flatMap(id -> mesh.spring(id).stream()).toList();
    List<Shell> shells = ids.stream().flatMap(id -> mesh.shell(id).stream()).toList();
    if (!springs.isEmpty() && !shells.isEmpty()) {
      throw new UnclearJoint("It names both springs and shells. Keep one kind.");
    }
    return shells.isEmpty()
        ? new SpringGroup(joint, springs, mesh, units)
        : new ShellGroup(joint, shells, mesh, units);
  }

  private void take(int subcase, int element, ElementType type, double[] forces)
      throws ModelFileException {
    BitSet done = seen.computeIfAbsent(subcase, key -> new BitSet());
    if ((long) seen.size() * members.size() > ModelLimits.CASES) {
      throw new ModelFileException(
          file, Prose.pastLimit("The joints and subcases make", ModelLimits.CASES, "load cases"));
    }
    for (Use use = uses.get(element); use != null; use = use.next) {
      ElementGroup group = use.member.group;
      if (group.type(use.index) != type) {
        throw new ModelFileException(
            file,
            "Element %s is a %s here and a %s in the deck. They are not of the same run."
                .formatted(element, type, group.type(use.index)));
      }
      if (done.get(use.bit)) {
        throw new ModelFileException(
            file,
            "Element %s has forces twice in subcase %s, as from several steps or runs."
                .formatted(element, subcase));
      }
      done.set(use.bit);
      try {
        group.add(subcase, use.index, forces);
      } catch (UnclearJoint e) {
        throw new ModelFileException(file + ", " + about(use.member.joint.entry(), e.getMessage()));
      }
    }
  }

  private void checkWhole(ResultsFile read, SortedSet<Integer> defined) throws ModelFileException {
    int first = 0;
    for (Member member : members) {
      checkWhole(member, first);
      first += member.joint.elements().size();
      member
          .group
          .cautions()
          .forEach(text -> warn(Fault.Kind.LEFT_OUT, member.joint.entry(), text));
    }
    List<Integer> absent = defined.stream().filter(subcase -> !seen.containsKey(subcase)).toList();
    if (!absent.isEmpty()) {
      String cause = "There are no forces for the deck's subcase " + some(absent);
      if (read.isKnownWhole()) {
        warnings.add(
            new Fault(
                Fault.Kind.LEFT_OUT,
                file.toString(),
                "",
                "",
                "",
                cause + ", which is not checked."));
      } else {
        faults.add(file + ": " + cause + ". The file may be cut off.");
      }
    }
    stopAtFaults();
  }

  private void checkWhole(Member member, int first) {
    List<Integer> ids = member.joint.elements();
    for (Map.Entry<Integer, BitSet> subcase : seen.entrySet()) {
      BitSet done = subcase.getValue().get(first, first + ids.size());
      String cause = "";
      if (done.cardinality() < ids.size()) {
        IntStream lacking = IntStream.range(0, ids.size()).filter(i -> !done.get(i));
        cause = "has no forces for element " + some(lacking.mapToObj(ids::get).toList());
      } else if (!member.group.loads(subcase.getKey()).stream()
          .allMatch(loads -> loads.values().values().stream().allMatch(Double::isFinite))) {
        cause = "has forces that are too large to add";
      }
      if (!cause.isEmpty()) {
        faults.add(
            file
                + ", "
                + about(member.joint.entry(), "Subcase " + subcase.getKey() + " " + cause + "."));
        return;
      }
    }
  }

  private void stopAtFaults() throws ModelFileException {
    if (!faults.isEmpty()) {
      throw new ModelFileException(
          faults.stream().limit(MOST_FAULTS).collect(Collectors.joining("\n"))
              + (faults.size() > MOST_FAULTS
                  ? "\nAnd " + (faults.size() - MOST_FAULTS) + " more."
                  : ""));
    }
  }

  void warn(Fault.Kind kind, JointEntry joint, String cause) {
    warnings.add(
        new Fault(kind, file.toString(), "", "joint " + Names.quote(joint.getName()), "", cause));
  }

  static String about(JointEntry joint, @Nullable String cause) {
    return "joint " + Names.quote(joint.getName()) + ": " + cause;
  }

  private static String some(List<Integer> ids) {
    return Prose.some(ids, 8, ", ");
  }
}
