package org.lapwing.engine.internal.debond;

import static org.lapwing.core.input.Property.ADHESIVE_E;
import static org.lapwing.core.input.Property.ADHESIVE_G;
import static org.lapwing.core.input.Property.BONDLINE;
import static org.lapwing.core.input.Property.G_IC;
import static org.lapwing.core.input.Property.G_IIC;
import static org.lapwing.core.input.Property.SHEAR_STRENGTH;
import static org.lapwing.core.input.Property.TENSILE_STRENGTH;
import static org.lapwing.core.units.Dimension.LENGTH;
import static org.lapwing.core.units.Dimension.TEMPERATURE;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.core.criteria.TestedBondline;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Case;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.units.Message;

/**
 * An adhesive's cohesive law as an Abaqus material, on a joint's bondline and in the conditions of
 * a load case.
 *
 * @param cautions reasons for care, which the text has too
 */
public record MaterialCard(String text, List<Message> cautions) {
  private static final List<Property> MEASURED =
      List.of(TENSILE_STRENGTH, SHEAR_STRENGTH, G_IC, G_IIC);
  private static final int COMMENT_WIDTH = 100;
  private static final int LONGEST_NAME = 60;

  /**
   * The card of a case.
   *
   * @throws InvalidValueException if a value of the law is not known, or they make no law
   */
  public static MaterialCard of(Case subject) {
    requireValues(subject);
    Adhesive adhesive = subject.joint().adhesive();
    double bondline = value(subject, BONDLINE);
    double peel = value(subject, ADHESIVE_E) / bondline;
    double shear = value(subject, ADHESIVE_G) / bondline;
    requireSoftening(subject, peel, TENSILE_STRENGTH, G_IC);
    requireSoftening(subject, shear, SHEAR_STRENGTH, G_IIC);
    List<Message> cautions = cautions(subject);

    StringBuilder text = new StringBuilder();
    List<Object> comments = new ArrayList<>();
    comments.add(
        Message.of(
            "The cohesive law of \"{}\" on a bondline of {}, at {}, {}. Written by Lapwing.",
            adhesive.name(),
            LENGTH.of(bondline),
            TEMPERATURE.of(subject.load().temperature()),
            subject.load().moisture().id()));
    comments.add("Units: mm, N, MPa; stiffness in MPa/mm, toughness in N/mm. No safety factor.");
    comments.add(
        "The stiffnesses are per bondline, so use *COHESIVE SECTION, RESPONSE=TRACTION SEPARATION, THICKNESS=SPECIFIED with a thickness of 1.");
    for (Property modulus : List.of(ADHESIVE_E, ADHESIVE_G)) {
      comments.add(
          Message.of(
              "{} {}. {}",
              modulus.label(),
              modulus.dimension().of(value(subject, modulus)),
              source(Stream.of(adhesive.values().source(modulus)))));
    }
    for (Property property : MEASURED) {
      comments.add(
          Message.of(
              "{}. {}",
              subject.inService(property).basis(),
              source(adhesive.measurements(property).stream().map(Measurement::source))));
    }
    cautions.forEach(caution -> comments.add(Message.of("Caution: {}", caution)));
    comments.forEach(comment -> comment(text, comment.toString()));
    text.append("*MATERIAL, NAME=").append(name(adhesive)).append('\n');
    keyword(text, "*ELASTIC, TYPE=TRACTION", peel, shear);
    keyword(
        text,
        "*DAMAGE INITIATION, CRITERION=QUADS",
        value(subject, TENSILE_STRENGTH),
        value(subject, SHEAR_STRENGTH));
    keyword(
        text,
        "*DAMAGE EVOLUTION, TYPE=ENERGY, SOFTENING=LINEAR, MIXED MODE BEHAVIOR=POWER LAW, POWER=1.",
        value(subject, G_IC),
        value(subject, G_IIC));
    return new MaterialCard(text.toString(), cautions);
  }

  private static void requireValues(Case subject) {
    String missing =
        Stream.concat(Stream.of(BONDLINE, ADHESIVE_E, ADHESIVE_G), MEASURED.stream())
            .filter(property -> subject.value(property).isEmpty())
            .map(Property::label)
            .collect(Collectors.joining(", "));
    if (!missing.isEmpty()) {
      throw new InvalidValueException(
          "The joint \"{}\" has no cohesive law to write. It needs: {}. Strengths and toughnesses can be calibrated on your tests.",
          subject.joint().name(),
          missing);
    }
  }

  /** A layer that stores more than its toughness before it is damaged has nothing to soften. */
  private static void requireSoftening(
      Case subject, double stiffness, Property strength, Property toughness) {
    double stored = Math.pow(value(subject, strength), 2) / (2 * stiffness);
    if (stored >= value(subject, toughness)) {
      throw new InvalidValueException(
          "At its {}, the bondline of \"{}\" stores {}, which is more than its {} of {}. Those make no cohesive law: measure the toughness on a bondline as thick as this.",
          strength.label(),
          subject.joint().name(),
          toughness.dimension().of(stored),
          toughness.label(),
          toughness.dimension().of(value(subject, toughness)));
    }
  }

  private static List<Message> cautions(Case subject) {
    List<Message> cautions = new ArrayList<>();
    for (Property property : MEASURED) {
      cautions.addAll(subject.inService(property).doubts());
      cautions.addAll(subject.inService(property).warnings());
    }
    double tested = TestedBondline.of(subject);
    if (Math.abs(Math.log(value(subject, BONDLINE) / tested)) > Math.log(TestedBondline.ALIKE)) {
      cautions.add(
          Message.of(
              "Strength and toughness hold for bondlines like that of their test, taken as {}.",
              LENGTH.of(tested)));
    }
    return cautions.stream().distinct().toList();
  }

  private static String source(Stream<String> sources) {
    String stated =
        sources.filter(one -> !one.isBlank()).distinct().collect(Collectors.joining("; "));
    return stated.isEmpty() ? "No source is stated." : "Source: " + stated;
  }

  /** Each line is a comment of plain characters, so that no user's text can become a keyword. */
  private static void comment(StringBuilder text, String words) {
    String plain =
        Normalizer.normalize(words.replace("°", "deg "), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^ -~]", "?");
    for (int from = 0; from < plain.length(); ) {
      int to = Math.min(plain.length(), from + COMMENT_WIDTH);
      int space = plain.lastIndexOf(' ', to);
      to = to < plain.length() && space > from ? space : to;
      text.append("** ").append(plain.substring(from, to).strip()).append('\n');
      from = to;
    }
  }

  private static String name(Adhesive adhesive) {
    String word =
        "ADHESIVE_" + adhesive.name().toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]+", "_");
    return word.substring(0, Math.min(word.length(), LONGEST_NAME)).replaceAll("_$", "");
  }

  /** Both directions of shear are alike. */
  private static void keyword(StringBuilder text, String keyword, double peel, double shear) {
    text.append(String.format(Locale.ROOT, "%s\n%.6g, %.6g, %.6g\n", keyword, peel, shear, shear));
  }

  private static double value(Case subject, Property property) {
    return subject.value(property).orElseThrow();
  }
}
