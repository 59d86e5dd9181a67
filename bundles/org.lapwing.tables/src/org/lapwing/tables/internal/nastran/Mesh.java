package org.lapwing.tables.internal.nastran;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.lapwing.engine.internal.run.Progress;

/**
 * Some elements of a deck, and their neighbours: the shells on a spring's grids, and the springs on
 * a shell's. The deck is read three times, so that no more of it is held.
 */
public final class Mesh {
  private interface Wanted {
    boolean test(BulkCard card) throws ModelFileException;
  }

  private static final Set<String> ELEMENTS = Set.of("CBUSH", "CQUAD4", "CTRIA3");

  private final DeckGeometry geometry = new DeckGeometry();
  private final Map<Integer, Spring> springs = new TreeMap<>();
  private final Map<Integer, Shell> shells = new HashMap<>();
  private final Map<Integer, List<Spring>> springsOn = new HashMap<>();
  private final Map<Integer, List<Shell>> shellsOn = new HashMap<>();
  private final Map<Integer, BulkCard> cards = new TreeMap<>();
  private final Set<Integer> springGrids = new HashSet<>();
  private final Set<Integer> shellGrids = new HashSet<>();
  private final SortedSet<Integer> subcases = new TreeSet<>();

  private Mesh() {}

  /** The .bdf or .dat that has the name of some results. */
  public static Path deckOf(Path results) throws ModelFileException {
    TrackedInput.requireFile(results);
    String stem = String.valueOf(results.getFileName()).replaceFirst("\\.[^.]*$", "");
    List<Path> found =
        Stream.of(".bdf", ".dat")
            .flatMap(
                ending ->
                    Stream.of(ending, ending.toUpperCase(Locale.ROOT))
                        .map(spelt -> results.resolveSibling(stem + spelt))
                        .filter(Files::isRegularFile)
                        .limit(1))
            .toList();
    if (found.size() != 1) {
      String cause =
          found.isEmpty() ? "Neither %1$s.bdf nor %1$s.dat is" : "Both %1$s.bdf and %1$s.dat are";
      throw new ModelFileException(
          results,
          cause.formatted(stem)
              + " beside it. Name the deck that has the elements' places and axes (--model-deck).");
    }
    return found.getFirst();
  }

  /** Reads the elements that are wanted. One that the deck lacks is simply absent. */
  public static Mesh read(Path deck, IntPredicate wanted, Progress progress) throws IOException {
    return read(deck, progress, card -> wanted.test(card.whole(0)));
  }

  /** Reads every spring that joins two grids. */
  public static Mesh ofSprings(Path deck, Progress progress) throws IOException {
    return read(deck, progress, card -> isSpring(card) && card.whole(3, 0) != 0);
  }

  private static Mesh read(Path deck, Progress progress, Wanted wanted) throws IOException {
    Mesh mesh = new Mesh();
    Set<String> first = new HashSet<>(DeckGeometry.CARDS);
    first.addAll(ELEMENTS);
    first.add("PARAM");
    mesh.subcases.addAll(
        DeckReader.read(deck, first, card -> mesh.take(card, wanted), progress.step(0, 3)));
    DeckReader.read(deck, ELEMENTS, mesh::takeNeighbour, progress.step(1, 3));
    DeckReader.read(deck, Set.of("GRID"), mesh.geometry::addGrid, progress.step(2, 3));
    for (BulkCard card : mesh.cards.values()) {
      mesh.place(card);
    }
    mesh.cards.clear();
    return mesh;
  }

  /** The numbers of the deck's subcases. */
  public SortedSet<Integer> subcases() {
    return subcases;
  }

  /** The springs that were read, by their numbers. */
  public Collection<Spring> springs() {
    return springs.values();
  }

  /** The spring of this number. */
  public Optional<Spring> spring(int id) {
    return Optional.ofNullable(springs.get(id));
  }

  /** The shell of this number. */
  public Optional<Shell> shell(int id) {
    return Optional.ofNullable(shells.get(id));
  }

  /** The springs that end on a grid of a wanted shell. */
  public List<Spring> springsOn(int grid) {
    return springsOn.getOrDefault(grid, List.of());
  }

  /** The shells that have a grid of a wanted spring. */
  public List<Shell> shellsOn(int grid) {
    return shellsOn.getOrDefault(grid, List.of());
  }

  private void take(BulkCard card, Wanted wanted) throws ModelFileException {
    if (card.name().equals("PARAM")) {
      if (card.text(0).equals("OMID") && card.text(1).equals("YES")) {
        throw card.fault(
            "turns the shells' forces to the material's axes. Run the model without it.");
      }
    } else if (!ELEMENTS.contains(card.name())) {
      geometry.add(card);
    } else if (wanted.test(card)) {
      if (cards.containsKey(card.whole(0))) {
        throw card.fault("has the number of another element.");
      }
      keep(card);
      (isSpring(card) ? springGrids : shellGrids).addAll(gridsOf(card));
    }
  }

  private void takeNeighbour(BulkCard card) throws ModelFileException {
    List<Integer> grids = gridsOf(card);
    if (!cards.containsKey(card.whole(0))
        && !grids.contains(0)
        && grids.stream().anyMatch((isSpring(card) ? shellGrids : springGrids)::contains)) {
      keep(card);
    }
  }

  private void keep(BulkCard card) throws ModelFileException {
    cards.put(card.whole(0), card);
    gridsOf(card).forEach(geometry::need);
    if (isSpring(card) && card.isWhole(4)) {
      geometry.need(card.whole(4));
    }
  }

  private void place(BulkCard card) throws ModelFileException {
    List<Integer> grids = gridsOf(card);
    if (isSpring(card)) {
      Spring spring = geometry.spring(card);
      springs.put(spring.id(), spring);
      grids.stream()
          .filter(shellGrids::contains)
          .forEach(grid -> springsOn.computeIfAbsent(grid, key -> new ArrayList<>()).add(spring));
      return;
    }
    Shell shell = geometry.shell(card, grids);
    if (!shell.axes().isFinite()) {
      throw card.fault("has no area.");
    }
    shells.put(shell.id(), shell);
    grids.stream()
        .filter(springGrids::contains)
        .forEach(grid -> shellsOn.computeIfAbsent(grid, key -> new ArrayList<>()).add(shell));
  }

  private static boolean isSpring(BulkCard card) {
    return card.name().equals("CBUSH");
  }

  private static List<Integer> gridsOf(BulkCard card) throws ModelFileException {
    if (isSpring(card)) {
      return List.of(card.whole(2), card.whole(3, 0));
    }
    return card.name().equals("CTRIA3")
        ? List.of(card.whole(2), card.whole(3), card.whole(4))
        : List.of(card.whole(2), card.whole(3), card.whole(4), card.whole(5));
  }
}
