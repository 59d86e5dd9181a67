package org.lapwing.tables.internal.cells;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/**
 * A workbook of Excel 97 to 2003, read with Apache POI, which is loaded only when one is opened.
 */
final class XlsBook {
  private final POIFSFileSystem file;
  private final List<BoundSheetRecord> tabs = new ArrayList<>();
  private final Map<Integer, NumberFormat> ownFormats = new HashMap<>();
  private final List<Integer> formatIds = new ArrayList<>();
  private final List<Sheet> sheets = new ArrayList<>();
  private boolean workedOut;
  private long textBytes;

  private XlsBook(POIFSFileSystem file) throws IOException {
    this.file = file;
    refuseOtherKinds();
    XlsRecords.read(file, 0, this::note);
    Limits.checkShared(textBytes);
    XlsCells cells =
        new XlsCells(
            file,
            texts(),
            formatIds.stream()
                .map(id -> ownFormats.getOrDefault(id, NumberFormat.builtIn(id)))
                .toList(),
            !workedOut);
    for (BoundSheetRecord tab : tabs) {
      sheets.add(
          new WorkbookSheet(
              tab.getSheetname(),
              tab.isHidden() || tab.isVeryHidden(),
              rows -> cells.read(tab.getPositionOfBof(), rows)));
    }
  }

  static Book open(Path path) {
    // POI's log has no writer here, and would say so on standard error.
    System.getProperties()
        .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
    return Book.of(
        () -> new POIFSFileSystem(path.toFile(), true), file -> new XlsBook(file).sheets);
  }

  private void refuseOtherKinds() {
    if (file.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
      throw UnreadableException.encrypted();
    }
    if (!file.getRoot().hasEntryCaseInsensitive(XlsRecords.STREAM)) {
      throw file.getRoot().hasEntryCaseInsensitive("Book")
          ? tooOld()
          : new UnreadableException("This is an Office document, but no workbook.");
    }
  }

  private boolean note(RecordInputStream in) {
    switch (in.getSid()) {
      case BOFRecord.sid -> {
        if (new BOFRecord(in).getVersion() != BOFRecord.VERSION) {
          throw tooOld();
        }
      }
      case FilePassRecord.sid -> throw UnreadableException.encrypted();
      case BoundSheetRecord.sid -> tabs.add(new BoundSheetRecord(in));
      case ExtendedFormatRecord.sid ->
          formatIds.add(Short.toUnsignedInt(new ExtendedFormatRecord(in).getFormatIndex()));
      case FormatRecord.sid -> {
        FormatRecord format = new FormatRecord(in);
        ownFormats.put(format.getIndexCode(), NumberFormat.of(format.getFormatString()));
      }
      // A spreadsheet program names the engine that worked out the formulas. A script has none.
      case RecalcIdRecord.sid -> workedOut = new RecalcIdRecord(in).getEngineId() != 0;
      case SSTRecord.sid -> textBytes += in.remaining();
      case ContinueRecord.sid -> textBytes += textBytes > 0 ? in.remaining() : 0;
      default -> {}
    }
    return true;
  }

  private List<Cell> texts() throws IOException {
    List<Cell> texts = new ArrayList<>();
    XlsRecords.read(
        file,
        0,
        in -> {
          if (in.getSid() != SSTRecord.sid) {
            return true;
          }
          SSTRecord table = new SSTRecord(in);
          for (int i = 0; i < table.getNumUniqueStrings(); i++) {
            texts.add(Cell.of(table.getString(i).getString()));
          }
          return false;
        });
    return texts;
  }

  private static UnreadableException tooOld() {
    return new UnreadableException("This workbook is of Excel 95 or older. Save it as .xlsx.");
  }
}
