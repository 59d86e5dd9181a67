package org.lapwing.ui.internal.fields;

import java.util.function.Supplier;
import org.eclipse.swt.graphics.Color;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.VerdictBadge;

/** What a field says beside its value. */
public record FieldRemark(Severity severity, String text) {
  /** From the gravest to the mildest. */
  public enum Severity {
    ERROR(Icon.ERROR, Palette::bad, Palette::badFill),
    WARNING(Icon.WARNING, Palette::caution, Palette::cautionFill),
    INFO(Icon.INFO, Palette::muted, Palette::background);

    private final Icon icon;
    private final Supplier<Color> colour;
    private final Supplier<Color> fill;

    Severity(Icon icon, Supplier<Color> colour, Supplier<Color> fill) {
      this.icon = icon;
      this.colour = colour;
      this.fill = fill;
    }

    /** The sign that goes with the colour. */
    Icon icon() {
      return icon;
    }

    /** For text. */
    Color colour() {
      return colour.get();
    }

    /** For a field's or a cell's background. */
    Color fill() {
      return fill.get();
    }
  }

  /** How it marks a cell of a table. */
  VerdictBadge badge() {
    return new VerdictBadge(severity.icon(), "", Palette.text(), severity.fill());
  }
}
