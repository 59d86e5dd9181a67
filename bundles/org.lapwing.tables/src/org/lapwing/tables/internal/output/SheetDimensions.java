package org.lapwing.tables.internal.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;

/**
 * Gives each sheet of a finished workbook its true dimension. It stands before the rows, so
 * fastexcel, which streams them, always writes A1; a reader that trusts it then sees one cell.
 */
final class SheetDimensions {
  /** The dimension is among a sheet's first tags. */
  private static final int HEAD = 4096;

  private static final int COMPRESSION = 4;
  private static final LocalDateTime UNDATED = LocalDateTime.of(1980, 2, 1, 0, 0);

  private final Map<String, String> ranges = new HashMap<>();

  /** Notes the range of the next sheet, such as A1:H120. */
  void add(String range) {
    ranges.put("xl/worksheets/sheet" + (ranges.size() + 1) + ".xml", range);
  }

  /** Copies the workbook with the ranges put in, and leaves the stream open. */
  void copy(Path workbook, OutputStream out) throws IOException {
    OutputStream buffer = new BufferedOutputStream(CloseShieldOutputStream.wrap(out), 1 << 16);
    try (ZipFile from = new ZipFile(workbook.toFile());
        ZipOutputStream to = new ZipOutputStream(buffer)) {
      to.setLevel(COMPRESSION);
      for (ZipEntry part : Collections.list(from.entries())) {
        ZipEntry copy = new ZipEntry(part.getName());
        copy.setTimeLocal(UNDATED);
        to.putNextEntry(copy);
        try (InputStream content = from.getInputStream(part)) {
          String range = ranges.get(part.getName());
          if (range != null) {
            to.write(
                new String(content.readNBytes(HEAD), StandardCharsets.ISO_8859_1)
                    .replace("<dimension ref=\"A1\"/>", "<dimension ref=\"" + range + "\"/>")
                    .getBytes(StandardCharsets.ISO_8859_1));
          }
          content.transferTo(to);
        }
      }
    }
    out.flush();
  }
}
