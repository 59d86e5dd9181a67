package org.lapwing.ui.internal.fields;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.lapwing.ui.internal.look.Palette;

/** A row of a form: label, control, unit, and then a hint or a source. A remark goes below it. */
final class FormField implements FormRow {
  private static final int LABEL_DIGITS = 18;

  private final Form form;
  private final Optional<Label> label;
  private final FieldControl box;
  private final Optional<Label> unit;
  private final Optional<FieldHint> hint;
  private final Optional<FieldControl> source;
  private final RemarkLine remark;

  FormField(
      Form form,
      Composite parent,
      FieldControl.Kind kind,
      Supplier<Optional<Binding>> binding,
      Optional<Supplier<Optional<Binding>>> sourceBinding) {
    this.form = form;
    boolean number = kind == FieldControl.Kind.NUMBER;
    boolean flag = kind == FieldControl.Kind.FLAG;
    label = flag ? Optional.empty() : Optional.of(label(parent, Palette.text()));
    label.ifPresent(
        GridDataFactory.swtDefaults()
                .hint(Form.chars(parent, LABEL_DIGITS), SWT.DEFAULT)
                .align(SWT.BEGINNING, kind == FieldControl.Kind.NOTES ? SWT.BEGINNING : SWT.CENTER)
            ::applyTo);
    box = new FieldControl(parent, kind, binding);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .span(number ? 1 : flag ? Form.COLUMNS : 3, 1)
        .grab(!number, false)
        .hint(
            Form.chars(parent, 10),
            kind == FieldControl.Kind.NOTES ? Form.chars(parent, 14) : SWT.DEFAULT)
        .applyTo(box.control());
    unit = number ? Optional.of(label(parent, Palette.muted())) : Optional.empty();
    unit.ifPresent(GridDataFactory.swtDefaults().hint(Form.chars(parent, 6), SWT.DEFAULT)::applyTo);
    source = sourceBinding.map(given -> new FieldControl(parent, FieldControl.Kind.TEXT, given));
    hint = number && source.isEmpty() ? Optional.of(new FieldHint(parent)) : Optional.empty();
    hint.ifPresent(Form.wide(1).align(SWT.FILL, SWT.FILL).hint(1, 8)::applyTo);
    source.map(FieldControl::control).ifPresent(Form.wide(1)::applyTo);
    remark = new RemarkLine(source.map(FieldControl::control).or(() -> hint).orElse(box.control()));
    box.control().addListener(SWT.FocusIn, event -> showHint(true));
    box.control().addListener(SWT.FocusOut, event -> showHint(false));
  }

  FieldControl box() {
    return box;
  }

  @Override
  public boolean refresh() {
    box.refresh();
    Optional<Binding> binding = box.binding();
    boolean shown = binding.isPresent();
    boolean moved = FormRow.show(box.control(), shown);
    Stream.of(label, unit, hint)
        .flatMap(Optional::stream)
        .forEach(part -> FormRow.show(part, shown));
    source.ifPresent(
        text -> {
          text.refresh();
          ((GridData) text.control().getLayoutData()).exclude = !shown;
          text.control().setVisible(shown && text.binding().isPresent());
        });
    binding.ifPresent(this::name);
    return remark.show(binding.flatMap(Binding::remark)) || moved;
  }

  @Override
  public boolean reveal(Object owner, Object key) {
    return box.binding().filter(binding -> binding.isAt(owner, key)).isPresent()
        && Form.focus(box.control());
  }

  private void name(Binding now) {
    if (label.isPresent() && FormRow.say(label.get(), now.label())) {
      label.get().setToolTipText(now.label().length() > LABEL_DIGITS ? now.label() : "");
    }
    unit.ifPresent(control -> FormRow.say(control, now.unit()));
  }

  private void showHint(boolean focused) {
    String text = focused ? box.binding().map(Binding::hint).orElse("") : "";
    boolean beside = text.isEmpty() || hint.filter(room -> room.fits(text)).isPresent();
    boolean below = form.hint(beside ? "" : box.binding().orElseThrow().label() + ". " + text);
    hint.ifPresent(room -> room.show(beside || !below ? text : ""));
  }

  private static Label label(Composite parent, Color colour) {
    Label control = new Label(parent, SWT.NONE);
    control.setForeground(colour);
    return control;
  }
}
