package org.lapwing.ui.internal.look;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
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

  /** By zoom. The platform would read the SVG file again each time that a tab draws the icon. */
  private final Map<Integer, ImageData> pixels = new ConcurrentHashMap<>();

  /** For actions and wizards. */
  public ImageDescriptor descriptor() {
    return ImageDescriptor.createFromImageDataProvider(this::pixelsAt);
  }

  /** The pixels at a zoom in per cent, on any thread. */
  public ImageData pixelsAt(int zoom) {
    return pixels.computeIfAbsent(zoom, key -> drawing().getImageData(zoom));
  }

  private ImageDescriptor drawing() {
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
