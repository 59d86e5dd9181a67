package org.lapwing.ui.internal.help;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.lapwing.ui.internal.charts.Renderers;
import org.lapwing.ui.internal.look.Icon;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.look.TitledDialog;
import org.osgi.framework.FrameworkUtil;

/** The product's name, version, chart renderer and licence. */
public final class AboutDialog extends TitledDialog {
  /** A dialog that is not yet open. */
  public AboutDialog() {
    super("About Lapwing");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(24, 20).spacing(20, 6).applyTo(area);
    Label logo = new Label(area, SWT.NONE);
    logo.setImage(Icon.LAPWING_64.image());
    GridDataFactory.swtDefaults().span(1, 2).align(SWT.BEGINNING, SWT.BEGINNING).applyTo(logo);
    Label name = new Label(area, SWT.NONE);
    name.setFont(Palette.title());
    name.setText("Lapwing");
    Label text = new Label(area, SWT.WRAP);
    text.setText(
        """
        An open workbench for designing adhesively bonded joints.

        Version %s, on Java %s. Charts are drawn by %s.

        Free software under the Eclipse Public License 2.0, with no warranty. \
        Confirm a design by test before anything depends on it."""
            .formatted(
                FrameworkUtil.getBundle(AboutDialog.class).getVersion(),
                Runtime.version().feature(),
                Renderers.installed().keySet().stream().findFirst().orElse("no renderer")));
    GridDataFactory.fillDefaults().hint(convertWidthInCharsToPixels(60), SWT.DEFAULT).applyTo(text);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
  }
}
