package org.lapwing.tables.internal.modelloads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lapwing.core.input.Property;
import org.lapwing.core.joint.JointType.Layout;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;
import org.lapwing.tables.internal.nastran.Axes;
import org.lapwing.tables.internal.nastran.ElementType;
import org.lapwing.tables.internal.nastran.Mesh;
import org.lapwing.tables.internal.nastran.Spring;
import org.lapwing.tables.internal.nastran.Vector3;

/** The springs that stand for a bond. They sum to the loads on adherend 2, at the bond's centre. */
final class SpringGroup implements ElementGroup {
  /** The sums of one subcase, and of the sizes of their terms, in the model's axes and units. */
  private static final class Sum {
    Vector3 force = Vector3.ZERO;
    Vector3 moment = Vector3.ZERO;
    double forces;
    double moments;
  }

  private final ModelledJoint joint;
  private final List<Spring> springs;
  private final SpringLayout layout;
  private final ModelUnits units;
  private final Map<Integer, Sum> sums = new HashMap<>();

  SpringGroup(ModelledJoint joint, List<Spring> springs, Mesh mesh, ModelUnits units)
      throws UnclearJoint {
    Layout shape = joint.type().layout();
    if (shape == Layout.BYPASS || shape == Layout.BEAM || shape == Layout.PEEL) {
      throw new UnclearJoint(
          "The sum of its springs is not the load of a "
              + joint.type().id()
              + " joint. "
              + (shape == Layout.BYPASS ? "Name the shells beside its end." : "Type its loads."));
    }
    this.joint = joint;
    this.springs = springs;
    this.units = units;
    layout = SpringLayout.of(joint, springs, mesh);
    if (shape == Layout.STRAP && share(layout.extent().x(), Property.OVERLAP) > 1.25) {
      throw new UnclearJoint(
          "Its springs reach beyond the overlap. Name those of one sheet only: the two sheets' loads would cancel.");
    }
  }

  @Override
  public ElementType type(int index) {
    return ElementType.CBUSH;
  }

  @Override
  public void add(int subcase, int index, double[] forces) throws UnclearJoint {
    Spring spring = springs.get(index);
    if (spring.onlyAxial() && IntStream.of(1, 2, 4, 5).anyMatch(i -> forces[i] != 0)) {
      throw new UnclearJoint(
          "CBUSH "
              + spring.id()
              + " has forces across it, and the deck gives it no axes for them.");
    }
    double sign = layout.reversed().get(index) ? -1 : 1;
    Vector3 force = spring.axes().toBasic(new Vector3(forces[0], forces[1], forces[2])).times(sign);
    Vector3 own = spring.axes().toBasic(new Vector3(forces[3], forces[4], forces[5])).times(sign);
    Vector3 arm = spring.place().minus(layout.centre());
    Sum sum = sums.computeIfAbsent(subcase, key -> new Sum());
    sum.force = sum.force.plus(force);
    sum.moment = sum.moment.plus(own).plus(arm.cross(force));
    sum.forces += force.length();
    sum.moments += own.length() + arm.length() * force.length();
  }

  @Override
  public List<Loads> loads(int subcase) {
    Sum sum = Objects.requireNonNull(sums.get(subcase));
    boolean tube = joint.type().layout() == Layout.TUBE;
    Axes axes = layout.axes();
    Vector3 sideways = sum.force.across(axes.x());
    if (tube && sideways.length() > 1e-6 * sum.forces) {
      // A tube is round, so y can follow the force across it.
      axes = Axes.withX(axes.x(), sideways);
    }
    double lever = units.force() * units.length();
    Vector3 force = axes.partsOf(sum.force).times(units.force());
    Vector3 moment = axes.partsOf(sum.moment).times(lever);
    double forces = sum.forces * units.force();
    double moments = sum.moments * lever;
    Map<Property, Double> loads = new LinkedHashMap<>();
    ElementGroup.put(loads, Property.SHEAR_LOAD, force.x(), forces);
    ElementGroup.put(loads, Property.CROSS_LOAD, force.y(), forces);
    ElementGroup.put(loads, Property.TENSILE_LOAD, force.z(), forces);
    ElementGroup.put(loads, tube ? Property.TORQUE : Property.CROSS_MOMENT, moment.x(), moments);
    ElementGroup.put(loads, Property.MOMENT, moment.y(), moments);
    ElementGroup.put(loads, tube ? Property.CROSS_MOMENT : Property.TORQUE, moment.z(), moments);
    if (!Double.isFinite(forces + moments)) {
      loads.put(Property.SHEAR_LOAD, Double.NaN);
    }
    return List.of(new Loads(loads, 0));
  }

  @Override
  public String axes() {
    return "x along "
        + ElementGroup.written(layout.axes().x())
        + (joint.type().layout() == Layout.TUBE
            ? ""
            : ", z along " + ElementGroup.written(layout.axes().z()));
  }

  @Override
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    double along = share(layout.extent().x(), Property.OVERLAP);
    double across =
        Math.max(
            share(layout.extent().y(), Property.WIDTH),
            share(layout.extent().y(), Property.DIAMETER));
    double most = Math.max(along, across);
    if (most > 1.5 || (most > 0 && most < 0.1)) {
      Vector3 size = layout.extent().times(units.length());
      String cause =
          "Its springs cover {} by {}, which is not the size of its bond. Check the model's units and the elements.";
      cautions.add(
          Message.of(cause, Dimension.LENGTH.of(size.x()), Dimension.LENGTH.of(size.y()))
              .toString());
    }
    boolean oneSided = joint.type().bondPlanes() == 1 && joint.type().layout() != Layout.TUBE;
    if (!springs.stream().allMatch(Spring::hasLength)) {
      cautions.add("It has springs of no length, whose GA is taken to be on adherend 1.");
    } else if (oneSided
        && joint.z().isEmpty()
        && (joint.entry().getAdherend2() != null || joint.type().layout() == Layout.STRAP)) {
      cautions.add(
          "Adherend 1 is taken to be the part at GRID "
              + springs.getFirst().gridA()
              + ". State \"model z\" to settle that.");
    }
    return cautions;
  }

  /** A length in the model over one of the joint's; 0 if that is not known. */
  private double share(double length, Property dimension) {
    return length * units.length() / joint.size(dimension).orElse(Double.POSITIVE_INFINITY);
  }
}
