package org.lapwing.method.hartsmithplastic.internal;

import static org.lapwing.core.input.Property.BONDLINE;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.WIDTH;

import java.util.Optional;
import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.joint.Case;
import org.lapwing.mechanics.internal.overlap.CrossSection;
import org.lapwing.mechanics.internal.overlap.JointBeams;
import org.lapwing.mechanics.internal.overlap.LoadPath;
import org.lapwing.mechanics.internal.overlap.Loading;
import org.lapwing.mechanics.internal.plastic.PlasticBond;
import org.lapwing.mechanics.internal.plastic.ShearCurve;
import org.lapwing.mechanics.internal.plastic.SlipField;
import org.lapwing.mechanics.internal.plastic.SlipLaw;
import org.lapwing.mechanics.internal.plastic.Span;
import org.lapwing.mechanics.internal.plastic.Step;

/**
 * A square-ended overlap with an elastic-plastic adhesive. The slip δ = γ·η obeys δ″ = c·(τ − τ0).
 *
 * <p>In a double joint, c = 1/E1t1 + 1/E2t2 and τ0 = 0 (NASA CR-112235). In a one-sided joint
 * (CR-112236) both adherends also bend, with one curvature: that adds h²/(D1 + D2) to c, the end
 * moments add to δ′ at the ends, and the mean transverse force gives the uniform part τ0.
 */
final class PlasticLap implements PlasticBond {
  /** τ0 is well below the mean stress, unless the joint is close to buckling. */
  private static final double HIGHEST_OFFSET = 0.9;

  /** What a one-sided joint adds: the joint's rotation, and the adherends at the overlap. */
  private record Bending(JointBeams joint, LoadPath path, CrossSection section) {
    /** h/(D1 + D2): what a moment adds to δ′. */
    double slopePerMoment() {
      return lever() / (section.first().bending() + section.second().bending());
    }

    double lever() {
      return section.lever1() + section.lever2();
    }
  }

  /** The slip along the overlap, measured from the uniform part. */
  record State(SlipField field, double offset, double bondline, ShearCurve curve) {
    double strain(double x) {
      return (field.slip(0, x) + offset) / bondline;
    }

    double peakStrain() {
      return Math.max(Math.abs(field.slip(0) + offset), Math.abs(field.slip(1) + offset))
          / bondline;
    }

    /** The least size of the stress in MPa; 0 if it changes sign. */
    double trough() {
      double start = (field.slip(0) + offset) / bondline;
      double end = (field.slip(1) + offset) / bondline;
      double inside = strain(field.leastAt(0));
      return start * end <= 0 || start * inside <= 0
          ? 0
          : curve.stress(Math.min(Math.abs(inside), Math.min(Math.abs(start), Math.abs(end))));
    }
  }

  private final Case subject;
  private final double overlap;
  private final double bondline;
  private final double breadth;
  private final double stiffness1;
  private final double stiffness2;
  private final double mismatch;
  private final Optional<Bending> bending;
  private final double compliance;

  private PlasticLap(Case subject, Optional<Bending> bending) {
    int planes = subject.joint().type().bondPlanes();
    this.subject = subject;
    this.bending = bending;
    overlap = subject.value(OVERLAP).orElseThrow();
    bondline = subject.value(BONDLINE).orElseThrow();
    breadth = planes * subject.value(WIDTH).orElseThrow();
    stiffness1 = subject.joint().adherend1().section().orElseThrow().axialStiffness() / planes;
    stiffness2 = subject.joint().adherend2().section().orElseThrow().axialStiffness();
    mismatch = ThermalMismatch.strain(subject).orElseThrow();
    compliance =
        1 / stiffness1
            + 1 / stiffness2
            + bending.map(bent -> bent.lever() * bent.slopePerMoment()).orElse(0.0);
  }

  /** A joint whose adherends stay straight. */
  static PlasticLap straight(Case subject) {
    return new PlasticLap(subject, Optional.empty());
  }

  /** A one-sided joint with square tips. */
  static PlasticLap bent(JointBeams joint) {
    return new PlasticLap(
        joint.subject(),
        Optional.of(new Bending(joint, LoadPath.rigid(joint), joint.wholeSection())));
  }

  /** The same joint with another overlap. */
  PlasticLap withOverlap(double length) {
    return bending.isEmpty()
        ? straight(subject.with(OVERLAP, length))
        : bent(bending.get().joint.withOverlap(length));
  }

  double overlap() {
    return overlap;
  }

  /** λ in 1/mm: the elastic stress dies away as exp(−λx). */
  double decay(ShearCurve curve) {
    return Math.sqrt(compliance * curve.modulus() / bondline);
  }

  @Override
  public double area() {
    return breadth * overlap;
  }

  @Override
  public double peakStrain(ShearCurve curve, double load) {
    return under(curve, load).peakStrain();
  }

  /** Hart-Smith's limit for a long overlap with no bending or mismatch, where δ′²/2 = c·η·∫τ dγ. */
  @Override
  public double guess(ShearCurve curve) {
    return breadth
        * Math.min(stiffness1, stiffness2)
        * Math.sqrt(2 * bondline * curve.energy() * (1 / stiffness1 + 1 / stiffness2));
  }

  /** The state under a load in N, up to the fully plastic one. */
  State under(ShearCurve curve, double load) {
    double p = load / breadth;
    double startSlope = p / stiffness1 - mismatch;
    double endSlope = p / stiffness2 + mismatch;
    if (bending.isPresent()) {
      Loading loading = bending.get().path.under(p);
      CrossSection section = bending.get().section;
      double warping =
          loading.change()
              * (section.second().bending() * section.second().warp()
                  - section.first().bending() * section.first().warp());
      startSlope +=
          bending.get().slopePerMoment() * (loading.moment(0) + p * section.lever1() + warping);
      endSlope -=
          bending.get().slopePerMoment()
              * (loading.moment(overlap) - p * section.lever2() + warping);
    }
    double rest = p - (startSlope + endSlope) / compliance;
    double limit = HIGHEST_OFFSET * curve.yieldStress();
    double uniform = bending.isEmpty() ? 0 : Math.clamp(rest / overlap, -limit, limit);
    double toEachEnd = (rest - uniform * overlap) / 2;
    double spring = curve.modulus() / bondline;
    SlipLaw law =
        new SlipLaw(
            spring,
            (-curve.yieldStress() - uniform) / spring,
            (curve.yieldStress() - uniform) / spring);
    double[] forces = {startSlope / compliance + toEachEnd, endSlope / compliance + toEachEnd};
    return new State(
        SlipField.solve(new Span[] {new Step(overlap, compliance)}, law, forces),
        uniform / spring,
        bondline,
        curve);
  }
}
