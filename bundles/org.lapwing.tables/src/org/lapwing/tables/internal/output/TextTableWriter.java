package org.lapwing.tables.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.lapwing.core.internal.text.Quantities;
import org.lapwing.tables.internal.cells.FormulaGuard;

/** UTF-8 with line feeds, quoted as RFC 4180 has it. Result tables run to millions of rows. */
final class TextTableWriter implements TableWriter {
  private static final int BUFFER = 1 << 16;

  /** Those that a double holds exactly. */
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

  /** Between tabs, 3.175 alone could be read as thousands. */
  private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  private final OutputStream out;
  private final char separator;

  /** The cells of recent texts, by hash: names, units and notes come again and again. */
  private final Encoded[] recent = new Encoded[1024];

  private byte[] pending = new byte[2 * BUFFER];
  private int length;
  private boolean inRow;
  private boolean begun;

  private record Encoded(String text, byte[] cell) {}

  TextTableWriter(OutputStream out, char separator) {
    this.out = out;
    this.separator = separator;
    Arrays.fill(recent, new Encoded("", new byte[0]));
  }

  @Override
  public void begin(String name, List<String> headings) throws IOException {
    if (begun) {
      endRow();
    }
    begun = true;
    row(headings);
  }

  @Override
  public void text(String text) {
    // Hashing a long note costs as much as writing it.
    int slot = (text.length() > 64 ? text.length() : text.hashCode()) & (recent.length - 1);
    if (!recent[slot].text.equals(text)) {
      recent[slot] = new Encoded(text, encode(text));
    }
    cell(recent[slot].cell);
  }

  @Override
  public void number(double value) {
    String text = Quantities.write(value);
    boolean ambiguous = separator == '\t' && LIKE_THOUSANDS.matcher(text).matches();
    cell((ambiguous ? text + "0" : text).getBytes(StandardCharsets.ISO_8859_1));
  }

  @Override
  public void number(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      number(value);
      return;
    }
    double size = Math.abs(value);
    int decimals = digits - 1 - (int) Math.floor(Math.log10(size));
    if (decimals < 0 || decimals >= POWERS.length || digits > 15) {
      number(new BigDecimal(value).round(new MathContext(digits)).doubleValue());
    } else if (size < 1e-3 || size >= 1e6 || separator == '\t') {
      number(Math.rint(value * POWERS[decimals]) / POWERS[decimals]);
    } else {
      decimal(value < 0, (long) Math.rint(size * POWERS[decimals]), decimals);
    }
  }

  @Override
  public void endRow() throws IOException {
    reserve(1);
    pending[length++] = '\n';
    inRow = false;
    if (length >= BUFFER) {
      drain();
    }
  }

  @Override
  public void close() throws IOException {
    drain();
    out.flush();
  }

  /** Writes a whole number with so many of its digits after the point, less trailing zeros. */
  private void decimal(boolean negative, long scaled, int decimals) {
    long rest = scaled;
    int places = decimals;
    while (places > 0 && rest % 10 == 0) {
      rest /= 10;
      places--;
    }
    byte[] text = new byte[POWERS.length + 3];
    int at = text.length;
    for (int place = 0; rest > 0 || place <= places; place++) {
      if (place == places && place > 0) {
        text[--at] = '.';
      }
      text[--at] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    if (negative) {
      text[--at] = '-';
    }
    cell(text, at);
  }

  private void drain() throws IOException {
    out.write(pending, 0, length);
    length = 0;
  }

  private void cell(byte[] text) {
    cell(text, 0);
  }

  private void cell(byte[] text, int from) {
    reserve(text.length + 1);
    if (inRow) {
      pending[length++] = (byte) separator;
    }
    System.arraycopy(text, from, pending, length, text.length - from);
    length += text.length - from;
    inRow = true;
  }

  private void reserve(int bytes) {
    if (length + bytes > pending.length) {
      pending = Arrays.copyOf(pending, 2 * (length + bytes));
    }
  }

  private static byte[] encode(String text) {
    String guarded = FormulaGuard.add(text);
    String cell = needsQuotes(guarded) ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
    return cell.getBytes(StandardCharsets.UTF_8);
  }

  /** Any separator is quoted, since a spreadsheet may split on another than ours. */
  private static boolean needsQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == ',' || c == ';') {
        return true;
      }
    }
    return false;
  }
}
