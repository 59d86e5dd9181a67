package org.lapwing.ui.internal.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.lapwing.ui.internal.look.Controls;
import org.lapwing.ui.internal.look.Palette;

/**
 * Sections that scroll, in blocks that stand side by side where there is room. Its rows are made
 * once, and follow whatever is selected.
 */
public final class Form {
  static final int COLUMNS = 4;

  private final ScrolledComposite scroller;
  private final Composite body;
  private final List<FormSection> sections = new ArrayList<>();
  private Consumer<Optional<Binding>> focusListener = binding -> {};
  private Composite block;
  private Consumer<String> hintLine = hint -> {};
  private boolean hasHintLine;
  private boolean laidOut;

  /** An empty form. */
  public Form(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    body = new Composite(scroller, SWT.NONE);
    body.setBackground(Palette.background());
    body.setLayout(new BlockLayout());
    block = newBlock();
    scroller.setBackground(Palette.background());
    scroller.setContent(body);

    scroller.getVerticalBar().setIncrement(24);
    Listener follow =
        event -> {
          if (event.widget instanceof Control control && holds(control)) {
            follow(control);
          }
        };
    scroller.getDisplay().addFilter(SWT.FocusIn, follow);
    scroller.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.FocusIn, follow));
    scroller.addListener(SWT.Resize, event -> fit(false));
  }

  /**
   * A form above a line that takes the hints which do not fit beside their fields, and else shows a
   * tip.
   */
  public static Form withHintLine(Composite parent, String tip) {
    Composite frame = new Composite(parent, SWT.NONE);
    frame.setBackground(Palette.panel());
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
    Form form = new Form(frame);
    GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(form.scroller);
    Label line = new Label(frame, SWT.WRAP);
    line.setFont(Palette.small());
    line.setBackground(Palette.panel());
    wide(1).indent(8, 1).hint(40, chars(frame, 7) / 2).applyTo(line);
    form.hasHintLine = true;
    form.hintLine =
        hint -> {
          line.setForeground(hint.isEmpty() ? Palette.muted() : Palette.text());
          line.setText((hint.isEmpty() ? tip : hint).replace("&", "&&"));
        };
    form.hintLine.accept("");
    return form;
  }

  /** The sections that follow may stand beside those so far. */
  public void nextBlock() {
    block = newBlock();
  }

  private Composite newBlock() {
    return Controls.pane(body, GridLayoutFactory.fillDefaults().spacing(0, 4));
  }

  /** The control, for its layout. */
  public Control control() {
    return scroller;
  }

  /** Adds a section. A closed one makes its rows when it is first opened. */
  public FormSection section(String title, boolean open, Consumer<FormSection> rows) {
    FormSection section = new FormSection(this, block, title, open, rows);
    sections.add(section);
    return section;
  }

  /** The height at which nothing would have to scroll. */
  public int height() {
    return body.getSize().y + 4;
  }

  /** Tells when that height may have changed. */
  public void onHeight(Runnable listener) {
    body.addListener(SWT.Resize, event -> listener.run());
  }

  /** Tells which value has the focus. */
  public void onFocus(Consumer<Optional<Binding>> listener) {
    focusListener = listener;
  }

  /** Shows the present values. */
  public void refresh() {
    boolean moved = !laidOut;
    for (FormSection section : sections) {
      moved |= section.refresh();
    }
    if (moved) {
      fit(true);
    }
    laidOut = true;
  }

  /** Gives the focus to the control of this value, opening its section. */
  public boolean reveal(Object owner, Object key) {
    return sections.stream().anyMatch(section -> section.reveal(owner, key));
  }

  void focused(Optional<Binding> binding) {
    focusListener.accept(binding);
  }

  /** Shows a hint below the form, and tells whether it has a line for that. */
  boolean hint(String text) {
    hintLine.accept(text);
    return hasHintLine;
  }

  /** Scrolls a control into sight with the row below it, where its remark would be. */
  private void follow(Control control) {
    Rectangle place = control.getDisplay().map(control.getParent(), scroller, control.getBounds());
    int sight = scroller.getClientArea().height;
    // Prose, tables and what is in sight stay, so that nothing moves under the pointer.
    if (!(control instanceof StyledText)
        && place.height < sight / 3
        && (place.y < 0 || place.y + place.height > sight)) {
      Scrolling.show(scroller, control, new Rectangle(0, 0, 1, control.getSize().y));
    }
  }

  private boolean holds(Control control) {
    return control == body || (control.getParent() != null && holds(control.getParent()));
  }

  void passWheel(Control control) {
    Scrolling.passTo(scroller, control);
  }

  void fit(boolean changed) {
    int width = Scrolling.room(scroller);
    if (width > 0) {
      body.setSize(width, body.computeSize(width, SWT.DEFAULT, changed).y);
      // Not measured again: each level of the form would do that for all the controls below it.
      body.layout(false, changed);
    }
  }

  /** Fills the width that is left, however long the text is. */
  static GridDataFactory wide(int columns) {
    return GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(columns, 1)
        .hint(40, SWT.DEFAULT);
  }

  /** The width in pixels of so many digits. */
  public static int chars(Control control, int count) {
    String key = "org.lapwing.ui.digit";
    if (!(control.getDisplay().getData(key) instanceof Double digit)) {
      GC gc = new GC(control);
      gc.setFont(JFaceResources.getDefaultFont());
      control.getDisplay().setData(key, gc.stringExtent("0123456789").x / 10.0);
      gc.dispose();
      return chars(control, count);
    }
    return (int) Math.round(digit * count);
  }

  /** Opens the sections around a control, scrolls to it, and gives it the focus. */
  static boolean focus(Control control) {
    for (Composite parent = control.getParent(); parent != null; parent = parent.getParent()) {
      if (parent.getData() instanceof FormSection section) {
        section.open();
      } else if (parent instanceof ScrolledComposite scrolled) {
        scrolled.showControl(control);
      }
    }
    control.setFocus();
    if (control instanceof Text text) {
      text.selectAll();
    }
    return true;
  }
}
