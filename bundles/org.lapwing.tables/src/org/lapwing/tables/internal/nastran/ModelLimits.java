package org.lapwing.tables.internal.nastran;

/** What the readers refuse, as docs/limits.md states it. A file's size has no limit. */
public final class ModelLimits {
  /** Characters of a line. */
  public static final int LINE = 10_000;

  /** Bytes of one block of an .op2. */
  public static final int BLOCK = 1 << 26;

  /** Subcases of one run. */
  public static final int SUBCASES = 10_000;

  /** Files that a deck includes, counted each time. */
  public static final int INCLUDES = 10_000;

  /** Includes within includes, and coordinate systems that rest on each other. */
  public static final int DEPTH = 20;

  /** Coordinate systems of a deck. */
  public static final int SYSTEMS = 500_000;

  /** Elements that one joint names. */
  public static final int ELEMENTS_OF_A_JOINT = 20_000;

  /** Elements that all joints name. */
  public static final int ELEMENTS = 500_000;

  /** Joints times subcases. */
  public static final int CASES = 1_000_000;

  private ModelLimits() {}
}
