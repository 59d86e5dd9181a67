package org.lapwing.tables.internal.cells;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.function.IOConsumer;

/**
 * The packed parts of an .xlsx or .ods file. A first pass tests their checksums, and holds them to
 * the limits by what they really unpack to.
 */
final class WorkbookArchive {
  /** These stand below the cells that they concern, so they are picked up in the first pass. */
  private static final Pattern MERGE =
      Pattern.compile("mergeCell\\s+ref=[\"']([A-Z]{1,3}\\d{1,7}:[A-Z]{1,3}\\d{1,7})[\"']");

  private final ZipFile zip;
  private final Map<String, Part> parts = new HashMap<>();
  private long unpacked;
  private long kept;

  private record Part(ZipEntry entry, long size, Set<String> merged) {}

  private WorkbookArchive(ZipFile zip) {
    this.zip = zip;
  }

  static Book open(Path file) {
    return Book.of(() -> new ZipFile(file.toFile()), zip -> new WorkbookArchive(zip).sheets());
  }

  boolean has(String name) {
    return parts.containsKey(key(name));
  }

  /** A part that is read as it comes. */
  XmlPart stream(String name) throws IOException {
    return new XmlPart(zip.getInputStream(part(name).entry));
  }

  /** A part whose content stays in memory. */
  XmlPart load(String name) throws IOException {
    kept += part(name).size;
    Limits.checkShared(kept);
    return stream(name);
  }

  /** Hands over each element of a part whose content stays in memory, if there is that part. */
  void visit(String name, IOConsumer<XmlPart> visitor) throws IOException {
    if (has(name)) {
      try (XmlPart xml = load(name)) {
        while (xml.nextWithin(0)) {
          visitor.accept(xml);
        }
      }
    }
  }

  /** Whether a word stands near the start of a part. */
  boolean mentions(String name, String word) throws IOException {
    try (InputStream in = zip.getInputStream(part(name).entry)) {
      return new String(in.readNBytes(1 << 16), StandardCharsets.ISO_8859_1).contains(word);
    }
  }

  /** The merged ranges of a sheet of an .xlsx file, such as A2:A5. */
  Set<String> merged(String name) throws IOException {
    return part(name).merged;
  }

  private List<Sheet> sheets() throws IOException {
    if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > Limits.UNPACKED_MB * Limits.MB) {
      throw tooLarge();
    }
    for (ZipEntry entry : Collections.list(zip.entries())) {
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        if (parts.put(key(entry.getName()), survey(entry, in)) != null
            || in.getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException(entry.getName());
        }
      }
    }
    if (has("[Content_Types].xml") && !has("xl/workbook.bin")) {
      return XlsxBook.sheets(this);
    }
    if (has("content.xml") || has("encrypted-package")) {
      return OdsBook.sheets(this);
    }
    throw new UnreadableException(
        "This is no .xlsx or .ods workbook. If it is an .xlsb or a Numbers file, save it as .xlsx.");
  }

  private Part survey(ZipEntry entry, InputStream in) throws IOException {
    Set<String> merged = new HashSet<>();
    long before = unpacked;
    String rest = "";
    for (byte[] bytes = in.readNBytes(1 << 16); bytes.length > 0; bytes = in.readNBytes(1 << 16)) {
      unpacked += bytes.length;
      if (unpacked > Limits.UNPACKED_MB * Limits.MB) {
        throw tooLarge();
      }
      if (key(entry.getName()).matches("(xl/(worksheets/)?)?[^/]*\\.xml")) {
        // The last tag may go on in the next chunk.
        String chunk = rest + new String(bytes, StandardCharsets.ISO_8859_1);
        rest = chunk.substring(Math.max(0, chunk.lastIndexOf('<')));
        Limits.checkCell(rest.length());
        if (chunk.contains("mergeCell")) {
          MERGE.matcher(chunk).results().forEach(match -> merged.add(match.group(1)));
        }
      }
    }
    return new Part(entry, unpacked - before, merged);
  }

  private Part part(String name) throws IOException {
    Part part = parts.get(key(name));
    if (part == null) {
      throw new ZipException(name);
    }
    return part;
  }

  private static String key(String name) {
    return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  private static UnreadableException tooLarge() {
    return Limits.past("The workbook unpacks to", Limits.UNPACKED_MB, "MB");
  }
}
