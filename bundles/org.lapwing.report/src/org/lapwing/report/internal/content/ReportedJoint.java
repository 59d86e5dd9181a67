package org.lapwing.report.internal.content;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.core.internal.design.JointDesign;
import org.lapwing.core.units.Message;
import org.lapwing.model.internal.edit.Groups;
import org.lapwing.model.internal.project.AdherendPart;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.review.CheckState;
import org.lapwing.model.internal.snapshot.Snapshot;
import org.lapwing.studies.internal.document.Words;

/**
 * A joint with what the project says about it.
 *
 * @param state draft or checked, in words
 * @param design empty if its inputs have an error
 * @param remarks the notes on its adhesive and its materials
 * @param problems the errors and warnings of its inputs
 */
public record ReportedJoint(
    String id,
    String name,
    GroupPath group,
    String type,
    String state,
    String notes,
    Optional<JointDesign> design,
    List<String> remarks,
    List<Message> problems) {

  /** Reads the model, so call it where the model may be read. */
  public static ReportedJoint of(Snapshot snapshot) {
    JointEntry joint = snapshot.entry();
    CheckState state = CheckState.of(joint);
    boolean named = state == CheckState.CHECKED && !joint.getCheckedBy().isEmpty();
    Stream<Entry> used =
        Stream.concat(
            Stream.of(joint.getAdherend1(), joint.getAdherend2())
                .filter(Objects::nonNull)
                .flatMap(ReportedJoint::entries),
            Stream.ofNullable(joint.getAdhesive()));
    return new ReportedJoint(
        joint.getId(),
        Words.name(joint.getName()),
        Groups.of(joint),
        joint.getType().label(),
        state.label() + (named ? " by " + Words.name(joint.getCheckedBy()) : ""),
        joint.getNotes(),
        snapshot.design(),
        used.distinct()
            .filter(entry -> !entry.getNotes().isBlank())
            .map(entry -> Words.name(entry.getName()) + ": " + entry.getNotes())
            .toList(),
        snapshot.problems().stream()
            .map(
                problem ->
                    Message.of(
                        "{}, {}: {}",
                        problem.isError() ? "Error" : "Warning",
                        Words.name(problem.place()),
                        problem.message()))
            .toList());
  }

  private static Stream<Entry> entries(AdherendPart part) {
    return Stream.<Entry>of(
            part.getMaterial(),
            part.getLaminate(),
            part.getLaminate() == null ? null : part.getLaminate().getMaterial())
        .filter(Objects::nonNull);
  }
}
