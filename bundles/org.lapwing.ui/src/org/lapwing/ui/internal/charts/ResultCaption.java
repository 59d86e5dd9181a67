package org.lapwing.ui.internal.charts;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.AnalysisPhase;
import org.lapwing.ui.internal.session.Session;

/** Marks a figure by icon and word when it is stale, or still being made. */
public final class ResultCaption {
  private final CLabel label;

  ResultCaption(Composite parent) {
    label = new CLabel(parent, SWT.NONE);
    label.setBackground(Palette.background());
    label.setFont(Palette.small());
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(label);
  }

  /** What to say where there are no results yet. */
  public static String waiting(Session session) {
    if (session.selection().isEmpty()) {
      return "Select a joint.";
    }
    if (session.selection().get().loading().isEmpty()) {
      return "Give the joint a load case.";
    }
    return session.activity() == AnalysisPhase.IDLE
        ? "There are no results. Problems says what to mend."
        : "Analysing…";
  }

  void show(boolean stale) {
    say(stale ? "Stale" : "", stale);
  }

  void say(String text, boolean warning) {
    if (label.getText() != null && text.equals(text())) {
      return;
    }
    label.setText(text.replace("&", "&&"));
    label.setImage(warning ? Icon.STALE.image() : null);
    label.setForeground(warning ? Palette.caution() : Palette.muted());
  }

  String text() {
    return label.getText().replace("&&", "&");
  }
}
