package org.lapwing.ui.internal.pages;

import java.util.function.BooleanSupplier;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.model.internal.project.Valued;
import org.lapwing.ui.internal.fields.FormSection;

/** Fields that override a material or an adhesive for one joint. The empty ones show on request. */
final class OverrideFields {
  private final String text;
  private boolean all;

  OverrideFields(String text) {
    this.text = text;
  }

  boolean shows(Valued holder, PropertyKey property) {
    return all || JointFields.has(holder, property);
  }

  void addLink(FormSection section, BooleanSupplier shown) {
    Runnable toggle =
        () -> {
          all = !all;
          section.form().refresh();
        };
    section.prose(
        prose -> {
          if (shown.getAsBoolean()) {
            prose.line().link(all ? "Hide the empty fields" : text, toggle);
          }
        });
  }
}
