package org.lapwing.plugins.internal;

import java.nio.file.Path;
import java.util.List;

/**
 * A jar in the user's folder of plug-ins.
 *
 * @param id its bundle's symbolic name; the file's name if it has none
 * @param methods the ids of the methods that it declares
 * @param faults why it, or one of its methods, is not in use
 * @param awaitsRestart whether it was installed after this process started
 */
public record Plugin(
    String id,
    String version,
    Path jar,
    List<String> methods,
    List<String> faults,
    boolean awaitsRestart) {

  /** For the user. */
  public String state() {
    if (!faults.isEmpty()) {
      return "failed: " + String.join(" ", faults);
    }
    return awaitsRestart ? "in use from the next start" : "in use";
  }
}
