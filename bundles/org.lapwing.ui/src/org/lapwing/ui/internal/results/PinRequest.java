package org.lapwing.ui.internal.results;

import java.util.List;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.SelectedCase;

/** As the key of {@link OpenProject#reveal}: pin these joints in the results. */
public record PinRequest(List<JointEntry> joints) {
  /** Pins the joints that are selected, or else the one that is shown. */
  public static void ofSelection(OpenProject project) {
    List<JointEntry> selected = project.selection().entries(JointEntry.class);
    project
        .selection()
        .currentCase()
        .map(SelectedCase::joint)
        .ifPresent(
            shown ->
                project.reveal(
                    shown, new PinRequest(selected.isEmpty() ? List.of(shown) : selected)));
  }
}
