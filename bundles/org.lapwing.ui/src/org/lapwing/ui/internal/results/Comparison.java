package org.lapwing.ui.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.figures.internal.chart.Chart;
import org.lapwing.figures.internal.chart.Style;
import org.lapwing.figures.internal.results.ComparisonCharts;
import org.lapwing.figures.internal.results.Plotted;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.studies.internal.run.CaseDifferences;
import org.lapwing.ui.internal.charts.renderer.Plot;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.SelectedCase;
import org.lapwing.ui.internal.session.SelectedResults;
import org.lapwing.ui.internal.session.VerdictBadge;

/**
 * The pinned joints beside the selected one.
 *
 * @param pinned each with the way to unpin it
 * @param selected empty while it has no results, or where a pin shows it as it is
 */
record Comparison(List<Pinned> pinned, Optional<ShownCase> selected) {
  /** More differences than these are only counted above the tabs. */
  private static final int MOST_IN_SIGHT = 3;

  /** A pin's results. */
  record Pinned(ShownCase shown, Runnable unpin) {}

  static Comparison of(Pins pins, SelectedCase selection, Optional<SelectedResults> results) {
    List<Pinned> pinned = new ArrayList<>();
    boolean among = false;
    boolean variant = false;
    for (Map.Entry<Pins.Pin, CaseResult> entry : pins.results(selection).entrySet()) {
      Pins.Pin pin = entry.getKey();
      boolean current = pins.isCurrent(pin);
      variant |= pin.joint() == selection.joint();
      among |= current && pin.joint() == selection.joint();
      String name = pin.letter() + "  " + pin.design().joint().name() + (current ? "" : ", before");
      pinned.add(
          new Pinned(
              new ShownCase(name, entry.getValue(), List.of(), false),
              () -> pins.unpin(List.of(pin))));
    }
    String name = Labels.nameOf(selection.joint()) + (variant ? ", now" : "");
    return new Comparison(
        pinned,
        among && pinned.size() > 1
            ? Optional.empty()
            : results.map(one -> new ShownCase(name, one.result(), one.outdated(), one.stale())));
  }

  List<ShownCase> all() {
    return Stream.concat(pinned.stream().map(Pinned::shown), selected.stream()).toList();
  }

  boolean hasSeveral() {
    return all().size() > 1;
  }

  /** Each one's verdict and modes, and what differs between them. */
  Rows verdicts(UnitSystem units, Runnable allDifferences) {
    List<Cell> names = new ArrayList<>(List.of(Cell.of("")));
    for (Pinned one : pinned) {
      names.add(name(one.shown, names.size() - 1).with(Icon.UNPIN).onOpen(one.unpin));
    }
    selected.ifPresent(one -> names.add(name(one, pinned.size())));
    List<Rows.Row> rows = new ArrayList<>(List.of(new Rows.Row(Rows.Kind.HEAD, names)));
    List<Cell> verdicts = new ArrayList<>(List.of(Cell.of("Verdict").boldIf(true)));
    all().forEach(one -> verdicts.add(verdict(one)));
    rows.add(new Rows.Row(Rows.Kind.PLAIN, verdicts));
    rows.addAll(ModeRows.sideBySide(all()));
    List<Rows.Row> differences = differenceRows(units);
    if (differences.isEmpty() && pinned.size() == 1) {
      rows.add(
          new Rows.Row(
              Rows.Kind.PLAIN, Cell.muted("No input differs. Edit the joint, or select another.")));
    } else if (differences.size() <= MOST_IN_SIGHT) {
      rows.addAll(differences);
    } else {
      rows.add(
          new Rows.Row(
              Rows.Kind.PLAIN,
              Cell.of(Prose.count(differences.size(), "input") + " differ", Palette.accent())
                  .onOpen(allDifferences)));
    }
    return new Rows(Rows.forJoints(all().size()), rows);
  }

  Rows differences(UnitSystem units) {
    List<Rows.Row> rows = new ArrayList<>(List.of(ValueRows.head("Input", all())));
    rows.addAll(differenceRows(units));
    if (rows.size() == 1) {
      rows.add(new Rows.Row(Rows.Kind.PLAIN, Cell.muted("Their inputs are the same.")));
    }
    return new Rows(Rows.forJoints(all().size()), rows);
  }

  /** For each chart and method, the curves of all of them. */
  List<Chart> charts(UnitSystem units) {
    List<Plotted<List<MethodResult>>> joints = new ArrayList<>();
    for (ShownCase one : all()) {
      Set<InstalledMethod> governing =
          one.result().verdict().governing().map(Verdict.Governing::method).stream()
              .collect(Collectors.toSet());
      boolean stale = one.stale() || !one.outdated().isEmpty();
      joints.add(
          new Plotted<>(
              one.name() + (stale ? " (stale)" : ""),
              Style.number(joints.size()),
              one.computed().stream()
                  .sorted(Comparator.comparing(result -> !governing.contains(result.method())))
                  .toList()));
    }
    return ComparisonCharts.of(joints, units);
  }

  private List<Rows.Row> differenceRows(UnitSystem units) {
    List<Rows.Row> rows = new ArrayList<>();
    CaseDifferences.between(all().stream().map(ShownCase::result).toList(), units)
        .forEach(
            (input, values) ->
                rows.add(
                    new Rows.Row(
                        Rows.Kind.PLAIN,
                        Stream.concat(Stream.of(Cell.muted(input)), values.stream().map(Cell::of))
                            .toList())));
    return rows;
  }

  /** In the colour of its curves. */
  private static Cell name(ShownCase shown, int place) {
    return Cell.of(shown.name(), Plot.colour(Style.number(place).ink(), Palette.isDark()))
        .boldIf(true);
  }

  private static Cell verdict(ShownCase shown) {
    Verdict verdict = shown.result().verdict();
    VerdictBadge badge =
        VerdictBadge.of(verdict, shown.stale())
            .disputedIf(!shown.stale() && !shown.result().dissent().isEmpty());
    return Cell.of(
            verdict.state().label()
                + (verdict.decided().isPresent() ? " " + badge.text() : "")
                + ", "
                + Words.loadCase(shown.result().subject().load()),
            badge.colour())
        .with(badge.icon());
  }
}
