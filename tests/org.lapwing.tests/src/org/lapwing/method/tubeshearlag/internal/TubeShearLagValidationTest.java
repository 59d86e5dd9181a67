package org.lapwing.method.tubeshearlag.internal;

import static org.lapwing.core.input.Property.ADHESIVE_E;
import static org.lapwing.core.input.Property.ADHESIVE_G;
import static org.lapwing.core.input.Property.DIAMETER;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.SHEAR_LOAD;
import static org.lapwing.core.input.Property.TEMPERATURE_CHANGE;
import static org.lapwing.core.input.Property.THICKNESS;
import static org.lapwing.core.input.Property.TORQUE;
import static org.lapwing.core.joint.JointType.TUBULAR;

import java.util.List;
import java.util.stream.IntStream;
import org.lapwing.core.input.Input;
import org.lapwing.core.joint.Case;
import org.lapwing.evidence.Bars;
import org.lapwing.evidence.Comparison;
import org.lapwing.evidence.Evidence;
import org.lapwing.evidence.Rows;
import org.lapwing.specimens.Parts;

/** Against a numerical solution of the equations of two tubes, and against thin rings. */
class TubeShearLagValidationTest extends Evidence {
  private static final double RADIUS = 12.6;
  private static final double GIRTH = 2 * Math.PI * RADIUS;

  @Override
  protected List<Comparison> compare() {
    Rows rows = new Rows("tube-shear-lag", new TubeShearLag());

    Case tubes = Parts.joint(TUBULAR, 30, Parts.aluminium(2), Parts.steel(1.5), 15_000);
    double inner = 70_000 * Math.PI * (12.5 * 12.5 - 10.5 * 10.5) / GIRTH;
    double outer = 210_000 * Math.PI * (14.2 * 14.2 - 12.7 * 12.7) / GIRTH;
    Bars.Solution pull = Bars.of(30, inner, outer, 0).elastic(15_000 / GIRTH, 3500);
    // A twist φ gives the slip φ·r, and a shear flow q the torque q·2πr².
    Bars.Solution twist =
        Bars.of(30, torsion(70_000, 10.5, 12.5), torsion(210_000, 12.7, 14.2), 0)
            .elastic(2e5 / (GIRTH * RADIUS), 3500);
    String name = "Aluminium tube in steel, ";
    rows.add(name + "pulled", tubes, "peak-shear", Bars.SOURCE, 3500 * pull.peak(), 0.01);
    rows.add(
        name + "twisted",
        tubes.with(SHEAR_LOAD, 0).with(TORQUE, 2e5),
        "peak-shear",
        Bars.SOURCE,
        3500 * twist.peak(),
        0.01);
    double both =
        IntStream.range(0, pull.slips().length)
            .mapToDouble(i -> Math.hypot(pull.slips()[i], twist.slips()[i]))
            .max()
            .orElseThrow();
    rows.add(
        name + "pulled and twisted",
        tubes.with(TORQUE, -2e5),
        "peak-shear",
        Bars.SOURCE,
        3500 * both,
        0.01);
    rows.add(
        name + "pulled and cooled",
        tubes.with(TEMPERATURE_CHANGE, -60),
        "peak-shear",
        Bars.SOURCE,
        Bars.of(30, inner, outer, 60 * 11e-6).peakShear(15_000 / GIRTH, 3500),
        0.01);
    rows.add(
        "Aluminium rod in steel, pulled",
        tubes.with(new Input(THICKNESS, 1), 12.5),
        "peak-shear",
        Bars.SOURCE,
        Bars.of(30, 70_000 * Math.PI * 12.5 * 12.5 / GIRTH, outer, 0)
            .peakShear(15_000 / GIRTH, 3500),
        0.01);
    Case rings = tubes.with(DIAMETER, 1000).with(TEMPERATURE_CHANGE, -60);
    rows.add(
        "The tubes at 1 m diameter, cooled",
        rings,
        "radial-stress",
        "Two thin rings",
        60 * 11e-6 / (500 * (1.0 / 140_000 + 1.0 / 315_000)),
        0.5);
    // 8-node elements, 60 along the bond; E/η times the faces' separation. Shell theory
    // lies above it, here and in the cohesive method.
    Case soft =
        Parts.joint(TUBULAR, 25, Parts.aluminium(2), Parts.aluminium(2), 1000)
            .with(DIAMETER, 30)
            .with(ADHESIVE_G, 188)
            .with(ADHESIVE_E, 490);
    rows.add("Soft bond, pulled", soft, "peak-peel", "CalculiX 2.20, axisymmetric", 0.3975, 15);
    String middle = "CalculiX, axisymmetric, peel in the middle of the adhesive";
    Case stiff =
        Parts.joint(TUBULAR, 25, Parts.aluminium(2), Parts.aluminium(2), 10_000)
            .with(ADHESIVE_G, 3000 / 2.7);
    rows.add("Stiff bond, 25 mm, pulled", stiff, "peak-peel", middle, 15.19, 2.5);
    rows.add("Stiff bond, 8 mm, pulled", stiff.with(OVERLAP, 8), "peak-peel", middle, 28.2, 2.5);
    return rows.list();
  }

  private static double torsion(double modulus, double bore, double outside) {
    return modulus
        / 2.6
        * Math.PI
        / 2
        * (Math.pow(outside, 4) - Math.pow(bore, 4))
        / (GIRTH * RADIUS * RADIUS);
  }
}
