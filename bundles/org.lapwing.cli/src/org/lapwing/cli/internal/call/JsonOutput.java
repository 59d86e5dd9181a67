package org.lapwing.cli.internal.call;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.tables.internal.results.Rows;

/** JSON, written as it is made. A fault of the disk is an {@link UncheckedIOException}. */
public final class JsonOutput {
  private interface Step {
    void take() throws IOException;
  }

  private final Writer text;
  private final JsonWriter json;

  /** For one value. */
  public JsonOutput(OutputStream out) {
    text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    json = new JsonWriter(text);
    json.setIndent(" ");
  }

  /** Writes a table as an array with one object for each row. An empty cell is null. */
  static void table(OutputStream out, List<String> columns, Consumer<Rows> filler)
      throws IOException {
    JsonOutput json = new JsonOutput(out);
    json.rows(columns, filler).finish();
  }

  /** Adds such a table. */
  public JsonOutput rows(List<String> columns, Consumer<Rows> filler) {
    Rows rows =
        cells ->
            object(
                () ->
                    IntStream.range(0, columns.size())
                        .forEach(i -> putUnlessEmpty(columns.get(i), cells.get(i))));
    return array(() -> filler.accept(rows));
  }

  /** Starts a field, whose value comes next. */
  public JsonOutput name(String name) {
    return write(() -> json.name(name));
  }

  /** Adds a field with a number, a flag, text, numbers on one line, or an optional one of those. */
  public JsonOutput put(String name, Object value) {
    return name(name).value(value);
  }

  /** Adds a field in which empty text is null. */
  public JsonOutput putUnlessEmpty(String name, Object value) {
    return put(name, value.equals("") ? Optional.empty() : value);
  }

  /** Adds a value of a kind that {@link #put} takes. */
  public JsonOutput value(Object value) {
    return switch (value) {
      case Optional<?> maybe -> maybe.isPresent() ? value(maybe.get()) : write(json::nullValue);
      case Boolean flag -> raw(flag.toString());
      case Number number -> raw(digits(number.doubleValue()));
      case double[] all ->
          raw(
              Arrays.stream(all)
                  .mapToObj(JsonOutput::digits)
                  .collect(Collectors.joining(",", "[", "]")));
      default -> write(() -> json.value(value.toString()));
    };
  }

  /** Adds an object, whose fields a writer adds. */
  public JsonOutput object(Runnable fields) {
    write(json::beginObject);
    fields.run();
    return write(json::endObject);
  }

  /** Adds an array, whose items a writer adds. */
  public JsonOutput array(Runnable items) {
    write(json::beginArray);
    items.run();
    return write(json::endArray);
  }

  /** Adds a field with an object for each item. */
  public <T> JsonOutput objects(String name, Collection<T> items, Consumer<T> fields) {
    return name(name).array(() -> items.forEach(item -> object(() -> fields.accept(item))));
  }

  /** Ends the last line. */
  public void finish() throws IOException {
    text.append('\n').flush();
  }

  private JsonOutput raw(String value) {
    return write(() -> json.jsonValue(value));
  }

  private JsonOutput write(Step step) {
    try {
      step.take();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Those of the CSV format. */
  private static String digits(double value) {
    return Quantities.write(new BigDecimal(value, new MathContext(Rows.DIGITS)).doubleValue());
  }
}
