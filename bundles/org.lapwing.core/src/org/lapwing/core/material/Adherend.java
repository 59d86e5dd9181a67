package org.lapwing.core.material;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;

/** One of the two bonded parts: a sheet of one material, or a laminate. Immutable. */
public final class Adherend {
  /** An adherend of which nothing is known. */
  public static final Adherend UNKNOWN = of(Material.UNKNOWN);

  private final Material material;
  private final List<Ply> plies;
  private final boolean laminate;
  private final OptionalDouble width;
  private final int hash;

  /** Worked out on first use. A race is harmless, since a section is immutable. */
  private @Nullable Section section;

  private Adherend(Material material, List<Ply> plies, boolean laminate) {
    this(material, plies, laminate, OptionalDouble.empty());
  }

  private Adherend(Material material, List<Ply> plies, boolean laminate, OptionalDouble width) {
    this.width = width;
    this.material = material;
    this.plies = List.copyOf(plies);
    this.laminate = laminate;
    this.hash = Objects.hash(material, plies, laminate, width);
  }

  /** A part whose thickness is not known. */
  public static Adherend of(Material material) {
    return new Adherend(material, List.of(), false);
  }

  /** A sheet or a tube's wall, with its thickness in mm. A ply material runs along the load. */
  public static Adherend sheet(Material material, double thickness) {
    InvalidValueException.check(Property.THICKNESS, thickness);
    return new Adherend(material, List.of(new Ply(material, 0, thickness)), false);
  }

  /** A laminate of at least one ply, from the bond outwards. */
  public static Adherend laminate(List<Ply> plies) {
    return new Adherend(plies.getFirst().material(), plies, true);
  }

  /** The material at the bond. */
  public Material material() {
    return material;
  }

  /** The layers from the bond outwards: one for a sheet, none if the thickness is not known. */
  public List<Ply> plies() {
    return plies;
  }

  /** Whether it was given as a layup. */
  public boolean isLaminate() {
    return laminate;
  }

  /** The whole thickness in mm. */
  public OptionalDouble thickness() {
    double sum = 0;
    for (Ply ply : plies) {
      sum += ply.thickness();
    }
    return plies.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(sum);
  }

  /** A property of the adherend, or of its material at the bond. */
  public OptionalDouble value(Property property) {
    return switch (property) {
      case THICKNESS -> thickness();
      case PART_WIDTH -> width;
      case PLY_THICKNESS ->
          laminate ? OptionalDouble.of(plies.getFirst().thickness()) : OptionalDouble.empty();
      default -> material.values().get(property);
    };
  }

  /** The same for any property. */
  public OptionalDouble value(PropertyKey key) {
    return key instanceof Property own ? value(own) : material.values().get(key);
  }

  /**
   * This adherend with one property set, in every ply.
   *
   * @throws InvalidValueException for a laminate's thickness or a sheet's ply thickness
   */
  public Adherend with(Property property, double value) {
    return with((PropertyKey) property, value);
  }

  /** The same for any property. */
  public Adherend with(PropertyKey property, double value) {
    if (property == Property.THICKNESS && laminate) {
      throw new InvalidValueException(
          "A laminate's thickness follows from its plies. Change the ply thickness.");
    }
    if (property == Property.PLY_THICKNESS && !laminate) {
      throw new InvalidValueException(
          "The adherend has no layup, so it has no ply thickness. Change its thickness.");
    }
    if (property == Property.THICKNESS) {
      return new Adherend(material, sheet(material, value).plies, false, width);
    }
    if (property == Property.PART_WIDTH) {
      InvalidValueException.check(property, value);
      return new Adherend(material, plies, laminate, OptionalDouble.of(value));
    }
    boolean resized = property == Property.PLY_THICKNESS;
    List<Ply> changed = new ArrayList<>();
    for (Ply ply : plies) {
      changed.add(
          resized
              ? new Ply(ply.material(), ply.angle(), value)
              : new Ply(ply.material().with(property, value), ply.angle(), ply.thickness()));
    }
    return new Adherend(
        resized ? material : material.with(property, value), changed, laminate, width);
  }

  /** The properties that {@link #section} needs and lacks. */
  public Set<Property> missingForSection() {
    Set<Property> missing = EnumSet.noneOf(Property.class);
    if (plies.isEmpty()) {
      missing.add(Property.THICKNESS);
      Section.addMissing(material, missing);
    }
    for (Ply ply : plies) {
      Section.addMissing(ply.material(), missing);
    }
    return missing;
  }

  /** The stiffnesses as a beam, where the thickness and the moduli are known. */
  public Optional<Section> section() {
    Section known = section;
    if (known == null) {
      if (!missingForSection().isEmpty()) {
        return Optional.empty();
      }
      known = Section.of(plies);
      section = known;
    }
    return Optional.of(known);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Adherend that
            && hash == that.hash
            && laminate == that.laminate
            && width.equals(that.width)
            && material.equals(that.material)
            && plies.equals(that.plies));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return plies.isEmpty() ? material.toString() : plies.toString();
  }
}
