package org.lapwing.studies.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.input.Values;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Material;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.material.Ply;
import org.lapwing.core.units.Message;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.studies.internal.document.Words;

/** The inputs in which several cases differ. */
public final class CaseDifferences {
  private final UnitSystem units;
  private final List<CaseResult> cases;
  private final Map<String, List<String>> found = new LinkedHashMap<>();

  private CaseDifferences(List<CaseResult> cases, UnitSystem units) {
    this.cases = cases;
    this.units = units;
  }

  /**
   * By input, its value in each case. The properties of materials or adhesives are listed only
   * where these have the same name.
   */
  public static Map<String, List<String>> between(List<CaseResult> cases, UnitSystem units) {
    CaseDifferences differences = new CaseDifferences(cases, units);
    differences.compareJoints();
    differences.compareAdherends();
    differences.compareLoads();
    differences.compareRules();
    return differences.found;
  }

  private void compareJoints() {
    Function<CaseResult, Joint> joint = one -> one.subject().joint();
    words("Type", joint, one -> one.type().label());
    values("", joint.andThen(Joint::geometry));
    words("Tip shape", joint, one -> one.tipShape().id());
    words("Surface preparation", joint, Joint::preparation);
    Function<CaseResult, Adhesive> adhesive = joint.andThen(Joint::adhesive);
    if (!words("Adhesive", adhesive, Adhesive::name)) {
      values("", adhesive.andThen(Adhesive::values));
      facts(adhesive.andThen(this::measured));
      if (!words("Coupon", adhesive, one -> one.coupon().name())) {
        values(" of the coupon", adhesive.andThen(one -> one.coupon().geometry()));
        compareAdherend(" of the coupon", adhesive.andThen(one -> one.coupon().adherend()));
      }
    }
  }

  private void compareAdherends() {
    boolean alike =
        cases.stream()
            .map(one -> one.subject().joint())
            .allMatch(joint -> joint.adherend1().equals(joint.adherend2()));
    compareAdherend(alike ? "" : " 1", one -> one.subject().joint().adherend1());
    if (!alike) {
      compareAdherend(" 2", one -> one.subject().joint().adherend2());
    }
  }

  private void compareAdherend(String suffix, Function<CaseResult, Adherend> part) {
    for (Property size : List.of(Property.THICKNESS, Property.PART_WIDTH)) {
      words(
          Prose.capital(size.label()) + suffix,
          part,
          one ->
              one.value(size).isEmpty()
                  ? ""
                  : Words.input(size, one.value(size).orElseThrow(), units));
    }
    words(
        "Layup" + suffix,
        part,
        one ->
            one.plies().stream()
                .filter(ply -> one.isLaminate())
                .map(ply -> Words.number(ply.angle()))
                .collect(Collectors.joining("/")));
    boolean others =
        words(
            "Material" + suffix,
            part,
            one ->
                Stream.concat(Stream.of(one.material()), one.plies().stream().map(Ply::material))
                    .map(Material::name)
                    .distinct()
                    .collect(Collectors.joining(", ")));
    if (!others) {
      values(suffix, part.andThen(one -> one.material().values()));
    }
  }

  private void compareLoads() {
    Function<CaseResult, LoadCase> load = one -> one.subject().load();
    values("", load.andThen(LoadCase::values));
    words("Moisture", load, one -> one.moisture().id());
    words("Cyclic", load, one -> one.cyclic() ? "yes" : "no");
    words("Sustained", load, one -> one.sustained() ? "yes" : "no");
    words("Safety class", load, one -> one.safetyClass().id());
    words(
        "Spectrum",
        load,
        one ->
            one.spectrum().blocks().stream()
                .map(
                    block ->
                        Message.of("{} × {} to {}", block.count(), block.low(), block.high())
                            .toString())
                .collect(Collectors.joining("; ")));
  }

  private void compareRules() {
    words(
        "Design methods",
        CaseResult::design,
        one ->
            one.designMethods().isEmpty()
                ? "all that apply"
                : String.join(", ", one.designMethods()));
    words(
        "What governs",
        CaseResult::design,
        one -> one.terms().lowestOfAll() ? "the lowest" : "the most faithful");
    facts(
        one -> {
          Map<String, String> settings = new TreeMap<>();
          one.design()
              .settings()
              .forEach(
                  (method, own) ->
                      own.forEach((id, value) -> settings.put(method + ": " + id, value)));
          return settings;
        });
  }

  private Map<String, String> measured(Adhesive adhesive) {
    Map<String, String> points = new LinkedHashMap<>();
    for (Measurement point : adhesive.measurements()) {
      points.merge(
          Prose.capital(point.property().label()) + " at " + Words.conditions(point, units),
          Words.input(point.property(), point.value(), units),
          (first, next) -> first + ", " + next);
    }
    return points;
  }

  private void values(String suffix, Function<CaseResult, Values> part) {
    facts(
        part.andThen(
            values -> {
              Map<String, String> given = new LinkedHashMap<>();
              for (PropertyKey key : values.keys()) {
                given.put(
                    Prose.capital(key.label()) + suffix,
                    Words.input(key, values.get(key).orElseThrow(), units));
              }
              return given;
            }));
  }

  private void facts(Function<CaseResult, Map<String, String>> facts) {
    List<Map<String, String>> all = cases.stream().map(facts).toList();
    all.stream()
        .flatMap(one -> one.keySet().stream())
        .distinct()
        .forEach(label -> add(label, all.stream().map(one -> one.getOrDefault(label, ""))));
  }

  private <T> boolean words(String label, Function<CaseResult, T> part, Function<T, String> words) {
    return add(label, cases.stream().map(part).map(words));
  }

  /** Tells whether they differ. */
  private boolean add(String label, Stream<String> values) {
    List<String> all = values.map(value -> value.isEmpty() ? Words.NONE : value).toList();
    boolean differ = all.stream().distinct().count() > 1;
    if (differ) {
      found.put(label, all);
    }
    return differ;
  }
}
