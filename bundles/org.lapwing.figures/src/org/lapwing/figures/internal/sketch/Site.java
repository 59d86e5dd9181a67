package org.lapwing.figures.internal.sketch;

/**
 * A place in a joint, whatever its drawn sizes. A share is a position along the bond over the
 * overlap: 0 where adherend 1 enters, 1 at the far end, and infinite at the grips.
 */
public sealed interface Site {
  /** All of the adhesive. */
  record WholeBond() implements Site {}

  /** One point of the adhesive. */
  record OnBond(double share) implements Site {}

  /** The tip of a flaw that starts at a share, and runs towards the far end or back. */
  record DebondTip(double mouth, boolean forwards) implements Site {}

  /** A cut through an adherend. */
  record Section(int adherend, double share) implements Site {}

  /** A cut through the middle of a strap or a doubler, or through the skin below it. */
  record MidSection(int adherend) implements Site {}

  /** An adherend between two shares. */
  record Stretch(int adherend, double from, double to) implements Site {
    static Stretch whole(int adherend) {
      return new Stretch(adherend, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
  }
}
