package org.lapwing.ui.internal.look;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** The workbench's icons. Each is an SVG file in the folder icons. */
public enum Icon {
  ADD,
  ADHESIVE,
  ADVICE,
  CHART,
  CHECKED,
  COMPARE,
  DEBOND,
  DISPUTED,
  DOUBTFUL,
  DUPLICATE,
  ERROR,
  EXPORT,
  FAILS,
  HELP,
  HOLDS,
  HOME,
  IMPORT,
  INFO,
  JOINT,
  LAMINATE,
  LAPWING,
  LAPWING_64,
  LIBRARY,
  LOAD_CASE,
  MATERIAL,
  MESH,
  NEW,
  NEW_JOINT,
  OPEN,
  PIN,
  PROJECT,
  REMOVE,
  RUN,
  SAVE,
  SIZE,
  STALE,
  STOP,
  UNKNOWN,
  UNPIN,
  WARNING,
  WORST_FIRST,
  ZOOM_FIT;

  /** For actions and wizards. */
  public ImageDescriptor descriptor() {
    String file = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
    return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Icon.class).getEntry(file));
  }

  /** The shared image, which the caller must not dispose. */
  public Image image() {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = "org.lapwing.ui." + name();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor());
    }
    return registry.get(key);
  }
}
