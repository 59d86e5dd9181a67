package org.lapwing.ui.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.ProjectPackage;
import org.lapwing.ui.internal.edits.EntryEdits;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.fields.Selected;
import org.lapwing.ui.internal.look.Controls;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;

/**
 * The page of the adhesives, materials, laminates or load cases: a list, and beside it the form of
 * the one that is chosen.
 */
final class EntryPage<T extends Entry> implements EditorPage {
  private static final int USERS_NAMED = 20;

  private final OpenProject project;
  private final List<T> entries;
  private final TableViewer list;
  private final SashForm detail;
  private final LinkedText empty;
  private final List<ToolItem> needingEntry = new ArrayList<>();
  private final Form form;
  private Runnable refreshTable = () -> {};

  EntryPage(
      Composite parent, OpenProject project, List<T> entries, String kind, Supplier<T> maker) {
    this.project = project;
    this.entries = entries;
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    Composite left = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
    EntryEdits edits =
        new EntryEdits(() -> Optional.of(project), open -> current().get().stream().toList());
    Runnable add = () -> NewEntries.named(project, maker.get());
    ToolBar tools = new ToolBar(left, SWT.FLAT | SWT.RIGHT);
    ToolBars.add(tools, Icon.ADD, "New", "New " + kind, add);
    needingEntry.add(ToolBars.add(tools, Icon.DUPLICATE, "", "Duplicate", edits::duplicate));
    needingEntry.add(ToolBars.add(tools, Icon.REMOVE, "", "Delete", edits::delete));
    list = Labels.listOfEntries(left, SWT.VIRTUAL, Labels::nameOf);
    list.setInput(entries);
    list.getTable()
        .addListener(
            SWT.Selection,
            event -> {
              if (list.getStructuredSelection().getFirstElement() instanceof Entry entry) {
                project.selection().select(List.of(entry));
              }
            });
    edits.serve(list.getTable());
    Composite right = new Composite(sash, SWT.NONE);
    right.setLayout(new StackLayout());
    detail = new SashForm(right, SWT.HORIZONTAL);
    form = new Form(detail);
    detail.setBackground(Palette.panel());
    empty = new LinkedText(right, SWT.NONE);
    empty.control().setMargins(24, 24, 24, 24);
    empty.line().bold("This project has no " + kind + " yet.").line();
    empty.line(Icon.ADD).link("Add one", add).text(" of your own.");
    if (entries == project.model().getAdhesives() || entries == project.model().getMaterials()) {
      Runnable library =
          () -> project.reveal(project.model(), ProjectPackage.Literals.PROJECT__LIBRARY);
      empty
          .line(Icon.LIBRARY)
          .link("Take one from the library", library)
          .text(", with its sources.");
    }
    empty.show();
    sash.setWeights(17, 83);
  }

  Form form() {
    return form;
  }

  /**
   * Shares the form's room with a table.
   *
   * @param orientation {@link SWT#HORIZONTAL} for side by side
   * @param percent of the room that goes to the table
   * @param maker makes the table in its parent, and gives what refreshes it
   */
  void addTable(int orientation, int percent, Function<Composite, Runnable> maker) {
    Composite holder = new Composite(detail, SWT.NONE);
    holder.setLayout(new FillLayout());
    refreshTable = maker.apply(holder);
    detail.setOrientation(orientation);
    detail.setWeights(100 - percent, percent);
  }

  Selected<T> current() {
    return () -> project.selection().current(entries);
  }

  /** Adds the section that every entry has. */
  void addNotes() {
    form.section(
        "Notes and use",
        true,
        section -> {
          section.notes(current().map(new Binder(project)::notes));
          section.prose(text -> current().get().ifPresent(entry -> writeUsers(text, entry)));
        });
  }

  @Override
  public void refresh() {
    list.refresh();
    current().get().ifPresent(entry -> list.setSelection(new StructuredSelection(entry), true));
    needingEntry.forEach(item -> item.setEnabled(!entries.isEmpty()));
    Controls.bringToTop(entries.isEmpty() ? empty.control() : detail);
    form.refresh();
    refreshTable.run();
  }

  @Override
  public boolean reveal(Object owner, Object key) {
    return form.reveal(owner, key);
  }

  private void writeUsers(LinkedText text, Entry entry) {
    List<Entry> users =
        Entries.all(project.model()).stream()
            .filter(user -> Entries.usedBy(user).contains(entry))
            .limit(USERS_NAMED + 1)
            .toList();
    text.line().muted(users.isEmpty() ? "Nothing uses it." : "An edit here reaches ");
    for (int i = 0; i < Math.min(USERS_NAMED, users.size()); i++) {
      Entry user = users.get(i);
      text.muted(i == 0 ? "" : ", ")
          .link(Labels.nameOf(user), () -> project.reveal(user, OpenProject.PAGE));
    }
    text.muted(users.size() > USERS_NAMED ? " and more" : "");
  }
}
