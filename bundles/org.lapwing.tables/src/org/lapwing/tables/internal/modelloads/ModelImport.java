package org.lapwing.tables.internal.modelloads;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.PropertyCatalogue;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.model.internal.edit.Edits;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.ProjectFactory;
import org.lapwing.model.internal.project.Value;
import org.lapwing.model.internal.review.Change;
import org.lapwing.model.internal.review.ProjectDiff;
import org.lapwing.tables.internal.joints.EntryIds;
import org.lapwing.tables.internal.joints.LeftOutNotes;
import org.lapwing.tables.internal.nastran.ModelFileException;
import org.lapwing.tables.internal.table.Fault;

/**
 * Puts a model's loads into a project. Each subcase is a load case of each joint that names its
 * elements. It replaces that case's loads, and keeps its conditions.
 */
public final class ModelImport {
  private static final String DEFAULT = "default";

  /** A load case's name, with a number where a subcase's shells make several. */
  private static final Pattern NAME = Pattern.compile("subcase (\\d{1,9})( \\(\\d+\\))?");

  private static final Set<String> LOADS =
      Stream.concat(
              LoadCase.MECHANICAL.stream()
                  .flatMap(load -> Stream.concat(Stream.of(load), load.perWidth().stream())),
              Stream.of(Property.LEVER_ARM))
          .map(PropertyCatalogue::storedName)
          .collect(Collectors.toSet());

  private final Project project;
  private final ModelLoads loads;

  private ModelImport(Project project, ModelLoads loads) {
    this.project = project;
    this.loads = loads;
  }

  /**
   * For the project that the loads were read for, which must not be edited meanwhile. It adds its
   * warnings to theirs.
   *
   * @throws ModelFileException if the conditions of a new load case are open
   */
  public static ModelImport of(Project project, ModelLoads loads) throws ModelFileException {
    for (ModelLoads.Member member : loads.members()) {
      JointEntry joint = member.joint().entry();
      Map<String, Loading> old = byName(joint);
      for (int subcase : loads.subcases()) {
        if (!old.containsKey(name(subcase, 0)) && pattern(old).isEmpty()) {
          throw new ModelFileException(
              String.format(
                  "Joint %s: Its load cases differ in their conditions, so those of the new subcase %s are open. Add a load case \"%s\" with them, or one named \"default\" for all new subcases.",
                  Names.quote(joint.getName()), subcase, name(subcase, 0)));
        }
      }
      for (String name : old.keySet()) {
        Matcher parts = NAME.matcher(name);
        if (parts.matches() && !loads.subcases().contains(Integer.valueOf(parts.group(1)))) {
          loads.warn(
              Fault.Kind.LEFT_OUT,
              joint,
              "Its " + name + " is not in these results, and stays as it was.");
        }
      }
    }
    return new ModelImport(project, loads);
  }

  /** What was read. */
  public ModelLoads loads() {
    return loads;
  }

  /** What the import will change, as tried on a copy. */
  public List<Change> changes() {
    Project trial = EcoreUtil.copy(project);
    merge(trial);
    return ProjectDiff.between(project, trial).changes();
  }

  /** The import as one edit that can be undone. The project's notes keep what was left out. */
  public Command command() {
    return Edits.change(
        "Import",
        project,
        () -> {
          merge(project);
          LeftOutNotes.addTo(
              project,
              loads.warnings().stream().filter(one -> one.kind() == Fault.Kind.LEFT_OUT).toList());
        });
  }

  /** Changes the project for good, without the memory that an undo takes. */
  public void apply() {
    merge(project);
  }

  private void merge(Project target) {
    EntryIds ids = new EntryIds(target);
    Map<String, LoadCaseEntry> cases = new HashMap<>();
    target.getLoadCases().forEach(entry -> cases.putIfAbsent(key(entry), entry));
    Function<String, LoadCaseEntry> named = name -> cases.computeIfAbsent(name, ids::addLoadCase);
    Map<String, JointEntry> joints = new HashMap<>();
    target.getJoints().forEach(joint -> joints.put(joint.getId(), joint));
    for (ModelLoads.Member member : loads.members()) {
      JointEntry joint = Objects.requireNonNull(joints.get(member.joint().entry().getId()));
      merge(member.group(), joint, named);
    }
  }

  private void merge(ElementGroup group, JointEntry joint, Function<String, LoadCaseEntry> named) {
    Map<String, Loading> old = byName(joint);
    Optional<Loading> pattern = pattern(old);
    String source = loads.file().getFileName() + ", SHA-256 " + loads.checksum();
    for (int subcase : loads.subcases()) {
      List<ElementGroup.Loads> all = group.loads(subcase);
      Loading main = old.get(name(subcase, 0));
      if (main == null) {
        main = conditionsOf(pattern.orElseThrow());
        main.setLoadCase(named.apply(name(subcase, 0)));
        joint.getLoadings().add(main);
      }
      fill(main, all.getFirst(), joint, source);
      for (int i = 1; i < all.size() || old.containsKey(name(subcase, i)); i++) {
        Optional.ofNullable(old.get(name(subcase, i))).ifPresent(joint.getLoadings()::remove);
        if (i < all.size()) {
          Loading further = conditionsOf(main);
          further.setLoadCase(named.apply(name(subcase, i)));
          fill(further, all.get(i), joint, source);
          joint.getLoadings().add(further);
        }
      }
    }
    Loading template = old.get(DEFAULT);
    if (template != null && template.getValues().stream().noneMatch(ModelImport::isLoad)) {
      joint.getLoadings().remove(template);
    }
  }

  private static void fill(
      Loading loading, ElementGroup.Loads loads, JointEntry joint, String file) {
    String source =
        loads.element() == 0 ? file : "Shell " + loads.element() + " and those like it, in " + file;
    loading.getValues().removeIf(ModelImport::isLoad);
    loads.values().forEach((load, value) -> ValueAccess.put(loading, load, value, source));
    if (loads.values().isEmpty()) {
      ValueAccess.put(loading, joint.getType().loads().getFirst(), 0, source);
    }
  }

  /** The conditions of a new load case: those of "default", or else those that all cases share. */
  private static Optional<Loading> pattern(Map<String, Loading> old) {
    Loading stated = old.get(DEFAULT);
    if (stated != null) {
      return Optional.of(conditionsOf(stated));
    }
    List<Loading> all = old.values().stream().map(ModelImport::conditionsOf).toList();
    return all.isEmpty()
        ? Optional.of(ProjectFactory.eINSTANCE.createLoading())
        : Optional.of(all.getFirst())
            .filter(first -> all.stream().allMatch(one -> EcoreUtil.equals(first, one)));
  }

  private static Loading conditionsOf(Loading loading) {
    Loading copy = Entries.unplaced(loading);
    copy.getValues().removeIf(ModelImport::isLoad);

    copy.setLoadCase(null);

    return copy;
  }

  private static boolean isLoad(Value value) {
    return LOADS.contains(value.getProperty());
  }

  /** A case that is named by a bare number is the subcase of that number. */
  private static Map<String, Loading> byName(JointEntry joint) {
    Map<String, Loading> all = new LinkedHashMap<>();
    for (Loading loading : joint.getLoadings()) {
      if (loading.getLoadCase() != null) {
        String key = key(loading.getLoadCase());
        all.putIfAbsent(key.matches("\\d+") ? "subcase " + key : key, loading);
      }
    }
    return all;
  }

  private static String key(LoadCaseEntry entry) {
    return Names.tidy(entry.getName()).toLowerCase(Locale.ROOT);
  }

  private static String name(int subcase, int further) {
    return "subcase " + subcase + (further == 0 ? "" : " (" + (further + 1) + ")");
  }
}
