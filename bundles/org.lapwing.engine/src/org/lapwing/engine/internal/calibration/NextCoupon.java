package org.lapwing.engine.internal.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.Range;
import org.lapwing.core.joint.Joint;
import org.lapwing.core.joint.JointType;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Message;

/** Looks for a coupon, like those that were tested, which would determine a value. */
final class NextCoupon {
  /** In mm: the overlaps that can be made and gripped. */
  private static final Range OVERLAPS = Range.closed(3, 500);

  private NextCoupon() {}

  /** A sentence on what to test next. */
  static Message toDetermine(
      int value,
      Predictor predictor,
      List<TestedCase> cases,
      double[] values,
      Identifiability now) {
    List<TestedCase> byLength =
        cases.stream()
            .filter(one -> one.design().joint().geometry().get(Property.OVERLAP).isPresent())
            .sorted(Comparator.comparingDouble(one -> overlap(one.design().joint())))
            .toList();
    List<TestedCase> coupons =
        byLength.isEmpty()
            ? List.of()
            : variants(predictor, byLength.getFirst(), byLength.getLast());
    double[][] slopes = predictor.slopes(coupons, values);
    String standard = predictor.properties().get(value).standardTest().orElse("");
    return IntStream.range(0, coupons.size())
        .boxed()
        .filter(i -> now.with(slopes[i]).determines(value))
        .min(Comparator.comparingDouble(i -> now.with(slopes[i]).deviation(value)))
        .map(i -> coupons.get(i).design().joint())
        .map(
            joint ->
                Message.of(
                    "To determine it, test a {} joint with an overlap of {}, otherwise like \"{}\", or measure it ({}).",
                    joint.type().id(),
                    Dimension.LENGTH.of(overlap(joint)),
                    joint.name(),
                    standard))
        .orElse(
            Message.of(
                "No longer or shorter coupon of this kind would determine it. Measure it ({}).",
                standard));
  }

  /** A short bond shows a strength, a long one a toughness, and a single lap those in peel. */
  private static List<TestedCase> variants(
      Predictor predictor, TestedCase shortest, TestedCase longest) {
    List<TestedCase> variants = new ArrayList<>();
    for (double factor : new double[] {0.25, 0.08, 4, 12}) {
      TestedCase tested = factor < 1 ? shortest : longest;
      Joint joint = tested.design().joint();
      double overlap =
          Math.clamp(Math.rint(factor * overlap(joint)), OVERLAPS.low(), OVERLAPS.high());
      variants.add(predictor.variant(tested, joint.with(Property.OVERLAP, overlap)));
    }
    for (TestedCase tested : List.of(shortest, longest)) {
      Joint joint = tested.design().joint();
      if (joint.type().layout() == JointType.Layout.LAP) {
        JointType other =
            joint.type() == JointType.SINGLE_LAP ? JointType.DOUBLE_LAP : JointType.SINGLE_LAP;
        variants.add(
            predictor.variant(
                tested,
                new Joint(
                    joint.name(),
                    other,
                    joint.geometry(),
                    joint.adherend1(),
                    joint.adherend2(),
                    joint.adhesive(),
                    joint.tipShape(),
                    joint.preparation())));
      }
    }
    return variants;
  }

  private static double overlap(Joint joint) {
    return joint.geometry().get(Property.OVERLAP).orElseThrow();
  }
}
