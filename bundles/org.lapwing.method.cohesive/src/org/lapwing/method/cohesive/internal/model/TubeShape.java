package org.lapwing.method.cohesive.internal.model;

import java.util.List;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.material.Section;

/** A tube in a tube, as two shells of revolution that bend, stretch round the axis and twist. */
final class TubeShape implements Shape {
  /** In lengths of √(radius × wall), after which a wall's bending has died away. */
  private static final double ARM = 4;

  private final Joint joint;
  private final double radius;
  private final double bondline;
  private final List<Sheet> sheets;
  private final List<Wall> walls;

  TubeShape(Joint joint) {
    this.joint = joint;
    radius = Specimen.radius(joint);
    bondline = joint.value(Property.BONDLINE).orElseThrow();
    sheets =
        List.of(new Sheet(joint, 1, hoopExpansion(1), 1), new Sheet(joint, 2, hoopExpansion(2), 1));
    walls = List.of(shell(1), shell(2));
  }

  @Override
  public List<Run> runs() {
    return List.of(new Run(0, joint.value(Property.OVERLAP).orElseThrow(), 0, 0));
  }

  @Override
  public Wall wall(int adherend, double x) {
    return walls.get(adherend - 1);
  }

  @Override
  public Arm arm(int adherend) {
    Wall wall = walls.get(adherend - 1);
    return new Arm(ARM * Math.sqrt(radius * wall.thickness()), wall, true);
  }

  /**
   * Where a wall has yielded right through, by von Mises. Hardening earns nothing: a tube that
   * flows draws in and peels, which the model does not follow.
   */
  @Override
  public double collapse(Specimen.Pull direction) {
    double least = Double.POSITIVE_INFINITY;
    for (int number = 1; number <= 2; number++) {
      Sheet sheet = sheets.get(number - 1);
      double t = sheet.thickness();
      double middle = middle(number);
      double axial = direction.along() / (t * middle);
      double shear = direction.across() / (t * (middle * middle + square(t / radius) / 12));
      double stress = Math.sqrt(axial * axial + 3 * shear * shear);
      least = Math.min(least, sheet.metal().map(metal -> metal.yield() / stress).orElse(least));
    }
    return least;
  }

  @Override
  public double curvature() {
    return 1 / radius;
  }

  /** The walls hold the layer in its plane, so all of its own expansion goes across it. */
  @Override
  public double swelling() {
    double ofWalls = (hoopExpansion(1) + hoopExpansion(2)) / 2;
    double nu = joint.adhesive().value(Property.ADHESIVE_NU).orElse(0.5);
    double own = joint.adhesive().value(Property.ADHESIVE_CTE).orElse(ofWalls);
    return bondline * (own - ofWalls) * (1 + nu) / (1 - nu);
  }

  private Wall shell(int number) {
    Section section = joint.adherend(number).section().orElseThrow();
    Sheet sheet = sheets.get(number - 1);
    double middle = middle(number);
    double polar = middle * (middle * middle + square(sheet.thickness() / radius) / 4);
    Wall.Hoop hoop =
        new Wall.Hoop(
            sheet.stack().hoopStiffness() / middle,
            sheet.stack().poisson(),
            hoopExpansion(number),
            polar * section.shearStiffness().orElseThrow());
    return sheet.wall(sheet.stack(), bondline / 2, middle, hoop);
  }

  /** The radius of the wall's middle, over the bond's. */
  private double middle(int number) {
    double offset = (bondline + joint.adherend(number).thickness().orElseThrow()) / (2 * radius);
    return number == 1 ? 1 - offset : 1 + offset;
  }

  private double hoopExpansion(int number) {
    return joint.adherend(number).section().orElseThrow().transverseExpansion().orElse(0);
  }

  private static double square(double value) {
    return value * value;
  }
}
