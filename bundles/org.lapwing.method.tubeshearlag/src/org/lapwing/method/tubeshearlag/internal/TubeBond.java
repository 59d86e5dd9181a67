package org.lapwing.method.tubeshearlag.internal;

import static org.lapwing.core.input.Property.ADHESIVE_G;
import static org.lapwing.core.input.Property.BONDLINE;
import static org.lapwing.core.input.Property.OVERLAP;

import java.util.Optional;
import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.joint.Case;
import org.lapwing.mechanics.internal.ShearLag;
import org.lapwing.mechanics.internal.Tube;

/**
 * The bond between two tubes, unrolled at its mean radius r. Along the axis it is a lap of bars
 * with the stiffness EA/2πr; round the axis, of bars with GJ/2πr³ under the load T/2πr².
 */
final class TubeBond {
  private final ShearLag axial;
  private final Optional<ShearLag> torsion;
  private final double axialLoad;
  private final double torsionLoad;
  private final double mismatch;

  TubeBond(Case subject) {
    Tube inner = Tube.of(subject, 1);
    Tube outer = Tube.of(subject, 2);
    double radius = (inner.outer() + outer.inner()) / 2;
    double girth = 2 * Math.PI * radius;
    double spring = subject.value(ADHESIVE_G).orElseThrow() / subject.value(BONDLINE).orElseThrow();
    double overlap = subject.value(OVERLAP).orElseThrow();
    double unrolled = girth * radius * radius;
    axial =
        new ShearLag(
            inner.axialStiffness() / girth, outer.axialStiffness() / girth, spring, overlap);
    axialLoad = subject.load().shear() / girth;
    torsionLoad = subject.load().torque() / (girth * radius);
    torsion =
        torsionLoad == 0
            ? Optional.empty()
            : Optional.of(
                new ShearLag(
                    twisting(inner) / unrolled, twisting(outer) / unrolled, spring, overlap));
    mismatch = ThermalMismatch.strain(subject).orElseThrow();
  }

  double overlap() {
    return axial.overlap();
  }

  /** The shear along the axis at x, at a multiple of the mechanical loads. */
  double axialShear(double x, double factor) {
    return axial.shear(x, factor * axialLoad, mismatch);
  }

  /** The shear round the axis. */
  double torsionalShear(double x, double factor) {
    return torsion.isPresent() ? torsion.get().shear(x, factor * torsionLoad, 0) : 0;
  }

  /** The size of both together. */
  double shear(double x, double factor) {
    return Math.hypot(axialShear(x, factor), torsionalShear(x, factor));
  }

  /** The square of each part is convex, so their sum is highest at an end. */
  double peakShear(double factor) {
    return Math.max(shear(0, factor), shear(overlap(), factor));
  }

  /** G·J in N·mm². */
  private static double twisting(Tube tube) {
    return tube.section().shearStiffness().orElseThrow() * tube.polarMomentPerWall();
  }
}
