package org.lapwing.ui.internal.session;

import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.lapwing.engine.internal.run.GroupVerdict;
import org.lapwing.engine.internal.run.JointVerdict;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.Palette;

/**
 * A verdict in little room. Its icon and its text each tell the state, so the colours are never
 * needed.
 */
public record VerdictBadge(Icon icon, String text, Color colour, Color fill) {
  /** For a joint as a whole. */
  public static VerdictBadge of(Optional<JointStatus> status) {
    if (status.filter(JointStatus::hasError).isPresent()) {
      return new VerdictBadge(Icon.ERROR, "error", Palette.bad(), Palette.badFill());
    }
    boolean stale = status.map(JointStatus::stale).orElse(true);
    Optional<Verdict> worst = status.flatMap(JointStatus::worst);
    if (worst.isEmpty()) {
      return stale ? quiet(Icon.STALE, "…") : quiet(Icon.UNKNOWN, "–");
    }
    boolean doubtful = status.get().isDoubtful();
    VerdictBadge badge =
        doubtful
            ? of(worst.get().reserveFactor().orElseThrow(), true, false)
            : of(worst.get(), stale);
    return badge.disputedIf(status.get().dissent().isPresent());
  }

  /** For one of a joint's load cases, once that has a verdict. */
  public static Optional<VerdictBadge> of(JointStatus status, LoadCaseEntry loadCase) {
    boolean disputed = !status.stale() && status.dissents().containsKey(loadCase);
    return Optional.ofNullable(status.verdicts().get(loadCase))
        .map(verdict -> of(verdict, status.stale()).disputedIf(disputed));
  }

  /** For a group. It has a number only if a joint fails, or all hold. */
  public static VerdictBadge of(GroupVerdict group) {
    return switch (group.state()) {
      case PENDING -> quiet(Icon.STALE, "…");
      case NO_VERDICT -> quiet(Icon.UNKNOWN, "–");
      case FAILS, HOLDS ->
          of(group.reserveFactor().orElseThrow(), group.doubt() != JointVerdict.Doubt.NONE, false)
              .disputedIf(group.doubt() == JointVerdict.Doubt.DISPUTED);
    };
  }

  /** For one load case. A reserve factor that is no verdict is never shown as one. */
  public static VerdictBadge of(Verdict verdict, boolean stale) {
    return switch (verdict.state()) {
      case PENDING -> quiet(Icon.STALE, "…");
      case NO_VERDICT -> quiet(stale ? Icon.STALE : Icon.UNKNOWN, "–");
      case FAILS, HOLDS ->
          of(verdict.reserveFactor().orElseThrow(), JointStatus.isDoubtful(verdict), stale);
    };
  }

  /** For one reserve factor. */
  public static VerdictBadge of(double reserveFactor, boolean doubtful, boolean stale) {
    String number = Verdict.format(reserveFactor);
    if (stale) {
      return quiet(Icon.STALE, "(" + number + ")");
    }
    if (!Verdict.suffices(reserveFactor)) {
      return new VerdictBadge(Icon.FAILS, number, Palette.bad(), Palette.badFill());
    }
    return holds(number, doubtful);
  }

  /** For a document's text, if it has the ink of a verdict. */
  public static Optional<VerdictBadge> of(Ink ink) {
    if (ink.equals(Ink.ALERT)) {
      return Optional.of(of(0, false, false));
    }
    if (ink.equals(Ink.CAUTION)) {
      return Optional.of(caution(Icon.WARNING, ""));
    }
    return Optional.of(holds("", false)).filter(pass -> ink.equals(Ink.GOOD));
  }

  static VerdictBadge holds(String number, boolean doubtful) {
    return doubtful
        ? caution(Icon.DOUBTFUL, number)
        : new VerdictBadge(Icon.HOLDS, number, Palette.good(), Palette.goodFill());
  }

  /** For a pass that other methods contradict. */
  public VerdictBadge disputedIf(boolean disputed) {
    return disputed ? caution(Icon.DISPUTED, text) : this;
  }

  /** In grey. */
  public static VerdictBadge quiet(Icon icon, String text) {
    return new VerdictBadge(icon, text, Palette.muted(), Palette.panel());
  }

  /** In the colours of a warning. */
  public static VerdictBadge caution(Icon icon, String text) {
    return new VerdictBadge(icon, text, Palette.caution(), Palette.cautionFill());
  }
}
