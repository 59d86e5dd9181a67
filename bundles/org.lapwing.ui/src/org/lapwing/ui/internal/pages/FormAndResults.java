package org.lapwing.ui.internal.pages;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Sash;
import org.lapwing.ui.internal.fields.Form;
import org.lapwing.ui.internal.look.Palette;

/**
 * Holds a form and then its results. The form keeps its width, which a sash changes, and the
 * results have the rest. Where both do not fit, the results stand above the form.
 */
public final class FormAndResults extends Composite {
  private static final int FORM_DIGITS = 45;
  private static final int LEAST_RESULTS = 280;
  private static final int SASH = 4;

  private final Sash sash;
  private int formWidth;

  /** Its children are to be the form, and then the results. */
  public FormAndResults(Composite parent) {
    super(parent, SWT.NONE);
    formWidth = Form.chars(this, FORM_DIGITS);
    setBackground(Palette.panel());
    sash = new Sash(this, SWT.VERTICAL | SWT.SMOOTH);
    sash.setBackground(Palette.panel());
    sash.addListener(
        SWT.Selection,
        event -> {
          formWidth = event.x;
          arrange();
          event.x = sash.getLocation().x;
        });
    addListener(SWT.Resize, event -> arrange());
  }

  private void arrange() {
    Control form = getChildren()[1];
    Control results = getChildren()[2];
    Point size = getSize();
    int least = Form.chars(this, FORM_DIGITS);
    boolean beside = size.x >= least + LEAST_RESULTS;
    sash.setVisible(beside);
    if (beside) {
      int width = Math.clamp(formWidth, least, size.x - LEAST_RESULTS);
      form.setBounds(0, 0, width, size.y);
      sash.setBounds(width, 0, SASH, size.y);
      results.setBounds(width + SASH, 0, size.x - width - SASH, size.y);
    } else {
      int height = size.y / 2;
      results.setBounds(0, 0, size.x, height);
      form.setBounds(0, height + SASH, size.x, size.y - height - SASH);
    }
  }
}
