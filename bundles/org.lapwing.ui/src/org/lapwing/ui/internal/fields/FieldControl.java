package org.lapwing.ui.internal.fields;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.lapwing.ui.internal.charts.AccessibleName;
import org.lapwing.ui.internal.look.Controls;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.PendingText;

/**
 * The control of a field, which shows whichever binding its source gives and enters what is typed.
 */
final class FieldControl {
  /** The kinds of control. */
  enum Kind {
    NUMBER,
    TEXT,
    NOTES,
    CHOICE,
    FLAG
  }

  private static final Set<Integer> STEPS =
      Set.of(SWT.ARROW_UP, SWT.ARROW_DOWN, SWT.PAGE_UP, SWT.PAGE_DOWN, SWT.HOME, SWT.END);

  private final Control control;
  private final Supplier<Optional<Binding>> source;

  /** A number shows its hint beside it, where it covers no other field. */
  private final boolean tipped;

  private Optional<Binding> binding = Optional.empty();
  private boolean showing;
  private boolean typing;

  FieldControl(Composite parent, Kind kind, Supplier<Optional<Binding>> source) {
    this.source = source;
    tipped = kind != Kind.NUMBER;
    control =
        switch (kind) {
          case NUMBER -> new Text(parent, SWT.BORDER | SWT.RIGHT);
          case TEXT -> new Text(parent, SWT.BORDER);
          case NOTES -> new Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
          case CHOICE -> new Combo(parent, SWT.READ_ONLY);
          case FLAG -> new Button(parent, SWT.CHECK);
        };
    switch (control) {
      case Text text -> listenTo(text, kind == Kind.NOTES);
      case Combo combo -> listenTo(combo);
      case Button button ->
          button.addListener(
              SWT.Selection, event -> choose(button.getSelection() ? Binding.YES : Binding.NO));
      default -> throw new IllegalStateException(kind.name());
    }
    AccessibleName.name(
        control, () -> binding.map(one -> one.label() + " " + one.unit()).orElse(""));
  }

  Control control() {
    return control;
  }

  /** What is shown; nothing while the field is hidden. */
  Optional<Binding> binding() {
    return binding;
  }

  /**
   * Reads the source again. Text that is being typed stays, and so does the binding that it is for.
   */
  void refresh() {
    if (!typing && !control.isDisposed()) {
      binding = source.get();
      showing = true;
      binding.ifPresent(this::show);
      showing = false;
    }
  }

  private void show(Binding shown) {
    control.setData(shown);
    if (tipped) {
      Controls.setTip(control, shown.hint());
    }
    if (control instanceof Text text) {
      show(shown, text);
    } else if (control instanceof Combo combo) {
      if (!List.of(combo.getItems()).equals(shown.choices())) {
        combo.setItems(shown.choices().toArray(String[]::new));
      }
      int index = shown.choices().indexOf(shown.text());
      if (index < 0) {
        combo.deselectAll();
      } else if (index != combo.getSelectionIndex()) {
        combo.select(index);
      }
    } else if (control instanceof Button button) {
      button.setSelection(shown.text().equals(Binding.YES));
      if (!button.getText().equals(shown.label())) {
        button.setText(shown.label());
      }
    }
  }

  private static void show(Binding shown, Text text) {
    if (!typedIn(text).equals(shown.text())) {
      text.setText(shown.text());
      if (text.isFocusControl()) {
        text.selectAll();
      }
    }
    if (!text.getMessage().equals(shown.placeholder())) {
      text.setMessage(shown.placeholder());
    }
    Color fill =
        shown.remark().map(remark -> remark.severity().fill()).orElse(Palette.background());
    if (!fill.equals(text.getBackground())) {
      text.setBackground(fill);
    }
  }

  /**
   * An arrow opens the list. Stepping through it would choose, and so run, every item on the way.
   */
  private void listenTo(Combo combo) {
    combo.addListener(
        SWT.Selection,
        event -> {
          String chosen = combo.getText();
          // On GTK a click leaves the focus where it was, and Tab would go on from there.
          combo.setFocus();
          choose(chosen);
        });
    combo.addListener(
        SWT.KeyDown,
        event -> {
          if (STEPS.contains(event.keyCode)
              && (event.stateMask & SWT.MODIFIER_MASK) == 0
              && combo.getItemCount() > 2
              && !combo.getListVisible()) {
            event.doit = false;
            combo.setListVisible(true);
          }
        });
  }

  private void listenTo(Text text, boolean manyLines) {
    text.addListener(
        SWT.Modify,
        event -> {
          if (!showing && !typing) {
            PendingText.begin(() -> commit(text), this::revert);
            typing = true;
          }
        });
    Listener done =
        event -> {
          if (typing) {
            PendingText.commit();
          }
        };
    text.addListener(SWT.FocusOut, done);
    if (!manyLines) {
      // As in a spreadsheet, typing replaces the value. GTK does not do this by itself.
      text.addListener(
          SWT.FocusIn,
          event -> {
            if (!typing) {
              text.selectAll();
            }
          });
      text.addListener(SWT.FocusOut, event -> text.setSelection(0));
    }
    text.addListener(SWT.DefaultSelection, done);
    text.addListener(SWT.DefaultSelection, event -> text.selectAll());
    text.addListener(
        SWT.Dispose,
        event -> {
          if (typing) {
            PendingText.revert();
          }
        });
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE && typing) {
            PendingText.revert();
          }
          event.doit |= manyLines && event.character == SWT.TAB;
        });
  }

  private void commit(Text text) {
    typing = false;
    choose(typedIn(text));
  }

  private void revert() {
    typing = false;
    refresh();
  }

  private void choose(String text) {
    Optional<Binding> target = binding;
    PendingText.commit();
    target
        .filter(shown -> !shown.text().equals(text))
        .ifPresent(shown -> shown.enter().accept(text));
    refresh();
  }

  private static String typedIn(Text text) {
    return text.getText().replace(Text.DELIMITER, "\n");
  }
}
