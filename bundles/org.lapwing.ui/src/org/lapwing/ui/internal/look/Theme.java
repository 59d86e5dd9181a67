package org.lapwing.ui.internal.look;

import java.io.IOException;
import java.net.URL;
import java.util.Arrays;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** The user's choice of theme. It is applied once, before the first window opens. */
public enum Theme {
  SYSTEM,
  LIGHT,
  DARK;

  private static final String GTK_STYLE = "org.eclipse.swt.internal.gtk.cssFile";
  private static final int ROOM_FOR_BARS = 60;
  private static boolean darkInUse;

  /** The system property lapwing.theme, or else the stored choice. */
  public static Theme chosen() {
    String name = System.getProperty("lapwing.theme", UserPreferences.get("theme", ""));
    return Arrays.stream(values())
        .filter(theme -> theme.name().equalsIgnoreCase(name))
        .findFirst()
        .orElse(SYSTEM);
  }

  /** Keeps this choice for the next start. */
  public void choose() {
    UserPreferences.put("theme", name());
  }

  /** Creates the display, with the chosen theme. */
  public static Display createDisplay() {
    try {
      URL style = FrameworkUtil.getBundle(Theme.class).getEntry("css/gtk.css");
      System.setProperty(GTK_STYLE, FileLocator.toFileURL(style).getPath());
    } catch (IOException e) {
      ILog.get().warn("Controls keep the system's spacing.", e);
    }
    Display.setAppName("Lapwing");
    Display display = PlatformUI.createDisplay();
    darkInUse = chosen() == DARK || (chosen() == SYSTEM && Display.isSystemDarkTheme());
    if (darkInUse || Display.isSystemDarkTheme()) {
      // GTK reads its whole theme again, even for no change.
      display.setDarkThemePreferred(darkInUse);
    }
    display.addListener(
        SWT.Skin,
        event -> {
          if (event.widget instanceof Composite pane && pane.getVerticalBar() != null) {
            keepBars(pane);
          }
        });

    InstanceScope.INSTANCE
        .getNode("org.eclipse.e4.ui.css.swt.theme")
        .put("themeid", darkInUse ? "org.lapwing.ui.dark" : "org.lapwing.ui.light");
    return display;
  }

  /**
   * A scroll bar that hides until the pointer comes leaves no sign that there is more to see. GTK
   * complains of a lasting one in a pane that has no room yet.
   */
  private static void keepBars(Composite pane) {
    Listener sized =
        event -> {
          if (Math.min(pane.getSize().x, pane.getSize().y) > ROOM_FOR_BARS
              && pane.getScrollbarsMode() != SWT.NONE) {
            pane.setScrollbarsMode(SWT.NONE);
          }
        };
    pane.addListener(SWT.Resize, sized);
    sized.handleEvent(new Event());
  }

  static boolean isDarkInUse() {
    return darkInUse;
  }
}
