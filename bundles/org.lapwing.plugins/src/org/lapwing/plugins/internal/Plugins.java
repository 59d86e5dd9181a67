package org.lapwing.plugins.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.osgi.container.Module;
import org.lapwing.engine.internal.registry.InstalledMethod;
import org.lapwing.engine.internal.registry.Methods;
import org.lapwing.engine.internal.registry.Rejection;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/** The user's folder of plug-ins. The launcher loads it, so a change holds from the next start. */
public final class Plugins {
  /** To be shown whenever a plug-in is installed. */
  public static final String RIGHTS =
      "A plug-in is a program. It runs with your rights, and can read and change your files. Install only one that you trust.";

  /** How the launcher's locations for these plug-ins begin. */
  private static final String LOCATION = "user:";

  private final Path folder;
  private final Methods methods;
  private final BundleContext framework;

  private Plugins(Path folder, Methods methods, BundleContext framework) {
    this.folder = folder;
    this.methods = methods;
    this.framework = framework;
  }

  /** The plug-ins of the user who runs the product, beside the methods that are in use. */
  public static Plugins ofUser(Methods methods) {
    // This bundle is never started, so it borrows the context of the system bundle.
    Module system =
        FrameworkUtil.getBundle(Plugins.class).adapt(Module.class).getContainer().getModule(0);
    return new Plugins(
        Path.of(System.getProperty("lapwing.home"), "plugins"),
        methods,
        system.getBundle().getBundleContext());
  }

  /** Where the jars are kept. */
  public Path folder() {
    return folder;
  }

  /** Every jar in the folder, those that failed among them. */
  public List<Plugin> list() throws PluginException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(f -> f.toString().endsWith(".jar")).sorted().map(this::describe).toList();
    } catch (IOException e) {
      throw new PluginException(folder + " cannot be read: " + e);
    }
  }

  /** Checks a jar without running it, and copies it in, in place of any earlier version. */
  public Plugin install(Path file) throws PluginException {
    PluginJar jar;
    try {
      jar = PluginJar.read(file);
      refuseIfUnusable(jar);
    } catch (PluginException e) {
      throw new PluginException(file + " was not installed. " + e.getMessage());
    }
    Path target = folder.resolve(jar.id() + ".jar");
    try {
      Path part = Files.createTempFile(Files.createDirectories(folder), "install", ".part");
      try {
        Files.write(part, Files.readAllBytes(file));
        Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(part);
      }
      for (Plugin earlier : list()) {
        if (earlier.id().equals(jar.id()) && !Files.isSameFile(earlier.jar(), target)) {
          Files.delete(earlier.jar());
        }
      }
    } catch (IOException e) {
      throw new PluginException(file + " could not be copied to " + folder + ": " + e);
    }
    return new Plugin(jar.id(), jar.version(), target, jar.methods(), List.of(), true);
  }

  /** Deletes the plug-in with this id or, failing that, the one that declares this method. */
  public Plugin remove(String id) throws PluginException {
    List<Plugin> all = list();
    String ids = all.isEmpty() ? "none" : String.join(", ", all.stream().map(Plugin::id).toList());
    Plugin found =
        Stream.concat(
                all.stream().filter(plugin -> plugin.id().equals(id)),
                all.stream().filter(plugin -> plugin.methods().contains(id)))
            .findFirst()
            .orElseThrow(
                () ->
                    new PluginException(
                        "No plug-in \"%s\" is installed. Installed: %s.".formatted(id, ids)));
    try {
      Files.delete(found.jar());
    } catch (IOException e) {
      throw new PluginException(found.jar() + " could not be deleted: " + e);
    }
    return found;
  }

  private void refuseIfUnusable(PluginJar jar) throws PluginException {
    refuseIfUnloadable(jar);
    for (String id : jar.methods()) {
      Optional<String> owner = methods.withId(id).map(InstalledMethod::bundle);
      if (owner.isPresent() && !owner.get().equals(jar.id())) {
        throw new PluginException(
            "%s already has a method with the id \"%s\".".formatted(owner.get(), id));
      }
    }
  }

  private void refuseIfUnloadable(PluginJar jar) throws PluginException {
    for (Bundle other : framework.getBundles()) {
      if (jar.id().equals(other.getSymbolicName()) && !other.getLocation().startsWith(LOCATION)) {
        throw new PluginException("Its name, " + jar.id() + ", is that of a part of Lapwing.");
      }
    }
    List<String> unmet = jar.unmetRequirements(framework.getBundle().adapt(FrameworkWiring.class));
    if (!unmet.isEmpty()) {
      throw new PluginException(
          "It does not resolve: nothing here provides " + String.join(", ", unmet) + ".");
    }
  }

  private Plugin describe(Path file) {
    String name = file.getFileName().toString();
    PluginJar jar;
    try {
      jar = PluginJar.read(file);
    } catch (PluginException e) {
      return new Plugin(name, "", file, List.of(), List.of(String.valueOf(e.getMessage())), false);
    }
    Bundle loaded = framework.getBundle(LOCATION + name);
    // Equinox keeps the time at which it took its copy.
    boolean isNew = loaded == null || loaded.getLastModified() < file.toFile().lastModified();
    List<String> faults = new ArrayList<>();
    try {
      refuseIfUnloadable(jar);
      methods.rejected().stream()
          .filter(rejection -> !isNew && rejection.bundle().equals(jar.id()))
          .map(Rejection::text)
          .forEach(faults::add);
    } catch (PluginException e) {
      faults.add(String.valueOf(e.getMessage()));
    }
    if (loaded == null && faults.isEmpty()) {
      twinOf(jar).ifPresent(twin -> faults.add(twin + " has the same symbolic name."));
    }
    return new Plugin(jar.id(), jar.version(), file, jar.methods(), List.copyOf(faults), isNew);
  }

  /** Another jar in the folder that was loaded under this one's name. */
  private Optional<Path> twinOf(PluginJar jar) {
    return Stream.of(framework.getBundles())
        .filter(bundle -> jar.id().equals(bundle.getSymbolicName()))
        .map(bundle -> folder.resolve(bundle.getLocation().substring(LOCATION.length())))
        .filter(Files::exists)
        .findFirst();
  }
}
