package org.lapwing.model.internal.snapshot;

import java.util.function.Function;

/** Something made from the model, with the problems that were found on the way. */
record Checked<T>(T value, Problems problems) {
  static <T> Checked<T> by(Function<Problems, T> maker) {
    Problems problems = new Problems();
    return new Checked<>(maker.apply(problems), problems);
  }

  T into(Problems all) {
    all.addAll(problems);
    return value;
  }
}
