package org.lapwing.engine.internal.registry;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lapwing.core.input.PluginProperty;
import org.lapwing.core.method.AnalysisMethod;
import org.lapwing.core.method.Evidence;
import org.lapwing.core.method.Quantity;
import org.lapwing.core.method.Setting;

/**
 * A method that is ready to run, with all that it declares.
 *
 * @param source where the theory is published
 * @param slow whether a case takes more than a few milliseconds
 * @param help its page, in Markdown
 * @param bundle the symbolic name of the bundle that contributes it
 * @param version of that bundle
 * @param quantities those that the method declares, without {@link Quantity#FROM_CHECKS}
 */
public record InstalledMethod(
    String id,
    String name,
    String source,
    boolean slow,
    Optional<URL> help,
    String bundle,
    String version,
    AnalysisMethod implementation,
    List<Quantity> quantities,
    List<Setting> settings,
    List<PluginProperty> properties,
    List<Evidence> evidence) {

  /** Keeps copies of the lists. */
  public InstalledMethod {
    quantities = List.copyOf(quantities);
    settings = List.copyOf(settings);
    evidence = List.copyOf(evidence);
    properties = List.copyOf(properties);
  }

  /** The text of its page, in Markdown, if it has one that can be read. */
  public Optional<String> helpText() {
    if (help.isEmpty()) {
      return Optional.empty();
    }
    try (InputStream in = help.get().openStream()) {
      return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Whether an outcome of this method may hold the quantity. */
  public boolean gives(Quantity quantity) {
    return Quantity.FROM_CHECKS.contains(quantity) || quantities.contains(quantity);
  }

  /** Leaves the implementation alone, whose own hash and equality are foreign code. */
  @Override
  public int hashCode() {
    return id.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InstalledMethod that
        && id.equals(that.id)
        && implementation == that.implementation;
  }

  @Override
  public String toString() {
    return id;
  }
}
