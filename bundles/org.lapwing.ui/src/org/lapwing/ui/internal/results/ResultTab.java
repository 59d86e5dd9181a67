package org.lapwing.ui.internal.results;

import java.util.Locale;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.ui.internal.session.OpenProject;

/**
 * The tabs of a joint's results. As the key of {@link OpenProject#reveal}, one comes to the front.
 */
public enum ResultTab {
  SUMMARY,
  CHART,
  MESH,
  VALUES,
  WORKING,
  GROUNDS,
  /** Only while joints are compared. */
  DIFFERENCES;

  /** Turns the editor to this tab of the selected joint. */
  public void reveal(OpenProject project) {
    project.selection().currentCase().ifPresent(shown -> project.reveal(shown.joint(), this));
  }

  String label() {
    return Prose.capital(name().toLowerCase(Locale.ROOT));
  }
}
