package org.lapwing.report.internal.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.core.input.PluginProperty;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.input.Values;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.internal.text.Layups;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.joint.BondFatigue;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.joint.TipShape;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.material.Adhesive;
import org.lapwing.core.material.Coupon;
import org.lapwing.core.material.Measurement;
import org.lapwing.core.material.Ply;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.TableBuilder;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.document.Words;

/** Every input of a joint. A number in square brackets points to its source. */
final class InputTables {
  private final JointDesign design;
  private final Joint joint;
  private final UnitSystem units;
  private final List<String> sources = new ArrayList<>();

  InputTables(JointDesign design, UnitSystem units) {
    this.design = design;
    this.joint = design.joint();
    this.units = units;
  }

  List<Block> blocks(List<String> remarks) {
    List<Block> blocks = new ArrayList<>(List.of(geometry(), adherends(), adhesive()));
    if (!design.loadCases().isEmpty()) {
      blocks.add(loads());
    }
    StringJoiner listed = new StringJoiner("\n");
    for (int i = 0; i < sources.size(); i++) {
      listed.add("[" + (i + 1) + "] " + sources.get(i));
    }
    listed.add("A value without a mark in square brackets has no stated source.");
    remarks.forEach(listed::add);
    blocks.add(TableBuilder.of(1).row(Text.muted(listed.toString())).build());
    return blocks;
  }

  private Block geometry() {
    StringJoiner sizes = new StringJoiner("; ");
    for (Property property : joint.type().geometry()) {
      given(joint.geometry(), property)
          .ifPresent(value -> sizes.add(property.label() + " " + value));
    }
    TableBuilder table = TableBuilder.of(24, 76).head("Geometry", joint.type().label());
    table.row("Dimensions", sizes.length() == 0 ? "none given" : sizes.toString());
    if (joint.isTapered()) {
      table.row(
          "Taper",
          joint.tipShape() == TipShape.THROUGH_ADHESIVE
              ? "cut on through the adhesive"
              : "ends at the bonded face");
    }
    return table
        .row(
            "Surface preparation",
            joint.preparation().isEmpty() ? "not stated" : joint.preparation())
        .build();
  }

  private Block adherends() {
    TableBuilder table =
        TableBuilder.of(24, 38, 38)
            .head("Adherends", "1, " + joint.type().role(1), "2, " + joint.type().role(2));
    both(
        table,
        "Material",
        adherend ->
            Optional.of(Words.name(adherend.material().name())).filter(name -> !name.isEmpty()));
    both(table, "Layup, from the bond", InputTables::layup);
    both(table, "Properties", this::properties);
    return table.build();
  }

  private static Optional<String> layup(Adherend adherend) {
    List<Double> angles = adherend.plies().stream().map(Ply::angle).toList();
    return adherend.isLaminate()
        ? Optional.of(Layups.write(angles) + ", " + angles.size() + " plies")
        : Optional.empty();
  }

  /** Lapwing's own properties, and those of plug-ins that have a value, installed or not. */
  private static List<PropertyKey> withPlugins(Values given) {
    return Stream.<PropertyKey>concat(Stream.of(Property.values()), given.ofPlugins().stream())
        .toList();
  }

  private Optional<String> properties(Adherend adherend) {
    StringJoiner text = new StringJoiner("; ");
    Values values = adherend.material().values();
    for (PropertyKey property : withPlugins(values)) {
      OptionalDouble value =
          property.isPerAdherend() ? adherend.value(property) : OptionalDouble.empty();
      if (value.isPresent()) {
        String ofPly =
            property == Property.E ? "E1" : property == Property.NU ? "nu12" : property.label();
        text.add(
            (adherend.isLaminate() ? ofPly : property.label())
                + " "
                + cited(property, value.getAsDouble(), values.source(property)));
      }
    }
    return Optional.of(text.toString()).filter(words -> !words.isEmpty());
  }

  private void both(TableBuilder table, String label, Function<Adherend, Optional<String>> cell) {
    Optional<String> first = cell.apply(joint.adherend1());
    Optional<String> second = cell.apply(joint.adherend2());
    if (first.isPresent() || second.isPresent()) {
      table.row(label, first.orElse("–"), second.orElse("–"));
    }
  }

  private Block adhesive() {
    Adhesive adhesive = joint.adhesive();
    TableBuilder table = TableBuilder.of(24, 76).head("Adhesive", Words.name(adhesive.name()));
    for (PropertyKey property : withPlugins(adhesive.values())) {
      if (property.group() == Property.Group.ADHESIVE) {
        Optional<String> derived =
            adhesive.value(property).stream()
                .mapToObj(value -> Words.input(property, value, units) + ", from E = 2G(1 + nu)")
                .findFirst();
        given(adhesive.values(), property)
            .or(() -> derived)
            .ifPresent(value -> table.row(Prose.capital(property.label()), value));
      }
      Map<String, List<String>> bySurface = new LinkedHashMap<>();
      for (Measurement point : adhesive.measurements()) {
        if (point.property() == property) {
          bySurface.computeIfAbsent(surface(point), key -> new ArrayList<>()).add(measured(point));
        }
      }
      bySurface.forEach(
          (surface, points) ->
              table.row(Prose.capital(property.label()), surface + String.join("; ", points)));
    }
    Coupon coupon = adhesive.coupon();
    if (!adhesive.measurements(Property.LAP_SHEAR_STRENGTH).isEmpty()) {
      StringJoiner sizes = new StringJoiner("; ", Words.name(coupon.name()) + ": ", "");
      for (Property property : coupon.geometry().known()) {
        sizes.add(property.label() + " " + given(coupon.geometry(), property).orElseThrow());
      }
      for (Property property : List.of(Property.THICKNESS, Property.E, Property.NU)) {
        coupon
            .adherend()
            .value(property)
            .ifPresent(
                value -> sizes.add(property.label() + " " + Words.input(property, value, units)));
      }
      table.row("Lap shear coupon", sizes.toString());
    }
    return table.build();
  }

  private static String surface(Measurement point) {
    String surface =
        Stream.of(point.substrate(), point.preparation())
            .filter(text -> !text.isEmpty())
            .map(Words::name)
            .collect(Collectors.joining(", "));
    return surface.isEmpty() ? "" : "On " + surface + ": ";
  }

  private String measured(Measurement point) {
    OptionalDouble stated = point.stressRatio();
    String ratio =
        stated.isEmpty()
            ? ""
            : ", R = " + Words.input(Property.STRESS_RATIO, stated.getAsDouble(), units);
    return String.format(
        "%s at %s %s%s%s",
        Words.input(point.property(), point.value(), units),
        Dimension.TEMPERATURE.of(point.temperature()).format(units),
        point.moisture().id(),
        ratio,
        cite(point.source()));
  }

  private Block loads() {
    TableBuilder table =
        TableBuilder.of(24, 33, 27, 16).head("Load case", "Loads", "Conditions", "Safety factor");
    for (LoadCase load : design.loadCases()) {
      StringJoiner loads = new StringJoiner("; ").setEmptyValue("none");
      for (PropertyKey property : load.values().keys()) {
        if (LoadCase.isMechanical(property)
            || property.dimension() == Property.RUNNING_SHEAR_LOAD.dimension()
            || property == Property.LEVER_ARM
            || property == Property.TEMPERATURE_CHANGE
            || property instanceof PluginProperty) {
          given(load.values(), property)
              .ifPresent(value -> loads.add(property.label() + " " + value));
        }
      }
      table.row(Words.loadCase(load), loads.toString(), conditions(load), factors(load));
    }
    return table.build();
  }

  private String conditions(LoadCase load) {
    StringJoiner text =
        new StringJoiner(", ")
            .add(used(load, Property.TEMPERATURE) + " " + load.moisture().id())
            .add(load.cyclic() ? "cyclic" : "static");
    BiConsumer<String, Property> ifGiven =
        (words, property) -> given(load.values(), property).ifPresent(it -> text.add(words + it));
    if (load.sustained()) {
      text.add("sustained");
      ifGiven.accept("creep factor ", Property.CREEP_FACTOR);
    }
    ifGiven.accept("stress-free at ", Property.STRESS_FREE_TEMPERATURE);
    if (load.cyclic()) {
      ifGiven.accept("R = ", Property.STRESS_RATIO);
      if (!load.spectrum().isEmpty()) {
        text.add(
            "the largest of a spectrum of " + Words.cycles(load.spectrum().count()) + " cycles");
      }
      String onBond =
          BondFatigue.of(new Case(joint, load))
              .map(bond -> " (" + Words.number(bond.share()) + " on the bond, with its S-N curve)")
              .orElse("");
      text.add("fatigue factor " + used(load, Property.FATIGUE_FACTOR) + onBond);
      ifGiven.accept("repeats ", Property.REPEATS);
    }
    return text.toString();
  }

  private String factors(LoadCase load) {
    StringJoiner text =
        new StringJoiner("; ")
            .add(used(load, Property.SAFETY_FACTOR) + ", " + load.safetyClass().id());
    if (load.values().get(Property.PARTIAL_LOAD_FACTOR).isPresent()) {
      String product =
          LoadCase.PARTIAL_FACTORS.stream()
              .map(one -> used(load, one))
              .collect(Collectors.joining(" × "));
      String set = load.values().source(Property.PARTIAL_LOAD_FACTOR);
      text.add(("load × material × process × ageing = " + product + " " + set).strip());
    }
    given(load.values(), Property.ADHEREND_SAFETY_FACTOR)
        .ifPresent(factor -> text.add(factor + " on the adherends"));
    if (load.temperatureChange() != 0) {
      text.add(used(load, Property.THERMAL_FACTOR) + " on the temperature change");
    }
    if (load.cyclic()) {
      text.add(used(load, Property.THRESHOLD_FACTOR) + " on the threshold");
    }
    return text.toString();
  }

  private String used(LoadCase load, Property property) {
    return cited(property, load.value(property).orElseThrow(), load.values().source(property));
  }

  private Optional<String> given(Values values, PropertyKey property) {
    return values.get(property).stream()
        .mapToObj(value -> cited(property, value, values.source(property)))
        .findFirst();
  }

  private String cited(PropertyKey property, double value, String source) {
    return Words.input(property, value, units) + cite(source);
  }

  private String cite(String source) {
    if (source.isBlank()) {
      return "";
    }
    if (!sources.contains(source)) {
      sources.add(source);
    }
    return " [" + (sources.indexOf(source) + 1) + "]";
  }
}
