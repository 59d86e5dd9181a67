package org.lapwing.studies.internal.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.units.Dimension;
import org.lapwing.core.units.Measure;
import org.lapwing.core.units.UnitSystem;
import org.lapwing.engine.internal.run.Verdict;

/**
 * Makes a table from values, and lays it out by what it holds. A cell is a {@link String}, a {@link
 * Text}, a {@link Number}, a {@link Measure}, or a {@link Verdict} for its reserve factor. NaN
 * stands for no number.
 */
public final class TableBuilder {
  /** In letters. A longer cell wraps. */
  private static final int WIDEST = 45;

  private final String title;
  private final UnitSystem units;
  private final List<Text> head = new ArrayList<>();

  /** Empty where they follow from the cells. A negative one aligns its column to the right. */
  private final double[] widths;

  private final List<List<Text>> rows = new ArrayList<>();
  private final Map<Integer, Block.Proposal> edits = new HashMap<>();

  /** With no rows yet. */
  public TableBuilder(String title, UnitSystem units, List<String> headings) {
    this(title, units, headings, new double[0]);
  }

  private TableBuilder(String title, UnitSystem units, List<String> headings, double[] widths) {
    this.title = title;
    this.units = units;
    this.widths = widths;
    head(headings.toArray(String[]::new));
  }

  /** A table of words, with columns of these widths. */
  public static TableBuilder of(double... widths) {
    return new TableBuilder("", UnitSystem.SI, List.of(), widths);
  }

  /** Adds the columns' headings. */
  public TableBuilder head(String... headings) {
    Stream.of(headings).map(Text::bold).forEach(head::add);
    return this;
  }

  /** Adds a row. Cells that it lacks at its end are empty. */
  public TableBuilder row(Object... cells) {
    rows.add(
        IntStream.range(0, Math.max(head.size(), widths.length))
            .mapToObj(i -> i < cells.length ? cell(cells[i]) : Text.NONE)
            .toList());
    return this;
  }

  /** Offers an edit with the last row. */
  public void offer(Block.Proposal edit) {
    edits.put(rows.size() - 1, edit);
  }

  /** The table. A column that has a number is aligned right. */
  public Block.Table build() {
    double[] all =
        widths.length > 0
            ? widths
            : IntStream.range(0, head.size()).mapToDouble(this::width).toArray();
    double total = Arrays.stream(all).map(Math::abs).sum();
    List<Block.Column> columns =
        Arrays.stream(all)
            .mapToObj(one -> new Block.Column(Math.abs(one) / total, one < 0))
            .toList();
    return new Block.Table(title, columns, List.copyOf(head), List.copyOf(rows), Map.copyOf(edits));
  }

  private double width(int column) {
    int letters =
        Stream.concat(
                Stream.of(head.get(column).words().split("\\s")),
                rows.stream().map(row -> row.get(column).words()))
            .mapToInt(String::length)
            .max()
            .orElse(0);
    boolean numeric = rows.stream().anyMatch(row -> row.get(column).number().isPresent());
    return (numeric ? -1 : 1) * (4 + Math.min(WIDEST, letters));
  }

  private Text cell(Object value) {
    return switch (value) {
      case Text text -> text;
      case Number number -> cell(Dimension.RATIO.of(number.doubleValue()));
      case Measure measure ->
          Text.of(Double.isNaN(measure.value()) ? Words.NONE : measure.number(units))
              .showing(measure.in(units));
      case Verdict verdict ->
          new Text(
                  Words.number(Quantity.RESERVE_FACTOR, verdict.decided(), units)
                      + (verdict.decided().isPresent() && Words.isOutsideValidity(verdict)
                          ? Words.DOUBT
                          : ""),
                  Words.ink(verdict.state(), Words.isOutsideValidity(verdict)),
                  false)
              .showing(verdict.decided().orElse(Double.NaN));
      default -> Text.of(value.toString());
    };
  }
}
