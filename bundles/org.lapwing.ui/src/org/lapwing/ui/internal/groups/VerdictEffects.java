package org.lapwing.ui.internal.groups;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.TableContent;
import org.lapwing.ui.internal.session.JointStatus;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.VerdictBadge;

/** The verdicts of several joints, worst first, beside those from before their last edit. */
final class VerdictEffects implements TableContent {
  private static final int BEFORE = 1;
  private static final int NOW = 2;

  private final OpenProject project;
  private final Map<JointEntry, Optional<JointStatus>> before = new HashMap<>();
  private List<JointEntry> joints = List.of();
  private List<Object> rows = List.of();

  VerdictEffects(OpenProject project) {
    this.project = project;
  }

  void update(List<JointEntry> now) {
    if (!now.equals(joints)) {
      before.clear();
    }
    joints = now;
    JointOutline outline = JointOutline.flat(now);
    outline.sortWorstFirst(project.verdicts().rollUp());
    rows = outline.unfolded(any -> false);
  }

  /** Notes how the joints stand now. */
  void remember() {
    joints.forEach(joint -> before.put(joint, project.verdicts().of(joint)));
  }

  @Override
  public List<Column> columns() {
    return List.of(
        Column.fixed("Joint", 18),
        Column.result("Before", 8),
        Column.result("Reserve", 8),
        Column.fixed("Governed by", 28));
  }

  @Override
  public int rows() {
    return rows.size();
  }

  @Override
  public Optional<Binding> cell(int row, int column) {
    JointEntry joint = (JointEntry) rows.get(row);
    String text =
        switch (column) {
          case 0 -> Labels.nameOf(joint);
          case BEFORE, NOW -> badge(row, column).map(VerdictBadge::text).orElse("");
          default -> project.verdicts().of(joint).map(OverviewTable::governedBy).orElse("");
        };
    return Optional.of(Binding.of(joint, column, "", text, typed -> {}).withHint(text));
  }

  @Override
  public Optional<VerdictBadge> badge(int row, int column) {
    JointEntry joint = (JointEntry) rows.get(row);
    return switch (column) {
      case BEFORE -> Optional.ofNullable(before.get(joint)).map(VerdictBadge::of);
      case NOW -> Optional.of(VerdictBadge.of(project.verdicts().of(joint)));
      default -> Optional.empty();
    };
  }

  @Override
  public void open(int row, int column) {
    project.reveal(rows.get(row), OpenProject.PAGE);
  }
}
