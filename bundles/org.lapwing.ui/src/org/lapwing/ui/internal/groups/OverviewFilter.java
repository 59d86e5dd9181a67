package org.lapwing.ui.internal.groups;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.engine.internal.run.JointVerdict;
import org.lapwing.engine.internal.run.RollUp;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.model.internal.edit.Groups;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.FormRow;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;

/** The three controls that choose the Overview's joints: by words, by verdict and by group. */
final class OverviewFilter {
  private static final List<String> ALL_GROUPS = List.of("All groups", "All joints in one list");

  private final OpenProject project;
  private final Text words;
  private final Combo state;
  private final Combo group;
  private List<GroupPath> groups = List.of();

  OverviewFilter(Composite parent, OpenProject project, Runnable changed) {
    this.project = project;
    words = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    words.setMessage("Filter by name, type or adhesive");
    GridDataFactory.fillDefaults().hint(Form.chars(parent, 34), SWT.DEFAULT).applyTo(words);
    state = new Combo(parent, SWT.READ_ONLY);
    state.add("Any verdict");
    Arrays.stream(Verdict.State.values()).forEach(one -> state.add(Prose.capital(one.label())));
    state.add("Holds, with doubts");
    state.select(0);
    group = new Combo(parent, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(Form.chars(parent, 22), SWT.DEFAULT).applyTo(group);
    FormRow.show(group, false);
    words.addListener(SWT.Modify, event -> changed.run());
    state.addListener(SWT.Selection, event -> changed.run());
    group.addListener(SWT.Selection, event -> changed.run());
  }

  /** Offers the groups that the project has now. With none, their list is hidden. */
  void listGroups() {
    List<GroupPath> now = Groups.all(project.model());
    if (!now.toString().equals(groups.toString())) {
      int chosen =
          chosenGroup()
              .map(now::indexOf)
              .filter(at -> at >= 0)
              .map(at -> at + ALL_GROUPS.size())
              .orElse(isByGroup() ? 0 : 1);
      groups = now;
      group.removeAll();
      ALL_GROUPS.forEach(group::add);
      groups.forEach(one -> group.add(one.toString()));
      group.select(chosen);
      FormRow.show(group, !groups.isEmpty());
      group.getParent().layout();
    }
  }

  /** Whether the joints are to stand under their groups. */
  boolean isByGroup() {
    return group.getSelectionIndex() != 1;
  }

  /** All that is asked for, as text; blank if every joint passes. */
  String terms() {
    return String.join(
        " ",
        words.getText(),
        followsVerdicts() ? state.getText() : "",
        chosenGroup().map(GroupPath::toString).orElse(""));
  }

  /** Whether new results can change what passes. */
  boolean followsVerdicts() {
    return state.getSelectionIndex() > 0;
  }

  /** Those that pass, in the project's order. */
  List<JointEntry> joints() {
    Predicate<String> named = Labels.filter(words.getText());
    boolean anyName = words.getText().isBlank();
    int chosen = state.getSelectionIndex() - 1;
    RollUp verdicts = project.verdicts().rollUp();
    return Groups.members(project.model(), chosenGroup().orElse(GroupPath.NONE)).stream()
        .filter(joint -> anyName || named.test(wordsOf(joint)))
        .filter(
            joint ->
                chosen < 0
                    || verdicts.joint(joint.getId()).filter(v -> isIn(v, chosen)).isPresent())
        .toList();
  }

  private Optional<GroupPath> chosenGroup() {
    return Optional.of(group.getSelectionIndex() - ALL_GROUPS.size())
        .filter(at -> at >= 0)
        .map(groups::get);
  }

  private static String wordsOf(JointEntry joint) {
    return String.join(
        " ",
        joint.getGroup() + "/" + joint.getName(),
        joint.getType().label(),
        joint.getAdhesive() == null ? "" : joint.getAdhesive().getName());
  }

  /** After the states of a verdict comes the choice of passes that are in doubt. */
  private static boolean isIn(JointVerdict verdict, int chosen) {
    return chosen < Verdict.State.values().length
        ? verdict.state() == Verdict.State.values()[chosen]
        : verdict.doubt() != JointVerdict.Doubt.NONE;
  }
}
