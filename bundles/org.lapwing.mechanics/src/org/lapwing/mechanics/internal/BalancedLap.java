package org.lapwing.mechanics.internal;

import static org.lapwing.core.input.Property.ADHESIVE_E;
import static org.lapwing.core.input.Property.ADHESIVE_G;
import static org.lapwing.core.input.Property.BONDLINE;
import static org.lapwing.core.input.Property.FREE_LENGTH;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.SHEAR_LOAD;
import static org.lapwing.core.input.Property.WIDTH;
import static org.lapwing.core.units.Dimension.LENGTH;

import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.material.Section;
import org.lapwing.core.method.Needs;
import org.lapwing.core.method.NotApplicableException;
import org.lapwing.core.method.OutcomeBuilder;

/**
 * A single lap of two equal adherends in tension, per unit width: what the theories of Goland and
 * Reissner and of Hart-Smith have in common.
 *
 * @param load P in N/mm
 * @param halfOverlap c in mm
 * @param bondline η in mm
 * @param shearSpring the adhesive's G/η in MPa/mm
 * @param peelSpring the adhesive's E/η in MPa/mm
 */
public record BalancedLap(
    double load,
    double halfOverlap,
    double bondline,
    double shearSpring,
    double peelSpring,
    Section adherend) {
  /** Two adherends that agree this closely are the same one, typed in other units or digits. */
  private static final double SAME = 1e-3;

  /** The least ξ × free length at which the grip changes the end moment by only a few percent. */
  private static final double LONG_ADHEREND = 2;

  /** The lap of a case, or a {@link NotApplicableException} that says why it is none. */
  public static BalancedLap of(Case subject) {
    Needs.of(subject)
        .shape(JointType.SINGLE_LAP)
        .loads(SHEAR_LOAD)
        .values(OVERLAP, WIDTH, BONDLINE, ADHESIVE_E, ADHESIVE_G)
        .planeStrainSections()
        .check();
    Section first = subject.joint().adherend1().section().orElseThrow();
    Section second = subject.joint().adherend2().section().orElseThrow();
    if (!areEqual(first, second)) {
      throw new NotApplicableException(
          "Covers equal adherends only; these differ in thickness or stiffness.");
    }
    if (!isSymmetric(first) || !isSymmetric(second)) {
      throw new NotApplicableException("Covers symmetric layups only.");
    }
    if (subject.load().shear() < 0) {
      throw new NotApplicableException(
          "Covers tension only: a single lap in compression may buckle.");
    }
    if (ThermalMismatch.strain(subject).orElse(1) != 0) {
      throw new NotApplicableException(
          "Does not cover a temperature change between adherends that may expand differently.");
    }
    double bondline = subject.value(BONDLINE).orElseThrow();
    return new BalancedLap(
        subject.load().shear() / subject.value(WIDTH).orElseThrow(),
        subject.value(OVERLAP).orElseThrow() / 2,
        bondline,
        subject.value(ADHESIVE_G).orElseThrow() / bondline,
        subject.value(ADHESIVE_E).orElseThrow() / bondline,
        first);
  }

  /**
   * Whether the neutral axis is in the middle, so that a pull or a temperature does not bend it.
   */
  public static boolean isSymmetric(Section section) {
    return agree(2 * section.planeStrain().orElseThrow().neutralAxis(), section.thickness());
  }

  /** The same lap at a multiple of its load. */
  public BalancedLap scaled(double factor) {
    return new BalancedLap(load * factor, halfOverlap, bondline, shearSpring, peelSpring, adherend);
  }

  /** D in N·mm, in plane strain. */
  public double bendingStiffness() {
    return adherend.planeStrain().orElseThrow().bending();
  }

  /** ξ = √(P/D) in 1/mm: bending dies away along a stretched adherend as exp(−ξx). */
  public double xi() {
    return Math.sqrt(load / bendingStiffness());
  }

  /**
   * The shear stress in MPa at x from the overlap's middle.
   *
   * @param moment in the adherend at the overlap's end, in N·mm/mm
   * @param bending the bending stiffness that the theory uses within the overlap, in N·mm
   */
  public double shear(double x, double moment, double bending) {
    double t = adherend.thickness();
    double c = halfOverlap;
    double lambda =
        Math.sqrt(shearSpring * (2 / adherend.axialStiffness() + t * t / (2 * bending)));
    double endSlope = shearSpring * (load / adherend.axialStiffness() + moment * t / (2 * bending));
    return load / (2 * c)
        + endSlope / lambda * (Hyperbolic.coshOverSinh(lambda * x, lambda * c) - 1 / (lambda * c));
  }

  /** Notes the assumptions that both theories make, where the case breaks them. */
  public void noteAssumptions(OutcomeBuilder out) {
    PlainOverlap.assume(out);
    double free = out.subject().value(FREE_LENGTH).orElse(Double.POSITIVE_INFINITY);
    if (load > 0 && xi() * free < LONG_ADHEREND) {
      out.outsideValidity(
          "The theory has long adherends: at this load, a free length of at least {}.",
          LENGTH.of(LONG_ADHEREND / xi()));
    }
    if (out.subject().load().temperatureChange() != 0) {
      out.info("The adherends expand alike, so the temperature change adds no stress here.");
    }
  }

  private static boolean areEqual(Section first, Section second) {
    return agree(first.thickness(), second.thickness())
        && agree(first.axialStiffness(), second.axialStiffness())
        && agree(
            first.planeStrain().orElseThrow().bending(),
            second.planeStrain().orElseThrow().bending());
  }

  private static boolean agree(double a, double b) {
    return Math.abs(a / b - 1) <= SAME;
  }
}
