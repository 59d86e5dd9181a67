package org.lapwing.report.internal.html;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.lapwing.figures.internal.drawing.Drawing;
import org.lapwing.figures.internal.drawing.Ink;
import org.lapwing.figures.internal.drawing.Svg;
import org.lapwing.studies.internal.document.Block;
import org.lapwing.studies.internal.document.Document;
import org.lapwing.studies.internal.document.Text;

/** A document as one HTML page, with its style and its drawings inside it. */
public final class HtmlWriter {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8"/>
      <meta name="viewport" content="width=device-width, initial-scale=1"/>
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
      <style>
      body { max-width: 58em; margin: 2em auto; padding: 0 1em; color: #1d2329; background: #fff;
        font: 15px/1.4 Arial, 'Liberation Sans', Helvetica, sans-serif; overflow-wrap: break-word; }
      h1 { font-size: 1.9em; margin: 0 0 .5em; }
      h2 { font-size: 1.45em; margin: 2.2em 0 .3em; padding-top: .7em; border-top: 2px solid #1d2329; }
      h3 { font-size: 1.1em; margin: 1.6em 0 .4em; }
      h2, h3 { white-space: pre-wrap; break-after: avoid; }
      p, ul { margin: .5em 0; }
      p, li, td { white-space: pre-line; }
      .banner { padding: .5em .8em; border-left: 4px solid; font-weight: bold; }
      table { width: 100%; margin: .7em 0; border-collapse: collapse; table-layout: fixed; font-size: .87em; }
      th, td { padding: .25em .4em; border-bottom: 1px solid #dde1e5; text-align: left; vertical-align: top; }
      th { background: #eceef1; }
      .right { text-align: right; }
      figure { display: inline-block; margin: .5em .5%; vertical-align: top; }
      svg { width: 100%; height: auto; }
      a { color: #0b62d6; }
      footer { margin-top: 2em; color: #5b6570; font-size: .87em; }
      tr, figure { break-inside: avoid; }
      @media print { body { margin: 0; font-size: 9.5pt; } h2 { break-before: page; margin-top: 0; } }
      </style>
      """;

  /** A name that runs right to left. More browsers know the element than these two characters. */
  private static final Pattern ISOLATED = Pattern.compile("\u2068([^\u2068\u2069<]*)\u2069");

  private final StringBuilder html = new StringBuilder(HEAD);

  private HtmlWriter() {}

  /** The page, in UTF-8. */
  public static byte[] write(Document document) {
    HtmlWriter writer = new HtmlWriter();
    writer.element("title", "", document.title());
    writer.html.append("</head>\n<body>\n");
    document.blocks().forEach(writer::add);
    writer.element("footer", "", document.footer());
    return writer.html.append("</body>\n</html>\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  private void add(Block block) {
    switch (block) {
      case Block.Title title -> {
        text("p", "", Text.muted(title.kind()));
        element("h1", "", title.name());
      }
      case Block.Heading heading ->
          element(
              "h" + (heading.level() + 1),
              heading.anchor().isEmpty() ? "" : attribute("id", heading.anchor()),
              heading.words());
      case Block.Paragraph paragraph -> text("p", "", paragraph.text());
      case Block.Banner banner -> {
        String style =
            "color:" + Svg.colour(banner.ink()) + ";background:" + Svg.colour(banner.tint());
        element("p", attribute("class", "banner") + attribute("style", style), banner.words());
      }
      case Block.Bullets bullets -> {
        html.append("<ul>\n");
        bullets.items().forEach(item -> text("li", "", item));
        html.append("</ul>\n");
      }
      case Block.Figures figures -> {
        html.append(figures.share() > 0.5 ? "<div style=\"text-align:center\">" : "<div>");
        for (Drawing drawing : figures.drawings()) {
          html.append("<figure")
              .append(width(figures.share()))
              .append('>')
              .append(Svg.of(drawing))
              .append("</figure>");
        }
        html.append("</div>\n");
      }
      case Block.Table table -> add(table);
      case Block.Rich rich -> throw new IllegalArgumentException("Not laid out: " + rich);
    }
  }

  private void add(Block.Table table) {
    html.append("<table>\n<colgroup>");
    table
        .columns()
        .forEach(column -> html.append("<col").append(width(column.share())).append("/>"));
    html.append("</colgroup>\n");
    if (!table.head().isEmpty()) {
      html.append("<thead>");
      row("th", table.columns(), table.head());
      html.append("</thead>\n");
    }
    table.rows().forEach(row -> row("td", table.columns(), row));
    html.append("</table>\n");
  }

  private void row(String tag, List<Block.Column> columns, List<Text> cells) {
    html.append("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      text(tag, columns.get(i).rightAligned() ? attribute("class", "right") : "", cells.get(i));
    }
    html.append("</tr>\n");
  }

  private void text(String tag, String attributes, Text text) {
    String style =
        (text.ink().equals(Ink.TEXT) ? "" : "color:" + Svg.colour(text.ink()) + ";")
            + (text.bold() ? "font-weight:bold" : "");
    String words = Svg.escape(Text.visible(text.words()));
    wrap(
        tag,
        attributes + (style.isEmpty() ? "" : attribute("style", style)),
        text.link().isEmpty()
            ? words
            : "<a" + attribute("href", "#" + text.link()) + ">" + words + "</a>");
  }

  private void element(String tag, String attributes, String words) {
    wrap(tag, attributes, Svg.escape(Text.visible(words)));
  }

  private void wrap(String tag, String attributes, String markup) {
    html.append('<')
        .append(tag)
        .append(attributes)
        .append('>')
        .append(tag.equals("title") ? markup : ISOLATED.matcher(markup).replaceAll("<bdi>$1</bdi>"))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  private static String width(double share) {
    return attribute("style", String.format(Locale.ROOT, "width:%.2f%%", 100 * share));
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + Svg.escape(value) + "\"";
  }
}
