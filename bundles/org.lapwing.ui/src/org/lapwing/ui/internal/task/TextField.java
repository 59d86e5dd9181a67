package org.lapwing.ui.internal.task;

import java.util.Optional;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.studies.internal.study.Answer;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.FieldRemark;

/** Text in a field that is no part of a project. */
public final class TextField {
  private final String label;
  private final Runnable changed;
  private String text;

  /** A field with its first text. */
  public TextField(String label, String text, Runnable changed) {
    this.label = label;
    this.text = text;
    this.changed = changed;
  }

  /** What has been entered. */
  public String text() {
    return text;
  }

  /** Replaces the text, and tells nobody. */
  public void set(String other) {
    text = other;
  }

  /** The field, for text. */
  public Binding binding() {
    return Binding.of(
        this,
        label,
        label,
        text,
        typed -> {
          text = typed;
          changed.run();
        });
  }

  /** The field, marked with whatever a reading of it throws. */
  public Binding binding(Runnable reading) {
    try {
      reading.run();
      return binding();
    } catch (InvalidValueException e) {
      FieldRemark fault =
          new FieldRemark(FieldRemark.Severity.ERROR, String.valueOf(e.getMessage()));
      return text.isBlank() ? binding() : binding().withRemark(Optional.of(fault));
    }
  }

  /** A whole number between two bounds. */
  public long whole(long least, long most) {
    String digits = text.strip();
    if (!digits.matches("[0-9]{1,18}")
        || Long.parseLong(digits) < least
        || Long.parseLong(digits) > most) {
      throw Answer.refusal("{} must be a whole number from {}.", label, least + " to " + most);
    }
    return Long.parseLong(digits);
  }
}
