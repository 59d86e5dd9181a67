package org.lapwing.report.internal.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lapwing.figures.internal.drawing.Drawing;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Pen;
import org.lapwing.figures.internal.drawing.Shape;
import org.lapwing.figures.internal.drawing.Xy;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.Text;

/**
 * Sets each block in the page's width, as strips between which a page may end. Sizes are in points.
 */
final class Slicer {
  private static final double BODY = 9;
  private static final double CELL = 8;
  private static final double LEADING = 1.28;
  private static final double PADDING = 3.5;

  /** A longer row is cut, so that no cell is too tall for a page. */
  private static final int MOST_LINES = 14;

  /** A table that is no taller than this is kept on one page. */
  private static final double SHORT_TABLE = 190;

  private final Typesetter typesetter;
  private final double width;

  Slicer(Typesetter typesetter, double width) {
    this.typesetter = typesetter;
    this.width = width;
  }

  List<Slice> slices(Block block) {
    List<Slice> slices = new ArrayList<>();
    switch (block) {
      case Block.Title title -> {
        slices.addAll(lines(Text.muted(title.kind()), 11, 0, true));
        slices.addAll(lines(Text.bold(title.name()), 20, 0, true));
      }
      case Block.Heading heading -> {
        double gap = heading.level() == 1 ? 0 : 8;
        slices.add(
            new Slice(gap, List.of(), List.of(), true, Optional.empty(), Optional.of(heading), ""));
        slices.addAll(lines(Text.bold(heading.words()), heading.level() == 1 ? 15 : 10.5, 0, true));
      }
      case Block.Paragraph paragraph -> {
        Text text = paragraph.text();
        slices.addAll(lines(text, text.ink().equals(Ink.MUTED) ? CELL : BODY, 0, text.bold()));
      }
      case Block.Banner banner -> slices.addAll(banner(banner));
      case Block.Bullets bullets -> bullets.items().forEach(item -> slices.addAll(bullet(item)));
      case Block.Figures figures -> slices.add(figures(figures));
      case Block.Table table -> slices.addAll(table(table));
      case Block.Rich rich -> throw new IllegalArgumentException("Not laid out: " + rich);
    }
    slices.add(
        Slice.space(
            block instanceof Block.Table ? 7 : 4,
            !slices.isEmpty() && slices.getLast().keepsNext()));
    return slices;
  }

  /** The first line stays with the second, and the last with the one before. */
  private List<Slice> lines(Text text, double size, double indent, boolean keep) {
    List<String> lines = typesetter.wrap(text.words(), (width - 2 * indent) / size);
    List<Slice> slices = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Shape line = line(lines.get(i), text, new Xy(indent, LEADING * size / 2), size, 0);
      boolean joined = i + 1 < lines.size() && (i == 0 || i + 2 == lines.size());
      slices.add(new Slice(LEADING * size, List.of(line), keep || joined));
    }
    return slices;
  }

  private List<Slice> bullet(Text item) {
    List<Slice> slices = lines(item, BODY, 10, false);
    Slice first = slices.getFirst();
    Shape dot = line("•", item, new Xy(2, first.height() / 2), BODY, 0);
    slices.set(
        0, new Slice(first.height(), List.of(dot, first.shapes().getFirst()), first.keepsNext()));
    slices.add(Slice.space(1.5, false));
    return slices;
  }

  private List<Slice> banner(Block.Banner banner) {
    List<Slice> inner = lines(new Text(banner.words(), banner.ink(), true), 10, 10, true);
    inner.addFirst(Slice.space(5, true));
    inner.add(Slice.space(5, false));
    List<Slice> slices = new ArrayList<>(List.of(Slice.space(2, true)));
    for (Slice slice : inner) {
      List<Shape> shapes = new ArrayList<>();
      shapes.add(new Shape.Area(Xy.box(0, -0.2, width, slice.height()), banner.tint()));
      shapes.add(new Shape.Area(Xy.box(0, -0.2, 3, slice.height()), banner.ink()));
      shapes.addAll(slice.shapes());
      slices.add(new Slice(slice.height(), shapes, slice.keepsNext()));
    }
    slices.add(Slice.space(2, false));
    return slices;
  }

  private Slice figures(Block.Figures figures) {
    List<Slice.Placed> placed = new ArrayList<>();
    double each = figures.share() * width;
    double height = 0;
    for (Drawing drawing : figures.drawings()) {
      double x = figures.share() > 0.5 ? (width - each) / 2 : placed.size() * (width - each);
      placed.add(new Slice.Placed(drawing, new Xy(x, 2), each / drawing.width()));
      height = Math.max(height, drawing.height() * each / drawing.width());
    }
    return new Slice(height + 4, List.of(), placed, false, Optional.empty(), Optional.empty(), "");
  }

  private List<Slice> table(Block.Table table) {
    List<Slice> slices = new ArrayList<>();
    if (!table.head().isEmpty()) {
      for (Slice part : row(table.columns(), table.head())) {
        List<Shape> shapes = new ArrayList<>(part.shapes());
        shapes.addFirst(new Shape.Area(Xy.box(0, 0, width, part.height()), Block.Table.HEAD));
        slices.add(new Slice(part.height(), shapes, !table.rows().isEmpty()));
      }
    }
    Optional<Slice> head = slices.stream().findFirst();
    List<Slice> body =
        table.rows().stream().flatMap(cells -> row(table.columns(), cells).stream()).toList();
    boolean whole = body.stream().mapToDouble(Slice::height).sum() <= SHORT_TABLE;
    for (int i = 0; i < body.size(); i++) {
      Slice part = body.get(i);
      boolean keep = i + 1 < body.size() && (whole || i == 0 || i + 2 == body.size());
      slices.add(
          new Slice(
              part.height(), part.shapes(), List.of(), keep, head, Optional.empty(), part.link()));
    }
    return slices;
  }

  private List<Slice> row(List<Block.Column> columns, List<Text> cells) {
    List<List<String>> wrapped = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      wrapped.add(
          typesetter.wrap(
              cells.get(i).words(), (columns.get(i).share() * width - 2 * PADDING) / CELL));
    }
    int count = wrapped.stream().mapToInt(List::size).max().orElse(1);
    List<Slice> parts = new ArrayList<>();
    for (int first = 0; first < count; first += MOST_LINES) {
      int end = Math.min(count, first + MOST_LINES);
      double top = first == 0 ? 1.5 : 0;
      double height = top + (end - first) * LEADING * CELL + (end == count ? 1.5 : 0);
      List<Shape> shapes = new ArrayList<>();
      double left = 0;
      for (int i = 0; i < cells.size(); i++) {
        double right = left + columns.get(i).share() * width;
        boolean toRight = columns.get(i).rightAligned();
        for (int k = first; k < Math.min(end, wrapped.get(i).size()); k++) {
          Xy at =
              new Xy(
                  toRight ? right - PADDING : left + PADDING,
                  top + (k - first + 0.5) * LEADING * CELL);
          shapes.add(line(wrapped.get(i).get(k), cells.get(i), at, CELL, toRight ? 1 : 0));
        }
        left = right;
      }
      if (end == count) {
        shapes.add(
            new Shape.Line(Xy.list(0, height, width, height), false, new Pen(Ink.GRID, 0.5)));
      }
      String link = first == 0 ? cells.stream().map(Text::link).collect(Collectors.joining()) : "";
      parts.add(
          new Slice(height, shapes, List.of(), false, Optional.empty(), Optional.empty(), link));
    }
    return parts;
  }

  private static Shape line(String words, Text style, Xy at, double size, double align) {
    return new Shape.Text(at, words, size, style.ink(), align, style.bold(), false);
  }
}
