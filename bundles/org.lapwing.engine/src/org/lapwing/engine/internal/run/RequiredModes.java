package org.lapwing.engine.internal.run;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.lapwing.core.input.Property;
import org.lapwing.core.internal.bond.ThermalMismatch;
import org.lapwing.core.joint.Case;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.LoadCase;
import org.lapwing.core.material.Adherend;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.units.Message;

/** In which ways a case can fail, whatever the methods say of it. */
final class RequiredModes {
  /** Whether a pass needs a check of a mode that can occur. */
  sealed interface Need {}

  /** No pass without a check. */
  record Required() implements Need {}

  /** The joint is not described well enough for a check, and a pass says so. */
  record Excused(Message why) implements Need {}

  private static final Need REQUIRED = new Required();
  private static final Need NO_THRESHOLD = excused("no threshold is known");
  private static final Need NO_STRENGTH = excused("no strength of the parts is known");
  private static final Need NO_THICKNESS = excused("no thickness of the parts is known");
  private static final Need NO_SHAPE = excused("this type of joint does not describe its parts");
  private static final Need NO_PLY_STRENGTH = excused("no interlaminar strength is known");
  private static final Need NO_FATIGUE_STRENGTH = excused("no fatigue strength is known");
  private static final Need NO_MATERIALS = excused("the parts are taken to expand alike");

  private static final List<Property> STRENGTHS =
      List.of(Property.YIELD_STRENGTH, Property.ULTIMATE_STRENGTH, Property.XT);

  private RequiredModes() {}

  /** The modes that can occur, in their order. */
  static Map<LimitState, Need> of(Case subject) {
    Map<LimitState, Need> needs = new EnumMap<>(LimitState.class);
    Joint joint = subject.joint();
    LoadCase load = subject.load();
    if (ThermalMismatch.acts(subject)) {
      needs.put(LimitState.THERMAL_STRESS, REQUIRED);
    } else if (load.temperatureChange() != 0 && !ThermalMismatch.isDescribed(joint.adherend1())) {
      needs.put(LimitState.THERMAL_STRESS, NO_MATERIALS);
    }
    if (!load.isLoaded()) {
      return needs;
    }
    needs.put(LimitState.BOND_STRENGTH, REQUIRED);
    if (load.sustained()) {
      needs.put(LimitState.CREEP, REQUIRED);
    }
    needs.put(LimitState.ADHEREND_STRENGTH, ofParts(joint, NO_STRENGTH, STRENGTHS));
    if (either(joint, part -> part.material().isPly())) {
      needs.put(
          LimitState.DELAMINATION,
          ofParts(joint, NO_PLY_STRENGTH, List.of(Property.INTERLAMINAR_STRENGTH)));
    }
    if (load.cyclic()) {
      boolean known = !joint.adhesive().measurements(Property.G_THRESHOLD).isEmpty();
      needs.put(LimitState.DEBOND_GROWTH, known ? REQUIRED : NO_THRESHOLD);
      if (either(joint, part -> !part.material().isPly())) {
        needs.put(
            LimitState.ADHEREND_FATIGUE,
            ofParts(joint, NO_FATIGUE_STRENGTH, List.of(Property.FATIGUE_STRENGTH)));
      }
    }
    boolean reverses = load.cyclic() && load.value(Property.STRESS_RATIO).orElse(0) < 0;
    if (hasSlenderParts(joint) && (load.shear() < 0 || (reverses && load.shear() != 0))) {
      needs.put(LimitState.BUCKLING, hasThickness(joint) ? REQUIRED : NO_THICKNESS);
    }
    return needs;
  }

  private static Need ofParts(Joint joint, Need unknown, List<Property> strengths) {
    if (!hasSlenderParts(joint)) {
      return NO_SHAPE;
    }
    for (Property strength : strengths) {
      if (either(joint, part -> part.value(strength).isPresent())) {
        return hasThickness(joint) ? REQUIRED : NO_THICKNESS;
      }
    }
    return unknown;
  }

  private static boolean hasSlenderParts(Joint joint) {
    return switch (joint.type().layout()) {
      case LAP, STRAP, BYPASS, SCARF, STEPPED, TUBE -> true;
      case BUTT, PEEL, BEAM -> false;
    };
  }

  private static boolean hasThickness(Joint joint) {
    return either(joint, part -> part.thickness().isPresent());
  }

  private static boolean either(Joint joint, Predicate<Adherend> test) {
    return test.test(joint.adherend1()) || test.test(joint.adherend2());
  }

  private static Need excused(String why) {
    return new Excused(Message.of(why));
  }
}
