package org.lapwing.ui.internal.pages;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.ui.internal.edits.NewEntries;
import org.lapwing.ui.internal.look.Controls;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.session.OpenProject;

/**
 * The built-in library and the team's. An entry is copied into the project, so no later change to a
 * library moves a result.
 */
public final class LibraryPage implements EditorPage {
  private final OpenProject project;
  private final LibraryTable table;
  private final Button take;
  private final LinkedText links;
  private final EntrySheet sheet;

  /** Fills the parent. */
  public LibraryPage(Composite parent, OpenProject project) {
    this.project = project;
    SashForm sash = new SashForm(parent, SWT.VERTICAL);
    table = new LibraryTable(sash, project);
    Composite below =
        Controls.pane(sash, GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 4));
    take = new Button(below, SWT.PUSH);
    take.setText("Add to Project");
    links = new LinkedText(below, SWT.NONE);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .indent(12, 0)
        .applyTo(links.control());
    sheet = new EntrySheet(below, project);
    sash.setWeights(62, 38);
    table.viewer().addSelectionChangedListener(event -> describe());
    table.viewer().addDoubleClickListener(event -> take());
    take.addListener(SWT.Selection, event -> take());
  }

  @Override
  public void refresh() {
    Library library = project.library();
    table.show(
        Stream.<Entry>concat(library.adhesives().stream(), library.materials().stream()).toList());
  }

  @Override
  public boolean reveal(Object owner, Object key) {
    return table.setFocus();
  }

  private void take() {
    table.chosen().ifPresent(entry -> NewEntries.fromLibrary(project, entry));
  }

  private void describe() {
    take.setEnabled(table.chosen().isPresent());
    sheet.show(table.chosen());
    links.clear().line();
    table
        .chosen()
        .flatMap(entry -> Entries.find(Entries.listFor(project.model(), entry), entry.getName()))
        .<Runnable>map(own -> () -> project.reveal(own, OpenProject.PAGE))
        .ifPresent(go -> links.link("In this project", go).text("     "));
    TeamLibrary.write(links, project);
    if (links.show()) {
      links.control().requestLayout();
    }
  }
}
