package org.lapwing.tables.internal.nastran;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lapwing.core.internal.text.Prose;

/** The places of a deck's grids, and the axes of its springs, in the basic system. */
final class DeckGeometry {
  static final Set<String> CARDS =
      Set.of("GRDSET", "CORD1R", "CORD1C", "CORD1S", "CORD2R", "CORD2C", "CORD2S");

  private record Grid(int system, Vector3 coordinates, int movesIn) {}

  private final Map<Integer, BulkCard> systemCards = new HashMap<>();
  private final Map<Integer, CoordinateSystem> systems = new HashMap<>();
  private final Map<Integer, Grid> grids = new HashMap<>();
  private final Set<Integer> needed = new HashSet<>();
  private int usualSystem;
  private int usualMovesIn;

  /** Takes one of {@link #CARDS}. All of them come before any grid. */
  void add(BulkCard card) throws ModelFileException {
    if (card.name().equals("GRDSET")) {
      usualSystem = card.whole(1, 0);
      usualMovesIn = card.whole(5, 0);
    } else if (card.name().startsWith("CORD2")) {
      addSystem(card);
    } else {
      // Such a card may define two systems, each by three grids.
      for (int first = 0; first <= 4 && card.has(first); first += 4) {
        BulkCard half =
            new BulkCard(card.name(), card.fields().subList(first, first + 4), card.place());
        addSystem(half);
        needed.addAll(List.of(half.whole(1), half.whole(2), half.whole(3)));
      }
    }
  }

  private void addSystem(BulkCard card) throws ModelFileException {
    BulkCard earlier = systemCards.put(card.whole(0), card);
    if (earlier != null && !earlier.fields().equals(card.fields())) {
      throw card.fault("is defined twice.");
    }
    if (systemCards.size() > ModelLimits.SYSTEMS) {
      throw card.fault(Prose.pastLimit("makes", ModelLimits.SYSTEMS, "coordinate systems"));
    }
  }

  void need(int grid) {
    needed.add(grid);
  }

  /** Keeps a grid, if it is needed. */
  void addGrid(BulkCard card) throws ModelFileException {
    if (needed.contains(card.whole(0))) {
      Grid grid = new Grid(card.whole(1, usualSystem), card.vector(2), card.whole(5, usualMovesIn));
      Grid earlier = grids.put(card.whole(0), grid);
      if (earlier != null && !earlier.equals(grid)) {
        throw card.fault("is defined twice.");
      }
    }
  }

  Shell shell(BulkCard card, List<Integer> corners) throws ModelFileException {
    List<Vector3> places = new ArrayList<>();
    for (int grid : corners) {
      places.add(place(grid, card, 0));
    }
    return new Shell(card.whole(0), corners, places);
  }

  /** The fields are EID, PID, GA, GB, X1 or G0, X2, X3, CID, S, OCID, S1, S2 and S3. */
  Spring spring(BulkCard card) throws ModelFileException {
    if (card.whole(3, 0) == 0) {
      throw card.fault("is grounded, and so joins no two parts.");
    }
    Vector3 a = place(card.whole(2), card, 0);
    Vector3 b = place(card.whole(3), card, 0);
    boolean onlyAxial = IntStream.rangeClosed(4, 7).noneMatch(card::has);
    Axes axes;
    if (card.has(7)) {
      axes = system(card.whole(7), card, 0).axesAt(a);
    } else if (onlyAxial) {
      axes = Axes.withX(b.minus(a), Axes.around(b.minus(a)).x());
    } else if (card.isWhole(4) && !card.has(5) && !card.has(6)) {
      axes = Axes.withX(b.minus(a), place(card.whole(4), card, 0).minus(a));
    } else {
      Axes atA = system(grid(card.whole(2), card).movesIn, card, 0).axesAt(a);
      axes = Axes.withX(b.minus(a), atA.toBasic(card.vector(4)));
    }
    Vector3 offset =
        card.whole(9, -1) < 0
            ? b.minus(a).times(card.real(8, 0.5))
            : system(card.whole(9), card, 0).axesAt(a).toBasic(card.vector(10));
    if (!axes.isFinite() || !offset.isFinite()) {
      throw card.fault("has no axes: its ends, vector or coordinate system do not define them.");
    }
    return new Spring(
        card.whole(0), card.whole(2), card.whole(3), a, b, a.plus(offset), axes, onlyAxial);
  }

  private Grid grid(int id, BulkCard user) throws ModelFileException {
    Grid grid = grids.get(id);
    if (grid == null) {
      throw user.fault("needs GRID " + id + ", which the deck lacks.");
    }
    return grid;
  }

  private Vector3 place(int id, BulkCard user, int depth) throws ModelFileException {
    Grid grid = grid(id, user);
    return system(grid.system, user, depth).place(grid.coordinates);
  }

  private CoordinateSystem system(int id, BulkCard user, int depth) throws ModelFileException {
    CoordinateSystem known = id == 0 ? CoordinateSystem.BASIC : systems.get(id);
    if (known != null) {
      return known;
    }
    BulkCard card = systemCards.get(id);
    if (card == null) {
      throw user.fault(
          "needs the coordinate system " + id + ", which is no CORD1 or CORD2 of the deck.");
    }
    if (depth >= ModelLimits.DEPTH) {
      throw card.fault(
          Prose.pastLimit("rests on itself or on", ModelLimits.DEPTH, "other systems"));
    }
    Vector3[] points = new Vector3[3];
    for (int i = 0; i < 3; i++) {
      points[i] =
          card.name().startsWith("CORD1")
              ? place(card.whole(1 + i), card, depth + 1)
              : system(card.whole(1, 0), card, depth + 1).place(card.vector(2 + 3 * i));
    }
    CoordinateSystem system =
        CoordinateSystem.through(card.name().charAt(5), points[0], points[1], points[2]);
    if (!system.axes().isFinite()) {
      throw card.fault("has its three points on one line.");
    }
    systems.put(id, system);
    return system;
  }
}
