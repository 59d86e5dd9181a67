package org.lapwing.tables.internal.cells;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An Office Open XML workbook (ECMA-376), transitional or strict. */
final class XlsxBook {
  private static final String MAIN_PART = "xl/workbook.xml";

  /** What a part refers to: the last word of the reference's type, and the other part's name. */
  private record Relation(String type, String target) {}

  private XlsxBook() {}

  static List<Sheet> sheets(WorkbookArchive archive) throws IOException {
    String main = target(relations(archive, ""), "officeDocument", MAIN_PART);
    Map<String, Relation> relations = relations(archive, main);
    record Tab(String name, boolean hidden, String id) {}
    List<Tab> tabs = new ArrayList<>();
    boolean unworked = false;
    try (XmlPart xml = archive.load(main)) {
      while (xml.nextWithin(0)) {
        if ("sheet".equals(xml.name())) {
          boolean hidden = xml.attribute("state").endsWith("idden");
          tabs.add(new Tab(xml.attribute("name"), hidden, xml.attribute("id")));
        }
        unworked |= xml.attribute("fullCalcOnLoad").matches("1|true");
      }
    }
    if (tabs.isEmpty()) {
      throw new UnreadableException("This is an Office document, but no workbook.");
    }
    XlsxCells cells =
        new XlsxCells(
            texts(archive, target(relations, "sharedStrings", "xl/sharedStrings.xml")),
            formats(archive, target(relations, "styles", "xl/styles.xml")),
            unworked);
    List<Sheet> sheets = new ArrayList<>();
    for (Tab tab : tabs) {
      String part = relations.getOrDefault(tab.id, new Relation("", "")).target;
      sheets.add(new WorkbookSheet(tab.name, tab.hidden, rows -> cells.read(archive, part, rows)));
    }
    return sheets;
  }

  private static Map<String, Relation> relations(WorkbookArchive archive, String from)
      throws IOException {
    String folder = from.substring(0, from.lastIndexOf('/') + 1);
    String part = folder + "_rels/" + from.substring(folder.length()) + ".rels";
    Map<String, Relation> byId = new HashMap<>();
    archive.visit(
        part,
        xml -> {
          String type = xml.attribute("Type");
          String target = xml.attribute("Target");
          String path = target.startsWith("/") ? target.substring(1) : folder + target;
          byId.put(
              xml.attribute("Id"),
              new Relation(
                  type.substring(type.lastIndexOf('/') + 1),
                  path.replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
        });
    return byId;
  }

  private static String target(Map<String, Relation> relations, String type, String usual) {
    return relations.values().stream()
        .filter(relation -> relation.type.equals(type))
        .map(Relation::target)
        .findFirst()
        .orElse(usual);
  }

  private static List<Cell> texts(WorkbookArchive archive, String part) throws IOException {
    List<Cell> texts = new ArrayList<>();
    archive.visit(
        part,
        xml -> {
          if ("si".equals(xml.name())) {
            texts.add(XlsxCells.richText(xml));
          }
        });
    return texts;
  }

  /**
   * The format of each style. Conditional formats have number formats of their own, whose ids may
   * be the same as those of the cells', so only the two lists for cells are looked at.
   */
  private static List<NumberFormat> formats(WorkbookArchive archive, String part)
      throws IOException {
    Map<Integer, NumberFormat> own = new HashMap<>();
    List<Integer> ids = new ArrayList<>();
    if (archive.has(part)) {
      try (XmlPart xml = archive.load(part)) {
        xml.nextChild(0);
        while (xml.nextChild(1)) {
          String list = xml.name();
          while (xml.nextChild(2)) {
            if ("numFmts".equals(list)) {
              own.put(xml.count("numFmtId", 0), NumberFormat.of(xml.attribute("formatCode")));
            } else if ("cellXfs".equals(list)) {
              ids.add(xml.count("numFmtId", 0));
            }
          }
        }
      }
    }
    return ids.stream().map(id -> own.getOrDefault(id, NumberFormat.builtIn(id))).toList();
  }
}
