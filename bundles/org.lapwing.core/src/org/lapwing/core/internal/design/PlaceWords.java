package org.lapwing.core.internal.design;

/** The templates in which an outcome says where a check applies. A sketch marks those places. */
public final class PlaceWords {
  /** An adherend's section: its number, its force, one of the places below, and more. */
  public static final String SECTION =
      "adherend {} carries {} {}, where it is {} thick. That is {}";

  /** Where the adherend enters the overlap with the whole load. */
  public static final String AT_END = "at the overlap's end";

  /** The same in a scarf or a stepped lap. */
  public static final String AT_ROOT = "where its cut begins";

  /** Where the adherend is held. */
  public static final String AT_GRIP = "at the grip";

  /** Of a strap. */
  public static final String IN_GAP = "in the middle of the gap";

  /** Of a doubler or its skin. */
  public static final String IN_MIDDLE = "at the doubler's middle";

  /** Anywhere along the bond. */
  public static final String INSIDE = "within the overlap";

  /** Anywhere that the adherend carries the load alone. */
  public static final String OUTSIDE = "outside the overlap";

  /** With the position along the bond. */
  public static final String ON_SCARF = "{} along the scarf";

  /** With the step's number, from 1. */
  public static final String ON_STEP = "on step {}";

  /** The worst of several flaws, with the number of an adherend and its role. */
  public static final String FLAW_AT_TIP = "G is highest at the tip of adherend {} ({}).";

  /** The same, with the number of a riser and of an adherend. */
  public static final String FLAW_AT_RISER =
      "G is highest at riser {} from the tip of adherend {}.";

  /** With the load at which a metal gives way, while the bond still holds. */
  public static final String METAL_SPENT =
      "The bond holds until a metal's net section is spent, at {}.";

  /** A check or a note of a cycle's other end, for which an outcome has no curves. */
  public static final String REVERSED = "With the load reversed: {}";

  private PlaceWords() {}
}
