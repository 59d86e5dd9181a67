package org.lapwing.ui.internal.task;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.ui.internal.document.DocumentPane;
import org.lapwing.ui.internal.document.Question;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.look.TitledDialog;
import org.lapwing.ui.internal.session.PendingText;
import org.lapwing.ui.internal.session.Session;

/**
 * Fields, and beside them an answer that follows them. It is modal, so the project cannot change
 * under an answer.
 */
public final class TaskDialog extends TitledDialog {

  private final Map<String, Runnable> actions = new LinkedHashMap<>();
  private Consumer<Form> fields = any -> {};
  private Supplier<Question> question = () -> (out, progress) -> {};
  private String dismissal = "Close";
  private @Nullable Form form;
  private @Nullable DocumentPane pane;

  private TaskDialog(String title, Point size) {
    super(title, size);
    setBlockOnOpen(false);
  }

  /** A dialog with room for charts. */
  public static TaskDialog large(String title) {
    return new TaskDialog(title, new Point(1160, 680));
  }

  /** A dialog for a few fields and sentences. */
  public static TaskDialog small(String title) {
    return new TaskDialog(title, new Point(920, 380));
  }

  /**
   * Gives the dialog its content.
   *
   * @param asked reads the fields on the UI thread. While one is missing or not valid, it throws an
   *     {@link InvalidValueException} that says so
   */
  public TaskDialog step(Consumer<Form> rows, Supplier<Question> asked) {
    fields = rows;
    question = asked;
    return this;
  }

  /** Adds a button. */
  public TaskDialog button(String label, Runnable action) {
    actions.put(label, action);
    return this;
  }

  /** Calls the last button Cancel, for a dialog whose entries are lost with it. */
  public TaskDialog cancellable() {
    dismissal = "Cancel";
    return this;
  }

  /** Shows the fields as they are now, and answers anew. */
  public void refresh() {
    if (pane != null) {
      refreshFields();
      pane().follow(question);
    }
  }

  /** Shows the fields as they are now, and leaves the answer. */
  public void refreshFields() {
    Objects.requireNonNull(form).refresh();
  }

  /** Runs a question in place of the step's own. */
  public void ask(Question question) {
    pane().ask(question);
  }

  @Override
  public void create() {
    super.create();
    Shell shell = getShell();
    // Escape takes back what is being typed. It must not also close the dialog.
    Listener escape =
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE
              && event.widget instanceof Control control
              && control.getShell() == shell
              && PendingText.isPending()) {
            PendingText.revert();
            event.doit = false;
          }
        };
    shell.getDisplay().addFilter(SWT.Traverse, escape);
    shell.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.Traverse, escape));

    refresh();
    Objects.requireNonNull(form).control().setFocus();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
    sash.setBackground(Palette.line());
    sash.setSashWidth(2);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    form = new Form(sash);
    fields.accept(form);
    pane = new DocumentPane(sash, Session.of(PlatformUI.getWorkbench()));
    sash.setWeights(490, getInitialSize().x - 490);
    return sash;
  }

  /** None is the default, since Enter ends an entry in a field. */
  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    int id = IDialogConstants.CLIENT_ID;
    for (String label : actions.keySet()) {
      createButton(parent, id++, "&" + label, false);
    }
    Control last = createButton(parent, IDialogConstants.CANCEL_ID, dismissal, false);
    if (parent.getDisplay().getDismissalAlignment() == SWT.RIGHT) {
      last.moveAbove(null);
    }
  }

  @Override
  protected void buttonPressed(int id) {
    PendingText.commit();
    if (id == IDialogConstants.CANCEL_ID) {
      cancelPressed();
    } else {
      pane().attempt(List.copyOf(actions.values()).get(id - IDialogConstants.CLIENT_ID));
    }
  }

  private DocumentPane pane() {
    return Objects.requireNonNull(pane);
  }
}
