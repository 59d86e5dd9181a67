package org.lapwing.engine.internal.run;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lapwing.core.input.Input;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.joint.Case;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Material;

/**
 * One thing to ask of a user. Inputs that one choice brings, such as all the properties of a
 * material that is still to be chosen, are one datum.
 *
 * @param name as it stands in a sentence
 * @param input the first of its inputs, whose field is the place to give it
 * @param needsTest whether it takes a test or a data sheet, and not just the drawing or a choice
 * @param standardTest the usual test, where it needs one
 */
public record Datum(String name, Input input, boolean needsTest, Optional<String> standardTest) {
  private static final Set<PropertyKey> MODULI =
      Set.of(Property.ADHESIVE_E, Property.ADHESIVE_G, Property.ADHESIVE_NU);

  /** The data that would give these inputs of a case, each once and in their order. */
  public static List<Datum> giving(Collection<Input> inputs, CaseResult result) {
    Map<String, Datum> data = new LinkedHashMap<>();
    for (Input input : inputs) {
      Datum datum = of(input, result.subject(), result.design().sameAdherends());
      data.putIfAbsent(datum.name, datum);
    }
    return List.copyOf(data.values());
  }

  private static Datum of(Input input, Case subject, boolean sameAdherends) {
    PropertyKey key = input.key();
    return switch (key.group()) {
      case JOINT, LOAD, SPECIMEN -> chosen("the " + key.label(), input);
      case ADHESIVE, MEASURED -> ofAdhesive(input, subject.joint().adhesive());
      case ADHEREND, MATERIAL -> {
        Input own = sameAdherends ? new Input(key, 1) : input;
        String whose = sameAdherends ? "the adherends' " : "adherend " + own.adherend() + "'s ";
        Material material = subject.joint().adherend(own.adherend()).material();
        if (key.group() == Property.Group.ADHEREND) {
          yield chosen(whose + key.label(), own);
        }
        yield material.name().isEmpty() && material.values().known().isEmpty()
            ? chosen(whose + "material", own)
            : new Datum(whose + key.label(), own, true, key.standardTest());
      }
    };
  }

  private static Datum ofAdhesive(Input input, Adhesive adhesive) {
    PropertyKey key = input.key();
    if (adhesive.name().isEmpty()
        && adhesive.measurements().isEmpty()
        && adhesive.values().known().isEmpty()) {
      return chosen("the adhesive", input);
    }
    if (MODULI.contains(key)) {
      return new Datum("the adhesive's moduli", input, true, key.standardTest());
    }
    Optional<String> test =
        key instanceof Property own
            ? Optional.of(adhesive.family().standardTest(own)).filter(name -> !name.isEmpty())
            : key.standardTest();
    return new Datum("the " + key.label(), input, true, test);
  }

  private static Datum chosen(String name, Input input) {
    return new Datum(name, input, false, Optional.empty());
  }
}
