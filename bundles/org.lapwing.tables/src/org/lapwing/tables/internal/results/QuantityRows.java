package org.lapwing.tables.internal.results;

import java.util.List;
import org.lapwing.core.method.Status;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.UnitSystem;

/** The rows of the result table that share their subject, method and status. */
public record QuantityRows(
    Rows rows, UnitSystem units, String joint, String loadCase, String method, Status status) {
  /** Adds one value. */
  public void add(String quantity, Measure value, String note) {
    add(status, quantity, value.in(units), value.dimension().unit(units).symbol(), note);
  }

  /** Adds a row that says why there is no number. */
  public void withoutValue(String quantity, String note) {
    add(status, quantity, "", "", note);
  }

  /**
   * Adds the answer of a search. For NaN the row is not applicable, so that no script takes the
   * best failure for an answer.
   */
  public void addIfFound(String quantity, Measure value, String note) {
    if (Double.isNaN(value.value())) {
      add(Status.NOT_APPLICABLE, quantity, "", "", note);
    } else {
      add(quantity, value, note);
    }
  }

  private void add(Status state, String quantity, Object value, String unit, String note) {
    rows.add(List.of(joint, loadCase, method, state.id(), quantity, value, unit, note));
  }
}
