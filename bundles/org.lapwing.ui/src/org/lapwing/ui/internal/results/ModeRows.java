package org.lapwing.ui.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.FailureMode;
import org.lapwing.core.method.LimitState;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Datum;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.ModeResult;
import org.lapwing.engine.internal.run.NextDatum;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.pages.MissingInputs;
import org.lapwing.ui.internal.results.Rows.Row;
import org.lapwing.ui.internal.session.SelectedCase;
import org.lapwing.ui.internal.session.VerdictBadge;

/** A bar for each failure mode: of one joint with what governs it, or of several side by side. */
final class ModeRows {
  private ModeRows() {}

  /** A mode that is not checked names the datum that would check it, and links to its field. */
  static Rows of(ShownCase shown, SelectedCase selection, UnitSystem units, Runnable working) {
    List<Row> rows = new ArrayList<>();
    Verdict verdict = shown.result().verdict();
    boolean incomplete = NextDatum.isIncomplete(shown.result());
    for (ModeResult mode : verdict.grounds().modes()) {
      Cell bar = bar(shown, mode);
      List<Datum> lacking =
          mode.governing().isEmpty() ? NextDatum.toCheck(shown.result(), mode) : List.of();
      Cell name =
          Cell.of(Prose.capital(mode.mode().label()))
              .with(sign(shown, mode))
              .boldIf(mode.governing().isPresent() && mode.governing().equals(verdict.governing()))
              .onOpen(
                  lacking.isEmpty()
                      ? working
                      : () -> MissingInputs.reveal(selection, lacking.getFirst().input()));
      String basis = basis(shown, mode, units);
      if (bar.bar().isPresent()) {
        rows.add(Row.of(name, bar, Cell.muted(basis)));
      } else if (lacking.isEmpty() || isAwaited(shown, mode)) {
        rows.add(Row.of(name, Cell.muted(Prose.capital(basis))));
      } else {
        // Before a first answer, the few values for that are named once, below.
        String inputs = lacking.stream().map(Datum::name).collect(Collectors.joining(", "));
        String why = incomplete ? "Not checked yet" : "Not checked: needs " + inputs;
        rows.add(Row.of(name, Cell.muted(why)));
      }
    }
    // A plug-in's check may govern without belonging to a mode.
    Optional<Verdict.Governing> governing = verdict.governing();
    if (governing.isPresent()
        && verdict.grounds().modes().stream().noneMatch(one -> one.governing().equals(governing))) {
      Verdict.Governing lowest = governing.get();
      double reserve = lowest.check().reserveFactor();
      boolean stale = shown.stale() || verdict.state() == Verdict.State.PENDING;
      VerdictBadge badge = VerdictBadge.of(reserve, lowest.outsideValidity(), stale);
      Cell name = Cell.of("Other checks").with(badge.icon()).boldIf(true).onOpen(working);
      rows.add(Row.of(name, Cell.reserve(badge, reserve), Cell.muted(Words.namedCause(lowest))));
    }
    return new Rows(List.of(Rows.Column.TEXT, Rows.Column.BAR, Rows.Column.NOTE), rows);
  }

  /** A row for each mode that any of them has. */
  static List<Row> sideBySide(List<ShownCase> all) {
    List<Row> rows = new ArrayList<>();
    for (LimitState state : LimitState.values()) {
      Row row = Row.across(Cell.of(Prose.capital(state.label())), all, one -> signed(one, state));
      if (row.cells().stream().anyMatch(cell -> cell.icon().isPresent())) {
        rows.add(row);
      }
    }
    return rows;
  }

  private static Cell signed(ShownCase shown, LimitState state) {
    return shown.result().verdict().grounds().modes().stream()
        .filter(mode -> mode.mode() == state)
        .map(mode -> bar(shown, mode).with(sign(shown, mode)))
        .findFirst()
        .orElse(Cell.of(""));
  }

  private static Cell bar(ShownCase shown, ModeResult mode) {
    if (mode.governing().isEmpty()) {
      return Cell.muted(
          mode.isChecked() ? "by debond growth" : isAwaited(shown, mode) ? "…" : "not checked");
    }
    Verdict.Governing lowest = mode.governing().get();
    return Cell.reserve(badge(shown, mode, lowest), lowest.check().reserveFactor());
  }

  private static Icon sign(ShownCase shown, ModeResult mode) {
    return mode.governing()
        .map(check -> badge(shown, mode, check).icon())
        .orElse(isAwaited(shown, mode) ? Icon.STALE : mode.isChecked() ? Icon.INFO : Icon.UNKNOWN);
  }

  /** A check that cannot pass its mode gets no tick. */
  private static VerdictBadge badge(ShownCase shown, ModeResult mode, Verdict.Governing check) {
    double reserve = check.check().reserveFactor();
    boolean stale = shown.stale() || isAwaited(shown, mode);
    return !stale && !mode.isChecked() && Verdict.suffices(reserve)
        ? VerdictBadge.quiet(Icon.UNKNOWN, Verdict.format(reserve))
        : VerdictBadge.of(reserve, check.outsideValidity(), stale)
            .disputedIf(!stale && isDisputed(shown.result(), mode));
  }

  /** Whether a method that the user has not chosen would fail the mode. */
  private static boolean isDisputed(CaseResult result, ModeResult mode) {
    for (MethodResult other : result.dissent()) {
      FailureMode failing = other.outcome().governing().orElseThrow().mode();
      if (other.method().evidence().stream()
          .anyMatch(one -> one.state() == mode.mode() && one.mode().equals(failing))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a slow method may yet change the mode's reserve factor. */
  private static boolean isAwaited(ShownCase shown, ModeResult mode) {
    CaseResult result = shown.result();
    boolean pending = result.verdict().state() == Verdict.State.PENDING;
    boolean mostFaithful =
        result.design().designMethods().isEmpty() && !result.design().terms().lowestOfAll();
    boolean open = mostFaithful && !result.verdict().holds();
    return result.pending().stream()
        .flatMap(method -> method.evidence().stream())
        .filter(evidence -> evidence.state() == mode.mode())
        .map(due -> mode.fidelity().filter(best -> best.compareTo(due.fidelity()) >= 0))
        .anyMatch(asFaithful -> pending || (open && asFaithful.isEmpty()));
  }

  private static String basis(ShownCase shown, ModeResult mode, UnitSystem units) {
    if (isAwaited(shown, mode)) {
      return mode.governing()
          .map(check -> "so far, by " + check.method().name())
          .orElse("its method has yet to run");
    }
    Optional<String> gap = mode.gap().map(words -> words.text(units));
    if (mode.governing().isEmpty()) {
      return gap.map("not checked: "::concat).orElse("bounded by the check of debond growth");
    }
    Verdict.Governing check = mode.governing().get();
    boolean mean = mode.fidelity().equals(Optional.of(Evidence.Fidelity.MEAN_STRESS));
    return gap.map(words -> check.method().name() + ": " + words)
        .orElse(mean ? "mean stress only, by " + check.method().name() : Words.namedCause(check));
  }
}
