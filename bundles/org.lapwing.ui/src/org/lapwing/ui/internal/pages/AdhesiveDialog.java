package org.lapwing.ui.internal.pages;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.ui.internal.look.TitledDialog;
import org.lapwing.ui.internal.session.OpenProject;

/** Chooses one of the project's adhesives or the library's, by what it has data for. */
final class AdhesiveDialog extends TitledDialog {
  private final OpenProject project;
  private final OptionalDouble temperature;
  private Optional<AdhesiveEntry> chosen;

  private AdhesiveDialog(
      OpenProject project, Optional<AdhesiveEntry> present, OptionalDouble temperature) {
    super("Find an Adhesive", new Point(1120, 640));
    this.project = project;
    this.temperature = temperature;
    chosen = present;
  }

  /** Starts at the present adhesive, filtered by any service temperature in °C. */
  static Optional<AdhesiveEntry> ask(
      OpenProject project, Optional<AdhesiveEntry> present, OptionalDouble temperature) {
    AdhesiveDialog dialog = new AdhesiveDialog(project, present, temperature);
    return dialog.open() == OK ? dialog.chosen : Optional.empty();
  }

  /** The buttons come first in time, since the choice enables one of them. */
  @Override
  protected Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    getButton(OK).setText("Use It");
    SashForm sash = (SashForm) getDialogArea();
    LibraryTable table = new LibraryTable(sash, project);
    EntrySheet sheet = new EntrySheet(sash, project);
    sash.setWeights(72, 28);
    Optional<AdhesiveEntry> present = chosen;
    table
        .viewer()
        .addSelectionChangedListener(
            event -> {
              chosen = table.chosen().map(AdhesiveEntry.class::cast);
              sheet.show(table.chosen());
              getButton(OK).setEnabled(chosen.isPresent());
            });
    table.viewer().addDoubleClickListener(event -> okPressed());
    table.show(adhesives());
    present.ifPresent(entry -> table.viewer().setSelection(new StructuredSelection(entry), true));
    temperature.ifPresent(table::serveAt);
    table.setFocus();
    return contents;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    return sash;
  }

  /** One with no name belongs to its one user, and is offered to no other. */
  private List<AdhesiveEntry> adhesives() {
    List<AdhesiveEntry> own = project.model().getAdhesives();
    return Stream.concat(
            own.stream().filter(entry -> !entry.getName().isBlank()),
            project.library().adhesives().stream()
                .filter(entry -> Entries.find(own, entry.getName()).isEmpty()))
        .toList();
  }
}
