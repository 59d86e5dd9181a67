package org.lapwing.ui.internal.results;

import java.util.List;
import java.util.Optional;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.ui.internal.session.OpenProject;

/** As the key of {@link OpenProject#reveal}: pin these joints in the results. */
public record PinRequest(List<JointEntry> joints) {
  /** Pins the joints that are selected, or else the one that is shown. */
  public static void ofSelection(OpenProject project) {
    List<JointEntry> selected = project.selection().joints();
    Optional<JointEntry> shown = project.currentJoint();
    PinRequest request = new PinRequest(selected.isEmpty() ? shown.stream().toList() : selected);
    shown.ifPresent(joint -> project.reveal(joint, request));
  }
}
