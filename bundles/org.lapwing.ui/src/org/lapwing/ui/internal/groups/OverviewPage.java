package org.lapwing.ui.internal.groups;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.lapwing.core.internal.design.GroupPath;
import org.lapwing.ui.internal.edits.EntryEdits;
import org.lapwing.ui.internal.fields.CellTable;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.TableColumns;
import org.lapwing.ui.internal.look.Controls;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.pages.EditorPage;
import org.lapwing.ui.internal.pages.NoJointsText;
import org.lapwing.ui.internal.pages.ProjectSettings;
import org.lapwing.ui.internal.session.OpenProject;
import org.lapwing.ui.internal.session.ProjectSelection;

/** Every group and joint in every load case, and the project's own name and notes. */
public final class OverviewPage implements EditorPage {
  private final OpenProject project;
  private final LinkedText empty;
  private final SashForm sash;
  private final OverviewFilter filter;
  private final OverviewTable content;
  private final CellTable table;
  private final Form about;
  private int sorted = -1;
  private boolean descending;

  /** Fills the parent. */
  public OverviewPage(Composite parent, OpenProject project) {
    this.project = project;
    parent.setLayout(new StackLayout());
    empty = NoJointsText.toAddJoint(parent, project);
    sash = new SashForm(parent, SWT.VERTICAL);
    Composite top =
        Controls.pane(
            sash, GridLayoutFactory.fillDefaults().numColumns(4).margins(6, 6).spacing(6, 6));
    filter = new OverviewFilter(top, project, this::refresh);
    Button notes = new Button(top, SWT.TOGGLE);
    notes.setText("Project settings");
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).grab(true, false).applyTo(notes);
    content = new OverviewTable(project);
    table = new CellTable(top, content);
    CellTable.filling().span(4, 1).applyTo(table.control());
    about = ProjectSettings.form(sash, project);
    sash.setWeights(55, 45);
    sash.setMaximizedControl(top);
    notes.addListener(
        SWT.Selection, event -> sash.setMaximizedControl(notes.getSelection() ? null : top));
    // Rows stand for their joints. The matrix itself is copied from the context menu.
    new EntryEdits(
            () -> Optional.of(project), any -> content.jointsIn(table.selectedRows().toArray()))
        .serve(table.control());
    serveGroups(table.control());
  }

  @Override
  public void refresh() {
    Controls.bringToTop(project.model().getJoints().isEmpty() ? empty.control() : sash);
    filter.listGroups();
    list();
    for (TableColumn column : table.control().getColumns()) {
      if (!column.isListening(SWT.Selection)) {
        column.addListener(SWT.Selection, event -> sortBy(column));
      }
    }
    ProjectSelection selection = project.selection();
    Optional<GroupPath> group = selection.group();
    if (group.isPresent()) {
      table.follow(content.indexOf(group.get()));
    } else if (!selection.isOfSeveralJoints()) {
      selection.joints().forEach(joint -> table.follow(content.indexOf(joint)));
    }
    about.refresh();
  }

  @Override
  public void showResults() {
    if (filter.followsVerdicts() || sorted >= 0) {
      list();
    } else {
      table.refresh();
    }
  }

  @Override
  public boolean reveal(Object owner, Object key) {
    return table.control().setFocus();
  }

  /** Finds the rows again. The selection stays with its rows, wherever they go. */
  private void list() {
    keepingSelection(
        () -> {
          content.list(filter);
          if (sorted >= 0) {
            content.sort(sorted, descending);
          }
        });
  }

  private void keepingSelection(Runnable reorder) {
    List<Object> before = selectedRows();
    reorder.run();
    table.refresh();
    if (!before.equals(selectedRows())) {
      Set<Object> wanted = new HashSet<>(before);
      table.control().deselectAll();
      IntStream all = IntStream.range(0, content.rows());
      table.control().select(all.filter(at -> wanted.contains(content.row(at))).toArray());
    }
  }

  private List<Object> selectedRows() {
    return table.selectedRows().mapToObj(content::row).toList();
  }

  /** Rows are dragged into groups, and the context menu has the commands on groups. */
  private void serveGroups(Table control) {
    GroupMove.allowDragging(
        control,
        () -> Optional.of(project),
        this::selectedRows,
        item -> Optional.of(content.row(control.indexOf((TableItem) item))));
    Menu menu = control.getMenu();
    menu.addListener(
        SWT.Show,
        event -> {
          new MenuItem(menu, SWT.SEPARATOR);
          GroupMenu.itemsFor(project).forEach(item -> item.fill(menu, -1));
        });
    control.addListener(
        SWT.MouseUp,
        event ->
            TableColumns.at(control, event)
                .filter(any -> event.button == 1 && (event.stateMask & SWT.MODIFIER_MASK) == 0)
                .ifPresent(cell -> click(cell, event.x)));
    control.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == ' ' && control.getSelectionCount() == 1) {
            event.doit = !toggle(control.getSelectionIndex());
          }
        });
  }

  /** A group's sign folds it, and the name of its worst joint leads there. */
  private void click(Point cell, int x) {
    Object row = content.row(cell.y);
    if (content.isLink(cell.y, cell.x)) {
      content.open(cell.y, cell.x);
    } else if (cell.x == OverviewTable.NAME && row instanceof GroupPath) {
      GC gc = new GC(table.control());
      int sign = gc.stringExtent(content.prefixOf(row) + "  ").x;
      gc.dispose();
      if (x < table.control().getItem(cell.y).getBounds(cell.x).x + sign) {
        toggle(cell.y);
      }
    }
  }

  private boolean toggle(int at) {
    if (content.row(at) instanceof GroupPath group) {
      keepingSelection(() -> content.toggle(group));
      return true;
    }
    return false;
  }

  /** Up, then down, then back to the project's order. */
  private void sortBy(TableColumn column) {
    int at = table.control().indexOf(column);
    boolean again = at == sorted;
    sorted = again && descending ? -1 : at;
    descending = again && !descending;
    table.control().setSortColumn(sorted < 0 ? null : column);
    table.control().setSortDirection(descending ? SWT.DOWN : SWT.UP);
    refresh();
  }
}
