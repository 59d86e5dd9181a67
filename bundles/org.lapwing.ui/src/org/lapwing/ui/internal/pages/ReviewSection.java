package org.lapwing.ui.internal.pages;

import java.util.function.Consumer;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.ProjectPackage.Literals;
import org.lapwing.model.internal.review.CheckState;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.session.EditHistory;

/** The joint's notes, and whether it has been checked. */
record ReviewSection(JointFields fields) {

  void addTo(Form form) {
    form.section("Notes", false, this::addRows)
        .titled(fields.of(joint -> "Notes and state: " + CheckState.of(joint).label()));
  }

  private void addRows(FormSection section) {
    section.notes(fields.of(fields.binder()::notes));
    section.text(fields.text(Literals.JOINT_ENTRY__CHECKED_BY, "Checked by", ""));
    section.flag(fields.of(this::checked));
  }

  private Binding checked(JointEntry joint) {
    EditHistory history = fields.project().history();
    Consumer<Boolean> check =
        on ->
            history.execute(
                on ? CheckState.check(joint, joint.getCheckedBy()) : CheckState.uncheck(joint));
    boolean checked = CheckState.of(joint) == CheckState.CHECKED;
    return Binding.flag(joint, Literals.JOINT_ENTRY__CHECKED_DIGEST, "Checked", checked, check)
        .withHint("A change to anything that the joint depends on takes this away");
  }
}
