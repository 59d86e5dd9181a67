package org.lapwing.ui.internal.fields;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Whatever a form shows at the moment, if anything: a joint, its loads, or one of their bindings.
 * It is looked up anew at each refresh, so a form is built once and follows the selection.
 */
@FunctionalInterface
public interface Selected<T> extends Supplier<Optional<T>> {

  /** The same, but only while this holds. */
  default Selected<T> where(Predicate<T> shown) {
    return () -> get().filter(shown);
  }

  /** A part or a binding of it. */
  default <R> Selected<R> map(Function<T, R> part) {
    return () -> get().map(part);
  }

  /** A part or a binding that it may lack. */
  default <R> Selected<R> flatMap(Function<T, Optional<R>> part) {
    return () -> get().flatMap(part);
  }
}
