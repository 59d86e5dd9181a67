package org.lapwing.ui.internal.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.jspecify.annotations.Nullable;
import org.lapwing.ui.internal.look.LinkedText;
import org.lapwing.ui.internal.look.Palette;

/** A titled group of rows that folds away. A row whose source gives nothing is hidden. */
public final class FormSection {
  private final Form form;
  private final ExpandableComposite section;
  private final Composite client;
  private final List<LateRow> rows = new ArrayList<>();
  private @Nullable Consumer<FormSection> unmade;
  private Supplier<Optional<String>> title;

  FormSection(Form form, Composite parent, String name, boolean open, Consumer<FormSection> rows) {
    this.form = form;
    unmade = rows;
    title = () -> Optional.of(name);
    section =
        new ExpandableComposite(
            parent, SWT.NONE, ExpandableComposite.TWISTIE | ExpandableComposite.NO_TITLE_FOCUS_BOX);
    section.setData(this);
    section.setFont(Palette.bold());
    section.setBackground(Palette.background());
    section.setTitleBarForeground(Palette.accent());
    section.setToggleColor(Palette.muted());
    section.setActiveToggleColor(Palette.accent());
    Form.wide(1).applyTo(section);
    client = new Composite(section, SWT.NONE);
    client.setBackground(Palette.background());
    client.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults()
        .numColumns(Form.COLUMNS)
        .extendedMargins(15, 0, 0, 0)
        .spacing(5, 2)
        .applyTo(client);
    section.setClient(client);
    section.clientVerticalSpacing = 1;
    section.setExpanded(open);
    // Rows that are made in a closed section would otherwise be visited by Tab, unseen.
    client.setVisible(open);
    section.addExpansionListener(
        IExpansionListener.expansionStateChangedAdapter(
            event -> {
              refresh();
              form.fit(true);
            }));
  }

  /** Gives the title anew at each refresh. With none, the section is hidden. */
  public FormSection titled(Supplier<Optional<String>> source) {
    title = source;
    return this;
  }

  /** Hides the section unless this holds. */
  public void shownWhile(BooleanSupplier wanted) {
    Supplier<Optional<String>> own = title;
    title = () -> own.get().filter(any -> wanted.getAsBoolean());
  }

  /** Adds a number with its unit. */
  public void number(Supplier<Optional<Binding>> binding) {
    field(FieldControl.Kind.NUMBER, binding, Optional.empty());
  }

  /** Adds a number with its unit and the text that says where it comes from. */
  public void number(Supplier<Optional<Binding>> binding, Supplier<Optional<Binding>> source) {
    field(FieldControl.Kind.NUMBER, binding, Optional.of(source));
  }

  /** Adds a line of text. */
  public void text(Supplier<Optional<Binding>> binding) {
    field(FieldControl.Kind.TEXT, binding, Optional.empty());
  }

  /** Adds several lines of text. */
  public void notes(Supplier<Optional<Binding>> binding) {
    field(FieldControl.Kind.NOTES, binding, Optional.empty());
  }

  /** Adds a list to choose from. */
  public void choice(Supplier<Optional<Binding>> binding) {
    field(FieldControl.Kind.CHOICE, binding, Optional.empty());
  }

  /** Adds a box to tick. */
  public void flag(Supplier<Optional<Binding>> binding) {
    field(FieldControl.Kind.FLAG, binding, Optional.empty());
  }

  /** Adds a few fixed words, in grey. */
  public void note(String words) {
    prose(text -> text.line().muted(words));
  }

  /** Adds prose with links, which is written anew at each refresh and hidden while it is empty. */
  public void prose(Consumer<LinkedText> writer) {
    row(() -> true, () -> makeProse(writer));
  }

  /** Adds a control of any kind, as wide as the section and so many lines high. */
  public void add(int lines, Function<Composite, FormRow> maker) {
    row(
        () -> true,
        () -> {
          Composite holder = new Composite(client, SWT.NONE);
          holder.setLayout(new FillLayout());
          Form.wide(Form.COLUMNS).hint(40, Form.chars(client, 3 * lines)).applyTo(holder);
          return maker.apply(holder);
        });
  }

  /** The form that it is part of. */
  public Form form() {
    return form;
  }

  /** Whether its rows are shown. */
  public boolean isOpen() {
    return section.isExpanded();
  }

  boolean refresh() {
    Optional<String> name = title.get();
    boolean moved = FormRow.show(section, name.isPresent());
    if (name.isPresent()) {
      String literal = name.get().replace("&", "&&");
      if (!literal.equals(section.getText())) {
        section.setText(literal);
        moved = true;
      }
      if (section.isExpanded()) {
        moved |= refreshRows();
      }
    }
    return moved;
  }

  boolean reveal(Object owner, Object key) {
    if (title.get().isEmpty()) {
      return false;
    }
    if (!section.isExpanded()) {
      refreshRows();
    }
    return rows.stream().anyMatch(row -> row.reveal(owner, key));
  }

  void open() {
    if (!section.isExpanded()) {
      section.setExpanded(true);
      refresh();
      form.fit(true);
    }
  }

  private boolean refreshRows() {
    Consumer<FormSection> maker = unmade;
    boolean moved = maker != null;
    if (maker != null) {
      unmade = null;
      maker.accept(this);
    }
    for (LateRow row : rows) {
      moved |= row.make();
    }
    for (FormRow row : rows) {
      moved |= row.refresh();
    }
    return moved;
  }

  private void row(BooleanSupplier needed, Supplier<FormRow> maker) {
    LateRow row = new LateRow(client, needed, maker);
    if (!rows.isEmpty()) {
      rows.getLast().precede(row);
    }
    rows.add(row);
  }

  private FormRow makeProse(Consumer<LinkedText> writer) {
    LinkedText text = new LinkedText(client, SWT.NONE);
    text.control().setMargins(0, 2, 0, 2);
    Form.wide(Form.COLUMNS).applyTo(text.control());
    form.passWheel(text.control());
    return () -> {
      writer.accept(text.clear());
      return text.show() | FormRow.show(text.control(), text.control().getCharCount() > 0);
    };
  }

  private void field(
      FieldControl.Kind kind,
      Supplier<Optional<Binding>> binding,
      Optional<Supplier<Optional<Binding>>> source) {
    row(() -> binding.get().isPresent(), () -> makeField(kind, binding, source));
  }

  private FormRow makeField(
      FieldControl.Kind kind,
      Supplier<Optional<Binding>> binding,
      Optional<Supplier<Optional<Binding>>> source) {
    FormField field = new FormField(form, client, kind, binding, source);
    Control control = field.box().control();
    control.addListener(SWT.FocusIn, event -> form.focused(field.box().binding()));
    control.addListener(SWT.FocusOut, event -> form.focused(Optional.empty()));
    if (kind == FieldControl.Kind.CHOICE) {
      form.passWheel(control);
    }
    return field;
  }
}
