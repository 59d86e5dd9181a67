package org.lapwing.ui.internal.results;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.eclipse.swt.graphics.Color;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.method.Check;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.engine.internal.run.WeighedCheck;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.run.CheckTable;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.results.Rows.Column;
import org.lapwing.ui.internal.results.Rows.Kind;
import org.lapwing.ui.internal.results.Rows.Row;
import org.lapwing.ui.internal.session.Session;
import org.lapwing.ui.internal.session.VerdictBadge;

/** A row for each method under each failure mode, the most faithful first. */
final class MethodRows {
  private static final int MOST_COMPARED = 2;
  private static final String OUTSIDE = Words.DOUBT + " Outside its validity.";

  private static final List<Column> LEADING =
      List.of(Column.TEXT, Column.BAR, Column.SPARE_TEXT, Column.SPARE_TEXT, Column.SPARE_NUMBER);

  private final UnitSystem units;
  private final List<InstalledMethod> installed;
  private final Consumer<Optional<InstalledMethod>> working;

  /**
   * Rows in the order of the installed methods, which an edit does not shuffle.
   *
   * @param working shows the working of a method, or else why some give no number
   */
  MethodRows(Session session, Consumer<Optional<InstalledMethod>> working) {
    this.working = working;
    units = session.units();
    installed = session.engine().methods().all();
  }

  /** Of one joint, with the failure load and the values that several methods give. */
  Rows of(ShownCase shown) {
    List<Quantity> compared =
        CheckTable.COMPARED.stream()
            .filter(quantity -> isGivenBySeveral(shown, quantity))
            .limit(MOST_COMPARED)
            .toList();
    Measure applied = CheckTable.applied(shown.result().subject().load());
    List<Column> columns = new ArrayList<>(LEADING);
    List<String> head =
        new ArrayList<>(List.of("Method", "Reserve factor", "In the verdict", "Check"));
    head.add(ValueRows.label("Failure load", applied.dimension(), units));
    for (Quantity quantity : compared) {
      columns.add(Column.SPARE_NUMBER);
      head.add(ValueRows.label(quantity.label(), quantity.dimension(), units));
    }
    List<Row> rows = new ArrayList<>(List.of(Row.head(head)));
    Set<InstalledMethod> listed = new HashSet<>();
    boolean holds = shown.result().verdict().holds();
    for (var ofMode : checksOf(shown).entrySet()) {
      Optional<LimitState> mode = ofMode.getKey();
      Map<InstalledMethod, WeighedCheck> checks = ofMode.getValue();
      rows.add(holds ? group(mode, checks.values()) : Row.group(CheckTable.label(mode)));
      for (InstalledMethod method : inOrder(mode, checks.keySet())) {
        WeighedCheck check = Objects.requireNonNull(checks.get(method));
        List<Cell> cells = cells(shown, check, applied);
        boolean first = listed.add(method);
        compared.forEach(
            one -> cells.add(Cell.muted(first ? shown.number(method, one, units) : "")));
        rows.add(new Row(governs(shown, check) ? Kind.MARKED : Kind.PLAIN, cells));
      }
    }
    addUnchecked(shown, listed, compared, rows);
    if (rows.stream()
        .flatMap(row -> row.texts().stream())
        .anyMatch(text -> text.endsWith(Words.DOUBT))) {
      rows.add(Row.of(Cell.muted(OUTSIDE)));
    }
    return new Rows(columns, listed.isEmpty() ? rows.subList(1, rows.size()) : rows);
  }

  /** Of several joints, with a column of reserve factors for each. */
  Rows sideBySide(List<ShownCase> all) {
    List<Map<Optional<LimitState>, Map<InstalledMethod, WeighedCheck>>> checks =
        all.stream().map(MethodRows::checksOf).toList();
    Map<Optional<LimitState>, Set<InstalledMethod>> methods = new TreeMap<>(CheckTable.MODE_ORDER);
    for (var one : checks) {
      one.forEach(
          (mode, found) ->
              methods.computeIfAbsent(mode, key -> new HashSet<>()).addAll(found.keySet()));
    }
    List<Row> rows = new ArrayList<>(List.of(ValueRows.head("Method", all)));
    methods.forEach(
        (mode, ofMode) -> {
          rows.add(Row.group(CheckTable.label(mode)));
          for (InstalledMethod method : inOrder(mode, ofMode)) {
            List<Cell> cells = new ArrayList<>(List.of(Cell.of(method.name())));
            for (int at = 0; at < all.size(); at++) {
              WeighedCheck check = checks.get(at).getOrDefault(mode, Map.of()).get(method);
              cells.add(check == null ? Cell.of("") : reserve(all.get(at), check));
            }
            rows.add(new Row(Kind.PLAIN, cells));
          }
        });
    rows.add(Row.of(Cell.muted("Bold governs its mode, and grey does not count. " + OUTSIDE)));
    return new Rows(Rows.forJoints(all.size()), rows);
  }

  private static boolean isGivenBySeveral(ShownCase shown, Quantity quantity) {
    return shown.computed().stream()
            .filter(one -> one.outcome().value(quantity).isPresent())
            .count()
        > 1;
  }

  /** A pass above reserve factors below 1 would read as a contradiction. */
  private static Row group(Optional<LimitState> mode, Collection<WeighedCheck> checks) {
    Cell title = Cell.of(CheckTable.label(mode)).boldIf(true);
    Cell remark = Cell.muted("An onset of damage below 1 is no failure.");
    boolean early =
        checks.stream()
            .filter(one -> one.role() == WeighedCheck.Role.ONSET)
            .anyMatch(one -> !Verdict.suffices(one.found().check().reserveFactor()));
    return new Row(Kind.GROUP, early ? List.of(title, remark) : List.of(title));
  }

  /** A slow method keeps its row, with its last number, until it has run again. */
  private static Map<Optional<LimitState>, Map<InstalledMethod, WeighedCheck>> checksOf(
      ShownCase shown) {
    List<WeighedCheck> all = new ArrayList<>(WeighedCheck.in(shown.result()));
    for (MethodResult old : shown.outdated()) {
      old.outcome().checks().stream()
          .sorted(Comparator.comparingDouble(Check::reserveFactor))
          .forEach(check -> all.add(forComparison(old.method(), check)));
    }
    return CheckTable.byMode(all);
  }

  private static WeighedCheck forComparison(InstalledMethod method, Check check) {
    Optional<LimitState> mode =
        method.evidence().stream()
            .filter(evidence -> evidence.mode().equals(check.mode()))
            .map(Evidence::state)
            .findFirst();
    return new WeighedCheck(
        mode, new Verdict.Governing(method, check, false), WeighedCheck.Role.COMPARISON);
  }

  private List<InstalledMethod> inOrder(Optional<LimitState> mode, Set<InstalledMethod> methods) {
    ToIntFunction<InstalledMethod> roughness =
        method ->
            method.evidence().stream()
                .filter(evidence -> mode.equals(Optional.of(evidence.state())))
                .mapToInt(evidence -> -evidence.fidelity().ordinal())
                .min()
                .orElse(1);
    return methods.stream()
        .sorted(Comparator.comparingInt(roughness).thenComparingInt(installed::indexOf))
        .toList();
  }

  private List<Cell> cells(ShownCase shown, WeighedCheck weighed, Measure applied) {
    Verdict.Governing found = weighed.found();
    boolean stale = shown.isStale(found.method());
    Measure failure = CheckTable.failureLoad(found.check(), applied);
    String load =
        Double.isNaN(failure.value()) ? "" : ShownCase.bracketed(failure.number(units), stale);
    Color ink = governs(shown, weighed) ? Palette.text() : Palette.muted();

    return new ArrayList<>(
        List.of(
            name(found.method()),
            reserve(shown, weighed),
            Cell.of(role(shown, weighed), ink),
            Cell.of(found.check().mode().label(), ink),
            Cell.of(load, ink)));
  }

  private Cell name(InstalledMethod method) {
    return Cell.of(method.name()).onOpen(() -> working.accept(Optional.of(method)));
  }

  /** Only a check that counts is green or red. */
  private static Cell reserve(ShownCase shown, WeighedCheck weighed) {
    Verdict.Governing found = weighed.found();
    double reserve = found.check().reserveFactor();
    VerdictBadge badge =
        VerdictBadge.of(reserve, found.outsideValidity(), shown.isStale(found.method()));
    boolean counts =
        weighed.role().counts() && shown.result().verdict().state() != Verdict.State.PENDING;
    return Cell.of(
            badge.text() + (found.outsideValidity() ? Words.DOUBT : ""),
            counts ? badge.colour() : Palette.muted())
        .boldIf(governs(shown, weighed))
        .withBar(reserve);
  }

  private static boolean governs(ShownCase shown, WeighedCheck check) {
    return check.role().governs() && shown.result().verdict().state() != Verdict.State.PENDING;
  }

  private static String role(ShownCase shown, WeighedCheck check) {
    if (shown.isStale(check.found().method())) {
      return "stale";
    }
    return check.role() == WeighedCheck.Role.GOVERNS && shown.result().verdict().decided().isEmpty()
        ? "lowest"
        : check.role().label();
  }

  /** The methods that give values but no check, those still to run, and a count of the rest. */
  private void addUnchecked(
      ShownCase shown, Set<InstalledMethod> listed, List<Quantity> compared, List<Row> rows) {
    List<Row> more = new ArrayList<>();
    for (MethodResult one : shown.computed()) {
      if (listed.add(one.method())) {
        Cell none = Cell.of("");
        String validity = one.status() == Status.OUTSIDE_VALIDITY ? "outside validity" : "";
        List<Cell> cells =
            new ArrayList<>(List.of(name(one.method()), none, Cell.muted(validity), none, none));
        compared.forEach(value -> cells.add(Cell.muted(shown.number(one.method(), value, units))));
        more.add(new Row(Kind.PLAIN, cells));
      }
    }
    shown.result().pending().stream()
        .filter(listed::add)
        .forEach(method -> more.add(Row.of(name(method), Cell.muted("to come"))));
    shown.result().results().stream()
        .filter(one -> one.status() == Status.FAILED && listed.add(one.method()))
        .forEach(one -> more.add(Row.of(name(one.method()), Cell.of("broke down", Palette.bad()))));
    if (!more.isEmpty()) {
      rows.add(Row.group("No reserve factor"));
      rows.addAll(more);
    }
    long silent =
        shown.result().results().stream().filter(one -> !listed.contains(one.method())).count();
    if (silent > 0) {
      String methods = Prose.count(silent, "method") + (silent == 1 ? " gives" : " give");
      Runnable why = () -> working.accept(Optional.empty());
      rows.add(Row.of(Cell.link("Why " + methods + " no number", why)));
    }
  }
}
