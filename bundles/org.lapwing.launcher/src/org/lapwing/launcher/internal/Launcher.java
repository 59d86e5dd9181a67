package org.lapwing.launcher.internal;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.BundleContext;

/** Starts the workbench or the command line on the jars of an installation and of the user. */
public final class Launcher {
  /** Not 0 to 3, which are verdicts and bad input. */
  static final int COULD_NOT_RUN = 4;

  /** IApplication.EXIT_RESTART, which is not on this class path. */
  private static final int RESTART = 23;

  /** Equinox makes URLs of the installation's paths without encoding them. */
  private static final Pattern MISREAD_IN_URL = Pattern.compile("[#?]|%\\p{XDigit}{2}");

  private final Path installation;
  private final UserFolders user;
  private final Mode mode;

  private Launcher(Path installation, UserFolders user, Mode mode) {
    this.installation = installation;
    this.user = user;
    this.mode = mode;
  }

  /** Runs Lapwing, and ends the process with its exit code. */
  public static void main(String[] arguments) {
    int code = COULD_NOT_RUN;
    try {
      UserFolders user = UserFolders.of(System.getProperty("os.name"), System.getenv());
      code = new Launcher(installation(), user, Mode.of(arguments)).run(arguments);
      if (code == RESTART) {
        restart();
        code = 0;
      }
    } catch (ConfigurationArea.NoRoomException e) {
      System.err.println(e.getMessage());
    } catch (Exception | Error e) {
      System.err.println("Lapwing could not run: " + e);
    }
    System.out.flush();
    StartScript.exit(code);
  }

  /** The folder above lib/launcher.jar. */
  private static Path installation() throws URISyntaxException {
    return Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI())
        .resolve("../..")
        .normalize();
  }

  private int run(String[] arguments) throws Exception {
    if (MISREAD_IN_URL.matcher(installation.toString()).find()) {
      System.err.println(
          "Lapwing cannot run from "
              + installation
              + ". Move it to a folder with no #, ? or %-code such as %20 in its path.");
      return COULD_NOT_RUN;
    }
    Host host = Host.current();
    List<Path> product = host.usable(jarsIn(installation.resolve("plugins")));
    if (mode == Mode.COMMAND_LINE) {
      StartScript.watch();
    } else if (product.stream().noneMatch(host::isOwnSwt)) {
      System.err.println(
          "This Lapwing has no workbench for "
              + host.osName()
              + " on "
              + host.osArch()
              + ": it lacks "
              + host.swt()
              + ". Install an archive that has it, or build Lapwing on this machine."
              + " The commands work as they are.");
      return COULD_NOT_RUN;
    }
    List<Path> plugins = jarsIn(user.home().resolve("plugins"));
    String fingerprint =
        ConfigurationArea.fingerprint(product).concat(ConfigurationArea.fingerprint(plugins));
    Path areas =
        user.cache().resolve(Integer.toHexString(installation.hashCode())).resolve(mode.name());
    System.setProperty("lapwing.home", user.home().toString());
    System.setProperty("lapwing.install", installation.toString());

    try (ConfigurationArea area = ConfigurationArea.claim(areas, fingerprint)) {
      boolean stale = area.isStale();
      EclipseStarter.setInitialProperties(properties(product, area, stale));
      // Equinox takes words such as -data for itself, so it does not see a command's arguments.
      BundleContext context =
          EclipseStarter.startup(mode == Mode.WORKBENCH ? arguments : new String[0], null);
      for (Path jar : UserPlugins.load(context, plugins)) {
        System.err.println(
            "warning: The plug-in " + jar + " is not loaded. \"lapwing plugin list\" says why.");
      }
      Runnable keepClasses =
          mode == Mode.WORKBENCH ? ClassPreloader.begin(context, area) : () -> {};
      Object result;
      try {
        result = EclipseStarter.run(arguments);
      } catch (Exception | LinkageError e) {
        System.err.println("Lapwing could not run: " + e + "\nSee the logs in " + area.folder());
        return COULD_NOT_RUN;
      }
      // A command leaves nothing new to save, and an orderly stop takes a tenth of its time.
      if (stale || mode == Mode.WORKBENCH) {
        EclipseStarter.shutdown();
        keepClasses.run();
        area.markCurrent();
      }
      return result instanceof Integer code ? code : COULD_NOT_RUN;
    }
  }

  private Map<String, String> properties(
      List<Path> product, ConfigurationArea area, boolean stale) {
    StringJoiner bundles = new StringJoiner(",");
    for (Path jar : product) {
      String file = jar.getFileName().toString();
      if (!file.startsWith("org.eclipse.osgi_")) {
        // Relative to osgi.syspath, whose path may hold a comma or an @.
        bundles.add("reference:file:".concat(file).concat(mode.startSuffix(file.split("_")[0])));
      }
    }
    Map<String, String> properties = new HashMap<>();
    properties.put("osgi.bundles", bundles.toString());
    properties.put("osgi.bundles.defaultStartLevel", "4");
    properties.put("osgi.framework", url(installation.resolve("lib/equinox.jar")));
    properties.put("osgi.syspath", installation.resolve("plugins").toString());
    properties.put("osgi.install.area", url(installation));
    properties.put("osgi.configuration.area", url(area.folder()));
    properties.put("osgi.configuration.cascaded", "false");
    properties.put("osgi.clean", Boolean.toString(stale));
    properties.put("osgi.user.area", "@none");
    properties.put("eclipse.application", mode.application());
    if (mode == Mode.WORKBENCH) {
      properties.put("eclipse.product", "org.lapwing.ui.product");
      properties.put("osgi.instance.area", url(user.home().resolve("workbench")));
    } else {
      properties.put("osgi.instance.area", "@none");
    }
    return properties;
  }

  /** Equinox reads file URLs without decoding them. */
  private static String url(Path path) {
    return "file:".concat(path.toString());
  }

  /** Starts the workbench again, as it asks for after a plug-in is installed or removed. */
  private static void restart() throws IOException, URISyntaxException {
    List<String> command =
        Host.current()
            .restart(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                ManagementFactory.getRuntimeMXBean().getInputArguments(),
                installation().resolve("lib/launcher.jar"));
    new ProcessBuilder(command).inheritIO().start();
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    List<Path> jars = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        for (Path file : files) {
          if (file.toString().endsWith(".jar") && Files.isRegularFile(file)) {
            jars.add(file);
          }
        }
      }
    }
    jars.sort(null);
    return jars;
  }
}
