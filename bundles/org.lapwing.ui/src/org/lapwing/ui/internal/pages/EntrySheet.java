package org.lapwing.ui.internal.pages;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.library.Families;
import org.lapwing.model.internal.project.AdhesiveEntry;
import org.lapwing.model.internal.project.Entry;
import org.lapwing.model.internal.project.TestPoint;
import org.lapwing.model.internal.project.Value;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;

/** An entry's notes, and each of its values with its conditions and source. */
final class EntrySheet {
  private final OpenProject project;
  private final Binder binder;
  private final LinkedText text;

  /** Adds one control to the parent. */
  EntrySheet(Composite parent, OpenProject project) {
    this.project = project;
    binder = new Binder(project);
    text = new LinkedText(parent, SWT.V_SCROLL);
    text.control().setMargins(10, 4, 14, 4);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(40, 40).applyTo(text.control());
  }

  void show(Optional<Entry> entry) {
    text.clear();
    entry.ifPresent(this::write);
    text.show();
  }

  private void write(Entry entry) {
    text.line(Labels.iconOf(entry)).bold(entry.getName() + "   ").muted(Families.wordFor(entry));
    entry.getNotes().lines().forEach(line -> text.line().text(line));
    entry.getValues().forEach(value -> write(value, ""));
    if (entry instanceof AdhesiveEntry adhesive) {
      adhesive.getPoints().forEach(this::write);
    }
  }

  private void write(TestPoint point) {
    String conditions =
        Stream.of(
                binder.text(Property.TEMPERATURE, ValueAccess.number(point, Property.TEMPERATURE))
                    + " "
                    + binder.unitOf(Property.TEMPERATURE).label(),
                point.getMoisture().id(),
                point.getSubstrate(),
                point.getPreparation())
            .filter(word -> !word.isBlank())
            .collect(Collectors.joining(", ", " at ", ""));
    StrengthRow.in(point)
        .forEach(
            strength ->
                write(ValueAccess.find(point, strength.property()).orElseThrow(), conditions));
  }

  private void write(Value value, String conditions) {
    PropertyKey property = ValueAccess.keyOf(value).orElse(null);
    if (property != null && value.isSetNumber()) {
      text.line().text(Labels.labelOf(property) + " ");
      text.bold(property.dimension().of(value.getNumber()).format(project.units()));
      text.text(conditions).muted("   " + value.getSource());
    }
  }
}
