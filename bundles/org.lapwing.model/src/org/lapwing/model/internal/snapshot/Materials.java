package org.lapwing.model.internal.snapshot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.input.Values;
import org.lapwing.core.internal.text.Layups;
import org.lapwing.core.internal.text.TextException;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.material.Material;
import org.lapwing.core.material.MaterialFamily;
import org.lapwing.core.material.Ply;
import org.lapwing.core.units.Dimension;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.library.Families;
import org.lapwing.model.internal.project.AdherendPart;
import org.lapwing.model.internal.project.Element;
import org.lapwing.model.internal.project.LaminateEntry;
import org.lapwing.model.internal.project.MaterialEntry;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.model.internal.project.Valued;
import org.lapwing.model.internal.snapshot.ValueChecks.Usual;

/** Makes materials and adherends. Equal adherends are one object, with one worked-out section. */
final class Materials {

  private final Map<String, List<Double>> layups = new HashMap<>();
  private final Map<MaterialEntry, Checked<Material>> materials = new HashMap<>();
  private final Map<Stack, Adherend> laminates = new HashMap<>();
  private final Map<Adherend, Adherend> sheets = new HashMap<>();

  private int pliesMade;

  private record Stack(Material material, String layup, double plyThickness) {}

  Material of(MaterialEntry entry, Problems problems) {
    return materials
        .computeIfAbsent(entry, key -> Checked.by(found -> read(entry, found)))
        .into(problems);
  }

  /** The angles of a laminate; none if its layup has an error. */
  List<Double> check(LaminateEntry laminate, Problems problems) {
    ValueChecks.read(laminate, property -> property == Property.PLY_THICKNESS, problems);
    return angles(
        laminate, ProjectPackage.Literals.LAMINATE_ENTRY__LAYUP, laminate.getLayup(), problems);
  }

  Adherend adherend(@Nullable AdherendPart part, Problems problems) {
    if (part == null) {
      return Adherend.UNKNOWN;
    }
    MaterialFamily family =
        Entries.materialOf(part)
            .map(entry -> of(entry, new Problems()).family())
            .orElse(part.getFamily());
    Values own = ValueChecks.read(part, PropertyKey::isPerAdherend, Usual.of(family), problems);
    Adherend stack = stack(part, own, problems);
    OptionalDouble width = own.get(Property.PART_WIDTH);
    return width.isPresent() ? stack.with(Property.PART_WIDTH, width.getAsDouble()) : stack;
  }

  private Adherend stack(AdherendPart part, Values own, Problems problems) {
    LaminateEntry laminate = part.getLaminate();
    String layup = laminate == null ? part.getLayup() : laminate.getLayup();
    boolean layered = laminate != null || !layup.isBlank();
    Material material = materialOf(part, own, layered, problems);
    if (!layered) {
      OptionalDouble thickness = own.get(Property.THICKNESS);
      if (own.get(Property.PLY_THICKNESS).isPresent()) {
        problems.warning(
            part, Property.PLY_THICKNESS, "There is no layup, so the ply thickness is not used.");
      }
      Adherend sheet =
          thickness.isPresent()
              ? Adherend.sheet(material, thickness.getAsDouble())
              : Adherend.of(material);
      return sheets.computeIfAbsent(sheet, same -> same);
    }
    List<Double> angles =
        laminate == null
            ? angles(part, ProjectPackage.Literals.ADHEREND_PART__LAYUP, layup, problems)
            : check(laminate, problems);
    double ply = angles.isEmpty() ? Double.NaN : plyThickness(part, own, angles.size(), problems);
    if (!Property.PLY_THICKNESS.valid().contains(ply)) {
      return Adherend.of(material);
    }
    return laminates.computeIfAbsent(
        new Stack(material, layup, ply),
        key -> {
          pliesMade += angles.size();
          return Adherend.laminate(
              angles.stream().map(angle -> new Ply(material, angle, ply)).toList());
        });
  }

  private Material materialOf(AdherendPart part, Values own, boolean layered, Problems problems) {
    MaterialEntry entry = Entries.materialOf(part).orElse(null);
    Material base =
        entry != null
            ? of(entry, problems)
            : new Material("", layered || hasPlyValue(own), Values.NONE, part.getFamily());
    Values values = ValueChecks.overlay(base.values(), own, Property.Group.MATERIAL);
    if (values.equals(base.values())) {
      return base;
    }
    return lessForeignValues(
        part, own, new Material(base.name(), base.isPly(), values, base.family()), problems);
  }

  private static boolean hasPlyValue(Values values) {
    return values.known().stream()
        .anyMatch(p -> p.group() == Property.Group.MATERIAL && !Material.UNKNOWN.has(p));
  }

  private static Material read(MaterialEntry entry, Problems problems) {
    MaterialFamily family = Families.of(entry);
    Values values =
        ValueChecks.read(
                entry,
                p -> p.group() == Property.Group.MATERIAL || p == Property.PLY_THICKNESS,
                Usual.of(family),
                problems)
            .without(Property.PLY_THICKNESS);
    return lessForeignValues(
        entry, values, new Material(entry.getName(), entry.isPly(), values, family), problems);
  }

  private static Material lessForeignValues(
      Valued holder, Values own, Material material, Problems problems) {
    if (!material.isPly()) {
      own.get(Property.E)
          .ifPresent(modulus -> MetalModuli.check(holder, material.name(), modulus, problems));
    }
    Values values = material.values();
    for (Property property : own.known()) {
      if (property.group() == Property.Group.MATERIAL && !material.has(property)) {
        values = values.without(property);
        problems.warning(
            holder,
            property,
            "{} has no {}, so it is not used.",
            material.isPly() ? "A ply" : "An isotropic material",
            property.label());
      }
    }
    return new Material(material.name(), material.isPly(), values, material.family());
  }

  /** The adherend's own or its laminate's; else from the whole thickness; else the material's. */
  private static double plyThickness(AdherendPart part, Values own, int plies, Problems problems) {
    OptionalDouble whole = own.get(Property.THICKNESS);
    OptionalDouble ply = own.get(Property.PLY_THICKNESS);
    if (ply.isEmpty() && part.getLaminate() != null) {
      ply = ValueAccess.number(part.getLaminate(), Property.PLY_THICKNESS);
    }
    if (ply.isPresent()
        && whole.isPresent()
        && Math.abs(plies * ply.getAsDouble() / whole.getAsDouble() - 1) > 0.01) {
      problems.error(
          part,
          Property.THICKNESS,
          "{} plies of {} make {}, not a thickness of {}. Give only one of the two.",
          plies,
          Dimension.LENGTH.of(ply.getAsDouble()),
          Dimension.LENGTH.of(plies * ply.getAsDouble()),
          Dimension.LENGTH.of(whole.getAsDouble()));
    }
    if (ply.isEmpty() && whole.isPresent()) {
      return whole.getAsDouble() / plies;
    }
    if (ply.isEmpty()) {
      ply =
          Entries.materialOf(part)
              .map(m -> ValueAccess.number(m, Property.PLY_THICKNESS))
              .orElse(ply);
    }
    if (ply.isEmpty() && ValueAccess.find(part, Property.PLY_THICKNESS).isEmpty()) {
      problems.error(part, Property.PLY_THICKNESS, "The layup needs a ply thickness.");
    }
    return ply.orElse(Double.NaN);
  }

  private List<Double> angles(
      Element owner, EStructuralFeature feature, String layup, Problems problems) {
    if (pliesMade > Layups.MAX_PLIES_IN_ALL) {
      problems.error(
          owner,
          feature,
          "The project's different laminates are past the limit of {} plies in all. Split the project.",
          Layups.MAX_PLIES_IN_ALL);
      return List.of();
    }
    try {
      return layups.computeIfAbsent(
          layup,
          code -> {
            List<Double> angles = Layups.parse(code);
            pliesMade += angles.size();
            return angles;
          });
    } catch (TextException e) {
      problems.error(owner, feature, "{}", String.valueOf(e.getMessage()));
      return List.of();
    }
  }
}
