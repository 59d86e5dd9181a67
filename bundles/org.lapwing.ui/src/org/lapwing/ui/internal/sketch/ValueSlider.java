package org.lapwing.ui.internal.sketch;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.lapwing.engine.internal.run.Verdict;
import org.lapwing.ui.internal.look.Palette;

/**
 * A slider over numbered stops, with its value. Its track is thick and green where a joint holds.
 */
final class ValueSlider extends Canvas {
  private static final int THUMB = 7;
  private static final int PAGE = 10;

  private NavigableMap<Integer, Verdict.State> states = Collections.emptyNavigableMap();
  private int last;
  private int stop;
  private String value = "";
  private boolean held;

  /**
   * It tells of each stop that is asked for, and when the user is done: by the button, Enter or
   * leaving.
   */
  ValueSlider(Composite parent, IntConsumer moved, Runnable released) {
    super(parent, SWT.DOUBLE_BUFFERED);
    setBackground(Palette.background());
    setToolTipText("Holds where green, fails where red");
    getAccessible()
        .addAccessibleControlListener(
            new AccessibleControlAdapter() {
              @Override
              public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_SLIDER;
              }

              @Override
              public void getValue(AccessibleControlEvent event) {
                event.result = value;
              }
            });
    addListener(SWT.Paint, this::paint);
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    addListener(
        SWT.MouseDown,
        event -> {
          held = event.button == 1;
          setFocus();
          if (held && Math.abs(event.x - x(stop)) > THUMB) {
            moved.accept(stopAt(event.x));
          }
        });
    addListener(
        SWT.MouseMove,
        event -> {
          if (held) {
            moved.accept(stopAt(event.x));
          }
        });
    addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            released.run();
          }
          int to =
              switch (event.keyCode) {
                case SWT.ARROW_LEFT, SWT.ARROW_DOWN -> stop - 1;
                case SWT.ARROW_RIGHT, SWT.ARROW_UP -> stop + 1;
                case SWT.PAGE_DOWN -> stop - PAGE;
                case SWT.PAGE_UP -> stop + PAGE;
                case SWT.HOME -> 0;
                case SWT.END -> last;
                default -> stop;
              };
          if (to != stop) {
            moved.accept(to);
          }
        });
    for (int type : new int[] {SWT.MouseUp, SWT.FocusOut}) {
      addListener(
          type,
          event -> {
            held = false;
            released.run();
          });
    }
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS
                    && event.detail != SWT.TRAVERSE_RETURN
                    && event.detail != SWT.TRAVERSE_ESCAPE);
  }

  void show(int stops, int current, String text) {
    last = stops - 1;
    stop = current;
    value = text;
    redraw();
  }

  /** The verdicts at some stops. The track is coloured between two that agree. */
  void colour(NavigableMap<Integer, Verdict.State> found) {
    states = found;
    redraw();
  }

  /** Ignores the button that is still down. */
  void letGo() {
    held = false;
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    return new Point(
        Math.max(widthHint, 140),
        Math.max(heightHint, 2 * THUMB + 2 * getFont().getFontData()[0].getHeight()));
  }

  private int x(double at) {
    return THUMB + 2 + (int) Math.round(at * span() / Math.max(1, last));
  }

  private int stopAt(int x) {
    return (int) Math.round((x - x(0)) * (double) last / span());
  }

  private int span() {
    return Math.max(1, getClientArea().width - 2 * THUMB - 4);
  }

  private void paint(Event event) {
    GC gc = event.gc;
    int y = getClientArea().height - THUMB - 2;
    gc.setAntialias(SWT.ON);
    gc.setBackground(Palette.line());
    gc.fillRectangle(x(0), y - 1, span(), 3);
    states.forEach(
        (from, state) -> {
          Integer next = states.higherKey(from);
          int to = next != null && states.get(next) == state ? next : from;
          if (state == Verdict.State.HOLDS || state == Verdict.State.FAILS) {
            int half = state == Verdict.State.HOLDS ? 3 : 1;
            int left = x(Math.max(0, from - 0.5));
            gc.setBackground(state == Verdict.State.HOLDS ? Palette.good() : Palette.bad());
            gc.fillRectangle(left, y - half, x(Math.min(last, to + 0.5)) - left, 2 * half + 1);
          }
        });
    gc.setBackground(isFocusControl() ? Palette.accent() : Palette.background());
    gc.setForeground(Palette.accent());
    gc.setLineWidth(2);
    gc.fillOval(x(stop) - THUMB, y - THUMB, 2 * THUMB, 2 * THUMB);
    gc.drawOval(x(stop) - THUMB, y - THUMB, 2 * THUMB, 2 * THUMB);
    gc.setForeground(Palette.text());
    Point size = gc.stringExtent(value);
    int left = Math.max(0, Math.min(x(stop) - size.x / 2, getClientArea().width - size.x));
    gc.drawString(value, left, y - THUMB - size.y, true);
  }
}
