package org.lapwing.ui.internal.look;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/**
 * Read-only prose with headings, icons and links. The arrow keys reach a link, and Enter follows
 * it.
 */
public final class LinkedText {
  private record Span(String text, Color colour, boolean bold, boolean link) {}

  private static final int ICON_ROOM = 22;

  private final StyledText view;
  private final List<Span> spans = new ArrayList<>();
  private final Map<Integer, Icon> icons = new HashMap<>();
  private final NavigableMap<Integer, Runnable> links = new TreeMap<>();
  private final NavigableMap<Integer, StyleRange> styles = new TreeMap<>();
  private Map<Integer, Icon> shownIcons = Map.of();
  private List<Span> shownSpans = List.of();

  private int length;
  private int lines;

  /** With the given SWT style, such as V_SCROLL. */
  public LinkedText(Composite parent, int style) {
    view = new StyledText(parent, style | SWT.WRAP | SWT.READ_ONLY);
    view.setBackground(Palette.background());
    view.setForeground(Palette.text());
    view.setAlwaysShowScrollBars(false);
    view.setLineSpacing(2);
    view.setData(this);
    // Styles and indents that are set would each have all the lines laid out again.
    view.addLineStyleListener(this::style);
    view.addListener(SWT.Paint, event -> paintIcons(event.gc));
    ScrollBar bar = view.getVerticalBar();
    if (bar != null) {
      // A lasting bar would show a thumb of full length where there is nothing to scroll.
      view.addListener(SWT.Paint, event -> bar.setEnabled(bar.getThumb() < bar.getMaximum()));
    }
    view.addListener(SWT.MouseMove, this::hover);
    view.addListener(
        SWT.MouseUp,
        event ->
            linkAt(offsetOf(event)).filter(link -> event.button == 1).ifPresent(Runnable::run));
    view.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            follow();
          }
        });
    view.addListener(SWT.Traverse, event -> event.doit |= event.character == SWT.TAB);
  }

  /** The control, for its layout. */
  public StyledText control() {
    return view;
  }

  /** Starts a new text, which {@link #show} puts in place of the old one. */
  public LinkedText clear() {
    spans.clear();
    icons.clear();
    links.clear();
    length = 0;
    lines = 0;
    return this;
  }

  /** Starts a paragraph. */
  public LinkedText line() {
    if (lines++ > 0) {
      add("\n", Palette.text(), false, false);
    }
    return this;
  }

  /** Starts a paragraph with an icon in its margin. */
  public LinkedText line(Icon icon) {
    icons.put(lines, icon);
    return line();
  }

  /** Adds ordinary words. */
  public LinkedText text(String text) {
    return add(oneLine(text), Palette.text(), false, false);
  }

  /** Adds words of less weight. */
  public LinkedText muted(String text) {
    return add(oneLine(text), Palette.muted(), false, false);
  }

  /** Adds words in the colour of a state. */
  public LinkedText coloured(String text, Color colour) {
    return add(oneLine(text), colour, false, false);
  }

  /** Adds bold words. */
  public LinkedText bold(String text) {
    return add(oneLine(text), Palette.text(), true, false);
  }

  /** Adds a link. */
  public LinkedText link(String text, Runnable action) {
    links.put(length, action);
    return add(oneLine(text), Palette.accent(), false, true);
  }

  /** Shows what was added, and tells whether that differs from what was there. */
  public boolean show() {
    if (spans.equals(shownSpans) && icons.equals(shownIcons)) {
      return false;
    }
    shownSpans = List.copyOf(spans);
    shownIcons = Map.copyOf(icons);
    styles.clear();

    int at = 0;
    for (Span span : spans) {
      StyleRange style =
          new StyleRange(
              at, span.text.length(), span.colour, null, span.bold ? SWT.BOLD : SWT.NORMAL);
      style.underline = span.link;
      if (style.length > 0) {
        styles.put(at, style);
      }
      at += style.length;
    }
    int top = view.getTopIndex();
    view.setText(spans.stream().map(Span::text).collect(Collectors.joining()));
    if (top > 0) {
      view.setTopIndex(top);
    }
    return true;
  }

  /** Where each link starts in the text, and how long it is. */
  public Stream<StyleRange> links() {
    return styles.values().stream().filter(style -> style.underline);
  }

  private void style(org.eclipse.swt.custom.LineStyleEvent line) {
    line.styles =
        styles
            .subMap(line.lineOffset, line.lineOffset + line.lineText.length())
            .values()
            .toArray(StyleRange[]::new);
    line.indent = shownIcons.containsKey(view.getLineAtOffset(line.lineOffset)) ? ICON_ROOM : 0;
    line.wrapIndent = line.indent;
  }

  private LinkedText add(String text, Color colour, boolean bold, boolean link) {
    spans.add(new Span(text, colour, bold, link));
    length += text.length();
    return this;
  }

  private void hover(Event event) {
    int shape = linkAt(offsetOf(event)).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW;
    view.setCursor(event.display.getSystemCursor(shape));
  }

  private void paintIcons(GC gc) {
    shownIcons.forEach(
        (line, icon) -> {
          if (line < view.getLineCount()) {
            int top = view.getLinePixel(line) + (view.getLineHeight() - 16) / 2;
            gc.drawImage(icon.image(), view.getLeftMargin(), top);
          }
        });
  }

  /** Follows the link at the caret, or else the next one in its paragraph. */
  private void follow() {
    int caret = view.getCaretOffset();
    Integer next = links.ceilingKey(caret);
    boolean near = next != null && view.getLineAtOffset(next) == view.getLineAtOffset(caret);
    linkAt(caret).or(() -> near ? linkAt(next) : Optional.empty()).ifPresent(Runnable::run);
  }

  private int offsetOf(Event event) {
    return view.getOffsetAtPoint(new Point(event.x, event.y));
  }

  private Optional<Runnable> linkAt(int offset) {
    return links()
        .filter(link -> link.start <= offset && offset < link.start + link.length)
        .findFirst()
        .map(link -> links.get(link.start));
  }

  private static String oneLine(String text) {
    return text.replace('\n', ' ').replace('\r', ' ');
  }
}
