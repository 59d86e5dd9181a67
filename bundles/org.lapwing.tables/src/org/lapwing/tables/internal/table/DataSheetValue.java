package org.lapwing.tables.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lapwing.core.input.InvalidValueException;
import org.lapwing.core.input.Property;
import org.lapwing.core.input.PropertyKey;
import org.lapwing.core.internal.text.Names;
import org.lapwing.core.internal.text.Numeral;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.core.internal.text.TextException;
import org.lapwing.core.internal.text.UnitNames;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.tables.internal.cells.Cell;

/**
 * A cell's value, which may be printed as in a data sheet: {@code >3,100 psi}, {@code 15-20 pli},
 * {@code 21 ± 2 MPa}, {@code 3100 psi (21.4 MPa) at 75 °F}.
 *
 * @param value in internal units
 * @param testedAt the temperature that the cell or its heading states, in °C
 * @param remark how the value was taken from what is printed; empty for a plain number
 */
public record DataSheetValue(double value, OptionalDouble testedAt, String remark) {
  private static final Pattern TESTED_AT =
      Pattern.compile("(?i)(.+?)[ ,]*\\(?(?:(?<=[ (])at |@ ?)([^()]+?)\\)?");
  private static final Pattern TWO_UNITS =
      Pattern.compile("(.*\\d.*?) ?[(\\[](\\W{0,3}\\d.*)[)\\]]");
  private static final Pattern AT_LEAST =
      Pattern.compile(
          "(?i)(?:>=?|≥|min(?:imum|\\.)?|at least|over) ?(.+)|(.+?) ?(?:\\bmin(?:imum|\\.)?|\\+)");
  private static final Pattern AT_MOST =
      Pattern.compile("(?i)(?:<|≤|max|up to|under).*|.*\\bmax(?:imum|\\.)?");
  private static final Pattern ABOUT =
      Pattern.compile(
          "(?i)(?:[~≈]|approx\\.?|about|ca\\.?|typ(?:ical|\\.)?) ?(.+)|(.+?) typ(?:ical|\\.)?");
  private static final Pattern TOLERANCE =
      Pattern.compile("\\(?(.+?) ?(?:±|\\+/?-) ?([^)]+)\\)?(.*)");
  private static final Pattern BETWEEN = Pattern.compile(" ?(?:[-‐-―−~…]|\\.\\.\\.?| to | bis ) ?");
  private static final Pattern DIGITS = Pattern.compile("[-+−]?[\\d.,' ]*\\d");
  private static final int LONGEST = 400;
  private static final double ROOM = 23;

  /** Two units of one value agree within the rounding of a data sheet. */
  private static final double ROUNDING = 0.05;

  /**
   * The valid values of a cell. One of a measured property may list several, each with its
   * temperature. A cell that cannot be read is noted as an error, and gives none.
   */
  public static List<DataSheetValue> read(TableRow row, Column column, PropertyKey property) {
    List<DataSheetValue> values = new ArrayList<>();
    try {
      Parser parser = new Parser(row.home(column), column, property);
      values.addAll(parser.all());
      for (DataSheetValue one : values) {
        InvalidValueException.check(property, one.value);
        if (!one.remark.isEmpty()) {
          row.warning(column, one.remark);
        }
      }
      return values;
    } catch (TextException | InvalidValueException e) {
      row.error(column, String.valueOf(e.getMessage()));
      return List.of();
    }
  }

  /** What a property may be printed as. */
  private enum Latitude {
    /** Less is never better, so it takes the low end of anything. */
    STRENGTH,
    /** A modulus or the like has no safe end, so it takes the middle. */
    CONSTANT,
    /** A size takes its nominal value. */
    SIZE,
    NONE;

    static Latitude of(PropertyKey property) {
      if (property == Property.PARIS_C
          || property == Property.PARIS_N
          || property == Property.SN_EXPONENT) {
        return NONE;
      }
      return switch (property.group()) {
        case MEASURED -> property.dimension() == Dimension.MODULUS ? CONSTANT : STRENGTH;
        case MATERIAL, ADHESIVE ->
            property.dimension() == Dimension.STRESS || property == Property.GLASS_TRANSITION
                ? STRENGTH
                : CONSTANT;
        case JOINT, ADHEREND -> SIZE;
        case LOAD, SPECIMEN -> NONE;
      };
    }
  }

  /** Reads one cell. */
  private static final class Parser {
    private final TableRow row;
    private final Column column;
    private final PropertyKey property;
    private final Latitude latitude;
    private String taken = "";

    Parser(TableRow row, Column column, PropertyKey property) {
      this.row = row;
      this.column = column;
      this.property = property;
      this.latitude = Latitude.of(property);
    }

    List<DataSheetValue> all() {
      if (!row.holdsNumber(column)) {
        return List.of();
      }
      Cell cell = row.cell(column);
      OptionalDouble heading =
          column.testedAt().isEmpty() ? OptionalDouble.empty() : temperature(column.testedAt());
      try {
        return List.of(
            new DataSheetValue(row.parse(column, cell, property.plausible()), heading, ""));
      } catch (TextException plain) {
        if (cell.kind() != Cell.Kind.TEXT || cell.text().length() > LONGEST) {
          throw plain;
        }
        List<String> parts = List.of(cell.text().split("\\s*[;\\n]\\s*"));
        boolean listed =
            property.group() == Property.Group.MEASURED
                && parts.stream().allMatch(part -> TESTED_AT.matcher(Names.tidy(part)).matches());
        return (listed ? parts : List.of(cell.text()))
            .stream().map(part -> one(Names.tidy(part), heading)).toList();
      }
    }

    private DataSheetValue one(String text, OptionalDouble heading) {
      Matcher tested = TESTED_AT.matcher(text);
      boolean stated =
          tested.matches() && (latitude == Latitude.STRENGTH || latitude == Latitude.CONSTANT);
      taken = "";
      double value =
          inTwoUnits(
              stated
                  ? tested.group(1)
                  : text.replaceFirst(
                      property == Property.TEMPERATURE ? "(?i)^(at |@ ?)" : "^", ""));
      String remark =
          taken.isEmpty()
              ? ""
              : "%s is taken as %s, %s."
                  .formatted(
                      Names.quote(text),
                      property.dimension().of(value).format(UnitSystem.SI),
                      taken);
      return new DataSheetValue(value, stated ? temperature(tested.group(2)) : heading, remark);
    }

    private double inTwoUnits(String text) {
      Matcher both = TWO_UNITS.matcher(text);
      if (!both.matches() || !UnitNames.isUnit(unitOf(both.group(2).replaceFirst("^\\W*", "")))) {
        return amount(text);
      }
      double first = amount(both.group(1));
      double second = amount(both.group(2));
      if (Math.abs(first - second) > ROUNDING * Math.abs(first)) {
        throw new TextException("The two values in " + Names.quote(text) + " differ. Keep one.");
      }
      return latitude == Latitude.STRENGTH ? Math.min(first, second) : first;
    }

    private double amount(String text) {
      Matcher least = AT_LEAST.matcher(text);
      if (least.matches() || AT_MOST.matcher(text).matches()) {
        allow(least.matches() && latitude == Latitude.STRENGTH, text, "only a bound");
        taken = "its lower bound";
        return number(Objects.requireNonNullElse(least.group(1), least.group(2)));
      }
      Matcher about = ABOUT.matcher(text);
      if (about.matches() && latitude != Latitude.NONE) {
        taken = "though it is only typical";
        return amount(Objects.requireNonNullElse(about.group(1), about.group(2)));
      }
      Matcher tolerance = TOLERANCE.matcher(text);
      if (tolerance.matches()) {
        allow(latitude != Latitude.NONE, text, "a range");
        return toleranced(tolerance.group(1), tolerance.group(2) + tolerance.group(3));
      }
      for (Matcher dash = BETWEEN.matcher(text); dash.find(); ) {
        String high = text.substring(dash.end());
        String low = text.substring(0, dash.start());
        // The dash of 1-1/2 or 2e-5 is within a number.
        if (DIGITS.matcher(low).lookingAt()
            && DIGITS.matcher(high).lookingAt()
            && !low.matches("(?i).*(\\de|\\^)")
            && !high.matches("\\d+/\\d.*")) {
          return ranged(text, like(low, high), high);
        }
      }
      return number(text);
    }

    private double toleranced(String nominal, String spread) {
      boolean share = spread.endsWith("%") && property.dimension().unit("%").isEmpty();
      double value = number(share ? nominal : like(nominal, spread));
      String size = like(spread, nominal);
      // A unit of temperature has an offset, which a tolerance has not.
      double tolerance =
          share
              ? value * Quantities.parse(spread, Dimension.RATIO)
              : plain(size) - plain(like("0", size));
      taken = latitude == Latitude.STRENGTH ? "its low end" : "its nominal value";
      return latitude == Latitude.STRENGTH ? value - Math.abs(tolerance) : value;
    }

    private double ranged(String text, String from, String to) {
      double low = number(from);
      double high = number(to);
      allow(latitude == Latitude.STRENGTH || latitude == Latitude.CONSTANT, text, "a range");
      if (low > high) {
        throw new TextException(Names.quote(text) + " is not a number, nor a range that rises.");
      }
      taken = latitude == Latitude.STRENGTH ? "its low end" : "its middle";
      return latitude == Latitude.STRENGTH ? low : (low + high) / 2;
    }

    /** Of the two ways to read 3,100, only one may make sense for a material. */
    private double number(String text) {
      try {
        return plain(text);
      } catch (TextException e) {
        Optional<Numeral> numeral = Numeral.in(text).filter(Numeral::isAmbiguous);
        if (numeral.isEmpty() || latitude == Latitude.SIZE || latitude == Latitude.NONE) {
          throw e;
        }
        double large = plain(text.replaceFirst("[.,]", ""));
        double small = plain(text.replaceFirst("[.,](\\d{3})", ".$10"));
        boolean american = text.matches("(?i)\\d+,\\d{3} ?psi");
        if (property.plausible().contains(large)
            == (property.plausible().contains(small) && !american)) {
          throw e;
        }
        taken = taken.isEmpty() ? "the one reading that is plausible" : taken;
        return property.plausible().contains(large) ? large : small;
      }
    }

    private double plain(String text) {
      return row.parse(column, Cell.of(text), property.plausible());
    }

    private void allow(boolean allowed, String text, String what) {
      if (!allowed) {
        throw new TextException(
            Names.quote(text)
                + " is "
                + what
                + ". Give the one value that is to count"
                + (property.group() == Property.Group.LOAD ? ", or a load case for each." : "."));
      }
    }

    /** A number takes the power and the unit of another, where it has none. */
    private static String like(String text, String other) {
      Matcher digits = DIGITS.matcher(other);
      if (DIGITS.matcher(text).matches() && digits.lookingAt()) {
        return text + other.substring(digits.end());
      }
      boolean bare = Numeral.in(text).filter(number -> number.rest().isEmpty()).isPresent();
      return bare ? text + " " + Numeral.in(other).map(Numeral::rest).orElse("") : text;
    }

    private static String unitOf(String text) {
      String last = text.replaceFirst("^.*\\d ?(?=[^\\d]*[\\p{L}°%])", "");
      return last.isEmpty() ? "?" : last;
    }

    private static OptionalDouble temperature(String text) {
      if (Names.key(text).matches("rt|room(temp(erature)?\\.?)?|ambient")) {
        return OptionalDouble.of(ROOM);
      }
      String nominal = text.replaceFirst(" ?(±|\\+/-) ?[\\d.]+", "");
      double value = Quantities.parse(nominal, Dimension.TEMPERATURE);
      InvalidValueException.check(Property.TEMPERATURE, value);
      return OptionalDouble.of(value);
    }
  }
}
