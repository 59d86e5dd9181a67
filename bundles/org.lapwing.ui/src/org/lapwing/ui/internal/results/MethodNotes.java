package org.lapwing.ui.internal.results;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.lapwing.core.input.Input;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.core.method.Check;
import org.lapwing.core.method.Note;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.run.CaseResult;
import org.lapwing.engine.internal.run.MethodResult;
import org.lapwing.engine.internal.run.ModeResult;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.engine.internal.run.WeighedCheck;
import org.lapwing.ui.internal.help.MethodHelp;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.pages.MissingInputs;
import org.lapwing.ui.internal.session.AnalysisPhase;
import org.lapwing.ui.internal.session.SelectedResults;
import org.lapwing.ui.internal.session.Session;
import org.lapwing.ui.internal.session.VerdictBadge;

/** What the methods say in words: their sums, their doubts, and why some give no number. */
final class MethodNotes {
  private static final Comparator<Integer> NONE_LAST =
      Comparator.comparing(missing -> missing == 0 ? Integer.MAX_VALUE : missing);

  private final LinkedText text;
  private final Session session;
  private final UnitSystem units;

  MethodNotes(LinkedText text, Session session) {
    this.session = session;
    units = session.units();
    this.text = text;
  }

  /**
   * The check that governs each mode. Then the methods: the governing one first, and those that do
   * not apply last.
   */
  void write(SelectedResults shown) {
    CaseResult result = shown.result();
    ShownCase alone = new ShownCase("", result, List.of(), false);
    spread(alone);
    result.verdict().grounds().modes().forEach(this::mode);
    text.line();
    result.results().stream()
        .filter(one -> one.status() != Status.NOT_APPLICABLE)
        .sorted(alone.governingFirst())
        .forEach(one -> computed(shown, one));
    for (InstalledMethod method : result.pending()) {
      name(text.line(Icon.STALE), method)
          .text(session.activity() == AnalysisPhase.IDLE ? "Has not run. " : "Running… ");
    }
    List<MethodResult> idle =
        result.results().stream()
            .filter(one -> one.status() == Status.NOT_APPLICABLE)
            .sorted(Comparator.comparing(one -> one.outcome().missing().size(), NONE_LAST))
            .toList();
    if (!idle.isEmpty()) {
      text.line().bold(heading(Optional.empty()));
    }
    for (MethodResult one : idle) {
      name(text.line(Icon.UNKNOWN), one.method());
      boolean linked = missing(shown, one, "Needs ");
      for (Note note : one.outcome().notes()) {
        String reason = note.message().text(units);
        // The links have said what this sentence would.
        text.text((linked ? reason.replaceFirst("^Needs [^.]*\\. ?", "") : reason) + " ");
      }
    }
  }

  /** What starts the paragraph of a method, or else that of those which give no number. */
  static String heading(Optional<InstalledMethod> method) {
    return method.map(one -> one.name() + "  ").orElse("Methods that give no number here");
  }

  /**
   * With the usual reason why methods disagree: some check the mean stress, and others its peak.
   */
  private void spread(ShownCase shown) {
    List<Check> ranked =
        shown.computed().stream()
            .flatMap(one -> one.outcome().governing().stream())
            .sorted(Comparator.comparingDouble(Check::reserveFactor))
            .toList();
    if (ranked.size() < 2) {
      return;
    }
    text.line(Icon.COMPARE)
        .text(
            Stream.of(ranked.getFirst(), ranked.getLast())
                .map(one -> Verdict.format(one.reserveFactor()) + " (" + one.mode().label() + ")")
                .collect(Collectors.joining(" to ", "The methods give ", ".")));
    DoubleSummaryStatistics mean = shown.values(Quantity.MEAN_SHEAR);
    DoubleSummaryStatistics peak = shown.values(Quantity.PEAK_SHEAR);
    if (mean.getCount() == 1 && mean.getMax() > 0 && peak.getCount() > 0) {
      text.text(
          DoubleStream.of(peak.getMin(), peak.getMax())
              .mapToObj(value -> String.format(Locale.ROOT, "%.1f", value / mean.getMax()))
              .distinct()
              .collect(Collectors.joining(" to ", " Peak shear is ", " × mean.")));
    }
  }

  private void mode(ModeResult mode) {
    boolean checked = mode.isChecked();
    Icon sign = checked ? Icon.INFO : Icon.UNKNOWN;
    Verdict.Governing lowest = mode.governing().orElse(null);
    if (lowest != null) {
      boolean doubtful = lowest.outsideValidity() || !checked;
      sign = VerdictBadge.of(lowest.check().reserveFactor(), doubtful, false).icon();
    }
    String phrase =
        checked
            ? Prose.capital(JointDoubts.wordsOf(mode.phrase(), session))
            : "Not checked: " + mode.phrase().text(units);
    text.line(sign).bold(phrase + ". ");
    if (lowest != null) {
      text.text(Prose.capital(lowest.check().mode().label()) + ". ");
      text.muted(lowest.check().working().text(units));
    }
  }

  private void computed(SelectedResults shown, MethodResult result) {
    text.line().bold(heading(Optional.of(result.method()))).link("Help", help(result.method()));
    for (WeighedCheck one : WeighedCheck.in(shown.result())) {
      Check check = one.found().check();
      if (one.found().method().equals(result.method())) {
        Icon below = one.role() == WeighedCheck.Role.ONSET ? Icon.INFO : Icon.FAILS;
        String reserve = Verdict.format(check.reserveFactor()) + " (" + one.role().label() + ")";
        text.line(Verdict.suffices(check.reserveFactor()) ? Icon.HOLDS : below)
            .text(Prose.capital(check.mode().label()) + ", reserve " + reserve + ". ")
            .muted(check.working().text(units));
      }
    }
    for (Note note : result.outcome().notes()) {
      String lead = note.kind() == Note.Kind.OUTSIDE_VALIDITY ? "Outside validity. " : "";
      text.line(iconOf(note.kind())).text(lead + note.message().text(units));
    }
    if (!result.outcome().missing().isEmpty()) {
      text.line(Icon.UNKNOWN);
      missing(shown, result, "A further check needs ");
    }
    text.line();
  }

  private LinkedText name(LinkedText line, InstalledMethod method) {
    return line.link(method.name(), help(method)).text(": ");
  }

  private Runnable help(InstalledMethod method) {
    return () -> MethodHelp.show(session.engine().methods(), Optional.of(method));
  }

  private boolean missing(SelectedResults shown, MethodResult result, String lead) {
    List<Input> inputs =
        result.outcome().missing().stream()
            .filter(input -> MissingInputs.hasOwnField(shown.selection().joint(), input))
            .toList();
    for (Input input : inputs) {
      text.text(input == inputs.getFirst() ? lead : ", ")
          .link(input.column(), () -> MissingInputs.reveal(shown.selection(), input));
    }
    text.text(inputs.isEmpty() ? "" : ". ");
    return !inputs.isEmpty();
  }

  private static Icon iconOf(Note.Kind kind) {
    return switch (kind) {
      case REASON -> Icon.ERROR;
      case OUTSIDE_VALIDITY, WARNING -> Icon.WARNING;
      case ADVICE -> Icon.ADVICE;
      case INFO -> Icon.INFO;
    };
  }
}
