package org.lapwing.ui.internal.fields;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/**
 * A row whose controls are made when it is first shown. They are slow to make, and many rows are
 * for another type of joint or material than the one at hand.
 */
final class LateRow implements FormRow {
  private final Composite parent;
  private final BooleanSupplier needed;
  private final Supplier<FormRow> maker;
  private @Nullable LateRow next;
  private @Nullable FormRow row;
  private @Nullable Control first;

  /** The maker adds at least one control to the parent. */
  LateRow(Composite parent, BooleanSupplier needed, Supplier<FormRow> maker) {
    this.parent = parent;
    this.needed = needed;
    this.maker = maker;
  }

  /** Names the row below this one. */
  void precede(LateRow below) {
    next = below;
  }

  @Override
  public boolean refresh() {
    boolean moved = row != null && row.refresh();
    if (moved && first instanceof Composite holder) {
      // The form measures nothing inside a control of a fixed size.
      holder.layout(true, true);
    }
    return moved;
  }

  @Override
  public boolean reveal(Object owner, Object key) {
    return row != null && row.reveal(owner, key);
  }

  /** Makes the controls if they are due, in their place among the others, and tells if it did. */
  boolean make() {
    if (row != null || !needed.getAsBoolean()) {
      return false;
    }
    int others = parent.getChildren().length;
    row = maker.get();
    Control[] all = parent.getChildren();
    first = all[others];
    firstBelow()
        .ifPresent(below -> Arrays.stream(all).skip(others).forEach(made -> made.moveAbove(below)));
    return true;
  }

  private Optional<Control> firstBelow() {
    return Optional.ofNullable(next)
        .flatMap(below -> Optional.ofNullable(below.first).or(below::firstBelow));
  }
}
