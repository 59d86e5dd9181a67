package org.lapwing.tables.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.lapwing.core.internal.design.ValueOrigin;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.Grounds;
import org.lapwing.engine.internal.run.Verdict;

/** The verdicts: one case a row. A case with no verdict has no reserve factor. */
public final class VerdictTable {
  /** The columns, on which scripts rely. */
  public static final List<String> COLUMNS =
      List.of(
          "joint",
          "load case",
          "verdict",
          "reserve factor",
          "safety factor",
          "method",
          "status",
          "failure mode",
          "note",
          "checked",
          "not checked",
          "doubts",
          "typical values",
          "group");

  private final Rows rows;
  private final UnitSystem units;

  /** Writes its notes in these units. */
  public VerdictTable(Rows rows, UnitSystem units) {
    this.rows = rows;
    this.units = units;
  }

  /** Adds the row of a case. */
  public void add(CaseResult result) {
    Verdict verdict = result.verdict();
    Optional<Verdict.Governing> governing =
        verdict.governing().filter(any -> verdict.decided().isPresent());
    Grounds grounds = verdict.grounds();
    StringJoiner note = new StringJoiner(" ");
    verdict.reasons().forEach(reason -> note.add(reason.text(units)));
    result.caution().ifPresent(caution -> note.add(caution.text(units)));
    rows.add(
        List.of(
            result.subject().joint().name(),
            result.subject().load().name(),
            verdict.state().label(),
            Rows.cell(verdict.decided().orElse(Double.NaN)),
            Rows.cell(governing.map(one -> one.check().safetyFactor()).orElse(Double.NaN)),
            governing.map(one -> one.method().id()).orElse(""),
            governing
                .map(one -> (one.outsideValidity() ? Status.OUTSIDE_VALIDITY : Status.OK).id())
                .orElse(""),
            governing.map(one -> one.check().mode().label()).orElse(""),
            note.toString(),
            modes(grounds, true),
            modes(grounds, false),
            grounds.doubts().stream().map(one -> one.text(units)).collect(Collectors.joining(" ")),
            grounds.origins().contains(ValueOrigin.TYPICAL) ? "yes" : "no",
            result.design().group().toString()));
  }

  private String modes(Grounds grounds, boolean checked) {
    return grounds.modes().stream()
        .filter(mode -> mode.isChecked() == checked)
        .map(mode -> mode.phrase().text(units))
        .collect(Collectors.joining("; "));
  }
}
