package org.lapwing.ui.internal.task;

import java.util.Optional;
import java.util.function.Supplier;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.tables.internal.cells.Source;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.session.OpenProject;

/** Where a table comes from: a file, or cells pasted from a spreadsheet. */
public final class TableField {
  private final FileField file;
  private final TextField cells;

  /** With neither given yet. */
  public TableField(Runnable changed, Supplier<Optional<OpenProject>> project) {
    file = new FileField(changed, project, Source.filter());
    cells = new TextField("Or paste cells", "", changed);
  }

  /** Fills in a table, and tells nobody. */
  public void set(Source source) {
    switch (source) {
      case Source.File named -> file.set(named.path().toString());
      case Source.Pasted pasted -> cells.set(pasted.text());
    }
  }

  /** Adds the fields. */
  public void addTo(FormSection section) {
    file.addTo(section);
    section.notes(
        () ->
            Optional.of(cells.binding().withHint("With their headings. Then press Tab"))
                .filter(binding -> file.isBlank()));
  }

  /** The table, which is not yet read. */
  public Source source() {
    return given()
        .orElseThrow(
            () ->
                Answer.refusal("Choose a file, or paste cells with their headings and press Tab."));
  }

  /** The same, once there is one. */
  public Optional<Source> given() {
    return file.isBlank()
        ? Optional.of(cells.text()).filter(text -> !text.isBlank()).map(Source::pasted)
        : Optional.of(Source.of(file.path()));
  }

  /** Forgets the table, and tells nobody. */
  public void clear() {
    file.set("");
    cells.set("");
  }
}
