package org.lapwing.ui.internal.newjoint;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.lapwing.core.joint.JointType;
import org.lapwing.figures.internal.sketch.Sketch;
import org.lapwing.model.internal.edit.Entries;
import org.lapwing.model.internal.project.JointEntry;
import org.lapwing.model.internal.project.Project;
import org.lapwing.ui.internal.charts.SketchControl;
import org.lapwing.ui.internal.look.TitledDialog;

/** Chooses a pictured type of joint, or a standard coupon. */
final class JointTypeDialog extends TitledDialog {
  private static final int ACROSS = 4;

  private final Project model;
  private final Map<JointType, Button> buttons = new EnumMap<>(JointType.class);
  private JointType type = JointType.SINGLE_LAP;
  private Optional<StandardCoupon> coupon = Optional.empty();

  private Runnable forgetCoupon = () -> {};

  private JointTypeDialog(Project model) {
    super("New Joint");
    this.model = model;
  }

  /** Asks, and gives the joint unless the user cancels. It is not yet in the project. */
  static Optional<JointEntry> ask(Project model) {
    JointTypeDialog dialog = new JointTypeDialog(model);
    return dialog.open() == OK ? Optional.of(dialog.joint()) : Optional.empty();
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(OK).setText("Next");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(14, 12).spacing(10, 8).applyTo(area);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(gallery(area));
    new Label(area, SWT.NONE).setText("Or a standard &coupon");
    Combo coupons = new Combo(area, SWT.READ_ONLY);
    coupons.add("None");
    for (StandardCoupon one : StandardCoupon.ALL) {
      coupons.add(one.standard() + ": " + one.type().label().toLowerCase(Locale.ROOT));
    }
    coupons.select(0);
    forgetCoupon = () -> coupons.select(0);
    coupons.addListener(
        SWT.Selection,
        event -> {
          int at = coupons.getSelectionIndex();
          coupon = at > 0 ? Optional.of(StandardCoupon.ALL.get(at - 1)) : Optional.empty();
          coupon.ifPresent(chosen -> mark(chosen.type()));
        });
    return area;
  }

  private Composite gallery(Composite parent) {
    Composite gallery = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(ACROSS)
        .equalWidth(true)
        .spacing(8, 4)
        .applyTo(gallery);
    List<JointType> types = List.of(JointType.values());
    for (int from = 0; from < types.size(); from += ACROSS) {
      List<JointType> row = types.subList(from, Math.min(types.size(), from + ACROSS));
      row.forEach(one -> picture(gallery, one));
      IntStream.range(row.size(), ACROSS).forEach(gap -> new Label(gallery, SWT.NONE));
      for (JointType one : row) {
        Button button = new Button(gallery, SWT.RADIO);
        button.setText(one.label());
        button.addListener(
            SWT.Selection,
            event -> {
              if (button.getSelection()) {
                choose(one);
              }
            });
        GridDataFactory.swtDefaults()
            .align(SWT.CENTER, SWT.BEGINNING)
            .hint(SWT.DEFAULT, 30)
            .applyTo(button);
        buttons.put(one, button);
      }
    }
    mark(type);
    return gallery;
  }

  private void picture(Composite gallery, JointType one) {
    SketchControl picture = new SketchControl(gallery);
    picture.show(Sketch.picture(one));
    GridDataFactory.fillDefaults().hint(180, 96).applyTo(picture);
    picture.addListener(SWT.MouseDown, event -> choose(one));
    picture.addListener(SWT.MouseDoubleClick, event -> okPressed());
  }

  private void choose(JointType one) {
    if (one != type) {
      coupon = Optional.empty();
      forgetCoupon.run();
    }
    mark(one);
  }

  private void mark(JointType one) {
    type = one;
    buttons.forEach((each, button) -> button.setSelection(each == one));
  }

  private JointEntry joint() {
    String usual = coupon.map(StandardCoupon::standard).orElse(type.label());
    String free = Entries.freeName(model.getJoints(), usual);
    return coupon.map(chosen -> chosen.joint(free)).orElseGet(() -> Entries.joint(free, type));
  }
}
