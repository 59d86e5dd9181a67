package org.lapwing.tables.internal.nastran;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.lapwing.core.internal.text.Prose;

/** The Fortran blocks of an .op2, in either byte order, with words of 4 or 8 bytes. */
final class Op2Blocks {
  private final Path file;
  private final InputStream in;
  private final ByteOrder order;
  private final int wordSize;
  private ByteBuffer block;
  private long place;

  Op2Blocks(Path file, InputStream input) throws IOException {
    this.file = file;
    in = new BufferedInputStream(input, 1 << 16);
    in.mark(4);
    byte[] start = Arrays.copyOf(in.readNBytes(4), 4);
    in.reset();
    order = start[0] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    wordSize = ByteBuffer.wrap(start).order(order).getInt();
    if (wordSize != 4 && wordSize != 8) {
      throw new ModelFileException(file, "This is not a binary .op2 file.");
    }
    block = ByteBuffer.allocate(1 << 16).order(order);
  }

  /**
   * Reads a block of one word, which announces data, ends a record if negative, or a table if 0.
   */
  long key() throws IOException {
    next();
    if (block.limit() != wordSize) {
      throw fault("The file is damaged, or a table in it is not understood.");
    }
    return word();
  }

  /** Reads the next block. */
  void next() throws IOException {
    fill(0, 4);
    int length = block.clear().getInt(0);
    if (length < 0 || length > ModelLimits.BLOCK) {
      throw fault(
          "The file may be damaged. " + Prose.pastLimit("A block has", ModelLimits.BLOCK, "bytes"));
    }
    if (length + 4 > block.capacity()) {
      block = ByteBuffer.allocate(length + 4).order(order);
    }
    fill(0, length + 4);
    if (block.getInt(length) != length) {
      throw fault("The file is damaged.");
    }
    block.limit(length);
  }

  private void fill(int from, int count) throws IOException {
    int got = in.readNBytes(block.array(), from, count);
    place += got;
    if (got < count) {
      throw fault("The file is cut off, or the solver is still running.");
    }
  }

  boolean isAtEnd() throws IOException {
    in.mark(1);
    boolean atEnd = in.read() < 0;
    in.reset();
    return atEnd;
  }

  /** The words that are left in the block. */
  int words() {
    return block.remaining() / wordSize;
  }

  long word() {
    return wordSize == 4 ? block.getInt() : block.getLong();
  }

  /** A word as a real number. */
  double real(long word) {
    return wordSize == 4 ? Float.intBitsToFloat((int) word) : Double.longBitsToDouble(word);
  }

  /** The start of the block as a table's name. */
  String name() {
    return new String(
            block.array(), 0, Math.min(block.limit(), 2 * wordSize), StandardCharsets.ISO_8859_1)
        .replace(" ", "");
  }

  ModelFileException fault(String cause) {
    return new ModelFileException(file + ", byte " + place + ": " + cause);
  }
}
