package org.lapwing.studies.internal.study;

import java.util.List;
import java.util.function.Function;
import org.lapwing.core.input.Property;
import org.lapwing.core.method.Quantity;
import org.lapwing.engine.internal.study.Axis;
import org.lapwing.engine.internal.study.Distribution;
import org.lapwing.tables.internal.cells.Source;

/**
 * One thing that a study can be told. Its kind gives the type of its values, how they are typed on
 * a command line, and its field in a form.
 */
public sealed interface Parameter<T> {
  /** When a parameter must have a value. */
  enum Need {
    OPTIONAL,
    REQUIRED,
    /** A form may leave it empty, for a first part of the answer. A command needs it. */
    FOR_FULL_ANSWER,
    /** Only the study's proposed edit needs it. */
    TO_APPLY;

    /** The names of a parameter with this need and one value. */
    public Info named(String name, String label, String hint) {
      return new Info(name, label, hint, this, 1);
    }
  }

  /**
   * What every kind has.
   *
   * @param name the option without its dashes
   * @param label of the field
   * @param hint for the option's help and the field's tip, with no full stop
   * @param most the number of values that it can take
   */
  record Info(String name, String label, String hint, Need need, int most) {
    /** This, for a parameter that takes several values. */
    public Info upTo(int count) {
      return new Info(name, label, hint, need, count);
    }
  }

  /** Its names, and whether it is needed. */
  Info info();

  /** A value of a property, typed with its unit and held in the internal one. */
  record Amount(Info info, Property property) implements Parameter<Double> {}

  /** On if it has a value, and else off. */
  record Flag(Info info) implements Parameter<Boolean> {}

  /** A whole number within bounds. */
  record Whole(Info info, long least, long most, long usual) implements Parameter<Long> {}

  /**
   * One or more of a fixed list.
   *
   * @param id a choice's word, with hyphens for spaces
   */
  record Choice<T>(Info info, List<T> choices, Function<T, String> id) implements Parameter<T> {}

  /**
   * Inputs, each with its range.
   *
   * @param stepped whether the number and the spacing of the points count
   * @param reach a form suggests the range from the present value over this to that times this
   */
  record Ranges(Info info, boolean stepped, double reach) implements Parameter<Axis> {
    /** The points of a range for which none are set. */
    public static final int USUAL_STEPS = 11;
  }

  /** Inputs, each with its distribution. */
  record Spreads(Info info) implements Parameter<Distribution> {}

  /** Results that the installed methods give. */
  record Result(Info info) implements Parameter<Quantity> {}

  /** One of the project's adhesives, by its name. */
  record AdhesiveName(Info info) implements Parameter<String> {}

  /** A file or pasted cells. It is a command's operand, so a study has one at most. */
  record Data(Info info) implements Parameter<Source> {}
}
