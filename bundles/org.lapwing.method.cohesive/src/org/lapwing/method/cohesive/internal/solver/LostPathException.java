package org.lapwing.method.cohesive.internal.solver;

/** The path could not be followed to its peak, so there is no failure load. */
public final class LostPathException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  LostPathException(double level) {
    super("No equilibrium was found beyond the level " + level);
  }
}
