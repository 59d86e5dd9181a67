package org.lapwing.ui.internal.charts;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.lapwing.ui.internal.look.Palette;

/** The list at the top of a figure. It is as wide as its titles, up to a share of the figure. */
final class TitleCombo {
  private final Combo combo;
  private final double share;

  TitleCombo(Composite parent, String name, double share, Consumer<String> onChoice) {
    this.share = share;
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setFont(Palette.smaller(1));
    AccessibleName.name(combo, () -> name);
    combo.addListener(SWT.Selection, event -> onChoice.accept(combo.getText()));
    parent.addListener(SWT.Resize, event -> fit());
  }

  /** Lists the titles, and selects the wanted one or else the first. */
  void offer(List<String> titles, String wanted) {
    if (!titles.equals(titles())) {
      combo.setItems(titles.toArray(String[]::new));
      fit();
    }
    combo.setEnabled(!titles.isEmpty());
    int index = Math.max(0, titles.indexOf(wanted));
    if (combo.getSelectionIndex() != index) {
      combo.select(index);
    }
  }

  List<String> titles() {
    return List.of(combo.getItems());
  }

  String chosen() {
    return combo.getText();
  }

  private void fit() {
    int most = (int) (share * combo.getParent().getSize().x);
    int width = Math.min(most, Math.max(200, combo.computeSize(SWT.DEFAULT, SWT.DEFAULT).x));
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(combo);
    combo.requestLayout();
  }
}
