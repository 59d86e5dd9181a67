package org.lapwing.ui.internal.pages;

import java.util.List;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.internal.design.PropertyCatalogue;
import org.lapwing.model.internal.edit.Edits;
import org.lapwing.model.internal.edit.ValueAccess;
import org.lapwing.model.internal.project.Valued;
import org.lapwing.ui.internal.fields.Binder;
import org.lapwing.ui.internal.fields.FormSection;
import org.lapwing.ui.internal.fields.Selected;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.OpenProject;

/** Shows the values whose plug-in is missing. They have no field, but can be removed. */
final class OrphanedValues {
  private OrphanedValues() {}

  static void addTo(FormSection section, OpenProject project, Selected<? extends Valued> shown) {
    section.prose(text -> shown.get().ifPresent(holder -> write(text, project, holder)));
  }

  private static void write(LinkedText text, OpenProject project, Valued holder) {
    Binder binder = new Binder(project);
    for (PropertyKey key : standInsOf(holder)) {
      String value = binder.value(holder, key).text() + " " + binder.unitOf(key).label();
      text.line()
          .text(Labels.labelOf(key) + ": " + value.strip() + ". ")
          .muted("Its plug-in is missing. ")
          .link("Remove", () -> project.history().execute(Edits.clear(holder, key)));
    }
  }

  private static List<PropertyKey> standInsOf(Valued holder) {
    return holder.getValues().stream()
        .flatMap(value -> ValueAccess.keyOf(value).stream())
        .filter(PropertyCatalogue::isStandIn)
        .toList();
  }
}
