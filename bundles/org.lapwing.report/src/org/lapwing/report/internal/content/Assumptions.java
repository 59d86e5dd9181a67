package org.lapwing.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.method.Setting;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.Settings;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.run.JointDocument;

/** What was taken for a joint without being given, and which methods count. */
final class Assumptions {
  private Assumptions() {}

  static Block of(JointDocument document, UnitSystem units) {
    JointDesign design = document.joint().design();
    List<String> lines = new ArrayList<>();
    if (!design.designMethods().isEmpty()) {
      lines.add(
          "The design methods are chosen: "
              + String.join(", ", design.designMethods())
              + ". Any others are for comparison.");
    }
    Joint joint = design.joint();
    StringJoiner defaults =
        new StringJoiner("; ", "Not given, and so taken as: ", ".").setEmptyValue("");
    boolean debonds = document.usesDebond();
    for (Property property : joint.type().geometry()) {
      if (joint.geometry().get(property).isEmpty() && (debonds || property != Property.DEBOND)) {
        joint
            .value(property)
            .ifPresent(
                value ->
                    defaults.add(property.label() + " " + Words.input(property, value, units)));
      }
    }
    for (Property property :
        List.of(Property.TEMPERATURE, Property.STRESS_FREE_TEMPERATURE, Property.SAFETY_FACTOR)) {
      List<LoadCase> unset =
          design.loadCases().stream().filter(load -> isAssumed(property, load)).toList();
      String where =
          unset.size() == design.loadCases().size()
              ? ""
              : " in " + unset.stream().map(Words::loadCase).collect(Collectors.joining(", "));
      String values =
          unset.stream()
              .map(load -> Words.input(property, load.value(property).orElseThrow(), units))
              .distinct()
              .collect(Collectors.joining(" or "));
      if (!unset.isEmpty()) {
        defaults.add(property.label() + " " + values + where);
      }
    }
    lines.add(defaults.toString());
    lines.add(
        document.joint().cases().stream()
            .flatMap(one -> one.results().stream())
            .filter(result -> result.status().isComputed())
            .map(result -> settings(result, units))
            .filter(text -> !text.isEmpty())
            .distinct()
            .collect(Collectors.joining(" ")));
    return new Block.Bullets(lines.stream().filter(line -> !line.isEmpty()).map(Text::of).toList());
  }

  private static boolean isAssumed(Property property, LoadCase load) {
    boolean partial = load.values().get(Property.PARTIAL_LOAD_FACTOR).isPresent();
    return property == Property.STRESS_FREE_TEMPERATURE
        ? load.assumesStressFreeTemperature()
        : load.values().get(property).isEmpty() && !(property == Property.SAFETY_FACTOR && partial);
  }

  private static String settings(MethodResult result, UnitSystem units) {
    StringJoiner text =
        new StringJoiner(", ", "Settings of " + result.method().id() + ": ", ".").setEmptyValue("");
    for (Setting setting : result.method().settings()) {
      String value = result.settings().get(setting.id());
      if (value != null) {
        text.add(setting.id() + " " + Settings.show(setting, value).text(units));
      }
    }
    return text.toString();
  }
}
