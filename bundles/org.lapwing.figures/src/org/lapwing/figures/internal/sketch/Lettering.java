package org.lapwing.figures.internal.sketch;

/** How much is written on a sketch, and how large. */
public enum Lettering {
  /** Names, units and a key to the parts. */
  FULL(11.5),
  /** For a sketch that is shown small: fewer names, no key, and the unit of length only once. */
  LARGE(18);

  private final double size;

  Lettering(double size) {
    this.size = size;
  }

  double size() {
    return size;
  }
}
