package org.lapwing.studies.internal.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Bidi;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.input.Values;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.method.Check;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.Unit;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.figures.internal.drawing.Ink;

/** The wording of verdicts, inputs and counts that all documents share. */
public final class Words {
  /** In a cell that has no value. */
  public static final String NONE = "-";

  /** Marks a result outside its method's validity. */
  public static final String DOUBT = "*";

  private static final MathContext INPUT_DIGITS = new MathContext(6);

  /** In a name, one of these could end its isolation early or never. */
  private static final Pattern ISOLATE = Pattern.compile("[\u2066-\u2069]");

  /** A word that may name a method: not in quotes or a path, nor as in "the cohesive model". */
  private static final Pattern METHOD_ID =
      Pattern.compile(
          "(?<![^\\s(])(?<!\\b[Tt]he )[a-z][a-z0-9-]*+(?![^\\s.,:;)])(?!\\.\\S| (failure|law|model|zone))");

  private Words() {}

  /** A label within a sentence: "peak shear", but "G total". */
  public static String inSentence(String label) {
    return label.length() > 1 && Character.isLowerCase(label.charAt(1))
        ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
        : label;
  }

  /** The joint and the load case, where that has a name. */
  public static String name(Case subject) {
    return subject.joint().name()
        + (subject.load().name().isEmpty() ? "" : ", " + subject.load().name());
  }

  /** A label with its unit, to head a row or a column. */
  public static String label(String label, Dimension dimension, UnitSystem units) {
    String unit = dimension.unit(units).label();
    return Prose.capital(label) + (unit.isEmpty() ? "" : " [" + unit + "]");
  }

  /** A result without its unit. */
  public static String number(Quantity quantity, OptionalDouble value, UnitSystem units) {
    if (value.isEmpty()) {
      return NONE;
    }
    return quantity.equals(Quantity.RESERVE_FACTOR)
        ? Verdict.format(value.getAsDouble())
        : quantity.dimension().of(value.getAsDouble()).number(units);
  }

  /** A reserve factor as a cell, where NaN stands for none. */
  public static Text reserve(double factor) {
    return Text.of(Double.isNaN(factor) ? NONE : Verdict.format(factor)).showing(factor);
  }

  /** The conditions of a test. */
  public static String conditions(Measurement point, UnitSystem units) {
    StringJoiner text =
        new StringJoiner(", ")
            .add(Dimension.TEMPERATURE.of(point.temperature()).format(units))
            .add(point.moisture().id());
    point.stressRatio().ifPresent(ratio -> text.add("R = " + number(ratio)));
    return text + (point.substrate().isEmpty() ? "" : ", on " + point.substrate());
  }

  /** The doubts of a verdict, but for those that its reasons and provisos quote. */
  public static List<String> doubts(CaseResult result, UnitSystem units) {
    Verdict verdict = result.verdict();
    String quoted =
        join(result.provisos(), units)
            + (verdict.decided().isEmpty() ? reasons(verdict, units) : "");
    return verdict.grounds().doubts().stream()
        .map(doubt -> doubt.text(units))
        .distinct()
        .filter(doubt -> !quoted.contains(doubt))
        .toList();
  }

  /** A plain number. */
  public static String number(double value) {
    return Dimension.RATIO.of(value).number(UnitSystem.SI);
  }

  /** The state of a verdict, in capitals where it is not a pass. */
  public static String state(Verdict verdict) {
    return verdict.holds()
        ? verdict.state().label()
        : verdict.state().label().toUpperCase(Locale.ROOT);
  }

  /** Such as "peak peel, by hart-smith". */
  public static String cause(Verdict.Governing governing) {
    return governing.check().mode().label()
        + ", by "
        + governing.method().id()
        + (governing.outsideValidity() ? " (outside its validity)" : "");
  }

  /** The same by the method's name, for a screen. */
  public static String namedCause(Verdict.Governing governing) {
    return governing.check().mode().label()
        + ", by "
        + governing.method().name()
        + (governing.outsideValidity() ? " (outside its validity)" : "");
  }

  /** Words for a screen, on which methods go by their names in place of their ids. */
  public static String withNames(String words, Methods methods) {
    return METHOD_ID
        .matcher(words)
        .replaceAll(
            id ->
                Matcher.quoteReplacement(
                    methods.withId(id.group()).map(InstalledMethod::name).orElse(id.group())));
  }

  /** The whole verdict, in a sentence or two. */
  public static String verdict(Verdict verdict, UnitSystem units) {
    Optional<String> factor = verdict.governing().map(Words::factor);
    String reasons = reasons(verdict, units);
    return verdict.state() == Verdict.State.NO_VERDICT
        ? state(verdict)
            + ". "
            + reasons
            + factor.map(text -> " The other checks give " + text).orElse("")
        : (state(verdict) + ", " + factor.orElse("") + " " + reasons).strip();
  }

  private static String factor(Verdict.Governing governing) {
    Check check = governing.check();
    return "reserve factor %s with a safety factor of %s; %s."
        .formatted(
            Verdict.format(check.reserveFactor()), number(check.safetyFactor()), cause(governing));
  }

  /** Why there is no pass. */
  public static String reasons(Verdict verdict, UnitSystem units) {
    return join(verdict.reasons(), units);
  }

  /** The shape, the sizes and the materials. */
  public static String joint(Joint joint, UnitSystem units) {
    StringJoiner sizes = new StringJoiner(", ", "", ".").add(joint.type().label());
    addAll(joint.geometry(), sizes, units);
    StringJoiner text = new StringJoiner(" ").add(sizes.toString());
    String first = adherend(joint.adherend1(), units);
    String second = adherend(joint.adherend2(), units);
    if (!(first + second).isEmpty()) {
      text.add(
          "Adherends: "
              + (first.equals(second) ? "both " + first : first + " and " + second)
              + ".");
    }
    if (!joint.adhesive().name().isEmpty()) {
      text.add("Adhesive: " + joint.adhesive().name() + ".");
    }
    return text.toString();
  }

  /** The loads and the conditions. */
  public static String load(LoadCase load, UnitSystem units) {
    StringJoiner text = new StringJoiner(", ", "", ".").add(load.cyclic() ? "Cyclic" : "Static");
    if (load.sustained()) {
      text.add("sustained");
    }
    addAll(
        load.values().without(Property.TEMPERATURE).without(Property.SAFETY_FACTOR), text, units);
    return text.add("at " + Dimension.TEMPERATURE.of(load.temperature()).format(units))
        .add(load.moisture().id())
        .toString();
  }

  private static void addAll(Values values, StringJoiner text, UnitSystem units) {
    for (Property property : values.known()) {
      text.add(
          property.label()
              + " "
              + property.dimension().of(values.get(property).orElseThrow()).format(units));
    }
  }

  private static String adherend(Adherend adherend, UnitSystem units) {
    OptionalDouble thickness = adherend.thickness();
    int plies = adherend.plies().size();
    return ((thickness.isPresent()
                    ? Dimension.LENGTH.of(thickness.getAsDouble()).format(units)
                    : "")
                + " "
                + adherend.material().name())
            .strip()
        + (adherend.isLaminate() ? " (" + plies + (plies == 1 ? " ply)" : " plies)") : "");
  }

  /**
   * A user's name for something. One that runs right to left is kept from moving its neighbours.
   */
  public static String name(String name) {
    String closed = ISOLATE.matcher(name).replaceAll(mark -> Text.code(mark.group().charAt(0)));
    return Bidi.requiresBidi(closed.toCharArray(), 0, closed.length())
        ? '\u2068' + closed + '\u2069'
        : closed;
  }

  /** A load case's name, or what stands in for none. */
  public static String loadCase(LoadCase load) {
    return load.name().isEmpty() ? "(unnamed)" : name(load.name());
  }

  /** An input, with more digits than a result, so that a checker starts from the same number. */
  public static String input(PropertyKey property, double value, UnitSystem units) {
    Unit unit = property.dimension().unit(units);
    BigDecimal rounded =
        BigDecimal.valueOf(unit.fromInternal(value)).round(INPUT_DIGITS).stripTrailingZeros();
    boolean tiny = rounded.signum() != 0 && Math.abs(rounded.doubleValue()) < 1e-5;
    return ((tiny ? rounded.toString().replace('E', 'e') : rounded.toPlainString())
            + " "
            + unit.label())
        .strip();
  }

  /** A pass that is in doubt is not green. */
  public static Ink ink(Verdict.State state, boolean doubtful) {
    return switch (state) {
      case HOLDS -> doubtful ? Ink.CAUTION : Ink.GOOD;
      case FAILS -> Ink.ALERT;
      case NO_VERDICT, PENDING -> Ink.CAUTION;
    };
  }

  /** The colour of a case's verdict. */
  public static Ink ink(CaseResult result) {
    Verdict verdict = result.verdict();
    return ink(verdict.state(), isOutsideValidity(verdict) || result.caution().isPresent());
  }

  /** Whether the method that governs is outside its validity. */
  public static boolean isOutsideValidity(Verdict verdict) {
    return verdict.governing().filter(Verdict.Governing::outsideValidity).isPresent();
  }

  /** The ids of methods. */
  public static String ids(List<InstalledMethod> methods, String between) {
    return methods.stream().map(InstalledMethod::id).collect(Collectors.joining(between));
  }

  /** The check that governs a verdict, or the reasons why there is none. */
  public static String cause(Verdict verdict, UnitSystem units) {
    return verdict.decided().isPresent()
        ? cause(verdict.governing().orElseThrow())
        : reasons(verdict, units);
  }

  /** A count of cycles in three digits, which is already more than a growth law can know. */
  public static String cycles(double count) {
    return number(new BigDecimal(count, new MathContext(3)).doubleValue());
  }

  /** A share in per cent. */
  public static String percent(double share) {
    return number(100 * share) + " %";
  }

  /** Sentences, one after the other. */
  public static String join(List<Message> sentences, UnitSystem units) {
    return sentences.stream().map(one -> one.text(units)).collect(Collectors.joining(" "));
  }
}
