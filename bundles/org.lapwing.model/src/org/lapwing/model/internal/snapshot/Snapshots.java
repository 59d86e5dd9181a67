package org.lapwing.model.internal.snapshot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.Values;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.design.Specimen;
import org.lapwing.core.internal.design.VerdictTerms;
import org.lapwing.core.joint.Conflict;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Material;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.FactorSetEntry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LaminateEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.MethodSetting;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.model.internal.project.Value;
import org.lapwing.model.internal.snapshot.ValueChecks.Usual;

/**
 * Takes snapshots of a project that does not change meanwhile. Joints share what they have in
 * common, so use one instance for many joints, and a new one after an edit.
 */
public final class Snapshots {
  private final Materials materials = new Materials();
  private final Adhesives adhesives = new Adhesives(materials);
  private final ValueOrigins origins = new ValueOrigins();

  /** Every joint, in the project's order. */
  public static List<Snapshot> ofAll(Project project) {
    return project.getJoints().stream().map(new Snapshots()::of).toList();
  }

  /** One joint with all its load cases. */
  public Snapshot of(JointEntry entry) {
    Problems problems = new Problems();
    Joint joint = joint(entry, problems);
    List<LoadCase> loadCases = loadCases(entry, joint, problems);
    List<Specimen> specimens = Specimens.of(entry, problems);
    Map<String, Map<String, String>> settings = settings(entry, problems);
    if (!problems.hasError()) {
      for (Conflict conflict : Conflict.in(joint)) {
        int adherend = conflict.input().adherend();
        problems.error(adherend == 0 ? entry : Entries.adherend(entry, adherend), conflict);
      }
    }
    Optional<JointDesign> design =
        problems.hasError()
            ? Optional.empty()
            : Optional.of(
                new JointDesign(
                    entry.getId(),
                    joint,
                    loadCases,
                    entry.getDesignMethods(),
                    settings,
                    entry.getAdherend2() == null,
                    termsOf(entry, joint),
                    specimens,
                    GroupPath.of(entry.getGroup())));
    return new Snapshot(entry, design, problems.list());
  }

  private VerdictTerms termsOf(JointEntry entry, Joint joint) {
    Set<String> classed = new HashSet<>();
    for (Loading loading : entry.getLoadings()) {
      if (loading.isSetSafetyClass() && loading.getLoadCase() != null) {
        classed.add(loading.getLoadCase().getName());
      }
    }
    return new VerdictTerms(
        entry.eContainer() instanceof Project project && project.isLowestOfAll(),
        classed,
        origins.of(joint));
  }

  /** The valid part of a joint, to be drawn. It is never to be analysed. */
  public Joint outline(JointEntry entry) {
    return joint(entry, new Problems());
  }

  /** An adhesive, unless it has an error. */
  public Optional<Adhesive> adhesive(AdhesiveEntry entry) {
    return Problems.unlessError(problems -> adhesives.of(entry, problems));
  }

  /** A material, unless it has an error. */
  public Optional<Material> material(MaterialEntry entry) {
    return Problems.unlessError(problems -> materials.of(entry, problems));
  }

  /** The problems of any entry, and of those that it uses, less what only the project can show. */
  public List<Problem> problemsOf(Entry entry) {
    if (entry instanceof JointEntry joint) {
      return of(joint).problems();
    }
    Problems problems = new Problems();
    check(entry, problems);
    return problems.list();
  }

  /** Of an entry that is no joint. */
  void check(Entry entry, Problems problems) {
    switch (entry) {
      case MaterialEntry material -> materials.of(material, problems);
      case FactorSetEntry set -> FactorSets.read(set, problems);
      case LaminateEntry laminate -> materials.check(laminate, problems);
      case AdhesiveEntry adhesive -> adhesives.of(adhesive, problems);
      default -> ValueChecks.read(entry, property -> false, problems);
    }
  }

  private Joint joint(JointEntry entry, Problems problems) {

    Adhesive adhesive =
        entry.getAdhesive() == null
            ? Adhesive.UNKNOWN
            : adhesives.of(entry.getAdhesive(), problems);
    Values own =
        ValueChecks.read(
            entry,
            p -> p.group() == Property.Group.JOINT || p.group() == Property.Group.ADHESIVE,
            Usual.of(adhesive.family()),
            problems);
    Values inherited =
        AdhesiveModuli.implied(own.known()::contains)
            .map(adhesive.values()::without)
            .orElse(adhesive.values());
    Values constants = ValueChecks.overlay(inherited, own, Property.Group.ADHESIVE);
    if (!constants.equals(adhesive.values())) {
      adhesive =
          new Adhesive(
              adhesive.name(),
              constants,
              adhesive.measurements(),
              adhesive.coupon(),
              adhesive.family());
      Adhesives.checkModuli(entry, adhesive, problems);
    }
    Adherend first = materials.adherend(entry.getAdherend1(), problems);
    Adherend second =
        entry.getAdherend2() == null ? first : materials.adherend(entry.getAdherend2(), problems);
    return new Joint(
        entry.getName(),
        entry.getType(),
        geometry(entry, own, problems),
        first,
        second,
        adhesive,
        entry.getTipShape(),
        entry.getPreparation());
  }

  /**
   * A dimension that is left over from another type of joint stays in the file, but does nothing.
   */
  private static Values geometry(JointEntry entry, Values own, Problems problems) {
    JointType type = entry.getType();
    Values geometry = own;
    for (Value value : entry.getValues()) {
      Property property = ValueAccess.propertyOf(value).orElse(null);
      if (property == null || type.has(property)) {
        continue;
      }
      geometry = geometry.without(property);
      if (property.group() == Property.Group.JOINT) {
        problems.drop(entry, property);
        problems.warning(
            entry,
            property,
            "A {} joint has no {}, so it is not used.",
            type.id(),
            property.label());
      }
    }
    return geometry;
  }

  private static List<LoadCase> loadCases(JointEntry entry, Joint joint, Problems problems) {
    List<LoadCase> loadCases = new ArrayList<>();
    Set<LoadCaseEntry> seen = new HashSet<>();
    for (Loading loading : entry.getLoadings()) {
      Values values =
          FactorSets.under(
              loading,
              ValueChecks.read(loading, p -> p.group() == Property.Group.LOAD, problems),
              problems);
      LoadCaseEntry named = loading.getLoadCase();
      if (named == null || !seen.add(named)) {
        problems.error(
            loading,
            ProjectPackage.Literals.LOADING__LOAD_CASE,
            named == null
                ? "These loads belong to no load case. Choose one."
                : "The joint has this load case twice. Remove one.");
      } else {
        LoadCase load =
            new LoadCase(
                named.getName(),
                values,
                loading.getMoisture(),
                loading.isCyclic(),
                loading.getSafetyClass(),
                loading.isSustained(),
                Spectra.read(loading, problems));
        loadCases.add(LoadChecks.checked(loading, joint, load, problems));
      }
    }
    return loadCases;
  }

  private static Map<String, Map<String, String>> settings(JointEntry entry, Problems problems) {
    Map<String, Map<String, String>> settings = new HashMap<>();
    for (MethodSetting setting : entry.getSettings()) {
      Map<String, String> ofMethod =
          settings.computeIfAbsent(setting.getMethod(), id -> new HashMap<>());
      if (ofMethod.put(setting.getKey(), setting.getValue()) != null) {
        problems.error(
            setting,
            ProjectPackage.Literals.METHOD_SETTING__VALUE,
            "{}.{} is set twice. Remove one.",
            setting.getMethod(),
            setting.getKey());
      }
    }
    // A method with settings, even none, is one that the joint relies on.
    entry.getPluginMethods().forEach(id -> settings.putIfAbsent(id, Map.of()));
    settings.replaceAll((method, ofMethod) -> Map.copyOf(ofMethod));
    return settings;
  }
}
