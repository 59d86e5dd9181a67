package org.lapwing.model.internal.review;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.units.Dimension;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Loading;
import org.lapwing.model.internal.project.MethodSetting;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.model.internal.project.TestPoint;
import org.lapwing.model.internal.project.TestSpecimen;
import org.lapwing.model.internal.project.Value;
import org.lapwing.model.internal.project.Variation;

/**
 * What an entry says, as a flat list: all that can change a result, with no ids, sources or notes.
 * Both the diff and the checked state rest on it, and it follows the Ecore model by itself.
 */
final class Facts {
  private static final String SPECIMEN = "specimen";

  private static final Set<EStructuralFeature> LEFT_OUT =
      Set.of(
          ProjectPackage.Literals.ELEMENT__LINE,
          ProjectPackage.Literals.ENTRY__ID,
          ProjectPackage.Literals.ENTRY__NAME,
          ProjectPackage.Literals.ENTRY__AFTER,
          ProjectPackage.Literals.ENTRY__NOTES,
          ProjectPackage.Literals.JOINT_ENTRY__CHECKED_BY,
          ProjectPackage.Literals.JOINT_ENTRY__CHECKED_DIGEST,
          ProjectPackage.Literals.JOINT_ENTRY__GROUP,
          ProjectPackage.Literals.JOINT_ENTRY__PLUGIN_METHODS,
          ProjectPackage.Literals.TEST_SPECIMEN__NAME,
          ProjectPackage.Literals.TEST_SPECIMEN__BATCH,
          ProjectPackage.Literals.LOADING__LOAD_CASE);

  /**
   * One statement.
   *
   * @param part where in the entry, such as "adherend 1"; empty for the entry itself
   * @param content a Measure, an Entry that is referred to, or text
   * @param isDefault whether it is what a file that does not mention it means
   */
  record Fact(String part, String subject, Object content, String source, boolean isDefault) {
    /** A test changes no result, so a check does not sign it. */
    boolean isOfSpecimen() {
      return part.startsWith(SPECIMEN);
    }
  }

  private final Map<List<String>, Fact> facts = new LinkedHashMap<>();
  private final Function<Entry, String> names;

  private Facts(Function<Entry, String> names) {
    this.names = names;
  }

  /**
   * The facts by part and subject. A part's own presence is the fact with no subject.
   *
   * @param names gives the name under which a load case goes
   */
  static Map<List<String>, Fact> of(Entry entry, Function<Entry, String> names) {
    Facts facts = new Facts(names);
    facts.collect(entry, "");
    return facts.facts;
  }

  /**
   * The facts of a joint that has no second adherend, with the first written out as the second too.
   */
  static Map<List<String>, Fact> withBothAdherends(
      JointEntry joint, Function<Entry, String> names) {
    Facts facts = new Facts(names);
    facts.collect(joint, "");
    facts.add(new Fact("adherend 2", "", "", "", false));
    facts.collect(joint.getAdherend1(), "adherend 2");
    return facts.facts;
  }

  private void collect(EObject element, String part) {
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      Object content = element.eGet(feature);
      if (content == null || LEFT_OUT.contains(feature)) {
        continue;
      }
      if (feature instanceof EReference reference && reference.isContainment()) {
        for (Object child : content instanceof List<?> many ? many : List.of(content)) {
          child((EObject) child, part);
        }
      } else {
        add(
            new Fact(
                part,
                Entries.wordsOf(feature),
                plain(feature, content),
                "",
                !element.eIsSet(feature)));
      }
    }
  }

  private static Object plain(EStructuralFeature feature, Object content) {
    return switch (content) {
      case Entry entry -> entry;
      case Boolean yes -> yes ? "yes" : "no";
      case List<?> words ->
          words.stream().map(Object::toString).sorted().collect(Collectors.joining(", "));
      default -> EcoreUtil.convertToString((EDataType) feature.getEType(), content);
    };
  }

  private void child(EObject child, String part) {
    switch (child) {
      case Value value ->
          add(new Fact(part, value.getProperty(), contentOf(value), value.getSource(), false));
      case MethodSetting setting ->
          add(
              new Fact(
                  part,
                  "setting " + setting.getMethod() + "." + setting.getKey(),
                  setting.getValue(),
                  "",
                  false));
      default -> {
        String own = part.isEmpty() ? nameOf(child) : part + ", " + nameOf(child);
        String free = own;
        for (int number = 2; facts.containsKey(List.of(free, "")); number++) {
          free = own + " (" + number + ")";
        }
        add(new Fact(free, "", "", "", false));
        collect(child, free);
      }
    }
  }

  private static Object contentOf(Value value) {
    if (value.getDraft() != null || !value.isSetNumber()) {
      return "\"" + Objects.requireNonNullElse(value.getDraft(), "") + "\" (not valid)";
    }
    return ValueAccess.keyOf(value)
        .map(PropertyKey::dimension)
        .orElse(Dimension.RATIO)
        .of(value.getNumber());
  }

  /** Names that hold when other parts come and go. */
  private String nameOf(EObject child) {
    return switch (child) {
      case Loading loading when loading.getLoadCase() != null ->
          "load case \"" + names.apply(loading.getLoadCase()) + "\"";
      case TestPoint point -> {
        OptionalDouble temperature = ValueAccess.number(point, Property.TEMPERATURE);
        yield "point at "
            + (temperature.isPresent() ? Math.round(temperature.getAsDouble()) : "?")
            + " °C, "
            + point.getMoisture().id()
            + (point.getSubstrate().isBlank() ? "" : ", on " + point.getSubstrate());
      }
      case TestSpecimen specimen ->
          SPECIMEN
              + (specimen.getName().isEmpty() ? "" : " \"" + specimen.getName() + "\"")
              + (specimen.getBatch().isEmpty() ? "" : " of batch \"" + specimen.getBatch() + "\"");
      case Variation variation -> "variation of " + variation.getInput();
      default -> Entries.wordsOf(child.eContainmentFeature());
    };
  }

  /** What is given twice is a fact twice. */
  private void add(Fact fact) {
    String subject = fact.subject;
    while (facts.putIfAbsent(List.of(fact.part, subject), fact) != null) {
      subject += " again";
    }
  }
}
