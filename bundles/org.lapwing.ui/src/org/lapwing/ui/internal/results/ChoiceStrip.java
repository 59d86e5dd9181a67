package org.lapwing.ui.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.lapwing.ui.internal.charts.AccessibleName;
import org.lapwing.ui.internal.look.Palette;
import org.lapwing.ui.internal.session.Labels;
import org.lapwing.ui.internal.session.VerdictBadge;

/**
 * A row of choices, of which one is chosen: tabs, or chips. The arrow keys choose, and those that
 * do not fit are in a menu at the end.
 */
public final class ChoiceStrip extends Canvas {
  /** One choice, with a sign and a number after its name if it has a badge. */
  record Choice(String name, Optional<VerdictBadge> badge) {
    String words() {
      return name + badge.map(one -> " " + one.text()).orElse("");
    }
  }

  private static final int PAD = 9;
  private static final int ICON = 20;
  private static final int LONGEST_NAME = 190;
  private static final int MORE = -1;

  private final TextWidths texts = new TextWidths(this);
  private final boolean tabs;
  private final IntConsumer onChoice;
  private final MenuManager more = new MenuManager();
  private List<Choice> choices = List.of();
  private int chosen;

  ChoiceStrip(Composite parent, String name, boolean tabs, IntConsumer onChoice) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.tabs = tabs;
    this.onChoice = onChoice;
    setBackground(Palette.background());
    setData(name);
    AccessibleName.name(this, () -> name + ": " + chosen());
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    addListener(SWT.Traverse, event -> event.doit = event.character == SWT.TAB);
    addListener(SWT.Dispose, event -> more.dispose());
    addListener(
        SWT.KeyDown,
        event -> {
          switch (event.keyCode) {
            case SWT.ARROW_LEFT -> choose(chosen - 1);
            case SWT.ARROW_RIGHT -> choose(chosen + 1);
            case SWT.ARROW_DOWN -> offerAll();
            default -> {}
          }
        });
    addListener(
        SWT.MouseDown,
        event ->
            places().entrySet().stream()
                .filter(place -> event.button == 1 && place.getValue().contains(event.x, event.y))
                .findFirst()
                .ifPresent(place -> click(place.getKey())));
  }

  /** The words of each choice. */
  public List<String> choices() {
    return choices.stream().map(Choice::words).toList();
  }

  /** The words of the one that is chosen. */
  public String chosen() {
    return chosen < choices.size() ? choices.get(chosen).words() : "";
  }

  /** Does what a click on a choice does. */
  public void choose(int index) {
    if (index >= 0 && index < choices.size()) {
      onChoice.accept(index);
      getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
    }
  }

  void show(List<Choice> all, int index) {
    if (!all.equals(choices) || index != chosen) {
      choices = all;
      chosen = Math.max(0, index);
      redraw();
    }
  }

  int height() {
    return texts.lineHeight() + 12;
  }

  private void click(int index) {
    if (index == MORE) {
      offerAll();
    } else {
      choose(index);
    }
  }

  private void offerAll() {
    more.removeAll();
    IntStream.range(0, choices.size())
        .forEach(at -> more.add(Labels.menuItem(choices.get(at).words(), () -> choose(at))));
    Menu menu = more.createContextMenu(this);
    menu.setLocation(toDisplay(RowPainter.MARGIN, getSize().y));
    menu.setVisible(true);
  }

  /** The first ones that fit, with the chosen one among them. */
  private Map<Integer, Rectangle> places() {
    int room = getSize().x - RowPainter.MARGIN;
    List<Integer> shown = new ArrayList<>();
    if (!choices.isEmpty()) {
      int spare = room - widthOf(chosen);
      for (int at = 0; at < choices.size(); at++) {
        int kept = at == choices.size() - 1 ? 0 : widthOf(MORE);
        spare -= at == chosen ? 0 : widthOf(at);
        if (at != chosen && spare < kept) {
          break;
        }
        shown.add(at);
      }
      if (!shown.contains(chosen)) {
        shown.add(chosen);
      }
      if (shown.size() < choices.size()) {
        shown.add(MORE);
      }
    }
    Map<Integer, Rectangle> places = new LinkedHashMap<>();
    int left = RowPainter.MARGIN - PAD + 3;
    for (int at : shown) {
      places.put(at, new Rectangle(left, 0, widthOf(at), getSize().y));
      left += widthOf(at);
    }
    return places;
  }

  private Choice choice(int index) {
    return index == MORE ? new Choice("More…", Optional.empty()) : choices.get(index);
  }

  private int widthOf(int index) {
    Choice choice = choice(index);
    return 2 * PAD
        + nameWidth(choice)
        + choice.badge().map(badge -> 6 + ICON + texts.of(badge.text(), false)).orElse(0);
  }

  private int nameWidth(Choice choice) {
    return Math.min(Math.min(LONGEST_NAME, getSize().x / 2), texts.of(choice.name(), false));
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    if (tabs) {
      gc.setBackground(Palette.line());
      gc.fillRectangle(0, getSize().y - 1, getSize().x, 1);
    }
    places().forEach((index, place) -> paint(gc, choice(index), index == chosen, place));
  }

  private void paint(GC gc, Choice choice, boolean current, Rectangle place) {
    if (current && tabs) {
      gc.setBackground(Palette.accent());
      gc.fillRectangle(place.x + PAD - 3, place.height - 2, place.width - 2 * PAD + 6, 2);
    } else if (current) {
      gc.setBackground(Palette.selection());
      gc.fillRoundRectangle(place.x, 2, place.width, place.height - 4, 10, 10);
    }
    if (current && isFocusControl()) {
      gc.setForeground(Palette.accent());
      gc.drawRoundRectangle(place.x, 2, place.width - 1, place.height - 5, 10, 10);
    }
    int name = nameWidth(choice);
    gc.setForeground(current ? Palette.text() : Palette.muted());
    texts.draw(gc, choice.name(), false, new Rectangle(place.x + PAD, 0, name, place.height));
    if (choice.badge().isPresent()) {
      VerdictBadge badge = choice.badge().get();
      int left = place.x + PAD + name + 6;
      gc.drawImage(badge.icon().image(), left, (place.height - 16) / 2);
      gc.setForeground(badge.colour());
      texts.draw(gc, badge.text(), false, new Rectangle(left + ICON, 0, place.width, place.height));
    }
  }
}
