package org.lapwing.ui.internal.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.core.internal.text.Prose;
import org.lapwing.engine.internal.run.GroupVerdict;
import org.lapwing.engine.internal.run.JointVerdict;
import org.lapwing.engine.internal.run.RollUp;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.edit.Groups;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.LoadCaseEntry;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.model.internal.review.CheckState;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.TableContent;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.session.DissentingMethods;
import org.lapwing.ui.internal.session.JointStatus;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.VerdictBadge;

/** The matrix of joints and load cases, with a row that folds for each group. */
public final class OverviewTable implements TableContent {
  static final int NAME = 0;
  private static final int GOVERNED_BY = 3;

  private static final int TYPE = 1;
  private static final int RESERVE = 2;
  private static final int LEADING = 4;
  private static final String INDENT = "    ";

  /**
   * More columns than this help nobody, and are slow to make. The governing case is always named.
   */
  private static final int MOST_CASES = 40;

  private final OpenProject project;
  private final Folding folding;
  private JointOutline outline = JointOutline.of(List.of());
  private List<Object> rows = List.of();
  private List<LoadCaseEntry> loadCases = List.of();
  private boolean nested;

  OverviewTable(OpenProject project) {
    this.project = project;
    folding = new Folding(project.model());
  }

  /** A joint's verdict in one load case, if it sees that case. */
  public static Optional<VerdictBadge> badgeOf(
      OpenProject project, JointEntry joint, LoadCaseEntry loadCase) {
    Optional<JointStatus> status = project.verdicts().of(joint);
    if (Entries.loadingOf(joint, loadCase).isEmpty()) {
      return Optional.empty();
    }
    boolean invalid = status.filter(JointStatus::hasError).isPresent();
    return status
        .flatMap(known -> VerdictBadge.of(known, loadCase))
        .or(
            () ->
                Optional.of(
                    invalid ? VerdictBadge.of(status) : VerdictBadge.quiet(Icon.STALE, "…")));
  }

  /** Lists the joints that a filter lets through. */
  void list(OverviewFilter filter) {
    List<JointEntry> joints = filter.joints();
    folding.filterBy(filter.terms());
    Set<LoadCaseEntry> seen = new HashSet<>();
    joints.forEach(joint -> joint.getLoadings().forEach(one -> seen.add(one.getLoadCase())));
    loadCases =
        project.model().getLoadCases().stream().filter(seen::contains).limit(MOST_CASES).toList();
    outline = filter.isByGroup() ? JointOutline.of(joints) : JointOutline.flat(joints);
    nested = outline.rowsIn(GroupPath.NONE).stream().anyMatch(GroupPath.class::isInstance);
    rows = outline.unfolded(folding::isFolded);
  }

  /** Sorts the rows within each group by a column. */
  void sort(int column, boolean descending) {
    if (column == RESERVE || loadCase(column).isPresent()) {
      Comparator<Optional<JointVerdict>> order = JointOutline.WORST_FIRST;
      outline.sort(row -> worst(row, column), descending ? order.reversed() : order);
    } else {
      Comparator<String> order = String.CASE_INSENSITIVE_ORDER;
      outline.sort(row -> text(row, column), descending ? order.reversed() : order);
    }
    rows = outline.unfolded(folding::isFolded);
  }

  /** Folds a group's row, or opens it. */
  void toggle(GroupPath group) {
    folding.set(group, !folding.isFolded(group));
    rows = outline.unfolded(folding::isFolded);
  }

  Object row(int at) {
    return rows.get(at);
  }

  int indexOf(Object row) {
    return rows.indexOf(row);
  }

  /** The joints that some rows stand for. */
  List<JointEntry> jointsIn(int[] chosen) {
    return Arrays.stream(chosen)
        .sorted()
        .mapToObj(rows::get)
        .flatMap(row -> outline.jointsOf(row).stream())
        .distinct()
        .toList();
  }

  /** What stands before a row's name: its indent and, for a group, the sign that folds it. */
  String prefixOf(Object row) {
    if (row instanceof GroupPath group) {
      return INDENT.repeat(group.depth() - 1) + (folding.isFolded(group) ? "▸ " : "▾ ");
    }
    return nested ? INDENT.repeat(Groups.of((JointEntry) row).depth()) : "";
  }

  @Override
  public List<Column> columns() {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.fixed("Joint", nested ? 24 : 20),
                Column.fixed("Type", 15),
                Column.result("Reserve", 8),
                Column.fixed("Governed by", 33)));
    loadCases.forEach(loadCase -> columns.add(Column.result(Labels.nameOf(loadCase), 8)));
    columns.add(Column.fixed("State", 8));
    return columns;
  }

  @Override
  public int rows() {
    return rows.size();
  }

  @Override
  public Optional<Binding> cell(int at, int column) {
    Object row = rows.get(at);
    String text = shown(at, column);
    return Optional.of(
        Binding.of(row, column, "", column == NAME ? prefixOf(row) + text : text, typed -> {}));
  }

  @Override
  public String hint(int at, int column) {
    return rows.get(at) instanceof GroupPath group
        ? hint(group, column)
        : hint((JointEntry) rows.get(at), column, shown(at, column));
  }

  @Override
  public Optional<VerdictBadge> badge(int at, int column) {
    if (column != RESERVE && loadCase(column).isEmpty()) {
      return Optional.empty();
    }
    if (rows.get(at) instanceof GroupPath group) {
      return Optional.of(rollUp(column).verdictOf(group))
          .filter(verdict -> column == RESERVE || verdict.joints() > 0)
          .map(VerdictBadge::of);
    }
    JointEntry joint = (JointEntry) rows.get(at);
    return column == RESERVE
        ? Optional.of(VerdictBadge.of(project.verdicts().of(joint)))
        : loadCase(column).flatMap(named -> badgeOf(project, joint, named));
  }

  @Override
  public boolean isHeading(int at) {
    return rows.get(at) instanceof GroupPath;
  }

  @Override
  public boolean isLink(int at, int column) {
    return column == GOVERNED_BY && isHeading(at) && !text(rows.get(at), column).isEmpty();
  }

  @Override
  public void selected(int[] chosen, int column) {
    Object first = rows.get(chosen[0]);
    if (chosen.length == 1 && first instanceof GroupPath group) {
      project.selection().select(jointsIn(chosen), group);
    } else if (chosen.length == 1 && loadCase(column).isPresent()) {
      project.selection().select((JointEntry) first, loadCase(column).get());
    } else {
      project.selection().select(jointsIn(chosen));
    }
  }

  @Override
  public void open(int at, int column) {
    if (!(rows.get(at) instanceof GroupPath group)) {
      project.reveal(rows.get(at), ProjectPackage.Literals.ENTRY__NAME);
    } else if (column > TYPE) {
      WorstJoint.show(project, rollUp(column).verdictOf(group));
    } else {
      project.selection().reveal();
    }
  }

  private String shown(int at, int column) {
    return badge(at, column).map(VerdictBadge::text).orElseGet(() -> text(rows.get(at), column));
  }

  private String text(Object row, int column) {
    if (row instanceof GroupPath group) {
      return switch (column) {
        case NAME -> group.name();
        case TYPE -> Prose.count(outline.jointsOf(group).size(), "joint");
        case GOVERNED_BY -> WorstJoint.nameIn(rollUp(column).verdictOf(group));
        default -> "";
      };
    }
    JointEntry joint = (JointEntry) row;
    return switch (column) {
      case NAME -> Labels.nameOf(joint);
      case TYPE -> joint.getType().label();
      case GOVERNED_BY -> project.verdicts().of(joint).map(OverviewTable::governedBy).orElse("");
      default -> column == LEADING + loadCases.size() ? CheckState.of(joint).label() : "";
    };
  }

  private String hint(GroupPath group, int column) {
    GroupVerdict verdict = rollUp(column).verdictOf(group);
    return verdict.joints() == 0 ? "" : group + ": " + verdict.tally() + ".";
  }

  private String hint(JointEntry joint, int column, String text) {
    JointStatus status = project.verdicts().of(joint).orElse(null);
    if (status == null) {
      return text;
    }
    Optional<Verdict> verdict =
        column == RESERVE ? status.worst() : loadCase(column).map(status.verdicts()::get);
    Optional<DissentingMethods> dissent =
        column == RESERVE ? status.dissent() : loadCase(column).map(status.dissents()::get);
    return verdict.map(one -> Words.verdict(one, project.units()) + " ").orElse(text)
        + dissent.map(one -> "But " + one.text() + ".").orElse("");
  }

  static String governedBy(JointStatus status) {
    if (status.hasError()) {
      return "an entry is not valid";
    }
    if (status.worst().isEmpty()) {
      return status.stale() ? "" : status.isOnlyTested() ? "only tests" : "no load case";
    }
    Verdict verdict = status.worst().get();
    if (verdict.state() == Verdict.State.NO_VERDICT || verdict.state() == Verdict.State.PENDING) {
      return verdict.state().label();
    }
    String mode = verdict.governing().orElseThrow().check().mode().label();
    String loadCase = Labels.nameOf(status.worstCase().orElseThrow());
    return mode + ", " + status.dissent().map(one -> "but " + one.lowest()).orElse(loadCase);
  }

  private Optional<JointVerdict> worst(Object row, int column) {
    return JointOutline.verdictOf(row, rollUp(column));
  }

  /** That of the column's load case, or else of all. */
  private RollUp rollUp(int column) {
    return loadCase(column).map(project.verdicts()::rollUp).orElseGet(project.verdicts()::rollUp);
  }

  private Optional<LoadCaseEntry> loadCase(int column) {
    return column >= LEADING && column < LEADING + loadCases.size()
        ? Optional.of(loadCases.get(column - LEADING))
        : Optional.empty();
  }
}
