package org.lapwing.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.units.UnitSystem;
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
import org.lapwing.ui.internal.results.Rows.Row;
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
      ShownCase shown = new ShownCase(name, entry.getValue(), List.of(), false);
      pinned.add(new Pinned(shown, () -> pins.unpin(List.of(pin))));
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
    List<Row> rows = new ArrayList<>(List.of(new Row(Rows.Kind.HEAD, names)));
    rows.add(Row.across(Cell.of("Verdict").boldIf(true), all(), Comparison::verdict));
    rows.addAll(ModeRows.sideBySide(all()));
    List<Row> differences = differenceRows(units);
    if (differences.isEmpty() && pinned.size() == 1) {
      rows.add(Row.of(Cell.muted("No input differs. Edit the joint, or select another.")));
    } else if (differences.size() <= MOST_IN_SIGHT) {
      rows.addAll(differences);
    } else {
      String count = Prose.count(differences.size(), "input");
      rows.add(Row.of(Cell.link(count + " differ", allDifferences)));
    }
    return new Rows(Rows.forJoints(all().size()), rows);
  }

  Rows differences(UnitSystem units) {
    List<Row> rows = new ArrayList<>(List.of(ValueRows.head("Input", all())));
    rows.addAll(differenceRows(units));
    if (rows.size() == 1) {
      rows.add(Row.of(Cell.muted("Their inputs are the same.")));
    }
    return new Rows(Rows.forJoints(all().size()), rows);
  }

  /** For each chart and method, the curves of all of them. */
  List<Chart> charts(UnitSystem units) {
    List<Plotted<List<MethodResult>>> joints = new ArrayList<>();
    for (ShownCase one : all()) {
      boolean stale = one.stale() || !one.outdated().isEmpty();
      String name = one.name() + (stale ? " (stale)" : "");
      List<MethodResult> results = one.computed().stream().sorted(one.governingFirst()).toList();
      joints.add(new Plotted<>(name, Style.number(joints.size()), results));
    }
    return ComparisonCharts.of(joints, units);
  }

  private List<Row> differenceRows(UnitSystem units) {
    List<Row> rows = new ArrayList<>();
    CaseDifferences.between(all().stream().map(ShownCase::result).toList(), units)
        .forEach((input, values) -> rows.add(Row.across(Cell.muted(input), values, Cell::of)));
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
    String words =
        verdict.state().label() + (verdict.decided().isPresent() ? " " + badge.text() : "");
    return Cell.of(words + ", " + Words.loadCase(shown.result().subject().load()), badge.colour())
        .with(badge.icon());
  }
}
