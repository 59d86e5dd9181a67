package org.lapwing.ui.internal.views;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.menus.IMenuService;
import org.eclipse.ui.part.ViewPart;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.engine.internal.run.GroupVerdict;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.model.internal.project.StudyEntry;
import org.lapwing.ui.internal.edits.EntryEdits;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.Scrolling;
import org.lapwing.ui.internal.groups.GroupMove;
import org.lapwing.ui.internal.groups.WorstJoint;
import org.lapwing.ui.internal.look.Controls;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.ProjectSelection;
import org.lapwing.ui.internal.session.SelectedCase;
import org.lapwing.ui.internal.session.Session;
import org.lapwing.ui.internal.study.StudyView;

/** The tree of the project in front, with the verdict of each joint and each group. */
public final class ProjectView extends ViewPart {
  /** The view's id. */
  public static final String ID = "org.lapwing.ui.views.project";

  /** Of a selection that was made elsewhere. Each row that is marked has to be made. */
  private static final int MOST_MARKED = 200;

  private final ProjectRows rows = new ProjectRows();
  private Session session;
  private List<?> marked = List.of();
  private boolean wasChosen;
  private Optional<OpenProject> shown = Optional.empty();
  private Text filter;
  private ToolItem worstFirst;
  private Tree tree;
  private LazyTree items;

  @Override
  public void createPartControl(Composite parent) {
    session = Session.of(getSite());
    parent.setBackground(Palette.background());
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(0, 0, 4, 0)
        .spacing(0, 4)
        .applyTo(parent);
    createFilter(parent);
    createTree(parent);
    new EntryEdits(session::project).serve(tree);
    GroupMove.allowDragging(
        tree, session::project, this::selectedRows, item -> items.rowOf((TreeItem) item));
    MenuManager menu = new MenuManager();
    tree.setMenu(menu.createContextMenu(tree));
    getSite().getService(IMenuService.class).populateContributionManager(menu, "popup:" + ID);
    tree.addListener(SWT.Dispose, event -> menu.dispose());
    session.listen(tree, this::refresh);
    refresh();
  }

  @Override
  public void setFocus() {
    tree.setFocus();
  }

  /** Gives the focus to the filter. */
  public void focusFilter() {
    filter.setFocus();
    filter.selectAll();
  }

  private void createFilter(Composite parent) {
    filter = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter");
    GridDataFactory.fillDefaults().grab(true, false).hint(20, SWT.DEFAULT).applyTo(filter);
    filter.addListener(SWT.Modify, event -> refresh());
    filter.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN || event.character == SWT.CR) {
            event.doit = false;
            tree.setFocus();
          }
        });
    ToolBar tools = new ToolBar(parent, SWT.FLAT);
    tools.setBackground(Palette.background());
    worstFirst = new ToolItem(tools, SWT.CHECK);
    worstFirst.setImage(Icon.WORST_FIRST.image());
    worstFirst.setToolTipText("Worst first");
    worstFirst.addListener(SWT.Selection, event -> refresh());
  }

  private void createTree(Composite parent) {
    tree =
        new Tree(
            parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(tree);
    // In a restored window, GTK would keep the light theme's black for a dark tree.
    if (Palette.isDark()) {
      tree.setForeground(Palette.text());
    }
    TreeColumn names = new TreeColumn(tree, SWT.LEFT);
    TreeColumn reserves = new TreeColumn(tree, SWT.RIGHT);
    reserves.setWidth(Form.chars(tree, 6));
    tree.addListener(
        SWT.Resize,
        event -> names.setWidth(Math.max(40, Scrolling.room(tree) - reserves.getWidth())));
    TreeRow.paintIn(tree);
    items = new LazyTree(tree, rows);
    items.onSelection(() -> choose(OpenProject.PAGE));
    tree.addListener(SWT.DefaultSelection, event -> choose(ProjectPackage.Literals.ENTRY__NAME));
    tree.addListener(SWT.Collapse, event -> rows.setFolded(event.item.getData(), true));
    tree.addListener(SWT.Expand, event -> rows.setFolded(event.item.getData(), false));
    tree.addListener(SWT.MouseMove, this::explain);
    tree.addListener(
        SWT.MouseUp,
        event ->
            linkAt(event)
                .filter(any -> event.button == 1 && (event.stateMask & SWT.MODIFIER_MASK) == 0)
                .ifPresent(group -> WorstJoint.show(shown.orElseThrow(), group)));
  }

  private void refresh() {
    if (!session.project().equals(shown)) {
      // A filter that was typed for one project would hide most of the next.
      shown = session.project();
      filter.setText("");
    }
    List<?> selected = shown.map(project -> rowsOf(project.selection())).orElse(List.of());
    // The joint that a project opens on was chosen by nobody, and is not sought out.
    boolean chosen = shown.filter(one -> !one.selection().entries().isEmpty()).isPresent();
    boolean turned = !selected.equals(marked) || chosen != wasChosen;
    boolean sought = turned && chosen;
    wasChosen = chosen;
    rows.update(shown, filter.getText(), worstFirst.getSelection());
    if (sought
        && selected.size() == 1
        && rows.parentOf(selected.getFirst()) instanceof GroupPath around) {
      around.lineage().forEach(group -> rows.setFolded(group, false));
    }
    if (items.show(rows.headings()) || turned) {
      marked = selected;
      mark(sought);
    }
  }

  /** Only a new selection is scrolled to. Rows also move while results come in. */
  private void mark(boolean scroll) {
    List<TreeItem> found =
        marked.stream()
            .limit(MOST_MARKED)
            .flatMap(row -> items.itemOf(row, rows.parentOf(row)).stream())
            .filter(item -> item.getParentItem().getExpanded())
            .toList();
    tree.deselectAll();
    found.forEach(tree::select);
    if (scroll && !found.isEmpty()) {
      items.scrollTo(found.getFirst());
    }
  }

  private static List<?> rowsOf(ProjectSelection selection) {
    if (selection.group().isPresent()) {
      return List.of(selection.group().get());
    }
    return selection.entries().isEmpty()
        ? selection.currentCase().map(SelectedCase::joint).stream().toList()
        : selection.entries();
  }

  private List<Object> selectedRows() {
    return Arrays.stream(tree.getSelection()).flatMap(item -> items.rowOf(item).stream()).toList();
  }

  private void choose(Object key) {
    if (shown.isEmpty()) {
      return;
    }
    OpenProject project = shown.get();
    List<Object> chosen = selectedRows();
    if (chosen.equals(List.of(GroupPath.NONE))) {
      project.selection().select(List.of());
      project.reveal(project.model(), OpenProject.PAGE);
    } else {
      List<Entry> entries =
          chosen.stream()
              .filter(row -> !row.equals(GroupPath.NONE))
              .<Entry>flatMap(row -> rows.entriesOf(row).stream())
              .distinct()
              .toList();
      boolean whole = chosen.size() == 1 && chosen.getFirst() instanceof GroupPath;
      project.selection().select(entries, whole ? (GroupPath) chosen.getFirst() : GroupPath.NONE);
      open(project, entries, key);
    }
    marked = rowsOf(project.selection());
    wasChosen = !project.selection().entries().isEmpty();
  }

  private void open(OpenProject project, List<Entry> entries, Object key) {
    if (project.selection().isOfSeveralJoints()) {
      project.selection().reveal();
    } else if (entries.size() == 1 && !(entries.getFirst() instanceof StudyEntry)) {
      project.reveal(entries.getFirst(), key);
    } else if (entries.size() == 1 && key != OpenProject.PAGE) {
      StudyView.show(getSite().getPage(), (StudyEntry) entries.getFirst());
    }
  }

  /** The group whose reserve factor is under the pointer. */
  private Optional<GroupVerdict> linkAt(Event event) {
    return itemAt(event)
        .flatMap(items::rowOf)
        .filter(row -> row instanceof GroupPath && event.x > tree.getColumn(0).getWidth())
        .flatMap(group -> shown.map(one -> one.verdicts().rollUp().verdictOf((GroupPath) group)))
        .filter(WorstJoint::isKnownIn);
  }

  private Optional<TreeItem> itemAt(Event event) {
    return Optional.ofNullable(tree.getItem(new Point(event.x, event.y)));
  }

  private void explain(Event event) {
    Optional<GroupVerdict> link = linkAt(event);
    String tip =
        link.map(group -> group.tally() + ".\nGo to the worst: " + WorstJoint.nameIn(group))
            .or(() -> itemAt(event).flatMap(TreeRow::cutName))
            .orElse("");
    if (Controls.setTip(tree, tip)) {
      tree.setCursor(link.isPresent() ? event.display.getSystemCursor(SWT.CURSOR_HAND) : null);
    }
  }
}
