package org.lapwing.ui.internal.results;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.graphics.Color;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.VerdictBadge;

/**
 * A cell of a {@link PaintedTable}.
 *
 * @param bar a reserve factor, which is drawn after the text against a mark at 1
 * @param repeated whether it says what the cell above says, and so is copied but not drawn
 */
record Cell(
    String text,
    Color colour,
    boolean bold,
    Optional<Icon> icon,
    OptionalDouble bar,
    Optional<Runnable> action,
    boolean repeated) {

  static Cell of(String text) {
    return of(text, Palette.text());
  }

  static Cell muted(String text) {
    return of(text, Palette.muted());
  }

  static Cell link(String text, Runnable opened) {
    return of(text, Palette.accent()).onOpen(opened);
  }

  /** A reserve factor in bold, with its bar. */
  static Cell reserve(VerdictBadge badge, double reserveFactor) {
    return of(badge.text(), badge.colour()).boldIf(true).withBar(reserveFactor);
  }

  static Cell of(String text, Color colour) {
    return new Cell(
        text, colour, false, Optional.empty(), OptionalDouble.empty(), Optional.empty(), false);
  }

  Cell boldIf(boolean wanted) {
    return new Cell(text, colour, wanted, icon, bar, action, repeated);
  }

  Cell with(Icon sign) {
    return new Cell(text, colour, bold, Optional.of(sign), bar, action, repeated);
  }

  Cell withBar(double reserveFactor) {
    return new Cell(text, colour, bold, icon, OptionalDouble.of(reserveFactor), action, repeated);
  }

  Cell onOpen(Runnable opened) {
    return new Cell(text, colour, bold, icon, bar, Optional.of(opened), repeated);
  }

  Cell repeatedIf(boolean same) {
    return new Cell(text, colour, bold, icon, bar, action, same);
  }
}
