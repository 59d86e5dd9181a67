package org.lapwing.tables.internal.cells;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** An OpenDocument spreadsheet, as LibreOffice writes it. All its sheets are in one part. */
final class OdsBook {
  private static final String CONTENT = "content.xml";
  private static final String STYLES = "styles.xml";
  private static final String MANIFEST = "META-INF/manifest.xml";

  /** Below document-content, body and spreadsheet. */
  private static final int SHEET_DEPTH = 4;

  private OdsBook() {}

  static List<Sheet> sheets(WorkbookArchive archive) throws IOException {
    // Older writers give the manifest a DOCTYPE, so it is searched and not parsed.
    if (archive.has(MANIFEST) && archive.mentions(MANIFEST, "encryption-data")) {
      throw UnreadableException.encrypted();
    }
    OdsStyles styles = new OdsStyles();
    archive.visit(STYLES, styles::note);
    List<Sheet> sheets = new ArrayList<>();
    try (XmlPart xml = archive.stream(CONTENT)) {
      String section = "";
      while (xml.nextWithin(0)) {
        section = xml.depth() == SHEET_DEPTH - 1 ? xml.name() : section;
        if (isSheet(xml) && "spreadsheet".equals(section)) {
          int index = sheets.size();
          sheets.add(
              new WorkbookSheet(
                  xml.attribute("name"),
                  styles.hides(xml.attribute("style-name")),
                  rows -> read(archive, index, new OdsCells(styles, rows))));
        } else if (xml.depth() == SHEET_DEPTH - 1) {
          styles.note(xml);
        }
      }
    }
    if (sheets.isEmpty()) {
      throw new UnreadableException("This is an OpenDocument file, but no spreadsheet.");
    }
    return sheets;
  }

  private static void read(WorkbookArchive archive, int index, OdsCells cells) throws IOException {
    try (XmlPart xml = archive.stream(CONTENT)) {
      int passed = 0;
      while (xml.nextWithin(0)) {
        if (isSheet(xml) && passed++ == index) {
          cells.read(xml);
          return;
        }
      }
    }
  }

  private static boolean isSheet(XmlPart xml) {
    return xml.depth() == SHEET_DEPTH && "table".equals(xml.name());
  }
}
