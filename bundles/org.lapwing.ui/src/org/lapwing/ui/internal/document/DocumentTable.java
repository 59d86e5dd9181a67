package org.lapwing.ui.internal.document;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.Text;
import org.lapwing.studies.internal.document.Words;
import org.lapwing.tables.internal.output.TableWriter;
import org.lapwing.ui.internal.fields.Binding;
import org.lapwing.ui.internal.fields.TableContent;
import org.lapwing.ui.internal.session.VerdictBadge;

/** A document's table, to show, copy and export. Enter on a row accepts the edit that it offers. */
record DocumentTable(Block.Table table, Methods methods, Consumer<Block.Proposal> accept)
    implements TableContent {
  private static final int WIDEST = 240;
  private static final int ROWS_MEASURED = 200;
  private static final int ICON_DIGITS = 3;

  @Override
  public List<Column> columns() {
    return IntStream.range(0, table.columns().size()).mapToObj(this::column).toList();
  }

  @Override
  public int rows() {
    return table.rows().size();
  }

  @Override
  public Optional<Binding> cell(int row, int column) {
    String words = words(row, column);
    return Optional.of(
        Binding.of(this, column, heading(column), words, typed -> {}).withHint(words));
  }

  @Override
  public Optional<VerdictBadge> badge(int row, int column) {
    return VerdictBadge.of(text(row, column).ink());
  }

  @Override
  public void open(int row, int column) {
    Optional.ofNullable(table.edits().get(row)).ifPresent(accept);
  }

  /** Writes the table with its numbers in full. */
  void write(TableWriter writer) throws IOException {
    writer.begin(
        table.title(), IntStream.range(0, table.columns().size()).mapToObj(this::heading).toList());
    for (List<Text> row : table.rows()) {
      for (Text cell : row) {
        if (cell.number().isPresent()) {
          writer.number(cell.number().getAsDouble());
        } else {
          writer.text(cell.words().equals(Words.NONE) ? "" : cell.words());
        }
      }
      writer.endRow();
    }
  }

  private Column column(int at) {
    int width =
        IntStream.range(0, Math.min(ROWS_MEASURED, rows()))
            .map(row -> words(row, at).length() + (badge(row, at).isPresent() ? ICON_DIGITS : 0))
            .max()
            .orElse(0);
    boolean number = table.columns().get(at).rightAligned();
    return new Column(
        number && at > 0 ? twoLines(heading(at)) : heading(at),
        Math.clamp(width + 1, 4, WIDEST),
        number,
        false);
  }

  /** A long heading would make a column of numbers far wider than they are. */
  private static String twoLines(String heading) {
    int middle = heading.length() / 2;
    return IntStream.range(0, heading.length())
        .filter(at -> heading.charAt(at) == ' ' && !heading.contains("\n"))
        .boxed()
        .min(Comparator.comparingInt(at -> Math.abs(at - middle)))
        .map(at -> heading.substring(0, at) + "\n" + heading.substring(at + 1))
        .orElse(heading);
  }

  private String heading(int column) {
    return table.head().isEmpty() ? "" : Words.withNames(table.head().get(column).words(), methods);
  }

  private String words(int row, int column) {
    return Words.withNames(Text.visible(text(row, column).words()), methods);
  }

  private Text text(int row, int column) {
    return table.rows().get(row).get(column);
  }
}
