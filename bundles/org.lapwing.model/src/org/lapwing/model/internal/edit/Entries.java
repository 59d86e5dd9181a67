package org.lapwing.model.internal.edit;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.material.Moisture;
import org.lapwing.model.internal.project.AdherendPart;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.Element;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.FactorSetEntry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LaminateEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.MethodSetting;
import org.lapwing.model.internal.project.Project;
import org.lapwing.model.internal.project.ProjectFactory;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.model.internal.project.StudyEntry;
import org.lapwing.model.internal.project.TestPoint;

/**
 * Makes and finds the named parts of a project. A new entry has a random id, and is in no project
 * until it is added to one.
 */
public final class Entries {
  private static final ProjectFactory FACTORY = ProjectFactory.eINSTANCE;
  private static final int ID_DIGITS = 12;

  private Entries() {}

  /** An empty project. */
  public static Project project() {
    return FACTORY.createProject();
  }

  /** A joint whose two adherends are the same, and not yet known. */
  public static JointEntry joint(String name, JointType type) {
    JointEntry joint = named(FACTORY.createJointEntry(), name);
    joint.setType(type);
    joint.setAdherend1(FACTORY.createAdherendPart());
    return joint;
  }

  /** An isotropic material or a ply, with no values. */
  public static MaterialEntry material(String name, boolean ply) {
    MaterialEntry material = named(FACTORY.createMaterialEntry(), name);
    material.setPly(ply);
    return material;
  }

  /** A laminate with no material or layup. */
  public static LaminateEntry laminate(String name) {
    return named(FACTORY.createLaminateEntry(), name);
  }

  /** An adhesive with no values. */
  public static AdhesiveEntry adhesive(String name) {
    return named(FACTORY.createAdhesiveEntry(), name);
  }

  /** The name of a load case. */
  public static LoadCaseEntry loadCase(String name) {
    return named(FACTORY.createLoadCaseEntry(), name);
  }

  /** A set of partial factors, with no values. */
  public static FactorSetEntry factorSet(String name) {
    return named(FACTORY.createFactorSetEntry(), name);
  }

  /** A saved study, whose kind is the command that runs it. */
  public static StudyEntry study(String name, String kind) {
    StudyEntry study = named(FACTORY.createStudyEntry(), name);
    study.setKind(kind);
    return study;
  }

  /** A joint's part in a load case, with no loads. */
  public static Loading loading(LoadCaseEntry loadCase) {
    Loading loading = FACTORY.createLoading();
    loading.setLoadCase(loadCase);
    return loading;
  }

  /** A method's setting, as it was typed. */
  public static MethodSetting setting(String method, String key, String typed) {
    MethodSetting setting = FACTORY.createMethodSetting();
    setting.setMethod(method);
    setting.setKey(key);
    setting.setValue(typed);
    return setting;
  }

  /** A row of an adhesive's strength table, at a temperature in °C. */
  public static TestPoint point(double temperature, Moisture moisture) {
    TestPoint point = FACTORY.createTestPoint();
    ValueAccess.put(point, Property.TEMPERATURE, temperature);
    point.setMoisture(moisture);
    return point;
  }

  /**
   * Gives an entry the id that follows from its kind and a key, so that the same table always gives
   * the same file. The key, usually the name, must be unique in its kind.
   */
  public static <T extends Entry> T keyed(T entry, String key) {
    String text = kindOf(entry) + "/" + key;
    return identified(entry, UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** A copy with a new id, which refers to the same materials. A copied joint is a draft. */
  public static <T extends Entry> T copy(T entry) {
    T copy = identified(unplaced(entry), UUID.randomUUID());
    if (copy instanceof JointEntry joint) {
      joint.setCheckedBy("");
      joint.setCheckedDigest("");
    }
    return copy;
  }

  /** A copy of any part, with no trace of the lines or rows that it was read from. */
  public static <T extends Element> T unplaced(T part) {
    T copy = EcoreUtil.copy(part);
    copy.setLine(0);
    copy.eAllContents().forEachRemaining(inner -> ((Element) inner).setLine(0));
    return copy;
  }

  /** The entry with this name, in any letter case; one in the same letter case comes first. */
  public static <T extends Entry> Optional<T> find(List<T> entries, String name) {
    return entries.stream()
        .filter(entry -> entry.getName().equals(name))
        .findFirst()
        .or(
            () ->
                entries.stream()
                    .filter(e -> e.getName().equalsIgnoreCase(name.strip()))
                    .findFirst());
  }

  /** The name, or else "name 2", "name 3" and so on: the first that no entry has. */
  public static String freeName(List<? extends Entry> entries, String name) {
    String free = name;
    for (int number = 2; find(entries, free).isPresent(); number++) {
      free = name + " " + number;
    }
    return free;
  }

  /** Every entry of a project, those that are referred to first. */
  public static List<Entry> all(Project project) {
    return project.eContents().stream().map(Entry.class::cast).toList();
  }

  /** The project's list that holds entries of this one's kind. */
  public static List<Entry> listFor(Project project, Entry entry) {
    for (EReference list : project.eClass().getEAllContainments()) {
      if (list.getEReferenceType() == entry.eClass()) {
        @SuppressWarnings("unchecked")
        List<Entry> entries = (List<Entry>) project.eGet(list);
        return entries;
      }
    }
    throw new IllegalArgumentException(entry.eClass().getName());
  }

  /** For people, such as "load case". */
  public static String kindOf(Entry entry) {
    return switch (entry) {
      case LoadCaseEntry loadCase -> "load case";
      case FactorSetEntry set -> "factor set";
      default -> entry.eClass().getName().replace("Entry", "").toLowerCase(Locale.ROOT);
    };
  }

  /** For people, such as "tip shape". */
  public static String wordsOf(EStructuralFeature feature) {
    return feature.getName().replaceAll("([A-Z0-9])", " $1").toLowerCase(Locale.ROOT);
  }

  /** The entry that a part lies in, or is. */
  public static Optional<Entry> around(EObject part) {
    EObject at = part;
    while (at != null && !(at instanceof Entry)) {
      at = at.eContainer();
    }
    return Optional.ofNullable((Entry) at);
  }

  /** Adherend 1 or 2. Where the joint has no second one, the first stands for both. */
  public static AdherendPart adherend(JointEntry joint, int number) {
    return number == 2 && joint.getAdherend2() != null
        ? joint.getAdherend2()
        : joint.getAdherend1();
  }

  /** An adherend's material, its own or its laminate's. */
  public static Optional<MaterialEntry> materialOf(AdherendPart part) {
    return Optional.ofNullable(
        part.getLaminate() != null ? part.getLaminate().getMaterial() : part.getMaterial());
  }

  /** A joint's loads in one load case, if it sees that case. */
  public static Optional<Loading> loadingOf(JointEntry joint, LoadCaseEntry loadCase) {
    for (Loading loading : joint.getLoadings()) {
      if (loading.getLoadCase() == loadCase) {
        return Optional.of(loading);
      }
    }
    return Optional.empty();
  }

  /** The entries that an entry refers to, directly or through others; those come first. */
  public static Set<Entry> usedBy(Entry entry) {
    Set<Entry> used = new LinkedHashSet<>();
    addUsed(entry, used);
    return used;
  }

  private static void addUsed(EObject part, Set<Entry> used) {
    for (EReference reference : part.eClass().getEAllReferences()) {
      if (!reference.isContainment() && part.eGet(reference) instanceof Entry target) {
        addUsed(target, used);
        used.add(target);
      } else if (reference.isContainment() && reference != ProjectPackage.Literals.VALUED__VALUES) {
        Object content = part.eGet(reference);
        if (content instanceof List<?> children) {
          children.forEach(child -> addUsed((EObject) child, used));
        } else if (content instanceof EObject child) {
          addUsed(child, used);
        }
      }
    }
  }

  private static <T extends Entry> T named(T entry, String name) {
    entry.setName(name);
    return identified(entry, UUID.randomUUID());
  }

  private static <T extends Entry> T identified(T entry, UUID uuid) {
    entry.setId("_" + HexFormat.of().toHexDigits(uuid.getLeastSignificantBits(), ID_DIGITS));
    return entry;
  }
}
