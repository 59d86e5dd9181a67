package org.lapwing.mechanics;

import static org.lapwing.core.input.Property.ADHESIVE_E;
import static org.lapwing.core.input.Property.ADHESIVE_G;
import static org.lapwing.core.input.Property.BONDLINE;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.SHEAR_LOAD;
import static org.lapwing.core.input.Property.WIDTH;
import static org.lapwing.core.joint.JointType.DOUBLE_LAP;
import static org.lapwing.core.joint.JointType.DOUBLE_STRAP;
import static org.lapwing.core.joint.JointType.SINGLE_LAP;
import static org.lapwing.core.joint.JointType.SINGLE_STRAP;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.lapwing.core.criteria.Peaks;
import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.joint.Case;
import org.lapwing.core.method.Needs;
import org.lapwing.core.method.NotApplicableException;
import org.lapwing.core.method.OutcomeBuilder;
import org.lapwing.mechanics.internal.PlainOverlap;
import org.lapwing.mechanics.internal.ShearLag;
import org.lapwing.mechanics.internal.overlap.BondStresses;
import org.lapwing.mechanics.internal.overlap.BondedBeams;
import org.lapwing.mechanics.internal.overlap.JointBeams;

/**
 * The elastic stresses in the adhesive of a lap or strap joint, under the case's shear load and
 * temperature change. They are in MPa, at a distance in mm from the end where adherend 1 enters.
 *
 * @param peel positive in tension; empty for a theory that has none
 * @param peaks at a multiple of the load, with the temperature change held
 */
public record LapStresses(
    DoubleUnaryOperator shear, Optional<DoubleUnaryOperator> peel, DoubleFunction<Peaks> peaks) {

  /**
   * Two bars that stay straight, on a layer in shear (Volkersen, 1938).
   *
   * @param compliance slip per shear stress in mm/MPa, in series with the adhesive's η/G; or 0
   * @throws NotApplicableException for another joint or load, or if a value is missing
   */
  public static LapStresses ofShearLag(Case subject, double compliance) {
    Needs needs = lap(subject).values(OVERLAP, WIDTH, BONDLINE, ADHESIVE_G).sections();
    (ThermalMismatch.strain(subject).isEmpty() ? needs.expansions() : needs).check();
    ShearLag lag = ShearLag.of(subject, compliance);
    double load = ShearLag.loadOf(subject);
    double mismatch = ThermalMismatch.strain(subject).orElseThrow();
    return new LapStresses(
        x -> lag.shear(x, load, mismatch),
        Optional.empty(),
        factor -> Peaks.of(lag.peak(factor * load, mismatch)));
  }

  /**
   * Two beams on shear and peel springs, in a joint that turns under load: the theory of the method
   * overlap-beam, with its tapers and laminates but without its checks of validity.
   *
   * @throws NotApplicableException for another joint or load, or if a value is missing
   */
  public static LapStresses ofBeams(Case subject) {
    JointBeams joint = JointBeams.of(subject, lap(subject).values(ADHESIVE_E, ADHESIVE_G));
    BondedBeams bonded = new BondedBeams(joint);
    BondStresses stresses = bonded.stresses(joint.load());
    return new LapStresses(
        stresses::shear,
        Optional.of(stresses::peel),
        factor -> bonded.stresses(factor * joint.load()).peaks());
  }

  /** Notes what shear lag leaves out of the joint: a taper, a fillet, a debond, a layup's curl. */
  public static void noteShearLagLimits(OutcomeBuilder out) {
    PlainOverlap.assume(out);
    ThermalMismatch.assumeFlat(out);
  }

  private static Needs lap(Case subject) {
    return Needs.of(subject)
        .shape(SINGLE_LAP, DOUBLE_LAP, SINGLE_STRAP, DOUBLE_STRAP)
        .loads(SHEAR_LOAD);
  }
}
