package org.lapwing.method.debondfe.internal;

import static org.lapwing.core.units.Dimension.LENGTH;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.design.PlaceWords;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.method.Context;
import org.lapwing.core.method.NotApplicableException;
import org.lapwing.core.method.OutcomeBuilder;
import org.lapwing.core.method.Setting;
import org.lapwing.jointmesh.internal.BondStresses;
import org.lapwing.jointmesh.internal.grid.Debond;
import org.lapwing.jointmesh.internal.grid.Debond.End;
import org.lapwing.jointmesh.internal.grid.Debond.Origin;
import org.lapwing.jointmesh.internal.grid.Debond.Plane;
import org.lapwing.jointmesh.internal.outline.Outline;
import org.lapwing.jointmesh.internal.outline.Tread;

/** Where a joint's assumed flaw may be. */
final class Flaws {
  static final Setting.Choice POSITION =
      new Setting.Choice(
          "position",
          "Where the debond lies: in the middle of the adhesive, or on the face of an adherend",
          List.of("middle", "adherend-1", "adherend-2"));

  static final Setting.Choice ORIGIN =
      new Setting.Choice(
          "origin",
          "Where the debond's length starts: at the adherend's tip, or at the surface of a fillet",
          List.of("tip", "surface"));

  private static final int RISERS_TRIED = 4;

  private Flaws() {}

  /** The flaw at each outer end that could be the worse one. */
  static List<Debond> of(Case subject, Outline outline, Context context) {
    Joint joint = subject.joint();
    Plane plane =
        switch (context.get(POSITION)) {
          case "adherend-1" -> Plane.ON_ADHEREND_1;
          case "adherend-2" -> Plane.ON_ADHEREND_2;
          default -> Plane.MIDDLE;
        };
    double length = joint.value(Property.DEBOND).orElseThrow();
    Origin origin = context.get(ORIGIN).equals("tip") ? Origin.TIP : Origin.SURFACE;
    List<Debond> flaws = new ArrayList<>(List.of(new Debond(End.START, plane, origin, length)));
    boolean endsAlike =
        joint.type() == JointType.SINGLE_LAP
            && plane == Plane.MIDDLE
            && joint.adherend1().equals(joint.adherend2())
            && subject.load().moment() == 0;
    if (!outline.holding().isOnBond() && !endsAlike) {
      flaws.add(new Debond(End.FINISH, plane, origin, length));
    }
    for (Tread tread : outline.treads()) {
      if (!fits(length, tread)) {
        throw new NotApplicableException(
            "A debond of {} would run past the end of its {} stretch of bond. Make it shorter.",
            LENGTH.of(length),
            LENGTH.of(tread.length()));
      }
    }
    return flaws;
  }

  /**
   * The flaws at the inner risers of a stepped lap that are worth a model of their own: those where
   * the bond is stressed most. In a laminate, the riser that cuts the stiffest plies can be worse
   * than either tip.
   *
   * @param outer the joint with a flaw at an outer end
   */
  static List<Debond> atRisers(DebondedJoint outer) {
    Outline outline = outer.joint().outline();
    if (outline.treads().size() == 1) {
      return List.of();
    }
    Debond like = outer.debond();
    BondStresses stresses = new BondStresses(outer.joint(), outer.applied());
    Map<Debond, Double> severities = new LinkedHashMap<>();
    for (End end : End.values()) {
      for (int step = 1; step < outline.treads().size(); step++) {
        Debond flaw = new Debond(end, step, like.plane(), like.origin(), like.length());
        Tread tread = flaw.tread(outline);
        double reach = Math.min(like.length(), tread.length() / 2);
        double middle = end == End.START ? tread.from() + reach / 2 : tread.to() - reach / 2;
        severities.put(flaw, stresses.severityNear(middle, 0.501 * reach));
      }
    }
    return severities.entrySet().stream()
        .sorted(Map.Entry.<Debond, Double>comparingByValue().reversed())
        .limit(RISERS_TRIED)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Whether each stretch of bond is longer than a flaw. */
  static boolean fits(double length, Outline outline) {
    return outline.treads().stream().allMatch(tread -> fits(length, tread));
  }

  private static boolean fits(double length, Tread tread) {
    return length <= 0.999 * tread.length();
  }

  /** Says which of several flaws is the worst, in the words of the joint's type. */
  static void noteWorst(OutcomeBuilder out, Debond flaw) {
    int adherend = flaw.end() == End.START ? 2 : 1;
    if (flaw.step() > 0) {
      out.info(PlaceWords.FLAW_AT_RISER, flaw.step(), adherend);
    } else {
      out.info(PlaceWords.FLAW_AT_TIP, adherend, out.subject().joint().type().role(adherend));
    }
  }
}
