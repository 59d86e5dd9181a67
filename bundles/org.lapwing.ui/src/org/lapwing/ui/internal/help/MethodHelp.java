package org.lapwing.ui.internal.help;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.ui.internal.look.Dialogs;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.look.TitledDialog;

/** The installed methods, each with its page. It stays open beside the work. */
public final class MethodHelp extends TitledDialog {

  private final List<InstalledMethod> methods;
  private final Optional<InstalledMethod> first;

  private MethodHelp(Methods installed, Optional<InstalledMethod> first) {
    super("Methods");
    methods = installed.all();
    this.first = first;
    setShellStyle(SWT.SHELL_TRIM);
    setBlockOnOpen(false);
  }

  /** Opens a method's page, or the first one. */
  public static void show(Methods installed, Optional<InstalledMethod> method) {
    for (Shell shell : Dialogs.shell().getShells()) {
      if (shell.getData() instanceof MethodHelp open) {
        open.close();
      }
    }
    new MethodHelp(installed, method).open();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(980, 560).applyTo(sash);
    org.eclipse.swt.widgets.List list =
        new org.eclipse.swt.widgets.List(sash, SWT.SINGLE | SWT.V_SCROLL);
    StyledText page = new StyledText(sash, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    page.setBackground(Palette.background());
    page.setForeground(Palette.text());
    page.setMargins(18, 12, 18, 12);
    page.setLineSpacing(2);
    sash.setWeights(22, 78);
    methods.forEach(method -> list.add(method.name()));
    list.select(first.map(methods::indexOf).orElse(0));
    Runnable turn =
        () ->
            Arrays.stream(list.getSelectionIndices())
                .forEach(at -> MarkdownText.show(page, pageOf(methods.get(at))));
    list.addListener(SWT.Selection, event -> turn.run());
    turn.run();
    return sash;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
  }

  private static String pageOf(InstalledMethod method) {
    return method.helpText().orElse("# " + method.name() + "\n\nThis method has no page.")
        + "\n\n## Installed\n\n`"
        + method.id()
        + "`, from "
        + method.bundle()
        + " "
        + method.version()
        + ". Source: "
        + method.source();
  }
}
