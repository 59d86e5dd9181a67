package org.lapwing.mechanics.internal.overlap;

import static org.lapwing.core.input.Property.BONDLINE;
import static org.lapwing.core.input.Property.FREE_LENGTH;
import static org.lapwing.core.input.Property.GAP;
import static org.lapwing.core.input.Property.OVERLAP;
import static org.lapwing.core.input.Property.TAPER_ANGLE;
import static org.lapwing.core.input.Property.TIP_THICKNESS;
import static org.lapwing.core.input.Property.WIDTH;
import static org.lapwing.core.joint.JointType.DOUBLER;
import static org.lapwing.core.joint.JointType.DOUBLE_STRAP;
import static org.lapwing.core.joint.JointType.SINGLE_LAP;
import static org.lapwing.core.joint.JointType.SINGLE_STRAP;
import static org.lapwing.core.units.Dimension.FORCE;

import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.internal.memo.Memo;
import org.lapwing.core.internal.sheets.SheetLoads;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.method.Needs;
import org.lapwing.core.method.OutcomeBuilder;
import org.lapwing.mechanics.internal.section.Beam;
import org.lapwing.mechanics.internal.section.Stack;

/**
 * A flat lap, strap or doubler as beams, for one bond plane and up to the middle of a strap or
 * doubler.
 */
public final class JointBeams {
  /**
   * The share of its thickness that any knife edge keeps, since a beam of none has no stiffness.
   */
  private static final double SHARPEST = 0.005;

  /** A free length that is not given is this many thicknesses and overlaps: too long to matter. */
  private static final double LONG = 1e4;

  private final Case subject;
  private final JointType type;
  private final double overlap;
  private final double bondline;
  private final Stack first;
  private final Stack second;
  private final double lateralExpansion;
  private final CrossSection whole;

  /** The rise of a taper per length; 0 for square tips. */
  private final double slope;

  private final double tip;

  private JointBeams(Case subject) {
    Joint joint = subject.joint();
    this.subject = subject;
    type = joint.type();
    overlap = SheetLoads.span(joint);
    bondline = joint.value(BONDLINE).orElseThrow();
    first = Stack.of(joint.adherend1());
    second = Stack.of(joint.adherend2());
    lateralExpansion =
        subject.load().temperatureChange() == 0
            ? 0
            : Stack.lateralExpansion(first, 1.0 / type.bondPlanes(), second);
    whole = section(first, second);
    tip = joint.value(TIP_THICKNESS).orElseThrow();
    slope =
        joint.isTapered() ? Math.tan(Math.toRadians(joint.value(TAPER_ANGLE).orElseThrow())) : 0;
  }

  /** Adds what the beams need to a method's other needs, and checks them all. */
  public static JointBeams of(Case subject, Needs needs) {
    needs.values(OVERLAP, WIDTH, BONDLINE).planeStrainSections();
    Joint joint = subject.joint();
    if (ThermalMismatch.strain(subject).orElse(1) != 0
        || mayWarp(joint, joint.adherend1())
        || mayWarp(joint, joint.adherend2())) {
      needs.expansions();
    }
    if (subject.load().shear() < 0 && joint.type().bondPlanes() == 1) {
      needs.values(FREE_LENGTH);
    }
    needs.check();
    return new JointBeams(subject);
  }

  /** The same joint with another overlap. */
  public JointBeams withOverlap(double length) {
    return new JointBeams(subject.with(OVERLAP, length));
  }

  /** The case. */
  public Case subject() {
    return subject;
  }

  /** In mm; half the length of a doubler. */
  public double overlap() {
    return overlap;
  }

  /** The case's load in N/mm of one bond plane. */
  public double load() {
    return subject.load().shear() / (type.bondPlanes() * subject.value(WIDTH).orElseThrow());
  }

  /** Whether two bond planes mirror each other, so that adherend 1 stays straight. */
  public boolean isSymmetric() {
    return type.bondPlanes() == 2;
  }

  /** Whether adherend 2 ends at the middle of a gap, and not in a grip. */
  public boolean isStrap() {
    return type == SINGLE_STRAP || type == DOUBLE_STRAP;
  }

  /** Whether the beams end at a plane of symmetry, which moves sideways but does not turn. */
  public boolean endsInMiddle() {
    return isStrap() || isDoubler();
  }

  /** Whether both adherends run on to that plane. */
  public boolean isDoubler() {
    return type == DOUBLER;
  }

  /** The length in mm of adherend 1 before the overlap. */
  public double lengthBefore() {
    return subject
        .value(FREE_LENGTH)
        .orElse(LONG * (overlap + first.thickness() + second.thickness()));
  }

  /** The length in mm of adherend 2 past the overlap, to its grip or to the middle of the gap. */
  public double lengthAfter() {
    if (isStrap()) {
      return subject.value(GAP).orElseThrow() / 2;
    }
    return type.layout() == JointType.Layout.BYPASS ? 0 : lengthBefore();
  }

  /** What the taper leaves of adherend 1 or 2 at x, which may lie outside the overlap. */
  public Stack stack(int number, double x) {
    Stack stack = number == 1 ? first : second;
    return taperLength(number) == 0
        ? stack
        : stack.nearBond(Math.max(bluntest(stack), tip + slope * (number == 1 ? overlap - x : x)));
  }

  /** Both adherends at x. Outside the overlap, only the one that is there has a meaning. */
  public CrossSection section(double x) {
    Stack one = stack(1, Math.min(x, overlap));
    Stack two = stack(2, Math.max(x, 0));
    return one == first && two == second ? whole : section(one, two);
  }

  /** Both adherends at their full thickness. */
  public CrossSection wholeSection() {
    return whole;
  }

  /** The length in mm of the taper on adherend 1 or 2; 0 for a square tip. */
  public double taperLength(int number) {
    if (slope == 0 || (number == 1 && type != SINGLE_LAP)) {
      return 0;
    }
    Stack stack = number == 1 ? first : second;
    return Math.max(0, stack.thickness() - tip) / slope;
  }

  /**
   * A lower bound in N on the compressive load that buckles the joint: Euler's load between the
   * clamped grips, as if all of it were as thin as its thinnest part. The free length must be
   * known.
   */
  public double bucklingLoad() {
    double length = (lengthBefore() + overlap + lengthAfter()) * (endsInMiddle() ? 2 : 1);
    double bending = stack(1, 0).beam(0).bending();
    if (!isDoubler()) {
      bending = Math.min(bending, type.bondPlanes() * stack(2, overlap).beam(0).bending());
    }
    return 4 * Math.PI * Math.PI * bending / (length * length) * subject.value(WIDTH).orElseThrow();
  }

  /** Notes what was assumed of the free length, and the danger of buckling. */
  public void noteSupports(OutcomeBuilder out) {
    boolean known = subject.value(FREE_LENGTH).isPresent();
    if (!known && !isSymmetric()) {
      out.info("No free length is set, so the adherends are taken as long.");
    }
    if (subject.load().shear() >= 0) {
      return;
    }
    if (!known) {
      out.warning("Buckling under the compressive load is not checked: it needs the free length.");
    } else if (isSymmetric()) {
      out.warning("The joint may buckle from {} on.", FORCE.of(bucklingLoad()));
    } else {
      out.outsideValidity(
          "In compression this one-sided joint may buckle from {} on. Its bending is not followed beyond that.",
          FORCE.of(bucklingLoad()));
    }
  }

  /**
   * Something that follows from these beams whatever the load, and so serves the joint's other load
   * cases.
   */
  <V> V shared(Memo<V> memo, int variant, Supplier<V> compute) {
    // The beams' expansions are worked out only for a case with a temperature change.
    int thermal = subject.load().temperatureChange() == 0 ? 0 : 1;
    // Copies of a joint under another name share its geometry.
    return memo.get(subject.joint().geometry(), 2 * variant + thermal, subject.joint(), compute);
  }

  /** The ends of a length, and between them the places where a taper is cut into so many pieces. */
  double[] breaks(double from, double to, int pieces) {
    if (slope == 0) {
      return new double[] {from, to};
    }
    DoubleStream.Builder cuts = DoubleStream.builder();
    for (int i = 1; i <= pieces; i++) {
      cuts.add(taperLength(2) * i / pieces).add(overlap - taperLength(1) * i / pieces);
    }
    double least = 1e-6 * Math.min(to - from, overlap);
    DoubleStream.Builder breaks = DoubleStream.builder().add(from);
    double last = from;
    for (double x : cuts.build().sorted().toArray()) {
      if (x > last + least && x < to - least) {
        breaks.add(x);
        last = x;
      }
    }
    return breaks.add(to).build().toArray();
  }

  /** Under an edge much thinner than the bondline, springs give a false spike of peel. */
  private double bluntest(Stack stack) {
    return Math.max(bondline / 4, SHARPEST * stack.thickness());
  }

  private CrossSection section(Stack one, Stack two) {
    Beam beam = one.beam(lateralExpansion);
    return new CrossSection(
        isSymmetric() ? beam.half() : beam, two.beam(lateralExpansion), bondline);
  }

  private static boolean mayWarp(Joint joint, Adherend adherend) {
    return ThermalMismatch.curls(adherend) || (adherend.isLaminate() && joint.isTapered());
  }
}
